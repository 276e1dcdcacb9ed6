standard: '392-12-13'
title: Call Completion to Busy Subscriber
version: Final draft EN 300 392-12-13 V1.2.0
requirements:
  - id: CCBS-4.2.1-1
    clause: '4.2.1'
    level: shall
    role: terminal
    kind: behaviour
    summary: The user gets CALL-INFORMATION-RELEASE indication, with the call identifier, when retention ends (table 1).
  - id: CCBS-4.2.2-1
    clause: '4.2.2'
    level: shall
    role: terminal
    kind: behaviour
    summary: The user gets CALL-INFORMATION-RETENTION indication, with the retained parameters of the failed call (table 2).
  - id: CCBS-4.2.3-1
    clause: '4.2.3'
    level: shall
    role: terminal
    kind: behaviour
    summary: CANCEL request makes the terminal ask to cancel the CCBS identifier given (table 3).
  - id: CCBS-4.2.4-1
    clause: '4.2.4'
    level: shall
    role: terminal
    kind: behaviour
    summary: CANCEL confirm reports the result of a cancellation and its CCBS identifier (table 4).
  - id: CCBS-4.2.5-1
    clause: '4.2.5'
    level: shall
    role: terminal
    kind: behaviour
    summary: CANCELLED indication reports a cancellation by the network, with its reason and CCBS identifier (table 5).
  - id: CCBS-4.2.6-1
    clause: '4.2.6'
    level: shall
    role: terminal
    kind: behaviour
    summary: FAILED indication reports the CCBS identifier, the cause and whether the request still stands (table 6).
  - id: CCBS-4.2.7-1
    clause: '4.2.7'
    level: shall
    role: terminal
    kind: behaviour
    summary: LIST-CCBS request makes the terminal ask for the outstanding requests in the format given (table 7).
  - id: CCBS-4.2.8-1
    clause: '4.2.8'
    level: shall
    role: terminal
    kind: behaviour
    summary: LIST-CCBS confirm reports either the list or why it was refused (table 8).
  - id: CCBS-4.2.9-1
    clause: '4.2.9'
    level: shall
    role: terminal
    kind: behaviour
    summary: The user gets RECALL request, with the CCBS identifier, when user B can be called (table 9).
  - id: CCBS-4.2.10-1
    clause: '4.2.10'
    level: shall
    role: terminal
    kind: behaviour
    summary: RECALL-ACCEPTED request makes the terminal call user B under the CCBS identifier given (table 10).
  - id: CCBS-4.2.11-1
    clause: '4.2.11'
    level: shall
    role: terminal
    kind: behaviour
    summary: REQUEST request makes the terminal ask for CCBS on the call given (table 11).
  - id: CCBS-4.2.11-2
    clause: '4.2.11'
    level: shall
    role: swmi
    kind: behaviour
    summary: The originating SwMI accepts a request that repeats an earlier one's parameters.
    monitors: [repeated-request-is-accepted]
  - id: CCBS-4.2.12-1
    clause: '4.2.12'
    level: shall
    role: terminal
    kind: behaviour
    summary: REQUEST confirm reports one CCBS identifier, the result and, on refusal, the cause (table 12).
  - id: CCBS-4.2.13-1
    clause: '4.2.13'
    level: shall
    role: terminal
    kind: behaviour
    summary: A busy user gets USER-B-FREE indication, with the CCBS identifier, when user B becomes free (table 13).
  - id: CCBS-4.3-1
    clause: '4.3'
    level: shall
    role: both
    kind: behaviour
    summary: By default, the completed call has the original call's priority.
    monitors: [completed-call-keeps-its-priority]
  - id: CCBS-4.3-2
    clause: '4.3'
    level: shall
    role: both
    kind: behaviour
    summary: A refused list request gives one of three reasons, which are unspecified, not authorized and nothing outstanding.
  # Stated as fact, so a breach only warns.
  - id: CCBS-4.3-3
    clause: '4.3'
    level: should
    role: swmi
    kind: behaviour
    summary: A user's outstanding requests have the identifiers 1 to 5, so there are five at most.
  # "Will", in the other half of a rule whose first half has "shall".
  - id: CCBS-4.3-4
    clause: '4.3'
    level: shall
    role: swmi
    kind: behaviour
    summary: A list gives the outstanding requests in the order in which they were made.
    monitors: [list-is-in-order-of-time]
  # Inferred from the failure causes, and from clause 4.2.1 for a released call, so a breach only warns.
  - id: CCBS-4.3-5
    clause: '4.3'
    level: should
    role: swmi
    kind: behaviour
    summary: "Inferred: a request does not stand if the user is not subscribed, the call is not retained or user B's SwMI refuses."
  - id: CCBS-5.1.1-1
    clause: '5.1.1'
    level: shall
    role: terminal
    kind: reference
    summary: The served user's terminal follows basic call control, and clauses 7 and 11 of part 9.
  - id: CCBS-5.1.2-1
    clause: '5.1.2'
    level: shall
    role: swmi
    kind: reference
    summary: The originating SwMI serves user A's individual calls by the basic call rules.
  - id: CCBS-5.1.2-2
    clause: '5.1.2'
    level: shall
    role: swmi
    kind: reference
    summary: An originating SwMI that does not control the group serves user A's group calls by ANF-ISIGC and clauses 9 to 11 of part 9.
  - id: CCBS-5.1.2-3
    clause: '5.1.2'
    level: shall
    role: swmi
    kind: reference
    summary: The originating SwMI takes individual calls over ISI by ANF-ISIIC.
    untested: 'Text not at hand: ANF-ISIIC (EN 300 392-3-2).'
  - id: CCBS-5.1.3-1
    clause: '5.1.3'
    level: shall
    role: swmi
    kind: reference
    summary: The terminating SwMI sets up and clears user B's individual calls by basic call control.
  - id: CCBS-5.1.3-2
    clause: '5.1.3'
    level: shall
    role: swmi
    kind: reference
    summary: The terminating SwMI follows part 9's generic procedures, both within a call and outside one.
  - id: CCBS-5.1.3-3
    clause: '5.1.3'
    level: shall
    role: swmi
    kind: reference
    summary: The terminating SwMI takes group calls from the ISI by ANF-ISIGC and clauses 9 to 11 of part 9.
  - id: CCBS-5.1.3-4
    clause: '5.1.3'
    level: shall
    role: swmi
    kind: reference
    summary: The terminating SwMI takes individual calls from the ISI by ANF-ISIIC.
    untested: 'Text not at hand: ANF-ISIIC (EN 300 392-3-2).'
  - id: CCBS-5.1.5-1
    clause: '5.1.5'
    level: shall
    role: swmi
    kind: reference
    summary: The controlling SwMI serves its own user A in a group call by basic call control and clauses 7 to 11 of part 9.
  - id: CCBS-5.1.5-2
    clause: '5.1.5'
    level: shall
    role: swmi
    kind: reference
    summary: The controlling SwMI serves a user A in another SwMI by ANF-ISIGC and clauses 9 to 11 of part 9.
  - id: CCBS-5.2.1.1-1
    clause: '5.2.1.1'
    level: shall
    role: both
    kind: coding
    summary: CALL-INFORMATION-RELEASE holds the 14-bit call identifier (table 14).
  # Stated as fact, with no modal verb, so a breach only warns.
  - id: CCBS-5.2.1.1-2
    clause: '5.2.1.1'
    level: should
    role: swmi
    kind: behaviour
    summary: The SwMI sends CALL-INFORMATION-RELEASE when retention runs out with no request.
  - id: CCBS-5.2.1.2-1
    clause: '5.2.1.2'
    level: shall
    role: both
    kind: coding
    summary: CALL-INFORMATION-RETENTION holds call identifier, area, priority, CLIR state, basic service and user B's ITSI (table 15).
    monitors: [retained-call-is-the-one-made]
  # Stated as fact, with no modal verb, so a breach only warns.
  - id: CCBS-5.2.1.2-2
    clause: '5.2.1.2'
    level: should
    role: swmi
    kind: behaviour
    summary: When user B is busy, the SwMI offers CCBS by sending the call's parameters in CALL-INFORMATION-RETENTION.
  - id: CCBS-5.2.1.3-1
    clause: '5.2.1.3'
    level: shall
    role: both
    kind: coding
    summary: CANCEL holds a 3-bit CCBS identifier (table 16).
  - id: CCBS-5.2.1.3-2
    clause: '5.2.1.3'
    level: shall
    role: swmi
    kind: behaviour
    summary: CANCEL removes the request named, the latest for identifier 6, or all for identifier 7 (table 16's note).
    monitors: [cancelled-request-is-gone]
  - id: CCBS-5.2.1.4-1
    clause: '5.2.1.4'
    level: shall
    role: both
    kind: coding
    summary: CANCEL ACK holds the CCBS identifier, the result and, on failure only, a 5-bit cause (table 17).
  - id: CCBS-5.2.1.5-1
    clause: '5.2.1.5'
    level: shall
    role: swmi
    kind: coding
    summary: CANCELLATION holds the CCBS identifier (7 for all), both users' ITSIs and a 3-bit cause (table 18).
  - id: CCBS-5.2.1.6-1
    clause: '5.2.1.6'
    level: shall
    role: both
    kind: coding
    summary: CANCELLED holds the CCBS identifier and a 3-bit cause (table 19).
  - id: CCBS-5.2.1.7-1
    clause: '5.2.1.7'
    level: shall
    role: terminal
    kind: behaviour
    summary: The U-SETUP that accepts a recall is tied to its request by a CCBSI PDU.
  - id: CCBS-5.2.1.7-2
    clause: '5.2.1.7'
    level: shall
    role: both
    kind: coding
    summary: The CCBSI PDU holds the 3-bit CCBS identifier (table 20).
  - id: CCBS-5.2.1.8-1
    clause: '5.2.1.8'
    level: shall
    role: both
    kind: coding
    summary: FAILED holds the CCBS identifier, a 3-bit cause and the request maintained bit (table 21).
  # Stated as an assumption, so a breach only warns.
  - id: CCBS-5.2.1.8-2
    clause: '5.2.1.8'
    level: should
    role: swmi
    kind: behaviour
    summary: By assumption, a request outlives a failed recall, until the call is completed or the request cancelled (table 21's note).
  - id: CCBS-5.2.1.9-1
    clause: '5.2.1.9'
    level: shall
    role: swmi
    kind: behaviour
    summary: The terminating SwMI sends FREE-NOTIFICATION to the originating SwMI once user B is free.
  - id: CCBS-5.2.1.9-2
    clause: '5.2.1.9'
    level: shall
    role: swmi
    kind: coding
    summary: FREE-NOTIFICATION holds the CCBS identifier and both users' ITSIs (table 22).
  - id: CCBS-5.2.1.10-1
    clause: '5.2.1.10'
    level: shall
    role: both
    kind: coding
    summary: LIST holds the 2-bit list format (table 23).
  - id: CCBS-5.2.1.11-1
    clause: '5.2.1.11'
    level: shall
    role: both
    kind: coding
    summary: LIST ACK holds either a reject cause, or the length and format with a count, identifiers or full details (table 24).
    monitors: [list-shows-the-requests-made]
  - id: CCBS-5.2.1.12-1
    clause: '5.2.1.12'
    level: shall
    role: swmi
    kind: behaviour
    summary: The originating SwMI sends MONITOR to have user B's SwMI start or resume watching user B.
  - id: CCBS-5.2.1.12-2
    clause: '5.2.1.12'
    level: shall
    role: swmi
    kind: coding
    summary: MONITOR holds the CCBS identifier, both ITSIs, priority, basic service and retain capability (table 25).
  - id: CCBS-5.2.1.13-1
    clause: '5.2.1.13'
    level: shall
    role: swmi
    kind: behaviour
    summary: The terminating SwMI answers each MONITOR with MONITOR ACK, whatever user B's state.
  - id: CCBS-5.2.1.13-2
    clause: '5.2.1.13'
    level: shall
    role: swmi
    kind: coding
    summary: MONITOR ACK holds the CCBS identifier, both ITSIs, the result, a cause on refusal and the call's parameters (table 26).
  - id: CCBS-5.2.1.14-1
    clause: '5.2.1.14'
    level: shall
    role: swmi
    kind: behaviour
    summary: The originating SwMI sends RECALL to user A once user B is free.
    monitors: [recall-waits-for-user-b]
  - id: CCBS-5.2.1.14-2
    clause: '5.2.1.14'
    level: shall
    role: both
    kind: coding
    summary: RECALL holds the 3-bit CCBS identifier (table 27).
  - id: CCBS-5.2.1.15-1
    clause: '5.2.1.15'
    level: shall
    role: terminal
    kind: behaviour
    summary: The terminal accepts a recall with a U-SETUP that repeats every parameter of the retained call (table 28, note 3).
    monitors: [recall-is-accepted-as-retained]
  - id: CCBS-5.2.1.15-2
    clause: '5.2.1.15'
    level: shall
    role: both
    kind: coding
    summary: RECALL-ACCEPTED is a U-SETUP whose Facility carries the CCBS identifier (table 28).
  - id: CCBS-5.2.1.16-1
    clause: '5.2.1.16'
    level: shall
    role: terminal
    kind: behaviour
    summary: The terminal invokes CCBS by sending REQUEST to the originating SwMI.
  - id: CCBS-5.2.1.16-2
    clause: '5.2.1.16'
    level: should
    role: terminal
    kind: behaviour
    summary: REQUEST repeats the whole of the original call request.
    untested: 'Text not at hand: the text ends inside table 29, before the elements that would repeat it.'
  - id: CCBS-5.2.1.16-3
    clause: '5.2.1.16'
    level: shall
    role: both
    kind: coding
    summary: REQUEST holds the elements of table 29.
    untested: 'Text not at hand: the text ends in the first row of table 29.'
  # Stated as what the user expects; the answer's own clause is not at hand, so a breach only warns.
  - id: CCBS-5.2.1.16-4
    clause: '5.2.1.16'
    level: should
    role: swmi
    kind: behaviour
    summary: The SwMI answers each REQUEST, by accepting or refusing it.
