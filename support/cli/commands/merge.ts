import { existsSync, realpathSync } from 'node:fs';
import { InputError } from '../../bench/text-file';
import { loadBaseline } from '../../report/baseline';
import { compared, exitCodeOf } from '../../report/comparison';
import { historyFor } from '../../report/history';
import { copyEvidence, mergeResults, type Part } from '../../report/merge';
import { passedAfterItsFail } from '../../report/retests';
import { loadRun, saveResults } from '../../report/store';
import { printable, someOf } from '../../report/text';
import { caseLines } from '../progress';
import { publish, type ReportOptions } from '../publish';
import { summary } from '../summary';
import { DEFAULT_PLACE, fillRunFolder, openRunFolder } from '../../run/run-folder';

interface Options extends ReportOptions {
  out?: string;
  overwrite?: boolean;
  baseline?: string;
  history?: string;
  reason?: string;
}

/** The exit code is that of the merged run. */
export async function merge(paths: [string, ...string[]], options: Options): Promise<number> {
  const { out } = options;
  const parts = paths.map(loadRun) as [Part, ...Part[]];
  if (out !== undefined && existsSync(out) && parts.some(({ folder }) => realpathSync(folder) === realpathSync(out)))
    throw new InputError(`--out: ${out} is one of the runs to merge`);
  const joined = mergeResults(parts, options.reason?.trim() || undefined);
  if (options.baseline !== undefined) joined.baseline = loadBaseline(options.baseline);
  else if (!joined.baseline && parts.some(({ results }) => results.baseline))
    throw new InputError('cannot merge: the runs had different baselines; name one with --baseline');
  const results = compared({ ...joined, history: historyFor(joined, out ?? DEFAULT_PLACE, options.history) });
  const { folder, note } = await fillRunFolder(openRunFolder(options, paths), (target) => {
    copyEvidence(parts, results, target);
    saveResults(target, results);
    return results;
  });
  if (note) console.error(printable(note));
  process.stdout.write(caseLines(results));
  console.log(summary(results));
  const published = await publish(folder, results, options);
  const unexplained = results.testCases.filter(passedAfterItsFail).map(({ id }) => id);
  if (unexplained.length > 0)
    console.error(`${someOf(unexplained)} passed after a FAIL. The FAIL stands, unless you merge with --reason TEXT.`);
  return exitCodeOf(results) || published;
}
