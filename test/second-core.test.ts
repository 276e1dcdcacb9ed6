import { mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT, scratch } from './cli';

// A thread loads compiled code, so these come from the build.
const built = (module: string) => createRequire(__filename)(join(ROOT, 'dist/support', module));
const { runCampaign }: typeof import('../support/run/campaign') = built('run/campaign');
const { EvidenceThread }: typeof import('../support/report/evidence-thread') = built('report/evidence-thread');
const { writeOutputs }: typeof import('../support/report/outputs') = built('report/outputs');
const { verify }: typeof import('../support/report/verify') = built('report/verify');

async function runWithThread(onBegin?: (folder: string) => void) {
  let thread!: InstanceType<typeof EvidenceThread>;
  const { folder, results } = await runCampaign({
    out: join(scratch(), 'out'),
    case: ['CAD-MS-ACT-01', 'GEN-SW-AUT-02'],
    onBegin(initial, out) {
      onBegin?.(out);
      thread = new EvidenceThread(out, initial);
    },
    onResult: (result) => thread.add(result),
  });
  return { folder, results, thread };
}

const evidenceIn = (folder: string) =>
  ['traces', 'allure-results'].flatMap((part) =>
    readdirSync(join(folder, part)).map((name) => [name, readFileSync(join(folder, part, name), 'latin1')]),
  );

it('writes the very files that the reports would, and a run killed before that still verifies', async () => {
  const { folder, results, thread } = await runWithThread();
  expect(readdirSync(join(folder, 'traces'))).toEqual(['CAD-MS-ACT-01.json', 'GEN-SW-AUT-02.json']);
  expect(verify(folder, { ...results, finishedAt: undefined }).differences).toEqual([]);

  const written = await thread.finish(results);
  expect(written.size).toBe(2);
  await writeOutputs(folder, results, { allure: false, written });
  const byThread = evidenceIn(folder);
  rmSync(join(folder, 'traces', 'CAD-MS-ACT-01.pcapng'));
  await writeOutputs(folder, results, { allure: false });
  expect(evidenceIn(folder)).toEqual(byThread);
  expect(verify(folder, results).differences).toEqual([]);
});

it('vouches for no file once a verdict has been corrected', async () => {
  const { results, thread } = await runWithThread();
  const testCases = results.testCases.with(0, { ...results.testCases[0]!, verdict: 'FAIL' });
  expect(await thread.finish({ ...results, testCases })).toEqual(new Set());
});

it('leaves a file that it cannot write to the reports, which name it', async () => {
  const inTheWay = (out: string) => join(out, 'traces', 'CAD-MS-ACT-01.pcapng.new');
  const { folder, results, thread } = await runWithThread((out) => mkdirSync(inTheWay(out)));
  const written = await thread.finish(results);
  await expect(writeOutputs(folder, results, { allure: false, written })).rejects.toThrow(/cannot write .*01\.pcapng/);
  rmSync(inTheWay(folder), { recursive: true });
  await writeOutputs(folder, results, { allure: false, written });
  expect(verify(folder, results).differences).toEqual([]);
});
