import { join } from 'node:path';
import { expect } from 'vitest';
import { loadSuite, type TestCase } from '../../support/suite/suite';
import { seeded } from '../../support/reference/latitude';
import { execute } from '../executing';
import type { Line } from './line';
import type { Trouble } from './mishaps';
import type { Kind, Rig } from './rig';

export const FEATURE = join(__dirname, 'cases.feature');
const CASES = loadSuite([FEATURE]).cases.filter(({ source }) => source.path === FEATURE);

export const casesOf = (kind: Kind) =>
  CASES.filter(({ summary }) => summary.role === (kind === 'at' || kind === 'tnp1' ? 'terminal' : kind));

export interface Day {
  trouble: Trouble;
  link: Line['kind'];
  seed: number;
}

/** A case to warm up, the one that the trouble strikes, and then all of them. */
export function programme(kind: Kind, struck: TestCase) {
  const all = casesOf(kind);
  return [[all[0]], [struck], all];
}

/**
 * Lets the trouble befall the `target`-th message that it can, on a line of that kind, in the case of the second round.
 * `seen` counts those messages, so a run with no target tells how many there are.
 */
export async function badDay(rig: Rig, rounds: TestCase[][], { trouble, link, seed }: Day, target = -1) {
  const random = seeded(seed);
  const lasting = (least: number, most: number) => (least + random() * (most - least)) * rig.site.bench.timers.response;
  let later: (() => void) | undefined;
  let [begun, seen, exposed] = [0, 0, false];
  for (const line of rig.lines.filter(({ kind }) => kind === link)) {
    line.mishap = (bytes, direction) => {
      if (!exposed || trouble.befalls?.(bytes, direction) === false || seen++ !== target) return false;
      return trouble.strike({ rig, line, bytes, random, lasting, inNextCase: (action) => (later = action) });
    };
  }
  const outcome = await execute(rig.site, rounds, (run) => {
    exposed = begun++ === rounds[0].length;
    run.afterwards.push(async () => void (exposed = false));
    if (later) rig.clock.after(0, later);
    later = undefined;
  });
  return { ...outcome, seen };
}

/** Nothing fails, the run goes on, and at most the case in hand and one more are spoilt. */
export function expectWeathered(
  { results, stopped, troubles }: Awaited<ReturnType<typeof badDay>>,
  day: Day,
  label: string,
) {
  const story = `${label}, seed ${day.seed}:\n${troubles.join('\n')}\n`;
  const [before, struck, ...after] = results.map(({ verdict }) => verdict);
  expect(stopped, story).toBeUndefined();
  expect(before, story).toBe('PASS');
  expect(day.trouble.verdicts, story).toContain(struck);
  const spoilt = after.filter((verdict) => verdict !== 'PASS');
  // A trouble that outlasts its case, or that this case cannot see, falls to a later one.
  const mayLinger = day.trouble.verdicts.includes('PASS') && day.trouble.verdicts.length > 1;
  expect(spoilt, story).toEqual(mayLinger && spoilt.length > 0 ? ['INCONC'] : []);
  return struck;
}
