import type { Bench, Subscriber } from '../../bench/bench';
import type { ProfileFamily } from '../../services/service';
import { familyOf } from '../../suite/families';
import { countProfiles } from '../../suite/plan';

/** The subscribers that one case has to itself, by profile. They include the rest of each family that it uses. */
export type Loan = Record<string, Subscriber[]>;

const keyOf = ({ mni, ssi, number = '' }: Subscriber): string => `${mni}-${ssi}-${number}`;

export const subscribersOf = (loan: Loan): Subscriber[] => Object.values(loan).flat();

/**
 * Lends a bench file's subscribers to cases. Those that have rested longest go first, so that little of an earlier
 * case can still be on its way to them.
 */
export class Pool {
  private readonly lent = new Set<string>();
  private readonly lastReturned = new Map<string, number>();
  private returns = 0;

  constructor(private readonly listed: Bench['subscribers']) {}

  /** Free subscribers with these profiles, one for each entry, if there are enough. */
  find(profiles: readonly string[]): Loan | undefined {
    const wanted = countProfiles(profiles);
    const loan: Loan = {};
    for (const family of new Set([...wanted.keys()].map(familyOf))) {
      if (!family) continue;
      const set = this.freeSet(family, wanted);
      if (!set) return undefined;
      Object.assign(loan, set);
    }
    for (const [profile, count] of wanted) {
      if (familyOf(profile)) continue;
      const listed = this.listed[profile] ?? [];
      const free = listed.filter((one) => this.isFree(one));
      if (free.length < count) return undefined;
      const rested = free.sort((a, b) => this.lastUse([a]) - this.lastUse([b])).slice(0, count);
      loan[profile] = listed.filter((one) => rested.includes(one));
    }
    return loan;
  }

  lend(loan: Loan): void {
    for (const one of subscribersOf(loan)) this.lent.add(keyOf(one));
  }

  takeBack(loan: Loan): void {
    this.returns++;
    for (const one of subscribersOf(loan)) {
      this.lent.delete(keyOf(one));
      this.lastReturned.set(keyOf(one), this.returns);
    }
  }

  /** A family's sets go by position in the lists. A set need only have the profiles that the case asks for. */
  private freeSet(family: ProfileFamily, wanted: ReadonlyMap<string, number>): Loan | undefined {
    const members = Object.entries(family);
    const free: Loan[] = [];
    for (let index = 0; ; index++) {
      const slice = (profile: string, size: number): Subscriber[] =>
        (this.listed[profile] ?? []).slice(index * size, (index + 1) * size);
      const set: Loan = Object.fromEntries(members.map(([profile, size]) => [profile, slice(profile, size)]));
      if (members.some(([profile]) => (set[profile]?.length ?? 0) < (wanted.get(profile) ?? 0))) break;
      if (subscribersOf(set).every((one) => this.isFree(one))) free.push(set);
    }
    // Only the first sets may have the rarer profiles, so they are kept for the cases that need those.
    const size = (set: Loan): number => subscribersOf(set).length;
    return free.sort((a, b) => size(a) - size(b) || this.lastUse(subscribersOf(a)) - this.lastUse(subscribersOf(b)))[0];
  }

  private isFree(one: Subscriber): boolean {
    return !this.lent.has(keyOf(one));
  }

  private lastUse(subscribers: readonly Subscriber[]): number {
    return Math.max(0, ...subscribers.map((one) => this.lastReturned.get(keyOf(one)) ?? 0));
  }
}
