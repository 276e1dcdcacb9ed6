import type { CaseResult } from '../judge/results';
import { hasRun } from './record';
import { everyAttempt, withRetest } from './retests';

const sameAttempt = (a: CaseResult, b: CaseResult): boolean =>
  a.traceDigest === b.traceDigest && a.startedAt === b.startedAt && a.verdict === b.verdict;

const wasMade = ({ verdict, trace }: CaseResult): boolean => hasRun(verdict) || trace !== undefined;

/**
 * One record of a case that several runs hold. The later attempts count as retests, in the order of their times.
 * A reason that a run recorded answers only for that run's own FAIL; any other needs the `reason` of the merge.
 */
export function joinRepeats(records: readonly [CaseResult, ...CaseResult[]], reason: string | undefined): CaseResult {
  const [first] = records;
  if (records.length === 1) return first;
  const runs = records.map(everyAttempt);
  const all = runs.flat().filter(wasMade);
  const distinct = all.filter((attempt, i) => all.findIndex((other) => sameAttempt(attempt, other)) === i);
  const givenUp = distinct.filter((attempt) => attempt.givenUp);
  const withGivenUp = (standing: CaseResult): CaseResult => {
    const others = [...givenUp, ...(standing.otherAttempts ?? []).filter((attempt) => !attempt.givenUp)];
    return others.length > 0 ? { ...standing, otherAttempts: others } : standing;
  };
  const [earliest, ...later] = distinct
    .filter((attempt) => !attempt.givenUp)
    .sort((a, b) => (a.startedAt ?? '').localeCompare(b.startedAt ?? ''));
  if (!earliest) return withGivenUp(records.find(({ pending }) => !pending) ?? first);
  const inOneRun = (...pair: CaseResult[]): boolean =>
    runs.some((run) => pair.every((one) => run.some((attempt) => sameAttempt(attempt, one))));
  let joined = earliest;
  for (const attempt of later) {
    const own = joined.verdict !== 'FAIL' || inOneRun(joined, attempt) ? attempt.retest?.reason : undefined;
    const at = attempt.retest?.at ?? attempt.startedAt ?? '';
    joined = withRetest(joined, { ...attempt, retest: { at, reason: own ?? reason } });
  }
  return withGivenUp(joined);
}
