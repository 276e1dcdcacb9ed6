import { type CodecOptions, codingValue, type Element, encode, family, type Reader, type ValueOf } from '../codec';
import { cadPdus } from './cad';
import { ccbsPdus } from './ccbs';
import { ciPdus } from './ci';
import { codings } from './codings';
import { is1998 } from './edition';
import { FIRST_PROPRIETARY_SS_TYPE, otherSsPdu, proprietarySsPdu, rawSsPdu, rejectPdus, SS_TYPE } from './general';

const generic = [...rejectPdus, proprietarySsPdu, otherSsPdu, rawSsPdu] as const;

/** A proprietary PDU has at least 14 bits. A shorter one with a proprietary SS type can only be a reject. */
const SHORTEST_PROPRIETARY = 14;

function genericPdu(reader: Reader): (typeof generic)[number] {
  const head = parseInt(reader.peek(11).padEnd(11, '0'), 2);
  const [type, pduType] = [head >> 5, head & 31];
  if (type >= FIRST_PROPRIETARY_SS_TYPE && reader.remaining >= SHORTEST_PROPRIETARY) return proprietarySsPdu;
  if (type === SS_TYPE.CCBS && pduType >= rejectPdus.length) reader.coding(codings.ccbsPduTypes);
  return rejectPdus[pduType] ?? otherSsPdu;
}

export const ss = family('SS PDU', [...ciPdus, ...cadPdus, ...ccbsPdus, ...generic], genericPdu);

export type SsPdu = ValueOf<typeof ss>;
export type Ss<N extends SsPdu['pdu']> = Extract<SsPdu, { pdu: N }>;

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

const CCBS_LAYOUTS = {
  'CCBS REQUEST': codings.ccbsRequest,
  'CCBS REQUEST ACK': codings.ccbsRequestAck,
  'CCBS USER-B-FREE': codings.ccbsUserBFree,
};

/** Keeps, of all that a sender knows, the elements that the coding in force gives to a CCBS PDU without a table. */
export function trimToLayout<T extends Ss<keyof typeof CCBS_LAYOUTS>>(value: T, options: CodecOptions): T {
  const keys: string[] = ['pdu', ...codingValue(CCBS_LAYOUTS[value.pdu], options)];
  return Object.fromEntries(Object.entries(value).filter(([key]) => keys.includes(key))) as T;
}

export function hasCodedLayout(value: { pdu: string }): value is Ss<keyof typeof CCBS_LAYOUTS> {
  return value.pdu in CCBS_LAYOUTS;
}
