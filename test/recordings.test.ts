import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, it, vi } from 'vitest';
import { toBits } from '../support/codec';
import { bytesOf } from '../support/recordings/source';
import { ROOT, run, scratch, tnss } from './cli';
import * as kit from './recordings-kit';
import { essence, EXAMPLE, hasShared, SAMPLE, SHARED } from './recordings-kit';
import { allureResultsOf, project, read, resultsOf } from './reports-kit';

const [CALLS, BENCH] = [join(EXAMPLE, 'calls.jsonl'), join(EXAMPLE, 'bench.yaml')];
const CLIR = 'restricted-caller-is-withheld';

async function judge(...args: string[]) {
  const out = scratch();
  const outcome = await tnss(['judge', ...args, '--out', out, '--no-allure']);
  if (outcome.code === 2) throw new Error(outcome.stderr);
  const results = resultsOf(out);
  const having = (verdict: string) => results.testCases.filter((one: any) => one.verdict === verdict);
  return { ...outcome, out, results, having, failed: having('FAIL').map(({ id }: any) => id) };
}

const parsed = (stdout: string) =>
  stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
const decoded = (stdout: string) => essence(parsed(stdout).map((pdu) => ({ ...pdu, direction: pdu.as })));

describe('tnss judge', () => {
  it('finds the fault of the sample, charts each call at fault, and claims no conformance', async () => {
    const { code, out, results, failed, having } = await judge(CALLS, CALLS, '--bench', BENCH);
    expect([code, failed]).toEqual([1, [CLIR]]);
    expect(having('FAIL')[0].reason).toMatch(/caller 1018 to user 1003.*line 14, call 2.*broken in 2 calls/);
    expect(results.statements.filter(({ statement }: any) => statement !== 'incomplete')).toEqual([
      { role: 'swmi', service: 'CLIR', statement: 'does not conform' },
    ]);
    const page = read(out, 'conformance.html');
    expect(page.match(/<svg/g)).toHaveLength(2);
    expect(page).toMatch(/Never exercised<\/h2>[^]*A user without CLIP is not told who calls/);
    const { attachments } = allureResultsOf(out).find(({ testCaseId }) => testCaseId === CLIR);
    expect(attachments.map(({ name }: any) => name)).toEqual(
      expect.arrayContaining(['Message sequence chart', 'Chart 2']),
    );
    expect((await tnss(['report', out, '--verify'])).code).toBe(0);
  });

  it('leaves no identity, in any form, in anything that --anonymize writes', async () => {
    const secrets = [7_654_321, 5_432_109];
    const renamed = SAMPLE.slice(11, 22).map((pdu) => ({
      ...pdu,
      ssi: secrets[Number(pdu.ssi === 1003)]!,
      bits: pdu.bits
        .replace(toBits(1018, 24), toBits(secrets[0]!, 24))
        .replace(toBits(1003, 24), toBits(secrets[1]!, 24)),
    }));
    const bench = read(BENCH).replace('1018', `${secrets[0]}`).replace('Sample network', `Cell of ${secrets[1]}`);
    const folder = project({ [`radio-${secrets[0]}.log`]: kit.stationLog(renamed), [`${secrets[1]}.yaml`]: bench });
    const [log, file] = [join(folder, `radio-${secrets[0]}.log`), join(folder, `${secrets[1]}.yaml`)];
    const { out, stdout, failed } = await judge(log, '--bench', file, '--anonymize');
    expect([failed, stdout]).toEqual([[CLIR], expect.stringContaining('the caller 9000')]);
    const files = readdirSync(out, { recursive: true, withFileTypes: true }).filter((one) => one.isFile());
    expect(files.map(({ name }) => name)).toContain(`${CLIR}.pcapng`);
    const all = Buffer.concat([
      Buffer.from(stdout),
      ...files.flatMap((one) => [Buffer.from(one.name), readFileSync(join(one.parentPath, one.name))]),
    ]);
    const [text, bits] = [all.toString('latin1'), [...all].map((octet) => toBits(octet, 8)).join('')];
    for (const ssi of secrets) {
      for (const form of [`${ssi}`, ssi.toString(16), toBits(ssi, 24), '901-9999'])
        expect(text.includes(form), form).toBe(false);
      expect(bits.includes(toBits(ssi, 24))).toBe(false);
    }
  });

  it('passes nothing on a log without PDUs, and says why', async () => {
    const log = join(project({ 'a.log': 'INFO  [entities/umac] umac_bs.rs:268: on the air\n' }), 'a.log');
    const { code, stdout, having, results } = await judge(log);
    expect([code, having('NOT_RUN').length]).toEqual([3, results.testCases.length]);
    expect(stdout).toContain('no CMCE PDU; the PDUs are only in its DEBUG lines');
  });

  it("agrees with the bench on the harness's own capture", async () => {
    const { out, cases } = await run([
      '--fault',
      'ci-leaks-restricted-caller',
      '--clause',
      '392-12-1:4.5.2.2',
      '--tags',
      '@swmi',
    ]);
    const breached = cases.filter(({ breaches }) => breaches?.some(({ monitor }: any) => monitor === CLIR));
    const subscribers = ['CLIR temporary, default restricted: 1017', 'override privilege: 1019'];
    const bench = join(project({ 'b.yaml': `${read(BENCH)}  ${subscribers.join('\n  ')}\n` }), 'b.yaml');
    const { failed } = await judge(
      ...breached.map(({ trace }) => join(out, trace.replace('json', 'pcapng'))),
      '--bench',
      bench,
    );
    expect(failed).toEqual([CLIR]);
  });

  it.runIf(hasShared)('finds the two faults of a real station, and none in a real call off air', async () => {
    const bench = read(BENCH).replace(/subscribers:[^]*/, "subscribers: { 'CLIR temporary, default allowed': 1003 }\n");
    const station = await judge(
      join(SHARED, 'flowstation-stdout.log'),
      '--bench',
      join(project({ 'b.yaml': bench }), 'b.yaml'),
    );
    expect(station.results.recorded.findings.map(({ reason }: any) => reason)).toEqual([
      expect.stringMatching(/CMCE FUNCTION NOT SUPPORTED came for an SS PDU of the unsupported SS type 47/),
      expect.stringMatching(/restricted identity of the caller 1003 to user 1004.*call 5\)$/),
    ]);
    expect(station.failed).toEqual(['unsupported-is-rejected', CLIR]);
    const offAir = await judge(
      ...['osmo-tetra-testnet.txt', 'osmo-tetra-testnet.pcap', 'sq5bpf-testnet.txt'].map((name) => join(SHARED, name)),
    );
    expect([offAir.code, offAir.results.recorded.findings]).toEqual([0, []]);
  });
});

describe('tnss decode --from', () => {
  it('groups by call, and spells the SS PDUs out', async () => {
    const { code, stdout } = await tnss(['decode', '--from', CALLS]);
    expect([code, stdout.match(/^\S.*/gm)!.length]).toEqual([0, 6]);
    expect(stdout).toMatch(
      /Call 3 from user 1020 to user 1004\n( {2}.*\n){6}.*D-CONNECT \+ CI INFORM4 COLP PRESENTATION \(Connected user SSI: 1004\)/,
    );
  });

  it('gives JSON that it reads back, from a compressed log', async () => {
    const file = join(project({ 'a.log.gz': gzipSync(kit.stationLog(SAMPLE)) }), 'a.log.gz');
    const { stdout } = await tnss(['decode', '--from', file, '--json']);
    expect(decoded(stdout)).toEqual(essence(SAMPLE));
    expect(parsed(stdout)[2]).toMatchObject({
      pdu: 'D-SETUP',
      time: 57,
      call: 1,
      fields: { callingParty: { ssi: 1001 } },
    });
    expect(essence((await kit.read(stdout)).pdus)).toEqual(essence(SAMPLE));
  });

  it("takes a reader of the user's own", async () => {
    const { stdout } = await tnss([
      'decode',
      '--from',
      join(EXAMPLE, 'analyser.csv'),
      '--reader',
      join(EXAMPLE, 'reader.ts'),
      '--json',
    ]);
    expect(decoded(stdout)).toEqual(essence(SAMPLE.slice(0, 11)));
  });

  it('follows a pipe, line by line, until it is interrupted', async () => {
    const child = spawn(process.execPath, [join(ROOT, 'bin', 'tnss.js'), 'decode', '--from', '-', '--follow']);
    child.stdin.write(kit.stationLine(SAMPLE[0]!));
    expect(String((await once(child.stdout, 'data'))[0])).toMatch(/^#1 .*from user 1001 +U-SETUP/);
    child.kill('SIGINT');
    expect((await once(child, 'exit'))[0]).toBe(0);
  });

  const faulty =
    "exports.reader = { name: 'Mine', recognises: () => true, start: (sink) => ({ line: () => sink.pdu({ direction: 'up' }) }) };";
  it.each([
    [['--from', 'missing.log'], 'cannot read missing.log: no such file'],
    [['--from', 'mine.js'], 'mine.js is not a recording in a known format'],
    [['--from', 'mine.js', '--reader', 'mine.js'], 'mine.js, line 1: the reader "Mine" failed: "direction" must be'],
    [['--follow'], '--follow needs a recording'],
  ])('explains %j', async (args, message) => {
    const { code, stderr } = await tnss(['decode', ...args], project({ 'mine.js': faulty }));
    expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
  });
});

it('follows a file that grows, is emptied and is rotated', async () => {
  const file = join(project({ 'a.log': 'one ' }), 'a.log');
  const stop = new AbortController();
  let text = '';
  const reading = (async () => {
    for await (const piece of bytesOf(file, { follow: true, signal: stop.signal })) text += piece;
  })();
  const reaches = (end: string) => vi.waitFor(() => expect(text).toBe(end), { timeout: 20_000 });
  await reaches('one ');
  appendFileSync(file, 'two ');
  await reaches('one two ');
  writeFileSync(file, '3 ');
  await reaches('one two 3 ');
  renameSync(file, `${file}.1`);
  writeFileSync(file, 'four');
  await reaches('one two 3 four');
  stop.abort();
  await reading;
});
