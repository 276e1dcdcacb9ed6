import type { TraceEntry } from '../judge/results';
import type { Message, Sequence } from './view';

const MAX_MESSAGES_SHOWN = 200;

function messageOf(entry: TraceEntry): Message {
  const { seq, time, phase, link, inbound, party, name, raw, parameters, error, copy, pdus = [] } = entry;
  const layouts = pdus.map(({ layout }) => layout);
  return { seq, time, phase, link, inbound, party, name, raw, parameters, error, copy, layouts };
}

const isTelling = ({ background, link, phase, name }: TraceEntry): boolean =>
  !background && link !== 'ppp' && name !== 'AT' && phase !== 'start-up';

/** The messages of a case, less its background. A long case keeps its latest, or those up to the one at `fault`. */
export function sequenceOf(id: string, entries: readonly TraceEntry[], fault?: number): Sequence {
  const telling = entries.filter((entry) => entry.seq === fault || isTelling(entry));
  const last = telling.findLastIndex(({ seq }) => seq <= (fault ?? Infinity));
  const from = Math.max(0, last + 1 - MAX_MESSAGES_SHOWN);
  const shown = telling.slice(from, from + MAX_MESSAGES_SHOWN);
  return { id, messages: shown.map(messageOf), omitted: telling.length - shown.length };
}
