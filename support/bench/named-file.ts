import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { sha256 } from './digest';
import type { BenchInput } from './bench';
import { readBytes } from './text-file';

/** A bench file written on Windows also works elsewhere. */
export const beside = (folder: string, path: string): string => resolve(folder, path.replaceAll('\\', '/'));

/** A run keeps each input under its name, behind the start of its digest. */
const KEPT = /^[0-9a-f]{12}-/;

/** Beside a run's copy of a bench file lie the copies of what that file names. */
function keptBeside(benchFile: string, name: string): string | undefined {
  if (!KEPT.test(basename(benchFile))) return undefined;
  const kept = name.replace(/[^\w.-]/g, '_');
  const copies = readdirSync(dirname(benchFile)).filter((one) => one.replace(KEPT, '') === kept);
  return copies.length === 1 ? join(dirname(benchFile), copies[0] as string) : undefined;
}

/** The file that a key of a bench file names, as the user would name it from here. Undefined if there is none. */
export function namedFile(benchFile: string, key: BenchInput['key'], named: string): BenchInput | undefined {
  const path = named.replaceAll('\\', '/');
  const given = isAbsolute(path) ? path : join(dirname(benchFile), path);
  const file = existsSync(given) ? given : keptBeside(benchFile, basename(path));
  return file === undefined ? undefined : { key, file, digest: sha256(readBytes(file)) };
}
