import { describe, expect, expectTypeOf, test } from 'vitest';
import * as codec from '.';
import { decode, encode, family, group, named, pdu, repeatableType3, type3, type4, uint, when } from '.';

const header = (value) => [{ name: 'Type', width: 2, value }];
const bits = (spaced) => spaced.replaceAll(' ', '');

/** Both directions, with the same element boundaries. */
function expectCoding(declared, value, spaced, options?) {
  const decoded = decode(declared, bits(spaced), options);
  expect(decoded.value).toStrictEqual({ pdu: declared.name, ...value });
  for (const { layout } of [decoded, encode(declared, decoded.value, options)]) {
    expect(layout.map((leaf) => leaf.bits).join(' ')).toBe(spaced);
  }
}

const inner = pdu('INNER', header(1), { type1: { x: uint(3) } });
const full = pdu('FULL', header(2), {
  type1: { first: uint(2) },
  type2: { second: uint(3), third: group({ size: uint(1), more: when((scope) => scope.size === 1, uint(4)) }) },
  // Not declared in the order of their identifiers.
  type3: { list: type4(9, uint(2)), single: type3(1, uint(4)), nested: repeatableType3(3, inner) },
});

describe('annex E', () => {
  test.each([
    ['O = 0 ends the PDU', {}, '0'],
    ['each type 2 element has a P-bit, and an M-bit closes', { second: 5 }, '1 1 101 0 0'],
    ['an optional element of value 0 is present', { second: 0 }, '1 1 000 0 0'],
    ['a conditional element has no P-bit', { third: { size: 1, more: 9 } }, '1 0 1 1 1001 0'],
    ['type 3 has an identifier and a length', { single: 6 }, '1 0 0 1 0001 00000000100 0110 0'],
    ['the length of type 4 includes its count', { list: [1, 2] }, '1 0 0 1 1001 00000001010 000010 01 10 0'],
    [
      'a repeated element holds one nested PDU each time, with its own O-bit',
      {
        nested: [
          { pdu: 'INNER', x: 1 },
          { pdu: 'INNER', x: 7 },
        ],
      },
      '1 0 0 1 0011 00000000110 01 001 0 1 0011 00000000110 01 111 0 0',
    ],
    [
      'known and unknown elements go in the order of their identifiers',
      { list: [3], single: 1, unknownElements: [{ identifier: 2, bits: '101' }] },
      '1 0 0 1 0001 00000000100 0001 1 0010 00000000011 101 1 1001 00000001000 000001 11 0',
    ],
  ])('%s', (_, value, tail) => expectCoding(full, { first: 3, ...value }, `10 11 ${tail}`));

  test('with no type 2 element defined, the M-bit follows the O-bit', () => {
    expectCoding(inner, { x: 2, unknownElements: [{ identifier: 5, bits: '1' }] }, '01 010 1 1 0101 00000000001 1 0');
  });

  test('an element has no M-bit, and no O-bit unless it has optional parts', () => {
    expectCoding(pdu('E', [], { type2: { a: uint(2) }, ending: 'element' }), { a: 2 }, '1 1 10');
    expectCoding(pdu('E', [], { type1: { a: uint(2) }, ending: 'none' }), { a: 2 }, '10');
  });

  test.each([
    ['01 11 0', 'FULL: Type at bit 2: 1 is another'],
    ['10 1', 'FULL: First at bit 2: needs 2 bits, 1 left'],
    ['10 11 0 00', 'FULL: end of PDU at bit 5: 2 bits left over'],
    ['10 11 1 0 0 0', 'FULL: O-bit at bit 4: is 1, but no optional element follows'],
    ['10 11 1 1 101 0', 'FULL: M-bit at bit 10: needs 1 bit, 0 left'],
    ['10 11 1 0 0 1 0001 00000000000 0', 'FULL: Single at bit 12: a length of 0 is reserved'],
    ['10 11 1 0 0 1 0001 00000000101 01100 0', 'FULL: end of PDU at bit 27: 1 bit left over'],
    ['10 11 1 0 0 1 0001 00000000011 011 0', 'FULL: Single at bit 23: needs 4 bits, 3 left'],
    ['10 11 1 0 0 1 0011 00000000101 01 001 0', 'INNER: O-bit at bit 28: needs 1 bit, 0 left'],
    [
      '10 11 1 0 0 1 0010 00000000001 1 1 0001 00000000100 0110 0',
      'FULL: Single at bit 25: identifier 1 comes after 2',
    ],
    ['10 11 1 0 0 1 0001 00000000100 0110 1 0001 00000000100 0110 0', 'stands twice in one PDU'],
    ['10 12 0', 'FULL: input at bit 3: not a string of 0 and 1'],
  ])('refuses %s', (spaced, message) => expect(() => decode(full, bits(spaced))).toThrow(message));

  test('an error keeps the elements before it', () => {
    const layout = ['Type', 'First', 'O-bit', 'P-bit'].map((name) => expect.objectContaining({ name }));
    expect(() => decode(full, '101111')).toThrow(expect.objectContaining({ element: 'Second', offset: 6, layout }));
  });

  test.each([
    [{ first: undefined }, 'FULL: First at bit 2: is missing (key "first")'],
    [{ first: 4 }, 'First at bit 2: needs a whole number from 0 to 3, not 4'],
    [{ first: 1.5 }, 'not 1.5'],
    [{ first: '1' }, 'not "1"'],
    [{ first: 'x'.repeat(1000) }, /not "x{76}\.\.\.$/],
    [{ frist: 1 }, 'has no part "frist"'],
    [{ third: { size: 0, more: 1 } }, 'More at bit 8: is given, but the elements before it rule it out'],
    [{ third: { size: 1 } }, 'More at bit 8: is missing'],
    [{ nested: { pdu: 'INNER', x: 1 } }, 'needs a list'],
    [{ unknownElements: [{ identifier: 2, bits: '' }] }, 'a length of 0 is reserved'],
    [{ unknownElements: [{ identifier: 2, bits: '1'.repeat(2048) }] }, '2048 bits exceed the limit of 2047'],
  ])('does not encode a wrong value (%#)', (change, message) => {
    expect(() => encode(full, { pdu: 'FULL', first: 0, ...change } as never)).toThrow(message);
  });
});

describe('elements', () => {
  const bare = (type1, more = {}) => pdu('P', [], { type1, ending: 'none', ...more });

  test('repeated, counted, flagged, with a length and trailing', () => {
    const declared = bare({
      count: uint(2),
      items: codec.repeated(uint(3), (scope) => Number(scope.count)),
      list: codec.numberOf('Number', 2, codec.withLength(inner)),
      maybe: codec.flagged('Present', uint(2)),
      last: codec.trailing('last', uint(1)),
    });
    expectCoding(declared, { count: 0, items: [], list: [] }, '00 00 0');
    const value = { count: 2, items: [1, 6], list: [{ pdu: 'INNER', x: 5 }], maybe: 2, last: 0 };
    expectCoding(declared, value, '10 001 110 01 00000000110 01 101 0 1 10 0');
    expect(() => encode(declared, { pdu: 'P', ...value, count: 1 })).toThrow('needs 1 items, not 2');
  });

  test('reserved values and broken rules decode, and are flagged with their place', () => {
    const declared = bare(
      { colour: named(2, ['Red']), reasons: codec.bitmap(2, 'None', ['Late']) },
      { check: (value) => (value.colour === value.reasons ? 'they are equal' : undefined) },
    );
    expect(decode(declared, '0001').flags).toEqual([]);
    expectCoding(declared, { colour: 3, reasons: 3 }, '11 11');
    expect(decode(declared, '1111').flags).toEqual([
      { pdu: 'P', key: 'colour', element: 'Colour', offset: 0, problem: 'the value 3 is reserved' },
      { pdu: 'P', key: 'reasons', element: 'Reasons', offset: 2, problem: 'a reserved bit is set' },
      { pdu: 'P', key: '', element: 'P', offset: 0, problem: 'they are equal' },
    ]);
  });

  test('a coding decides the bits, and the result says that it rests on it', () => {
    const coding = { id: 'answers', default: { No: 0, Yes: 1 } };
    const declared = bare({ answer: codec.symbolic(2, ['No', 'Yes'], coding) });
    expectCoding(declared, { answer: 'Yes' }, '01');
    expectCoding(declared, { answer: 'Yes' }, '11', { codings: { answers: { Yes: 3 } } });
    expect(decode(declared, '11')).toMatchObject({ value: { answer: 3 }, codings: ['answers'], flags: [{}] });
  });

  test('padding is at most seven zeros, and only where asked for', () => {
    expect(decode(inner, '01010000', {}, true).layout.at(-1)).toMatchObject({ name: 'Padding', bits: '00' });
    expect(encode(inner, { pdu: 'INNER', x: 2 }, {}, true).bits).toBe('01010000');
    expect(() => decode(inner, '01010000')).toThrow('2 bits left over');
    expect(() => decode(inner, '01010001', {}, true)).toThrow('2 bits left over');
    expect(() => decode(inner, '01010000000000', {}, true)).toThrow('8 bits left over');
  });

  test('a PDU has a limit on its length', () => {
    const declared = bare({ contents: codec.rest });
    expect(decode(declared, '1'.repeat(codec.MAX_PDU_BITS)).layout).toHaveLength(1);
    expect(() => decode(declared, '1'.repeat(codec.MAX_PDU_BITS + 1))).toThrow('longer than the limit of 65536 bits');
  });
});

test("a family picks by header, and takes a user's own PDU", () => {
  const members = family('test PDU', [inner, full]);
  expect(decode(members, '010100').value.pdu).toBe('INNER');
  expect(() => decode(members, '110')).toThrow('test PDU: PDU type at bit 0: 11 is reserved or unknown');
  expect(() => encode(members, { pdu: 'OWN' } as never)).toThrow('there is no test PDU named "OWN"');
  members.add(pdu('OWN', header(3), {}));
  expect(decode(members, '110').value).toEqual({ pdu: 'OWN' });
});

test('the declaration gives the type', () => {
  const { value } = decode(full, '10110');
  expectTypeOf(value.pdu).toEqualTypeOf<'FULL'>();
  expectTypeOf(value.first).toEqualTypeOf<number>();
  expectTypeOf(value.second).toEqualTypeOf<number | undefined>();
  expectTypeOf(value.third).toEqualTypeOf<{ size: number; more?: number } | undefined>();
  expectTypeOf(value.list).toEqualTypeOf<number[] | undefined>();
  expectTypeOf(value.nested).toEqualTypeOf<codec.ValueOf<typeof inner>[] | undefined>();
  expectTypeOf(decode(family('F', [inner, full]), '10110').value.pdu).toEqualTypeOf<'INNER' | 'FULL'>();
  // @ts-expect-error A type 1 element cannot be left out.
  expect(() => encode(full, { pdu: 'FULL' })).toThrow('is missing');
});

// Vitest strips types without checking them, and the build leaves tests out.
test('the compiler agrees with the types expected above', async () => {
  const ts = await import('typescript');
  const options = { strict: true, noImplicitAny: false, skipLibCheck: true, types: ['node'], lib: ['lib.es2023.d.ts'] };
  const program = ts.createProgram([__filename], { ...options, module: ts.ModuleKind.Preserve });
  const problems = program.getSemanticDiagnostics(program.getSourceFile(__filename));
  expect(problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))).toEqual([]);
});
