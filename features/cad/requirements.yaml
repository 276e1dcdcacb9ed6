standard: '392-12-6'
title: Call Authorized by Dispatcher
version: EN 300 392-12-6 V1.2.1
requirements:
  - id: CAD-4.2-1
    clause: '4.2'
    level: shall
    role: both
    kind: reference
    summary: CAD PDUs are routed by part 9, in a Facility within a call, U- or D-FACILITY outside one, and ANF-ISISS between SwMIs.
  - id: CAD-5.2-1
    clause: '5.2'
    level: shall
    role: terminal
    kind: behaviour
    summary: A restricted user's terminal offers the ACCEPTED, DIVERTED, REJECTED and INTERCEPTED indications.
  - id: CAD-5.2-2
    clause: '5.2'
    level: shall
    role: terminal
    kind: behaviour
    summary: An authorized user's terminal offers DEFINE request and indication.
  - id: CAD-5.2-3
    clause: '5.2'
    level: shall
    role: terminal
    kind: behaviour
    summary: An authorized user's or dispatcher's terminal offers ACTIVATE, DEACTIVATE and INTERROGATE, as request and indication.
  - id: CAD-5.2-4
    clause: '5.2'
    level: shall
    role: terminal
    kind: behaviour
    summary: A dispatcher's terminal offers the REQUEST and CANCEL indications and the ACCEPT, DIVERT and REJECT responses.
  - id: CAD-5.2.1-1
    clause: '5.2.1'
    level: shall
    role: terminal
    kind: behaviour
    summary: ACCEPT response makes the dispatcher's terminal authorize the call.
  - id: CAD-5.2.2-1
    clause: '5.2.2'
    level: shall
    role: terminal
    kind: behaviour
    summary: The caller gets ACCEPTED indication when the call has been authorized.
  - id: CAD-5.2.3-1
    clause: '5.2.3'
    level: shall
    role: terminal
    kind: behaviour
    summary: ACTIVATE indication reports the result of an activation and the users that it covers (table 1).
  - id: CAD-5.2.4-1
    clause: '5.2.4'
    level: shall
    role: terminal
    kind: behaviour
    summary: ACTIVATE request makes the terminal ask for activation, for the users and any dispatchers given (table 2).
  - id: CAD-5.2.5-1
    clause: '5.2.5'
    level: shall
    role: terminal
    kind: behaviour
    summary: The dispatcher gets CANCEL indication when authorization is no longer wanted.
  - id: CAD-5.2.6-1
    clause: '5.2.6'
    level: shall
    role: terminal
    kind: behaviour
    summary: DEACTIVATE indication reports the result of a deactivation and the users that it covers (table 3).
  - id: CAD-5.2.7-1
    clause: '5.2.7'
    level: shall
    role: terminal
    kind: behaviour
    summary: DEACTIVATE request makes the terminal ask for deactivation, for the users given (table 4).
  - id: CAD-5.2.8-1
    clause: '5.2.8'
    level: shall
    role: terminal
    kind: behaviour
    summary: DEFINE indication reports the result of a definition and the users that it covers (table 5).
  - id: CAD-5.2.9-1
    clause: '5.2.9'
    level: shall
    role: terminal
    kind: behaviour
    summary: DEFINE request makes the terminal send the users, activation state, dispatchers and restrictions given (table 6).
  - id: CAD-5.2.10-1
    clause: '5.2.10'
    level: shall
    role: terminal
    kind: behaviour
    summary: DIVERT response makes the dispatcher's terminal ask for the call to be diverted to it.
  - id: CAD-5.2.11-1
    clause: '5.2.11'
    level: shall
    role: terminal
    kind: behaviour
    summary: The caller gets DIVERTED indication, with the cause and any dispatcher identity, on diversion (table 7).
  - id: CAD-5.2.12-1
    clause: '5.2.12'
    level: shall
    role: terminal
    kind: behaviour
    summary: The caller gets INTERCEPTED indication, with the cause and any dispatcher identity, on interception (table 8).
  - id: CAD-5.2.13-1
    clause: '5.2.13'
    level: shall
    role: terminal
    kind: behaviour
    summary: INTERROGATE indication reports the result, the user, the dispatchers and any restrictions (table 9).
  - id: CAD-5.2.14-1
    clause: '5.2.14'
    level: shall
    role: terminal
    kind: behaviour
    summary: INTERROGATE request makes the terminal ask about the user given (table 10).
  - id: CAD-5.2.15-1
    clause: '5.2.15'
    level: shall
    role: terminal
    kind: behaviour
    summary: The caller gets REJECTED indication, with the cause and any dispatcher identity, on refusal (table 11).
  - id: CAD-5.2.16-1
    clause: '5.2.16'
    level: shall
    role: terminal
    kind: behaviour
    summary: REJECT response makes the dispatcher's terminal refuse the call with the cause given (table 12).
  - id: CAD-5.2.17-1
    clause: '5.2.17'
    level: shall
    role: terminal
    kind: behaviour
    summary: REQUEST indication gives the dispatcher the cause, the circuit mode and any parties, areas and services (table 13).
  - id: CAD-5.3-1
    clause: '5.3'
    level: should
    role: terminal
    kind: behaviour
    summary: Definition, interrogation and normal operation do without emergency access priority.
    untested: 'Not observable: the user chooses the access priority, and it shows only in the layers below CMCE.'
  - id: CAD-6.1.1-1
    clause: '6.1.1'
    level: shall
    role: both
    kind: coding
    summary: ACCEPT holds the intercepting SwMI's 14-bit call identifier (table 14).
  - id: CAD-6.1.2-1
    clause: '6.1.2'
    level: shall
    role: both
    kind: coding
    summary: ACCEPTED has no element beyond SS type and PDU type (table 15).
  - id: CAD-6.1.3-1
    clause: '6.1.3'
    level: shall
    role: both
    kind: coding
    summary: ACTIVATE holds one or more restricted users and, optionally, dispatchers (table 16).
  - id: CAD-6.1.3-2
    clause: '6.1.3'
    level: shall
    role: swmi
    kind: behaviour
    summary: The dispatchers in ACTIVATE serve all its users; if it names none, all the subscribed dispatchers do.
  - id: CAD-6.1.3-3
    clause: '6.1.3'
    level: shall
    role: swmi
    kind: behaviour
    summary: The dispatchers that one ACTIVATE names leave the subscribed ones as they are for a later one that names none (table 16 note 4).
  - id: CAD-6.1.4-1
    clause: '6.1.4'
    level: shall
    role: both
    kind: coding
    summary: ACTIVATE ACK holds the users, an optional mask, the result and, on failure only, a 7-bit reason (table 17).
  - id: CAD-6.1.4-2
    clause: '6.1.4'
    level: shall
    role: both
    kind: behaviour
    summary: In ACTIVATE ACK the result applies to the users whose mask bit is set, within that PDU's own range, or to all if unmasked.
  - id: CAD-6.1.5-1
    clause: '6.1.5'
    level: shall
    role: both
    kind: coding
    summary: CANCEL holds the intercepting SwMI's 14-bit call identifier (table 18).
  - id: CAD-6.1.6-1
    clause: '6.1.6'
    level: shall
    role: both
    kind: coding
    summary: DEACTIVATE holds a list or range of restricted users (table 19).
  - id: CAD-6.1.7-1
    clause: '6.1.7'
    level: shall
    role: both
    kind: coding
    summary: DEACTIVATE ACK holds the users, an optional mask, the result and, on failure only, a 7-bit reason (table 20).
  - id: CAD-6.1.7-2
    clause: '6.1.7'
    level: shall
    role: both
    kind: behaviour
    summary: In DEACTIVATE ACK the result applies to the users whose mask bit is set, within that PDU's own range, or to all if unmasked.
  - id: CAD-6.1.8-1
    clause: '6.1.8'
    level: shall
    role: both
    kind: coding
    summary: DEFINE holds users, change, activation, interception type and services, then optional dispatchers, sources, destinations and areas (table 21).
  - id: CAD-6.1.9-1
    clause: '6.1.9'
    level: shall
    role: both
    kind: coding
    summary: DEFINE ACK holds the users, an optional mask, the result and, on failure only, a 6-bit reason (table 22).
  - id: CAD-6.1.9-2
    clause: '6.1.9'
    level: shall
    role: both
    kind: behaviour
    summary: In DEFINE ACK the result applies to the users whose mask bit is set, within that PDU's own range, or to all if unmasked.
  - id: CAD-6.1.10-1
    clause: '6.1.10'
    level: shall
    role: both
    kind: coding
    summary: DIVERT holds the intercepting SwMI's 14-bit call identifier (table 23).
  - id: CAD-6.1.11-1
    clause: '6.1.11'
    level: shall
    role: both
    kind: coding
    summary: DIVERTED holds the interception cause and, optionally, the dispatcher's address (table 24).
  - id: CAD-6.1.11-2
    clause: '6.1.11'
    level: shall
    role: swmi
    kind: behaviour
    summary: When DIVERTED crosses the ISI, the ISI CONNECT flags the call as diverted to a dispatcher.
  - id: CAD-6.1.12-1
    clause: '6.1.12'
    level: shall
    role: both
    kind: coding
    summary: INTERCEPTED holds the interception cause and, optionally, the dispatcher's address (table 25).
  - id: CAD-6.1.13-1
    clause: '6.1.13'
    level: shall
    role: both
    kind: coding
    summary: INTERROGATE holds one restricted user's address, with no range type (table 26).
  - id: CAD-6.1.14-1
    clause: '6.1.14'
    level: shall
    role: both
    kind: coding
    summary: INTERROGATE ACK holds the users, an optional mask and the result, then either a 3-bit reason or the definition (table 27).
  - id: CAD-6.1.14-2
    clause: '6.1.14'
    level: shall
    role: both
    kind: behaviour
    summary: In INTERROGATE ACK the result applies to the users whose mask bit is set, within that PDU's own range, or to all if unmasked.
  - id: CAD-6.1.15-1
    clause: '6.1.15'
    level: shall
    role: swmi
    kind: coding
    summary: PROFILE and PROFILE ACK hold one user's whole CAD definition (table 28).
    untested: 'Text not at hand: migration profiles travel only in ANF-ISIMM (EN 300 392-3-5).'
  - id: CAD-6.1.16-1
    clause: '6.1.16'
    level: shall
    role: both
    kind: coding
    summary: REJECT holds the intercepting SwMI's call identifier and the rejection cause (table 29).
  - id: CAD-6.1.17-1
    clause: '6.1.17'
    level: shall
    role: both
    kind: coding
    summary: REJECTED holds the rejection cause and, optionally, the dispatcher's address (table 30).
  - id: CAD-6.1.18-1
    clause: '6.1.18'
    level: shall
    role: both
    kind: coding
    summary: REQUEST holds call identifier, cause and circuit mode, then optional parties, MNI, areas and services (table 31).
  - id: CAD-6.1.18-2
    clause: '6.1.18'
    level: shall
    role: swmi
    kind: behaviour
    summary: For a source or destination restriction, REQUEST names both parties, even a caller with CLIR.
  - id: CAD-6.1.18-3
    clause: '6.1.18'
    level: shall
    role: swmi
    kind: behaviour
    summary: A REQUEST that goes with an ISI set-up still names the parties itself.
  - id: CAD-6.2.1-1
    clause: '6.2.1'
    level: shall
    role: both
    kind: coding
    summary: The activation failure reason is a 7-bit map, with all zeros for an undefined reason (table 32).
  - id: CAD-6.2.2-1
    clause: '6.2.2'
    level: shall
    role: both
    kind: coding
    summary: The activation result is 1 for accepted and 0 for not (table 33).
  - id: CAD-6.2.3-1
    clause: '6.2.3'
    level: shall
    role: both
    kind: coding
    summary: The activation type is 1 for activated and 0 for not (table 34).
  - id: CAD-6.2.4-1
    clause: '6.2.4'
    level: shall
    role: both
    kind: coding
    summary: The service restricted for incoming calls is 0 to 3 for none, speech, data and both (table 35).
  - id: CAD-6.2.5-1
    clause: '6.2.5'
    level: shall
    role: both
    kind: coding
    summary: The service restricted for outgoing calls is 0 to 3 for none, speech, data and both (table 35).
  - id: CAD-6.2.6-1
    clause: '6.2.6'
    level: shall
    role: both
    kind: coding
    summary: The CAD PDUs have the types 5 to 21 of table 36; lower values are part 9's, and higher ones are reserved.
  - id: CAD-6.2.7-1
    clause: '6.2.7'
    level: shall
    role: both
    kind: coding
    summary: The deactivation failure reason uses the bit map of table 32.
  - id: CAD-6.2.8-1
    clause: '6.2.8'
    level: shall
    role: both
    kind: coding
    summary: The deactivation result is 1 for accepted and 0 for not (table 37).
  - id: CAD-6.2.9-1
    clause: '6.2.9'
    level: shall
    role: both
    kind: coding
    summary: The definition failure reason is a 6-bit map, with all zeros for an undefined reason (table 38).
  - id: CAD-6.2.10-1
    clause: '6.2.10'
    level: shall
    role: both
    kind: coding
    summary: The definition result is 1 for accepted and 0 for not (table 39).
  - id: CAD-6.2.11-1
    clause: '6.2.11'
    level: shall
    role: both
    kind: coding
    summary: A 2-bit type from table 40 gives the form of the dispatcher address after it.
  - id: CAD-6.2.12-1
    clause: '6.2.12'
    level: shall
    role: both
    kind: coding
    summary: The interception cause is a 5-bit map of basic service, destination, source and area (table 41).
  - id: CAD-6.2.13-1
    clause: '6.2.13'
    level: shall
    role: both
    kind: coding
    summary: The interception type is 0 for immediate diversion and 1 for diversion at the dispatcher's request (table 42).
  - id: CAD-6.2.14-1
    clause: '6.2.14'
    level: shall
    role: both
    kind: coding
    summary: The interrogation failure reason takes the generic values of part 9's clause 8.4.5.
    monitors: [interrogation-refusal-is-true]
  - id: CAD-6.2.15-1
    clause: '6.2.15'
    level: shall
    role: both
    kind: coding
    summary: The interrogation result is 1 for accepted and 0 for not (table 43).
  - id: CAD-6.2.16-1
    clause: '6.2.16'
    level: shall
    role: both
    kind: coding
    summary: The multiple user mask picks, by part 9's rule, the listed users to whom a result applies.
  - id: CAD-6.2.18-1
    clause: '6.2.18'
    level: shall
    role: both
    kind: coding
    summary: The rejection cause uses the bit map of table 41.
  - id: CAD-6.2.19-1
    clause: '6.2.19'
    level: shall
    role: both
    kind: coding
    summary: Restricted basic service is 0 to 3 for neither party, the calling, the called and both (table 44).
    untested: 'Not observable: no CAD PDU holds this element.'
  - id: CAD-6.2.20-1
    clause: '6.2.20'
    level: shall
    role: both
    kind: coding
    summary: A 2-bit type from table 40 gives the form of the restricted destination after it.
  - id: CAD-6.2.21-1
    clause: '6.2.21'
    level: shall
    role: both
    kind: coding
    summary: A restricted external destination is coded as in part 9's clause 8.4.4.
  - id: CAD-6.2.21-2
    clause: '6.2.21'
    level: shall
    role: swmi
    kind: behaviour
    summary: A call to an external number that a defined number type restricts is intercepted (part 9's table 22).
  - id: CAD-6.2.21-3
    clause: '6.2.21'
    level: shall
    role: swmi
    kind: behaviour
    summary: A call to an external number that a defined number type allows, or that none restricts, goes through (part 9's table 22).
  - id: CAD-6.2.22-1
    clause: '6.2.22'
    level: shall
    role: both
    kind: coding
    summary: Restricted parties is 0 to 3 for neither party, the calling, the called and both (table 45).
    untested: 'Not observable: no CAD PDU holds this element.'
  - id: CAD-6.2.23-1
    clause: '6.2.23'
    level: shall
    role: both
    kind: coding
    summary: A 2-bit type from table 40 gives the form of the restricted source after it.
  - id: CAD-6.2.24-1
    clause: '6.2.24'
    level: shall
    role: both
    kind: coding
    summary: A 2-bit type from table 40 gives the form of the restricted user's address after it.
  - id: CAD-6.2.25-1
    clause: '6.2.25'
    level: shall
    role: both
    kind: coding
    summary: The type of restriction change is 0 to 4 for keep, delete some, delete all, add some and add all (table 46).
  - id: CAD-6.2.25-2
    clause: '6.2.25'
    level: shall
    role: swmi
    kind: behaviour
    summary: Added restrictions join those already held, whether either came as a list or as a range (table 46).
  - id: CAD-6.2.25-3
    clause: '6.2.25'
    level: shall
    role: swmi
    kind: behaviour
    summary: Deleting specified restrictions lifts those and no others, whether either came as a list or as a range (table 46).
  - id: CAD-6.5-1
    clause: '6.5'
    level: shall
    role: both
    kind: behaviour
    summary: CAD steers basic call control, so a restricted call waits for the dispatcher's decision.
  - id: CAD-6.5.1-1
    clause: '6.5.1'
    level: shall
    role: both
    kind: behaviour
    summary: A call related CAD PDU rides in a Facility of a CMCE PDU with that call's identifier.
  - id: CAD-6.5.1-2
    clause: '6.5.1'
    level: shall
    role: both
    kind: behaviour
    summary: While a dispatcher is not in the call, CAD PDUs to and from it use call unrelated signalling.
  - id: CAD-6.5.2-1
    clause: '6.5.2'
    level: shall
    role: terminal
    kind: behaviour
    summary: The caller's terminal holds, resumes or ends its call set-up as the CAD PDUs direct.
  - id: CAD-6.5.3.1-1
    clause: '6.5.3.1'
    monitors: [intercepted-call-waits, restricted-outgoing-call-is-held]
    level: shall
    role: swmi
    kind: behaviour
    summary: The SwMI checks the caller's restrictions, and holds back a set-up that meets one.
  - id: CAD-6.5.3.1-2
    clause: '6.5.3.1'
    monitors: [restricted-incoming-call-is-held]
    level: shall
    role: swmi
    kind: behaviour
    summary: The SwMI checks the called party's restrictions, and holds back a set-up that meets one.
  - id: CAD-6.5.3.1-3
    clause: '6.5.3.1'
    monitors: [unrestricted-call-is-not-held]
    level: shall
    role: swmi
    kind: behaviour
    summary: A call that meets no restriction goes straight to its destination.
  - id: CAD-6.5.3.2-1
    clause: '6.5.3.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: With immediate set-up, the caller gets DIVERTED and the dispatcher gets the call's set-up with REQUEST.
  - id: CAD-6.5.3.2-2
    clause: '6.5.3.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: Without immediate set-up, the caller gets INTERCEPTED and the dispatcher gets a call unrelated REQUEST.
  - id: CAD-6.5.3.2-3
    clause: '6.5.3.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: On ACCEPT, the caller gets ACCEPTED.
  - id: CAD-6.5.3.2-4
    clause: '6.5.3.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: On ACCEPT of a diverted call, the dispatcher's leg is released.
  - id: CAD-6.5.3.2-5
    clause: '6.5.3.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: When a second dispatcher must also agree, that one gets a REQUEST and the call goes on waiting.
  - id: CAD-6.5.3.2-6
    clause: '6.5.3.2'
    monitors: [accepted-call-goes-on-as-asked]
    level: shall
    role: swmi
    kind: behaviour
    summary: A call that is accepted without diversion goes on to the called user as a basic call.
  - id: CAD-6.5.3.2-7
    clause: '6.5.3.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: On DIVERT, the caller gets DIVERTED, the dispatcher gets D-SETUP, and the decision is still awaited.
  - id: CAD-6.5.3.2-8
    clause: '6.5.3.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: On REJECT, the caller gets REJECTED and the call is cleared, with any leg to the dispatcher.
  - id: CAD-6.5.3.2-9
    clause: '6.5.3.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: A call that is accepted after diversion goes on to the called user with its original set-up parameters.
  - id: CAD-6.5.3.2-10
    clause: '6.5.3.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: If the caller hangs up while waiting, the dispatcher gets CANCEL and any diverted leg is released.
  - id: CAD-6.5.3.2-11
    clause: '6.5.3.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: With no call to a dispatcher in another SwMI, REQUEST goes and the answers come by ANF-ISISS.
  - id: CAD-6.5.3.2-12
    clause: '6.5.3.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: Diversion to a dispatcher in another SwMI, and onward set-up to a third SwMI, use ISI set-up with forward switching.
  - id: CAD-6.5.3.2-13
    clause: '6.5.3.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: Once a third SwMI answers, the intercepting SwMI joins the legs and sends THROUGH CONNECT to the originating one.
    untested: 'Text not at hand: the contents of THROUGH CONNECT, and forward switching, are in ANF-ISIIC (EN 300 392-3-2).'
  - id: CAD-6.5.3.2-14
    clause: '6.5.3.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: The originating SwMI acknowledges THROUGH CONNECT.
    untested: 'Text not at hand: no source gives THROUGH CONNECT ACKNOWLEDGE of ANF-ISIIC (EN 300 392-3-2) a PDU type.'
  - id: CAD-6.5.3.2-15
    clause: '6.5.3.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: News of interception or acceptance for a caller across the ISI goes in PSS1 PROGRESS until a signalling connection exists.
  - id: CAD-6.5.3.2-16
    clause: '6.5.3.2'
    level: should
    role: swmi
    kind: behaviour
    summary: An authorized call grants transmission as any other call does.
  - id: CAD-6.5.3.3-1
    clause: '6.5.3.3'
    monitors: [activation-needs-authority]
    level: shall
    role: swmi
    kind: behaviour
    summary: ACTIVATE and DEACTIVATE take effect only when their sender has the authority.
  - id: CAD-6.5.3.3-2
    clause: '6.5.3.3'
    level: shall
    role: swmi
    kind: behaviour
    summary: An accepted ACTIVATE starts, and an accepted DEACTIVATE stops, interception for the users named.
  - id: CAD-6.5.3.3-3
    clause: '6.5.3.3'
    level: shall
    role: swmi
    kind: behaviour
    summary: Every ACTIVATE and DEACTIVATE is answered by its ACK with the result.
    monitors: [activation-refusal-is-true]
  - id: CAD-6.5.3.4-1
    clause: '6.5.3.4'
    monitors: [definition-needs-authority]
    level: shall
    role: swmi
    kind: behaviour
    summary: DEFINE takes effect only when its sender has the authority.
  - id: CAD-6.5.3.4-2
    clause: '6.5.3.4'
    level: shall
    role: swmi
    kind: behaviour
    summary: An accepted DEFINE changes the named users' restrictions as it specifies.
  - id: CAD-6.5.3.4-3
    clause: '6.5.3.4'
    level: shall
    role: swmi
    kind: behaviour
    summary: Every DEFINE is answered by DEFINE ACK with the result.
    monitors: [definition-refusal-is-true]
  - id: CAD-6.5.3.5-1
    clause: '6.5.3.5'
    monitors: [interrogation-needs-authority]
    level: shall
    role: swmi
    kind: behaviour
    summary: A user's restrictions are disclosed only to a requester who has the authority.
  - id: CAD-6.5.3.5-2
    clause: '6.5.3.5'
    monitors: [interrogation-reports-what-holds]
    level: shall
    role: swmi
    kind: behaviour
    summary: An authorized INTERROGATE is answered by INTERROGATE ACK with the user's present restrictions.
  - id: CAD-6.5.5.1-1
    clause: '6.5.5.1'
    level: shall
    role: terminal
    kind: behaviour
    summary: Each REQUEST that the dispatcher's terminal receives becomes a REQUEST indication.
  - id: CAD-6.5.5.1-2
    clause: '6.5.5.1'
    level: shall
    role: terminal
    kind: behaviour
    summary: The terminal sends ACCEPT, DIVERT or REJECT to the intercepting SwMI, by the call identifier and MNI in REQUEST.
  - id: CAD-6.5.5.1-3
    clause: '6.5.5.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: With no call in place, the dispatcher's SwMI relays REQUEST and the answers to and from the intercepting SwMI by ANF-ISISS.
  - id: CAD-6.5.5.1-4
    clause: '6.5.5.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: An ACCEPT or INTERCEPTED that crosses the ISI before a signalling connection exists goes in PSS1 PROGRESS.
  - id: CAD-6.5.5.2-1
    clause: '6.5.5.2'
    level: shall
    role: terminal
    kind: behaviour
    summary: A CANCEL during interception becomes a CANCEL indication for that request.
  - id: CAD-6.5.5.2-2
    clause: '6.5.5.2'
    level: should
    role: terminal
    kind: behaviour
    summary: The dispatcher's application then forgets the request.
    untested: 'Not observable: the application lies above the TNSS-SAP.'
