/** The ROSE APDUs of the operation tetraIsiMessage. */
import {
  BerError,
  constructed,
  integer,
  integerOf,
  member,
  octetsMember,
  oidContent,
  primitive,
  readTlv,
  TAG,
  type Tlv,
} from './ber';
import { decodeErrorParameter, encodeErrorParameter } from './error-parameters';
import type { Apdu, FacilityElement, OtherApdu, Reject, RoseCodings } from './types';

const APDU = { invoke: 0xa1, result: 0xa2, error: 0xa3, reject: 0xa4 } as const;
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
    members.push(integer(TAG.integer, apdu.error), ...encodeErrorParameter(apdu, lengths));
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

function readInvoke(apdu: Tlv, invokeId: number, codings: RoseCodings): Apdu {
  const at = apdu.children[1]?.tag === LINKED_ID ? 2 : 1;
  const operation = member(apdu, at, apdu.children[at]?.tag === TAG.oid ? TAG.oid : TAG.integer, 'operation value');
  if (!isOperation(operation, codings)) {
    const what = `operation value ${operation.bytes.toString('hex')} in place of ${codings.operation}`;
    return faultyApdu(new BerError(what, operation.offset), apdu.bytes, 'unrecognizedOperation', invokeId);
  }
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
export function interpretApdu(apdu: Tlv, codings: RoseCodings): Apdu {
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
    return { kind: 'error', invokeId, error, ...decodeErrorParameter(apdu.children[2]) };
  } catch (error) {
    return faultyApdu(error, apdu.bytes, 'badlyStructured', invokeId);
  }
}

/** Reads one whole APDU. Bad octets give an OtherApdu, never an exception. */
export function decodeApdu(bytes: Buffer, codings: RoseCodings): Apdu {
  try {
    const value = readTlv(bytes, 0);
    if (value.bytes.length < bytes.length) throw new BerError('octets after the APDU', value.bytes.length);
    return interpretApdu(value, codings);
  } catch (error) {
    return faultyApdu(error, bytes, 'badlyStructured');
  }
}
