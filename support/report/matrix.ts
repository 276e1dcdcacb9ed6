import type { Requirement } from '../suite/catalogue';
import type { CaseSummary } from '../judge/results';
import { knownFailures, marksOf, type RunRecord } from './record';
import { asCounted, breachesOf, findingOf, isResult, standingOf } from './statement';
import { groupBy, printable, sortKey } from './text';

export interface MatrixRow {
  requirement: Requirement;
  /** Its results, then its applicable cases that the selection left out. */
  cases: CaseSummary[];
  outcome: 'met' | 'carriage only' | 'not met' | 'incomplete' | 'not selected' | 'not applicable' | 'no case';
}

const OUTCOMES = {
  conforms: 'met',
  'conforms provisionally': 'incomplete',
  'carriage only': 'carriage only',
  'does not conform': 'not met',
  incomplete: 'incomplete',
} as const;

function outcomeOf(cases: readonly CaseSummary[], benches: RunRecord['benches']): MatrixRow['outcome'] {
  if (cases.length === 0) return 'no case';
  if (!cases.some(isResult)) return 'not selected';
  return cases.every((one) => standingOf(one) === 'not applicable')
    ? 'not applicable'
    : OUTCOMES[findingOf(cases, benches)];
}

/** Each requirement with its cases, standard by standard and clause by clause. */
export function matrix({ requirements, testCases, excluded, recorded, benches }: RunRecord): MatrixRow[] {
  const byRequirement = groupBy<CaseSummary>([...testCases, ...excluded], (one) => [
    ...new Set([...one.requirements, ...breachesOf(one).map(({ requirement }) => requirement)]),
  ]);
  const place = ({ standard, clause }: Requirement): string => `${standard} ${clause}`;
  return requirements
    .map((requirement) => ({ requirement, key: sortKey(place(requirement)) }))
    .sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)))
    .map(({ requirement }) => {
      const cases = byRequirement.get(requirement.id) ?? [];
      const counted = cases.map((one) =>
        asCounted(
          one,
          breachesOf(one).some((breach) => breach.requirement === requirement.id),
        ),
      );
      const outcome = outcomeOf(counted, benches);
      // That a rule held in what was recorded does not show that its requirement is met.
      return { requirement, cases, outcome: recorded && outcome === 'met' ? 'incomplete' : outcome };
    });
}

/** An apostrophe keeps a spreadsheet from taking the text for a formula. */
export function csvCell(text: string): string {
  const safe = printable(text).replace(/^(?=\s*[=+\-@])/, "'");
  return /[",;]/.test(safe) ? `"${safe.replaceAll('"', '""').replace(/;(?=\s*[=+\-@])/g, ";'")}"` : safe;
}

const HEADINGS = 'standard,clause,requirement,level,summary,outcome,case,role,title,verdict,marks,reason'.split(',');

/** A row for each requirement and case. The byte order mark tells a spreadsheet that it is UTF-8. */
export function matrixCsv(results: RunRecord): string {
  const known = knownFailures(results);
  const ofCase = (one: CaseSummary): string[] => [
    one.id,
    one.role,
    one.title,
    ...(isResult(one) ? [one.verdict, marksOf(one, known).join(', '), one.reason] : ['', '', 'not selected']),
  ];
  const rows = matrix(results).flatMap(({ requirement, cases, outcome }) => {
    const { standard, clause, id, level, summary, untested = '' } = requirement;
    const tails = cases.length > 0 ? cases.map(ofCase) : [['', '', '', '', '', untested]];
    return tails.map((tail) => [standard, clause, id, level, summary, outcome, ...tail]);
  });
  const untraced = results.testCases
    .filter(({ requirements }) => requirements.length === 0)
    .map((one) => ['', '', '', '', '', '', ...ofCase(one)]);
  return `\ufeff${[HEADINGS, ...rows, ...untraced].map((row) => `${row.map(csvCell).join(',')}\r\n`).join('')}`;
}
