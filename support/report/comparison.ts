import { type CaseSummary, exitCode } from '../judge/results';
import {
  type Baseline,
  type Change,
  type Comparison,
  hasRun,
  isProblem,
  knownFailures,
  type RunRecord,
} from './record';
import { withStatements } from './statement';
import { printable } from './text';

export const CHANGE_HEADINGS: Record<keyof Comparison, string> = {
  newFailures: 'New failures',
  knownFailures: 'Known failures',
  unexpectedPasses: 'Unexpected passes',
  newCases: 'New cases',
  noLongerRun: 'No longer run',
};

/** A case's own id, then that of its outline. */
const idsOf = ({ id, tags = [] }: CaseSummary): string[] => [
  id,
  ...tags.filter((tag) => tag.startsWith('@id:')).map((tag) => tag.slice(4)),
];

/** A failure is known only with the baseline's own verdict: an excused FAIL does not excuse a broken bench. */
export function compare(baseline: Baseline, { testCases, excluded = [], shard }: RunRecord): Comparison {
  const changes: Comparison = {
    newFailures: [],
    knownFailures: [],
    unexpectedPasses: [],
    newCases: [],
    noLongerRun: [],
  };
  const expected = new Map(baseline.cases.map((one) => [one.id, one]));
  const met = new Set<string>();
  for (const result of testCases) {
    const { id, verdict: now, reason = '' } = result;
    const entry = idsOf(result)
      .map((name) => expected.get(name))
      .find(Boolean);
    for (const name of idsOf(result)) met.add(name);
    const before = entry?.verdict;
    const change: Change = { id, before, now, reason };
    // A bench that is broken two nights running must not turn the second night green.
    const excused = now === before && (now !== 'ERROR' || baseline.kind === 'known failures');
    if (isProblem(now) && excused) changes.knownFailures.push({ ...change, reason: entry?.reason ?? reason });
    else if (isProblem(now)) changes.newFailures.push(change);
    else if (now === 'PASS' && isProblem(before))
      changes.unexpectedPasses.push({ ...change, reason: entry?.reason ?? '' });
    if (hasRun(before) && !hasRun(now)) changes.noLongerRun.push(change);
    if (baseline.kind === 'results' && hasRun(now) && !hasRun(before)) changes.newCases.push({ ...change, reason: '' });
  }
  const leftOut = new Set(excluded.flatMap(idsOf));
  for (const { id, verdict: before } of baseline.cases) {
    // What a shard leaves out is for the merged run to judge.
    if (met.has(id) || !hasRun(before) || (shard && leftOut.has(id))) continue;
    changes.noLongerRun.push({ id, before, reason: leftOut.has(id) ? 'not selected' : 'this run has no such case' });
  }
  return changes;
}

/** The results with their comparison and their statements brought up to date. */
export function compared(results: RunRecord): RunRecord {
  return withStatements({ ...results, comparison: results.baseline && compare(results.baseline, results) });
}

export function exitCodeOf(results: RunRecord): number {
  const known = knownFailures(results);
  return exitCode(results.testCases, ({ id }) => known.has(id));
}

export function changeGroups(comparison: Comparison): [heading: string, changes: Change[]][] {
  return Object.entries(CHANGE_HEADINGS).map(([key, heading]) => [heading, comparison[key as keyof Comparison]]);
}

/** `limit` is how many cases of each kind are named. */
export function comparisonText({ source }: Baseline, comparison: Comparison, limit = Infinity): string {
  const line = ({ id, before, now, reason }: Change): string =>
    `  ${id}  ${before === now ? now : `${before ?? 'unlisted'} -> ${now ?? 'absent'}`}${reason && `  ${reason}`}`;
  const lines = changeGroups(comparison).flatMap(([heading, changes]) => [
    `${heading}: ${changes.length}`,
    ...changes.slice(0, limit).map(line),
    ...(changes.length > limit ? [`  and ${changes.length - limit} more`] : []),
  ]);
  return [`Compared with ${source}`, ...lines].map(printable).join('\n');
}

/** In a code span nothing is markup, a link or a mention. Only a table's own bar needs an escape there. */
function code(text: string): string {
  if (text === '') return '';
  const fence = '`'.repeat(Math.max(0, ...(text.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  const padding = fence.length > 1 ? ' ' : '';
  return `${fence}${padding}${printable(text).replace(/\\*\|/g, '\\|')}${padding}${fence}`;
}

export function comparisonMarkdown({ source }: Baseline, comparison: Comparison): string {
  const groups = changeGroups(comparison);
  const row = ({ id, before, now, reason }: Change): string =>
    `| ${code(id)} | ${before ?? 'unlisted'} | ${now ?? 'absent'} | ${code(reason)} |\n`;
  return [
    `## Compared with ${code(source)}\n`,
    groups.map(([heading, changes]) => `- ${heading}: ${changes.length}\n`).join(''),
    ...groups
      .filter(([, changes]) => changes.length > 0)
      .map(
        ([heading, changes]) =>
          `### ${heading}\n\n| Case | Before | Now | Reason |\n|---|---|---|---|\n${changes.map(row).join('')}`,
      ),
  ].join('\n');
}
