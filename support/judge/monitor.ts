import type { Call, TrackedMessage } from '../calls/call';
import type { CodecOptions } from '../codec';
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
}

/** The CMCE and ANF-ISI PDUs of a stretch of time, in both directions and in order, and the calls that they belong to. */
export interface Watched {
  messages: readonly TrackedMessage[];
  calls: readonly Call[];
}

export interface Breach {
  /** The message at fault. */
  evidence: TrackedMessage;
  /** What was seen, and what the requirement allows, in words. */
  seen: string;
  allowed: string;
  /** The element at fault, if there is one. */
  difference?: { pdu: string; element: string; expected: string; actual: string; bit?: number };
}

/** A requirement that holds in every call, whatever a case is about. What it cannot know, it does not judge. */
export interface Monitor {
  id: string;
  /** The id of its requirement in a catalogue. */
  requirement: string;
  /** The tag of the statement that a breach counts against, such as "general". */
  statement: string;
  /** Whose duty it is. Without it, that of terminals and SwMIs alike. */
  role?: 'terminal' | 'swmi';
  /** The PICS options that must be "yes" for it to apply. */
  pics?: readonly string[];
  watch(traffic: Watched, known: Knowledge): Breach[];
}
