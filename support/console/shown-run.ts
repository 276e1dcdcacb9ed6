import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type CaseResult, countVerdicts } from '../judge/results';
import { hasRun, knownFailures, marksOf, type RunRecord, simulationNotice } from '../report/record';
import { retestInWords } from '../report/retests';
import { statements } from '../report/statement';
import { captureName, loadTrace, REPORTS, RESULTS_FILE } from '../report/store';
import { sequenceOf } from './sequence';
import { timeLeft } from './time-left';
import type { CaseDetail, CaseRow, Conclusion, RunView } from './view';

const FILES = [
  { title: 'Conformance report', path: REPORTS.page },
  { title: 'Allure', path: `${REPORTS.allure}/index.html` },
  { title: 'Requirement matrix', path: REPORTS.matrix },
  { title: 'JUnit', path: REPORTS.junit },
  { title: 'Results', path: RESULTS_FILE },
];

/** The run that the page shows. It mirrors what the runner has put on disk. */
export class ShownRun {
  private readonly cases: Map<string, CaseResult>;
  private conclusion: Conclusion | undefined;

  constructor(
    readonly folder: string,
    private readonly results: RunRecord,
  ) {
    this.cases = new Map(results.testCases.map((result) => [result.id, result]));
  }

  get view(): RunView {
    const all = [...this.cases.values()];
    const due = all.filter(({ pending }) => pending);
    const done = all.filter(({ verdict, pending }) => hasRun(verdict) && !pending);
    const known = knownFailures(this.results);
    return {
      folder: this.folder,
      cases: all.map((result) => this.rowOf(result, known)),
      done: done.length,
      total: done.length + due.length,
      counts: countVerdicts(done),
      timeLeftMs: timeLeft(done, due),
      conclusion: this.conclusion,
    };
  }

  add(result: CaseResult): void {
    this.cases.set(result.id, result);
  }

  /** Works out the statements, and looks which reports there are. */
  conclude(): void {
    const { results, folder } = this;
    if (!results.testCases.some(({ verdict }) => hasRun(verdict))) return;
    const selected = results.benches.filter(({ role }) => results.testCases.some((one) => one.role === role));
    const iuts = new Map(selected.map(({ role, iut }) => [role, iut.name]));
    this.conclusion = {
      statements: [...iuts].map(([role, iut]) => ({ iut, rows: statements(results, role) })),
      notice: simulationNotice(results),
      files: FILES.filter(({ path }) => existsSync(join(folder, path))),
    };
  }

  detail(id: string): CaseDetail | undefined {
    const result = this.cases.get(id);
    if (!result) return undefined;
    const trace = loadTrace(this.folder, result);
    const sequence = trace && sequenceOf(id, trace.entries, result.failure?.entry);
    return { result, sequence, capture: result.trace && captureName(result.trace), attempts: retestInWords(result) };
  }

  private rowOf(result: CaseResult, known: ReadonlyMap<string, string>): CaseRow {
    const { id, title, verdict, reason, trace, tags } = result;
    const label = tags.find((tag) => tag.startsWith('@id:'))?.slice('@id:'.length) ?? id;
    return { id, label, title, verdict, reason, trace, marks: marksOf(result, known), due: result.pending === true };
  }
}
