import type { Cell } from '../language/cells';

/** What a case needs of a bench, gathered from its steps without running them. */
export interface Needs {
  air: boolean;
  tap?: boolean;
  neighbours: Set<string>;
  /** Whose, which, and with which rows. */
  primitives: { point: string; name: string; upward: boolean; cells: Cell[] }[];
  /** One entry for each subscriber. */
  profiles: string[];
  timers: Set<string>;
  /** The PICS options of the kinds of call that it makes. */
  options: Set<string>;
  /** The bench file must name a group. */
  namedGroup: boolean;
}

export const NO_TAP = 'the bench has no tap on the air';

export type Words = Record<string, string>;
export type Table = string[][];

/** One form of the step vocabulary, as far as a plan needs it. */
export interface StepPattern {
  /** The text without a closing colon. Its named groups are the step's words; it has no other capturing group. */
  pattern: RegExp;
  /** Whether a table may follow, after a colon. */
  table?: 'optional' | 'required';
  needs?(needs: Needs, words: Words, table: Table): void;
}

export function wordsOf(form: StepPattern, text: string): Words | undefined {
  const match = form.pattern.exec(text.replace(/:$/, ''));
  return match ? { ...match.groups } : undefined;
}
