import { expect, test } from 'vitest';
import { bytesToBits } from '../codec';
import { decodeAs, encodeAs } from './kinds';

const hex = (digits) => bytesToBits(Buffer.from(digits, 'hex'));
const encoded = (mnemonicName, edition?) =>
  encodeAs({ as: 'mnemonic-name', pdu: 'MNEMONIC NAME', fields: { mnemonicName } }, { edition }).bits;

test.each([
  [0, '@Aä£', '0000000' + '1000001' + '1111011' + '0000001'],
  [1, 'Aä', hex('41e4')],
  [2, 'Łő', hex('a3f5')],
  [5, 'Ж', hex('b6')],
  [7, 'Ω', hex('d9')],
  [13, '€', hex('a4')],
  [14, 'ä', hex('84')],
  [24, 'Ж', hex('86')],
  [26, 'AΩ', hex('004103a9')],
  [26, '🚒', hex('d83dde92')],
  [26, '\uFEFFA', hex('feff0041')],
  [27, 'Ạ', hex('80')],
])('scheme %i codes %j', (scheme, text, characters) => {
  const bits = scheme.toString(2).padStart(7, '0') + characters.length.toString(2).padStart(8, '0') + characters;
  expect(encoded({ scheme, text })).toBe(bits);
  expect(decodeAs('mnemonic-name', bits)).toMatchObject({ fields: { mnemonicName: { scheme, text } }, flags: [] });
});

test('the 1998 draft puts the length first and numbers the 16-bit set 2', () => {
  expect(encoded({ scheme: 2, text: 'Ω' }, '1998')).toBe('00010000' + '00010' + hex('03a9'));
});

test.each([
  ['a user defined scheme', '0100000' + '00000011' + '101', { scheme: 32, bits: '101' }, 0],
  ['part of a 7-bit character', '0000000' + '00001000' + hex('82'), { scheme: 0, bits: hex('82') }, 1],
  ['half a 16-bit character', '0011010' + '00001000' + hex('41'), { scheme: 26, bits: hex('41') }, 1],
])('%s is kept as bits', (_, bits, mnemonicName, flags) => {
  const decoded = decodeAs('mnemonic-name', bits);
  expect(decoded.fields).toEqual({ mnemonicName });
  expect(decoded.flags).toHaveLength(flags);
  expect(encoded(mnemonicName)).toBe(bits);
});

test.each([
  [{ scheme: 0, text: 'Ж' }, '"Ж" cannot be written in GSM 7-bit'],
  [{ scheme: 1, text: '€' }, '"€" cannot be written in ISO-8859-1'],
  [{ scheme: 32, text: 'A' }, 'cannot be written in scheme 32'],
  [{ scheme: 'length', text: 'A' }, 'cannot be written in scheme "length"'],
  [{ scheme: 26, text: 'sixteen letters!' }, 'needs a whole number from 0 to 255, not 256'],
  [{ scheme: 1 }, 'needs "text", or "bits"'],
])('%j is refused', (value, message) => expect(() => encoded(value)).toThrow(message));
