import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { CodecError } from '../codec';
import { decodeAs, encodeAs, KINDS } from '../pdus';
import { HOME } from './home';
import { loadVectors, shippedVectorFiles, vectorSchema } from './vectors';

const files = shippedVectorFiles().map((file) => ({ name: basename(file, '.yaml'), vectors: loadVectors(file) }));
const vectors = files.flatMap((file) => file.vectors);

describe('the shipped vectors', () => {
  test.each(vectors.filter(({ error }) => !error))('$id decodes as spaced, and encodes back', (vector) => {
    const options = { edition: vector.edition };
    const coded = decodeAs(vector.as, vector.bits, options);
    expect(coded.value.pdu).toBe(vector.pdu);
    expect(coded.layout.map((leaf) => leaf.bits)).toEqual(vector.elements);
    expect(coded.flags.map((flag) => flag.element)).toEqual(vector.flags ?? []);
    const { as, pdu, fields } = coded;
    const back = encodeAs(JSON.parse(JSON.stringify({ as, pdu, fields })), options);
    expect(back.layout.map((leaf) => leaf.bits)).toEqual(vector.elements);
  });

  test.each(vectors.filter(({ error }) => error))('$id is refused at the expected bit', (vector) => {
    expect(() => decodeAs(vector.as, vector.bits, { edition: vector.edition })).toThrow(
      expect.objectContaining({ constructor: CodecError, pdu: vector.pdu, ...vector.error }),
    );
  });

  test('every PDU has its smallest, fullest and boundary vector', () => {
    const missing = [...KINDS].flatMap(([kind, family]) =>
      [...family.members.values()].flatMap(({ name, elements }) => {
        // A raw SS PDU has no form of its own, and a PDU with nothing to vary or known by type alone has one.
        if (name === 'RAW SS PDU') return [];
        const single = kind !== 'ss' && (Object.keys(elements).length === 0 || 'contents' in elements);
        const found = vectors.filter((vector) => vector.as === kind && vector.pdu === name);
        return (single ? ['smallest'] : ['smallest', 'fullest', 'boundary'])
          .filter((wanted) => !found.some((vector) => vector.kind === wanted))
          .map((wanted) => `${kind} ${name} ${wanted}`);
      }),
    );
    expect(missing).toEqual([]);
  });

  test.each(files)('the ids of $name start with its name, and it has invalid vectors', ({ name, vectors }) => {
    expect(vectors.filter(({ id }) => !id.startsWith(`${name}-`))).toEqual([]);
    expect(vectors.some(({ kind }) => kind === 'invalid')).toBe(true);
  });

  test('the shipped schema is the one that the loader uses', () => {
    expect(JSON.parse(readFileSync(join(HOME, 'vectors', 'vectors.schema.json'), 'utf8'))).toEqual(vectorSchema);
  });
});

describe("a user's file", () => {
  const folder = mkdtempSync(join(tmpdir(), 'tnss-vectors-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const good = 'id: a, as: ss, pdu: CAD ACCEPTED, kind: smallest, bits: 000110  10000 0';
  const load = (rows: string[], encoding: BufferEncoding = 'utf8') => {
    const file = join(folder, 'own.yaml');
    writeFileSync(file, `\uFEFFversion: 1\r\nvectors:\r\n${rows.map((row) => `- { ${row} }\r\n`).join('')}`, encoding);
    return loadVectors(file);
  };

  test.each(['utf8', 'utf16le'] as const)('keeps leading zeros and boundaries in %s', (encoding) => {
    expect(load([good], encoding)).toMatchObject([{ bits: '000110100000', elements: ['000110', '10000', '0'] }]);
  });

  test.each([
    [[good.replace('000110', '000120')], /own.yaml:3: vectors.0.bits: .* such as "000110 10000 0"/],
    [[good.replace('as: ss', 'as: sds')], /own.yaml:3: vectors.0.as: "sds" is not one of: uplink/],
    [[good.replace('smallest', 'invalid')], /own.yaml:3: vectors.0: an invalid vector has an "error"/],
    [[`${good}, error: { element: O-bit, offset: 11 }`], /and no other has/],
    [[good, good], /own.yaml:4: vectors.1.id: "a" is the id of an earlier vector/],
  ])('is refused with the line and the cause: %j', (rows, message) => {
    expect(() => load(rows)).toThrow(message);
  });
});
