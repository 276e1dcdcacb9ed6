import type { Coding, Pdu } from '../codec';

/** What the codec must know of a supplementary service. */
export interface ServicePdus<P extends readonly Pdu[] = readonly Pdu[]> {
  /** In capitals, as it stands in front of the name of each of its PDUs. */
  name: string;
  /** EN 300 392-9 table 5. */
  ssType: number;
  /** The manufacturer identifier, where the SS type is a proprietary one (clause 8.4.6). */
  manufacturer?: number;
  pdus: P;
  /** Where no text fixes the PDU type values: the coding that does. */
  pduTypeCoding?: Coding;
  /** Elements that `decode --as` can read by themselves. */
  elements?: readonly Pdu[];
}

const declared: ServicePdus[] = [];

export function declareService(service: ServicePdus): void {
  declared.push(service);
}

/** The service that owns every PDU of this SS type. Manufacturers share the proprietary types, so none owns those. */
export function serviceWithType(ssType: number): ServicePdus | undefined {
  return declared.find((service) => service.ssType === ssType && service.manufacturer === undefined);
}

/** The name of the service that declares the SS PDU of this name. */
export function serviceNameOf(pduName: string): string | undefined {
  return declared.find(({ pdus }) => pdus.some(({ name }) => name === pduName))?.name;
}
