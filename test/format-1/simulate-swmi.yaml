version: 1
iut:
  role: swmi
  name: Reference SwMI
  reference: true
network:
  mcc: 901
  mnc: 9999
pics:
  default: true
  other.al: false
timers:
  response: 5s
  silence: 100ms
  ccbsRetention: 3s
  ccbsRecall: 3s
  ccbsServiceDuration: 5s
allowEmergency: true
air:
  connect: 127.0.0.1:45279
isi:
  transport: tpkt
  connect: 127.0.0.1:36833
  neighbours:
    - mcc: 901
      mnc: 9998
    - mcc: 901
      mnc: 9997
subscribers:
  ordinary:
    - '1001'
    - '1002'
    - '1003'
    - '1004'
    - '1005'
    - '1006'
    - '1007'
    - '1008'
    - '1009'
    - '1010'
    - '1011'
    - '1012'
    - '1013'
    - '1014'
  no CLIP:
    - '1015'
  CLIR permanent:
    - '1016'
  CLIR temporary, default restricted:
    - '1017'
  CLIR temporary, default allowed:
    - '1018'
  override privilege:
    - '1019'
  COLP:
    - '1020'
  COLP with override:
    - '1021'
  COLR permanent:
    - '1022'
  COLR temporary, default restricted:
    - '1023'
  COLR temporary, default allowed:
    - '1024'
  dispatcher:
    - '1025'
  second dispatcher:
    - '1026'
  remote dispatcher:
    - 901-9998-1027
  authorized user:
    - '1028'
  unauthenticated user:
    - '1029'
  remote authorized user:
    - 901-9998-1030
  CAD managed:
    - '1031'
    - '1032'
    - '1033'
    - '1034'
  listed party:
    - '1035'
  CAD outgoing speech:
    - '1036'
  CAD outgoing data:
    - '1037'
  CAD incoming speech:
    - '1038'
  CAD incoming speech, second dispatcher:
    - '1039'
  CAD immediate:
    - '1040'
  CAD destination:
    - '1041'
  CAD source:
    - '1042'
  CAD area:
    - '1043'
  CAD remote dispatcher:
    - '1044'
  CAD destination with CLIR:
    - '1045'
  listed party with COLR:
    - '1046'
  CAD destination with a COLR party:
    - '1047'
  CAD incoming with COLR:
    - '1048'
  CAD outgoing and barred:
    - '1049'
  CAD incoming and barred:
    - '1050'
  CCBS:
    - '1051'
    - '1052'
  CCBS with CLIR:
    - '1053'
  barred incoming:
    - '1054'
  barred outgoing:
    - '1055'
  forwarded-to:
    - '1056'
  forwarding:
    - '1057'
  forwarded-to with COLR:
    - '1058'
  forwarding to COLR:
    - '1059'
  barred incoming and forwarding:
    - '1060'
  unreachable:
    - '1061'
  migrated:
    - '1062'
  visitor:
    - 901-9998-1063
  group:
    - '1064'
  group with COLR:
    - '1065'
  group with override:
    - '1066'
  group spanning N1:
    - '1067'
  group spanning N1 with COLR:
    - '1068'
  group spanning N1 and N2:
    - '1069'
  CAD group:
    - '1070'
  neighbour's group:
    - 901-9998-1071
  external party:
    - '0123456789'
  external party, restricted:
    - '0123456790'
  external party, unidentified:
    - '0123456791'
