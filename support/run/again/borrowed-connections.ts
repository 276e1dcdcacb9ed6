import type { TraceEntry } from '../../language/trace';
import { roseCodings } from '../../links/isi/anf';
import { connectionKey, decodePss1, encodePss1, Pss1Error } from '../../links/isi/pss1';
import type { Pss1Message } from '../../links/isi/types';
import type { CaseRun } from '../../testers/case-run';

/**
 * Beside other cases, a case may get a call unrelated PDU on a connection that was opened for one of them, so that its
 * trace lacks the SETUP. This opens each such connection. `feed` gives octets to a neighbour's link as if from the IUT.
 */
export function openBorrowedConnections(
  run: CaseRun,
  entries: readonly TraceEntry[],
  feed: (party: string, bytes: Buffer) => void,
): void {
  const codings = roseCodings(run.session.codec);
  const read = (hex: string): Pss1Message | undefined => {
    try {
      return decodePss1(Buffer.from(hex, 'hex'), codings);
    } catch (error) {
      if (error instanceof Pss1Error) return undefined;
      throw error;
    }
  };
  const seen = new Set<string>();
  for (const { link, party, raw, inbound, background } of entries) {
    const message = link === 'isi' ? read(raw?.data ?? '') : undefined;
    const neighbour = run.neighbours.find(({ point }) => point === party);
    if (!message || !neighbour?.endpoint) continue;
    const { callReference, toOriginator, type } = message;
    const key = `${party} ${connectionKey(callReference, inbound === toOriginator)}`;
    const isBorrowed = !seen.has(key) && inbound && type === 'FACILITY' && !background;
    seen.add(key);
    if (!isBorrowed) continue;

    const { endpoint, settings } = neighbour;
    const header = { callReference, toOriginator, facilities: [] };
    if (toOriginator) {
      const { counters } = endpoint;
      endpoint.countFrom({ ...counters, reference: callReference - 1 });
      endpoint.open({ bearer: 'independent', calling: settings.number, called: '', facilities: [] });
      endpoint.countFrom(counters);
      feed(party, encodePss1({ ...header, type: 'CONNECT' }, codings));
    } else {
      feed(party, encodePss1({ ...header, type: 'SETUP', bearer: 'independent', called: settings.number }, codings));
    }
  }
}
