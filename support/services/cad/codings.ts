import { choice } from '../../pdus';

export const cadCodings = {
  profileMBit: choice(
    'cad.profileMBit',
    'framing',
    [false, true],
    'Table 28 is an element of an ANF-ISIMM PDU, whose text is not at hand. An element has no closing M-bit; a PDU has one.',
  ),
};
