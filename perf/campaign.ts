import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Readable } from 'node:stream';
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

export async function campaignRows(): Promise<string[][]> {
  const suite = loadSuite();
  const rows: string[][] = [];
  for (const times of [1, 10]) {
    const [bareArguments, paths] = [bareCucumber(suite, times), campaign(suite, times)];
    const [own, bare]: [Usage[], Usage[]] = [[], []];
    for (let i = 0; i < 3; i++) {
      bare.push(await usageOf(bareArguments));
      own.push(await usageOf(runArguments(...paths)));
    }
    const what = `Campaign of ${suite.cases.length * times} cases against bare cucumber`;
    rows.push(row(`${what}: wall time`, median(own, 'seconds'), median(bare, 'seconds'), 's', 2));
    rows.push(row(`${what}: peak memory`, median(own, 'mebibytes'), median(bare, 'mebibytes'), 'MiB', 2));
  }
  return rows;
}

/** A D-SETUP with a calling party. */
const LINE = `00111 00000001100101 0111 0 0 00000000 11 0 0000 1 0 0 1 01 000000000000011111010010 0\n`;

export async function decodeRows(): Promise<string[][]> {
  const decode = (thousands: number): Promise<Usage> =>
    usageOf(
      [TNSS, 'decode', '--as', 'downlink', '--json'],
      Readable.from(Array.from({ length: thousands }, () => LINE.repeat(1000))),
    );
  const [tenth, whole] = [await decode(100), await decode(1000)];
  return [
    row(
      `decode: peak memory for a million lines (${whole.seconds.toFixed(1)} s) against 100,000`,
      whole.mebibytes,
      tenth.mebibytes,
      'MiB',
      1.1,
    ),
  ];
}
