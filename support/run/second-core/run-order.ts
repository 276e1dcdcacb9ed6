import { VOCABULARY } from '../../../steps';
import { ROLES } from '../../bench/bench';
import type { CaseResult, Trace } from '../../judge/results';
import { Executor } from '../executor';
import { referenceSite } from '../reference-bench';
import { Session } from '../session';
import type { CaseOrder, Report } from './messages';

interface Workplace {
  strict: boolean;
  mustStop(): boolean;
  /** Writes a case's files, and returns its result with the trace's place and digest. */
  save(result: CaseResult, trace: Trace): CaseResult;
  report(message: Report): void;
}

/** Runs cases in the worker. Its benches are numbered as the main thread's are. */
export async function runOrder({ reference, cases, catalogue }: CaseOrder, workplace: Workplace): Promise<void> {
  const { strict, mustStop, save, report } = workplace;
  const sessions = ROLES.map((role) => new Session(referenceSite(role, reference)));
  const executor: Executor = new Executor({
    vocabulary: VOCABULARY,
    sessions,
    catalogue,
    strict,
    async beforeCase() {
      if (mustStop()) executor.stop('the run has stopped');
    },
    onResult(result, trace) {
      const { identified, calibration } = sessions[result.bench ?? 0] as Session;
      report({ is: 'ended', result: save(result, trace), identified, calibration });
    },
    // By way of JSON, which is what a trace file would keep of it.
    onAmended: (result, trace) => report({ is: 'amended', result, trace: JSON.parse(JSON.stringify(trace)) as Trace }),
  });
  await executor.run(cases.map((test) => ({ test, session: sessions[ROLES.indexOf(test.summary.role)] as Session })));
  await executor.close();
}
