import {
  bitsToBytes,
  type CodecOptions,
  type Element,
  type Elements,
  labelled,
  named,
  plain,
  repeated,
  rest,
  symbolic,
  uint,
  type Values,
  WordError,
} from '../codec';
import { ERROR_NAMES, errorName, errorValues } from '../links/isi/anf';
import { constructed, readTlv } from '../links/isi/ber';
import { decodeApdu, encodeApdu } from '../links/isi/rose';
import { type Apdu, ENTITY, type Reject, type RoseCodings } from '../links/isi/types';
import { ssType } from '../pdus';

/** ROSE APDUs and their carriage, as the rows of a feature's tables. These elements are never read from bits. */

function oneOf(...choices: string[]): Element {
  const parse = (text: string): string => {
    const found = choices.find((choice) => plain(choice) === plain(text));
    if (!found) throw new WordError(`"${text}" is not one of: ${choices.join(', ')}`);
    return found;
  };
  return { ...rest, parse };
}

const entity = named(8, Object.fromEntries(Object.entries(ENTITY).map(([name, value]) => [value, name])));
const entities = { sourceEntity: entity, destinationEntity: entity };
const interpretation = oneOf('discard', 'clearCall', 'reject');
const pinx = oneOf('endPINX', 'anyTypeOfPINX');

/** "DGNA 22": a service and a PDU type. */
const action: Element = {
  ...rest,
  parse(text, glossary) {
    const [, service = '', type] = /^(.+) (\d+)$/.exec(text) ?? [];
    if (!type) throw new WordError(`"${text}" is not a service and a PDU type, such as "DGNA 22"`);
    return { ssType: ssType.parse?.(service, glossary), pduType: Number(type) };
  },
};

export const RECEIVED_CARRIAGE: Elements = {
  ...entities,
  pss1Message: labelled(
    'PSS1 message',
    oneOf(
      'SETUP',
      'CONNECT',
      'PROGRESS',
      'ALERTING',
      'FACILITY',
      'early FACILITY',
      'DISCONNECT',
      'RELEASE',
      'RELEASE COMPLETE',
    ),
  ),
  connection: oneOf('independent', 'call'),
  interpretation,
  nfeSource: labelled('NFE source', pinx),
  nfeDestination: labelled('NFE destination', pinx),
};

export const SENT_CARRIAGE: Elements = {
  ...entities,
  /** A call unrelated invoke opens a connection of its own. With "independent" it takes the last one, if that is open. */
  connection: oneOf('new', 'independent', 'call'),
  pss1Message: labelled('PSS1 message', oneOf('DISCONNECT')),
  lengths: oneOf('long', 'indefinite'),
  interpretation,
};

/** The rows that only PSS1 on the wire can give a meaning. */
export const PSS1_ROWS: Elements = {
  pss1Message: RECEIVED_CARRIAGE.pss1Message as Element,
  interpretation,
  nfeSource: RECEIVED_CARRIAGE.nfeSource as Element,
  nfeDestination: RECEIVED_CARRIAGE.nfeDestination as Element,
};

const PROBLEMS = ['duplicateInvocation', 'unrecognizedOperation', 'mistypedArgument', 'resourceLimitation'];

const octets: Element = { ...rest, parse: (text: string) => text.replace(/\s/g, '') };
/** "every invoke" answers all the ANF-ISISS invokes of the case, retransmissions included; "the first invoke" the earliest. */
const answers = oneOf('the last invoke', 'every invoke', 'the first invoke');

export const APDUS: ReadonlyMap<string, { name: string; elements: Elements }> = new Map(
  Object.entries<Elements>({
    ReturnResult: {},
    ReturnError: {
      error: symbolic(8, ERROR_NAMES, errorValues),
      unsupportedServices: repeated(ssType, () => 0),
      unsupportedActions: repeated(action, () => 0),
      answers,
    },
    Reject: { problemType: oneOf('general', 'invoke', 'result', 'error'), problem: named(8, PROBLEMS), answers },
    /** For sending only: an invoke with any message, operation or argument, and any octets in the place of an APDU. */
    Invoke: { message: rest, operation: uint(16), argument: octets },
    APDU: { octets },
  }).map(([name, elements]) => [name, { name, elements }]),
);

export const APDU_NAMES = {
  invoke: 'Invoke',
  result: 'ReturnResult',
  error: 'ReturnError',
  reject: 'Reject',
  other: 'APDU',
} as const;

export function apduValues(apdu: Apdu, options: CodecOptions): Values {
  if (apdu.kind === 'reject') return { problemType: apdu.problemType, problem: apdu.problem };
  if (apdu.kind !== 'error') return {};
  const { services = [], actions = [] } = apdu.unsupported ?? {};
  const sorted = {
    services: services.toSorted((a, b) => a - b),
    actions: actions.toSorted((a, b) => a.ssType - b.ssType || a.pduType - b.pduType),
  };
  return {
    error: errorName(apdu.error, options),
    unsupportedServices: sorted.services,
    unsupportedActions: sorted.actions,
  };
}

/** `invokeId` is a new one for an invoke, and otherwise that of the invoke being answered. */
export function apduFrom(
  name: string,
  values: Values,
  invokeId: number,
  options: CodecOptions,
  codings: RoseCodings,
): Apdu {
  if (name === 'APDU') {
    const bytes = Buffer.from(String(values.octets), 'hex');
    return { kind: 'other', invokeId: decodeApdu(bytes, codings).invokeId, bytes };
  }
  if (name === 'ReturnResult') return { kind: 'result', invokeId };
  if (name === 'Reject') {
    return {
      kind: 'reject',
      invokeId,
      problemType: (values.problemType ?? 'invoke') as Reject['problemType'],
      problem: Number(values.problem ?? 0),
    };
  }
  if (name === 'ReturnError') {
    const { error = 0, unsupportedServices: services, unsupportedActions: actions } = values;
    const unsupported =
      (services ?? actions) ? ({ services: services ?? [], actions: actions ?? [] } as never) : undefined;
    return { kind: 'error', invokeId, error: Number(errorValues(options)[error as never] ?? error), unsupported };
  }
  const {
    sourceEntity = ENTITY.anfIsiss,
    destinationEntity = ENTITY.anfIsiss,
    message = '',
    operation,
    argument,
  } = values;
  const invoke: Apdu = {
    kind: 'invoke',
    invokeId,
    source: Number(sourceEntity),
    destination: Number(destinationEntity),
    message: bitsToBytes(String(message)),
  };
  if (operation === undefined && argument === undefined) return invoke;
  const bytes = encodeApdu(invoke, { ...codings, operation: (operation as number | undefined) ?? codings.operation });
  if (argument === undefined) return { kind: 'other', invokeId, bytes };
  const { tag, children } = readTlv(bytes, 0);
  const members = [...children.slice(0, -1).map((child) => child.bytes), Buffer.from(String(argument), 'hex')];
  return { kind: 'other', invokeId, bytes: constructed(tag, members) };
}
