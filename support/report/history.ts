import { readdirSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { InputError } from '../bench/text-file';
import { hasRun, type PastRun, type RunRecord } from './record';
import { loadRun, RESULTS_FILE } from './store';

export const MAX_PAST_RUNS = 10;
/** How many of the latest runs beside a new one are opened to find its predecessor. */
const MAX_RUNS_OPENED = 8;

/** The IUT's version is left out: a history follows one IUT from build to build. */
const subject = ({ benches, fault, seed, shard }: RunRecord): string =>
  JSON.stringify([[...new Set(benches.map(({ role, iut }) => `${role} ${iut.name}`))], fault, seed, shard]);

function continuing({ startedAt, testCases, history = [] }: RunRecord): PastRun[] {
  const verdicts = Object.fromEntries(testCases.map(({ id, verdict }) => [id, verdict]));
  const own = testCases.some(({ verdict }) => hasRun(verdict)) ? [{ startedAt, verdicts }] : [];
  return [...own, ...history].slice(0, MAX_PAST_RUNS);
}

/** The folders of the runs in the same parent as `folder`, the latest first. */
export function runsBeside(folder: string): string[] {
  const parent = dirname(resolve(folder));
  const changed = (path: string): number => {
    try {
      return statSync(join(path, RESULTS_FILE), { throwIfNoEntry: false })?.mtimeMs ?? 0;
    } catch {
      return 0;
    }
  };
  try {
    return readdirSync(parent)
      .map((name) => ({ path: join(parent, name), time: changed(join(parent, name)) }))
      .filter(({ time }) => time > 0)
      .sort((a, b) => b.time - a.time)
      .map(({ path }) => path);
  } catch {
    return [];
  }
}

/** The history of a new run: that of the named run, or else of the latest one on the same IUT in or beside its folder. */
export function historyFor(results: RunRecord, folder: string, named?: string): PastRun[] | undefined {
  if (named !== undefined) return continuing(loadRun(named).results);
  for (const path of runsBeside(folder).slice(0, MAX_RUNS_OPENED)) {
    try {
      const earlier = loadRun(path).results;
      if (subject(earlier) === subject(results) && earlier.startedAt < results.startedAt) return continuing(earlier);
    } catch (error) {
      // Another program's results.json is no concern of this run.
      if (!(error instanceof InputError)) throw error;
    }
  }
  return undefined;
}
