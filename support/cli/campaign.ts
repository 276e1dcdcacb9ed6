import { InputError, StoreError } from '../bench/text-file';
import { Executor } from '../campaign/executor';
import type { PlannedCase } from '../campaign/plan';
import type { CaseResult, Results } from '../campaign/results';
import { isWorse } from '../campaign/verdict';
import type { Site } from '../campaign/wiring';
import { appendToJournal, loadResults, saveResults, saveTrace } from '../report/store';
import { VOCABULARY } from '../../steps';
import { checkResumable, newRunFolder } from './run-folder';
import { initialResults } from './run-header';
import { prepare, type Setup, type SetupOptions } from './setup';

export interface CampaignOptions extends SetupOptions {
  /** The run's folder. The default is a new one under reports/. */
  out?: string;
  overwrite?: boolean;
  /** Runs what is left of the run in `out`. */
  resume?: boolean;
  /** Runs only the cases that were FAIL, INCONC or ERROR in these results. */
  failed?: string;
  strict?: boolean;
  repeat?: number;
  /** `index` counts from 1. */
  shard?: { index: number; count: number };
  signal?: AbortSignal;
  /** Takes the place of the bench file and the reference. */
  sites?: Site[];
  onBegin?(results: Results, folder: string): void;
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

async function setUp(options: CampaignOptions): Promise<Setup> {
  const { failed, shard } = options;
  let setup = await prepare(options, options.sites);
  if (failed !== undefined) {
    const ids = new Set(
      loadResults(failed)
        .testCases.filter(({ verdict }) => ['FAIL', 'INCONC', 'ERROR'].includes(verdict))
        .map(({ id }) => id),
    );
    setup = narrow(setup, ({ test }) => ids.has(test.summary.id));
    if (setup.selected.length === 0)
      throw new InputError(`nothing to run: no selected case was FAIL, INCONC or ERROR in ${failed}`);
  }
  if (shard) setup = narrow(setup, (_, i) => i % shard.count === shard.index - 1);
  if (setup.selected.length === 0) throw new InputError('nothing to run: there are fewer selected cases than shards');
  return setup;
}

/** The worst attempt stands for the case. */
function merged(earlier: CaseResult | undefined, result: CaseResult, repeat: number): CaseResult {
  if (repeat === 1) return result;
  const attempts = [...(earlier?.attempts ?? []), result.verdict];
  const worst = earlier && !isWorse(result.verdict, earlier.verdict) ? earlier : result;
  const reason = worst.reason.replace(/^unstable \(.*?\): /, '');
  const varies = new Set(attempts).size > 1;
  return {
    ...worst,
    attempts,
    pending: attempts.length < repeat || undefined,
    reason: varies ? `unstable (${attempts.join(', ')}): ${reason}` : reason,
  };
}

/** Runs a campaign. Each result and trace is on disk as its case ends. The reports are written apart, from these. */
export async function runCampaign(options: CampaignOptions = {}): Promise<{ folder: string; results: Results }> {
  if (options.resume && options.out === undefined)
    throw new InputError('--resume needs --out, the folder of the run to finish');
  const earlier = options.resume ? loadResults(options.out ?? '') : undefined;
  // A resumed run keeps the selection that it began with.
  const setup = earlier
    ? await prepare({ ...options, tags: undefined, case: [], clause: [] }, options.sites)
    : await setUp(options);
  const strict = options.strict === true || setup.fault !== undefined;
  const fresh = initialResults(setup, {
    strict,
    repeat: options.repeat ?? 1,
    shard: options.shard,
    seed: options.seed,
  });
  if (earlier) checkResumable(earlier, fresh, options.out ?? '');
  const results: Results = { ...(earlier ?? fresh), stopped: undefined, finishedAt: undefined };
  const byId = new Map(results.testCases.map((result) => [result.id, result]));
  const due = [...setup.selected, ...setup.others].filter(({ test }) => byId.get(test.summary.id)?.pending);
  const attempted = new Map<string, CaseResult>();
  let folder = '';

  const keep = (result: CaseResult, amended: boolean): void => {
    appendToJournal(folder, result);
    byId.set(result.id, result);
    attempted.set(result.id, result);
    options.onResult?.(result, amended);
  };
  const storing = (action: () => void): void => {
    try {
      action();
    } catch (error) {
      if (!(error instanceof StoreError)) throw error;
      executor.stopped ??= error.message;
    }
  };
  const executor = new Executor({
    vocabulary: VOCABULARY,
    stepFiles: setup.stepFiles,
    sessions: setup.sessions,
    strict: results.strict,
    signal: options.signal,
    onResult: (result, trace) =>
      storing(() => {
        const before = attempted.get(result.id);
        const stands = !before || isWorse(result.verdict, before.verdict);
        keep(merged(before, stands ? saveTrace(folder, result, trace) : result, results.repeat), false);
      }),
    onLateAnswer: (id) =>
      storing(() => {
        const result = attempted.get(id);
        const reason = `the answer came after the case had ended; raise timers.response if the IUT is slow (${result?.failure?.message})`;
        if (result && result.verdict !== 'ERROR') keep({ ...result, verdict: 'INCONC', reason, warnings: [] }, true);
      }),
  });

  try {
    folder = earlier ? (options.out ?? '') : newRunFolder(options.out, options.overwrite);
    saveResults(folder, results);
    options.onBegin?.(results, folder);
    for (let round = 0; round < results.repeat; round++) {
      const hookFailure = await executor.run(due);
      if (hookFailure === undefined) continue;
      for (const { test } of due) {
        const result = byId.get(test.summary.id) as CaseResult;
        storing(() =>
          keep(
            { ...result, verdict: 'ERROR', reason: `a hook failed: ${hookFailure}`, pending: undefined },
            attempted.has(result.id),
          ),
        );
      }
      break;
    }
  } finally {
    await executor.close();
  }

  const { stopped } = executor;
  const testCases = [...byId.values()].map((result) =>
    result.pending && !result.attempts ? { ...result, reason: `the run stopped: ${stopped}` } : result,
  );
  const benches = results.benches.map((bench, i) => ({
    ...bench,
    identified: { ...bench.identified, ...setup.sessions[i]?.identified },
  }));
  const finished = { ...results, benches, testCases, stopped, finishedAt: new Date().toISOString() };
  saveResults(folder, finished);
  return { folder, results: finished };
}
