import type { Bench } from '../bench/bench';
import type { TraceEntry } from '../language/trace';
import type { CaseRecord } from './record';

/** A dead IUT passes nothing, and fails nothing. */

const LINK_NAMES: Partial<Record<TraceEntry['link'], string>> = { air: 'air link', isi: 'ISI', sap: 'PEI' };

/** The IUT has said something of its own, beyond answering on its serial line. */
export function isSignOfLife({ inbound, link, error, address, phase }: TraceEntry, { role, iut }: Bench): boolean {
  const ofOtherTerminal = role === 'terminal' && address !== undefined && address.ssi !== iut.ssi;
  return inbound && !error && link in LINK_NAMES && !ofOtherTerminal && phase !== 'start-up';
}

/** A gateway can answer in PSS1 for a SwMI that is dead. An ISI entry's name lists its APDUs after a colon. */
const holdsApdu = ({ name }: TraceEntry): boolean => name.includes(':');

/** The links on which the case relies on silence, or has waited in vain, and on which nothing has come since. */
export function linksWithoutLife(
  { entries, links, expectations, problem }: CaseRecord,
  bench: Bench,
): TraceEntry['link'][] {
  const { unmet, silenceEnded } = expectations;
  // A failure that rests on what came needs no sign of life.
  const from = unmet?.silent ? unmet.until : problem ? undefined : silenceEnded;
  if (from === undefined) return [];
  const signs = entries.slice(from).filter((entry) => isSignOfLife(entry, bench));
  const proves = (entry: TraceEntry): boolean => entry.link !== 'isi' || unmet !== undefined || holdsApdu(entry);
  return links.filter((link) => !signs.some((entry) => entry.link === link && proves(entry)));
}

export function doubtsOfLife(record: CaseRecord, bench: Bench): string[] {
  return linksWithoutLife(record, bench).map((link) => `the IUT gives no sign of life on the ${LINK_NAMES[link]}`);
}
