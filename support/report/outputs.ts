import { join } from 'node:path';
import { writeAllureResults } from './allure';
import { comparisonMarkdown } from './comparison';
import { conformancePage } from './conformance/page';
import { dissector } from './dissector/script';
import { junit } from './junit';
import { matrixCsv } from './matrix';
import type { RunRecord } from './record';
import { loadTrace, REPORTS, RESULTS_FILE, writeWhole } from './store';
import { printable } from './text';

/** The reports that are one file each, by name. The same results and traces always give the same text. */
export function documents(folder: string, results: RunRecord): Map<string, string> {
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

/** Writes every report of a run into its folder, where results.json must be. Returns lines for the user. */
export async function writeOutputs(
  folder: string,
  results: RunRecord,
  options: { allure: boolean },
): Promise<string[]> {
  for (const [name, text] of documents(folder, results)) writeWhole(join(folder, name), text);
  writeAllureResults(folder, results);
  const lines = [`Results: ${join(folder, RESULTS_FILE)}`];
  if (options.allure) {
    const problem = await (await import('./allure-page.js')).renderAllure(folder);
    lines.push(
      problem === undefined
        ? `Allure:  ${join(folder, REPORTS.allure, 'index.html')}`
        : `Allure:  no page. ${problem}. To get it, run: tnss report ${folder}`,
    );
  }
  return [...lines, `Report:  ${join(folder, REPORTS.page)}`].map(printable);
}
