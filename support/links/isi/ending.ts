import { CAUSE, showCause } from './causes';
import type { Pss1Message, Pss1Type } from './types';

/** What began the clearing of a connection. */
export interface Ending {
  /** "link" is a loss of the peer or a RESTART, which say nothing of this one connection. */
  by: 'peer' | 'this end' | 'link';
  message?: Pss1Type;
  cause?: number;
  /**
   * The peer turned this end's SETUP down in PSS1 alone: before CONNECT, with no APDU of tetraIsiMessage, and not as
   * normal clearing. What the SETUP carried may never have reached the SwMI.
   */
  refused: boolean;
  /** "the peer refused the SETUP by RELEASE COMPLETE with cause 1 (unallocated number)". */
  text: string;
}

export function endedByPeer({ type, cause, facilities }: Pss1Message, awaitingConnect: boolean): Ending {
  const answered = facilities.some(({ apdus }) => apdus.length > 0);
  const refused = awaitingConnect && !answered && cause !== CAUSE.normalClearing;
  const what = refused ? 'refused the SETUP' : 'cleared the connection';
  return { by: 'peer', message: type, cause, refused, text: `the peer ${what} by ${type} with ${showCause(cause)}` };
}

export function endedHere(message: Pss1Type, cause: number, why?: string): Ending {
  const text = `this end cleared the connection by ${message} with ${showCause(cause)}${why ? `, since ${why}` : ''}`;
  return { by: 'this end', message, cause, refused: false, text };
}

export const RESTARTED: Ending = {
  by: 'link',
  message: 'RESTART',
  refused: false,
  text: 'the peer released the connection by RESTART',
};

export const ABANDONED: Ending = { by: 'link', refused: false, text: 'the connection was lost with the link' };
