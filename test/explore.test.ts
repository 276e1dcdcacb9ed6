import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { exitCodeOf, explore, type ExploreOptions } from '../support/explore/exploration';
import type { Played } from '../support/explore/player';
import { stepsOf } from '../support/explore/scenario';
import { runCampaign } from '../support/run/campaign';
import { referenceSite } from '../support/run/reference-bench';
import { rigInMemory } from './bad-days/rig';
import { scratch, tnss } from './cli';

async function explored(options: ExploreOptions) {
  const all: Played[] = [];
  const onScenario = (played: Played, total: number) => {
    all.push(played);
    options.onScenario?.(played, total);
  };
  const { folder, summary } = await explore({ out: scratch(), ...options, onScenario });
  const steps = all.flatMap(({ turns }) => turns.flatMap(stepsOf));
  const text = steps.map((step) => [step.text, ...(step.table ?? []).flat()].join(' | ')).join('\n');
  return { folder, summary, text, code: exitCodeOf(summary) };
}

describe('explore', { timeout: 120_000 }, () => {
  it.each([1, 2, 3, 4])('finds nothing in the conforming variant %i', async (variant) => {
    const { summary, code } = await explored({ seed: variant, variant, scenarios: 50 });
    expect(summary).toMatchObject({ verdicts: { PASS: 50 }, unjudged: [] });
    expect(summary.calls.reached).toBeGreaterThan(25);
    expect(code).toBe(0);
  });

  it('plays the same scenarios for the same seed', async () => {
    const textOf = async (seed: number) => (await explored({ seed, scenarios: 6 })).text;
    const first = await textOf(7);
    expect(await textOf(7)).toBe(first);
    expect(await textOf(8)).not.toBe(first);
  });

  it('keeps within the PICS and the emergency guard', async () => {
    const site = referenceSite('swmi', { pics: { cad: false, duplex: false, data: false, group: false } });
    site.bench.allowEmergency = false;
    const { text, code } = await explored({ sites: [site], scenarios: 25 });
    expect(text).toMatch(/Call priority \| 11/);
    expect(text).not.toMatch(/CAD|Duplex|Data \d|calls group|Call priority \| 1[2-5]/);
    expect(code).toBe(0);
  });

  it('explores a SwMI that has only an ISI', async () => {
    const site = referenceSite('swmi');
    site.bench.air = undefined;
    const { text, summary } = await explored({ sites: [site], scenarios: 10 });
    expect(text).toMatch(/neighbour N1 sends CAD/);
    expect(summary.verdicts.PASS).toBe(10);
  });

  it.each(['ci-leaks-restricted-caller', 'wrong-caller', 'cad-ignores-cancel'])(
    'writes a short feature that fails on %s, and passes once that is mended',
    async (fault) => {
      const { folder, summary, code } = await explored({ fault });
      expect(code).toBe(1);
      expect(summary.finding?.replays).toBe(true);
      expect(summary.finding?.moves.kept).toBeLessThanOrEqual(2);
      const { results } = await runCampaign({ paths: [join(folder, summary.finding!.feature)], out: scratch() });
      expect(results.testCases.map(({ verdict, reason }) => `${verdict} ${reason}`)).toEqual([
        expect.stringMatching(/^PASS/),
      ]);
    },
  );

  it.each(['swmi', 'tnp1', 'live'] as const)('passes nothing once the %s IUT is dead', async (kind) => {
    const rig = rigInMemory(kind);
    const onScenario = () => rig.lines.forEach((line) => line.deaden(Infinity));
    const { summary, code } = await explored({ sites: [rig.site], scenarios: 20, onScenario });
    expect(summary.verdicts).toMatchObject({ PASS: 1, FAIL: 0 });
    expect(summary.stopped).toBeDefined();
    expect(code).toBe(3);
  });

  it('goes on after a link has dropped in a scenario', async () => {
    const rig = rigInMemory('swmi');
    let done = 0;
    const onScenario = () => void (++done === 1 && rig.clock.after(1500, () => rig.line('air').drop(2000)));
    const { summary, code } = await explored({ sites: [rig.site], scenarios: 6, onScenario });
    expect(summary.verdicts).toMatchObject({ PASS: 5, ERROR: 1 });
    expect(code).toBe(3);
  });

  it('clears its calls when it is interrupted', async () => {
    const rig = rigInMemory('swmi');
    const stop = new AbortController();
    rig.clock.after(4500, () => stop.abort());
    const { summary, code } = await explored({ sites: [rig.site], signal: stop.signal });
    expect([summary.stopped, code]).toEqual(['it was interrupted', 3]);
    expect((await explored({ sites: [rig.site], scenarios: 3 })).code).toBe(0);
  });

  it('has a command that replaces nothing unasked', async () => {
    const out = scratch();
    writeFileSync(join(out, 'explore.json'), 'earlier');
    const refused = await tnss(['explore', '--out', out]);
    expect([refused.code, readFileSync(join(out, 'explore.json'), 'utf8')]).toEqual([2, 'earlier']);
    const { code, stdout } = await tnss(['explore', '--out', out, '--overwrite', '--scenarios', '3']);
    expect([code, stdout]).toEqual([0, expect.stringContaining('3 scenarios of seed 1: 3 PASS, 0 FAIL')]);
  });
});
