# yaml-language-server: $schema=vectors.schema.json
version: 1
origin: >-
  Model-written, not captured from equipment: worked out apart from the codec, from the tables of
  EN 300 392-12-6 V1.2.1 clause 6. They use the default of each unconfirmed coding.
vectors:
  - { id: cad-accept-smallest, as: ss, pdu: CAD ACCEPT, kind: smallest,
      bits: "000110 01111 00000000000001 0" }
  - { id: cad-accept-fullest, as: ss, pdu: CAD ACCEPT, kind: fullest,
      bits: "000110 01111 01001001100111 0" }
  - { id: cad-accept-boundary, as: ss, pdu: CAD ACCEPT, kind: boundary,
      bits: "000110 01111 11111111111111 0" }
  - { id: cad-accepted-smallest, as: ss, pdu: CAD ACCEPTED, kind: smallest,
      bits: "000110 10000 0" }
  - { id: cad-accepted-fullest, as: ss, pdu: CAD ACCEPTED, kind: fullest,
      bits: "000110 10000 1 1 0001 00000001000 10100101 1 0010 00000000011 110 0" }
  - { id: cad-accepted-boundary, as: ss, pdu: CAD ACCEPTED, kind: boundary,
      bits: "000110 10000 1 1 1111 00000000001 1 0" }
  - { id: cad-activate-smallest, as: ss, pdu: CAD ACTIVATE, kind: smallest,
      bits: "000110 00101 0001 01 000000000000011111010001 0" }
  - { id: cad-activate-fullest, as: ss, pdu: CAD ACTIVATE, kind: fullest,
      bits: "000110 00101 0011 01 000000000000011111010001 10 000000000000011111010010 111000010110011100001111 10 000000000000011111010011 010000011000001111101001 1 1 0010 01 000000000000101110111001 10 000000000000101110111010 111000010110011100001111 0" }
  - { id: cad-activate-boundary, as: ss, pdu: CAD ACTIVATE, kind: boundary,
      bits: "000110 00101 1111 01 111111111111111111110000 01 111111111111111111111111 1 1 0000 0" }
  - { id: cad-activate-ack-smallest, as: ss, pdu: CAD ACTIVATE ACK, kind: smallest,
      bits: "000110 00110 0001 01 000000000000011111010001 0 1 0" }
  - { id: cad-activate-ack-fullest, as: ss, pdu: CAD ACTIVATE ACK, kind: fullest,
      bits: "000110 00110 0011 01 000000000000011111010001 10 000000000000011111010010 111000010110011100001111 10 000000000000011111010011 010000011000001111101001 1 101 0 0000011 0" }
  - { id: cad-activate-ack-boundary, as: ss, pdu: CAD ACTIVATE ACK, kind: boundary,
      bits: "000110 00110 1111 01 111111111111111111110000 01 111111111111111111111111 1 1000000000000001 0 1000000 0" }
  - { id: cad-cancel-smallest, as: ss, pdu: CAD CANCEL, kind: smallest,
      bits: "000110 10001 00000000000001 0" }
  - { id: cad-cancel-fullest, as: ss, pdu: CAD CANCEL, kind: fullest,
      bits: "000110 10001 01001001100111 0" }
  - { id: cad-cancel-boundary, as: ss, pdu: CAD CANCEL, kind: boundary,
      bits: "000110 10001 11111111111111 0" }
  - { id: cad-deactivate-smallest, as: ss, pdu: CAD DEACTIVATE, kind: smallest,
      bits: "000110 00111 0001 01 000000000000011111010001 0" }
  - { id: cad-deactivate-fullest, as: ss, pdu: CAD DEACTIVATE, kind: fullest,
      bits: "000110 00111 0011 01 000000000000011111010001 10 000000000000011111010010 111000010110011100001111 10 000000000000011111010011 010000011000001111101001 0" }
  - { id: cad-deactivate-boundary, as: ss, pdu: CAD DEACTIVATE, kind: boundary,
      bits: "000110 00111 1111 01 111111111111111111110000 01 111111111111111111111111 0" }
  - { id: cad-deactivate-ack-smallest, as: ss, pdu: CAD DEACTIVATE ACK, kind: smallest,
      bits: "000110 01000 0001 01 000000000000011111010001 0 1 0" }
  - { id: cad-deactivate-ack-fullest, as: ss, pdu: CAD DEACTIVATE ACK, kind: fullest,
      bits: "000110 01000 0011 01 000000000000011111010001 10 000000000000011111010010 111000010110011100001111 10 000000000000011111010011 010000011000001111101001 1 101 0 0000011 0" }
  - { id: cad-deactivate-ack-boundary, as: ss, pdu: CAD DEACTIVATE ACK, kind: boundary,
      bits: "000110 01000 1111 01 111111111111111111110000 01 111111111111111111111111 1 1000000000000001 0 1000000 0" }
  - { id: cad-define-smallest, as: ss, pdu: CAD DEFINE, kind: smallest,
      bits: "000110 01001 0001 01 000000000000011111010001 0000 0 0 00 00 0" }
  - { id: cad-define-fullest, as: ss, pdu: CAD DEFINE, kind: fullest,
      bits: "000110 01001 0011 01 000000000000011111010001 10 000000000000011111010010 111000010110011100001111 10 000000000000011111010011 010000011000001111101001 0011 1 0 01 10 1 1 0010 01 000000000000101110111001 10 000000000000101110111010 111000010110011100001111 1 1111 01 000000000000111110100000 01 000000000001000000000011 1 0011 10 000000000001001110001001 010000011000001111101001 11 100 00100 0000000001000100 11 001 1 0010 0001 1110 0" }
  - { id: cad-define-boundary, as: ss, pdu: CAD DEFINE, kind: boundary,
      bits: "000110 01001 1111 01 111111111111111111110000 01 111111111111111111111111 0100 1 1 11 11 1 1 0000 0 0 1 1110 0001 0010 0011 0100 0101 0110 0111 1000 1001 1010 1011 1100 1101 1110 0" }
  - { id: cad-define-ack-smallest, as: ss, pdu: CAD DEFINE ACK, kind: smallest,
      bits: "000110 01010 0001 01 000000000000011111010001 0 1 0" }
  - { id: cad-define-ack-fullest, as: ss, pdu: CAD DEFINE ACK, kind: fullest,
      bits: "000110 01010 0011 01 000000000000011111010001 10 000000000000011111010010 111000010110011100001111 10 000000000000011111010011 010000011000001111101001 1 101 0 000011 0" }
  - { id: cad-define-ack-boundary, as: ss, pdu: CAD DEFINE ACK, kind: boundary,
      bits: "000110 01010 1111 01 111111111111111111110000 01 111111111111111111111111 1 1000000000000001 0 100000 0" }
  - { id: cad-divert-smallest, as: ss, pdu: CAD DIVERT, kind: smallest,
      bits: "000110 10010 00000000000001 0" }
  - { id: cad-divert-fullest, as: ss, pdu: CAD DIVERT, kind: fullest,
      bits: "000110 10010 01001001100111 0" }
  - { id: cad-divert-boundary, as: ss, pdu: CAD DIVERT, kind: boundary,
      bits: "000110 10010 11111111111111 0" }
  - { id: cad-diverted-smallest, as: ss, pdu: CAD DIVERTED, kind: smallest,
      bits: "000110 10011 00000 0" }
  - { id: cad-diverted-fullest, as: ss, pdu: CAD DIVERTED, kind: fullest,
      bits: "000110 10011 01010 1 1 10 000000000000101110111001 111000010110011100001111 0" }
  - { id: cad-diverted-boundary, as: ss, pdu: CAD DIVERTED, kind: boundary,
      bits: "000110 10011 01111 1 1 01 111111111111111111111111 0" }
  - { id: cad-intercepted-smallest, as: ss, pdu: CAD INTERCEPTED, kind: smallest,
      bits: "000110 01101 00000 0" }
  - { id: cad-intercepted-fullest, as: ss, pdu: CAD INTERCEPTED, kind: fullest,
      bits: "000110 01101 01010 1 1 10 000000000000101110111001 111000010110011100001111 0" }
  - { id: cad-intercepted-boundary, as: ss, pdu: CAD INTERCEPTED, kind: boundary,
      bits: "000110 01101 01111 1 1 01 111111111111111111111111 0" }
  - { id: cad-interrogate-smallest, as: ss, pdu: CAD INTERROGATE, kind: smallest,
      bits: "000110 01011 01 000000000000011111010001 0" }
  - { id: cad-interrogate-fullest, as: ss, pdu: CAD INTERROGATE, kind: fullest,
      bits: "000110 01011 10 000000000000011111010001 111000010110011100001111 0" }
  - { id: cad-interrogate-boundary, as: ss, pdu: CAD INTERROGATE, kind: boundary,
      bits: "000110 01011 10 111111111111111111111111 111111111111111111111111 0" }
  - { id: cad-interrogate-ack-smallest, as: ss, pdu: CAD INTERROGATE ACK, kind: smallest,
      bits: "000110 01100 0001 01 000000000000011111010001 0 0 001 0" }
  - { id: cad-interrogate-ack-fullest, as: ss, pdu: CAD INTERROGATE ACK, kind: fullest,
      bits: "000110 01100 0011 01 000000000000011111010001 10 000000000000011111010010 111000010110011100001111 10 000000000000011111010011 010000011000001111101001 1 101 1 1 0 01 10 1 1 0010 01 000000000000101110111001 10 000000000000101110111010 111000010110011100001111 1 1111 01 000000000000111110100000 01 000000000001000000000011 1 0011 10 000000000001001110001001 010000011000001111101001 11 100 00100 0000000001000100 11 001 1 0010 0001 1110 0" }
  - { id: cad-interrogate-ack-boundary, as: ss, pdu: CAD INTERROGATE ACK, kind: boundary,
      bits: "000110 01100 1111 01 111111111111111111110000 01 111111111111111111111111 1 1000000000000001 1 1 1 11 11 1 1 0000 0 0 1 1110 0001 0010 0011 0100 0101 0110 0111 1000 1001 1010 1011 1100 1101 1110 0" }
  - { id: cad-reject-smallest, as: ss, pdu: CAD REJECT, kind: smallest,
      bits: "000110 10100 00000000000001 00000 0" }
  - { id: cad-reject-fullest, as: ss, pdu: CAD REJECT, kind: fullest,
      bits: "000110 10100 01001001100111 01010 0" }
  - { id: cad-reject-boundary, as: ss, pdu: CAD REJECT, kind: boundary,
      bits: "000110 10100 11111111111111 01111 0" }
  - { id: cad-rejected-smallest, as: ss, pdu: CAD REJECTED, kind: smallest,
      bits: "000110 10101 00000 0" }
  - { id: cad-rejected-fullest, as: ss, pdu: CAD REJECTED, kind: fullest,
      bits: "000110 10101 01010 1 1 10 000000000000101110111001 111000010110011100001111 0" }
  - { id: cad-rejected-boundary, as: ss, pdu: CAD REJECTED, kind: boundary,
      bits: "000110 10101 01111 1 1 01 111111111111111111111111 0" }
  - { id: cad-request-smallest, as: ss, pdu: CAD REQUEST, kind: smallest,
      bits: "000110 01110 00000000000001 00000 000 0" }
  - { id: cad-request-fullest, as: ss, pdu: CAD REQUEST, kind: fullest,
      bits: "000110 01110 01001001100111 01010 001 1 1 10 000000000000011111010001 111000010110011100001111 1 00111 0100100100110000000100100011 1 01 000000000000011111010010 1 00011 000100010010 1 010000011000001111101001 1 00000011 1 11001000 1 01 1 10 0" }
  - { id: cad-request-boundary, as: ss, pdu: CAD REQUEST, kind: boundary,
      bits: "000110 01110 11111111111111 01111 111 1 0 0 0 0 0 0 0 0 1 11 0" }
  - { id: cad-profile-smallest, as: cad-profile, pdu: CAD PROFILE, kind: smallest,
      bits: "01 000000000000011111010001 0 0 00 00 0" }
  - { id: cad-profile-fullest, as: cad-profile, pdu: CAD PROFILE, kind: fullest,
      bits: "10 000000000000011111010001 111000010110011100001111 1 0 01 10 1 1 0010 01 000000000000101110111001 10 000000000000101110111010 111000010110011100001111 1 1111 01 000000000000111110100000 01 000000000001000000000011 1 0011 10 000000000001001110001001 010000011000001111101001 11 100 00100 0000000001000100 11 001 1 0010 0001 1110" }
  - { id: cad-profile-boundary, as: cad-profile, pdu: CAD PROFILE, kind: boundary,
      bits: "10 111111111111111111111111 111111111111111111111111 1 1 11 11 1 1 0000 0 0 1 1110 0001 0010 0011 0100 0101 0110 0111 1000 1001 1010 1011 1100 1101 1110" }
  - { id: cad-restricted-basic-service-smallest, as: restricted-basic-service, pdu: RESTRICTED BASIC SERVICE, kind: smallest,
      bits: "00" }
  - { id: cad-restricted-basic-service-fullest, as: restricted-basic-service, pdu: RESTRICTED BASIC SERVICE, kind: fullest,
      bits: "01" }
  - { id: cad-restricted-basic-service-boundary, as: restricted-basic-service, pdu: RESTRICTED BASIC SERVICE, kind: boundary,
      bits: "11" }
  - { id: cad-restricted-parties-smallest, as: restricted-parties, pdu: RESTRICTED PARTIES, kind: smallest,
      bits: "00" }
  - { id: cad-restricted-parties-fullest, as: restricted-parties, pdu: RESTRICTED PARTIES, kind: fullest,
      bits: "10" }
  - { id: cad-restricted-parties-boundary, as: restricted-parties, pdu: RESTRICTED PARTIES, kind: boundary,
      bits: "11" }
  - { id: cad-deactivate-14-users, as: ss, pdu: CAD DEACTIVATE, kind: boundary,
      bits: "000110 00111 1110 01 000000000000011111010001 01 000000000000011111010010 01 000000000000011111010011 01 000000000000011111010100 01 000000000000011111010101 01 000000000000011111010110 01 000000000000011111010111 01 000000000000011111011000 01 000000000000011111011001 01 000000000000011111011010 01 000000000000011111011011 01 000000000000011111011100 01 000000000000011111011101 01 000000000000011111011110 0" }
  - { id: cad-activate-no-user, as: ss, pdu: CAD ACTIVATE, kind: boundary, flags: [Range type for restricted user],
      bits: "000110 00101 0000 0" }
  - { id: cad-activate-ack-empty-mask, as: ss, pdu: CAD ACTIVATE ACK, kind: boundary, flags: [Multiple user mask],
      bits: "000110 00110 0010 01 000000000000011111010001 01 000000000000011111010010 1 00 1 0" }
  - { id: cad-define-reserved-change, as: ss, pdu: CAD DEFINE, kind: boundary, flags: [Type of restriction change],
      bits: "000110 01001 0001 01 000000000000011111010001 0101 0 0 00 00 0" }
  - { id: cad-intercepted-reserved-cause, as: ss, pdu: CAD INTERCEPTED, kind: boundary, flags: [Interception cause],
      bits: "000110 01101 10000 0" }
  - { id: cad-interrogate-ack-refused-with-areas, as: ss, pdu: CAD INTERROGATE ACK, kind: boundary, flags: [CAD INTERROGATE ACK],
      bits: "000110 01100 0001 01 000000000000011111010001 0 0 001 1 0 0 0 1 0001 0001 0" }
  - { id: cad-other-ss-pdu-reserved-type, as: ss, pdu: OTHER SS PDU, kind: boundary, flags: [OTHER SS PDU],
      bits: "000110 10110 0" }
  - { id: cad-accept-cut, as: ss, pdu: CAD ACCEPT, kind: invalid, error: { element: SS-CAD intercepting SwMI call identifier, offset: 11 },
      bits: "000110 01111 0100100110011" }
  - { id: cad-accepted-no-o-bit, as: ss, pdu: CAD ACCEPTED, kind: invalid, error: { element: O-bit, offset: 11 },
      bits: "000110 10000" }
  - { id: cad-accepted-left-over, as: ss, pdu: CAD ACCEPTED, kind: invalid, error: { element: end of PDU, offset: 12 },
      bits: "000110 10000 0 0" }
  - { id: cad-activate-one-user-short, as: ss, pdu: CAD ACTIVATE, kind: invalid, error: { element: Restricted user address type, offset: 41 },
      bits: "000110 00101 0010 01 000000000000011111010001 0" }
  - { id: cad-activate-ack-no-reason, as: ss, pdu: CAD ACTIVATE ACK, kind: invalid, error: { element: Activation failure reason, offset: 43 },
      bits: "000110 00110 0001 01 000000000000011111010001 0 0 0" }
  - { id: cad-activate-ack-short-mask, as: ss, pdu: CAD ACTIVATE ACK, kind: invalid, error: { element: Multiple user mask, offset: 68 },
      bits: "000110 00110 1111 01 000000000000011111010001 01 000000000000011111100000 1 1111 1 0" }
  - { id: cad-define-ack-mask-of-a-reversed-range, as: ss, pdu: CAD DEFINE ACK, kind: invalid, error: { element: Multiple user mask, offset: 68 },
      bits: "000110 01010 1111 01 000000000000011111010010 01 000000000000011111010001 1 11 1 0" }
  - { id: cad-intercepted-no-m-bit, as: ss, pdu: CAD INTERCEPTED, kind: invalid, error: { element: M-bit, offset: 44 },
      bits: "000110 01101 00001 1 1 01 000000000000101110111001" }
  - { id: cad-reject-no-cause, as: ss, pdu: CAD REJECT, kind: invalid, error: { element: Rejection cause, offset: 25 },
      bits: "000110 10100 01001001100111 0" }
  - { id: cad-request-empty-options, as: ss, pdu: CAD REQUEST, kind: invalid, error: { element: O-bit, offset: 33 },
      bits: "000110 01110 01001001100111 00001 000 1 0 0 0 0 0 0 0 0 0 0" }
