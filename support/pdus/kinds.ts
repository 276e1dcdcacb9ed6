import {
  type Bits,
  type CodecOptions,
  type Coded,
  CodecError,
  decode,
  type Element,
  encode,
  type Family,
  family,
  type Message,
  numberOf,
  type Pdu,
  pdu,
  quoted,
  type Values,
} from '../codec';
import { downlink, uplink } from './cmce';
import { failureReason, notificationIndicator } from './general';
import { addressOf, ssiWithOptionalMni } from './identity';
import { isigc } from './isigc';
import { isiic } from './isiic';
import { callRelatedIsiss, callUnrelatedIsiss } from './isiss';
import { externalNumber, externalRestriction, numberParameters } from './numbers';
import { declareService, serviceNameOf, type ServicePdus } from './service-pdus';
import { ss } from './ss';
import { characterString, draftText, mnemonicName } from './text';
import { tnp1 } from './tnp1';

const alone = (member: Pdu): Family => family(member.name, [member]);
const element = (name: string, type1: Record<string, Element>): Pdu => pdu(name, [], { type1, ending: 'none' });
const identity = addressOf({ sna: true });

/** Elements that can be decoded by themselves, since no PDU of a service holds them all. */
const elements = [
  element('NOTIFICATION INDICATOR', { notificationIndicator }),
  element('FAILURE REASON', { failureReason }),
  element('IDENTITY', { identity }),
  element('IDENTITY WITH OPTIONAL MNI', { identity: ssiWithOptionalMni }),
  element('NUMBER OF IDENTITIES', { identity: numberOf('Number of identities', 5, identity) }),
  element('CHARACTER STRING', { characterString: characterString(11) }),
  element('MNEMONIC NAME', { mnemonicName }),
  element('TEXT', { text: draftText }),
  element('EXTERNAL NUMBER', { externalSubscriberNumber: externalNumber }),
  element('EXTERNAL NUMBER PARAMETERS', numberParameters),
  element('EXTERNAL CALL RESTRICTION', { restriction: externalRestriction }),
];

export const kindOf = (member: Pdu): string => member.name.toLowerCase().replaceAll(' ', '-');

const kinds = new Map<string, Family>([
  ['uplink', uplink],
  ['downlink', downlink],
  ['ss', ss],
  ['isiss', alone(callUnrelatedIsiss)],
  ['isiss-call', alone(callRelatedIsiss)],
  ['isigc', isigc],
  ['isiic', isiic],
  ['tnp1', tnp1],
  ...elements.map((member): [string, Family] => [kindOf(member), alone(member)]),
]);

/** What `decode --as` and a vector's `as` can name. */
export const KINDS: ReadonlyMap<string, Family> = kinds;

/** Makes a service's PDUs and elements known wherever SS PDUs are read or written. */
export function registerPdus(service: ServicePdus): void {
  declareService(service);
  for (const member of service.pdus) ss.add(member);
  for (const member of service.elements ?? []) kinds.set(kindOf(member), alone(member));
}

/** A PDU as `decode --json` and vectors give it: `pdu` is the standard's name, and an SS PDU's service is a field. */
export interface Described {
  as: string;
  pdu: string;
  fields: Values;
}

function familyOf(kind: string): Family {
  const found = KINDS.get(kind);
  if (!found) throw new CodecError('input', 'as', 0, `${quoted(kind)} is not one of: ${[...KINDS.keys()].join(', ')}`);
  return found;
}

/** The ISI carries its PDUs in whole octets, so there the padding is part of what is sent. */
const inOctets = (kind: string): boolean => kind.startsWith('isi');

/**
 * With `padded`, up to seven zeros may follow the PDU, as when it was given in hex. They are left out of the result,
 * but those that fill the last octet of an ISI PDU are always allowed, and kept in the field `padding`.
 */
export function decodeAs(kind: string, input: Bits, options: CodecOptions = {}, padded = false): Coded & Described {
  const keepsPadding = inOctets(kind) && input.length % 8 === 0;
  const { value, layout, flags, codings } = decode(familyOf(kind), input, options, padded || keepsPadding);
  const { pdu: name, ...own } = value;
  const service = kind === 'ss' ? serviceNameOf(name) : undefined;
  const fields: Values = service ? { service, ...own } : own;
  let bits = input;
  const last = layout.at(-1);
  if (last?.name === 'Padding') {
    if (keepsPadding) fields.padding = last.bits;
    else bits = input.slice(0, layout.pop()?.offset);
  }
  return {
    as: kind,
    pdu: service ? name.slice(service.length + 1) : name,
    fields,
    value,
    bits,
    layout,
    flags,
    codings,
  };
}

export function messageOf({ as: kind, pdu: name, fields: { service, ...fields } }: Described): Message {
  const { members } = familyOf(kind);
  if (service !== undefined) {
    if (typeof service !== 'string') throw new CodecError(name, 'SS type', 0, `${quoted(service)} is not a service`);
    return { ...fields, pdu: name.startsWith(`${service} `) ? name : `${service} ${name}` };
  }
  if (kind !== 'ss' || members.has(name)) return { ...fields, pdu: name };
  const fitting = [...members.keys()].filter((full) => full === `${serviceNameOf(full)} ${name}`);
  if (fitting.length > 1) {
    throw new CodecError(name, 'SS type', 0, `the field "service" must say which is meant: ${fitting.join(' or ')}`);
  }
  return { ...fields, pdu: fitting[0] ?? name };
}

export function encodeAs(described: Described, options: CodecOptions = {}): Coded {
  const members = familyOf(described.as);
  const { padding, ...fields } = described.fields;
  if (padding === undefined || !inOctets(described.as)) return encode(members, messageOf(described), options);
  if (typeof padding !== 'string' || !/^0{0,7}$/.test(padding)) {
    throw new CodecError(described.pdu, 'Padding', 0, `needs up to seven zeros, not ${quoted(padding)}`);
  }
  // An edit to the other fields may have changed the length, so the padding is worked out afresh.
  return encode(members, messageOf({ ...described, fields }), options, true);
}
