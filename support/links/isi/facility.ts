/** The contents of PSS1's Facility information element: protocol profile, NFE, interpretation, APDUs. */
import { BerError, constructed, integer, integerOf, readTlv, type Tlv } from './ber';
import { encodeApdu, faultyApdu, interpretApdu } from './rose';
import type { FacilityElement, ForeignApdu, Interpretation, RoseCodings } from './types';

type Nfe = NonNullable<FacilityElement['nfe']>;

const NETWORKING_EXTENSIONS = 0x9f;
/** The profile of Q.932, which PSS1 does not use, but in which one vendor's generator puts tetraIsiMessage. */
const REMOTE_OPERATIONS = 0x91;
const NFE = 0xaa;
const SOURCE_ENTITY = 0x80;
const DESTINATION_ENTITY = 0x82;
const NETWORK_PROTOCOL_PROFILE = 0x92;
const APDU_SEGMENT = 39;
const INTERPRETATION = 0x8b;

/** What a Facility element can hold after its profile, NFE and interpretation. */
export const MAX_APDU_OCTETS = 243;

const entities: Nfe['source'][] = ['endPINX', 'anyTypeOfPINX'];
const interpretations: Interpretation[] = ['discard', 'clearCall', 'reject'];

export function encodeFacility({ nfe, interpretation, apdus, lengths }: FacilityElement, codings: RoseCodings): Buffer {
  const ends = [
    integer(SOURCE_ENTITY, entities.indexOf(nfe?.source ?? 'endPINX')),
    integer(DESTINATION_ENTITY, entities.indexOf(nfe?.destination ?? 'endPINX')),
  ];
  return Buffer.concat([
    Buffer.of(NETWORKING_EXTENSIONS),
    constructed(NFE, ends, lengths),
    ...(interpretation ? [integer(INTERPRETATION, interpretations.indexOf(interpretation))] : []),
    ...apdus.map((apdu) => encodeApdu(apdu, codings, lengths)),
  ]);
}

function enumerated<T>(values: T[], value: Tlv | undefined, name: string, parent: Tlv): T {
  const found = value && values[integerOf(value)];
  if (!found) throw new BerError(`missing or unknown ${name}`, (value ?? parent).offset);
  return found;
}

function readNfe(nfe: Tlv): Nfe {
  const find = (wanted: number): Tlv | undefined => nfe.children.find(({ tag }) => tag === wanted);
  return {
    source: enumerated(entities, find(SOURCE_ENTITY), 'NFE source entity', nfe),
    destination: enumerated(entities, find(DESTINATION_ENTITY), 'NFE destination entity', nfe),
  };
}

/** The APDUs in an element's contents, as octets. From the first unreadable octet on, all is one. */
export function apdusIn(contents: Buffer): Buffer[] {
  const apdus: Buffer[] = [];
  let rest = contents.subarray(1);
  try {
    while (rest.length > 0) {
      const { tag, bytes } = readTlv(rest, 0);
      if (tag !== NFE && tag !== INTERPRETATION) apdus.push(bytes);
      rest = rest.subarray(bytes.length);
    }
  } catch (error) {
    if (!(error instanceof BerError)) throw error;
    apdus.push(rest);
  }
  return apdus;
}

function otherProtocol(bytes: Buffer, name: string): ForeignApdu {
  return { kind: 'foreign', bytes, name, treatment: 'discard' };
}

/** What follows a network protocol profile is not ROSE. */
function networkProtocol(profile: Tlv, bytes: Buffer): ForeignApdu {
  const value = integerOf(profile);
  if (value === APDU_SEGMENT) return { ...otherProtocol(bytes, 'a segment of an APDU'), segment: true };
  return otherProtocol(bytes, `network protocol profile ${value}`);
}

/** `offset` is where the contents lie in the message. From the first unreadable octet on, all is one OtherApdu. */
export function decodeFacility(contents: Buffer, offset: number, codings: RoseCodings): FacilityElement {
  const [profile] = contents;
  if (profile !== NETWORKING_EXTENSIONS && profile !== REMOTE_OPERATIONS) {
    const name = profile === undefined ? 'an empty element' : `protocol profile ${contents.toString('hex', 0, 1)}`;
    return { apdus: [], foreign: [otherProtocol(contents, name)] };
  }
  const element: FacilityElement = { apdus: [] };
  const byDefault = profile === NETWORKING_EXTENSIONS ? 'reject' : 'discard';
  let at = 1;
  try {
    while (at < contents.length) {
      const value = readTlv(contents.subarray(at), offset + at);
      const inHeader = element.apdus.length === 0 && !element.foreign && !element.interpretation;
      if (inHeader && value.tag === NETWORK_PROTOCOL_PROFILE) {
        return { ...element, foreign: [networkProtocol(value, contents.subarray(at))] };
      }
      if (inHeader && value.tag === NFE && at === 1) element.nfe = readNfe(value);
      else if (inHeader && value.tag === INTERPRETATION) {
        element.interpretation = enumerated(interpretations, value, 'interpretation', value);
      } else {
        const apdu = interpretApdu(value, codings);
        if (apdu.kind !== 'foreign') element.apdus.push(apdu);
        else (element.foreign ??= []).push({ ...apdu, treatment: element.interpretation ?? byDefault });
      }
      at += value.bytes.length;
    }
  } catch (error) {
    element.apdus.push(faultyApdu(error, contents.subarray(at), 'badlyStructured'));
  }
  return element;
}
