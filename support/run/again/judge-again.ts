import { existsSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve, sep } from 'node:path';
import { VOCABULARY } from '../../../steps';
import { loadBench } from '../../bench/bench-file';
import { HOME } from '../../bench/home';
import { loadOutsideService } from '../../bench/outside-service';
import { InputError, readBytes } from '../../bench/text-file';
import type { BenchLayout, BenchRecord, CaseResult, Trace } from '../../judge/results';
import type { Choices } from '../../language/trace';
import { hasRun, type RunRecord } from '../../report/record';
import { copyName, loadRun, loadTrace, saveResults, saveTrace } from '../../report/store';
import { UNREADABLE_SS_PDU } from '../../sap/drivers/tnp1';
import { plan } from '../../suite/plan';
import type { Catalogue } from '../../suite/catalogue';
import type { TestCase } from '../../suite/suite';
import { CaseRun } from '../../testers/case-run';
import { resultOf, traceOf, unrun, withTestimony } from '../case-result';
import type { CaseHandler, CaseRunner } from '../case-runner';
import { runnerFor } from '../choose-runner';
import { endSteps } from '../postamble';
import { inputsOf, keepInputs, openRunFolder, type RunFolder, settleEarlier } from '../run-folder';
import { initialResults } from '../run-header';
import { Session } from '../session';
import { prepare, type Setup } from '../setup';
import { judgeCase } from '../judge-case';
import { realSite } from '../wiring';
import { Playback } from './playback';
import { benchAgain, calibrationAgain } from './stored-bench';

export interface JudgeAgainOptions {
  /** Its PICS, codings and edition take the place of the run's. */
  bench?: string;
  steps?: readonly string[];
  service?: readonly string[];
  out?: string;
  overwrite?: boolean;
}

export const NEEDS_NEW_RUN = 'needs a new run';

/** The harness's own timers ran a little longer in real time than they do in simulated time, or a little shorter. */
const OVERRUN_TOLERANCE_MS = 50;

const pending = (test: TestCase, why: string): CaseResult => ({
  ...unrun(test, 'NOT_RUN', `${NEEDS_NEW_RUN}: ${why}`),
  pending: true,
});

/** A user's own features: where they were, or else the run's copies under their old names in `scratch`. */
function ownFeatures(folder: string, { suite }: RunRecord, scratch: string): string[] {
  const own = Object.entries(suite.files).filter(
    ([file]) => !(file.startsWith('features/') && existsSync(join(HOME, file))),
  );
  const paths = own.flatMap(([file, digest]) => {
    const copy = join(folder, copyName(file, digest));
    if (existsSync(file) || !existsSync(copy)) return existsSync(file) ? [file] : [];
    writeFileSync(join(scratch, basename(file)), readBytes(copy));
    return [join(scratch, basename(file))];
  });
  return paths.filter((path) => path.toLowerCase().endsWith('.feature'));
}

interface Replay {
  test: TestCase;
  stored: CaseResult;
  trace: Trace & { choices: Choices };
  session: Session;
  record: BenchRecord;
  catalogue: Catalogue;
  strict: boolean;
}

/** Runs a case's steps against its own record. */
function replaying(
  { test, stored, trace, session: { bench }, record, catalogue, strict }: Replay,
  onResult: (result: CaseResult, trace?: Trace) => void,
): CaseHandler {
  const { choices } = trace;
  const playback = new Playback({ ...bench, subscribers: { ...bench.subscribers, ...choices.provided } }, trace);
  const session = new Session(playback);
  const run = new CaseRun(session, stored.id, test.summary.tags);
  const ran = { ...unrun(test, 'ERROR', ''), startedAt: stored.startedAt, durationMs: stored.durationMs };
  let overran = false;
  let unsent: string | undefined;
  return {
    steps: ran.steps,
    async start() {
      await session.reopen();
      session.countFrom(choices);
      if (record.calibration) session.calibrated(record.calibration);
      session.handTo(run);
      playback.begin(run);
      return run;
    },
    async finish() {
      await endSteps(run);
      overran = playback.overrun > OVERRUN_TOLERANCE_MS;
      unsent = playback.unsent?.name;
      if (!playback.difference) await playback.playTheRest();
      await session.close();
    },
    done() {
      const rules = { test, catalogue, strict, bench: playback.bench, calibration: record.calibration };
      const decision = judgeCase(run.record, rules, VOCABULARY);
      const asBefore =
        decision.failure?.kind === stored.failure?.kind &&
        ran.steps.every(({ status }, i) => status === stored.steps[i]?.status);
      // What came is evidence however short the record is. What did not come is evidence only if it was waited for.
      const restsOnWhatCame = run.problem !== undefined && decision.failure?.kind !== 'timeout';
      if (playback.difference) onResult(pending(test, playback.difference));
      else if (unsent && !restsOnWhatCame) onResult(pending(test, `${unsent} would no longer be sent`));
      else if (overran && !asBefore && !restsOnWhatCame)
        onResult(pending(test, 'the steps would now wait for longer than the record goes on'));
      else {
        const again = withTestimony(resultOf(ran, run, decision), stored.testimony);
        onResult(again, { ...traceOf(ran, run, choices), photos: trace.photos });
      }
    },
  };
}

/** A case that was spoilt by its bench stays so, whatever the codings are. */
function wasSpoilt({ verdict }: CaseResult, { entries }: Trace): boolean {
  return (
    verdict === 'ERROR' ||
    entries.some(({ event, name }) => event === 'disturbance' && !name.startsWith(UNREADABLE_SS_PDU))
  );
}

async function setUp(folder: string, stored: RunRecord, options: JudgeAgainOptions, scratch: string): Promise<Setup> {
  for (const service of options.service ?? []) loadOutsideService(service);
  const given = options.bench === undefined ? undefined : loadBench(options.bench);
  if (given && !stored.benches.some(({ role }) => role === given.role))
    throw new InputError(`${options.bench} is a ${given.role} bench, and ${folder} was not run on one`);
  const sites = stored.benches.map((one) =>
    realSite(benchAgain(one, one.layout as BenchLayout, one.role === given?.role ? given : undefined)),
  );
  const own = ownFeatures(folder, stored, scratch);
  const setup = await prepare(
    { steps: options.steps, paths: own.length > 0 ? [join(HOME, 'features'), ...own] : [] },
    sites,
  );
  const byId = new Map(setup.suite.cases.map((test) => [test.summary.id, test]));
  const selected = stored.testCases.flatMap(({ id, bench = 0 }) => {
    const test = byId.get(id);
    if (!test) throw new InputError(`${folder} has the case ${id}, which no feature at hand defines`);
    return plan([test], setup.sessions.slice(bench, bench + 1), VOCABULARY);
  });
  const isSelected = new Set(selected.map(({ test }) => test));
  return {
    ...setup,
    selected,
    others: [...setup.selected, ...setup.others].filter(({ test }) => !isSelected.has(test)),
  };
}

function checkJudgeable(folder: string, { benches, harness }: RunRecord, out: string | undefined): void {
  if (benches.some(({ layout }) => !layout))
    throw new InputError(
      `${folder} was stored by tnss ${harness.version}, whose traces lack what is needed to judge them again. Run it again; "tnss report" and --baseline still read it`,
    );
  const target = out === undefined ? undefined : existsSync(out) ? realpathSync(out) : resolve(out);
  if (target !== undefined && (target + sep).startsWith(realpathSync(folder) + sep))
    throw new InputError(`--out: ${out} is the run to judge, or lies in it, and that run is never altered`);
}

/**
 * Judges a stored run again, with no equipment, into a new folder. The cases that would have gone another way stay
 * pending there, so that `run --resume` does just those.
 */
export async function judgeAgain(
  path: string,
  options: JudgeAgainOptions = {},
): Promise<{ folder: string; results: RunRecord; before: RunRecord; note?: string }> {
  const { folder: source, results: stored } = loadRun(path);
  checkJudgeable(source, stored, options.out);
  const scratch = mkdtempSync(join(tmpdir(), 'tnss-'));
  let runner: CaseRunner | undefined;
  let place: RunFolder | undefined;
  try {
    const setup = await setUp(source, stored, options, scratch);
    runner = await runnerFor(setup);
    const { strict, shard, selection, seed, fault, startedAt, finishedAt = new Date().toISOString(), history } = stored;
    const fresh = initialResults(setup, { strict, repeat: 1, shard, selection, seed });
    const benches = fresh.benches.map((now, i) => {
      const then = stored.benches[i] as BenchRecord;
      return { ...now, links: then.links, identified: then.identified, calibration: calibrationAgain(then, now) };
    });
    const judgedAgain = { run: source, at: new Date().toISOString() };
    const results: RunRecord = { ...fresh, benches, fault, startedAt, history, judgedAgain };
    place = openRunFolder(options, [source, ...inputsOf(results)]);
    const { folder } = place;
    saveResults(folder, results);
    keepInputs(folder, results);

    const handlers = new Map<TestCase, () => CaseHandler>();
    setup.selected.forEach(({ test, session, skip }, i) => {
      const before = stored.testCases[i] as CaseResult;
      const { bench = 0 } = before;
      const { retest } = before;
      const otherAttempts = before.otherAttempts?.map((attempt, n) => {
        const own = loadTrace(source, attempt);
        return own ? saveTrace(folder, attempt, own, `earlier-${n + 1}`) : attempt;
      });
      const put = (result: CaseResult, trace?: Trace): void => {
        const saved = trace ? saveTrace(folder, result, trace) : result;
        results.testCases[i] = { ...saved, bench, retest, otherAttempts };
      };
      const trace = loadTrace(source, before);
      const { attempts, pending: unfinished, ...kept } = before;
      if (skip) put(unrun(test, skip.verdict, skip.reason));
      else if (!hasRun(before.verdict))
        put(
          withTestimony(pending(test, `it did not run, because ${before.reason}`), before.testimony),
          trace?.photos && trace,
        );
      else if (!trace?.choices) put(pending(test, 'its trace is lost or altered'));
      else if (wasSpoilt(before, trace)) put(kept, trace);
      else {
        const replay = {
          test,
          stored: before,
          session,
          record: benches[bench] as BenchRecord,
          catalogue: setup.suite.catalogue,
          strict,
        };
        handlers.set(test, () => replaying({ ...replay, trace: loadTrace(source, before) as Replay['trace'] }, put));
      }
    });
    const inOrder = setup.suite.cases.filter((test) => handlers.has(test));
    const hookFailure = await runner.run(inOrder, (test) => (handlers.get(test) as () => CaseHandler)());
    if (hookFailure !== undefined) throw new InputError(`a hook failed: ${hookFailure}`);
    const finished = { ...results, finishedAt };
    saveResults(folder, finished);
    return { ...settleEarlier(place, finished), results: finished, before: stored };
  } catch (error) {
    place?.earlier?.undo();
    throw error;
  } finally {
    runner?.dispose();
    rmSync(scratch, { recursive: true, force: true });
  }
}
