import type { BenchRecord, BreachRecord, CaseResult, CaseSummary } from '../judge/results';
import { isProvisional, isUnstable, type StatementWords } from './record';
import { restsOnDriver } from './witness';

/** What each case adds to a statement or to a row of the matrix. */
export const STANDINGS = [
  'passed',
  'failed',
  'inconclusive',
  'with a bench error',
  'unstable',
  'provisional',
  'not run',
  'pending',
  'not selected',
  'not applicable',
] as const;
export type Standing = (typeof STANDINGS)[number];

const BY_VERDICT = {
  PASS: 'passed',
  INCONC: 'inconclusive',
  ERROR: 'with a bench error',
  NOT_RUN: 'not run',
  NOT_APPLICABLE: 'not applicable',
} as const;

export const isResult = (one: CaseSummary): one is CaseResult => 'verdict' in one;

export function standingOf(one: CaseSummary): Standing {
  if (!isResult(one)) return 'not selected';
  if (one.verdict === 'FAIL') return 'failed';
  if (isUnstable(one)) return 'unstable';
  if (one.pending) return 'pending';
  if (isProvisional(one)) return 'provisional';
  return BY_VERDICT[one.verdict];
}

/** A monitor's breach counts against its own requirement and statement, and leaves the case's own verdict to the rest. */
export function asCounted(one: CaseSummary, breached: boolean): CaseSummary {
  if (breached || !isResult(one) || !one.ownVerdict) return one;
  const own: CaseResult = { ...one, verdict: one.ownVerdict };
  return own;
}

export const breachesOf = (one: CaseSummary): BreachRecord[] => (isResult(one) && one.breaches) || [];

export const showsCarriage = (one: CaseSummary, benches: readonly BenchRecord[]): boolean =>
  isResult(one) && one.verdict === 'PASS' && restsOnDriver(one, benches);

/** A warning of a broken "should" cites its requirements as a FAIL would: "392-9 clause 8.2 (GEN-8.2-8): ...". */
export function unmetShoulds(one: CaseSummary): string[] {
  const warnings = isResult(one) ? one.warnings : [];
  return warnings.flatMap((warning) => /^[^:]* clause [^:]*\(([^()]+)\): /.exec(warning)?.[1]?.split(', ') ?? []);
}

const isRefusal = (step: string): boolean => /NOT SUPPORTED|ReturnError/.test(step) && !/ (may|no) /.test(step);

/** A negative case shows that the IUT does without an option, or refuses what it does not know. */
export function isNegative(one: CaseSummary): boolean {
  const steps = (isResult(one) && one.steps) || [];
  return one.tags.some((tag) => tag.startsWith('@pics:!')) || steps.some(({ text }) => isRefusal(text));
}

export function findingOf(
  cases: readonly CaseSummary[],
  benches: readonly BenchRecord[],
): Exclude<StatementWords, 'not claimed'> {
  const standings = cases.map(standingOf).filter((standing) => standing !== 'not applicable');
  if (standings.includes('failed')) return 'does not conform';
  const allPassed = standings.length > 0 && standings.every((one) => one === 'passed' || one === 'provisional');
  if (!allPassed) return 'incomplete';
  if (cases.some((one) => showsCarriage(one, benches))) return 'carriage only';
  return standings.includes('provisional') ? 'conforms provisionally' : 'conforms';
}
