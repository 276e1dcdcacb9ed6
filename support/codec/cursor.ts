import { type Bits, isBits, toBits, toNumber } from './bits';

/** The longest PDU that is read or written. The air interface stays far below it. */
export const MAX_PDU_BITS = 65_536;

/** A wire value that no text at hand fixes. */
export interface Coding<T = unknown> {
  id: string;
  default: T;
}

export interface CodecOptions {
  edition?: string;
  /** Values that replace the defaults of codings, by id. */
  codings?: Readonly<Record<string, unknown>>;
  /** Keeps a nested PDU that does not decode as raw bits, where otherwise its carrier would be refused. */
  lenient?: boolean;
}

export function leniently({ edition, codings }: CodecOptions): CodecOptions {
  return { edition, codings, lenient: true };
}

export function codingValue<T>(coding: Coding<T>, options: CodecOptions): T {
  return (options.codings?.[coding.id] as T | undefined) ?? coding.default;
}

export type Values = Record<string, unknown>;

/** The PDU, its value and its top-level element that a cursor is in. */
export interface Place {
  pdu: string;
  owner: object;
  key: string;
}

/** One element with no parts, as it stands on the wire. */
export interface Leaf extends Place {
  name: string;
  offset: number;
  bits: Bits;
  meaning?: string;
}

/** A value that decodes but that the standard reserves or rules out. */
export interface Flag {
  pdu: string;
  key: string;
  element: string;
  offset: number;
  problem: string;
}

export class CodecError extends Error {
  /** The elements before the error, and the codings that they used. */
  layout: Leaf[] = [];
  codings: string[] = [];

  constructor(
    readonly pdu: string,
    readonly element: string,
    readonly offset: number,
    readonly problem: string,
  ) {
    super(`${pdu}: ${element} at bit ${offset}: ${problem}`);
  }
}

const MAX_QUOTE = 80;

/** A value for a message, cut short so that one that is huge or deep cannot flood it. */
export function quoted(value: unknown): string {
  let parts = 0;
  const bounded = (_: string, part: unknown): unknown =>
    ++parts > MAX_QUOTE ? undefined : typeof part === 'bigint' ? `${part}n` : part;
  const text = JSON.stringify(value, bounded) ?? 'nothing';
  return text.length > MAX_QUOTE ? `${text.slice(0, MAX_QUOTE - 3)}...` : text;
}

export abstract class Cursor {
  offset = 0;
  place: Place;
  readonly layout: Leaf[] = [];
  /** Ids of the codings used so far. */
  readonly codings: string[] = [];

  constructor(
    readonly options: CodecOptions,
    name: string,
  ) {
    this.place = { pdu: name, owner: this, key: '' };
  }

  /** The value of a coding, noting that this PDU rests on it. */
  coding<T>(coding: Coding<T>): T {
    if (!this.codings.includes(coding.id)) this.codings.push(coding.id);
    return codingValue(coding, this.options);
  }

  fail(element: string, problem: string, offset: number = this.offset): never {
    const error = new CodecError(this.place.pdu, element, offset, problem);
    throw Object.assign(error, { layout: this.layout, codings: [...this.codings] });
  }

  /** Says what the last leaf means. */
  explain(meaning: string | undefined): void {
    const leaf = this.layout[this.layout.length - 1];
    if (leaf) leaf.meaning = meaning;
  }

  protected leaf(name: string, bits: Bits): void {
    if (bits === '') return;
    const { pdu, owner, key } = this.place;
    this.layout.push({ name, offset: this.offset, bits, pdu, owner, key, meaning: undefined });
    this.offset += bits.length;
    if (this.offset > MAX_PDU_BITS) this.fail(name, `longer than the limit of ${MAX_PDU_BITS} bits`);
  }
}

export class Reader extends Cursor {
  readonly flags: Flag[] = [];
  private end: number;

  constructor(
    private readonly input: Bits,
    options: CodecOptions,
    name: string,
  ) {
    super(options, name);
    this.end = input.length;
    if (!isBits(input)) this.fail('input', 'not a string of 0 and 1', String(input).search(/[^01]/));
  }

  get remaining(): number {
    return this.end - this.offset;
  }

  peek(width: number): Bits {
    return this.input.slice(this.offset, Math.min(this.offset + width, this.end));
  }

  need(name: string, width: number): void {
    if (width > this.remaining) this.fail(name, `needs ${width} bit${width === 1 ? '' : 's'}, ${this.remaining} left`);
  }

  bits(name: string, width: number): Bits {
    this.need(name, width);
    const bits = this.input.slice(this.offset, this.offset + width);
    this.leaf(name, bits);
    return bits;
  }

  uint(name: string, width: number): number {
    const { input, offset } = this;
    if (offset + width > this.end) this.need(name, width);
    const value = toNumber(input, offset, offset + width);
    this.leaf(name, width <= 8 ? toBits(value, width) : input.slice(offset, offset + width));
    return value;
  }

  /** Flags the last leaf, or whatever else is named. */
  flag(problem: string, leaf: Pick<Leaf, 'name' | 'offset'> | undefined = this.layout.at(-1)): void {
    const { pdu, key } = this.place;
    this.flags.push({ pdu, key, element: leaf?.name ?? key, offset: leaf?.offset ?? 0, problem });
  }

  /** Reads something that must fill exactly the next `length` bits. */
  within<T>(name: string, length: number, read: () => T): T {
    this.need(name, length);
    const outer = this.end;
    this.end = this.offset + length;
    try {
      const value = read();
      this.finish();
      return value;
    } finally {
      this.end = outer;
    }
  }

  finish(): void {
    if (this.remaining === 0) return;
    this.place = this.layout.at(-1) ?? this.place;
    this.fail('end of PDU', `${this.remaining} bit${this.remaining === 1 ? '' : 's'} left over`);
  }

  /** Tries a read. If it fails, goes back and lets `otherwise` read the same bits. */
  attempt<T>(read: () => T, otherwise: (error: CodecError) => T): T {
    const { offset, place } = this;
    const [leaves, flags] = [this.layout.length, this.flags.length];
    try {
      return read();
    } catch (error) {
      if (!(error instanceof CodecError)) throw error;
      Object.assign(this, { offset, place });
      this.layout.length = leaves;
      this.flags.length = flags;
      return otherwise(error);
    }
  }
}

const POWERS = Array.from({ length: 33 }, (_, width) => 2 ** width);

export class Writer extends Cursor {
  get output(): Bits {
    let bits = '';
    for (const leaf of this.layout) bits += leaf.bits;
    return bits;
  }

  bits(name: string, bits: unknown): void {
    if (!isBits(bits)) this.fail(name, `needs a string of 0 and 1, not ${quoted(bits)}`);
    this.leaf(name, bits);
  }

  uint(name: string, width: number, value: unknown): void {
    if (typeof value !== 'number' || !Number.isInteger(value) || value < 0 || value >= (POWERS[width] ?? 2 ** width)) {
      this.fail(name, `needs a whole number from 0 to ${2 ** width - 1}, not ${quoted(value)}`);
    }
    this.leaf(name, toBits(value, width));
  }

  object(name: string, value: unknown, keys?: readonly string[]): Values {
    if (typeof value !== 'object' || value === null || Array.isArray(value)) {
      this.fail(name, `needs an object, not ${quoted(value)}`);
    }
    if (!keys) return value as Values;
    for (const key in value) {
      if ((value as Values)[key] !== undefined && !keys.includes(key))
        this.fail(name, `has no part ${quoted(key)}; it has ${keys.join(', ')}`);
    }
    return value as Values;
  }

  list(name: string, value: unknown): unknown[] {
    if (!Array.isArray(value)) this.fail(name, `needs a list, not ${quoted(value)}`);
    return value;
  }

  /** Writes a length indicator and then the contents that it counts. Returns the length. */
  counted(name: string, width: number, write: () => void): number {
    this.uint(name, width, 0);
    const indicator = this.layout.at(-1) as Leaf;
    const start = this.offset;
    write();
    const length = this.offset - start;
    if (length >= 2 ** width) this.fail(name, `${length} bits exceed the limit of ${2 ** width - 1}`, indicator.offset);
    indicator.bits = toBits(length, width);
    return length;
  }
}
