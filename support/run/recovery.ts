import { LinkError } from '../links/channel';
import { sleep } from '../links/clock';
import { CaseRun } from '../testers/case-run';
import { calibrate } from './calibration';
import { heardIut, Postamble } from './postamble';
import type { Session } from './session';

/** How long the harness keeps trying to get a bench back: this many response times, and no less than the least. */
const PATIENCE = { responses: 6, leastMs: 10_000 };
/** Enough for all the cases that can be in hand at once. */
const MAX_UNFINISHED = 32;
const MAX_CALIBRATIONS = 3;

/** Makes one bench ready for each case: its links open, its IUT calibrated and, after a bad case, idle again. */
export class Recovery {
  /** The IUT has failed to show life, and has said nothing since. */
  mute = false;
  /** Cases whose clean-up may not have reached the IUT. */
  private unfinished: CaseRun[] = [];
  private everHeard = false;
  /** The last recovery failed, so the next is not waited for. */
  private gaveUp = false;
  private calibrations = 0;
  /** The last calibration was disturbed, or met a dead IUT. */
  private calibration: 'due' | 'done' | 'of a dead IUT' = 'due';

  constructor(
    private readonly session: Session,
    private readonly stopped: () => boolean,
  ) {}

  /** Whether the next case needs nothing done before it. */
  get isSettled(): boolean {
    const { isOpen, broken } = this.session;
    const calibrated = this.calibration !== 'due' || this.calibrations >= MAX_CALIBRATIONS;
    return isOpen && !broken && calibrated && !this.mute && this.unfinished.length === 0;
  }

  /** Notes how a case ended. */
  after(run: CaseRun, inDoubt: boolean): void {
    const { session } = this;
    const heard = heardIut(run);
    if (inDoubt || session.drivers.flat().some(({ unsettled }) => unsettled)) session.distrust();
    if (session.broken && this.unfinished.length < MAX_UNFINISHED) this.unfinished.push(run);
    if (heard && this.mute && this.calibration === 'of a dead IUT') this.calibration = 'due';
    this.everHeard ||= heard;
    const disturbed = run.lostLink || run.recorder.entries.some(({ event }) => event === 'disturbance');
    this.mute = !heard && (this.mute || (inDoubt && !disturbed && !this.patient));
  }

  /** Throws LinkError if a link stays down. */
  async before(next: CaseRun): Promise<void> {
    this.session.handTo(next, false);
    await this.restore(next);
    while (this.calibration === 'due' && this.calibrations++ < MAX_CALIBRATIONS && !this.stopped()) {
      await this.calibrate(next);
      await this.restore(next);
    }
    this.session.handTo(next);
  }

  /** Tries, for one response time, to leave the IUT idle at the end of a run. */
  async last(): Promise<void> {
    const { clock, bench } = this.session;
    const giveUp = clock.now() + bench.timers.response;
    while (this.unfinished.length > 0 && !this.mute) {
      try {
        await this.session.reopen();
        return void (await this.cleanUp());
      } catch (error) {
        if (!(error instanceof LinkError)) throw error;
        if (this.stopped() || clock.now() >= giveUp) return;
        await sleep(clock, bench.timers.response / 10);
      }
    }
  }

  private get patient(): boolean {
    return this.everHeard && !this.gaveUp;
  }

  private async calibrate(next: CaseRun): Promise<void> {
    const { session } = this;
    const run = new CaseRun(session, 'the calibration');
    await this.aside(run, next, async () => {
      session.calibrated(await calibrate(run, session));
      const disturbed = session.broken || run.recorder.entries.some(({ event }) => event === 'disturbance');
      this.calibration = disturbed ? 'due' : heardIut(run) ? 'done' : 'of a dead IUT';
      this.everHeard ||= heardIut(run);
      if (disturbed) session.distrust();
    });
    if (session.broken) this.unfinished.push(run);
  }

  private async restore(next: CaseRun): Promise<void> {
    const { session } = this;
    const { response } = session.bench.timers;
    const giveUp = session.clock.now() + Math.max(response * PATIENCE.responses, PATIENCE.leastMs);
    const late = (): boolean => session.clock.now() >= giveUp;
    for (; !this.stopped(); await sleep(session.clock, response / 10)) {
      try {
        await session.reopen();
      } catch (error) {
        if (!(error instanceof LinkError) || !session.everOpened || late()) throw error;
        continue;
      }
      if (this.unfinished.length === 0) return;
      if (!this.mute && (await this.cleanUp(next))) return;
      if (!this.mute && this.patient && !late()) continue;
      next.recorder.note(`the IUT was not known to be idle after ${this.unfinished.at(-1)?.id}`, 'excuse');
      if (!this.patient && !this.mute) this.unfinished = [];
      this.gaveUp ||= !this.mute;
      if (!session.broken) return;
      if (late()) return session.reopen();
    }
  }

  private async cleanUp(next?: CaseRun): Promise<boolean> {
    for (const run of this.unfinished) {
      next?.recorder.note(`clearing what ${run.id} may have left`);
      await this.aside(run, next, () => new Postamble(run, this.session).repeat());
      if (this.session.broken) return false;
    }
    this.unfinished = [];
    this.gaveUp = false;
    return true;
  }

  /** Lends the links to `run`, and puts what passes into the start-up of the next case's trace. */
  private async aside(run: CaseRun, next: CaseRun | undefined, action: () => Promise<void>): Promise<void> {
    this.session.handTo(run);
    const entries = await run.recorder.aside(action);
    this.session.handTo(next, false);
    next?.recorder.adopt(entries);
  }
}
