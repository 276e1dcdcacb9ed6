import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { explainFileError, InputError } from '../bench/text-file';
import type { Results } from '../campaign/results';
import { JOURNAL_FILE, RESULTS_FILE } from '../report/store';

/** All that a run writes into its folder. */
const OUTPUTS = [
  RESULTS_FILE,
  JOURNAL_FILE,
  'traces',
  'allure-results',
  'allure',
  'junit.xml',
  'conformance.html',
  'matrix.csv',
  'diff.md',
];

function create(folder: string, recursive: boolean): boolean {
  try {
    mkdirSync(folder, { recursive });
    return true;
  } catch (error) {
    if (!recursive && (error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    throw new InputError(`cannot make the folder ${folder}: ${explainFileError(error)}`);
  }
}

/** The folder of a new run. It holds no earlier run, unless the user asked for that one to be replaced. */
export function newRunFolder(given: string | undefined, overwrite = false): string {
  if (given === undefined) {
    create('reports', true);
    const stamp = new Date().toISOString().slice(0, 19).replaceAll(':', '-');
    for (let count = 1; ; count++) {
      const folder = join('reports', count === 1 ? stamp : `${stamp}-${count}`);
      if (create(folder, false)) return folder;
    }
  }
  const earlier = OUTPUTS.map((name) => join(given, name)).filter((path) => existsSync(path));
  if (earlier.length > 0 && !overwrite) {
    throw new InputError(
      `${given} holds an earlier run; choose another folder, or pass --resume to finish it or --overwrite to replace it`,
    );
  }
  for (const path of earlier) rmSync(path, { recursive: true });
  create(given, true);
  return given;
}

/** The two halves of a resumed run must have tested the same thing in the same way. */
export function checkResumable(earlier: Results, now: Results, folder: string): void {
  const identity = ({ benches, fault, seed }: Results): string =>
    JSON.stringify([
      fault,
      seed,
      benches?.map(({ role, iut, edition, network, pics, codings }) => [role, iut, edition, network, pics, codings]),
    ]);
  if (earlier.suite?.digest !== now.suite.digest || earlier.harness?.version !== now.harness.version) {
    throw new InputError(
      `cannot resume ${folder}: its features or its version of the harness differ from these; give the same feature paths as before`,
    );
  }
  if (identity(earlier) !== identity(now))
    throw new InputError(`cannot resume ${folder}: it tested another IUT, PICS or set of codings than this bench has`);
}
