/** A string of "0" and "1", first bit sent first. */
export type Bits = string;

/** The bits of every value of up to 8 bits, by width and then by value. */
const SHORT = Array.from({ length: 9 }, (_, width) =>
  Array.from({ length: 2 ** width }, (_, value) => value.toString(2).padStart(width, '0')),
);
const OCTETS = SHORT[8] as Bits[];

export function isBits(text: unknown): text is Bits {
  return typeof text === 'string' && /^[01]*$/.test(text);
}

export function toBits(value: number, width: number): Bits {
  if (width === 0) return '';
  return SHORT[width]?.[value] ?? value.toString(2).padStart(width, '0');
}

/** The number that the bits from `start` up to `end` spell. */
export function toNumber(bits: Bits, start = 0, end: number = bits.length): number {
  let value = 0;
  for (let i = start; i < end; i++) value = value * 2 + (bits.charCodeAt(i) & 1);
  return value;
}

export function bytesToBits(bytes: Uint8Array): Bits {
  let bits = '';
  for (const byte of bytes) bits += OCTETS[byte];
  return bits;
}

/** Fills the last octet with zeros on the right. */
export function bitsToBytes(bits: Bits): Buffer {
  const bytes = Buffer.allocUnsafe(Math.ceil(bits.length / 8));
  let octet = 0;
  for (let at = 0; at < bytes.length * 8; at++) {
    octet = (octet << 1) | (at < bits.length ? bits.charCodeAt(at) & 1 : 0);
    if (at % 8 === 7) bytes[at >> 3] = octet & 0xff;
  }
  return bytes;
}
