# yaml-language-server: $schema=vectors.schema.json
version: 1
origin: >-
  Model-written, not captured from equipment: worked out apart from the codec, from the tables of
  TS 100 392-2 V3.10.1 clause 14.7 and TS 100 392-9 clause 7.
vectors:
  - { id: cmce-d-alert-smallest, as: downlink, pdu: D-ALERT, kind: smallest,
      bits: "00000 00000000000001 000 1 0 0 0" }
  - { id: cmce-d-alert-fullest, as: downlink, pdu: D-ALERT, kind: fullest,
      bits: "00000 01001001100111 110 1 0 1 1 1 00110001 1 001001 1 0011 00000001100 000001 00110 0 1 0011 00000001100 000110 10000 0 1 1111 00000001100 00000001 1011 0" }
  - { id: cmce-d-alert-boundary, as: downlink, pdu: D-ALERT, kind: boundary,
      bits: "00000 11111111111111 111 1 1 1 1 0 1 011011 0" }
  - { id: cmce-d-call-proceeding-smallest, as: downlink, pdu: D-CALL PROCEEDING, kind: smallest,
      bits: "00001 00000000000001 000 0 0 0" }
  - { id: cmce-d-call-proceeding-fullest, as: downlink, pdu: D-CALL PROCEEDING, kind: fullest,
      bits: "00001 01001001100111 110 1 0 1 1 00110001 1 001 1 001001 1 0011 00000001100 000001 00110 0 1 0011 00000001100 000110 10000 0 1 1111 00000001100 00000001 1011 0" }
  - { id: cmce-d-call-proceeding-boundary, as: downlink, pdu: D-CALL PROCEEDING, kind: boundary,
      bits: "00001 11111111111111 111 1 1 1 0 0 1 011011 0" }
  - { id: cmce-d-connect-smallest, as: downlink, pdu: D-CONNECT, kind: smallest,
      bits: "00010 00000000000001 0000 0 0 00 0 0 0" }
  - { id: cmce-d-connect-fullest, as: downlink, pdu: D-CONNECT, kind: fullest,
      bits: "00010 01001001100111 0111 1 0 01 0 1 1 1 1010 1 00110001 1 000000000010001100101001 1 001001 1 0011 00000001100 000001 00110 0 1 0011 00000001100 000110 10000 0 1 1111 00000001100 00000001 1011 0" }
  - { id: cmce-d-connect-boundary, as: downlink, pdu: D-CONNECT, kind: boundary,
      bits: "00010 11111111111111 1110 1 1 11 1 1 1 0 0 0 1 011011 0" }
  - { id: cmce-d-connect-acknowledge-smallest, as: downlink, pdu: D-CONNECT ACKNOWLEDGE, kind: smallest,
      bits: "00011 00000000000001 0000 00 0 0" }
  - { id: cmce-d-connect-acknowledge-fullest, as: downlink, pdu: D-CONNECT ACKNOWLEDGE, kind: fullest,
      bits: "00011 01001001100111 0111 01 0 1 1 001001 1 0011 00000001100 000001 00110 0 1 0011 00000001100 000110 10000 0 1 1111 00000001100 00000001 1011 0" }
  - { id: cmce-d-connect-acknowledge-boundary, as: downlink, pdu: D-CONNECT ACKNOWLEDGE, kind: boundary,
      bits: "00011 11111111111111 1110 11 1 1 1 011011 0" }
  - { id: cmce-d-disconnect-smallest, as: downlink, pdu: D-DISCONNECT, kind: smallest,
      bits: "00100 00000000000001 00000 0" }
  - { id: cmce-d-disconnect-fullest, as: downlink, pdu: D-DISCONNECT, kind: fullest,
      bits: "00100 01001001100111 10001 1 1 001001 1 0011 00000001100 000001 00110 0 1 0011 00000001100 000110 10000 0 1 1111 00000001100 00000001 1011 0" }
  - { id: cmce-d-disconnect-boundary, as: downlink, pdu: D-DISCONNECT, kind: boundary,
      bits: "00100 11111111111111 10111 1 1 011011 0" }
  - { id: cmce-d-info-smallest, as: downlink, pdu: D-INFO, kind: smallest,
      bits: "00101 00000000000001 0 0 0" }
  - { id: cmce-d-info-fullest, as: downlink, pdu: D-INFO, kind: fullest,
      bits: "00101 01001001100111 1 0 1 1 01001001101000 1 0111 1 110 1 1 1 100000100 1 001 1 000000000010001100101001 1 001001 1 110010 1 001100 1 0001 00000001011 00000010010 1 0011 00000001100 000001 00110 0 1 0011 00000001100 000110 10000 0 1 0100 00000110000 000000000000011111010010111000010110011100001111 1 1111 00000001100 00000001 1011 0" }
  - { id: cmce-d-info-boundary, as: downlink, pdu: D-INFO, kind: boundary,
      bits: "00101 11111111111111 1 1 1 0 0 0 0 0 0 0 0 0 1 111111 0" }
  - { id: cmce-d-release-smallest, as: downlink, pdu: D-RELEASE, kind: smallest,
      bits: "00110 00000000000001 00000 0" }
  - { id: cmce-d-release-fullest, as: downlink, pdu: D-RELEASE, kind: fullest,
      bits: "00110 01001001100111 10001 1 1 001001 1 0011 00000001100 000001 00110 0 1 0011 00000001100 000110 10000 0 1 1111 00000001100 00000001 1011 0" }
  - { id: cmce-d-release-boundary, as: downlink, pdu: D-RELEASE, kind: boundary,
      bits: "00110 11111111111111 10111 1 1 011011 0" }
  - { id: cmce-d-setup-smallest, as: downlink, pdu: D-SETUP, kind: smallest,
      bits: "00111 00000000000001 0000 0 0 00000000 00 0 0000 0" }
  - { id: cmce-d-setup-fullest, as: downlink, pdu: D-SETUP, kind: fullest,
      bits: "00111 01001001100111 0111 1 0 00110001 01 0 1010 1 1 001001 1 000000000010001100101001 1 10 000000000000011111010010 111000010110011100001111 1 0010 00000011100 0100100100110000000100100011 1 0011 00000001100 000001 00111 0 1 0110 00000011000 000000000001101101011001 1 1111 00000001100 00000001 1011 0" }
  - { id: cmce-d-setup-boundary, as: downlink, pdu: D-SETUP, kind: boundary,
      bits: "00111 11111111111111 1110 1 1 11111111 11 1 1111 1 0 0 1 10 111111111111111111111111 111111111111111111111111 0" }
  - { id: cmce-d-tx-ceased-smallest, as: downlink, pdu: D-TX CEASED, kind: smallest,
      bits: "01001 00000000000001 0 0" }
  - { id: cmce-d-tx-ceased-fullest, as: downlink, pdu: D-TX CEASED, kind: fullest,
      bits: "01001 01001001100111 1 1 1 001001 1 0011 00000001100 000001 00110 0 1 0011 00000001100 000110 10000 0 1 0110 00000011000 000000000001101101011001 1 1111 00000001100 00000001 1011 0" }
  - { id: cmce-d-tx-ceased-boundary, as: downlink, pdu: D-TX CEASED, kind: boundary,
      bits: "01001 11111111111111 1 1 1 011011 0" }
  - { id: cmce-d-tx-continue-smallest, as: downlink, pdu: D-TX CONTINUE, kind: smallest,
      bits: "01010 00000000000001 0 0 0" }
  - { id: cmce-d-tx-continue-fullest, as: downlink, pdu: D-TX CONTINUE, kind: fullest,
      bits: "01010 01001001100111 1 0 1 1 001001 1 0011 00000001100 000001 00110 0 1 0011 00000001100 000110 10000 0 1 0110 00000011000 000000000001101101011001 1 1111 00000001100 00000001 1011 0" }
  - { id: cmce-d-tx-continue-boundary, as: downlink, pdu: D-TX CONTINUE, kind: boundary,
      bits: "01010 11111111111111 1 1 1 1 011011 0" }
  - { id: cmce-d-tx-granted-smallest, as: downlink, pdu: D-TX GRANTED, kind: smallest,
      bits: "01011 00000000000001 00 0 0 0 0" }
  - { id: cmce-d-tx-granted-fullest, as: downlink, pdu: D-TX GRANTED, kind: fullest,
      bits: "01011 01001001100111 01 0 1 0 1 1 001001 1 10 000000000000011111010010 111000010110011100001111 1 0010 00000011100 0100100100110000000100100011 1 0011 00000001100 000001 00110 0 1 0011 00000001100 000110 10000 0 1 0110 00000011000 000000000001101101011001 1 1111 00000001100 00000001 1011 0" }
  - { id: cmce-d-tx-granted-boundary, as: downlink, pdu: D-TX GRANTED, kind: boundary,
      bits: "01011 11111111111111 11 1 1 0 1 0 1 10 111111111111111111111111 111111111111111111111111 0" }
  - { id: cmce-d-tx-interrupt-smallest, as: downlink, pdu: D-TX INTERRUPT, kind: smallest,
      bits: "01101 00000000000001 00 0 0 0 0" }
  - { id: cmce-d-tx-interrupt-fullest, as: downlink, pdu: D-TX INTERRUPT, kind: fullest,
      bits: "01101 01001001100111 01 0 1 0 1 1 001001 1 10 000000000000011111010010 111000010110011100001111 1 0010 00000011100 0100100100110000000100100011 1 0011 00000001100 000001 00110 0 1 0011 00000001100 000110 10000 0 1 0110 00000011000 000000000001101101011001 1 1111 00000001100 00000001 1011 0" }
  - { id: cmce-d-tx-interrupt-boundary, as: downlink, pdu: D-TX INTERRUPT, kind: boundary,
      bits: "01101 11111111111111 11 1 1 0 1 0 1 10 111111111111111111111111 111111111111111111111111 0" }
  - { id: cmce-d-tx-wait-smallest, as: downlink, pdu: D-TX WAIT, kind: smallest,
      bits: "01100 00000000000001 0 0" }
  - { id: cmce-d-tx-wait-fullest, as: downlink, pdu: D-TX WAIT, kind: fullest,
      bits: "01100 01001001100111 1 1 1 001001 1 0011 00000001100 000001 00110 0 1 0011 00000001100 000110 10000 0 1 0110 00000011000 000000000001101101011001 1 1111 00000001100 00000001 1011 0" }
  - { id: cmce-d-tx-wait-boundary, as: downlink, pdu: D-TX WAIT, kind: boundary,
      bits: "01100 11111111111111 1 1 1 011011 0" }
  - { id: cmce-d-facility-smallest, as: downlink, pdu: D-FACILITY, kind: smallest,
      bits: "10000 0001 00000001100 000110 10000 0 0" }
  - { id: cmce-d-facility-fullest, as: downlink, pdu: D-FACILITY, kind: fullest,
      bits: "10000 0010 00000011010 000110 01111 01001001100111 0 00000001100 000001 00110 0 1 1 1111 00000001100 00000001 1011 1 1111 00000001100 00000001 1011 0" }
  - { id: cmce-d-facility-boundary, as: downlink, pdu: D-FACILITY, kind: boundary,
      bits: "10000 1111 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 0" }
  - { id: cmce-downlink-function-not-supported-smallest, as: downlink, pdu: CMCE FUNCTION NOT SUPPORTED, kind: smallest,
      bits: "11111 10000 0 00000000 0" }
  - { id: cmce-downlink-function-not-supported-fullest, as: downlink, pdu: CMCE FUNCTION NOT SUPPORTED, kind: fullest,
      bits: "11111 00111 1 01001001100111 00010011 00010010 010010011001110111 0" }
  - { id: cmce-downlink-function-not-supported-boundary, as: downlink, pdu: CMCE FUNCTION NOT SUPPORTED, kind: boundary,
      bits: "11111 11110 1 11111111111111 11111111 11111111 101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101 0" }
  - { id: cmce-u-alert-smallest, as: uplink, pdu: U-ALERT, kind: smallest,
      bits: "00000 00000000000001 1 0 0" }
  - { id: cmce-u-alert-fullest, as: uplink, pdu: U-ALERT, kind: fullest,
      bits: "00000 01001001100111 1 0 1 1 00110001 1 0011 00000010000 01 000001 01100 11 0 1 0011 00000110100 11 010000011000001111101001 000110 01111 01001001100111 0 1 1111 00000001100 00000001 1011 0" }
  - { id: cmce-u-alert-boundary, as: uplink, pdu: U-ALERT, kind: boundary,
      bits: "00000 11111111111111 1 1 1 1 11111111 0" }
  - { id: cmce-u-connect-smallest, as: uplink, pdu: U-CONNECT, kind: smallest,
      bits: "00010 00000000000001 0 0 0" }
  - { id: cmce-u-connect-fullest, as: uplink, pdu: U-CONNECT, kind: fullest,
      bits: "00010 01001001100111 1 0 1 1 00110001 1 0011 00000010000 01 000001 01100 11 0 1 0011 00000110100 11 010000011000001111101001 000110 01111 01001001100111 0 1 1111 00000001100 00000001 1011 0" }
  - { id: cmce-u-connect-boundary, as: uplink, pdu: U-CONNECT, kind: boundary,
      bits: "00010 11111111111111 1 1 1 1 11111111 0" }
  - { id: cmce-u-disconnect-smallest, as: uplink, pdu: U-DISCONNECT, kind: smallest,
      bits: "00100 00000000000001 00000 0" }
  - { id: cmce-u-disconnect-fullest, as: uplink, pdu: U-DISCONNECT, kind: fullest,
      bits: "00100 01001001100111 10001 1 1 0011 00000010000 01 000001 01100 11 0 1 0011 00000110100 11 010000011000001111101001 000110 01111 01001001100111 0 1 1111 00000001100 00000001 1011 0" }
  - { id: cmce-u-disconnect-boundary, as: uplink, pdu: U-DISCONNECT, kind: boundary,
      bits: "00100 11111111111111 10111 1 1 1111 00000001100 00000001 1011 0" }
  - { id: cmce-u-release-smallest, as: uplink, pdu: U-RELEASE, kind: smallest,
      bits: "00110 00000000000001 00000 0" }
  - { id: cmce-u-release-fullest, as: uplink, pdu: U-RELEASE, kind: fullest,
      bits: "00110 01001001100111 10001 1 1 0011 00000010000 01 000001 01100 11 0 1 0011 00000110100 11 010000011000001111101001 000110 01111 01001001100111 0 1 1111 00000001100 00000001 1011 0" }
  - { id: cmce-u-release-boundary, as: uplink, pdu: U-RELEASE, kind: boundary,
      bits: "00110 11111111111111 10111 1 1 1111 00000001100 00000001 1011 0" }
  - { id: cmce-u-info-smallest, as: uplink, pdu: U-INFO, kind: smallest,
      bits: "00101 00000000000001 0 0" }
  - { id: cmce-u-info-fullest, as: uplink, pdu: U-INFO, kind: fullest,
      bits: "00101 01001001100111 0 1 1 100000100 1 0001 00000001011 00000010010 1 0011 00000010000 01 000001 01100 11 0 1 0011 00000110100 11 010000011000001111101001 000110 01111 01001001100111 0 1 1111 00000001100 00000001 1011 0" }
  - { id: cmce-u-info-boundary, as: uplink, pdu: U-INFO, kind: boundary,
      bits: "00101 11111111111111 1 1 1 111111111 0" }
  - { id: cmce-u-setup-smallest, as: uplink, pdu: U-SETUP, kind: smallest,
      bits: "00111 0000 0 0 00000000 0 0000 00 00 00000111 0" }
  - { id: cmce-u-setup-fullest, as: uplink, pdu: U-SETUP, kind: fullest,
      bits: "00111 0011 1 0 00110001 1 1010 10 10 000000000000011111010010 111000010110011100001111 1 1 0010 00000011100 0100100100110000000100100011 1 0011 00000010000 01 000001 01100 11 0 1 0011 00000110100 11 010000011000001111101001 000110 01111 01001001100111 0 1 0110 00000011000 000000000001101101011001 1 1111 00000001100 00000001 1011 0" }
  - { id: cmce-u-setup-boundary, as: uplink, pdu: U-SETUP, kind: boundary,
      bits: "00111 1111 1 1 11111111 1 1111 11 10 111111111111111111111111 111111111111111111111111 1 1 0010 00001100000 110000000001001000110100010101100111100010011010101100000001001000110100010101100111100010010000 0" }
  - { id: cmce-u-tx-ceased-smallest, as: uplink, pdu: U-TX CEASED, kind: smallest,
      bits: "01001 00000000000001 0" }
  - { id: cmce-u-tx-ceased-fullest, as: uplink, pdu: U-TX CEASED, kind: fullest,
      bits: "01001 01001001100111 1 1 0011 00000010000 01 000001 01100 11 0 1 0011 00000110100 11 010000011000001111101001 000110 01111 01001001100111 0 1 0110 00000011000 000000000001101101011001 1 1111 00000001100 00000001 1011 0" }
  - { id: cmce-u-tx-ceased-boundary, as: uplink, pdu: U-TX CEASED, kind: boundary,
      bits: "01001 11111111111111 1 1 1111 00000001100 00000001 1011 0" }
  - { id: cmce-u-tx-demand-smallest, as: uplink, pdu: U-TX DEMAND, kind: smallest,
      bits: "01010 00000000000001 00 0 0 0" }
  - { id: cmce-u-tx-demand-fullest, as: uplink, pdu: U-TX DEMAND, kind: fullest,
      bits: "01010 01001001100111 01 1 0 1 1 0011 00000010000 01 000001 01100 11 0 1 0011 00000110100 11 010000011000001111101001 000110 01111 01001001100111 0 1 0110 00000011000 000000000001101101011001 1 1111 00000001100 00000001 1011 0" }
  - { id: cmce-u-tx-demand-boundary, as: uplink, pdu: U-TX DEMAND, kind: boundary,
      bits: "01010 11111111111111 11 1 0 1 1 1111 00000001100 00000001 1011 0" }
  - { id: cmce-u-facility-smallest, as: uplink, pdu: U-FACILITY, kind: smallest,
      bits: "10000 00 0001 00000001100 000110 10000 0 0" }
  - { id: cmce-u-facility-fullest, as: uplink, pdu: U-FACILITY, kind: fullest,
      bits: "10000 11 010000011000001111101001 0010 00000011010 000110 01111 01001001100111 0 00000001100 000001 00110 0 1 1 1111 00000001100 00000001 1011 1 1111 00000001100 00000001 1011 0" }
  - { id: cmce-u-facility-boundary, as: uplink, pdu: U-FACILITY, kind: boundary,
      bits: "10000 01 1111 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 00000001100 000110 10000 0 0" }
  - { id: cmce-uplink-function-not-supported-smallest, as: uplink, pdu: CMCE FUNCTION NOT SUPPORTED, kind: smallest,
      bits: "11111 10000 0 00000000 0" }
  - { id: cmce-uplink-function-not-supported-fullest, as: uplink, pdu: CMCE FUNCTION NOT SUPPORTED, kind: fullest,
      bits: "11111 00111 1 01001001100111 00010011 00010010 010010011001110111 0" }
  - { id: cmce-uplink-function-not-supported-boundary, as: uplink, pdu: CMCE FUNCTION NOT SUPPORTED, kind: boundary,
      bits: "11111 11110 1 11111111111111 11111111 11111111 101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101 0" }
  - { id: cmce-d-status-smallest, as: downlink, pdu: D-STATUS, kind: smallest,
      bits: "01000 0100000000000001111101001010000000000000000" }
  - { id: cmce-d-call-restore-smallest, as: downlink, pdu: D-CALL RESTORE, kind: smallest,
      bits: "01110 0000000000000100000" }
  - { id: cmce-d-sds-data-smallest, as: downlink, pdu: D-SDS-DATA, kind: smallest,
      bits: "01111 010000000000000111110100100000010010001101000" }
  - { id: cmce-u-status-smallest, as: uplink, pdu: U-STATUS, kind: smallest,
      bits: "01000 0000000000011110000000000000000" }
  - { id: cmce-u-call-restore-smallest, as: uplink, pdu: U-CALL RESTORE, kind: smallest,
      bits: "01110 0000000000000100100000000000001111101001011000000000" }
  - { id: cmce-u-sds-data-smallest, as: uplink, pdu: U-SDS-DATA, kind: smallest,
      bits: "01111 000000000001110000010010001101000" }
  - { id: cmce-d-facility-proprietary-only, as: downlink, pdu: D-FACILITY, kind: boundary,
      bits: "10000 0000 1 1 1111 00000001100 00000001 1011 0" }
  - { id: cmce-d-facility-empty, as: downlink, pdu: D-FACILITY, kind: boundary, flags: [D-FACILITY],
      bits: "10000 0000 0" }
  - { id: cmce-u-facility-reserved-routeing, as: uplink, pdu: U-FACILITY, kind: boundary, flags: [Routeing],
      bits: "10000 10 0001 00000011010 000110 01111 01001001100111 0 0" }
  - { id: cmce-u-info-called-home, as: uplink, pdu: U-INFO, kind: boundary,
      bits: "00101 01001001100111 0 1 0 1 0011 00000011100 10 000110 01111 01001001100111 0 0" }
  - { id: cmce-u-info-called-home-1998, as: uplink, pdu: U-INFO, kind: boundary, edition: "1998", flags: [Routeing],
      bits: "00101 01001001100111 0 1 0 1 0011 00000011100 10 000110 01111 01001001100111 0 0" }
  - { id: cmce-u-setup-reserved-clir, as: uplink, pdu: U-SETUP, kind: boundary, flags: [CLIR control],
      bits: "00111 0000 1 0 00000000 0 0000 01 01 000000000000011111010010 0" }
  - { id: cmce-u-setup-reserved-speech-service, as: uplink, pdu: U-SETUP, kind: boundary, flags: [Basic service information],
      bits: "00111 0000 1 0 00000001 0 0000 00 01 000000000000011111010010 0" }
  - { id: cmce-u-setup-recall-accepted, as: uplink, pdu: U-SETUP, kind: boundary, note: "Table 28 of EN 300 392-12-13, with the default CCBS codings",
      bits: "00111 0000 1 0 00000000 0 0000 00 01 000000000000011111010010 1 1 0011 00000010001 00 001101 10111 001 0 0" }
  - { id: cmce-d-release-unknown-element, as: downlink, pdu: D-RELEASE, kind: boundary,
      bits: "00110 01001001100111 00001 1 0 1 0011 00000001100 000001 00110 0 1 1001 00000000011 101 0" }
  - { id: cmce-d-release-reserved-cause, as: downlink, pdu: D-RELEASE, kind: boundary, flags: [Disconnect cause],
      bits: "00110 01001001100111 11000 0" }
  - { id: cmce-d-release-longest-element, as: downlink, pdu: D-RELEASE, kind: boundary,
      bits: "00110 01001001100111 00001 1 0 1 1111 11111111111 00000001 11111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111 0" }
  - { id: cmce-d-facility-action-not-supported-1998, as: downlink, pdu: D-FACILITY, kind: boundary, edition: "1998",
      bits: "10000 0001 00000001100 000110 00001 0 0" }
  - { id: cmce-downlink-pdu-reserved-type, as: downlink, pdu: downlink PDU, kind: invalid, error: { element: PDU type, offset: 0 },
      bits: "10001 0" }
  - { id: cmce-uplink-pdu-reserved-type, as: uplink, pdu: uplink PDU, kind: invalid, error: { element: PDU type, offset: 0 },
      bits: "00001 01001001100111 0" }
  - { id: cmce-d-release-no-o-bit, as: downlink, pdu: D-RELEASE, kind: invalid, error: { element: O-bit, offset: 24 },
      bits: "00110 01001001100111 00001" }
  - { id: cmce-d-release-empty-options, as: downlink, pdu: D-RELEASE, kind: invalid, error: { element: O-bit, offset: 24 },
      bits: "00110 01001001100111 00001 1 0 0" }
  - { id: cmce-d-release-out-of-order, as: downlink, pdu: D-RELEASE, kind: invalid, error: { element: Facility, offset: 55 },
      bits: "00110 01001001100111 00001 1 0 1 1111 00000001100 00000001 1011 1 0011 00000001100 000001 00110 0 0" }
  - { id: cmce-d-release-zero-length, as: downlink, pdu: D-RELEASE, kind: invalid, error: { element: Facility, offset: 31 },
      bits: "00110 01001001100111 00001 1 0 1 0011 00000000000 0" }
  - { id: cmce-d-release-length-past-the-end, as: downlink, pdu: D-RELEASE, kind: invalid, error: { element: Facility, offset: 42 },
      bits: "00110 01001001100111 00001 1 0 1 0011 00000010100 000001 00110 0 0" }
  - { id: cmce-inform2-clir-override-no-o-bit-in-facility, as: downlink, pdu: CI INFORM2 CLIR OVERRIDE, kind: invalid, error: { element: O-bit, offset: 53 },
      bits: "00110 01001001100111 00001 1 0 1 0011 00000001011 000001 00110 0" }
  - { id: cmce-d-facility-one-ss-pdu-short, as: downlink, pdu: D-FACILITY, kind: invalid, error: { element: Length indicator, offset: 32 },
      bits: "10000 0010 00000001100 000110 10000 0 0" }
  - { id: cmce-accepted-length-too-great, as: downlink, pdu: CAD ACCEPTED, kind: invalid, error: { element: end of PDU, offset: 32 },
      bits: "10000 0001 00000001101 000110 10000 0 0 0" }
  - { id: cmce-u-facility-no-mni, as: uplink, pdu: U-FACILITY, kind: invalid, error: { element: MNI, offset: 7 },
      bits: "10000 11 0000 0" }
  - { id: cmce-u-setup-part-of-a-digit, as: uplink, pdu: U-SETUP, kind: invalid, error: { element: External subscriber number, offset: 69 },
      bits: "00111 0000 1 0 00000000 0 0000 00 01 000000000000011111010010 1 1 0010 00000000110 000100 0" }
