/**
 * The built-in references never wait, and no bench knows of another. So the bench with the most cases runs on a second
 * core, while this thread runs the others and writes the files of all. Each bench sees its cases in the usual order, and
 * gives the usual traces.
 */
import { availableParallelism } from 'node:os';
import type { BenchRecord } from '../../judge/results';
import { traceFromText } from '../../report/trace-file';
import { OUTSIDE_SERVICES } from '../../services';
import type { PlannedCase } from '../../suite/plan';
import type { Executor } from '../executor';
import type { ReopenOptions } from '../reopen';
import type { Scribe } from '../scribe';
import type { Session } from '../session';
import { idOf, type Start } from '../start';
import { BenchThread } from './bench-thread';

type Planned = PlannedCase<Session>;

/** Fewer cases are over before a thread has paid for its start. */
const MIN_CASES_FOR_THREAD = 300;

const hasSecondCore = (): boolean => availableParallelism() > 1;

/** A run of all that is shipped is known to be long before it has been planned, so its thread can start meanwhile. */
export function threadAheadOf(options: ReopenOptions): BenchThread | undefined {
  const { bench, sites, fault, tags, failed, shard, resume, retest, repeat = 1 } = options;
  const lists = [options.paths, options.case, options.clause, options.steps, options.service];
  const isPlainRun = ![bench, sites, fault, tags, failed, shard, resume, retest].some(Boolean) && repeat === 1;
  return isPlainRun && lists.every((list) => !list?.length) && hasSecondCore() ? new BenchThread() : undefined;
}

/** A thread has none of the user's own code and no fault, and its reference would begin anew with each round. */
function canUseThread({ setup: { stepFiles, fault }, results }: Start): boolean {
  const needsOnlyShippedCode = stepFiles.length === 0 && OUTSIDE_SERVICES.length === 0 && fault === undefined;
  return needsOnlyShippedCode && results.repeat === 1 && hasSecondCore();
}

function largestShare(planned: readonly Planned[], sessions: readonly Session[]): Planned[] {
  const shares = sessions.map((session) => planned.filter((one) => one.session === session));
  return shares.reduce((largest, share) => (share.length > largest.length ? share : largest), []);
}

export interface Sharing {
  start: Start;
  executor: Executor;
  scribe: Scribe;
  /** One that has been started already. */
  thread?: BenchThread;
}

/** Like the executor's `run`. */
export async function shareCases(planned: readonly Planned[], sharing: Sharing): Promise<string | undefined> {
  const { start, executor, scribe } = sharing;
  const { sessions, reference, suite } = start.setup;
  const share = largestShare(planned, sessions);
  const session = share[0]?.session;
  if (!reference || !session || share.length < MIN_CASES_FOR_THREAD || !canUseThread(start) || executor.stopped)
    return executor.run(planned);

  const bench = sessions.indexOf(session);
  const order = {
    role: session.bench.role,
    reference,
    record: start.results.benches[start.places[bench] ?? 0] as BenchRecord,
    cases: share.map(({ test }) => test),
    catalogue: suite.catalogue,
    strict: start.results.strict,
  };
  const thread = sharing.thread ?? new BenchThread();
  const reported = new Set<string>();
  try {
    const ofThread = thread.run(order, ({ result, trace, amended, identified, calibration }) => {
      if (executor.stopped) return thread.end();
      reported.add(result.id);
      session.learn(identified, calibration);
      if (amended) scribe.amended({ ...result, bench }, traceFromText(trace));
      else scribe.attempt({ ...result, bench }, traceFromText(trace));
    });
    ofThread.catch(() => executor.stop('a result could not be recorded'));
    await executor.run(planned.filter((one) => one.session !== session));
    if (executor.stopped) thread.end();
    await ofThread;
  } finally {
    thread.end();
  }
  // None is left unless the thread has failed.
  return executor.run(share.filter((one) => !reported.has(idOf(one))));
}
