/** The far end of an EvidenceThread. An error ends it. */
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import { allureCaseWriter } from './allure';
import type { Seen } from './dissector/seen';
import type { EvidenceBatch, EvidenceOrder, EvidenceReceipt } from './evidence-thread';
import { captureName, captureOf, loadTrace, REPORTS, writeWhole } from './store';

const { folder, header } = workerData as EvidenceOrder;
const writeAllureFiles = allureCaseWriter(folder, header);
const receipt: EvidenceReceipt = [];

mkdirSync(join(folder, REPORTS.allureResults), { recursive: true });
parentPort?.on('message', ({ cases, isLast }: EvidenceBatch) => {
  for (const result of cases) {
    const trace = loadTrace(folder, result);
    if (trace && result.trace && result.traceDigest) {
      const seen: Seen = new Map();
      writeWhole(join(folder, captureName(result.trace)), captureOf(trace, seen));
      receipt.push([result.traceDigest, seen]);
    }
    writeAllureFiles(result, trace);
  }
  if (!isLast) return;
  parentPort?.postMessage(receipt);
  parentPort?.close();
});
