import { TimeConversion } from '@cucumber/messages';
import { LinkError } from '../links/channel';
import { CaseRun } from './case-run';
import { type CaseHandler, Cucumber } from './cucumber';
import type { PlannedCase } from '../suite/plan';
import { Recovery } from './recovery';
import type { CaseResult, StepResult, Trace, TraceEntry } from '../judge/results';
import type { Session } from './session';
import type { TestCase } from '../suite/suite';
import { decide } from '../judge/verdict';
import type { StepForm } from '../testers/vocabulary';

export interface ExecutorOptions {
  vocabulary: readonly StepForm[];
  stepFiles: readonly string[];
  sessions: readonly Session[];
  strict: boolean;
  /** Opens the links afresh for each case. */
  isolate?: boolean;
  /** Ends the case in hand, without a verdict, and leaves out the rest. */
  signal?: AbortSignal;
  onStart?(run: CaseRun): void;
  onResult(result: CaseResult, trace: Trace): void;
  /** The answer that this case waited for came after it had ended. */
  onLateAnswer?(id: string): void;
}

/** After this many cases in a row have lost a link or been flooded, the bench is given up. */
export const MAX_LOSSES_IN_A_ROW = 5;
const MAX_RECEIVED_LISTED = 50;

const STEP_PROBLEMS: Record<string, string> = {
  UNDEFINED: 'undefined step',
  AMBIGUOUS: 'ambiguous step',
  PENDING: 'pending step',
  SKIPPED: 'skipped step',
};

const firstLine = (text = ''): string => text.split('\n')[0] ?? '';

function inWords({ party, name, raw, parameters = {} }: TraceEntry): string {
  const details =
    raw?.format === 'bits'
      ? raw.data
      : Object.entries(parameters)
          .map((pair) => pair.join(' '))
          .join(', ');
  return `${party}: ${raw?.format === 'text' ? raw.data : name}${details && ` (${details})`}`;
}

function citationOf({ summary: { standard, clause, requirements, feature } }: TestCase): string {
  return standard ? `${standard} clause ${clause} (${requirements.join(', ')})` : feature.name;
}

export function unrun({ summary, steps }: TestCase, verdict: CaseResult['verdict'], reason: string): CaseResult {
  const skipped = steps.map(({ keyword, text, table }): StepResult => ({
    keyword,
    text,
    table,
    status: 'skipped',
    durationMs: 0,
  }));
  const { id, ...rest } = summary;
  return { id, verdict, reason, ...rest, durationMs: 0, steps: skipped, warnings: [], provisional: [] };
}

/** Runs planned cases, keeps their benches connected, and gives each a result. */
export class Executor {
  /** Why no further case is run. */
  stopped: string | undefined;
  private readonly cucumber: Cucumber;
  private readonly recoveries: Map<Session, Recovery>;
  private lossesInARow = 0;

  constructor(private readonly options: ExecutorOptions) {
    this.cucumber = new Cucumber(options.vocabulary, options.stepFiles);
    const stopped = (): boolean => this.stopped !== undefined;
    this.recoveries = new Map(options.sessions.map((session) => [session, new Recovery(session, stopped)]));
    const interrupt = (): void => {
      this.stopped ??= 'it was interrupted';
      for (const { listener, drivers } of options.sessions) {
        if (listener instanceof CaseRun && listener.recorder.testing) listener.inbox.abort(new Error(this.stopped));
        for (const driver of drivers.flat()) driver.interrupt?.();
      }
    };
    if (options.signal?.aborted) interrupt();
    options.signal?.addEventListener('abort', interrupt);
  }

  /** Returns what a BeforeAll or AfterAll hook threw, if one did. */
  async run(planned: readonly PlannedCase[]): Promise<string | undefined> {
    if (planned.length === 0 || this.stopped) return undefined;
    const byTest = new Map(planned.map((one) => [one.test, one.session]));
    try {
      await this.cucumber.run([...byTest.keys()], (test) => this.handlerFor(test, byTest.get(test) as Session));
    } catch (error) {
      if (this.cucumber.runHookFailure === undefined) throw error;
    }
    return this.cucumber.runHookFailure;
  }

  async close(): Promise<void> {
    this.cucumber.dispose();
    for (const [session, recovery] of this.recoveries) {
      if (!this.stopped || this.options.signal?.aborted) await recovery.last();
      await session.close();
    }
  }

  private async connect(run: CaseRun): Promise<void> {
    const { session } = run;
    if (this.options.isolate) {
      await session.close();
      Object.assign(session, { overdue: [], pastCalls: [] });
    }
    try {
      await this.recoveries.get(session)?.before(run);
    } catch (error) {
      if (!(error instanceof LinkError)) throw error;
      this.stopped ??= error.message;
    }
  }

  private handlerFor(test: TestCase, session: Session): CaseHandler {
    const { options } = this;
    const result = unrun(test, 'ERROR', '');
    let run: CaseRun | undefined;
    let began = new Date();
    let halted = false;
    return {
      start: async () => {
        if (this.stopped) return undefined;
        began = new Date();
        const fresh = new CaseRun(session, test.summary.id);
        session.listener = fresh;
        await this.connect(fresh);
        if (this.stopped) return undefined;
        // A link lost while reconnecting is no concern of this case.
        Object.assign(fresh, { benchError: undefined, lostLink: false });
        fresh.inbox.takeAbort();
        options.onStart?.(fresh);
        return (run = fresh);
      },
      stepStarted: (index) => !halted && run?.beginStep(test.steps[index] as TestCase['steps'][0]),
      stepThrew: (error) => run?.stepFailed(error),
      stepFinished(index, { status, duration, exception, message }) {
        const step = result.steps[index ?? -1];
        // A step after a failed one is skipped, but it must still be defined.
        if (!run || status === 'PASSED' || (status === 'SKIPPED' && (halted || !step))) {
          if (step && status === 'PASSED')
            Object.assign(step, { status: 'passed', durationMs: TimeConversion.durationToMilliseconds(duration) });
          return;
        }
        const said = firstLine(exception?.message ?? message);
        if (!step) run.benchError ??= `a hook failed: ${said}`;
        else if (STEP_PROBLEMS[status]) run.benchError ??= `${STEP_PROBLEMS[status]}: ${step.text}`;
        else if (!run.problem) run.benchError ??= `the step "${step.text}" failed: ${said}`;
        if (step)
          Object.assign(step, { status: 'failed', durationMs: TimeConversion.durationToMilliseconds(duration) });
        halted = true;
      },
      finish: async () => run?.finish(),
      done: () => {
        session.listener = undefined;
        if (run && !options.isolate) this.recoveries.get(session)?.after(run);
        if (run && !options.signal?.aborted)
          this.conclude(test, run, {
            ...result,
            startedAt: began.toISOString(),
            durationMs: Date.now() - began.getTime(),
          });
      },
    };
  }

  private conclude(test: TestCase, run: CaseRun, result: CaseResult): void {
    const { options } = this;
    const { session, recorder, bench } = run;
    const { failure, warnings, ...decision } = decide({
      benchError: run.benchError,
      problem: run.problem,
      doubts: run.doubts,
      deviations: recorder.deviations,
      level: test.level,
      strict: options.strict,
      citation: citationOf(test),
      codings: {
        used: recorder.codings,
        confirmed: (id) => bench.iut.reference || id in (session.codec.codings ?? {}),
        demonstrated: (id) => session.demonstrated.has(id) && !recorder.doubted.has(id),
      },
    });
    const received = recorder.entries
      .filter(
        ({ inbound, background, link, phase }) =>
          inbound && !background && link !== 'operator' && phase !== 'start-up' && phase !== 'postamble',
      )
      .slice(0, MAX_RECEIVED_LISTED)
      .map(inWords);
    this.lossesInARow = run.lostLink || recorder.flooded ? this.lossesInARow + 1 : 0;
    if (this.lossesInARow >= MAX_LOSSES_IN_A_ROW)
      this.stopped = `a link failed in ${MAX_LOSSES_IN_A_ROW} cases in a row; last, ${decision.reason}`;
    if (run.lateAnswerTo) options.onLateAnswer?.(run.lateAnswerTo);
    options.onResult(
      {
        ...result,
        ...decision,
        bench: options.sessions.indexOf(session),
        warnings: [...warnings, ...recorder.warnings],
        operator: run.applications.some(({ usedOperator }) => usedOperator) || undefined,
        failure: failure && { ...failure, received },
      },
      { version: 1, id: result.id, startedAt: result.startedAt ?? '', entries: recorder.entries },
    );
  }
}
