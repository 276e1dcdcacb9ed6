import { type CodecOptions, encode, type Values } from '../codec';
import { ss, type SsPdu, typesOf } from '../pdus';
import type { Primitive } from './primitive';
import { PRIMITIVES } from './primitives';

/** The SS PDU that a request or response stands for, with the elements that its parameters give. */
export function toSsPdu({ name, parameters }: Primitive): SsPdu | undefined {
  const pdu = PRIMITIVES.get(name)?.pdu;
  return pdu === undefined ? undefined : ({ ...parameters, pdu } as SsPdu);
}

function rawParameters(value: SsPdu, options: CodecOptions): Values {
  const { ssType, pduType } = typesOf(value, options);
  return { ssType, ssPduType: pduType, bits: encode(ss, value, options).bits };
}

/** The primitive that stands for an SS PDU, or else a TNSS-FACILITY indication. `derived` goes before its elements. */
export function toPrimitive(value: SsPdu, derived: Values, options: CodecOptions): Primitive {
  const own = [...PRIMITIVES.values()].find(({ upward, pdu }) => upward && pdu === value.pdu);
  const name = own?.name ?? 'TNSS-FACILITY indication';
  const all: Values = { ...value, ...(own ? derived : rawParameters(value, options)) };
  const keys = Object.keys(PRIMITIVES.get(name)?.parameters ?? {}).filter((key) => all[key] !== undefined);
  return { name, parameters: Object.fromEntries(keys.map((key) => [key, all[key]])) };
}
