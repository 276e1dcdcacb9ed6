import type { Cell } from '../language/cells';

/** What a case needs of a bench, gathered from its steps without running them. */
export interface Needs {
  air: boolean;
  tap?: boolean;
  neighbours: Set<string>;
  /** Whose, which, and with which rows. With `byParty` the rows only pick a call, which a person knows by its party. */
  primitives: { point: string; name: string; upward: boolean; cells: Cell[]; byParty?: boolean }[];
  /** One entry for each subscriber. */
  profiles: string[];
  timers: Set<string>;
  /** The PICS options of the kinds of call that it makes. */
  options: Set<string>;
  /** The bench file must name a group. */
  namedGroup: boolean;
  /** A step checks what the IUT does. A Then step of the user's own is taken to. */
  expectation: boolean;
  /** A step is not of the vocabulary, so it may need anything. */
  unknownSteps?: boolean;
}

export const NO_TAP = 'the bench has no tap on the air';

export type Table = string[][];

/** A step's text with its definition, as far as a plan needs it. */
export interface PlannableStep {
  /** Whether the step checks the IUT: always, or only as a Then step. */
  checks?: 'always' | 'under Then';
  noteNeeds(needs: Needs, table?: Table): void;
}

export interface StepFinder {
  find(text: string): PlannableStep | undefined;
}
