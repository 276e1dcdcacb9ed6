import type { IncomingMessage } from 'node:http';
import { type Photo, PHOTO_TYPES, type Reply } from '../../sap/operator/person';
import { type Command, mediaTypeOf, readBody } from './body';
import { Refusal, STATUS } from './refusal';

export const MAX_PHOTO_BYTES = 10 * 1024 * 1024;
const MAX_NAME_LENGTH = 100;

/** How a file of each type begins, in hexadecimal. */
const SIGNATURES: Record<Photo['mediaType'], RegExp> = {
  'image/jpeg': /^ffd8ff/,
  'image/png': /^89504e470d0a1a0a/,
  'image/webp': /^52494646.{8}57454250/,
};

/** The type is taken from the contents, since a browser goes by the file's name. */
export async function readPhoto(request: IncomingMessage, name: string): Promise<Photo> {
  const refusal = new Refusal(STATUS.wrongType, 'A photo must be a JPEG, PNG or WebP picture.');
  if (!PHOTO_TYPES.some((type) => type === mediaTypeOf(request))) throw refusal;
  const bytes = await readBody(request, 'photo', MAX_PHOTO_BYTES);
  const mediaType = PHOTO_TYPES.find((type) => SIGNATURES[type].test(bytes.toString('hex', 0, 12)));
  if (!mediaType) throw refusal;
  const plainName = name.replace(/[^\p{L}\p{N} ._-]/gu, '_').slice(-MAX_NAME_LENGTH);
  return { name: plainName || 'photo', mediaType, base64: bytes.toString('base64') };
}

export function replyOf(command: Command): Reply {
  const action = command.text('action');
  const note = command.text('note', '').trim() || undefined;
  if (action === 'answer' || action === 'keep') return { action, note, answers: command.answers() };
  if (action === 'back' || action === 'repeat') return { action, note };
  if (action !== 'skip') throw new Refusal(STATUS.malformed, 'The action must be answer, keep, back, repeat or skip.');
  const reason = command.text('reason', '').trim();
  if (reason === '') throw new Refusal(STATUS.malformed, 'Say why the case is skipped.');
  return { action, note, reason };
}
