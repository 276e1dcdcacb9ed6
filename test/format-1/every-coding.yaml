# Every coding of format 1, set to a made-up value that is not its default.
version: 1
iut: { role: swmi, name: Lab switch, manufacturer: Example, version: '5.10' }
laboratory: { name: Radio lab, address: Building 2, engineer: Bench team }
network: { mcc: 901, mnc: 9999 }
edition: 2018
air: { command: [node, bridge.js, '7002'] }
isi:
  transport: sip
  protocol: tcp
  connect: '127.0.0.1:5060'
  listen: 5062
  number: '9019999'
  neighbours:
    - { mcc: 901, mnc: 9998, number: '9019998' }
gateway: 16777185
unknownSsi: 15000000
subscribers:
  ordinary: [1001, 1002, 1003]
  group: 91
provision: { command: [node, provision.js] }
pics: every-option.pics.yaml
timers: { response: 10s, silence: 250ms, ccbsRetention: 20s, ccbsRecall: 30s, ccbsServiceDuration: 15min }
allowEmergency: yes
codings:
  air.facilityRouteing: false
  ci.numberParameters:
    identifiers:
      - 1
      - 2
      - 3
  ci.profileModeWidth: 1
  cad.profileMBit: true
  ccbs.pduTypes:
    CALL-INFORMATION-RELEASE: 31
    CALL-INFORMATION-RETENTION: 30
    CANCEL: 29
    CANCEL ACK: 28
    CANCELLATION: 27
    CANCELLED: 26
    CCBSI: 25
    FAILED: 24
    FREE-NOTIFICATION: 23
    LIST: 22
    LIST ACK: 21
    MONITOR: 20
    MONITOR ACK: 19
    RECALL: 18
    REQUEST: 17
    REQUEST ACK: 16
    USER-B-FREE: 15
  ccbs.rejectCauses:
    Already accepted: 31
    Call failure reason not busy: 30
    Failure to match: 29
    Incompatible basic service: 28
    Inter-working with a network that does not support SS-CCBS: 27
    Invalid CCBSI reference: 26
    Invalid PDU contents: 25
    Lack of resources at terminating SwMI: 24
    Lack of resources at User A MS: 23
    Maximum number of invocations exceeded locally: 22
    Maximum number of invocations exceeded remotely: 21
    Network congestion: 20
    No invoked SS-CCBS requests exist: 19
    Not ready for call: 18
    Other long term denial: 17
    Other short term denial: 16
    Rejected for any reason: 15
    Signalling connection failed: 14
    SS-CCBS not provided locally: 13
    SS-CCBS not provided remotely: 12
    Supplementary service interaction not allowed: 11
    Unrecognized operation: 10
    User A MS busy: 9
    User B busy again: 8
    User not subscribed to service: 7
    Wrong TETRA call identifier: 6
    Not an authorized user: 5
    No outstanding CCBS request: 4
  ccbs.failureCauses:
    Rejected for any reason: 31
    User B busy again: 30
    User A MS busy: 29
    Network congestion: 28
    Invalid CCBSI reference: 27
    Failure to match: 26
    Not ready for call: 25
    Signalling connection failed: 24
    Already accepted: 23
    Call failure reason not busy: 22
    Incompatible basic service: 21
    Inter-working with a network that does not support SS-CCBS: 20
    Invalid PDU contents: 19
    Lack of resources at terminating SwMI: 18
    Lack of resources at User A MS: 17
    Maximum number of invocations exceeded locally: 16
    Maximum number of invocations exceeded remotely: 15
    No invoked SS-CCBS requests exist: 14
    Other long term denial: 13
    Other short term denial: 12
    SS-CCBS not provided locally: 11
    SS-CCBS not provided remotely: 10
    Supplementary service interaction not allowed: 9
    Unrecognized operation: 8
    User not subscribed to service: 7
    Wrong TETRA call identifier: 6
    Not an authorized user: 5
    No outstanding CCBS request: 4
  ccbs.failureCauseWidth: 5
  ccbs.cancellationCauses:
    Unspecified: 7
    Cancelled by user: 6
    Service duration timer expired: 5
    Recall timer expired: 4
  ccbs.results:
    Unsuccessful: 1
    Successful: 0
  ccbs.listFormats:
    Number of requests: 3
    List of CCBSI: 2
    Detailed list: 1
  ccbs.requestMaintained:
    Not maintained: 1
    Maintained: 0
  ccbs.retainCapability:
    Do not retain: 3
    Retain: 2
  ccbs.clirInvoked:
    Default: 2
    No restriction: 1
    Restriction: 0
  ccbs.basicServiceType: 2
  ccbs.request:
    - ccbsi
    - callingParty
    - calledParty
    - areaSelection
    - callPriority
    - clirControl
    - basicServiceInformation
    - callIdentifier
  ccbs.requestAck:
    - result
    - rejectCause
    - ccbsi
    - calledParty
  ccbs.userBFree:
    - calledParty
    - ccbsi
  tnp1.absentType2: full length
  tnp1.oneBitAlignment: left
  tnp1.ssParameters: whole PDU
  tnp1.facilityRouteing: false
  tnp1.ccProfile: two octets
  isi.closingOBit: false
  isi.operation: 0.4.0.392.1
  isi.argumentTags: universal
  isi.errors:
    incompleteTetraPdu: 9
    itsiNotRegistered: 8
    itsiNotReachable: 7
    requestNotSupported: 6
