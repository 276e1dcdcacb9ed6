import type { Subscriber } from '../bench/bench';
import type { AirAddress } from '../calls/message';
import type { Values } from '../codec';
import type { Delivery } from '../sap/driver';
import type { Photo } from '../sap/operator/person';

/** The preamble is the Given steps. The check flushes the links after the last step. */
export type Phase = 'start-up' | 'preamble' | 'body' | 'check' | 'postamble';

/**
 * A disturbance is noise or a lost message, and a doubt an unanswered probe or command: either spoils any verdict. An
 * excuse spoils only a failure. A refusal is the IUT's "no" to a request.
 */
export type BenchEvent = 'disturbance' | 'doubt' | 'excuse' | 'refusal';

export interface Choices {
  /** How many call identifiers it had given out, and each ISI link's last call reference and invoke identifier. */
  calls: number;
  isi: { reference: number; invokeId: number }[];
  /** The subscribers that a provisioning command gave it, or that it had beside other cases, by profile. */
  provided?: Record<string, Subscriber[]>;
  /** What was added to the SSIs of its users of other networks. */
  strangersFrom?: number;
  /** The time at which its steps ended. */
  stepsEnded: number;
}

export interface TraceLeaf {
  name: string;
  offset: number;
  bits: string;
  meaning?: string;
}

export interface TraceEntry {
  seq: number;
  /** Milliseconds from the start of the case; simulated ones against the built-in reference. */
  time: number;
  phase: Phase;
  /** "sap" entries are the primitives that a driver made of other entries; "note" is the harness's own remark. */
  link: 'air' | 'at' | 'ppp' | 'tnp1' | 'isi' | 'sap' | 'operator' | 'note';
  /** From the IUT to the harness. */
  inbound: boolean;
  /** Whom the harness plays here: "network", "user", "user A", "neighbour N1". */
  party: string;
  name: string;
  /** Hex on the ISI is a whole PSS1 message, and on PPP a frame without its FCS. */
  raw?: { format: 'bits' | 'hex' | 'text'; data: string };
  /** The decoded PDUs of this message; an ISI message can hold several. */
  pdus?: { fields: object; layout: TraceLeaf[] }[];
  /** A primitive's parameters, or an APDU's, in words. */
  parameters?: Record<string, string>;
  error?: string;
  /** It is none of the case's business, or belongs to a probe. */
  background?: boolean;
  /** On the air link: the terminal or the group. */
  address?: AirAddress;
  /** The number that call tracking gave its call. */
  call?: number;
  /** It belongs to one of the harness's probes. */
  probe?: boolean;
  /** It repeats an earlier message bit for bit. */
  copy?: boolean;
  /** It belongs to this earlier case. */
  ofCase?: string;
  /** A primitive as its driver took or gave it. `done` is the time at which a request had been carried out. */
  primitive?: { driver: string; parameters: Values; delivery?: Delivery; done?: number };
  /** For a note: what it means for the verdict. */
  event?: BenchEvent;
}

export interface Trace {
  version: 1;
  id: string;
  startedAt: string;
  entries: TraceEntry[];
  /** What the harness chose, besides its steps. A trace without it cannot be judged again. */
  choices?: Choices;
  /** What the operator photographed. */
  photos?: Photo[];
}
