import { realpathSync } from 'node:fs';
import { VOCABULARY } from '../../../steps';
import type { Bench } from '../../bench/bench';
import { InputError } from '../../bench/text-file';
import type { CaseResult, Trace } from '../../judge/results';
import { plan } from '../../suite/plan';
import { loadSuite, type TestCase } from '../../suite/suite';
import type { CaseHandler, CaseRunner } from '../case-runner';
import { Executor } from '../executor';
import { prepare, type Setup } from '../setup';
import { realSite } from '../wiring';
import { HostedCase } from './hosted-case';

export type Outcome = Pick<CaseResult, 'verdict' | 'reason'> & { warnings?: string[]; trace?: Trace };

/** The benches of one cucumber process. Cucumber chooses the cases and takes their steps; the rest is as in any run. */
export class HostedRun {
  /** Cases that passed, until a late message changed their verdict. */
  readonly overturned: CaseResult[] = [];
  private readonly executor: Executor;
  private readonly casesByFile = new Map<string, TestCase[]>();
  private handler: CaseHandler | undefined;
  private latest: Outcome | undefined;
  private readonly passed = new Set<string>();

  private constructor(
    private readonly setup: Setup,
    signal: AbortSignal,
  ) {
    const runner: CaseRunner = {
      run: async ([test], handlerOf) => void (this.handler = test && handlerOf(test)),
      around: async (action) => void (await action()),
      dispose: () => undefined,
    };
    this.executor = new Executor({
      vocabulary: VOCABULARY,
      hosted: true,
      runner,
      sessions: setup.sessions,
      catalogue: setup.suite.catalogue,
      strict: false,
      signal,
      onResult: (result, trace) => {
        this.latest = { ...result, trace };
        if (result.verdict === 'PASS') this.passed.add(result.id);
      },
      onAmended: (result) => {
        if (this.passed.delete(result.id)) this.overturned.push(result);
      },
    });
    this.index(setup.suite.cases);
  }

  /** It opens no link until a case needs it. */
  static async on(bench: Bench | undefined, signal: AbortSignal): Promise<HostedRun> {
    return new HostedRun(await prepare({}, bench && [realSite(bench)]), signal);
  }

  /** Begins the case at this place, or says why it does not run. */
  async begin(file: string, line: number): Promise<HostedCase | Outcome> {
    const { sessions } = this.setup;
    let test: TestCase;
    try {
      test = this.caseAt(file, line);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { verdict: 'ERROR', reason: error.message };
    }
    const [planned] = plan([test], sessions, VOCABULARY);
    if (!planned) {
      const reason = `the case is @${test.summary.role}, and this is a ${sessions[0]?.bench.role} bench`;
      return { verdict: 'NOT_APPLICABLE', reason };
    }
    if (planned.skip) return planned.skip;
    this.handler = this.latest = undefined;
    await this.executor.run([planned]);
    const handler = this.handler as CaseHandler | undefined;
    const run = await handler?.start();
    if (handler && run) return new HostedCase(test, run, handler);
    handler?.done();
    return this.outcome;
  }

  /** Of the case that ended last. */
  get outcome(): Outcome {
    const { stopped } = this.executor;
    const reason = stopped ? `the run stopped: ${stopped}` : 'the operator gave up this attempt; --retry makes another';
    return this.latest ?? { verdict: 'ERROR', reason };
  }

  close(): Promise<void> {
    return this.executor.close();
  }

  private caseAt(file: string, line: number): TestCase {
    const path = realpathSync(file);
    if (!this.casesByFile.has(path)) this.index(loadSuite([path], this.setup.sessions[0]?.bench.role).cases);
    const test = this.casesByFile.get(path)?.find(({ summary }) => summary.feature.line === line);
    if (!test) throw new InputError(`${file}:${line}: the harness finds no case here`);
    return test;
  }

  private index(cases: readonly TestCase[]): void {
    for (const source of new Set(cases.map((test) => test.source))) {
      const ofFile = cases.filter((test) => test.source === source);
      this.casesByFile.set(realpathSync(source.path), ofFile);
    }
  }
}
