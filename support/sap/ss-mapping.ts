import { type CodecOptions, encode, type Values } from '../codec';
import { CHANGE, masked, ss, type SsPdu, trimToLayout, typesOf } from '../pdus';
import type { Primitive } from './primitive';
import { PRIMITIVES, toOutcome } from './primitives';

/** The call unrelated half of a user application: which SS PDU each CAD and CCBS primitive stands for. */

const REQUESTS: Record<string, SsPdu['pdu']> = {
  'TNSS-CAD-ACCEPT response': 'CAD ACCEPT',
  'TNSS-CAD-ACTIVATE request': 'CAD ACTIVATE',
  'TNSS-CAD-DEACTIVATE request': 'CAD DEACTIVATE',
  'TNSS-CAD-DEFINE request': 'CAD DEFINE',
  'TNSS-CAD-DIVERT response': 'CAD DIVERT',
  'TNSS-CAD-INTERROGATE request': 'CAD INTERROGATE',
  'TNSS-CAD-REJECT response': 'CAD REJECT',
  'TNSS-CCBS-CANCEL request': 'CCBS CANCEL',
  'TNSS-CCBS-LIST-CCBS request': 'CCBS LIST',
  'TNSS-CCBS-REQUEST request': 'CCBS REQUEST',
  'TNSS-FACILITY request': 'RAW SS PDU',
};

const INDICATIONS: Partial<Record<SsPdu['pdu'], string>> = {
  'CAD ACCEPTED': 'TNSS-CAD-ACCEPTED indication',
  'CAD ACTIVATE ACK': 'TNSS-CAD-ACTIVATE indication',
  'CAD CANCEL': 'TNSS-CAD-CANCEL indication',
  'CAD DEACTIVATE ACK': 'TNSS-CAD-DEACTIVATE indication',
  'CAD DEFINE ACK': 'TNSS-CAD-DEFINE indication',
  'CAD DIVERTED': 'TNSS-CAD-DIVERTED indication',
  'CAD INTERCEPTED': 'TNSS-CAD-INTERCEPTED indication',
  'CAD INTERROGATE ACK': 'TNSS-CAD-INTERROGATE indication',
  'CAD REJECTED': 'TNSS-CAD-REJECTED indication',
  'CAD REQUEST': 'TNSS-CAD-REQUEST indication',
  'CCBS CALL-INFORMATION-RELEASE': 'TNSS-CCBS-CALL-INFORMATION-RELEASE indication',
  'CCBS CALL-INFORMATION-RETENTION': 'TNSS-CCBS-CALL-INFORMATION-RETENTION indication',
  'CCBS CANCEL ACK': 'TNSS-CCBS-CANCEL confirm',
  'CCBS CANCELLED': 'TNSS-CCBS-CANCELLED indication',
  'CCBS FAILED': 'TNSS-CCBS-FAILED indication',
  'CCBS LIST ACK': 'TNSS-CCBS-LIST-CCBS confirm',
  'CCBS RECALL': 'TNSS-CCBS-RECALL request',
  'CCBS REQUEST ACK': 'TNSS-CCBS-REQUEST confirm',
  'CCBS USER-B-FREE': 'TNSS-CCBS-USER-B-FREE indication',
};

const DEFINE_DEFAULTS = {
  typeOfRestrictionChange: CHANGE.add,
  interceptionType: 1,
  calledRestriction: 0,
  callingRestriction: 0,
};

/** `known` is what the application remembers: the call that a dispatcher answers, or a retained call. */
export function toSsPdu({ name, parameters }: Primitive, known: Values, options: CodecOptions): SsPdu | undefined {
  const pdu = REQUESTS[name];
  if (!pdu) return undefined;
  const value = { ...(pdu === 'CAD DEFINE' ? DEFINE_DEFAULTS : known), ...parameters, pdu } as SsPdu;
  return value.pdu === 'CCBS REQUEST' ? trimToLayout(value, options) : value;
}

function derived(value: SsPdu): Values {
  switch (value.pdu) {
    case 'CAD ACTIVATE ACK':
    case 'CAD DEACTIVATE ACK':
    case 'CAD DEFINE ACK':
      return {
        restrictedUser: masked(value.restrictedUser, value.multipleUserMask),
        outcome: toOutcome(value.result, value.failureReason),
      };
    case 'CAD INTERROGATE ACK':
      return {
        restrictedUser: masked(value.restrictedUser, value.multipleUserMask),
        status: value.activationType ?? 2,
        dispatcher: value.dispatcher ?? [],
      };
    default:
      return {};
  }
}

/** The primitive for an SS PDU outside Call Identification. */
export function toPrimitive(value: SsPdu, options: CodecOptions): Primitive {
  const own = INDICATIONS[value.pdu];
  const name = own ?? 'TNSS-FACILITY indication';
  const all: Values = { ...value, ...derived(value) };
  if (!own) {
    const { ssType, pduType } = typesOf(value, options);
    Object.assign(all, { ssType, ssPduType: pduType, bits: encode(ss, value, options).bits });
  }
  const keys = Object.keys(PRIMITIVES.get(name)?.parameters ?? {}).filter((key) => all[key] !== undefined);
  return { name, parameters: Object.fromEntries(keys.map((key) => [key, all[key]])) };
}
