import { execFileSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:net';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { beforeAll, describe, expect, it } from 'vitest';
import { bitsToBytes, parseBitText } from '../support/codec';
import { benchOf, referenceBenchFile, worldFor } from '../support/run/reference-bench';
import { realClock } from '../support/links/clock';
import { LineSplitter } from '../support/links/lines';
import { openPty } from '../support/links/pty';
import { node, ROOT, scratch } from './cli';
import { cucumberJs } from './cucumber-js';
import { editorIn } from './editor';

/** A user's project, with the packed package in its node_modules. The dependencies are linked, to stay off the network. */
let project: string;
const installed = (...path: string[]) => join(project, 'node_modules', 'tetra-ss-conformance', ...path);

async function run(...args: string[]) {
  const outcome = await node(
    [installed('bin', 'tnss.js'), 'run', ...args, '--out', 'out', '--overwrite', '--no-allure'],
    project,
  );
  expect(outcome.stderr).toBe('');
  const { testCases } = JSON.parse(readFileSync(join(project, 'out', 'results.json'), 'utf8'));
  return { code: outcome.code, verdicts: [...new Set(testCases.map(({ verdict }: any) => verdict))], testCases };
}

beforeAll(() => {
  project = scratch();
  execFileSync('npm', ['pack', '--ignore-scripts', '--offline', '--silent', '--pack-destination', project], {
    cwd: ROOT,
  });
  execFileSync('tar', ['xf', readdirSync(project)[0]!], { cwd: project });
  mkdirSync(join(project, 'node_modules'));
  renameSync(join(project, 'package'), installed());
  for (const name of Object.keys(JSON.parse(readFileSync(installed('package.json'), 'utf8')).dependencies)) {
    mkdirSync(dirname(join(project, 'node_modules', name)), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules', name), join(project, 'node_modules', name), 'junction');
  }
  cpSync(installed('examples'), project, { recursive: true });
  writeFileSync(join(project, 'package.json'), '{}');
});

describe('the packed package', () => {
  it('runs shipped features, named as in its own folder', async () => {
    expect(await run('features/ci', '--tags', '@clir and @terminal and not @pics:!clir')).toMatchObject({ code: 0 });
    expect(existsSync(join(project, 'out', 'conformance.html'))).toBe(true);
  });

  it('gives its runner and codec to a program, also an ES module', async () => {
    writeFileSync(
      join(project, 'program.mjs'),
      `import { decode, downlink, exitCode, runCampaign } from 'tetra-ss-conformance';
       const { results } = await runCampaign({ case: ['CI-MS-CLIR-01'], fault: 'ignores-clir-choice', out: 'by-program' });
       console.log(decode(downlink, '0011000000000000110011100').value.disconnectCause, exitCode(results.testCases));`,
    );
    expect((await node(['program.mjs'], project)).stdout).toBe('14 1\n');
  });
});

describe('in a project that has installed the package', () => {
  const commandsOf = (page: string) =>
    [...readFileSync(installed(page), 'utf8').matchAll(/^(?:npx )?tnss (.*\bexamples\/.*)$/gm)].map(
      ([, line]) => line!,
    );

  it("the manual's commands work as they are written", async () => {
    const commands = ['docs/extending.md', 'docs/recordings.md'].flatMap(commandsOf);
    expect(commands.length).toBeGreaterThanOrEqual(8);
    for (const command of commands) {
      const args = command.replace(/ +#.*/, '').split(' ');
      const rendersPage = ['run', 'judge'].includes(args[0]!);
      const { code, stderr } = await node(
        [installed('bin', 'tnss.js'), ...args, ...(rendersPage ? ['--no-allure'] : [])],
        project,
      );
      // The recording has a breach in it.
      expect([command, code], stderr).toEqual([command, args[0] === 'judge' ? 1 : 0]);
    }
  });

  it("cucumber-js runs the shipped features and the project's own, with its TypeScript steps", () => {
    cpSync(installed('cucumber.js'), join(project, 'cucumber.cjs'));
    cpSync(installed('examples', 'own-steps', 'redial.feature'), join(project, 'features', 'redial.feature'));
    cpSync(installed('examples', 'own-steps', 'steps.ts'), join(project, 'features', 'step_definitions', 'steps.ts'));
    const { code, scenarios } = cucumberJs(['--tags', '@id:OURS-01 or @id:CI-MS-CLIP-04'], project);
    expect([code, scenarios.map(({ status }) => status)]).toEqual([0, ['passed', 'passed']]);
  });

  it('an editor finds the steps in the package', async () => {
    const editor = await editorIn(project, installed('.vscode', 'settings.json'));
    expect(editor.errors).toEqual([]);
    expect(editor.definitionsOf('user B gets no D-SETUP')).toEqual([
      `${installed('steps', 'expecting.ts')}: '{receiver} gets no {message}'`,
    ]);
    expect(editor.completionsOf('the terminal is in an inc')).toContain('the terminal is in an incoming call');
  });
});

describe('the examples', () => {
  const ownSteps = ['own-steps/redial.feature', '--steps', 'own-steps/steps.ts'];

  it('runs a service of the user', async () => {
    const { testCases } = await run('--bench', 'roll-call/bench.yaml', '--case', 'ROLL-01');
    expect(testCases).toContainEqual(expect.objectContaining({ id: 'ROLL-01', verdict: 'PASS' }));
  });

  it("runs a feature with the user's TypeScript steps, whose assertion can fail", async () => {
    expect(await run(...ownSteps)).toMatchObject({ code: 0, verdicts: ['PASS'] });
    writeFileSync(join(project, 'no-clip.yaml'), 'default: yes\nclip: no\n');
    expect(await run(...ownSteps, '--pics', 'no-clip.yaml')).toMatchObject({
      code: 1,
      testCases: [{ verdict: 'FAIL', reason: expect.stringContaining('0 callers were shown, not 3') }],
    });
  });

  it('loads those steps in an ES module project too', async () => {
    mkdirSync(join(project, 'esm'));
    cpSync(join(project, 'own-steps'), join(project, 'esm'), { recursive: true });
    writeFileSync(join(project, 'esm', 'package.json'), '{"type": "module"}');
    expect(await run('esm/redial.feature', '--steps', 'esm/steps.ts')).toMatchObject({ code: 0, verdicts: ['PASS'] });
  });

  it('sends a private PDU', async () => {
    expect(await run('private-pdu', '--steps', 'private-pdu/pdus.ts')).toMatchObject({ code: 0, verdicts: ['PASS'] });
    const { entries } = JSON.parse(readFileSync(join(project, 'out', 'traces', 'OURS-02.json'), 'utf8'));
    const text = [...'Eng 7'].map((character) => character.charCodeAt(0).toString(2).padStart(8, '0')).join('');
    const expected = `10000 0001 00001001010 110010 11111111 01 1 1 0000001 00101000 ${text} 0 0`.replaceAll(' ', '');
    expect(entries.find(({ name }: any) => name === 'D-FACILITY + UNIT STATUS').raw.data).toBe(expected);
  });

  it('tests a terminal through the vendor driver and the bridge', async () => {
    const terminal = worldFor(benchOf(referenceBenchFile('terminal', {})), realClock, {}).terminal();
    const { path, channel } = openPty();
    const say = (line: string) => channel.write(Buffer.from(`${line}\n`));
    const mode = { hookMethodSelection: 1, simplexDuplexSelection: 0 };
    const call = { ...mode, basicServiceInformation: 0, requestToTransmit: 0, callPriority: 0, areaSelection: 0 };
    const commands = new LineSplitter(
      99,
      (line) => {
        const [word, ssi, clir] = line.toString().split(' ');
        const dialled = { calledParty: { ssi: Number(ssi) }, externalSubscriberNumber: '', clirControl: Number(clir) };
        if (word === 'PING') say('PONG');
        if (word === 'CALL') terminal.fromUser({ pdu: 'TECC-SETUP REQ', ...call, ...dialled });
        if (word === 'ANSWER') terminal.fromUser({ pdu: 'TECC-COMPLETE REQ', callHandle: 0, ...mode });
      },
      () => undefined,
    );
    channel.onData = (bytes) => void commands.feed(bytes);
    terminal.toUser = ({ value }) => {
      if (value.pdu === 'TECC-SETUP IND') say(`RING ${value.callingParty?.ssi ?? '-'}`);
      if (/SETUP CON|COMPLETE/.test(value.pdu)) say('UP');
      if (/RELEASE/.test(value.pdu)) say('DOWN');
    };
    const testSet = createServer((socket) => {
      socket.on('error', () => undefined);
      terminal.air.transmit = ({ ssi, bits }) =>
        socket.write(`I ${ssi} ${bitsToBytes(bits).toString('hex')}/${bits.length}\n`);
      createInterface({ input: socket })
        .on('error', () => undefined)
        .on('line', (line) => {
          const [kind, ssi, hex] = line.split(' ');
          terminal.air.receive({ ssi: Number(ssi), group: kind === 'G', bits: parseBitText(hex!) });
        });
    });
    await new Promise<void>((resolve) => testSet.listen(0, '127.0.0.1', resolve));
    const bench = {
      version: 1,
      iut: { role: 'terminal', ssi: terminal.identity.ssi },
      network: { mcc: 901, mnc: 9999 },
      pei: { path, driver: './vendor-driver/driver.ts' },
      air: { command: [process.execPath, 'air-bridge/bridge.js', String((testSet.address() as any).port)] },
      pics: 'all',
    };
    writeFileSync(join(project, 'bench.json'), JSON.stringify(bench));
    try {
      const { code, testCases } = await run(
        '--bench',
        'bench.json',
        '--case',
        'CI-MS-CLIR-01',
        '--case',
        'CI-MS-CLIP-01-an-ssi',
      );
      expect(code).toBe(0);
      expect(testCases.filter(({ verdict }: any) => verdict === 'PASS').length).toBeGreaterThanOrEqual(4);
    } finally {
      testSet.close();
      await channel.close();
    }
  });
});
