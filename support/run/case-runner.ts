import type { StepResult } from '../judge/results';
import type { TestCase } from '../suite/suite';
import type { CaseRun } from '../testers/case-run';

/** The life of one case, in order. */
export interface CaseHandler {
  /** Each is filled in as it ends. */
  steps: StepResult[];
  /** Returns undefined to leave the case out. */
  start(): Promise<CaseRun | undefined>;
  finish(): Promise<void>;
  done(): void;
}

/** Takes each case through its steps. `around` and `run` return what a BeforeAll or AfterAll hook threw, if one did. */
export interface CaseRunner {
  /** Runs those hooks once around an action, which may have several calls of `run` in flight. */
  around(action: () => Promise<unknown>): Promise<string | undefined>;
  run(cases: readonly TestCase[], handlerOf: (test: TestCase) => CaseHandler): Promise<string | undefined>;
  dispose(): void;
}
