import type { Leg, TrackedMessage } from '../calls/call';
import type { Stage } from './tester';
import type { UpperTester } from './upper-tester';

/** A terminal tells its user of an incoming call as it is offered, and of an outgoing one as it is connected. */
export const firstPrimitiveOf = ({ side }: Leg): string => `TNCC-SETUP ${side === 'called' ? 'indication' : 'confirm'}`;

const causeOf = ({ side, opening, messages }: Leg): TrackedMessage | undefined =>
  side === 'called' ? opening : messages.find(({ fields }) => fields.pdu === 'D-CONNECT');

/**
 * The reference by which a terminal's user knows each call. No element ties it to the call identifier,
 * so each call takes the first new reference that came while it lasted.
 */
export function callReferences({ recorder }: Stage, user: UpperTester, legs: readonly Leg[]): Map<Leg, unknown> {
  const seqOf = (message: TrackedMessage | undefined): number =>
    (message && recorder.messages.get(message)?.seq) ?? Infinity;
  const found = new Map<Leg, unknown>();
  for (const leg of legs.toSorted((a, b) => seqOf(causeOf(a)) - seqOf(causeOf(b)) || 0)) {
    const [from, until] = [seqOf(causeOf(leg)), seqOf(leg.live ? undefined : leg.messages.at(-1))];
    const isTaken = (reference: unknown): boolean =>
      [...found].some(([other, one]) => one === reference && (other.live || seqOf(other.messages.at(-1)) > from));
    const told = user
      .references(firstPrimitiveOf(leg))
      .find(({ reference, seq }) => seq > from && seq < until && !isTaken(reference));
    if (told) found.set(leg, told.reference);
  }
  return found;
}
