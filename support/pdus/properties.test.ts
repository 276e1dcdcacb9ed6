import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadVectors, shippedVectorFiles } from '../bench/vectors';
import { CodecError, decode, encode } from '../codec';
import { codingRegistry, decodeAs, encodeAs, KINDS } from '.';

const SEED = Number(process.env.TNSS_SEED ?? 392);

/** The vectors are where each search starts, so that it gets past the first few elements of every PDU. */
const seeds = shippedVectorFiles()
  .flatMap(loadVectors)
  .filter(({ error }) => !error)
  .map((vector) => ({ vector, ...decodeAs(vector.as, vector.bits, { edition: vector.edition }) }));

function alternatives({ id, schema, default: usual }: any): unknown[] {
  if (id === 'ci.numberParameters') return [{ identifiers: [3, 1, 2] }];
  if (schema.enum) return schema.enum.filter((value) => value !== usual);
  if (schema.type === 'boolean') return [!usual];
  if (schema.type === 'array') return [['callPriority', 'callIdentifier', 'ccbsi']];
  const values = Object.values(usual).reverse();
  return [Object.fromEntries(Object.keys(usual).map((name, i) => [name, values[i]]))];
}

/** Each edition with every PDU, and each other value of a coding with the PDUs that rest on it. */
const settings = [
  ...['2018', '1998'].map((edition) => ({ name: edition, options: { edition }, id: '', own: seeds })),
  ...[...codingRegistry.values()].flatMap((coding) => {
    const { id } = coding;
    const own = seeds.filter(({ codings }) => codings.includes(id));
    return (own.length === 0 ? [] : alternatives(coding)).map((value, i) => ({
      name: `${id} (${i + 1})`,
      options: { codings: { [id]: value } },
      id,
      own,
    }));
  }),
];

function unlessRefused(run) {
  try {
    return run();
  } catch (error) {
    if (!(error instanceof CodecError)) throw error;
  }
}

/** Runs a check that draws numbers below a bound from a seeded source. */
function forAll(numRuns, check) {
  const numbers = fc.noBias(fc.infiniteStream(fc.noBias(fc.nat())));
  const property = fc.property(numbers, (stream) => void check((bound) => stream.next().value % bound));
  fc.assert(property, { seed: SEED, numRuns });
}

const randomBits = (draw, length) => Array.from({ length }, () => draw(2)).join('');

/** These choose which PDU or form follows, and are the means to build an invalid one. */
const FIXED = ['pdu', 'type', 'identifier', 'ssType', 'ssPduType', 'group', 'scheme', 'profilesPresent', 'wholeOctet'];
const regular = seeds.filter(({ flags, fields }) => flags.length === 0 && !fields.wholeOctet);

/** A value like the given one, with other numbers, lists and optional elements. It may break a condition. */
function vary(value, draw) {
  if (typeof value === 'number') return draw(3) ? value : draw(2 ** Math.max(1, 32 - Math.clz32(value)));
  if (typeof value === 'string') {
    return /^[01]+$/.test(value) && draw(2) ? randomBits(draw, value.length * (draw(4) ? 1 : 2)) : value;
  }
  if (Array.isArray(value)) {
    const length = value.length === 0 || draw(3) ? value.length : 1 + draw(4);
    const items = Array.from({ length }, () => vary(value[draw(value.length)], draw));
    // Unknown elements go on the wire in the order of their identifiers.
    return items.sort((a, b) => (a.identifier ?? 0) - (b.identifier ?? 0));
  }
  const kept = Object.entries(value).filter(([key]) => FIXED.includes(key) || draw(16));
  return Object.fromEntries(kept.map(([key, part]) => [key, FIXED.includes(key) ? part : vary(part, draw)]));
}

describe.each(settings)('$name', ({ options, id, own }) => {
  test('what encodes decodes to the same value', () => {
    const starts = regular.filter((seed) => own.includes(seed));
    const unreached = new Set(starts.map(({ as, value }) => `${as} ${value.pdu}`));
    let resting = 0;
    forAll(Math.max(12, Math.ceil(500 / starts.length)), (draw) => {
      for (const { as, value: start } of starts) {
        const family = KINDS.get(as)!;
        // A coding may give a PDU elements that its vectors lack.
        const extra = id.startsWith('ccbs.') && draw(2) ? { callIdentifier: 9, ccbsi: 1, callPriority: 9 } : undefined;
        const value = vary(extra ? { pdu: start.pdu, ...extra } : start, draw);
        const coded = unlessRefused(() => encode(family, value, options));
        if (!coded) continue;
        const back = decode(family, coded.bits, options).value;
        if (!isDeepStrictEqual(back, value)) expect(back).toStrictEqual(value);
        unreached.delete(`${as} ${start.pdu}`);
        if (coded.codings.includes(id)) resting++;
      }
    });
    if (id) expect(resting).toBeGreaterThan(0);
    else expect([...unreached]).toEqual([]);
  });

  test('any bit string is refused with a codec error, or decodes and encodes back through JSON', () => {
    const outcomes = new Set();
    forAll(Math.max(12, Math.ceil(500 / own.length)), (draw) => {
      for (const { as, bits: start } of own) {
        const [at, width] = [draw(start.length), draw(9)];
        const bits = [
          () => start.slice(0, at) + randomBits(draw, width) + start.slice(at + width),
          () => start.slice(0, at) + randomBits(draw, draw(17)) + start.slice(at + width),
          () => start.slice(0, draw(17)) + randomBits(draw, draw(48)),
          () => start.slice(0, at),
        ][draw(4)]();
        const coded = unlessRefused(() => decodeAs(as, bits, { ...options, lenient: draw(4) === 0 }));
        outcomes.add(coded ? 'decoded' : 'refused');
        if (!coded) continue;
        const line = JSON.stringify({ as, pdu: coded.pdu, fields: coded.fields });
        const both = [encodeAs(JSON.parse(line), options).bits, coded.layout.map((leaf) => leaf.bits).join('')];
        if (both.some((back) => back !== bits)) expect(both, line).toEqual([bits, bits]);
      }
    });
    expect([...outcomes].sort()).toEqual(['decoded', 'refused']);
  });
});

test.each(['2018', '1998'])('any JSON value in any place gives bits or a codec error (%s)', (edition) => {
  const awkward = [null, true, -1, 0.5, 1e30, '', 'length', [], [null], {}, { toString: 1, valueOf: 1 }, { length: 9 }];
  const junk = [...awkward, ...fc.sample(fc.jsonValue({ maxDepth: 2 }), { seed: SEED, numRuns: 4 })];
  let refused = 0;
  function spoil(described, holder) {
    for (const [key, part] of Object.entries(holder).slice(0, Array.isArray(holder) ? 2 : undefined)) {
      for (const value of junk) {
        holder[key] = value;
        const bits = unlessRefused(() => encodeAs(described, { edition }).bits);
        if (bits === undefined) refused++;
        else if (!/^[01]*$/.test(bits)) expect.fail(`${JSON.stringify(described)} gave ${bits}`);
      }
      holder[key] = part;
      if (typeof part === 'object') spoil(described, part);
    }
  }
  for (const { vector, as, pdu, fields } of seeds) {
    if (vector.kind === 'smallest' || (vector.edition ?? '2018') !== edition) continue;
    const described = { as, pdu, fields: structuredClone(fields) };
    spoil(described, described.fields);
  }
  expect(refused).toBeGreaterThan(100);
});
