import { sha256 } from '../bench/digest';
import { InputError, StoreError } from '../bench/text-file';
import { executorFor } from './choose-executor';
import { runnerFor } from './choose-runner';
import type { ExecutorOptions } from './executor';
import type { SideBySideOptions } from './jobs/side-by-side';
import type { PlannedCase } from '../suite/plan';
import type { BenchRecord, CaseResult } from '../judge/results';
import { loadBaseline } from '../report/baseline';
import { compared } from '../report/comparison';
import { historyFor } from '../report/history';
import { Ledger } from '../report/ledger';
import type { RunRecord } from '../report/record';
import { identityDifference } from '../report/sameness';
import { saveResults, saveTrace } from '../report/store';
import { VOCABULARY } from '../../steps';
import { reopen, type ReopenOptions } from './reopen';
import { DEFAULT_PLACE, inputsOf, keepInputs, openRunFolder, type RunFolder, settleEarlier } from './run-folder';
import { initialResults } from './run-header';
import { prepare, type Setup } from './setup';
import { failedIn, type Start } from './start';

export interface CampaignOptions extends ReopenOptions, Pick<ExecutorOptions, 'beforeCase' | 'onStart' | 'person'> {
  /** An earlier run, or a file of known failures. */
  baseline?: string;
  /** The run whose history this one continues. The default is the latest beside `out` on the same IUT. */
  history?: string;
  /** How many of a SwMI's cases may run at once. */
  jobs?: number;
  /** Lets a second core run some of the built-in reference's cases. Their results then come out of the suite's order. */
  threads?: boolean;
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

/** Runs what is pending, and returns why it stopped early, if it did. */
async function execute(
  { setup, results, places, open, retest }: Start,
  options: CampaignOptions,
): Promise<{ place: RunFolder; reached: RunRecord; stopped?: string }> {
  const { sessions, selected, others } = setup;
  const recording = (action: () => CaseResult | undefined, amended = false): void => {
    try {
      const result = action();
      if (result) options.onResult?.(result, amended);
    } catch (error) {
      if (!(error instanceof StoreError)) throw error;
      executor.stop(error.message);
    }
  };
  const hooks: SideBySideOptions = {
    jobs: options.jobs ?? 1,
    vocabulary: VOCABULARY,
    runner: await runnerFor(setup),
    sessions,
    catalogue: setup.suite.catalogue,
    strict: results.strict,
    signal: options.signal,
    beforeCase: options.beforeCase,
    onStart: options.onStart,
    person: options.person,
    onResult: (result, trace) =>
      recording(() => {
        const bench = places[result.bench ?? 0] ?? 0;
        const { identified = {}, calibration } = sessions[result.bench ?? 0] ?? {};
        const now = { ...(results.benches[bench] as BenchRecord), identified };
        const swapped = identityDifference(ledger.benches, [now]);
        if (swapped) return void executor.stop(`this is no longer the same ${swapped}`);
        ledger.identify(bench, identified, calibration);
        return ledger.attempt({ ...result, bench }, trace);
      }),
    onAmended: (result, trace) =>
      recording(() => ledger.amend({ ...result, bench: places[result.bench ?? 0] }, trace), true),
    onGivenUp: (attempt, trace) =>
      recording(() => void ledger.keepGivenUp({ ...attempt, bench: places[attempt.bench ?? 0] }, trace)),
    keepEvidence(result, trace) {
      let path: string | undefined;
      const name = `beside-${Date.parse(trace.startedAt)}`;
      recording(() => void (path = saveTrace(ledger.folder, result, trace, name).trace));
      return path;
    },
  };
  // A thread's references would begin anew with each round.
  const executor = executorFor(setup, hooks, options.threads === true && results.repeat === 1);
  let ledger: Ledger;
  let place: RunFolder | undefined;
  try {
    place = open();
    ledger = new Ledger(place.folder, results, retest);
    saveResults(ledger.folder, results);
    keepInputs(ledger.folder, results);
    options.onBegin?.(ledger.outlook, ledger.folder);
    const isPending = ({ test }: PlannedCase): boolean => ledger.get(test.summary.id)?.pending === true;
    const settle = ({ test }: PlannedCase, outcome: Pick<CaseResult, 'verdict' | 'reason'>): void => {
      const result = ledger.get(test.summary.id) as CaseResult;
      recording(() => ledger.put({ ...result, ...outcome, pending: undefined }), !result.pending);
    };
    // What the bench of a resumed run can no longer do stays pending, for one that can.
    const due = [...selected, ...others].filter((one) => isPending(one) && !one.skip);
    for (let round = 0; round < results.repeat; round++) {
      const hookFailure = await executor.run(due.filter(isPending));
      if (hookFailure === undefined) continue;
      for (const one of due) settle(one, { verdict: 'ERROR', reason: `a hook failed: ${hookFailure}` });
      break;
    }
    const unable = [...selected, ...others].find((one) => isPending(one) && one.skip);
    if (unable) executor.stop(`this bench cannot run ${unable.test.summary.id}: ${unable.skip?.reason}`);
  } catch (error) {
    place?.earlier?.undo();
    throw error;
  } finally {
    await executor.close();
  }
  return { place, reached: ledger.results, stopped: executor.stopped };
}

/**
 * Runs a campaign. Each result and trace is on disk as its case ends. The reports are written apart, from these.
 * `unsaved` says why results.json could not be completed; the journal then holds the verdicts. `note` says what
 * has become of a run that was to be overwritten, if it is still there.
 */
export async function runCampaign(
  options: CampaignOptions = {},
): Promise<{ folder: string; results: RunRecord; unsaved?: string; note?: string }> {
  const baseline = options.baseline === undefined ? undefined : loadBaseline(options.baseline);
  const start = await (options.resume || options.retest ? reopen(options) : begin(options));
  if (baseline) start.results.baseline = baseline;
  const { place, reached, stopped } = await execute(start, options);
  const testCases = reached.testCases.map((result) =>
    result.pending && !result.attempts && stopped ? { ...result, reason: `the run stopped: ${stopped}` } : result,
  );
  const results = compared({ ...reached, testCases, stopped, finishedAt: new Date().toISOString() });
  try {
    saveResults(place.folder, results);
    return { ...settleEarlier(place, results), results };
  } catch (error) {
    if (!(error instanceof StoreError)) throw error;
    return { folder: place.folder, results, unsaved: error.message, note: place.earlier?.note };
  }
}
