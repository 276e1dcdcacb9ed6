import { describe, expect, it } from 'vitest';
import { loadBench } from '../support/bench/bench-file';
import { emergencyNumberIn } from '../support/bench/emergency';
import { bitsToBytes, encode } from '../support/codec';
import { encodeApdu } from '../support/links/isi/rose';
import { uplink } from '../support/pdus';
import { referenceSite } from '../support/run/reference-bench';
import type { Site } from '../support/run/wiring';
import { loadSuite } from '../support/suite/suite';
import { ROOT, run, scratch, tnss } from './cli';
import { save, terminalBench } from './contact-rig';
import { execute } from './executing';

/** Runs each text as a scenario, and tells what left the harness during its steps. */
async function play(site: Site, scenarios: string[], keys: Partial<Site['bench']> = {}) {
  Object.assign(site.bench, { allowEmergency: false, emergencyNumbers: ['2222'], ...keys });
  const path = save(
    'own.feature',
    `Feature: F\n${scenarios.map((text, i) => `@id:E${i}\nScenario: E\n${text}\n`).join('')}`,
  );
  const cases = loadSuite([path], site.bench.role).cases.filter(({ source }) => source.path === path);
  const { results } = await execute(site, cases);
  expect(results).toHaveLength(scenarios.length);
  return results.map(({ verdict, reason, entries }) => ({
    outcome: `${verdict} ${reason}`,
    sent: entries.filter(({ phase, inbound, link }) => phase === 'body' && !inbound && link !== 'note').length,
  }));
}

async function expectGuarded(site: () => Site, scenarios: string[]) {
  const stopped = { outcome: expect.stringMatching(/^NOT_RUN .*emergency.*allowEmergency/), sent: 0 };
  expect(await play(site(), scenarios)).toEqual(scenarios.map(() => stopped));
  const allowed = await play(site(), scenarios, { allowEmergency: true });
  expect(allowed.filter(({ sent }) => sent === 0)).toEqual([]);
}

const numbered = (number: string, who = 'the user') =>
  `Given external party Z has the number "${number}"\nWhen ${who} calls external party Z`;

describe('without allowEmergency', () => {
  it.each(['112', '911', '000', '0112', '9999', '+49112', '0049112', '*31#112', '112#', '1120', '141999', '02222'])(
    '%s counts as an emergency number',
    (number) => expect(emergencyNumberIn(number, { emergencyNumbers: ['2222'] })).toBeDefined(),
  );

  it.each(['0123456789', '5000', '4112', '01134960112', '+4412', '22223'])('%s does not', (number) =>
    expect(emergencyNumberIn(number, { emergencyNumbers: ['2222'] })).toBeUndefined(),
  );

  it.each(['at', 'tnp1'] as const)('a terminal is not told to dial one through %s', (driver) =>
    expectGuarded(
      () => referenceSite('terminal', { driver }),
      [
        numbered('112'),
        'When the user calls external party X:\n| External subscriber number | #31#0112 |',
        'Given user L has the identity "2222"\nWhen the user calls user L',
      ],
    ),
  );

  it('no person is asked to dial one', async () => {
    const site = referenceSite('terminal');
    const asked: string[] = [];
    const idle = async () => undefined;
    site.driver = () => () => ({
      ...{ name: 'operator', can: () => true, open: idle, close: idle, observe: idle },
      issue: async ({ name }) => void asked.push(name),
    });
    expect(await play(site, [numbered('911')])).toMatchObject([{ outcome: expect.stringMatching(/^NOT_RUN/) }]);
    expect(asked).not.toContain('TNCC-SETUP request');
  });

  it('a live radio calls none, even as an SSI', () =>
    expectGuarded(
      () => referenceSite('live'),
      [
        numbered('999', 'radio A'),
        'Given user L has the identity "112"\nWhen radio A calls user L',
        'When radio A calls radio B:\n| Called party | 901-9999-2222 |',
      ],
    ));

  it('a SwMI gets none in a table, in bits or in a raw invoke', () => {
    const gateway = { ssi: 16777184 };
    const setUp = (more: object) => ({
      ...{ pdu: 'U-SETUP', areaSelection: 0, hookMethodSelection: 1, simplexDuplexSelection: 0, clirControl: 0 },
      ...{ basicServiceInformation: 0, requestToTransmit: 0, callPriority: 0, ...more },
    });
    const bits = (more: object) => encode(uplink, setUp(more) as never, {}).bits;
    const user = 'Given users A and B have the profile "ordinary"\n';
    // ISI-ORIGINATING SETUP as far as its call priority of 15.
    const urgent = `100001 ${'0'.repeat(8)} ${'0'.repeat(24)} 0 ${'0'.repeat(8)} 000 00 0 1111`.replaceAll(' ', '');
    const invoke = { kind: 'invoke', invokeId: 9, source: 4, destination: 4, message: bitsToBytes(urgent) } as const;
    const octets = encodeApdu(invoke, { operation: 77, argumentTags: 'universal' }).toString('hex');
    return expectGuarded(
      () => referenceSite('swmi'),
      [
        `${user}${numbered('112', 'user A')}`,
        `${user}When user A sends the bits "${bits({ calledParty: gateway, externalSubscriberNumber: '112' })}"`,
        `${user}When user A sends the bits "${bits({ calledParty: gateway, externalSubscriberNumber: '112' }).slice(0, -1)}"`,
        `${user}When user A sends the bits "${bits({ calledParty: { sna: 112 } })}"`,
        `${user}When neighbour N1 sends ISIIC-SETUP:\n| Called party | the gateway |\n| Calling party | B |\n| Called external number | 112 |`,
        `When neighbour N1 sends Invoke:\n| Destination entity | 4 |\n| Message | ${urgent} |`,
        `When neighbour N1 sends APDU:\n| Octets | ${octets} |`,
      ],
    );
  });

  it("a terminal may still be shown one as its caller, and a SwMI's listed subscriber may have such an SSI", async () => {
    const shown =
      'When the network sends D-SETUP:\n| Calling party | the gateway |\n| External subscriber number | 112 |';
    const called = 'Given users A and B have the profile "ordinary"\nWhen user A calls user B';
    const swmi = referenceSite('swmi');
    const [first] = swmi.bench.subscribers.ordinary!;
    const subscribers = { ordinary: [first!, { ...first!, ssi: 110 }] };
    const outcomes = [
      ...(await play(referenceSite('terminal'), [shown])),
      ...(await play(swmi, [called], { subscribers })),
    ];
    expect(outcomes.map(({ sent }) => sent > 0)).toEqual([true, true]);
  });

  it.each([
    'ATD112',
    'atdt 1-1-2;',
    'ATE0D911',
    'AT+CLIR=1;D0112',
    'ATD901999900002222',
    'ATD>1',
    'AT+CTSDC=0,0,0,0,1,0,0,1,0,15',
    'AT+CTXD=1,3',
  ])('a bench file cannot start a radio with %s', (command) => {
    const bench = (more: string) =>
      terminalBench(`path: COM3, init: [ATE0, '${command}']`, `emergencyNumbers: [2222]\n${more}`);
    expect(() => loadBench(bench(''))).toThrow(/bench\.yaml:4: pei\.init\.1: .*does not set allowEmergency/);
    expect(loadBench(bench('allowEmergency: yes')).radios[0]!.settings.init).toContain(command);
  });

  it('a bench file may have other commands with those digits', () => {
    const init = ['AT+CPIN=112', 'AT&D2', 'AT+CTSDC=0,0,0,0,1,0,0,1,0,11'];
    expect(loadBench(terminalBench(`path: COM3, init: ${JSON.stringify(init)}`)).radios[0]!.settings.init).toEqual(
      init,
    );
  });
});

describe('a scenario with no expectation', () => {
  it('is an ERROR, whatever its keywords', async () => {
    const call = 'When the user calls user B';
    const scenarios = [call, `${call}\nThen 1 silence period passes`, `${call}\nThen the terminal sends U-SETUP`];
    const outcomes = (await play(referenceSite('terminal'), scenarios)).map(({ outcome }) => outcome);
    const error = expect.stringMatching(/^ERROR the scenario has no expectation.*add a Then step/);
    expect(outcomes).toEqual([error, error, expect.stringMatching(/^PASS/)]);
  });

  it("has one in a Then step of the user's own, also when it is judged again", async () => {
    const steps = save('steps.js', `require(${JSON.stringify(ROOT)}).Given('the lamp is on', () => {});`);
    const scenarios = ['Then', 'When'].map((word) => `@id:${word}\nScenario: S\n${word} the lamp is on\n`);
    const paths = [save('own.feature', `@terminal\nFeature: F\n${scenarios.join('')}`)];
    const { out, cases } = await run([...paths, '--steps', steps]);
    expect(cases.map(({ verdict }) => verdict)).toEqual(['PASS', 'ERROR']);
    const again = await tnss(['judge', out, '--steps', steps, '--out', scratch(), '--no-allure']);
    expect([again.code, again.stdout]).toEqual([3, expect.stringContaining('0 verdicts changed')]);
  });
});

describe('no value adds a line or a command to a link', () => {
  it.each(['12\\nAT+SECOND', '12;+SECOND'])('not the number %s, even with allowEmergency', async (number) => {
    const scenario = `When the user calls external party X:\n| External subscriber number | ${number} |`;
    expect(await play(referenceSite('terminal', { driver: 'at' }), [scenario], { allowEmergency: true })).toEqual([
      { outcome: expect.stringMatching(/^ERROR .*cannot be dialled/), sent: 0 },
    ]);
  });

  it.each([
    ['pei: { path: COM3, init: ["ATE0\\rATD1"] }', /pei\.init\.0: must be one line/],
    ['air: { connect: "[::1\\r\\nX: y]:7001" }', /air\.connect: an address has no spaces and no line ends/],
    ['air: { connect: 7001 }\nsubscribers: { external party: "12\\rAT" }', /is not an external number/],
  ])('not %j in a bench file', (keys, message) => {
    const head = 'version: 1\niut: { role: terminal, ssi: 1 }\nnetwork: { mcc: 1, mnc: 1 }\npics: all\n';
    expect(() => loadBench(save('bench.yaml', head + keys))).toThrow(message);
  });
});

describe('a provisioning command', () => {
  it.each([
    ['1001', /1001 is already user A/],
    ['15999000', /among the 16 SSIs/],
  ])('that always answers %s gives an ERROR, and no FAIL', async (ssi, message) => {
    const keys = { subscribers: {}, provision: [process.execPath, '-p', ssi] };
    const scenario =
      'Given users A and B have the profile "ordinary"\nWhen user A calls user B\nThen user B gets D-SETUP';
    const [{ outcome = '' } = {}] = await play(referenceSite('swmi'), [scenario], keys);
    expect([outcome.split(' ')[0], outcome]).toEqual(['ERROR', expect.stringMatching(message)]);
  });
});
