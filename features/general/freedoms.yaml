# What EN 300 392-9 leaves free. A generated fault that touches only these may leave a case passing.
- pdus: [CAD ACTIVATE ACK, CAD DEACTIVATE ACK]
  change: ['* failure reason']
  values: [Rejected for undefined reason]
  bits: [Not authorized *, Not valid *, No dispatchers available]
  cases: [GEN-SW-*]
  except: [GEN-SW-RNG-05-*, GEN-SW-RNG-09-*]
  reason: A refusal's reason may be undefined, and what the SwMI holds of its users and dispatchers cannot be seen.
- pdus: [CAD DEACTIVATE ACK]
  change: [Deactivation failure reason]
  bits: [Range not supported]
  cases: [GEN-SW-RNG-08]
  reason: No text says how wide a range a SwMI must take.
- pdus: [CAD INTERROGATE ACK]
  change: [Interrogation failure reason]
  values:
    - Rejected for any reason
    - User not authorized
    - Unknown TETRA identity
    - Invalid PDU contents
    - SS not subscribed for user addressed
  cases: [GEN-SW-*, CAD-SW-MGT-06, CAD-SW-AUT-04, 'CAD-SW-INT-02-*']
  reason: No text ranks the reasons that can be true of a request about one user, or the undefined one.
- pdus: [U-FACILITY, U-INFO, U-CONNECT]
  change: [Routeing]
  values: [End SwMI, Home SwMI of *]
  cases: [GEN-MS-REJ-*, GEN-MS-MGT-*, GEN-MS-FAC-03, GEN-MS-CAR-*, GEN-MS-NOT-06, GEN-MS-RNG-03]
  reason: For a terminal at home, the same SwMI, its home SwMI and the end SwMI of a local call are one network.
- pdus: [ReturnError]
  change: [Error]
  values: [itsiNotRegistered, itsiNotReachable]
  cases: [GEN-SW-XA-06-*]
  reason: The 1998 draft gives case a) two errors and does not say which goes with which kind of absence.
- pdus: [ReturnError]
  repeat: true
  cases: [GEN-SW-XB-07]
  reason: Nothing can follow the message that clears the connection.
- pdus: [CAD INTERROGATE ACK]
  drop: true
  change: [SS type]
  cases: [GEN-SW-XB-04]
  reason: Clause 11.1.2 does not say whether the supported SS PDUs of a refused invoke are served.
- pdus: [CAD DEFINE]
  change: [Interception type, Type of restriction change]
  values: [Immediate set-up, Add restrictions to all elements]
  cases: [GEN-MS-MGT-02, GEN-MS-EXT-02-*]
  reason: The DEFINE request has no parameter for these two elements, so the terminal chooses how it adds restrictions.
- pdus: [CAD INTERCEPTED]
  change: [Type 3/4 element identifier, Unknown element]
  cases: [GEN-MS-ENC-01]
  reason: An element that the terminal does not know is no parameter of any primitive.
- pdus: [TECC-COMPLETE IND]
  drop: true
  change: [PDU group ID, PDU type]
  cases: [GEN-MS-REJ-06-*, GEN-MS-REJ-07-*, GEN-MS-NOT-05]
  reason: A group call is through-connected by its D-SETUP, so the user needs no second indication.
- pdus: [SS NOT SUPPORTED, ACTION NOT SUPPORTED]
  drop: true
  change: [SS type, Requested SS PDU type]
  cases: [GEN-MS-REJ-04-*, GEN-MS-REJ-05-*]
  reason: Clause 8.2 wants the call to go on whatever is answered. GEN-MS-REJ-09 and GEN-MS-REJ-10 check the answer.
- pdus: [U-INFO]
  change: [Type 3/4 element identifier]
  cases: [GEN-MS-REJ-04-*, GEN-MS-REJ-05-*]
  reason: Under another identifier the answer is merely missing, which these cases allow.
- pdus: ['ISIIC-*']
  change:
    - Selected area number
    - '* SwMI MNI'
    - Routeing method choice
    - SS-CF invocation counter
    - Speech service
    - Security level
    - Resource *
    - MSISDN present
  reason: ANF-ISIIC governs these elements of an individual call over the ISI, and none of the four standards speaks of them.
- pdus: [ISIIC-SETUP]
  change: [Override SS-CAD invocation]
  reason: CAD clause 6.5.3.2 does not name this element, and ANF-ISIIC, which says when it is set, is not at hand.
- pdus: [ISIIC-ALERTING, ISIIC-CONNECT ACKNOWLEDGE]
  drop: true
  change: [PDU type]
  reason: No service depends on these steps of the basic call. Under another type, one is as if it had not been sent.
- pdus: [ISIIC-DISCONNECT]
  drop: true
  change: [PDU type]
  cases: [GEN-SW-IC-05]
  reason: Clause 11.1.1.2 leaves it to the SwMI whether the call is cleared.
- pdus: [CALL RELATED ANF-ISISS]
  change: [Routeing]
  cases: [GEN-SW-IC-05]
  reason: Clause 11.1.1.2 does not say whether the rejection is for the source SwMI or for its terminal.
- pdus: [SS NOT SUPPORTED, U-INFO]
  drop: true
  change: [SS type, Type 3/4 element identifier]
  cases: [GEN-MS-CAR-01-*, GEN-MS-CAR-07-*, GEN-MS-CAR-08, GEN-MS-NOT-06]
  reason: The unknown SS PDU only stands beside what these cases check, and a terminal need not refuse it.
- pdus: [U-RELEASE, TECC-COMPLETE CON]
  drop: true
  change: [PDU group ID, PDU type]
  cases: [GEN-MS-NOT-04-disconnect, GEN-MS-CAR-02-disconnect, GEN-MS-CAR-05]
  reason: The downlink PDU is only a carrier here, and what the basic call does on it is for EN 300 392-2.
- pdus: [ISIIC-CONNECT, ISIIC-DISCONNECT]
  drop: true
  change: [PDU type, Call diverted to dispatcher, Connected party presentation indicator]
  cases: [GEN-SW-IC-07-*]
  reason: The uplink PDU is only a carrier here, and clause 9.1 does not govern the call's own PDU that follows from it.
- pdus: [CAD DEACTIVATE ACK, ISI PROBLEM]
  drop: true
  change: [SS type, SS PDU type]
  cases: [GEN-SW-ID-07-*, GEN-SW-ID-08-*]
  reason: No text says what a terminal is told of a request about, or for, a network that its SwMI cannot reach.
- pdus: [TESS-FACILITY IND]
  drop: true
  repeat: true
  change: [PDU group ID, PDU type, SS type, SS PDU type, Type 3 element identifier, SS facility parameters]
  cases: [GEN-MS-CAR-07-most]
  reason: No text says what a user is told of a reject PDU that answers no request.
- pdus: [ISI-SETUP ACKNOWLEDGE, ISIIC-CONNECT]
  change: [SS-CLIR invoked for calling party, Connected party presentation indicator, Call diverted to dispatcher]
  cases: [GEN-SW-DLV-07, GEN-SW-DLV-09]
  reason: The set-up is only completed so that a waiting SS PDU can come. These elements belong to CI and CAD, not to part 9.
