/** Where the bytes of a recording come from. */
import { createReadStream, type Stats } from 'node:fs';
import { type FileHandle, open, stat } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { constants, createGunzip } from 'node:zlib';
import { explainFileError, InputError } from '../bench/text-file';

const PIECE_BYTES = 120 * 1024;
const POLL_MS = 100;
const GZIP_MAGIC = 0x1f8b;

export interface SourceOptions {
  /** At the end of a file, waits for more. A file that is emptied or replaced is read from its new start. */
  follow?: boolean;
  /** With `follow`, passes over what the file already holds. */
  fromEnd?: boolean;
  /** Ends the following. */
  signal?: AbortSignal;
}

async function* rest(handle: FileHandle, position: number): AsyncGenerator<Buffer> {
  for (let at = position; ;) {
    const { bytesRead, buffer } = await handle.read(Buffer.allocUnsafe(PIECE_BYTES), 0, PIECE_BYTES, at);
    if (bytesRead === 0) return;
    at += bytesRead;
    yield buffer.subarray(0, bytesRead);
  }
}

async function* growing(path: string, first: Stats, { fromEnd, signal }: SourceOptions): AsyncGenerator<Buffer> {
  let [handle, inode, position] = [await open(path), first.ino, fromEnd ? first.size : 0];
  try {
    for (;;) {
      const stopping = signal?.aborted;
      // While a log is rotated, its name may be nobody's for a moment.
      const now = await stat(path).catch(() => undefined);
      for await (const piece of rest(handle, position)) {
        position += piece.length;
        yield piece;
      }
      if (stopping) return;
      const replaced = now !== undefined && now.ino !== inode;
      if (replaced || (await handle.stat()).size < position) {
        await handle.close();
        [handle, inode, position] = [await open(path), now?.ino ?? inode, 0];
      } else await sleep(POLL_MS);
    }
  } finally {
    await handle.close();
  }
}

/** A pipe has no end of its own, so a signal must end the wait for it. */
async function* until(stream: Readable, signal: AbortSignal | undefined): AsyncGenerator<Buffer> {
  signal?.addEventListener('abort', () => stream.destroy(), { once: true });
  try {
    yield* stream;
  } catch (error) {
    if (!signal?.aborted) throw error;
  }
}

/** An archive that was cut short gives what it holds. */
async function* unzipped(pieces: AsyncGenerator<Buffer>): AsyncGenerator<Buffer> {
  const { value: first, done } = await pieces.next();
  if (done) return;
  const all = (async function* (): AsyncGenerator<Buffer> {
    yield first;
    yield* pieces;
  })();
  if (first.length < 2 || first.readUInt16BE(0) !== GZIP_MAGIC) return yield* all;
  const gunzip = createGunzip({ finishFlush: constants.Z_SYNC_FLUSH, chunkSize: PIECE_BYTES });
  yield* Readable.from(all)
    .on('error', (error) => gunzip.destroy(error))
    .pipe(gunzip);
}

/** The bytes of a file or a named pipe, or of standard input for "-". They may be compressed with gzip. */
export async function* bytesOf(path: string, options: SourceOptions = {}): AsyncGenerator<Buffer> {
  try {
    if (path === '-') return yield* unzipped(until(process.stdin, options.signal));
    const found = await stat(path);
    const grows = options.follow && found.isFile();
    yield* unzipped(
      grows
        ? growing(path, found, options)
        : until(createReadStream(path, { highWaterMark: PIECE_BYTES }), options.signal),
    );
  } catch (error) {
    throw new InputError(`cannot read ${sourceName(path)}: ${explainFileError(error)}`);
  }
}

export const sourceName = (path: string): string => (path === '-' ? 'standard input' : path);
