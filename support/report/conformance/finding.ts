import type { CaseResult } from '../../judge/results';
import { chart } from '../chart';
import { comparedRows } from '../evidence';
import { type Content, facts, joined, markup } from '../markup';
import { comparisonTable } from '../side-by-side';
import { loadTrace } from '../store';
import { testimonyLines } from '../testimony';
import { counted } from '../text';
import { evidenceBy } from '../witness';
import { BREAK, type Source, verdictOf } from './parts';

const MAX_RECEIVED_SHOWN = 12;

function stepList({ steps }: CaseResult): Content {
  const reached = steps.filter(({ status }) => status !== 'skipped');
  const items = reached.map(
    ({ keyword, text, table: rows = [], status }) =>
      markup`<li class="${status}">${keyword} ${text}${rows.map((cells) => markup`<small>${cells.join(': ')}</small>`)}</li>`,
  );
  const rest = steps.length - reached.length;
  return markup`<ol class="steps">${items}${rest > 0 && markup`<li class="skipped">${counted(rest, 'step')} not reached</li>`}</ol>`;
}

/** One attempt at a case, with its evidence. */
export function finding(result: CaseResult, source: Source, anchor = `evidence-${result.id}`): Content {
  const { folder, results, known } = source;
  const catalogue = new Map(results.requirements.map((one) => [one.id, one]));
  const { id, title, reason, failure, attempts, feature } = result;
  const trace = loadTrace(folder, result);
  const rows = comparedRows(result, trace);
  const received = failure?.received ?? [];
  const requirements = result.requirements.map(
    (one) => markup`<a href="#req-${one}">${one}</a> (${catalogue.get(one)?.level}): ${catalogue.get(one)?.summary}`,
  );
  return markup`<article class="finding" id="${anchor}"><h3>${verdictOf(result, source)} ${id}: ${title}</h3>
${facts([
  ['Reason', markup`<b>${reason}</b>`],
  ['Known as', known.get(id) !== reason && known.get(id)],
  ['Attempts', attempts?.join(', ')],
  ['Requirement', requirements.length > 0 && joined(requirements, BREAK)],
  ['Evidence by', evidenceBy(result, results.benches)],
  ['Operator', result.testimony && joined(testimonyLines(result), BREAK)],
  ['Allowed', failure?.allowed],
  [
    'Received',
    failure && [
      received.length > MAX_RECEIVED_SHOWN && [
        `${received.length - MAX_RECEIVED_SHOWN} earlier messages, then:`,
        BREAK,
      ],
      received.length > 0 ? joined(received.slice(-MAX_RECEIVED_SHOWN), BREAK) : 'nothing',
    ],
  ],
  ['Steps', stepList(result)],
  ['Source', `${feature.file}:${feature.line}`],
  [
    'Trace',
    result.trace && (trace ? result.trace : markup`<span class="bad">${result.trace} is lost or altered</span>`),
  ],
])}${trace && chart(result, trace)}${rows.length > 0 && comparisonTable(rows, `${id}: ${failure?.difference?.pdu ?? 'the message at fault'}, element by element`)}</article>\n`;
}
