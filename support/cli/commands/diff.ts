import { EXIT } from '../../judge/results';
import { loadBaseline } from '../../report/baseline';
import { compare, comparisonMarkdown, comparisonText } from '../../report/comparison';
import { loadResults } from '../../report/store';

/** The exit code tells of new failures only. */
export function diff(before: string, after: string, options: { markdown?: boolean; json?: boolean }): number {
  const baseline = loadBaseline(before);
  const comparison = compare(baseline, loadResults(after));
  if (options.json) console.log(JSON.stringify(comparison));
  else console.log((options.markdown ? comparisonMarkdown : comparisonText)(baseline, comparison).trimEnd());
  if (comparison.newFailures.some(({ now }) => now === 'FAIL')) return EXIT.fail;
  return comparison.newFailures.length > 0 ? EXIT.inconclusive : EXIT.ok;
}
