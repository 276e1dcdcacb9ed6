/**
 * A run against the built-in reference never waits, so a thread takes a share of it: some of the cases, and what derives
 * from every trace, which is its capture and its Allure files. Results and traces are still written as each case ends.
 * Whatever the thread leaves undone, as on a full disk, the main thread does again, and so it names the cause.
 */
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { CaseResult } from '../../judge/results';
import { noteElementsOfAll, type Seen } from '../../report/dissector/seen';
import { knownFailures, type RunRecord } from '../../report/record';
import { deferCaptures } from '../../report/store';
import type { Amended, Batch, CaseOrder, Ended, Order, Report } from './messages';

/** Fewer cases are over before a thread has paid for its start. */
export const MIN_CASES_FOR_THREAD = 150;
const BATCH = 20;
/** It holds a few cases at a time. */
const LIMITS = { maxYoungGenerationSizeMb: 18 };

/** Only in a run that has just begun, and tries each case once, does a case's first result stand for good. */
export function isWorthAThread({ testCases, repeat }: RunRecord): boolean {
  const due = testCases.filter(({ pending }) => pending);
  const isFresh = testCases.every(({ trace }) => trace === undefined);
  return isFresh && repeat === 1 && due.length >= MIN_CASES_FOR_THREAD && availableParallelism() > 1;
}

export class SecondCore {
  /** The ids of the cases that the thread has run. */
  readonly ran = new Set<string>();
  private worker: Worker | undefined;
  private exit: Promise<unknown> = Promise.resolve();
  private readonly stopping = new Int32Array(new SharedArrayBuffer(4));
  private readonly recorded: CaseResult[] = [];
  private unsent: CaseResult[] = [];
  /** What the captures hold. It stays undefined if the thread fails. */
  private elements: Seen | undefined;

  constructor(
    private readonly folder: string,
    private readonly initial: RunRecord,
  ) {}

  /** Starts the thread. Settles when it has no more cases to run, or has failed. */
  start(toRun: CaseOrder | undefined, onCase: (report: Ended | Amended) => void): Promise<void> {
    const { folder, stopping } = this;
    const workerData: Order = { folder, header: { ...this.initial, testCases: [] }, toRun, stopping };
    const worker = (this.worker = new Worker(join(__dirname, 'worker.js'), { workerData, resourceLimits: LIMITS }));
    deferCaptures(folder);
    // What it leaves undone is done again here, and meets the same error.
    worker.on('error', () => undefined);
    this.exit = new Promise((resolve) => worker.once('exit', resolve));
    return new Promise((resolve) => {
      worker.once('exit', () => resolve());
      worker.on('message', (report: Report) => {
        if (report.is === 'out of cases') return resolve();
        if (report.is === 'finished') return void (this.elements = report.elements);
        this.ran.add(report.result.id);
        onCase(report);
      });
    });
  }

  /** The thread ends the case that it has in hand, and begins no other. */
  stopCases(): void {
    Atomics.store(this.stopping, 0, 1);
  }

  /** For each result that the run records. Its trace must be on disk. */
  add(result: CaseResult): void {
    this.recorded.push(result);
    if (!this.ran.has(result.id)) this.unsent.push(result);
    if (this.unsent.length >= BATCH) this.send(false);
  }

  /** Gives the ids of the cases whose Allure files are already what these final results call for. */
  async finish(results: RunRecord): Promise<Set<string>> {
    this.send(true);
    await this.exit;
    const final = new Set(results.testCases);
    const isEachRecorded = this.recorded.filter(({ id }) => this.ran.has(id)).length === this.ran.size;
    // A corrected verdict may have other attachments than the first, so then all is written anew.
    if (!this.elements || !isEachRecorded || !this.recorded.every((result) => final.has(result))) return new Set();
    noteElementsOfAll(this.recorded, this.elements);
    const known = knownFailures(results);
    return new Set(this.recorded.map(({ id }) => id).filter((id) => !known.has(id)));
  }

  async abandon(): Promise<void> {
    this.worker?.removeAllListeners('message');
    await this.worker?.terminate();
  }

  private send(isLast: boolean): void {
    const batch: Batch = { results: this.unsent, isLast };
    this.worker?.postMessage(batch);
    this.unsent = [];
  }
}
