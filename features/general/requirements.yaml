standard: '392-9'
title: General requirements for supplementary services
version: TS 100 392-9 V1.6.1
requirements:
  - id: GEN-3.3-1
    clause: '3.3'
    level: should
    role: both
    kind: reference
    summary: Every service numbers its functional entities alike, such as FE1 for the served user and FE2 for the SwMI.
    untested: 'Not observable: it is a drafting rule for the service standards.'
  - id: GEN-5.1-1
    clause: '5.1'
    level: shall
    role: terminal
    kind: coding
    summary: A primitive is named TNSS, then the service, the function and the primitive type.
    untested: "Not observable: it is a naming rule for documents, and no interface carries a primitive's name."
  # Stated as fact, with no modal verb, so a breach only warns.
  - id: GEN-5.2-1
    clause: '5.2'
    level: should
    role: terminal
    kind: behaviour
    summary: A received notification indicator reaches the user as a NOTIFICATION indication with the same value.
  - id: GEN-6-1
    clause: '6'
    level: shall
    role: swmi
    kind: behaviour
    summary: Activated services are invoked in table 1's order, so CAD comes before barring and incoming barring before forwarding.
  - id: GEN-7.2.1-1
    clause: '7.2.1'
    level: shall
    role: both
    kind: coding
    summary: Facility is a type 3 element with identifier 3, coded by annex E of the air interface, and holds one SS PDU.
  - id: GEN-7.2.1-2
    clause: '7.2.1'
    level: shall
    role: both
    kind: coding
    summary: An uplink Facility holds two routeing bits, an MNI only for routeing 3, then the SS PDU (table 2).
  - id: GEN-7.2.1-3
    clause: '7.2.1'
    level: shall
    role: both
    kind: coding
    summary: A downlink Facility holds the SS PDU alone, without routeing or MNI.
  - id: GEN-7.2.2-1
    clause: '7.2.2'
    level: shall
    role: both
    kind: coding
    summary: The notification indicator takes the 6-bit values of table 3.
  - id: GEN-7.3-1
    clause: '7.3'
    level: shall
    role: both
    kind: coding
    summary: U-FACILITY holds routeing, an MNI for routeing 3, a count, each SS PDU behind its length, then one O-bit (table 4).
  - id: GEN-7.3-2
    clause: '7.3'
    level: shall
    role: terminal
    kind: behaviour
    summary: By default, low, high and emergency access priority give U-FACILITY the PDU priority 1, 4 and 7.
    untested: 'Not observable: PDU priority is a parameter of the layers below CMCE and is in none of its PDUs.'
  - id: GEN-7.3-3
    clause: '7.3'
    level: shall
    role: both
    kind: coding
    summary: D-FACILITY is laid out like U-FACILITY, less the routeing and the MNI.
  - id: GEN-8.0-1
    clause: '8.0'
    monitors: [ss-pdus-decode]
    level: shall
    role: both
    kind: coding
    summary: SS PDUs open with SS type and PDU type, and follow annex E's rules for O-, P- and M-bits and element types 1 to 4.
  - id: GEN-8.1-1
    clause: '8.1'
    level: shall
    role: both
    kind: coding
    summary: SS type takes the 6-bit values of table 5, among them 1 for CI, 6 for CAD and 13 for CCBS.
  - id: GEN-8.2-1
    clause: '8.2'
    level: shall
    role: both
    kind: coding
    summary: A 5-bit PDU type follows SS type, with 0 to 2 for the rejects, 3 and 4 reserved and the rest per service (table 6).
  - id: GEN-8.2-2
    clause: '8.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: A SwMI answers a PDU of a service that it lacks with PDU type 0 and the sender's SS type.
  - id: GEN-8.2-3
    clause: '8.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: A SwMI answers an action that it lacks, in a service that it has, with PDU type 1 and both types of the request.
  - id: GEN-8.2-4
    clause: '8.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: When a terminal's SS PDU cannot be delivered over ISI, its SwMI answers with PDU type 2 and the sender's SS type.
  - id: GEN-8.2-5
    clause: '8.2'
    level: shall
    role: both
    kind: coding
    summary: ACTION NOT SUPPORTED holds SS type, PDU type 1 and the 5-bit type of the refused PDU (table 7).
  - id: GEN-8.2-6
    clause: '8.2'
    level: should
    role: terminal
    kind: behaviour
    summary: A terminal answers an individually addressed PDU of a service that it lacks with PDU type 0.
  - id: GEN-8.2-7
    clause: '8.2'
    level: should
    role: terminal
    kind: behaviour
    summary: A terminal leaves unanswered a group addressed PDU of a service that it lacks.
  - id: GEN-8.2-8
    clause: '8.2'
    level: should
    role: terminal
    kind: behaviour
    summary: A terminal answers an individually addressed action that it lacks with PDU type 1 and the refused PDU's type.
  - id: GEN-8.2-9
    clause: '8.2'
    level: should
    role: terminal
    kind: behaviour
    summary: A terminal leaves unanswered a group addressed action that it lacks.
  - id: GEN-8.2-10
    clause: '8.2'
    level: should
    role: terminal
    kind: behaviour
    summary: An unsupported service or action, however addressed, does not stop the terminal's call or call set-up.
  - id: GEN-8.2-11
    clause: '8.2'
    level: shall
    role: terminal
    kind: reference
    summary: Answering an unsupported action becomes mandatory for a terminal where the service's own standard says so.
    untested: "Pointer: the duty arises only from a service's stage 3 text, and the CI, CAD and CCBS texts at hand impose none."
  - id: GEN-8.3.1-1
    clause: '8.3.1'
    level: shall
    role: both
    kind: coding
    summary: Range type is 0 for nothing, 1 to 14 for a list of that length, or 15 for a lower then an upper bound (table 8).
  - id: GEN-8.3.1-2
    clause: '8.3.1'
    level: shall
    role: both
    kind: coding
    summary: Each repetition of a set keeps its elements in the order of the PDU's table.
  - id: GEN-8.3.1-3
    clause: '8.3.1'
    level: should
    role: both
    kind: reference
    summary: A PDU table marks all the members of a repeated set with one note.
    untested: 'Not observable: it is a drafting rule for the service standards.'
  - id: GEN-8.3.2-1
    clause: '8.3.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: A list or range with mixed outcomes is answered with one PDU for each outcome.
  - id: GEN-8.3.2-2
    clause: '8.3.2'
    level: should
    role: swmi
    kind: behaviour
    summary: When all of a list or range has one outcome, the answer repeats the request's range type and identities.
  - id: GEN-8.3.2-3
    clause: '8.3.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: A SwMI that cannot handle lists or ranges echoes them in a negative answer, with the reason "range not supported".
  - id: GEN-8.3.2-4
    clause: '8.3.2'
    level: shall
    role: both
    kind: coding
    summary: A mask has one bit for each member of the list or range, set where the answer applies; all zeros is reserved (table 9).
  - id: GEN-8.3.2-5
    clause: '8.3.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: An answer with a mask also carries its result and the list or range that is masked, either the request's or a subset.
  - id: GEN-8.3.2-6
    clause: '8.3.2'
    level: shall
    role: both
    kind: reference
    summary: No answer PDU is defined with repeatable results alongside a range or a mask.
    untested: 'Not observable: it is a drafting rule for the service standards.'
  - id: GEN-8.3.3-1
    clause: '8.3.3'
    level: shall
    role: both
    kind: coding
    summary: A "number of XX" element is followed by exactly that many elements, and by none for 0 (table 10).
  - id: GEN-8.3.3-2
    clause: '8.3.3'
    level: shall
    role: both
    kind: reference
    summary: Answers to a "number of XX" list are exempt from the rules of clause 8.3.2.
    untested: 'Not observable: it lifts obligations, so no behaviour can break it.'
  - id: GEN-8.4.0-1
    clause: '8.4.0'
    level: shall
    role: both
    kind: reference
    summary: A service that the common codings do not suit defines its own.
    untested: 'Not observable: it is a drafting rule for the service standards.'
  - id: GEN-8.4.1-1
    clause: '8.4.1'
    level: shall
    role: both
    kind: coding
    summary: An identity is a 2-bit address type, then a short number, an SSI, or an SSI and extension (tables 11 to 14).
  - id: GEN-8.4.1-2
    clause: '8.4.1'
    level: should
    role: both
    kind: behaviour
    summary: A short number goes in an SS PDU only when the addressee can resolve it.
    untested: 'Text not at hand: what an entity can resolve is set by SS-SNA (ETS 300 392-12-7).'
  - id: GEN-8.4.1-3
    clause: '8.4.1'
    level: shall
    role: both
    kind: behaviour
    summary: On the air, an SSI without extension belongs to the network where the terminal is registered.
  - id: GEN-8.4.1-4
    clause: '8.4.1'
    level: should
    role: both
    kind: behaviour
    summary: An SS PDU that is known to cross the ISI names users by full TSI.
  - id: GEN-8.4.1-5
    clause: '8.4.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: An SSI without extension, in an SS PDU that came over ISI, belongs to the addressed SwMI's network.
  - id: GEN-8.4.1-6
    clause: '8.4.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: An answer to a terminal that is registered in another SwMI names users by full TSI.
  - id: GEN-8.4.1-7
    clause: '8.4.1'
    level: shall
    role: swmi
    kind: reference
    summary: A predefined gateway SSI in a short number definition is exempt from the rule for bare SSIs.
    untested: 'Pointer: it concerns only the definition procedure of SS-SNA (ETS 300 392-12-7).'
  - id: GEN-8.4.1-8
    clause: '8.4.1'
    level: should
    role: both
    kind: reference
    summary: A service standard names its identity and address type elements after the party concerned.
    untested: 'Not observable: it is a drafting rule for the service standards.'
  - id: GEN-8.4.2-1
    clause: '8.4.2'
    level: shall
    role: both
    kind: coding
    summary: A character string is a 7-bit coding scheme, a length in bits and the characters in reading order (table 15).
    untested: 'Not observable: no PDU of CI, CAD or CCBS holds a character string.'
  - id: GEN-8.4.2-2
    clause: '8.4.2'
    level: shall
    role: both
    kind: coding
    summary: A mnemonic name is a 7-bit coding scheme, an 8-bit length in bits and at most 15 characters (table 17).
    untested: 'Not observable: no PDU of CI, CAD or CCBS holds a mnemonic name.'
  - id: GEN-8.4.2-3
    clause: '8.4.2'
    level: shall
    role: both
    kind: coding
    summary: UTF-16 text is counted in 16-bit units, so a surrogate pair counts as two.
    untested: 'Not observable: no PDU of CI, CAD or CCBS holds a character string.'
  - id: GEN-8.4.2-4
    clause: '8.4.2'
    level: shall
    role: both
    kind: reference
    summary: A service standard fixes the width of each string's length element.
    untested: 'Not observable: it is a drafting rule for the service standards.'
  - id: GEN-8.4.2-5
    clause: '8.4.2'
    level: should
    role: both
    kind: reference
    summary: A service standard names each string after its use.
    untested: 'Not observable: it is a drafting rule for the service standards.'
  - id: GEN-8.4.3-1
    clause: '8.4.3'
    level: shall
    role: both
    kind: coding
    summary: An external number is a 5-bit digit count, 0 for none and 24 at most, then that many digits (tables 19 and 20).
  - id: GEN-8.4.3-2
    clause: '8.4.3'
    level: shall
    role: both
    kind: coding
    summary: Digits take four bits each, in dialling order, with 10, 11 and 12 for star, hash and plus.
  - id: GEN-8.4.3-3
    clause: '8.4.3'
    level: shall
    role: swmi
    kind: coding
    summary: External number parameters are numbering plan, type of number and screening, in 4, 3 and 2 bits (table 21).
  - id: GEN-8.4.3-4
    clause: '8.4.3'
    level: should
    role: both
    kind: reference
    summary: A service standard names each digit count after its use.
    untested: 'Not observable: it is a drafting rule for the service standards.'
  - id: GEN-8.4.4-1
    clause: '8.4.4'
    level: shall
    role: both
    kind: coding
    summary: An external restriction is a 3-bit number type, with a digit count and digits only for types 3 to 6 (table 22).
  - id: GEN-8.4.5-1
    clause: '8.4.5'
    level: shall
    role: both
    kind: coding
    summary: The answer to an activation, definition or interrogation has a result bit, 1 for success and 0 for failure.
  - id: GEN-8.4.5-2
    clause: '8.4.5'
    level: shall
    role: both
    kind: coding
    summary: Unless a service has its own, the reason after a negative result takes the values of table 23.
  - id: GEN-9.1-1
    clause: '9.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: An SS PDU routed to the local SwMI, or tied to a call within it, is handled there and stays off the ISI.
  - id: GEN-9.1-2
    clause: '9.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: An SS PDU routed to another network's MNI goes to that SwMI by ANF-ISISS, with the terminal given as its source.
  - id: GEN-9.1-3
    clause: '9.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: An SS PDU routed to the sender's home goes to the SwMI whose MNI is in the sender's ITSI.
  - id: GEN-9.1-4
    clause: '9.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: A Facility routed to another SwMI of an inter-system call goes there as a call related ANF-ISISS PDU.
  - id: GEN-9.2.1-1
    clause: '9.2.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: An SS PDU for a subscriber who is at home is delivered locally.
  - id: GEN-9.2.1-2
    clause: '9.2.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: An SS PDU for a subscriber who has migrated goes by ANF-ISISS to the visited SwMI, addressed to that terminal.
  - id: GEN-9.2.1-3
    clause: '9.2.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: An SS PDU for a visitor who is known to be registered here is delivered locally.
  - id: GEN-9.2.1-4
    clause: '9.2.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: An SS PDU for any other foreign subscriber goes by ANF-ISISS towards that user's home, addressed to that terminal.
  - id: GEN-9.2.2-1
    clause: '9.2.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: A group's home SwMI delivers a group addressed SS PDU to the members that it serves itself.
    untested: 'Not observable: no procedure of CI, CAD or CCBS obliges a SwMI to originate an SS PDU for a group.'
  - id: GEN-9.2.2-2
    clause: '9.2.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: A group's home SwMI passes a group addressed SS PDU by ANF-ISISS to each SwMI in the call or with the group attached.
    untested: 'Not observable: no procedure of CI, CAD or CCBS obliges a SwMI to originate an SS PDU for a group.'
  - id: GEN-9.2.3-1
    clause: '9.2.3'
    level: shall
    role: swmi
    kind: behaviour
    summary: A call related SS PDU from the ISI for a terminal is delivered in a Facility of the call PDU then due, or of D-INFO.
  - id: GEN-9.2.3-2
    clause: '9.2.3'
    level: shall
    role: swmi
    kind: behaviour
    summary: A call unrelated SS PDU from the ISI for a terminal or group is delivered in D-FACILITY, stripped of the ISI address.
  - id: GEN-10.2-1
    clause: '10.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: ANF-ISISS carries the SS PDUs that it is given, all of them and unchanged (table 25).
  - id: GEN-10.3.1-1
    clause: '10.3.1'
    level: shall
    role: swmi
    kind: coding
    summary: Between SwMIs, SS PDUs travel in the tetraMessage of tetraIsiMessage, with anfIsiss as source and destination entity.
  - id: GEN-10.3.1-2
    clause: '10.3.1'
    level: shall
    role: swmi
    kind: coding
    summary: A call related ANF-ISISS PDU has one routeing bit (SwMI or its terminals) and one or more SS PDUs with lengths (table 26).
  - id: GEN-10.3.1-3
    clause: '10.3.1'
    level: shall
    role: swmi
    kind: coding
    summary: A call unrelated ANF-ISISS PDU has 3-bit routeing, the addresses that this calls for and one or more SS PDUs (table 27).
  # Stated as fact, with no modal verb, so a breach only warns.
  - id: GEN-10.3.1-4
    clause: '10.3.1'
    level: should
    role: swmi
    kind: behaviour
    summary: A SwMI completes a bare SSI in an ANF-ISISS source or destination address with its own MNI.
  - id: GEN-10.3.2-1
    clause: '10.3.2'
    level: should
    role: swmi
    kind: behaviour
    summary: SS PDUs for different terminals go in separate ANF-ISISS PDUs.
  - id: GEN-11.1.0-1
    clause: '11.1.0'
    level: shall
    role: swmi
    kind: behaviour
    summary: Service information in a basic call element or a notification indicator causes no ANF-ISISS error or reject.
  - id: GEN-11.1.0-2
    clause: '11.1.0'
    level: shall
    role: swmi
    kind: behaviour
    summary: A segmentation error is reported in preference to an absent user or an unsupported PDU.
    untested: 'Text not at hand: segmentation of ISI APDUs is defined in TS 100 392-3-9.'
  - id: GEN-11.1.0-3
    clause: '11.1.0'
    level: shall
    role: swmi
    kind: behaviour
    summary: An absent user together with an unsupported PDU is reported as one case; the text points to both b) and a).
  # Worded with "will", as a duty that TS 100 392-3-9 imposes.
  - id: GEN-11.1.0-4
    clause: '11.1.0'
    level: shall
    role: swmi
    kind: behaviour
    summary: An SS PDU for a user or group that is absent or unreachable (case a) is answered by an invoke with a rejection.
  - id: GEN-11.1.1.1-1
    clause: '11.1.1.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: After case a) outside a call, the source SwMI chooses what to do.
    untested: 'Not observable: every reaction conforms.'
  - id: GEN-11.1.1.2-1
    clause: '11.1.1.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: A call related SS PDU for an unreachable terminal is rejected by an invoke, in the release if the call is cleared.
  - id: GEN-11.1.1.2-2
    clause: '11.1.1.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: If the call goes on after case a), the source SwMI chooses what to do.
    untested: 'Not observable: every reaction conforms.'
  # Worded with "will", as a duty that TS 100 392-3-9 imposes.
  - id: GEN-11.1.2-1
    clause: '11.1.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: Unsupported SS PDUs (case b) get the error requestNotSupported, which says for each whether service or action is lacking.
  - id: GEN-11.1.2-2
    clause: '11.1.2'
    level: should
    role: swmi
    kind: behaviour
    summary: A SwMI without Ambience Listening returns requestNotSupported for it in the message that clears the call.
  - id: GEN-11.1.2-3
    clause: '11.1.2'
    level: should
    role: swmi
    kind: reference
    summary: The standard of a service that a call cannot do without has the source SwMI clear the call on requestNotSupported.
    untested: 'Not observable: it is a drafting rule for the service standards.'
  - id: GEN-11.1.2-4
    clause: '11.1.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: After requestNotSupported for any other service in a call, the source SwMI chooses what to do.
    untested: 'Not observable: every reaction conforms.'
  - id: GEN-11.1.3.1-1
    clause: '11.1.3.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: An invoke for a sub-entity that the SwMI lacks (case c) is rejected with the invoke problem unrecognizedOperation.
  - id: GEN-11.1.3.1-2
    clause: '11.1.3.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: The source SwMI's ANF-ISISS entity hands a call related reject to service control.
    untested: 'Not observable: both entities are inside the SwMI; clause 11.2.2 covers what the terminal is then told.'
  - id: GEN-11.1.3.1-3
    clause: '11.1.3.1'
    level: should
    role: swmi
    kind: behaviour
    summary: The source SwMI keeps the call when its SS invoke is rejected, unless the other side clears it.
  # Worded with "will", as a duty that TS 100 392-3-9 imposes.
  - id: GEN-11.1.4.1-1
    clause: '11.1.4.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: An SS PDU with an invalid element (case d.2) gets the error invalidInfoElement or unspecified.
  - id: GEN-11.1.4.1-2
    clause: '11.1.4.1'
    level: should
    role: swmi
    kind: behaviour
    summary: After incompleteTetraPdu, invalidInfoElement or unspecified, the source SwMI sends its invoke again.
  # Worded with "will", as a duty of the ISI mediation function.
  - id: GEN-11.1.4.2-1
    clause: '11.1.4.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: An invalid invoke (case d.3) is answered by a reject with the fitting problem value.
  - id: GEN-11.1.4.2-2
    clause: '11.1.4.2'
    level: should
    role: swmi
    kind: behaviour
    summary: The source SwMI sends again an invoke that was rejected as invalid, where it can.
  - id: GEN-11.1.4.2-3
    clause: '11.1.4.2'
    level: shall
    role: swmi
    kind: reference
    summary: The source SwMI clears the call on such a reject where the service's standard equates it with lack of support.
    untested: "Pointer: the duty arises only from a service's stage 3 text, and the CI, CAD and CCBS texts at hand impose none."
  - id: GEN-11.1.4.2-4
    clause: '11.1.4.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: After any other call related case d.3, the source SwMI chooses what to do.
    untested: 'Not observable: every reaction conforms.'
  - id: GEN-11.2.1-1
    clause: '11.2.1'
    monitors: [unsupported-is-rejected]
    level: shall
    role: swmi
    kind: behaviour
    summary: Each SS PDU that a terminal addresses to its own SwMI, and that is unsupported there, gets a reject SS PDU.
  - id: GEN-11.2.1-2
    clause: '11.2.1'
    level: shall
    role: swmi
    kind: behaviour
    summary: A SwMI without Ambience Listening answers its invocation with the reject SS PDU in D-RELEASE.
  - id: GEN-11.2.2-1
    clause: '11.2.2'
    level: shall
    role: swmi
    kind: reference
    summary: Clause 11.2.1 also holds for SS PDUs addressed to the local SwMI when the ISI is involved.
  - id: GEN-11.2.2-2
    clause: '11.2.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: When the far SwMI returns requestNotSupported for the service, the terminal gets PDU type 0.
  - id: GEN-11.2.2-3
    clause: '11.2.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: When the far SwMI has no ANF-ISISS (case c), the terminal gets PDU type 0 for each SS PDU sent.
  - id: GEN-11.2.2-4
    clause: '11.2.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: When the far SwMI returns requestNotSupported for the action, the terminal gets PDU type 1.
  - id: GEN-11.2.2-5
    clause: '11.2.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: The terminal also gets PDU type 0 when the far SwMI lacks a service that its own SwMI invoked for it.
  - id: GEN-11.2.2-6
    clause: '11.2.2'
    level: shall
    role: swmi
    kind: behaviour
    summary: When the far SwMI lacks Ambience Listening, the terminal gets PDU type 0 in D-RELEASE.
  - id: GEN-11.2.2-7
    clause: '11.2.2'
    level: should
    role: swmi
    kind: behaviour
    summary: When an SS PDU is lost over ISI in any other way, the terminal gets PDU type 2 with the original SS type.
  - id: GEN-12.1-1
    clause: '12.1'
    level: shall
    role: terminal
    kind: behaviour
    summary: Activation, definition and interrogation each have a request primitive and an indication of the answer.
  - id: GEN-12.1-2
    clause: '12.1'
    level: should
    role: both
    kind: reference
    summary: The stage 2 standards list those primitives.
    untested: 'Not observable: it is a drafting rule for the service standards.'
  - id: GEN-13.2.1-1
    clause: '13.2.1'
    level: should
    role: swmi
    kind: behaviour
    summary: In class 1, an unauthenticated user is refused the actions for which table 28 needs authentication.
  - id: GEN-13.2.1-2
    clause: '13.2.1'
    level: should
    role: swmi
    kind: behaviour
    summary: In class 1, the lack of encryption is weighed even for an authenticated user.
    untested: 'Not observable: it asks for care, and both granting and refusing conform.'
  - id: GEN-13.2.2-1
    clause: '13.2.2'
    level: should
    role: swmi
    kind: behaviour
    summary: In class 2, an unauthenticated user is refused the actions for which table 28 needs authentication.
  - id: GEN-13.2.2-2
    clause: '13.2.2'
    level: should
    role: swmi
    kind: behaviour
    summary: In class 2, security is no ground to refuse an authenticated user any action of table 28.
  - id: GEN-13.2.3-1
    clause: '13.2.3'
    level: should
    role: swmi
    kind: behaviour
    summary: In class 3, where every user is authenticated, security is no ground to refuse any action of table 28.
  - id: GEN-13.2.4-1
    clause: '13.2.4'
    level: should
    role: swmi
    kind: behaviour
    summary: Service data crosses the ISI only between networks of equal security level.
    untested: 'Not observable: ANF-ISISS carries no security class; it rests on agreement between operators.'
  - id: GEN-13.2.5-1
    clause: '13.2.5'
    level: should
    role: swmi
    kind: behaviour
    summary: Service data inside a SwMI has access control and privacy to match the air interface's security class.
    untested: 'Not observable: storage and transport inside a SwMI are at no standard interface.'
  # Obligations that only the May 1998 draft (prETS 300 392-9) has, under its clause numbers.
  - id: GEN98-8.2-1
    clause: '8.2'
    edition: '1998'
    level: shall
    role: both
    kind: coding
    summary: All three reject PDUs end after the PDU type, so ACTION NOT SUPPORTED does not name the refused PDU.
  - id: GEN98-8.4.1-1
    clause: '8.4.1'
    edition: '1998'
    level: shall
    role: both
    kind: behaviour
    summary: On the air, an SSI without extension belongs to the home network of the sending or addressed terminal or group.
  - id: GEN98-10.3.1-1
    clause: '10.3.1'
    edition: '1998'
    level: shall
    role: swmi
    kind: coding
    summary: A call unrelated ANF-ISISS PDU has 2-bit routeing (SwMI to SwMI, to a terminal, from a terminal) and one address at most (table 24).
  - id: GEN98-10.3.1-2
    clause: '10.3.1'
    edition: '1998'
    level: shall
    role: swmi
    kind: coding
    summary: Each NFE entity is endPINX, or anyTypeOfPINX together with the PISN number of the SwMI meant.
  - id: GEN98-10.3.3-1
    clause: '10.3.3'
    edition: '1998'
    level: shall
    role: swmi
    kind: behaviour
    summary: An ANF-ISISS invoke has no interpretation APDU, unless its call cannot go on without the service.
  - id: GEN98-10.3.3-2
    clause: '10.3.3'
    edition: '1998'
    level: shall
    role: swmi
    kind: behaviour
    summary: A call related invoke for a service that the call cannot do without has the interpretation APDU "clear call".
    untested: "Pointer: the duty arises only from a service's stage 3 text, and the CI, CAD and CCBS texts at hand impose none."
  # Worded with "will", as a duty that ETS 300 392-3-1 imposes.
  - id: GEN98-11.1.1-1
    clause: '11.1.1'
    edition: '1998'
    level: shall
    role: swmi
    kind: behaviour
    summary: An SS PDU for an absent or unreachable user (case a) gets the error itsiNotRegistered or itsiNotReachable.
  # Annex D is informative, so a breach only warns, although its text says "shall".
  - id: GEN98-D.3.1.1-1
    clause: 'D.3.1.1'
    edition: '1998'
    level: should
    role: terminal
    kind: behaviour
    summary: A terminal sends ACTIVATE, DEFINE and INTERROGATE in U-FACILITY, routed to the managed user's home SwMI.
  - id: GEN98-D.3.1.1-2
    clause: 'D.3.1.1'
    edition: '1998'
    level: should
    role: terminal
    kind: behaviour
    summary: A terminal takes the ACK from D-FACILITY and completes any bare SSI in it.
  - id: GEN98-D.3.2.1-1
    clause: 'D.3.2.1'
    edition: '1998'
    level: should
    role: swmi
    kind: behaviour
    summary: The authorized user's SwMI handles a request for its own subscriber and sends the ACK in an individually addressed D-FACILITY.
  - id: GEN98-D.3.2.1-2
    clause: 'D.3.2.1'
    edition: '1998'
    level: should
    role: swmi
    kind: behaviour
    summary: It forwards a request for another network with the requester's identity, endPINX both ways and no interpretation APDU.
  - id: GEN98-D.3.2.1-3
    clause: 'D.3.2.1'
    edition: '1998'
    level: should
    role: swmi
    kind: behaviour
    summary: It passes an ACK from the ISI to the requester in an individually addressed D-FACILITY.
  - id: GEN98-D.3.2.2-1
    clause: 'D.3.2.2'
    edition: '1998'
    level: should
    role: swmi
    kind: behaviour
    summary: It reports a failed management request with a reject SS PDU in an individually addressed D-FACILITY.
  - id: GEN98-D.3.3.1-1
    clause: 'D.3.3.1'
    edition: '1998'
    level: should
    role: swmi
    kind: behaviour
    summary: The home SwMI answers a request from the ISI with an ACK addressed to the requester, endPINX both ways and no interpretation APDU.
  - id: GEN98-D.3.3.2-1
    clause: 'D.3.3.2'
    edition: '1998'
    level: should
    role: swmi
    kind: reference
    summary: The home SwMI treats a management request that it does not support as an ISI exceptional case of clause 11.1.
