# yaml-language-server: $schema=vectors.schema.json
version: 1
origin: >-
  Model-written, not captured from equipment: worked out apart from the codec, from the tables of
  TS 100 392-9 V1.6.1 clause 10 and the 1998 draft. They use the default of each unconfirmed coding.
vectors:
  - { id: isiss-smallest, as: isiss, pdu: ANF-ISISS, kind: smallest,
      bits: "000 0001 00000001100 000110 10000 0 0" }
  - { id: isiss-fullest, as: isiss, pdu: ANF-ISISS, kind: fullest,
      bits: "011 10 000000000000011111010010 010000011000001111101001 10 000000000000011111010001 111000010110011100001111 0010 00000011010 000110 01111 01001001100111 0 00000001100 000001 00110 0 0" }
  - { id: isiss-boundary, as: isiss, pdu: ANF-ISISS, kind: boundary,
      bits: "110 10 111111111111111111111111 111111111111111111111111 1111 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 0" }
  - { id: isiss-smallest-1998, as: isiss, pdu: ANF-ISISS, kind: smallest, edition: "1998",
      bits: "00 0001 00000001100 000110 10000 0 0" }
  - { id: isiss-fullest-1998, as: isiss, pdu: ANF-ISISS, kind: fullest, edition: "1998",
      bits: "01 10 000000000000011111010010 010000011000001111101001 0010 00000011010 000110 01111 01001001100111 0 00000001100 000001 00110 0 0" }
  - { id: isiss-boundary-1998, as: isiss, pdu: ANF-ISISS, kind: boundary, edition: "1998",
      bits: "10 10 111111111111111111111111 111111111111111111111111 1111 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 0" }
  - { id: isiss-call-smallest, as: isiss-call, pdu: CALL RELATED ANF-ISISS, kind: smallest,
      bits: "0 0001 00000001100 000110 10000 0 0" }
  - { id: isiss-call-fullest, as: isiss-call, pdu: CALL RELATED ANF-ISISS, kind: fullest,
      bits: "1 0010 00000011010 000110 01111 01001001100111 0 00000001100 000001 00110 0 0" }
  - { id: isiss-call-boundary, as: isiss-call, pdu: CALL RELATED ANF-ISISS, kind: boundary,
      bits: "1 1111 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 0" }
  - { id: isiss-routeing-001, as: isiss, pdu: ANF-ISISS, kind: boundary,
      bits: "001 01 000000000000011111010010 0001 00000011010 000110 01111 01001001100111 0 0" }
  - { id: isiss-routeing-010, as: isiss, pdu: ANF-ISISS, kind: boundary,
      bits: "010 01 000000000000011111010010 0001 00000011010 000110 01111 01001001100111 0 0" }
  - { id: isiss-routeing-101, as: isiss, pdu: ANF-ISISS, kind: boundary,
      bits: "101 01 000000000000011111010010 0001 00000011010 000110 01111 01001001100111 0 0" }
  - { id: isiss-routeing-100, as: isiss, pdu: ANF-ISISS, kind: boundary, flags: [Routeing],
      bits: "100 0001 00000011010 000110 01111 01001001100111 0 0" }
  - { id: isiss-routeing-111, as: isiss, pdu: ANF-ISISS, kind: boundary, flags: [Routeing],
      bits: "111 0001 00000011010 000110 01111 01001001100111 0 0" }
  - { id: isiss-routeing-11-1998, as: isiss, pdu: ANF-ISISS, kind: boundary, edition: "1998", flags: [Routeing],
      bits: "11 0001 00000011010 000110 01111 01001001100111 0 0" }
  - { id: isiss-padded, as: isiss, pdu: ANF-ISISS, kind: boundary, note: "Zeros fill the last octet",
      bits: "000 0001 00000001100 000110 10000 0 0 0" }
  - { id: isiss-call-empty, as: isiss-call, pdu: CALL RELATED ANF-ISISS, kind: boundary, flags: [CALL RELATED ANF-ISISS],
      bits: "0 0000 0" }
  - { id: isiss-padded-with-a-one, as: isiss, pdu: ANF-ISISS, kind: invalid, error: { element: end of PDU, offset: 31 },
      bits: "000 0001 00000001100 000110 10000 0 0 1" }
  - { id: isiss-no-source, as: isiss, pdu: ANF-ISISS, kind: invalid, error: { element: Source MS address type, offset: 29 },
      bits: "011 01 000000000000011111010010" }
  - { id: isiss-call-cut, as: isiss-call, pdu: CALL RELATED ANF-ISISS, kind: invalid, error: { element: SS PDU, offset: 16 },
      bits: "1 0001 00000011010 000110 01111" }
