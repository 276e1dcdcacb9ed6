# yaml-language-server: $schema=vectors.schema.json
version: 1
origin: >-
  Model-written, not captured from equipment: worked out apart from the codec, from the tables of
  EN 300 392-12-1 V1.2.2. They use the default of each unconfirmed coding.
vectors:
  - { id: ci-external-number-parameters-clip-smallest, as: ss, pdu: CI EXTERNAL NUMBER PARAMETERS CLIP, kind: smallest,
      bits: "000001 00101 0000 0000 0000 0" }
  - { id: ci-external-number-parameters-clip-fullest, as: ss, pdu: CI EXTERNAL NUMBER PARAMETERS CLIP, kind: fullest,
      bits: "000001 00101 0010 0011 0001 0" }
  - { id: ci-external-number-parameters-clip-boundary, as: ss, pdu: CI EXTERNAL NUMBER PARAMETERS CLIP, kind: boundary,
      bits: "000001 00101 0011 0100 0100 0" }
  - { id: ci-inform2-clir-override-smallest, as: ss, pdu: CI INFORM2 CLIR OVERRIDE, kind: smallest,
      bits: "000001 00110 0" }
  - { id: ci-inform2-clir-override-fullest, as: ss, pdu: CI INFORM2 CLIR OVERRIDE, kind: fullest,
      bits: "000001 00110 1 1 0001 00000001000 10100101 1 0010 00000000011 110 0" }
  - { id: ci-inform2-clir-override-boundary, as: ss, pdu: CI INFORM2 CLIR OVERRIDE, kind: boundary,
      bits: "000001 00110 1 1 1111 00000000001 1 0" }
  - { id: ci-inform3-clir-override-smallest, as: ss, pdu: CI INFORM3 CLIR OVERRIDE, kind: smallest,
      bits: "000001 00111 0" }
  - { id: ci-inform3-clir-override-fullest, as: ss, pdu: CI INFORM3 CLIR OVERRIDE, kind: fullest,
      bits: "000001 00111 1 1 0001 00000001000 10100101 1 0010 00000000011 110 0" }
  - { id: ci-inform3-clir-override-boundary, as: ss, pdu: CI INFORM3 CLIR OVERRIDE, kind: boundary,
      bits: "000001 00111 1 1 1111 00000000001 1 0" }
  - { id: ci-inform4-colp-presentation-smallest, as: ss, pdu: CI INFORM4 COLP PRESENTATION, kind: smallest,
      bits: "000001 01000 0" }
  - { id: ci-inform4-colp-presentation-fullest, as: ss, pdu: CI INFORM4 COLP PRESENTATION, kind: fullest,
      bits: "000001 01000 1 1 10 000000000000011111010010 111000010110011100001111 1 00111 0100100100110000000100100011 0" }
  - { id: ci-inform4-colp-presentation-boundary, as: ss, pdu: CI INFORM4 COLP PRESENTATION, kind: boundary,
      bits: "000001 01000 1 0 1 11000 110000000001001000110100010101100111100010011010101100000001001000110100010101100111100010010000 0" }
  - { id: ci-external-number-parameters-colp-smallest, as: ss, pdu: CI EXTERNAL NUMBER PARAMETERS COLP, kind: smallest,
      bits: "000001 01001 0000 0000 0000 0" }
  - { id: ci-external-number-parameters-colp-fullest, as: ss, pdu: CI EXTERNAL NUMBER PARAMETERS COLP, kind: fullest,
      bits: "000001 01001 0010 0011 0001 0" }
  - { id: ci-external-number-parameters-colp-boundary, as: ss, pdu: CI EXTERNAL NUMBER PARAMETERS COLP, kind: boundary,
      bits: "000001 01001 0011 0100 0100 0" }
  - { id: ci-inform5-colr-override-smallest, as: ss, pdu: CI INFORM5 COLR OVERRIDE, kind: smallest,
      bits: "000001 01010 0" }
  - { id: ci-inform5-colr-override-fullest, as: ss, pdu: CI INFORM5 COLR OVERRIDE, kind: fullest,
      bits: "000001 01010 1 1 0001 00000001000 10100101 1 0010 00000000011 110 0" }
  - { id: ci-inform5-colr-override-boundary, as: ss, pdu: CI INFORM5 COLR OVERRIDE, kind: boundary,
      bits: "000001 01010 1 1 1111 00000000001 1 0" }
  - { id: ci-inform6-colr-override-smallest, as: ss, pdu: CI INFORM6 COLR OVERRIDE, kind: smallest,
      bits: "000001 01011 0" }
  - { id: ci-inform6-colr-override-fullest, as: ss, pdu: CI INFORM6 COLR OVERRIDE, kind: fullest,
      bits: "000001 01011 1 1 0001 00000001000 10100101 1 0010 00000000011 110 0" }
  - { id: ci-inform6-colr-override-boundary, as: ss, pdu: CI INFORM6 COLR OVERRIDE, kind: boundary,
      bits: "000001 01011 1 1 1111 00000000001 1 0" }
  - { id: ci-invoke-colr-smallest, as: ss, pdu: CI INVOKE COLR, kind: smallest,
      bits: "000001 01100 00 0" }
  - { id: ci-invoke-colr-fullest, as: ss, pdu: CI INVOKE COLR, kind: fullest,
      bits: "000001 01100 10 0" }
  - { id: ci-invoke-colr-boundary, as: ss, pdu: CI INVOKE COLR, kind: boundary,
      bits: "000001 01100 11 0" }
  - { id: ci-inform4-colp-presentation-ssi, as: ss, pdu: CI INFORM4 COLP PRESENTATION, kind: boundary,
      bits: "000001 01000 1 1 01 000000000000011111010010 0 0" }
  - { id: ci-inform4-colp-presentation-unknown-number, as: ss, pdu: CI INFORM4 COLP PRESENTATION, kind: boundary,
      bits: "000001 01000 1 1 01 000000000000011111010010 1 00000 0" }
  - { id: ci-invoke-colr-reserved, as: ss, pdu: CI INVOKE COLR, kind: boundary, flags: [SS-COLR requested by connected user],
      bits: "000001 01100 01 0" }
  - { id: ci-other-ss-pdu-reserved-type, as: ss, pdu: OTHER SS PDU, kind: boundary, flags: [OTHER SS PDU],
      bits: "000001 01101 0" }
  - { id: ci-inform4-colp-presentation-empty-options, as: ss, pdu: CI INFORM4 COLP PRESENTATION, kind: invalid, error: { element: O-bit, offset: 11 },
      bits: "000001 01000 1 0 0 0" }
  - { id: ci-inform4-colp-presentation-no-m-bit, as: ss, pdu: CI INFORM4 COLP PRESENTATION, kind: invalid, error: { element: M-bit, offset: 40 },
      bits: "000001 01000 1 1 01 000000000000011111010010 0" }
  - { id: ci-inform4-colp-presentation-short-ssi, as: ss, pdu: CI INFORM4 COLP PRESENTATION, kind: invalid, error: { element: Connected user SSI, offset: 15 },
      bits: "000001 01000 1 1 01 0000011111010010" }
  - { id: ci-inform2-clir-override-no-o-bit, as: ss, pdu: CI INFORM2 CLIR OVERRIDE, kind: invalid, error: { element: O-bit, offset: 11 },
      bits: "000001 00110" }
  - { id: ci-invoke-colr-cut, as: ss, pdu: CI INVOKE COLR, kind: invalid, error: { element: SS-COLR requested by connected user, offset: 11 },
      bits: "000001 01100 1" }
  - { id: ci-clip-profile-smallest, as: clip-profile, pdu: CLIP PROFILE, kind: smallest,
      bits: "000001 0" }
  - { id: ci-clip-profile-fullest, as: clip-profile, pdu: CLIP PROFILE, kind: fullest,
      bits: "000001 0 1" }
  - { id: ci-clip-profile-boundary, as: clip-profile, pdu: CLIP PROFILE, kind: boundary,
      bits: "000001 1 0" }
  - { id: ci-clip-profile-response-smallest, as: clip-profile-response, pdu: CLIP PROFILE RESPONSE, kind: smallest,
      bits: "000001 0" }
  - { id: ci-clip-profile-response-fullest, as: clip-profile-response, pdu: CLIP PROFILE RESPONSE, kind: fullest,
      bits: "000001 0 1" }
  - { id: ci-clip-profile-response-boundary, as: clip-profile-response, pdu: CLIP PROFILE RESPONSE, kind: boundary,
      bits: "000001 1 0" }
  - { id: ci-colp-profile-smallest, as: colp-profile, pdu: COLP PROFILE, kind: smallest,
      bits: "000001 0" }
  - { id: ci-colp-profile-fullest, as: colp-profile, pdu: COLP PROFILE, kind: fullest,
      bits: "000001 0 1" }
  - { id: ci-colp-profile-boundary, as: colp-profile, pdu: COLP PROFILE, kind: boundary,
      bits: "000001 1 0" }
  - { id: ci-colp-profile-response-smallest, as: colp-profile-response, pdu: COLP PROFILE RESPONSE, kind: smallest,
      bits: "000001 0" }
  - { id: ci-colp-profile-response-fullest, as: colp-profile-response, pdu: COLP PROFILE RESPONSE, kind: fullest,
      bits: "000001 0 1" }
  - { id: ci-colp-profile-response-boundary, as: colp-profile-response, pdu: COLP PROFILE RESPONSE, kind: boundary,
      bits: "000001 1 0" }
  - { id: ci-clir-profile-smallest, as: clir-profile, pdu: CLIR PROFILE, kind: smallest,
      bits: "000001 0000000" }
  - { id: ci-clir-profile-fullest, as: clir-profile, pdu: CLIR PROFILE, kind: fullest,
      bits: "000001 0000001 0" }
  - { id: ci-clir-profile-boundary, as: clir-profile, pdu: CLIR PROFILE, kind: boundary,
      bits: "000001 0000001 1" }
  - { id: ci-clir-profile-response-smallest, as: clir-profile-response, pdu: CLIR PROFILE RESPONSE, kind: smallest,
      bits: "000001 0000000 0" }
  - { id: ci-clir-profile-response-fullest, as: clir-profile-response, pdu: CLIR PROFILE RESPONSE, kind: fullest,
      bits: "000001 0000001 0" }
  - { id: ci-clir-profile-response-boundary, as: clir-profile-response, pdu: CLIR PROFILE RESPONSE, kind: boundary,
      bits: "000001 0000001 1" }
  - { id: ci-colr-profile-smallest, as: colr-profile, pdu: COLR PROFILE, kind: smallest,
      bits: "000001 0000000 0" }
  - { id: ci-colr-profile-fullest, as: colr-profile, pdu: COLR PROFILE, kind: fullest,
      bits: "000001 0000001 0" }
  - { id: ci-colr-profile-boundary, as: colr-profile, pdu: COLR PROFILE, kind: boundary,
      bits: "000001 0000001 1" }
  - { id: ci-colr-profile-response-smallest, as: colr-profile-response, pdu: COLR PROFILE RESPONSE, kind: smallest,
      bits: "000001 0000000 0" }
  - { id: ci-colr-profile-response-fullest, as: colr-profile-response, pdu: COLR PROFILE RESPONSE, kind: fullest,
      bits: "000001 0000001 0" }
  - { id: ci-colr-profile-response-boundary, as: colr-profile-response, pdu: COLR PROFILE RESPONSE, kind: boundary,
      bits: "000001 0000001 1" }
  - { id: ci-clir-profile-default-when-permanent, as: clir-profile, pdu: CLIR PROFILE, kind: invalid, error: { element: end of PDU, offset: 13 },
      bits: "000001 0000000 1" }
  - { id: ci-colr-profile-no-default, as: colr-profile, pdu: COLR PROFILE, kind: invalid, error: { element: Default value, offset: 13 },
      bits: "000001 0000000" }
