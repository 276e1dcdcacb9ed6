import type { TrackedMessage } from '../../calls/call';
import type { Knowledge, Monitor, Outcome, Watched } from '../../judge/monitor';
import type { Ss, SsPdu } from '../../pdus';
import { type Event, historyOf } from './requests';

/** What the CCBS monitors share. */

/** Each follows a request over several PDUs, and any that is missing could explain what it sees. */
export const SWMI = { statement: 'ccbs', role: 'swmi', mindsGaps: false } as const;

export type EventOf<N extends SsPdu['pdu']> = Event & { ssPdu: Ss<N> };

export function onEach<N extends SsPdu['pdu']>(
  names: readonly N[],
  watch: (event: EventOf<N>, traffic: Watched, known: Knowledge) => Outcome[],
): Monitor['watch'] {
  const isWatched = (event: Event): event is EventOf<N> => names.includes(event.ssPdu.pdu as N) && !event.message.copy;
  return (traffic, known) => {
    const events = historyOf(traffic.messages).events.filter(isWatched);
    const outcomes = events.flatMap((event) => watch(event, traffic, known));
    if (!known.recorded) return outcomes;
    return outcomes.map((one) => ('held' in one ? one : { ...one, unsure: 'a user may have acted in another cell' }));
  };
}

/** An element, and its expected and actual values in words. */
export type Comparison = readonly [element: string, expected: unknown, actual: unknown];

export function compared(evidence: TrackedMessage, pdu: string, source: string, comparisons: Comparison[]): Outcome[] {
  const differing = comparisons.find(([, expected, actual]) => expected !== actual);
  if (!differing) return [{ held: evidence }];
  const [element, expected, actual] = [differing[0], String(differing[1]), String(differing[2])];
  const seen = `${pdu} has ${actual} in ${element}, but ${source} had ${expected}`;
  return [{ evidence, seen, allowed: `${pdu} with ${expected}`, difference: { pdu, element, expected, actual } }];
}
