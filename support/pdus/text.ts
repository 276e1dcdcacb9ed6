import type * as Iconv from 'iconv-lite';
import {
  type Bits,
  bitsToBytes,
  bytesToBits,
  type Conditional,
  type Element,
  isBits,
  named,
  quoted,
  type Reader,
  toBits,
  type Writer,
} from '../codec';
import { is1998 } from './edition';

/** Text that its scheme cannot turn into characters and back is held as `bits`. */
export interface CharacterString {
  scheme: number;
  text?: string;
  bits?: Bits;
}

const GSM = 'GSM 7-bit';
const GSM_ALPHABET =
  '@£$¥èéùìòÇ\nØø\rÅåΔ_ΦΓΛΩΠΨΣΘΞ\x1bÆæßÉ !"#¤%&\'()*+,-./0123456789:;<=>?¡ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÑÜ§¿abcdefghijklmnopqrstuvwxyzäöñüà';

/** EN 300 392-2 table 29.29. */
const SCHEMES = [
  GSM,
  ...[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 13, 14, 15].map((part) => `ISO-8859-${part}`),
  ...[437, 737, 850, 852, 855, 857, 860, 861, 863, 865, 866, 869].map((page) => `CP${page}`),
  'UTF-16BE',
  'VISCII',
];
const USER_DEFINED = Object.fromEntries(Array.from({ length: 95 }, (_, i) => [32 + i, 'User defined']));

/** Table 14 of the 1998 draft. */
const SCHEMES_1998 = [GSM, 'ISO-8859-1', 'UTF-16BE'];

const scheme = named(7, { ...SCHEMES, ...USER_DEFINED, 127: 'Extension' });
const scheme1998 = named(5, SCHEMES_1998);

// Loaded on first use: its tables would slow the start of every command.
// eslint-disable-next-line @typescript-eslint/no-require-imports
const iconv = (): typeof Iconv => require('iconv-lite');

function toText(bits: Bits, encoding: string): string {
  if (encoding !== GSM) return iconv().decode(bitsToBytes(bits), encoding, { stripBOM: false });
  return (bits.match(/.{7}/g) ?? []).map((septet) => GSM_ALPHABET[parseInt(septet, 2)]).join('');
}

function fromText(text: string, encoding: string): Bits {
  if (encoding !== GSM) return bytesToBits(iconv().encode(text, encoding));
  return [...text].map((character) => toBits(Math.max(0, GSM_ALPHABET.indexOf(character)), 7)).join('');
}

/** How one edition names the encoding of a text. */
interface Schemes {
  element: Element<number>;
  name: string;
  encodings: readonly string[];
}

const CURRENT: Schemes = { element: scheme, name: 'Text encoding scheme', encodings: SCHEMES };
const DRAFT: Schemes = { element: scheme1998, name: 'Character set', encodings: SCHEMES_1998 };

function readCharacters(reader: Reader, name: string, length: number, from: Schemes, scheme: number): CharacterString {
  const bits = reader.bits(name, length);
  const encoding = from.encodings[scheme];
  if (!encoding) return { scheme, bits };
  const text = toText(bits, encoding);
  if (fromText(text, encoding) === bits) {
    if (length > 0) reader.explain(JSON.stringify(text));
    return { scheme, text };
  }
  reader.flag(`these ${length} bits are not whole characters of ${encoding}`);
  return { scheme, bits };
}

function characterBits(writer: Writer, name: string, value: CharacterString, from: Schemes): Bits {
  const { text, bits } = writer.object(name, value, ['scheme', value?.text === undefined ? 'bits' : 'text']);
  if (text === undefined) return isBits(bits) ? bits : writer.fail(name, 'needs "text", or "bits" of 0 and 1');
  const encoding = typeof value.scheme === 'number' ? from.encodings[value.scheme] : undefined;
  if (typeof text === 'string' && encoding) {
    const coded = fromText(text, encoding);
    if (toText(coded, encoding) === text) return coded;
  }
  return writer.fail(name, `${quoted(text)} cannot be written in ${encoding ?? `scheme ${quoted(value.scheme)}`}`);
}

/**
 * EN 300 392-9 table 15, with a length of `lengthWidth` bits. The 1998 draft puts the length before a 5-bit
 * character set. Characters follow each other in order, each with its highest bit first (clause 8.4.2).
 */
export function characterString(lengthWidth: number): Element<CharacterString> {
  return {
    read(reader, name) {
      const from = is1998(reader.options) ? DRAFT : CURRENT;
      const early = from === CURRENT ? from.element.read(reader, from.name, {}) : undefined;
      const length = reader.uint(`Length of ${name.toLowerCase()}`, lengthWidth);
      return readCharacters(reader, name, length, from, early ?? from.element.read(reader, from.name, {}));
    },
    write(writer, value, name) {
      const from = is1998(writer.options) ? DRAFT : CURRENT;
      const bits = characterBits(writer, name, value, from);
      if (from === CURRENT) from.element.write(writer, value.scheme, from.name, {});
      writer.uint(`Length of ${name.toLowerCase()}`, lengthWidth, bits.length);
      if (from === DRAFT) from.element.write(writer, value.scheme, from.name, {});
      writer.bits(name, bits);
    },
  };
}

/** EN 300 392-9 table 17. */
export const mnemonicName = characterString(8);

/** Tables 15 and 16 of the 1998 draft: the length counts the character set too, and 0 stands for no text. */
export const draftText: Conditional<CharacterString | undefined> = {
  optional: true,
  read(reader, name) {
    const length = reader.uint('Text length indicator', 11);
    if (length === 0) return undefined;
    return reader.within(name, length, () => {
      const set = DRAFT.element.read(reader, DRAFT.name, {});
      return readCharacters(reader, name, reader.remaining, DRAFT, set);
    });
  },
  write(writer, value, name) {
    writer.counted('Text length indicator', 11, () => {
      if (value === undefined) return;
      const bits = characterBits(writer, name, value, DRAFT);
      DRAFT.element.write(writer, value.scheme, DRAFT.name, {});
      writer.bits(name, bits);
    });
  },
};
