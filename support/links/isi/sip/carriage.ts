import type { CallReference } from '../pss1';
import type { Pss1Message } from '../types';
import type { BodyType } from './body';
import type { Headers, Message, Request } from './message';

/** What one SIP request takes to the peer. */
export interface Load {
  parts: Buffer[];
  /** A Q.850 cause for the Reason header. */
  cause?: number;
}

/** How the messages of a PSS1 connection map to those of a SIP dialog. */
export interface Carriage {
  readonly bodyType: BodyType;
  /** Further headers for an INVITE and its 200, and for an INFO. */
  readonly headers: { invite?: Partial<Headers>; info?: Partial<Headers> };
  /** Whether the INVITE for this bearer has an SDP offer. */
  offersSdp(bearer: Pss1Message['bearer']): boolean;
  /** The request that takes a PSS1 message, or undefined if the message has no counterpart in SIP. */
  wrap(
    bytes: Buffer,
    message: Omit<Pss1Message, 'facilities'>,
  ): (Load & { method: 'INVITE' | 'INFO' | 'BYE' }) | undefined;
  /** The PSS1 messages that the first INVITE of a dialog stands for, beginning with its SETUP. */
  unwrapInvite(invite: Request, parts: Buffer[], sdp: string | undefined): Buffer[];
  /** The PSS1 messages that any later request or response stands for. */
  unwrap(message: Message, parts: Buffer[], reference: CallReference): Buffer[];
}
