import { addressKey } from '../links/air-reports';
import { Call, type Leg, type Owner, type TrackedMessage } from './call';
import type { Place } from './message';

/** How long after its last message a call that has ended is still known. */
const MEMORY_MS = 60_000;
const MAX_CALLS = 64;

/** The same for two places just if `samePlace` holds. */
function keyOf({ ssi, group, connection }: Place): unknown {
  return ssi === undefined ? connection : addressKey({ ssi, group });
}

/** The calls that are going on or have lately ended, oldest first. */
export class CallRegister {
  private calls: Call[] = [];
  /** Their legs by place, in the order of the calls. */
  private readonly legs = new Map<unknown, Leg[]>();
  private count = 0;
  private currentOwner: Owner | undefined;

  /** With `keepsAll` it forgets no call until it is told to. */
  constructor(private readonly keepsAll = false) {}

  /** New calls are this owner's. */
  get owner(): Owner | undefined {
    return this.currentOwner;
  }

  get own(): Call[] {
    return this.calls.filter(({ owner }) => owner === this.currentOwner);
  }

  /** The last owner has cleared its calls as far as it could, so their identifiers may be used again. */
  handTo(owner: Owner | undefined): void {
    for (const call of this.own) for (const leg of call.legs) leg.end();
    this.currentOwner = owner;
  }

  /** The list changes as calls begin and are forgotten. */
  legsAt(place: Place): readonly Leg[] {
    return this.legs.get(keyOf(place)) ?? [];
  }

  /** The latest, which for most messages is of the latest call. */
  liveLeg(place: Place, id: unknown): Leg | undefined {
    return this.legsAt(place).findLast((leg) => leg.id === id && leg.live);
  }

  /** The latest call in which some party has this call identifier. */
  identified(id: unknown): Call | undefined {
    return id === undefined ? undefined : this.calls.findLast(({ legs }) => legs.some((leg) => leg.id === id));
  }

  /** `owned` is false for other people's calls. */
  begin({ time, purpose }: TrackedMessage, owned = true): Call {
    if (!this.keepsAll) this.makeRoom(time);
    const call = new Call(++this.count, owned ? this.currentOwner : undefined, purpose === 'probe', (leg) =>
      this.index(leg),
    );
    this.calls.push(call);
    return call;
  }

  forget(calls: ReadonlySet<Call>): void {
    this.calls = this.calls.filter((call) => !calls.has(call));
    for (const call of calls) this.unindex(call);
  }

  private index(leg: Leg): void {
    const legs = this.legs.get(keyOf(leg.place)) ?? [];
    legs.splice(legs.findLastIndex(({ call }) => call.number <= leg.call.number) + 1, 0, leg);
    this.legs.set(keyOf(leg.place), legs);
  }

  private unindex(call: Call): void {
    for (const leg of call.legs) {
      const legs = this.legs.get(keyOf(leg.place)) ?? [];
      if (legs.includes(leg)) legs.splice(legs.indexOf(leg), 1);
      if (legs.length === 0) this.legs.delete(keyOf(leg.place));
    }
  }

  private makeRoom(time: number): void {
    const firstHeard = this.calls[0]?.messages[0]?.time ?? -Infinity;
    if (time - firstHeard >= MEMORY_MS)
      this.forget(new Set(this.calls.filter((call) => time - call.lastActive >= MEMORY_MS && !call.live)));
    if (this.calls.length < MAX_CALLS) return;
    const oldest = this.calls.findIndex(({ live, owner }) => !live || owner !== this.currentOwner);
    for (const call of this.calls.splice(Math.max(oldest, 0), 1)) this.unindex(call);
  }
}
