import { actionNotSupported, type SsPdu, typesOf } from '../pdus';
import type { Rig } from './rig';

/** For each SS PDU that an entity takes, the PICS option under which it does. */
export type Takes = Partial<Record<SsPdu['pdu'], string>>;

/** How an implementation tells whether it has a service. */
export interface ServiceIdentity {
  ssType: number;
  /** It has the service if its PICS has any of these. */
  options: string[];
}

export function isReject({ pdu }: SsPdu): boolean {
  return pdu === 'SS NOT SUPPORTED' || pdu === 'ACTION NOT SUPPORTED' || pdu === 'ISI PROBLEM';
}

/** The SS PDUs that an entity takes from one kind of peer. */
export class Repertoire {
  constructor(
    private readonly services: readonly ServiceIdentity[],
    private readonly takes: readonly Takes[],
    private readonly rig: Rig,
  ) {}

  /** The reject PDU of EN 300 392-9 clause 8.2 that a PDU earns, if any. A reject or a broken PDU earns none. */
  rejectionOf(ssPdu: SsPdu): SsPdu | undefined {
    const { rig } = this;
    const option = this.takes.find((one) => ssPdu.pdu in one)?.[ssPdu.pdu];
    if (isReject(ssPdu) || ssPdu.pdu === 'RAW SS PDU' || (option && rig.supports(option))) return undefined;
    const { ssType, pduType } = typesOf(ssPdu, rig.codec);
    const known = this.services.find((one) => one.ssType === ssType)?.options.some((one) => rig.supports(one));
    return known ? actionNotSupported(ssType, pduType, rig.codec) : { pdu: 'SS NOT SUPPORTED', ssType };
  }
}

/** Several SS PDUs may share a message, or have one each. */
export function bundles(ssPdus: SsPdu[], { latitude }: Rig): SsPdu[][] {
  if (ssPdus.length === 0) return [];
  return latitude.sometimes() ? ssPdus.map((one) => [one]) : [ssPdus];
}
