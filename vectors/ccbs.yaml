# yaml-language-server: $schema=vectors.schema.json
version: 1
origin: >-
  Model-written, not captured from equipment: worked out apart from the codec, from the tables of
  EN 300 392-12-13 V1.2.0 (final draft), up to table 28. PDU types, element values and the PDUs from REQUEST on are the
  defaults of unconfirmed codings, which follow XPro Ltd's PDU generators.
vectors:
  - { id: ccbs-call-information-release-smallest, as: ss, pdu: CCBS CALL-INFORMATION-RELEASE, kind: smallest,
      bits: "001101 11000 00000000000001 0" }
  - { id: ccbs-call-information-release-fullest, as: ss, pdu: CCBS CALL-INFORMATION-RELEASE, kind: fullest,
      bits: "001101 11000 01001001100111 0" }
  - { id: ccbs-call-information-release-boundary, as: ss, pdu: CCBS CALL-INFORMATION-RELEASE, kind: boundary,
      bits: "001101 11000 11111111111111 0" }
  - { id: ccbs-call-information-retention-smallest, as: ss, pdu: CCBS CALL-INFORMATION-RETENTION, kind: smallest,
      bits: "001101 00101 00000000000001 0000 0000 00 00000000 000000000000011111010010 111000010110011100001111 0" }
  - { id: ccbs-call-information-retention-fullest, as: ss, pdu: CCBS CALL-INFORMATION-RETENTION, kind: fullest,
      bits: "001101 00101 01001001100111 0011 1010 10 00110001 000000000000011111010010 010000011000001111101001 0" }
  - { id: ccbs-call-information-retention-boundary, as: ss, pdu: CCBS CALL-INFORMATION-RETENTION, kind: boundary,
      bits: "001101 00101 11111111111111 1111 1111 11 11111111 111111111111111111111111 111111111111111111111111 0" }
  - { id: ccbs-cancel-smallest, as: ss, pdu: CCBS CANCEL, kind: smallest,
      bits: "001101 00110 001 0" }
  - { id: ccbs-cancel-fullest, as: ss, pdu: CCBS CANCEL, kind: fullest,
      bits: "001101 00110 110 0" }
  - { id: ccbs-cancel-boundary, as: ss, pdu: CCBS CANCEL, kind: boundary,
      bits: "001101 00110 111 0" }
  - { id: ccbs-cancel-ack-smallest, as: ss, pdu: CCBS CANCEL ACK, kind: smallest,
      bits: "001101 01101 001 0 0" }
  - { id: ccbs-cancel-ack-fullest, as: ss, pdu: CCBS CANCEL ACK, kind: fullest,
      bits: "001101 01101 110 1 00110 0" }
  - { id: ccbs-cancel-ack-boundary, as: ss, pdu: CCBS CANCEL ACK, kind: boundary,
      bits: "001101 01101 111 1 11001 0" }
  - { id: ccbs-cancellation-smallest, as: ss, pdu: CCBS CANCELLATION, kind: smallest,
      bits: "001101 10110 001 000000000000011111010001 111000010110011100001111 000000000000011111010010 111000010110011100001111 000 0" }
  - { id: ccbs-cancellation-fullest, as: ss, pdu: CCBS CANCELLATION, kind: fullest,
      bits: "001101 10110 011 000000000000011111010001 010000011000001111101001 000000000000011111010010 010000011000001111101001 011 0" }
  - { id: ccbs-cancellation-boundary, as: ss, pdu: CCBS CANCELLATION, kind: boundary,
      bits: "001101 10110 111 111111111111111111111111 111111111111111111111111 111111111111111111111111 111111111111111111111111 111 0" }
  - { id: ccbs-cancelled-smallest, as: ss, pdu: CCBS CANCELLED, kind: smallest,
      bits: "001101 10001 001 000 0" }
  - { id: ccbs-cancelled-fullest, as: ss, pdu: CCBS CANCELLED, kind: fullest,
      bits: "001101 10001 011 001 0" }
  - { id: ccbs-cancelled-boundary, as: ss, pdu: CCBS CANCELLED, kind: boundary,
      bits: "001101 10001 101 111 0" }
  - { id: ccbs-ccbsi-smallest, as: ss, pdu: CCBS CCBSI, kind: smallest,
      bits: "001101 10111 001 0" }
  - { id: ccbs-ccbsi-fullest, as: ss, pdu: CCBS CCBSI, kind: fullest,
      bits: "001101 10111 011 0" }
  - { id: ccbs-ccbsi-boundary, as: ss, pdu: CCBS CCBSI, kind: boundary,
      bits: "001101 10111 101 0" }
  - { id: ccbs-failed-smallest, as: ss, pdu: CCBS FAILED, kind: smallest,
      bits: "001101 10010 001 000 0 0" }
  - { id: ccbs-failed-fullest, as: ss, pdu: CCBS FAILED, kind: fullest,
      bits: "001101 10010 011 001 1 0" }
  - { id: ccbs-failed-boundary, as: ss, pdu: CCBS FAILED, kind: boundary,
      bits: "001101 10010 101 101 1 0" }
  - { id: ccbs-free-notification-smallest, as: ss, pdu: CCBS FREE-NOTIFICATION, kind: smallest,
      bits: "001101 10011 001 000000000000011111010001 111000010110011100001111 000000000000011111010010 111000010110011100001111 0" }
  - { id: ccbs-free-notification-fullest, as: ss, pdu: CCBS FREE-NOTIFICATION, kind: fullest,
      bits: "001101 10011 011 000000000000011111010001 010000011000001111101001 000000000000011111010010 010000011000001111101001 0" }
  - { id: ccbs-free-notification-boundary, as: ss, pdu: CCBS FREE-NOTIFICATION, kind: boundary,
      bits: "001101 10011 101 111111111111111111111111 111111111111111111111111 111111111111111111111111 111111111111111111111111 0" }
  - { id: ccbs-list-smallest, as: ss, pdu: CCBS LIST, kind: smallest,
      bits: "001101 00111 00 0" }
  - { id: ccbs-list-fullest, as: ss, pdu: CCBS LIST, kind: fullest,
      bits: "001101 00111 01 0" }
  - { id: ccbs-list-boundary, as: ss, pdu: CCBS LIST, kind: boundary,
      bits: "001101 00111 10 0" }
  - { id: ccbs-list-ack-smallest, as: ss, pdu: CCBS LIST ACK, kind: smallest,
      bits: "001101 01110 0 000 01 0" }
  - { id: ccbs-list-ack-fullest, as: ss, pdu: CCBS LIST ACK, kind: fullest,
      bits: "001101 01110 0 101 10 001 000000000000011111010001 010000011000001111101001 010 000000000000011111010010 010000011000001111101001 011 000000000000011111010011 010000011000001111101001 100 000000000000011111010100 010000011000001111101001 101 000000000000011111010101 010000011000001111101001 0" }
  - { id: ccbs-list-ack-boundary, as: ss, pdu: CCBS LIST ACK, kind: boundary,
      bits: "001101 01110 0 101 00 101 0" }
  - { id: ccbs-monitor-smallest, as: ss, pdu: CCBS MONITOR, kind: smallest,
      bits: "001101 01000 001 000000000000011111010001 111000010110011100001111 000000000000011111010010 111000010110011100001111 0000 00000000 01 0" }
  - { id: ccbs-monitor-fullest, as: ss, pdu: CCBS MONITOR, kind: fullest,
      bits: "001101 01000 011 000000000000011111010001 010000011000001111101001 000000000000011111010010 010000011000001111101001 1010 00110001 01 0" }
  - { id: ccbs-monitor-boundary, as: ss, pdu: CCBS MONITOR, kind: boundary,
      bits: "001101 01000 101 111111111111111111111111 111111111111111111111111 111111111111111111111111 111111111111111111111111 1111 11111111 10 0" }
  - { id: ccbs-monitor-ack-smallest, as: ss, pdu: CCBS MONITOR ACK, kind: smallest,
      bits: "001101 01111 001 000000000000011111010001 111000010110011100001111 000000000000011111010010 111000010110011100001111 0 0000 00000000 0000 01 0" }
  - { id: ccbs-monitor-ack-fullest, as: ss, pdu: CCBS MONITOR ACK, kind: fullest,
      bits: "001101 01111 011 000000000000011111010001 010000011000001111101001 000000000000011111010010 010000011000001111101001 1 00110 1010 00110001 0011 01 0" }
  - { id: ccbs-monitor-ack-boundary, as: ss, pdu: CCBS MONITOR ACK, kind: boundary,
      bits: "001101 01111 101 111111111111111111111111 111111111111111111111111 111111111111111111111111 111111111111111111111111 1 11001 1111 11111111 1111 10 0" }
  - { id: ccbs-recall-smallest, as: ss, pdu: CCBS RECALL, kind: smallest,
      bits: "001101 01001 001 0" }
  - { id: ccbs-recall-fullest, as: ss, pdu: CCBS RECALL, kind: fullest,
      bits: "001101 01001 011 0" }
  - { id: ccbs-recall-boundary, as: ss, pdu: CCBS RECALL, kind: boundary,
      bits: "001101 01001 101 0" }
  - { id: ccbs-request-smallest, as: ss, pdu: CCBS REQUEST, kind: smallest,
      bits: "001101 01011 00000000000001 0" }
  - { id: ccbs-request-fullest, as: ss, pdu: CCBS REQUEST, kind: fullest,
      bits: "001101 01011 01001001100111 0" }
  - { id: ccbs-request-boundary, as: ss, pdu: CCBS REQUEST, kind: boundary,
      bits: "001101 01011 11111111111111 0" }
  - { id: ccbs-request-ack-smallest, as: ss, pdu: CCBS REQUEST ACK, kind: smallest,
      bits: "001101 10000 00000000000001 001 0000 00000000 0 00000 01 000000000000011111010010 0" }
  - { id: ccbs-request-ack-fullest, as: ss, pdu: CCBS REQUEST ACK, kind: fullest,
      bits: "001101 10000 01001001100111 000 1010 00110001 1 00110 10 000000000000011111010010 010000011000001111101001 0" }
  - { id: ccbs-request-ack-boundary, as: ss, pdu: CCBS REQUEST ACK, kind: boundary,
      bits: "001101 10000 11111111111111 101 1111 11111111 1 11001 10 111111111111111111111111 111111111111111111111111 0" }
  - { id: ccbs-user-b-free-smallest, as: ss, pdu: CCBS USER-B-FREE, kind: smallest,
      bits: "001101 10101 001 0" }
  - { id: ccbs-user-b-free-fullest, as: ss, pdu: CCBS USER-B-FREE, kind: fullest,
      bits: "001101 10101 011 0" }
  - { id: ccbs-user-b-free-boundary, as: ss, pdu: CCBS USER-B-FREE, kind: boundary,
      bits: "001101 10101 101 0" }
  - { id: ccbs-resume-completion-smallest, as: ss, pdu: CCBS RESUME-COMPLETION, kind: smallest,
      bits: "001101 01100 001 000000000000011111010001 111000010110011100001111 000000000000011111010010 111000010110011100001111 0" }
  - { id: ccbs-resume-completion-fullest, as: ss, pdu: CCBS RESUME-COMPLETION, kind: fullest,
      bits: "001101 01100 011 000000000000011111010001 010000011000001111101001 000000000000011111010010 010000011000001111101001 0" }
  - { id: ccbs-resume-completion-boundary, as: ss, pdu: CCBS RESUME-COMPLETION, kind: boundary,
      bits: "001101 01100 101 111111111111111111111111 111111111111111111111111 111111111111111111111111 111111111111111111111111 0" }
  - { id: ccbs-suspend-completion-smallest, as: ss, pdu: CCBS SUSPEND-COMPLETION, kind: smallest,
      bits: "001101 10100 001 000000000000011111010001 111000010110011100001111 000000000000011111010010 111000010110011100001111 0" }
  - { id: ccbs-suspend-completion-fullest, as: ss, pdu: CCBS SUSPEND-COMPLETION, kind: fullest,
      bits: "001101 10100 011 000000000000011111010001 010000011000001111101001 000000000000011111010010 010000011000001111101001 0" }
  - { id: ccbs-suspend-completion-boundary, as: ss, pdu: CCBS SUSPEND-COMPLETION, kind: boundary,
      bits: "001101 10100 101 111111111111111111111111 111111111111111111111111 111111111111111111111111 111111111111111111111111 0" }
  - { id: ccbs-list-ack-rejected, as: ss, pdu: CCBS LIST ACK, kind: boundary,
      bits: "001101 01110 1 11001 0" }
  - { id: ccbs-list-ack-identifiers, as: ss, pdu: CCBS LIST ACK, kind: boundary,
      bits: "001101 01110 0 010 01 001 100 0" }
  - { id: ccbs-cancel-cut, as: ss, pdu: CCBS CANCEL, kind: invalid, error: { element: CCBSI, offset: 11 },
      bits: "001101 00110 01" }
  - { id: ccbs-cancel-ack-no-cause, as: ss, pdu: CCBS CANCEL ACK, kind: invalid, error: { element: Reject cause, offset: 15 },
      bits: "001101 01101 001 1 0" }
  - { id: ccbs-list-ack-one-entry-short, as: ss, pdu: CCBS LIST ACK, kind: invalid, error: { element: CCBSI, offset: 20 },
      bits: "001101 01110 0 010 01 001 0" }
  - { id: ccbs-recall-no-o-bit, as: ss, pdu: CCBS RECALL, kind: invalid, error: { element: O-bit, offset: 14 },
      bits: "001101 01001 001" }
