import {
  type Bits,
  CodecError,
  type CodecOptions,
  decode,
  type Element,
  isBits,
  type Leaf,
  pdu,
  rest,
  uint,
  type Values,
} from '../codec';
import { FIRST_PROPRIETARY_SS_TYPE, rejectPdus, ssType, ssTypeNames } from './general';
import { FIRST_SERVICE_PDU_TYPE, OTHER_PDU_NAMES } from './other-pdu-names';
import { serviceWithType } from './service-pdus';
import { TPI_CONTENTS } from './tpi';

/** "DGNA ASSIGN", or "DGNA PDU TYPE 30". Undefined unless the SS type is that of a standard service that is not under test. */
export function otherPduName(value: Values, options: CodecOptions): string | undefined {
  const [type, pduType] = [Number(value.ssType), Number(value.ssPduType)];
  const service = ssTypeNames(options)[type];
  if (service === undefined || type >= FIRST_PROPRIETARY_SS_TYPE || serviceWithType(type)) return undefined;
  return `${service} ${OTHER_PDU_NAMES[service]?.[pduType] ?? `PDU TYPE ${pduType}`}`;
}

const fiveBits = uint(5);

const ssPduType: Element<number> = {
  ...fiveBits,
  read(reader, name, scope) {
    const value = fiveBits.read(reader, name, scope);
    reader.explain(otherPduName({ ssType: scope.ssType, ssPduType: value }, reader.options));
    return value;
  },
  write(writer, value, name, scope) {
    fiveBits.write(writer, value, name, scope);
    writer.explain(otherPduName(scope, writer.options));
  },
};

/**
 * The elements of contents whose table is at hand. A reserved value suggests a misreading, which could cut an identity
 * in two, so such contents stay whole like those that do not decode.
 */
function elementsOf(bits: Bits, scope: Values, options: CodecOptions): Leaf[] | undefined {
  const declaration = TPI_CONTENTS[otherPduName(scope, options) ?? ''];
  if (!declaration) return undefined;
  try {
    const { layout, flags } = decode(declaration, bits, options);
    return flags.length === 0 ? layout : undefined;
  } catch (error) {
    if (error instanceof CodecError) return undefined;
    throw error;
  }
}

/** Its value is always its bits. Only the layout takes them apart. */
const contents: Element<Bits> = {
  ...rest,
  read(reader, name, scope) {
    const bits = reader.peek(reader.remaining);
    const leaves = elementsOf(bits, scope, reader.options);
    if (!leaves) return rest.read(reader, name, scope);
    for (const leaf of leaves) {
      reader.bits(leaf.name, leaf.bits.length);
      reader.explain(leaf.meaning);
    }
    return bits;
  },
  write(writer, bits, name, scope) {
    const leaves = isBits(bits) ? elementsOf(bits, scope, writer.options) : undefined;
    if (!leaves) return rest.write(writer, bits, name, scope);
    for (const leaf of leaves) {
      writer.bits(leaf.name, leaf.bits);
      writer.explain(leaf.meaning);
    }
  },
};

function isReserved({ ssType: type, ssPduType: pduType }: Values): boolean {
  const keptByPart9 = Number(pduType) >= rejectPdus.length && Number(pduType) < FIRST_SERVICE_PDU_TYPE;
  return keptByPart9 || serviceWithType(Number(type)) !== undefined;
}

/** A PDU of another service, or of a PDU type that its service reserves. `contents` includes the O-bit. */
export const otherSsPdu = pdu('OTHER SS PDU', [], {
  type1: { ssType, ssPduType, contents },
  ending: 'none',
  check: (value) => (isReserved(value) ? `the PDU type ${value.ssPduType} is reserved` : undefined),
});
