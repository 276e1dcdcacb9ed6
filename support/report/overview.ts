import { type Role, ROLES } from '../bench/bench';
import type { BenchRecord } from '../judge/results';
import { hasRun, ROLE_NAMES, type RunRecord, simulationNotice } from './record';
import { replacedFails, retestInWords } from './retests';
import { type Statement, statements } from './statement';
import { counted, distinct, groupBy, someOf } from './text';

/** What every output says of a run as a whole, in plain text: the IUT, what ran, and the statements. */

export const rolesOf = ({ benches }: RunRecord): Role[] =>
  ROLES.filter((role) => benches.some((bench) => bench.role === role));

/** A run against the reference has a bench for each role, also where no case of that role was selected. */
export function testedRoles(results: RunRecord): Role[] {
  const tested = rolesOf(results).filter((role) => results.testCases.some((one) => one.role === role));
  return tested.length > 0 ? tested : rolesOf(results);
}

export const iutName = ({ iut }: BenchRecord): string =>
  [iut.name, iut.manufacturer, iut.version].filter(Boolean).join(', ');

export function iutInWords(results: RunRecord, roles: readonly Role[] = testedRoles(results)): string {
  const benches = results.benches.filter(({ role }) => roles.includes(role));
  const names = distinct(benches.map(iutName)).join('; ');
  if (!benches.some(({ iut }) => iut.reference)) return names;
  const fault = results.fault === undefined ? '' : ` with the fault "${results.fault}"`;
  return `${names} (the harness's own reference${fault}, not real equipment)`;
}

/** "5 of 258 applicable cases ran". */
export function whatRan(results: RunRecord): string {
  const { testCases, excluded, recorded } = results;
  const ran = testCases.filter(({ verdict }) => hasRun(verdict)).length;
  if (recorded) return `${ran} of ${counted(testCases.length, 'rule')} had a verdict`;
  const roles = testedRoles(results);
  const leftOut = excluded.filter(({ role }) => roles.includes(role));
  const applicable = testCases.filter(({ verdict }) => verdict !== 'NOT_APPLICABLE');
  return `${ran} of ${counted(applicable.length + leftOut.length, 'applicable case')} ran`;
}

/** Each statement that is made, with the services that it is made of. */
function statementPairs(all: readonly Statement[]): [services: string, statement: string][] {
  const inWords = ({ finding, codings = [] }: Statement): string =>
    codings.length > 0 ? `${finding} (unconfirmed codings: ${codings.join(', ')})` : finding;
  return [...groupBy(all, inWords)].map(([words, alike]) => [alike.map(({ name }) => name).join(', '), words]);
}

/** "CLIP, CLIR: conforms". */
export const statementLines = (all: readonly Statement[]): string[] =>
  statementPairs(all).map((pair) => pair.join(': '));

/** What a reader must know of the PICS before trusting the statements. */
export function picsWarnings(results: RunRecord): string[] {
  const roles = testedRoles(results);
  const assumed = distinct(results.benches.flatMap((bench) => bench.assumed ?? []));
  const warnings = roles.flatMap((role) => statements(results, role).map(({ warning }) => warning));
  if (assumed.length > 0)
    warnings.push(
      `The PICS has ${counted(assumed.length, 'answer')} that "tnss init" assumed and nobody has confirmed: ${someOf(assumed, 5)}.`,
    );
  return distinct(warnings);
}

/** Names and values, for the outputs that have a place for such pairs. */
export function overview(results: RunRecord): [name: string, value: string][] {
  const replaced = results.testCases.filter((one) => replacedFails(one).length > 0);
  const pairs: [string, string | undefined][] = [
    ['IUT', iutInWords(results)],
    ['Cases', whatRan(results)],
    ...testedRoles(results).flatMap((role) =>
      statementPairs(statements(results, role)).map(([services, words]): [string, string] => [
        `${ROLE_NAMES[role]} statement on ${services}`,
        words,
      ]),
    ),
    ['Note', simulationNotice(results)],
    ['Warning', picsWarnings(results).join(' ')],
    ['Replaced FAILs', replaced.map((one) => `${one.id}: ${retestInWords(one)}`).join('; ')],
  ];
  return pairs.filter((pair): pair is [string, string] => Boolean(pair[1]));
}

const WORST_FIRST = ['does not conform', 'incomplete', 'carriage only', 'conforms provisionally', 'conforms'] as const;

/** One line that is true of the run, to stand above a pass rate. */
export function headline(results: RunRecord): string {
  const findings = testedRoles(results).flatMap((role) => statements(results, role).map(({ finding }) => finding));
  const worst = WORST_FIRST.find((finding) => findings.includes(finding)) ?? 'incomplete';
  const isReference = results.benches.some(({ iut }) => iut.reference);
  const iut = isReference ? "The harness's reference" : distinct(results.benches.map((one) => one.iut.name)).join('; ');
  return `${iut}: ${worst}; ${whatRan(results)}`;
}
