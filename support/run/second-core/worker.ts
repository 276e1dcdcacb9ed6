/** The far end of a BenchThread. An error ends it. */
import { parentPort } from 'node:worker_threads';
import { VOCABULARY } from '../../../steps';
import type { CaseResult, Trace } from '../../judge/results';
import { traceFileText } from '../../report/trace-file';
import { Executor } from '../executor';
import { referenceSite } from '../reference-bench';
import { Session } from '../session';
import type { Order, Report } from './bench-thread';

/** Each thread runs faster for staying at one kind of work for a while. */
const BATCH = 24;

async function carryOut({ role, reference, record, cases, catalogue, strict }: Order): Promise<void> {
  const session = new Session(referenceSite(role, reference));
  const unsent: Report[] = [];
  const send = (): void => parentPort?.postMessage(unsent.splice(0));
  const report = (result: CaseResult, trace: Trace, amended: boolean): void => {
    const { identified, calibration } = session;
    unsent.push({ result, trace: traceFileText(trace, record), amended, identified, calibration });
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
  send();
  await executor.close();
}

parentPort?.once('message', (order: Order) => void carryOut(order));
