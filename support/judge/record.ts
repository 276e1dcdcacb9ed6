import type { TrackedMessage } from '../calls/call';
import type { Member } from '../language/cast';
import type { Finding } from '../language/failure';
import type { Observation, Unreadable } from '../language/observation';
import type { Template } from '../language/template';
import type { TraceEntry } from '../language/trace';

/** What a step forbids, until the next stimulus or the end of the steps. */
export interface Ban {
  applies(observation: Observation): boolean;
  /** In words. */
  allowed: string;
}

/** What a step waited for in vain. */
export interface Unmet {
  template: Template;
  /** The `seq` of the first trace entry that could have met it, and of the first after the wait. */
  from: number;
  until: number;
  /** Nothing of its kind came, not even with other values. */
  silent: boolean;
}

/** What the steps made of the IUT's messages. */
export interface Expectations {
  observations: readonly Observation[];
  unreadable: readonly Unreadable[];
  takers: ReadonlyMap<Observation, Template>;
  /** What the IUT may send once, at any time. */
  allowances: readonly Template[];
  bans: readonly Ban[];
  /** The `seq` of the trace entry at which each run of stimuli began. */
  stimuli: readonly number[];
  unmet?: Unmet;
  /** Where a step relied on silence: the `seq` of the first trace entry after the last such silence. */
  silenceEnded?: number;
}

/** All that happened in one case. With the bench and the PICS it decides the verdict. */
export interface CaseRecord {
  entries: readonly TraceEntry[];
  /** The CMCE and ANF-ISI PDUs that concern the case, each with its trace entry. */
  messages: ReadonlyMap<TrackedMessage, TraceEntry>;
  cast: readonly Member[];
  expectations: Expectations;
  /** Checks that hold to the end of the case. */
  invariants: readonly (() => { detail: Finding } | undefined)[];
  /** What ended the steps, and whether it belongs to the test purpose or only to getting there. */
  problem?: { cause: unknown; inPurpose: boolean };
  /** An undefined or ambiguous step, a failed hook or a lost link. */
  benchError?: string;
  /** A step has said that the IUT's releases need no step. */
  clearing: boolean;
  /** The links on which the IUT has a part in the case. */
  links: readonly TraceEntry['link'][];
  deviations: readonly { entry: TraceEntry; what: string }[];
  warnings: ReadonlySet<string>;
  codings: Record<'sent' | 'received' | 'borneOut' | 'doubted', ReadonlySet<string>>;
}
