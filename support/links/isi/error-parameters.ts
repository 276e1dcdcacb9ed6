/**
 * The parameters of requestNotSupported and invalidInfoElement (annex A of the 1998 draft of EN 300 392-9).
 * The annex leaves the OCTET STRINGs open: here an SS type or SS PDU type takes one octet, and a coding says
 * at which end of it.
 */
import { BerError, constructed, integer, integerOf, member, octetsMember, primitive, TAG, type Tlv } from './ber';
import type { FacilityElement, ReturnError, RoseCodings } from './types';

type Unsupported = NonNullable<ReturnError['unsupported']>;
type Invalid = NonNullable<ReturnError['invalid']>;
type Lengths = FacilityElement['lengths'];

const SERVICES = 0x81;
const ACTIONS = 0xa2;
const COMBINED = 0xa3;
/** Each list is a CHOICE of one item, under the tag given here, or a SEQUENCE OF under the next tag. */
const ONE_ACTION = 0xa4;
const ONE_INVALID = 0xa0;

const SPARE_BITS = { ssType: 2, pduType: 3 };
type Field = keyof typeof SPARE_BITS;

function toOctet(value: number, field: Field, { typeAlignment }: RoseCodings): number {
  return typeAlignment === 'left' ? value << SPARE_BITS[field] : value;
}

/** An octet with a spare bit set is refused, so that it cannot pass for the type next to it. */
function fromOctet(octet: number, field: Field, { typeAlignment }: RoseCodings, where: Tlv): number {
  if (typeAlignment !== 'left') return octet;
  if (octet % 2 ** SPARE_BITS[field] !== 0) throw new BerError('type that is not left-aligned', where.offset);
  return octet >> SPARE_BITS[field];
}

function encodeList(oneTag: number, items: Buffer[][], lengths: Lengths): Buffer {
  if (items.length === 1) return constructed(oneTag, items.flat(), lengths);
  const sequences = items.map((item) => constructed(TAG.sequence, item, lengths));
  return constructed(oneTag + 1, sequences, lengths);
}

function listItems(oneTag: number, list: Tlv | undefined, parent: Tlv): Tlv[] {
  if (list?.tag === oneTag) return [list];
  if (list?.tag !== oneTag + 1) throw new BerError('unknown error parameter', parent.offset);
  return list.children.map((_, index) => member(list, index, TAG.sequence, 'list item'));
}

function encodeUnsupported({ services, actions }: Unsupported, codings: RoseCodings, lengths: Lengths): Buffer {
  const ssTypes = Buffer.from(services.map((ssType) => toOctet(ssType, 'ssType', codings)));
  if (actions.length === 0) return primitive(SERVICES, ssTypes);
  const items = actions.map(({ ssType, pduType }) => [
    Buffer.of(0x86, 1, toOctet(ssType, 'ssType', codings)),
    Buffer.of(0x87, 1, toOctet(pduType, 'pduType', codings)),
  ]);
  const list = encodeList(ONE_ACTION, items, lengths);
  // The tag of a CHOICE is always explicit (X.680), though the annex writes IMPLICIT.
  if (services.length === 0) return constructed(ACTIONS, [list], lengths);
  return constructed(COMBINED, [primitive(TAG.octets, ssTypes), list], lengths);
}

function oneOctet(item: Tlv, index: number, tag: number): number {
  const octets = octetsMember(item, index, tag, 'type');
  if (octets.length !== 1) throw new BerError('type that is not one octet', item.offset);
  return octets.readUInt8(0);
}

function decodeUnsupported(parameter: Tlv, codings: RoseCodings): Unsupported {
  const ssTypes = (octets: Buffer): number[] =>
    [...octets].map((octet) => fromOctet(octet, 'ssType', codings, parameter));
  if (parameter.tag === SERVICES) return { services: ssTypes(parameter.content), actions: [] };
  const hasServices = parameter.tag === COMBINED && parameter.children.length > 1;
  return {
    services: hasServices ? ssTypes(octetsMember(parameter, 0, TAG.octets, 'list of services')) : [],
    actions: listItems(ONE_ACTION, parameter.children[hasServices ? 1 : 0], parameter).map((item) => ({
      ssType: fromOctet(oneOctet(item, 0, 0x86), 'ssType', codings, item),
      pduType: fromOctet(oneOctet(item, 1, 0x87), 'pduType', codings, item),
    })),
  };
}

function decodeInvalid(parameter: Tlv): Invalid {
  return listItems(ONE_INVALID, parameter, parameter).map((item) => ({
    pduIndicator: octetsMember(item, 0, 0x82, 'PDU indicator'),
    elementType: integerOf(member(item, 1, 0x83, 'element type')),
    elementPosition: integerOf(member(item, 2, 0x84, 'element position')),
  }));
}

/** The parameter, or nothing. */
export function encodeErrorParameter(
  { unsupported, invalid }: ReturnError,
  codings: RoseCodings,
  lengths: Lengths,
): Buffer[] {
  if (unsupported) return [encodeUnsupported(unsupported, codings, lengths)];
  if (!invalid) return [];
  const items = invalid.map(({ pduIndicator, elementType, elementPosition }) => [
    primitive(0x82, pduIndicator),
    integer(0x83, elementType),
    integer(0x84, elementPosition),
  ]);
  return [encodeList(ONE_INVALID, items, lengths)];
}

/** Goes by the parameter's tag, since the error value of requestNotSupported is unconfirmed. */
export function decodeErrorParameter(
  parameter: Tlv | undefined,
  codings: RoseCodings,
): Pick<ReturnError, 'unsupported' | 'invalid'> {
  if (!parameter) return {};
  try {
    const isUnsupported = [SERVICES, ACTIONS, COMBINED].includes(parameter.tag);
    return isUnsupported
      ? { unsupported: decodeUnsupported(parameter, codings) }
      : { invalid: decodeInvalid(parameter) };
  } catch (error) {
    if (error instanceof BerError) return {};
    throw error;
  }
}
