/** Writing where a user may have a file of their own. */
import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { explainFileError, InputError } from './text-file';

function attempt<T>(file: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`cannot write ${file}: ${explainFileError(error)}`);
  }
}

/** Fails if the file is there. */
export function createFile(file: string, contents: string | Buffer, mode?: number): void {
  attempt(file, () => {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, contents, { flag: 'wx', mode });
  });
}

/** The copy is no easier to read than the file, which may hold a password. */
function backUp(file: string, contents: Buffer): string {
  for (let count = 1; ; count++) {
    const copy = count === 1 ? `${file}.bak` : `${file}.${count}.bak`;
    if (!existsSync(copy)) createFile(copy, contents, statSync(file).mode);
    if (statSync(copy).isFile() && readFileSync(copy).equals(contents)) return copy;
  }
}

/** Writes a file, after copying what it held unless `isExpendable` says so. Returns a sentence about the copy. */
export function replaceFile(
  file: string,
  text: string,
  isExpendable: (earlier: string) => boolean = () => false,
): string | undefined {
  return attempt(file, () => {
    if (!existsSync(file)) mkdirSync(dirname(file), { recursive: true });
    const earlier = statSync(file, { throwIfNoEntry: false })?.isFile() ? readFileSync(file) : Buffer.alloc(0);
    const isPrecious = earlier.length > 0 && earlier.toString() !== text && !isExpendable(earlier.toString());
    const copy = isPrecious ? backUp(file, earlier) : undefined;
    writeFileSync(file, text);
    return copy && `What ${file} held before is kept in ${copy}.`;
  });
}
