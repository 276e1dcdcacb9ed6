# What EN 300 392-12-6 leaves free. A generated fault that touches only these may leave a case passing.
- pdus: [U-FACILITY, U-INFO]
  change: [Routeing]
  cases: ['CAD-MS-*']
  reason: For a terminal at home and in a call within that SwMI, the same, the home and the end SwMI are all one.
- pdus: [CAD DEFINE]
  change: [Type of restriction change, Interception type]
  cases: ['CAD-MS-DEF-01*', 'CAD-MS-DEF-02*', CAD-MS-DEF-03]
  reason: The DEFINE request of table 6 has neither parameter, so the terminal chooses them.
- pdus: [TESS-FACILITY IND, CAD CANCEL]
  change: [SS facility parameters, SS-CAD intercepting SwMI call identifier]
  cases: ['CAD-MS-REQ-01*', CAD-MS-FE7-09]
  reason: The change falls on the call identifier, which the note in clause 5.2 lets an indication keep implicit.
- pdus: [U-DISCONNECT]
  drop: true
  repeat: true
  change: [Call identifier]
  cases: [CAD-MS-CC-06]
  reason: How a terminal turns down a PDU for an unknown call belongs to the basic call.
- pdus: [U-DISCONNECT, U-RELEASE, TECC-SETUP IND]
  repeat: true
  cases: [CAD-MS-CC-03, CAD-MS-CC-05, CAD-MS-FE7-02]
  reason: These are steps of the basic call, which a terminal may take again until it is answered.
- pdus: [CAD REQUEST]
  change: [SS-CAD intercepting SwMI call identifier]
  cases:
    - CAD-SW-REQ-*
    - CAD-SW-INV-03
    - CAD-SW-FE2-01
    - CAD-SW-DIV-01
    - CAD-SW-ACT-01*
    - CAD-SW-ACT-05
    - CAD-SW-ACT-06
    - CAD-SW-DEA-02
    - CAD-SW-DEF-01*
    - CAD-SW-DEF-02
    - CAD-SW-DEF-07*
    - CAD-SW-EXT-01*
  reason: The SwMI chooses this identifier, and it binds only once a dispatcher answers with it.
- pdus: [CAD REQUEST, CAD INTERCEPTED]
  change: [Interception cause]
  cases: ['CAD-SW-REQ-*', CAD-SW-INV-03, 'CAD-SW-DEF-07*', 'CAD-SW-EXT-01*']
  reason: In stage 1 an address or area restriction is also one of a basic service, so that bit may be set or not.
- pdus: ['CAD * ACK']
  change: ['* failure reason']
  cases:
    - CAD-SW-MGT-0*
    - CAD-SW-ACT-02
    - CAD-SW-ACT-03
    - CAD-SW-ACT-04
    - CAD-SW-DEA-02
    - CAD-SW-DEA-03
    - CAD-SW-DEF-04
    - CAD-SW-DEF-05
    - CAD-SW-INT-02*
  reason: No clause ties a refusal to one reason, and the notes to tables 32 and 38 say that the reason may be incomplete.
- pdus: [CAD INTERROGATE ACK]
  change: [Interception type]
  cases: ['CAD-SW-INT-01*']
  reason: Nothing fixes the interception type of a user who has no restrictions.
- pdus: [CAD CANCEL]
  drop: true
  change: [SS type]
  cases: [CAD-SW-DIV-06]
  reason: CANCEL is required only when the caller hangs up. With another SS type it is as if it had not been sent.
- pdus: [CAD INTERCEPTED, D-INFO]
  drop: true
  change: [SS type, Type 3/4 element identifier]
  cases: [CAD-SW-TWO-01]
  reason: The text orders a second REQUEST, but no second INTERCEPTED. Under another type it is as if it had not been sent.
- pdus: [D-CONNECT ACKNOWLEDGE]
  drop: true
  cases: [CAD-SW-ISI-06]
  reason: EN 300 392-3-3 clause 6.7.2 joins the dispatcher by a group call, whose called party need not be acknowledged.
- pdus: [D-TX CEASED]
  change: [PDU type]
  reason: Under the type of a status message it is as if it had not been sent, and no service depends on it.
- pdus: [ISIIC-SETUP, ISIIC-CONNECT]
  change: ['* party presentation indicator']
  cases: ['CAD-SW-ISI-*']
  reason: These indicators belong to CLIR and COLR, and CAD does not depend on them.
- pdus: [CAD REQUEST, CAD DIVERTED]
  change: [SS-CAD intercepting SwMI call identifier, Interception cause]
  cases: [CAD-SW-ISI-13]
  reason: This case does not answer the request, and an address restriction may also count as one of a basic service.
