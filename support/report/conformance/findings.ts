import type { CaseResult } from '../../judge/results';
import { type Alike, byCause, causeInWords, warningsByCause } from '../causes';
import { type Content, joined, markup, table } from '../markup';
import { counted, distinct, someOf } from '../text';
import { finding } from './finding';
import { caseLink, type Source, toned } from './parts';

/** The section on failures, cause by cause. */

/** A dead bench makes hundreds of these alike. Every FAIL is shown, however many. */
const MAX_OTHERS_SHOWN = 25;

type Filter = (result: CaseResult) => boolean;

const causesIn = (cases: readonly CaseResult[]): Alike[] => [...byCause(cases), ...warningsByCause(cases)];

export function hasEvidenceShown(cases: readonly CaseResult[]): Filter {
  const causes = causesIn(cases).filter(([{ verdict }]) => verdict !== 'FAIL');
  const others = [...causes.map(([first]) => first), ...causes.flatMap(([, ...rest]) => rest)];
  const shown = new Set(others.slice(0, MAX_OTHERS_SHOWN));
  return (result) => result.verdict === 'FAIL' || shown.has(result);
}

const outcomeOf = ([{ verdict }]: Alike): string => (verdict === 'PASS' ? 'warning' : verdict);

function causesTable(causes: readonly Alike[]): Content {
  const rows = causes.map((alike, i) => [
    markup`<a href="#cause-${i + 1}">${i + 1}</a>`,
    toned(outcomeOf(alike)),
    alike.length,
    causeInWords(alike),
    someOf(distinct(alike.flatMap(({ requirements }) => requirements))),
  ]);
  return table('dense causes', ['Cause', 'Gives', 'Cases', 'As its first case shows it', 'Requirements'], rows);
}

/** The first case is given in full. The others take a line each, which opens on a screen. */
function causeOf(alike: Alike, number: number, source: Source, isShown: Filter): Content {
  const [first, ...others] = alike;
  const folded = others.filter(isShown).map((result) => {
    const line = markup`<b>${result.id}</b>: ${causeInWords([result])}`;
    return markup`<details><summary>${line}</summary>${finding(result, source)}</details>\n`;
  });
  const unshown = others.filter((result) => !isShown(result)).map(({ id }) => caseLink(id));
  const contents = [
    markup`<h3>Cause ${number}: ${outcomeOf(alike)} in ${counted(alike.length, 'case')}</h3>`,
    finding(first, source),
    others.length > 0 && markup`<h4>The same cause in ${counted(others.length, 'more case')}</h4>`,
    folded,
    unshown.length > 0 && markup`<p class="small">${joined(unshown, ', ')}</p>`,
  ];
  return markup`<div class="cause" id="cause-${number}">${contents}</div>\n`;
}

export function findingsSection(source: Source): Content {
  const { testCases, benches } = source.results;
  const all = causesIn(testCases);
  if (all.length === 0) return markup`<p>No case gave FAIL, INCONC or ERROR.</p>`;
  const isShown = hasEvidenceShown(testCases);
  const causes = all.filter(([first]) => isShown(first));
  const more = all.flat().length - causes.flat().length;
  return [
    markup`<p class="small lead">Cases share a cause if they break the same rule, or differ in the same element or in the same way. In a chart, a solid arrow is a message on a link, and a dashed one is a primitive at the harness's driver. In a table of elements, the differing bits are marked.${benches.some(({ file }) => file === undefined) && ' Times against the built-in reference are simulated.'}</p>`,
    causesTable(causes),
    causes.map((alike, i) => causeOf(alike, i + 1, source, isShown)),
    more > 0 &&
      markup`<p>${more} more cases with INCONC, ERROR or a warning are in the list of cases, and in Allure with their charts.</p>`,
  ];
}
