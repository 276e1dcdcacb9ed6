import { type Address, membersOf, type Ranged } from '../pdus';

/** What a cell of an expectation's table allows. */
export type Pattern =
  | { is: 'any' | 'absent' }
  | { is: 'capture'; name: string }
  | { is: 'equal' | 'including'; value: unknown; asSet?: boolean }
  | { is: 'not'; pattern: Pattern }
  | { is: 'either'; patterns: Pattern[] };

function equivalent(expected: unknown, actual: unknown): boolean {
  if (typeof expected !== 'object' || expected === null || typeof actual !== 'object' || actual === null)
    return expected === actual;
  if (Array.isArray(expected) !== Array.isArray(actual)) return false;
  const wanted = expected as Record<string, unknown>;
  const got = actual as Record<string, unknown>;
  for (const key in wanted) {
    const mayBeLeftOut = key === 'mni' && wanted.orBare === true && got.mni === undefined;
    if (key !== 'orBare' && !mayBeLeftOut && !equivalent(wanted[key], got[key])) return false;
  }
  for (const key in got) if (got[key] !== undefined && (key === 'orBare' || wanted[key] === undefined)) return false;
  return true;
}

/** No clause fixes the order of a list, or the choice between a list and a range. */
function holdsMembers(expected: unknown, actual: unknown, andNoOthers: boolean): boolean {
  if (typeof expected !== 'object' || typeof actual !== 'object') return false;
  const [wanted, got] = [expected, actual].map((one) => membersOf(one as Ranged<Address>));
  if (!wanted || !got) return equivalent(expected, actual);
  return (
    wanted.every((one) => got.some((other) => equivalent(one, other))) &&
    (!andNoOthers || got.every((other) => wanted.some((one) => equivalent(one, other))))
  );
}

export function satisfies(pattern: Pattern, actual: unknown): boolean {
  switch (pattern.is) {
    case 'any':
    case 'capture':
      return actual !== undefined;
    case 'absent':
      return actual === undefined;
    case 'equal':
      return pattern.asSet ? holdsMembers(pattern.value, actual, true) : equivalent(pattern.value, actual);
    case 'including':
      if (pattern.asSet) return holdsMembers(pattern.value, actual, false);
      return typeof actual === 'number' && (actual & Number(pattern.value)) === pattern.value;
    case 'not':
      return !satisfies(pattern.pattern, actual);
    case 'either':
      return pattern.patterns.some((one) => satisfies(one, actual));
  }
}

/** The same pattern, for a list or range that must have the order and form in which it is written. */
export function inOrder(pattern: Pattern): Pattern {
  if (pattern.is === 'either') return { is: 'either', patterns: pattern.patterns.map(inOrder) };
  return pattern.is === 'equal' ? { ...pattern, asSet: false } : pattern;
}

export function firstValue(pattern: Pattern): unknown {
  return pattern.is === 'either'
    ? pattern.patterns.map(firstValue).find((value) => value !== undefined)
    : pattern.is === 'equal'
      ? pattern.value
      : undefined;
}
