import type { IncomingMessage } from 'node:http';
import { type Photo, PHOTO_TYPES, type Reply } from '../../sap/operator/person';
import { MAX_PHOTO_BYTES, photoTypeOf } from '../../sap/operator/photo-file';
import { type Command, mediaTypeOf, readBody } from './body';
import { Refusal, STATUS } from './refusal';

const MAX_NAME_LENGTH = 100;

/** The type is taken from the contents, since a browser goes by the file's name. */
export async function readPhoto(request: IncomingMessage, name: string): Promise<Photo> {
  const refusal = new Refusal(STATUS.wrongType, 'A photo must be a JPEG, PNG or WebP picture.');
  if (!PHOTO_TYPES.some((type) => type === mediaTypeOf(request))) throw refusal;
  const bytes = await readBody(request, 'photo', MAX_PHOTO_BYTES);
  const mediaType = photoTypeOf(bytes);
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
