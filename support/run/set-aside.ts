/** How --overwrite loses nothing: what it replaces is moved out of the way, and deleted once there is something better. */
import { existsSync, mkdirSync, readdirSync, renameSync, rmdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { writing } from '../report/store';

const REPLACED_FOLDER = 'replaced-runs';
const ATTEMPT_FOLDER = 'failed-attempt';

/** What a command writes into its folder. */
export interface Outputs {
  names: readonly string[];
  /** Those paths below a folder that the command is known to have written. Anything else there is the user's. */
  writtenIn(folder: string): string[];
}

function move(names: readonly string[], from: string, to: string): void {
  writing(to, () => mkdirSync(to, { recursive: true }));
  for (const name of names.filter((one) => existsSync(join(from, one))))
    writing(join(from, name), () => renameSync(join(from, name), join(to, name)));
}

function firstFree(nameOf: (count: number) => string): string {
  for (let count = 1; ; count++) if (!existsSync(nameOf(count))) return nameOf(count);
}

function removeIfEmpty(folder: string): void {
  if (existsSync(folder) && readdirSync(folder).length === 0) writing(folder, () => rmdirSync(folder));
}

/** Where a folder keeps what a later replacement will delete too. */
export function setAsideIn(folder: string): string[] {
  return [REPLACED_FOLDER, ATTEMPT_FOLDER].map((name) => join(folder, name)).filter((path) => existsSync(path));
}

export class SetAside {
  private readonly place: string;

  constructor(
    private readonly folder: string,
    private readonly outputs: Outputs,
  ) {
    this.place = firstFree((count) => join(folder, REPLACED_FOLDER, String(count)));
    try {
      move(outputs.names, folder, this.place);
    } catch (error) {
      if (existsSync(this.place)) this.putBack();
      throw error;
    }
  }

  /** A sentence for the user, while anything is still set aside. */
  get note(): string | undefined {
    return existsSync(this.place) ? `What ${this.folder} held before is kept in ${this.place}.` : undefined;
  }

  /** Puts the earlier contents back, and returns the folder to which the new ones have gone. */
  undo(): string {
    this.removeWritten(join(this.folder, ATTEMPT_FOLDER));
    const attempt = firstFree((count) => join(this.folder, count > 1 ? `${ATTEMPT_FOLDER}-${count}` : ATTEMPT_FOLDER));
    move(this.outputs.names, this.folder, attempt);
    this.putBack();
    return attempt;
  }

  /** Also deletes what earlier attempts have left aside. */
  discard(): void {
    const parent = join(this.folder, REPLACED_FOLDER);
    for (const name of readdirSync(parent).filter((one) => /^\d+$/.test(one))) this.removeWritten(join(parent, name));
    this.removeWritten(join(this.folder, ATTEMPT_FOLDER));
    removeIfEmpty(parent);
  }

  private putBack(): void {
    move(this.outputs.names, this.place, this.folder);
    removeIfEmpty(this.place);
    removeIfEmpty(join(this.folder, REPLACED_FOLDER));
  }

  private removeWritten(folder: string): void {
    if (!existsSync(folder)) return;
    for (const name of this.outputs.writtenIn(folder))
      writing(join(folder, name), () => rmSync(join(folder, name), { recursive: true, force: true }));
    removeIfEmpty(folder);
  }
}

export interface RunFolder {
  folder: string;
  /** What was there, until it is discarded or put back. */
  earlier?: SetAside;
}

/** Work that has decided nothing counts as unfinished. */
export type Progress = 'not begun' | 'unfinished' | 'finished';

/**
 * Work that could not begin gives way to what was there, and moves to a folder of its own. Unfinished work stays beside
 * it. Returns where the work is now, and a sentence for the user unless the earlier contents are gone.
 */
export function settle({ folder, earlier }: RunFolder, progress: Progress): { folder: string; note?: string } {
  if (!earlier) return { folder };
  if (progress === 'not begun')
    return { folder: earlier.undo(), note: `Nothing was tested, so ${folder} still holds the earlier results.` };
  if (progress === 'finished') earlier.discard();
  return { folder, note: earlier.note };
}
