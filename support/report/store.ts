import {
  appendFileSync,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { sha256 } from '../bench/digest';
import { explainFileError, InputError, readBytes, readText, StoreError } from '../bench/text-file';
import { type BenchRecord, type CaseResult, type Trace, VERDICTS } from '../judge/results';
import { noteElements, type Seen } from './dissector/seen';
import { captureOf } from './pcapng-trace';
import type { RunRecord } from './record';
import { storedForm } from './trace-file';

export { captureOf };

export const RESULTS_FILE = 'results.json';
/** One result a line, appended as each case ends. It is folded into results.json when the run does. */
export const JOURNAL_FILE = 'journal.jsonl';
/** Copies of the bench file and of the user's own features. */
export const INPUTS_FOLDER = 'input-copies';
/** What derives from results.json and the traces. */
export const REPORTS = {
  page: 'conformance.html',
  pdf: 'conformance.pdf',
  junit: 'junit.xml',
  matrix: 'matrix.csv',
  diff: 'diff.md',
  dissector: 'tnss.lua',
  allureResults: 'allure-results',
  allure: 'allure',
} as const;
export const MAX_RESULTS_BYTES = 256 * 1024 * 1024;

/** The benches are written again when an IUT has identified itself. */
type JournalLine = CaseResult | { benches: BenchRecord[] };

export function writing(path: string, write: () => void): void {
  try {
    write();
  } catch (error) {
    throw new StoreError(`cannot write ${path}: ${explainFileError(error)}`);
  }
}

/** By way of another name, so that a crash or a full disk leaves no half of a file. */
export function writeWhole(path: string, contents: string | Buffer): void {
  writing(path, () => {
    mkdirSync(dirname(path), { recursive: true });
    try {
      writeFileSync(`${path}.new`, contents);
      renameSync(`${path}.new`, path);
    } catch (error) {
      rmSync(`${path}.new`, { force: true });
      throw error;
    }
  });
}

export const captureName = (trace: string): string => trace.replace(/\.json$/, '.pcapng');

export const suiteDigest = (files: Record<string, string>): string =>
  sha256(JSON.stringify(Object.entries(files).sort()));

/** Where a run's folder keeps its copy of an input. */
export function copyName(file: string, digest: string): string {
  const name = file.replace(/^.*[\\/]/, '').replace(/[^\w.-]/g, '_');
  return `${INPUTS_FOLDER}/${digest.replace(/\W/g, '').slice(0, 12)}-${name}`;
}

/** The benches of the results last saved in each folder. They say how to decode what the run's traces hold. */
const benchesIn = new Map<string, readonly BenchRecord[]>();

export function saveResults(folder: string, results: RunRecord): void {
  benchesIn.set(folder, results.benches);
  writeWhole(join(folder, RESULTS_FILE), `${JSON.stringify(results, undefined, 1)}\n`);
  writing(folder, () => {
    mkdirSync(join(folder, 'traces'), { recursive: true });
    rmSync(join(folder, JOURNAL_FILE), { force: true });
  });
}

/** A stored run may lack captures, if it was killed or they were deleted. */
export function ensureCapture(folder: string, result: CaseResult): void {
  const path = result.trace && join(folder, captureName(result.trace));
  if (!path || existsSync(path)) return;
  const trace = loadTrace(folder, result);
  if (trace) writeWhole(path, captureOf(trace));
}

/** Saves a case's trace and capture, and returns its result with the trace's place and digest. */
export function saveTrace(folder: string, result: CaseResult, trace: Trace, attempt: number | string = 1): CaseResult {
  const name = `traces/${result.id}${attempt !== 1 ? `~${attempt}` : ''}.json`;
  const { stored, text } = storedForm(trace, benchesIn.get(folder)?.[result.bench ?? 0]);
  const [path, bytes] = [join(folder, name), Buffer.from(text)];
  const traceDigest = sha256(bytes);
  writing(path, () => {
    writeFileSync(path, bytes);
    const seen: Seen = new Map();
    writeFileSync(captureName(path), captureOf(stored, seen));
    noteElements(folder, traceDigest, seen);
  });
  return { ...result, trace: name, traceDigest };
}

export function appendToJournal(folder: string, line: JournalLine): void {
  const path = join(folder, JOURNAL_FILE);
  writing(path, () => appendFileSync(path, `${JSON.stringify(line)}\n`));
}

/** A line that a crash or a full disk cut short is left out: its case stays pending. */
function journalOf(folder: string): JournalLine[] {
  const path = join(folder, JOURNAL_FILE);
  const lines = existsSync(path) ? readBytes(path, MAX_RESULTS_BYTES).toString().split('\n') : [];
  return lines.flatMap((line) => {
    try {
      const parsed = JSON.parse(line) as JournalLine;
      return 'benches' in parsed || VERDICTS.includes(parsed.verdict) ? [parsed] : [];
    } catch {
      return [];
    }
  });
}

export function resultsFile(path: string): string {
  return existsSync(path) && statSync(path).isDirectory() ? join(path, RESULTS_FILE) : path;
}

/** Reads a run, finished or not, from its folder or its results.json. Only ids and verdicts are sure to be there. */
export function loadResults(path: string): RunRecord {
  const file = resultsFile(path);
  const text = readText(file, MAX_RESULTS_BYTES);
  let results: RunRecord | null;
  try {
    results = JSON.parse(text) as RunRecord | null;
  } catch (error) {
    throw new InputError(`${file} is not JSON: ${(error as Error).message}`);
  }
  if (!Array.isArray(results?.testCases))
    throw new InputError(`${file} is not the results of a run: it has no "testCases"`);
  if (results.version !== 1)
    throw new InputError(`${file} has version ${JSON.stringify(results.version)}, and this release reads version 1`);
  const bad = results.testCases.findIndex((one) => typeof one?.id !== 'string' || !VERDICTS.includes(one.verdict));
  if (bad >= 0) throw new InputError(`${file}: test case ${bad + 1} lacks an id or a known verdict`);
  const later = new Map<string, CaseResult>();
  for (const line of basename(file) === RESULTS_FILE ? journalOf(dirname(file)) : []) {
    if ('benches' in line) results.benches = line.benches;
    else later.set(line.id, line);
  }
  return { ...results, testCases: results.testCases.map((result) => later.get(result.id) ?? result) };
}

/** Like `loadResults`, for the commands that need all that a run records. */
export function loadRun(path: string): { folder: string; results: RunRecord } {
  const [file, results] = [resultsFile(path), loadResults(path)];
  if (basename(file) !== RESULTS_FILE)
    throw new InputError(`${file} is not in a run's folder under the name ${RESULTS_FILE}`);
  const lacking =
    (['harness', 'suite', 'startedAt'] as const).find((key) => !results[key]) ??
    (['benches', 'requirements', 'excluded'] as const).find((key) => !Array.isArray(results[key]));
  if (lacking) throw new InputError(`${file} is not the full results of a run: it has no "${lacking}"`);
  for (const { id, title, reason, feature, trace, ...lists } of results.testCases) {
    const whole =
      [title, reason, feature?.name].every((text) => typeof text === 'string') &&
      [lists.tags, lists.requirements, lists.steps, lists.warnings, lists.provisional].every(Array.isArray);
    if (!whole) throw new InputError(`${file}: the result of ${id} is not complete`);
    if (trace !== undefined && !/^traces\/\w[\w.~-]*\.json$/.test(trace))
      throw new InputError(`${file}: the trace of ${id} is not in the run's traces folder`);
  }
  return { folder: dirname(file), results };
}

/** A trace that is lost, or is not the one that the verdict was given on, is no evidence. */
export function loadTrace(folder: string, { trace, traceDigest }: CaseResult): Trace | undefined {
  if (trace === undefined) return undefined;
  try {
    const bytes = readFileSync(join(folder, trace));
    return sha256(bytes) === traceDigest ? (JSON.parse(bytes.toString()) as Trace) : undefined;
  } catch {
    return undefined;
  }
}
