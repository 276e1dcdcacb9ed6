import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { Readable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { HOME } from '../support/bench/home';
import { loadSuite, type Suite } from '../support/suite/suite';
import { percentile, row, runArguments, SCRATCH, TNSS, type Usage, usageOf } from './measure';

const CUCUMBER = join(dirname(require.resolve('@cucumber/cucumber/package.json')), 'bin', 'cucumber.js');
const STEPS = ['Given one', 'And two', 'When three', 'And four', 'Then five', 'And six'];

function write(folder: string, name: string, text: string): void {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, name), text);
}

/** As many empty six-step scenarios as the campaign has cases, in as many files. */
function bareCucumber({ cases }: Suite, times: number): string[] {
  const folder = join(SCRATCH, `bare-${times}`);
  for (let copy = 0; copy < times; copy++) {
    [...new Set(cases.map(({ source }) => source))].forEach((source, index) => {
      const scenarios = cases
        .filter((test) => test.source === source)
        .map((_, i) => `  Scenario: ${i}\n${STEPS.map((step) => `    ${step}\n`).join('')}`);
      write(folder, `${copy}-${index}.feature`, `Feature: bare\n${scenarios.join('')}`);
    });
  }
  const definitions = STEPS.map((step) => `Given('${step.split(' ')[1]}', () => {});\n`).join('');
  write(
    folder,
    'steps.js',
    `const { Given } = require(${JSON.stringify(require.resolve('@cucumber/cucumber'))});\n${definitions}`,
  );
  return [CUCUMBER, folder, '--require', join(folder, 'steps.js')];
}

/** The shipped features, and copies of them under other case ids. */
function campaign({ cases }: Suite, times: number): string[] {
  const folder = join(SCRATCH, `copies-${times}`);
  for (let copy = 1; copy < times; copy++) {
    [...new Set(cases.map(({ source }) => source))].forEach(({ text }, index) =>
      write(folder, `${copy}-${index}.feature`, text.replaceAll('@id:', `@id:C${copy}-`)),
    );
  }
  return times === 1 ? [] : ['features', folder];
}

const median = (runs: Usage[], key: keyof Usage): number =>
  percentile(
    runs.map((run) => run[key]),
    0.5,
  );

/** The reporter is no dependency of the project, so it is installed in a folder of its own when first needed. */
function stockReporter(): string | undefined {
  const folder = join(HOME, 'perf', 'stock-allure');
  if (!existsSync(join(folder, 'node_modules', 'allure-cucumberjs')))
    spawnSync('npm ci --ignore-scripts --no-audit --no-fund', { cwd: folder, shell: true, stdio: ['ignore', 2, 2] });
  try {
    return createRequire(join(folder, 'package.json')).resolve('allure-cucumberjs/reporter');
  } catch {
    console.error(`The stock Allure reporter could not be installed in ${folder}, so its rows are left out.`);
    return undefined;
  }
}

/** Like the campaign, it writes Allure's result files into a new folder, and renders no page. */
function withReporter(bare: string[], reporter: string): string[] {
  const options = { resultsDir: mkdtempSync(join(SCRATCH, 'allure-')) };
  return [
    ...bare,
    '--format',
    JSON.stringify(pathToFileURL(reporter).href),
    '--format-options',
    JSON.stringify(options),
  ];
}

/** The suite itself is run three times. Ten times the suite is long enough to be run once. */
const SIZES = [
  { times: 1, runs: 3 },
  { times: 10, runs: 1 },
];

export async function campaignRows(): Promise<string[][]> {
  const suite = loadSuite();
  const reporter = stockReporter();
  const rows: string[][] = [];
  for (const { times, runs } of SIZES) {
    const [bareArguments, paths] = [bareCucumber(suite, times), campaign(suite, times)];
    const [own, bare, stock]: [Usage[], Usage[], Usage[]] = [[], [], []];
    for (let i = 0; i < runs; i++) {
      bare.push(await usageOf(bareArguments));
      if (reporter) stock.push(await usageOf(withReporter(bareArguments, reporter)));
      own.push(await usageOf(runArguments(...paths)));
    }
    const against = (name: string, yardstick: Usage[], target: number): string[][] => {
      const what = `Campaign of ${suite.cases.length * times} cases against ${name}`;
      return [
        row(`${what}: wall time`, median(own, 'seconds'), median(yardstick, 'seconds'), 's', target),
        row(`${what}: peak memory`, median(own, 'mebibytes'), median(yardstick, 'mebibytes'), 'MiB', 2),
      ];
    };
    rows.push(...against('bare cucumber', bare, 4));
    if (reporter) rows.push(...against('cucumber with the stock Allure reporter', stock, 2));
  }
  return rows;
}

const SCENARIOS = 2000;
const SCENARIOS_A_SECOND = 100;

export async function exploreRows(): Promise<string[][]> {
  const out = join(SCRATCH, 'explored');
  const { seconds } = await usageOf([TNSS, 'explore', '--scenarios', String(SCENARIOS), '--out', out]);
  const what = `explore: ${SCENARIOS} scenarios (${Math.round(SCENARIOS / seconds)} a second) against ${SCENARIOS_A_SECOND} a second`;
  return [row(what, seconds, SCENARIOS / SCENARIOS_A_SECOND, 's', 1)];
}

/** A D-SETUP with a calling party. */
const LINE = `00111 00000001100101 0111 0 0 00000000 11 0 0000 1 0 0 1 01 000000000000011111010010 0\n`;

export async function decodeRows(): Promise<string[][]> {
  const decode = (thousands: number): Promise<Usage> =>
    usageOf(
      [TNSS, 'decode', '--as', 'downlink', '--json'],
      Readable.from(Array.from({ length: thousands }, () => LINE.repeat(1000))),
    );
  // With fewer lines, the run may end before V8's young generation has grown to its full size.
  const [tenth, whole] = [await decode(200), await decode(2000)];
  return [
    row(
      `decode: peak memory for two million lines (${whole.seconds.toFixed(1)} s) against 200,000`,
      whole.mebibytes,
      tenth.mebibytes,
      'MiB',
      1.1,
    ),
  ];
}
