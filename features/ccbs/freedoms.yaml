# What the part of EN 300 392-12-13 that is at hand leaves free.
# The values of the causes are an unconfirmed coding. So only one case of each kind names them, and here it is held to
# the causes that can be true. The others leave the cause alone, and so give a verdict without a table of causes.
- pdus: [CCBS REQUEST ACK]
  change: [Reject cause]
  values:
    - Rejected for any reason
    - Other * term denial
    - Wrong TETRA call identifier
    - Failure to match
    - Invalid PDU contents
    - Call failure reason not busy
  cases: [CCBS-SW-REQUEST-05]
  reason: Each of these causes fits a request for a call that is not retained.
- pdus: [CCBS CANCEL ACK]
  change: [Reject cause]
  values:
    - Rejected for any reason
    - Other * term denial
    - Invalid CCBSI reference
    - Invalid PDU contents
    - Failure to match
    - No invoked SS-CCBS requests exist
  cases: [CCBS-SW-CANCEL-09, CCBS-SW-CANCEL-11]
  reason: Each of these causes fits an identifier that is not in use.
- pdus: [CCBS MONITOR ACK]
  change: [Reject cause]
  cases: [CCBS-SW-MONITOR-04]
  reason: Note 3 of table 26 leaves its list of causes open, so this case refuses only those that cannot fit an unknown user.
- pdus: [CCBS LIST ACK]
  change: [Reject cause]
  values: [Rejected for any reason, No invoked SS-CCBS requests exist]
  cases: ['CCBS-SW-PARAM-03-*']
  reason: An empty list may be refused as that, or for any reason.
- pdus: [CCBS FAILED]
  change: [Failure cause]
  values: [Rejected for any reason]
  cases: [CCBS-SW-FAILED-03]
  reason: The cause of a failure may be unspecific.
- pdus: [CCBS CANCELLED, CCBS CANCELLATION]
  change: [Cancellation cause]
  values: [Unspecified]
  cases: [CCBS-SW-TIMER-03, CCBS-SW-TIMER-04, 'CCBS-SW-REMOTE-06-*', CCBS-SW-REMOTE-11]
  reason: The cause of a cancellation may be unspecific.
- pdus: ['CCBS * ACK', CCBS FAILED, CCBS CANCELLED, CCBS CANCELLATION]
  change: [Reject cause, Failure cause, Cancellation cause]
  cases:
    - CCBS-SW-BUSY-03
    - CCBS-SW-CANCEL-04
    - CCBS-SW-CANCEL-05
    - CCBS-SW-COMPLETE-03
    - CCBS-SW-COMPLETE-04-*
    - CCBS-SW-FAILED-01
    - CCBS-SW-FAILED-02
    - CCBS-SW-LIST-04
    - CCBS-SW-MONITOR-02
    - CCBS-SW-ORIGIN-03
    - CCBS-SW-ORIGIN-04
    - CCBS-SW-ORIGIN-05
    - CCBS-SW-PARAM-01
    - CCBS-SW-REMOTE-07
    - CCBS-SW-REMOTE-09-*
    - CCBS-SW-REQUEST-02
    - CCBS-SW-REQUEST-03
    - CCBS-SW-REQUEST-04
    - CCBS-SW-TIMER-01
  reason: The text at hand has no procedure that picks a cause, and these cases must not rest on the causes' coding.
- pdus: [CCBS REQUEST ACK]
  change: [CCBSI]
  cases: ['CCBS-SW-REQUEST-0*', CCBS-SW-PARAM-01, CCBS-SW-ORIGIN-05, 'CCBS-SW-REMOTE-09-*']
  except: [CCBS-SW-REQUEST-01]
  reason: A refused request has no identifier, and the text at hand does not say what stands in its place.
- pdus: [CCBS REQUEST ACK]
  change: [CCBSI]
  cases: [CCBS-SW-COMPLETE-05, 'CCBS-SW-REPEAT-0*', CCBS-SW-FIVE-02]
  reason: A repeated request may keep its identifier or get another.
- pdus: [CCBS REQUEST ACK]
  change: [TETRA call identifier, Call priority, Basic service information, Unused reject cause, Called party *]
  cases: ['CCBS-SW-*']
  reason: Only an unconfirmed coding gives the answer these elements, and the text at hand asks nothing of them.
- pdus: [CCBS REQUEST ACK]
  change: [CCBSI]
  cases: [CCBS-SW-REMOTE-03-a]
  reason: The SwMI chooses the identifier, and user F's is not heard of again.
- pdus: [CCBS REQUEST ACK]
  change: [CCBS request result]
  cases: ['CCBS-SW-REMOTE-09-*']
  reason: The user whom the neighbour refuses may have been accepted before that. CCBS-SW-ORIGIN-05 checks what that user is told.
- pdus: [TESS-FACILITY IND]
  change: [SS facility parameters]
  cases: ['CCBS-MS-REQUEST-01-*', 'CCBS-MS-REQUEST-03-*', CCBS-MS-REQUEST-05, CCBS-MS-RECALL-08]
  reason: Most elements of REQUEST ACK are no parameters of its primitive (table 12).
- pdus: [CCBS MONITOR ACK]
  change: [Call priority, Area selection]
  reason: Note 4 of table 26 lets the called side change the priority and the area.
- pdus: [CCBS LIST ACK]
  change: [Length of CCBS list]
  cases: [CCBS-SW-USERS-04-number, CCBS-SW-FIVE-01]
  reason: Table 24 does not say what the length is where the list is only a number.
- pdus: [CCBS LIST ACK]
  change: [Accept/Reject]
  cases: [CCBS-SW-PARAM-03-unsubscribed, CCBS-SW-LIST-04]
  reason: With the other result, the bits of this refusal are those of an accepted empty list, which is as true.
- pdus: [CCBS FAILED]
  change: [Request maintained]
  cases: [CCBS-SW-FAILED-01, CCBS-SW-FAILED-03, CCBS-SW-ORIGIN-03]
  reason: Table 21 only assumes that a request is maintained, so a case of its own checks that, and only warns.
- pdus: [U-FACILITY, U-SETUP]
  change: [Routeing]
  values: [Home SwMI of sender, End SwMI]
  cases:
    ['CCBS-MS-REQUEST-*', 'CCBS-MS-CANCEL-*', 'CCBS-MS-LIST-*', 'CCBS-MS-RECALL-*', 'CCBS-MS-SETUP-*', 'CCBS-MS-GEN-*']
  reason: The CCBS text at hand fixes no routeing, and these values reach a SwMI that has a use for the PDU.
- pdus: [ISI-ORIGINATING SETUP, ISI-SETUP INITIATE, ISI-CONNECT]
  change: ['SS-CLIR invoked *', 'SS-COLR invoked *', Dispatcher acceptance, Call diverted to dispatcher]
  cases: [CCBS-SW-GEN-03, CCBS-SW-GEN-08, CCBS-SW-ORIGIN-02]
  reason: These elements of a group call belong to Call Identification and CAD; the CCBS text says nothing of them.
- pdus: [D-SETUP]
  change: [Notification indicator]
  cases: [CCBS-SW-COMPLETE-02]
  reason: The notice of a restriction belongs to Call Identification; the CCBS text says nothing of it.
- pdus: [U-RELEASE]
  drop: true
  change: [Call identifier]
  cases: [CCBS-MS-INFO-03-speech, CCBS-MS-RECALL-05-disconnect]
  reason: The answer to D-DISCONNECT belongs to the basic call.
- pdus: [CCBS USER-B-FREE]
  drop: true
  change: [SS type]
  cases: [CCBS-SW-BUSY-01, CCBS-SW-BUSY-02, CCBS-SW-REMOTE-12, 'CCBS-SW-TWO-01-*']
  reason: The CCBS text at hand gives USER-B-FREE only as a primitive of the terminal, and asks no SwMI to send anything for it.
- pdus: [CCBS MONITOR]
  drop: true
  change: [SS type]
  cases: [CCBS-SW-ORIGIN-03]
  reason: Clause 5.2.1.12 does not say when monitoring must be initiated again.
- pdus: [CCBS RECALL, CCBS FREE-NOTIFICATION]
  drop: true
  change: [SS type]
  cases: ['CCBS-SW-USERS-03-*', 'CCBS-SW-FREE-04-*']
  reason: Of two users who wait for one, the SwMI need not serve the one who gives up.
- pdus: [CCBS CANCELLATION, CCBS CANCELLED]
  drop: true
  change: [SS type]
  cases: [CCBS-SW-REMOTE-07, CCBS-SW-TIMER-02, CCBS-SW-TIMER-04]
  reason: Clauses 5.2.1.5 and 5.2.1.6 let the SwMI send these, and these cases do not need it to.
# Table 28 repeats a retained set-up. These are the set-ups, and the elements, that it leaves free.
- pdus: [U-SETUP]
  change: [Hook method selection, Simplex/duplex selection, Request to transmit]
  cases: ['CCBS-MS-*']
  except: ['CCBS-MS-SETUP-02-*']
  reason: Table 15 does not retain these three, so they bind only where the user gives them with RECALL-ACCEPTED.
- pdus: [U-SETUP]
  change: [Area selection, Basic service information, Call priority]
  cases: [CCBS-MS-RECALL-03, CCBS-MS-RECALL-08]
  reason: The call to user C is a basic call, which repeats nothing.
- pdus: [D-SETUP, ISI-SETUP INITIATE]
  change: [Hook method selection, Simplex/duplex selection, Basic service information, Call priority]
  cases: [CCBS-SW-GEN-02, CCBS-SW-GEN-03, CCBS-SW-GEN-08]
  reason: These group calls are basic calls, which complete no request.
- pdus: [D-SETUP, ISI-ORIGINATING SETUP]
  change: [Hook method selection, Simplex/duplex selection, Basic service information]
  cases:
    - CCBS-SW-COMPLETE-02
    - CCBS-SW-COMPLETE-03
    - CCBS-SW-COMPLETE-05
    - CCBS-SW-FAILED-04
    - CCBS-SW-ORIGIN-02
    - CCBS-SW-RECALL-03
    - CCBS-SW-REMOTE-02
    - CCBS-SW-TWO-01-*
    - CCBS-SW-USERS-01-*
  reason: Clause 4.3 fixes only the completed call's priority, and the rest follows from its U-SETUP as in any call.
- pdus: [ISI-ORIGINATING SETUP]
  change: [Request to transmit]
  cases: ['CCBS-SW-*']
  reason: Who talks first in a group call belongs to the basic call.
- pdus: [ISI-ORIGINATING SETUP]
  change: [Basic service information, Call priority]
  cases: [CCBS-SW-REMOTE-10]
  reason: This call to the group is a basic call, which completes no request.
