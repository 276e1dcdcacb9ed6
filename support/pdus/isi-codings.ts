import { choice, register, table } from './coding-registry';

export const ISI_ERRORS = [
  'incompleteTetraPdu',
  'itsiNotRegistered',
  'itsiNotReachable',
  'requestNotSupported',
] as const;

export const isiCodings = {
  isissOBit: choice(
    'isi.closingOBit',
    'framing',
    [true, false],
    'Tables 26 and 27 of EN 300 392-9 do not say whether an O-bit closes the PDU. Zeros fill the last octet.',
  ),
  isiOperation: register<number | string>({
    id: 'isi.operation',
    kind: 'framing',
    default: '0.4.0.392.0',
    schema: { type: ['integer', 'string'], minimum: 0, pattern: '^[0-2](\\.\\d+)+$' },
    reason:
      "tetraIsiMessage's current definition is not at hand. The 1998 draft gives the local value 1, which is that edition's default.",
  }),
  isiArgumentTags: choice(
    'isi.argumentTags',
    'framing',
    ['implicit', 'universal'],
    "The tags of tetraIsiMessage's argument are not in a text at hand.",
  ),
  isiErrors: table(
    'isi.errors',
    ISI_ERRORS,
    { first: 1, max: 255 },
    'Only the error values 0 and 5 of tetraIsiMessage are in a text at hand.',
  ),
  isiTypeAlignment: choice<'right' | 'left'>(
    'isi.typeAlignment',
    'value',
    ['right', 'left'],
    'No text at hand says where an SS type or SS PDU type lies in its octet of the error requestNotSupported.',
  ),
  // A "value", since a PDU in one form can decode in another, with other contents.
  isiNumberParameters: choice<9 | 12 | '9 and 3 zeros'>(
    'isi.numberParameters',
    'value',
    [9, 12, '9 and 3 zeros'],
    'External number parameters have 9 bits in EN 300 392-3-13. EN 300 392-3-3 gives them 12, with the screening indicator as a type 2 element, and does not show the three further bits.',
  ),
  isiIndividualCall: choice(
    'isi.individualCall',
    'value',
    ['XPro 2016'],
    'The text of ANF-ISIIC is not at hand. Its PDUs are laid out as in the PDU generators that XPro Ltd published in 2016.',
  ),
  isiBareApdus: choice(
    'isi.bareApdus',
    'framing',
    ['XPro 2016'],
    "The text of the ISI over SIP is not at hand. The transport sip-apdu carries APDUs as XPro Ltd's PDU generators did in 2016.",
  ),
  isiIndividualSpeechServices: choice<8 | 5>(
    'isi.individualSpeechServices',
    'value',
    [8, 5],
    'XPro gives "speech services supported" 8 bits in ANF-ISIIC; EN 300 392-3-13 gives it 5 in ANF-ISIGC.',
  ),
};
