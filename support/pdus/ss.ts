import { type CodecOptions, type Element, encode, type Family, family, type Reader, type ValueOf } from '../codec';
import { is1998 } from './edition';
import { FIRST_PROPRIETARY_SS_TYPE, proprietarySsPdu, rawSsPdu, rejectPdus } from './general';
import { otherSsPdu } from './other-ss-pdu';
import { serviceWithType } from './service-pdus';

const generic = [...rejectPdus, proprietarySsPdu, otherSsPdu, rawSsPdu] as const;

/** A proprietary PDU has at least 14 bits. A shorter one with a proprietary SS type can only be a reject. */
const SHORTEST_PROPRIETARY = 14;

function genericPdu(reader: Reader): (typeof generic)[number] {
  const head = parseInt(reader.peek(11).padEnd(11, '0'), 2);
  const [type, pduType] = [head >> 5, head & 31];
  if (type >= FIRST_PROPRIETARY_SS_TYPE && reader.remaining >= SHORTEST_PROPRIETARY) return proprietarySsPdu;
  const pduTypes = serviceWithType(type)?.pduTypeCoding;
  if (pduTypes && pduType >= rejectPdus.length) reader.coding(pduTypes);
  return rejectPdus[pduType] ?? otherSsPdu;
}

/** The declarations from which the type of an SS PDU is inferred. The list of services merges its own into this. */
export interface SsDeclarations {
  generic: (typeof generic)[number];
}

export type SsPdu = ValueOf<SsDeclarations[keyof SsDeclarations]>;
export type Ss<N extends SsPdu['pdu']> = Extract<SsPdu, { pdu: N }>;

/** Part 9's own PDUs, and those of each service once it is registered. */
export const ss: Family<SsPdu> = family('SS PDU', generic, genericPdu);

/** An SS PDU that fills the rest of its carrier's element. */
export const nestedSsPdu: Element<SsPdu> = {
  write: ss.write,
  read(reader, name, scope) {
    const read = (): SsPdu => reader.within(name, reader.remaining, () => ss.read(reader, name, scope));
    return reader.options.lenient ? reader.attempt(read, () => rawSsPdu.read(reader, name, scope)) : read();
  },
};

/** The SS type and SS PDU type that a PDU starts with. */
export function typesOf(value: SsPdu, options: CodecOptions): { ssType: number; pduType: number } {
  const head = parseInt(encode(ss, value, options).bits.slice(0, 11).padEnd(11, '0'), 2);
  return { ssType: head >> 5, pduType: head & 31 };
}

export function actionNotSupported(ssType: number, pduType: number, options: CodecOptions): SsPdu {
  return { pdu: 'ACTION NOT SUPPORTED', ssType, ...(is1998(options) ? {} : { requestedSsPduType: pduType }) };
}
