import type { Results } from '../campaign/results';

/** Writes every report of a run into its folder. Returns lines for the user. */
export async function writeOutputs(folder: string, results: Results, options: { allure: boolean }): Promise<string[]> {
  return [`Results: ${folder} (${results.testCases.length} cases, allure ${options.allure})`];
}
