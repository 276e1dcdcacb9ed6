/** The contents of PSS1's Facility information element: protocol profile, NFE, interpretation, APDUs. */
import { BerError, constructed, integer, integerOf, readTlv, type Tlv } from './ber';
import { encodeApdu, faultyApdu, interpretApdu } from './rose';
import type { FacilityElement, RoseCodings } from './types';

type Nfe = NonNullable<FacilityElement['nfe']>;

const NETWORKING_EXTENSIONS = 0x9f;
const NFE = 0xaa;
const SOURCE_ENTITY = 0x80;
const DESTINATION_ENTITY = 0x82;
const NETWORK_PROTOCOL_PROFILE = 0x92;
const INTERPRETATION = 0x8b;

const entities: Nfe['source'][] = ['endPINX', 'anyTypeOfPINX'];
const interpretations: NonNullable<FacilityElement['interpretation']>[] = ['discard', 'clearCall', 'reject'];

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

/** `offset` is where the contents lie in the message. From the first unreadable octet on, all is one OtherApdu. */
export function decodeFacility(contents: Buffer, offset: number, codings: RoseCodings): FacilityElement {
  const element: FacilityElement = { apdus: [] };
  let at = 0;
  try {
    if (contents[0] !== NETWORKING_EXTENSIONS) {
      throw new BerError('protocol profile that is not Networking Extensions', offset);
    }
    for (at = 1; at < contents.length;) {
      const value = readTlv(contents.subarray(at), offset + at);
      const inHeader = element.apdus.length === 0 && !element.interpretation;
      if (inHeader && value.tag === NFE && at === 1) element.nfe = readNfe(value);
      else if (inHeader && value.tag === INTERPRETATION) {
        element.interpretation = enumerated(interpretations, value, 'interpretation', value);
      } else if (inHeader && value.tag === NETWORK_PROTOCOL_PROFILE) {
        throw new BerError('network protocol profile other than ROSE (segments are not reassembled)', value.offset);
      } else element.apdus.push(interpretApdu(value, codings));
      at += value.bytes.length;
    }
  } catch (error) {
    element.apdus.push(faultyApdu(error, contents.subarray(at), 'badlyStructured'));
  }
  return element;
}
