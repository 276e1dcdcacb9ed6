import type { Bench } from '../bench/bench';
import type { Member } from '../language/cast';
import type { Scene } from './scene';

/** A step's table. A row without a value is left out. */
export type Rows = Readonly<Record<string, string | number | undefined>>;

/** A step of the ordinary vocabulary, less its keyword and its closing colon. */
export interface Step {
  text: string;
  rows?: Rows;
}

/** One thing that happens in a scenario. It names roles and values, so that it can be made again in a shorter one. */
export interface Move {
  steps: Step[];
  /** What the standard then leaves as the only outcome, where no monitor can tell. A move that has it is never trimmed. */
  check?: { requirement: string; steps: Step[] };
  /** Whether it makes sense as things stand. It is asked again in each shorter scenario. */
  when?(scene: Scene): boolean;
  /** Its first step waits for what it needs, so a feature needs no pause before it. */
  waits?: boolean;
}

/** A kind of move that can be made now. Its weight says how often, against 10 for placing a call. */
export interface Option {
  weight: number;
  make(): Move;
}

/** A service's part in a step of the basic call. */
export interface Addition {
  before?: Step[];
  ssPdus?: string[];
  rows?: Rows;
}

/** Profiles whose subscribers make something happen together, and the PICS options that this needs. */
export interface Company {
  profiles: readonly string[];
  pics?: readonly string[];
}

/** Something that a conforming IUT may send: "user A" and "SS NOT SUPPORTED". */
export type Allowance = readonly [point: string, name: string];

/** What a service adds to explored scenarios. A move that the bench cannot make is left out by the explorer. */
export interface Exploration {
  /** For a SwMI bench. */
  companies?(bench: Bench): readonly Company[];
  options?(scene: Scene): Option[];
  /** A move that must come before any other, such as noting the identifier of a request. */
  urgent?(scene: Scene): Move | undefined;
  /** Whom this user had best call, to make the service act. */
  worthCalling?(scene: Scene, caller: Member): Member[];
  /** `who` is "user A", "the user", "radio A" or "neighbour N1". */
  calling?(scene: Scene, who: string): Addition;
  answering?(scene: Scene, who: string): Addition;
  /** What any conforming IUT may send in the scenario that has been played, once for each time that it may. */
  mayCome?(scene: Scene): Allowance[];
}
