import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import type { CampaignOptions } from '../support/run/campaign';
import { ROOT, scratch } from './cli';

// A thread loads compiled code, so these come from the build.
const built = (module: string) => createRequire(__filename)(join(ROOT, 'dist/support', module));
const { runCampaign }: typeof import('../support/run/campaign') = built('run/campaign');
const { BenchThread }: typeof import('../support/run/second-core/bench-thread') = built('run/second-core/bench-thread');
const { EarlyAllure }: typeof import('../support/report/early-allure') = built('report/early-allure');
const { writeOutputs }: typeof import('../support/report/outputs') = built('report/outputs');
const { verify }: typeof import('../support/report/verify') = built('report/verify');

const run = (options: CampaignOptions) => runCampaign({ out: join(scratch(), 'out'), hurry: true, ...options });

const evidenceIn = (folder: string) =>
  ['traces', 'allure-results'].flatMap((part) =>
    readdirSync(join(folder, part)).map((name) => [name, readFileSync(join(folder, part, name), 'latin1')]),
  );

/** Less what differs between any two runs: the time, and the magic numbers of PPP. */
function steady(file: string) {
  const varies = (key: string, value: unknown) =>
    /^(startedAt|finishedAt|durationMs|traceDigest)$/.test(key) || String(value).startsWith('ff03c021');
  return JSON.stringify(JSON.parse(readFileSync(file, 'utf8')), (key, value) =>
    typeof value !== 'object' && varies(key, value) ? undefined : value,
  );
}

/** Counts the thread's reports, and calls `then` after each. */
function watchThread(then: (thread: InstanceType<typeof BenchThread>, count: number) => void = () => undefined) {
  const seen = { reports: 0 };
  const { run: original } = BenchThread.prototype;
  vi.spyOn(BenchThread.prototype, 'run').mockImplementation(function (this: any, order, onReport) {
    return original.call(this, order, (report) => {
      onReport(report);
      then(this, ++seen.reports);
    });
  });
  return seen;
}

afterEach(() => vi.restoreAllMocks());

describe.skipIf(availableParallelism() < 2)('a second core', () => {
  const tags = '@ci';
  const verdicts = ({ testCases }: { testCases: { verdict: string }[] }) =>
    [...new Set(testCases.map(({ verdict }) => verdict))].sort();

  it('gives the results, the traces and the evidence of a run on one core', async () => {
    const seen = watchThread();
    const alone = await run({ tags, hurry: false });
    expect(seen.reports).toBe(0);
    const { folder, results, written } = await run({ tags });
    const ran = results.testCases.filter(({ trace }) => trace);
    expect(seen.reports).toBe(ran.filter(({ role }) => role === 'swmi').length);
    expect(seen.reports).toBeLessThan(ran.length);
    for (const file of ['results.json', ...ran.map(({ trace }) => trace!)])
      expect(steady(join(folder, file)), file).toBe(steady(join(alone.folder, file)));

    expect(written?.size).toBe(ran.length);
    await writeOutputs(folder, results, { allure: false, written });
    expect(verify(folder, results).differences).toEqual([]);
    const early = evidenceIn(folder);
    for (const { trace } of ran) rmSync(join(folder, trace!.replace(/json$/, 'pcapng')));
    await writeOutputs(folder, results, { allure: false });
    expect(evidenceIn(folder)).toEqual(early);
  });

  it('leaves its cases to the main thread when it dies', async () => {
    const seen = watchThread((thread, count) => count === 30 && thread.end());
    const { results } = await run({ tags });
    expect(seen.reports).toBeGreaterThanOrEqual(30);
    expect(seen.reports).toBeLessThan(100);
    expect(results.stopped).toBeUndefined();
    expect(verdicts(results)).toEqual(['NOT_APPLICABLE', 'PASS']);
  });

  it('stops when the run is interrupted, and the run can be resumed', async () => {
    const interruption = new AbortController();
    watchThread((_, count) => count === 5 && interruption.abort());
    const { folder, results } = await run({ tags, signal: interruption.signal });
    expect(results.stopped).toBe('it was interrupted');
    expect(results.testCases.filter(({ role, trace }) => role === 'swmi' && trace)).toHaveLength(5);
    expect(verdicts((await run({ tags, out: folder, resume: true })).results)).toEqual(['NOT_APPLICABLE', 'PASS']);
  });

  it('ends the run with what a result has thrown', async () => {
    const onResult: CampaignOptions['onResult'] = ({ role }) => {
      if (role === 'swmi') throw new Error('no room in the ledger');
    };
    await expect(run({ tags, onResult })).rejects.toThrow('no room in the ledger');
  });

  it("is not used with the user's own steps, which it would not have", async () => {
    const seen = watchThread();
    const steps = join(scratch(), 'hooks.js');
    writeFileSync(steps, `require(${JSON.stringify(ROOT)}).Before(() => undefined);`);
    const interruption = new AbortController();
    const { results } = await run({
      tags,
      steps: [steps],
      signal: interruption.signal,
      onResult: () => interruption.abort(),
    });
    expect(results.testCases.filter(({ trace }) => trace)).toHaveLength(1);
    expect(BenchThread.prototype.run).not.toHaveBeenCalled();
    expect(seen.reports).toBe(0);
  });
});

describe('Allure files that are written as a case ends', () => {
  const cases = { case: ['CAD-MS-ACT-01', 'GEN-SW-AUT-02'] };

  it('are not vouched for once a verdict has been corrected', async () => {
    const { folder, results } = await run(cases);
    const early = new EarlyAllure(folder, results);
    for (const result of results.testCases)
      early.add(result, JSON.parse(readFileSync(join(folder, result.trace!), 'utf8')));
    expect(early.writtenFor(results)).toEqual(new Set(cases.case));
    const testCases = results.testCases.with(0, { ...results.testCases[0]!, verdict: 'FAIL' });
    expect(early.writtenFor({ ...results, testCases })).toEqual(new Set());
  });

  it('are left to the reports where they cannot be written', async () => {
    const onBegin = (_: unknown, out: string) => writeFileSync(join(out, 'allure-results'), '');
    const { folder, results, written } = await run({ ...cases, onBegin });
    expect(written).toEqual(new Set());
    await writeOutputs(folder, results, { allure: false, written });
    expect(verify(folder, results).differences).toEqual([]);
  });
});

it('makes up for a capture that a killed run lacks, or names what is in the way', async () => {
  const { folder, results } = await run({ case: ['CAD-MS-ACT-01'], hurry: false });
  const capture = join(folder, 'traces', 'CAD-MS-ACT-01.pcapng');
  rmSync(capture);
  expect(verify(folder, { ...results, finishedAt: undefined }).differences).toEqual([]);
  mkdirSync(`${capture}.new`);
  await expect(writeOutputs(folder, results, { allure: false })).rejects.toThrow(/cannot write .*01\.pcapng/);
  rmSync(`${capture}.new`, { recursive: true });
  await writeOutputs(folder, results, { allure: false });
  expect(verify(folder, results).differences).toEqual([]);
});
