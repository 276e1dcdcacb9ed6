/** What passes between a SecondCore and its worker. */
import type { BenchRecord, CaseResult, Trace } from '../../judge/results';
import type { Seen } from '../../report/dissector/seen';
import type { RunRecord } from '../../report/record';
import type { Catalogue } from '../../suite/catalogue';
import type { TestCase } from '../../suite/suite';
import type { ReferenceOptions } from '../reference-bench';

/** Cases to run against references of the worker's own. */
export interface CaseOrder {
  /** It has no fault, which is code and cannot be sent. */
  reference: ReferenceOptions;
  cases: TestCase[];
  catalogue?: Catalogue;
}

export interface Order {
  folder: string;
  /** The run without its cases. */
  header: RunRecord;
  toRun?: CaseOrder;
  /** Shared memory, since the worker reads no message while it runs cases. Once it is 1, no further case begins. */
  stopping: Int32Array;
}

/** Results of the main thread's cases, whose traces are on disk. */
export interface Batch {
  results: CaseResult[];
  isLast: boolean;
}

/** A case has ended, and all its files are written. */
export interface Ended extends Pick<BenchRecord, 'identified' | 'calibration'> {
  is: 'ended';
  result: CaseResult;
}

/** A case has a new verdict, of which nothing is written. */
export interface Amended {
  is: 'amended';
  result: CaseResult;
  trace: Trace;
}

export type Report = Ended | Amended | { is: 'out of cases' } | { is: 'finished'; elements: Seen };
