import { sha256 } from '../bench/digest';
import { InputError, StoreError } from '../bench/text-file';
import { runnerFor } from './choose-runner';
import type { ExecutorOptions } from './executor';
import { executorFor } from './jobs/side-by-side';
import type { PlannedCase } from '../suite/plan';
import type { CaseResult } from '../judge/results';
import { loadBaseline } from '../report/baseline';
import { compared } from '../report/comparison';
import { EarlyAllure, firstResultsStand } from '../report/early-allure';
import { historyFor } from '../report/history';
import { Ledger } from '../report/ledger';
import type { RunRecord } from '../report/record';
import { saveResults } from '../report/store';
import { VOCABULARY } from '../../steps';
import { reopen, type ReopenOptions } from './reopen';
import { DEFAULT_PLACE, inputsOf, keepInputs, openRunFolder, type RunFolder, settleEarlier } from './run-folder';
import { initialResults } from './run-header';
import { Scribe } from './scribe';
import type { BenchThread } from './second-core/bench-thread';
import { shareCases, type Sharing, threadAheadOf } from './second-core/share-cases';
import { prepare, type Setup } from './setup';
import { failedIn, idOf, type Start } from './start';

export interface CampaignOptions extends ReopenOptions, Pick<ExecutorOptions, 'beforeCase' | 'onStart' | 'person'> {
  /** An earlier run, or a file of known failures. */
  baseline?: string;
  /** The run whose history this one continues. The default is the latest beside `out` on the same IUT. */
  history?: string;
  /** How many of a SwMI's cases may run at once. */
  jobs?: number;
  /**
   * Speeds up a run against the built-in reference: a second core runs some of the cases, so that results come out of the
   * suite's order, and each case's Allure files are written as it ends. It has no effect with `beforeCase` or `onStart`.
   */
  hurry?: boolean;
  signal?: AbortSignal;
  /** In `results`, the cases that are about to run are pending. */
  onBegin?(results: RunRecord, folder: string): void;
  /** Called for each attempt at a case, and again if a later case changes its verdict. */
  onResult?(result: CaseResult, amended: boolean): void;
}

function narrow(setup: Setup, keep: (planned: PlannedCase, index: number) => boolean): Setup {
  const { selected, others } = setup;
  return {
    ...setup,
    selected: selected.filter(keep),
    others: [...others, ...selected.filter((one, i) => !keep(one, i))],
  };
}

async function begin(options: CampaignOptions): Promise<Start> {
  const { failed, shard, seed, out } = options;
  if (options.reason !== undefined) throw new InputError('--reason says why cases are retested, so it needs --retest');
  let setup = await prepare(options, options.sites);
  if (failed !== undefined) {
    const ids = failedIn(failed);
    setup = narrow(setup, ({ test }) => ids.has(test.summary.id));
    if (setup.selected.length === 0)
      throw new InputError(`nothing to run: no selected case was FAIL, INCONC or ERROR in ${failed}`);
  }
  const selection = shard && sha256(setup.selected.map(({ test }) => test.summary.id).join(' '));
  if (shard && shard.count > setup.selected.length)
    throw new InputError(`--shard: there are fewer selected cases (${setup.selected.length}) than shards`);
  if (shard) setup = narrow(setup, (_, i) => i % shard.count === shard.index - 1);
  const strict = options.strict === true || setup.fault !== undefined;
  const results = initialResults(setup, { strict, repeat: options.repeat ?? 1, shard, selection, seed });
  results.history = historyFor(results, out ?? DEFAULT_PLACE, options.history);
  return { setup, results, places: [...setup.sessions.keys()], open: () => openRunFolder(options, inputsOf(results)) };
}

/** Runs what is pending, round by round. */
async function runRounds(sharing: Sharing, ledger: Ledger, hurry: boolean): Promise<void> {
  const { start, executor, scribe } = sharing;
  const { setup, results } = start;
  const planned = [...setup.selected, ...setup.others];
  const isPending = (one: PlannedCase): boolean => ledger.get(idOf(one))?.pending === true;
  // What the bench of a resumed run can no longer do stays pending, for one that can.
  const due = planned.filter((one) => isPending(one) && !one.skip);
  for (let round = 0; round < results.repeat; round++) {
    const pending = due.filter(isPending);
    const hookFailure = await (hurry ? shareCases(pending, sharing) : executor.run(pending));
    if (hookFailure === undefined) continue;
    for (const one of due) scribe.settle(idOf(one), { verdict: 'ERROR', reason: `a hook failed: ${hookFailure}` });
    break;
  }
  const unable = planned.find((one) => isPending(one) && one.skip);
  if (unable) executor.stop(`this bench cannot run ${idOf(unable)}: ${unable.skip?.reason}`);
}

/** Opens the run's folder and fills it. Returns why the run stopped early, if it did. */
async function execute(
  start: Start,
  options: CampaignOptions,
  thread: BenchThread | undefined,
): Promise<{ place: RunFolder; reached: RunRecord; stopped?: string; allure?: EarlyAllure }> {
  const { setup, results, places, open, retest } = start;
  let scribe: Scribe;
  const executor = executorFor({
    jobs: options.jobs ?? 1,
    vocabulary: VOCABULARY,
    runner: await runnerFor(setup),
    sessions: setup.sessions,
    catalogue: setup.suite.catalogue,
    strict: results.strict,
    signal: options.signal,
    beforeCase: options.beforeCase,
    onStart: options.onStart,
    person: options.person,
    onResult: (result, trace) => scribe.attempt(result, trace),
    onAmended: (result, trace) => scribe.amended(result, trace),
    onGivenUp: (attempt, trace) => scribe.givenUp(attempt, trace),
    keepEvidence: (result, trace) => scribe.keepEvidence(result, trace),
  });
  let ledger: Ledger;
  let place: RunFolder | undefined;
  let allure: EarlyAllure | undefined;
  const watchesEachCase = options.beforeCase !== undefined || options.onStart !== undefined;
  const hurry = options.hurry === true && setup.reference !== undefined && !watchesEachCase;
  try {
    place = open();
    ledger = new Ledger(place.folder, results, retest);
    if (hurry && firstResultsStand(results)) allure = new EarlyAllure(place.folder, results);
    scribe = new Scribe({
      setup,
      places,
      ledger,
      allure,
      stop: (why) => executor.stop(why),
      onRecorded: options.onResult,
    });
    saveResults(ledger.folder, results);
    keepInputs(ledger.folder, results);
    options.onBegin?.(ledger.outlook, ledger.folder);
    await runRounds({ start, executor, scribe, thread }, ledger, hurry);
  } catch (error) {
    place?.earlier?.undo();
    throw error;
  } finally {
    await executor.close();
  }
  return { place, reached: ledger.results, stopped: executor.stopped, allure };
}

export interface CampaignOutcome {
  folder: string;
  results: RunRecord;
  /** Why results.json could not be completed. The journal then holds the verdicts. */
  unsaved?: string;
  /** What has become of a run that was to be overwritten, if it is still there. */
  note?: string;
  /** For `writeOutputs`: the ids of the cases whose Allure files are written already. */
  written?: ReadonlySet<string>;
}

async function conduct(options: CampaignOptions, thread: BenchThread | undefined): Promise<CampaignOutcome> {
  const baseline = options.baseline === undefined ? undefined : loadBaseline(options.baseline);
  const start = await (options.resume || options.retest ? reopen(options) : begin(options));
  if (baseline) start.results.baseline = baseline;
  const { place, reached, stopped, allure } = await execute(start, options, thread);
  const testCases = reached.testCases.map((result) =>
    result.pending && !result.attempts && stopped ? { ...result, reason: `the run stopped: ${stopped}` } : result,
  );
  const results = compared({ ...reached, testCases, stopped, finishedAt: new Date().toISOString() });
  try {
    saveResults(place.folder, results);
    return { ...settleEarlier(place, results), results, written: allure?.writtenFor(results) };
  } catch (error) {
    if (!(error instanceof StoreError)) throw error;
    return { folder: place.folder, results, unsaved: error.message, note: place.earlier?.note };
  }
}

/**
 * Runs a campaign. Each result and trace is on disk as its case ends, or with `hurry` as the second core hands it over.
 * The reports are written apart, from these.
 */
export async function runCampaign(options: CampaignOptions = {}): Promise<CampaignOutcome> {
  const thread = options.hurry ? threadAheadOf(options) : undefined;
  try {
    return await conduct(options, thread);
  } finally {
    thread?.end();
  }
}
