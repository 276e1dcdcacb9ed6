import type { CaseResult, ComparedRow, Trace, TraceEntry } from '../judge/results';
import { parametersOf } from './chart';
import { withIdentity } from './identities';
import { printable } from './text';

const MAX_MESSAGES_LISTED = 500;

/** The failure's own comparison, or else the message at fault as far as it decodes. */
export function comparedRows({ failure }: CaseResult, trace: Trace | undefined): ComparedRow[] {
  if (failure?.comparison) return failure.comparison;
  const entry = failure?.kind === 'timeout' ? undefined : trace?.entries[failure?.entry ?? -1];
  return (entry?.pdus ?? []).flatMap(({ layout }) =>
    layout.map(({ bits, ...leaf }) => ({ ...leaf, received: bits, differs: leaf.offset === failure?.difference?.bit })),
  );
}

/** What was allowed and what came, in lines of plain text. */
export function failureLines({ failure, warnings }: CaseResult): string[] {
  const differing = failure?.comparison?.filter(({ differs }) => differs) ?? [];
  return [
    ...(failure ? [`Allowed: ${failure.allowed}`] : []),
    ...differing.map(
      (row) =>
        `Differs: ${row.name}${row.offset === undefined ? '' : ` at bit ${row.offset}`}: expected ${withIdentity(row, row.expected) || 'absent'}, received ${withIdentity(row, row.received) || 'absent'}`,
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
