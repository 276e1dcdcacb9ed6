import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { encode } from '../support/codec';
import type { Channel } from '../support/links/channel';
import { CAUSE, downlink } from '../support/pdus';
import { NAMED_FAULTS } from '../support/reference/faults';
import { judgeAgain } from '../support/run/again/judge-again';
import { benchOf, referenceSite } from '../support/run/reference-bench';
import { realSite, type Site } from '../support/run/wiring';
import type { CaseRun } from '../support/testers/case-run';
import { ROOT, run, scratch, simulate, tnss } from './cli';
import { execute } from './executing';
import { campaign, companyOf, everyNth, QUICK_CASES, SWMI_CASES, troubles, verdicts, withSwmi } from './jobs-kit';
import { blueStation, flowStation, GROUP, serveStation, USERS } from './stations';

const scenario = (id: string, steps: string[], tags = '') =>
  `@id:${id} ${tags}\nScenario: ${id}\n${steps.join('\n')}\n`;
const QUIET = ['Given user A has the profile "ordinary"', 'When 1 silence period passes', 'Then user A gets nothing'];

function ownFeature(...scenarios: string[]) {
  const path = join(scratch(), 'own.feature');
  writeFileSync(path, `@swmi\nFeature: own\n${scenarios.join('\n')}`);
  return path;
}

const quietCases = (count: number) => Array.from({ length: count }, (_, i) => scenario(`Q${i}`, QUIET));

const airLine = (ssi: number, bits: string) =>
  Buffer.from(`${JSON.stringify({ type: 'pdu', ssi, group: false, bits })}\n`);

/** Tells a listener who has the floor. */
const grantTo = (ssi: number, callIdentifier: number) =>
  encode(downlink, {
    pdu: 'D-TX GRANTED',
    callIdentifier,
    transmissionGrant: 3,
    transmissionRequestPermission: 0,
    encryptionControl: 0,
    reserved: 0,
    transmittingParty: { ssi },
  }).bits;

/** The same site, and a way to reach its air link as it is now. */
function tapped(site: Site) {
  const line: { air?: Channel } = {};
  const wire: Site['wire'] = () => ({ ...site.wire(), air: async () => (line.air = await site.wire().air()) });
  return { line, site: { ...site, wire } };
}

/** Calls `action` once, when this many cases are in hand. */
function whenInHand(count: number, action: (ids: string[]) => void) {
  const started: CaseRun[] = [];
  let done = false;
  return (run: CaseRun) => {
    started.push(run);
    const inHand = started.filter(({ recorder }) => recorder.phase !== 'postamble');
    if (done || inHand.length < count) return;
    done = true;
    setTimeout(() => action(inHand.map(({ id }) => id)), 20);
  };
}

describe('SwMI cases side by side', () => {
  it('pass with subscribers and evidence of their own, which can be judged again', async () => {
    const { folder, ran } = await withSwmi({ jobs: 8 }, (site) => campaign(site, { jobs: 8, case: everyNth(9) }));
    expect(troubles(ran)).toEqual([]);
    expect(ran.filter((one) => companyOf(one, ran).length > 0).length).toBeGreaterThan(ran.length * 0.8);

    const addresses = (one: (typeof ran)[0]): number[] =>
      JSON.parse(readFileSync(join(folder, one.trace!), 'utf8'))
        .entries.filter(({ address, background }: any) => address && !background)
        .map(({ address }: any) => address.ssi);
    const own = new Map(ran.map((one) => [one, new Set(addresses(one))]));
    for (const one of ran)
      for (const other of companyOf(one, ran))
        expect([...own.get(one)!].filter((ssi) => own.get(other)!.has(ssi))).toEqual([]);

    const again = await judgeAgain(folder, { out: join(scratch(), 'again') });
    expect(troubles(again.results.testCases.filter(({ id }) => id in verdicts(ran)))).toEqual([]);
  });

  it('take turns where subscribers are too few', async () => {
    const cases = everyNth(25, 3);
    const { ran } = await withSwmi({}, (site) => campaign(site, { jobs: 8, case: cases }));
    expect(troubles(ran)).toEqual([]);
    const dispatching = ran.filter(({ steps }) => steps.some(({ text }) => text.includes('"dispatcher"')));
    expect(dispatching.length).toBeGreaterThan(3);
    expect(dispatching.flatMap((one) => companyOf(one, dispatching))).toEqual([]);
  });

  it('run alone with the tag @alone, or with a step of which nothing is known', async () => {
    const steps = join(scratch(), 'steps.js');
    writeFileSync(steps, `require(${JSON.stringify(ROOT)}).When('the mast sways', () => {});`);
    const paths = [
      ownFeature(
        scenario('TAGGED', QUIET, '@alone'),
        scenario('OWN', ['When the mast sways', ...QUIET]),
        ...quietCases(4),
      ),
    ];
    const bench = await simulate(['--role', 'swmi']);
    const { cases, code } = await run([...paths, '--steps', steps, '--bench', bench, '--jobs', '4']);
    expect(code).toBe(0);
    const lonely = cases.filter((one) => companyOf(one, cases).length === 0).map(({ id }) => id);
    // The first to run opens the links.
    expect(lonely).toEqual(['TAGGED', 'OWN', 'Q3']);
  });

  it.each([
    ['noise', 'INCONC', (air: Channel) => air.onData(Buffer.from('static\n'))],
    ['a lost link', 'ERROR', (air: Channel) => air.onClose('the cable is out')],
  ])('all doubt their verdicts after %s, and later cases pass', async (_, verdict, mishap) => {
    let hit: string[] = [];
    const { ran } = await withSwmi({ timers: { silence: '300ms' } }, (plain) => {
      const { line, site } = tapped(plain);
      const onStart = whenInHand(4, (ids) => ((hit = ids), mishap(line.air!)));
      return campaign(site, { jobs: 4, paths: [ownFeature(...quietCases(8))], onStart });
    });
    expect(hit).toHaveLength(4);
    expect(ran).toHaveLength(8);
    expect(verdicts(ran)).toEqual(Object.fromEntries(ran.map(({ id }) => [id, hit.includes(id) ? verdict : 'PASS'])));
  });

  it('stay pending after Ctrl-C, and are resumed with any number of jobs', async () => {
    await withSwmi({ timers: { silence: '300ms' } }, async (site) => {
      const interruption = new AbortController();
      const paths = [ownFeature(...quietCases(6))];
      const onStart = whenInHand(3, () => interruption.abort());
      const cut = await campaign(site, { jobs: 3, paths, onStart, signal: interruption.signal });
      expect(cut.results.stopped).toBe('it was interrupted');
      expect(verdicts(cut.ran)).toEqual({ Q5: 'PASS' });
      const { ran } = await campaign(site, { jobs: 5, paths, resume: true, out: cut.folder });
      expect(Object.values(verdicts(ran))).toEqual(Array(6).fill('PASS'));
    });
  });

  it('take a failure only from a run alone, and say so if it then passes', async () => {
    const call = [
      'Given users A and B have the profile "ordinary"',
      'When user A calls user B',
      'Then user B gets D-SETUP',
    ];
    const { folder, ran } = await withSwmi({ timers: { response: '400ms' } }, (site) => {
      const ordinary = site.bench.subscribers.ordinary!;
      // The SwMI does not know the fourth user, whom only a second job is ever given.
      const subscribers = { ordinary: [...ordinary.slice(0, 3), { ...ordinary[0]!, ssi: 999 }] };
      const paths = [ownFeature(scenario('C1', call), scenario('C2', call), scenario('C3', call))];
      return campaign({ ...site, bench: { ...site.bench, subscribers } }, { jobs: 2, paths });
    });
    expect(verdicts(ran)).toEqual({ C1: 'PASS', C2: 'PASS', C3: 'PASS' });
    const warnings = ran.flatMap((one) => one.warnings);
    expect(warnings).toEqual([
      expect.stringMatching(/^it passed alone, but beside other cases it was (FAIL|INCONC): /),
    ]);
    expect(existsSync(join(folder, /\((traces.*)\)$/.exec(warnings[0]!)![1]!))).toBe(true);
  });

  it("hear a PDU that names their subscriber, though it goes to another case's", async () => {
    const runs = new Map<string, CaseRun>();
    await withSwmi({}, (plain) => {
      const { line, site } = tapped(plain);
      const leak = () => {
        const [named, addressee] = ['Q0', 'Q1'].map((id) => runs.get(id)!.cast.get('A').ssi);
        line.air!.onData(airLine(addressee!, grantTo(named!, 9999)));
      };
      const onStart = (run: CaseRun) => {
        const isNew = !runs.has(run.id);
        if (isNew) runs.set(run.id, run);
        if (isNew && run.id === 'Q0') run.afterwards.push(async () => leak());
      };
      const slow = scenario('Q1', [...QUIET, 'When 2 silence periods pass']);
      return campaign(site, { jobs: 2, paths: [ownFeature(...quietCases(1), slow, scenario('Q2', QUIET))], onStart });
    });
    const hearers = [...runs.values()].filter(({ recorder }) =>
      recorder.entries.some(({ name }) => name === 'D-TX GRANTED'),
    );
    expect(hearers.map(({ id }) => id)).toEqual(['Q0', 'Q1']);
  });

  it('run again alone if the SwMI had no room for a call, even where that looked like a pass', async () => {
    const barred = [
      'Given user A has the profile "barred outgoing"',
      'And user B has the profile "ordinary"',
      'When user A calls user B',
      'Then user B gets no D-SETUP',
    ];
    const started: string[] = [];
    const { ran } = await withSwmi({}, (plain) => {
      const { line, site } = tapped(plain);
      const { ssi } = site.bench.subscribers['barred outgoing']![0]!;
      const { bits } = encode(downlink, { pdu: 'D-RELEASE', callIdentifier: 0, disconnectCause: CAUSE.congestion });
      const onStart = ({ id, afterwards }: CaseRun) => {
        started.push(id);
        if (id === 'BARRED') afterwards.push(async () => line.air!.onData(airLine(ssi, bits)));
      };
      return campaign(site, { jobs: 2, paths: [ownFeature(scenario('BARRED', barred), ...quietCases(1))], onStart });
    });
    expect(started).toEqual(['Q0', 'BARRED', 'BARRED']);
    expect(verdicts(ran)).toEqual({ BARRED: 'PASS', Q0: 'PASS' });
  });

  it('are planned for: a profile that many cases use is needed more often', async () => {
    const bench = await simulate(['--role', 'swmi', '--jobs', '8']);
    const needed = async (...jobs: string[]) => {
      const { subscribers } = JSON.parse((await tnss(['plan', '--json', '--bench', bench, ...jobs])).stdout);
      expect(subscribers.filter((one: any) => one.needed > one.listed)).toEqual([]);
      return Object.fromEntries(subscribers.map((one: any) => [one.profile, one.needed]));
    };
    expect(await needed()).toMatchObject({ dispatcher: 1, 'CAD managed': 4, unreachable: 1 });
    expect(await needed('--jobs', '8')).toMatchObject({ dispatcher: 8, 'CAD managed': 24, unreachable: 1 });
    expect(parse(readFileSync(bench, 'utf8')).subscribers.dispatcher).toHaveLength(8);
  });
});

describe('a restricted identity that is given away after its case has ended', () => {
  const call = (id: string, profile: string, tags = '') =>
    scenario(
      id,
      [
        `Given user A has the profile "${profile}"`,
        'And user B has the profile "ordinary"',
        'When user A calls user B',
        'Then user B gets D-SETUP',
        'And user B gets no D-RELEASE',
      ],
      tags,
    );
  const leaky = call('LEAKY', 'CLIR permanent');
  const second = call('C2', 'ordinary');

  const leakOf = ({ cast, session }: CaseRun) => {
    const { ssi } = cast.get('B');
    const leg = session.tracker.calls.own[0]!.legAt({ ssi, group: false })!;
    return airLine(ssi, grantTo(cast.get('A').ssi, leg.id!));
  };

  /** With two ordinary users, the called one is lent again at once. */
  const leaking = (scenarios: string[], interruptAt?: number) =>
    withSwmi({}, (plain) => {
      const { line, site } = tapped(plain);
      const { subscribers } = site.bench;
      const bench = { ...site.bench, subscribers: { ...subscribers, ordinary: subscribers.ordinary!.slice(0, 2) } };
      const interruption = new AbortController();
      let starts = 0;
      const onStart = (run: CaseRun) => {
        if (++starts === interruptAt) interruption.abort();
        const leakSoon = async () => void setTimeout((leak) => line.air!.onData(leak), 50, leakOf(run));
        if (run.id === 'LEAKY') run.afterwards.unshift(leakSoon);
      };
      const paths = [ownFeature(...scenarios)];
      return campaign({ ...site, bench }, { jobs: 2, paths, onStart, signal: interruption.signal });
    });

  it.each([
    ['another job has the subscriber', [leaky, call('C1', 'CLIR permanent'), call('C2', 'no CLIP')]],
    ['a case that runs alone follows', [leaky, call('C1', 'ordinary', '@alone'), second]],
    ['it ran alone, and jobs follow', [call('C1', 'ordinary'), second, leaky]],
  ])('fails that case and no other, where %s', async (_, scenarios) => {
    const { ran } = await leaking(scenarios);
    expect(verdicts(ran)).toEqual({ LEAKY: 'FAIL', C1: 'PASS', C2: 'PASS' });
  });

  it('leaves no PASS behind if the run stops before the case has run alone', async () => {
    const { ran } = await leaking([leaky, call('C1', 'ordinary', '@alone'), second], 4);
    expect(ran.find(({ id }) => id === 'LEAKY')).toMatchObject({ verdict: 'INCONC', pending: true });
  });
});

describe('a faulty SwMI under eight jobs on sockets', () => {
  const faults = NAMED_FAULTS.filter(({ device, requirement }) => {
    return device === 'swmi' && SWMI_CASES.some(({ summary }) => summary.requirements.includes(requirement));
  });

  /** The cases of its requirement that catch it alone, run among a dozen others. */
  async function tried(fault: (typeof faults)[0]) {
    const options = { ...fault.setting, fault };
    const ofRequirement = SWMI_CASES.filter(({ summary }) => summary.requirements.includes(fault.requirement));
    const failing = (await execute(referenceSite('swmi', options), ofRequirement)).having('FAIL');
    // A case may have failed only through what an earlier one left in the faulty SwMI.
    const catching: typeof failing = [];
    for (const { id } of failing) {
      const one = ofRequirement.filter(({ summary }) => summary.id === id);
      if (catching.length < 3) catching.push(...(await execute(referenceSite('swmi', options), one)).having('FAIL'));
    }
    const company = everyNth(Math.ceil(QUICK_CASES.length / 12), faults.indexOf(fault));
    const ids = [...new Set([...catching.map(({ id }) => id), ...company])];
    const watchesLate = catching.some(({ steps }) => steps.some(({ text }) => / late/.test(text)));
    const timers = { response: '1s', ...(watchesLate && { lateEntry: '12s' }) };
    const { ran } = await withSwmi({ ...options, jobs: 8, timers }, (site) =>
      campaign(site, { jobs: 8, case: ids, strict: true }),
    );
    return { options, ids, ran, catching };
  }

  it.concurrent.each(['gen-forwarding-before-barring', 'ci-originator-ignores-colr', 'cad-deactivation-not-stored'])(
    'gets the verdicts of one job: %s',
    async (id) => {
      const { options, ids, ran } = await tried(faults.find((fault) => fault.id === id)!);
      const chosen = SWMI_CASES.filter(({ summary }) => ids.includes(summary.id));
      expect(verdicts(ran)).toEqual(verdicts((await execute(referenceSite('swmi', options), chosen)).results));
      expect(Object.values(verdicts(ran))).toContain('FAIL');
    },
  );

  // These three go by the latest PDU of a kind, which might be another case's.
  const sample = ['ci-no-colr-in-duplex', 'ci-presents-forwarding-user', 'cad-no-grant-afterwards'];
  it.concurrent.each(faults.filter(({ id }) => process.env.TNSS_ALL_FAULTS || sample.includes(id)))(
    'is still caught: $id',
    async (fault) => {
      const { ran, catching } = await tried(fault);
      expect(catching.map(({ id }) => verdicts(ran)[id])).toContain('FAIL');
    },
  );
});

describe('a base station that repeats its PDUs and answers only a call as a probe', () => {
  it.concurrent.each([{ make: flowStation }, { make: blueStation }])(
    'gets the same verdicts from four jobs as from one: $make.name',
    async ({ make }) => {
      const from = async (jobs: number) => {
        const { port, close } = await serveStation(make, 3);
        const bench = benchOf({
          version: 1,
          iut: { role: 'swmi' },
          network: { mcc: 204, mnc: 1337 },
          air: { connect: `127.0.0.1:${port}` },
          subscribers: { ordinary: USERS.map(String), group: [String(GROUP)] },
          pics: { default: false, group: true, clip: true },
          timers: { response: '1s', silence: '100ms', lateEntry: '300ms' },
        });
        return (await campaign(realSite(bench), { jobs, tags: '@ci' }).finally(close)).ran;
      };
      const [one, four] = await Promise.all([from(1), from(4)]);
      expect(one.length).toBeGreaterThan(4);
      expect(verdicts(four)).toEqual(verdicts(one));
      expect(four.flatMap(({ warnings }) => warnings.filter((text) => text.includes('beside')))).toEqual([]);
    },
  );
});

describe('silences', () => {
  const waited = async (steps: string[]) => {
    const paths = [ownFeature(scenario('S', ['Given users A and B have the profile "ordinary"', ...steps]))];
    const { folder, ran } = await campaign(referenceSite('swmi'), { paths });
    expect(troubles(ran)).toEqual([]);
    const { entries, choices } = JSON.parse(readFileSync(join(folder, ran[0]!.trace!), 'utf8'));
    return choices.stepsEnded - entries.find(({ phase }: any) => phase === 'body').time;
  };
  const BANS = [
    'Then user A gets no CI INFORM4 COLP PRESENTATION',
    'And user B gets no D-RELEASE',
    'And user A gets no D-RELEASE',
  ];

  it('that follow one stimulus are waited for once', async () => {
    expect(await waited(['When user A calls user B', ...BANS])).toBe(1000);
  });

  it('are each watched in full after a stimulus of their own', async () => {
    expect(await waited(['When user A calls user B', ...BANS, 'When user B answers', ...BANS])).toBe(2000);
  });
});
