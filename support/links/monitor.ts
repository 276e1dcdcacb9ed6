import { type Coded, CodecError } from '../codec';

/** One message on a link, for the trace. */
export interface Traffic {
  link: 'air' | 'at' | 'ppp' | 'tnp1' | 'isi' | 'sap' | 'operator';
  /** From the IUT to the harness. */
  inbound: boolean;
  name: string;
  raw?: { format: 'bits' | 'hex' | 'text'; data: string };
  coded?: Coded;
  /** Why the bits do not decode. */
  error?: CodecError;
  /** Passed over: it has no effect on the verdict. */
  background?: boolean;
}

/** What a link tells its owner, besides the messages that it delivers. */
export interface Monitor {
  traffic(traffic: Traffic): void;
  /** Noise or a lost message: what the link delivered, or did not, can no longer be trusted. */
  disturbed(what: string): void;
}

/** The IUT did not answer a command or a probe. */
export class NoAnswerError extends Error {}

/** The decoded PDU, or the reason why there is none. */
export function tryDecode<T>(decode: () => T): T | CodecError {
  try {
    return decode();
  } catch (error) {
    if (error instanceof CodecError) return error;
    throw error;
  }
}
