/** What the parameter types of the steps make of their words. */

/** "users A, B and C". */
export interface Parties {
  kind: 'user' | 'group' | 'radio' | 'external party';
  roles: string[];
}

/** A vector, in the shipped files unless `file` names another. */
export interface VectorName {
  id: string;
  file?: string;
}

/** Exact bits, written out or named. */
export type Payload = string | VectorName;

export function partiesOf(kind: string, list: string): Parties {
  return { kind: kind.replace(/s$/, '') as Parties['kind'], roles: list.split(/, | and /) };
}

/** "the user" or "radio A": someone whom the harness plays at a TNSS-SAP. */
export function isSapUser(who: string): boolean {
  return who === 'the user' || who.startsWith('radio');
}
