import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hex } from '../../../test/tools';
import { apduCodings, roseCodings } from './anf';
import { MAX_BER_DEPTH } from './ber';
import { decodeApdu, encodeApdu } from './rose';

const local = { operation: 1, argumentTags: 'implicit' };
const global = { operation: '0.4.0.392.0', argumentTags: 'universal' };
const invoke = { kind: 'invoke', invokeId: 7, source: 1, destination: 4, message: hex('abcd') };
const error = (value, parameter) => ({ kind: 'error', invokeId: 7, error: value, ...parameter });
const action = (ssType, pduType) => ({ ssType, pduType });
const invalid = (elementPosition) => ({ pduIndicator: hex('21'), elementType: 1, elementPosition });

describe('exact octets', () => {
  it.each([
    ['invoke', invoke, 'a1 12 020107 020101 30 0a 800101 810104 8202abcd'],
    ['result', { kind: 'result', invokeId: 128 }, 'a2 04 02020080'],
    ['negative identifier', { kind: 'result', invokeId: -129 }, 'a2 04 0202ff7f'],
    ['error', error(0), 'a3 06 020107 020100'],
    ['services', error(4, { unsupported: { services: [1, 6], actions: [] } }), 'a3 0a 020107 020104 81 02 0106'],
    [
      'one action',
      error(4, { unsupported: { services: [], actions: [action(6, 9)] } }),
      'a3 10 020107 020104 a2 08 a4 06 860106 870109',
    ],
    [
      'services and actions',
      error(4, { unsupported: { services: [1], actions: [action(6, 9), action(6, 10)] } }),
      'a3 1d 020107 020104 a3 15 040101 a5 10 30 06 860106 870109 30 06 860106 87010a',
    ],
    ['one invalid element', error(5, { invalid: [invalid(3)] }), 'a3 11 020107 020105 a0 09 820121 830101 840103'],
    [
      'two invalid elements',
      error(5, { invalid: [invalid(3), invalid(4)] }),
      'a3 1e 020107 020105 a1 16 30 09 820121 830101 840103 30 09 820121 830101 840104',
    ],
    ['reject', { kind: 'reject', invokeId: 7, problemType: 'invoke', problem: 2 }, 'a4 06 020107 810102'],
    ['reject with no identifier', { kind: 'reject', problemType: 'general', problem: 2 }, 'a4 05 0500 800102'],
  ])('%s', (_, apdu, octets) => {
    expect(encodeApdu(apdu, local)).toEqual(hex(octets));
    expect(decodeApdu(hex(octets), local)).toEqual(apdu);
  });

  it.each([
    [global, undefined, 'a1 16 020107 0605 0400830800 30 0a 0a0101 0a0104 0402abcd'],
    [local, 'long', 'a1 8113 020107 020101 30 810a 800101 810104 8202abcd'],
    [local, 'indefinite', 'a1 80 020107 020101 30 80 800101 810104 8202abcd 0000 0000'],
  ])('invoke under %o with %s lengths', (codings, lengths, octets) => {
    expect(encodeApdu(invoke, codings, lengths)).toEqual(hex(octets));
    expect(decodeApdu(hex(octets), codings)).toEqual(invoke);
  });
});

describe('left-aligned types in requestNotSupported', () => {
  const left = { ...local, typeAlignment: 'left' };
  const refusal = error(4, { unsupported: { services: [30], actions: [action(6, 9)] } });
  const octets = hex('a3 13 020107 020104 a3 0b 040178 a4 06 860118 870148');

  it('are written and read', () => {
    expect([encodeApdu(refusal, left), decodeApdu(octets, left)]).toEqual([octets, refusal]);
  });

  it('never pass for right-aligned ones, nor those for them', () => {
    expect(decodeApdu(octets, local).unsupported).toEqual({ services: [120], actions: [action(24, 72)] });
    expect(decodeApdu(encodeApdu(refusal, local), left)).toStrictEqual(error(4));
  });

  it('are a coding that the error rests on, even when its parameter cannot be read', () => {
    const ids = ['isi.errors', 'isi.typeAlignment'];
    const apdus = [refusal, error(4), { ...refusal, error: 9 }, error(2), error(5), invoke];
    expect(apdus.map((apdu) => apduCodings(apdu, {}))).toEqual([ids, ids, ids, ['isi.errors'], [], []]);
    expect(roseCodings({ codings: { 'isi.typeAlignment': 'left' } }).typeAlignment).toBe('left');
  });
});

describe('decodeApdu', () => {
  it.each([
    ['a linked identifier', 'a1 15 020107 800103 020101 30 0a 800101 810104 8202abcd'],
    ['an extension', 'a1 14 020107 020101 30 0c 800101 810104 8202abcd a300'],
    ['a segmented message', 'a1 16 020107 020101 30 0e 800101 810104 a2 06 0401ab 0401cd'],
    ['two length octets', 'a1 820012 020107 020101 30 0a 800101 810104 8202abcd'],
  ])('accepts %s', (_, octets) => {
    expect(decodeApdu(hex(octets), local)).toEqual(invoke);
  });

  it.each([
    [
      'unrecognizedOperation',
      7,
      'value 9, where isi.operation is 1, at octet 5',
      'a1 12 020107 020109 30 0a 800101 810104 8202abcd',
    ],
    ['unrecognizedOperation', 7, 'value 1.3.12.9.300,', 'a1 16 020107 0605 2b0c09822c 30 0a 0a0101 0a0104 0402abcd'],
    ['unrecognizedOperation', 7, 'value 0.4.0.392.7,', 'a1 0a 020107 0605 0400830807'],
    ['mistypedArgument', 7, 'no destination entity', 'a1 0b 020107 020101 30 03 800101'],
    ['mistypedArgument', 7, 'no argument at octet 8', 'a1 06 020107 020101'],
    ['mistypedArgument', 7, 'source entity at octet 10', 'a1 12 020107 020101 30 0a 0a0101 0a0104 0402abcd'],
    ['badlyStructured', 7, 'no operation value at octet 5', 'a1 03 020107'],
    ['badlyStructured', 7, 'without a problem', 'a4 06 020107 840100'],
    ['badlyStructured', undefined, 'tag 30 in place of a ROSE APDU', '30 03 020107'],
    ['badlyStructured', undefined, 'does not match', 'a2 03 020207 01'],
    ['badlyStructured', undefined, 'does not match', 'a2 80 020107 0001ff'],
    ['badlyStructured', undefined, 'unreadable BER', 'a2 80 020107'],
    ['badlyStructured', undefined, 'unreadable BER', 'a2 84 7fffffff 020107'],
    ['badlyStructured', undefined, 'unreadable BER', 'a2 03 1801ff'],
    ['badlyStructured', undefined, 'octets after the APDU at octet 5', 'a2 03 020107 00'],
    ['badlyStructured', undefined, 'unreadable BER', ''],
  ])('reports %s, invoke %s: %s', (fault, invokeId, detail, octets) => {
    const bytes = hex(octets);
    expect(decodeApdu(bytes, local)).toEqual({
      ...{ kind: 'other', bytes, fault, invokeId },
      detail: expect.stringContaining(detail),
    });
  });

  it.each([
    ['connectedName (operation 2)', 'a1 06 020107 020102'],
    ['calledName (operation 1)', 'a1 0c 020107 020101 8004 53774d49'],
    ['calledName (operation 1)', 'a1 08 020107 020101 8400'],
    ['calledName (operation 1)', 'a1 0d 020107 020101 30 05 800141 a500'],
    ['callingName (operation 1.3.12.9.0)', 'a1 0c 020107 0604 2b0c0900 800141'],
    ['divertingLegInformation1 (operation 20)', 'a1 11 020107 020114 30 09 0a0101 0a0102 800137'],
    ['operation 4000', 'a1 07 020107 02020fa0'],
  ])('takes %s for foreign, though the draft gives tetraIsiMessage the value 1', (name, octets) => {
    expect(decodeApdu(hex(octets), local)).toMatchObject({ kind: 'foreign', invokeId: 7, name });
  });

  it('keeps an error whose parameter cannot be read', () => {
    expect(decodeApdu(hex('a3 0b 020107 020104 a2 03 860106'), local)).toStrictEqual(error(4));
  });

  it('bounds nesting', () => {
    const nested = (depth) => hex(`a2 80 020107 ${'3080'.repeat(depth)} ${'0000'.repeat(depth)} 0000`);
    expect(decodeApdu(nested(MAX_BER_DEPTH - 1), local).kind).toBe('result');
    expect(decodeApdu(nested(MAX_BER_DEPTH + 1), local).kind).toBe('other');
    expect(decodeApdu(nested(100_000), local).kind).toBe('other');
  });

  it('reads back any invoke, in every length form', () => {
    const message = fc.uint8Array({ maxLength: 400, size: 'max' }).map(Buffer.from);
    const lengths = fc.constantFrom(undefined, 'long', 'indefinite');
    const property = fc.property(fc.integer(), message, fc.constantFrom(local, global), lengths, (id, m, c, l) => {
      const apdu = { ...invoke, invokeId: id, message: m };
      expect(decodeApdu(encodeApdu(apdu, c, l), c)).toEqual(apdu);
    });
    fc.assert(property, { seed: 3, numRuns: 300 });
  });
});
