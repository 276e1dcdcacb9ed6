import type { CaseResult } from '../judge/results';
import { hasRun, isProblem } from './record';
import { groupBy } from './text';

/** Cases that went wrong in the same way, and cases that were skipped for the same reason. */

export type Alike = [CaseResult, ...CaseResult[]];

/** Up to this many skipped cases are also listed one by one. */
export const FEW_SKIPPED = 10;

/** What differs from case to case of one defect: numbers, who plays a part, and the PDU that carries an SS PDU. */
const INCIDENTAL = /\b\d+\b|(?<=\b(user|users|group|radio|neighbour) )[A-Z]\d?\b| in [UD]-[A-Z]+( [A-Z]+)*/g;

function symptomOf({ failure, reason }: CaseResult): string {
  const { pdu, element } = failure?.difference ?? {};
  return element === undefined ? (failure?.message ?? reason).replace(INCIDENTAL, '') : `${pdu}: ${element}`;
}

/** The rule that the message at fault breaks. A breach elsewhere in the case may be another defect's. */
function ruleOf({ breaches = [], failure, ownVerdict }: CaseResult): string | undefined {
  return breaches.find(({ entry }) => ownVerdict !== undefined || entry === failure?.entry)?.monitor;
}

const largestFirst = (groups: Map<string, CaseResult[]>): Alike[] =>
  ([...groups.values()] as Alike[]).sort((a, b) => b.length - a.length);

/** Cases share a cause if they break one rule, or show one symptom. */
function sharingCauses(cases: readonly CaseResult[]): Alike[] {
  const ruleBehind = new Map(cases.filter(ruleOf).map((one) => [symptomOf(one), ruleOf(one)]));
  const causeOf = (one: CaseResult): string => ruleOf(one) ?? ruleBehind.get(symptomOf(one)) ?? symptomOf(one);
  return largestFirst(groupBy(cases, (one) => `${one.verdict} ${one.role} ${causeOf(one)}`));
}

/** The FAILs, then the INCONCs and ERRORs. */
export function byCause(cases: readonly CaseResult[]): Alike[] {
  const groups = sharingCauses(cases.filter(({ verdict }) => isProblem(verdict)));
  return groups.sort(([a], [b]) => Number(b.verdict === 'FAIL') - Number(a.verdict === 'FAIL'));
}

/** The passes whose steps met with a broken "should". */
export const warningsByCause = (cases: readonly CaseResult[]): Alike[] =>
  sharingCauses(cases.filter(({ verdict, failure }) => verdict === 'PASS' && failure));

/** A cause is told by its first case. */
export const causeInWords = ([{ verdict, failure, reason }]: Alike): string =>
  (verdict === 'FAIL' || verdict === 'PASS') && failure ? failure.message : reason;

export const isSkipped = ({ verdict }: CaseResult): boolean => !hasRun(verdict);

/** Those that could have run come first, since they keep a statement incomplete. */
export function skippedByReason(cases: readonly CaseResult[]): Alike[] {
  const groups = largestFirst(groupBy(cases.filter(isSkipped), ({ verdict, reason }) => `${verdict} ${reason}`));
  return groups.sort(([a], [b]) => Number(b.verdict === 'NOT_RUN') - Number(a.verdict === 'NOT_RUN'));
}
