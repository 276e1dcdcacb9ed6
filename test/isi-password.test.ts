import { createHash } from 'node:crypto';
import { createSocket } from 'node:dgram';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, it, vi } from 'vitest';
import { parse } from 'yaml';
import { loadBench } from '../support/bench/bench-file';
import { keptCopy } from '../support/bench/kept-copy';
import { checkIsi } from '../support/contact/link-checks';
import { copyName } from '../support/report/store';
import { startSimulation } from '../support/run/simulation';
import { realSite } from '../support/run/wiring';
import { run, scratch, tnss } from './cli';
import { header, response } from './sip-peer';

const SECRET = 'Zq7xKw';
const HEAD = 'version: 1\niut: { role: swmi }\nnetwork: { mcc: 901, mnc: 9999 }\npics: all\n';
const ISI = `${HEAD}isi:\n  transport: sip\n  connect: 5060\n  username: lab\n`;

function saved(contents: string | Buffer) {
  const file = join(scratch(), 'bench.yaml');
  writeFileSync(file, contents);
  return file;
}
afterEach(() => vi.unstubAllEnvs());

describe("the run's copy of a bench file", () => {
  const json = JSON.stringify(parse(`${ISI}  password: ${SECRET}`));
  const usual = keptCopy(saved(`${ISI}  password: another`)).toString();

  it.each<[string, string | Buffer]>([
    ['plain', `${ISI}  password: ${SECRET}`],
    ['with a comment', `${ISI}  password: '${SECRET}' # as ${SECRET}`],
    ['escaped', `${ISI}  "pass\\x77ord": "\\x5aq7xKw"`],
    ['as a block', `${ISI}  password: |\n    ${SECRET}\n`],
    ['as an alias', `$schema: &secret ${SECRET}\n${ISI}  password: *secret`],
    ['merged', `${ISI}  <<: [{ password: ${SECRET} }, { password: ${SECRET}2 }]`],
    ['in JSON', json],
    ['in UTF-16', Buffer.from(`\ufeff${ISI}  password: ${SECRET}`.replaceAll('\n', '\r\n'), 'utf16le')],
  ])('does not depend on a password that is %s', (_, contents) => {
    const file = saved(contents);
    expect(loadBench(file).isi!.account!.password()).toBe(SECRET);
    expect(JSON.stringify(loadBench(file))).not.toContain(SECRET);
    expect(keptCopy(file).toString()).toBe(usual);
  });

  it.each([
    `${ISI}  passwordEnv: NOW\n  # password: ${SECRET}`,
    `${ISI.replace('lab', `&both ${SECRET}`)}  password: *both`,
  ])('lacks one that is in a comment, or is the user name too', (text) => {
    expect(keptCopy(saved(text)).toString()).not.toContain(SECRET);
  });

  it('is the file itself where that holds no password', () => {
    const text = `# Ours\n${ISI}  passwordEnv: ISI_PASSWORD\n`;
    expect(keptCopy(saved(text)).toString()).toBe(text);
  });
});

describe('a bench file', () => {
  const flow = (rest: string) => `${HEAD}isi: { transport: sip, connect: 5060, username: lab, ${rest} }`;
  it('keeps the spaces of a password', () => {
    expect(loadBench(saved(`${ISI}  password: ' 007 '`)).isi!.account!.password()).toBe(' 007 ');
  });

  it.each([
    [`${ISI}  password: *${SECRET}`, ':9: this cannot be read; write the password as in'],
    [`${ISI}  password: |${SECRET}`, ':9: this cannot be read'],
    [`${ISI}  password: !${SECRET}!x y`, ':9: this cannot be read'],
    [`${ISI}  password: &${SECRET}`, 'needs "password", in single quotes'],
    [`${ISI}  password: [${SECRET}]`, 'isi.password: needs text, not a list'],
    [flow(`password:${SECRET}`), ':5: this cannot be read'],
    [flow(`password ${SECRET}`), ':5: this cannot be read'],
    [flow(`password: a,${SECRET}`), ':5: this cannot be read'],
    [flow(`password: '${SECRET}', lisen: 1`), 'isi.lisen: unknown key'],
    [`${ISI}  passwordEnv: ${SECRET}!`, 'needs the name of an environment variable'],
    [`${ISI}  password: ${SECRET}\n  passwordEnv: A`, 'not both'],
    [`${ISI.replace('sip', 'tpkt')}  password: ${SECRET}`, 'isi.username: has no use with tpkt'],
    [`${ISI.replace('username: lab', `password: ${SECRET}`)}`, 'needs "username"'],
    [`laboratory: { name: &p ${SECRET} }\n${ISI}  password: *p`, 'laboratory.name: is the same as isi.password'],
    [`${ISI}  password: ${SECRET}\n  mediaType: a/b`, 'isi.mediaType: has a use only with sip-apdu'],
  ])('is refused without being quoted (%#)', (text, message) => {
    const load = () => loadBench(saved(text));
    expect(load).toThrow(message);
    expect(load).not.toThrow(SECRET);
  });
});

describe('behind a gateway that asks for credentials', () => {
  const md5 = (...parts: unknown[]) => createHash('md5').update(parts.join(':')).digest('hex');
  const gateway = createSocket('udp4');
  let simulation: Awaited<ReturnType<typeof startSimulation>>;
  let admitted = 0;
  const benchWith = (account: object) => {
    const { bench } = simulation;
    const isi = { ...bench.isi, connect: gateway.address().port, username: 'lab', ...account };
    return saved(JSON.stringify({ ...bench, isi }));
  };

  beforeAll(async () => {
    simulation = await startSimulation({ role: 'swmi', transport: 'sip-apdu', mediaType: 'application/x-isi' });
    const swmi = Number(String(simulation.bench.isi!.connect).split(':')[1]);
    let harness = 0;
    gateway.on('message', (bytes, { port }) => {
      const text = bytes.toString('latin1');
      if (port === swmi) return gateway.send(bytes, harness, '127.0.0.1');
      harness = port;
      const [, uri] = /^INVITE (\S+)/.exec(text) ?? [];
      const proven = header(text, 'Authorization')?.includes(md5(md5('lab', 'isi', SECRET), 'n', md5('INVITE', uri)));
      if (uri && proven) admitted++;
      if (!uri || proven) return gateway.send(bytes, swmi, '127.0.0.1');
      const more = 'WWW-Authenticate: Digest realm="isi", nonce="n"\r\n';
      gateway.send(response(text, '401 Unauthorized', { more }), port, '127.0.0.1');
    });
    await new Promise<void>((bound) => gateway.bind(0, '127.0.0.1', bound));
  });
  afterAll(async () => {
    gateway.close();
    await simulation.close();
  });

  it('a run passes, verifies and resumes, and nothing that it writes holds the password', async () => {
    const bench = benchWith({ password: SECRET });
    const { out, cases, stdout, stderr } = await run(['--bench', bench, '--case', 'GEN-SW-XB-04']);
    expect([cases.map(({ verdict }) => verdict), admitted > 0]).toEqual([['PASS'], true]);

    const results = JSON.parse(readFileSync(join(out, 'results.json'), 'utf8'));
    expect(results.benches[0].digest).not.toBe(createHash('sha256').update(readFileSync(bench)).digest('hex'));
    results.testCases[0] = { ...results.testCases[0], verdict: 'NOT_RUN', pending: true };
    writeFileSync(join(out, 'results.json'), JSON.stringify(results));
    admitted = 0;
    vi.stubEnv('TNSS_ISI_PASSWORD', SECRET);
    const copy = join(out, copyName(bench, results.benches[0].digest));
    const resumed = await tnss(['run', '--resume', '--bench', copy, '--out', out, '--no-allure']);
    expect([resumed.code, resumed.stderr, admitted > 0]).toEqual([0, '', true]);
    const verified = await tnss(['report', out, '--verify']);
    expect(verified.code, verified.stdout).toBe(0);

    const files = readdirSync(out, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
    const written = files.map((file) => readFileSync(join(file.parentPath, file.name), 'latin1'));
    const all = [stdout, stderr, resumed.stdout, verified.stdout, ...written].join('\n');
    expect(files.length).toBeGreaterThan(6);
    for (const form of [SECRET, Buffer.from(SECRET).toString('hex'), btoa(SECRET), md5('lab', 'isi', SECRET)])
      expect(all.includes(form), form).toBe(false);
  });

  it.each([
    [{ password: SECRET }, 'takes a SETUP from each neighbour'],
    [{ password: `${SECRET}2` }, 'refuses the name or password of'],
    [{ passwordEnv: 'TNSS_NOT_SET' }, 'the environment variable TNSS_NOT_SET'],
  ])('doctor tells what comes of the credentials (%#)', async (account, finding) => {
    const site = realSite(loadBench(benchWith(account)));
    const said = JSON.stringify(await checkIsi(site, site.bench.isi!));
    expect(said).toContain(finding);
    expect(said).not.toContain(SECRET);
  });
});

it('init writes the keys, and asks for no password', async () => {
  const out = join(scratch(), 'bench.yaml');
  const flags = '--isi 5060 --network 901-9999 --transport sip-apdu --media-type a/b --pics all --username';
  expect((await tnss(['init', ...flags.split(' '), "o'lab, 1", '--out', out])).code).toBe(0);
  expect(loadBench(out).isi).toMatchObject({
    transport: 'sip-apdu',
    mediaType: 'a/b',
    account: { username: "o'lab, 1", passwordEnv: 'TNSS_ISI_PASSWORD' },
  });
});
