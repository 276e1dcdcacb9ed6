import { cpSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { loadRun } from '../support/report/store';
import { runCampaign } from '../support/run/campaign';
import { ROOT, tnss } from './cli';
import { unpackRun } from './format-1/runs';
import { feature, project, read, resultsOf, scenario, verdictsOf } from './reports-kit';

// SLIP goes as the file "mood" says, which stands for what differs between two attempts on a real bench.
const cwd = project({
  'own.feature': feature(scenario('GOOD'), scenario('SLIP', 'B', { first: 'Then the mood is good' })),
  'steps.js': `const { Then } = require(${JSON.stringify(ROOT)});
Then('the mood is good', () => {
  const mood = require('node:fs').readFileSync('mood', 'utf8');
  if (mood === 'broken') throw new Error('the bench broke');
  require('node:assert').equal(mood, 'good');
});`,
});
const own = ['own.feature', '--steps', 'steps.js', '--no-allure'];
function run(mood: string, out: string, ...args: string[]) {
  writeFileSync(join(cwd, 'mood'), mood);
  return tnss(['run', ...own, '--out', out, ...args], cwd);
}
function copyOfFirst(name: string) {
  cpSync(join(cwd, 'first'), join(cwd, name), { recursive: true });
  return join(cwd, name);
}
const slipIn = (folder: string) => resultsOf(folder).testCases.find(({ id }: any) => id === 'SLIP');
const frontOf = (folder: string) => read(folder, 'conformance.html').split('<section>')[0];

beforeAll(async () => expect((await run('bad', 'first')).code).toBe(1));

describe('a retest', () => {
  it('replaces a FAIL only for a reason, which the first page lists, and keeps every attempt', async () => {
    const out = copyOfFirst('mended');
    const before = read(out, 'results.json');
    const refused = await run('good', out, '--retest', '--reason', ' ');
    expect(refused).toMatchObject({ code: 2, stderr: expect.stringMatching(/SLIP gave FAIL.*--reason/) });
    expect(read(out, 'results.json')).toBe(before);

    const broken = await run('broken', out, '--retest', '--reason', 'a loose cable');
    expect(broken).toMatchObject({ code: 1, stdout: expect.stringContaining('FAIL, then ERROR; the FAIL stands') });
    expect((await run('good', out, '--resume', '--failed', out, '--reason', 'a <slip>')).code).toBe(0);
    const { verdict, otherAttempts, trace } = slipIn(out);
    expect([verdict, ...otherAttempts.map((one: any) => one.verdict)]).toEqual(['PASS', 'ERROR', 'FAIL']);
    expect(new Set([trace, ...otherAttempts.map((one: any) => one.trace)]).size).toBe(3);
    expect(resultsOf(out).testCases[0]).toEqual(JSON.parse(before).testCases[0]);
    expect(frontOf(out)).toMatch(/replaced the FAIL of 1 case.*SLIP.*a &lt;slip&gt;/);
    expect((await tnss(['report', out, '--verify'], cwd)).code).toBe(0);
    writeFileSync(join(out, otherAttempts[1].trace), '{}');
    expect((await tnss(['report', out, '--verify'], cwd)).stdout).toContain(`${otherAttempts[1].trace} differs`);
  });

  it("is made on the run's own bench, adds a case that is named, and loses nothing if interrupted", async () => {
    const [id, other] = ['CI-MS-CLIP-01-a-foreign-tsi', 'CI-MS-CLIR-01'];
    const out = join(cwd, 'interrupted');
    const first = await runCampaign({ out, case: [id], seed: 3 });
    const interruption = new AbortController();
    const onBegin = () => interruption.abort();
    const cut = await runCampaign({ out, retest: true, case: [id], signal: interruption.signal, onBegin });
    expect(cut.results.stopped).toBe('it was interrupted');
    expect(loadRun(out).results.testCases).toEqual(first.results.testCases);

    const { results } = await runCampaign({ out, retest: true, case: [id, other] });
    expect(results.testCases[0]!.otherAttempts).toEqual(first.results.testCases);
    expect(results.testCases[1]).toMatchObject({ id: expect.stringContaining(other), verdict: 'PASS' });
    expect(results.testCases[1]!.otherAttempts).toBeUndefined();
    await expect(runCampaign({ out, retest: true })).rejects.toThrow('no case was FAIL, INCONC or ERROR');
    await expect(runCampaign({ out, retest: true, case: [id], seed: 4 })).rejects.toThrow('variant of the reference');
  });

  it('refuses a run of another release, and leaves it as it was', async () => {
    const out = unpackRun('reference');
    const before = read(out, 'results.json');
    await expect(runCampaign({ out, retest: true, reason: 'again' })).rejects.toThrow(/cannot retest.*version/);
    expect(read(out, 'results.json')).toBe(before);
  });
});

it('merge takes a repeated case for a retest, and keeps its FAIL unless given a reason', async () => {
  await run('good', 'second', '--failed', 'first');
  const merge = (out: string, ...args: string[]) =>
    tnss(['merge', 'second', 'first', '--no-allure', '--out', out, ...args], cwd);
  expect(await merge('kept')).toMatchObject({ code: 1, stderr: expect.stringContaining('SLIP passed after a FAIL') });
  expect((await merge('replaced', '--reason', 'a slip')).code).toBe(0);
  const out = join(cwd, 'replaced');
  expect(verdictsOf(out)).toEqual({ GOOD: 'PASS', SLIP: 'PASS' });
  expect(frontOf(out)).toMatch(/SLIP.*Reason: a slip/);
  expect(existsSync(join(out, slipIn(out).otherAttempts[0].trace))).toBe(true);
  expect((await tnss(['report', out, '--verify'], cwd)).code).toBe(0);
});
