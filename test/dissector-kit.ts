import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { TraceEntry } from '../support/judge/results';
import { dissector } from '../support/report/dissector/script';
import { captureOf } from '../support/report/store';
import { scratch } from './cli';
import { withDissector } from './tools';

/** A capture of these entries, and the arguments that load its dissector. */
export function captured(entries: Partial<TraceEntry>[], bench: object = { edition: '2018', codings: [] }) {
  const whole = entries.map((entry, seq) => ({ seq, time: seq, phase: 'body', name: '', ...entry }) as TraceEntry);
  const trace = { version: 1, id: 'CASE', startedAt: '2020-01-01T00:00:00Z', entries: whole } as const;
  const folder = scratch();
  writeFileSync(
    join(folder, 'tnss.lua'),
    dissector({ benches: [bench], testCases: [{}] } as any, () => trace),
  );
  return { capture: captureOf(trace), args: withDissector(folder) };
}
