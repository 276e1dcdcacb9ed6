import type { BenchRecord, CaseResult, Trace } from '../judge/results';
import { stands, withAttempt } from './attempts';
import type { RunRecord } from './record';
import { appendToJournal, saveTrace } from './store';

/** The results of a run in progress. Nothing enters it that is not on disk first. */
export class Ledger {
  private readonly byId: Map<string, CaseResult>;
  /** Each case's latest attempt, and its result before that attempt. */
  private readonly latest = new Map<string, { attempt: CaseResult; before?: CaseResult }>();
  benches: BenchRecord[];

  constructor(
    readonly folder: string,
    private readonly initial: RunRecord,
  ) {
    this.byId = new Map(initial.testCases.map((result) => [result.id, result]));
    this.benches = initial.benches;
  }

  get results(): RunRecord {
    return { ...this.initial, benches: this.benches, testCases: [...this.byId.values()] };
  }

  get(id: string): CaseResult | undefined {
    return this.byId.get(id);
  }

  put(result: CaseResult): CaseResult {
    appendToJournal(this.folder, result);
    this.byId.set(result.id, result);
    return result;
  }

  /** No trace is written over, so a crash cannot part a verdict from its evidence. */
  attempt(result: CaseResult, trace: Trace): CaseResult {
    const current = this.byId.get(result.id);
    const before = current?.attempts && current;
    const telling = !before || result.failure !== undefined || stands(result, before);
    const attempt = telling ? saveTrace(this.folder, result, trace, (before?.attempts?.length ?? 0) + 1) : result;
    this.latest.set(result.id, { attempt, before });
    return this.put(withAttempt(before, attempt, this.initial.repeat));
  }

  /** Makes the latest attempt INCONC, since its answer came after all. */
  answeredLate(id: string): CaseResult | undefined {
    const { attempt, before } = this.latest.get(id) ?? {};
    if (!attempt || attempt.verdict === 'ERROR') return undefined;
    const reason = `the answer came after the case had ended; raise timers.response if the IUT is slow (${attempt.failure?.message})`;
    return this.put(withAttempt(before, { ...attempt, verdict: 'INCONC', reason, warnings: [] }, this.initial.repeat));
  }

  identify(index: number, identified: BenchRecord['identified']): void {
    const bench = this.benches[index] as BenchRecord;
    const all = { ...bench.identified, ...identified };
    if (JSON.stringify(all) === JSON.stringify(bench.identified)) return;
    const benches = this.benches.with(index, { ...bench, identified: all });
    appendToJournal(this.folder, { benches });
    this.benches = benches;
  }
}
