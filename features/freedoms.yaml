# What the four standards leave free in the basic call. A generated fault that touches only these may leave a case
# passing. Each standard's own freedoms are in its folder.
- pdus: ['U-*', 'D-*', 'TECC-*', 'ISI-*', 'ISIIC-*']
  change:
    - Call time-out*
    - Set up time out
    - Call ownership
    - Call amalgamation
    - Call queued
    - Transmission *
    - Encryption control
    - Poll re*
    - Reset call time out timer
    - Reserved
    - Disconnect *
    - Reject cause
  reason: These elements are their sender's own in the basic call, and no service's clause speaks of them.
- pdus:
    - D-CALL PROCEEDING
    - D-ALERT
    - D-CONNECT
    - U-ALERT
    - U-CONNECT
    - TECC-*
    - ISI-SETUP ACKNOWLEDGE
    - ISI-CONNECT
    - ISIIC-ALERTING
    - ISIIC-CONNECT
  change:
    [Hook method selection, Simplex/duplex selection, Basic service information, Request to transmit, Call priority]
  reason: How a set-up is answered, and how it is reported to a user, belongs to the basic call.
# CAD resumes a set-up and CCBS repeats one, so their own files say which set-ups are free.
- pdus: [U-SETUP, D-SETUP, ISI-ORIGINATING SETUP, ISI-SETUP INITIATE, ISIIC-SETUP]
  change:
    - Area selection
    - Hook method selection
    - Simplex/duplex selection
    - Basic service information
    - Request to transmit
    - Call priority
  except: ['CAD-SW-*', 'CCBS-*']
  reason: What kind of call a set-up asks for belongs to the basic call, unless a service resumes or repeats that set-up.
- pdus: [D-SETUP, D-CALL PROCEEDING, D-ALERT, D-CONNECT, D-RELEASE, D-TX *]
  change: [Call identifier]
  except: [GEN-SW-DLV-06, GEN-SW-FAC-01-*, GEN-SW-FAC-02, GEN-SW-RLY-08-*, GEN-SW-RLY-09, GEN-SW-RTE-01-*]
  reason: The SwMI chooses the call identifier, and any of these can be the first or only PDU that a user sees it in.
- pdus: ['TECC-*', '+CT*']
  change: [Call handle, CC instance]
  reason: The terminal chooses the handle of a call, and no service depends on it.
- pdus: ['+CT*']
  change:
    [
      Call status,
      AI service,
      Hook,
      Simplex,
      End-to-end encryption,
      Comms type,
      Slots/codec,
      Called *,
      Priority,
      Disconnect cause,
    ]
  reason: These fields report the basic call, which EN 300 392-5 governs.
- pdus: [TECC-SETUP IND]
  change: [Called party *]
  reason: The called party belongs to the basic call; CLIP is about the calling one.
- pdus: ['ISI-*']
  change:
    - Selected area number
    - '* SwMI MNI'
    - Speech service
    - Security level
    - Group attachment indicator
    - Resource allocation
    - Call resource time
    - Set up type
    - Setup response time out
    - Call owner request
  reason: EN 300 392-3-13 governs these elements of a group call over the ISI, and no service under test depends on them.
- pdus: [U-ALERT, D-ALERT, D-CALL PROCEEDING, D-TX *, TECC-PROCEED IND, TECC-ALERT IND, +CTOCP]
  drop: true
  reason: Progress and transmission control are optional steps of the basic call.
- pdus: [U-FACILITY, D-FACILITY, U-INFO, D-INFO, ANF-ISISS, CALL RELATED ANF-ISISS]
  drop: true
  reason: A container counts only by the SS PDUs in it, each of which needs its own freedom.
- pdus: [D-RELEASE, D-DISCONNECT, TECC-RELEASE *, +CTCR, ISI-RELEASE, ISI-DISCONNECT]
  drop: true
  except: [GEN-SW-AIR-03, GEN-SW-CAR-07, GEN-SW-IC-06, GEN-SW-ORD-02]
  reason: Clearing belongs to the basic call. A case checks it only where a service's clause orders it.
- pdus: [TECC-PROCEED IND, TECC-ALERT IND]
  change: [PDU group ID, PDU type]
  reason: With another header, an optional progress indication is just another TNP1 PDU, and those are passed over.
- pdus: [TECC-COMPLETE *]
  change: [PDU type]
  values: [2, 3]
  reason: EN 300 392-5 has a confirm and an indication for a call's through-connection, and either will do.
- pdus: [TECC-RELEASE *]
  change: [PDU type]
  reason: EN 300 392-5 has a confirm and an indication for clearing, and under any other type the report is just missing.
- pdus: [TECC-RELEASE *]
  change: [PDU group ID]
  reason: Under another group ID it is no report of clearing at all, and such a report may be missing.
- pdus: [TECC-COMPLETE IND]
  change: [PDU group ID, PDU type]
  cases: ['CI-MS-CLIP-06-*', CI-MS-CLIP-07, 'CI-MS-CLIP-18-*']
  reason: The indication is then missing, and a group call is through-connected by its D-SETUP without it.
- pdus: [D-TX CEASED]
  change: [PDU type]
  reason: Under the type of a status message it is as if it had not been sent, and no service depends on it.
- pdus: [TESS-FACILITY IND]
  change: [PDU type]
  values: [0]
  reason: EN 300 392-5 lets an SS PDU reach the user in a TESS indication or in a TESS confirm.
- pdus: [+CTICN]
  change: [Calling type]
  reason: Radios give a bare SSI under any identity type, and the digits then still have one meaning.
- pdus: [U-SETUP]
  repeat: true
  cases: [CI-MS-CLIR-05]
  reason: The changed repeat has the very bits of the earlier call's U-SETUP, and so is a late copy of that one.
