import type { BenchRecord, Calibration, CaseResult, Trace } from '../judge/results';
import { joinTestimony } from '../sap/operator/testimony';
import { stands, withAttempt } from './attempts';
import type { RunRecord } from './record';
import { withRetest } from './retests';
import { appendToJournal, loadTrace, saveTrace } from './store';

/** The cases to run again, each as it is before it has run, and what their attempts are marked with. */
export interface Retest {
  blanks: CaseResult[];
  mark: NonNullable<CaseResult['retest']>;
}

/** The results of a run in progress. Nothing enters it that is not on disk first. */
export class Ledger {
  /** Each case as it is recorded. */
  private readonly byId: Map<string, CaseResult>;
  /** Of each case that is being retested: its record before that, and how far the new attempt has got. */
  private readonly retests = new Map<string, { before: CaseResult; now: CaseResult }>();
  /** Each case's result before its latest attempt, and how often that attempt has been amended. */
  private readonly latest = new Map<string, { before?: CaseResult; amendments?: number }>();
  benches: BenchRecord[];

  constructor(
    readonly folder: string,
    private readonly initial: RunRecord,
    private readonly retest?: Retest,
  ) {
    this.byId = new Map(initial.testCases.map((result) => [result.id, result]));
    this.benches = initial.benches;
    for (const now of retest?.blanks ?? []) this.retests.set(now.id, { before: this.byId.get(now.id) ?? now, now });
  }

  get results(): RunRecord {
    return { ...this.initial, benches: this.benches, testCases: [...this.byId.values()] };
  }

  /** The results, with the cases that are still to be retested as pending. */
  get outlook(): RunRecord {
    return { ...this.results, testCases: [...this.byId.keys()].flatMap((id) => this.get(id) ?? []) };
  }

  /** Of a case that is being retested, this gives the new attempt alone. */
  get(id: string): CaseResult | undefined {
    return this.retests.get(id)?.now ?? this.byId.get(id);
  }

  /** Returns the case's record, which after a retest holds every attempt. */
  put(result: CaseResult): CaseResult {
    const retest = this.retests.get(result.id);
    const { otherAttempts, retest: mark } = this.byId.get(result.id) ?? {};
    const record = retest
      ? withRetest(retest.before, { ...result, retest: this.retest?.mark })
      : { ...result, ...(otherAttempts && { otherAttempts, retest: mark }) };
    appendToJournal(this.folder, record);
    this.byId.set(result.id, record);
    if (retest) retest.now = result;
    return retest && result.pending ? result : record;
  }

  /** No trace is written over, so a crash cannot part a verdict from its evidence. */
  attempt(result: CaseResult, trace: Trace): CaseResult {
    const current = this.get(result.id);
    const before = current?.attempts && current;
    const telling = !before || result.failure !== undefined || stands(result, before);
    const number = (before?.attempts?.length ?? 0) + 1;
    const attempt = telling ? this.save(result, trace, number) : result;
    this.latest.set(result.id, { before });
    return this.put(this.joined(before, attempt, trace, number));
  }

  /** Puts a new verdict in the place of the latest attempt's, since more of that case has come. */
  amend(result: CaseResult, trace: Trace): CaseResult {
    const { before, amendments = 0 } = this.latest.get(result.id) ?? {};
    const name = `${(before?.attempts?.length ?? 0) + 1}-amended-${amendments + 1}`;
    this.latest.set(result.id, { before, amendments: amendments + 1 });
    return this.put(this.joined(before, this.save(result, trace, name), trace, name));
  }

  /** Adds an attempt that an operator gave up to its case's record, whose verdict stays as it is. */
  keepGivenUp(attempt: CaseResult, trace: Trace): void {
    const saved = saveTrace(this.folder, attempt, trace, `given-up-${Date.parse(trace.startedAt)}`);
    const withIt = (one: CaseResult): CaseResult => ({ ...one, otherAttempts: [...(one.otherAttempts ?? []), saved] });
    const record = withIt(this.byId.get(attempt.id) as CaseResult);
    appendToJournal(this.folder, record);
    this.byId.set(attempt.id, record);
    const retest = this.retests.get(attempt.id);
    if (retest) retest.before = withIt(retest.before);
  }

  /** Under --repeat, the attempt that stands gets the notes of all, and its trace gets their photos. */
  private joined(before: CaseResult | undefined, latest: CaseResult, trace: Trace, name: number | string): CaseResult {
    const standing = withAttempt(before, latest, this.initial.repeat);
    if (!before || !(before.testimony ?? latest.testimony)) return standing;
    const testimony = joinTestimony(before.testimony, latest.testimony, standing.testimony?.confirmed === true);
    const lacksPhotos = testimony.photos.length > (standing.testimony?.photos.length ?? 0);
    const own = lacksPhotos ? loadTrace(this.folder, standing) : undefined;
    if (!own) return { ...standing, testimony };
    const photos = [...(loadTrace(this.folder, before)?.photos ?? []), ...(trace.photos ?? [])];
    return this.save({ ...standing, testimony }, { ...own, photos }, `${name}-photos`);
  }

  private save(result: CaseResult, trace: Trace, attempt: number | string): CaseResult {
    const earlier = this.retests.get(result.id)?.before ?? this.byId.get(result.id);
    const number =
      (earlier?.otherAttempts?.filter(({ givenUp }) => !givenUp).length ?? 0) +
      (this.retests.has(result.id) && earlier?.trace ? 1 : 0);
    if (number === 0) return saveTrace(this.folder, result, trace, attempt);
    return saveTrace(this.folder, result, trace, attempt === 1 ? `retest-${number}` : `retest-${number}-${attempt}`);
  }

  /** Keeps what a bench's IUT has said of itself, and what the calibration found. */
  identify(index: number, identified: BenchRecord['identified'], calibration?: Calibration): void {
    if (this.knows(index, identified, calibration)) return;
    const bench = this.benches[index] as BenchRecord;
    const benches = this.benches.with(index, {
      ...bench,
      identified: { ...bench.identified, ...identified },
      calibration: calibration ?? bench.calibration,
    });
    appendToJournal(this.folder, { benches });
    this.benches = benches;
  }

  /** Whether a bench's record has all of this already. */
  private knows(index: number, identified: BenchRecord['identified'], calibration?: Calibration): boolean {
    const bench = this.benches[index] as BenchRecord;
    const isSame = (a: unknown, b: unknown): boolean => a === b || JSON.stringify(a) === JSON.stringify(b);
    return (
      isSame(calibration ?? bench.calibration, bench.calibration) &&
      Object.entries(identified).every(([who, said]) => isSame(said, bench.identified[who]))
    );
  }
}
