import { resolve } from 'node:path';
import { InputError } from '../../bench/text-file';
import { loadUserModule } from '../../bench/user-module';
import type { RecordingReader } from '../reader';
import { capture } from './capture';
import { jsonLines } from './json-lines';
import { osmoText } from './osmo-text';
import { stationLog } from './station-log';

export const BUILT_IN_READERS: readonly RecordingReader[] = [capture, stationLog, osmoText, jsonLines];

function loadReader(file: string): RecordingReader {
  const exported = loadUserModule(resolve(file));
  const reader = (exported.reader ?? exported.default ?? exported) as Partial<RecordingReader>;
  const wanted = { name: 'string', recognises: 'function', start: 'function' };
  const [key, type] = Object.entries(wanted).find(([one, kind]) => typeof reader[one as 'name'] !== kind) ?? [];
  if (key) throw new InputError(`${file} must export a "reader" whose "${key}" is a ${type}`);
  return reader as RecordingReader;
}

/** The user's own readers come first, so that one of them can take a format over. */
export function readersWith(modules: readonly string[] = []): RecordingReader[] {
  return [...modules.map(loadReader), ...BUILT_IN_READERS];
}
