import { type CaseResult, countVerdicts, VERDICTS } from '../judge/results';
import { type Alike, byCause, causeInWords, skippedByReason } from '../report/causes';
import { comparisonText } from '../report/comparison';
import { iutInWords, picsWarnings, statementLines, testedRoles, whatRan } from '../report/overview';
import { isProvisional, isUnstable, type RunRecord } from '../report/record';
import { replacedFails } from '../report/retests';
import { statements } from '../report/statement';
import { counted, printable, someOf } from '../report/text';

/** What the terminal shows of a finished run. */

const REASONS_SHOWN = 8;
const CAUSES_SHOWN = 20;
const CHANGES_SHOWN = 20;

export function countsLine(cases: readonly CaseResult[]): string {
  const counts = countVerdicts(cases);
  return `${counted(cases.length, 'case')}: ${VERDICTS.map((verdict) => `${counts[verdict]} ${verdict}`).join(', ')}`;
}

function causeLines(cases: readonly CaseResult[]): string[] {
  const causes = byCause(cases);
  const lines = causes
    .slice(0, CAUSES_SHOWN)
    .flatMap((alike) => [
      `  ${alike.length} ${alike[0].verdict}: ${causeInWords(alike)}`,
      `      ${someOf(alike.map(({ id }) => id))}`,
    ]);
  if (causes.length > CAUSES_SHOWN) lines.push(`  and ${counted(causes.length - CAUSES_SHOWN, 'more cause')}`);
  return causes.length > 0 ? ['By cause:', ...lines, ''] : [];
}

function reasonLines(reasons: readonly Alike[], words: string): string[] {
  const lines = reasons.slice(0, REASONS_SHOWN).map((alike) => `${alike.length} ${words} because ${alike[0].reason}`);
  const rest = reasons.slice(REASONS_SHOWN);
  if (rest.length > 0) lines.push(`${rest.flat().length} ${words} for ${counted(rest.length, 'other reason')}`);
  return lines;
}

function countLines({ testCases, comparison }: RunRecord): string[] {
  const notes: [readonly unknown[], string][] = [
    [comparison?.knownFailures ?? [], 'known, which the exit code leaves out'],
    [testCases.filter((one) => replacedFails(one).length > 0), 'gave FAIL before a retest, as the report lists'],
    [testCases.filter(isUnstable), 'unstable: the verdict varied, and the worst stands'],
    [testCases.filter(isProvisional), 'of the passes rest on unconfirmed codings, and are provisional'],
    [
      testCases.filter(({ verdict, warnings }) => verdict === 'PASS' && warnings.length > 0),
      'of the passes have warnings',
    ],
    [testCases.filter(({ pending }) => pending), 'pending, for --resume to run'],
  ];
  const reasons = skippedByReason(testCases.filter(({ pending }) => !pending));
  const withVerdict = (wanted: string): Alike[] => reasons.filter(([{ verdict }]) => verdict === wanted);
  const lines = [
    ...notes.filter(([cases]) => cases.length > 0).map(([cases, text]) => `${cases.length} ${text}`),
    ...reasonLines(withVerdict('NOT_RUN'), 'not run'),
    ...reasonLines(withVerdict('NOT_APPLICABLE'), 'not applicable'),
  ];
  return [countsLine(testCases), ...lines.map((line) => `  ${line}`)];
}

export function statementSummary(results: RunRecord): string[] {
  const ofRoles = testedRoles(results).flatMap((role) => [
    `  ${iutInWords(results, [role])}`,
    ...statementLines(statements(results, role)).map((line) => `    ${line}`),
  ]);
  const warnings = picsWarnings(results).map((warning) => `Warning: ${warning}`);
  return [`Statements (${whatRan(results)}):`, ...ofRoles, ...warnings].map(printable);
}

/** The comparison with the baseline, the causes of failure, the statements, and the counts with what qualifies them. */
export function summary(results: RunRecord): string {
  const { testCases, baseline, comparison } = results;
  return [
    ...(baseline && comparison ? [comparisonText(baseline, comparison, CHANGES_SHOWN), ''] : []),
    ...causeLines(testCases).map(printable),
    ...statementSummary(results),
    '',
    ...countLines(results).map(printable),
  ].join('\n');
}
