import type { Bits } from '../codec';

/** A CMCE PDU as a reader finds it. */
export interface RecordedPdu {
  direction: 'uplink' | 'downlink';
  /** The terminal or the group. Absent where the recording does not say. */
  ssi?: number;
  /** Absent where the recording does not mark groups. They are then known by their calls. */
  group?: boolean;
  /** From the PDU type on, without the MLE's protocol discriminator and without fill bits. */
  bits: Bits;
  /** In milliseconds, from any origin. */
  time?: number;
  /** The time as the recording writes it, by which a person finds the place. */
  stamp?: string;
  /** A tester sent it, perhaps wrong on purpose, so it is held against nobody. */
  fromTester?: boolean;
  /** A part of it may be missing. If it does not decode, it counts as lost and not as a fault. */
  doubtful?: boolean;
}

/** Where a reader puts what it finds. */
export interface RecordingSink {
  pdu(pdu: RecordedPdu): void;
  /** Something could not be read that may have held a PDU. `what` is a kind to count by, such as "encrypted PDU". */
  lost(what: string): void;
  /** What follows is of another run of the program, so no call goes on. */
  restart(): void;
}

/** Reads one recording. It has `line` for a text format, and `bytes` for any other. */
export interface RecordingParser {
  /** Without its line end. Each byte of UTF-8 is one character. */
  line?(text: string): void;
  /** Pieces of any size, in order. */
  bytes?(piece: Buffer): void;
  end?(): void;
  /** Where it has got to, such as "packet 12". A text format has its line number by default. */
  where?(): string;
}

/** A format of recordings. A module that `--reader` names exports one as `reader`. */
export interface RecordingReader {
  name: string;
  /** What to tell the user when a recording of this format holds no PDU. */
  hint?: string;
  /** Whether a recording that begins so is of this format. It is asked again as more is read. */
  recognises(head: { text: string; bytes: Buffer }): boolean;
  start(sink: RecordingSink): RecordingParser;
}

/** A PDU with its place, and a time that starts at 0 and never runs back. */
export interface FoundPdu extends RecordedPdu {
  kind: 'pdu';
  where: string;
}

export type RecordingEvent = FoundPdu | { kind: 'lost'; what: string; where: string } | { kind: 'restart' };
