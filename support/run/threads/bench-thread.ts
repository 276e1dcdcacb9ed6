import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { BenchRecord, CaseResult } from '../../judge/results';
import type { Catalogue } from '../../suite/catalogue';
import type { TestCase } from '../../suite/suite';
import type { ReferenceOptions } from '../reference-bench';

/** What can be copied to another thread. A fault is code, and cannot. */
export type ReferenceShape = Pick<ReferenceOptions, 'pics' | 'edition' | 'driver' | 'seed'>;

export interface BenchOrder {
  reference: ReferenceShape;
  cases: TestCase[];
  catalogue?: Catalogue;
  strict: boolean;
}

/** A case has ended, or with `amended` has a new verdict. */
export interface CaseReport extends Pick<BenchRecord, 'identified' | 'calibration'> {
  result: CaseResult;
  /** As JSON, which is what a trace file keeps of it. */
  trace: string;
  amended: boolean;
}

/** It holds a few cases at a time. */
const LIMITS = { maxYoungGenerationSizeMb: 12 };

/** Runs cases against references of its own, on another core. It writes nothing, so it may be ended at any time. */
export class BenchThread {
  /** Settles when it has run its cases, has been stopped, or has failed. */
  readonly ended: Promise<unknown>;
  private readonly worker: Worker;

  constructor(order: BenchOrder, onReport: (report: CaseReport) => void) {
    this.worker = new Worker(join(__dirname, 'bench-worker.js'), { workerData: order, resourceLimits: LIMITS });
    this.worker.on('message', onReport);
    // Whoever runs the rest of its cases meets the cause again, and tells it.
    this.worker.on('error', () => undefined);
    this.ended = new Promise((resolve) => this.worker.once('exit', resolve));
  }

  stop(): void {
    this.worker.removeAllListeners('message');
    void this.worker.terminate();
  }
}
