version: 1
iut:
  role: live
  name: Reference SwMI with two reference terminals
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
radios:
  - ssi: 1018
    pei:
      path: /dev/pts/0
      driver: at
      baudRate: 115200
  - ssi: 1001
    pei:
      path: /dev/pts/1
      driver: at
      baudRate: 115200
group: 1064
