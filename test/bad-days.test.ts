import { describe, expect, it, onTestFinished } from 'vitest';
import { seeded } from '../support/reference/latitude';
import { MAX_LOSSES_IN_A_ROW } from '../support/run/executor';
import type { TestCase } from '../support/suite/suite';
import { runCampaign } from '../support/run/campaign';
import { badDay, casesOf, type Day, expectWeathered, FEATURE, programme } from './bad-days/day';
import type { Line } from './bad-days/line';
import { type Trouble, TROUBLES } from './bad-days/mishaps';
import { type Kind, rigInMemory, rigOnWires } from './bad-days/rig';
import { scratch } from './cli';
import { execute } from './executing';

const SEEDS = Number(process.env.TNSS_BAD_DAY_SEEDS ?? 5);
/** A flood is costly, and is the same wherever it begins. */
const seedsOf = ({ name }: Trouble) => (name.includes('floods') ? 1 : SEEDS);

const WEATHER = TROUBLES.flatMap((trouble) =>
  Object.entries(trouble.on).flatMap(([kind, links]) => links.map((link) => ({ trouble, kind: kind as Kind, link }))),
);

/** Picks by seed a case, and one of its messages that the trouble can befall. */
const counted = new Map<string, number>();
async function aim(kind: Kind, day: Day): Promise<[TestCase[][], number]> {
  const random = seeded(~day.seed);
  for (const cases = casesOf(kind); ;) {
    const test = cases[Math.floor(random() * cases.length)];
    const key = [kind, day.link, day.trouble.befalls, test.summary.id].join();
    if (!counted.has(key)) counted.set(key, (await badDay(rigInMemory(kind), [[], [test]], day)).seen);
    if (counted.get(key)) return [programme(kind, test), Math.floor(random() * counted.get(key)!)];
  }
}

describe('seeded faults on simulated time', () => {
  it('number at least 200', () =>
    expect(WEATHER.reduce((sum, { trouble }) => sum + seedsOf(trouble), 0)).toBeGreaterThanOrEqual(200));

  it.each(WEATHER.map((one, index) => [one.trouble.name, one.link, one.kind, index] as const))(
    '%s, on the %s link of the %s bench',
    async (name, link, kind, index) => {
      for (let seed = index * 1000; seed < index * 1000 + seedsOf(WEATHER[index].trouble); seed++) {
        const day = { ...WEATHER[index], seed };
        const [rounds, target] = await aim(kind, day);
        const outcome = await badDay(rigInMemory(kind), rounds, day, target);
        expect(outcome.seen).toBeGreaterThan(target);
        expectWeathered(outcome, day, `${name} at message ${target} on ${link} of ${rounds[1][0].summary.id}`);
      }
    },
  );
});

describe.concurrent('seeded faults on real ptys and sockets', () => {
  it.for<[RegExp, Exclude<Kind, 'live'>, Line['kind']]>([
    [/USB/, 'at', 'pei'],
    [/USB/, 'tnp1', 'pei'],
    [/resets/, 'at', 'air'],
    [/resets/, 'swmi', 'isi'],
    [/SwMI restarts/, 'swmi', 'air'],
    [/reboots/, 'tnp1', 'air'],
    [/into PPP/, 'at', 'pei'],
    [/stalls/, 'swmi', 'air'],
    [/floods/, 'at', 'air'],
    [/noise/, 'tnp1', 'pei'],
    [/vendor/, 'at', 'pei'],
    [/error follows/, 'at', 'pei'],
  ])('%s, on the %s bench and its %s link', async ([pattern, kind, link], { onTestFinished }) => {
    const day = { trouble: TROUBLES.find(({ name }) => pattern.test(name))!, link, seed: 7 };
    const [rounds, target] = await aim(kind, day);
    const rig = await rigOnWires(kind, { response: '2s', silence: '50ms' });
    onTestFinished(rig.close);
    // Reads may join messages, so there may be fewer of them than on simulated time.
    const outcome = await badDay(rig, rounds, day, Math.min(target, 1));
    expectWeathered(outcome, day, day.trouble.name);
  });
});

describe('a run', () => {
  const verdicts = ({ results }: Awaited<ReturnType<typeof runCampaign>>) =>
    results.testCases.map(({ verdict, pending }) => (pending ? 'pending' : verdict));

  it('stops when a cable stays out, and --resume runs the rest', async () => {
    const rig = rigInMemory('tnp1');
    const options = { paths: [FEATURE], sites: [rig.site], out: scratch() };
    const first = await runCampaign({ ...options, onResult: () => rig.line('pei').drop(Infinity) });
    expect(verdicts(first)).toEqual(['PASS', 'ERROR', 'pending']);
    expect(first.results.stopped).toBe('PEI link: nothing is there');
    rig.line('pei').restore();
    const second = await runCampaign({ ...options, resume: true });
    expect([verdicts(second), second.results.stopped]).toEqual([['PASS', 'ERROR', 'PASS'], undefined]);
  });

  it.each([/resets/, /floods/])('stops when a peer %s in case after case', async (pattern) => {
    const rig = rigInMemory('at');
    const line = rig.line('air');
    const trouble = TROUBLES.find(({ name }) => pattern.test(name))!;
    let armed = false;
    line.mishap = (bytes) => {
      if (!armed) return false;
      armed = false;
      return trouble.strike({ rig, line, bytes, random: seeded(1), lasting: () => 0, inNextCase: () => undefined });
    };
    const cases = casesOf('at');
    const { results, having, stopped } = await execute(rig.site, [cases, cases, cases], () => (armed = true));
    expect(stopped).toMatch(/^a link failed in 5 cases in a row/);
    expect([results.length, having('PASS', 'FAIL')]).toEqual([MAX_LOSSES_IN_A_ROW, []]);
  });

  it('goes through all cases of a silent SwMI, passes none, and passes again when it wakes', async () => {
    const rig = rigInMemory('swmi');
    const cases = casesOf('swmi');
    let begun = 0;
    for (const line of rig.lines) line.mishap = (bytes) => begun <= 20 && !bytes.includes('hello');
    const { results, stopped } = await execute(rig.site, Array(6).fill(cases), () => begun++);
    expect(stopped).toBeUndefined();
    expect(results.map(({ verdict }) => verdict)).toEqual([...Array(20).fill('INCONC'), ...Array(4).fill('PASS')]);
    const probed = results.slice(0, 20).filter(({ entries }) => entries.some(({ phase }) => phase === 'check'));
    expect(probed.length).toBeLessThanOrEqual(1);
  });

  it('corrects a case whose answer comes in the next one', async () => {
    const rig = rigInMemory('at');
    const air = rig.line('air');
    let held: Buffer | undefined;
    air.mishap = (bytes, direction) =>
      direction === 'to harness' && !held && bytes.includes('"00111') && !!(held = bytes);
    const said: string[] = [];
    await runCampaign({
      paths: [FEATURE],
      sites: [rig.site],
      out: scratch(),
      onResult({ id, verdict }, amended) {
        said.push(`${id} ${verdict}${amended ? ' corrected' : ''}`);
        if (verdict === 'FAIL') air.deliver(held!);
      },
    });
    expect(said).toEqual(['T-INCOMING PASS', 'T-OUTGOING FAIL', 'T-OUTGOING INCONC corrected', 'T-SILENCE INCONC']);
  });

  it('starts on a radio that another program has left in PPP', async () => {
    const rig = await rigOnWires('at', { response: '5s', silence: '50ms' });
    onTestFinished(rig.close);
    rig.line('pei').deliver(Buffer.from('ATD*99#\r'), 'to IUT');
    expect((await execute(rig.site, casesOf('at'))).having('PASS')).toHaveLength(3);
  });

  it('releases the call that its last case left in the radio', async () => {
    const rig = rigInMemory('at');
    const air = rig.line('air');
    const sent: string[] = [];
    let begun = false;
    air.mishap = (bytes, direction) => {
      if (begun && direction === 'to harness' && air.connections === 1 && bytes.includes('"pdu"')) air.drop(1000);
      if (direction === 'to IUT' && air.connections > 1) sent.push(JSON.parse(bytes.toString()).bits);
      return false;
    };
    expect((await execute(rig.site, [casesOf('at')[0]], () => (begun = true))).having('ERROR')).toHaveLength(1);
    // D-RELEASE for call 102, the first after the calibration's.
    expect(sent).toContainEqual(expect.stringMatching(/^0011000000001100110/));
  });
});
