import { Call, type Leg, type Owner, type TrackedMessage } from './call';
import { type Place, samePlace } from './message';

/** How long after its last message a call that has ended is still known. */
const MEMORY_MS = 60_000;
const MAX_CALLS = 64;

/** The calls that are going on or have lately ended, oldest first. */
export class CallRegister {
  private calls: Call[] = [];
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
    const found: Leg[] = [];
    for (const { legs } of this.calls) for (const leg of legs) if (samePlace(leg.place, place)) found.push(leg);
    return found;
  }

  legsWhere(fits: (leg: Leg) => boolean): Leg[] {
    const found: Leg[] = [];
    for (const { legs } of this.calls) for (const leg of legs) if (fits(leg)) found.push(leg);
    return found;
  }

  /** The latest, which for most messages is of the latest call. */
  liveLeg(place: Place, id: unknown): Leg | undefined {
    const fits = (leg: Leg): boolean => leg.id === id && leg.live && samePlace(leg.place, place);
    return this.calls.findLast(({ legs }) => legs.some(fits))?.legs.findLast(fits);
  }

  /** The latest call in which some party has this call identifier. */
  identified(id: unknown): Call | undefined {
    return id === undefined ? undefined : this.calls.findLast(({ legs }) => legs.some((leg) => leg.id === id));
  }

  /** `owned` is false for other people's calls. */
  begin({ time, purpose }: TrackedMessage, owned = true): Call {
    if (!this.keepsAll) this.makeRoom(time);
    const call = new Call(++this.count, owned ? this.currentOwner : undefined, purpose === 'probe');
    this.calls.push(call);
    return call;
  }

  forget(calls: ReadonlySet<Call>): void {
    this.calls = this.calls.filter((call) => !calls.has(call));
  }

  private makeRoom(time: number): void {
    const firstHeard = this.calls[0]?.messages[0]?.time ?? -Infinity;
    if (time - firstHeard >= MEMORY_MS)
      this.calls = this.calls.filter((call) => time - call.lastActive < MEMORY_MS || call.live);
    if (this.calls.length < MAX_CALLS) return;
    const oldest = this.calls.findIndex(({ live, owner }) => !live || owner !== this.currentOwner);
    this.calls.splice(Math.max(oldest, 0), 1);
  }
}
