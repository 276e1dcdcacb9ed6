import type { CaseResult, CaseSummary } from '../judge/results';
import type { Decision } from '../judge/verdict';
import type { Choices } from '../language/trace';
import type { Catalogue } from '../suite/catalogue';
import type { TestCase } from '../suite/suite';
import { CaseRun } from '../testers/case-run';
import type { Vocabulary } from '../testers/vocabulary';
import { Attendant, type AttendantOptions } from './attendant';
import { abortCases, closeBench, linkProblemIn } from './bench-life';
import { resultOf, traceOf, unrun } from './case-result';
import type { CaseHandler, CaseRunner } from './case-runner';
import { noteLateAnswers } from './late-answers';
import { PlainRunner } from './plain-runner';
import { endSteps, Postamble } from './postamble';
import { Recovery } from './recovery';
import type { Session } from './session';
import { judgeCase } from './judge-case';

export interface ExecutorOptions extends AttendantOptions {
  vocabulary: Vocabulary;
  /** By default, one that knows only the vocabulary. The executor disposes of it. */
  runner?: CaseRunner;
  /** Cucumber runs the harness, and so decides which case comes next. */
  hosted?: boolean;
  sessions: readonly Session[];
  /** For the clauses that the monitors cite. */
  catalogue?: Catalogue;
  strict: boolean;
  /** Opens the links afresh for each case. */
  isolate?: boolean;
  /** The next case waits for this, with the links open. */
  beforeCase?(): Promise<void>;
  onStart?(run: CaseRun): void;
}

/** After this many cases in a row have lost a link or been flooded, the bench is given up. */
export const MAX_LOSSES_IN_A_ROW = 5;
/** How many cases that have ended are judged again if more of theirs comes. */
const MAX_OPEN_RECORDS = 3;

/** A case that has run, for as long as its record may still grow. */
interface Ended {
  test: TestCase;
  run: CaseRun;
  session: Session;
  ran: CaseResult;
  choices: Choices;
  verdict?: CaseResult['verdict'];
  judgedUpTo?: number;
}

/** Runs planned cases on their benches, and gives each a result. */
export class Executor {
  /** Why no further case is run. */
  stopped: string | undefined;
  protected readonly runner: CaseRunner;
  protected readonly recoveries: Map<Session, Recovery>;
  private readonly attendant: Attendant;
  private ended: Ended[] = [];
  private lossesInARow = 0;

  constructor(private readonly options: ExecutorOptions) {
    this.runner = options.runner ?? new PlainRunner(options.vocabulary);
    this.attendant = new Attendant(options, !options.hosted);
    const stopped = (): boolean => this.stopped !== undefined;
    this.recoveries = new Map(options.sessions.map((session) => [session, new Recovery(session, stopped)]));
    const interrupt = (): void => {
      this.stop('it was interrupted');
      for (const session of options.sessions) abortCases(session, this.stopped);
    };
    if (options.signal?.aborted) interrupt();
    options.signal?.addEventListener('abort', interrupt);
  }

  stop(why: string): void {
    this.stopped ??= why;
  }

  /** Returns what a BeforeAll or AfterAll hook threw, if one did. */
  async run(planned: readonly { test: TestCase; session: Session }[]): Promise<string | undefined> {
    if (planned.length === 0 || this.stopped) return undefined;
    const byTest = new Map(planned.map((one) => [one.test, one.session]));
    const handlerOf = (test: TestCase): CaseHandler => this.handlerFor(test, byTest.get(test) as Session);
    return this.attendant.runRound(
      [...byTest.keys()],
      (cases) => this.runner.run(cases, handlerOf),
      () => this.stopped !== undefined,
    );
  }

  async close(): Promise<void> {
    this.runner.dispose();
    for (const [session, recovery] of this.recoveries)
      await closeBench(session, recovery, this.stopped !== undefined && !this.options.signal?.aborted);
    this.attendant.close();
  }

  protected async connect(session: Session, { id, tags }: CaseSummary): Promise<CaseRun> {
    const recovery = this.recoveries.get(session) as Recovery;
    let run: CaseRun | undefined;
    const problem = await linkProblemIn(async () => {
      if (this.options.isolate && !session.calibration) await recovery.before(new CaseRun(session, id));
      if (this.options.isolate) await session.startAfresh();
      run = new CaseRun(session, id, tags);
      await recovery.before(run);
    });
    if (problem !== undefined) this.stop(problem);
    return run ?? new CaseRun(session, id);
  }

  private handlerFor(test: TestCase, session: Session): CaseHandler {
    const { options } = this;
    const ran = { ...unrun(test, 'ERROR', ''), bench: options.sessions.indexOf(session) };
    let started: Ended | undefined;
    let began = new Date();
    return {
      steps: ran.steps,
      start: async () => {
        if (this.attendant.isGoingBack) return undefined;
        if (!this.stopped) await options.beforeCase?.();
        if (this.stopped) return undefined;
        began = new Date();
        const run = await this.connect(session, test.summary);
        if (this.stopped) return undefined;
        started = { test, run, session, ran, choices: { ...session.counters, stepsEnded: 0 } };
        session.site.onCase?.();
        this.attendant.begin(test, run, ran.steps);
        options.onStart?.(run);
        return run;
      },
      finish: async () => {
        if (!started) return;
        const { run, choices } = started;
        await endSteps(run);
        choices.stepsEnded = run.recorder.time;
        if (session.bench.provision) choices.provided = run.cast.byProfile();
        await new Postamble(run, session).perform(this.recoveries.get(session)?.mute === true);
        await this.attendant.review(run, () => this.judgeRecord(test, run, session));
      },
      done: () => {
        session.handTo(undefined, false);
        ran.startedAt = began.toISOString();
        ran.durationMs = Date.now() - began.getTime();
        if (started) this.conclude(started);
      },
    };
  }

  protected judgeRecord(test: TestCase, { record }: CaseRun, { bench, calibration }: Session): Decision {
    const { catalogue = new Map(), strict } = this.options;
    return judgeCase(record, { test, catalogue, strict, bench, calibration }, this.options.vocabulary);
  }

  private judge(one: Ended): Decision {
    one.judgedUpTo = one.run.recorder.nextSeq;
    return this.judgeRecord(one.test, one.run, one.session);
  }

  private conclude(latest: Ended): void {
    const { options } = this;
    const { run, session, ran, choices } = latest;
    const earlier = this.ended.filter((one) => one.session === session);
    let decision = this.judge(latest);
    const awaiting = earlier.map((one) => one.run);
    if (noteLateAnswers(run, decision.verdict === 'PASS', awaiting)) decision = this.judge(latest);
    if (!options.isolate) this.recoveries.get(session)?.after(run, decision.inDoubt);
    if (options.signal?.aborted)
      return this.attendant.keepFailure(
        run,
        'the run was interrupted',
        resultOf(ran, run, decision),
        traceOf(ran, run, choices),
      );

    this.lossesInARow = run.lostLink || run.recorder.flooded ? this.lossesInARow + 1 : 0;
    if (this.lossesInARow >= MAX_LOSSES_IN_A_ROW)
      this.stop(`a link failed in ${MAX_LOSSES_IN_A_ROW} cases in a row; last, ${decision.reason}`);
    this.judgeGrownRecords(session);
    latest.verdict = decision.verdict;
    if (!options.isolate) this.ended = [...this.ended, latest].slice(-MAX_OPEN_RECORDS);
    this.attendant.report(run, resultOf(ran, run, decision), traceOf(ran, run, choices));
  }

  /** More of a case may come after it has ended. */
  protected judgeGrownRecords(session: Session): void {
    const earlier = this.ended.filter((one) => one.session === session);
    for (const one of earlier) if (one.run.recorder.nextSeq > (one.judgedUpTo ?? 0)) this.amend(one);
  }

  private amend(one: Ended): void {
    const { run, ran, choices } = one;
    const decision = this.judge(one);
    if (decision.verdict === one.verdict || decision.verdict === 'ERROR') return;
    one.verdict = decision.verdict;
    this.attendant.amend(run, resultOf(ran, run, decision), traceOf(ran, run, choices));
  }
}
