/**
 * A run against the built-in reference never waits, so a second core writes what derives from its traces: the captures, and
 * each case's Allure files. Results and traces are still written as each case ends. Whatever the thread leaves undone, as on
 * a full disk, is tried again with the reports, and they name the cause.
 */
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { CaseResult } from '../judge/results';
import { noteElements, type Seen } from './dissector/seen';
import { knownFailures, type RunRecord } from './record';
import { deferCaptures } from './store';

export interface EvidenceOrder {
  folder: string;
  /** The run without its cases. */
  header: RunRecord;
}

export interface EvidenceBatch {
  cases: CaseResult[];
  isLast: boolean;
}

/** The elements that the captures hold, by the digest of each trace. */
export type EvidenceReceipt = [digest: string, seen: Seen][];

/** A shorter run is over before a thread has paid for its start. */
export const MIN_CASES_FOR_THREAD = 150;
const BATCH = 20;
/** It holds one trace at a time. */
const LIMITS = { maxYoungGenerationSizeMb: 6 };

/** Only in a run that has just begun, and tries each case once, does a case's first result stand for good. */
export function isWorthAThread({ testCases, repeat }: RunRecord): boolean {
  const due = testCases.filter(({ pending }) => pending);
  const isFresh = testCases.every(({ trace }) => trace === undefined);
  return isFresh && repeat === 1 && due.length >= MIN_CASES_FOR_THREAD && availableParallelism() > 1;
}

export class EvidenceThread {
  private readonly worker: Worker;
  /** Undefined if the thread has failed. */
  private readonly receipt: Promise<EvidenceReceipt | undefined>;
  private readonly added: CaseResult[] = [];
  private sent = 0;

  constructor(folder: string, initial: RunRecord) {
    const workerData: EvidenceOrder = { folder, header: { ...initial, testCases: [] } };
    this.worker = new Worker(join(__dirname, 'evidence-worker.js'), { workerData, resourceLimits: LIMITS });
    this.receipt = new Promise((resolve) => {
      this.worker.once('message', resolve);
      this.worker.once('error', () => resolve(undefined));
      this.worker.once('exit', () => resolve(undefined));
    });
    deferCaptures(folder);
  }

  /** Its trace must be on disk. */
  add(result: CaseResult): void {
    this.added.push(result);
    if (this.added.length - this.sent >= BATCH) this.send(false);
  }

  /** Gives the ids of the cases whose Allure files are already what these final results call for. */
  async finish(results: RunRecord): Promise<Set<string>> {
    this.send(true);
    const receipt = await this.receipt;
    for (const [digest, seen] of receipt ?? []) noteElements(digest, seen);
    const final = new Set(results.testCases);
    // A corrected verdict may have other attachments than the first, so then all is written anew.
    if (!receipt || !this.added.every((result) => final.has(result))) return new Set();
    const known = knownFailures(results);
    return new Set(this.added.map(({ id }) => id).filter((id) => !known.has(id)));
  }

  private send(isLast: boolean): void {
    const batch: EvidenceBatch = { cases: this.added.slice(this.sent), isLast };
    this.worker.postMessage(batch);
    this.sent = this.added.length;
  }
}
