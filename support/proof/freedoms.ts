import { readData, type Schema } from '../bench/data-file';
import { filesBelow, SHIPPED_FEATURES } from '../suite/suite';
import type { Mutation } from './generated';

/** Something that the standards leave free, so that a case may pass although a generated fault changed it. */
export interface Freedom {
  /** Names, in which "*" stands for any text. */
  pdus: string[];
  change?: string[];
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

/** The freedoms that excuse a mutation, or none. To drop or repeat a message, everything in it must be free. */
export function excuses(
  freedoms: readonly Freedom[],
  { id, kind, names: contents, pdu = '', element = '' }: Mutation,
): Freedom[] {
  const applying = freedoms.filter(({ cases, except }) => (!cases || fits(cases, id)) && !fits(except, id));
  if (kind === 'cut') return [];
  const frees = (name: string, what: 'drop' | 'repeat'): Freedom | undefined =>
    applying.find((one) => one[what] && fits(one.pdus, name));
  const needed =
    kind === 'change'
      ? [applying.find((one) => fits(one.pdus, pdu) && fits(one.change, element))]
      : kind === 'changed repeat'
        ? [frees(pdu, 'repeat')]
        : contents.map((name) => frees(name, kind));
  return needed.includes(undefined) ? [] : (needed as Freedom[]);
}
