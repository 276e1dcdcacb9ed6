import { once } from 'node:events';
import { type Bench, codecOptions } from '../../bench/bench';
import { suggest } from '../../bench/suggest';
import { InputError } from '../../bench/text-file';
import { EXIT } from '../../judge/results';
import { CodecError, type CodecOptions, type Flag, type Leaf, MAX_PDU_BITS, quoted, readingsOf } from '../../codec';
import { LineSplitter } from '../../links/lines';
import { decodeAs, type Described, type Edition, encodeAs, headline, KINDS } from '../../pdus';
import { columns, printable } from '../../report/text';
import '../../services';

export interface CodecChoice {
  edition?: Edition;
  bench?: string;
}

interface Options extends CodecChoice {
  as?: string;
  json?: boolean;
}

/** Room for the longest PDU as spaced bits, or as a line of `decode --json`. */
export const MAX_INPUT_LINE = MAX_PDU_BITS * 64;

/** Output goes out in pieces small enough to die young, which spares the garbage collector. */
const OUTPUT_BATCH = 32_768;

export async function optionsOf({ edition, bench: file }: CodecChoice): Promise<CodecOptions> {
  const bench: Partial<Bench> =
    file === undefined ? {} : (await import('../../bench/bench-file.js')).loadBench(file, { needsLink: false });
  return codecOptions({ edition: edition ?? bench.edition ?? '2018', codings: bench.codings ?? {} });
}

/** PowerShell pipes and redirects text as UTF-16. */
function utf16Decoder([first, second]: Buffer): TextDecoder | null {
  if (first === 0xfe || first === 0) return new TextDecoder('utf-16be');
  return first === 0xff || second === 0 ? new TextDecoder('utf-16le') : null;
}

/** Hands over standard input line by line, in constant memory. An overlong line comes as undefined. */
async function eachLine(handle: (line: string | undefined, number: number) => string): Promise<void> {
  let [output, number] = ['', 0];
  let utf16: TextDecoder | null | undefined;
  const take = (line: Buffer): void => {
    // Trimming also drops a BOM.
    const text = line.toString().trim();
    if (text !== '') output += handle(text, ++number);
  };
  const lines = new LineSplitter(MAX_INPUT_LINE, take, () => (output += handle(undefined, ++number)));
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    if (utf16 === undefined) utf16 = utf16Decoder(chunk);
    const bytes = utf16 ? Buffer.from(utf16.decode(chunk, { stream: true })) : chunk;
    for (let rest: Buffer | undefined = bytes; rest; output = '') {
      rest = lines.feed(rest, () => output.length > OUTPUT_BATCH);
      if (!process.stdout.write(output)) await once(process.stdout, 'drain');
    }
  }
  lines.feed(Buffer.from('\n'));
  process.stdout.write(output);
}

/** The message of an error that the input caused. */
function complaint(error: unknown): string {
  if (error instanceof CodecError || error instanceof RangeError || error instanceof SyntaxError) return error.message;
  throw error;
}

const OVERLONG = `the line is longer than the limit of ${MAX_INPUT_LINE} bytes`;

function table(layout: readonly Leaf[]): string {
  const rows = layout.map(({ offset, name, bits, meaning = '' }) => [
    String(offset),
    name,
    bits,
    bits.length <= 32 ? String(parseInt(bits, 2)) : '',
    meaning,
  ]);
  return columns([['Bit', 'Element', 'Bits', 'Value', 'Meaning'], ...rows]);
}

type Decoded = ReturnType<typeof decodeAs> & { dropped: number };

/** Takes the first reading that decodes. If none does, the error is that of the likeliest. */
function decodeText(kind: string, text: string, options: CodecOptions): Decoded {
  let first: unknown;
  for (const { bits, padded } of readingsOf(text)) {
    try {
      const coded = decodeAs(kind, bits, options, padded);
      return Object.assign(coded, { dropped: bits.length - coded.bits.length });
    } catch (error) {
      first ??= error;
    }
  }
  throw first;
}

const remark = ({ element, offset, problem }: Flag): string => `${element} at bit ${offset}: ${problem}`;

function asTable({ as: kind, value, layout, flags, dropped }: Decoded): string {
  const name = kind === 'ss' ? headline({ value, layout }) : value.pdu;
  const padding = dropped > 0 ? `Left out as padding: ${'0'.repeat(dropped)}\n` : '';
  return `${name}\n${table(layout)}\n${padding}${flags.map((flag) => `Flagged: ${remark(flag)}\n`).join('')}`;
}

/** The start of a leaf's JSON, by element name. The tables have only so many names. */
const openings = new Map<string, string>();

/** The names of the other services' SS PDUs, which `pdu` and `fields` give only as OTHER SS PDU and by number. */
function otherNames(layout: readonly Leaf[]): string[] {
  return layout
    .filter(({ pdu, key, meaning }) => key === 'ssPduType' && pdu === 'OTHER SS PDU' && meaning)
    .map(({ meaning }) => meaning as string);
}

/** The layout is most of the line, and joining its text is several times quicker than building objects to stringify. */
export function asJson({ as: kind, pdu, fields, layout, flags }: Omit<Decoded, 'dropped'>, more?: object): string {
  let leaves = '';
  for (const { name, offset, bits } of layout) {
    let opening = openings.get(name);
    if (opening === undefined) openings.set(name, (opening = `{"name":${JSON.stringify(name)},"offset":`));
    leaves += `${leaves === '' ? '' : ','}${opening}${offset},"bits":"${bits}"}`;
  }
  const flagged = flags.length > 0 ? `,"flags":${JSON.stringify(flags.map(remark))}` : '';
  const names = otherNames(layout);
  const others = names.length > 0 ? `,"otherSsPdus":${JSON.stringify(names)}` : '';
  const added = more ? `${JSON.stringify(more).slice(1, -1)},` : '';
  return `{"as":"${kind}","pdu":${JSON.stringify(pdu)},${added}"fields":${JSON.stringify(fields)},"layout":[${leaves}]${others}${flagged}}\n`;
}

export async function decode(words: string[], options: Options): Promise<number> {
  // The bench file's services may add kinds.
  const codec = await optionsOf(options);
  const kind = options.as?.toLowerCase() ?? '';
  if (!KINDS.has(kind))
    throw new InputError(
      `--as: "${kind}" is not a kind of PDU${suggest(kind, KINDS.keys()) || `; the kinds are ${[...KINDS.keys()].join(', ')}`}`,
    );
  let failed = false;
  const one = (text: string | undefined, number?: number): string => {
    try {
      if (text === undefined) throw new RangeError(OVERLONG);
      const decoded = decodeText(kind, text, codec);
      return options.json ? asJson(decoded) : `${asTable(decoded)}${number ? '\n' : ''}`;
    } catch (error) {
      const message = complaint(error);
      failed = true;
      if (options.json) return `${JSON.stringify({ error: message })}\n`;
      console.error(`tnss: ${number ? `PDU ${number}: ` : ''}${printable(message)}`);
      return error instanceof CodecError && error.layout.length > 0
        ? `${error.pdu}, as far as it decodes\n${table(error.layout)}\n${number ? '\n' : ''}`
        : '';
    }
  };
  if (words.length > 0) process.stdout.write(one(words.join(' ')));
  else await eachLine(one);
  return failed ? EXIT.usage : EXIT.ok;
}

function described(line: string): Described {
  const value = JSON.parse(line) as (Partial<Described> & { error?: unknown }) | null;
  if (value?.error) throw new RangeError(`it holds an error, not a PDU: ${quoted(value.error)}`);
  const { as: kind, pdu, fields = {} } = value ?? {};
  if (typeof kind !== 'string' || typeof pdu !== 'string' || typeof fields !== 'object' || fields === null) {
    throw new RangeError('it needs "as", "pdu" and "fields", as "tnss decode --json" prints them');
  }
  return { as: kind, pdu, fields };
}

/** A line that fails gives an empty line, so that the output stays in step with the input. */
export async function encode(options: Options): Promise<number> {
  const codec = await optionsOf(options);
  let failed = false;
  await eachLine((line, number) => {
    try {
      if (line === undefined) throw new RangeError(OVERLONG);
      return `${encodeAs(described(line), codec).bits}\n`;
    } catch (error) {
      console.error(`tnss: PDU ${number}: ${printable(complaint(error))}`);
      failed = true;
      return '\n';
    }
  });
  return failed ? EXIT.usage : EXIT.ok;
}
