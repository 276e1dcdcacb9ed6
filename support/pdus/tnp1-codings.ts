import { choice, register, type RegisteredCoding } from './coding-registry';

/** A reading of the text, which a bench may switch for a radio that reads it otherwise. */
const settled = <T>(coding: RegisteredCoding<T>): RegisteredCoding<T> => register({ ...coding, settled: true });

export const tnp1Codings = {
  tnp1AbsentType2: settled(
    choice(
      'tnp1.absentType2',
      'framing',
      ['one octet', 'full length'],
      'EN 300 392-5 clause 8.3.3 fills the whole place of an absent type 2 element with zeros; table 8.3 shows one octet.',
    ),
  ),
  tnp1OneBit: settled(
    choice(
      'tnp1.oneBitAlignment',
      'framing',
      ['right', 'left'],
      'EN 300 392-5 clause 8.3.3 aligns values to the right; table 8.2 shows a one-bit value on the left.',
    ),
  ),
  tnp1Parameters: choice(
    'tnp1.ssParameters',
    'value',
    ['after the type fields', 'whole PDU'],
    'EN 300 392-5 gives no coding for the "SS facility parameters" of a TESS PDU.',
  ),
  tnp1FacilityRouteing: choice(
    'tnp1.facilityRouteing',
    'value',
    [true, false],
    'EN 300 392-5 does not say whether the Facility element of a TECC request starts with routeing, as on the air.',
  ),
  tnp1CcProfile: choice(
    'tnp1.ccProfile',
    'framing',
    ['right', 'left', 'two octets'],
    'EN 300 392-5 does not say how the two bits of the CC profile fill octets.',
  ),
};
