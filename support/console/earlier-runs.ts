import { InputError } from '../bench/text-file';
import { runsBeside } from '../report/history';
import { hasRun, type RunRecord } from '../report/record';
import { difference } from '../report/sameness';
import { loadRun } from '../report/store';
import type { EarlierRun } from './view';

const MAX_RUNS_OPENED = 8;

function goingOnFrom(folder: string, header: RunRecord): EarlierRun[] {
  try {
    const { results } = loadRun(folder);
    const { startedAt, testCases, strict, repeat } = results;
    if (difference(results, { ...header, strict, repeat })) return [];
    const done = testCases.filter(({ verdict }) => hasRun(verdict)).length;
    return [{ folder, startedAt, done, pending: testCases.filter(({ pending }) => pending).length }];
  } catch (error) {
    // Another program's results.json is no concern of the console.
    if (error instanceof InputError) return [];
    throw error;
  }
}

/** The latest runs in or beside `place` that this bench could resume or retest. */
export function earlierRuns(place: string, header: RunRecord): EarlierRun[] {
  return runsBeside(place)
    .slice(0, MAX_RUNS_OPENED)
    .flatMap((folder) => goingOnFrom(folder, header));
}
