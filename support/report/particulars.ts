import type { Particulars, RunRecord } from './record';
import { distinct } from './text';

/** The client, the serial number and the remarks: as given on the command line, or else in the bench files. */
export function particularsOf({ particulars, benches }: RunRecord): Required<Particulars> {
  const all = (texts: readonly (string | undefined)[]): string => distinct(texts).join('; ');
  return {
    client: particulars?.client ?? all(benches.map(({ laboratory }) => laboratory.client)),
    serialNumber: particulars?.serialNumber ?? all(benches.map(({ iut }) => iut.serialNumber)),
    remarks: particulars?.remarks ?? all(benches.map(({ laboratory }) => laboratory.remarks)),
  };
}

/** The same results, if nothing is given. */
export function withParticulars(results: RunRecord, { client, serialNumber, remarks }: Particulars): RunRecord {
  const given = Object.entries({ client, serialNumber, remarks }).filter(([, text]) => text !== undefined);
  if (given.length === 0) return results;
  return { ...results, particulars: { ...results.particulars, ...Object.fromEntries(given) } };
}
