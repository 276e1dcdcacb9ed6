import { VOCABULARY } from '../steps';
import type { CaseRun } from '../support/testers/case-run';
import { Executor } from '../support/run/executor';
import { plan } from '../support/suite/plan';
import type { CaseResult, Trace } from '../support/judge/results';
import { Session } from '../support/run/session';
import type { TestCase } from '../support/suite/suite';
import type { Site } from '../support/run/wiring';

export type Outcome = CaseResult & { entries: Trace['entries'] };

/** Runs the cases that a site can run, in one round or several, keeping nothing on disk. As in a real run, a late answer corrects its case. */
export async function execute(site: Site, rounds: TestCase[] | TestCase[][], onStart?: (run: CaseRun) => void) {
  const session = new Session(site);
  const results: Outcome[] = [];
  const executor = new Executor({
    vocabulary: VOCABULARY,
    sessions: [session],
    strict: true,
    onStart,
    onResult: (result, { entries }) => results.push({ ...result, entries }),
    onAmended: (result, { entries }) =>
      Object.assign(
        results.findLast(({ id }) => id === result.id)!,
        result,
        { entries },
      ),
  });
  try {
    for (const cases of (Array.isArray(rounds[0]) ? rounds : [rounds]) as TestCase[][])
      await executor.run(plan(cases, [session], VOCABULARY).filter(({ skip }) => !skip));
  } finally {
    await executor.close();
  }
  const having = (...verdicts: string[]) => results.filter(({ verdict }) => verdicts.includes(verdict));
  const troubles = having('FAIL', 'INCONC', 'ERROR').map(({ id, verdict, reason }) => `${id} ${verdict}: ${reason}`);
  return { results, having, troubles, session, stopped: executor.stopped };
}
