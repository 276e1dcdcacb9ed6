import type { CaseResult } from '../../judge/results';
import { type Content, joined, markup, table } from '../markup';
import type { RunRecord } from '../record';
import { everyAttempt, replacedFails, retestReasons, wasRetested } from '../retests';
import { counted, groupBy } from '../text';
import { finding } from './finding';
import { caseLink, type Source, timeOf, toned } from './parts';

/** For the first page: each FAIL that a retest has replaced, with the reason given. */
export function replacedFailsNotice({ testCases }: RunRecord): Content {
  const replaced = testCases.filter((result) => replacedFails(result).length > 0);
  if (replaced.length === 0) return undefined;
  const items = [...groupBy(replaced, (result) => retestReasons(result).join('; '))].map(([reason, cases]) => {
    const links = cases.map(({ id, verdict }) => markup`<a href="#retest-${id}">${id}</a> (now ${verdict})`);
    return markup`<li>${joined(links, ', ')}. Reason: ${reason}</li>`;
  });
  return markup`<div class="notice">A retest replaced the FAIL of ${counted(replaced.length, 'case')}:<ul>${items}</ul></div>\n`;
}

function attemptRows(result: CaseResult): Content[][] {
  return everyAttempt(result).map(({ verdict, reason, startedAt, retest, givenUp, trace, traceDigest, pending }, i) => {
    const stands = traceDigest === result.traceDigest && verdict === result.verdict;
    return [
      i === 0 && markup`<span id="retest-${result.id}">${caseLink(result.id)}</span>`,
      startedAt && timeOf(startedAt),
      [toned(verdict), markup` <small>${stands ? 'stands' : pending && 'unfinished'}</small>`],
      [
        retest && markup`<b>Retest${retest.reason !== undefined && `: ${retest.reason}`}</b><br>`,
        givenUp && markup`<b>Given up: ${givenUp}</b><br>`,
        reason,
        trace && markup`<br><small>${trace}</small>`,
      ],
    ];
  });
}

export function retestSection(source: Source): Content {
  const retested = source.results.testCases.filter(wasRetested);
  if (retested.length === 0) return undefined;
  const evidence = retested.flatMap((result) =>
    replacedFails(result).map((attempt, i) => finding(attempt, source, `replaced-${i + 1}-${result.id}`)),
  );
  return markup`<p class="lead">The latest attempt at a case stands, except that only a pass with a reason replaces a FAIL. An attempt that the operator gave up at the bench never stands.</p>
${table('dense retests', ['Case', 'Attempt began', 'Verdict', 'Reason and trace'], retested.flatMap(attemptRows))}${evidence.length > 0 && [markup`<h3>The FAILs that were replaced</h3>`, evidence]}`;
}
