/** A string of "0" and "1", first bit sent first. */
export type Bits = string;

const OCTETS = Array.from({ length: 256 }, (_, value) => value.toString(2).padStart(8, '0'));

export function isBits(text: unknown): text is Bits {
  return typeof text === 'string' && /^[01]*$/.test(text);
}

export function toBits(value: number, width: number): Bits {
  return width === 0 ? '' : value.toString(2).padStart(width, '0');
}

export function bytesToBits(bytes: Uint8Array): Bits {
  let bits = '';
  for (const byte of bytes) bits += OCTETS[byte];
  return bits;
}

/** Fills the last octet with zeros on the right. */
export function bitsToBytes(bits: Bits): Buffer {
  const bytes = Buffer.alloc(Math.ceil(bits.length / 8));
  for (let i = 0; i < bytes.length; i++) bytes[i] = parseInt(bits.slice(i * 8, i * 8 + 8).padEnd(8, '0'), 2);
  return bytes;
}

/**
 * Reads a PDU as people write it: bits, or hex with an optional "/length" in bits, spaced or not.
 * Text of only 0 and 1 is bits, unless "0x" or a length marks it as hex.
 */
export function parseBitText(text: string): Bits {
  const compact = text.replace(/[\s_]/g, '');
  if (compact === '') throw new RangeError('the PDU is empty');
  if (isBits(compact)) return compact;
  const [, body = '', length] = /^(.*?)(?:\/(\d+))?$/.exec(compact) ?? [];
  const hex = body.replace(/0x|[:,]/gi, '');
  const stray = /[^0-9a-f]/i.exec(hex);
  if (stray || hex === '') throw new RangeError(`"${stray?.[0] ?? text}" is neither a bit nor a hex digit`);
  const bits = [...hex].map((digit) => toBits(parseInt(digit, 16), 4)).join('');
  if (Number(length) > bits.length)
    throw new RangeError(`the length is ${length} bits, but the hex holds ${bits.length}`);
  return length === undefined ? bits : bits.slice(0, Number(length));
}
