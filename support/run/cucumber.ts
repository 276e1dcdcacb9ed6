import { Writable } from 'node:stream';
import { supportCodeLibraryBuilder as builder } from '@cucumber/cucumber';
import { type IRunOptionsRuntime, runCucumber } from '@cucumber/cucumber/api';
import { type Envelope, type TestStepResult, TimeConversion } from '@cucumber/messages';
import type { StepResult } from '../judge/results';
import type { CaseStep, TestCase } from '../suite/suite';
import type { CaseRun } from '../testers/case-run';
import { letCopiesPass } from '../testers/copies';
import type { Step, Vocabulary } from '../testers/vocabulary';
import type { CaseHandler, CaseRunner } from './case-runner';
import { FeatureCopies } from './feature-copies';
import {
  catching,
  type Code,
  type Definition,
  type Library,
  loadLibrary,
  type RunHookKind,
  type TnssWorld,
  UNLIMITED,
  USER_STEP_LIMIT_MS,
} from './step-library';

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

/** Cucumber keeps every event until its run ends, so a run is cut into batches. */
const BATCH = 250;

/** A case that cucumber has begun. */
interface Attempt {
  test: TestCase;
  handler: CaseHandler;
  run?: CaseRun;
  /** None while a hook runs. */
  step?: CaseStep;
}

/** Runs cases on cucumber, whose own results and exit code are only inputs to the verdict. */
export class Cucumber implements CaseRunner {
  private readonly library: Library;
  private readonly copies = new FeatureCopies();
  /** By cucumber's id for each, and by its world. */
  private readonly attempts = new Map<string, Attempt>();
  private readonly attemptOfWorld = new WeakMap<object, Attempt>();
  /** The world parameters, which a BeforeAll hook may fill in. They exist only within `around`. */
  private parameters: IRunOptionsRuntime['worldParameters'] | undefined;

  /** With `attended`, a step may wait for a person, and so has no time limit. */
  constructor(vocabulary: Vocabulary, stepFiles: readonly string[], attended = false) {
    try {
      this.library = loadLibrary(vocabulary, stepFiles, () => {
        builder.methods.setDefaultTimeout(attended ? -1 : USER_STEP_LIMIT_MS);
        this.defineHooks();
        this.defineSteps(vocabulary);
      });
      // Cucumber matches each step three times, and the vocabulary remembers its matches.
      const [whole] = this.library.stepDefinitions as [Definition];
      whole.expression.match = (text) => (vocabulary.find(text) ? [] : null);
    } catch (error) {
      this.dispose();
      throw error;
    }
  }

  /**
   * Runs the BeforeAll hooks, the action, and the AfterAll hooks. The action may have several calls of `run` in flight.
   * Returns what a hook threw, if one did.
   */
  async around(action: () => Promise<unknown>): Promise<string | undefined> {
    this.parameters = {};
    try {
      const failure = await this.runHooks('beforeTestRunHookDefinitions');
      if (failure !== undefined) return failure;
      await action();
      return await this.runHooks('afterTestRunHookDefinitions');
    } finally {
      this.parameters = undefined;
    }
  }

  /**
   * The cases must be in the order of their files. Outside `around`, it runs the BeforeAll and AfterAll hooks itself,
   * and returns what one threw.
   */
  async run(cases: readonly TestCase[], handlerOf: (test: TestCase) => CaseHandler): Promise<string | undefined> {
    if (!this.parameters) return this.around(() => this.run(cases, handlerOf));
    for (let from = 0; from < cases.length; from += BATCH)
      await this.runBatch(cases.slice(from, from + BATCH), handlerOf);
    return undefined;
  }

  dispose(): void {
    this.copies.dispose();
  }

  private async runHooks(kind: RunHookKind): Promise<string | undefined> {
    if (this.library[kind].length === 0) return undefined;
    let failure: string | undefined;
    try {
      await this.launch([], { [kind]: this.library[kind] }, ({ testRunHookFinished: hook }) => {
        if (hook?.result.status === 'FAILED') failure ??= hook.result.exception?.message ?? 'it threw';
      });
    } catch (error) {
      if (failure === undefined) throw error;
    }
    return failure;
  }

  private async runBatch(cases: readonly TestCase[], handlerOf: (test: TestCase) => CaseHandler): Promise<void> {
    const lines = new Map<string, number[]>();
    const byPlace = new Map<string, TestCase>();
    for (const test of cases) {
      const file = cases.length === 1 ? this.copies.alone(test) : this.copies.whole(test);
      lines.set(file, [...(lines.get(file) ?? []), test.summary.feature.line]);
      byPlace.set(`${file}:${test.summary.feature.line}`, test);
    }
    const paths = [...lines].map(([file, list]) => [file, ...list].join(':'));
    await this.launch(paths, {}, this.follower(byPlace, handlerOf));
  }

  private async launch(paths: string[], hooks: Partial<Library>, follow: (envelope: Envelope) => void): Promise<void> {
    const support = { ...this.library, beforeTestRunHookDefinitions: [], afterTestRunHookDefinitions: [], ...hooks };
    const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() });
    // Each step in flight listens for uncaught exceptions.
    process.setMaxListeners(process.getMaxListeners() + 1);
    try {
      await runCucumber(
        {
          sources: { paths, defaultDialect: 'en', names: [], tagExpression: '', order: 'defined' },
          support,
          runtime: {
            dryRun: false,
            failFast: false,
            filterStacktraces: false,
            parallel: 0,
            retry: 0,
            retryTagFilter: '',
            strict: true,
            worldParameters: this.parameters ?? {},
          },
          formats: { stdout: 'rerun', files: {}, publish: false, options: {} },
        },
        { cwd: this.copies.folder, stdout: nowhere, stderr: nowhere, env: {} },
        follow,
      );
    } finally {
      process.setMaxListeners(process.getMaxListeners() - 1);
    }
  }

  private follower(
    byPlace: Map<string, TestCase>,
    handlerOf: (test: TestCase) => CaseHandler,
  ): (envelope: Envelope) => void {
    const tests = new Map<string, TestCase | undefined>();
    const stepIndexes = new Map<string | undefined, number | undefined>();
    let attempt: Attempt | undefined;
    return ({ pickle, testCase, testCaseStarted, testStepStarted, testStepFinished, testCaseFinished }) => {
      if (pickle) {
        tests.set(pickle.id, byPlace.get(`${pickle.uri}:${pickle.location?.line}`));
        if (tests.get(pickle.id)) pickle.steps.forEach(({ id }, index) => stepIndexes.set(id, index));
      } else if (testCase) {
        tests.set(testCase.id, tests.get(testCase.pickleId));
        for (const { id, pickleStepId } of testCase.testSteps) stepIndexes.set(id, stepIndexes.get(pickleStepId));
      } else if (testCaseStarted) {
        const test = tests.get(testCaseStarted.testCaseId);
        attempt = test && { test, handler: handlerOf(test) };
        if (attempt) this.attempts.set(testCaseStarted.id, attempt);
      } else if (testStepStarted && attempt) {
        const { test, run } = attempt;
        const step = test.steps[stepIndexes.get(testStepStarted.testStepId) ?? -1];
        attempt.step = step;
        if (step && !run?.problem && !run?.benchError) run?.beginStep(step);
      } else if (testStepFinished && attempt?.run) {
        const { steps } = attempt.handler;
        const step = steps[stepIndexes.get(testStepFinished.testStepId) ?? -1];
        noteOutcome(attempt.run, steps, step, testStepFinished.testStepResult);
      } else if (testCaseFinished) {
        this.attempts.delete(testCaseFinished.testCaseStartedId);
        attempt?.handler.done();
      }
    };
  }

  private defineHooks(): void {
    const { Before, After } = builder.methods;
    const { attempts, attemptOfWorld } = this;
    Before(UNLIMITED, async function (this: TnssWorld, { testCaseStartedId }) {
      const attempt = attempts.get(testCaseStartedId);
      if (!attempt) return 'skipped';
      attemptOfWorld.set(this, attempt);
      attempt.run = await attempt.handler.start();
      if (!attempt.run) return 'skipped';
      this.tnss = attempt.run;
      return undefined;
    });
    After(UNLIMITED, ({ testCaseStartedId }) => attempts.get(testCaseStartedId)?.handler.finish());
  }

  /** Cucumber tries every definition on every step, so it gets the whole vocabulary as one. */
  private defineSteps(vocabulary: Vocabulary): void {
    const { Given, setDefinitionFunctionWrapper } = builder.methods;
    const rethrow = (world: object, error: unknown): never => {
      const attempt = this.attemptOfWorld.get(world);
      if (attempt?.step) attempt.run?.stepFailed(error);
      throw error;
    };
    const perform = async (world: TnssWorld): Promise<void> => {
      const { text = '', table } = this.attemptOfWorld.get(world)?.step ?? {};
      await letCopiesPass(world.tnss);
      await (vocabulary.find(text) as Step).run(world.tnss, table);
    };
    setDefinitionFunctionWrapper((code: Code) => catching(code, rethrow));
    // A step without a table gets a callback in its place.
    Given(vocabulary.pattern, UNLIMITED, function (this: TnssWorld, tableOrCallback: unknown) {
      if (typeof tableOrCallback !== 'function') return perform(this);
      perform(this)
        .catch((error: unknown) => rethrow(this, error))
        .then(() => tableOrCallback(), tableOrCallback as Code);
      return undefined;
    });
  }
}
