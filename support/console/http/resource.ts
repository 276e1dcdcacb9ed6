import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { explainFileError } from '../../bench/text-file';
import { Refusal, STATUS } from './refusal';

/** The answer to a request. Without a policy of its own, it may load and run nothing. */
export interface Resource {
  type: string;
  body: string | Buffer;
  policy?: string;
}

export const HTML = 'text/html; charset=utf-8';
export const TEXT = 'text/plain; charset=utf-8';
const TYPES: Record<string, string> = {
  '.html': HTML,
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.csv': 'text/csv; charset=utf-8',
  '.md': TEXT,
  '.pdf': 'application/pdf',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.webp': 'image/webp',
};

export const json = (value: unknown): Resource => ({ type: 'application/json', body: JSON.stringify(value ?? {}) });

/** `name` stands for the path in an error. */
export async function fileResource(path: string, name: string): Promise<Resource> {
  try {
    return { type: TYPES[extname(path)] ?? 'application/octet-stream', body: await readFile(path) };
  } catch (error) {
    throw new Refusal(STATUS.missing, `Cannot read ${name}: ${explainFileError(error)}.`);
  }
}
