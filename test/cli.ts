import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

export const ROOT = join(__dirname, '..');
const BIN = join(ROOT, 'bin', 'tnss.js');

const folders: string[] = [];
const children: ChildProcess[] = [];
afterAll(() => {
  for (const child of children) child.kill();
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

/** An empty folder with no siblings, since a run reads those beside it for its history. */
export function scratch() {
  folders.push(mkdtempSync(join(tmpdir(), 'tnss-test-')));
  return mkdtempSync(join(folders.at(-1)!, 'tnss-test-'));
}

export function node(args: string[], cwd = ROOT) {
  return new Promise<{ code: number; stdout: string; stderr: string }>((resolve) =>
    execFile(process.execPath, args, { cwd, maxBuffer: 2 ** 28 }, (error, stdout, stderr) =>
      resolve({ code: error ? Number(error.code) : 0, stdout, stderr }),
    ).stdin!.end(),
  );
}

export const tnss = (args: string[], cwd = ROOT) => node([BIN, ...args], cwd);

/** `tnss run` into a new folder, with its results. */
export async function run(args: string[], cwd = ROOT) {
  const out = scratch();
  const outcome = await tnss(['run', ...args, '--out', out, '--no-allure'], cwd);
  if (outcome.code === 2) throw new Error(outcome.stderr);
  const cases: any[] = JSON.parse(readFileSync(join(out, 'results.json'), 'utf8')).testCases;
  const having = (...verdicts: string[]) => cases.filter(({ verdict }) => verdicts.includes(verdict));
  const troubles = having('FAIL', 'INCONC', 'ERROR').map(({ id, verdict, reason }) => `${id} ${verdict}: ${reason}`);
  return { ...outcome, out, cases, having, troubles };
}

/** Starts `tnss simulate` in another process, and returns the path of its bench file. */
export function simulate(args: string[]) {
  const bench = join(scratch(), 'bench.yaml');
  const child = spawn(process.execPath, [BIN, 'simulate', ...args, '--out', bench]);
  children.push(child);
  return new Promise<string>((resolve, reject) => {
    let said = '';
    child.stderr.on('data', (bytes) => (said += bytes).includes('Serving') && resolve(bench));
    child.once('exit', () => reject(new Error(said)));
  });
}
