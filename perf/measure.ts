import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { HOME } from '../support/bench/home';

export const TNSS = join(HOME, 'bin', 'tnss.js');
export const SCRATCH = mkdtempSync(join(tmpdir(), 'tnss-perf-'));
process.once('exit', () => rmSync(SCRATCH, { recursive: true, force: true }));

export interface Usage {
  seconds: number;
  mebibytes: number;
}

/** Runs a Node program to its end, and takes its wall time and peak memory. */
export function usageOf(args: string[], input?: Readable, exitCode = 0): Promise<Usage> {
  return new Promise((resolve, reject) => {
    const began = performance.now();
    const child = spawn(process.execPath, ['--require', join(__dirname, 'peak-memory.js'), ...args], {
      cwd: SCRATCH,
      stdio: [input ? 'pipe' : 'ignore', 'ignore', 'inherit', 'pipe'],
    });
    let kibibytes = '';
    if (child.stdin) input?.pipe(child.stdin);
    child.stdio[3]?.on('data', (bytes) => (kibibytes += bytes));
    child.once('close', (code) => {
      if (code !== exitCode) reject(new Error(`${args.join(' ')} ended with code ${code}`));
      else resolve({ seconds: (performance.now() - began) / 1000, mebibytes: Number(kibibytes) / 1024 });
    });
  });
}

export const runArguments = (...args: string[]): string[] => [
  TNSS,
  'run',
  ...args,
  '--no-allure',
  '--out',
  join(mkdtempSync(join(SCRATCH, 'run-')), 'out'),
];

export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))] ?? NaN;
}

/** One line of the result: what, the harness's figure, the yardstick's, their ratio, and the most that it should be. */
export function row(what: string, own: number, yardstick: number, unit: string, target: number): string[] {
  const figure = (value: number): string => `${value.toPrecision(3)} ${unit}`;
  const ratio = own / yardstick;
  return [what, figure(own), figure(yardstick), ratio.toFixed(2), `${target} ${ratio <= target ? 'met' : 'missed'}`];
}
