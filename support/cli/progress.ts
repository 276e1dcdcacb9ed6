import { type CaseResult, countVerdicts, type Results, VERDICTS } from '../campaign/results';
import { printable } from '../report/text';

const COLOURS: Record<string, number> = { PASS: 32, FAIL: 31, INCONC: 33, ERROR: 35 };
const REASONS_SHOWN = 6;

export function countsLine(cases: readonly CaseResult[]): string {
  const counts = countVerdicts(cases);
  return `${cases.length} case${cases.length === 1 ? '' : 's'}: ${VERDICTS.map((verdict) => `${counts[verdict]} ${verdict}`).join(', ')}`;
}

/** On a terminal, one line that keeps up with the run, below the cases that need attention. In a pipe, a line a case. */
export class Progress {
  private total = 0;
  private done: CaseResult[] = [];
  private readonly live: boolean;

  /** `prompts` is set where a person is asked questions on the same screen. */
  constructor(
    private readonly out: NodeJS.WriteStream,
    prompts = false,
  ) {
    this.live = out.isTTY && process.env.TERM !== 'dumb' && !prompts;
  }

  begin({ testCases, repeat }: Results): void {
    this.total = testCases.filter(({ pending }) => pending).length * repeat;
    if (!this.live) for (const result of testCases) if (!result.pending && !result.trace) this.print(result);
  }

  add(result: CaseResult, amended: boolean): void {
    if (!amended) this.done.push(result);
    if (this.live) this.out.write('\r\x1b[K');
    if (!this.live || result.verdict !== 'PASS' || result.warnings.length > 0) this.print(result, amended);
    if (!this.live) return;
    const { PASS, FAIL, INCONC, ERROR } = countVerdicts(this.done);
    const status = `${this.done.length}/${this.total}  ${PASS} PASS  ${FAIL} FAIL  ${INCONC} INCONC  ${ERROR} ERROR  ${result.id}`;
    this.out.write(status.slice(0, (this.out.columns || 80) - 1));
  }

  end({ testCases }: Results): void {
    if (this.live) this.out.write('\r\x1b[K');
    const reasons = new Map<string, number>();
    for (const { verdict, reason, pending } of testCases)
      if (verdict === 'NOT_RUN' && !pending) reasons.set(reason, (reasons.get(reason) ?? 0) + 1);
    const commonest = [...reasons].sort((a, b) => b[1] - a[1]).slice(0, REASONS_SHOWN);
    const passes = testCases.filter(({ verdict }) => verdict === 'PASS');
    const notes = [
      [
        passes.filter(({ provisional }) => provisional.length > 0).length,
        'of the passes rest on unconfirmed codings, and are provisional',
      ],
      [passes.filter(({ warnings }) => warnings.length > 0).length, 'of the passes have warnings'],
      ...commonest.map(([reason, count]) => [count, `not run because ${printable(reason)}`]),
    ].filter(([count]) => count);
    this.out.write(`\n${[countsLine(testCases), ...notes.map(([count, text]) => `  ${count} ${text}`)].join('\n')}\n`);
  }

  private print({ verdict, id, title, reason, warnings, provisional, failure }: CaseResult, amended = false): void {
    const colour = this.live && !process.env.NO_COLOR ? COLOURS[verdict] : undefined;
    const label = colour ? `\x1b[${colour}m${verdict.padEnd(7)}\x1b[0m` : verdict.padEnd(7);
    const marks = `${verdict === 'PASS' && provisional.length > 0 ? ' (provisional)' : ''}${amended ? ' (corrected)' : ''}`;
    const details = verdict === 'PASS' ? warnings.map((warning) => `warning: ${warning}`) : [reason];
    if (verdict === 'FAIL' && failure)
      details.push(`allowed: ${failure.allowed}`, `received: ${failure.received.slice(-8).join(' | ') || 'nothing'}`);
    this.out.write(
      `${label} ${id}  ${printable(title)}${marks}\n${details.map((line) => `        ${printable(line)}\n`).join('')}`,
    );
  }
}
