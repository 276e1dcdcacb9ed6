# yaml-language-server: $schema=vectors.schema.json
version: 1
origin: >-
  Model-written, not captured from equipment: worked out apart from the codec, from the layouts of the unconfirmed coding
  isi.individualCall. They show no conformance to EN 300 392-3-12. A PDU known by type alone has two filler bits for contents.
vectors:
  - { id: isiic-setup-smallest, as: isiic, pdu: ISIIC-SETUP, kind: smallest,
      bits: "010000 00000000 111000010110011100001111 0 000 00000 000 0000 0 0 00100000 00 0000 000000000000011111010010 010000011000001111101001 00000 00 000000000000011111010001 111000010110011100001111 00000 0 0 0" }
  - { id: isiic-setup-fullest, as: isiic, pdu: ISIIC-SETUP, kind: fullest,
      bits: "010000 00000011 111000010110011100001111 1 010000011000001111101001 001 00010 110 0100 1 1 00000000 000 01 1010 111111111111111111100000 010000011000001111101001 00011 000100010010 01 111111111111111111100000 111000010110011100001111 01000 11000100100110100011000010110001 1 0001 001 11 1 000000000000000001001101 000000000000000001001110 1 1 1 00000001 1 001000 0" }
  - { id: isiic-setup-boundary, as: isiic, pdu: ISIIC-SETUP, kind: boundary,
      bits: "010000 11111111 111111111111111111111111 0 011 11111 111 1110 1 1 11100011 10 1111 111111111111111111111111 111111111111111111111111 00000 10 111111111111111111111111 111111111111111111111111 11000 110000000001001000110100010101100111100010011010101100000001001000110100010101100111100010010000 0 1001 100 10 0 1 0" }
  - { id: isiic-call-proceeding-smallest, as: isiic, pdu: ISIIC-CALL PROCEEDING, kind: smallest,
      bits: "000001 110 1 0" }
  - { id: isiic-call-proceeding-fullest, as: isiic, pdu: ISIIC-CALL PROCEEDING, kind: fullest,
      bits: "000001 010 0 1 1 0001 1 00000000 1 000 1 000001 0" }
  - { id: isiic-alerting-smallest, as: isiic, pdu: ISIIC-ALERTING, kind: smallest,
      bits: "000000 000 1 0 0" }
  - { id: isiic-alerting-fullest, as: isiic, pdu: ISIIC-ALERTING, kind: fullest,
      bits: "000000 110 0 1 1 1 1000 1 00000000 1 000 1 001001 0" }
  - { id: isiic-progress-smallest, as: isiic, pdu: ISIIC-PROGRESS, kind: smallest,
      bits: "001101 000 1 0 0" }
  - { id: isiic-progress-fullest, as: isiic, pdu: ISIIC-PROGRESS, kind: fullest,
      bits: "001101 011 1 1 1 1 0010 1 00000000 1 000 1 000001 0" }
  - { id: isiic-connect-smallest, as: isiic, pdu: ISIIC-CONNECT, kind: smallest,
      bits: "000101 010000011000001111101001 0 0000 1 0 0 00 00 0 00 000000000000011111010010 010000011000001111101001 00000 0 0" }
  - { id: isiic-connect-fullest, as: isiic, pdu: ISIIC-CONNECT, kind: fullest,
      bits: "000101 010000011000001111101001 1 0100 1 1 1 01 01 1 01 111111111111111111100000 010000011000001111101001 00101 00000011000000011011 0 0001 010 01 1 000000000000000001001101 1 1 1100 1 00000000 1 000 1 001000 0" }
  - { id: isiic-connect-acknowledge-smallest, as: isiic, pdu: ISIIC-CONNECT ACKNOWLEDGE, kind: smallest,
      bits: "000110 0001 11 1 0" }
  - { id: isiic-connect-acknowledge-fullest, as: isiic, pdu: ISIIC-CONNECT ACKNOWLEDGE, kind: fullest,
      bits: "000110 0100 00 0 1 1 001001 0" }
  - { id: isiic-disconnect-smallest, as: isiic, pdu: ISIIC-DISCONNECT, kind: smallest,
      bits: "000111 010001 0" }
  - { id: isiic-disconnect-fullest, as: isiic, pdu: ISIIC-DISCONNECT, kind: fullest,
      bits: "000111 100011 1 1 000011 0" }
  - { id: isiic-through-connect, as: isiic, pdu: ISIIC-THROUGH CONNECT, kind: smallest,
      bits: "010100 00" }
  - { id: isiic-call-proceeding-boundary, as: isiic, pdu: ISIIC-CALL PROCEEDING, kind: boundary,
      bits: "000001 111 1 1 1 1010 1 11111111 0 1 011011 0" }
  - { id: isiic-alerting-boundary, as: isiic, pdu: ISIIC-ALERTING, kind: boundary,
      bits: "000000 111 1 1 1 1 1010 1 11111111 0 1 011011 0" }
  - { id: isiic-progress-boundary, as: isiic, pdu: ISIIC-PROGRESS, kind: boundary,
      bits: "001101 111 1 1 1 1 1010 1 11111111 0 1 011011 0" }
  - { id: isiic-connect-boundary, as: isiic, pdu: ISIIC-CONNECT, kind: boundary,
      bits: "000101 111111111111111111111111 1 1110 1 1 1 10 10 1 10 111111111111111111111111 111111111111111111111111 11000 110010011001100110011001100110011001100110011001100110011001100110011001100110011001100110011001 1 1001 100 11 1 111111111111111111111111 1 1 1111 0 0 1 011011 0" }
  - { id: isiic-connect-acknowledge-boundary, as: isiic, pdu: ISIIC-CONNECT ACKNOWLEDGE, kind: boundary,
      bits: "000110 1110 11 1 1 1 011011 0" }
  - { id: isiic-disconnect-boundary, as: isiic, pdu: ISIIC-DISCONNECT, kind: boundary,
      bits: "000111 100110 1 1 011011 0" }
  - { id: isiic-call-restore-prepare, as: isiic, pdu: ISIIC-CALL RESTORE PREPARE, kind: smallest,
      bits: "000010 00" }
  - { id: isiic-call-restore-prepared, as: isiic, pdu: ISIIC-CALL RESTORE PREPARED, kind: smallest,
      bits: "000011 00" }
  - { id: isiic-call-restoration, as: isiic, pdu: ISIIC-CALL RESTORATION, kind: smallest,
      bits: "000100 00" }
  - { id: isiic-end-call-restore-prepare, as: isiic, pdu: ISIIC-END CALL RESTORE PREPARE, kind: smallest,
      bits: "001000 00" }
  - { id: isiic-forward-switch, as: isiic, pdu: ISIIC-FORWARD SWITCH, kind: smallest,
      bits: "001001 00" }
  - { id: isiic-info-demand, as: isiic, pdu: ISIIC-INFO DEMAND, kind: smallest,
      bits: "001010 00" }
  - { id: isiic-info-reply, as: isiic, pdu: ISIIC-INFO REPLY, kind: smallest,
      bits: "001011 00" }
  - { id: isiic-path-call-restore-prepare, as: isiic, pdu: ISIIC-PATH CALL RESTORE PREPARE, kind: smallest,
      bits: "001100 00" }
  - { id: isiic-redirect, as: isiic, pdu: ISIIC-REDIRECT, kind: smallest,
      bits: "001110 00" }
  - { id: isiic-setup-prolongation, as: isiic, pdu: ISIIC-SETUP PROLONGATION, kind: smallest,
      bits: "010001 00" }
  - { id: isiic-simultaneous-migration, as: isiic, pdu: ISIIC-SIMULTANEOUS MIGRATION, kind: smallest,
      bits: "010010 00" }
  - { id: isiic-through-alerting, as: isiic, pdu: ISIIC-THROUGH ALERTING, kind: smallest,
      bits: "010011 00" }
  - { id: isiic-tx-ceased-in-originating-swmi, as: isiic, pdu: ISIIC-TX CEASED IN ORIGINATING SWMI, kind: smallest,
      bits: "010101 00" }
  - { id: isiic-tx-continue-in-originating-swmi, as: isiic, pdu: ISIIC-TX CONTINUE IN ORIGINATING SWMI, kind: smallest,
      bits: "010110 00" }
  - { id: isiic-tx-demand, as: isiic, pdu: ISIIC-TX DEMAND, kind: smallest,
      bits: "010111 00" }
  - { id: isiic-tx-granted, as: isiic, pdu: ISIIC-TX GRANTED, kind: smallest,
      bits: "011000 00" }
  - { id: isiic-tx-interrupt, as: isiic, pdu: ISIIC-TX INTERRUPT, kind: smallest,
      bits: "011001 00" }
  - { id: isiic-tx-wait, as: isiic, pdu: ISIIC-TX WAIT, kind: smallest,
      bits: "011010 00" }
  - { id: isiic-queuing, as: isiic, pdu: ISIIC-QUEUING, kind: smallest,
      bits: "011011 00" }
  - { id: isiic-resource, as: isiic, pdu: ISIIC-RESOURCE, kind: smallest,
      bits: "011100 00" }
  - { id: isiic-tx-ceased-in-terminating-swmi, as: isiic, pdu: ISIIC-TX CEASED IN TERMINATING SWMI, kind: smallest,
      bits: "011101 00" }
  - { id: isiic-tx-continue-in-terminating-swmi, as: isiic, pdu: ISIIC-TX CONTINUE IN TERMINATING SWMI, kind: smallest,
      bits: "011110 00" }
  - { id: isiic-resource-response, as: isiic, pdu: ISIIC-RESOURCE RESPONSE, kind: smallest,
      bits: "011111 00" }
  - { id: isiic-disconnect-no-cause, as: isiic, pdu: ISIIC-DISCONNECT, kind: invalid,
      bits: "000111 010", error: { element: Disconnect cause, offset: 6 } }
  - { id: isiic-connect-no-party, as: isiic, pdu: ISIIC-CONNECT, kind: invalid,
      bits: "000101 111111111111111111111111 0 0000 1 0 0 00 00 0 0", error: { element: Connected party presentation indicator, offset: 43 } }
