import { type CodecOptions, codingValue } from '../../codec';
import type { Ss } from '../../pdus';
import { ccbsCodings } from './codings';
import { elementsOf } from './pdus';

const CCBS_LAYOUTS = {
  'CCBS REQUEST': ccbsCodings.request,
  'CCBS REQUEST ACK': ccbsCodings.requestAck,
  'CCBS USER-B-FREE': ccbsCodings.userBFree,
};

/** Keeps, of all that a sender knows, the elements that the coding in force gives to a CCBS PDU without a table. */
export function trimToLayout<T extends Ss<keyof typeof CCBS_LAYOUTS>>(value: T, options: CodecOptions): T {
  const keys: string[] = ['pdu', ...Object.keys(elementsOf(codingValue(CCBS_LAYOUTS[value.pdu], options)))];
  return Object.fromEntries(Object.entries(value).filter(([key]) => keys.includes(key))) as T;
}

export function hasCodedLayout(value: { pdu: string }): value is Ss<keyof typeof CCBS_LAYOUTS> {
  return value.pdu in CCBS_LAYOUTS;
}
