import type { Requirement } from '../suite/catalogue';
import type { CaseResult, CaseSummary } from '../judge/results';
import { iutInWords, whatRan } from './overview';
import { knownFailures, marksOf, type RunRecord } from './record';
import { asCounted, breachesOf, findingOf, isResult, standingOf, unmetShoulds } from './standing';
import { statementsByCase } from './statement';
import { uncheckedInWords } from './testimony';
import { groupBy, printable, sortKey } from './text';
import { evidenceBy } from './witness';

export interface MatrixRow {
  requirement: Requirement;
  /** Its results, then its applicable cases that the selection left out. */
  cases: CaseSummary[];
  outcome:
    | 'met'
    | 'met provisionally'
    | 'carriage only'
    | 'not met'
    | 'incomplete'
    | 'not selected'
    | 'not applicable'
    | 'no case';
}

const OUTCOMES = {
  conforms: 'met',
  'conforms provisionally': 'met provisionally',
  'carriage only': 'carriage only',
  'does not conform': 'not met',
  incomplete: 'incomplete',
} as const;

function outcomeOf(
  requirement: Requirement,
  cases: readonly CaseSummary[],
  benches: RunRecord['benches'],
): MatrixRow['outcome'] {
  if (cases.length === 0) return 'no case';
  if (!cases.some(isResult)) return 'not selected';
  const isWarnedOf = cases.some((one) => unmetShoulds(one).includes(requirement.id));
  if (requirement.level === 'should' && isWarnedOf) return 'not met';
  return cases.every((one) => standingOf(one) === 'not applicable')
    ? 'not applicable'
    : OUTCOMES[findingOf(cases, benches)];
}

/** Each requirement with its cases, standard by standard and clause by clause. */
export function matrix({ requirements, testCases, excluded, recorded, benches }: RunRecord): MatrixRow[] {
  const byRequirement = groupBy<CaseSummary>([...testCases, ...excluded], (one) => [
    ...new Set([...one.requirements, ...breachesOf(one).map(({ requirement }) => requirement), ...unmetShoulds(one)]),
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
      const outcome = outcomeOf(requirement, counted, benches);
      // That a rule held in what was recorded does not show that its requirement is met.
      return { requirement, cases, outcome: recorded && outcome.startsWith('met') ? 'incomplete' : outcome };
    });
}

/** An apostrophe keeps a spreadsheet from taking the text for a formula. */
export function csvCell(text: string): string {
  if (/^\w[\w .:-]*$/.test(text)) return text;
  const safe = printable(text).replace(/^(?=\s*[=+\-@])/, "'");
  return /[",;]/.test(safe) ? `"${safe.replaceAll('"', '""').replace(/;(?=\s*[=+\-@])/g, ";'")}"` : safe;
}

const reasonOf = (result: CaseResult): string => [result.reason, uncheckedInWords([result])].filter(Boolean).join('. ');

const REQUIREMENT_HEADINGS = ['standard', 'clause', 'requirement', 'level', 'summary', 'outcome'];
const CASE_HEADINGS = [
  'case',
  'role',
  'title',
  'verdict',
  'marks',
  'reason',
  'evidence',
  'service',
  'statement',
  'iut',
];

/**
 * A row for each requirement and case. Each names the IUT and what ran, so that it stays true when it is filtered or
 * pasted elsewhere. The byte order mark tells a spreadsheet that it is UTF-8.
 */
export function matrixCsv(results: RunRecord): string {
  const known = knownFailures(results);
  const statements = statementsByCase(results);
  const [iut, ran] = [iutInWords(results), whatRan(results)];
  const ofCase = (one: CaseSummary): string[] => {
    const own = statements.get(one.id) ?? [];
    return [
      one.id,
      one.role,
      one.title,
      ...(isResult(one)
        ? [one.verdict, marksOf(one, known).join(', '), reasonOf(one), evidenceBy(one, results.benches)]
        : ['', '', 'not selected', '']),
      own.map(({ name }) => name).join(', '),
      own.map(({ finding }) => finding).join(', '),
      iutInWords(results, [one.role]) || iut,
    ];
  };
  const ofNoCase = (why: string): string[] => CASE_HEADINGS.map((heading) => ({ reason: why, iut })[heading] ?? '');
  const traced = matrix(results).flatMap(({ requirement, cases, outcome }) => {
    const { standard, clause, id, level, summary, untested = '' } = requirement;
    const tails = cases.length > 0 ? cases.map(ofCase) : [ofNoCase(untested)];
    return tails.map((tail) => [standard, clause, id, level, summary, outcome, ...tail]);
  });
  const untraced = results.testCases
    .filter(({ requirements }) => requirements.length === 0)
    .map((one) => [...REQUIREMENT_HEADINGS.map(() => ''), ...ofCase(one)]);
  const rows = [...traced, ...untraced].map((row) => [...row, ran]);
  const lines = [[...REQUIREMENT_HEADINGS, ...CASE_HEADINGS, 'run'], ...rows].map((row) => row.map(csvCell).join(','));
  return `\ufeff${lines.join('\r\n')}\r\n`;
}
