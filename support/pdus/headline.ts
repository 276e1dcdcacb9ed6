import type { CodecOptions, Coded, Message } from '../codec';
import { carried } from './facility';
import { otherPduName, otherSsPdu } from './other-ss-pdu';
import type { SsPdu } from './ss';

/** The name that an SS PDU is shown by: its own, or for an OTHER SS PDU its service and type, such as "DGNA ASSIGN". */
export function ssPduName(value: SsPdu, options: CodecOptions = {}): string {
  return (value.pdu === 'OTHER SS PDU' ? otherPduName(value, options) : undefined) ?? value.pdu;
}

/** A PDU and the SS PDUs in it: "D-CONNECT + TPI INFORM". */
export function headline({ value, layout }: Pick<Coded, 'value' | 'layout'>): string {
  // The layout has the name as the edition in force gave it.
  const named = (one: Message): string | undefined =>
    one.pdu === otherSsPdu.name
      ? layout.find(({ owner, key }) => owner === one && key === 'ssPduType')?.meaning
      : undefined;
  return carried(value).reduce((line, one) => `${line} + ${named(one) ?? one.pdu}`, named(value) ?? value.pdu);
}
