import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { explore } from '../support/explore/exploration';
import { LinkError } from '../support/links/channel';
import { runCampaign } from '../support/run/campaign';
import { referenceSite } from '../support/run/reference-bench';
import { ROOT, scratch, tnss } from './cli';
import { save } from './contact-rig';

const BIN = join(ROOT, 'bin', 'tnss.js');
const FEATURE = `@terminal
Feature: F
@id:ONE
Scenario: One
When the user calls user B
Then the terminal sends U-SETUP
@id:TWO
Scenario: Two
When the user calls user C
Then the terminal sends U-SETUP
`;

/** Every file below a folder, with its contents. */
function contentsOf(folder: string) {
  const names = readdirSync(folder, { recursive: true }) as string[];
  const files = names.filter((name) => statSync(join(folder, name)).isFile());
  return Object.fromEntries(files.map((name) => [name, readFileSync(join(folder, name), 'latin1')]));
}

function deadSite() {
  const site = referenceSite('terminal');
  const refuse = () => Promise.reject(new LinkError('nothing is there'));
  return { ...site, wire: () => ({ serial: refuse, air: refuse, isi: refuse }) };
}

describe('--overwrite', () => {
  const feature = () => save('own.feature', FEATURE);
  const campaign = (out: string, more: Parameters<typeof runCampaign>[0] = {}) =>
    runCampaign({ out, overwrite: true, paths: [feature()], sites: [referenceSite('terminal')], ...more });

  it('leaves the earlier run as it was when the link is dead, and replaces it once there is a better one', async () => {
    const out = scratch();
    await campaign(out);
    const before = contentsOf(out);
    const bench = save(
      'bench.yaml',
      'version: 1\niut: { role: terminal, ssi: 1 }\nnetwork: { mcc: 1, mnc: 1 }\npics: all\npei: { path: ./unplugged }\nair: { command: [./no-bridge] }',
    );
    const { code, stderr } = await tnss(['run', feature(), '--bench', bench, '--out', out, '--overwrite']);
    expect([code, stderr]).toEqual([3, expect.stringContaining(`${out} still holds the earlier results`)]);
    expect(contentsOf(out)).toMatchObject(before);
    expect(existsSync(join(out, 'junit.xml'))).toBe(false);

    expect(await campaign(out, { case: ['TWO'] })).toMatchObject({ folder: out, note: undefined });
    expect(readdirSync(out)).toEqual(['input-copies', 'results.json', 'traces']);
    expect(readdirSync(join(out, 'traces'))).toEqual(['TWO.json', 'TWO.pcapng']);
  });

  it('keeps the earlier run beside one that stops halfway', async () => {
    const out = scratch();
    await campaign(out);
    const [before, stop] = [contentsOf(out), new AbortController()];
    const { note } = await campaign(out, { signal: stop.signal, onResult: () => stop.abort() });
    expect(note).toContain(join(out, 'replaced-runs', '1'));
    expect(contentsOf(join(out, 'replaced-runs', '1'))).toEqual(before);
  });

  it('deletes nothing that no run wrote, and none of its own inputs', async () => {
    const out = scratch();
    mkdirSync(join(out, 'traces'));
    save('results.json', '{"of": "another program"}', out);
    await campaign(out);
    save('mine.pcapng', 'my capture', join(out, 'traces'));
    await campaign(out);
    expect(Object.values(contentsOf(out))).toEqual(expect.arrayContaining(['{"of": "another program"}', 'my capture']));
    const copy = join(out, 'input-copies', readdirSync(join(out, 'input-copies'))[0]!);
    await expect(campaign(out, { paths: [copy] })).rejects.toThrow(/is a part of the run in .* would be replaced/);
  });

  it('leaves the earlier exploration when the link is dead', async () => {
    const out = scratch();
    await explore({ out, scenarios: 1, sites: [referenceSite('terminal')] });
    const before = contentsOf(out);
    const { note } = await explore({ out, overwrite: true, sites: [deadSite()] });
    expect(note).toContain('still holds the earlier results');
    expect(contentsOf(out)).toMatchObject(before);
  });

  it('leaves the earlier run when judge fails', async () => {
    const [source, out] = [scratch(), scratch()];
    await Promise.all([campaign(source), campaign(out)]);
    const before = contentsOf(out);
    const steps = save('steps.js', `require(${JSON.stringify(ROOT)}).BeforeAll(() => { throw new Error('no'); });`);
    expect((await tnss(['judge', source, '--steps', steps, '--out', out, '--overwrite'])).code).toBe(2);
    expect(contentsOf(out)).toMatchObject(before);
  });

  it('of init keeps a copy of each file', async () => {
    const folder = scratch();
    for (const name of ['bench.yaml', 'pics.yaml']) save(name, `my ${name}`, folder);
    expect((await tnss(['init', '--isi', '4029', '--network', '1-1', '--overwrite'], folder)).code).toBe(0);
    expect(contentsOf(folder)).toMatchObject({ 'bench.yaml.bak': 'my bench.yaml', 'pics.yaml.bak': 'my pics.yaml' });
  });
});

describe('simulate --out', () => {
  async function simulateOnto(file: string) {
    const child = spawn(process.execPath, [BIN, 'simulate', '--role', 'swmi', '--out', file]);
    let said = '';
    child.stderr.on('data', (bytes) => (said += bytes).includes('Serving') && child.kill());
    await once(child, 'close');
    return said;
  }

  it("copies a user's file first, and replaces its own without a copy", async () => {
    const file = save('bench.yaml', 'mine');
    save('bench.yaml.bak', 'older', dirname(file));
    expect(await simulateOnto(file)).toContain(`kept in ${file}.2.bak`);
    expect(await simulateOnto(file)).not.toContain('kept');
    expect(contentsOf(dirname(file))).toEqual({
      'bench.yaml': expect.stringContaining('Reference SwMI'),
      'bench.yaml.bak': 'older',
      'bench.yaml.2.bak': 'mine',
    });
  });
});

/** No folder is read-only to root, so there the command runs as nobody, if nobody may read the program. */
const asUser = (args: string[], cwd = ROOT) =>
  spawnSync(process.execPath, [BIN, ...args], { cwd, encoding: 'utf8', uid: process.getuid?.() || 65534 });

describe.skipIf(process.platform === 'win32' || asUser(['--version']).status !== 0)('a read-only folder', () => {
  it.each([
    ['run', '--case', 'CI-LIVE-01', '--out', '.'],
    ['init', '--isi', '4029', '--network', '1-1', '--out', 'lab/bench.yaml'],
  ])('is named by %s', (...args) => {
    const folder = realpathSync(scratch());
    chmodSync(dirname(folder), 0o755);
    chmodSync(folder, 0o555);
    expect(asUser(args, folder).stderr).toContain(`the folder ${folder} is read-only`);
  });
});
