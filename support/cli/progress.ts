import { type CaseResult, countVerdicts, type Verdict } from '../judge/results';
import { byCause, FEW_SKIPPED, isSkipped } from '../report/causes';
import { compare } from '../report/comparison';
import { isProblem, knownFailures, marksOf, type RunRecord } from '../report/record';
import { retestInWords, wasRetested } from '../report/retests';
import { printable } from '../report/text';

const COLOURS: Record<string, number> = { PASS: 32, FAIL: 31, INCONC: 33, ERROR: 35 };
const CLEAR_LINE = '\r\x1b[K';

/** Of the FAILs with one cause, only the first is told with its messages. */
const isFirstOfItsCause = (result: CaseResult, fails: readonly CaseResult[]): boolean =>
  byCause(fails).some(([first]) => first === result);

function describe(result: CaseResult, marks: readonly string[], inFull: boolean, coloured = false): string {
  const { verdict, id, title, reason, warnings, failure } = result;
  const colour = coloured ? COLOURS[verdict] : undefined;
  const label = colour ? `\x1b[${colour}m${verdict.padEnd(7)}\x1b[0m` : verdict.padEnd(7);
  const details = verdict === 'PASS' ? warnings.map((warning) => `warning: ${warning}`) : [reason];
  if (verdict === 'FAIL' && failure && inFull)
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
  const firsts = new Set(byCause(problems).map(([first]) => first));
  return problems.map((result) => describe(result, marksOf(result, known), firsts.has(result))).join('');
}

/**
 * On a terminal, one line that keeps up with the run, below the cases that need attention. In a pipe, a line
 * a case. Many skipped cases are left to the summary.
 */
export class Progress {
  private readonly live: boolean;
  private readonly total: number;
  private done = 0;
  private readonly fails: CaseResult[] = [];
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
    const settled = testCases.filter(({ pending }) => !pending);
    const manySkipped = settled.filter(isSkipped).length > FEW_SKIPPED;
    const isShown = (one: CaseResult): boolean =>
      this.live ? isProblem(one.verdict) : !(manySkipped && isSkipped(one));
    for (const result of settled.filter(isShown)) this.print(result);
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

  private excusesFor(result: CaseResult): ReadonlyMap<string, string> {
    const { baseline } = this.initial;
    if (!baseline || !isProblem(result.verdict)) return new Map();
    const alone = { ...this.initial, testCases: [result], excluded: [] };
    return knownFailures({ ...alone, comparison: compare(baseline, alone) });
  }

  private print(result: CaseResult, amended = false): void {
    const marks = [...marksOf(result, this.excusesFor(result)), ...(amended ? ['corrected'] : [])];
    if (result.verdict === 'FAIL') this.fails.push(result);
    const inFull = result.verdict === 'FAIL' && isFirstOfItsCause(result, this.fails);
    this.out.write(describe(result, marks, inFull, this.live && !process.env.NO_COLOR));
  }
}
