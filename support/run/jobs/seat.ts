import type { Bench, Neighbour } from '../../bench/bench';
import { CallTracker } from '../../calls/tracker';
import type { CodecOptions } from '../../codec';
import type { Choices } from '../../language/trace';
import type { Clock } from '../../links/clock';
import type { Pss1Endpoint } from '../../links/isi/endpoint';
import type { IsiCaller, Ports } from '../../testers/tester';
import type { Session } from '../session';
import type { Loan } from './pool';

export const MAX_JOBS = 32;

/** Each job numbers its PSS1 connections and invokes within a range of its own, and begins it anew in good time. */
const NUMBERS_OF_A_JOB = Math.floor(0x7fff / (MAX_JOBS + 1));
const NUMBERS_OF_A_CASE = 200;
/** How far apart the SSIs of two jobs' users of other networks lie. */
const STRANGERS_OF_A_JOB = 20;

type Counters = Pss1Endpoint['counters'];

/** One of the places at which cases run side by side. */
export class Job {
  private readonly counters = new Map<Pss1Endpoint, Counters>();
  /** Set while it sends a SETUP, which is heard before anyone can know the new connection. */
  opening = false;

  /** `number` counts from 1. */
  constructor(readonly number: number) {}

  hasNumber(invokeId: number | undefined): boolean {
    return Math.floor((invokeId ?? 0) / NUMBERS_OF_A_JOB) === this.number;
  }

  /** Where the numbering of the next case begins on these links. */
  beginCase(endpoints: readonly Pss1Endpoint[]): Counters[] {
    const first = this.number * NUMBERS_OF_A_JOB;
    const withRoom = (last = first): number => (last + NUMBERS_OF_A_CASE < first + NUMBERS_OF_A_JOB ? last : first);
    return endpoints.map((endpoint) => {
      const { reference, invokeId } = this.counters.get(endpoint) ?? {};
      const counters = { reference: withRoom(reference), invokeId: withRoom(invokeId) };
      this.counters.set(endpoint, counters);
      return counters;
    });
  }

  /** A case's numbers follow one another as in a run of its own, so that `tnss judge` can play it back. */
  callerOn(endpoint: Pss1Endpoint): IsiCaller {
    const counting = <T>(action: () => T): T => {
      const shared = endpoint.counters;
      endpoint.countFrom(this.counters.get(endpoint) ?? shared);
      try {
        return action();
      } finally {
        this.counters.set(endpoint, endpoint.counters);
        endpoint.countFrom(shared);
      }
    };
    return {
      nextInvokeId: () => counting(() => endpoint.nextInvokeId()),
      open: (options) => {
        this.opening = true;
        try {
          return counting(() => endpoint.open(options));
        } finally {
          this.opening = false;
        }
      },
    };
  }
}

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
