# yaml-language-server: $schema=vectors.schema.json
version: 1
origin: >-
  Model-written, not captured from equipment: worked out apart from the codec, from the tables of
  EN 300 392-3-13 V1.2.1 clause 6.3. A PDU known by type alone has two filler bits for contents.
vectors:
  - { id: isigc-originating-setup-smallest, as: isigc, pdu: ISI-ORIGINATING SETUP, kind: smallest,
      bits: "100001 00000000 010000011000001111101001 0 00100100 00 0 0000 000000000001111101000001 111000010110011100001111 0 0 000000000000011111010001 111000010110011100001111 00000 0" }
  - { id: isigc-originating-setup-fullest, as: isigc, pdu: ISI-ORIGINATING SETUP, kind: fullest,
      bits: "100001 00000011 010000011000001111101001 1 010000011000001111101001 000000000001111101000010 00000100 000 01 0 1010 000000000001111101000001 010000011000001111101001 1 0 000000000000011111010001 010000011000001111101001 00111 0100100100110000000100100011 0001 010 01 1 1 00001 1 001001 1 1111 00000001100 00000001 1011 0" }
  - { id: isigc-originating-setup-boundary, as: isigc, pdu: ISI-ORIGINATING SETUP, kind: boundary,
      bits: "100001 11111111 010000011000001111101001 0 11111111 10 1 1111 111111111111111111111111 111111111111111111111111 1 1 111111111111111111111111 111111111111111111111111 11000 110000000001001000110100010101100111100010011010101100000001001000110100010101100111100010010000 1001 100 11 1 0 1 011011 0" }
  - { id: isigc-setup-initiate-smallest, as: isigc, pdu: ISI-SETUP INITIATE, kind: smallest,
      bits: "100010 00000000 111000010110011100001111 0 010000011000001111101001 0000 00100100 00 0000 0 0 000000000001111101000001 111000010110011100001111 0000 0 000000000000011111010001 111000010110011100001111 00000 0 0 0 0000 0001 0" }
  - { id: isigc-setup-initiate-fullest, as: isigc, pdu: ISI-SETUP INITIATE, kind: fullest,
      bits: "100010 00000011 111000010110011100001111 1 000000000001111101000010 010000011000001111101001 010000011000001111101001 0111 00000100 000 01 1010 0 1 000000000001111101000001 010000011000001111101001 0010 00111 0100100100110000000100100011 0001 010 01 00000 1 000000000000011111010001 010000011000001111101001 00111 0100100100110000000100100011 0001 010 01 0 1 0 0010 000000000000011111010010 010000011000001111101001 000000000000011111010011 010000011000001111101001 0101 1 1 001001 1 1111 00000001100 00000001 1011 0" }
  - { id: isigc-setup-initiate-boundary, as: isigc, pdu: ISI-SETUP INITIATE, kind: boundary,
      bits: "100010 11111111 111000010110011100001111 0 010000011000001111101001 1110 11111111 10 1111 1 1 111111111111111111111111 111111111111111111111111 1111 00000 00000 00000 00000 00000 00000 00000 00000 00000 00000 00000 00000 00000 00000 00000 1 111111111111111111111111 111111111111111111111111 11000 110000000001001000110100010101100111100010011010101100000001001000110100010101100111100010010000 1001 100 11 0 1 1 0000 1111 1 1 011011 0" }
  - { id: isigc-setup-acknowledge-smallest, as: isigc, pdu: ISI-SETUP ACKNOWLEDGE, kind: smallest,
      bits: "100011 00100100 0 001 00 1 0" }
  - { id: isigc-setup-acknowledge-fullest, as: isigc, pdu: ISI-SETUP ACKNOWLEDGE, kind: fullest,
      bits: "100011 00000100 1 010 01 0 000 0 1010 1 0 000000000000011111010001 010000011000001111101001 00111 0100100100110000000100100011 0001 010 01 1 1 00001 1 001001 1 1111 00000001100 00000001 1011 0" }
  - { id: isigc-setup-acknowledge-boundary, as: isigc, pdu: ISI-SETUP ACKNOWLEDGE, kind: boundary,
      bits: "100011 11111111 1 110 10 0 1 1111 1 1 111111111111111111111111 111111111111111111111111 11000 110000000001001000110100010101100111100010011010101100000001001000110100010101100111100010010000 1001 100 11 1 0 1 011011 0" }
  - { id: isigc-connect-smallest, as: isigc, pdu: ISI-CONNECT, kind: smallest,
      bits: "100100 0 00 0 0 00 00100100 0000 0 0 0" }
  - { id: isigc-connect-fullest, as: isigc, pdu: ISI-CONNECT, kind: fullest,
      bits: "100100 0 01 0 1 01 00000100 1010 0 1 000000000000011111010001 010000011000001111101001 00111 0100100100110000000100100011 0001 010 01 1 1 1 001001 1 1111 00000001100 00000001 1011 0" }
  - { id: isigc-connect-boundary, as: isigc, pdu: ISI-CONNECT, kind: boundary,
      bits: "100100 1 11 1 1 10 11111111 1111 1 1 111111111111111111111111 111111111111111111111111 11000 110000000001001000110100010101100111100010011010101100000001001000110100010101100111100010010000 1001 100 11 1 1 1 011011 0" }
  - { id: isigc-reject-smallest, as: isigc, pdu: ISI-REJECT, kind: smallest,
      bits: "101010 000000 0" }
  - { id: isigc-reject-fullest, as: isigc, pdu: ISI-REJECT, kind: fullest,
      bits: "101010 110100 1 1 001001 1 1111 00000001100 00000001 1011 0" }
  - { id: isigc-reject-boundary, as: isigc, pdu: ISI-REJECT, kind: boundary,
      bits: "101010 111011 1 1 011011 0" }
  - { id: isigc-disconnect-smallest, as: isigc, pdu: ISI-DISCONNECT, kind: smallest,
      bits: "101011 0 000000 0" }
  - { id: isigc-disconnect-fullest, as: isigc, pdu: ISI-DISCONNECT, kind: fullest,
      bits: "101011 1 110000 1 1 001001 1 1111 00000001100 00000001 1011 0" }
  - { id: isigc-disconnect-boundary, as: isigc, pdu: ISI-DISCONNECT, kind: boundary,
      bits: "101011 1 110101 1 1 011011 0" }
  - { id: isigc-release-smallest, as: isigc, pdu: ISI-RELEASE, kind: smallest,
      bits: "101100 10 0" }
  - { id: isigc-release-fullest, as: isigc, pdu: ISI-RELEASE, kind: fullest,
      bits: "101100 00 001110 1 1 001001 1 1111 00000001100 00000001 1011 0" }
  - { id: isigc-release-boundary, as: isigc, pdu: ISI-RELEASE, kind: boundary,
      bits: "101100 01 110101 1 1 011011 0" }
  - { id: isigc-info-smallest, as: isigc, pdu: ISI-INFO, kind: smallest,
      bits: "100101 00" }
  - { id: isigc-reroute-smallest, as: isigc, pdu: ISI-REROUTE, kind: smallest,
      bits: "100110 00" }
  - { id: isigc-delay-smallest, as: isigc, pdu: ISI-DELAY, kind: smallest,
      bits: "100111 00" }
  - { id: isigc-poll-user-smallest, as: isigc, pdu: ISI-POLL USER, kind: smallest,
      bits: "101000 00" }
  - { id: isigc-poll-response-smallest, as: isigc, pdu: ISI-POLL RESPONSE, kind: smallest,
      bits: "101001 00" }
  - { id: isigc-tx-demand-smallest, as: isigc, pdu: ISI-TX DEMAND, kind: smallest,
      bits: "110000 00" }
  - { id: isigc-tx-granted-smallest, as: isigc, pdu: ISI-TX GRANTED, kind: smallest,
      bits: "110010 00" }
  - { id: isigc-tx-interrupt-smallest, as: isigc, pdu: ISI-TX INTERRUPT, kind: smallest,
      bits: "110011 00" }
  - { id: isigc-tx-ceased-smallest, as: isigc, pdu: ISI-TX CEASED, kind: smallest,
      bits: "110100 00" }
  - { id: isigc-resource-smallest, as: isigc, pdu: ISI-RESOURCE, kind: smallest,
      bits: "110101 00" }
  - { id: isigc-resource-response-smallest, as: isigc, pdu: ISI-RESOURCE RESPONSE, kind: smallest,
      bits: "110110 00" }
  - { id: isigc-tx-wait-smallest, as: isigc, pdu: ISI-TX WAIT, kind: smallest,
      bits: "110111 00" }
  - { id: isigc-tx-continue-smallest, as: isigc, pdu: ISI-TX CONTINUE, kind: smallest,
      bits: "111000 00" }
  - { id: isigc-reject-reserved-cause, as: isigc, pdu: ISI-REJECT, kind: boundary, flags: [Reject cause],
      bits: "101010 110000 0" }
  - { id: isigc-disconnect-reserved-cause, as: isigc, pdu: ISI-DISCONNECT, kind: boundary, flags: [Disconnect cause],
      bits: "101011 0 111011 0" }
  - { id: isigc-setup-acknowledge-reserved-values, as: isigc, pdu: ISI-SETUP ACKNOWLEDGE, kind: boundary, flags: [Call resource time, Security level],
      bits: "100011 00000100 0 111 11 1 0" }
  - { id: isigc-release-padded, as: isigc, pdu: ISI-RELEASE, kind: boundary, note: "Zeros fill the last octet",
      bits: "101100 10 0 0000000" }
  - { id: isigc-anf-isigc-pdu-reserved-type, as: isigc, pdu: ANF-ISIGC PDU, kind: invalid, error: { element: PDU type, offset: 0 },
      bits: "101101 00" }
  - { id: isigc-release-no-cause, as: isigc, pdu: ISI-RELEASE, kind: invalid, error: { element: Disconnect cause, offset: 8 },
      bits: "101100 00 0" }
  - { id: isigc-connect-no-caller, as: isigc, pdu: ISI-CONNECT, kind: invalid, error: { element: Calling party SSI, offset: 27 },
      bits: "100100 0 00 0 0 00 00000100 0000 0 1 0" }
