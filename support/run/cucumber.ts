import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { type DataTable, type IWorld, supportCodeLibraryBuilder as builder } from '@cucumber/cucumber';
import { type ISupportCodeLibrary, runCucumber } from '@cucumber/cucumber/api';
import { type Envelope, IdGenerator, type TestStepResult, TimeConversion } from '@cucumber/messages';
import { loadUserModule } from '../bench/user-module';
import type { StepResult } from '../judge/results';
import type { CaseRun } from '../testers/case-run';
import type { TestCase } from '../suite/suite';
import { wordsOf } from '../suite/needs';
import { letCopiesPass } from '../testers/copies';
import type { StepForm } from '../testers/vocabulary';

/** What a step of the user's own gets as `this`. */
export interface TnssWorld extends IWorld {
  tnss: CaseRun;
}

/** The life of one case, in order. */
export interface CaseHandler {
  /** Each is filled in as it ends. */
  steps: StepResult[];
  /** Returns undefined to leave the case out. */
  start(): Promise<CaseRun | undefined>;
  finish(): Promise<void>;
  done(): void;
}

const STEP_PROBLEMS: Record<string, string> = {
  UNDEFINED: 'undefined step',
  AMBIGUOUS: 'ambiguous step',
  PENDING: 'pending step',
  SKIPPED: 'skipped step',
};

/** Takes cucumber's word on a step, or on a hook where there is no `step`. */
function noteOutcome(run: CaseRun, steps: StepResult[], step: StepResult | undefined, outcome: TestStepResult): void {
  const { status, duration, exception, message } = outcome;
  // A step after a failed one is skipped, but it must still be defined.
  if (status === 'SKIPPED' && (!step || run.problem || run.benchError || steps.some((one) => one.status === 'failed')))
    return;
  if (step) step.status = status === 'PASSED' ? 'passed' : 'failed';
  if (step) step.durationMs = TimeConversion.durationToMilliseconds(duration);
  if (status === 'PASSED') return;
  const [said] = (exception?.message ?? message ?? '').split('\n');
  if (!step) run.benchFailed(`a hook failed: ${said}`);
  else if (STEP_PROBLEMS[status]) run.benchFailed(`${STEP_PROBLEMS[status]}: ${step.text}`);
  else if (!run.problem) run.benchFailed(`the step "${step.text}" failed: ${said}`);
}

/** The time limit of a user's own step or hook. The vocabulary's steps have the bench's timers. */
const USER_STEP_LIMIT_MS = 10 * 60_000;

/** Cucumber keeps every event until its run ends. A run is cut into batches, unless a hook must enclose all of it. */
const BATCH = 250;

type RunHooks = ISupportCodeLibrary &
  Record<'beforeTestRunHookDefinitions' | 'afterTestRunHookDefinitions', readonly unknown[]>;

/** Runs cases on cucumber, whose own results and exit code are only inputs to the verdict. */
export class Cucumber {
  /** What a BeforeAll or AfterAll hook threw. */
  private runHookFailure: string | undefined;
  private readonly library: ISupportCodeLibrary;
  private readonly folder = mkdtempSync(join(tmpdir(), 'tnss-'));
  private readonly copies = new Map<TestCase['source'], string>();
  private handler: CaseHandler | undefined;
  private inHand: CaseRun | undefined;
  private stepText: string | undefined;

  constructor(vocabulary: readonly StepForm[], stepFiles: readonly string[]) {
    try {
      builder.reset(process.cwd(), IdGenerator.uuid(), {
        requireModules: [],
        requirePaths: [],
        importPaths: [],
        loaders: [],
      });
      this.define(vocabulary);
      for (const file of stepFiles) Reflect.deleteProperty(require.cache, file);
      for (const file of stepFiles) loadUserModule(file);
      this.library = builder.finalize();
    } catch (error) {
      this.dispose();
      throw error;
    }
  }

  /** The cases must be in the order of their files. Returns what a BeforeAll or AfterAll hook threw, if one did. */
  async run(cases: readonly TestCase[], handlerOf: (test: TestCase) => CaseHandler): Promise<string | undefined> {
    const { beforeTestRunHookDefinitions: before, afterTestRunHookDefinitions: after } = this.library as RunHooks;
    const size = before.length + after.length > 0 ? cases.length : BATCH;
    try {
      for (let from = 0; from < cases.length; from += size)
        await this.runBatch(cases.slice(from, from + size), handlerOf);
    } catch (error) {
      if (this.runHookFailure === undefined) throw error;
    }
    return this.runHookFailure;
  }

  dispose(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }

  private async runBatch(cases: readonly TestCase[], handlerOf: (test: TestCase) => CaseHandler): Promise<void> {
    const lines = new Map<string, number[]>();
    const byPlace = new Map<string, TestCase>();
    for (const test of cases) {
      const file = this.copyOf(test.source);
      lines.set(file, [...(lines.get(file) ?? []), test.summary.feature.line]);
      byPlace.set(`${file}:${test.summary.feature.line}`, test);
    }
    const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() });
    await runCucumber(
      {
        sources: {
          paths: [...lines].map(([file, list]) => [file, ...list].join(':')),
          defaultDialect: 'en',
          names: [],
          tagExpression: '',
          order: 'defined',
        },
        support: this.library,
        runtime: {
          dryRun: false,
          failFast: false,
          filterStacktraces: false,
          parallel: 0,
          retry: 0,
          retryTagFilter: '',
          strict: true,
          worldParameters: {},
        },
        formats: { stdout: 'rerun', files: {}, publish: false, options: {} },
      },
      { cwd: this.folder, stdout: nowhere, stderr: nowhere, env: {} },
      this.follower(byPlace, handlerOf),
    );
  }

  /** Cucumber reads only UTF-8 and takes paths as globs, so it gets plain copies under plain names. */
  private copyOf(source: TestCase['source']): string {
    let name = this.copies.get(source);
    if (!name) {
      this.copies.set(source, (name = `${this.copies.size}.feature`));
      writeFileSync(join(this.folder, name), source.text);
    }
    return name;
  }

  private follower(
    byPlace: Map<string, TestCase>,
    handlerOf: (test: TestCase) => CaseHandler,
  ): (envelope: Envelope) => void {
    const tests = new Map<string, TestCase | undefined>();
    const stepIndexes = new Map<string | undefined, number | undefined>();
    let current: TestCase | undefined;
    return ({
      pickle,
      testCase,
      testCaseStarted,
      testStepStarted,
      testStepFinished,
      testCaseFinished,
      testRunHookFinished,
    }) => {
      if (pickle) {
        tests.set(pickle.id, byPlace.get(`${pickle.uri}:${pickle.location?.line}`));
        if (tests.get(pickle.id)) pickle.steps.forEach(({ id }, index) => stepIndexes.set(id, index));
      } else if (testCase) {
        tests.set(testCase.id, tests.get(testCase.pickleId));
        for (const { id, pickleStepId } of testCase.testSteps) stepIndexes.set(id, stepIndexes.get(pickleStepId));
      } else if (testCaseStarted) {
        current = tests.get(testCaseStarted.testCaseId);
        this.inHand = undefined;
        this.handler = current && handlerOf(current);
      } else if (testStepStarted) {
        const step = current?.steps[stepIndexes.get(testStepStarted.testStepId) ?? -1];
        this.stepText = step?.text;
        if (step && !this.inHand?.problem && !this.inHand?.benchError) this.inHand?.beginStep(step);
      } else if (testStepFinished) {
        const steps = this.handler?.steps ?? [];
        const step = steps[stepIndexes.get(testStepFinished.testStepId) ?? -1];
        if (this.inHand) noteOutcome(this.inHand, steps, step, testStepFinished.testStepResult);
      } else if (testCaseFinished) this.handler?.done();
      else if (testRunHookFinished?.result.status === 'FAILED')
        this.runHookFailure ??= testRunHookFinished.result.exception?.message ?? 'it threw';
    };
  }

  private define(vocabulary: readonly StepForm[]): void {
    const { Before, After, Given, setDefaultTimeout, setDefinitionFunctionWrapper } = builder.methods;
    const unlimited = { timeout: -1 };
    const start = async (): Promise<CaseRun | undefined> => (this.inHand = await this.handler?.start());
    const threw = (error: unknown): void => (this.stepText === undefined ? undefined : this.inHand?.stepFailed(error));
    const text = (): string => this.stepText ?? '';

    setDefaultTimeout(USER_STEP_LIMIT_MS);
    // Cucumber keeps only the text of an error, but the verdict needs the error itself.
    setDefinitionFunctionWrapper(
      (code: (...args: unknown[]) => unknown) =>
        function (this: unknown, ...args: unknown[]): unknown {
          const rethrow = (error: unknown): never => {
            threw(error);
            throw error;
          };
          try {
            const outcome = code.apply(this, args);
            return outcome instanceof Promise ? outcome.catch(rethrow) : outcome;
          } catch (error) {
            return rethrow(error);
          }
        },
    );
    Before(unlimited, async function (this: TnssWorld) {
      const run = await start();
      if (!run) return 'skipped';
      this.tnss = run;
      return undefined;
    });
    After(unlimited, () => this.handler?.finish());

    for (const form of vocabulary) {
      const source = form.pattern.source.replace(/\(\?<\w+>/g, '(?:');
      const run = async ({ tnss }: TnssWorld, table: string[][]): Promise<void> => {
        await letCopiesPass(tnss);
        await form.run(tnss, wordsOf(form, text()) ?? {}, table);
      };
      if (form.table !== 'required') {
        Given(new RegExp(source), unlimited, function (this: TnssWorld) {
          return run(this, []);
        });
      }
      if (form.table) {
        Given(new RegExp(source.replace(/\$$/, ':$')), unlimited, function (this: TnssWorld, table: DataTable) {
          return run(this, table.raw());
        });
      }
    }
  }
}
