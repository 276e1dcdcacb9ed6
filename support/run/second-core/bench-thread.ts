import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Role } from '../../bench/bench';
import type { BenchRecord, CaseResult } from '../../judge/results';
import type { Catalogue } from '../../suite/catalogue';
import type { TestCase } from '../../suite/suite';
import type { ReferenceOptions } from '../reference-bench';

/** Cases to run against a reference of the thread's own. */
export interface Order {
  role: Role;
  /** It has no fault, which is code and cannot be sent. */
  reference: ReferenceOptions;
  /** How the run's results describe that bench. */
  record: BenchRecord;
  cases: TestCase[];
  catalogue: Catalogue;
  strict: boolean;
}

/** A case has ended, or with `amended` has a new verdict. */
export interface Report extends Pick<BenchRecord, 'identified' | 'calibration'> {
  result: CaseResult;
  /** The text of its trace file. */
  trace: string;
  amended: boolean;
}

export interface Batch {
  reports: Report[];
  isLast: boolean;
}

/** Runs the cases of one built-in bench on another core. It writes nothing, so it may be ended at any time. */
export class BenchThread {
  private readonly worker = new Worker(join(__dirname, 'worker.js'));
  private readonly exit = new Promise((resolve) => this.worker.once('exit', resolve));
  private ending: Promise<unknown> | undefined;

  /** It loads the harness at once, which takes as long as planning a run. */
  constructor() {
    // Whoever runs the rest of its cases meets the error again, and tells it.
    this.worker.on('error', () => undefined);
  }

  /** Settles when the cases have run, or the thread has been ended or has failed. What `onReport` throws ends it too. */
  run(order: Order, onReport: (report: Report) => void): Promise<unknown> {
    this.worker.postMessage(order);
    const finished = new Promise<void>((resolve, reject) =>
      this.worker.on('message', ({ reports, isLast }: Batch) => {
        try {
          reports.forEach(onReport);
          if (isLast) resolve();
        } catch (error) {
          this.end();
          reject(error);
        }
      }),
    );
    return Promise.race([finished, this.exit]);
  }

  end(): void {
    this.worker.removeAllListeners('message');
    this.ending ??= this.worker.terminate();
  }
}
