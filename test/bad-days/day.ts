import type { CaseRun } from '../../support/campaign/case-run';
import type { TestCase } from '../../support/campaign/suite';
import { execute } from '../executing';
import type { Line } from './line';
import { seeded, type Trouble } from './mishaps';
import type { Rig } from './rig';

/** The first case runs in peace, and the trouble strikes the second. */
const STRUCK = 1;

/**
 * Runs the cases, and lets the trouble befall one message on a line of that kind, chosen by seed, before that case ends.
 * `traffic` is how many messages it could befall. With `traffic` 0 the run only counts them.
 */
export async function badDay(
  rig: Rig,
  cases: TestCase[],
  trouble: Trouble,
  link: Line['kind'],
  seed: number,
  traffic: number,
) {
  const random = seeded(seed);
  const target = traffic > 0 ? Math.floor(random() * traffic) : -1;
  const lasting = (least: number, most: number) => (least + random() * (most - least)) * rig.site.bench.timers.response;
  const runs: CaseRun[] = [];
  let later: (() => void) | undefined;
  let seen = 0;
  for (const line of rig.lines.filter(({ kind }) => kind === link)) {
    line.mishap = (bytes, direction) => {
      if (runs.length !== STRUCK + 1 || trouble.befalls?.(bytes, direction) === false || seen++ !== target)
        return false;
      return trouble.strike({ rig, line, bytes, random, lasting, inNextCase: (action) => (later = action) });
    };
  }
  const outcome = await execute(rig.site, cases, (run) => {
    runs.push(run);
    if (runs.length === STRUCK + 1) run.afterwards.push(async () => void runs.push(run));
    if (later) rig.clock.after(0, later);
    later = undefined;
  });
  return { ...outcome, seen, struck: target >= 0 && seen > target };
}
