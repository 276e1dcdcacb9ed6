import { StoreError } from '../bench/text-file';
import { EXIT } from '../judge/results';
import { type OutputOptions, writeOutputs } from '../report/outputs';
import { withParticulars } from '../report/particulars';
import type { Particulars, RunRecord } from '../report/record';
import { saveResults } from '../report/store';
import { printable } from '../report/text';

export type ReportOptions = OutputOptions & Particulars;

/** Writes a run's reports and says where they are, unless `quiet`. Returns the exit code of that alone. */
export async function publish(
  folder: string,
  stored: RunRecord,
  options: ReportOptions & { quiet?: boolean },
): Promise<number> {
  const results = withParticulars(stored, options);
  const onWritten = (line: string): void => void (options.quiet || console.log(line));
  try {
    if (results !== stored) saveResults(folder, results);
    await writeOutputs(folder, results, { ...options, onWritten });
    return EXIT.ok;
  } catch (error) {
    if (!(error instanceof StoreError)) throw error;
    return unpublished(folder, error.message, options);
  }
}

export function unpublished(folder: string, why: string, { pdf }: ReportOptions): number {
  const command = `tnss report ${folder}${pdf ? ' --pdf' : ''}`;
  console.error(printable(`tnss: ${why}. The verdicts are kept; for the reports, run: ${command}`));
  return EXIT.inconclusive;
}
