import type { BenchRecord, CaseResult } from '../judge/results';
import { codingRegistry } from '../pdus';
import { picsWarnings, statementLines, testedRoles } from '../report/overview';
import { ROLE_NAMES, type RunRecord } from '../report/record';
import { type Statement, statements } from '../report/statement';
import { printable } from '../report/text';
import { restsOnDriver } from '../report/witness';
import type { PlannedCase } from '../suite/plan';
import { initialResults } from './run-header';
import type { Setup } from './setup';
import { idOf } from './start';

/** The statements that a faultless IUT would get on a bench, worked out before any case has run. */
export interface Forecast {
  statements: { role: BenchRecord['role']; service: string; statement: Statement['finding']; codings: string[] }[];
  /** The same in words, a line for each statement that is made. */
  lines: string[];
  /** About the PICS. */
  warnings: string[];
}

/** How a case's steps betray that it uses a coding of the ISI. Its framings are confirmed before the first case. */
const ISI_SIGNS: Record<string, RegExp> = {
  'isi.errors': /ReturnError/,
  'isi.typeAlignment': /Unsupported (actions|services)/,
  'isi.individualCall': /ISIIC-/,
  'isi.numberParameters': /\bISI(IC)?-[^]*External subscriber number/,
};

function mayUse(id: string, steps: string, overTnp1: boolean): boolean {
  const [owner = '', name = ''] = id.split('.');
  const isValue = codingRegistry.get(id)?.kind === 'value';
  if (owner === 'isi') return ISI_SIGNS[id]?.test(steps) === true;
  if (owner === 'tnp1') return isValue && overTnp1;
  const namesService = new RegExp(`\\b${owner}\\b`, 'i').test(steps);
  const namesCoding = steps.toLowerCase().replaceAll(' ', '').includes(name.toLowerCase());
  return namesService && (isValue || namesCoding);
}

function asPassed(result: CaseResult, benches: readonly BenchRecord[]): CaseResult {
  const { iut, codings, pics } = benches[result.bench ?? 0] as BenchRecord;
  const steps = result.steps.map(({ text, table = [] }) => [text, ...table.flat()].join('\n')).join('\n');
  const overTnp1 = restsOnDriver(result, benches);
  const isClaimed = (id: string): boolean => /^(isi|tnp1)\./.test(id) || pics[id.split('.')[0] as string] !== false;
  const unconfirmed = iut.reference ? [] : codings.filter(({ confirmed }) => !confirmed).map(({ id }) => id);
  const provisional = unconfirmed.filter((id) => isClaimed(id) && mayUse(id, steps, overTnp1));
  return { ...result, verdict: 'PASS', pending: undefined, provisional };
}

/** `broken` are the cases that are planned, but whose steps cannot be carried out. */
export function forecast(setup: Setup, broken: ReadonlySet<PlannedCase> = new Set()): Forecast {
  const brokenIds = new Set([...broken].map(idOf));
  const planned = initialResults(setup, { strict: false, repeat: 1 });
  const testCases = planned.testCases.map((one) =>
    one.pending && !brokenIds.has(one.id) ? asPassed(one, planned.benches) : one,
  );
  const results: RunRecord = { ...planned, testCases };
  const roles = testedRoles(results).map((role) => ({ role, own: statements(results, role) }));
  return {
    statements: roles.flatMap(({ role, own }) =>
      own.map(({ name, finding, codings = [] }) => ({ role, service: name, statement: finding, codings })),
    ),
    lines: roles.flatMap(({ role, own }) =>
      statementLines(own).map((line) => (roles.length > 1 ? `${ROLE_NAMES[role]}: ${line}` : line)),
    ),
    warnings: picsWarnings(results),
  };
}

export function forecastText({ lines, warnings }: Forecast): string {
  const heading = 'On this bench a faultless IUT would get these statements:';
  const all = [heading, ...lines.map((line) => `  ${line}`), ...warnings.map((warning) => `Warning: ${warning}`)];
  return all.map(printable).join('\n');
}
