# What EN 300 392-12-1 leaves free. A generated fault that touches only these may leave a case passing.
- pdus: [+CTSDC]
  change: [Field 1, Field 2, Field 3, Field 4, Field 5, Field 6, Field 7, Field 8, Field 9, Field 10]
  reason: The fields before the CLIR control are settings of the basic call, which EN 300 392-5 governs.
- pdus: [+CTSDC]
  drop: true
  cases: ['CI-MS-CLIR-02-*', 'CI-MS-CLIR-03-*']
  reason: Reading the settings changes nothing, so a lost answer is asked for again.
- pdus: [TECC-COMPLETE IND]
  drop: true
  cases: ['CI-MS-CLIP-06-*', CI-MS-CLIP-07, 'CI-MS-CLIP-18-*']
  reason: A group call needs no answer, and CLIP is complete with its set-up indication.
- pdus: [TECC-SETUP IND]
  change: [Notification indicator]
  cases: [CI-MS-CLIP-08]
  reason: This case keeps to what AT can show. CI-MS-CLIP-13 checks what the user is told of the notification.
- pdus: ['CI *', TECC-NOTIFY IND, TECC-PROCEED IND, TECC-ALERT IND]
  drop: true
  cases:
    &undisturbed [
      'CI-MS-CLIP-15-*',
      CI-MS-CLIP-16,
      'CI-MS-CLIR-09-*',
      CI-MS-CLIR-10,
      CI-MS-COLP-07,
      CI-MS-COLP-08,
      CI-MS-COLR-05,
    ]
  reason: The clauses on the basic call ask only that it goes on, so the SS PDU aboard need not reach the user.
- pdus: ['CI *']
  change:
    - SS type
    - CI PDU type
    - '*-bit'
    - '* address type'
    - '* length'
    - Numbering plan identifier
    - Type of number
    - Screening indicator
  cases: *undisturbed
  reason: The clauses on the basic call do not say how an SS PDU is passed to the user. Those on the primitives do.
- pdus: ['TECC-*']
  change: [Length indicator]
  cases: *undisturbed
  reason: A Facility with a wrong length only loses an SS PDU, which the clauses on the basic call allow.
- pdus: [TECC-NOTIFY IND]
  change: [PDU group ID, PDU type]
  cases: [CI-MS-CLIR-10]
  reason: With another header, the indication of an SS PDU that need not reach the user is just another TNP1 PDU.
- pdus: [CI INFORM3 CLIR OVERRIDE, D-SETUP]
  change: [SS type, Type 3/4 element identifier]
  cases:
    [
      'CI-SW-CLIR-09-*',
      'CI-SW-CLIR-14-*',
      CI-SW-ISI-08,
      'CI-SW-KIND-05-*',
      'CI-SW-BOTH-03-*',
      'CI-SW-TWO-02-*',
      CI-SW-WHO-12,
    ]
  reason: INFORM3 is optional (clause 4.5.2.2), so it may as well be another service's PDU or another element.
- pdus: [CI INFORM6 COLR OVERRIDE]
  change: [SS type]
  cases:
    - CI-SW-COLR-02
    - CI-SW-COLR-08
    - CI-SW-COLR-20
    - CI-SW-COLR-21-*
    - CI-SW-CFU-03
    - CI-SW-ISI-16
    - CI-SW-KIND-12-*
    - CI-SW-KIND-17
  reason: INFORM6 is optional (clause 5.5.2.2), so it may as well be another service's PDU.
- pdus: [CI EXTERNAL NUMBER PARAMETERS COLP]
  change: [Numbering plan identifier, Type of number]
  cases: [CI-SW-EXT-07, CI-SW-EXT-08, CI-SW-ISI-20, CI-SW-ISI-28]
  reason: No clause fixes the plan and type of a number that is not available.
- pdus: [CI EXTERNAL NUMBER PARAMETERS COLP]
  change: [SS type]
  cases: [CI-SW-EXT-07]
  reason: Clause 5.5.3.1 is met by INFORM4 alone. CI-SW-EXT-08 demands the screening indicator.
- pdus: [ISI-SETUP INITIATE, ISI-CONNECT, ISIIC-CONNECT]
  change: [Dispatcher acceptance, Call diverted to dispatcher]
  cases: ['CI-SW-*']
  reason: These elements belong to CAD, and Call Identification does not depend on them.
- pdus: [CAD REQUEST]
  change: [SS-CAD intercepting SwMI call identifier]
  cases: [CI-SW-CAD-01]
  reason: The SwMI chooses the identifier of an intercepted call, and this case does not answer the request.
- pdus: [CAD REQUEST, CAD INTERCEPTED]
  change: [Interception cause]
  bits: [Restricted basic service]
  cases: [CI-SW-CAD-01]
  reason: An address restriction may also count as one of a basic service.
- pdus: [U-ALERT]
  change: [Call identifier]
  cases: ['CI-MS-CLIP-10-*', CI-MS-CLIP-11, CI-MS-COLR-02, 'CI-MS-COLR-08-*']
  reason: Alerting is optional, so a U-ALERT may as well be one for the other call.
- pdus: [ISIIC-CONNECT]
  change: [Connected party presentation indicator]
  cases: [CI-SW-ISI-05, CI-SW-ISI-08, CI-SW-ISI-09]
  reason: This indicator belongs to COLR, and CLIR does not depend on it.
- pdus: [CALL RELATED ANF-ISISS]
  change: [Routeing]
  cases: [CI-SW-ISI-08, CI-SW-ISI-16, CI-SW-ISI-26, CI-SW-ISI-28]
  reason: No clause says whether a CI PDU that crosses the ISI is for the other SwMI, which passes it on, or for its terminal.
- pdus: [CI EXTERNAL NUMBER PARAMETERS COLP, ISIIC-CONNECT]
  change: [Numbering plan identifi*, Type of number, Screening indicator]
  cases: [CI-SW-ISI-26, CI-SW-ISI-27]
  reason: The parameters of a number that answered are the other network's, and a bench does not say what they are.
- pdus: [CI EXTERNAL NUMBER PARAMETERS COLP]
  drop: true
  change: [SS type]
  cases: [CI-SW-ISI-26]
  reason: Clause 5.5.3.1 is met by the screening in the basic call's PDU. CI-SW-ISI-28 demands the PDU of annex A.2.
- pdus: [+CTICN]
  drop: true
  cases: [CI-LIVE-TAP-02-*, CI-LIVE-TAP-05]
  reason: These cases are about the air, and a group call reaches a radio's user without that report.
- pdus: [U-ALERT]
  change: [Call identifier]
  cases: [CI-MS-CLIP-21-*]
  reason: It then names the terminal's other call, and alerting is an optional step of the basic call.
- pdus: [TECC-SETUP IND]
  change: [Notification indicator]
  cases: [CI-MS-CLIP-20]
  reason: That notification belongs to call forwarding, and CLIP does not say how it reaches the user.
- pdus: [SS NOT SUPPORTED, 'TECC-*']
  change: [SS type, SS PDU type, O-bit, Length indicator]
  cases: ['CI-MS-CLIR-19-*', 'CI-MS-COLP-13-*', 'CI-MS-COLR-07-*']
  reason: Another service's reject only stands before the CI PDU, and Call Identification does not say what becomes of it.
- pdus: [ACTION NOT SUPPORTED, D-INFO, U-INFO]
  drop: true
  change: [SS type, Requested SS PDU type, Type 3/4 element identifier, Routeing]
  cases: [CI-SW-COLR-18-waiving, CI-MS-COLP-14]
  reason: The request may be ignored (clause 5.5.2.4.1) and INFORM6 need not be refused, so no reject is owed here.
- pdus: [ACTION NOT SUPPORTED]
  change: [Requested SS PDU type]
  cases: [CI-SW-LACK-11]
  reason: This case takes either reject, and only one of them names the request. CI-SW-COLR-19 checks its bits.
- pdus: [D-SETUP]
  repeat: true
  cases:
    - CI-SW-CLIP-08
    - CI-SW-CLIR-05-*
    - CI-SW-CLIR-06
    - CI-SW-COLP-07
    - CI-SW-COLP-08
    - CI-SW-COLR-11
    - CI-SW-COLR-13
    - CI-SW-EXT-04
    - CI-SW-EXT-05
    - CI-SW-GROUP-02
    - CI-SW-GROUP-03-restricted
    - CI-SW-GROUP-05
    - CI-SW-GROUP-08
    - CI-SW-GROUP-09
    - CI-SW-KIND-06-*
    - CI-SW-KIND-08-*
    - CI-SW-KIND-13-*
    - CI-SW-WHO-03-*
    - CI-SW-WHO-05-*
    - CI-SW-WHO-10
    - CI-SW-WHO-11-group
    - CI-SW-LACK-01
    - CI-SW-LACK-02
    - CI-SW-LACK-07
    - CI-SW-LACK-08
    - CI-SW-LATE-03
    - CI-SW-LATE-04
    - CI-SW-BOTH-02
    - CI-SW-TWO-06-*
  reason: A group's later D-SETUP is for late entry, which has its own notifications and need not repeat the caller.
- pdus: [D-CONNECT]
  drop: true
  cases: [CI-SW-WHO-11-group]
  reason: When the caller of a group is connected belongs to the basic call, and CLIR does not depend on it.
