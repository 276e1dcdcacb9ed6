import { LinkError } from '../links/channel';
import { sleep } from '../links/clock';
import type { CaseRun } from './case-run';
import type { Session } from './session';

/** How long the harness keeps trying to get a bench back: this many response times, and no less than the least. */
const PATIENCE = { responses: 6, leastMs: 10_000 };
const MAX_UNFINISHED = 8;

/** Gets one bench back after a bad case: its links open, and its IUT idle. */
export class Recovery {
  /** Cases whose clean-up may not have reached the IUT. */
  private unfinished: CaseRun[] = [];
  private everHeard = false;
  /** The last recovery failed, so the next is not waited for. */
  private gaveUp = false;

  constructor(
    private readonly session: Session,
    private readonly stopped: () => boolean,
  ) {}

  /** Notes how a case ended. */
  after(run: CaseRun): void {
    const { session } = this;
    const { heard } = run.recorder;
    this.everHeard ||= heard;
    if (session.broken && this.unfinished.length < MAX_UNFINISHED) this.unfinished.push(run);
    session.mute = !heard && (session.mute || (run.unanswered && !this.patient));
  }

  /** Makes the bench ready for a case. Throws LinkError if a link stays down. */
  async before(next: CaseRun): Promise<void> {
    const { session } = this;
    const { response } = session.bench.timers;
    const giveUp = session.clock.now() + Math.max(response * PATIENCE.responses, PATIENCE.leastMs);
    const late = (): boolean => session.clock.now() >= giveUp;
    for (; !this.stopped(); await sleep(session.clock, response / 10)) {
      try {
        await this.reopen();
      } catch (error) {
        if (!(error instanceof LinkError) || !session.everOpened || late()) throw error;
        continue;
      }
      if (this.unfinished.length === 0) return;
      if (!session.mute && (await this.cleanUp(next))) return;
      if (!session.mute && this.patient && !late()) continue;
      next.recorder.excuses.add(`the IUT was not known to be idle after ${this.unfinished.at(-1)?.id}`);
      if (!this.patient && !session.mute) this.unfinished = [];
      this.gaveUp ||= !session.mute;
      if (!session.broken) return;
      if (late()) return this.reopen();
    }
  }

  /** Tries, for one response time, to leave the IUT idle at the end of a run. */
  async last(): Promise<void> {
    const { clock, bench, mute } = this.session;
    const giveUp = clock.now() + bench.timers.response;
    while (this.unfinished.length > 0 && !mute) {
      try {
        await this.reopen();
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

  private async reopen(): Promise<void> {
    const { session } = this;
    if (session.broken) await session.close();
    if (!session.isOpen) await session.open();
  }

  private async cleanUp(next?: CaseRun): Promise<boolean> {
    const { session } = this;
    for (const run of this.unfinished) {
      next?.recorder.note(`clearing what ${run.id} may have left`);
      session.listener = run;
      const entries = await run.recorder.aside(() => run.recover());
      session.listener = next;
      next?.recorder.adopt(entries);
      if (session.broken) return false;
    }
    this.unfinished = [];
    this.gaveUp = false;
    return true;
  }
}
