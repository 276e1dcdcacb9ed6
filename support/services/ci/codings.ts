import { choice, register } from '../../pdus';

export const ciCodings = {
  numberParameters: register<{ identifiers?: [number, number, number] }>({
    id: 'ci.numberParameters',
    kind: 'framing',
    default: {},
    schema: {
      type: 'object',
      additionalProperties: false,
      properties: {
        identifiers: { type: 'array', minItems: 3, maxItems: 3, items: { type: 'integer', minimum: 0, maximum: 15 } },
      },
    },
    reason:
      'Tables A.1 and A.2 mark three mandatory elements as type 3 but give no identifiers. They are type 1 unless "identifiers" lists the three.',
  }),
  profileModeWidth: choice(
    'ci.profileModeWidth',
    'framing',
    [7, 1],
    'Tables 10 and 22 give 7 bits to a mode with two values.',
  ),
};
