import { createHash } from 'node:crypto';
import { loadSuite, type TestCase } from '../suite/suite';
import { NAMED_FAULTS } from '../reference/faults';
import type { Fault } from '../reference/faults/kit';
import { select, type Selection } from '../suite/selection';
import { excuses, limitsOn, loadFreedoms, withOtherValues } from './freedoms';
import { describeMutation, Mutator } from './generated';
import { bySetting, tryOnce } from './trial';

export interface Share {
  selection: Selection;
  /** This process takes every `count`-th case and named fault, from `index` on. */
  index: number;
  count: number;
  /** How many generated faults to try in all, if not all of them. */
  sample?: number;
  seed: number;
}

export interface Tally {
  control: { total: number; passed: number };
  named: { total: number; caught: number };
  generated: { total: number; caught: number; allowed: number };
  survivors: string[];
  /** The reasons of the freedoms that excused a fault. */
  freedomsUsed: string[];
  /** The monitors that found a named fault of their own requirement. */
  monitorsFired: string[];
}

async function isCaught(fault: Fault, cases: readonly TestCase[], monitorsFired: string[]): Promise<boolean> {
  const results = await tryOnce(cases, { ...fault.setting, fault });
  const breaches = results
    .flatMap(({ breaches: found = [] }) => found)
    .filter(({ requirement }) => requirement === fault.requirement);
  monitorsFired.push(...breaches.map(({ monitor }) => monitor));
  // A breach of another requirement does not show that this one is tested.
  if (breaches.length === 0 && !results.some(({ verdict, ownVerdict }) => verdict === 'FAIL' && !ownVerdict))
    return false;
  // Under a setting of its own, the failure must come from the fault and not from the setting.
  return !fault.setting || (await tryOnce(cases, fault.setting)).every(({ verdict }) => verdict === 'PASS');
}

export async function prove({ selection, index, count, sample, seed }: Share): Promise<Tally> {
  const suite = loadSuite(selection.paths);
  const selected = select(suite, selection);
  const mine = <T>(items: readonly T[]): T[] => items.filter((_, i) => i % count === index);
  const tally: Tally = {
    control: { total: 0, passed: 0 },
    named: { total: 0, caught: 0 },
    generated: { total: 0, caught: 0, allowed: 0 },
    survivors: [],
    freedomsUsed: [],
    monitorsFired: [],
  };

  const casesOf = ({ requirement, device }: Fault, among = suite.cases): TestCase[] =>
    among.filter(
      ({ summary }) => summary.requirements.includes(requirement) && [device, 'live'].includes(summary.role),
    );
  const whole = !selection.tags && !selection.paths?.length;
  for (const fault of mine(NAMED_FAULTS.filter((one) => whole || casesOf(one, selected).length > 0))) {
    tally.named.total++;
    if (await isCaught(fault, casesOf(fault), tally.monitorsFired)) tally.named.caught++;
    else tally.survivors.push(`named fault ${fault.id}: no case of ${fault.requirement} gives FAIL`);
  }

  const freedoms = loadFreedoms();
  const used = new Set<string>();
  const share = mine(selected);
  for (const { setting, cases } of bySetting(share)) {
    const mutator = new Mutator(cases, setting);
    try {
      const { mutations: plain, notPassed } = await mutator.survey();
      const mutations = plain.flatMap((mutation) => withOtherValues(freedoms, mutation));
      // The values that such a freedom allows are not tried, so no survivor need show that it is in use.
      for (const { reason } of plain.flatMap((mutation) => limitsOn(freedoms, mutation))) used.add(reason);
      const left = cases.filter((test) => !mutator.trial.planned.some((one) => one.test === test));
      tally.survivors.push(
        ...notPassed,
        ...left.map(({ summary }) => `${summary.id} cannot run against any reference`),
      );
      tally.control.total += cases.length;
      tally.control.passed += cases.length - notPassed.length - left.length;

      const rank = (text: string): string => createHash('sha1').update(`${seed} ${text}`).digest('hex');
      const quota = Math.ceil(((sample ?? 0) * cases.length) / selected.length);
      const chosen =
        sample === undefined
          ? mutations
          : mutations
              .map((one) => ({ one, rank: rank(JSON.stringify(one)) }))
              .sort((a, b) => (a.rank < b.rank ? -1 : 1))
              .slice(0, quota)
              .map(({ one }) => one);
      const { tried, survivors } = await mutator.attempt(chosen);
      tally.generated.total += tried;
      tally.generated.caught += tried - survivors.length;
      for (const survivor of survivors) {
        const reasons = excuses(freedoms, survivor);
        for (const { reason } of reasons) used.add(reason);
        if (reasons.length > 0) tally.generated.allowed++;
        else tally.survivors.push(describeMutation(survivor));
      }
    } finally {
      await mutator.trial.close();
    }
  }
  return { ...tally, freedomsUsed: [...used] };
}

if (require.main === module) {
  process.once('message', async (share: Share) => process.send?.(await prove(share), () => process.exit()));
}
