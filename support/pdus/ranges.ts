import {
  type Bits,
  bitString,
  type Conditional,
  type Element,
  flagged,
  parseWord,
  readItems,
  repeated,
  showValue,
} from '../codec';
import type { Address } from './identity';

/** Up to 14 items, or every value between two bounds (EN 300 392-9 clause 8.3.1). */
export type Ranged<T> = T[] | { from: T; to: T };

const RANGE = 15;

/** The widest range that is spelt out user by user. No mask can be longer, since an SS PDU has at most 2047 bits. */
export const MAX_RANGE_WIDTH = 2047;

/** A range type and what it repeats. A feature writes "B, C", "B to D" or "none". */
export function ranged<T>(item: Element<T>, atLeastOne = false): Element<Ranged<T>> & { ranged: true } {
  const list = repeated(item, () => 0);
  const typeName = (name: string): string => `Range type for ${name.toLowerCase()}`;
  return {
    ranged: true,
    read(reader, name, scope) {
      const type = reader.uint(typeName(name), 4);
      if (type === RANGE) reader.explain('range');
      if (type === 0 && atLeastOne) reader.flag('at least one is needed');
      const items = readItems(reader, item, type === RANGE ? 2 : type, name, scope);
      return type === RANGE ? { from: items[0] as T, to: items[1] as T } : items;
    },
    write(writer, value, name, scope) {
      if (!Array.isArray(value)) writer.object(name, value, ['from', 'to']);
      else if (value.length >= RANGE) writer.fail(name, `a list holds at most 14 items, not ${value.length}`);
      writer.uint(typeName(name), 4, Array.isArray(value) ? value.length : RANGE);
      const items = Array.isArray(value) ? value : [value.from, value.to];
      for (const one of items) item.write(writer, one, name, scope);
    },
    parse(text, glossary) {
      const [from = '', to] = text.split(' to ');
      if (to === undefined) return parseWord(list, text, glossary);
      return { from: parseWord(item, from, glossary), to: parseWord(item, to, glossary) };
    },
    show: (value, options) =>
      Array.isArray(value)
        ? showValue(list, value, options)
        : `${showValue(item, value.from, options)} to ${showValue(item, value.to, options)}`,
  };
}

export function isRanged(element: Element): boolean {
  return 'ranged' in element;
}

/** What a list or range of addresses or numbers holds. Undefined for a range that is reversed, too wide or across networks. */
export function membersOf(value: Ranged<Address | number>): (Address | number)[] | undefined {
  if (Array.isArray(value)) return value;
  const { from, to } = value;
  if (typeof from === 'number' || typeof to === 'number')
    return from > to ? undefined : Array.from({ length: Number(to) - Number(from) + 1 }, (_, i) => Number(from) + i);
  const users = spellOut({ from, to });
  if (!users?.length || (from.mni ?? to.mni) !== (to.mni ?? from.mni)) return undefined;
  // Each bound keeps the form in which it was given.
  return [...users.slice(0, users.length > 1 ? -1 : 1), to];
}

export function userCount(users: Ranged<Address>): number {
  if (Array.isArray(users)) return users.length;
  const { from, to } = users;
  return from.ssi === undefined || to.ssi === undefined ? 0 : Math.max(0, to.ssi - from.ssi + 1);
}

/** Each user of a list or range, or undefined for a range wider than the limit. */
export function spellOut(users: Ranged<Address>): Address[] | undefined {
  if (Array.isArray(users)) return users;
  if (userCount(users) > MAX_RANGE_WIDTH) return undefined;
  return Array.from({ length: userCount(users) }, (_, i) => ({ ...users.from, ssi: (users.from.ssi ?? 0) + i }));
}

/** The users that an answer applies to. The last bit of a mask stands for the first user (table 9). */
export function masked(users: Ranged<Address>, mask: Bits | undefined): Ranged<Address> {
  return mask === undefined ? users : (spellOut(users) ?? []).filter((_, i) => mask.at(-1 - i) === '1');
}

/** "Multiple user mask present" and the mask, over the users in the element `key`. */
export function multipleUserMask(key: string): Conditional<Bits> {
  const mask = bitString((scope, cursor) => {
    const count = userCount(scope[key] as Ranged<Address>);
    return count > 0 ? count : cursor.fail('Multiple user mask', 'the list or range before it holds no user');
  });
  return flagged('Multiple user mask present', {
    ...mask,
    read(reader, name, scope) {
      const bits = mask.read(reader, name, scope);
      if (!bits.includes('1')) reader.flag('a mask of all zeros is reserved');
      return bits;
    },
  });
}
