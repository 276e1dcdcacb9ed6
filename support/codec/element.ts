import { type Bits, isBits } from './bits';
import {
  type CodecOptions,
  type Coding,
  codingValue,
  type Cursor,
  quoted,
  type Reader,
  type Values,
  type Writer,
} from './cursor';
import { memoized } from './memoized';

/** What the words of a feature stand for. */
export interface Glossary {
  options: CodecOptions;
  /** The value of a role such as "user B", for an element of this kind. */
  lookup(kind: string, text: string): unknown;
}

/** Text that is no value of an element. A word is tried on many elements, so no time is spent on a stack. */
export class WordError extends Error {
  constructor(message?: string) {
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    super(message);
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/** A name that the standard has, but to which the coding in force gives no value. */
export class UncodedError extends WordError {}

/** One row of a table: how it is read, written, typed in a feature and shown. `scope` holds its siblings. */
export interface Element<T = unknown> {
  /** The standard's name, where the key does not spell it. */
  label?: string;
  /** Present exactly when this holds. */
  condition?(scope: Values, cursor: Cursor): boolean;
  read(reader: Reader, name: string, scope: Values): T;
  write(writer: Writer, value: T, name: string, scope: Values): void;
  parse?(text: string, glossary: Glossary): T;
  show?(value: T, options: CodecOptions): string;
}

export interface Conditional<T> extends Element<T> {
  optional: true;
}

export type Elements = Record<string, Element>;
export type ValueOf<E> = E extends Element<infer T> ? T : never;
export type AllOptional<E> = { [K in keyof E]?: ValueOf<E[K]> };
export type AsDeclared<E> = { [K in keyof E as E[K] extends { optional: true } ? never : K]: ValueOf<E[K]> } & {
  [K in keyof E as E[K] extends { optional: true } ? K : never]?: ValueOf<E[K]>;
};

const acronyms = new Set(['SSI', 'MNI', 'CLIR', 'PDU', 'SS', 'DTMF', 'MS', 'TX', 'CC', 'ISI']);
const labels = new Map<string, string>();

/** Words that a label spells in capitals. */
export function addAcronyms(words: readonly string[]): void {
  for (const word of words) acronyms.add(word.toUpperCase());
  labels.clear();
}

const spelt = (word: string): string => (acronyms.has(word.toUpperCase()) ? word.toUpperCase() : word);

export function labelOf(key: string, element?: Pick<Element, 'label'>): string {
  let label = element?.label ?? labels.get(key);
  if (label === undefined) {
    const words = key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
    label = words.replace(/^./, (first) => first.toUpperCase()).replace(/\w+/g, spelt);
    labels.set(key, label);
  }
  return label;
}

/** Names are compared without case, spaces or punctuation. */
export const plain = memoized((name) => name.toLowerCase().replace(/[^a-z0-9]/g, ''));

export interface Row<E extends Element = Element> {
  key: string;
  name: string;
  element: E;
  condition: Element['condition'];
  /** What its P-bit means, by the bit's value. */
  presence: readonly string[];
}

const rowCache = new WeakMap<object, Row[]>();

/** The rows of a table in order. They are worked out once, since every PDU that is coded walks them. */
export function rowsOf<E extends Element>(elements: Record<string, E>): readonly Row<E>[] {
  let rows = rowCache.get(elements);
  if (!rows) {
    rows = Object.entries(elements).map(([key, element]) => {
      const name = labelOf(key, element);
      const condition = element.condition?.bind(element);
      return { key, name, element, condition, presence: [`${name} absent`, `${name} follows`] };
    });
    rowCache.set(elements, rows);
  }
  return rows as Row<E>[];
}

export function showValue(element: Element | undefined, value: unknown, options: CodecOptions): string {
  if (value === undefined) return 'absent';
  return element?.show?.(value, options) ?? (typeof value === 'object' ? JSON.stringify(value) : String(value));
}

export function labelled<E extends Element>(label: string, element: E): E {
  return { ...element, label };
}

export function when<T>(condition: (scope: Values, cursor: Cursor) => boolean, element: Element<T>): Conditional<T> {
  return { ...element, condition, optional: true };
}

/** An optional last element with no presence bit: it is there if bits remain. */
export function trailing<T>(key: string, element: Element<T>): Conditional<T> {
  return when((scope, cursor) => ('remaining' in cursor ? cursor.remaining !== 0 : scope[key] !== undefined), element);
}

function parseNumber(text: string): number | undefined {
  return /^(\d+|0b[01]+|0x[0-9a-f]+)$/i.test(text) ? Number(text) : undefined;
}

function refuse(text: string, expected: string): never {
  throw new WordError(`"${text}" is not ${expected}`);
}

/** An unsigned number. With a `kind`, a feature may name it by a role. */
export function uint(width: number, kind?: string): Element<number> {
  return {
    read: (reader, name) => reader.uint(name, width),
    write: (writer, value, name) => writer.uint(name, width, value),
    parse: (text, glossary) =>
      parseNumber(text) ??
      ((kind && (glossary.lookup(kind, text) as number | undefined)) as number) ??
      refuse(text, 'a number'),
  };
}

/** Meanings by value. A value without one is reserved. */
export type Meanings = Readonly<Record<number, string | undefined>>;

interface Words {
  /** The lowest value with each meaning, by its plain spelling. */
  values: Map<string, number>;
  choices: string;
}

const wordCache = new WeakMap<Meanings, Words>();

function wordsOf(meanings: Meanings): Words {
  let words = wordCache.get(meanings);
  if (!words) {
    const rows = Object.entries(meanings).filter((row): row is [string, string] => row[1] !== undefined);
    const values = new Map(rows.toReversed().map(([value, meaning]) => [plain(meaning), Number(value)]));
    words = { values, choices: [...new Set(rows.map(([, meaning]) => meaning))].join(', ') };
    wordCache.set(meanings, words);
  }
  return words;
}

export function named(width: number, meanings: Meanings | ((options: CodecOptions) => Meanings)): Element<number> {
  const table = (options: CodecOptions): Meanings => (typeof meanings === 'function' ? meanings(options) : meanings);
  return {
    read(reader, name) {
      const value = reader.uint(name, width);
      const meaning = table(reader.options)[value];
      reader.explain(meaning ?? 'reserved');
      if (meaning === undefined) reader.flag(`the value ${value} is reserved`);
      return value;
    },
    write(writer, value, name) {
      writer.uint(name, width, value);
      writer.explain(table(writer.options)[value] ?? 'reserved');
    },
    parse(text, { options }) {
      const { values, choices } = wordsOf(table(options));
      return values.get(plain(text)) ?? parseNumber(text) ?? refuse(text, `one of: ${choices}`);
    },
    show: (value, options) => `${table(options)[value] ?? 'reserved'} (${value})`,
  };
}

/** Reasons that can hold together, one a bit, least significant first. A feature joins them with "+". */
export function bitmap(width: number, none: string, reasons: readonly string[]): Element<number> {
  const words = (value: number): string =>
    value === 0 ? none : [...reasons, 'reserved'].filter((_, bit) => value & (1 << bit)).join(' + ');
  return {
    read(reader, name) {
      const value = reader.uint(name, width);
      reader.explain(words(value));
      if (value >= 2 ** reasons.length) reader.flag('a reserved bit is set');
      return value;
    },
    write(writer, value, name) {
      writer.uint(name, width, value);
      writer.explain(words(value));
    },
    parse: (text) =>
      parseNumber(text) ??
      text.split('+').reduce((sum, part) => {
        const bit = reasons.findIndex((reason) => plain(reason) === plain(part));
        if (bit < 0 && plain(part) !== plain(none)) refuse(part.trim(), `one of: ${[none, ...reasons].join(', ')}`);
        return bit < 0 ? sum : sum | (1 << bit);
      }, 0),
    show: (value) => `${words(value)} (${value})`,
  };
}

export type ValueTable<N extends string> = Partial<Record<N, number>>;

/**
 * An element held by name, because its numbers depend on the edition or on a coding.
 * A number that has no name stays a number, and is flagged.
 */
export function symbolic<N extends string>(
  width: number | Coding<number>,
  names: readonly N[],
  values: Coding<ValueTable<N>> | ((options: CodecOptions) => ValueTable<N>),
): Element<N | number> {
  const size = (cursor: Cursor): number => (typeof width === 'number' ? width : cursor.coding(width));
  const table = (cursor: Cursor): ValueTable<N> =>
    typeof values === 'function' ? values(cursor.options) : cursor.coding(values);
  return {
    read(reader, name) {
      const known = table(reader);
      const value = reader.uint(name, size(reader));
      const meaning = names.find((candidate) => known[candidate] === value);
      reader.explain(meaning ?? 'reserved');
      if (meaning === undefined) reader.flag(`the value ${value} is reserved`);
      return meaning ?? value;
    },
    write(writer, value, name) {
      const known = table(writer);
      if (typeof value === 'string' && !Object.hasOwn(known, value)) {
        writer.fail(name, `${quoted(value)} is not one of: ${Object.keys(known).join(', ')}`);
      }
      writer.uint(name, size(writer), typeof value === 'string' ? known[value] : value);
      if (typeof value === 'string') writer.explain(value);
    },
    parse(text, { options }) {
      const name = names.find((candidate) => plain(candidate) === plain(text));
      if (name && typeof values !== 'function' && codingValue(values, options)[name] === undefined) {
        throw new UncodedError(`the coding ${values.id} has no value for "${name}"`);
      }
      return name ?? parseNumber(text) ?? refuse(text, `one of: ${names.join(', ')}`);
    },
  };
}

export function parseBits(text: string): Bits {
  const bits = text.replace(/\s/g, '');
  return isBits(bits) ? bits : refuse(text, 'a bit string');
}

/** All the bits that are left, uninterpreted. */
export const rest: Element<Bits> = {
  read: (reader, name) => reader.bits(name, reader.remaining),
  write: (writer, value, name) => writer.bits(name, value),
  parse: parseBits,
};

/** Bits whose number an earlier element gives. */
export function bitString(length: (scope: Values, cursor: Cursor) => number): Element<Bits> {
  return {
    read: (reader, name, scope) => reader.bits(name, length(scope, reader)),
    write(writer, value, name, scope) {
      const wanted = length(scope, writer);
      if (isBits(value) && value.length !== wanted) writer.fail(name, `needs ${wanted} bits, not ${value.length}`);
      writer.bits(name, value);
    },
    parse: parseBits,
  };
}

export function parseWord<T>(element: Element<T>, text: string, glossary: Glossary): T {
  if (element.parse) return element.parse(text, glossary);
  try {
    return JSON.parse(text) as T;
  } catch {
    return refuse(text, 'JSON, which this element needs');
  }
}
