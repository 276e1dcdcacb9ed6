import {
  type Bits,
  bytesToBits,
  type CodecOptions,
  type Coded,
  codingValue,
  decode,
  type Family,
  family,
} from '../../codec';
import { callRelatedIsiss, callUnrelatedIsiss, codings, ISI_ERRORS, isigc, isiic } from '../../pdus';
import { type Apdu, ENTITY, type Invoke, type RoseCodings } from './types';

export { INVOKE_PROBLEM } from './rose';

/** What lies between a ROSE APDU and the TETRA PDU in it. */

export function roseCodings(options: CodecOptions): RoseCodings {
  return {
    operation: codingValue(codings.isiOperation, options),
    argumentTags: codingValue(codings.isiArgumentTags, options),
    typeAlignment: codingValue(codings.isiTypeAlignment, options),
  };
}

const FIXED_ERRORS = { unspecified: 0, invalidInfoElement: 5 };
export const ERROR_NAMES = ['unspecified', ...ISI_ERRORS, 'invalidInfoElement'] as const;
export type IsiError = (typeof ERROR_NAMES)[number];

export function errorValues(options: CodecOptions): Partial<Record<IsiError, number>> {
  return Object.assign({}, FIXED_ERRORS, codingValue(codings.isiErrors, options));
}

export function errorName(value: number, options: CodecOptions): IsiError | number {
  const values = errorValues(options);
  return ERROR_NAMES.find((name) => values[name] === value) ?? value;
}

/**
 * The codings that an APDU rests on, sent or received, beyond the operation value and the argument's tags. Those of
 * the TETRA PDU in an invoke come with its decoding.
 */
export function apduCodings(apdu: Apdu, options: CodecOptions): string[] {
  if (apdu.kind !== 'error') return [];
  const listsTypes = apdu.unsupported !== undefined || errorName(apdu.error, options) === 'requestNotSupported';
  return [
    ...(Object.values(FIXED_ERRORS).includes(apdu.error) ? [] : [codings.isiErrors.id]),
    ...(listsTypes ? [codings.isiTypeAlignment.id] : []),
  ];
}

const ISISS = { call: family('ANF-ISISS', [callRelatedIsiss]), independent: family('ANF-ISISS', [callUnrelatedIsiss]) };

/** The PDUs that an entity takes on this kind of connection, or undefined for an entity that is not implemented. */
export function pdusOf(entity: number, bearer: 'call' | 'independent'): Family | undefined {
  if (entity === ENTITY.anfIsiic) return isiic;
  return entity === ENTITY.anfIsigc ? isigc : entity === ENTITY.anfIsiss ? ISISS[bearer] : undefined;
}

/** The entity that sends and takes this PDU. */
export function entityOf(name: string): number {
  if (isiic.members.has(name)) return ENTITY.anfIsiic;
  return isigc.members.has(name) ? ENTITY.anfIsigc : ENTITY.anfIsiss;
}

export function messageBits({ message }: Invoke): Bits {
  return bytesToBits(message);
}

export function decodeMessage(invoke: Invoke, pdus: Family, options: CodecOptions): Coded {
  return decode(pdus, messageBits(invoke), options, true);
}
