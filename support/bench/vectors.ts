import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Bits } from '../codec';
import { type Edition, EDITIONS, KINDS } from '../pdus';
import '../services';
import { readData, type Schema } from './data-file';
import { HOME } from './home';

export const VECTOR_KINDS = ['smallest', 'fullest', 'boundary', 'invalid'] as const;

export interface Vector {
  id: string;
  as: string;
  pdu: string;
  kind: (typeof VECTOR_KINDS)[number];
  bits: Bits;
  /** The same bits, cut where the file has spaces: the elements in wire order. */
  elements: Bits[];
  /** The elements of a valid vector that are flagged. */
  flags?: string[];
  error?: { element: string; offset: number };
  edition?: Edition;
  note?: string;
}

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
          id: { type: 'string', description: 'The name by which a step finds the vector' },
          as: { enum: [...KINDS.keys()], description: 'The kind of PDU, as for "tnss decode --as"' },
          pdu: { type: 'string', description: "The PDU's name in a feature, or the name that the error starts with" },
          kind: { enum: VECTOR_KINDS },
          bits: {
            type: 'string',
            description: 'The bits in wire order, with a space between elements',
            pattern: '^[01][01\\s]*$',
            examples: ['"000110 10000 0"'],
          },
          flags: {
            type: 'array',
            description: 'The elements whose values decode but are reserved or ruled out',
            items: { type: 'string' },
          },
          error: {
            type: 'object',
            description: 'Where the decoding of an invalid vector stops',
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
  const { data, fail } = readData<{ vectors: Omit<Vector, 'elements'>[] }>(file, vectorSchema);
  const ids = new Set<string>();
  return data.vectors.map((vector, i) => {
    if ((vector.kind === 'invalid') !== (vector.error !== undefined))
      fail(['vectors', i], 'an invalid vector has an "error", and no other has');
    if (ids.has(vector.id)) fail(['vectors', i, 'id'], `"${vector.id}" is the id of an earlier vector`);
    ids.add(vector.id);
    const elements = vector.bits.split(/\s+/);
    return { ...vector, bits: elements.join(''), elements };
  });
}

export function shippedVectorFiles(): string[] {
  const folder = join(HOME, 'vectors');
  return readdirSync(folder)
    .filter((name) => name.endsWith('.yaml'))
    .map((name) => join(folder, name));
}
