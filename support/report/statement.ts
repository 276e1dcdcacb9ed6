import type { Role } from '../bench/bench';
import type { BenchRecord, BreachRecord, CaseResult, CaseSummary } from '../judge/results';
import { BUILT_IN_SERVICES, type ServiceRecord, type StatementRow } from '../services';
import { isProvisional, isUnstable, type RunRecord } from './record';

const GENERAL: StatementRow = { tag: 'general', name: 'General', title: 'General requirements', standard: '392-9' };
const OTHER: StatementRow = { tag: 'other', name: 'Other', title: 'Cases that name no service', standard: '' };

export const NO_CASE = 'no case applies to this IUT and bench';

export type Finding = 'conforms' | 'does not conform' | 'incomplete' | 'not claimed';

export interface Statement {
  name: string;
  title: string;
  finding: Finding;
  /** The cases that count, such as "41 passed" and "2 not run". */
  basis: string[];
}

/** What each case adds to a statement or to a row of the matrix. Only "passed" counts toward conformance. */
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

export const isResult = (one: CaseSummary): one is CaseResult => 'verdict' in one;

export function standingOf(one: CaseSummary): Standing {
  if (!isResult(one)) return 'not selected';
  if (one.verdict === 'FAIL') return 'failed';
  if (isUnstable(one)) return 'unstable';
  if (one.pending) return 'pending';
  if (isProvisional(one)) return 'provisional';
  return (
    {
      PASS: 'passed',
      INCONC: 'inconclusive',
      ERROR: 'with a bench error',
      NOT_RUN: 'not run',
      NOT_APPLICABLE: 'not applicable',
    } as const
  )[one.verdict];
}

/** A monitor's breach counts against its own requirement and statement, and leaves the case's own verdict to the rest. */
export function asCounted(one: CaseSummary, breached: boolean): CaseSummary {
  if (breached || !isResult(one) || !one.ownVerdict) return one;
  const own: CaseResult = { ...one, verdict: one.ownVerdict };
  return own;
}

export const breachesOf = (one: CaseSummary): BreachRecord[] => (isResult(one) && one.breaches) || [];

export function findingOf(cases: readonly CaseSummary[]): Exclude<Finding, 'not claimed'> {
  const standings = cases.map(standingOf).filter((standing) => standing !== 'not applicable');
  if (standings.includes('failed')) return 'does not conform';
  return standings.length > 0 && standings.every((standing) => standing === 'passed') ? 'conforms' : 'incomplete';
}

function basisOf(cases: readonly CaseSummary[]): string[] {
  const standings = cases.map(standingOf);
  const passes = cases.filter(isResult).filter((one) => standingOf(one) === 'passed');
  const counts = [
    ...STANDINGS.map((standing) => [standings.filter((one) => one === standing).length, standing] as const),
    [passes.filter(({ warnings }) => warnings.length > 0).length, 'of the passes with a warning'] as const,
    [passes.filter(({ operator }) => operator).length, "of the passes on an operator's evidence"] as const,
  ];
  return counts.filter(([count]) => count > 0).map((pair) => pair.join(' '));
}

/** A statement's row, and the tag that the rows of one service share. */
type Row = StatementRow & { serviceTag?: string };

/** The outside services come from the results, and a row of theirs stands only where the PICS was asked about it. */
function rowsOf(benches: readonly BenchRecord[], role: Role): Row[] {
  const own = benches.filter((bench) => bench.role === role);
  const recorded = new Map(own.flatMap(({ services = [] }) => services).map((service) => [service.name, service]));
  const rows = ({ name, statements: all }: ServiceRecord): Row[] =>
    all.map((row) => ({ ...row, serviceTag: name.toLowerCase() }));
  const outside = [...recorded.values()].flatMap(rows).filter(({ tag }) => own.some(({ pics }) => tag in pics));
  return [GENERAL, ...BUILT_IN_SERVICES.flatMap(rows), ...outside];
}

/** A case with no row's tag counts toward each claimed row of the service that it is tagged with, or of its standard. */
function servicesOf(
  { tags, standard }: CaseSummary,
  rows: readonly Row[],
  claimed: (tag: string) => boolean,
): string[] {
  const tagged = rows.filter(({ tag }) => tags.includes(`@${tag}`));
  const ofService = rows.filter(({ serviceTag }) => tags.includes(`@${serviceTag}`));
  const ofStandard = ofService.length > 0 ? ofService : rows.filter((one) => one.standard === standard);
  const found = [tagged, ofStandard.filter(({ tag }) => claimed(tag)), ofStandard].find(({ length }) => length > 0);
  return (found ?? [OTHER]).map(({ tag }) => tag);
}

/** The statement for each service of the IUT in this role. A known failure counts like any other. */
export function statements({ benches, testCases, excluded }: RunRecord, role: Role): Statement[] {
  const claimed = (tag: string): boolean => benches.some((bench) => bench.role === role && bench.pics[tag] !== false);
  const rows = rowsOf(benches, role);
  const cases = [...testCases, ...excluded]
    .filter((one) => one.role === role)
    .map((one) => ({ one, services: servicesOf(one, rows, claimed) }));
  return [...rows, OTHER].flatMap(({ tag, name, title }): Statement[] => {
    const own = cases.flatMap(({ one, services }) => {
      const breached = breachesOf(one).some(({ statement }) => statement === tag);
      return breached || services.includes(tag) ? [asCounted(one, breached)] : [];
    });
    if (tag === OTHER.tag && own.length === 0) return [];
    const found = findingOf(own);
    // An IUT can also fail at not supporting a service.
    const finding = claimed(tag) || found === 'does not conform' ? found : 'not claimed';
    const basis = own.length > 0 ? basisOf(own) : [NO_CASE];
    return [{ name, title, finding, basis: claimed(tag) ? basis : ['the PICS excludes it', ...basisOf(own)] }];
  });
}
