import { readData, type Schema } from '../bench/data-file';
import type { Field } from '../reference/rig';
import { filesBelow, SHIPPED_FEATURES } from '../suite/suite';
import type { Mutation } from './generated';

/** Something that the standards leave free, so that a case may pass although a generated fault changed it. */
export interface Freedom {
  /** Names, in which "*" stands for any text. */
  pdus: string[];
  change?: string[];
  /** Limits `change` to these new values, by name or number. */
  values?: (string | number)[];
  /** Limits `change` of a bit map to these of its bits, by name. */
  bits?: string[];
  drop?: boolean;
  repeat?: boolean;
  /** Limits it to these case ids. */
  cases?: string[];
  /** The cases whose clause does fix it. */
  except?: string[];
  reason: string;
}

const names: Schema = { type: 'array', items: { type: 'string' } };
const schema: Schema = {
  type: 'array',
  items: {
    type: 'object',
    required: ['pdus', 'reason'],
    additionalProperties: false,
    properties: {
      pdus: names,
      change: names,
      values: { type: 'array', items: { type: ['string', 'integer'] } },
      bits: names,
      cases: names,
      except: names,
      drop: { type: 'boolean' },
      repeat: { type: 'boolean' },
      reason: { type: 'string' },
    },
  },
};

export function loadFreedoms(): Freedom[] {
  return filesBelow(SHIPPED_FEATURES, 'freedoms.yaml').flatMap((file) => readData<Freedom[]>(file, schema).data);
}

const globs = new Map<string, RegExp>();

function fits(patterns: readonly string[] = [], name: string): boolean {
  return patterns.some((pattern) => {
    if (!globs.has(pattern))
      globs.set(pattern, new RegExp(`^${pattern.replace(/[+.()]/g, '\\$&').replaceAll('*', '.*')}$`));
    return globs.get(pattern)?.test(name);
  });
}

const appliesTo = ({ cases, except }: Freedom, id: string): boolean => (!cases || fits(cases, id)) && !fits(except, id);

const namesElement = ({ pdus, change }: Freedom, { pdu = '', element = '' }: Mutation): boolean =>
  fits(pdus, pdu) && fits(change, element);

const eachBit = (width: number): number[] => Array.from({ length: width }, (_, bit) => 1 << bit);

function allowsValue({ values, bits }: Freedom, field: Field | undefined): boolean {
  if (!values && !bits) return true;
  if (!field) return false;
  const { width, sent, changed, nameOf } = field;
  if (values?.includes(changed) || fits(values?.map(String), nameOf(changed) ?? '')) return true;
  const flipped = eachBit(width).filter((bit) => bit & (sent ^ changed));
  return flipped.every((bit) => fits(bits, nameOf(bit) ?? ''));
}

/** The freedoms that excuse a mutation, or none. To drop or repeat a message, everything in it must be free. */
export function excuses(freedoms: readonly Freedom[], mutation: Mutation): Freedom[] {
  const { id, kind, names: contents, pdu = '', field } = mutation;
  const applying = freedoms.filter((one) => appliesTo(one, id));
  if (kind === 'cut') return [];
  const frees = (name: string, what: 'drop' | 'repeat'): Freedom | undefined =>
    applying.find((one) => one[what] && fits(one.pdus, name));
  const needed =
    kind === 'change'
      ? [applying.find((one) => namesElement(one, mutation) && allowsValue(one, field))]
      : kind === 'changed repeat'
        ? [frees(pdu, 'repeat')]
        : contents.map((name) => frees(name, kind));
  return needed.includes(undefined) ? [] : (needed as Freedom[]);
}

/** The freedoms that let this mutation's element take only some values. */
export function limitsOn(freedoms: readonly Freedom[], mutation: Mutation): Freedom[] {
  return freedoms.filter(
    (one) => (one.values ?? one.bits) && namesElement(one, mutation) && appliesTo(one, mutation.id),
  );
}

/** Up to this width an element is tried with every value, and beyond it with each bit flipped. */
const WIDEST_TRIED_IN_FULL = 5;

/**
 * A generated fault flips one bit, which says little of an element that is free only in part. So where a freedom has
 * `values` or `bits`, the mutation comes with further ones, for the values that no freedom allows.
 */
export function withOtherValues(freedoms: readonly Freedom[], mutation: Mutation): Mutation[] {
  const { field } = mutation;
  const limited = limitsOn(freedoms, mutation);
  if (!field || limited.length === 0) return [mutation];
  const { width, sent } = field;
  const inFull = width <= WIDEST_TRIED_IN_FULL && !limited.some(({ bits }) => bits);
  const candidates = inFull
    ? Array.from({ length: 2 ** width }, (_, value) => value)
    : eachBit(width).map((bit) => sent ^ bit);
  const others = candidates
    .filter((changed) => changed !== sent && changed !== field.changed)
    .map((changed) => ({ ...mutation, field: { ...field, changed } }));
  return [mutation, ...others.filter((other) => excuses(freedoms, other).length === 0)];
}
