import { existsSync, realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError } from '../bench/text-file';
import { isProblem, type RunRecord, usesDriver } from '../report/record';
import { difference, enlist } from '../report/sameness';
import { loadRun, resultsFile } from '../report/store';
import type { Selection } from '../suite/selection';
import { withRetests } from './retest';
import { removeReports, type RunFolder } from './run-folder';
import { initialResults } from './run-header';
import { prepare, type SetupOptions } from './setup';
import { failedIn, idOf, type Start } from './start';
import type { Site } from './wiring';

/** The two ways to go on with a stored run: finishing it, and retesting some of its cases. */

export interface ReopenOptions extends SetupOptions {
  /** The run's folder. The default is a new one under reports/. */
  out?: string;
  overwrite?: boolean;
  /** Runs what is left of the run in `out`. */
  resume?: boolean;
  /** Runs the selected cases again into the run in `out`. The default is those that were FAIL, INCONC or ERROR. */
  retest?: boolean;
  /** Why they are retested. A FAIL is not retested without one. */
  reason?: string;
  /** Runs only the cases that were FAIL, INCONC or ERROR in these results. */
  failed?: string;
  strict?: boolean;
  repeat?: number;
  /** `index` counts from 1. */
  shard?: { index: number; count: number };
  /** Takes the place of the bench file and the reference. */
  sites?: Site[];
}

const EVERY_CASE: Selection = { tags: undefined, case: [], clause: [] };

/** Where a retest names no bench, it is made on the run's own. */
function onStoredBench(options: ReopenOptions, { benches, fault, seed }: RunRecord): ReopenOptions {
  if (options.bench !== undefined || options.sites) return options;
  const files = [...new Set(benches.flatMap(({ file }) => file ?? []))];
  const [bench] = files;
  if (bench === undefined) {
    const usedAt = benches.some((one) => one.role === 'terminal' && usesDriver(one, 'at'));
    return { fault, seed, edition: benches[0]?.edition, driver: usedAt ? 'at' : undefined, ...options };
  }
  if (files.length > 1) throw new InputError(`the run was made on ${files.join(' and ')}; choose one with --bench`);
  if (!existsSync(bench)) throw new InputError(`the run's bench file ${bench} is not there; name it with --bench`);
  return { ...options, bench };
}

/** A run that goes on keeps the settings that it began with, and all its cases are planned anew. */
async function sameRun(options: ReopenOptions, folder: string, earlier: RunRecord): Promise<Start> {
  const setup = await prepare({ ...options, ...EVERY_CASE }, options.sites);
  const { strict = earlier.strict, repeat = earlier.repeat, shard = earlier.shard, seed } = options;
  const fresh = initialResults(setup, { strict, repeat, seed });
  const differing = JSON.stringify(shard) === JSON.stringify(earlier.shard) ? difference(earlier, fresh) : '--shard';
  if (differing)
    throw new InputError(
      `cannot ${options.retest ? 'retest' : 'resume'} ${folder} with other feature paths, bench or options than it began with; they differ in their ${differing}`,
    );
  // The radio may have moved to another port, which makes another bench.
  const benches = [...earlier.benches];
  const places = fresh.benches.map((bench) => enlist(benches, bench));
  const open = (): RunFolder => {
    removeReports(folder);
    return { folder };
  };
  const results = { ...earlier, benches, stopped: undefined, finishedAt: undefined, comparison: undefined };
  return { setup, results, places, open };
}

/** With the failures of another run, only those among the pending cases are run. */
function finishingFailed(start: Start, failed: string, folder: string): Start {
  const ids = failedIn(failed);
  const { setup, results } = start;
  const beganWithThem = results.testCases.every(({ id }) => ids.has(id));
  if (!beganWithThem && !results.testCases.some(({ id, pending }) => pending && ids.has(id)))
    throw new InputError(
      `nothing to resume: no pending case of ${folder} was FAIL, INCONC or ERROR in ${failed}; --retest runs cases again`,
    );
  const selected = [...setup.selected, ...setup.others].filter((one) => ids.has(idOf(one)));
  return { ...start, setup: { ...setup, selected, others: [] } };
}

const isRunIn = (path: string, folder: string): boolean =>
  existsSync(path) && realpathSync(dirname(resultsFile(path))) === realpathSync(folder);

export async function reopen(options: ReopenOptions): Promise<Start> {
  const { out, failed, retest, reason } = options;
  const [flag, task] = retest ? ['--retest', 'add to'] : ['--resume', 'finish'];
  if (out === undefined) throw new InputError(`${flag} needs --out, the folder of the run to ${task}`);
  if (options.overwrite)
    throw new InputError(`${flag} ${retest ? 'adds to' : 'finishes'} a run and --overwrite replaces it; give only one`);
  const { folder, results: earlier } = loadRun(out);
  if (earlier.recorded) throw new InputError(`${folder} holds the results of recordings, which have no case to run`);
  if (retest) return withRetests(await sameRun(onStoredBench(options, earlier), folder, earlier), options);
  const start = await sameRun(options, folder, earlier);
  if (failed !== undefined && isRunIn(failed, folder) && earlier.testCases.some(({ verdict }) => isProblem(verdict)))
    return withRetests(start, { ...options, ...EVERY_CASE });
  if (reason !== undefined) throw new InputError('--reason says why cases are retested, so it needs --retest');
  return failed === undefined || isRunIn(failed, folder) ? start : finishingFailed(start, failed, folder);
}
