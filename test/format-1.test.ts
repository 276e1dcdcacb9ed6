/** What users stored with commit b4bbe16 opens whole. format-1/README.md describes the files. */
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { describe, expect, it, onTestFinished } from 'vitest';
import { parse } from 'yaml';
import { loadBench, loadPics } from '../support/bench/bench-file';
import { loadVectors } from '../support/bench/vectors';
import { type AirPdu, type Channel, serveAirLink } from '../support/exports/bridge';
import { toMni } from '../support/exports/codec';
import { run, scratch, tnss } from './cli';
import { STORED_RUNS, type StoredRun, unpackRun } from './format-1/runs';

const stored = (name: string) => join(__dirname, 'format-1', name);
const text = (...path: string[]) => readFileSync(join(...path), 'utf8');
const json = (...path: string[]) => JSON.parse(text(...path));
/** A file as any YAML 1.1 reader sees it, in which yes and no are booleans. */
const asWritten = (name: string) => parse(text(stored(name)), { version: '1.1' });
const cases = (...ids: string[]) => ids.flatMap((id) => ['--case', id]);
const idsOf = (list: { id: string }[]) => list.map(({ id }) => id).sort();
const verdictsOf = (list: any[]) => Object.fromEntries(list.map(({ id, verdict }) => [id, verdict]));

/** For each of the cases, "runs" or the verdict that it gets without running. */
async function plan(options: string[], ids: string[]) {
  const { code, stdout, stderr } = await tnss(['plan', ...options, ...cases(...ids), '--json']);
  expect(code, stderr).toBe(0);
  return Object.fromEntries(
    JSON.parse(stdout).testCases.map(({ id, runs, verdict }: any) => [id, runs ? 'runs' : verdict]),
  );
}

const loopback = (port: number) => ({ host: '127.0.0.1', port });

describe('bench files', () => {
  const [CLIR, CCBS] = ['CI-MS-CLIR-01-restriction', 'CCBS-MS-REQUEST-01-accepted'];

  it.each([
    ['init-terminal.yaml', { [CLIR]: 'runs', [CCBS]: 'NOT_APPLICABLE' }],
    ['init-swmi.yaml', { 'CI-SW-GROUP-01': 'NOT_RUN', 'CI-SW-COLR-01': 'NOT_APPLICABLE' }],
    ['init-live.yaml', { 'CI-LIVE-04': 'runs' }],
    ['simulate-terminal-tnp1.yaml', { [CLIR]: 'runs', [CCBS]: 'runs' }],
    ['simulate-terminal-at.yaml', { [CLIR]: 'runs', [CCBS]: 'NOT_RUN' }],
    ['simulate-swmi.yaml', { 'CI-SW-GROUP-01': 'runs', 'CI-SW-COLR-01': 'runs', 'CAD-SW-ISI-01': 'runs' }],
    ['simulate-live.yaml', { 'CI-LIVE-04': 'runs' }],
    ['every-coding.yaml', { 'CI-SW-GROUP-01': 'runs', 'CI-SW-CLIP-06': 'NOT_APPLICABLE' }],
  ])('%s gives the plan that it gave', async (file, expected) => {
    expect(await plan(['--bench', stored(file)], Object.keys(expected))).toEqual(expected);
  });

  it('keeps the links of a terminal and of live radios', () => {
    expect(loadBench(stored('init-terminal.yaml'))).toMatchObject({
      role: 'terminal',
      iut: { name: 'Bench radio', ssi: 1001, reference: false },
      mni: toMni(901, 9999),
      radios: [{ drivers: ['tnp1'], port: { path: '/dev/ttyUSB0', baudRate: 19200, flowControl: 'rtscts' } }],
      air: { connect: loopback(7001) },
      group: 91,
      timers: { response: 5000, silence: 1000 },
      allowEmergency: false,
    });
    expect(loadBench(stored('init-live.yaml')).radios).toMatchObject([
      { ssi: 1001, drivers: ['at'], port: { path: '/dev/ttyUSB0' } },
      { ssi: 1002, drivers: ['at'], port: { path: '/dev/ttyUSB1' } },
    ]);
  });

  it('keeps the subscribers of every profile', () => {
    const written = Object.entries<string[]>(asWritten('simulate-swmi.yaml').subscribers);
    const { subscribers } = loadBench(stored('simulate-swmi.yaml'));
    expect(written.length).toBeGreaterThan(40);
    for (const [profile, list] of written)
      expect(
        subscribers[profile]!.map(({ ssi, number }) => number ?? String(ssi)),
        profile,
      ).toEqual(list.map((identity) => identity.split('-').at(-1)));
  });

  it('keeps every coding, and the keys that no command writes', () => {
    const { codings } = asWritten('every-coding.yaml');
    expect(Object.keys(codings)).toHaveLength(27);
    expect(loadBench(stored('every-coding.yaml'))).toMatchObject({
      codings,
      iut: { manufacturer: 'Example', version: '5.10' },
      laboratory: { name: 'Radio lab', address: 'Building 2', engineer: 'Bench team' },
      edition: '2018',
      air: { command: ['node', 'bridge.js', '7002'] },
      isi: {
        transport: 'sip',
        protocol: 'tcp',
        connect: loopback(5060),
        listen: loopback(5062),
        number: '9019999',
        neighbours: [{ mni: toMni(901, 9998), number: '9019998' }],
      },
      gateway: 16_777_185,
      unknownSsi: 15_000_000,
      provision: ['node', 'provision.js'],
      timers: {
        response: 10_000,
        silence: 250,
        ccbsRetention: 20_000,
        ccbsRecall: 30_000,
        ccbsServiceDuration: 900_000,
      },
      allowEmergency: true,
    });
  });
});

describe.each(['terminal', 'swmi', 'live'])('a PICS without a default, for the role %s', (role) => {
  const ofInit = asWritten(`init-${role}.pics.yaml`);

  it('keeps the answers that init wrote', () => {
    expect(ofInit).not.toHaveProperty('default');
    expect(loadBench(stored(`init-${role}.yaml`)).pics).toMatchObject(ofInit);
  });

  it('keeps the answers of a file that serves all roles', () => {
    const everyOption = asWritten('every-option.pics.yaml');
    const asked = Object.fromEntries(Object.keys(ofInit).map((option) => [option, everyOption[option]]));
    expect(Object.keys(everyOption)).toHaveLength(38);
    expect(loadPics(stored('every-option.pics.yaml'), role)).toMatchObject(asked);
  });
});

it('the reference implements a stored PICS', async () => {
  const expected = { 'CCBS-MS-REQUEST-01-accepted': 'runs', 'CCBS-MS-LIST-01-number': 'NOT_APPLICABLE' };
  expect(await plan(['--pics', stored('every-option.pics.yaml')], Object.keys(expected))).toEqual(expected);
});

describe('vectors', () => {
  it('are loaded with every key', () => {
    const written = asWritten('vectors.yaml').vectors;
    expect(written).toHaveLength(4);
    expect(loadVectors(stored('vectors.yaml'))).toMatchObject(
      written.map((vector: any) => ({ ...vector, bits: vector.bits.replaceAll(' ', '') })),
    );
  });

  it.each<any>(asWritten('vectors.yaml').vectors)('$id decodes as it says', async ({ as, bits, pdu, flags, error }) => {
    const { stdout, stderr } = await tnss(['decode', '--as', as, bits]);
    if (error) return expect(stderr).toContain(`${pdu}: ${error.element} at bit ${error.offset}`);
    expect(stdout.split('\n')[0]).toBe(pdu);
    expect(stdout.match(/(?<=^Flagged: ).+(?= at bit)/gm) ?? []).toEqual(flags ?? []);
  });
});

const CLIR_FAILURES = ['CI-MS-CLIR-01-no-restriction', 'CI-MS-CLIR-01-restriction'];

describe('runs', () => {
  /** The counts of each run, and a message that its traces show. */
  const CONTENTS: Record<StoredRun, [string, string]> = {
    reference: ['6 PASS, 2 FAIL, 0 INCONC, 0 ERROR, 1 NOT_APPLICABLE, 0 NOT_RUN', 'D-CONNECT'],
    swmi: ['6 PASS, 0 FAIL, 0 INCONC, 0 ERROR, 0 NOT_APPLICABLE, 0 NOT_RUN', 'ISISS'],
    'terminal-tnp1': ['3 PASS, 0 FAIL, 0 INCONC, 0 ERROR, 0 NOT_APPLICABLE, 0 NOT_RUN', 'TECC-SETUP'],
    'terminal-at': ['2 PASS, 0 FAIL, 0 INCONC, 0 ERROR, 0 NOT_APPLICABLE, 1 NOT_RUN', '+CTICN'],
    'shard-1': ['1 PASS, 1 FAIL, 0 INCONC, 0 ERROR, 0 NOT_APPLICABLE, 0 NOT_RUN', 'U-SETUP'],
    'shard-2': ['0 PASS, 1 FAIL, 0 INCONC, 0 ERROR, 0 NOT_APPLICABLE, 0 NOT_RUN', 'U-SETUP'],
  };

  it.each(STORED_RUNS)('%s is reported with each case and each trace', async (name) => {
    const folder = unpackRun(name);
    const before = json(folder, 'results.json');
    const [counts, message] = CONTENTS[name];
    const { code, stdout, stderr } = await tnss(['report', folder, '--no-allure']);
    expect(code, stderr).toBe(0);
    expect(stdout).toContain(counts);
    expect(json(folder, 'results.json')).toMatchObject(before);

    const [page, junit, matrix] = ['conformance.html', 'junit.xml', 'matrix.csv'].map((file) => text(folder, file));
    expect(page).toContain(before.benches[0].iut.name);
    for (const { id, verdict, requirements } of before.testCases) {
      expect(page).toContain(id);
      expect(junit).toContain(`<property name="id" value="${id}"/><property name="verdict" value="${verdict}"/>`);
      for (const requirement of requirements) expect(matrix).toMatch(new RegExp(`${requirement}.*${id}.*${verdict}`));
    }

    const allure = join(folder, 'allure-results');
    const attachments = (kind: string) =>
      readdirSync(allure)
        .filter((file) => file.includes(`-${kind}-attachment`))
        .map((file) => text(allure, file));
    expect(attachments('chart')).toHaveLength(before.testCases.filter(({ trace }: any) => trace).length);
    expect(attachments('trace').join()).toContain(message);
  });

  it('shows the evidence of a stored failure', async () => {
    const folder = unpackRun('reference');
    await tnss(['report', folder, '--no-allure']);
    const page = text(folder, 'conformance.html');
    expect(page).toContain('does not conform');
    expect(page).toContain('ignores-clir-choice');
    expect(page).toContain('CLIR control is Default (0), expected Restriction (3)');
    expect(page.match(/<svg/g)!.length).toBeGreaterThanOrEqual(CLIR_FAILURES.length);
  });

  it('verifies the traces and the bench file, and notices a change to either', async () => {
    const folder = unpackRun('swmi');
    const files = ['traces/CAD-SW-ISI-01.json', `input-copies/${readdirSync(join(folder, 'input-copies'))[0]}`];
    // The features are those of another release, so other differences are to be expected.
    const differing = async () => {
      const { stdout } = await tnss(['report', '.', '--verify'], folder);
      return stdout.replaceAll('\\', '/').match(/^(traces\/\S+\.json|input-copies\/\S+)/gm) ?? [];
    };
    expect(await differing()).toEqual([]);
    for (const file of files) writeFileSync(join(folder, file), `${text(folder, file)}\n`);
    expect((await differing()).toSorted()).toEqual(files.toSorted());
  });

  it('compares two stored runs', async () => {
    const { code, stdout } = await tnss(['diff', unpackRun('terminal-tnp1'), unpackRun('reference'), '--json']);
    const { newFailures, noLongerRun } = JSON.parse(stdout);
    expect(code).toBe(1);
    expect(idsOf(newFailures)).toEqual(CLIR_FAILURES);
    expect(idsOf(noLongerRun)).toEqual(['CI-MS-CLIP-01-a-foreign-tsi']);
  });

  it('merges shards, with their baseline and their traces', async () => {
    const [shards, out] = [[unpackRun('shard-1'), unpackRun('shard-2')], scratch()];
    const { code, stderr } = await tnss(['merge', ...shards, '--out', out, '--no-allure']);
    expect(code, stderr).toBe(0);
    const { testCases, comparison } = json(out, 'results.json');
    expect(verdictsOf(testCases)).toEqual({
      'CI-MS-CLIR-01-default': 'PASS',
      'CI-MS-CLIR-01-no-restriction': 'FAIL',
      'CI-MS-CLIR-01-restriction': 'FAIL',
    });
    expect(idsOf(comparison.knownFailures)).toEqual(CLIR_FAILURES);
    for (const shard of shards)
      for (const { trace } of json(shard, 'results.json').testCases) expect(text(out, trace)).toBe(text(shard, trace));
  });
});

describe('baselines', () => {
  it('a file of known failures keeps its verdicts and reasons', async () => {
    const { code, stdout } = await tnss(['diff', stored('known-failures.yaml'), unpackRun('reference'), '--json']);
    expect(code).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({
      newFailures: [],
      knownFailures: CLIR_FAILURES.map((id) => ({ id, reason: 'The choice for one call is not sent' })),
      unexpectedPasses: [{ id: 'CI-MS-CLIR-01-default' }, { id: 'CI-SW-GROUP-01', before: 'INCONC' }],
    });
  });

  it.each([
    ['a file of known failures', () => stored('known-failures.yaml')],
    ['a stored run', () => unpackRun('reference')],
  ])('%s makes the failures of a new run known', async (_kind, baseline) => {
    const { code, out } = await run([
      ...cases('CI-MS-CLIR-01'),
      '--fault',
      'ignores-clir-choice',
      '--baseline',
      baseline(),
    ]);
    expect(idsOf(json(out, 'results.json').comparison.knownFailures)).toEqual(CLIR_FAILURES);
    expect(code).toBe(0);
  });

  it('a stored run selects its failures to run again', async () => {
    const { cases: again } = await run(['--failed', unpackRun('reference')]);
    expect(verdictsOf(again)).toEqual(Object.fromEntries(CLIR_FAILURES.map((id) => [id, 'PASS'])));
  });
});

describe('the air link', () => {
  /** Each line of the harness, with the lines that the bridge gave in answer. */
  const exchanges = text(stored('air-link.txt'))
    .split(/^harness /m)
    .slice(1)
    .map((exchange) => exchange.trim().split(/\r?\nbridge /))
    .map(([line, ...answers]) => ({ line: line!, answers }));
  const [greeting, setup] = exchanges;

  it('the harness is understood by a bridge of that time, and reads its lines', async () => {
    const heard: unknown[] = [];
    const bridge = createServer((socket) => {
      const lines = createInterface({ input: socket }).on('error', () => socket.destroy());
      lines.on('line', (line) => {
        const message = JSON.parse(line);
        const known = exchanges.find((exchange) => JSON.parse(exchange.line).bits === message.bits);
        heard.push(message);
        for (const answer of known?.answers ?? []) socket.write(`${answer}\n`);
      });
    });
    await once(bridge.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void bridge.close());
    const bench = join(scratch(), 'bench.json');
    writeFileSync(
      bench,
      JSON.stringify({
        version: 1,
        iut: { role: 'swmi' },
        network: { mcc: 901, mnc: 9999 },
        air: { connect: (bridge.address() as AddressInfo).port },
        subscribers: { ordinary: [1001, 1002, 1003], group: 1064 },
        pics: { default: false, group: true, clip: true },
        timers: { response: '2s', silence: '100ms' },
      }),
    );

    const {
      out,
      cases: [result],
    } = await run(['--bench', bench, ...cases('CI-SW-GROUP-01')]);
    expect(heard[0]).toMatchObject(JSON.parse(greeting!.line));
    expect(heard).toContainEqual(expect.objectContaining(JSON.parse(setup!.line)));
    expect(text(out, 'results.json')).toContain(JSON.parse(greeting!.answers[0]!).name);
    const received = json(out, result.trace).entries.filter(({ inbound }: any) => inbound);
    expect(received).toContainEqual(expect.objectContaining({ party: 'user A', name: 'D-CONNECT' }));
    expect(received).toContainEqual(expect.objectContaining({ party: 'group G', name: 'D-SETUP' }));
  });

  it("the bridge library reads the harness's lines of that time, and answers in kind", () => {
    const [written, passedOn]: [unknown[], AirPdu[]] = [[], []];
    const channel = { write: (bytes: Buffer) => void written.push(JSON.parse(bytes.toString())) } as Channel;
    const link = serveAirLink(channel, { name: 'tnss reference SwMI', onPdu: (pdu) => passedOn.push(pdu) });
    const pduOf = (line: string) => {
      const { type, ...pdu } = JSON.parse(line);
      return pdu;
    };
    for (const exchange of exchanges) {
      channel.onData(Buffer.from(`${exchange.line}\n`));
      if (exchange !== greeting) for (const answer of exchange.answers) link.send(pduOf(answer));
    }
    expect(passedOn).toMatchObject(exchanges.slice(1).map(({ line }) => pduOf(line)));
    expect(written).toMatchObject(exchanges.flatMap(({ answers }) => answers.map((answer) => JSON.parse(answer))));
  });
});
