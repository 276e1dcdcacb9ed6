import { mnemonicName, named, pdu, ss } from 'tetra-ss-conformance/codec';

/** A made-up proprietary SS PDU (EN 300 392-9 clause 8.4.6). Its header tells it from every other. */
const unitStatus = pdu(
  'UNIT STATUS',
  [
    { name: 'SS type', width: 6, value: 50 },
    { name: 'Manufacturer identifier', width: 8, value: 255 },
  ],
  {
    type1: { availability: named(2, ['Free', 'On the way', 'At the scene']) },
    type2: { unitName: mnemonicName },
  },
);

ss.add(unitStatus);
