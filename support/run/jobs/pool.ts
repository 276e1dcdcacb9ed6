import type { Bench, Subscriber } from '../../bench/bench';
import type { ProfileFamily } from '../../services/service';
import { familyOf } from '../../suite/families';
import { countProfiles } from '../../suite/plan';

/** The subscribers that one case has to itself, by profile. They include the rest of each family that it uses. */
export type Loan = Record<string, Subscriber[]>;

const keyOf = ({ mni, ssi, number = '' }: Subscriber): string => `${mni}-${ssi}-${number}`;

function beginningAt<T>(share: number, list: readonly T[]): T[] {
  const first = Math.round(share * list.length);
  return [...list.slice(first), ...list.slice(0, first)];
}

export const subscribersOf = (loan: Loan): Subscriber[] => Object.values(loan).flat();

/**
 * Lends a bench file's subscribers to cases. Where the lists are long enough, each job keeps to its own part of them, and so
 * uses the same few for case after case, as a run with one job does.
 */
export class Pool {
  private readonly lent = new Set<string>();

  constructor(private readonly listed: Bench['subscribers']) {}

  /** Free subscribers with these profiles, one for each entry, if there are enough. `from`, below 1, is how far down each list to begin. */
  find(profiles: readonly string[], from: number = 0): Loan | undefined {
    const wanted = countProfiles(profiles);
    const loan: Loan = {};
    for (const family of new Set([...wanted.keys()].map(familyOf))) {
      if (!family) continue;
      const set = this.freeSet(family, wanted, from);
      if (!set) return undefined;
      Object.assign(loan, set);
    }
    for (const [profile, count] of wanted) {
      if (familyOf(profile)) continue;
      const listed = this.listed[profile] ?? [];
      const free = beginningAt(from, listed).filter((one) => this.isFree(one));
      if (free.length < count) return undefined;
      loan[profile] = free.slice(0, count);
    }
    return loan;
  }

  lend(loan: Loan): void {
    for (const one of subscribersOf(loan)) this.lent.add(keyOf(one));
  }

  takeBack(loan: Loan): void {
    for (const one of subscribersOf(loan)) this.lent.delete(keyOf(one));
  }

  /** A family's sets go by position in the lists. A set need only have the profiles that the case asks for. */
  private freeSet(family: ProfileFamily, wanted: ReadonlyMap<string, number>, from: number): Loan | undefined {
    const members = Object.entries(family);
    const sets: Loan[] = [];
    for (let index = 0; ; index++) {
      const slice = (profile: string, size: number): Subscriber[] =>
        (this.listed[profile] ?? []).slice(index * size, (index + 1) * size);
      const set: Loan = Object.fromEntries(members.map(([profile, size]) => [profile, slice(profile, size)]));
      if (members.some(([profile]) => (set[profile]?.length ?? 0) < (wanted.get(profile) ?? 0))) break;
      sets.push(set);
    }
    const free = beginningAt(from, sets).filter((set) => subscribersOf(set).every((one) => this.isFree(one)));
    // Only the first sets may have the rarer profiles, so they are kept for the cases that need those.
    const size = (set: Loan): number => subscribersOf(set).length;
    return free.sort((a, b) => size(a) - size(b))[0];
  }

  private isFree(one: Subscriber): boolean {
    return !this.lent.has(keyOf(one));
  }
}
