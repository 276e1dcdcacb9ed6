import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { NAMED_FAULTS } from '../support/reference/faults';
import type { Site } from '../support/run/wiring';
import { loadSuite } from '../support/suite/suite';
import { behindProxy, casesWhere, type Hooks, named, repeating, SUITE } from './air-proxy';
import { scratch } from './cli';
import { execute } from './executing';

const identification = (role: 'swmi' | 'terminal') =>
  casesWhere(role, ({ tags }) => tags.includes('@clip') || tags.includes('@clir'));
const isProbe = (value: any) => value.pdu === 'U-FACILITY' && value.ssPdus[0]?.ssType === 47;
const notSupported = { pdu: 'CMCE FUNCTION NOT SUPPORTED', notSupportedPduType: 16, pointer: 0 };
const calls = (entries: any[]) =>
  new Set(entries.filter(({ call, background }) => call && !background).map(({ call }) => call));

async function expectAllPass(role: 'swmi' | 'terminal', hooks: Hooks, cases = identification(role)) {
  const outcome = await execute(behindProxy(role, hooks), cases);
  expect(outcome.troubles).toEqual([]);
  expect(outcome.having('PASS').length).toBeGreaterThan(cases.length * 0.8);
  return outcome;
}

describe('two set-ups that wait at once', () => {
  const feature = `@swmi
Feature: Overlap
  Scenario Outline: The first is offered first
    Given user A has the profile "<first>"
    And user B has the profile "ordinary"
    And user C has the profile "ordinary"
    And user F has the profile "forwarding to COLR"
    And user T has the profile "forwarded-to with COLR"
    When user A calls user <dialled>
    And user B calls user <second>
    Then user <reached> gets D-SETUP
    And user B may get D-RELEASE

    Examples:
      | id        | first          | dialled | second | reached |
      | forwarded | ordinary       | F       | C      | T       |
      | hidden    | CLIR permanent | F       | C      | T       |
      | same user | ordinary       | C       | C      | C       |
      | same, hid | CLIR permanent | C       | C      | C       |

  Scenario: One caller's second call is answered first
    Given user A has the profile "CLIR temporary, default allowed"
    And users B and C have the profile "ordinary"
    When user A calls user B:
      | CLIR control | Restriction |
    And user A calls user C
    Then user C gets D-SETUP:
      | Calling party | A |
`;

  it('give no monitor a false breach, where the offers come before any call identifier', async () => {
    const path = join(scratch(), 'overlap.feature');
    writeFileSync(path, feature);
    const hooks: Hooks = { fromIut: (pdu, deliver) => deliver(pdu, pdu.value.pdu === 'D-SETUP' ? 200 : 400) };
    const cases = loadSuite([path]).cases.filter(
      ({ summary }) => !SUITE.cases.some((one) => one.summary.id === summary.id),
    );
    for (const site of [behindProxy('swmi', hooks), behindProxy('swmi', {}, { seed: 1 })]) {
      const { results, troubles } = await execute(site, cases);
      expect([results.length, troubles]).toEqual([5, []]);
    }
  });
});

describe('a slow terminal', () => {
  it('has its optional reject counted in the case that allows it, and not in the next', async () => {
    const scenario = (id: string, ssType: number) => `  @id:${id}
  Scenario: s
    When the user calls user B
    Then the terminal sends U-SETUP
    When the network sends D-FACILITY with OTHER SS PDU:
      | SS type     | ${ssType} |
      | SS PDU type | 5 |
      | Contents    | 0 |
    Then the terminal may send SS NOT SUPPORTED:
      | SS type | ${ssType} |
`;
    const path = join(scratch(), 'slow.feature');
    writeFileSync(path, `@terminal\nFeature: f\n${scenario('SLOW-1', 30)}${scenario('SLOW-2', 31)}`);
    const cases = loadSuite([path]).cases.filter(({ summary }) => summary.id.startsWith('SLOW'));
    const { results } = await execute(behindProxy('terminal', { fromIut: (pdu, deliver) => deliver(pdu, 300) }), cases);
    const rejects = (entries: any[]) => entries.filter(({ name }) => name.includes('SS NOT SUPPORTED')).length;
    expect(results.map(({ verdict, entries }) => `${verdict} ${rejects(entries)}`)).toEqual(['PASS 1', 'PASS 1']);
  });
});

describe('a network that repeats itself', () => {
  it.each([
    [2, 0],
    [4, 57],
    [4, 113],
  ])('passes with D-CONNECT and its acknowledgement %i times, %i ms apart', async (times, apart) => {
    const { results } = await expectAllPass('swmi', repeating(/^D-CONNECT/, times, apart));
    expect(results.flatMap(({ entries }) => entries).filter(({ copy }) => copy).length).toBeGreaterThan(40);
  });

  it('passes with D-RELEASE six times, and leaves the copies to the case whose call it was', async () => {
    const { results } = await expectAllPass(
      'swmi',
      repeating(/^D-RELEASE/, 6, 57),
      casesWhere('swmi', ({ id }) => /^(CI|CAD|CCBS)-/.test(id)),
    );
    const strays = results
      .flatMap(({ entries }) => entries)
      .filter(({ ofCase, phase }) => ofCase && phase !== 'start-up');
    expect(strays.length).toBeGreaterThan(50);
    expect(strays.filter(({ name, background }) => !name.startsWith('D-RELEASE') || !background)).toEqual([]);
  });

  it('passes every case with every PDU three times', async () => {
    await expectAllPass(
      'swmi',
      repeating(/./, 3, 113),
      casesWhere('swmi', () => true),
    );
  });

  it('fails a repeat that names another caller', async () => {
    const hooks: Hooks = {
      fromIut(pdu, deliver) {
        deliver(pdu);
        if (pdu.value.pdu === 'D-SETUP') deliver({ value: { ...pdu.value, callingParty: { ssi: 1005 } } });
      },
    };
    const { results } = await execute(
      behindProxy('swmi', hooks),
      identification('swmi')
        .filter(({ summary }) => summary.requirements.includes('CI-4.5.1.3-1'))
        .slice(0, 1),
    );
    expect(results[0]).toMatchObject({
      verdict: 'FAIL',
      reason: expect.stringMatching(/D-SETUP came again, changed.*Calling party/),
    });
  });

  it('passes with an SS-TPI PDU in D-SETUP, and with INFORM2 in two carriers', async () => {
    const tpi = { ssPdu: { pdu: 'OTHER SS PDU', ssType: 3, ssPduType: 17, contents: '00000' } };
    const told = new Map<number, object>();
    await expectAllPass('swmi', {
      fromIut(pdu, deliver) {
        const { value } = pdu;
        const inform2 = value.facility?.find(({ ssPdu }: any) => ssPdu.pdu.includes('INFORM2'));
        if (inform2) told.set(value.callIdentifier, inform2);
        const extra = value.pdu === 'D-SETUP' ? tpi : value.pdu === 'D-CONNECT' && told.get(value.callIdentifier);
        deliver(extra ? { value: { ...value, facility: [...(value.facility ?? []), extra] } } : pdu);
      },
    });
    expect(told.size).toBeGreaterThan(2);
  });
});

describe('a radio that repeats itself', () => {
  it.each([0, 700])('passes with the same U-SETUP again after %i ms, which makes one call', async (apart) => {
    const { results } = await expectAllPass('terminal', repeating(/^U-SETUP/, 2, apart));
    const outgoing = results.filter(
      ({ entries }) => entries.filter(({ name, copy }) => name === 'U-SETUP' && !copy).length === 1,
    );
    const alone = outgoing.filter(({ entries }) => !entries.some(({ name }) => name.startsWith('D-SETUP')));
    expect(alone.length).toBeGreaterThan(5);
    for (const { entries } of alone) expect(calls(entries).size).toBe(1);
  });

  it('passes every case with every PDU twice', async () => {
    await expectAllPass(
      'terminal',
      repeating(/./, 2, 700),
      casesWhere('terminal', () => true),
    );
  });

  it('fails a second U-SETUP with another CLIR control', async () => {
    const hooks: Hooks = {
      fromIut(pdu, deliver) {
        deliver(pdu);
        if (pdu.value.pdu === 'U-SETUP') deliver({ value: { ...pdu.value, clirControl: 2 } });
      },
    };
    const { results } = await execute(behindProxy('terminal', hooks), named('CI-MS-CLIR-13-foreign'));
    expect(results[0]).toMatchObject({ verdict: 'FAIL', reason: expect.stringContaining('CLIR control') });
  });
});

describe("the harness's probes", () => {
  it('take CMCE FUNCTION NOT SUPPORTED for a sign of life', async () => {
    const { session } = await expectAllPass('swmi', {
      toIut: ({ value }, answer) => (isProbe(value) ? (answer({ value: notSupported }), false) : undefined),
    });
    expect(session.calibration?.airProbe).toBe('facility');
  });

  it('need no answer while other messages keep coming', async () => {
    // The SwMI does not even confirm the end of the call, and goes on announcing it.
    let heard = 0;
    const site: Site = behindProxy('swmi', {
      toIut: ({ value, ssi }) =>
        ssi === site.bench.subscribers['CLIR permanent'][0].ssi && value.pdu === 'U-SETUP' && heard++ === 0,
      fromIut(pdu, deliver) {
        for (let i = 0; i < (pdu.value.pdu === 'D-SETUP' ? 20 : 1); i++) deliver(pdu, i * 5100);
      },
    });
    const cases = named('CI-SW-GROUP-02');
    const { results, session } = await execute(site, cases);
    expect([results.map(({ verdict, reason }) => [verdict, reason]), session.calibration?.airProbe]).toEqual([
      [['PASS', expect.any(String)]],
      undefined,
    ]);
  });

  it('pass nothing of a SwMI that falls silent after its last awaited message', async () => {
    let dead = false;
    const site = behindProxy('swmi', {
      fromIut(pdu, deliver) {
        if (!dead) deliver(pdu);
        dead ||= pdu.value.pdu === 'D-CONNECT ACKNOWLEDGE';
      },
    });
    expect((await execute(site, named('CI-SW-CLIR-08'))).results[0]).toMatchObject({ verdict: 'INCONC' });
  });
});

describe('a verdict', () => {
  it('on a TNP1 bench is FAIL for an ignored CLIR choice, alone and among other cases', async () => {
    const fault = NAMED_FAULTS.find(({ id }) => id === 'ignores-clir-choice');
    for (const cases of [
      named('CI-MS-CLIR-13-foreign'),
      casesWhere('terminal', ({ tags }) => tags.includes('@clir')),
    ]) {
      const { results } = await execute(behindProxy('terminal', {}, { fault }), cases);
      expect(results.find(({ id }) => id === 'CI-MS-CLIR-13-foreign')?.verdict).toBe('FAIL');
    }
  });

  it('is FAIL for a leak that came while a Given step placed the call', async () => {
    const site = behindProxy('swmi', {
      fromIut(pdu, deliver) {
        const secret = site.bench.subscribers['forwarded-to with COLR'][0].ssi.toString(2).padStart(24, '0');
        const notice = { ssPdu: { pdu: 'OTHER SS PDU', ssType: 4, ssPduType: 14, contents: `01${secret}0` } };
        deliver(pdu.value.pdu === 'D-CALL PROCEEDING' ? { value: { ...pdu.value, facility: [notice] } } : pdu);
      },
    });
    const { results } = await execute(site, named('CI-SW-CFU-02'));
    expect(results[0]).toMatchObject({
      verdict: 'FAIL',
      breaches: [{ requirement: 'CI-5.5.2.2-2', statement: 'colr' }],
    });
  });

  it('is FAIL for a SwMI without CCBS that does not say so, whatever the CCBS codings are', async () => {
    const site = behindProxy(
      'swmi',
      { toIut: ({ value }) => value.ssPdus?.[0]?.pdu !== 'CCBS REQUEST' },
      { pics: { ccbs: false } },
    );
    expect((await execute(site, named('CCBS-SW-GEN-05'))).results[0]).toMatchObject({
      verdict: 'FAIL',
      provisional: [],
    });
  });

  it('counts a framing that the SwMI bore out before the first case as confirmed', async () => {
    const { results, session } = await execute(behindProxy('swmi', {}), named('GEN-SW-XD-05-operation'));
    expect(session.calibration?.observedCodings).toEqual(expect.arrayContaining(['isi.argumentTags', 'isi.operation']));
    expect(results[0]).toMatchObject({ verdict: 'PASS', provisional: [] });
  });
});

describe('a reason', () => {
  it('leads with the refusal that came, and speaks of no time-out', async () => {
    const site = behindProxy('swmi', {
      toIut: ({ value }, answer) => (value.pdu === 'U-FACILITY' ? (answer({ value: notSupported }), false) : undefined),
    });
    const { results } = await execute(site, named('GEN-SW-REJ-01-26'));
    expect(results[0]).toMatchObject({
      verdict: 'FAIL',
      reason: expect.stringMatching(/\): CMCE FUNCTION NOT SUPPORTED came to user A, in place of SS NOT SUPPORTED/),
    });
    expect(results[0].reason).not.toMatch(/within/);
  });

  it('gives the cause with which a SwMI refused the call, which is no fault of the service', async () => {
    const refusal = { pdu: 'D-RELEASE', callIdentifier: 0, disconnectCause: 5 };
    const site = behindProxy('swmi', {
      toIut: ({ value }, answer) => (value.pdu === 'U-SETUP' ? (answer({ value: refusal }), false) : undefined),
    });
    const { results } = await execute(site, named('CI-SW-CLIR-08'));
    expect(results[0]).toMatchObject({
      verdict: 'INCONC',
      reason: expect.stringMatching(/^D-RELEASE \(Congestion in infrastructure\) came to user A/),
    });
  });

  it('gives the cause with which a radio cleared an anonymous call', async () => {
    const site = behindProxy('terminal', {
      toIut({ value, group }, answer) {
        if (value.pdu !== 'D-SETUP' || group || value.callingParty) return undefined;
        answer({ value: { pdu: 'U-DISCONNECT', callIdentifier: value.callIdentifier, disconnectCause: 11 } });
        return false;
      },
    });
    const { troubles, having } = await execute(site, identification('terminal'));
    expect([having('FAIL'), troubles.length > 1]).toEqual([[], true]);
    for (const trouble of troubles)
      expect(trouble).toContain('U-DISCONNECT (Call rejected by the called party) came from the terminal');
  });
});
