import { execFile } from 'node:child_process';
import { createSocket } from 'node:dgram';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, it, onTestFinished } from 'vitest';
import { stringify } from 'yaml';
import { type SimulationOptions, startSimulation } from '../support/run/simulation';
import type { Channel } from '../support/links/channel';
import { openSerial } from '../support/links/serial';
import { listenTcp } from '../support/links/tcp';
import { ROOT, scratch, tnss } from './cli';
import { CALL_OR_SETTING, mockRadio, notQuestions, save, terminalBench } from './contact-rig';

async function doctor(bench: string) {
  const { code, stdout, stderr } = await tnss(['doctor', '--bench', bench, '--json']);
  expect(stderr).toBe('');
  const report = JSON.parse(stdout);
  const problems = (report.checks as any[])
    .filter(({ status, subject }) => status === 'problem' && subject !== 'cases')
    .map(({ subject, finding, advice }) => `${subject}: ${finding} -> ${advice}`);
  expect(report.usable).toBe(code === 0);
  return { code, problems, ...report };
}

async function listening(serve: (channel: Channel) => void = () => undefined) {
  const listener = await listenTcp({ host: '127.0.0.1', port: 0 }, serve);
  onTestFinished(() => listener.close());
  return listener.endpoint.port;
}

const swmiBench = (links: string) =>
  save(
    'bench.yaml',
    `version: 1\niut: { role: swmi }\nnetwork: { mcc: 901, mnc: 9999 }\npics: all\ntimers: { response: 500ms }\n${links}`,
  );

describe('tnss doctor', () => {
  it.each<SimulationOptions>([
    { role: 'terminal' },
    { role: 'live' },
    { role: 'swmi' },
    { role: 'swmi', transport: 'sip' },
  ])('finds nothing wrong with the reference: %j', async (options) => {
    const simulation = await startSimulation(options);
    onTestFinished(() => simulation.close());
    const bench = save('bench.yaml', stringify(simulation.bench));
    const { code, checks, cases } = await doctor(bench);
    expect(checks.filter(({ status, subject }: any) => status !== 'ok' && subject !== 'Java')).toEqual([]);
    expect(code).toBe(0);
    expect(cases.runnable).toBeGreaterThan(0);
  });

  it('counts cases as plan does, and places no call and changes no setting, whatever a run would send', async () => {
    const radio = mockRadio();
    const bench = terminalBench(`path: ${radio.path}, driver: tnp1, reset: yes, init: ['AT+CTGS=1,7', AT&W]`);
    const { problems, checks, cases } = await doctor(bench);
    const { testCases } = JSON.parse((await tnss(['plan', '--bench', bench, '--json'])).stdout);
    expect(cases).toMatchObject({
      total: testCases.length,
      runnable: testCases.filter(({ runs }: any) => runs).length,
    });
    expect(cases.reasons[0].reason).toBe('the bench has no air link');
    expect(problems).toEqual([]);
    expect(checks).toContainEqual({ subject: 'PEI link', status: 'ok', finding: 'its SSI is 1001' });
    expect(radio.received).toContain('AT+CREG?');
    expect(radio.received).not.toMatch(CALL_OR_SETTING);
    expect(notQuestions(radio.received)).toEqual([]);
  });

  it('reports every link that is wrong, in words that cannot drive a terminal', async () => {
    const radio = mockRadio({ 'AT+CNUMF?': ['+CNUMF: 0,901999900001002'] });
    const port = await listening((channel) => channel.write(Buffer.from('{"type":"hello","version":"\\u009b2J"}\n')));
    const { code, stdout } = await tnss([
      'doctor',
      '--bench',
      terminalBench(`path: ${radio.path}`, `air: { connect: ${port} }\ntimers: { response: 3s }`),
    ]);
    expect(code).toBe(3);
    expect(stdout).toMatch(/^PROBLEM +air link: .*\\u009b2J.*\n +Try: /m);
    expect(stdout).toMatch(/^PROBLEM +PEI link: .*SSI 1002.*\n +Try: set "ssi: 1002"/m);
    expect(stdout).toMatch(/can run \d+ of the \d+ terminal cases/);
    expect(stdout).toContain('The bench is not usable: 2 problems.');
  });

  it('tells a missing port from a file and from a port in use', async () => {
    const [busy, folder] = [mockRadio().path, scratch()];
    const holder = await openSerial({ path: busy, baudRate: 9600, flowControl: 'none' });
    onTestFinished(() => holder.close());
    const radios = [join(folder, 'ttyGone'), save('plain', '', folder), busy].map((path, i) => ({
      ssi: i + 1,
      pei: { path },
    }));
    const network = { mcc: 901, mnc: 9999 };
    const { code, problems } = await doctor(
      save('live.yaml', stringify({ version: 1, iut: { role: 'live' }, network, radios, pics: 'all' })),
    );
    expect(code).toBe(3);
    expect(problems).toEqual([
      expect.stringMatching(/radio A: .*no such port.*tnss init --list/),
      expect.stringMatching(/radio B: .*not a serial port/),
      expect.stringMatching(/radio C: .*in use.*ModemManager/),
    ]);
  });

  it('is not satisfied by peers that only accept the connection', async () => {
    let received = Buffer.alloc(0);
    const isi = await listening(
      (channel) => (channel.onData = (bytes) => (received = Buffer.concat([received, bytes]))),
    );
    const { code, problems } = await doctor(
      swmiBench(
        `air: { connect: ${await listening()} }\nisi: { transport: tpkt, connect: ${isi} }\nprovision: { command: ["provision --all"] }`,
      ),
    );
    expect(code).toBe(3);
    expect(problems).toEqual([
      expect.stringMatching(/^air link: the bridge sent no hello/),
      expect.stringMatching(/^ISI link: .*accepts the connection, but is silent/),
      expect.stringMatching(/^provisioning: there is no program "provision --all".*no shell/),
    ]);
    // One TPKT packet, with a STATUS ENQUIRY and no SETUP.
    expect(received.toString('hex')).toBe('03000009' + '08027fff75');
  });

  it('reports a silent SIP peer and a bridge that does not start', async () => {
    const socket = createSocket('udp4');
    await new Promise<void>((bound) => socket.bind(0, '127.0.0.1', bound));
    onTestFinished(() => void socket.close());
    const { problems } = await doctor(
      swmiBench(`air: { command: [./no-bridge] }\nisi: { transport: sip, connect: ${socket.address().port} }`),
    );
    expect(problems).toEqual([
      expect.stringMatching(/^air link: .*no such program.*air\.command/),
      expect.stringMatching(/^ISI link: nothing answers/),
    ]);
  });

  it('only warns where there is no Java', async () => {
    const bench = terminalBench(`path: ${mockRadio().path}`);
    const { stdout } = await promisify(execFile)(
      process.execPath,
      [join(ROOT, 'bin', 'tnss.js'), 'doctor', '--bench', bench],
      {
        env: { PATH: scratch() },
      },
    );
    expect(stdout).toMatch(/^warning +Java: no Java on the PATH.*\n +Try: .*--no-allure/m);
    expect(stdout).toContain('The bench is usable.');
  });
});
