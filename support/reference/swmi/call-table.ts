import type { Pss1Connection } from '../../links/isi/endpoint';
import { RELEASE_COPIES_MS } from '../habits';
import type { Rig } from '../rig';
import type { Call, Leg } from './call';
import type { Subscriber } from './directory';

const LAST_CALL_IDENTIFIER = 16_383;

/** The calls in progress, and their identifiers. */
export class CallTable {
  private readonly calls = new Set<Call>();
  /** Until when the identifier of an ended call may still be heard. */
  private readonly keptUntil = new Map<number, number>();
  private lastId: number;

  constructor(private readonly rig: Rig) {
    this.lastId = rig.latitude.below(LAST_CALL_IDENTIFIER);
  }

  /** Oldest first. */
  get all(): Call[] {
    return [...this.calls];
  }

  create(fields: Omit<Call, 'id' | 'startedAt' | 'legs' | 'fromCallee' | 'forCaller' | 'authorized'>): Call {
    const [id, startedAt] = [this.nextIdentifier(), this.rig.clock.now()];
    const call: Call = { id, startedAt, legs: [], fromCallee: [], forCaller: [], authorized: new Set(), ...fields };
    this.calls.add(call);
    return call;
  }

  has(call: Call): boolean {
    return this.calls.has(call);
  }

  /** Tells whether the call was still in progress. */
  remove(call: Call): boolean {
    if (!this.calls.delete(call)) return false;
    this.keepIdentifier(call, 0);
    return true;
  }

  /** No new call gets this one's identifier for `ms`, nor while the last PDU that names it may be on its way. */
  keepIdentifier({ id }: Call, ms: number): void {
    const { clock, slowestMs } = this.rig;
    this.keptUntil.set(id, clock.now() + ms + slowestMs + RELEASE_COPIES_MS);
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

  private nextIdentifier(): number {
    const { clock, habits } = this.rig;
    for (const [id, until] of this.keptUntil) if (until < clock.now()) this.keptUntil.delete(id);
    const taken = new Set([...this.all.map(({ id }) => id), ...this.keptUntil.keys()]);
    if (habits.reusesIdentifiers) this.lastId = 0;
    for (let tries = 0; tries < LAST_CALL_IDENTIFIER; tries++) {
      this.lastId = (this.lastId % LAST_CALL_IDENTIFIER) + 1;
      if (!taken.has(this.lastId)) break;
    }
    return this.lastId;
  }
}
