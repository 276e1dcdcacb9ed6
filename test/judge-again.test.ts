import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { NAMED_FAULTS } from '../support/reference/faults';
import { judgeAgain } from '../support/run/again/judge-again';
import { runCampaign } from '../support/run/campaign';
import { referenceBenchFile, type ReferenceOptions, referenceSite } from '../support/run/reference-bench';
import { run, scratch, simulate, tnss } from './cli';
import { unpackRun } from './format-1/runs';

const verdicts = (cases: any[]) => cases.map(({ id, verdict }) => `${id} ${verdict}`);
const outcomes = (cases: any[]) => cases.map(({ id, verdict, reason }) => `${id} ${verdict}: ${reason}`);

function file(name: string, contents: object | string) {
  const path = join(scratch(), name);
  writeFileSync(path, typeof contents === 'string' ? contents : JSON.stringify(contents));
  return path;
}

function digestOf(folder: string) {
  const hash = createHash('sha256');
  for (const name of (readdirSync(folder, { recursive: true }) as string[]).sort())
    hash.update(name).update(statSync(join(folder, name)).isFile() ? readFileSync(join(folder, name)) : '');
  return hash.digest('hex');
}

/** A run against equipment that is the reference with `options`, from a bench that knows none of its codings. */
async function stored(role: 'swmi' | 'terminal', options: ReferenceOptions, selection: object) {
  const site = referenceSite(role, options);
  const bench = { ...site.bench, codings: {}, iut: { ...site.bench.iut, reference: false } };
  return runCampaign({ sites: [{ ...site, bench }], out: scratch(), ...selection });
}

const benchFile = (role: 'swmi' | 'terminal', options: ReferenceOptions) =>
  file('bench.json', referenceBenchFile(role, options));

describe('a stored run, judged again as it was', () => {
  it.each([
    ['a variant', { seed: 11, shard: { index: 1, count: 4 } }],
    ['a variant over AT', { seed: 8, driver: 'at' as const, tags: 'not @swmi' }],
  ])('gives every verdict and reason again, for %s', async (_, options) => {
    const first = await runCampaign({ ...options, out: scratch() });
    const again = await judgeAgain(first.folder, { out: scratch() });
    expect(outcomes(again.results.testCases)).toEqual(outcomes(first.results.testCases));
    expect(again.results.testCases.filter(({ trace }) => trace).length).toBeGreaterThan(70);
  });

  it('gives the failures of named faults again', async () => {
    for (const { id, requirement } of NAMED_FAULTS.filter(
      (_, i) => i % Number(process.env.TNSS_ORDER_EVERY ?? 150) === 0,
    )) {
      const first = await runCampaign({ fault: id, tags: `@req:${requirement}`, out: scratch() });
      const again = await judgeAgain(first.folder, { out: scratch() });
      expect(outcomes(again.results.testCases), id).toEqual(outcomes(first.results.testCases));
      expect(verdicts(again.results.testCases), id).toContainEqual(expect.stringMatching(/FAIL$/));
    }
  });

  it.concurrent.for([
    ['a SwMI', ['--role', 'swmi', '--fault', 'ci-inform4-for-each-connect'], ['--tags', '@colp']],
    ['a terminal over TNP1', ['--fault', 'wrong-caller'], ['--tags', '@clir']],
  ] as const)('does so for %s in real time, and alters nothing', async ([, serving, selection], { expect }) => {
    const first = await run(['--bench', await simulate([...serving]), ...selection]);
    const [digest, out] = [digestOf(first.out), scratch()];
    const { code, stdout } = await tnss(['judge', first.out, '--out', out, '--no-allure']);
    expect([code, stdout]).toEqual([first.code, expect.stringMatching(/^0 verdicts changed\.\n\n/)]);
    expect(first.cases.length).toBeGreaterThan(10);
    expect(digestOf(first.out)).toBe(digest);
    expect(readFileSync(join(out, 'conformance.html'), 'utf8')).toContain('from the records of the run');
    expect((await tnss(['report', out, '--verify'])).code).toBe(0);
  });
});

describe('a stored run, judged with other codings', () => {
  const errors = { incompleteTetraPdu: 11, itsiNotRegistered: 12, itsiNotReachable: 13, requestNotSupported: 14 };

  it('passes what was only read wrongly, and names the cases whose stimuli would have differed', async () => {
    const options = { codings: { 'isi.errors': errors } };
    const first = await stored('swmi', options, { case: ['GEN-SW-XB-03', 'GEN-SW-AIR-05', 'CI-SW-GROUP-01'] });
    const { results, folder } = await judgeAgain(first.folder, { bench: benchFile('swmi', options), out: scratch() });
    const of = (cases: any[], id: string) => cases.find((one) => one.id === id);
    expect(of(first.results.testCases, 'GEN-SW-XB-03-two-services').verdict).toBe('INCONC');
    expect(of(results.testCases, 'GEN-SW-XB-03-two-services').verdict).toBe('PASS');
    expect(of(results.testCases, 'CI-SW-GROUP-01').verdict).toBe('PASS');
    expect(results.testCases.filter(({ pending }) => pending)).toMatchObject([
      {
        id: 'GEN-SW-AIR-05',
        verdict: 'NOT_RUN',
        reason: expect.stringMatching(/^needs a new run: .*ReturnError would now be sent with other contents/),
      },
    ]);

    const site = referenceSite('swmi', options);
    const sites = [{ ...site, bench: { ...site.bench, iut: { ...site.bench.iut, reference: false } } }];
    const resumed = await runCampaign({ sites, resume: true, out: folder });
    expect(verdicts(resumed.results.testCases).filter((one) => !one.endsWith('PASS'))).toEqual([]);
  });

  it('makes a FAIL of a mismatch that rested on a coding, once the bench confirms it', async () => {
    const fault = NAMED_FAULTS.find(({ id }) => id === 'ccbs-retention-forgets-clir');
    const first = await stored('swmi', { fault }, { clause: ['392-12-13:5.2.1.2'] });
    const codings = Object.fromEntries(first.results.benches[0].codings.map(({ id, value }) => [id, value]));
    const { results } = await judgeAgain(first.folder, { bench: benchFile('swmi', { codings }), out: scratch() });
    const doubtful = first.results.testCases.filter(({ verdict }) => verdict !== 'PASS');
    expect(new Set(doubtful.map(({ verdict }) => verdict))).toEqual(new Set(['INCONC']));
    expect(results.testCases.filter(({ verdict }) => verdict === 'FAIL').map(({ id }) => id)).toEqual(
      doubtful.map(({ id }) => id),
    );
    expect(results.testCases.flatMap(({ provisional }) => provisional)).toEqual([]);
  });

  it("reads a terminal's TNP1 PDUs anew", async () => {
    const options = { codings: { 'tnp1.ssParameters': 'whole PDU' } };
    const feature = file(
      'own.feature',
      '@terminal\nFeature: f\n  @id:OWN\n  Scenario: s\n    When the network sends D-FACILITY with CAD ACCEPTED\n    Then the user gets TNSS-CAD-ACCEPTED indication\n',
    );
    const first = await stored('terminal', options, { paths: [feature] });
    // The run's own copy of the feature serves once the original has gone.
    rmSync(feature);
    const { results } = await judgeAgain(first.folder, { bench: benchFile('terminal', options), out: scratch() });
    expect([verdicts(first.results.testCases), verdicts(results.testCases)]).toEqual([['OWN INCONC'], ['OWN PASS']]);
  });
});

describe('a stored run, judged with another PICS', () => {
  it('leaves out what no longer applies, and asks for what now does', async () => {
    const first = await stored('swmi', {}, { case: ['CI-SW-CLIR-10', 'CI-SW-CLIR-11'] });
    const { results } = await judgeAgain(first.folder, {
      bench: benchFile('swmi', { pics: { 'clir.inform3': false } }),
      out: scratch(),
    });
    expect(outcomes(results.testCases)).toEqual([
      'CI-SW-CLIR-10 NOT_APPLICABLE: the PICS answers no to clir.inform3',
      'CI-SW-CLIR-11 NOT_RUN: needs a new run: it did not run, because the PICS answers yes to clir.inform3',
    ]);
  });
});

describe('tnss judge refuses', () => {
  const refusal = (text: RegExp) => ({ code: 2, stderr: expect.stringMatching(text) });

  it('a run of the first release, and says what to do', async () => {
    expect(await tnss(['judge', await unpackRun('swmi'), '--out', scratch()])).toMatchObject(
      refusal(/stored by tnss 0\.1\.0.*Run it again/),
    );
  });

  it('to write into the run, and a bench of another role', async () => {
    const { folder } = await stored('swmi', {}, { case: ['CI-SW-GROUP-01'] });
    for (const out of [folder, join(folder, 'again')])
      expect(await tnss(['judge', folder, '--out', out, '--overwrite'])).toMatchObject(refusal(/never altered/));
    const bench = benchFile('terminal', {});
    expect(await tnss(['judge', folder, '--bench', bench, '--out', scratch()])).toMatchObject(
      refusal(/is a terminal bench/),
    );
  });
});
