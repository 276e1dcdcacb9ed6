import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../bench/text-file';
import { type FolderOptions, openRunFolder } from '../run/run-folder';
import { type Outputs, type RunFolder, SetAside } from '../run/set-aside';

export const SUMMARY_FILE = 'explore.json';
export const REPLAY_FOLDER = 'replay';
export const SCENARIOS_FOLDER = 'scenarios';

const NAMES = [SUMMARY_FILE, REPLAY_FOLDER, SCENARIOS_FOLDER];
const OUTPUTS: Outputs = { names: NAMES, writtenIn: (folder) => (existsSync(join(folder, SUMMARY_FILE)) ? NAMES : []) };

/** Only what an earlier exploration is known to have written is replaced, and only when the user asks. */
export function openExplorationFolder({ out, overwrite }: FolderOptions): RunFolder {
  const paths = out === undefined ? [] : NAMES.map((name) => join(out, name));
  const present = paths.filter((path) => existsSync(path));
  if (present.length > 0 && present[0] !== paths[0])
    throw new InputError(`${present[0]} is in the way, and is no exploration's; choose another folder`);
  if (present.length > 0 && !overwrite)
    throw new InputError(
      `${out} holds an earlier exploration; choose another folder, or pass --overwrite to replace it`,
    );
  const { folder } = openRunFolder({ out });
  return { folder, earlier: present.length > 0 ? new SetAside(folder, OUTPUTS) : undefined };
}
