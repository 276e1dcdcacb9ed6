import { CAUSE, showCause } from './causes';
import { IE } from './pss1';
import type { Pss1Message } from './types';

/** A STATUS in which the peer finds fault with a message of this end's. */
export interface Complaint {
  cause?: number;
  /** Nothing was lost: the peer passed over an element other than Facility, or the message crossed the clearing. */
  harmless: boolean;
  text: string;
}

export function complaintIn({ type, cause, diagnostic }: Pss1Message, clearing: boolean): Complaint | undefined {
  if (type !== 'STATUS' || cause === CAUSE.statusEnquiry) return undefined;
  const skippedOtherElement = cause === CAUSE.unknownElement && diagnostic?.includes(IE.facility) === false;
  const crossedClearing = clearing && (cause === CAUSE.untimelyMessage || cause === CAUSE.unknownOrUntimelyMessage);
  const detail = diagnostic ? `, diagnostic ${diagnostic.toString('hex')}` : '';
  const text = `the peer complains by STATUS with ${showCause(cause)}${detail}`;
  return { cause, harmless: skippedOtherElement || crossedClearing, text };
}
