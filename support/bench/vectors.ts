import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Bits } from '../codec';
import { type Edition, EDITIONS, KINDS } from '../pdus';
import { readData, type Schema } from './data-file';
import { HOME } from './home';

export interface Vector {
  id: string;
  as: string;
  pdu: string;
  kind: 'smallest' | 'fullest' | 'boundary' | 'invalid';
  bits: Bits;
  /** The leaves of a valid vector, in wire order: name and bits. */
  elements?: [string, Bits][];
  error?: { element: string; offset: number };
  edition?: Edition;
  note?: string;
}

const bits: Schema = { type: 'string', pattern: '^[01 ]+$', examples: ['"000110 10000 0"'] };

export const vectorSchema: Schema = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'tnss test vectors',
  type: 'object',
  required: ['version', 'vectors'],
  additionalProperties: false,
  properties: {
    $schema: { type: 'string' },
    version: { enum: [1] },
    origin: { type: 'string', description: 'Where the vectors come from' },
    vectors: {
      type: 'array',
      items: {
        type: 'object',
        required: ['id', 'as', 'pdu', 'kind', 'bits'],
        additionalProperties: false,
        properties: {
          id: { type: 'string' },
          as: { enum: [...KINDS.keys()] },
          pdu: { type: 'string', description: 'The name that a feature gives the PDU' },
          kind: { enum: ['smallest', 'fullest', 'boundary', 'invalid'] },
          bits,
          elements: { type: 'array', items: { type: 'array', minItems: 2, maxItems: 2, items: { type: 'string' } } },
          error: {
            type: 'object',
            required: ['element', 'offset'],
            additionalProperties: false,
            properties: { element: { type: 'string' }, offset: { type: 'integer', minimum: 0 } },
          },
          edition: { enum: EDITIONS },
          note: { type: 'string' },
        },
      },
    },
  },
};

export function loadVectors(file: string): Vector[] {
  const { data, fail } = readData<{ vectors: Vector[] }>(file, vectorSchema);
  return data.vectors.map((vector, i) => {
    if ((vector.kind === 'invalid') !== (vector.error !== undefined))
      fail(['vectors', i], 'an invalid vector has an "error", and no other has');
    return { ...vector, bits: vector.bits.replaceAll(' ', '') };
  });
}

export function shippedVectorFiles(): string[] {
  const folder = join(HOME, 'vectors');
  return readdirSync(folder)
    .filter((name) => name.endsWith('.yaml'))
    .map((name) => join(folder, name));
}
