standard: '392-12-1'
title: Call Identification
version: Final draft EN 300 392-12-1 V1.2.2
requirements:
  - id: CI-4.1.1.1-1
    clause: '4.1.1.1'
    level: shall
    role: both
    kind: behaviour
    summary: The called user is given enough of the caller's identity to call back, as SSI, ITSI or external number.
  - id: CI-4.1.1.2-1
    clause: '4.1.1.2'
    level: shall
    role: terminal
    kind: behaviour
    summary: INFORM1 indication is the primitive by which a terminal offers CLIP.
  - id: CI-4.1.1.3-1
    clause: '4.1.1.3'
    monitors: [user-is-shown-the-caller-sent]
    level: shall
    role: terminal
    kind: behaviour
    summary: An incoming call gives INFORM1, with the CLIR state and, unless it is withheld, the caller's identity (table 1).
  - id: CI-4.1.3.1-1
    clause: '4.1.3.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: With CLIR invoked, the originating SwMI tells the destination SwMI that the caller is not to be shown.
  - id: CI-4.1.3.1-2
    clause: '4.1.3.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: With CLIR invoked and no override, the called user's D-SETUP has no calling identity.
  - id: CI-4.1.3.2-1
    clause: '4.1.3.2'
    level: shall
    role: terminal
    kind: behaviour
    summary: A terminal offers CLIR through INVOCATION request and the INFORM2 and INFORM3 indications.
  - id: CI-4.1.3.2.1-1
    clause: '4.1.3.2.1'
    monitors: [clir-choice-is-sent]
    level: shall
    role: terminal
    kind: behaviour
    summary: The user's CLIR choice for a call, given in INVOCATION request (table 2), goes out in that call's U-SETUP.
  - id: CI-4.1.3.2.2-1
    clause: '4.1.3.2.2'
    level: shall
    role: terminal
    kind: behaviour
    summary: A caller whose CLIR was overridden gets INFORM2, with the CLIR state, the call and the override (table 3).
  - id: CI-4.1.3.2.3-1
    clause: '4.1.3.2.3'
    level: shall
    role: terminal
    kind: behaviour
    summary: Where a terminal offers INFORM3, it has INFORM1's parameters and shows that the identity is due to override.
  - id: CI-4.2.1.1-1
    clause: '4.2.1.1'
    level: shall
    role: terminal
    kind: reference
    summary: A CLIP user's terminal follows basic call control for incoming calls.
  - id: CI-4.2.1.2-1
    clause: '4.2.1.2'
    level: shall
    role: swmi
    kind: reference
    summary: For CLIP, the originating SwMI sets up individual calls over ISI by ANF-ISIIC.
  - id: CI-4.2.1.2-2
    clause: '4.2.1.2'
    level: shall
    role: swmi
    kind: reference
    summary: For CLIP, the originating SwMI sets up group calls over ISI by ANF-ISIGC.
  - id: CI-4.2.1.3-1
    clause: '4.2.1.3'
    level: shall
    role: swmi
    kind: reference
    summary: The controlling SwMI brings its own CLIP users into a group call by basic call control.
  - id: CI-4.2.1.3-2
    clause: '4.2.1.3'
    level: shall
    role: swmi
    kind: reference
    summary: The controlling SwMI reaches CLIP users in other SwMIs by ANF-ISIGC.
  - id: CI-4.2.1.4-1
    clause: '4.2.1.4'
    level: shall
    role: swmi
    kind: reference
    summary: The terminating SwMI offers individual calls to a CLIP user by the basic call rules.
  - id: CI-4.2.1.4-2
    clause: '4.2.1.4'
    level: shall
    role: swmi
    kind: reference
    summary: A terminating SwMI that does not control the group brings its CLIP users into the call by ANF-ISIGC.
  - id: CI-4.2.2.1-1
    clause: '4.2.2.1'
    level: shall
    role: terminal
    kind: reference
    summary: A CLIR user's terminal follows basic call control, and clauses 7 and 11 of part 9, for outgoing calls.
  - id: CI-4.2.2.2-1
    clause: '4.2.2.2'
    level: shall
    role: swmi
    kind: reference
    summary: The originating SwMI serves a CLIR user's individual and group calls by basic call control.
  - id: CI-4.2.2.2-2
    clause: '4.2.2.2'
    level: shall
    role: swmi
    kind: reference
    summary: It takes a CLIR user's group call over ISI by ANF-ISIGC and clauses 9 to 11 of part 9.
  - id: CI-4.2.2.2-3
    clause: '4.2.2.2'
    level: shall
    role: swmi
    kind: reference
    summary: It takes a CLIR user's individual call over ISI by ANF-ISIIC.
  - id: CI-4.2.2.3-1
    clause: '4.2.2.3'
    level: shall
    role: swmi
    kind: reference
    summary: The controlling SwMI sets up a restricted caller's group call by basic call control.
  - id: CI-4.2.2.3-2
    clause: '4.2.2.3'
    level: shall
    role: swmi
    kind: reference
    summary: The controlling SwMI extends a restricted caller's group call to other SwMIs by ANF-ISIGC.
  - id: CI-4.2.2.4-1
    clause: '4.2.2.4'
    level: shall
    role: swmi
    kind: reference
    summary: The terminating SwMI connects a restricted caller's individual call by basic call control and clauses 7 to 11 of part 9.
  - id: CI-4.2.2.4-2
    clause: '4.2.2.4'
    level: shall
    role: swmi
    kind: reference
    summary: A terminating SwMI that does not control the group joins a restricted caller's call by ANF-ISIGC and part 9.
  - id: CI-4.2.2.4-3
    clause: '4.2.2.4'
    level: shall
    role: swmi
    kind: reference
    summary: The terminating SwMI takes a restricted caller's individual call from the ISI by ANF-ISIIC.
  - id: CI-4.3-1
    clause: '4.3'
    level: shall
    role: swmi
    kind: behaviour
    summary: In a group call, the calling identity is that of the individual who started it.
  - id: CI-4.3.2.1-1
    clause: '4.3.2.1'
    level: shall
    role: both
    kind: coding
    summary: The CLIR request is an element of U-SETUP itself and has no SS PDU.
  - id: CI-4.3.3.1-1
    clause: '4.3.3.1'
    level: shall
    role: both
    kind: coding
    summary: CLIR control is 0 for the default, 2 to present and 3 to restrict, with 1 reserved (table 4).
  - id: CI-4.5.1.1.1-1
    clause: '4.5.1.1.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: The onward set-up holds the caller's full identity, whether or not CLIR is invoked.
  - id: CI-4.5.1.1.1-2
    clause: '4.5.1.1.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: The SwMI itself supplies the calling identity, from the access on which the call came in.
  - id: CI-4.5.1.1.1-3
    clause: '4.5.1.1.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: A set-up that claims a false calling identity is refused.
    untested: 'Not observable: U-SETUP has no calling identity element in which to make a false claim.'
  - id: CI-4.5.1.1.1-4
    clause: '4.5.1.1.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: The onward set-up tells the terminating SwMI whether presentation is restricted.
  - id: CI-4.5.1.3-1
    clause: '4.5.1.3'
    monitors: [caller-shown-is-right, unrestricted-caller-is-shown]
    level: shall
    role: swmi
    kind: behaviour
    summary: A called user with CLIP gets an unrestricted caller's identity in D-SETUP.
  - id: CI-4.5.1.3-2
    clause: '4.5.1.3'
    monitors: [restricted-caller-is-notified]
    level: shall
    role: swmi
    kind: behaviour
    summary: A called user with CLIP gets the notification "presentation restricted" when the caller is restricted.
  - id: CI-4.5.1.3-3
    clause: '4.5.1.3'
    monitors: [caller-shown-only-with-clip]
    level: shall
    role: swmi
    kind: behaviour
    summary: A called user without CLIP gets no calling identity.
  - id: CI-4.5.1.3-4
    clause: '4.5.1.3'
    monitors: [override-shows-caller]
    level: shall
    role: swmi
    kind: behaviour
    summary: The override privilege puts a restricted caller's identity in D-SETUP, in individual calls only.
  - id: CI-4.5.1.4-1
    clause: '4.5.1.4'
    level: shall
    role: swmi
    kind: behaviour
    summary: The controlling SwMI presents or withholds the caller in a group call as a terminating SwMI does.
  - id: CI-4.5.1.5-1
    clause: '4.5.1.5'
    level: shall
    role: swmi
    kind: behaviour
    summary: A participating SwMI presents or withholds the caller in a group call as a terminating SwMI does.
  - id: CI-4.5.2.1.1-1
    clause: '4.5.2.1.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: Permanent CLIR restricts every call, whatever U-SETUP asks for.
  - id: CI-4.5.2.1.1-2
    clause: '4.5.2.1.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: In temporary mode, an explicit choice in U-SETUP decides whether the call is restricted.
  - id: CI-4.5.2.1.1-3
    clause: '4.5.2.1.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: In temporary mode, a U-SETUP with no choice gets the subscriber's default.
  - id: CI-4.5.2.1.1-4
    clause: '4.5.2.1.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: The onward set-up carries the resulting restriction, along with the caller's identity.
  - id: CI-4.5.2.1.1-5
    clause: '4.5.2.1.1'
    monitors: [caller-is-told-of-override]
    level: shall
    role: swmi
    kind: behaviour
    summary: The originating SwMI tells the caller when the called user has overridden CLIR.
  - id: CI-4.5.2.2-1
    clause: '4.5.2.2'
    monitors: [restricted-caller-is-withheld]
    level: shall
    role: swmi
    kind: behaviour
    summary: For a restricted caller, D-SETUP omits the identity and notifies the restriction.
  - id: CI-4.5.2.2-2
    clause: '4.5.2.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: For a called user without CLIP, D-SETUP has no identity, restricted or not, and no notification that CLIP is lacking.
  - id: CI-4.5.2.2-3
    clause: '4.5.2.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: On override, the called user gets the restricted identity and INFORM2 goes to the caller.
  - id: CI-4.5.3.1-1
    clause: '4.5.3.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: An external caller's number that comes with no restriction is presented, with the gateway's identity.
  - id: CI-4.5.3.1-2
    clause: '4.5.3.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: The onward set-up carries an external caller's presentation indicator as it was received.
  - id: CI-4.5.3.1-3
    clause: '4.5.3.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: An external number's plan, type and screening cross the ISI to the called user's SwMI.
  - id: CI-4.5.3.1-4
    clause: '4.5.3.1'
    level: shall
    role: swmi
    kind: coding
    summary: The gateway SwMI gives the numbering plan as TETRA, E.164, X.121 or unknown.
    untested: "Not observable: it takes a call into the SwMI's own gateway, whose far side no link of the harness reaches."
  - id: CI-4.5.3.1-5
    clause: '4.5.3.1'
    level: shall
    role: swmi
    kind: coding
    summary: The type of a complete external number is local, national, international or unknown.
    untested: "Not observable: it takes a call into the SwMI's own gateway, whose far side no link of the harness reaches."
  - id: CI-4.5.3.1-6
    clause: '4.5.3.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: A partial external number is marked unknown, and the call either goes on without it or is refused.
    untested: "Not observable: only the external network's own signalling says that a number is partial."
  - id: CI-4.5.3.1-7
    clause: '4.5.3.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: With no external number and no restriction, the called user gets the gateway's identity and no digits.
  - id: CI-4.5.3.1-8
    clause: '4.5.3.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: The gateway SwMI passes on the external network's screening value, or "network provided" if there is none.
    untested: "Not observable: it takes a call into the SwMI's own gateway, whose far side no link of the harness reaches."
  - id: CI-4.5.3.1-9
    clause: '4.5.3.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: The plan, type and screening of a known external number stop at the called user's SwMI.
  - id: CI-4.5.3.1-10
    clause: '4.5.3.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: With no external number and no restriction, the called user gets the screening value "not available".
    untested: 'Not observable: the clause names no PDU that would bring this value to the called user, and itself keeps screening from the end user.'
  - id: CI-4.5.3.2-1
    clause: '4.5.3.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: The gateway SwMI treats a restriction from the external network as CLIR invoked by the caller.
    untested: "Not observable: it takes a call into the SwMI's own gateway, whose far side no link of the harness reaches."
  - id: CI-4.5.3.2-2
    clause: '4.5.3.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: For a restricted external caller, D-SETUP has the gateway's identity and the restriction notice, but no external number.
  - id: CI-4.6.2.1-1
    clause: '4.6.2.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: When someone other than the caller talks first in a group call and D-SETUP has no TPI INFORM, the caller is not shown.
    untested: 'Not observable: no PDU that a user can send makes a SwMI give the first turn of a group call to someone else.'
  - id: CI-4.6.2.2-1
    clause: '4.6.2.2'
    monitors: [restricted-talker-is-withheld]
    level: shall
    role: swmi
    kind: behaviour
    summary: No air PDU to the other parties holds the identity or name of a talker who has invoked CLIR.
  - id: CI-4.6.2.2-2
    clause: '4.6.2.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: TPI INFORM flags a talker who has invoked CLIR.
    untested: 'Pointer: it concerns the INFORM PDU of SS-TPI (EN 300 392-12-3), a service outside this suite.'
  - id: CI-4.6.2.2-3
    clause: '4.6.2.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: A listener's own CLIR does not change what that listener is told about the talker.
  - id: CI-4.6.3.1.1-1
    clause: '4.6.3.1.1'
    level: shall
    role: swmi
    kind: reference
    summary: On migration, CLIP's status and the response to it are coded as ANF-ISIMM prescribes.
    untested: 'Pointer: the coding is in clause 34 of EN 300 392-3-5.'
  - id: CI-4.6.3.1.2-1
    clause: '4.6.3.1.2'
    level: shall
    role: swmi
    kind: coding
    summary: The CLIP migration profile holds SS type, provision and the override privilege (table 8).
    untested: 'Text not at hand: migration profiles travel only in ANF-ISIMM (EN 300 392-3-5).'
  - id: CI-4.6.3.2-1
    clause: '4.6.3.2'
    level: shall
    role: swmi
    kind: coding
    summary: The CLIP profile response holds SS type, provision and support for override (table 9).
    untested: 'Text not at hand: migration profiles travel only in ANF-ISIMM (EN 300 392-3-5).'
  - id: CI-4.6.3.3-1
    clause: '4.6.3.3'
    level: shall
    role: swmi
    kind: behaviour
    summary: The home SwMI tells the visited SwMI whether a migrating user has CLIP.
    untested: 'Text not at hand: migration profiles travel only in ANF-ISIMM (EN 300 392-3-5).'
  - id: CI-4.6.3.3-2
    clause: '4.6.3.3'
    level: shall
    role: swmi
    kind: behaviour
    summary: The visited SwMI answers whether it supports CLIP.
    untested: 'Text not at hand: migration profiles travel only in ANF-ISIMM (EN 300 392-3-5).'
  - id: CI-4.6.4.1.1-1
    clause: '4.6.4.1.1'
    level: shall
    role: swmi
    kind: reference
    summary: On migration, CLIR's status and the response to it are coded as ANF-ISIMM prescribes.
    untested: 'Pointer: the coding is in clause 34 of EN 300 392-3-5.'
  - id: CI-4.6.4.1.2-1
    clause: '4.6.4.1.2'
    level: shall
    role: swmi
    kind: coding
    summary: The CLIR migration profile holds SS type, the mode and, for temporary mode, the default (table 10).
    untested: 'Text not at hand: migration profiles travel only in ANF-ISIMM (EN 300 392-3-5).'
  - id: CI-4.6.4.2-1
    clause: '4.6.4.2'
    level: shall
    role: swmi
    kind: coding
    summary: The CLIR profile response holds SS type, the mode and the default (table 11).
    untested: 'Text not at hand: migration profiles travel only in ANF-ISIMM (EN 300 392-3-5).'
  - id: CI-4.6.4.3-1
    clause: '4.6.4.3'
    level: shall
    role: swmi
    kind: behaviour
    summary: The home SwMI tells the visited SwMI a migrating user's CLIR mode.
    untested: 'Text not at hand: migration profiles travel only in ANF-ISIMM (EN 300 392-3-5).'
  - id: CI-4.6.4.3-2
    clause: '4.6.4.3'
    level: shall
    role: swmi
    kind: behaviour
    summary: The visited SwMI answers whether it supports CLIR.
    untested: 'Text not at hand: migration profiles travel only in ANF-ISIMM (EN 300 392-3-5).'
  - id: CI-4.7-1
    clause: '4.7'
    level: shall
    role: both
    kind: behaviour
    summary: CLIP and CLIR have no timer, so neither lapses as a call goes on.
  - id: CI-5.1.1.1-1
    clause: '5.1.1.1'
    level: shall
    role: both
    kind: behaviour
    summary: The connected identity is complete enough to name one user, with the extension or external number where needed.
  - id: CI-5.1.1.2-1
    clause: '5.1.1.2'
    level: shall
    role: terminal
    kind: behaviour
    summary: INFORM4 indication is the primitive by which a terminal offers COLP.
  - id: CI-5.1.1.3-1
    clause: '5.1.1.3'
    monitors: [user-is-shown-the-connected-user-sent]
    level: shall
    role: terminal
    kind: behaviour
    summary: The caller gets INFORM4, with the COLR state and, unless it is withheld, the connected identity (table 12).
  - id: CI-5.1.3.1-1
    clause: '5.1.3.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: With COLR active, the terminating SwMI tells the originating SwMI that the connected party is not to be shown.
  - id: CI-5.1.3.1-2
    clause: '5.1.3.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: With COLR active and no override, even a caller with COLP gets no connected identity.
  - id: CI-5.1.3.1-3
    clause: '5.1.3.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: COLR does not stop the connected identity passing between SwMIs in the basic call.
  - id: CI-5.1.3.2-1
    clause: '5.1.3.2'
    level: shall
    role: terminal
    kind: behaviour
    summary: A terminal offers COLR through INVOCATION request and the INFORM5 and INFORM6 indications.
  - id: CI-5.1.3.2.1-1
    clause: '5.1.3.2.1'
    level: shall
    role: terminal
    kind: behaviour
    summary: The user's COLR choice for a call, given in INVOCATION request (table 13), goes out when the call is answered.
  - id: CI-5.1.3.2.2-1
    clause: '5.1.3.2.2'
    level: shall
    role: terminal
    kind: behaviour
    summary: A connected user whose COLR was overridden gets INFORM5 (table 14).
  - id: CI-5.1.3.2.3-1
    clause: '5.1.3.2.3'
    level: shall
    role: terminal
    kind: behaviour
    summary: The caller gets INFORM6, which is the same as INFORM4, when the connected identity is withheld or shown by override.
  - id: CI-5.2.1.1-1
    clause: '5.2.1.1'
    level: shall
    role: terminal
    kind: reference
    summary: A COLP user's terminal follows basic call control.
  - id: CI-5.2.1.2-1
    clause: '5.2.1.2'
    level: shall
    role: swmi
    kind: reference
    summary: The originating SwMI serves a COLP user's individual and group calls by basic call control.
  - id: CI-5.2.1.2-2
    clause: '5.2.1.2'
    level: shall
    role: swmi
    kind: reference
    summary: It takes a COLP user's group call over ISI by ANF-ISIGC, and learns the connected identity from that set-up.
  - id: CI-5.2.1.2-3
    clause: '5.2.1.2'
    level: shall
    role: swmi
    kind: reference
    summary: It takes a COLP user's individual call over ISI by ANF-ISIIC, and learns the connected identity from CONNECT.
  - id: CI-5.2.1.3-1
    clause: '5.2.1.3'
    level: shall
    role: swmi
    kind: reference
    summary: The terminating SwMI connects a COLP user's individual call by basic call control.
  - id: CI-5.2.1.3-2
    clause: '5.2.1.3'
    level: shall
    role: swmi
    kind: reference
    summary: A terminating SwMI that does not control the group joins a COLP user's call by ANF-ISIGC.
  - id: CI-5.2.1.3-3
    clause: '5.2.1.3'
    level: shall
    role: swmi
    kind: reference
    summary: The terminating SwMI takes a COLP user's individual call from the ISI by ANF-ISIIC.
  - id: CI-5.2.1.3-4
    clause: '5.2.1.3'
    level: shall
    role: swmi
    kind: behaviour
    summary: The COLP information travels with the basic call's connect signalling.
  - id: CI-5.2.2.1-1
    clause: '5.2.2.1'
    level: shall
    role: terminal
    kind: reference
    summary: A COLR user's terminal follows basic call control.
  - id: CI-5.2.2.2-1
    clause: '5.2.2.2'
    level: shall
    role: swmi
    kind: reference
    summary: The originating SwMI serves an individual call to a COLR user by basic call control.
  - id: CI-5.2.2.2-2
    clause: '5.2.2.2'
    level: shall
    role: swmi
    kind: reference
    summary: An originating SwMI that does not control the group serves a call to a COLR group by ANF-ISIGC.
  - id: CI-5.2.2.2-3
    clause: '5.2.2.2'
    level: shall
    role: swmi
    kind: reference
    summary: The originating SwMI takes an individual call to a COLR user over ISI by ANF-ISIIC.
  - id: CI-5.2.2.3-1
    clause: '5.2.2.3'
    level: shall
    role: swmi
    kind: reference
    summary: The SwMI of a group with COLR serves calls to it from the ISI by ANF-ISIGC.
  - id: CI-5.2.2.3-2
    clause: '5.2.2.3'
    level: shall
    role: swmi
    kind: reference
    summary: The SwMI of a COLR user serves individual calls from the ISI by ANF-ISIIC.
  - id: CI-5.2.2.3-3
    clause: '5.2.2.3'
    level: shall
    role: swmi
    kind: behaviour
    summary: The COLR information travels with the basic call's connect signalling.
  - id: CI-5.3.2.1.2-1
    clause: '5.3.2.1.2'
    level: shall
    role: both
    kind: coding
    summary: INFORM4 holds an optional connected address and an optional external number, where length 0 means unknown (table 15).
  # Stated as fact, with no modal verb, so a breach only warns.
  - id: CI-5.3.2.1.2-2
    clause: '5.3.2.1.2'
    level: should
    role: swmi
    kind: behaviour
    summary: A caller with COLP always gets INFORM4, in D-CONNECT or a later D-INFO.
  - id: CI-5.3.2.2.1-1
    clause: '5.3.2.2.1'
    level: shall
    role: both
    kind: coding
    summary: INFORM4's address type, SSI, extension and external number use the codings of part 9.
  - id: CI-5.3.2.3-1
    clause: '5.3.2.3'
    level: shall
    role: swmi
    kind: behaviour
    summary: Unless COLR is active, the caller's subscription decides whether COLP is invoked.
  - id: CI-5.3.2.3-2
    clause: '5.3.2.3'
    level: shall
    role: swmi
    kind: behaviour
    summary: The connected identity is an SSI and extension for a TETRA user, or the gateway's ITSI and the digits for an external one.
  - id: CI-5.3.2.3-3
    clause: '5.3.2.3'
    level: shall
    role: swmi
    kind: coding
    summary: Between SwMIs, the connected party's restriction is the SS-COLR bit.
  - id: CI-5.3.3.1.1-1
    clause: '5.3.3.1.1'
    level: shall
    role: both
    kind: coding
    summary: INVOKE COLR holds the 2-bit COLR request after the two type elements (table 16).
  - id: CI-5.3.3.1.2-1
    clause: '5.3.3.1.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: INFORM5 is sent only on override, in the Facility of an individual call's D-CONNECT ACKNOWLEDGE, and never to a group.
  - id: CI-5.3.3.1.2-2
    clause: '5.3.3.1.2'
    level: shall
    role: both
    kind: coding
    summary: INFORM5 has no element beyond SS type and PDU type (table 17).
  - id: CI-5.3.3.1.3-1
    clause: '5.3.3.1.3'
    level: shall
    role: both
    kind: coding
    summary: INFORM6 has no element beyond SS type and PDU type (table 18).
  # Stated as fact here, and an option in clause 5.5.2.2, so a breach only warns.
  - id: CI-5.3.3.1.3-2
    clause: '5.3.3.1.3'
    level: should
    role: swmi
    kind: behaviour
    summary: INFORM6 rides in D-CONNECT or a later D-INFO, as does the INFORM4 that it explains.
  - id: CI-5.3.3.1.5-1
    clause: '5.3.3.1.5'
    level: shall
    role: both
    kind: coding
    summary: For COLR too, the connected user's address and external number use the codings of part 9.
  - id: CI-5.3.3.1.6-1
    clause: '5.3.3.1.6'
    level: shall
    role: both
    kind: coding
    summary: The COLR request is 0 for the default, 2 to present and 3 to restrict, with 1 reserved (table 19).
  - id: CI-5.3.3.2-1
    clause: '5.3.3.2'
    level: shall
    role: terminal
    kind: behaviour
    summary: The terminal's COLR request rides in a Facility of U-CONNECT.
  - id: CI-5.3.3.2-2
    clause: '5.3.3.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: In an individual call over ISI, PSS1 CONNECT carries the COLR bit and notification to the originating SwMI.
  - id: CI-5.3.3.2-3
    clause: '5.3.3.2'
    level: shall
    role: both
    kind: behaviour
    summary: An INFORM4 without an address is how the caller learns that the connected identity is restricted.
  - id: CI-5.5.1-1
    clause: '5.5.1'
    level: shall
    role: terminal
    kind: behaviour
    summary: A called terminal answers by basic call alone, with no signalling for COLP.
  - id: CI-5.5.1.1.1-1
    clause: '5.5.1.1.1'
    monitors: [unrestricted-connected-user-is-shown]
    level: shall
    role: swmi
    kind: behaviour
    summary: A caller with COLP gets the connected identity on connection, when it is known and unrestricted.
  - id: CI-5.5.1.1.1-2
    clause: '5.5.1.1.1'
    monitors: [inform4-only-with-colp]
    level: shall
    role: swmi
    kind: behaviour
    summary: A caller without COLP gets neither the connected identity nor any word about it.
  - id: CI-5.5.1.1.1-3
    clause: '5.5.1.1.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: A caller with the override privilege gets a restricted connected identity, and is told that it is due to override.
  - id: CI-5.5.1.1.1-4
    clause: '5.5.1.1.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: When several U-CONNECTs arrive for a call, COLP is carried out for just one.
  - id: CI-5.5.1.1.1-5
    clause: '5.5.1.1.1'
    monitors: [connected-user-shown-is-right]
    level: shall
    role: swmi
    kind: behaviour
    summary: The SwMI itself supplies a TETRA user's connected identity, which needs no screening.
  - id: CI-5.5.1.2-1
    clause: '5.5.1.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: The controlling SwMI carries out COLP for a group call as an originating SwMI does.
  - id: CI-5.5.1.3.1-1
    clause: '5.5.1.3.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: The connected identity is supplied as part of the basic call, even when the connected user has no COLP.
  - id: CI-5.5.1.3.1-2
    clause: '5.5.1.3.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: The connected identity goes to the originating SwMI whether or not it is restricted.
  - id: CI-5.5.1.3.1-3
    clause: '5.5.1.3.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: When the caller overrides, the connected user is told so in D-CONNECT ACKNOWLEDGE.
  - id: CI-5.5.1.3.1-4
    clause: '5.5.1.3.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: The terminating SwMI verifies that an answer holds a connected identity.
    untested: 'Not observable: U-CONNECT has no connected identity element that could be missing.'
  - id: CI-5.5.2.1-1
    clause: '5.5.2.1'
    level: shall
    role: terminal
    kind: behaviour
    summary: To depart from its COLR default for one call, the terminal puts "restricted" or "not restricted" in U-CONNECT.
  - id: CI-5.5.2.2-1
    clause: '5.5.2.2'
    level: shall
    role: swmi
    kind: reference
    summary: Towards a COLR user, the originating SwMI follows the COLP procedure of clause 5.5.1.
  - id: CI-5.5.2.2-2
    clause: '5.5.2.2'
    monitors: [restricted-connected-user-is-withheld]
    level: shall
    role: swmi
    kind: behaviour
    summary: The originating SwMI withholds a connected identity that arrives marked restricted, unless the caller overrides.
  - id: CI-5.5.2.2-3
    clause: '5.5.2.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: On override, the originating SwMI sends INFORM5 towards the connected side.
  - id: CI-5.5.2.3-1
    clause: '5.5.2.3'
    level: shall
    role: swmi
    kind: behaviour
    summary: The controlling SwMI applies a group's COLR as a terminating SwMI does a user's.
  - id: CI-5.5.2.4.1-1
    clause: '5.5.2.4.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: Permanent COLR restricts every call, whatever U-CONNECT asks for.
  - id: CI-5.5.2.4.1-2
    clause: '5.5.2.4.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: In temporary mode, an explicit choice in U-CONNECT decides whether the identity is restricted.
  - id: CI-5.5.2.4.1-3
    clause: '5.5.2.4.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: In temporary mode, a U-CONNECT with no choice gets the subscriber's default.
  - id: CI-5.5.2.4.1-4
    clause: '5.5.2.4.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: The originating side is told of the resulting restriction in the basic call.
  - id: CI-5.5.2.4.1-5
    clause: '5.5.2.4.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: A partial connected identity is reported as not available.
    untested: 'Not observable: U-CONNECT has no connected identity element that could be partial.'
  - id: CI-5.5.2.4.1-6
    clause: '5.5.2.4.1'
    monitors: [connected-user-is-told-of-override]
    level: shall
    role: swmi
    kind: behaviour
    summary: The terminating SwMI tells the connected user when the caller has overridden COLR.
  - id: CI-5.5.2.4.1-7
    clause: '5.5.2.4.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: On override, INFORM6 is carried to the caller as well; clause 5.5.2.2 makes this an option.
  - id: CI-5.5.2.4.1-8
    clause: '5.5.2.4.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: A COLR PDU tells the originating SwMI of a user's restriction in this call.
    untested: 'Text not at hand: table 24 has no such PDU. The restriction crosses the ISI in the basic call (CI-5.5.2.4.1-4).'
  - id: CI-5.5.3.1-1
    clause: '5.5.3.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: An external connected number that comes with no restriction is presented to a caller with COLP.
  - id: CI-5.5.3.1-2
    clause: '5.5.3.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: A connected number in another numbering plan is either dropped or passed on with its external number parameters.
    untested: "Not observable: only the external network's own signalling gives the connected number's plan."
  - id: CI-5.5.3.1-3
    clause: '5.5.3.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: The external digits and screening go to the originating SwMI whether or not they are restricted.
  - id: CI-5.5.3.1-4
    clause: '5.5.3.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: Screening is the external network's value, or "not available" or "unknown" for a missing or wrong number.
  - id: CI-5.5.3.1-5
    clause: '5.5.3.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: When the external side gives no connected number, the caller is told that none is available.
  - id: CI-5.5.3.2-1
    clause: '5.5.3.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: The gateway SwMI treats a restriction from the external network as COLR invoked by the connected user.
  - id: CI-5.5.3.2-2
    clause: '5.5.3.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: For a restricted external party, the caller gets the gateway's ITSI and the restriction notice, but no digits or screening.
  - id: CI-5.5.3.2-3
    clause: '5.5.3.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: With no external number and no restriction, the caller is told "not available", with no notification indicator.
  - id: CI-5.6.1-1
    clause: '5.6.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: COLR prevails over COLP unless the caller can override, and the caller is told of the restriction.
  - id: CI-5.6.2.1-1
    clause: '5.6.2.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: When the connected user talks first and TPI INFORM in D-CONNECT names that user, no COLP PDU goes with it.
    untested: 'Pointer: it concerns the INFORM PDU of SS-TPI (EN 300 392-12-3), a service outside this suite.'
  - id: CI-5.6.2.2-1
    clause: '5.6.2.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: The other parties are given neither the identity nor the name of a talker who has invoked COLR.
  - id: CI-5.6.2.2-2
    clause: '5.6.2.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: TPI reports that such a talker is restricted.
    untested: 'Pointer: it concerns the INFORM PDU of SS-TPI (EN 300 392-12-3), a service outside this suite.'
  - id: CI-5.6.3.1-1
    clause: '5.6.3.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: After unconditional forwarding, COLP shows the user who finally answered, and no one before.
  - id: CI-5.6.3.1-2
    clause: '5.6.3.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: A caller who is notified of diversions with numbers learns each diverted-to identity through call forwarding.
    untested: 'Pointer: those notifications belong to SS-CF (EN 300 392-12-4).'
  - id: CI-5.6.3.2-1
    clause: '5.6.3.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: A diverted-to user with COLR is hidden from a caller who cannot override.
  - id: CI-5.6.3.2-2
    clause: '5.6.3.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: A notice of diversion does not reveal a diverted-to user with temporary COLR before the answer.
    untested: 'Pointer: notices of diversion belong to SS-CF (EN 300 392-12-4).'
  - id: CI-5.6.3.2-3
    clause: '5.6.3.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: A caller with override learns a restricted diverted-to identity by COLP, and only on answer.
  - id: CI-5.6.4-1
    clause: '5.6.4'
    level: shall
    role: swmi
    kind: behaviour
    summary: In an outgoing call that needs authorization, COLR does not hide the other party from the dispatcher.
  - id: CI-5.6.4-2
    clause: '5.6.4'
    level: shall
    role: swmi
    kind: behaviour
    summary: COLR still holds in an incoming call that the dispatcher has authorized.
  - id: CI-5.6.5-1
    clause: '5.6.5'
    level: shall
    role: swmi
    kind: behaviour
    summary: A discreet listener is given the monitored user's identity despite any restriction.
    untested: 'Text not at hand: invoking Discreet Listening needs ETS 300 392-12-20.'
  - id: CI-5.6.6-1
    clause: '5.6.6'
    level: shall
    role: swmi
    kind: behaviour
    summary: A dispatcher who starts ambience listening is not shown to the user listened to.
    untested: 'Text not at hand: invoking Ambience Listening needs EN 300 392-12-21.'
  - id: CI-5.6.6-2
    clause: '5.6.6'
    level: shall
    role: swmi
    kind: behaviour
    summary: A user who asks to be listened to is shown to the listener despite CLIR.
    untested: 'Text not at hand: invoking Ambience Listening needs EN 300 392-12-21.'
  - id: CI-5.6.7.1.1-1
    clause: '5.6.7.1.1'
    level: shall
    role: swmi
    kind: reference
    summary: On migration, COLP's status and the response to it are coded as ANF-ISIMM prescribes.
    untested: 'Pointer: the coding is in clause 34 of EN 300 392-3-5.'
  - id: CI-5.6.7.1.2-1
    clause: '5.6.7.1.2'
    level: shall
    role: swmi
    kind: coding
    summary: The COLP migration profile holds SS type, provision and the override privilege (table 20).
    untested: 'Text not at hand: migration profiles travel only in ANF-ISIMM (EN 300 392-3-5).'
  - id: CI-5.6.7.1.3-1
    clause: '5.6.7.1.3'
    level: shall
    role: swmi
    kind: coding
    summary: The COLP profile response holds SS type, provision and support for override (table 21).
    untested: 'Text not at hand: migration profiles travel only in ANF-ISIMM (EN 300 392-3-5).'
  - id: CI-5.6.8.1-1
    clause: '5.6.8.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: The home SwMI tells the visited SwMI whether a migrating user has COLP.
    untested: 'Text not at hand: migration profiles travel only in ANF-ISIMM (EN 300 392-3-5).'
  - id: CI-5.6.8.1-2
    clause: '5.6.8.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: The visited SwMI answers whether it supports COLP.
    untested: 'Text not at hand: migration profiles travel only in ANF-ISIMM (EN 300 392-3-5).'
  - id: CI-5.6.8.2.1-1
    clause: '5.6.8.2.1'
    level: shall
    role: swmi
    kind: reference
    summary: On migration, COLR's status and the response to it are coded as ANF-ISIMM prescribes.
    untested: 'Pointer: the coding is in clause 34 of EN 300 392-3-5.'
  - id: CI-5.6.8.2.2-1
    clause: '5.6.8.2.2'
    level: shall
    role: swmi
    kind: coding
    summary: The COLR migration profile holds SS type, the mode and the default (table 22).
    untested: 'Text not at hand: migration profiles travel only in ANF-ISIMM (EN 300 392-3-5).'
  - id: CI-5.6.8.2.3-1
    clause: '5.6.8.2.3'
    level: shall
    role: swmi
    kind: coding
    summary: The COLR profile response holds SS type, the mode and the default (table 23).
    untested: 'Text not at hand: migration profiles travel only in ANF-ISIMM (EN 300 392-3-5).'
  - id: CI-5.6.8.3-1
    clause: '5.6.8.3'
    level: shall
    role: swmi
    kind: behaviour
    summary: The home SwMI tells the visited SwMI a migrating user's COLR mode.
    untested: 'Text not at hand: migration profiles travel only in ANF-ISIMM (EN 300 392-3-5).'
  - id: CI-5.6.8.3-2
    clause: '5.6.8.3'
    level: shall
    role: swmi
    kind: behaviour
    summary: The visited SwMI answers whether it supports COLR.
    untested: 'Text not at hand: migration profiles travel only in ANF-ISIMM (EN 300 392-3-5).'
  - id: CI-5.7-1
    clause: '5.7'
    level: shall
    role: both
    kind: behaviour
    summary: COLP and COLR have no timer, so a late answer changes nothing in them.
  - id: CI-6.2-1
    clause: '6.2'
    level: shall
    role: both
    kind: coding
    summary: The CI PDUs have the types 5 to 12 of table 24.
  - id: CI-A.1-1
    clause: 'A.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: For external callers only, the gateway SwMI sends the number's plan, type and screening over ISI with the set-up.
    untested: "Not observable: it takes a call into the SwMI's own gateway, whose far side no link of the harness reaches."
  - id: CI-A.1-2
    clause: 'A.1'
    level: shall
    role: both
    kind: coding
    summary: EXTERNAL NUMBER PARAMETERS CLIP holds numbering plan, type of number and screening, four bits each (table A.1).
    untested: "Not observable: it takes a call into the SwMI's own gateway, whose far side no link of the harness reaches."
  - id: CI-A.1-3
    clause: 'A.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: The gateway gives the called user an identity that reaches the external caller when dialled.
    untested: "Not observable: it takes a call into the SwMI's own gateway, whose far side no link of the harness reaches."
  - id: CI-A.1-4
    clause: 'A.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: In a group call, an external number's plan, type and screening cross the ISI as ANF-ISIGC codes them.
  - id: CI-A.2-1
    clause: 'A.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: The gateway SwMI sends an external connected number's plan, type and screening with CONNECT.
  - id: CI-A.2-2
    clause: 'A.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: EXTERNAL NUMBER PARAMETERS COLP is never sent in a group call or between two TETRA users.
  - id: CI-A.2-3
    clause: 'A.2'
    level: shall
    role: both
    kind: coding
    summary: EXTERNAL NUMBER PARAMETERS COLP holds numbering plan, type of number and screening, four bits each (table A.2).
  - id: CI-A.3.1-1
    clause: 'A.3.1'
    level: shall
    role: both
    kind: coding
    summary: Numbering plan is 0 to 3 for unknown, TETRA, E.164 and X.121 (table A.3).
  - id: CI-A.3.2-1
    clause: 'A.3.2'
    level: shall
    role: both
    kind: coding
    summary: Type of number is 0 to 4 for unknown, local, national, international and TETRA (table A.4).
  - id: CI-A.3.3-1
    clause: 'A.3.3'
    level: shall
    role: both
    kind: coding
    summary: Screening is 0 to 4 for none, network provided, verified, unscreened and not available (table A.5).
