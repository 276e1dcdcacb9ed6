import { actionNotSupported, SS_TYPE, type SsPdu, typesOf } from '../pdus';
import type { Rig } from './rig';

/** For each SS PDU that an entity takes, the PICS option under which it does. */
export type Repertoire = Partial<Record<SsPdu['pdu'], string>>;

const SERVICE_OPTIONS: Record<number, string[]> = {
  [SS_TYPE.CI]: ['clip', 'clir', 'colp', 'colr'],
  [SS_TYPE.CAD]: ['cad'],
  [SS_TYPE.CCBS]: ['ccbs'],
};

export function isReject({ pdu }: SsPdu): boolean {
  return pdu === 'SS NOT SUPPORTED' || pdu === 'ACTION NOT SUPPORTED' || pdu === 'ISI PROBLEM';
}

/** The reject PDU of EN 300 392-9 clause 8.2 that a PDU earns, if any. A reject or a broken PDU earns none. */
export function rejectionOf(ssPdu: SsPdu, repertoire: Repertoire, rig: Rig): SsPdu | undefined {
  const option = repertoire[ssPdu.pdu];
  if (isReject(ssPdu) || ssPdu.pdu === 'RAW SS PDU' || (option && rig.supports(option))) return undefined;
  const { ssType, pduType } = typesOf(ssPdu, rig.codec);
  const known = SERVICE_OPTIONS[ssType]?.some((one) => rig.supports(one));
  return known ? actionNotSupported(ssType, pduType, rig.codec) : { pdu: 'SS NOT SUPPORTED', ssType };
}

/** Several SS PDUs may share a message, or have one each. */
export function bundles(ssPdus: SsPdu[], { latitude }: Rig): SsPdu[][] {
  if (ssPdus.length === 0) return [];
  return latitude.sometimes() ? ssPdus.map((one) => [one]) : [ssPdus];
}
