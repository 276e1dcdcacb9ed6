import { PROFILES } from '../bench/profiles';
import { familyOf } from './families';
import { countProfiles, type PlannedCase } from './plan';

export interface Provisioning {
  profile: string;
  needed: number;
  listed: number;
  provision: string;
}

/** Cases differ in length, so a profile gets this many times the subscribers that its share of the cases would need. */
const HEADROOM = 4;

/** A case that the bench's links could run, once it has its subscribers. */
function awaitsOnlySubscribers({ needs, skip, session: { bench } }: PlannedCase): boolean {
  const lacksLink = (needs.air && !bench.air) || (needs.neighbours.size > 0 && !bench.isi);
  return skip?.verdict !== 'NOT_APPLICABLE' && !lacksLink;
}

/** How many subscribers of each profile let every applicable case run, and keep this many jobs busy. */
export function toProvision(planned: readonly PlannedCase[], jobs: number = 1): Provisioning[] {
  const applicable = planned.filter(awaitsOnlySubscribers);
  const counted = applicable.map(({ needs }) => countProfiles(needs.profiles));
  const ofSwmi = applicable.filter(({ test }) => test.summary.role === 'swmi');
  return Object.entries(PROFILES).flatMap(([profile, provision]) => {
    const counts = counted.flatMap((one) => one.get(profile) ?? []).sort((a, b) => b - a);
    const [most] = counts;
    if (most === undefined) return [];
    const atOnce = Math.min(jobs, counts.length, Math.ceil((HEADROOM * jobs * counts.length) / ofSwmi.length));
    const further = atOnce > 1 ? Math.ceil(counts.reduce((sum, count) => sum + count) / counts.length) : 0;
    const setSize = familyOf(profile)?.[profile];
    const needed = setSize && atOnce > 1 ? atOnce * setSize : most + (atOnce - 1) * further;
    const user = applicable.find(({ needs }) => needs.profiles.includes(profile));
    return [{ profile, needed, listed: user?.session.bench.subscribers[profile]?.length ?? 0, provision }];
  });
}
