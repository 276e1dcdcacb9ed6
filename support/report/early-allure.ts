import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { CaseResult, Trace } from '../judge/results';
import { allureCaseWriter } from './allure';
import { knownFailures, type RunRecord } from './record';
import { REPORTS } from './store';

/** Only in a run that has just begun, and tries each case once, does a case's first result stand for good. */
export function firstResultsStand({ testCases, repeat }: RunRecord): boolean {
  return repeat === 1 && testCases.every(({ trace }) => trace === undefined);
}

/** Writes each case's Allure files while its trace is at hand, which spares the reports reading every trace again. */
export class EarlyAllure {
  private readonly write: (result: CaseResult, trace?: Trace) => void;
  private readonly results: CaseResult[] = [];
  private hasFailed = false;

  constructor(
    private readonly folder: string,
    initial: RunRecord,
  ) {
    this.write = allureCaseWriter(folder, initial);
  }

  add(result: CaseResult, trace: Trace): void {
    if (this.hasFailed) return;
    try {
      if (this.results.length === 0) mkdirSync(join(this.folder, REPORTS.allureResults), { recursive: true });
      this.write(result, trace);
      this.results.push(result);
    } catch {
      // The reports try again, and name the cause.
      this.hasFailed = true;
    }
  }

  /** The ids of the cases whose files are already what these final results call for. */
  writtenFor(results: RunRecord): Set<string> {
    const final = new Set(results.testCases);
    // A corrected verdict may have other attachments than the first, so then all is written anew.
    if (this.hasFailed || !this.results.every((result) => final.has(result))) return new Set();
    const known = knownFailures(results);
    return new Set(this.results.map(({ id }) => id).filter((id) => !known.has(id)));
  }
}
