/** The ROSE APDUs of the operation tetraIsiMessage. */
import {
  BerError,
  constructed,
  integer,
  integerOf,
  member,
  octetsMember,
  oidContent,
  oidOf,
  primitive,
  readTlv,
  TAG,
  type Tlv,
} from './ber';
import { decodeErrorParameter, encodeErrorParameter } from './error-parameters';
import { isQsigName, operationName, tetraDestination, TETRA_ARC } from './operations';
import type { Apdu, FacilityElement, ForeignApdu, OtherApdu, Reject, RoseCodings } from './types';

const APDU = { invoke: 0xa1, result: 0xa2, error: 0xa3, reject: 0xa4 } as const;
export const INVOKE_PROBLEM = { duplicate: 0, unrecognizedOperation: 1, mistypedArgument: 2 } as const;
const LINKED_ID = 0x80;
const FIRST_PROBLEM_TAG = 0x80;
const problemTypes: Reject['problemType'][] = ['general', 'invoke', 'result', 'error'];

const argumentTags = {
  implicit: { source: 0x80, destination: 0x81, message: 0x82 },
  universal: { source: TAG.enumerated, destination: TAG.enumerated, message: TAG.octets },
};

export function encodeApdu(apdu: Apdu, codings: RoseCodings, lengths?: FacilityElement['lengths']): Buffer {
  if (apdu.kind === 'other') return apdu.bytes;
  const members = [apdu.invokeId === undefined ? Buffer.of(TAG.null, 0) : integer(TAG.integer, apdu.invokeId)];
  if (apdu.kind === 'invoke') {
    const { operation } = codings;
    const tags = argumentTags[codings.argumentTags];
    const argument = [
      integer(tags.source, apdu.source),
      integer(tags.destination, apdu.destination),
      primitive(tags.message, apdu.message),
    ];
    members.push(
      typeof operation === 'number' ? integer(TAG.integer, operation) : primitive(TAG.oid, oidContent(operation)),
      constructed(TAG.sequence, argument, lengths),
    );
  } else if (apdu.kind === 'error') {
    members.push(integer(TAG.integer, apdu.error), ...encodeErrorParameter(apdu, codings, lengths));
  } else if (apdu.kind === 'reject') {
    members.push(integer(FIRST_PROBLEM_TAG + problemTypes.indexOf(apdu.problemType), apdu.problem));
  }
  return constructed(APDU[apdu.kind], members, lengths);
}

/** Turns a BerError into the APDU that reports it. */
export function faultyApdu(error: unknown, bytes: Buffer, fault: OtherApdu['fault'], invokeId?: number): OtherApdu {
  if (!(error instanceof BerError)) throw error;
  return { kind: 'other', bytes, fault, ...(invokeId !== undefined && { invokeId }), detail: error.message };
}

function isOperation(value: Tlv, { operation }: RoseCodings): boolean {
  if (typeof operation === 'number') return value.tag === TAG.integer && integerOf(value) === operation;
  return value.tag === TAG.oid && value.content.equals(oidContent(operation));
}

/** Where an invoke has its operation value. */
function operationIndex(invoke: Tlv): number {
  return invoke.children[1]?.tag === LINKED_ID ? 2 : 1;
}

/** Tells a tetraIsiMessage under another operation value, which is an unconfirmed coding, from another operation. */
function readOtherInvoke(apdu: Tlv, invokeId: number, operation: Tlv, codings: RoseCodings): OtherApdu | ForeignApdu {
  const value = operation.tag === TAG.oid ? oidOf(operation) : integerOf(operation);
  const argument = apdu.children[operationIndex(apdu) + 1];
  if (tetraDestination(argument) === undefined && !`${value}.`.startsWith(TETRA_ARC)) {
    return { kind: 'foreign', bytes: apdu.bytes, invokeId, name: operationName(value), treatment: 'reject' };
  }
  const what = `tetraIsiMessage under the operation value ${value}, where isi.operation is ${codings.operation},`;
  return faultyApdu(new BerError(what, operation.offset), apdu.bytes, 'unrecognizedOperation', invokeId);
}

function readInvoke(apdu: Tlv, invokeId: number, codings: RoseCodings): Apdu | ForeignApdu {
  const at = operationIndex(apdu);
  const operation = member(apdu, at, apdu.children[at]?.tag === TAG.oid ? TAG.oid : TAG.integer, 'operation value');
  // The local value of the 1998 draft is also that of QSIG's calledName.
  const isCalledName = codings.operation === 1 && isQsigName(apdu.children[at + 1]);
  if (!isOperation(operation, codings) || isCalledName) return readOtherInvoke(apdu, invokeId, operation, codings);
  const surplus = apdu.children[at + 2];
  if (surplus) throw new BerError('value after the argument', surplus.offset);
  try {
    const tags = argumentTags[codings.argumentTags];
    const argument = member(apdu, at + 1, TAG.sequence, 'argument');
    // An extension may follow the three members.
    return {
      kind: 'invoke',
      invokeId,
      source: integerOf(member(argument, 0, tags.source, 'source entity')),
      destination: integerOf(member(argument, 1, tags.destination, 'destination entity')),
      message: octetsMember(argument, 2, tags.message, 'TETRA message'),
    };
  } catch (error) {
    return faultyApdu(error, apdu.bytes, 'mistypedArgument', invokeId);
  }
}

function readReject(apdu: Tlv, invokeId: number | undefined): Reject {
  const problem = apdu.children[1];
  const problemType = problem && problemTypes[problem.tag - FIRST_PROBLEM_TAG];
  if (!problemType) throw new BerError('Reject without a problem', apdu.offset);
  return { kind: 'reject', ...(invokeId !== undefined && { invokeId }), problemType, problem: integerOf(problem) };
}

/** Makes an APDU of a value that has been read. */
export function interpretApdu(apdu: Tlv, codings: RoseCodings): Apdu | ForeignApdu {
  let invokeId: number | undefined;
  try {
    if (apdu.tag < APDU.invoke || apdu.tag > APDU.reject) {
      throw new BerError(`tag ${apdu.bytes.toString('hex', 0, 1)} in place of a ROSE APDU`, apdu.offset);
    }
    if (apdu.tag === APDU.reject && apdu.children[0]?.tag === TAG.null) return readReject(apdu, undefined);
    invokeId = integerOf(member(apdu, 0, TAG.integer, 'invoke identifier'));
    if (apdu.tag === APDU.invoke) return readInvoke(apdu, invokeId, codings);
    if (apdu.tag === APDU.result) return { kind: 'result', invokeId };
    if (apdu.tag === APDU.reject) return readReject(apdu, invokeId);
    const error = integerOf(member(apdu, 1, TAG.integer, 'local error value'));
    return { kind: 'error', invokeId, error, ...decodeErrorParameter(apdu.children[2], codings) };
  } catch (error) {
    return faultyApdu(error, apdu.bytes, 'badlyStructured', invokeId);
  }
}

/** Reads one whole APDU. Bad octets give an OtherApdu, never an exception. */
export function decodeApdu(bytes: Buffer, codings: RoseCodings): Apdu | ForeignApdu {
  try {
    const value = readTlv(bytes, 0);
    if (value.bytes.length < bytes.length) throw new BerError('octets after the APDU', value.bytes.length);
    return interpretApdu(value, codings);
  } catch (error) {
    return faultyApdu(error, bytes, 'badlyStructured');
  }
}

/** The entity that an invoke is for, whatever its operation value and tags. Undefined for any other octets. */
export function destinationOf(bytes: Buffer): number | undefined {
  try {
    const apdu = readTlv(bytes, 0);
    return apdu.tag === APDU.invoke ? tetraDestination(apdu.children[operationIndex(apdu) + 1]) : undefined;
  } catch (error) {
    if (error instanceof BerError) return undefined;
    throw error;
  }
}
