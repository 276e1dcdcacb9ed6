import type { Bits } from './bits';
import type { Cursor, Reader, Values, Writer } from './cursor';
import { type AllOptional, type AsDeclared, type Element, type Elements, labelOf, rest, rowsOf } from './element';
import { numberOf } from './wrappers';

/** A type 3 or type 4 element. */
export interface Tagged<T = unknown> extends Element<T> {
  identifier: number;
  /** The element may stand several times in one PDU. Its value is then a list. */
  repeatable: boolean;
}

export function type3<T>(identifier: number, contents: Element<T>): Tagged<T> {
  return { ...contents, identifier, repeatable: false };
}

export function repeatableType3<T>(identifier: number, contents: Element<T>): Tagged<T[]> {
  return { read: contents.read, write: contents.write, identifier, repeatable: true } as unknown as Tagged<T[]>;
}

export function type4<T>(identifier: number, item: Element<T>): Tagged<T[]> {
  const items = numberOf('Number of repeated elements', 6, item);
  return type3(identifier, {
    ...items,
    read(reader, name, scope) {
      const value = items.read(reader, name, scope);
      if (value.length === 0) reader.flag('the value 0 is reserved');
      return value;
    },
  });
}

/** A type 3 or 4 element that the PDU does not define, kept so that a receiver can pass over it. */
export interface UnknownElement {
  identifier: number;
  bits: Bits;
}

/** A leading element whose value identifies the PDU. */
export interface HeaderField {
  name: string;
  width: number;
  value: number | ((cursor: Cursor) => number);
}

export interface Body {
  type1: Elements;
  type2: Elements;
  type3: Record<string, Tagged>;
  /** What follows the type 1 elements: annex E's bits for a PDU, the same less the M-bit for an element, or nothing. */
  ending: 'pdu' | 'element' | 'none';
}

export interface Declaration<A, B, C> {
  type1?: A;
  type2?: B;
  type3?: C;
  ending?: Body['ending'];
  /** Rearranges the elements, where an edition or a coding decides their type or order. */
  shape?(declared: Body, cursor: Cursor): Body;
  /** A rule across elements. What it returns is flagged. */
  check?(value: Values): string | undefined;
}

/** How a protocol marks optional elements. */
export interface OptionalPart {
  read(reader: Reader, body: Body, value: Values): void;
  write(writer: Writer, body: Body, value: Values): void;
}

export interface Message {
  pdu: string;
}

export interface Pdu<T extends Message = Message> extends Element<T> {
  name: string;
  header: readonly HeaderField[];
  /** Every element by key. */
  elements: Elements;
  body: Body;
}

type Flat<T> = { [K in keyof T]: T[K] };
export type Declared<N extends string, A, B, C> = Flat<
  { pdu: N; unknownElements?: UnknownElement[] } & AsDeclared<A> & AllOptional<B> & AllOptional<C>
>;

export function enter(cursor: Cursor, key: string): void {
  cursor.place = { pdu: cursor.place.pdu, owner: cursor.place.owner, key };
}

function readType1(reader: Reader, elements: Elements, value: Values, onKey?: typeof enter): void {
  for (const { key, name, element, condition } of rowsOf(elements)) {
    if (condition?.(value, reader) === false) continue;
    onKey?.(reader, key);
    const part = element.read(reader, name, value);
    if (part !== undefined) value[key] = part;
  }
}

function writeType1(writer: Writer, elements: Elements, value: Values, onKey?: typeof enter): void {
  for (const { key, name, element, condition } of rowsOf(elements)) {
    const part = value[key];
    onKey?.(writer, key);
    if (condition?.(value, writer) === false) {
      if (part !== undefined) writer.fail(name, 'is given, but the elements before it rule it out');
    } else if (part === undefined && (condition || !('optional' in element))) {
      writer.fail(name, `is missing (key "${key}")`);
    } else element.write(writer, part, name, value);
  }
}

/** An element made of type 1 sub-elements. */
export function group<E extends Elements>(elements: E): Element<Flat<AsDeclared<E>>> {
  const keys = Object.keys(elements);
  return {
    read(reader) {
      const value: Values = {};
      readType1(reader, elements, value);
      return value as Flat<AsDeclared<E>>;
    },
    write: (writer, value, name) => writeType1(writer, elements, writer.object(name, value, keys)),
  };
}

/** The instances of a type 3 element that a value holds. */
export function instances(writer: Writer, key: string, element: Tagged, value: Values): unknown[] {
  if (value[key] === undefined) return [];
  return element.repeatable ? writer.list(labelOf(key, element), value[key]) : [value[key]];
}

export function store(reader: Reader, key: string, element: Tagged, value: Values, instance: unknown): void {
  if (element.repeatable) ((value[key] ??= []) as unknown[]).push(instance);
  else if (key in value) reader.fail(labelOf(key, element), 'stands twice in one PDU');
  else value[key] = instance;
}

/** Returns whether there was any. */
function readTagged(reader: Reader, body: Body, value: Values): boolean {
  let previous = -1;
  for (enter(reader, ''); reader.uint('M-bit', 1); enter(reader, '')) {
    const at = reader.offset;
    const identifier = reader.uint('Type 3/4 element identifier', 4);
    const row = rowsOf(body.type3).find(({ element }) => element.identifier === identifier);
    const { key, element, name = 'Unknown element' } = row ?? {};
    reader.explain(name);
    if (identifier < previous) reader.fail(name, `identifier ${identifier} comes after ${previous}`, at);
    previous = identifier;
    const length = reader.uint('Length indicator', 11);
    if (length === 0) reader.fail(name, 'a length of 0 is reserved', at + 4);
    enter(reader, key ?? 'unknownElements');
    const contents = reader.within(name, length, () => (element ?? rest).read(reader, name, value));
    if (key && element) store(reader, key, element, value, contents);
    else ((value.unknownElements ??= []) as unknown[]).push({ identifier, bits: contents });
  }
  return previous >= 0;
}

function taggedOf(writer: Writer, body: Body, value: Values): { key: string; element: Tagged; contents: unknown }[] {
  const all = [];
  for (const { key, element } of rowsOf(body.type3)) {
    if (value[key] === undefined) continue;
    for (const contents of instances(writer, key, element, value)) all.push({ key, element, contents });
  }
  for (const one of writer.list('Unknown elements', value.unknownElements ?? [])) {
    const { identifier, bits } = writer.object('Unknown element', one, ['identifier', 'bits']);
    if (typeof identifier !== 'number') writer.fail('Unknown element', 'needs a number as its identifier');
    const element = type3(identifier, { ...rest, label: 'Unknown element' });
    all.push({ key: 'unknownElements', element: element as Tagged, contents: bits });
  }
  return all.length > 1 ? all.sort((a, b) => a.element.identifier - b.element.identifier) : all;
}

/** The O-, P- and M-bits of EN 300 392-2 annex E. */
const annexE: OptionalPart = {
  read(reader, body, value) {
    const at = reader.offset;
    if (!reader.uint('O-bit', 1)) return;
    let any = false;
    for (const { key, name, element, presence } of rowsOf(body.type2)) {
      enter(reader, key);
      const present = reader.uint('P-bit', 1);
      reader.explain(presence[present]);
      if (!present) continue;
      value[key] = element.read(reader, name, value);
      any = true;
    }
    if (body.ending === 'pdu' && readTagged(reader, body, value)) any = true;
    if (!any) reader.fail('O-bit', 'is 1, but no optional element follows', at);
  },
  write(writer, body, value) {
    const tagged = body.ending === 'pdu' ? taggedOf(writer, body, value) : [];
    const any = tagged.length > 0 || rowsOf(body.type2).some(({ key }) => value[key] !== undefined);
    writer.uint('O-bit', 1, Number(any));
    if (!any) return;
    for (const { key, name, element } of rowsOf(body.type2)) {
      enter(writer, key);
      const part = value[key];
      writer.uint('P-bit', 1, Number(part !== undefined));
      if (part !== undefined) element.write(writer, part, name, value);
    }
    for (const { key, element, contents } of tagged) {
      const name = labelOf(key, element);
      enter(writer, '');
      writer.uint('M-bit', 1, 1);
      writer.uint('Type 3/4 element identifier', 4, element.identifier);
      writer.explain(name);
      const length = writer.counted('Length indicator', 11, () => {
        enter(writer, key);
        element.write(writer, contents, name, value);
      });
      if (length === 0) writer.fail(name, 'is empty, and a length of 0 is reserved');
    }
    enter(writer, '');
    if (body.ending === 'pdu') writer.uint('M-bit', 1, 0);
  },
};

export function headerValue(field: HeaderField, cursor: Cursor): number {
  return typeof field.value === 'number' ? field.value : field.value(cursor);
}

export type None = Record<never, never>;

/** Declares a PDU as its table gives it. */
export function pdu<
  N extends string,
  A extends Elements = None,
  B extends Elements = None,
  C extends Record<string, Tagged> = None,
>(
  name: N,
  header: readonly HeaderField[],
  declaration: Declaration<A, B, C>,
  optionalPart: OptionalPart = annexE,
): Pdu<Declared<N, A, B, C>> {
  const { type1 = {}, type2 = {}, type3 = {}, ending = 'pdu' } = declaration;
  const declared: Body = { type1, type2, type3, ending };
  const elements = { ...type1, ...type2, ...type3 };
  const shape = (cursor: Cursor): Body => declaration.shape?.(declared, cursor) ?? declared;
  const keysOf = (body: Body): string[] => [
    'pdu',
    ...Object.keys({ ...body.type1, ...body.type2, ...body.type3 }),
    ...(body.ending === 'pdu' && optionalPart === annexE ? ['unknownElements'] : []),
  ];
  const declaredKeys = keysOf(declared);
  const hasDeclaredKeys = (body: Body): boolean =>
    body.type1 === type1 && body.type2 === type2 && body.type3 === type3 && body.ending === ending;
  return {
    name,
    header,
    elements,
    body: declared,
    read(reader) {
      const { place: outer, offset } = reader;
      const value: Values = { pdu: name };
      reader.place = { pdu: name, owner: value, key: '' };
      for (const field of header) {
        const found = reader.uint(field.name, field.width);
        if (found !== headerValue(field, reader)) reader.fail(field.name, `${found} is another PDU's value`);
      }
      if (header.length > 0) reader.explain(name);
      const body = shape(reader);
      readType1(reader, body.type1, value, enter);
      enter(reader, '');
      if (body.ending !== 'none') optionalPart.read(reader, body, value);
      const problem = declaration.check?.(value);
      if (problem) reader.flag(problem, { name, offset });
      reader.place = outer;
      return value as Declared<N, A, B, C>;
    },
    write(writer, message) {
      const outer = writer.place;
      writer.place = { pdu: name, owner: message, key: '' };
      const body = shape(writer);
      const value = writer.object('the PDU', message, hasDeclaredKeys(body) ? declaredKeys : keysOf(body));
      for (const field of header) writer.uint(field.name, field.width, headerValue(field, writer));
      if (header.length > 0) writer.explain(name);
      writeType1(writer, body.type1, value, enter);
      enter(writer, '');
      if (body.ending !== 'none') optionalPart.write(writer, body, value);
      writer.place = outer;
    },
  };
}
