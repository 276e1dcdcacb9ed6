import type { StepResult } from '../judge/results';
import type { CaseStep, TestCase } from '../suite/suite';
import type { CaseRun } from '../testers/case-run';
import { letCopiesPass } from '../testers/copies';
import type { Vocabulary } from '../testers/vocabulary';
import type { CaseHandler, CaseRunner } from './case-runner';

/**
 * Takes cases through the vocabulary's steps. Where the user has no steps or hooks, that is all that cucumber would do,
 * and it would first parse each feature again. The outcomes are those that `Cucumber` gives.
 */
export class PlainRunner implements CaseRunner {
  constructor(private readonly vocabulary: Vocabulary) {}

  async around(action: () => Promise<unknown>): Promise<undefined> {
    await action();
    return undefined;
  }

  async run(cases: readonly TestCase[], handlerOf: (test: TestCase) => CaseHandler): Promise<undefined> {
    for (const test of cases) {
      const handler = handlerOf(test);
      const run = await handler.start();
      if (run) await this.takeSteps(run, test.steps, handler.steps);
      await handler.finish().catch((error: Error) => run?.benchFailed(`a hook failed: ${firstLineOf(error)}`));
      handler.done();
    }
    return undefined;
  }

  dispose(): void {
    // It keeps nothing on disk.
  }

  private async takeSteps(run: CaseRun, steps: readonly CaseStep[], results: StepResult[]): Promise<void> {
    let hasFailed = false;
    for (const [index, written] of steps.entries()) {
      const result = results[index] as StepResult;
      const step = this.vocabulary.find(written.text);
      if (!run.problem && !run.benchError) run.beginStep(written);
      // A step after a failed one is skipped, but it must still be defined.
      if (hasFailed && step) continue;
      const began = performance.now();
      try {
        if (!step) run.benchFailed(`undefined step: ${written.text}`);
        else {
          await letCopiesPass(run);
          await step.run(run, written.table);
        }
        result.status = step ? 'passed' : 'failed';
      } catch (error) {
        run.stepFailed(error);
        result.status = 'failed';
      }
      result.durationMs = performance.now() - began;
      hasFailed ||= result.status === 'failed';
    }
  }
}

function firstLineOf({ message }: Error): string {
  return message.split('\n')[0] ?? '';
}
