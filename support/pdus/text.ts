import type * as Iconv from 'iconv-lite';
import { type Bits, bitsToBytes, bytesToBits, type CodecOptions, type Element, named, toBits } from '../codec';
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

function encodingOf(value: number, options: CodecOptions): string | undefined {
  return (is1998(options) ? SCHEMES_1998 : SCHEMES)[value];
}

/**
 * EN 300 392-9 table 15, with a length of `lengthWidth` bits. The 1998 draft puts the length before a 5-bit
 * character set. Characters follow each other in order, each with its highest bit first (clause 8.4.2).
 */
export function characterString(lengthWidth: number): Element<CharacterString> {
  return {
    read(reader, name) {
      const old = is1998(reader.options);
      const early = old ? undefined : scheme.read(reader, 'Text encoding scheme', {});
      const length = reader.uint(`Length of ${name.toLowerCase()}`, lengthWidth);
      const value = early ?? scheme1998.read(reader, 'Character set', {});
      const bits = reader.bits(name, length);
      const encoding = encodingOf(value, reader.options);
      if (!encoding) return { scheme: value, bits };
      const text = toText(bits, encoding);
      if (fromText(text, encoding) === bits) return { scheme: value, text };
      reader.flag(`these ${length} bits are not whole characters of ${encoding}`);
      return { scheme: value, bits };
    },
    write(writer, value, name) {
      const { text } = writer.object(name, value, ['scheme', value?.text === undefined ? 'bits' : 'text']);
      const encoding = encodingOf(value.scheme, writer.options);
      let bits = value.bits;
      if (text !== undefined) {
        if (typeof text !== 'string' || !encoding || toText((bits = fromText(text, encoding)), encoding) !== text) {
          writer.fail(name, `${JSON.stringify(text)} cannot be written in ${encoding ?? `scheme ${value.scheme}`}`);
        }
      }
      const old = is1998(writer.options);
      if (!old) scheme.write(writer, value.scheme, 'Text encoding scheme', {});
      writer.uint(`Length of ${name.toLowerCase()}`, lengthWidth, bits?.length ?? 0);
      if (old) scheme1998.write(writer, value.scheme, 'Character set', {});
      writer.bits(name, bits);
    },
  };
}

/** EN 300 392-9 table 17. */
export const mnemonicName = characterString(8);
