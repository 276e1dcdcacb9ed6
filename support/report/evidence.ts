import type { CaseResult, ComparedRow, Trace, TraceEntry } from '../campaign/results';
import { parametersOf } from './chart';
import { type Content, type Markup, markup } from './markup';
import { printable } from './text';

const MAX_MESSAGES_LISTED = 500;

export const COMPARISON_STYLE = `
.bits{border-collapse:collapse;width:100%}
.bits th,.bits td{border-bottom:1px solid #d9dee4;padding:2px 8px;text-align:left;vertical-align:top}
.bits code{font:.95em "DejaVu Sans Mono",Consolas,monospace;overflow-wrap:anywhere}
.bits .differs{background:#fdecea;font-weight:bold}
.bits mark{background:#b3261e;color:#fff}
.bits i{color:#5b6675}`;

/** Marks each bit that the other side does not share. An "x" stands for either value. */
function bitsBeside(own: string, other: string | undefined, differs: boolean): Content {
  if (own === '') return markup`<i>absent</i>`;
  if (!/^[01x]+$/.test(own)) return own;
  if (!differs || other === undefined) return markup`<code>${own}</code>`;
  const same = (bit: string, i: number): boolean =>
    bit === other[i] || (other[i] !== undefined && [bit, other[i]].includes('x'));
  return markup`<code>${[...own].map((bit, i) => (same(bit, i) ? bit : markup`<mark>${bit}</mark>`))}</code>`;
}

/** The expected and the received elements side by side. */
export function comparisonTable(rows: readonly ComparedRow[]): Markup {
  const coded = rows.some(({ offset }) => offset !== undefined);
  const body = rows.map(
    ({ name, offset, expected, received, meaning, differs }) =>
      markup`<tr${differs && markup` class="differs"`}>${coded && markup`<td>${offset}</td>`}<td>${name}</td><td>${expected === undefined ? markup`<i>any</i>` : bitsBeside(expected, received, differs)}</td><td>${bitsBeside(received, expected, differs)}</td>${coded && markup`<td>${meaning}</td>`}</tr>\n`,
  );
  return markup`<table class="bits"><thead><tr>${coded && markup`<th>Bit</th>`}<th>Element</th><th>Expected</th><th>Received</th>${coded && markup`<th>Meaning as received</th>`}</tr></thead><tbody>${body}</tbody></table>`;
}

/** The failure's own comparison, or else the message at fault as far as it decodes. */
export function comparedRows({ failure }: CaseResult, trace: Trace | undefined): ComparedRow[] {
  if (failure?.comparison) return failure.comparison;
  const entry = failure?.kind === 'timeout' ? undefined : trace?.entries[failure?.entry ?? -1];
  return (entry?.pdus ?? []).flatMap(({ layout }) =>
    layout.map(({ bits, ...leaf }) => ({ ...leaf, received: bits, differs: false })),
  );
}

/** What was allowed and what came, in lines of plain text. */
export function failureLines({ failure, warnings }: CaseResult): string[] {
  const differing = failure?.comparison?.filter(({ differs }) => differs) ?? [];
  return [
    ...(failure ? [`Allowed: ${failure.allowed}`] : []),
    ...differing.map(
      ({ name, offset, expected, received }) =>
        `Differs: ${name}${offset === undefined ? '' : ` at bit ${offset}`}: expected ${expected || 'absent'}, received ${received || 'absent'}`,
    ),
    ...(failure?.received.length === 0 ? ['nothing'] : (failure?.received ?? [])).map((one) => `Received: ${one}`),
    ...warnings.map((warning) => `Warning: ${warning}`),
  ].map(printable);
}

function entryText(entry: TraceEntry, atFault: boolean): string {
  const { time, phase, link, inbound, party, name, raw, pdus = [], error, background } = entry;
  const route = link === 'note' ? '' : inbound ? `IUT -> ${party}: ` : `${party} -> IUT: `;
  const remark = atFault ? '   <== AT FAULT' : background ? ' (background)' : '';
  const head = `${time.toFixed(1).padStart(9)} ms  ${phase.padEnd(9)}  ${link.padEnd(4)}  ${route}${name}${remark}`;
  const decoded = background ? [] : pdus.map(({ fields }) => JSON.stringify(fields));
  let text = printable(head);
  for (const line of [raw?.data, parametersOf(entry), ...decoded, error])
    if (line) text += `\n${' '.repeat(16)}${printable(line)}`;
  return text;
}

/** Every message of a case above PPP: timed, raw and decoded. */
export function traceText({ failure, trace: file }: CaseResult, { entries }: Trace): string {
  const fault = failure?.kind === 'timeout' ? undefined : failure?.entry;
  const listed = entries.filter(({ link, seq }) => seq === fault || (link !== 'ppp' && seq < MAX_MESSAGES_LISTED));
  const lines = listed.map((entry) => entryText(entry, entry.seq === fault));
  return `${lines.join('\n')}\n\n${listed.length} of ${entries.length} entries. All are in ${file}.\n`;
}
