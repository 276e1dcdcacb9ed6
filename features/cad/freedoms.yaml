# What EN 300 392-12-6 leaves free. A generated fault that touches only these may leave a case passing.
- pdus: [U-FACILITY, U-INFO]
  change: [Routeing]
  cases: ['CAD-MS-*']
  except: ['CAD-MS-FE7-04-*', CAD-MS-FE7-10, 'CAD-MS-SEQ-01-*', 'CAD-MS-SEQ-05-*', CAD-MS-SEQ-06]
  reason: For a terminal at home and in a call within that SwMI, the same, the home and the end SwMI are all one.
- pdus: [CAD DEFINE]
  change: [Type of restriction change, Interception type]
  cases: ['CAD-MS-DEF-01*', 'CAD-MS-DEF-02*', CAD-MS-DEF-03, 'CAD-MS-END-01-*']
  reason: The DEFINE request of table 6 has neither parameter, so the terminal chooses them.
- pdus: [TESS-FACILITY IND, CAD CANCEL]
  change: [SS facility parameters, SS-CAD intercepting SwMI call identifier]
  cases: ['CAD-MS-REQ-01*', CAD-MS-FE7-09, 'CAD-MS-SEQ-04-*', 'CAD-MS-SEQ-07-*', CAD-MS-SEQ-08, CAD-MS-SEQ-09]
  reason: The change falls on the call identifier, which the note in clause 5.2 lets an indication keep implicit.
- pdus: [U-DISCONNECT]
  drop: true
  change: [Call identifier]
  cases: [CAD-MS-CC-06]
  reason: How a terminal turns down a PDU for an unknown call belongs to the basic call.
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
    - CAD-SW-KIND-03-*
    - CAD-SW-KIND-05
    - CAD-SW-KIND-06
    - CAD-SW-KIND-07
    - CAD-SW-RES-03
    - CAD-SW-PAIR-01
    - CAD-SW-TWO-06
    - CAD-SW-TRY-01-*
    - CAD-SW-TRY-02-*
    - CAD-SW-TRY-05
    - CAD-SW-TRY-06-*
    - CAD-SW-CHG-01-*
    - CAD-SW-CHG-04-*
    - CAD-SW-CHG-05-*
    - CAD-SW-WHO-*
  reason: The SwMI chooses this identifier, and it binds only once a dispatcher answers with it.
- pdus: [CAD REQUEST, CAD INTERCEPTED]
  change: [Interception cause]
  cases:
    - CAD-SW-REQ-*
    - CAD-SW-INV-03
    - CAD-SW-DEF-07*
    - CAD-SW-EXT-01*
    - CAD-SW-KIND-03-source
    - CAD-SW-KIND-06
    - CAD-SW-KIND-07
    - CAD-SW-TRY-01-*
    - CAD-SW-TRY-02-*
    - CAD-SW-TRY-05
    - CAD-SW-CHG-04-*
    - CAD-SW-WHO-06-*
    - CAD-SW-WHO-07-*
    - CAD-SW-WHO-09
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
    - CAD-SW-AUT-*
    - CAD-SW-CHG-05-*
    - CAD-SW-WHO-08
    - CAD-SW-WHO-09
  reason: The change falls on the bit for a lack of authority, which may be true here. Tables 32 and 38 let a reason be incomplete.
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
  cases: [CAD-SW-TWO-01, CAD-SW-TWO-06, CAD-SW-TWO-07]
  reason: The text orders a second REQUEST, but no second INTERCEPTED. Under another type it is as if it had not been sent.
- pdus: [D-CONNECT ACKNOWLEDGE]
  drop: true
  cases: [CAD-SW-ISI-06]
  reason: EN 300 392-3-3 clause 6.7.2 joins the dispatcher by a group call, whose called party need not be acknowledged.
- pdus: [ISIIC-SETUP, ISIIC-CONNECT]
  change: ['* party presentation indicator']
  cases: ['CAD-SW-ISI-*']
  reason: These indicators belong to CLIR and COLR, and CAD does not depend on them.
- pdus: [CAD REQUEST, CAD DIVERTED]
  change: [SS-CAD intercepting SwMI call identifier, Interception cause]
  cases: [CAD-SW-ISI-13]
  reason: This case does not answer the request, and an address restriction may also count as one of a basic service.
- pdus: [D-CONNECT]
  drop: true
  cases: ['CAD-SW-KIND-02-*', CAD-SW-PRI-01-group]
  reason: The basic call decides when the caller of a group is connected, which may be after members have answered.
- pdus: [ISI-REJECT]
  drop: true
  change: [PDU type]
  cases: [CAD-SW-GRP-01]
  reason: How a SwMI confirms the clearing of a call that was never set up belongs to the basic call.
- pdus: [D-SETUP]
  change: [Notification indicator]
  cases: [CAD-SW-RES-04, CAD-SW-RES-05]
  reason: The notification of a withheld caller belongs to CLIR, whose own cases check it.
- pdus: [U-FACILITY]
  change: [MNI]
  cases: [CAD-MS-ACT-03-networks]
  reason: No clause says which SwMI is sent a request for users of several networks.
- pdus: [U-RELEASE]
  drop: true
  cases: [CAD-MS-SEQ-04-disconnect]
  reason: The answer to D-DISCONNECT belongs to the basic call, and CANCEL does not depend on it.
# The cases that check a resumed set-up are exempt from the general freedom of the basic call. This much of it remains.
- pdus: ['D-*', 'ISI-*']
  change:
    - Area selection
    - Request to transmit
    - Call time-out*
    - Call ownership
    - Call amalgamation
    - Call queued
    - Transmission *
    - Encryption control
    - Poll re*
    - Reset call time out timer
    - Reserved
    - Disconnect *
  cases: &resumed
    - CAD-SW-KIND-01-*
    - CAD-SW-KIND-02-*
    - CAD-SW-RES-01-*
    - CAD-SW-RES-02-*
    - CAD-SW-PAIR-02-*
    - CAD-SW-TWO-07
    - CAD-SW-DIV-03
    - CAD-SW-PRI-*
    - CAD-SW-GRP-02-*
  reason: These elements are the SwMI's own, and no part of the set-up that it remembers.
- pdus: [D-CALL PROCEEDING, D-ALERT, D-CONNECT]
  change: [Hook method selection, Simplex/duplex selection]
  cases: *resumed
  reason: What the caller is told of the call's progress belongs to the basic call.
- pdus: [D-SETUP, ISI-SETUP INITIATE]
  change: [Call priority]
  cases: *resumed
  except: ['CAD-SW-PRI-*']
  reason: A SwMI may assign priorities of its own, so only the cases under cad.priority check them.
- pdus: [D-SETUP, ISI-SETUP INITIATE]
  change: [Hook method selection]
  cases: *resumed
  except: ['CAD-SW-KIND-01-*']
  reason: The basic call decides the hook method of a group call, and of a caller who is already connected.
