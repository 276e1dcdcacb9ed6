import {
  bitsToBytes,
  bytesToBits,
  type Conditional,
  type Cursor,
  type Element,
  enter,
  type OptionalPart,
  quoted,
  type Reader,
  rowsOf,
  type Values,
  type Writer,
} from '../codec';
import { codings } from './codings';
import { digitCount, digitText, readDigits, writeDigits } from './numbers';
import { readType3Elements, readUnusedBits, writeType3Elements } from './tnp1-type3';

/** The octet-aligned encoding of EN 300 392-5 clause 8.3. */

/** An element with a fixed size, which an absent type 2 element may have to fill. */
interface Sized<T> extends Element<T> {
  octets?: number;
}

const LEFT_ALIGNED_ONE = '10000000';

/** Stands in a PDU's value, so that the PDU encodes as it came. */
export const notOnTheWire = <T>(): Conditional<T | undefined> => ({
  optional: true,
  read: () => undefined,
  write: () => {},
});

/** How a PDU departs from the form that the harness sends. */
export const wireForm = {
  /** The one-bit elements that stand on the left against the coding in force, separated by commas. */
  leftAligned: notOnTheWire<string>(),
  /** The type 3 descriptors in order, separated by commas: each an element's key or "absent". Or "none". */
  descriptors: notOnTheWire<string>(),
  /** The type 2 element before which the PDU ends, all the rest being absent (clause 8.3.1 note 1). */
  endsBefore: notOnTheWire<string>(),
};

const leftAlignedIn = (scope: Values): string[] =>
  typeof scope.leftAligned === 'string' ? scope.leftAligned.split(',') : [];

/** A value of `width` bits, right-aligned in whole octets. A lone 1 on the left, as in table 8.2, is read and flagged. */
export function octets(width: number, inner: Element<number>): Sized<number> {
  const spare = -width & 7;
  const leftByCoding = (cursor: Cursor): boolean => width === 1 && cursor.coding(codings.tnp1OneBit) === 'left';
  return {
    ...inner,
    octets: (width + spare) / 8,
    read(reader, name, scope) {
      const stray = width === 1 && !leftByCoding(reader) && reader.peek(8) === LEFT_ALIGNED_ONE;
      const left = stray || leftByCoding(reader);
      if (!left) readUnusedBits(reader, spare);
      const value = inner.read(reader, name, scope);
      if (stray) {
        reader.flag('it stands on the left of its octet');
        scope.leftAligned = [...leftAlignedIn(scope), reader.place.key].join(',');
      }
      if (left) readUnusedBits(reader, spare);
      return value;
    },
    write(writer, value, name, scope) {
      const left = leftByCoding(writer) || (width === 1 && leftAlignedIn(scope).includes(writer.place.key));
      if (!left) writer.uint('Unused bits', spare, 0);
      inner.write(writer, value, name, scope);
      if (left) writer.uint('Unused bits', spare, 0);
    },
  };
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

function readType2<T>(reader: Reader, element: Sized<T>, name: string, scope: Values): T {
  const placeholder = placeholderBits(reader, element);
  const presence = reader.uint('P-bit', 8);
  if (presence === PRESENT) return element.read(reader, name, scope);
  if (presence !== 0) reader.fail(name, `its P-bit octet is ${presence}, not 0 or 128`, reader.offset - 8);
  return readUnusedBits(reader, placeholder) as T;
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
      if (reader.remaining === 0) return void (value.endsBefore = key);
      enter(reader, key);
      const part = readType2(reader, element, name, value);
      if (part !== undefined) value[key] = part;
    }
    readType3Elements(reader, body.type3, value);
  },
  write(writer, body, value) {
    const rows = rowsOf(body.type2);
    const end = value.endsBefore === undefined ? rows.length : rows.findIndex(({ key }) => key === value.endsBefore);
    if (end < 0) writer.fail('endsBefore', `${quoted(value.endsBefore)} is not a type 2 element of this PDU`);
    for (const { key, name, element } of rows.slice(0, end)) {
      enter(writer, key);
      writeType2(writer, element, value[key], name, value);
    }
    if (value.endsBefore === undefined) return writeType3Elements(writer, body.type3, value);
    const behind = [...rows.slice(end), ...rowsOf(body.type3)].find(({ key }) => value[key] !== undefined);
    if (behind) writer.fail(behind.name, 'is given, but the PDU ends before it');
  },
};
