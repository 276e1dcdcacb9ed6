import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { HOME } from '../bench/home';
import { keptCopy } from '../bench/kept-copy';
import { explainFileError, InputError, readBytes } from '../bench/text-file';
import type { RunRecord } from '../report/record';
import { copyName, INPUTS_FOLDER, JOURNAL_FILE, REPORTS, RESULTS_FILE, writeWhole, writing } from '../report/store';

/** All that a run writes into its folder. */
const OUTPUTS = [RESULTS_FILE, JOURNAL_FILE, 'traces', INPUTS_FOLDER, ...Object.values(REPORTS)];

const DEFAULT_PARENT = 'reports';
/** Stands for a default folder that has no name yet. */
export const DEFAULT_PLACE = join(DEFAULT_PARENT, 'new');

function remove(paths: readonly string[]): void {
  for (const path of paths) writing(path, () => rmSync(path, { recursive: true, force: true }));
}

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
    create(DEFAULT_PARENT, true);
    const stamp = new Date().toISOString().slice(0, 19).replaceAll(':', '-');
    for (let count = 1; ; count++) {
      const folder = join(DEFAULT_PARENT, count === 1 ? stamp : `${stamp}-${count}`);
      if (create(folder, false)) return folder;
    }
  }
  const earlier = OUTPUTS.map((name) => join(given, name)).filter((path) => existsSync(path));
  if (earlier.length > 0 && !overwrite) {
    throw new InputError(
      `${given} holds an earlier run; choose another folder, or pass --overwrite to replace it ("run --resume" finishes one that was cut short)`,
    );
  }
  remove(earlier);
  create(given, true);
  return given;
}

/** The reports of a run that goes on would be out of date. */
export function removeReports(folder: string): void {
  remove(Object.values(REPORTS).map((name) => join(folder, name)));
}

/** Copies the bench file, less its password, and the user's own features, so that the run can be verified after they have moved. */
export function keepInputs(folder: string, { benches, suite }: RunRecord): void {
  const isShipped = (file: string): boolean => file.startsWith('features/') && existsSync(join(HOME, file));
  const keep = (file: string | undefined, digest: string | undefined, read: (file: string) => Buffer): void => {
    const copy = file && digest && join(folder, copyName(file, digest));
    if (copy && !existsSync(copy) && existsSync(file)) writeWhole(copy, read(file));
  };
  for (const { file, digest } of benches) keep(file, digest, keptCopy);
  for (const [file, digest] of Object.entries(suite.files)) if (!isShipped(file)) keep(file, digest, readBytes);
}
