import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type CaseResult, countVerdicts } from '../judge/results';
import { picsWarnings, testedRoles } from '../report/overview';
import { particularsOf } from '../report/particulars';
import { hasRun, knownFailures, marksOf, ROLE_NAMES, type RunRecord, simulationNotice } from '../report/record';
import { statements } from '../report/statement';
import { captureName, loadTrace, REPORTS } from '../report/store';
import { accountOf } from '../report/testimony';
import { distinct } from '../report/text';
import { sequenceOf } from './sequence';
import { timeLeft } from './time-left';
import type { CaseDetail, CaseRow, Conclusion, RunView } from './view';

const FILES = [
  { title: 'Conformance report', path: REPORTS.page },
  { title: 'PDF', path: REPORTS.pdf },
  { title: 'Allure', path: `${REPORTS.allure}/index.html` },
  { title: 'Requirement matrix', path: REPORTS.matrix },
  { title: 'JUnit', path: REPORTS.junit },
];

/** A case that the operator skipped has no verdict to speak of, but a trace. */
const takesPart = ({ verdict, pending, trace }: CaseResult): boolean =>
  pending === true || hasRun(verdict) || trace !== undefined;

/** The run that the page shows. It mirrors what the runner has put on disk. */
export class ShownRun {
  private readonly cases: Map<string, CaseResult>;
  private readonly written: string[] = [];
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
    const done = all.filter((result) => takesPart(result) && !result.pending);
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
    const roles = testedRoles(results);
    this.conclusion = {
      statements: roles.map((role) => ({ role: ROLE_NAMES[role], rows: statements(results, role) })),
      notices: distinct([simulationNotice(results), ...picsWarnings(results)]),
      particulars: particularsOf(results),
      files: FILES.filter(({ path }) => existsSync(join(folder, path))),
      written: this.written,
    };
  }

  noteWritten(line: string): void {
    this.written.push(line);
  }

  detail(id: string): CaseDetail | undefined {
    const result = this.cases.get(id);
    if (!result) return undefined;
    const trace = loadTrace(this.folder, result);
    const sequence = trace && sequenceOf(id, trace.entries, result.failure?.entry);
    const capture = result.trace && captureName(result.trace);
    return { result, sequence, capture, photos: trace?.photos ?? [], account: accountOf(result) };
  }

  private rowOf(result: CaseResult, known: ReadonlyMap<string, string>): CaseRow {
    const { id, title, verdict, reason, trace, tags } = result;
    const label = tags.find((tag) => tag.startsWith('@id:'))?.slice('@id:'.length) ?? id;
    return {
      id,
      label,
      title,
      verdict,
      reason,
      trace,
      marks: marksOf(result, known),
      due: result.pending === true,
      takesPart: takesPart(result),
    };
  }
}
