import type { Trace } from '../../judge/results';
import type { PlannedCase } from '../../suite/plan';
import { Executor, type ExecutorOptions } from '../executor';
import type { Session } from '../session';
import { BenchThread, type CaseReport, type ReferenceShape } from './bench-thread';

type Planned = PlannedCase<Session>;

/** Fewer cases are over before a thread has paid for its start. */
const MIN_CASES_FOR_THREAD = 150;

/**
 * The built-in references never wait, and no bench knows of another. So the SwMI's cases run here while a second thread
 * runs those of the terminal and the live bench. Each bench sees its cases in the usual order, and gives the usual traces.
 */
export class TwoThreads extends Executor {
  private thread: BenchThread | undefined;
  private readonly reported = new Set<string>();

  constructor(
    private readonly given: ExecutorOptions,
    private readonly reference: ReferenceShape,
  ) {
    super(given);
  }

  override async run(planned: readonly Planned[]): Promise<string | undefined> {
    const here = planned.filter(({ session }) => session.bench.role === 'swmi');
    const there = planned.filter(({ session }) => session.bench.role !== 'swmi');
    if (this.stopped || Math.min(here.length, there.length) < MIN_CASES_FOR_THREAD) return super.run(planned);

    const { catalogue, strict } = this.given;
    const order = { reference: this.reference, cases: there.map(({ test }) => test), catalogue, strict };
    this.thread = new BenchThread(order, (report) => this.take(report));
    await super.run(here);
    await this.thread.ended;
    // Nothing is left unless the thread has failed.
    return super.run(there.filter(({ test }) => !this.reported.has(test.summary.id)));
  }

  override stop(why: string): void {
    super.stop(why);
    this.thread?.stop();
  }

  override close(): Promise<void> {
    this.thread?.stop();
    return super.close();
  }

  private take({ result, trace, amended, identified, calibration }: CaseReport): void {
    const { sessions, onResult, onAmended } = this.given;
    sessions[result.bench ?? 0]?.learn(identified, calibration);
    this.reported.add(result.id);
    (amended ? onAmended : onResult)?.(result, JSON.parse(trace) as Trace);
  }
}
