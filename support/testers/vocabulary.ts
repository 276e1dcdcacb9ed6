import type { StepPattern, Table, Words } from '../suite/needs';
import type { CaseRun } from './case-run';

/** One form of the step vocabulary. */
export interface StepForm extends StepPattern {
  run(test: CaseRun, words: Words, table: Table): Promise<void> | void;
}
