/** The far end of a SecondCore. It runs its own cases, and then writes the evidence of the main thread's. An error ends it. */
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import type { CaseResult, Trace } from '../../judge/results';
import { allureCaseWriter } from '../../report/allure';
import type { Seen } from '../../report/dissector/seen';
import { captureName, captureOf, loadTrace, REPORTS, storedForm, writeTrace, writeWhole } from '../../report/store';
import type { Batch, Order, Report } from './messages';

const { folder, header, toRun, stopping } = workerData as Order;
const writeAllureFiles = allureCaseWriter(folder, header);
const elements: Seen = new Map();

const report = (message: Report): void => parentPort?.postMessage(message);

function writeEvidence(result: CaseResult, trace: Trace | undefined): void {
  if (trace && result.trace) writeWhole(join(folder, captureName(result.trace)), captureOf(trace, elements));
  writeAllureFiles(result, trace);
}

function save(result: CaseResult, trace: Trace): CaseResult {
  const stored = storedForm(trace, header.benches[result.bench ?? 0]);
  const saved = writeTrace(folder, result, stored);
  writeEvidence(saved, stored);
  return saved;
}

function takeBatch({ results, isLast }: Batch): void {
  for (const result of results) writeEvidence(result, loadTrace(folder, result));
  if (!isLast) return;
  report({ is: 'finished', elements });
  parentPort?.close();
}

async function work(): Promise<void> {
  mkdirSync(join(folder, REPORTS.allureResults), { recursive: true });
  if (toRun) {
    const { runOrder } = await import('./run-order.js');
    await runOrder(toRun, { strict: header.strict, mustStop: () => Atomics.load(stopping, 0) === 1, save, report });
  }
  report({ is: 'out of cases' });
  parentPort?.on('message', takeBatch);
}

void work();
