version: 1
origin: Model-written from the standards' tables, to use every key of format 1.
vectors:
  - {
      id: release,
      as: downlink,
      pdu: D-RELEASE,
      kind: smallest,
      note: Call 4 is ended by its user,
      bits: '00110 00000000000100 00001 0',
    }
  - {
      id: reserved-cause,
      as: uplink,
      pdu: U-DISCONNECT,
      kind: boundary,
      flags: [Disconnect cause],
      bits: '00100 11111111111111 11111 0',
    }
  - { id: accept, as: ss, pdu: CAD ACCEPT, kind: fullest, edition: '2018', bits: '000110 01111 00000000101010 0' }
  - {
      id: no-o-bit,
      as: ss,
      pdu: CAD ACCEPTED,
      kind: invalid,
      error: { element: O-bit, offset: 11 },
      bits: '000110 10000',
    }
