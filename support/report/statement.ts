import type { Role } from '../bench/bench';
import type { BenchRecord, CaseSummary } from '../judge/results';
import { BUILT_IN_SERVICES, type ServiceRecord, type StatementRow } from '../services';
import { isProvisional, type MonitorSummary, type RunRecord, type StatementWords } from './record';
import { wasRetested } from './retests';
import {
  asCounted,
  breachesOf,
  findingOf,
  isNegative,
  isResult,
  showsCarriage,
  standingOf,
  STANDINGS,
  unmetShoulds,
} from './standing';
import { distinct, groupBy, someOf } from './text';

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
  /** The unconfirmed codings that a favourable finding rests on. */
  codings?: string[];
  /** Why the PICS lets no run show the service. */
  warning?: string;
}

function unconfirmedCodings(cases: readonly CaseSummary[]): string[] {
  const passes = cases.filter(isResult).filter(isProvisional);
  return distinct(passes.flatMap(({ provisional }) => provisional)).sort();
}

function basisOf(cases: readonly CaseSummary[], benches: readonly BenchRecord[]): string[] {
  const standings = cases.map(standingOf);
  const passes = cases.filter(isResult).filter(({ verdict }) => verdict === 'PASS');
  const counts = [
    ...STANDINGS.map((standing) => [standings.filter((one) => one === standing).length, standing] as const),
    [passes.filter(({ warnings }) => warnings.length > 0).length, 'of the passes with a warning'] as const,
    [passes.filter(({ operator }) => operator).length, "of the passes on an operator's evidence"] as const,
    [passes.filter(({ unchecked }) => unchecked).length, 'of the passes with a parameter unchecked'] as const,
    [passes.filter(wasRetested).length, 'of the passes after a retest'] as const,
    [
      cases.filter((one) => showsCarriage(one, benches)).length,
      "with the primitives made by the harness's driver",
    ] as const,
  ];
  const codings = unconfirmedCodings(cases);
  const resting = codings.length > 0 ? [`resting on the unconfirmed coding of ${codings.join(', ')}`] : [];
  return [...counts.filter(([count]) => count > 0).map((pair) => pair.join(' ')), ...resting];
}

/** A statement's row, and the tag that the rows of one service share. */
type Row = StatementRow & { serviceTag?: string };

/** The outside services come from the results, and a row of theirs stands only where the PICS was asked about it. */
function rowsOf(benches: readonly BenchRecord[], role: Role, withUnasked = false): Row[] {
  const own = benches.filter((bench) => bench.role === role);
  const recorded = new Map(own.flatMap(({ services = [] }) => services).map((service) => [service.name, service]));
  const rows = ({ name, statements: all }: ServiceRecord): Row[] =>
    all.map((row) => ({ serviceTag: name.toLowerCase(), ...row }));
  const outside = [...recorded.values()]
    .flatMap(rows)
    .filter(({ tag }) => withUnasked || own.some(({ pics }) => tag in pics));
  return [GENERAL, ...BUILT_IN_SERVICES.flatMap(rows), ...outside];
}

const claimsOf =
  (benches: readonly BenchRecord[], role: Role) =>
  (tag: string): boolean =>
    benches.some((bench) => bench.role === role && bench.pics[tag] !== false);

/** A case with no row's tag counts toward each claimed row of the service that it is tagged with, or of its standard. */
function servicesOf(
  { tags, standard }: CaseSummary,
  rows: readonly Row[],
  claimed: (tag: string) => boolean,
): string[] {
  const names: (string | undefined)[] = tags.map((tag) => tag.slice(1));
  const tagged = rows.filter(({ tag }) => names.includes(tag));
  if (tagged.length > 0) return tagged.map(({ tag }) => tag);
  const ofService = rows.filter(({ serviceTag }) => names.includes(serviceTag));
  const ofStandard = ofService.length > 0 ? ofService : rows.filter((one) => one.standard === standard);
  const found = [ofStandard.filter(({ tag }) => claimed(tag)), ofStandard].find(({ length }) => length > 0);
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

/** Refusals show no service at work, and neither does a case that passed though its "should" was not met. */
const showsService = (one: CaseSummary): boolean =>
  isResult(one) && one.verdict === 'PASS' && !isNegative(one) && unmetShoulds(one).length === 0;

/** A warning where the PICS claims a service, and excludes every case that would show it. */
function emptyClaim(name: string, cases: readonly CaseSummary[]): string | undefined {
  if (cases.length === 0 || cases.some((one) => standingOf(one) !== 'not applicable' && !isNegative(one)))
    return undefined;
  const positive = cases.filter((one) => !isNegative(one));
  const refused = positive.filter(isResult).flatMap(({ reason }) => /answers no to (\S+)/.exec(reason)?.[1] ?? []);
  const commonest = [...groupBy(refused, (option) => option)].sort((a, b) => b[1].length - a[1].length);
  const options = someOf(commonest.map(([option]) => option));
  const advice = options ? `: it answers no to ${options}. Check those answers, and what "default" gives` : '';
  return `The PICS claims ${name}, but no case that shows ${name} at work applies${advice}.`;
}

function statementOf(
  row: Row,
  cases: readonly CaseSummary[],
  benches: readonly BenchRecord[],
  isClaimed: boolean,
): Statement {
  const { name, title } = row;
  const finding = findingOf(cases, benches);
  const basis = basisOf(cases, benches);
  // An IUT can also fail at not supporting a service.
  if (!isClaimed)
    return {
      name,
      title,
      finding: finding === 'does not conform' ? finding : 'not claimed',
      basis: ['the PICS excludes it', ...basis],
    };
  if (cases.length === 0) return { name, title, finding, basis: [NO_CASE] };
  // Refusals are much of what part 9 asks for, and the cases of no service make no claim.
  const isService = row !== GENERAL && row !== OTHER;
  const warning = isService ? emptyClaim(name, cases) : undefined;
  if (finding === 'does not conform' || finding === 'incomplete') return { name, title, finding, basis, warning };
  if (isService && !cases.some(showsService))
    return { name, title, finding: 'incomplete', basis: [...basis, 'but no pass shows the service at work'], warning };
  return { name, title, finding, basis, codings: unconfirmedCodings(cases) };
}

function workOutStatements({ benches, testCases, excluded, recorded }: RunRecord, role: Role): Statement[] {
  const claimed = claimsOf(benches, role);
  if (recorded) {
    const rulesOf = (tag: string): MonitorSummary[] =>
      recorded.monitors.filter((one) => one.statement === tag && (one.role ?? role) === role);
    return rowsOf(benches, role, true).map((row) => recordedStatement(row, rulesOf(row.tag), role, claimed(row.tag)));
  }
  const rows = rowsOf(benches, role);
  const cases = [...testCases, ...excluded]
    .filter((one) => one.role === role)
    .map((one) => ({
      one,
      services: servicesOf(one, rows, claimed),
      breached: breachesOf(one).map(({ statement }) => statement),
    }));
  return [...rows, OTHER].flatMap((row): Statement[] => {
    const { tag } = row;
    const own = cases
      .filter(({ services, breached }) => breached.includes(tag) || services.includes(tag))
      .map(({ one, breached }) => asCounted(one, breached.includes(tag)));
    return row === OTHER && own.length === 0 ? [] : [statementOf(row, own, benches, claimed(tag))];
  });
}

/** Every report asks for them, some more than once. Results that change must be a new object. */
const workedOut = new WeakMap<RunRecord, Partial<Record<Role, Statement[]>>>();

/** The statement for each service of the IUT in this role. A known failure counts like any other. */
export function statements(results: RunRecord, role: Role): Statement[] {
  const byRole = workedOut.get(results) ?? {};
  workedOut.set(results, byRole);
  return (byRole[role] ??= workOutStatements(results, role));
}

/** The statements that each case counts toward, by its id. */
export function statementsByCase(results: RunRecord): Map<string, Statement[]> {
  const { benches, testCases, excluded } = results;
  const byCase = new Map<string, Statement[]>();
  for (const [role, cases] of groupBy<CaseSummary>([...testCases, ...excluded], (one) => one.role)) {
    const rows = rowsOf(benches, role as Role, results.recorded !== undefined);
    const all = statements(results, role as Role);
    for (const one of cases) {
      const tags = servicesOf(one, rows, claimsOf(benches, role as Role));
      const names = [...rows, OTHER].filter(({ tag }) => tags.includes(tag)).map(({ name }) => name);
      byCase.set(
        one.id,
        all.filter(({ name }) => names.includes(name)),
      );
    }
  }
  return byCase;
}

/** The results with their statements brought up to date. */
export function withStatements(results: RunRecord): RunRecord {
  const roles = [...new Set(results.benches.map(({ role }) => role))];
  const all = roles.flatMap((role) =>
    statements(results, role).map(({ name, finding }) => ({ role, service: name, statement: finding })),
  );
  return { ...results, statements: all };
}
