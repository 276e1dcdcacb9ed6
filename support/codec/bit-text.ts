import { type Bits, isBits, toBits } from './bits';
import { quoted } from './cursor';

/** One way to understand a PDU that a person wrote. */
export interface Reading {
  bits: Bits;
  /** No length was given for hex, so zeros may fill its last digit or octet. */
  padded: boolean;
}

const NIBBLES: Record<string, Bits> = Object.fromEntries(
  [...'0123456789abcdefABCDEF'].map((digit) => [digit, toBits(parseInt(digit, 16), 4)]),
);

/** "/25", "(25)", "25 bits", "(25 bits)", "len=25", "length: 25" and the like. */
const STATED_LENGTH = /(?:[/([]|(?:bits|len|length)\s?[=:]?|[\s,;:](?=\d+\s?bits))\s?(\d{1,9})\s?(?:bits)?[)\]]?$/i;
const SEPARATORS = /[\s_,;:.-]+/;

function fromHex(groups: readonly string[]): Bits {
  let bits = '';
  for (const group of groups) {
    for (const digit of group.replace(/^0x/i, '')) {
      if (!NIBBLES[digit]) throw new RangeError(`${quoted(digit)} is neither a bit nor a hex digit`);
      bits += NIBBLES[digit];
    }
  }
  if (bits === '') throw new RangeError('the PDU is empty');
  return bits;
}

function cut(groups: readonly string[], length: number): Bits {
  const joined = groups.join('');
  if (isBits(joined) && joined.length === length) return joined;
  const bits = fromHex(groups);
  if (length > bits.length) throw new RangeError(`the length is ${length} bits, but the hex holds ${bits.length}`);
  return bits.slice(0, length);
}

const groupsOf = (text: string): string[] => text.split(SEPARATORS).filter((group) => group !== '');

/**
 * The ways to understand a PDU as people write it, likeliest first: bits, or hex with an optional length in bits,
 * spaced or not. Text of only 0 and 1 is bits, unless "0x" or a length marks it as hex.
 */
export function readingsOf(written: string): [Reading, ...Reading[]] {
  if (written !== '' && isBits(written)) return [{ bits: written, padded: false }];
  const text = written.replace(/["']/g, '').replace(/\s+/g, ' ').trim();
  const stated = STATED_LENGTH.exec(text);
  if (stated) {
    const groups = groupsOf(text.slice(0, stated.index).replace(/[([]$/, ''));
    return [{ bits: cut(groups, Number(stated[1])), padded: false }];
  }
  const groups = groupsOf(text);
  const joined = groups.join('');
  if (joined !== '' && isBits(joined)) return [{ bits: joined, padded: false }];
  const hex: Reading = { bits: fromHex(groups), padded: true };

  // "0b" starts a binary literal, but also every TESS PDU in hex.
  if (/^0b[01]+$/i.test(joined)) return [{ bits: joined.slice(2), padded: false }, hex];

  // A last number that ends within the octet before it may be the length: "1878ce80 26", or "18 78 ce 80 26".
  const last = groups.at(-1) ?? '';
  const before = hex.bits.length - last.length * 4;
  const length = /^[1-9]\d*$/.test(last) ? Number(last) : Infinity;
  const head = joined.slice(0, -last.length);
  if (head.length === length && isBits(head)) return [{ bits: head, padded: false }, hex];
  if (length > before || length <= before - 8) return [hex];
  const counted: Reading = { bits: hex.bits.slice(0, length), padded: false };
  return groups.every((group) => group.length === last.length) ? [hex, counted] : [counted, hex];
}

/** The likeliest reading, with any padding still on it. */
export function parseBitText(text: string): Bits {
  return readingsOf(text)[0].bits;
}
