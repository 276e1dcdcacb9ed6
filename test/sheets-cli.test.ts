import { appendFileSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { loadBench } from '../support/bench/bench-file';
import { examineBench } from '../support/contact/doctor';
import { judgeAgain } from '../support/run/again/judge-again';
import { runCampaign } from '../support/run/campaign';
import { referenceSite } from '../support/run/reference-bench';
import { ROOT, scratch, tnss } from './cli';
import { mockRadio, save } from './contact-rig';

const INIT = ['init', '--air', '7001', '--role', 'swmi', '--network', '901-9999'];
const textOf = (folder: string, name: string) => readFileSync(join(folder, name), 'utf8');

describe('the sheets to fill in', () => {
  it('are written by init with the assumed answers marked, and never written over', async () => {
    const folder = scratch();
    expect((await tnss([...INIT, '--without', 'ccbs', '--sheets', 'csv'], folder)).code).toBe(0);
    expect(textOf(folder, 'subscribers.csv')).toMatch(/^ordinary,,.*\r\nordinary,,/m);
    expect(textOf(folder, 'subscribers.csv')).not.toMatch(/^CCBS,/m);
    save('pics.csv', textOf(folder, 'pics.csv').replace('clip,yes (ASSUMED)', 'clip,X'), folder);
    save('subscribers.csv', textOf(folder, 'subscribers.csv').replace('ordinary,,', 'ordinary,1001-1002,'), folder);

    const again = await tnss([...INIT, '--sheets', 'csv', '--overwrite'], folder);
    expect(again.stdout).toMatch(/Kept pics\.csv.*\nKept subscribers\.csv/);
    const { pics, assumed, subscribers } = loadBench(join(folder, 'bench.yaml'));
    expect(pics).toMatchObject({ clip: true, clir: true, ccbs: false });
    expect([assumed!.includes('clir'), assumed!.includes('clip')]).toEqual([true, false]);
    expect(subscribers).toMatchObject({ ordinary: [{ ssi: 1001 }, { ssi: 1002 }] });
  });

  it('are written by plan with what the bench file says so far', async () => {
    const folder = scratch();
    await tnss([...INIT, '--out', 'core.yaml'], folder);
    const bench = textOf(folder, 'core.yaml');
    appendFileSync(join(folder, 'core.yaml'), 'subscribers: { ordinary: 7-9, external party: 0123, visitor: 1-1-7 }\n');
    const { pics, assumed, subscribers } = loadBench(join(folder, 'core.yaml'));
    expect(assumed).toContain('cad');

    const { stdout } = await tnss(['plan', '--bench', 'core.yaml', '--sheets', 'xlsx'], folder);
    const keys = /make core\.yaml say:\n(.*)/s.exec(stdout)![1]!.replace(/^ +/gm, '');
    expect(keys).toBe('pics: core.pics.xlsx\nsubscribers: core.subscribers.xlsx\n');
    const onSheets = loadBench(save('core.yaml', bench.replace(/^pics: .*\n/m, keys), folder));
    expect(onSheets).toMatchObject({ pics, assumed, subscribers });
  });
});

describe('a run on sheets', () => {
  it('keeps copies, from which it is resumed and judged again once the sheets are gone', async () => {
    const [folder, out] = [scratch(), scratch()];
    const reference = referenceSite('swmi');
    const [a, b] = reference.bench.subscribers.ordinary!;
    const sheets = {
      'pics.csv': 'Option;Supported\ndefault;X\nclip;yes (ASSUMED)\n',
      'fleet.tsv': `Profile\tSSI\nordinary\t${a!.ssi}\nordinary\t${b!.ssi}\n`,
    };
    for (const [name, text] of Object.entries(sheets)) save(name, text, folder);
    const keys = 'air: { connect: 7001 }\npics: pics.csv\nsubscribers: fleet.tsv';
    const bench = save(
      'bench.yaml',
      `version: 1\niut: { role: swmi }\nnetwork: { mcc: 901, mnc: 9999 }\n${keys}`,
      folder,
    );
    const scenario = (id: string) =>
      `@id:${id}\nScenario: S\nGiven users A and B have the profile "ordinary"\nWhen user A calls user B\nThen user B gets D-SETUP\n`;
    const paths = [save('own.feature', `@swmi\nFeature: F\n${scenario('ONE')}${scenario('TWO')}`)];
    const sites = (file: string) => [{ ...referenceSite('swmi'), bench: loadBench(file) }];
    const stop = new AbortController();
    await runCampaign({ paths, out, sites: sites(bench), signal: stop.signal, onResult: () => stop.abort() });
    rmSync(folder, { recursive: true });

    const copies = (run: string) =>
      readdirSync(join(run, 'input-copies')).map((name) => join(run, 'input-copies', name));
    const kept = copies(out).find((name) => name.endsWith('bench.yaml'))!;
    const { results } = await runCampaign({ paths, out, resume: true, sites: sites(kept) });
    expect(results.testCases.map(({ verdict }) => verdict)).toEqual(['PASS', 'PASS']);
    const again = await judgeAgain(out, { out: scratch() });
    expect(again.results.testCases.map(({ verdict }) => verdict)).toEqual(['PASS', 'PASS']);
    expect(again.results.benches[0]!.assumed).toEqual(['clip']);
    for (const run of [out, again.folder])
      expect(copies(run).map((file) => readFileSync(file, 'utf8'))).toEqual(
        expect.arrayContaining(Object.values(sheets)),
      );
  });
});

describe('tnss doctor', () => {
  it('takes bench.yaml unless it is told another, and warns of assumed answers', async () => {
    const folder = scratch();
    expect(await tnss(['doctor'], folder)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/no bench\.yaml.*--bench/),
    });
    await tnss(['init', '--port', mockRadio().path], folder);
    expect((await tnss(['doctor'], folder)).stdout).toMatch(
      /Warning: The PICS has \d+ answers that "tnss init" assumed/,
    );
  });

  it.each([
    [`follow: '${join(ROOT, 'examples', 'recording', 'calls.jsonl')}'`, 'ok', /both directions/],
    ['follow: bench.yaml', 'warning', /nothing in a known format/],
    ['follow: gone.log', 'problem', /gone\.log: no such file/],
    ['command: [./gone]', 'problem', /gone/],
  ])('checks the tap %s', async (tap, status, finding) => {
    const radios = [1, 2].map((ssi) => `{ ssi: ${ssi}, pei: { driver: operator } }`).join(', ');
    const keys = `radios: [${radios}]\ntap: { ${tap} }\ntimers: { silence: 20ms }`;
    const bench = save(
      'bench.yaml',
      `version: 1\niut: { role: live }\nnetwork: { mcc: 1, mnc: 1 }\npics: all\n${keys}`,
    );
    const { checks } = await examineBench(bench, () => undefined);
    expect(checks.find(({ subject }) => subject === 'tap')).toMatchObject({
      status,
      finding: expect.stringMatching(finding),
    });
  });
});
