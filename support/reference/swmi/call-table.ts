import type { Pss1Connection } from '../../links/isi/endpoint';
import type { Rig } from '../rig';
import type { Call, Leg } from './call';
import type { Subscriber } from './directory';

const LAST_CALL_IDENTIFIER = 16_383;

/** The calls in progress, and their identifiers. */
export class CallTable {
  private readonly calls = new Set<Call>();
  private lastId: number;

  constructor(rig: Rig) {
    this.lastId = rig.latitude.below(LAST_CALL_IDENTIFIER);
  }

  /** Oldest first. */
  get all(): Call[] {
    return [...this.calls];
  }

  create(fields: Omit<Call, 'id' | 'legs' | 'forCaller' | 'authorized'>): Call {
    this.lastId = (this.lastId % LAST_CALL_IDENTIFIER) + 1;
    const call: Call = { id: this.lastId, legs: [], forCaller: [], authorized: new Set(), ...fields };
    this.calls.add(call);
    return call;
  }

  has(call: Call): boolean {
    return this.calls.has(call);
  }

  /** Tells whether the call was still in progress. */
  remove(call: Call): boolean {
    return this.calls.delete(call);
  }

  isBusy(user: Subscriber | undefined): boolean {
    return (
      user !== undefined && !user.number && this.all.some(({ local, callee }) => local === user || callee === user)
    );
  }

  on(connection: Pss1Connection): { call: Call; leg: Leg } | undefined {
    const call = this.all.find(({ legs }) => legs.some((leg) => leg.connection === connection));
    const leg = call?.legs.find((one) => one.connection === connection);
    return call && leg && { call, leg };
  }
}
