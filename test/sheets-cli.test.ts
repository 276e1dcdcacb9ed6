import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { loadBench } from '../support/bench/bench-file';
import { checkTap } from '../support/contact/tap-check';
import { judgeAgain } from '../support/run/again/judge-again';
import { runCampaign } from '../support/run/campaign';
import { referenceSite } from '../support/run/reference-bench';
import { ROOT, scratch, tnss } from './cli';
import { save } from './contact-rig';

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
    const head = 'version: 1\niut: { role: swmi }\nnetwork: { mcc: 901, mnc: 9999 }\nair: { connect: 7001 }\n';
    const claims = 'pics:\n  default: yes\n  ccbs: no\n  cad: yes # ASSUMED\n';
    save('core.yaml', `${head}${claims}subscribers: { ordinary: 7-9, external party: 0123, visitor: 1-1-7 }`, folder);
    const { pics, assumed, subscribers } = loadBench(join(folder, 'core.yaml'));
    expect(assumed).toContain('cad');

    const { stdout } = await tnss(
      ['plan', '--case', 'CI-SW-GROUP-01', '--bench', 'core.yaml', '--sheets', 'xlsx'],
      folder,
    );
    const keys = /make core\.yaml say:\n(.*)/s.exec(stdout)![1]!.replace(/^ +/gm, '');
    expect(keys).toBe('pics: core.pics.xlsx\nsubscribers: core.subscribers.xlsx\n');
    const onSheets = loadBench(save('core.yaml', head + keys, folder));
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
  function liveBench(tap: string) {
    const radios = [1, 2].map((ssi) => `{ ssi: ${ssi}, pei: { driver: operator } }`).join(', ');
    const keys = `radios: [${radios}]\ntap: { ${tap} }\ntimers: { silence: 20ms }\npics:\n  default: yes\n  clip: yes # ASSUMED`;
    return save('bench.yaml', `version: 1\niut: { role: live }\nnetwork: { mcc: 1, mnc: 1 }\n${keys}`);
  }

  it('takes bench.yaml unless it is told another, checks its tap, and warns of assumed answers', async () => {
    const { code, stdout } = await tnss(['doctor'], dirname(liveBench('follow: gone.log')));
    expect([code, stdout]).toEqual([3, expect.stringMatching(/PROBLEM +tap: .*gone\.log: no such file.*assumed/s)]);
    const { stderr } = await tnss(['doctor'], scratch());
    expect(stderr).toMatch(/no bench\.yaml.*--bench/);
  });

  it.each([
    [`follow: '${join(ROOT, 'examples', 'recording', 'calls.jsonl')}'`, 'ok', /both directions/],
    ['follow: bench.yaml', 'warning', /nothing in a known format/],
    ['command: [./gone]', 'problem', /gone/],
  ])('judges the tap %s', async (tap, status, finding) => {
    expect(await checkTap(loadBench(liveBench(tap)))).toMatchObject({
      status,
      finding: expect.stringMatching(finding),
    });
  });
});
