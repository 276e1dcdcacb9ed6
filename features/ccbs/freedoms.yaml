# What the part of EN 300 392-12-13 that is at hand leaves free.
- pdus: [CCBS REQUEST ACK, CCBS CANCEL ACK, CCBS MONITOR ACK, CCBS FAILED, CCBS CANCELLED, CCBS CANCELLATION]
  change: [Reject cause, Failure cause, Cancellation cause]
  cases: ['CCBS-SW-*']
  reason: The CCBS text at hand lists causes, but does not say which one a SwMI gives when.
- pdus: [CCBS LIST ACK]
  change: [Reject cause]
  cases: ['CCBS-SW-PARAM-03*', CCBS-SW-LIST-04]
  reason: Clause 4.3 allows any of three causes for a refused list.
- pdus: [CCBS REQUEST ACK]
  change: [CCBSI]
  cases: [CCBS-SW-REQUEST-02, CCBS-SW-REQUEST-03, CCBS-SW-REQUEST-04, CCBS-SW-PARAM-01, CCBS-SW-ORIGIN-05]
  reason: A refused request has no identifier, and the text at hand does not say what stands in its place.
- pdus: [CCBS REQUEST ACK]
  change: [TETRA call identifier, Call priority, Basic service information, Unused reject cause, Called party *]
  cases: ['CCBS-SW-*']
  reason: Only an unconfirmed coding gives the answer these elements, and the text at hand asks nothing of them.
- pdus: [CCBS MONITOR ACK]
  change: [Call priority, Area selection]
  reason: Note 4 of table 26 lets the called side change the priority and the area.
- pdus: [CCBS FAILED]
  change: [Request maintained]
  cases: [CCBS-SW-FAILED-01, CCBS-SW-ORIGIN-03]
  reason: Table 21 only assumes that a request is maintained, so a case of its own checks that, and only warns.
- pdus: [U-FACILITY, U-SETUP]
  change: [Routeing]
  cases: ['CCBS-MS-*']
  reason: The CCBS text at hand fixes no routeing. The cases accept the two values that reach a SwMI with a use for the PDU.
- pdus: [ISI-ORIGINATING SETUP, ISI-SETUP INITIATE, ISI-CONNECT]
  change: ['SS-CLIR invoked *', 'SS-COLR invoked *', Dispatcher acceptance, Call diverted to dispatcher]
  cases: [CCBS-SW-GEN-03, CCBS-SW-ORIGIN-02]
  reason: These elements of a group call belong to Call Identification and CAD; the CCBS text says nothing of them.
- pdus: [CCBS USER-B-FREE]
  drop: true
  change: [SS type]
  cases: [CCBS-SW-BUSY-01]
  reason: The CCBS text at hand gives USER-B-FREE only as a primitive of the terminal, and asks no SwMI to send anything for it.
- pdus: [CCBS MONITOR]
  drop: true
  change: [SS type]
  cases: [CCBS-SW-ORIGIN-03]
  reason: Clause 5.2.1.12 does not say when monitoring must be initiated again.
- pdus: [CCBS RECALL]
  repeat: true
  cases: [CCBS-SW-TIMER-02]
  reason: The CCBS text at hand does not forbid another recall after one that went unanswered.
