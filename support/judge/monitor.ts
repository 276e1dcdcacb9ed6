import type { Call, TrackedMessage } from '../calls/call';
import type { CodecOptions, Values } from '../codec';
import type { Tsi } from '../pdus';

/** All that a monitor knows besides the traffic. */
export interface Knowledge {
  /** The network under test. */
  mni: number;
  pics: Readonly<Record<string, boolean>>;
  codec: CodecOptions;
  /** How long the IUT may take to answer. */
  responseMs: number;
  /** The names of a subscriber's profiles and of those that they include. None for one whom the bench file does not list. */
  profilesOf(subscriber: Tsi): string[];
  /** The traffic is a recording's. Both sides are then the IUT, and most subscribers are real ones, of whom little is known. */
  recorded?: boolean;
}

/** The CMCE and ANF-ISI PDUs of a stretch of time, in both directions and in order, and the calls that they belong to. */
export interface Watched {
  messages: readonly TrackedMessage[];
  calls: readonly Call[];
  /** What passed between a terminal and its user. A recording has none, and a person's word is left out. */
  primitives?: readonly WatchedPrimitive[];
  /** What may have passed unseen. A bench misses nothing, so only a recording has it. */
  gaps?: Gaps;
}

export interface WatchedPrimitive {
  name: string;
  parameters: Values;
  /** How many of the watched messages had passed before it. */
  after: number;
}

/** Where either is true, that a PDU is not among the messages proves nothing. */
export interface Gaps {
  /** The recording holds the downlink alone. */
  uplink: boolean;
  /** PDUs of either direction may be lost, encrypted or damaged. */
  losses: boolean;
}

export interface Breach {
  /** The message at fault. */
  evidence: TrackedMessage;
  /** What was seen, and what the requirement allows, in words. */
  seen: string;
  allowed: string;
  /** The element at fault, if there is one. */
  difference?: { pdu: string; element: string; expected: string; actual: string; bit?: number };
  /** What would have to be known to call it a fault. With it, the breach is a warning in a recording, and nothing on a bench. */
  unsure?: string;
}

/** A message that put the requirement to the test, and met it. */
export interface Held {
  held: TrackedMessage;
}

export type Outcome = Breach | Held;

/** A requirement that holds in every call, whatever a case is about. What it cannot know, it does not judge. */
export interface Monitor {
  id: string;
  /** The rule in a sentence, for reports. Without it, its requirement's summary. */
  title?: string;
  /** The traffic that puts it to the test, in words, for the list of what a recording never exercised. */
  exercisedBy?: string;
  /** The id of its requirement in a catalogue. */
  requirement: string;
  /** The tag of the statement that a breach counts against, such as "general". */
  statement: string;
  /** Whose duty it is. Without it, that of terminals and SwMIs alike. */
  role?: 'terminal' | 'swmi';
  /** The PICS options that must be "yes" for it to apply. */
  pics?: readonly string[];
  /**
   * It draws nothing from a PDU's absence, or heeds `gaps` where it does. Without this, what it finds in traffic with gaps
   * is only a warning.
   */
  mindsGaps?: boolean;
  /** Gives the breaches. To earn a PASS on a recording, it also gives a `Held` for what met the requirement. */
  watch(traffic: Watched, known: Knowledge): Outcome[];
}
