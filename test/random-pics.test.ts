import { expect, it } from 'vitest';
import { PICS_OPTIONS } from '../support/bench/pics';
import { tryOnce } from '../support/proof/trial';
import { Latitude } from '../support/reference/latitude';
import { loadSuite } from '../support/suite/suite';

/** Each answer set gets its own share of the cases, to be quick. TNSS_PICS_SEEDS=N gives every case to N of them. */
const thorough = Number(process.env.TNSS_PICS_SEEDS ?? 0);
const SEEDS = thorough || 6;
const SHARES = thorough ? 1 : 3;

/** Few refusals leave most cases applicable, and many try them together. An option whose basis is refused is refused too. */
function answersFor(seed: number): Record<string, boolean> {
  const latitude = new Latitude(seed);
  const drawn = Object.fromEntries(
    Object.keys(PICS_OPTIONS).map((name) => [name, !latitude.sometimes(seed % 2 ? 0.15 : 0.35)]),
  );
  drawn.individual &&= seed % 6 !== 0;
  drawn.group ||= !drawn.individual;
  const answers: Record<string, boolean> = {};
  for (const [name, { requires = [] }] of Object.entries(PICS_OPTIONS))
    answers[name] = drawn[name]! && requires.every((other) => answers[other]);
  return answers;
}

const { cases } = loadSuite();

it.each(Array.from({ length: SEEDS }, (_, i) => i + 1))(
  'the reference passes under the PICS of seed %i',
  async (seed) => {
    const pics = answersFor(seed);
    const share = cases.filter((_, i) => i % SHARES === seed % SHARES);
    const results = await tryOnce(share, { pics }, false);
    const troubles = results.filter(({ verdict }) => verdict !== 'PASS');
    const refused = Object.keys(pics).filter((name) => !pics[name]);
    expect(results.length).toBeGreaterThan(0);
    expect(
      troubles.map(({ id, verdict, reason }) => `${id} ${verdict}: ${reason}`),
      `no to ${refused.join(', ')}`,
    ).toEqual([]);
  },
);
