import { Call, type Leg, type Owner, type TrackedMessage } from './call';
import { type Place, samePlace } from './message';

/** How long after its last message a call that has ended is still known. */
const MEMORY_MS = 60_000;
const MAX_CALLS = 64;

const keyOf = ({ ssi, connection }: Place): unknown => ssi ?? connection;

/** The calls that are going on or have lately ended, oldest first. */
export class CallRegister {
  private calls: Call[] = [];
  /** Their legs by SSI or by connection, in the order of the calls. */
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

  legsAt(place: Place): Leg[] {
    return this.legs.get(keyOf(place))?.filter((leg) => samePlace(leg.place, place)) ?? [];
  }

  /** The latest, which for most messages is of the latest call. */
  liveLeg(place: Place, id: unknown): Leg | undefined {
    return this.legs.get(keyOf(place))?.findLast((leg) => leg.id === id && leg.live && samePlace(leg.place, place));
  }

  /** The latest call in which some party has this call identifier. */
  identified(id: unknown): Call | undefined {
    return id === undefined ? undefined : this.calls.findLast(({ legs }) => legs.some((leg) => leg.id === id));
  }

  /** `owned` is false for other people's calls. */
  begin({ time, purpose }: TrackedMessage, owned = true): Call {
    if (!this.keepsAll) this.makeRoom(time);
    const call = new Call(++this.count, owned ? this.currentOwner : undefined, purpose === 'probe', (leg) => this.index(leg));
    this.calls.push(call);
    return call;
  }

  forget(calls: ReadonlySet<Call>): void {
    this.calls = this.calls.filter((call) => !calls.has(call));
    for (const key of new Set([...calls].flatMap(({ legs }) => legs.map(({ place }) => keyOf(place))))) {
      const left = this.legs.get(key)?.filter(({ call }) => !calls.has(call)) ?? [];
      if (left.length > 0) this.legs.set(key, left);
      else this.legs.delete(key);
    }
  }

  private index(leg: Leg): void {
    const legs = this.legs.get(keyOf(leg.place)) ?? [];
    legs.splice(legs.findLastIndex(({ call }) => call.number <= leg.call.number) + 1, 0, leg);
    this.legs.set(keyOf(leg.place), legs);
  }

  private makeRoom(time: number): void {
    const firstHeard = this.calls[0]?.messages[0]?.time ?? -Infinity;
    if (time - firstHeard >= MEMORY_MS)
      this.forget(new Set(this.calls.filter((call) => time - call.lastActive >= MEMORY_MS && !call.live)));
    if (this.calls.length < MAX_CALLS) return;
    const oldest = this.calls.find(({ live, owner }) => !live || owner !== this.currentOwner) ?? this.calls[0];
    this.forget(new Set([oldest as Call]));
  }
}
