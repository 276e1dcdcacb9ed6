import type { Retest } from '../report/ledger';
import { isProblem, type RunRecord } from '../report/record';
import type { PlannedCase } from '../suite/plan';
import type { RunFolder } from './run-folder';
import type { Setup } from './setup';
import { loadResults } from '../report/store';

/** A run that is ready to go. */
export interface Start {
  setup: Setup;
  results: RunRecord;
  /** For each of the setup's sessions, its index in `results.benches`. */
  places: number[];
  retest?: Retest;
  /** Makes or reopens the run's folder. */
  open(): RunFolder;
}

export const idOf = ({ test }: PlannedCase): string => test.summary.id;

/** The cases that were FAIL, INCONC or ERROR in these results. */
export function failedIn(path: string): Set<string> {
  const problems = loadResults(path).testCases.filter(({ verdict }) => isProblem(verdict));
  return new Set(problems.map(({ id }) => id));
}
