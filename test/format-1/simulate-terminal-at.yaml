version: 1
iut:
  role: terminal
  name: Reference terminal
  ssi: 1001
  reference: true
network:
  mcc: 901
  mnc: 9999
pics: all
timers:
  response: 5s
  silence: 100ms
  ccbsRetention: 3s
  ccbsRecall: 3s
  ccbsServiceDuration: 5s
allowEmergency: true
pei:
  path: /dev/pts/0
  driver: at
  baudRate: 115200
air:
  connect: 127.0.0.1:35909
group: 1064
