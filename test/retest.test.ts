import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { merge } from '../support/cli/commands/merge';
import { NAMED_FAULTS } from '../support/reference/faults';
import { writeOutputs } from '../support/report/outputs';
import { retestInWords, withRetest } from '../support/report/retests';
import { loadRun } from '../support/report/store';
import { verify } from '../support/report/verify';
import { type CampaignOptions, runCampaign } from '../support/run/campaign';
import { referenceSite } from '../support/run/reference-bench';
import { scratch, tnss } from './cli';
import { unpackRun } from './format-1/runs';
import { read, result, resultsOf, verdictsOf } from './reports-kit';

const [GOOD, SLIP] = ['CI-MS-CLIR-01-default', 'CI-MS-CLIR-01-restriction'];
const first = scratch();

/** A fault that comes and goes stands for what differs between two attempts on a real bench. */
function run(options: CampaignOptions, faultId?: string) {
  const fault = NAMED_FAULTS.find(({ id }) => id === faultId);
  return runCampaign({ ...options, sites: [referenceSite('terminal', { fault })] });
}

function copyOfFirst() {
  const out = scratch();
  cpSync(first, out, { recursive: true });
  return out;
}

const frontOf = (folder: string) => read(folder, 'conformance.html').split('<section>')[0];
const differencesIn = (folder: string) => verify(folder, loadRun(folder).results).differences;

beforeAll(async () => void (await run({ out: first, case: [GOOD, SLIP] }, 'ignores-clir-choice')));

describe('a retest', () => {
  it('replaces a FAIL only for a reason, which the first page lists, and keeps every attempt', async () => {
    const out = copyOfFirst();
    await expect(run({ out, retest: true, reason: ' ' })).rejects.toThrow(/restriction gave FAIL.*--reason/);
    expect(read(out, 'results.json')).toBe(read(first, 'results.json'));

    await run({ out, retest: true, reason: 'a loose cable' }, 'ignores-clir-choice');
    const { results } = await run({ out, resume: true, failed: out, reason: 'a <slip>' });
    await writeOutputs(out, results, { allure: false });
    const [untouched, { verdict, otherAttempts, trace }] = resultsOf(out).testCases;
    expect(untouched).toEqual(resultsOf(first).testCases[0]);
    expect([verdict, ...otherAttempts.map((one: any) => one.verdict)]).toEqual(['PASS', 'FAIL', 'FAIL']);
    expect(new Set([trace, ...otherAttempts.map((one: any) => one.trace)]).size).toBe(3);
    expect(frontOf(out)).toMatch(/replaced the FAIL of 1 case.*restriction.*a loose cable; a &lt;slip&gt;/);
    writeFileSync(join(out, otherAttempts[1].trace), '{}');
    expect(differencesIn(out)[0]).toContain(`${otherAttempts[1].trace} differs`);
  });

  it.each([
    ['FAIL', 'ERROR', 'FAIL, then ERROR; the FAIL stands'],
    ['FAIL', 'INCONC', 'FAIL, then INCONC; the FAIL stands'],
    ['PASS', 'NOT_RUN', 'PASS, then NOT_RUN; the PASS stands'],
    ['PASS', 'FAIL', 'PASS, then FAIL'],
    ['INCONC', 'PASS', 'INCONC, then PASS'],
  ])('after %s that gives %s is told as "%s"', (before, verdict, words) => {
    const latest = result('A', { verdict, retest: { at: '2', reason: 'again' } });
    const record = withRetest(result('A', { verdict: before, startedAt: '1' }), latest);
    expect(retestInWords(record)).toBe(`${words}. Reason: again`);
  });

  it('loses nothing if it is interrupted', async () => {
    const out = copyOfFirst();
    const interruption = new AbortController();
    const onStart = () => interruption.abort();
    const { results } = await run({ out, retest: true, reason: 'again', signal: interruption.signal, onStart });
    expect(results.stopped).toBe('it was interrupted');
    expect(resultsOf(out).testCases).toEqual(resultsOf(first).testCases);
  });

  it("is made on the run's own bench and on no other, and adds a case that is named", async () => {
    const out = scratch();
    await runCampaign({ out, case: [SLIP], fault: 'ignores-clir-choice' });
    const again = ['run', '--out', out, '--retest', '--case', SLIP, '--case', GOOD, '--no-allure'];
    const { code, stdout } = await tnss([...again, '--reason', 'once more']);
    expect([code, stdout]).toEqual([1, expect.stringContaining('attempts: FAIL, then FAIL. Reason: once more')]);
    expect(verdictsOf(out)).toEqual({ [SLIP]: 'FAIL', [GOOD]: 'PASS' });
    await expect(runCampaign({ out, retest: true, reason: 'x', seed: 4 })).rejects.toThrow('variant of the reference');
  });

  it('refuses a run of another release, and leaves it as it was', async () => {
    const out = unpackRun('reference');
    const before = read(out, 'results.json');
    await expect(runCampaign({ out, retest: true, reason: 'again' })).rejects.toThrow(/cannot retest.*version/);
    expect(read(out, 'results.json')).toBe(before);
  });
});

it("--resume with another run's failures runs only those", async () => {
  const out = scratch();
  await run({ out, case: [GOOD, SLIP], signal: AbortSignal.abort() });
  await run({ out, resume: true, failed: first });
  expect(verdictsOf(out)).toEqual({ [GOOD]: 'NOT_RUN', [SLIP]: 'PASS' });
});

it('merge takes a repeated case for a retest, and keeps its FAIL unless given a reason', async () => {
  const [second, kept, replaced] = [scratch(), scratch(), scratch()];
  await run({ out: second, failed: first });
  vi.spyOn(console, 'log').mockImplementation(() => undefined);
  const complaints = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  expect(await merge([second, first], { out: kept, allure: false })).toBe(1);
  expect(complaints).toHaveBeenCalledWith(expect.stringContaining(`${SLIP} passed after a FAIL`));
  expect(await merge([second, first], { out: replaced, allure: false, reason: 'a slip' })).toBe(0);
  expect(verdictsOf(replaced)).toEqual({ [GOOD]: 'PASS', [SLIP]: 'PASS' });
  expect(frontOf(replaced)).toMatch(/restriction.*Reason: a slip/);
  expect(differencesIn(replaced)).toEqual([]);
});
