import { type CaseResult, countVerdicts, type Verdict, VERDICTS } from '../judge/results';
import { compare, comparisonText } from '../report/comparison';
import { isProblem, isProvisional, isUnstable, knownFailures, marksOf, type RunRecord } from '../report/record';
import { replacedFails, retestInWords, wasRetested } from '../report/retests';
import { counted, groupBy, printable } from '../report/text';

const COLOURS: Record<string, number> = { PASS: 32, FAIL: 31, INCONC: 33, ERROR: 35 };
const REASONS_SHOWN = 6;
const CHANGES_SHOWN = 20;
const CLEAR_LINE = '\r\x1b[K';

export function countsLine(cases: readonly CaseResult[]): string {
  const counts = countVerdicts(cases);
  return `${counted(cases.length, 'case')}: ${VERDICTS.map((verdict) => `${counts[verdict]} ${verdict}`).join(', ')}`;
}

/** The comparison with the baseline, then the verdict counts and what qualifies them. */
export function summary(results: RunRecord): string {
  const { testCases, baseline, comparison } = results;
  const unrun = testCases.filter(({ verdict, pending }) => verdict === 'NOT_RUN' && !pending);
  const commonest = [...groupBy(unrun, ({ reason }) => reason)].sort((a, b) => b[1].length - a[1].length);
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
    ...commonest
      .slice(0, REASONS_SHOWN)
      .map(([reason, cases]): [CaseResult[], string] => [cases, `not run because ${reason}`]),
  ];
  return [
    ...(baseline && comparison ? [comparisonText(baseline, comparison, CHANGES_SHOWN), ''] : []),
    countsLine(testCases),
    ...notes.filter(([cases]) => cases.length > 0).map(([cases, text]) => `  ${cases.length} ${printable(text)}`),
  ].join('\n');
}

function describe(result: CaseResult, marks: readonly string[], coloured = false): string {
  const { verdict, id, title, reason, warnings, failure } = result;
  const colour = coloured ? COLOURS[verdict] : undefined;
  const label = colour ? `\x1b[${colour}m${verdict.padEnd(7)}\x1b[0m` : verdict.padEnd(7);
  const details = verdict === 'PASS' ? warnings.map((warning) => `warning: ${warning}`) : [reason];
  if (verdict === 'FAIL' && failure)
    details.push(`allowed: ${failure.allowed}`, `received: ${failure.received.slice(-8).join(' | ') || 'nothing'}`);
  const retested = retestInWords(result);
  if (retested) details.push(`attempts: ${retested}`);
  const head = printable(`${id}  ${title}${marks.length > 0 ? ` (${marks.join(', ')})` : ''}`);
  return `${label} ${head}\n${details.map((line) => `        ${printable(line)}\n`).join('')}`;
}

/** The cases of a finished run that need attention. */
export function caseLines(results: RunRecord): string {
  const known = knownFailures(results);
  const problems = results.testCases.filter(({ verdict }) => isProblem(verdict));
  return problems.map((result) => describe(result, marksOf(result, known))).join('');
}

/** On a terminal, one line that keeps up with the run, below the cases that need attention. In a pipe, a line a case. */
export class Progress {
  private readonly live: boolean;
  private readonly total: number;
  private done = 0;
  private readonly latest = new Map<string, Verdict>();
  private readonly counts = countVerdicts([]);

  /** `prompts` is set where a person is asked questions on the same screen. */
  constructor(
    private readonly out: NodeJS.WriteStream,
    private readonly initial: RunRecord,
    prompts = false,
  ) {
    const { testCases, repeat } = initial;
    this.live = out.isTTY && process.env.TERM !== 'dumb' && !prompts;
    this.total = testCases.reduce(
      (sum, { pending, attempts = [] }) => sum + (pending ? repeat - attempts.length : 0),
      0,
    );
    // A resumed run shows its earlier cases too, so that the console agrees with the reports.
    for (const result of testCases)
      if (!result.pending && (!this.live || isProblem(result.verdict))) this.print(result);
  }

  add(result: CaseResult, amended: boolean): void {
    const { id, verdict, warnings, pending } = result;
    const before = this.latest.get(id);
    if (before) this.counts[before]--;
    this.counts[verdict]++;
    this.latest.set(id, verdict);
    if (!amended) this.done++;
    this.end();
    // Under --repeat a case is shown once, after its last attempt.
    if (!pending && (!this.live || verdict !== 'PASS' || warnings.length > 0 || wasRetested(result)))
      this.print(result, amended);
    if (!this.live) return;
    const { PASS, FAIL, INCONC, ERROR } = this.counts;
    const status = `${this.done}/${this.total}  ${PASS} PASS  ${FAIL} FAIL  ${INCONC} INCONC  ${ERROR} ERROR  ${id}`;
    this.out.write(status.slice(0, (this.out.columns || 80) - 1));
  }

  end(): void {
    if (this.live) this.out.write(CLEAR_LINE);
  }

  private print(result: CaseResult, amended = false): void {
    const { baseline } = this.initial;
    const alone = { ...this.initial, testCases: [result], excluded: [] };
    const comparison = baseline && isProblem(result.verdict) ? compare(baseline, alone) : undefined;
    const marks = [...marksOf(result, knownFailures({ ...alone, comparison })), ...(amended ? ['corrected'] : [])];
    this.out.write(describe(result, marks, this.live && !process.env.NO_COLOR));
  }
}
