# What EN 300 392-12-6 leaves free. A generated fault that touches only these may leave a case passing.
- pdus: [U-FACILITY, U-INFO]
  change: [Routeing]
  values: [End SwMI, Home SwMI of *]
  cases: ['CAD-MS-*']
  except: ['CAD-MS-FE7-04-*', CAD-MS-FE7-10, 'CAD-MS-SEQ-01-*', 'CAD-MS-SEQ-05-*', CAD-MS-SEQ-06]
  reason: For a terminal at home and in a call within that SwMI, the same, the home and the end SwMI are all one.
- pdus: [CAD DEFINE]
  change: [Type of restriction change, Interception type]
  values: [Immediate set-up, Add restrictions to all elements]
  cases: ['CAD-MS-DEF-01*', 'CAD-MS-DEF-02*', CAD-MS-DEF-03, 'CAD-MS-END-01-*']
  reason: The DEFINE request of table 6 has neither parameter, so the terminal chooses how it adds restrictions.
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
    - CAD-SW-ISI-13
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
- pdus: [CAD REQUEST, CAD INTERCEPTED, CAD DIVERTED]
  change: [Interception cause]
  bits: [Restricted basic service]
  cases:
    - CAD-SW-REQ-*
    - CAD-SW-INV-03
    - CAD-SW-DEF-07*
    - CAD-SW-EXT-01*
    - CAD-SW-ISI-13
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
- pdus: [CAD ACTIVATE ACK, CAD DEACTIVATE ACK, CAD DEFINE ACK]
  change: ['* failure reason']
  values: [Rejected for undefined reason]
  bits: [Not authorized *, Not valid *, Invalid *, No dispatchers available]
  cases:
    - CAD-SW-MGT-0*
    - CAD-SW-ACT-02
    - CAD-SW-ACT-03
    - CAD-SW-ACT-04
    - CAD-SW-DEA-02
    - CAD-SW-DEA-03
    - CAD-SW-DEF-04
    - CAD-SW-DEF-05
    - CAD-SW-AUT-*
    - CAD-SW-CHG-05-*
    - CAD-SW-WHO-08
    - CAD-SW-WHO-09
  reason: Tables 32 and 38 let a reason be incomplete, and what the SwMI holds of its users and dispatchers cannot be seen.
- pdus: [CAD ACTIVATE ACK, CAD DEACTIVATE ACK, CAD DEFINE ACK]
  change: ['* failure reason']
  bits: [Undecodeable PDU]
  cases: ['CAD-SW-MGT-07-*', CAD-SW-MGT-08, CAD-SW-WHO-09]
  reason: A SwMI without lists may also be unable to decode one.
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
  cases: [CAD-SW-ISI-07, CAD-SW-ISI-10, CAD-SW-ISI-12, CAD-SW-ISI-13, 'CAD-SW-ISI-15-*']
  reason: These indicators belong to CLIR and COLR, and CAD does not depend on them.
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
# Clause 6.5.3.2 resumes an accepted call as it was asked for. These are the set-ups, and the elements, that it leaves free.
- pdus: [D-SETUP, ISI-SETUP INITIATE, ISIIC-SETUP]
  change: [Call priority]
  cases: ['CAD-SW-*']
  except: ['CAD-SW-PRI-*', CAD-SW-ISI-15-priority]
  reason: A SwMI may assign priorities of its own, so only the cases under cad.priority check them.
- pdus: [D-SETUP, ISI-SETUP INITIATE, ISIIC-SETUP]
  change: [Hook method selection]
  cases: ['CAD-SW-*']
  except: ['CAD-SW-KIND-01-*', CAD-SW-ISI-07, 'CAD-SW-ISI-15-*', 'CAD-SW-ISI-16-*']
  reason: >-
    The basic call decides the hook method of a group call, and of a caller who is already connected. For other calls
    the excepted cases check it.
- pdus: [D-SETUP, ISI-SETUP INITIATE, ISIIC-SETUP]
  change: [Basic service information, Simplex/duplex selection]
  cases:
    - CAD-SW-DIV-01
    - CAD-SW-DIV-02
    - CAD-SW-ISI-06
    - CAD-SW-ISI-10
    - CAD-SW-ISI-12
    - CAD-SW-ISI-13
    - CAD-SW-ISI-14
    - CAD-SW-PAIR-05-*
    - CAD-SW-TWO-08
  reason: The leg to a dispatcher may be changed to suit the dispatcher.
- pdus: [D-SETUP]
  change: [Basic service information, Simplex/duplex selection]
  cases:
    - CAD-SW-ACT-02
    - CAD-SW-CHG-02-*
    - CAD-SW-CHG-03-*
    - CAD-SW-DEA-01-*
    - CAD-SW-DEF-02
    - CAD-SW-DEF-03
    - CAD-SW-DEF-04
    - CAD-SW-DEF-05
    - CAD-SW-DEF-06-*
    - CAD-SW-DEF-08-*
    - CAD-SW-EMG-01-*
    - CAD-SW-EXT-03
    - CAD-SW-INV-06-*
    - CAD-SW-KIND-04-*
    - CAD-SW-TRY-03-*
    - CAD-SW-TRY-04-*
    - CAD-SW-TRY-06-*
    - CAD-SW-WHO-01-*
    - CAD-SW-WHO-02-*
    - CAD-SW-WHO-03-*
    - CAD-SW-WHO-04
    - CAD-SW-WHO-05
  reason: A call that meets no restriction is a basic call.
