/** A string of "0" and "1", first bit sent first. */
export type Bits = string;

const OCTETS = Array.from({ length: 256 }, (_, value) => value.toString(2).padStart(8, '0'));

export function isBits(text: unknown): text is Bits {
  return typeof text === 'string' && /^[01]*$/.test(text);
}

export function toBits(value: number, width: number): Bits {
  if (width === 0) return '';
  const octet = width <= 8 && value >> width === 0 ? OCTETS[value] : undefined;
  if (octet) return octet.slice(8 - width);
  return value.toString(2).padStart(width, '0');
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
  const bytes = Buffer.alloc(Math.ceil(bits.length / 8));
  // Past the end, a character's code is NaN, which counts as a zero.
  for (let i = 0; i < bytes.length; i++) bytes[i] = toNumber(bits, i * 8, i * 8 + 8);
  return bytes;
}
