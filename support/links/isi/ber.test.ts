import fc from 'fast-check';
import { expect, it } from 'vitest';
import { constructed, primitive, readAnyTlv, readTlv } from './ber';

const { value } = fc.letrec<{ value: Buffer }>((tie) => ({
  value: fc.oneof(
    fc
      .tuple(fc.constantFrom(0x02, 0x04, 0x05, 0x06, 0x0a, 0x0c, 0x42, 0x80, 0x9f, 0xc1), fc.uint8Array())
      .map(([tag, content]) => primitive(tag, Buffer.from(content))),
    fc
      .tuple(fc.constantFrom(0x24, 0x30, 0x31, 0xa1, 0xaa), fc.array(tie('value'), { maxLength: 3 }))
      .map(([tag, members]) => constructed(tag, members)),
  ),
}));

function outcome(read: typeof readTlv, bytes: Buffer): string {
  try {
    return JSON.stringify(read(bytes, 7));
  } catch (error) {
    return String(error);
  }
}

it('reads a value as asn1js does, sound or with one octet changed', () => {
  const change = fc.option(fc.tuple(fc.nat(), fc.oneof(fc.nat(12), fc.nat(255))), { freq: 3 });
  fc.assert(
    fc.property(value, change, (bytes, changed) => {
      if (changed) bytes[changed[0] % bytes.length] = changed[1];
      expect(outcome(readTlv, bytes)).toBe(outcome(readAnyTlv, bytes));
    }),
    { seed: 1, numRuns: 2000 },
  );
});
