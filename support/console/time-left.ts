import type { CaseResult } from '../judge/results';

/** A case that took longer than this was most likely left waiting over a break. */
const LONGEST_COUNTED_MS = 5 * 60_000;

const sum = (numbers: readonly number[]): number => numbers.reduce((total, one) => total + one, 0);
const stepsOf = (cases: readonly CaseResult[]): number => sum(cases.map(({ steps }) => steps.length));

/** The milliseconds that the cases still due will take, at the pace per step of those that have run. */
export function timeLeft(done: readonly CaseResult[], due: readonly CaseResult[]): number | undefined {
  if (stepsOf(done) === 0) return undefined;
  const spent = sum(done.map(({ durationMs }) => Math.min(durationMs, LONGEST_COUNTED_MS)));
  return Math.round((spent / stepsOf(done)) * stepsOf(due));
}
