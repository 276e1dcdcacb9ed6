/** The far end of a BenchThread. An error ends it. */
import { parentPort } from 'node:worker_threads';
import { VOCABULARY } from '../../../steps';
import type { CaseResult, Trace } from '../../judge/results';
import { oncePromisesSettle, VirtualClock } from '../../links/clock';
import { storedForm } from '../../report/trace-file';
import { Executor } from '../executor';
import { referenceSite } from '../reference-bench';
import { Session } from '../session';
import type { Batch, Order, Report } from './bench-thread';

/** Each thread runs faster for staying at one kind of work for a while. */
const BATCH = 24;

async function carryOut({ role, reference, record, cases, catalogue, strict }: Order): Promise<void> {
  const session = new Session(referenceSite(role, reference, new VirtualClock(oncePromisesSettle)));
  const unsent: Report[] = [];
  const send = (isLast = false): void => parentPort?.postMessage({ reports: unsent.splice(0), isLast } satisfies Batch);
  const report = (result: CaseResult, trace: Trace, amended: boolean): void => {
    const { identified, calibration } = session;
    unsent.push({ result, trace: storedForm(trace, record).text, amended, identified, calibration });
    if (unsent.length >= BATCH) send();
  };
  const executor = new Executor({
    vocabulary: VOCABULARY,
    sessions: [session],
    catalogue,
    strict,
    onResult: (result, trace) => report(result, trace, false),
    onAmended: (result, trace) => report(result, trace, true),
  });
  await executor.run(cases.map((test) => ({ test, session })));
  send(true);
}

parentPort?.once('message', (order: Order) => void carryOut(order));
