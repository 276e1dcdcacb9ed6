import { statfsSync } from 'node:fs';

/** Less than this is left after a program has filled a disk and tidied up. */
const NEARLY_FULL_BYTES = 4 * 1024 * 1024;

const COMPLAINTS: [RegExp, string][] = [
  [/No space left|not enough space|ENOSPC/i, 'the disk is full'],
  [/quota exceeded/i, 'the disk is full: the quota is used up'],
  [/File too large/i, 'the file is larger than the disk or a limit allows'],
];

function isNearlyFull(folder: string): boolean {
  try {
    const { bavail, bsize, blocks, files, ffree } = statfsSync(folder);
    return (blocks > 0 && bavail * bsize < NEARLY_FULL_BYTES) || (files > 0 && ffree === 0);
  } catch {
    return false;
  }
}

export function namedLackOfRoom(complaint: string): string | undefined {
  return COMPLAINTS.find(([pattern]) => pattern.test(complaint))?.[1];
}

/** Why another program could not write into a folder, if it was for lack of room. It may complain in any language. */
export function lackOfRoom(folder: string, complaint = ''): string | undefined {
  return namedLackOfRoom(complaint) ?? (isNearlyFull(folder) ? 'the disk is full' : undefined);
}
