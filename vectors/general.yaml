# yaml-language-server: $schema=vectors.schema.json
version: 1
origin: >-
  Model-written, not captured from equipment: worked out apart from the codec, from the tables of
  TS 100 392-9 V1.6.1 clause 8 and the 1998 draft.
vectors:
  - { id: general-ss-not-supported-smallest, as: ss, pdu: SS NOT SUPPORTED, kind: smallest,
      bits: "000001 00000 0" }
  - { id: general-ss-not-supported-fullest, as: ss, pdu: SS NOT SUPPORTED, kind: fullest,
      bits: "000110 00000 1 1 0001 00000001000 10100101 1 0010 00000000011 110 0" }
  - { id: general-ss-not-supported-boundary, as: ss, pdu: SS NOT SUPPORTED, kind: boundary,
      bits: "011001 00000 0" }
  - { id: general-action-not-supported-smallest, as: ss, pdu: ACTION NOT SUPPORTED, kind: smallest,
      bits: "000001 00001 00101 0" }
  - { id: general-action-not-supported-fullest, as: ss, pdu: ACTION NOT SUPPORTED, kind: fullest,
      bits: "000110 00001 01001 1 1 0001 00000001000 10100101 1 0010 00000000011 110 0" }
  - { id: general-action-not-supported-boundary, as: ss, pdu: ACTION NOT SUPPORTED, kind: boundary,
      bits: "011001 00001 11111 0" }
  - { id: general-problem-smallest, as: ss, pdu: ISI PROBLEM, kind: smallest,
      bits: "000001 00010 0" }
  - { id: general-problem-fullest, as: ss, pdu: ISI PROBLEM, kind: fullest,
      bits: "000110 00010 1 1 0001 00000001000 10100101 1 0010 00000000011 110 0" }
  - { id: general-problem-boundary, as: ss, pdu: ISI PROBLEM, kind: boundary,
      bits: "011001 00010 0" }
  - { id: general-action-not-supported-smallest-1998, as: ss, pdu: ACTION NOT SUPPORTED, kind: smallest, edition: "1998",
      bits: "000001 00001 0" }
  - { id: general-action-not-supported-fullest-1998, as: ss, pdu: ACTION NOT SUPPORTED, kind: fullest, edition: "1998",
      bits: "000110 00001 1 1 0001 00000001000 10100101 1 0010 00000000011 110 0" }
  - { id: general-action-not-supported-boundary-1998, as: ss, pdu: ACTION NOT SUPPORTED, kind: boundary, edition: "1998",
      bits: "011001 00001 0" }
  - { id: general-proprietary-ss-pdu-smallest, as: ss, pdu: PROPRIETARY SS PDU, kind: smallest,
      bits: "110000 00000000" }
  - { id: general-proprietary-ss-pdu-fullest, as: ss, pdu: PROPRIETARY SS PDU, kind: fullest,
      bits: "110111 00000111 1100101011110" }
  - { id: general-proprietary-ss-pdu-boundary, as: ss, pdu: PROPRIETARY SS PDU, kind: boundary,
      bits: "111111 11111111 1" }
  - { id: general-other-ss-pdu-smallest, as: ss, pdu: OTHER SS PDU, kind: smallest,
      bits: "000010 00101 0" }
  - { id: general-other-ss-pdu-fullest, as: ss, pdu: OTHER SS PDU, kind: fullest,
      bits: "010110 00111 101100111000" }
  - { id: general-other-ss-pdu-boundary, as: ss, pdu: OTHER SS PDU, kind: boundary,
      bits: "011001 11111 0" }
  - { id: general-ss-not-supported-proprietary, as: ss, pdu: SS NOT SUPPORTED, kind: boundary,
      bits: "110000 00000 0" }
  - { id: general-ss-not-supported-reserved-type-0, as: ss, pdu: SS NOT SUPPORTED, kind: boundary, flags: [SS type],
      bits: "000000 00000 0" }
  - { id: general-ss-not-supported-reserved-type-15, as: ss, pdu: SS NOT SUPPORTED, kind: boundary, flags: [SS type],
      bits: "001111 00000 0" }
  - { id: general-ss-not-supported-reserved-type-26, as: ss, pdu: SS NOT SUPPORTED, kind: boundary, flags: [SS type],
      bits: "011010 00000 0" }
  - { id: general-ss-not-supported-reserved-type-47, as: ss, pdu: SS NOT SUPPORTED, kind: boundary, flags: [SS type],
      bits: "101111 00000 0" }
  - { id: general-ss-not-supported-transfer-of-control-1998, as: ss, pdu: SS NOT SUPPORTED, kind: boundary, edition: "1998",
      bits: "001111 00000 0" }
  - { id: general-ss-not-supported-no-o-bit, as: ss, pdu: SS NOT SUPPORTED, kind: invalid, error: { element: O-bit, offset: 11 },
      bits: "000110 00000" }
  - { id: general-ss-not-supported-left-over, as: ss, pdu: SS NOT SUPPORTED, kind: invalid, error: { element: end of PDU, offset: 12 },
      bits: "000110 00000 0 1" }
  - { id: general-ss-not-supported-empty-options, as: ss, pdu: SS NOT SUPPORTED, kind: invalid, error: { element: O-bit, offset: 11 },
      bits: "000110 00000 1 0" }
  - { id: general-ss-not-supported-no-m-bit, as: ss, pdu: SS NOT SUPPORTED, kind: invalid, error: { element: M-bit, offset: 29 },
      bits: "000110 00000 1 1 0001 00000000001 1" }
  - { id: general-ss-not-supported-zero-length, as: ss, pdu: SS NOT SUPPORTED, kind: invalid, error: { element: Unknown element, offset: 17 },
      bits: "000110 00000 1 1 0001 00000000000 0" }
  - { id: general-action-not-supported-no-requested-type, as: ss, pdu: ACTION NOT SUPPORTED, kind: invalid, error: { element: Requested SS PDU type, offset: 11 },
      bits: "000110 00001 0" }
  - { id: general-action-not-supported-requested-type-1998, as: ss, pdu: ACTION NOT SUPPORTED, kind: invalid, edition: "1998", error: { element: end of PDU, offset: 12 },
      bits: "000110 00001 0 1001 0" }
  - { id: general-problem-no-o-bit, as: ss, pdu: ISI PROBLEM, kind: invalid, error: { element: O-bit, offset: 11 },
      bits: "001101 00010" }
  - { id: general-notification-indicator-smallest, as: notification-indicator, pdu: NOTIFICATION INDICATOR, kind: smallest,
      bits: "000000" }
  - { id: general-notification-indicator-fullest, as: notification-indicator, pdu: NOTIFICATION INDICATOR, kind: fullest,
      bits: "001001" }
  - { id: general-notification-indicator-boundary, as: notification-indicator, pdu: NOTIFICATION INDICATOR, kind: boundary,
      bits: "011011" }
  - { id: general-notification-indicator-smallest-1998, as: notification-indicator, pdu: NOTIFICATION INDICATOR, kind: smallest, edition: "1998",
      bits: "000000" }
  - { id: general-notification-indicator-fullest-1998, as: notification-indicator, pdu: NOTIFICATION INDICATOR, kind: fullest, edition: "1998",
      bits: "000011" }
  - { id: general-notification-indicator-boundary-1998, as: notification-indicator, pdu: NOTIFICATION INDICATOR, kind: boundary, edition: "1998",
      bits: "000100" }
  - { id: general-notification-indicator-reserved, as: notification-indicator, pdu: NOTIFICATION INDICATOR, kind: boundary, flags: [Notification indicator],
      bits: "011100" }
  - { id: general-notification-indicator-reserved-1998, as: notification-indicator, pdu: NOTIFICATION INDICATOR, kind: boundary, edition: "1998", flags: [Notification indicator],
      bits: "000101" }
  - { id: general-failure-reason-smallest, as: failure-reason, pdu: FAILURE REASON, kind: smallest,
      bits: "000" }
  - { id: general-failure-reason-fullest, as: failure-reason, pdu: FAILURE REASON, kind: fullest,
      bits: "011" }
  - { id: general-failure-reason-boundary, as: failure-reason, pdu: FAILURE REASON, kind: boundary,
      bits: "101" }
  - { id: general-failure-reason-reserved, as: failure-reason, pdu: FAILURE REASON, kind: boundary, flags: [Failure reason],
      bits: "110" }
  - { id: general-failure-reason-reserved-1998, as: failure-reason, pdu: FAILURE REASON, kind: boundary, edition: "1998", flags: [Failure reason],
      bits: "101" }
  - { id: general-identity-smallest, as: identity, pdu: IDENTITY, kind: smallest,
      bits: "00 00000111" }
  - { id: general-identity-fullest, as: identity, pdu: IDENTITY, kind: fullest,
      bits: "10 000000000000011111010010 111000010110011100001111" }
  - { id: general-identity-boundary, as: identity, pdu: IDENTITY, kind: boundary,
      bits: "10 111111111111111111111111 111111111111111111111111" }
  - { id: general-identity-ssi, as: identity, pdu: IDENTITY, kind: boundary,
      bits: "01 000000000000011111010010" }
  - { id: general-identity-reserved, as: identity, pdu: IDENTITY, kind: boundary, flags: [Identity address type],
      bits: "11" }
  - { id: general-identity-no-extension, as: identity, pdu: IDENTITY, kind: invalid, error: { element: Identity extension, offset: 26 },
      bits: "10 000000000000011111010010" }
  - { id: general-identity-with-optional-mni-smallest, as: identity-with-optional-mni, pdu: IDENTITY WITH OPTIONAL MNI, kind: smallest,
      bits: "000000000000011111010010 0" }
  - { id: general-identity-with-optional-mni-fullest, as: identity-with-optional-mni, pdu: IDENTITY WITH OPTIONAL MNI, kind: fullest,
      bits: "000000000000011111010010 1 111000010110011100001111" }
  - { id: general-identity-with-optional-mni-boundary, as: identity-with-optional-mni, pdu: IDENTITY WITH OPTIONAL MNI, kind: boundary,
      bits: "111111111111111111111111 1 111111111111111111111111" }
  - { id: general-number-of-identities-smallest, as: number-of-identities, pdu: NUMBER OF IDENTITIES, kind: smallest,
      bits: "00000" }
  - { id: general-number-of-identities-fullest, as: number-of-identities, pdu: NUMBER OF IDENTITIES, kind: fullest,
      bits: "00011 00 00000111 01 000000000000011111010010 10 000000000000011111010011 111000010110011100001111" }
  - { id: general-number-of-identities-boundary, as: number-of-identities, pdu: NUMBER OF IDENTITIES, kind: boundary,
      bits: "11111 00 00000000 00 00000001 00 00000010 00 00000011 00 00000100 00 00000101 00 00000110 00 00000111 00 00001000 00 00001001 00 00001010 00 00001011 00 00001100 00 00001101 00 00001110 00 00001111 00 00010000 00 00010001 00 00010010 00 00010011 00 00010100 00 00010101 00 00010110 00 00010111 00 00011000 00 00011001 00 00011010 00 00011011 00 00011100 00 00011101 00 00011110" }
  - { id: general-number-of-identities-one-short, as: number-of-identities, pdu: NUMBER OF IDENTITIES, kind: invalid, error: { element: Identity address type, offset: 31 },
      bits: "00010 01 000000000000011111010010" }
  - { id: general-character-string-smallest, as: character-string, pdu: CHARACTER STRING, kind: smallest,
      bits: "0000000 00000000000" }
  - { id: general-character-string-fullest, as: character-string, pdu: CHARACTER STRING, kind: fullest,
      bits: "0000001 00001000000 0101101011111100011100100110100101100011011010000010000000110111" }
  - { id: general-character-string-boundary, as: character-string, pdu: CHARACTER STRING, kind: boundary,
      bits: "0011010 00000110000 000000111010100111011000001111011101111010010010" }
  - { id: general-character-string-smallest-1998, as: character-string, pdu: CHARACTER STRING, kind: smallest, edition: "1998",
      bits: "00000000000 00000" }
  - { id: general-character-string-fullest-1998, as: character-string, pdu: CHARACTER STRING, kind: fullest, edition: "1998",
      bits: "00001000000 00001 0101101011111100011100100110100101100011011010000010000000110111" }
  - { id: general-character-string-boundary-1998, as: character-string, pdu: CHARACTER STRING, kind: boundary, edition: "1998",
      bits: "00000010000 00010 0000001110101001" }
  - { id: general-mnemonic-name-smallest, as: mnemonic-name, pdu: MNEMONIC NAME, kind: smallest,
      bits: "0000001 00000000" }
  - { id: general-mnemonic-name-fullest, as: mnemonic-name, pdu: MNEMONIC NAME, kind: fullest,
      bits: "0000000 01101001 100011011010011110010110010101000001100101110111011001111101001110111011001010100000011000101100010110010" }
  - { id: general-mnemonic-name-boundary, as: mnemonic-name, pdu: MNEMONIC NAME, kind: boundary,
      bits: "0011010 11110000 000000000100011000000000011010010000000001110010000000000110010100000000001000000000000001100101000000000110111000000000011001110000000001101001000000000110111000000000011001010000000000100000000000000011000100000000001100010000000000110010" }
  - { id: general-mnemonic-name-smallest-1998, as: mnemonic-name, pdu: MNEMONIC NAME, kind: smallest, edition: "1998",
      bits: "00000000 00001" }
  - { id: general-mnemonic-name-fullest-1998, as: mnemonic-name, pdu: MNEMONIC NAME, kind: fullest, edition: "1998",
      bits: "01101001 00000 100011011010011110010110010101000001100101110111011001111101001110111011001010100000011000101100010110010" }
  - { id: general-mnemonic-name-boundary-1998, as: mnemonic-name, pdu: MNEMONIC NAME, kind: boundary, edition: "1998",
      bits: "11110000 00010 000000000100011000000000011010010000000001110010000000000110010100000000001000000000000001100101000000000110111000000000011001110000000001101001000000000110111000000000011001010000000000100000000000000011000100000000001100010000000000110010" }
  - { id: general-text-smallest-1998, as: text, pdu: TEXT, kind: smallest, edition: "1998",
      bits: "00000000000" }
  - { id: general-text-fullest-1998, as: text, pdu: TEXT, kind: fullest, edition: "1998",
      bits: "00001000101 00001 0101101011111100011100100110100101100011011010000010000000110111" }
  - { id: general-text-boundary-1998, as: text, pdu: TEXT, kind: boundary, edition: "1998",
      bits: "00000000101 00010" }
  - { id: general-text-no-room-for-the-character-set-1998, as: text, pdu: TEXT, kind: invalid, edition: "1998", error: { element: Character set, offset: 11 },
      bits: "00000000100 0000" }
  - { id: general-mnemonic-name-part-of-a-character, as: mnemonic-name, pdu: MNEMONIC NAME, kind: boundary, flags: [Mnemonic name],
      bits: "0000001 00001010 0100000101" }
  - { id: general-mnemonic-name-reserved-scheme, as: mnemonic-name, pdu: MNEMONIC NAME, kind: boundary, flags: [Text encoding scheme],
      bits: "0011100 00001000 01000001" }
  - { id: general-mnemonic-name-cut, as: mnemonic-name, pdu: MNEMONIC NAME, kind: invalid, error: { element: Mnemonic name, offset: 15 },
      bits: "0000001 00010000 01000001" }
  - { id: general-external-number-smallest, as: external-number, pdu: EXTERNAL NUMBER, kind: smallest,
      bits: "00000" }
  - { id: general-external-number-fullest, as: external-number, pdu: EXTERNAL NUMBER, kind: fullest,
      bits: "01000 11000100100100110000101000011011" }
  - { id: general-external-number-boundary, as: external-number, pdu: EXTERNAL NUMBER, kind: boundary,
      bits: "11000 110000000001001000110100010101100111100010011010101100000001001000110100010101100111100010010000" }
  - { id: general-external-number-smallest-1998, as: external-number, pdu: EXTERNAL NUMBER, kind: smallest, edition: "1998",
      bits: "00000" }
  - { id: general-external-number-fullest-1998, as: external-number, pdu: EXTERNAL NUMBER, kind: fullest, edition: "1998",
      bits: "01000 00010010101010111100110111101111" }
  - { id: general-external-number-boundary-1998, as: external-number, pdu: EXTERNAL NUMBER, kind: boundary, edition: "1998",
      bits: "11111 0000000100100011010001010110011110001001000000010010001101000101011001111000100100000001001000110100010101100111100010010000" }
  - { id: general-external-number-25-digits, as: external-number, pdu: EXTERNAL NUMBER, kind: boundary, flags: [External subscriber number digits],
      bits: "11001 1100000000010010001101000101011001111000100110101011000000010010001101000101011001111000100100000001" }
  - { id: general-external-number-reserved-digit, as: external-number, pdu: EXTERNAL NUMBER, kind: boundary, flags: [External subscriber number digits],
      bits: "00001 1101" }
  - { id: general-external-number-one-digit-short, as: external-number, pdu: EXTERNAL NUMBER, kind: invalid, error: { element: External subscriber number digits, offset: 5 },
      bits: "00011 00010001" }
  - { id: general-external-number-parameters-smallest, as: external-number-parameters, pdu: EXTERNAL NUMBER PARAMETERS, kind: smallest,
      bits: "0000 000 00" }
  - { id: general-external-number-parameters-fullest, as: external-number-parameters, pdu: EXTERNAL NUMBER PARAMETERS, kind: fullest,
      bits: "0001 010 01" }
  - { id: general-external-number-parameters-boundary, as: external-number-parameters, pdu: EXTERNAL NUMBER PARAMETERS, kind: boundary,
      bits: "1001 100 11" }
  - { id: general-external-number-parameters-reserved, as: external-number-parameters, pdu: EXTERNAL NUMBER PARAMETERS, kind: boundary, flags: [Numbering plan identification, Type of number],
      bits: "0010 101 00" }
  - { id: general-external-call-restriction-smallest, as: external-call-restriction, pdu: EXTERNAL CALL RESTRICTION, kind: smallest,
      bits: "000" }
  - { id: general-external-call-restriction-fullest, as: external-call-restriction, pdu: EXTERNAL CALL RESTRICTION, kind: fullest,
      bits: "100 00100 0000000001000100" }
  - { id: general-external-call-restriction-boundary, as: external-call-restriction, pdu: EXTERNAL CALL RESTRICTION, kind: boundary,
      bits: "110 11000 110000000001001000110100010101100111100010011010101100000001001000110100010101100111100010010000" }
  - { id: general-external-call-restriction-emergency-only, as: external-call-restriction, pdu: EXTERNAL CALL RESTRICTION, kind: boundary,
      bits: "010" }
  - { id: general-external-call-restriction-no-digits, as: external-call-restriction, pdu: EXTERNAL CALL RESTRICTION, kind: invalid, error: { element: Digit string length, offset: 3 },
      bits: "011" }
