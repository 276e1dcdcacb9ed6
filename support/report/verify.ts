import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { sha256 } from '../bench/digest';
import { HOME, VERSION } from '../bench/home';
import { keptCopy } from '../bench/kept-copy';
import { InputError, readBytes, readText } from '../bench/text-file';
import { resultsDigest } from './conformance/page';
import { documents } from './outputs';
import type { RunRecord } from './record';
import { everyAttempt } from './retests';
import {
  captureName,
  captureOf,
  copyName,
  JOURNAL_FILE,
  loadTrace,
  MAX_RESULTS_BYTES,
  REPORTS,
  RESULTS_FILE,
  suiteDigest,
} from './store';

export interface Verification {
  /** How many files were checked. */
  checked: number;
  differences: string[];
  notes: string[];
}

const contents = (path: string): Buffer => readBytes(path, MAX_RESULTS_BYTES);

/** The digest of a bench file that holds a password is that of its copy, which does not. */
function benchBytes(path: string, digest: string): Buffer {
  const bytes = readBytes(path);
  try {
    return sha256(bytes) === digest ? bytes : keptCopy(path);
  } catch (error) {
    if (error instanceof InputError) return bytes;
    throw error;
  }
}

/** Checks a run's inputs and traces against its results, and its reports against both. It writes nothing. */
export function verify(folder: string, results: RunRecord): Verification {
  const report: Verification = { checked: 0, differences: [], notes: [] };
  const check = (path: string, holds: () => boolean, problem = 'differs from its digest'): void => {
    report.checked++;
    try {
      if (!holds()) report.differences.push(`${path} ${existsSync(path) ? problem : 'is missing'}`);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      report.differences.push(existsSync(path) ? error.message : `${path} is missing`);
    }
  };
  const input = (file: string, digest: string, read: (path: string) => string | Buffer, shipped: boolean): void => {
    const copy = join(folder, copyName(file, digest));
    const copied = existsSync(copy);
    const original = shipped && !copied ? join(HOME, file) : file;
    if (copied) check(copy, () => sha256(read(copy)) === digest);
    if (copied && !existsSync(original)) report.notes.push(`${file} is no longer there; the run's copy was checked`);
    else check(original, () => sha256(read(original)) === digest);
  };

  const { suite, benches, testCases, harness } = results;
  for (const [file, digest] of Object.entries(suite.files)) input(file, digest, readText, file.startsWith('features/'));
  if (suiteDigest(suite.files) !== suite.digest) report.differences.push("the suite's digest is not that of its files");
  for (const { file, digest } of benches)
    if (file && digest) input(file, digest, (path) => benchBytes(path, digest), false);
  const named = benches.flatMap(({ inputs = [] }) => inputs);
  for (const { file, digest } of new Map(named.map((one) => [`${one.file} ${one.digest}`, one])).values())
    input(file, digest, readBytes, false);
  const page = join(folder, REPORTS.page);
  for (const result of testCases.flatMap(everyAttempt)) {
    if (!result.trace) continue;
    const [trace, capture] = [loadTrace(folder, result), join(folder, captureName(result.trace))];
    check(join(folder, result.trace), () => trace !== undefined);
    const comesWithReports = !existsSync(page) && !existsSync(capture);
    if (trace && harness.version === VERSION && !comesWithReports)
      check(capture, () => contents(capture).equals(captureOf(trace)), 'does not agree with its trace');
  }

  const disagrees = `does not agree with ${RESULTS_FILE} and the traces`;
  if (!existsSync(page) && (!results.finishedAt || existsSync(join(folder, JOURNAL_FILE)))) {
    report.notes.push('the run did not finish, and has no reports yet');
  } else if (harness.version === VERSION) {
    for (const [name, text] of documents(folder, results))
      check(join(folder, name), () => contents(join(folder, name)).equals(Buffer.from(text)), disagrees);
  } else {
    check(page, () => contents(page).includes(resultsDigest(folder)), disagrees);
    report.notes.push(
      `tnss ${harness.version} made this run, so of the page only its digest of ${RESULTS_FILE} was checked`,
    );
  }
  return report;
}
