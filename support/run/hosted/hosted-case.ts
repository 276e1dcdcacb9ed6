import { AssertionError } from 'node:assert';
import type { TestStepResult } from '@cucumber/messages';
import { UncodedError } from '../../codec';
import { Failure, StepError } from '../../language/failure';
import { UnableError } from '../../sap/driver';
import type { CaseStep, TestCase } from '../../suite/suite';
import type { CaseRun } from '../../testers/case-run';
import type { CaseHandler } from '../case-runner';

/** A case that has begun under `npx cucumber-js`. */
export class HostedCase {
  step: CaseStep | undefined;

  constructor(
    readonly test: TestCase,
    readonly run: CaseRun,
    private readonly handler: CaseHandler,
  ) {}

  /** A step has ended the case, though cucumber may not have been told. */
  get isOver(): boolean {
    return this.run.problem !== undefined;
  }

  beginStep(index: number): void {
    const previous = this.handler.steps[index - 1];
    if (previous) previous.status = 'passed';
    this.step = this.test.steps[index];
    if (this.step && !this.isOver && !this.run.benchError) this.run.beginStep(this.step);
  }

  /** What cucumber is told of a step that threw. It cannot take back a failure, and the verdict may yet be another. */
  stepFailed(error: unknown): 'skipped' | undefined {
    this.run.stepFailed(error);
    if (error instanceof UnableError || error instanceof UncodedError) return 'skipped';
    const byIut = error instanceof Failure || error instanceof AssertionError;
    if (byIut && this.test.level === 'should') return undefined;
    // Where in the harness it was found is of no use to the reader.
    if (error instanceof Failure || error instanceof StepError) error.stack = error.message;
    throw error;
  }

  /** `worst` is cucumber's own result so far, which tells of what no step threw: an undefined step, a failed hook. */
  async end(worst: TestStepResult | undefined): Promise<void> {
    const { status = 'PASSED', exception } = worst ?? {};
    if (status === 'UNDEFINED' || status === 'AMBIGUOUS') this.run.benchFailed(`a step is ${status.toLowerCase()}`);
    else if (status !== 'PASSED' && !this.isOver)
      this.run.benchFailed(exception?.message?.split('\n')[0] ?? `a step or hook is ${status.toLowerCase()}`);
    try {
      await this.handler.finish();
    } catch (error) {
      this.run.benchFailed(String(error));
    }
    this.handler.done();
  }
}
