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
};
