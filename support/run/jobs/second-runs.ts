import type { CaseResult, Trace } from '../../judge/results';
import type { PlannedCase } from '../../suite/plan';
import type { ExecutorOptions } from '../executor';
import type { SharedCase } from './shared-case';

export interface SecondRunOptions extends Pick<ExecutorOptions, 'onResult' | 'onAmended'> {
  /** Stores the evidence of an attempt that does not count, and returns where. */
  keepEvidence(result: CaseResult, trace: Trace): string | undefined;
}

interface Due {
  /** What it gave beside other cases, unless that says nothing of the IUT. */
  beside?: [CaseResult, Trace];
  company: ReadonlySet<PlannedCase>;
  /** How long after its end the message came that overturned its pass. */
  lateMs?: number;
}

const IN_DOUBT = 'its pass beside other cases is in doubt, and it is to run again alone';

/** The cases that must run again alone, and what follows when they then get another verdict. */
export class SecondRuns {
  private readonly due = new Map<string, Due>();
  private readonly passed = new Map<string, [CaseResult, Trace]>();

  constructor(private readonly options: SecondRunOptions) {}

  /** With --repeat, a case's pass in an earlier round has no bearing on this one. */
  beginRound(): void {
    this.passed.clear();
  }

  isDue({ test }: PlannedCase): boolean {
    return this.due.has(test.summary.id);
  }

  add({ run, company }: SharedCase, beside?: Due['beside']): void {
    this.due.set(run.id, { beside, company });
  }

  /** A late message has spoilt a pass. That no longer matters once the case has run alone. */
  overturn({ run, company }: SharedCase, beside: Due['beside'], lateMs: number): void {
    this.withdrawPass(run.id, { beside, company, lateMs });
  }

  lateMsOf(id: string): number | undefined {
    return this.due.get(id)?.lateMs;
  }

  passedBeside(result: CaseResult, trace: Trace): void {
    this.passed.set(result.id, [result, trace]);
    this.options.onResult(result, trace);
  }

  ranAlone(alone: CaseResult, trace: Trace): void {
    const { id } = alone;
    const due = this.due.get(id);
    const hadPassed = this.passed.delete(id) && due !== undefined;
    this.due.delete(id);
    const result = alone.verdict === 'PASS' && due?.beside ? this.passedOnlyAlone(alone, due.beside, due) : alone;
    if (hadPassed) this.options.onAmended?.(result, trace);
    else this.options.onResult(result, trace);
  }

  /** It is withdrawn at once, in case the run stops before the case has run alone. */
  private withdrawPass(id: string, due: Due): void {
    const [result, trace] = this.passed.get(id) ?? [];
    if (!result || !trace) return;
    if (!this.due.has(id))
      this.options.onAmended?.({ ...result, verdict: 'INCONC', reason: IN_DOUBT, pending: true }, trace);
    this.due.set(id, due);
  }

  /** What came to it wrongly may have been another case's, which then never saw it. So its company's passes are checked. */
  private passedOnlyAlone(alone: CaseResult, [beside, trace]: [CaseResult, Trace], { company }: Due): CaseResult {
    if (beside.failure?.kind !== 'timeout') {
      const ids = [...company].map(({ test }) => test.summary.id);
      for (const id of ids) if (!this.due.has(id)) this.withdrawPass(id, { company: new Set() });
    }
    const evidence = this.options.keepEvidence(beside, trace);
    const warning = `it passed alone, but beside other cases it was ${beside.verdict}: ${beside.reason}`;
    return { ...alone, warnings: [...alone.warnings, evidence ? `${warning} (${evidence})` : warning] };
  }
}
