import type { Role } from '../bench/bench';
import type { BenchRecord, BreachRecord, CaseResult, CaseSummary } from '../judge/results';
import { BUILT_IN_SERVICES, type ServiceRecord, type StatementRow } from '../services';
import {
  isProvisional,
  isUnstable,
  type MonitorSummary,
  type RunRecord,
  type StatementWords,
  usesDriver,
} from './record';
import { groupBy } from './text';

const GENERAL: StatementRow = { tag: 'general', name: 'General', title: 'General requirements', standard: '392-9' };
const OTHER: StatementRow = { tag: 'other', name: 'Other', title: 'Cases that name no service', standard: '' };

export const NO_CASE = 'no case applies to this IUT and bench';
export const NO_RULE = 'no rule judges it in a recording';

export interface Statement {
  name: string;
  title: string;
  finding: StatementWords;
  /** The cases that count, such as "41 passed" and "2 not run". */
  basis: string[];
}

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

/** Over TNP1 the harness's driver makes and takes the TNSS primitives, and the terminal only carries their PDUs. */
function showsCarriage(one: CaseSummary, benches: readonly BenchRecord[]): boolean {
  if (!isResult(one) || one.verdict !== 'PASS' || one.operator) return false;
  const bench = benches[one.bench ?? 0];
  return (
    bench?.role === 'terminal' && usesDriver(bench, 'tnp1') && one.steps.some(({ text }) => text.includes('TNSS-'))
  );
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

function basisOf(cases: readonly CaseSummary[], benches: readonly BenchRecord[]): string[] {
  const standings = cases.map(standingOf);
  const passes = cases.filter(isResult).filter((one) => standingOf(one) === 'passed');
  const counts = [
    ...STANDINGS.map((standing) => [standings.filter((one) => one === standing).length, standing] as const),
    [passes.filter(({ warnings }) => warnings.length > 0).length, 'of the passes with a warning'] as const,
    [passes.filter(({ operator }) => operator).length, "of the passes on an operator's evidence"] as const,
    [
      cases.filter((one) => showsCarriage(one, benches)).length,
      "with the primitives made by the harness's driver",
    ] as const,
  ];
  const codings = new Set(
    cases
      .filter(isResult)
      .filter(isProvisional)
      .flatMap(({ provisional }) => provisional),
  );
  const resting = codings.size > 0 ? [`resting on the unconfirmed coding of ${[...codings].sort().join(', ')}`] : [];
  return [...counts.filter(([count]) => count > 0).map((pair) => pair.join(' ')), ...resting];
}

/** A statement's row, and the tag that the rows of one service share. */
type Row = StatementRow & { serviceTag?: string };

/** The outside services come from the results, and a row of theirs stands only where the PICS was asked about it. */
function rowsOf(benches: readonly BenchRecord[], role: Role, withUnasked = false): Row[] {
  const own = benches.filter((bench) => bench.role === role);
  const recorded = new Map(own.flatMap(({ services = [] }) => services).map((service) => [service.name, service]));
  const rows = ({ name, statements: all }: ServiceRecord): Row[] =>
    all.map((row) => ({ ...row, serviceTag: name.toLowerCase() }));
  const outside = [...recorded.values()]
    .flatMap(rows)
    .filter(({ tag }) => withUnasked || own.some(({ pics }) => tag in pics));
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

/** A recording can show a fault, but never that there is none. */
function recordedStatement(
  { name, title }: Row,
  rules: readonly MonitorSummary[],
  role: Role,
  claimed: boolean,
): Statement {
  const standings = rules.map(({ faults, held, warnings }) => {
    const side = role === 'terminal' ? role : 'swmi';
    if (faults[side] > 0) return 'broken';
    return warnings > 0 ? 'with a warning' : held[side] > 0 ? 'held' : 'never exercised';
  });
  const basis = [...groupBy(standings, (standing) => standing)].map(
    ([standing, { length }]) => `${length} ${standing}`,
  );
  if (standings.includes('broken')) return { name, title, finding: 'does not conform', basis };
  if (!claimed) return { name, title, finding: 'not claimed', basis: ['the PICS excludes it'] };
  return { name, title, finding: 'incomplete', basis: basis.length > 0 ? basis : [NO_RULE] };
}

/** The statement for each service of the IUT in this role. A known failure counts like any other. */
export function statements({ benches, testCases, excluded, recorded }: RunRecord, role: Role): Statement[] {
  const claimed = (tag: string): boolean => benches.some((bench) => bench.role === role && bench.pics[tag] !== false);
  if (recorded) {
    const rulesOf = (tag: string): MonitorSummary[] =>
      recorded.monitors.filter((one) => one.statement === tag && (one.role ?? role) === role);
    return rowsOf(benches, role, true).map((row) => recordedStatement(row, rulesOf(row.tag), role, claimed(row.tag)));
  }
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
    const found = findingOf(own, benches);
    // An IUT can also fail at not supporting a service.
    const finding = claimed(tag) || found === 'does not conform' ? found : 'not claimed';
    const basis = own.length > 0 ? basisOf(own, benches) : [NO_CASE];
    return [{ name, title, finding, basis: claimed(tag) ? basis : ['the PICS excludes it', ...basisOf(own, benches)] }];
  });
}

/** The results with their statements brought up to date. */
export function withStatements(results: RunRecord): RunRecord {
  const roles = [...new Set(results.benches.map(({ role }) => role))];
  const all = roles.flatMap((role) =>
    statements(results, role).map(({ name, finding }) => ({ role, service: name, statement: finding })),
  );
  return { ...results, statements: all };
}
