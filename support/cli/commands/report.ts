import { join } from 'node:path';
import { EXIT } from '../../judge/results';
import { compared } from '../../report/comparison';
import type { RunRecord } from '../../report/record';
import { everyAttempt } from '../../report/retests';
import { loadRun, loadTrace, saveResults } from '../../report/store';
import { counted, printable } from '../../report/text';
import { verify } from '../../report/verify';
import { publish, type ReportOptions } from '../publish';
import { summary } from '../summary';

function verifying(folder: string, results: RunRecord): number {
  const { checked, differences, notes } = verify(folder, results);
  const outcome = differences.length > 0 ? counted(differences.length, 'difference') : 'no difference';
  const lines = [
    ...differences,
    ...notes.map((note) => `Note: ${note}`),
    `Checked ${counted(checked, 'file')}: ${outcome}.`,
  ];
  console.log(lines.map(printable).join('\n'));
  return differences.length > 0 ? EXIT.fail : EXIT.ok;
}

export async function report(path: string, options: ReportOptions & { verify?: boolean }): Promise<number> {
  const { folder, results: found } = loadRun(path);
  if (options.verify) return verifying(folder, found);
  // The journal of a run that was cut short goes into results.json, so that every output agrees with that file.
  const results = found.finishedAt ? found : compared({ ...found, stopped: found.stopped ?? 'it did not finish' });
  if (results !== found) saveResults(folder, results);
  for (const result of results.testCases.flatMap(everyAttempt)) {
    if (result.trace && !loadTrace(folder, result))
      console.error(
        printable(`tnss: ${join(folder, result.trace)} is lost or altered, and is left out of the reports`),
      );
  }
  console.log(summary(results));
  return publish(folder, results, options);
}
