/** The far end of a BenchThread. */
import { parentPort, workerData } from 'node:worker_threads';
import { VOCABULARY } from '../../../steps';
import { ROLES } from '../../bench/bench';
import type { CaseResult, Trace } from '../../judge/results';
import { Executor } from '../executor';
import { referenceSite } from '../reference-bench';
import { Session } from '../session';
import type { BenchOrder, CaseReport } from './bench-thread';

const { reference, cases, catalogue, strict } = workerData as BenchOrder;
const sessions = ROLES.map((role) => new Session(referenceSite(role, reference)));

function report(result: CaseResult, trace: Trace, amended: boolean): void {
  const { identified, calibration } = sessions[result.bench ?? 0] as Session;
  const message: CaseReport = { result, trace: JSON.stringify(trace), amended, identified, calibration };
  parentPort?.postMessage(message);
}

const executor = new Executor({
  vocabulary: VOCABULARY,
  sessions,
  catalogue,
  strict,
  onResult: (result, trace) => report(result, trace, false),
  onAmended: (result, trace) => report(result, trace, true),
});
const planned = cases.map((test) => ({ test, session: sessions[ROLES.indexOf(test.summary.role)] as Session }));
void executor.run(planned).finally(() => executor.close());
