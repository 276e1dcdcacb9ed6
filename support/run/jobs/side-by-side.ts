import { setTimeout as wait } from 'node:timers/promises';
import type { CaseResult, CaseSummary, Trace } from '../../judge/results';
import type { Decision } from '../../judge/verdict';
import { realClock } from '../../links/clock';
import type { PlannedCase } from '../../suite/plan';
import type { CaseRun } from '../../testers/case-run';
import { resultOf, traceOf, unrun } from '../case-result';
import type { CaseHandler } from '../case-runner';
import { Executor, type ExecutorOptions } from '../executor';
import { endSteps, Postamble } from '../postamble';
import type { Recovery } from '../recovery';
import type { Session } from '../session';
import { Job } from './job';
import type { Loan } from './pool';
import { canShare, Queue } from './queue';
import { Seat } from './seat';
import { SecondRuns, type SecondRunOptions } from './second-runs';
import { SharedCase } from './shared-case';
import { Switchboard } from './switchboard';

type Planned = PlannedCase<Session>;

export interface SideBySideOptions extends ExecutorOptions, SecondRunOptions {
  jobs: number;
}

/** For each job, how many cases that have ended are judged again if more of their calls comes. */
const OPEN_RECORDS_OF_A_JOB = 3;

/**
 * Runs a SwMI's cases several at a time, on the links of one session. Only a PASS, or a bad day that all in hand have
 * shared, is taken from such a run: any other case runs again with the links to itself, as without jobs.
 */
class SideBySide extends Executor {
  private readonly session: Session;
  private readonly secondRuns: SecondRuns;
  private readonly switchboard: Switchboard;
  private readonly idle: Job[];
  private readonly running = new Set<Promise<void>>();
  /** Cases after which the bench must be recovered. That waits until none is in hand. */
  private doubtful: { shared: SharedCase; inDoubt: boolean }[] = [];
  private readonly passed = new Map<SharedCase, { ran: CaseResult; judgedUpTo: number; endedAt: number }>();

  constructor(private readonly given: SideBySideOptions) {
    const secondRuns = new SecondRuns(given);
    super({ ...given, onResult: (result, trace) => secondRuns.ranAlone(result, trace) });
    this.secondRuns = secondRuns;
    this.session = given.sessions[0] as Session;
    this.switchboard = new Switchboard(this.session.codec, given.jobs * OPEN_RECORDS_OF_A_JOB);
    this.idle = Array.from({ length: given.jobs }, (_, index) => new Job(index + 1));
  }

  override async run(planned: readonly Planned[]): Promise<string | undefined> {
    if (planned.length === 0 || this.stopped) return undefined;
    this.passed.clear();
    this.secondRuns.beginRound();
    return this.runner.around(async () => {
      const sharing = planned.filter(canShare);
      await this.share(new Queue(sharing, this.session));
      await super.run(planned.filter((one) => !sharing.includes(one) || this.secondRuns.isDue(one)));
      await this.runWhatIsDue(planned);
    });
  }

  protected override async connect(session: Session, summary: CaseSummary): Promise<CaseRun> {
    const run = await super.connect(session, summary);
    session.shareAmong(this.switchboard.lendTo(run));
    const lateMs = this.secondRuns.lateMsOf(run.id);
    // There may be no later case in which the late message could come again.
    if (lateMs !== undefined) run.afterwards.push(() => this.listen(2 * lateMs + session.bench.timers.silence));
    return run;
  }

  protected override judgeGrownRecords(session: Session): void {
    super.judgeGrownRecords(session);
    for (const earlier of this.passed.keys()) this.judgeIfGrown(earlier);
  }

  /** A run alone may put further passes in doubt. */
  private async runWhatIsDue(planned: readonly Planned[]): Promise<void> {
    const due = planned.filter((one) => this.secondRuns.isDue(one));
    if (due.length === 0) return;
    await super.run(due);
    await this.runWhatIsDue(planned.filter((one) => !due.includes(one)));
  }

  /** Ctrl-C ends the wait. */
  private listen(ms: number): Promise<void> {
    return wait(ms, undefined, { signal: this.given.signal }).catch(() => undefined);
  }

  private get recovery(): Recovery {
    return this.recoveries.get(this.session) as Recovery;
  }

  private get isSound(): boolean {
    return this.recovery.isSettled && this.doubtful.length === 0;
  }

  private async share(queue: Queue): Promise<void> {
    while (!this.stopped && (!queue.isEmpty || this.running.size > 0)) {
      const [job] = this.idle;
      const next = this.isSound && job ? queue.next((job.number - 1) / this.given.jobs) : undefined;
      if (next) this.begin(next.planned, next.loan, queue);
      else if (this.running.size > 0) await Promise.race(this.running);
      else {
        // Opening, calibrating and recovering belong to the start-up of a case that has the links to itself.
        this.handBack();
        await super.run([queue.takeLast()]);
      }
    }
    await Promise.all(this.running);
    this.handBack();
  }

  private handBack(): void {
    this.session.handTo(undefined, false);
    for (const { shared, inDoubt } of this.doubtful) this.recovery.after(shared.run, inDoubt);
    this.doubtful = [];
  }

  private begin(planned: Planned, loan: Loan, queue: Queue): void {
    const job = this.idle.shift() as Job;
    const handler = this.handlerOf(planned, () => new Seat(this.session, job, loan), queue);
    const running: Promise<void> = this.runner
      .run([planned.test], () => handler)
      .then(() => {
        queue.takeBack(loan);
        this.idle.push(job);
        this.running.delete(running);
      });
    this.running.add(running);
  }

  private handlerOf(planned: Planned, seat: () => Seat, queue: Queue): CaseHandler {
    const { session, switchboard, given } = this;
    const ran = { ...unrun(planned.test, 'ERROR', ''), bench: 0 };
    let shared: SharedCase | undefined;
    let began = new Date();
    return {
      steps: ran.steps,
      start: async () => {
        if (!this.stopped) await given.beforeCase?.();
        if (this.stopped || !this.isSound) return void queue.putBack(planned);
        began = new Date();
        shared = new SharedCase(planned, seat());
        switchboard.join(shared);
        session.shareAmong(switchboard);
        given.onStart?.(shared.run);
        return shared.run;
      },
      finish: async () => {
        if (!shared) return;
        await endSteps(shared.run);
        shared.seat.choices.stepsEnded = shared.run.recorder.time;
        await new Postamble(shared.run, session).perform(false);
      },
      done: () => {
        if (!shared) return;
        switchboard.leave(shared);
        this.concludeShared(shared, { ...ran, startedAt: began.toISOString(), durationMs: Date.now() - +began });
      },
    };
  }

  private concludeShared(shared: SharedCase, ran: CaseResult): void {
    const { session, given } = this;
    const decision = this.judgeRecord(shared.planned.test, shared.run, session);
    if (decision.inDoubt || session.broken) this.doubtful.push({ shared, inDoubt: decision.inDoubt });
    if (given.signal?.aborted) return;
    this.judgeGrownRecords(session);

    const outcome = this.outcomeOf(shared, ran, decision);
    // On links that are in doubt, the postamble has not looked for what was still on its way.
    const inconclusive = shared.mixedUp || session.broken;
    if (shared.hadBadDay && !shared.mixedUp && decision.verdict !== 'FAIL') given.onResult(...outcome);
    else if (inconclusive) this.secondRuns.add(shared);
    else if (decision.verdict !== 'PASS') this.secondRuns.add(shared, outcome);
    else if (shared.wasCrowdedOut) this.secondRuns.add(shared);
    else {
      const { nextSeq, time } = shared.run.recorder;
      this.passed.set(shared, { ran, judgedUpTo: nextSeq, endedAt: time });
      this.secondRuns.passedBeside(...outcome);
    }
  }

  /** More of a call may come after its case has passed. */
  private judgeIfGrown(shared: SharedCase): void {
    const { planned, run } = shared;
    const passed = this.passed.get(shared);
    if (!this.switchboard.ended.has(run)) this.passed.delete(shared);
    if (!passed || run.recorder.nextSeq === passed.judgedUpTo) return;
    passed.judgedUpTo = run.recorder.nextSeq;
    const decision = this.judgeRecord(planned.test, run, this.session);
    if (decision.verdict === 'PASS') return;
    this.passed.delete(shared);
    const lateMs = (run.recorder.entries.at(-1)?.time ?? 0) - passed.endedAt;
    this.secondRuns.overturn(shared, this.outcomeOf(shared, passed.ran, decision), lateMs);
  }

  private outcomeOf({ run, seat }: SharedCase, ran: CaseResult, decision: Decision): [CaseResult, Trace] {
    return [resultOf(ran, run, decision), traceOf(ran, run, seat.choices)];
  }
}

/** Jobs overlap waits in real time. A terminal takes one case at a time, and the built-in reference is never waited for. */
export function executorFor(options: SideBySideOptions): Executor {
  const [first, ...others] = options.sessions;
  const canOverlap = first?.bench.role === 'swmi' && first.clock === realClock && others.length === 0;
  return options.jobs > 1 && canOverlap ? new SideBySide(options) : new Executor(options);
}
