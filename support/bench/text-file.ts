import { isUtf8 } from 'node:buffer';
import { accessSync, closeSync, constants, existsSync, fstatSync, openSync, readSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

/** Something that the user gave is wrong. The message names the cause and the place, and needs no stack trace. */
export class InputError extends Error {}

/** A run's folder cannot be written, as when the disk is full. */
export class StoreError extends Error {}

export const MAX_FILE_BYTES = 4 * 1024 * 1024;

const CAUSES: Record<string, string> = {
  ENOENT: 'no such file',
  EACCES: 'permission denied',
  EISDIR: 'it is a folder',
  EROFS: 'the disk is read-only',
  EDQUOT: 'the disk quota is used up',
  ENOSPC: 'the disk is full',
};

function allows(path: string, mode: number): boolean {
  try {
    accessSync(path, mode);
    return true;
  } catch {
    return false;
  }
}

/** What kept a path from being written, where that is certain: the file itself, or the nearest folder above it. */
function readOnlyPlace(path: string, syscall: string | undefined): string | undefined {
  const isOpening = syscall === 'open' && existsSync(path);
  if (isOpening) return allows(path, constants.R_OK) && !allows(path, constants.W_OK) ? 'it is read-only' : undefined;
  let folder = dirname(resolve(path));
  while (!existsSync(folder) && folder !== dirname(folder)) folder = dirname(folder);
  return allows(folder, constants.X_OK) && !allows(folder, constants.W_OK)
    ? `the folder ${folder} is read-only`
    : undefined;
}

export function explainFileError(error: unknown): string {
  const { code = '', message, path, syscall } = error as NodeJS.ErrnoException;
  const isDenied = ['EACCES', 'EPERM', 'EROFS'].includes(code) && path !== undefined && !syscall?.startsWith('spawn');
  return (isDenied ? readOnlyPlace(path, syscall) : undefined) ?? CAUSES[code] ?? message;
}

const MIN_PIECE = 16_384;

/** Reads by pieces, so that a device or a growing file cannot exhaust memory. */
function readBounded(path: string, limit: number): Buffer {
  const descriptor = openSync(path, 'r');
  try {
    const pieces: Buffer[] = [];
    const expected = Math.min(fstatSync(descriptor).size, limit);
    for (let size = 0; size <= limit;) {
      const piece = Buffer.allocUnsafe(Math.max(expected - size, MIN_PIECE));
      const count = readSync(descriptor, piece);
      if (count === 0) return Buffer.concat(pieces);
      pieces.push(piece.subarray(0, count));
      size += count;
    }
    throw new Error(`it is larger than the limit of ${limit / 1024 / 1024} MiB`);
  } finally {
    closeSync(descriptor);
  }
}

/** Windows-1252 differs from Latin-1 in these 32 characters. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const UTF8_OR_BYTE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

function western(raw: string): string {
  return raw.replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252.charAt(character.charCodeAt(0) - 0x80));
}

/** `onForeign` hears of a line with whole words outside ASCII, which no language of Windows-1252 has. */
export function decodeText(bytes: Buffer, onForeign?: (line: number) => never): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
    return new TextDecoder('utf-16le').decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return new TextDecoder('utf-16be').decode(bytes);
  if (isUtf8(bytes)) return new TextDecoder().decode(bytes);
  const raw = bytes.toString('latin1').replace(/^\xef\xbb\xbf/, '');
  // UTF-8 that was cut short, or edited in another encoding, keeps what is sound in it.
  let balance = 0;
  for (const [found] of raw.matchAll(UTF8_OR_BYTE)) balance += found.length > 1 ? 1 : -1;
  if (balance >= 0)
    return raw.replace(UTF8_OR_BYTE, (found) =>
      found.length > 1 ? Buffer.from(found, 'latin1').toString() : western(found),
    );
  for (const { 0: run, index } of raw.matchAll(/[\x80-\x9f\xa1-\xff]{4,12}/g)) {
    if (new Set(run).size > 2) onForeign?.(raw.slice(0, index).split(/\r\n?|\n/).length);
  }
  return western(raw);
}

export function readBytes(path: string, limit: number = MAX_FILE_BYTES): Buffer {
  try {
    return readBounded(path, limit);
  } catch (error) {
    throw new InputError(`cannot read ${path}: ${explainFileError(error)}`);
  }
}

/** A text file however it was saved: UTF-8, UTF-16 or Windows-1252, with or without a BOM, with any line ending. */
export function readText(path: string, limit: number = MAX_FILE_BYTES): string {
  const refuse = (line: number): never => {
    throw new InputError(`${path}:${line}: this is in a code page other than Windows-1252; save the file as UTF-8`);
  };
  const text = decodeText(readBytes(path, limit), refuse)
    .replace(/\r\r?\n|\r/g, '\n')
    .replace(/\x1a$/, '');
  if (text.includes('\0')) throw new InputError(`cannot read ${path}: it is not text in UTF-8, UTF-16 or Windows-1252`);
  return text;
}

/** Text pasted from a document brings no-break spaces, and joined files bring further BOMs. */
export function asTyped(text: string): string {
  return text.replace(/[\u00a0\u202f]/g, ' ').replace(/[\ufeff\u200b]/g, '');
}

/** A file that people type. */
export function readTyped(path: string): string {
  return asTyped(readText(path));
}
