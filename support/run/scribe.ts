import { StoreError } from '../bench/text-file';
import type { BenchRecord, CaseResult, Trace } from '../judge/results';
import type { EarlyAllure } from '../report/early-allure';
import type { Ledger } from '../report/ledger';
import { identityDifference } from '../report/sameness';
import { saveTrace } from '../report/store';
import type { Start } from './start';

export interface ScribeOptions extends Pick<Start, 'setup' | 'places'> {
  ledger: Ledger;
  allure?: EarlyAllure;
  /** Ends the run. */
  stop(why: string): void;
  /** Gets a case's record whenever that has changed. */
  onRecorded?(result: CaseResult, amended: boolean): void;
}

/** Enters what the cases give in the run's ledger. A disk that takes no more, or another IUT, stops the run. */
export class Scribe {
  constructor(private readonly options: ScribeOptions) {}

  attempt(result: CaseResult, trace: Trace): void {
    const placed = this.placed(result);
    this.record(() => {
      if (!this.isOfSameIut(result)) return undefined;
      const recorded = this.options.ledger.attempt(placed, trace);
      this.options.allure?.add(recorded, trace);
      return recorded;
    });
  }

  amended(result: CaseResult, trace: Trace): void {
    this.record(() => this.options.ledger.amend(this.placed(result), trace), true);
  }

  givenUp(attempt: CaseResult, trace: Trace): void {
    this.record(() => void this.options.ledger.keepGivenUp(this.placed(attempt), trace));
  }

  /** Keeps a trace that no verdict rests on, and gives its place. */
  keepEvidence(result: CaseResult, trace: Trace): string | undefined {
    let path: string | undefined;
    const name = `beside-${Date.parse(trace.startedAt)}`;
    this.record(() => void (path = saveTrace(this.options.ledger.folder, result, trace, name).trace));
    return path;
  }

  /** Gives a case a verdict that no attempt led to. */
  settle(id: string, outcome: Pick<CaseResult, 'verdict' | 'reason'>): void {
    const { ledger } = this.options;
    const result = ledger.get(id) as CaseResult;
    this.record(() => ledger.put({ ...result, ...outcome, pending: undefined }), !result.pending);
  }

  /** An executor counts the sessions, and the results count the run's benches. */
  private placed(result: CaseResult): CaseResult & { bench: number } {
    return { ...result, bench: this.options.places[result.bench ?? 0] ?? 0 };
  }

  /** Also notes what the IUT has said of itself since the last case. */
  private isOfSameIut(result: CaseResult): boolean {
    const { setup, ledger, stop } = this.options;
    const { identified = {}, calibration } = setup.sessions[result.bench ?? 0] ?? {};
    const { bench } = this.placed(result);
    const swapped = identityDifference(ledger.benches, [{ ...(ledger.benches[bench] as BenchRecord), identified }]);
    if (swapped) stop(`this is no longer the same ${swapped}`);
    else ledger.identify(bench, identified, calibration);
    return !swapped;
  }

  private record(action: () => CaseResult | undefined, amended = false): void {
    try {
      const result = action();
      if (result) this.options.onRecorded?.(result, amended);
    } catch (error) {
      if (!(error instanceof StoreError)) throw error;
      this.options.stop(error.message);
    }
  }
}
