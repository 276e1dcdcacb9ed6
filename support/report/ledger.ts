import type { BenchRecord, Calibration, CaseResult, Trace } from '../judge/results';
import { stands, withAttempt } from './attempts';
import type { RunRecord } from './record';
import { appendToJournal, saveTrace } from './store';

/** The results of a run in progress. Nothing enters it that is not on disk first. */
export class Ledger {
  private readonly byId: Map<string, CaseResult>;
  /** Each case's result before its latest attempt, and how often that attempt has been amended. */
  private readonly latest = new Map<string, { before?: CaseResult; amendments?: number }>();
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
    this.latest.set(result.id, { before });
    return this.put(withAttempt(before, attempt, this.initial.repeat));
  }

  /** Puts a new verdict in the place of the latest attempt's, since more of that case has come. */
  amend(result: CaseResult, trace: Trace): CaseResult {
    const { before, amendments = 0 } = this.latest.get(result.id) ?? {};
    const name = `${(before?.attempts?.length ?? 0) + 1}-amended-${amendments + 1}`;
    this.latest.set(result.id, { before, amendments: amendments + 1 });
    return this.put(withAttempt(before, saveTrace(this.folder, result, trace, name), this.initial.repeat));
  }

  /** Keeps what a bench's IUT has said of itself, and what the calibration found. */
  identify(index: number, identified: BenchRecord['identified'], calibration?: Calibration): void {
    const bench = this.benches[index] as BenchRecord;
    const now = {
      ...bench,
      identified: { ...bench.identified, ...identified },
      calibration: calibration ?? bench.calibration,
    };
    if (JSON.stringify([now.identified, now.calibration]) === JSON.stringify([bench.identified, bench.calibration]))
      return;
    const benches = this.benches.with(index, now);
    appendToJournal(this.folder, { benches });
    this.benches = benches;
  }
}
