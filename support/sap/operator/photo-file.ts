import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import type { Photo } from './person';

const MAX_MEGABYTES = 10;
export const MAX_PHOTO_BYTES = MAX_MEGABYTES * 2 ** 20;

/** How each kind of file begins, in hex. */
const SIGNATURES: [RegExp, Photo['mediaType']][] = [
  [/^ffd8ff/, 'image/jpeg'],
  [/^89504e470d0a1a0a/, 'image/png'],
  [/^52494646.{8}57454250/, 'image/webp'],
];

export function photoTypeOf(bytes: Buffer): Photo['mediaType'] | undefined {
  return SIGNATURES.find(([signature]) => signature.test(bytes.toString('hex', 0, 12)))?.[1];
}

/** The photo in a file, or what is wrong with it. */
export function readPhoto(path: string): Photo | string {
  let bytes: Buffer;
  try {
    const stats = statSync(path);
    if (!stats.isFile()) return `${path} is not a file.`;
    if (stats.size > MAX_PHOTO_BYTES) return `${path} is larger than ${MAX_MEGABYTES} MB.`;
    bytes = readFileSync(path);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    return code === 'ENOENT' ? `There is no file ${path}.` : `${path} cannot be read: ${message}`;
  }
  const mediaType = photoTypeOf(bytes);
  if (!mediaType) return `${path} is not a JPEG, PNG or WebP picture.`;
  return { name: basename(path), mediaType, base64: bytes.toString('base64') };
}
