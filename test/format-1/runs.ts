import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { scratch } from '../cli';

/** README.md in this folder says what each holds. */
export const STORED_RUNS = ['reference', 'swmi', 'terminal-tnp1', 'terminal-at', 'shard-1', 'shard-2'] as const;
export type StoredRun = (typeof STORED_RUNS)[number];

const BLOCK = 512;

/** Unpacks a stored run into a new scratch folder, and returns that folder. */
export function unpackRun(name: StoredRun) {
  const folder = scratch();
  // A ustar archive of plain files: each has a header block, and the first block of zeros is the end.
  const tar = gunzipSync(readFileSync(join(__dirname, 'runs', `${name}.tar.gz`)));
  for (let at = 0; tar[at];) {
    const field = (offset: number, length: number) =>
      tar.toString('ascii', at + offset, at + offset + length).split('\0')[0]!;
    const [path, size] = [join(folder, field(0, 100)), parseInt(field(124, 12), 8)];
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, tar.subarray(at + BLOCK, at + BLOCK + size));
    at += BLOCK * (1 + Math.ceil(size / BLOCK));
  }
  return folder;
}
