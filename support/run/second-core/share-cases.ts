import { OUTSIDE_SERVICES } from '../../services';
import type { PlannedCase } from '../../suite/plan';
import type { Executor } from '../executor';
import type { Scribe } from '../scribe';
import type { Session } from '../session';
import type { Setup } from '../setup';
import { idOf } from '../start';
import type { CaseOrder } from './messages';
import { MIN_CASES_FOR_THREAD, type SecondCore } from './second-core';

type Planned = PlannedCase<Session>;

interface Sharing {
  setup: Setup;
  executor: Executor;
  secondCore: SecondCore;
  scribe: Scribe;
}

/** A thread has none of the user's own code, and no fault. */
function needsOnlyShippedCode({ stepFiles, fault }: Setup): boolean {
  return stepFiles.length === 0 && OUTSIDE_SERVICES.length === 0 && fault === undefined;
}

const isOfSwmi = ({ session }: Planned): boolean => session.bench.role === 'swmi';

function orderFor(planned: readonly Planned[], setup: Setup): CaseOrder | undefined {
  const { reference, suite } = setup;
  const cases = planned.filter((one) => !isOfSwmi(one)).map(({ test }) => test);
  const isWorthSharing = Math.min(cases.length, planned.length - cases.length) >= MIN_CASES_FOR_THREAD;
  if (!reference || !isWorthSharing || !needsOnlyShippedCode(setup)) return undefined;
  return { reference, cases, catalogue: suite.catalogue };
}

/**
 * Like the executor's `run`. No built-in bench knows of another, so the SwMI's cases run here while the second core runs
 * those of the terminal and the live bench. Each bench sees its cases in the usual order, and gives the usual traces.
 */
export async function shareCases(planned: readonly Planned[], sharing: Sharing): Promise<string | undefined> {
  const { setup, executor, secondCore, scribe } = sharing;
  const order = orderFor(planned, setup);
  const outOfCases = secondCore.start(order, (report) => {
    if (report.is === 'amended') return scribe.amended(report.result, report.trace);
    setup.sessions[report.result.bench ?? 0]?.learn(report.identified, report.calibration);
    scribe.saved(report.result);
    if (executor.stopped) secondCore.stopCases();
  });
  if (!order) return executor.run(planned);
  await executor.run(planned.filter(isOfSwmi));
  if (executor.stopped) secondCore.stopCases();
  await outOfCases;
  // None is left unless the thread has failed.
  return executor.run(planned.filter((one) => !isOfSwmi(one) && !secondCore.ran.has(idOf(one))));
}
