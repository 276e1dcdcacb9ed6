import type { Pss1Endpoint } from '../../links/isi/endpoint';
import type { IsiCaller } from '../../testers/tester';

export const MAX_JOBS = 32;

/** Each job numbers its PSS1 connections and invokes within a range of its own, and begins it anew in good time. */
const NUMBERS_OF_A_JOB = Math.floor(0x7fff / (MAX_JOBS + 1));
const NUMBERS_OF_A_CASE = 200;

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
