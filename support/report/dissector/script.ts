/** Writes tnss.lua: the tables of one run, and then the code that is the same for every run. */
import type { CodecOptions } from '../../codec';
import type { CaseResult, Results, Trace } from '../../judge/results';
import { errorValues, roseCodings } from '../../links/isi/anf';
import { EXPORTED_PDU } from '../pcapng';
import { codecOf } from './codec-of';
import { type Field, Fields } from './fields';
import { FRAMES_LUA } from './lua-frames';
import { PDUS_LUA } from './lua-pdus';
import { PROTOCOLS } from './outline';
import { elementsSeen } from './seen';

/** Every octet but the plainest is escaped, so that no text can end the string or the line. */
export function luaString(text: string): string {
  const octets = Buffer.from(text).toString('latin1');
  return `"${octets.replace(/[^ -~]|["\\]/g, (octet) => `\\${String(octet.charCodeAt(0)).padStart(3, '0')}`)}"`;
}

const luaValue = (value: unknown): string => (Number.isSafeInteger(value) ? String(value) : luaString(String(value)));
const luaList = (values: readonly unknown[]): string => `{ ${[...new Set(values.map(luaValue))].join(', ')} }`;

function fieldRow({ filter, numeric, names }: Field): string {
  const pairs = numeric && names ? [...names].sort(([a], [b]) => a - b) : [];
  const table = pairs.map(([value, name]) => `[${value}] = ${luaString(name)}`).join(', ');
  return `  { ${luaString(filter)}, ${numeric ? '"number"' : '"bits"'}${table && `, { ${table} }`} },`;
}

function distinctCodecs({ benches }: Pick<Results, 'benches'>): CodecOptions[] {
  const all = benches.length > 0 ? benches.map(codecOf) : [{}];
  return [...new Map(all.map((options) => [JSON.stringify(options), options])).values()];
}

/** The same results and traces always give the same text. */
export function dissector(
  results: Pick<Results, 'benches' | 'testCases'>,
  load: (result: CaseResult) => Trace | undefined,
): string {
  const codecs = distinctCodecs(results);
  const fields = new Fields();
  for (const options of codecs) fields.addDeclared(options);
  fields.addSeen(results.testCases.map((result) => elementsSeen(result, load)));
  return [
    "-- The Wireshark dissector for the captures in this run's traces folder. tnss wrote it; do not edit it.",
    '--   wireshark -X lua_script:tnss.lua traces/CASE.pcapng',
    '',
    `local LEGEND_TAG, DISSECTOR_TAG = ${EXPORTED_PDU.legendTag}, ${EXPORTED_PDU.dissectorTag}`,
    `local ROSE_OPERATIONS = ${luaList(codecs.map((options) => roseCodings(options).operation))}`,
    `local ROSE_ERRORS = ${luaList(codecs.flatMap((options) => Object.values(errorValues(options))))}`,
    'local PROTOCOLS = {',
    ...Object.entries(PROTOCOLS).map((names) => `  ${luaList(names)},`),
    '}',
    'local FIELDS = {',
    ...fields.all.map(fieldRow),
    '}',
    PDUS_LUA,
    FRAMES_LUA,
  ].join('\n');
}
