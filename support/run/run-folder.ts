import { existsSync, mkdirSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { join, sep } from 'node:path';
import { sha256 } from '../bench/digest';
import { HOME } from '../bench/home';
import { keptCopy } from '../bench/kept-copy';
import { explainFileError, InputError, readBytes } from '../bench/text-file';
import type { RunRecord } from '../report/record';
import {
  copyName,
  INPUTS_FOLDER,
  JOURNAL_FILE,
  loadResults,
  REPORTS,
  RESULTS_FILE,
  writeWhole,
  writing,
} from '../report/store';
import { type Outputs, type Progress, type RunFolder, SetAside, settle, setAsideIn } from './set-aside';

export type { RunFolder };

const TRACES_FOLDER = 'traces';
const DEFAULT_PARENT = 'reports';
/** Stands for a default folder that has no name yet. */
export const DEFAULT_PLACE = join(DEFAULT_PARENT, 'new');

/** Undefined where there is no results.json, or it is another program's. */
function caseIdsIn(folder: string): Set<string> | undefined {
  try {
    return new Set(loadResults(folder).testCases.map(({ id }) => id));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

const RUN_OUTPUTS: Outputs = {
  names: [RESULTS_FILE, JOURNAL_FILE, TRACES_FOLDER, INPUTS_FOLDER, ...Object.values(REPORTS)],
  writtenIn(folder) {
    const ids = caseIdsIn(folder);
    if (!ids) return [];
    const traces = existsSync(join(folder, TRACES_FOLDER)) ? readdirSync(join(folder, TRACES_FOLDER)) : [];
    const own = traces.filter((name) => ids.has(name.replace(/(~.*)?\.\w+$/, '')));
    if (own.length === traces.length) return [...this.names];
    return [...this.names.filter((name) => name !== TRACES_FOLDER), ...own.map((name) => join(TRACES_FOLDER, name))];
  },
};

function create(folder: string, recursive: boolean): boolean {
  try {
    mkdirSync(folder, { recursive });
    return true;
  } catch (error) {
    if (!recursive && (error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    throw new InputError(`cannot make the folder ${folder}: ${explainFileError(error)}`);
  }
}

function defaultFolder(): string {
  create(DEFAULT_PARENT, true);
  const stamp = new Date().toISOString().slice(0, 19).replaceAll(':', '-');
  for (let count = 1; ; count++) {
    const folder = join(DEFAULT_PARENT, count === 1 ? stamp : `${stamp}-${count}`);
    if (create(folder, false)) return folder;
  }
}

export interface FolderOptions {
  out?: string;
  overwrite?: boolean;
}

/** An earlier run is in the way, unless the user asked for it to be replaced. Returns whether there is one. */
export function checkRunFolder({ out, overwrite }: FolderOptions, inputs: readonly string[]): boolean {
  if (out === undefined) return false;
  const present = RUN_OUTPUTS.names.map((name) => join(out, name)).filter((path) => existsSync(path));
  if (present.length === 0) return false;
  if (!overwrite) {
    throw new InputError(
      `${out} holds an earlier run; choose another folder, or pass --overwrite to replace it ("run --resume" finishes one that was cut short)`,
    );
  }
  const replaced = [...present, ...setAsideIn(out)].map((path) => realpathSync(path) + sep);
  const isReplaced = (file: string): boolean => replaced.some((root) => (realpathSync(file) + sep).startsWith(root));
  const endangered = inputs.find((file) => existsSync(file) && isReplaced(file));
  if (endangered) throw new InputError(`--out: ${endangered} is a part of the run in ${out}, which would be replaced`);
  return true;
}

/** The folder of a new run, with any earlier one set aside. `inputs` are the files that the new run is made from. */
export function openRunFolder(options: FolderOptions, inputs: readonly string[] = []): RunFolder {
  const { out } = options;
  if (out === undefined) return { folder: defaultFolder() };
  const isTaken = checkRunFolder(options, inputs);
  create(out, true);
  return { folder: out, earlier: isTaken ? new SetAside(out, RUN_OUTPUTS) : undefined };
}

function progressOf({ stopped, testCases }: RunRecord): Progress {
  if (stopped !== undefined) return testCases.some(({ trace }) => trace) ? 'unfinished' : 'not begun';
  return testCases.some(({ verdict }) => verdict === 'PASS' || verdict === 'FAIL') ? 'finished' : 'unfinished';
}

export function settleEarlier(place: RunFolder, results: RunRecord): { folder: string; note?: string } {
  return settle(place, progressOf(results));
}

/** Writes a whole run by `fill`. If that fails, the earlier run is put back. */
export async function fillRunFolder(
  place: RunFolder,
  fill: (folder: string) => RunRecord | Promise<RunRecord>,
): Promise<{ folder: string; results: RunRecord; note?: string }> {
  let results: RunRecord;
  try {
    results = await fill(place.folder);
  } catch (error) {
    place.earlier?.undo();
    throw error;
  }
  return { ...settleEarlier(place, results), results };
}

/** The reports of a run that goes on would be out of date. */
export function removeReports(folder: string): void {
  for (const path of Object.values(REPORTS).map((name) => join(folder, name)))
    writing(path, () => rmSync(path, { recursive: true, force: true }));
}

/** The bench files, what they name, and the features. */
export function inputsOf({ benches, suite }: RunRecord): string[] {
  const ofBenches = benches.flatMap(({ file, inputs = [] }) => [file ?? [], inputs.map((one) => one.file)].flat());
  return [...ofBenches, ...Object.keys(suite.files)];
}

/**
 * Copies the bench file, less its password, the PICS and subscribers that it names, and the user's own features, so
 * that the run can be verified after they have moved.
 */
export function keepInputs(folder: string, { benches, suite, judgedAgain }: RunRecord): void {
  const isShipped = (file: string): boolean => file.startsWith('features/') && existsSync(join(HOME, file));
  const keep = (file: string | undefined, digest: string | undefined, read: (file: string) => Buffer): void => {
    const copy = file && digest && join(folder, copyName(file, digest));
    if (copy && !existsSync(copy) && existsSync(file)) writeWhole(copy, read(file));
  };
  for (const { file, digest } of benches) keep(file, digest, keptCopy);
  for (const [file, digest] of Object.entries(suite.files)) if (!isShipped(file)) keep(file, digest, readBytes);
  for (const { file, digest } of benches.flatMap(({ inputs = [] }) => inputs)) {
    // A run that is judged again may have the only copy of a sheet as it was.
    const places = [file, ...(judgedAgain ? [join(judgedAgain.run, copyName(file, digest))] : [])];
    const found = places.find((path) => existsSync(path) && sha256(readBytes(path)) === digest);
    if (found) writeWhole(join(folder, copyName(file, digest)), readBytes(found));
  }
}
