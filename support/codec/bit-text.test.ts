import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bitsToBytes, bytesToBits, readingsOf, toBits, toNumber } from '.';

const PDU = '00011001111010010011001110';

test.each([
  PDU,
  '000110 01111 01001001100111 0',
  ' "000110_01111\t01001001100111 0" ',
  `0b${PDU}`,
  `${PDU}/26`,
  `${PDU} 26`,
  '19e93380/26',
  '0x19E9338 / 26',
  '19 e9 33 80/26',
  '0x19, 0xe9, 0x33, 0x80 (26 bits)',
  '19:e9:33:80 26 bits',
  '19-E9-33-80 [26]',
  '19e93380 len=26',
  '19e93380, length: 26',
  '19e93380 (bits=26)',
  '19e93380 26bits',
  '19e93380 26',
  '19e93380:26',
  '19e93380,26',
  '19e933bf/26',
])('%j is first read as the 26 bits', (text) => expect(readingsOf(text)[0]).toEqual({ bits: PDU, padded: false }));

test('hex with no length may be padded', () => {
  expect(readingsOf('19 e9 33 80')).toEqual([{ bits: `${PDU}000000`, padded: true }]);
  expect(readingsOf('0x101')).toEqual([{ bits: '000100000001', padded: true }]);
});

test('a last octet that could be a length is first read as an octet', () => {
  expect(readingsOf('19 e9 33 80 26').map(({ bits }) => bits.length)).toEqual([40, 26]);
});

test.each([
  ['', 'the PDU is empty'],
  ['0x/3', 'the PDU is empty'],
  ['19g9', '"g" is neither a bit nor a hex digit'],
  ['19e9/', '"/" is neither'],
  ['19e9/17', 'the length is 17 bits, but the hex holds 16'],
])('%j is refused', (text, message) => expect(() => readingsOf(text)).toThrow(message));

test('any text is read as bits or refused with a RangeError', () => {
  const pieces = fc.constantFrom('0', '1', '0x', '0b', 'e', '9', ' ', '/', ':', '(', ')', 'bits', 'len=', 'é');
  const property = fc.property(fc.string({ unit: pieces }), (text) => {
    try {
      return readingsOf(text).every(({ bits }) => /^[01]*$/.test(bits));
    } catch (error) {
      return error instanceof RangeError;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test('numbers and octets turn into bits, highest first', () => {
  expect([toBits(0, 0), toBits(5, 4), toBits(255, 8), toBits(5, 9)]).toEqual(['', '0101', '11111111', '000000101']);
  expect(toNumber('1'.repeat(32))).toBe(2 ** 32 - 1);
  expect(bitsToBytes(PDU).toString('hex')).toBe('19e93380');
  expect(bytesToBits(Buffer.from([0x80, 1]))).toBe('1000000000000001');
});
