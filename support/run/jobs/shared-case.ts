import { type Address, CAUSE } from '../../pdus';
import type { PlannedCase } from '../../suite/plan';
import { CaseRun } from '../../testers/case-run';
import type { Session } from '../session';
import { subscribersOf } from './pool';
import type { Seat } from './seat';

const FOR_LACK_OF_ROOM: unknown[] = [CAUSE.congestion, CAUSE.preEmpted, CAUSE.noIdleEntity];

/** A case while it runs beside others. */
export class SharedCase {
  readonly run: CaseRun;
  /** The cases that were in hand at some time while it was. */
  readonly company = new Set<PlannedCase<Session>>();
  /** A message may have been its own or another case's, so its record proves nothing. */
  mixedUp = false;

  constructor(
    readonly planned: PlannedCase<Session>,
    readonly seat: Seat,
  ) {
    this.run = new CaseRun(seat, planned.test.summary.id);
    seat.tracker.handTo(this.run);
  }

  get usesIsi(): boolean {
    return this.planned.needs.neighbours.size > 0;
  }

  /** What comes in a postamble is not held against the IUT. */
  get isListening(): boolean {
    return this.run.recorder.phase !== 'postamble';
  }

  /** Noise, a flood or a lost link, which would have spoilt it on its own as well. */
  get hadBadDay(): boolean {
    return this.run.lostLink || this.run.recorder.entries.some(({ event }) => event === 'disturbance');
  }

  /** The SwMI had no room for one of its calls, which could pass for the refusal or the silence that it expects. */
  get wasCrowdedOut(): boolean {
    const messages = [...this.run.recorder.messages.keys()];
    return messages.some(({ fromIut, fields }) => fromIut && FOR_LACK_OF_ROOM.includes(fields.disconnectCause));
  }

  meet(other: SharedCase): void {
    this.company.add(other.planned);
    other.company.add(this.planned);
  }

  holds(ssi: number): boolean {
    return subscribersOf(this.seat.loan).some((one) => one.ssi === ssi && one.number === undefined);
  }

  knows(identity: Address): boolean {
    return this.run.cast.knows(identity) || (identity.ssi !== undefined && this.holds(identity.ssi));
  }

  mixUp(): void {
    this.mixedUp = true;
    if (this.run.recorder.testing) this.run.inbox.abort(new Error('a message may have been of another case'));
  }
}
