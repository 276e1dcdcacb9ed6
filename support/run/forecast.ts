import type { BenchRecord, CaseResult } from '../judge/results';
import { codingRegistry } from '../pdus';
import { picsWarnings, statementLines, testedRoles } from '../report/overview';
import { ROLE_NAMES, type RunRecord } from '../report/record';
import { isNegative } from '../report/standing';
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

const isValue = (id: string): boolean => codingRegistry.get(id)?.kind === 'value';

/** The steps that must happen, with their tables, as one text. */
function bindingSteps({ steps }: CaseResult): string {
  const binding = steps.filter(({ text }) => !/ (may|no) /.test(text));
  return binding.flatMap(({ text, table = [] }) => [text, ...table.flat()]).join('\n');
}

/** The codings among `unconfirmed` that a case is likely to use. Their ids start with the link or service that has them. */
function likelyCodings(result: CaseResult, unconfirmed: readonly string[], benches: readonly BenchRecord[]): string[] {
  const steps = bindingSteps(result);
  const letters = steps.toLowerCase().replaceAll(' ', '');
  return unconfirmed.filter((id) => {
    const [owner = '', name = ''] = id.split('.');
    if (owner === 'isi') return ISI_SIGNS[id]?.test(steps) === true;
    if (owner === 'tnp1') return isValue(id) && restsOnDriver(result, benches);
    if (!result.tags.includes(`@${owner}`) || isNegative(result)) return false;
    // Where a service's values are open, all its PDUs are. A lone framing belongs to the PDU that it is named after.
    const hasOpenValues = unconfirmed.some((other) => other.startsWith(`${owner}.`) && isValue(other));
    return hasOpenValues || letters.includes(name.toLowerCase());
  });
}

function asPassed(result: CaseResult, benches: readonly BenchRecord[]): CaseResult {
  const { iut, codings } = benches[result.bench ?? 0] as BenchRecord;
  const unconfirmed = codings.filter(({ confirmed }) => !confirmed).map(({ id }) => id);
  const provisional = iut.reference ? [] : likelyCodings(result, unconfirmed, benches);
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
