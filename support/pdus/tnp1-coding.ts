import {
  bitsToBytes,
  bytesToBits,
  type Conditional,
  type Cursor,
  type Element,
  enter,
  instances,
  labelOf,
  type OptionalPart,
  quoted,
  type Reader,
  rowsOf,
  store,
  type Tagged,
  type Values,
  Writer,
} from '../codec';
import { codings } from './codings';
import { digitCount, digitText, readDigits, writeDigits } from './numbers';

/** The octet-aligned encoding of EN 300 392-5 clause 8.3. */

/** An element with a fixed size, which an absent type 2 element may have to fill. */
interface Sized<T> extends Element<T> {
  octets?: number;
}

/** A value of `width` bits, right-aligned in whole octets. */
export function octets(width: number, inner: Element<number>): Sized<number> {
  const spare = -width & 7;
  const left = (cursor: Cursor): boolean => width === 1 && cursor.coding(codings.tnp1OneBit) === 'left';
  return {
    ...inner,
    octets: (width + spare) / 8,
    read(reader, name, scope) {
      if (!left(reader)) readZeros(reader, spare);
      const value = inner.read(reader, name, scope);
      if (left(reader)) readZeros(reader, spare);
      return value;
    },
    write(writer, value, name, scope) {
      if (!left(writer)) writer.uint('Unused bits', spare, 0);
      inner.write(writer, value, name, scope);
      if (left(writer)) writer.uint('Unused bits', spare, 0);
    },
  };
}

function readZeros(reader: Reader, width: number): void {
  const at = reader.offset;
  if (reader.bits('Unused bits', width).includes('1')) reader.fail('Unused bits', 'are not all zero', at);
}

/** Table 8.168. */
export const octetNumber: Element<string> = {
  ...digitText,
  read(reader, name) {
    const count = reader.uint('Number of digits', 8);
    const digits = readDigits(reader, name, count);
    if (count % 2 && reader.uint('Filler', 4) !== 15) reader.fail('Filler', 'is not 1111', reader.offset - 4);
    return digits;
  },
  write(writer, value, name) {
    writer.uint('Number of digits', 8, digitCount(writer, name, value));
    writeDigits(writer, name, value);
    if (value.length % 2) writer.uint('Filler', 4, 15);
  },
};

/** ASCII to the end of a type 3 element. */
export const ascii: Element<string> = {
  read: (reader, name) => bitsToBytes(reader.bits(name, reader.remaining & ~7)).toString('latin1'),
  write(writer, value, name) {
    if (typeof value !== 'string' || /[\u0100-\uffff]/.test(value)) {
      writer.fail(name, `needs text of 8-bit characters, not ${quoted(value)}`);
    }
    writer.bits(name, bytesToBits(Buffer.from(value, 'latin1')));
  },
};

const PRESENT = 0x80;

function placeholderBits(cursor: Cursor, element: Sized<unknown>): number {
  return cursor.coding(codings.tnp1AbsentType2) === 'one octet' ? 0 : (element.octets ?? 1) * 8;
}

function readType3(reader: Reader, key: string, element: Tagged, value: Values): void {
  const name = labelOf(key, element);
  if (reader.peek(16) === '0'.repeat(16)) return void reader.bits(`${name} absent`, 16);
  const start = `1${element.identifier.toString(2).padStart(4, '0')}`;
  do {
    reader.need(`${name} descriptor`, 16);
    if (reader.peek(5) !== start) reader.fail(`${name} descriptor`, `starts with ${reader.peek(5)}, not ${start}`);
    reader.uint('M-bit', 1);
    reader.uint('Type 3 element identifier', 4);
    const length = reader.uint('Length indicator', 11);
    if (length === 0) reader.fail(name, 'is marked present with a length of 0');
    readZeros(reader, -length & 7);
    store(
      reader,
      key,
      element,
      value,
      reader.within(name, length, () => element.read(reader, name, value)),
    );
  } while (element.repeatable && reader.peek(5) === start);
}

function writeType3(writer: Writer, key: string, element: Tagged, value: Values): void {
  const name = labelOf(key, element);
  const all = instances(writer, key, element, value);
  if (all.length === 0) writer.uint(`${name} absent`, 16, 0);
  for (const contents of all) {
    // The contents are right-aligned, so their length must be known before they are written.
    const trial = new Writer(writer.options, writer.place.pdu);
    element.write(trial, contents, name, value);
    if (trial.offset === 0) writer.fail(name, 'is empty');
    writer.uint('M-bit', 1, 1);
    writer.uint('Type 3 element identifier', 4, element.identifier);
    writer.uint('Length indicator', 11, trial.offset);
    writer.uint('Unused bits', -trial.offset & 7, 0);
    element.write(writer, contents, name, value);
  }
}

function readType2<T>(reader: Reader, element: Sized<T>, name: string, scope: Values): T {
  const placeholder = placeholderBits(reader, element);
  const presence = reader.uint('P-bit', 8);
  if (presence === PRESENT) return element.read(reader, name, scope);
  if (presence !== 0) reader.fail(name, `its P-bit octet is ${presence}, not 0 or 128`, reader.offset - 8);
  return readZeros(reader, placeholder) as T;
}

function writeType2<T>(writer: Writer, element: Sized<T>, value: T, name: string, scope: Values): void {
  const placeholder = placeholderBits(writer, element);
  writer.uint('P-bit', 8, value === undefined ? 0 : PRESENT);
  if (value === undefined) writer.uint('Unused bits', placeholder, 0);
  else element.write(writer, value, name, scope);
}

/** A type 2 element, wherever it stands. */
export function inPlace<T>(element: Sized<T>): Conditional<T> {
  return {
    ...element,
    optional: true,
    read: (reader, name, scope) => readType2(reader, element, name, scope),
    write: (writer, value, name, scope) => writeType2(writer, element, value, name, scope),
  };
}

export const octetAligned: OptionalPart = {
  read(reader, body, value) {
    for (const { key, name, element } of rowsOf(body.type2)) {
      enter(reader, key);
      const part = readType2(reader, element, name, value);
      if (part !== undefined) value[key] = part;
    }
    for (const { key, element } of rowsOf(body.type3)) {
      enter(reader, key);
      readType3(reader, key, element, value);
    }
  },
  write(writer, body, value) {
    for (const { key, name, element } of rowsOf(body.type2)) {
      enter(writer, key);
      writeType2(writer, element, value[key], name, value);
    }
    for (const { key, element } of rowsOf(body.type3)) {
      enter(writer, key);
      writeType3(writer, key, element, value);
    }
  },
};
