import { appendFileSync, cpSync, existsSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Browser, chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { ROOT, scratch, simulate, tnss } from './cli';
import { allureResultsOf, feature, project, read, resultsOf, scenario, verdictsOf } from './reports-kit';
import { hasTool } from './tools';

const HOSTILE = '=1+1 <img src="http://127.0.0.1:9/x" onerror="console.error(1)"></script></title>]]>&amp;';
const CONTROLS = '\u001b[2J\u0007\u202e';

const EXPECTED = {
  'OWN-PASS': 'PASS',
  'OWN-FAIL': 'FAIL',
  'OWN-BITS': 'FAIL',
  'OWN-INCONC': 'INCONC',
  'OWN-ERROR': 'ERROR',
  'OWN-NA': 'NOT_APPLICABLE',
  'OWN-NOT-RUN': 'NOT_RUN',
};

const FEATURE = feature(
  scenario('OWN-PASS'),
  scenario('OWN-FAIL', 'C', { title: HOSTILE + CONTROLS }),
  `
  @id:OWN-BITS @req:CI-4.3.3.1-1
  Scenario: Other bits
    When the user issues TNSS-CLIR-INVOCATION request:
      | SS-CLIR invocation by calling user | No restriction |
    And the user calls user B
    Then the terminal sends U-SETUP:
      | CLIR control | 0b11 |
  @id:OWN-INCONC
  Scenario: The preamble fails
    Given the network sends D-SETUP
    And the call is connected
    And the user has got TNSS-CLIP-INFORM1 indication:
      | Calling line identity | V |
    Then the terminal sends nothing
  @id:OWN-ERROR
  Scenario: An undefined step
    When ${HOSTILE}
  @id:OWN-NOT-RUN
  Scenario: It needs another link
    When neighbour N1 sends ISI-CONNECT
`,
  scenario('OWN-NA', 'B', { tags: '@pics:!clip' }),
);

let cwd: string, out: string, outcome: Awaited<ReturnType<typeof tnss>>;

beforeAll(async () => {
  const served = read(await simulate([]));
  const name = JSON.stringify(HOSTILE + CONTROLS);
  const bench = `${served.replace(/Reference terminal/g, () => name)}\nlaboratory: { name: ${name}, engineer: ${name} }\n`;
  cwd = project({ 'own.feature': FEATURE, 'bench.yaml': bench });
  out = join(cwd, 'run');
  await tnss(
    ['run', 'own.feature', '--bench', 'bench.yaml', '--case', 'OWN-PASS', '--out', 'earlier', '--no-allure'],
    cwd,
  );
  outcome = await tnss(['run', 'own.feature', '--bench', 'bench.yaml', '--out', 'run'], cwd);
});

describe('a run with every verdict', () => {
  it('has the same verdicts in the exit code, the console and results.json', () => {
    expect(outcome.code, outcome.stderr).toBe(1);
    expect(verdictsOf(out)).toEqual(EXPECTED);
    const printed = [...outcome.stdout.matchAll(/^([A-Z_]+) +(OWN-\S+)/gm)].map(([, verdict, id]) => [id, verdict]);
    expect(Object.fromEntries(printed)).toEqual(EXPECTED);
    expect(outcome.stdout.trimEnd().split('\n').at(-1)).toBe(`Report:  ${join('run', 'conformance.html')}`);
  });

  it('has them in Allure, where only a pass is passed and each kind of trouble has its own category', () => {
    const categories: any[] = JSON.parse(read(out, 'allure-results', 'categories.json'));
    const shown = allureResultsOf(out).map(({ fullName, status, statusDetails: { message } }) => [
      fullName,
      [
        status,
        ...categories.filter((one) => new RegExp(`^${one.messageRegex}$`).test(message)).map(({ name }) => name),
      ],
    ]);
    expect(Object.fromEntries(shown)).toEqual({
      'OWN-PASS': ['passed'],
      'OWN-FAIL': ['failed', 'IUT failures'],
      'OWN-BITS': ['failed', 'IUT failures'],
      'OWN-INCONC': ['broken', 'Inconclusive'],
      'OWN-ERROR': ['broken', 'Bench errors'],
      'OWN-NA': ['skipped', 'Not applicable'],
      'OWN-NOT-RUN': ['skipped', 'Not run'],
    });
  });

  it('has them in the matrix, where a formula stays text', () => {
    const rows = read(out, 'matrix.csv').split('\r\n');
    for (const [id, verdict] of Object.entries(EXPECTED))
      expect(rows.find((row) => row.includes(`,${id},`))).toContain(`,${verdict},`);
    expect(rows.find((row) => row.includes(',OWN-FAIL,'))).toContain(`,"'=1+1 <img src=""http`);
  });

  it('lets no control character through', () => {
    expect(resultsOf(out).benches[0].iut.name).toBe(HOSTILE + CONTROLS);
    const files = ['conformance.html', 'junit.xml', 'matrix.csv', 'allure-results/environment.properties'];
    const texts = [
      outcome.stdout,
      ...files.map((file) => read(out, file)),
      ...allureResultsOf(out).map(({ name }) => name),
    ];
    for (const text of texts) expect([...'\u001b\u0007\u202e'].filter((one) => text.includes(one))).toEqual([]);
  });

  it.skipIf(!hasTool('java'))('continues the history of the run beside it', () => {
    const history: any[] = Object.values(JSON.parse(read(out, 'allure', 'history', 'history.json')));
    expect(history.filter(({ items }) => items.length === 2)).toMatchObject([{ statistic: { passed: 2 } }]);
    expect(JSON.parse(read(out, 'allure', 'history', 'history-trend.json'))).toHaveLength(2);
  });
});

describe.skipIf(!hasTool('chromium'))('in a browser with no network', () => {
  let browser: Browser;
  beforeAll(async () => {
    const executablePath = spawnSync('which', ['chromium'], { encoding: 'utf8' }).stdout.trim();
    browser = await chromium.launch({ executablePath, args: ['--disable-quic'] });
  });
  afterAll(() => browser?.close());

  async function open(file: string) {
    const page = await (await browser.newContext({ offline: true })).newPage();
    const url = pathToFileURL(join(out, file)).href;
    const troubles: string[] = [];
    page.on(
      'request',
      (one) => void (one.url() === url || /^(data|blob):/.test(one.url()) || troubles.push(one.url())),
    );
    page.on('console', (message) => void (message.type() === 'error' && troubles.push(message.text())));
    page.on('pageerror', (error) => void troubles.push(error.message));
    page.setDefaultTimeout(90_000);
    await page.goto(url);
    return { page, troubles };
  }

  it('the conformance report gives the same verdicts, with evidence, and asks for nothing', async () => {
    const { page, troubles } = await open('conformance.html');
    for (const [id, verdict] of Object.entries(EXPECTED))
      expect(await page.locator(`#case-${id} td`).last().innerText()).toBe(verdict);
    expect(await page.locator('.statement tr', { hasText: 'CLIP' }).innerText()).toContain('does not conform');
    expect(await page.locator('.notice').first().innerText()).toContain('reference implementation');
    expect(await page.locator('#evidence-OWN-BITS .differs td').allInnerTexts()).toEqual([
      '24',
      'CLIR control',
      '11',
      '10',
      'No restriction',
    ]);
    expect(await page.locator('#evidence-OWN-BITS mark').allInnerTexts()).toEqual(['1', '0']);
    expect(await page.locator('#evidence-OWN-BITS svg .bad').first().textContent()).toContain('U-SETUP');
    expect(await page.locator('#evidence-OWN-FAIL h3').innerText()).toContain(HOSTILE);
    expect(await page.locator('img, script').count()).toBe(0);
    const broken = await page.$$eval(
      'a',
      (links) => links.filter(({ hash }) => !document.getElementById(hash.slice(1))).length,
    );
    expect(broken).toBe(0);
    expect(troubles).toEqual([]);
  });

  it('junit.xml is well formed and gives the same verdicts', async () => {
    const page = await browser.newPage();
    const parsed = await page.evaluate(
      (text) => {
        const xml = new DOMParser().parseFromString(text, 'application/xml');
        return [...xml.querySelectorAll('testcase, parsererror')].map((one) => [
          one.getAttribute('name')?.split(' ')[0],
          one.querySelector('failure, error, skipped')?.tagName ?? 'none',
        ]);
      },
      read(out, 'junit.xml'),
    );
    const elements: any = { PASS: 'none', FAIL: 'failure', INCONC: 'error', ERROR: 'error' };
    expect(parsed.sort()).toEqual(
      Object.entries(EXPECTED)
        .map(([id, verdict]) => [id, elements[verdict] ?? 'skipped'])
        .sort(),
    );
  });

  it.skipIf(!hasTool('java'))("Allure's page shows a failure with its evidence, and asks for nothing", async () => {
    const { page, troubles } = await open('allure/index.html');
    for (const text of ['IUT failures', 'Inconclusive', 'Bench errors', HOSTILE])
      await page.getByText(text).first().waitFor();
    await page.goto(`${page.url().split('#')[0]}#suites`);
    for (const text of ['392-12-1 Call Identification', 'Clause 4.1.1.3', `OWN-FAIL ${HOSTILE}`])
      await page.getByText(text).first().click();
    for (const text of ['Trace', 'Message sequence chart', 'Expected and received'])
      await page.getByText(text, { exact: true }).last().click();
    await page.getByText('<== AT FAULT').waitFor();
    await page.waitForFunction(
      () => [...document.images].filter(({ naturalWidth }) => naturalWidth > 500).length === 2,
    );
    expect(await page.getByRole('link', { name: 'CI-4.1.1.3-1' }).getAttribute('href')).toContain(
      'conformance.html#req-CI-4.1.1.3-1',
    );
    expect(troubles).toEqual([]);
  });
});

describe('tnss report', () => {
  function copy() {
    const folder = join(scratch(), 'run');
    cpSync(out, folder, { recursive: true, filter: (path) => path !== join(out, 'allure') });
    return folder;
  }

  it('writes the same reports again, and without Java says how to get the page', () => {
    const folder = copy();
    const files = ['conformance.html', 'junit.xml', 'matrix.csv'];
    for (const file of [...files, 'allure-results']) rmSync(join(folder, file), { recursive: true });
    const { status, stdout } = spawnSync(process.execPath, [join(ROOT, 'bin', 'tnss.js'), 'report', folder], {
      env: { PATH: scratch() },
      encoding: 'utf8',
    });
    expect(status).toBe(0);
    expect(stdout).toMatch(/Java was not found.*tnss report/);
    expect(existsSync(join(folder, 'allure', 'index.html'))).toBe(false);
    for (const file of files) expect(read(folder, file)).toBe(read(out, file));
    expect(allureResultsOf(folder)).toEqual(allureResultsOf(out));
  });

  it('verifies a run, also after its bench file has moved', async () => {
    renameSync(join(cwd, 'bench.yaml'), join(cwd, 'moved.yaml'));
    const { code, stdout } = await tnss(['report', 'run', '--verify'], cwd);
    expect([code, stdout]).toEqual([0, expect.stringMatching(/bench.yaml is no longer there[^]*no difference/)]);
  });

  it('names each file that has changed since the run', async () => {
    const folder = copy();
    const elsewhere = project({ 'own.feature': `${FEATURE}# edited\n`, 'bench.yaml': 'version: 1\n' });
    appendFileSync(join(folder, 'traces', 'OWN-PASS.json'), ' ');
    rmSync(join(folder, 'traces', 'OWN-BITS.pcapng'));
    writeFileSync(join(folder, 'results.json'), read(folder, 'results.json').replace('"FAIL"', '"PASS"'));
    const { code, stdout } = await tnss(['report', folder, '--verify'], elsewhere);
    expect(code).toBe(1);
    for (const line of [
      'own.feature differs',
      'bench.yaml differs',
      'OWN-PASS.json differs',
      'OWN-BITS.pcapng is missing',
      'conformance.html does not agree',
      'junit.xml does not agree',
    ])
      expect(stdout).toContain(line);
  });

  it('refuses what is not a run', async () => {
    const folder = project({ 'results.json': '{"version": 1, "testCases": []}' });
    expect(await tnss(['report', folder])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('not the full results'),
    });
  });
});
