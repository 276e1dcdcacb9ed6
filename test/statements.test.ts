import { appendFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { summary } from '../support/cli/summary';
import { writeOutputs } from '../support/report/outputs';
import type { RunRecord } from '../support/report/record';
import { type CampaignOptions, runCampaign } from '../support/run/campaign';
import { forecast } from '../support/run/forecast';
import { referenceSite } from '../support/run/reference-bench';
import { prepare } from '../support/run/setup';
import { scratch, simulate, tnss } from './cli';
import { project, read } from './reports-kit';

/** A run, with the text of each of its outputs. */
async function outputsOf(options: CampaignOptions) {
  const { folder, results } = await runCampaign({ ...options, out: scratch() });
  await writeOutputs(folder, results, { allure: false });
  return {
    results,
    terminal: summary(results),
    page: read(folder, 'conformance.html'),
    csv: read(folder, 'matrix.csv'),
    junit: read(folder, 'junit.xml'),
    allure: read(folder, 'allure-results', 'environment.properties'),
    title: JSON.parse(read(folder, 'allure-results', 'executor.json')).reportName,
  };
}

const statementOn = ({ statements }: Pick<RunRecord, 'statements'>, service: string) =>
  statements!.find((one) => one.service === service)!.statement;

/** The reference, passed off as real equipment, so that no coding counts as confirmed. */
function asReal(...args: Parameters<typeof referenceSite>) {
  const site = referenceSite(...args);
  site.bench.iut.reference = false;
  return site;
}

const rowOf = (csv: string, id: string) => csv.split('\r\n').find((row) => row.includes(`,${id},`));

describe('a statement', () => {
  it('is "incomplete" on refusals alone, with a warning about the PICS that the plan gives too', async () => {
    const pics = { 'cad.restricted': false, 'cad.dispatcher': false, 'cad.activation': false };
    const refusing = { ...pics, 'cad.definition': false, 'cad.interrogation': false };
    const sites = () => [referenceSite('terminal', { pics: refusing })];
    const { results, terminal, page, csv, junit, allure } = await outputsOf({ sites: sites(), tags: '@cad' });
    expect(new Set(results.testCases.map(({ verdict }) => verdict))).toEqual(new Set(['PASS', 'NOT_APPLICABLE']));
    expect(statementOn(results, 'CAD')).toBe('incomplete');
    const warning = /The PICS claims CAD, but no case that shows CAD at work applies: it answers no to cad\./;
    const { warnings } = forecast(await prepare({}, sites()));
    for (const text of [terminal, page, junit, allure, warnings.join()]) expect(text).toMatch(warning);
    expect(rowOf(csv, 'CAD-MS-SAP-04')).toContain(',IUT,CAD,incomplete,');
    expect(terminal).toMatch(/\d+ not applicable because the PICS answers no to cad.dispatcher/);
    expect(page).toMatch(/cases that did not run, by reason/);
  });

  it('is provisional or carriage only over TNP1, by whose work it is, in every output and beforehand', async () => {
    const tags = '@clip or @colr';
    const { results, terminal, page, csv, junit, allure } = await outputsOf({ sites: [asReal('terminal')], tags });
    const foreseen = forecast(await prepare({ tags }, [asReal('terminal')]));
    expect(foreseen.statements).toMatchObject(results.statements!);
    expect(statementOn(results, 'COLR')).toBe('carriage only');
    const provisional = 'CLIP: conforms provisionally (unconfirmed codings: ci.numberParameters)';
    for (const text of [terminal, junit, allure.replaceAll('=', ': '), foreseen.lines.join()]) {
      expect(text).toContain(provisional);
      expect(text).toContain('COLR: carriage only');
    }
    expect(page).toMatch(/conforms provisionally.*ci\.numberParameters/);
    expect(rowOf(csv, 'CI-MS-COLR-06-data')).toMatch(/,carriage only,CI-MS-COLR-06-data,.*,driver,COLR,carriage only,/);
    expect(rowOf(csv, 'CI-MS-CLIP-16')).toMatch(/,IUT,CLIP,conforms provisionally,/);
  });

  it('is foreseen as provisional for a faultless SwMI, and can be complete where everyone has CLIP', async () => {
    const site = asReal('swmi', { pics: { 'clip.perUser': false } });
    delete (site.bench.subscribers as Record<string, unknown>)['no CLIP'];
    const setup = await prepare({}, [site]);
    const { statements } = forecast(setup);
    expect(new Set(statements.map(({ statement }) => statement))).toEqual(new Set(['conforms provisionally']));
    expect(statements.find(({ service }) => service === 'CCBS')!.codings).toContain('ccbs.pduTypes');
    const { skip } = setup.selected.find(({ test }) => test.summary.id === 'CI-SW-CLIP-05')!;
    expect(skip).toEqual({ verdict: 'NOT_APPLICABLE', reason: 'the PICS answers no to clip.perUser' });

    const without = await prepare({ case: ['CI-SW-CLIP-06'] }, [referenceSite('swmi', { pics: { clip: false } })]);
    expect(without.selected[0]!.skip).toBeUndefined();
  });

  it('of a live bench takes in the air where there is a tap', async () => {
    const { page } = await outputsOf({ sites: [referenceSite('live')], case: ['CI-LIVE-04'] });
    expect(page).toContain('had a tap on the air');
    expect(page).not.toContain('covers neither the air interface');
  });
});

it('the matrix says that an unmet "should" is not met', async () => {
  const cwd = project({
    'own.feature': `@terminal @general\nFeature: Own\n  @id:OWN @req:GEN-8.2-8\n  Scenario: Unanswered
    When the network sends D-SETUP\n    Then the terminal sends ACTION NOT SUPPORTED\n`,
  });
  const { results, csv } = await outputsOf({ sites: [referenceSite('terminal')], paths: [join(cwd, 'own.feature')] });
  expect(results.testCases).toMatchObject([{ verdict: 'PASS', warnings: [expect.any(String)] }]);
  expect(rowOf(csv, 'OWN')).toContain(',not met,OWN,');
});

it('each output names the reference and what ran, and one defect is one cause', async () => {
  const outputs = await outputsOf({ fault: 'ignores-clir-choice', case: ['CI-MS-CLIR-01'] });
  const { terminal, page, csv, junit, allure, title } = outputs;
  for (const text of [terminal, page, csv, junit, allure, title]) {
    expect(text).toMatch(/reference/);
    expect(text).toMatch(/3 of \d{3} applicable cases ran/);
    expect(text).toContain('does not conform');
  }
  expect(terminal).toMatch(/By cause:\n {2}2 FAIL: U-SETUP: CLIR control .*\n.*\n\n/);
  expect(page.match(/class="cause"/g)).toHaveLength(1);
  expect(page.match(/<details>/g)).toHaveLength(1);
  expect(page).toContain('<code>000000000000011111010010</code> <span class="identity">(2002)</span>');
});

it('a PICS file has its assumed answers marked, and is copied and verified', async () => {
  const served = read(await simulate([])).replace(/^pics:.*\n( .*\n)*/m, 'pics: pics.yaml\n');
  const laboratory = 'laboratory: { client: Example Rail, remarks: <dry> }\n';
  const cwd = project({ 'bench.yaml': served + laboratory, 'pics.yaml': 'default: yes\nclir: yes # ASSUMED\n' });
  const planned = await tnss(['plan', '--bench', 'bench.yaml'], cwd);
  expect(planned.stdout).toMatch(/faultless IUT[^]*CAD.*: carriage only[^]*1 answer that "tnss init" assumed.*clir/);

  const args = ['--case', 'CI-MS-CLIR-01-default', '--serial-number', '0042', '--out', 'run', '--no-allure'];
  const { stdout } = await tnss(['run', '--bench', 'bench.yaml', ...args], cwd);
  expect(stdout).not.toMatch(/^NOT_/m);
  const page = read(cwd, 'run', 'conformance.html');
  expect(page).toMatch(/<td>clir<.*yes \(assumed\)/);
  expect(page).toMatch(/Serial number<.th><td>0042<[^]*Client<.th><td>Example Rail<[^]*Remarks<.th><td>&lt;dry/);

  const copy = readdirSync(join(cwd, 'run', 'input-copies')).find((name) => name.endsWith('pics.yaml'))!;
  writeFileSync(join(cwd, 'pics.yaml'), 'default: no\n');
  appendFileSync(join(cwd, 'run', 'input-copies', copy), '\n');
  const verified = await tnss(['report', 'run', '--verify'], cwd);
  expect(verified.stdout).toMatch(/-pics.yaml differs.*\npics.yaml differs/);
});
