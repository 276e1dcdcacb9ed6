import type { Bench } from '../../bench/bench';
import type { Calibration } from '../../judge/results';
import { isExternalProfile } from '../../bench/profiles';
import { familyOf } from '../../suite/families';
import { countProfiles, type PlannedCase } from '../../suite/plan';
import { isGroupProfile, isOnAir } from '../../testers/roster';
import type { Session } from '../session';
import { type Loan, Pool } from './pool';

type Planned = PlannedCase<Session>;

/** A case with this tag has the links to itself. */
export const ALONE_TAG = '@alone';

/** A case's own profiles, and those with which the harness asks for a sign of life on the air. */
function profilesFor({ needs, session }: Planned, calibration: Calibration | undefined): string[] {
  const onAir = needs.profiles.filter((profile) => isOnAir(profile) && !isExternalProfile(profile));
  const isListed = (profile: string): boolean => (session.bench.subscribers[profile]?.length ?? 0) > 0;
  const witness = onAir.length > 0 && onAir.every(isGroupProfile) && isListed('ordinary');
  const group = calibration?.airProbe === 'group call' && !onAir.includes('group') && isListed('group');
  return [...needs.profiles, ...(witness ? ['ordinary'] : []), ...(group ? ['group'] : [])];
}

/** Nothing is known of what a step of the user's own needs, or of whether a provisioning command can serve two cases. */
export function canShare(planned: Planned): boolean {
  const { test, needs, session } = planned;
  if (test.summary.tags.includes(ALONE_TAG) || needs.unknownSteps) return false;
  return new Pool(session.bench.subscribers).find(profilesFor(planned, session.calibration)) !== undefined;
}

/** For each profile, how many turns its cases need with the subscribers that the bench file lists. */
function turnsByProfile(cases: readonly Planned[], { subscribers }: Bench): Map<string, number> {
  const turns = new Map<string, number>();
  for (const { needs } of cases) {
    for (const [profile, count] of countProfiles(needs.profiles)) {
      const share = (familyOf(profile)?.[profile] ?? count) / (subscribers[profile]?.length ?? 1);
      turns.set(profile, (turns.get(profile) ?? 0) + share);
    }
  }
  return turns;
}

/** The cases that wait for a job. Those that would otherwise be left for last, with the other jobs idle, go first. */
export class Queue {
  private readonly waiting: Planned[];
  private readonly pool: Pool;

  constructor(
    cases: readonly Planned[],
    private readonly session: Session,
  ) {
    const turns = turnsByProfile(cases, session.bench);
    const turnsOf = new Map(
      cases.map((one) => [one, Math.max(0, ...one.needs.profiles.map((profile) => turns.get(profile) ?? 0))]),
    );
    const waitsLong = ({ needs }: Planned): number => Number(needs.timers.size > 0);
    this.waiting = cases.toSorted(
      (a, b) => waitsLong(b) - waitsLong(a) || (turnsOf.get(b) ?? 0) - (turnsOf.get(a) ?? 0),
    );
    this.pool = new Pool(session.bench.subscribers);
  }

  get isEmpty(): boolean {
    return this.waiting.length === 0;
  }

  /** The first case whose subscribers are free. They are its own until `takeBack`. `from` is as for `Pool.find`. */
  next(from: number): { planned: Planned; loan: Loan } | undefined {
    const tried = new Set<string>();
    for (const [index, planned] of this.waiting.entries()) {
      const profiles = profilesFor(planned, this.session.calibration);
      const key = profiles.join();
      const loan = tried.has(key) ? undefined : this.pool.find(profiles, from);
      tried.add(key);
      if (!loan) continue;
      this.waiting.splice(index, 1);
      this.pool.lend(loan);
      return { planned, loan };
    }
    return undefined;
  }

  /** A case to run alone, while no other is in hand. The last is the likeliest to be short. */
  takeLast(): Planned {
    return this.waiting.pop() as Planned;
  }

  putBack(planned: Planned): void {
    this.waiting.unshift(planned);
  }

  takeBack(loan: Loan): void {
    this.pool.takeBack(loan);
  }
}
