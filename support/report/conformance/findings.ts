import type { CaseResult } from '../../judge/results';
import { type Content, joined, markup, table } from '../markup';
import { matrix, type MatrixRow } from '../matrix';
import { isProblem, standardName } from '../record';
import { isResult } from '../statement';
import { groupBy } from '../text';
import { finding } from './finding';
import { BREAK, caseLink, type Source, toned, verdictOf } from './parts';

/** The sections that go case by case and clause by clause. */

/** A dead bench makes hundreds of these alike. Every FAIL is shown, however many. */
const MAX_OTHERS_SHOWN = 25;

function withEvidence(cases: readonly CaseResult[]): { shown: CaseResult[]; more: number } {
  const others = [
    ...cases.filter(({ verdict }) => isProblem(verdict) && verdict !== 'FAIL'),
    ...cases.filter(({ verdict, failure }) => verdict === 'PASS' && failure),
  ];
  return {
    shown: [...cases.filter(({ verdict }) => verdict === 'FAIL'), ...others.slice(0, MAX_OTHERS_SHOWN)],
    more: Math.max(0, others.length - MAX_OTHERS_SHOWN),
  };
}

export function findingsSection(source: Source): Content {
  const { results } = source;
  const { shown, more } = withEvidence(results.testCases);
  if (shown.length === 0) return markup`<p>No case gave FAIL, INCONC or ERROR.</p>`;
  return [
    markup`<p class="small lead">In a chart, a solid arrow is a message on a link, and a dashed one is a primitive at the harness's driver. In a table of elements, the differing bits are marked.${results.benches.some(({ file }) => file === undefined) && ' Times against the built-in reference are simulated.'}</p>`,
    shown.map((result) => finding(result, source)),
    more > 0 &&
      markup`<p>${more} more cases with INCONC, ERROR or a warning are in the list of cases, and in Allure with their charts.</p>`,
  ];
}

function matrixOf(rows: readonly MatrixRow[], source: Source): Content {
  const having = (...outcomes: MatrixRow['outcome'][]): MatrixRow[] =>
    rows.filter(({ outcome }) => outcomes.includes(outcome));
  const tested = having('met', 'carriage only', 'not met', 'incomplete', 'not applicable').map(
    ({ requirement, cases, outcome }) => {
      const { id, clause, level, summary } = requirement;
      const results = cases.filter(isResult);
      const lines: Content[] = [...groupBy(results, (one) => markup`${verdictOf(one, source)}`.text).values()].map(
        (alike) => [verdictOf(alike[0] as CaseResult, source), ' ', alike.map((one) => [caseLink(one.id), ' '])],
      );
      if (cases.length > results.length)
        lines.push(markup`<small>${cases.length - results.length} not selected</small>`);
      return [
        clause,
        markup`<b id="req-${id}">${id}</b> <small>${level}</small> ${summary}`,
        joined(lines, BREAK),
        toned(outcome),
      ];
    },
  );
  const listing = (why: string, alike: readonly MatrixRow[]): Content =>
    markup`<p class="small ids">${joined(
      alike.map(({ requirement }) => markup`<span>${requirement.id}</span>`),
      ', ',
    )}: ${why}</p>\n`;
  const leftOut = having('not selected');
  const uncovered = groupBy(
    having('no case'),
    ({ requirement }) => requirement.untested ?? 'no case applies to this IUT and bench.',
  );
  return [
    tested.length > 0 && table('dense matrix', ['Clause', 'Requirement', 'Cases', 'Outcome'], tested),
    leftOut.length > 0 && [
      markup`<h4>Left out by the selection</h4>`,
      listing('none of their cases was selected.', leftOut),
    ],
    uncovered.size > 0 && [markup`<h4>Not tested</h4>`, [...uncovered].map(([why, alike]) => listing(why, alike))],
  ];
}

export function matrixSection(source: Source): Content {
  return [...groupBy(matrix(source.results), ({ requirement }) => requirement.standard)].map(([standard, rows]) => {
    const tally = [...groupBy(rows, ({ outcome }) => outcome)].map(([outcome, { length }]) => `${outcome}: ${length}`);
    return markup`<h3>${standardName(source.results, standard)}</h3><p class="lead">${rows.length} requirements (${tally.sort().join(', ')}).</p>${matrixOf(rows, source)}`;
  });
}

export function casesSection(source: Source): Content {
  const { testCases } = source.results;
  const evidence = new Set(withEvidence(testCases).shown);
  const rows = testCases.map((result) => {
    const { id, title, verdict, reason, warnings, provisional, pending } = result;
    const remarks = verdict !== 'PASS' || provisional.length > 0 || pending ? [reason] : warnings;
    return markup`<tr id="case-${id}"><td>${evidence.has(result) ? markup`<a href="#evidence-${id}">${id}</a>` : id}</td><td>${title}${remarks.map((remark) => markup`<br><small>${remark}</small>`)}</td><td>${verdictOf(result, source)}</td></tr>\n`;
  });
  return markup`<table class="dense cases"><thead><tr><th>Case</th><th>Purpose</th><th>Verdict</th></tr></thead><tbody>${rows}</tbody></table>`;
}
