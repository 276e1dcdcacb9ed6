import type { CaseResult } from '../judge/results';
import { hasRun } from './record';

/** A case that was run more than once into one run: which attempt stands, and what is kept of the others. */

/** Every attempt at a case, the earliest first. Each has its own verdict and trace. */
export function everyAttempt({ otherAttempts = [], ...standing }: CaseResult): CaseResult[] {
  const time = ({ startedAt, retest }: CaseResult): string => startedAt ?? retest?.at ?? '';
  return [...otherAttempts, standing].sort((a, b) => time(a).localeCompare(time(b)));
}

/** Only a pass with a reason sets a FAIL aside. An attempt that was skipped or cut short sets nothing aside. */
function replaces(latest: CaseResult, standing: CaseResult): boolean {
  if (latest.verdict === 'FAIL' || !hasRun(standing.verdict)) return true;
  if (latest.pending || !hasRun(latest.verdict)) return false;
  return standing.verdict !== 'FAIL' || (latest.verdict === 'PASS' && latest.retest?.reason !== undefined);
}

/** The record of a case after one more attempt. */
export function withRetest({ otherAttempts = [], ...standing }: CaseResult, latest: CaseResult): CaseResult {
  if (!replaces(latest, standing)) return { ...standing, otherAttempts: [...otherAttempts, latest] };
  const wasAttempted = hasRun(standing.verdict) || standing.trace !== undefined;
  const others = wasAttempted ? [...otherAttempts, standing] : otherAttempts;
  if (others.length === 0) return { ...latest, retest: undefined };
  return { ...latest, otherAttempts: others };
}

export const needsReason = ({ verdict }: CaseResult): boolean => verdict === 'FAIL';

export const wasRetested = ({ otherAttempts = [] }: CaseResult): boolean => otherAttempts.length > 0;

/** The FAILs that no longer count against the IUT. */
export function replacedFails({ verdict, otherAttempts = [] }: CaseResult): CaseResult[] {
  return verdict === 'FAIL' ? [] : otherAttempts.filter((attempt) => attempt.verdict === 'FAIL');
}

export function passedAfterItsFail(result: CaseResult): boolean {
  return result.verdict === 'FAIL' && everyAttempt(result).at(-1)?.verdict === 'PASS';
}

/** The reasons that were given for a case's retests, and how an operator came to give up attempts. */
export function retestReasons(result: CaseResult): string[] {
  return [...new Set(everyAttempt(result).flatMap(({ givenUp, retest }) => givenUp ?? retest?.reason ?? []))];
}

/** "FAIL, then PASS. Reason: the key slipped", or nothing for a case that ran once. */
export function retestInWords(result: CaseResult): string | undefined {
  if (!wasRetested(result)) return undefined;
  const verdicts = everyAttempt(result).map(({ verdict, pending }) => (pending ? `${verdict} (unfinished)` : verdict));
  const kept = verdicts.at(-1)?.startsWith(result.verdict) ? '' : `; the ${result.verdict} stands`;
  const reasons = retestReasons(result);
  return `${verdicts.join(', then ')}${kept}${reasons.length > 0 ? `. Reason: ${reasons.join('; ')}` : ''}`;
}
