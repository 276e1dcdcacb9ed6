/** Elements that are built around another: repeated, counted, or behind a length or a flag. */
import type { Reader, Values } from './cursor';
import { type Conditional, type Element, parseWord, showValue } from './element';

export function readItems<T>(reader: Reader, item: Element<T>, count: number, name: string, scope: Values): T[] {
  const items: T[] = [];
  while (items.length < count) items.push(item.read(reader, name, scope));
  return items;
}

/** An element repeated as often as an earlier element says. A feature separates the items with commas. */
export function repeated<T>(item: Element<T>, count: (scope: Values) => number): Element<T[]> {
  return {
    read: (reader, name, scope) => readItems(reader, item, count(scope), name, scope),
    write(writer, value, name, scope) {
      const { length } = writer.list(name, value);
      if (length !== count(scope)) writer.fail(name, `needs ${count(scope)} items, not ${length}`);
      for (const one of value) item.write(writer, one, name, scope);
    },
    parse: (text, glossary) =>
      text === 'none' ? [] : text.split(',').map((part) => parseWord(item, part.trim(), glossary)),
    show: (value, options) => value.map((one) => showValue(item, one, options)).join(', ') || 'none',
  };
}

/** A count and then that many items: the "number of XX" of EN 300 392-9 clause 8.3.3. */
export function numberOf<T>(countName: string, width: number, item: Element<T>): Element<T[]> {
  return {
    ...repeated(item, () => 0),
    read: (reader, name, scope) => readItems(reader, item, reader.uint(countName, width), name, scope),
    write(writer, value, name, scope) {
      writer.uint(countName, width, writer.list(name, value).length);
      for (const one of value) item.write(writer, one, name, scope);
    },
  };
}

/** An element behind an 11-bit length indicator. */
export function withLength<T>(inner: Element<T>): Element<T> {
  return {
    ...inner,
    read: (reader, name, scope) =>
      reader.within(name, reader.uint('Length indicator', 11), () => inner.read(reader, name, scope)),
    write: (writer, value, name, scope) =>
      void writer.counted('Length indicator', 11, () => inner.write(writer, value, name, scope)),
  };
}

/** An element behind a one-bit flag that says whether it is there. */
export function flagged<T>(flagName: string, inner: Element<T>): Conditional<T> {
  return {
    ...inner,
    optional: true,
    read: (reader, name, scope) => (reader.uint(flagName, 1) ? inner.read(reader, name, scope) : (undefined as T)),
    write(writer, value, name, scope) {
      writer.uint(flagName, 1, value === undefined ? 0 : 1);
      if (value !== undefined) inner.write(writer, value, name, scope);
    },
  };
}
