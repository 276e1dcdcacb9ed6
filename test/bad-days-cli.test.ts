import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { loadSuite } from '../support/suite/suite';
import { listenTcp, showEndpoint } from '../support/links/tcp';
import { FEATURE } from './bad-days/day';
import { type Rig, rigInMemory, rigOnWires } from './bad-days/rig';
import { ROOT, run, scratch } from './cli';
import { execute } from './executing';
import { strangerOnPty } from './stranger/bench';

function file(name: string, text: string | object) {
  const path = join(scratch(), name);
  writeFileSync(path, typeof text === 'string' ? text : JSON.stringify(text));
  return path;
}

function start(args: string[]) {
  const out = scratch();
  const child = spawn(process.execPath, [join(ROOT, 'bin/tnss.js'), 'run', ...args, '--out', out, '--no-allure']);
  child.stdout.resume();
  const ended = once(child, 'close').then(([code]) => ({
    code,
    cases: JSON.parse(readFileSync(join(out, 'results.json'), 'utf8')).testCases as any[],
  }));
  return { child, ended };
}

/** A radio in AT mode answers AT; one in PPP does not. */
function inAtMode(rig: Rig) {
  const line = rig.line('pei');
  let heard = '';
  line.mishap = (bytes) => !!(heard += bytes);
  line.deliver(Buffer.from('\rAT\r'), 'to IUT');
  return heard.includes('OK');
}

describe.concurrent('a bench that does not come up', () => {
  const expectOneMessage = ({ code, stdout, stderr }: Awaited<ReturnType<typeof run>>, message: RegExp) => {
    expect(stderr).toMatch(message);
    expect(stderr.trim().split('\n')).toHaveLength(1);
    expect(stdout).not.toMatch(/^(PASS|FAIL|ERROR|\s+at )/m);
    expect(code).toBe(3);
  };
  const { file: reference } = rigInMemory('at');

  it('says that the port is missing', async () => {
    const bench = file('bench.json', { ...reference, air: undefined, pei: { path: join(scratch(), 'ttyUSB0') } });
    expectOneMessage(await run(['--bench', bench]), /^tnss: PEI link: cannot open .*ttyUSB0: no such port/);
  });

  it('says that the connection was refused', async () => {
    const listener = await listenTcp({ host: '127.0.0.1', port: 0 }, () => undefined);
    await listener.close();
    const bench = file('bench.json', { ...reference, air: { connect: showEndpoint(listener.endpoint) } });
    expectOneMessage(await run([FEATURE, '--bench', bench]), /^tnss: air link: cannot connect to .*connection refused/);
  });
});

describe.concurrent('the tnp1 driver leaves the radio in AT mode', () => {
  it('after a run', async ({ onTestFinished }) => {
    const rig = await rigOnWires('tnp1', { response: '20s', silence: '50ms' });
    onTestFinished(rig.close);
    const { code, having } = await run([FEATURE, '--bench', file('bench.json', rig.file)]);
    expect([code, having('PASS').length, inAtMode(rig)]).toEqual([0, 3, true]);
  });

  it('after Ctrl-C in the midst of a call', async ({ onTestFinished }) => {
    const rig = await rigOnWires('tnp1', { response: '20s', silence: '10min' });
    onTestFinished(rig.close);
    const { child, ended } = start([FEATURE, '--bench', file('bench.json', rig.file)]);
    onTestFinished(() => void child.kill('SIGKILL'));
    const sent: string[] = [];
    rig.line('air').mishap = (bytes, direction) => {
      if (direction === 'to IUT') sent.push(bytes.toString());
      // D-INFO is the last stimulus before the long silence.
      if (direction === 'to IUT' && bytes.includes('"bits":"00101')) child.kill('SIGINT');
      return false;
    };
    const { code, cases } = await ended;
    expect([code, inAtMode(rig)]).toEqual([3, true]);
    expect(cases.map(({ verdict, pending }) => pending ?? verdict)).toEqual(['PASS', 'PASS', true]);
    expect(sent.at(-1)).toContain('"bits":"00110');
  });
});

describe.concurrent("a user's own steps", () => {
  const steps = (body: string) =>
    file('steps.ts', `import * as tnss from ${JSON.stringify(join(ROOT, 'dist/support'))};\n${body}`);
  const scenario = (id: string, step: string) =>
    `  @id:${id} @${id}\n  Scenario: ${id}\n    When the network sends D-SETUP\n    Then ${step}\n`;
  const feature = (...scenarios: string[]) => file('own.feature', `@terminal\nFeature: Own\n${scenarios.join('')}`);
  const SOUND = 'the call is connected';

  it('load from TypeScript, and whatever is wrong with them is ERROR', async () => {
    const own = steps(`
      const ssi: number = 1001;
      tnss.Then('it is the usual radio', function (this: tnss.TnssWorld) {
        require('node:assert').equal(this.tnss.bench.iut.ssi, ssi);
      });
      tnss.Then('it is another radio', () => require('node:assert').fail('it is not'));
      tnss.Then('it crashes', () => JSON.parse('{'));
      tnss.Then('it is twice defined', () => undefined);
      tnss.Then(/^it is twice .*$/, () => undefined);
      tnss.Before('@before', () => require('node:assert').fail('no power'));
      tnss.After('@after', () => require('node:assert').fail('no power'));`);
    const path = feature(
      scenario('undefined', 'nobody wrote this'),
      scenario('ambiguous', 'it is twice defined'),
      scenario('crash', 'it crashes'),
      scenario('before', SOUND),
      scenario('after', SOUND),
      scenario('assertion', 'it is another radio'),
      scenario('own', 'it is the usual radio'),
    );
    const { cases } = await run([path, '--steps', own]);
    expect(cases.map(({ verdict, reason }) => `${verdict} ${reason}`)).toEqual([
      'ERROR undefined step: nobody wrote this',
      'ERROR ambiguous step: it is twice defined',
      expect.stringMatching(/^ERROR SyntaxError/),
      'ERROR a hook failed: no power',
      'ERROR a hook failed: no power',
      'FAIL Own: it is not',
      'PASS every expectation was observed',
    ]);
  });

  it.each(['BeforeAll', 'AfterAll'])('make every case ERROR if %s fails', async (hook) => {
    const own = file(
      'steps.js',
      `require(${JSON.stringify(join(ROOT, 'dist/support'))}).${hook}(() => { throw new Error('no power'); });`,
    );
    const { code, cases } = await run([feature(scenario('one', SOUND), scenario('two', SOUND)), '--steps', own]);
    expect(cases.map(({ verdict, reason }) => `${verdict} ${reason}`)).toEqual(
      Array(2).fill('ERROR a hook failed: no power'),
    );
    expect(code).toBe(3);
  });
});

describe.concurrent('a bench with AT and an operator', () => {
  it('asks the person only for what AT cannot see, never with the answer, and marks that evidence', async () => {
    const { bench } = await strangerOnPty([]);
    const settings = JSON.parse(readFileSync(bench, 'utf8'));
    settings.pei.driver = ['at', 'operator'];
    const expecting = (id: string, row: string) => `
      @id:${id}
      Scenario: ${id}
        When the network sends D-SETUP:
          | Calling party | C |
        Then the user gets TNSS-CLIP-INFORM1 indication:
          | Calling line identity | C |
          ${row}`;
    const asked = '| SS-CLIR invoked for calling user | No restriction |';
    const path = file(
      'op.feature',
      `Feature: Op${expecting('AT', '')}${expecting('RIGHT', asked)}${expecting('WRONG', asked)}`,
    );
    const { child, ended } = start([path, '--bench', file('bench.json', settings)]);
    let prompts = '';
    child.stderr.on('data', (bytes) => (prompts += bytes));
    child.stdin.end('1\nNo restriction\n2003\n1\nNo restriction\n2004\n');
    const { cases } = await ended;
    expect(cases.map(({ verdict, operator }) => [verdict, operator])).toEqual([
      ['PASS', undefined],
      ['PASS', true],
      ['FAIL', true],
    ]);
    expect(prompts.match(/Caller's number\?/g)).toHaveLength(2);
    expect(prompts).not.toContain('2003');
  });
});

describe('an emergency or pre-emptive call', () => {
  const D_SETUP = '00111 00000001100101 0000 1 0 00000000 11 0';
  const ROWS = {
    at: [
      'the network sends D-SETUP:\n| Call priority | 15 |',
      'the user calls user B:\n| Call priority | 12 |',
      `the network sends the bits "${D_SETUP} 1111 0"`,
      `the network sends the bits "${D_SETUP} 1110 1"`,
    ],
    swmi: [
      'user A calls user B:\n| Call priority | 15 |',
      'user A sends the bits "01010 00000001100101 11 0 0 0"',
      'neighbour N1 sends ISI-ORIGINATING SETUP:\n| Called party | A |\n| Calling party | B |\n| Call priority | 13 |',
    ],
  };

  it.each(['at', 'swmi'] as const)('goes out on the %s bench only with allowEmergency', async (kind) => {
    const given = kind === 'swmi' ? 'Given users A and B have the profile "ordinary"\n' : '';
    const scenarios = ROWS[kind].map((step, i) => `@id:E${i}\nScenario: E\n${given}When ${step}\n`);
    const path = file('emergency.feature', `Feature: Emergency\n${scenarios.join('')}`);
    const cases = loadSuite([path], kind === 'at' ? 'terminal' : kind).cases.filter(
      ({ source }) => source.path === path,
    );
    for (const allowEmergency of [false, true]) {
      const { site } = rigInMemory(kind);
      const { results } = await execute({ ...site, bench: { ...site.bench, allowEmergency } }, cases);
      expect(results).toHaveLength(scenarios.length);
      for (const { entries, verdict, reason } of results) {
        expect(entries.some(({ phase, inbound, link }) => phase === 'body' && !inbound && link !== 'note')).toBe(
          allowEmergency,
        );
        if (!allowEmergency) expect(`${verdict} ${reason}`).toMatch(/^NOT_RUN .*allowEmergency/);
      }
    }
  });
});
