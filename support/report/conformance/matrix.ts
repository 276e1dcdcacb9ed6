import { type Alike, isSkipped } from '../causes';
import { type Content, joined, markup, table } from '../markup';
import { matrix, type MatrixRow } from '../matrix';
import { standardName } from '../record';
import { isResult } from '../standing';
import { uncheckedInWords } from '../testimony';
import { groupBy } from '../text';
import { BREAK, caseLink, type Source, toned, verdictOf } from './parts';

/** The section that goes clause by clause. */

function matrixOf(rows: readonly MatrixRow[], source: Source): Content {
  const having = (...outcomes: MatrixRow['outcome'][]): MatrixRow[] =>
    rows.filter(({ outcome }) => outcomes.includes(outcome));
  const tested = having('met', 'met provisionally', 'carriage only', 'not met', 'incomplete').map(
    ({ requirement, cases, outcome }) => {
      const { id, clause, level, summary } = requirement;
      const results = cases.filter(isResult);
      const lines: Content[] = [...groupBy(results, (one) => markup`${verdictOf(one, source)}`.text).values()].map(
        (alike) => {
          const [first] = alike as Alike;
          const named =
            isSkipped(first) && alike.length > 1
              ? markup`<small>${alike.length} cases</small>`
              : alike.map((one) => [caseLink(one.id), ' ']);
          return [verdictOf(first, source), ' ', named];
        },
      );
      if (cases.length > results.length)
        lines.push(markup`<small>${cases.length - results.length} not selected</small>`);
      const unchecked = uncheckedInWords(results);
      return [
        clause,
        markup`<b id="req-${id}">${id}</b> <small>${level}</small> ${summary}${unchecked && markup`<br><small><b>${unchecked}</b></small>`}`,
        joined(lines, BREAK),
        toned(outcome),
      ];
    },
  );
  const listing = (why: string, alike: readonly MatrixRow[]): Content =>
    markup`<p class="small ids">${joined(
      alike.map(({ requirement }) => markup`<span id="req-${requirement.id}">${requirement.id}</span>`),
      ', ',
    )}: ${why}</p>\n`;
  const excluded = having('not applicable');
  const leftOut = having('not selected');
  const uncovered = groupBy(
    having('no case'),
    ({ requirement }) => requirement.untested ?? 'no case applies to this IUT and bench.',
  );
  return [
    tested.length > 0 && table('dense matrix', ['Clause', 'Requirement', 'Cases', 'Outcome'], tested),
    excluded.length > 0 && [
      markup`<h4>Not applicable</h4>`,
      listing('the PICS or the edition excludes all their cases.', excluded),
    ],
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
