import { cpSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { mergeResults } from '../support/report/merge';
import { ROOT, simulate, tnss } from './cli';
import { feature, project, read, resultsOf, scenario, verdictsOf } from './reports-kit';

const ids = (changes: { id: string }[]) => changes.map(({ id }) => id);

describe('against a baseline', () => {
  let cwd: string;
  const run = (out: string, ...args: string[]) =>
    tnss(['run', 'own.feature', '--out', out, '--no-allure', ...args], cwd);
  let second: Awaited<ReturnType<typeof run>>;

  beforeAll(async () => {
    cwd = project({
      'own.feature': feature(scenario('BREAKS'), scenario('KNOWN', 'C'), scenario('MENDED', 'C'), scenario('GONE')),
    });
    await run('first');
    writeFileSync(
      join(cwd, 'own.feature'),
      feature(scenario('BREAKS', 'C'), scenario('KNOWN', 'C'), scenario('MENDED'), scenario('NEW')),
    );
    second = await run('second', '--baseline', 'first');
  });

  it('a run sorts its cases, and a new failure counts', () => {
    const { comparison } = resultsOf(join(cwd, 'second'));
    expect(Object.entries(comparison).map(([kind, changes]: any) => [kind, ...ids(changes)])).toEqual([
      ['newFailures', 'BREAKS'],
      ['knownFailures', 'KNOWN'],
      ['unexpectedPasses', 'MENDED'],
      ['newCases', 'NEW'],
      ['noLongerRun', 'GONE'],
    ]);
    expect(second.code).toBe(1);
    expect(second.stdout).toContain('KNOWN  KNOWN (known failure)');
    expect(read(cwd, 'second', 'conformance.html')).toContain('Unexpected passes: 1');
  });

  it('tnss diff says the same as text and as Markdown', async () => {
    const text = await tnss(['diff', 'first', 'second/results.json'], cwd);
    expect([text.code, text.stdout]).toEqual([1, expect.stringContaining('New failures: 1\n  BREAKS  PASS -> FAIL')]);
    expect(second.stdout).toContain(text.stdout);
    expect((await tnss(['diff', 'first', 'second', '--markdown'], cwd)).stdout).toBe(read(cwd, 'second', 'diff.md'));
  });

  it('--failed runs the failures again, and known ones leave the exit code at 0 but not the statement', async () => {
    const known = 'knownFailures:\r\n  - { id: KNOWN, reason: Ticket 7 }\r\n  - { id: BREAKS, reason: "Größe" }\r\n';
    writeFileSync(join(cwd, 'known.yaml'), `\ufeff${known}`, 'utf16le');
    const { code, stdout } = await run('third', '--failed', 'second', '--baseline', 'known.yaml');
    expect([code, verdictsOf(join(cwd, 'third'))]).toEqual([0, { BREAKS: 'FAIL', KNOWN: 'FAIL' }]);
    expect(stdout).toContain('BREAKS  FAIL  Größe');
    expect(read(cwd, 'third', 'conformance.html')).toContain('>does not conform<');
  });

  it('a bad baseline is reported before any case runs', async () => {
    writeFileSync(join(cwd, 'bad.yaml'), 'knownFailures:\n  - id: KNOWN\n    raeson: Ticket 7\n');
    const { code, stderr } = await run('never', '--baseline', 'bad.yaml');
    expect([code, stderr]).toEqual([2, expect.stringMatching(/bad.yaml:3: .*unknown key.*reason/)]);
    expect(existsSync(join(cwd, 'never'))).toBe(false);
  });

  it('a run is not overwritten unasked', async () => {
    const before = read(cwd, 'first', 'results.json');
    expect(await run('first')).toMatchObject({ code: 2, stderr: expect.stringContaining('--overwrite') });
    expect(read(cwd, 'first', 'results.json')).toBe(before);
  });
});

describe('shards', () => {
  let cwd: string;
  const merge = (...args: string[]) => tnss(['merge', '--no-allure', '--out', 'all', ...args], cwd);

  beforeAll(async () => {
    cwd = project({
      'own.feature': feature(scenario('A'), scenario('B', 'C'), scenario('C')),
      'known.yaml': 'knownFailures: [{ id: B, reason: Ticket 7 }]',
    });
    await Promise.all(
      [1, 2].map((i) => tnss(['run', 'own.feature', '--shard', `${i}/2`, '--out', `s${i}`, '--no-allure'], cwd)),
    );
  });

  it('merge into one run in the order of the suite, which verifies', async () => {
    expect(Object.keys(verdictsOf(join(cwd, 's1')))).toEqual(['A', 'C']);
    expect((await merge('s2', 's1')).code).toBe(1);
    expect(Object.entries(verdictsOf(join(cwd, 'all'))).join(' ')).toBe('A,PASS B,FAIL C,PASS');
    const { shard, excluded, benches } = resultsOf(join(cwd, 'all'));
    expect([shard, benches]).toEqual([
      undefined,
      resultsOf(join(cwd, 's1')).benches.map((one: any) => expect.objectContaining({ role: one.role })),
    ]);
    expect(ids(excluded).filter((id) => id.length === 1)).toEqual([]);
    expect((await tnss(['report', 'all', '--verify'], cwd)).code).toBe(0);
    expect((await merge('s1', 's2', '--overwrite', '--baseline', 'known.yaml')).code).toBe(0);
  });

  it('are refused when one is missing', async () => {
    expect(await merge('s1')).toMatchObject({ code: 2, stderr: 'tnss: cannot merge: missing shard 2/2\n' });
  });

  it.each<[string, (results: any) => unknown, string]>([
    ['another build', (r) => (r.benches[0].iut.version = '2'), 'differ in their IUT'],
    ['another radio', (r) => (r.benches[0].identified.terminal.revision = '2'), 'as it identified itself'],
    ['another suite', (r) => (r.suite.digest = '0'), 'suite version'],
    ['another PICS', (r) => (r.benches[0].pics.cad = false), 'PICS'],
    ['another selection', (r) => (r.selection = '0'), 'different selections'],
    ['the same shard', (r) => (r.shard.index = 1), 'is shard 1/2, and so is s1'],
    ['an altered trace', (r) => (r.testCases[0].traceDigest = '0'), 'lost or altered'],
  ])('are refused with %s', (_, change, message) => {
    cpSync(join(cwd, 's2'), join(cwd, 'other'), { recursive: true });
    const other = { folder: join(cwd, 'other'), results: resultsOf(join(cwd, 's2')) };
    change(other.results);
    const first = { folder: join(cwd, 's1'), results: resultsOf(join(cwd, 's1')) };
    expect(() => mergeResults([first, other])).toThrow(message.replace('s1', first.folder));
  });
});

describe('the examples for CI systems', () => {
  const commandsOf = (node: any): string[] =>
    typeof node === 'string' ? (node.match(/npx tnss .*/g) ?? []) : Object.values(node ?? {}).flatMap(commandsOf);

  it.each(['gitlab-ci.yml', 'github-actions.yml'])('the commands of %s work', async (file) => {
    const [shard, merge] = commandsOf(parse(read(ROOT, 'examples', 'ci', file)));
    const cwd = project({ 'known-failures.yaml': read(ROOT, 'examples', 'ci', 'known-failures.yaml') });
    const bench = read(await simulate([]));
    const words = (command: string, i = 0) =>
      command
        .replace(/\$CI_NODE_INDEX|\$\{\{ matrix.shard \}\}/g, String(i))
        .replace(/\$CI_NODE_TOTAL|\$\{\{ strategy.job-total \}\}/g, '2')
        .replace('shards/*', 'shards/1 shards/2')
        .split(' ')
        .slice(2);
    for (const i of [1, 2]) {
      writeFileSync(join(cwd, `bench-${i}.yaml`), bench);
      expect(await tnss([...words(shard!, i), '--case', 'CI-MS-CLIR-01'], cwd)).toMatchObject({ code: 0 });
    }
    expect(await tnss([...words(merge!), '--no-allure'], cwd)).toMatchObject({ code: 0 });
    expect(Object.values(verdictsOf(join(cwd, 'campaign')))).toEqual(['PASS', 'PASS', 'PASS']);
    expect(resultsOf(join(cwd, 'campaign')).benches).toHaveLength(2);
    expect(read(cwd, 'campaign', 'diff.md')).toContain('New failures: 0');
  });
});
