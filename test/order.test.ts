import { describe, expect, it } from 'vitest';
import { ROLES } from '../support/bench/bench';
import { NAMED_FAULTS } from '../support/reference/faults';
import type { Fault } from '../support/reference/faults/kit';
import { seeded } from '../support/reference/latitude';
import { referenceSite } from '../support/run/reference-bench';
import type { Site } from '../support/run/wiring';
import type { TestCase } from '../support/suite/suite';
import { casesWhere } from './air-proxy';
import { execute } from './executing';

/** Every so-manieth named fault is tried, and a like share of the cases. 1 tries all, slowly. */
const EVERY = Number(process.env.TNSS_ORDER_EVERY ?? 32);

function shuffled<T>(items: readonly T[], seed: number) {
  const random = seeded(seed);
  return items
    .map((item) => ({ item, key: random() }))
    .sort((a, b) => a.key - b.key)
    .map(({ item }) => item);
}

/** As real equipment, so that the verdicts also rest on what the harness has found out about its codings. */
function equipment(role: TestCase['summary']['role'], fault?: Fault): Site {
  const site = referenceSite(role, { ...fault?.setting, fault });
  return { ...site, bench: { ...site.bench, iut: { ...site.bench.iut, reference: false } } };
}

const verdictsOf = ({ results }: Awaited<ReturnType<typeof execute>>) =>
  results.map(({ id, verdict, provisional }) => `${id} ${verdict} ${verdict === 'PASS' ? provisional : ''}`).sort();

async function expectSameInAnyOrder(cases: TestCase[], fault?: Fault, lone = cases) {
  const { role } = cases[0].summary;
  const whole = verdictsOf(await execute(equipment(role, fault), cases));
  const mixed = await execute(
    equipment(role, fault),
    shuffled(cases, cases.length).map((test) => [test]),
  );
  expect(verdictsOf(mixed), 'shuffled').toEqual(whole);
  for (const test of lone)
    for (const alone of verdictsOf(await execute(equipment(role, fault), [test])))
      expect(whole, 'alone').toContain(alone);
  return whole;
}

describe('a verdict is the same alone, in the campaign and in a shuffled one', () => {
  it.each(ROLES)('for the faultless reference on a %s bench', async (role) => {
    const cases = casesWhere(role, () => true).filter((_, i) => role === 'live' || i % Math.ceil(EVERY / 8) === 0);
    const verdicts = await expectSameInAnyOrder(
      cases,
      undefined,
      cases.filter((_, i) => i % Math.ceil(EVERY / 4) === 0),
    );
    expect(verdicts.filter((one) => !one.includes(' PASS '))).toEqual([]);
  });

  it.each(NAMED_FAULTS.filter((_, i) => i % EVERY === 0).map((fault) => [fault.id, fault] as const))(
    'with the fault %s',
    async (id, fault) => {
      const all = casesWhere(fault.device, () => true);
      const own = all.filter(({ summary }) => summary.requirements.includes(fault.requirement));
      const related = all.filter(({ summary }) => summary.standard === (own[0] ?? all[0]).summary.standard);
      const chosen = new Set([...own.slice(0, 6), ...shuffled(related, id.length).slice(0, 14)]);
      const verdicts = await expectSameInAnyOrder(
        all.filter((test) => chosen.has(test)),
        fault,
      );
      expect(verdicts.length).toBeGreaterThan(5);
    },
  );
});
