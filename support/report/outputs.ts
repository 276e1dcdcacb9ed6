import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { writeAllureResults } from './allure';
import { comparisonMarkdown } from './comparison';
import { conformancePage } from './conformance/page';
import { dissector } from './dissector/script';
import { junit } from './junit';
import { matrixCsv } from './matrix';
import type { RunRecord } from './record';
import { everyAttempt } from './retests';
import { ensureCapture, loadTrace, REPORTS, RESULTS_FILE, writeWhole, writing } from './store';
import { printable } from './text';

/** The reports that are one file each, by name. The same results and traces always give the same text. */
export function documents(folder: string, given: RunRecord): Map<string, string> {
  // Statements are remembered for each object of results, and the caller may have changed this one since.
  const results = { ...given };
  const { baseline, comparison } = results;
  const texts = new Map<string, string>([
    [REPORTS.junit, junit(results)],
    [REPORTS.matrix, matrixCsv(results)],
    [REPORTS.page, conformancePage(folder, results)],
    [REPORTS.dissector, dissector(results, (result) => loadTrace(folder, result))],
  ]);
  if (baseline && comparison) texts.set(REPORTS.diff, comparisonMarkdown(baseline, comparison));
  return texts;
}

export interface OutputOptions {
  allure: boolean;
  pdf?: boolean;
  /** The ids of the cases whose Allure files were written during the run. */
  written?: ReadonlySet<string>;
  /** Gets the lines for the user, also where a later report cannot be written. */
  onWritten?(line: string): void;
}

/** A PDF of an earlier page would contradict the new one. */
function removeStalePdf(folder: string, newPage: string | undefined): void {
  const [pdf, page] = [join(folder, REPORTS.pdf), join(folder, REPORTS.page)];
  if (!existsSync(pdf)) return;
  writing(pdf, () => {
    if (!existsSync(page) || readFileSync(page, 'utf8') !== newPage) rmSync(pdf);
  });
}

async function allureLine(folder: string): Promise<string> {
  const problem = await (await import('./allure-page.js')).renderAllure(folder);
  return problem === undefined
    ? `Allure:  ${join(folder, REPORTS.allure, 'index.html')}`
    : `Allure:  no page. ${problem}. To get it, run: tnss report ${folder}`;
}

/** Writes every report of a run into its folder, where results.json must be. Returns lines for the user. */
export async function writeOutputs(folder: string, results: RunRecord, options: OutputOptions): Promise<string[]> {
  const texts = documents(folder, results);
  removeStalePdf(folder, texts.get(REPORTS.page));
  for (const [name, text] of texts) writeWhole(join(folder, name), text);
  const lines: string[] = [];
  const say = (line: string): void => {
    lines.push(printable(line));
    options.onWritten?.(printable(line));
  };
  say(`Results: ${join(folder, RESULTS_FILE)}`);
  try {
    const unwritten = results.testCases.filter(({ id }) => !options.written?.has(id));
    for (const result of unwritten.flatMap(everyAttempt)) ensureCapture(folder, result);
    writeAllureResults(folder, results, options.written);
    if (options.allure) say(await allureLine(folder));
    if (options.pdf) {
      await (await import('./pdf.js')).writePdf(folder);
      say(`PDF:     ${join(folder, REPORTS.pdf)}`);
    }
  } finally {
    say(`Report:  ${join(folder, REPORTS.page)}`);
  }
  return lines;
}
