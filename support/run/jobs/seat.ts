import type { Bench, Neighbour } from '../../bench/bench';
import { CallTracker } from '../../calls/tracker';
import type { CodecOptions } from '../../codec';
import type { Choices } from '../../language/trace';
import type { Clock } from '../../links/clock';
import type { IsiCaller, Ports } from '../../testers/tester';
import type { Session } from '../session';
import type { Job } from './job';
import type { Loan } from './pool';

/** How far apart the SSIs of two jobs' users of other networks lie. */
const STRANGERS_OF_A_JOB = 20;

/** The bench as one of several cases in hand sees it: the same links, but subscribers and calls of its own. */
export class Seat implements Ports {
  readonly bench: Bench;
  readonly clock: Clock;
  readonly codec: CodecOptions;
  readonly tracker = new CallTracker();
  readonly drivers = [];
  readonly strangersFrom: number;
  readonly choices: Choices;

  constructor(
    private readonly session: Session,
    readonly job: Job,
    readonly loan: Loan,
  ) {
    this.bench = { ...session.bench, subscribers: loan, provision: undefined };
    ({ clock: this.clock, codec: this.codec } = session);
    this.strangersFrom = job.number * STRANGERS_OF_A_JOB;
    const isi = job.beginCase([...new Set(session.endpoints.values())]);
    this.choices = { calls: 0, isi, provided: loan, strangersFrom: this.strangersFrom, stepsEnded: 0 };
  }

  get air(): Ports['air'] {
    return this.session.air;
  }

  get tap(): Ports['tap'] {
    return this.session.tap;
  }

  get endpoints(): Ports['endpoints'] {
    return this.session.endpoints;
  }

  get identified(): Ports['identified'] {
    return this.session.identified;
  }

  get calibration(): Ports['calibration'] {
    return this.session.calibration;
  }

  callerOf(neighbour: Neighbour): IsiCaller | undefined {
    const endpoint = this.endpoints.get(neighbour);
    return endpoint && this.job.callerOn(endpoint);
  }

  nextCallIdentifier(): number {
    return this.session.nextCallIdentifier();
  }
}
