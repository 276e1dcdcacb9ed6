import { interpretData } from './data-file';
import type { AccountKeys } from './isi-account';
import { readBytes, readTyped } from './text-file';

/** Where the copy of a bench file looks for the password that the original holds. */
export const PASSWORD_VARIABLE = 'TNSS_ISI_PASSWORD';

/**
 * A bench file as a run keeps it, and takes its digest. One with a password is written anew as JSON, so that no comment,
 * anchor or quoting can carry that along, and nothing in the result depends on it.
 */
export function keptCopy(file: string): Buffer {
  const text = readTyped(file);
  const data = interpretData(file, text, {}).data as { isi?: AccountKeys };
  const { password, ...isi } = data.isi ?? {};
  // The word alone is enough, since a comment may hold an earlier password.
  if (password === undefined && !/\bpassword\b/i.test(text)) return readBytes(file);
  if (password) isi.passwordEnv = PASSWORD_VARIABLE;
  if (password && isi.username === password) isi.username = 'withheld';
  return Buffer.from(`${JSON.stringify({ ...data, $schema: undefined, isi: data.isi && isi }, undefined, 2)}\n`);
}
