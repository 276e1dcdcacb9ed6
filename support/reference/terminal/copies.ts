import { isDeepStrictEqual } from 'node:util';
import type { Clock } from '../../links/clock';
import { CAUSE, DUMMY_CALL, type Up } from '../../pdus';
import { RELEASE_COPIES_MS } from '../habits';
import type { CallPdu } from './indications';

/** A call takes each of these steps once. */
const STEPS = ['D-SETUP', 'D-CALL PROCEEDING', 'D-ALERT', 'D-CONNECT', 'D-CONNECT ACKNOWLEDGE'];
const ENDINGS = ['D-RELEASE', 'D-DISCONNECT'];
/** The end of a group call can be missed, so only the latest calls are remembered. */
const MOST_CALLS = 16;
/** How long the answers to a U-DISCONNECT and its copies may take. */
const ANSWERS_MS = 5000;

/** Tells the PDUs that a network sends again from new ones. */
export class Copies {
  /** By call identifier, until the network ends the call: a user who has left a group call is not offered it again. */
  private readonly steps = new Map<number, CallPdu[]>();
  private endings: { value: CallPdu; until: number }[] = [];
  private disconnected: { value: Up<'U-DISCONNECT'>; until: number } | undefined;

  constructor(private readonly clock: Clock) {}

  /** The network may answer each copy of a U-DISCONNECT, and not all with the same cause. */
  disconnecting(value: Up<'U-DISCONNECT'>): void {
    this.disconnected = { value, until: this.clock.now() + ANSWERS_MS };
  }

  /** Notes a PDU, and tells whether it has come before. */
  isCopy(value: CallPdu): boolean {
    if (value.callIdentifier === DUMMY_CALL) return false;
    if (ENDINGS.includes(value.pdu)) return this.isCopyOfEnding(value);
    if (!STEPS.includes(value.pdu)) return false;
    const earlier = this.steps.get(value.callIdentifier) ?? [];
    if (earlier.some((one) => isDeepStrictEqual(one, value))) return true;
    this.steps.set(value.callIdentifier, [...earlier, value]);
    if (this.steps.size > MOST_CALLS) this.steps.delete(this.steps.keys().next().value as number);
    return false;
  }

  /** An identifier is soon used again, so an ending is remembered only for as long as its copies take. */
  private isCopyOfEnding(value: CallPdu): boolean {
    const now = this.clock.now();
    const inProgress = this.steps.delete(value.callIdentifier);
    this.endings = this.endings.filter(({ until }) => until > now);
    if (!inProgress && this.endings.some((one) => isDeepStrictEqual(one.value, value))) return true;
    this.endings.push({ value, until: now + RELEASE_COPIES_MS });
    return !inProgress && this.answersDisconnect(value);
  }

  private answersDisconnect(value: CallPdu): boolean {
    if (value.pdu !== 'D-RELEASE' || !this.disconnected || this.disconnected.until < this.clock.now()) return false;
    const { callIdentifier, disconnectCause } = this.disconnected.value;
    return (
      value.callIdentifier === callIdentifier && [disconnectCause, CAUSE.invalidCall].includes(value.disconnectCause)
    );
  }
}
