import { appendFileSync, existsSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { explainFileError, InputError, readText, StoreError } from '../bench/text-file';
import { type CaseResult, type Results, type Trace, type TraceEntry, VERDICTS } from '../campaign/results';
import { sha256 } from '../campaign/suite';
import { bitsToBytes } from '../codec';
import { pcapng } from './pcapng';

export const RESULTS_FILE = 'results.json';
/** One result a line, appended as each case ends. It is folded into results.json when the run does. */
export const JOURNAL_FILE = 'journal.jsonl';
export const MAX_RESULTS_BYTES = 256 * 1024 * 1024;

function writing(path: string, write: () => void): void {
  try {
    write();
  } catch (error) {
    throw new StoreError(`cannot write ${path}: ${explainFileError(error)}`);
  }
}

function packetOf(
  { link, inbound, party, name, raw, pdus, error, time }: TraceEntry,
  start: number,
): Parameters<typeof pcapng>[0] {
  if (!raw) return [];
  const bytes =
    raw.format === 'bits' ? bitsToBytes(raw.data) : Buffer.from(raw.data, raw.format === 'hex' ? 'hex' : 'utf8');
  const decoded = error ?? pdus?.map(({ fields }) => JSON.stringify(fields)).join(' ') ?? '';
  const comment = `${link} ${inbound ? 'to' : 'from'} ${party}: ${name} ${decoded}`.trim();
  return [
    { timeMs: start + time, kind: link === 'isi' ? 'pss1' : link === 'ppp' ? 'ppp' : 'data', inbound, bytes, comment },
  ];
}

export function saveResults(folder: string, results: Results): void {
  const path = join(folder, RESULTS_FILE);
  writing(path, () => {
    mkdirSync(join(folder, 'traces'), { recursive: true });
    // By way of another name, so that a crash leaves the old file whole.
    writeFileSync(`${path}.new`, `${JSON.stringify(results, undefined, 1)}\n`);
    renameSync(`${path}.new`, path);
    rmSync(join(folder, JOURNAL_FILE), { force: true });
  });
}

/** Saves a case's trace and capture, and returns its result with the trace's place and digest. */
export function saveTrace(folder: string, result: CaseResult, trace: Trace): CaseResult {
  const [name, text] = [`traces/${result.id}`, JSON.stringify(trace)];
  writing(join(folder, name), () => {
    writeFileSync(join(folder, `${name}.json`), text);
    writeFileSync(
      join(folder, `${name}.pcapng`),
      pcapng(trace.entries.flatMap((entry) => packetOf(entry, Date.parse(trace.startedAt)))),
    );
  });
  return { ...result, trace: `${name}.json`, traceDigest: sha256(text) };
}

export function appendResult(folder: string, result: CaseResult): void {
  const path = join(folder, JOURNAL_FILE);
  writing(path, () => appendFileSync(path, `${JSON.stringify(result)}\n`));
}

function parseJson<T>(path: string): T {
  const text = readText(path, MAX_RESULTS_BYTES);
  try {
    return JSON.parse(text) as T;
  } catch (error) {
    throw new InputError(`${path} is not JSON: ${(error as Error).message}`);
  }
}

/** A line that a crash or a full disk cut short is left out: its case stays pending. */
function journalOf(folder: string): CaseResult[] {
  const path = join(folder, JOURNAL_FILE);
  const lines = existsSync(path) ? readText(path, MAX_RESULTS_BYTES).split('\n') : [];
  return lines.flatMap((line) => {
    try {
      return [JSON.parse(line) as CaseResult];
    } catch {
      return [];
    }
  });
}

/** Reads a run, finished or not, from its folder or its results.json. */
export function loadResults(path: string): Results {
  const file = existsSync(path) && statSync(path).isDirectory() ? join(path, RESULTS_FILE) : path;
  const results = parseJson<Results | null>(file);
  if (!Array.isArray(results?.testCases))
    throw new InputError(`${file} is not the results of a run: it has no "testCases"`);
  if (results.version !== 1)
    throw new InputError(`${file} has version ${JSON.stringify(results.version)}, and this release reads version 1`);
  const bad = results.testCases.findIndex((one) => typeof one?.id !== 'string' || !VERDICTS.includes(one.verdict));
  if (bad >= 0) throw new InputError(`${file}: test case ${bad + 1} lacks an id or a known verdict`);
  const later = new Map(journalOf(dirname(file)).map((result) => [result.id, result]));
  return { ...results, testCases: results.testCases.map((result) => later.get(result.id) ?? result) };
}

export function loadTrace(folder: string, { trace }: CaseResult): Trace | undefined {
  return trace === undefined ? undefined : parseJson<Trace>(join(folder, trace));
}
