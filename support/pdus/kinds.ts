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
  type Values,
} from '../codec';
import { cadProfile, restrictedBasicService, restrictedParties } from './cad';
import { ciProfiles } from './ci';
import { downlink, uplink } from './cmce';
import { failureReason, notificationIndicator } from './general';
import { addressOf, ssiWithOptionalMni } from './identity';
import { isigc } from './isigc';
import { callRelatedIsiss, callUnrelatedIsiss } from './isiss';
import { externalNumber, externalRestriction, numberParameters } from './numbers';
import { ss } from './ss';
import { characterString, mnemonicName } from './text';
import { tnp1 } from './tnp1';

const alone = (member: Pdu): Family => family(member.name, [member]);
const element = (name: string, type1: Record<string, Element>): Pdu => pdu(name, [], { type1, ending: 'none' });
const identity = addressOf({ sna: true });

/** Elements that can be decoded by themselves, since no PDU of the three services holds them all. */
const elements = [
  ...ciProfiles,
  cadProfile,
  element('NOTIFICATION INDICATOR', { notificationIndicator }),
  element('FAILURE REASON', { failureReason }),
  element('IDENTITY', { identity }),
  element('IDENTITY WITH OPTIONAL MNI', { identity: ssiWithOptionalMni }),
  element('NUMBER OF IDENTITIES', { identity: numberOf('Number of identities', 5, identity) }),
  element('CHARACTER STRING', { characterString: characterString(11) }),
  element('MNEMONIC NAME', { mnemonicName }),
  element('EXTERNAL NUMBER', { externalSubscriberNumber: externalNumber }),
  element('EXTERNAL NUMBER PARAMETERS', numberParameters),
  element('EXTERNAL CALL RESTRICTION', { restriction: externalRestriction }),
  element('RESTRICTED BASIC SERVICE', { restrictedBasicService }),
  element('RESTRICTED PARTIES', { restrictedParties }),
];

/** What `decode --as` and a vector's `as` can name. */
export const KINDS: ReadonlyMap<string, Family> = new Map<string, Family>([
  ['uplink', uplink],
  ['downlink', downlink],
  ['ss', ss],
  ['isiss', alone(callUnrelatedIsiss)],
  ['isiss-call', alone(callRelatedIsiss)],
  ['isigc', isigc],
  ['tnp1', tnp1],
  ...elements.map((member): [string, Family] => [member.name.toLowerCase().replaceAll(' ', '-'), alone(member)]),
]);

/** A PDU as `decode --json` and vectors give it: `pdu` is the standard's name, and an SS PDU's service is a field. */
export interface Described {
  as: string;
  pdu: string;
  fields: Values;
}

function familyOf(kind: string): Family {
  const found = KINDS.get(kind);
  if (!found)
    throw new CodecError('input', 'as', 0, `${JSON.stringify(kind)} is not one of: ${[...KINDS.keys()].join(', ')}`);
  return found;
}

export function decodeAs(kind: string, bits: Bits, options: CodecOptions = {}): Coded & Described {
  // The ISI carries its PDUs in whole octets.
  const coded = decode(familyOf(kind), bits, options, kind.startsWith('isi') && bits.length % 8 === 0);
  const { pdu: name, ...fields } = coded.value;
  const [, service, own] = (kind === 'ss' && /^(CI|CAD|CCBS) (.*)$/.exec(name)) || [];
  return { ...coded, as: kind, pdu: own ?? name, fields: service ? { service, ...fields } : fields };
}

export function messageOf({ as: kind, pdu: name, fields: { service, ...fields } }: Described): Message {
  const names = [...familyOf(kind).members.keys()];
  const fitting = names.filter(
    (full) => full === name || (kind === 'ss' && full.replace(/^(CI|CAD|CCBS) /, '') === name),
  );
  if (service === undefined && fitting.length > 1) {
    throw new CodecError(name, 'SS type', 0, `the field "service" must say which is meant: ${fitting.join(' or ')}`);
  }
  return { ...fields, pdu: service === undefined ? (fitting[0] ?? name) : `${service} ${name}` };
}

export function encodeAs(described: Described, options: CodecOptions = {}): Coded {
  return encode(familyOf(described.as), messageOf(described), options);
}
