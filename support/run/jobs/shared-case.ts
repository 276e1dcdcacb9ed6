import type { Call } from '../../calls/call';
import type { Address } from '../../pdus';
import type { PlannedCase } from '../../suite/plan';
import { CaseRun } from '../../testers/case-run';
import type { Session } from '../session';
import { subscribersOf } from './pool';
import type { Seat } from './seat';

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

  callIdentified(id: unknown): Call | undefined {
    const call = this.seat.tracker.calls.identified(id);
    return call?.owner === this.run ? call : undefined;
  }

  mixUp(): void {
    this.mixedUp = true;
    if (this.run.recorder.testing) this.run.inbox.abort(new Error('a message may have been of another case'));
  }
}
