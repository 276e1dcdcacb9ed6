/** The type 3 elements of TNP1 (EN 300 392-5 clause 8.3.4). */
import {
  type Bits,
  type Element,
  enter,
  instances,
  quoted,
  type Reader,
  rowsOf,
  store,
  type Tagged,
  toNumber,
  type3,
  type Values,
  Writer,
} from '../codec';

interface Type3<T = unknown> extends Tagged<T> {
  /** No PDU is sound without it. */
  mandatory?: boolean;
  /** The PDU's table does not have it, so no empty descriptor is sent in its place. */
  unlisted?: boolean;
  /** Its contents are the maker's, so only its length is checked. */
  opaque?: boolean;
}

type Row = ReturnType<typeof rowsOf<Type3>>[number];

/** The bits, if they are right-aligned as a whole. Otherwise the octets in parts, as table 8.2 lays them out. */
type Proprietary = Bits | { owner?: number; unused: Bits; bits: Bits };

const DESCRIPTOR_BITS = 16;
const EMPTY_DESCRIPTOR = '0'.repeat(DESCRIPTOR_BITS);
const ABSENT = 'absent';
const NO_DESCRIPTORS = 'none';

const unusedBits = (length: number): number => -length & 7;

export function readUnusedBits(reader: Reader, width: number): void {
  const at = reader.offset;
  if (reader.bits('Unused bits', width).includes('1')) reader.fail('Unused bits', 'are not all zero', at);
}

export function mandatoryType3<T>(identifier: number, contents: Element<T>): Tagged<T> {
  const element: Type3<T> = { ...type3(identifier, contents), mandatory: true };
  return element;
}

/** Clause 8.5.156. A PDU that has several gives a list. */
export function proprietaryType3(identifier: number, { unlisted = false } = {}): Tagged<Proprietary | Proprietary[]> {
  const element: Type3<Proprietary | Proprietary[]> = {
    identifier,
    repeatable: false,
    unlisted,
    opaque: true,
    read: (reader, name) => reader.bits(name, reader.remaining),
    write: (writer, value, name) => writer.bits(name, value),
  };
  return element;
}

function readProprietary(reader: Reader, name: string, length: number): Proprietary {
  reader.need(name, length + unusedBits(length));
  if (!reader.peek(unusedBits(length)).includes('1')) {
    readUnusedBits(reader, unusedBits(length));
    return reader.bits(name, length);
  }
  const owner = length > 8 ? { owner: reader.uint('Proprietary element owner', 8) } : undefined;
  const unused = reader.bits('Unused bits', unusedBits(length));
  return { ...owner, unused, bits: reader.bits(name, owner ? length - 8 : length) };
}

function readElement(reader: Reader, { key, name, element }: Row, value: Values): void {
  reader.uint('M-bit', 1);
  reader.uint('Type 3 element identifier', 4);
  const length = reader.uint('Length indicator', 11);
  if (length === 0) reader.fail(name, 'is marked present with a length of 0');
  if (element.opaque) {
    const one = readProprietary(reader, name, length);
    value[key] = key in value ? [value[key], one].flat() : one;
    return;
  }
  readUnusedBits(reader, unusedBits(length));
  const contents = reader.within(name, length, () => element.read(reader, name, value));
  store(reader, key, element, value, contents);
}

/** The descriptors that the harness sends: one for each element of the table, in the table's order. */
function usualDescriptors(rows: readonly Row[], count: (row: Row) => number): string[] {
  const descriptors: string[] = [];
  for (const row of rows) {
    const instanceCount = count(row);
    for (let i = 0; i < instanceCount; i++) descriptors.push(row.key);
    if (instanceCount === 0 && !row.element.unlisted) descriptors.push(ABSENT);
  }
  return descriptors;
}

/**
 * An absent element may have an empty descriptor (table 8.3), or all of them one at the end (clause 8.3.4), or none
 * (clause 8.3.1 note 1). So elements are told by their identifiers, and not by where they stand.
 */
export function readType3Elements(reader: Reader, elements: Record<string, Tagged>, value: Values): void {
  const rows = rowsOf<Type3>(elements);
  const found: string[] = [];
  const counts = new Map<string, number>();
  const count = (key: string): number => counts.get(key) ?? 0;
  while (rows.length > 0 && reader.remaining >= DESCRIPTOR_BITS) {
    const expected = rows.filter(({ key }) => count(key) === 0)[count(ABSENT)];
    const descriptor = reader.peek(DESCRIPTOR_BITS);
    const identifier = descriptor.startsWith('1') ? toNumber(descriptor, 1, 5) : undefined;
    const row = rows.find(({ element }) => element.identifier === identifier);
    enter(reader, (row ?? expected)?.key ?? '');
    if (row) readElement(reader, row, value);
    else if (descriptor !== EMPTY_DESCRIPTOR)
      reader.fail(
        `${expected?.name ?? 'Type 3'} descriptor`,
        `starts with ${descriptor.slice(0, 5)}, which no element of this PDU does`,
      );
    else if (count(ABSENT) < rows.length) reader.bits(`${expected?.name ?? 'Further element'} absent`, DESCRIPTOR_BITS);
    else break;
    const key = row?.key ?? ABSENT;
    found.push(key);
    counts.set(key, count(key) + 1);
  }
  const missing = rows.find(({ key, element }) => element.mandatory && count(key) === 0);
  if (missing) reader.fail(missing.name, 'is missing');
  const descriptors = found.join(',');
  if (descriptors !== usualDescriptors(rows, ({ key }) => count(key)).join(','))
    value.descriptors = descriptors || NO_DESCRIPTORS;
}

function writeDescriptor(writer: Writer, { name, element }: Row, length: number): void {
  if (length === 0) writer.fail(name, 'is empty');
  writer.uint('M-bit', 1, 1);
  writer.uint('Type 3 element identifier', 4, element.identifier);
  writer.uint('Length indicator', 11, length);
}

function writeInParts(writer: Writer, row: Row, contents: unknown): void {
  const { owner, unused, bits } = writer.object(row.name, contents, ['owner', 'unused', 'bits']);
  if (typeof bits !== 'string') return writer.bits(row.name, bits);
  const length = bits.length + (owner === undefined ? 0 : 8);
  if (typeof unused !== 'string' || unused.length !== unusedBits(length))
    writer.fail('Unused bits', `needs ${unusedBits(length)} bits, not ${quoted(unused)}`);
  writeDescriptor(writer, row, length);
  if (owner !== undefined) writer.uint('Proprietary element owner', 8, owner);
  writer.bits('Unused bits', unused);
  writer.bits(row.name, bits);
}

function writeElement(writer: Writer, row: Row, contents: unknown, value: Values): void {
  const { key, name, element } = row;
  enter(writer, key);
  if (element.opaque && typeof contents === 'object') return writeInParts(writer, row, contents);
  // The contents are right-aligned, so their length must be known before they are written.
  const trial = new Writer(writer.options, writer.place.pdu);
  element.write(trial, contents, name, value);
  writeDescriptor(writer, row, trial.offset);
  writer.uint('Unused bits', unusedBits(trial.offset), 0);
  element.write(writer, contents, name, value);
}

function givenDescriptors(writer: Writer, descriptors: unknown): string[] {
  if (typeof descriptors !== 'string') writer.fail('descriptors', `needs text, not ${quoted(descriptors)}`);
  return descriptors === NO_DESCRIPTORS ? [] : descriptors.split(',');
}

export function writeType3Elements(writer: Writer, elements: Record<string, Tagged>, value: Values): void {
  const rows = rowsOf<Type3>(elements);
  const unwritten = new Map(
    rows.map(({ key, element }) => {
      const all = instances(writer, key, element, value);
      return [key, element.opaque ? all.flat() : [...all]];
    }),
  );
  const left = ({ key }: Row): number => unwritten.get(key)?.length ?? 0;
  const absent = rows.filter((row) => left(row) === 0);
  const missing = absent.find(({ element }) => element.mandatory);
  if (missing) writer.fail(missing.name, `is missing (key "${missing.key}")`);
  const { descriptors } = value;
  for (const key of descriptors === undefined ? usualDescriptors(rows, left) : givenDescriptors(writer, descriptors)) {
    const row = rows.find((one) => one.key === key && left(one) > 0);
    if (row) writeElement(writer, row, unwritten.get(key)?.shift(), value);
    else if (key !== ABSENT) writer.fail('descriptors', `names ${quoted(key)}, which is not given`);
    else {
      const next = absent.shift();
      enter(writer, next?.key ?? '');
      writer.uint(`${next?.name ?? 'Further element'} absent`, DESCRIPTOR_BITS, 0);
    }
  }
  const forgotten = rows.find((row) => left(row) > 0);
  if (forgotten) writer.fail(forgotten.name, 'is given, but "descriptors" has no place for it');
}
