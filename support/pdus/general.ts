import {
  type CodecOptions,
  type Conditional,
  type Declaration,
  type Declared,
  type Elements,
  type HeaderField,
  labelled,
  type Meanings,
  named,
  type None,
  type Pdu,
  pdu,
  rest,
  type Tagged,
  uint,
  when,
} from '../codec';
import { byEdition, is1998 } from './edition';

/** EN 300 392-9 table 5. */
const SERVICES = [
  undefined,
  'CI',
  'CR',
  'TPI',
  'CF',
  'LSC',
  'CAD',
  'SNA',
  'AS',
  'AP',
  'PC',
  'CW',
  'HOLD',
  'CCBS',
  'LE',
  undefined,
  'PPC',
  'IC',
  'BOC',
  'BIC',
  'DL',
  'AL',
  'DGNA',
  'CCNR',
  'CRT',
  'DOTAM',
];
export const SS_TYPE = { CI: 1, TPI: 3, CAD: 6, CCBS: 13, AL: 21 } as const;
export const FIRST_PROPRIETARY_SS_TYPE = 48;

const PROPRIETARY = Object.fromEntries(
  Array.from({ length: 16 }, (_, i) => [FIRST_PROPRIETARY_SS_TYPE + i, 'Proprietary']),
);
const SS_TYPES: Meanings = { ...SERVICES, ...PROPRIETARY };
const SS_TYPES_1998: Meanings = { ...SS_TYPES, 4: 'CD', 15: 'TC', 25: 'AoC' };

export const ssTypeNames = (options: CodecOptions): Meanings => (is1998(options) ? SS_TYPES_1998 : SS_TYPES);
export const ssType = named(6, ssTypeNames);

/** EN 300 392-9 table 3. */
const NOTIFICATIONS = [
  'LE broadcast',
  'LE acknowledgement',
  'LE paging',
  'AL operation',
  'Call barred by SS-BIC',
  'Call barred by SS-BOC',
  'Call is forwarded',
  'Forwarding activated',
  'Identity presentation restricted',
  'Presentation restriction overridden',
  'Call waiting invoked',
  'Call put on hold',
  'Call on hold retrieved',
  'Include call',
  'Multiparty call',
  'LSC invoked',
  'Call rejected due to SS-AS',
  'SS-AS not invoked/supported',
  'Called user alerted',
  'Called user connected',
  'Call proceeding',
  'SS-CFU invoked',
  'SS-CFB invoked',
  'SS-CFNRy invoked',
  'SS-CFNRc invoked',
  'AL-call or speech item',
  'Notice of imminent call disconnection',
  'Limited group coverage',
];
export const NOTIFICATION = {
  barredIncoming: 4,
  barredOutgoing: 5,
  restricted: 8,
  overridden: 9,
  forwarded: 21,
} as const;

export const notificationIndicator = named(6, byEdition(NOTIFICATIONS, NOTIFICATIONS.slice(0, 5)));

/** The first element of an ACK PDU's outcome (clause 8.4.5). */
export const result = named(1, ['Not accepted', 'Accepted']);

/** EN 300 392-9 table 23. */
const FAILURE_REASONS = [
  'Rejected for any reason',
  'User not authorized',
  'Unknown TETRA identity',
  'Range not supported',
  'Invalid PDU contents',
  'SS not subscribed for user addressed',
];
export const failureReason = named(3, byEdition(FAILURE_REASONS, FAILURE_REASONS.slice(0, 5)));

type ServicePdu<S extends string> = <
  N extends string,
  A extends Elements = None,
  B extends Elements = None,
  C extends Record<string, Tagged> = None,
>(
  name: N,
  pduType: HeaderField['value'],
  declaration?: Declaration<A, B, C>,
) => Pdu<Declared<`${S} ${N}`, A, B, C>>;

/** Declares the PDUs of one service. Each is named with the service in front, such as "CAD ACCEPT". */
export function service<S extends string>(prefix: S, type: number, manufacturer?: number): ServicePdu<S> {
  const owner = manufacturer === undefined ? [] : [{ name: 'Manufacturer identifier', width: 8, value: manufacturer }];
  return (name, pduType, declaration = {}) =>
    pdu(
      `${prefix} ${name}`,
      [{ name: 'SS type', width: 6, value: type }, ...owner, { name: `${prefix} PDU type`, width: 5, value: pduType }],
      declaration,
    );
}

/** The SS PDU type of a reject PDU. It stands after an SS type that varies, so it cannot be a header. */
function fixedType(value: number): Conditional<undefined> {
  return {
    optional: true,
    label: 'SS PDU type',
    read: (reader, name) => void reader.uint(name, 5),
    write: (writer, _, name) => writer.uint(name, 5, value),
  };
}

/** EN 300 392-9 clause 8.2, by SS PDU type. */
export const rejectPdus = [
  pdu('SS NOT SUPPORTED', [], { type1: { ssType, ssPduType: fixedType(0) } }),
  pdu('ACTION NOT SUPPORTED', [], {
    type1: {
      ssType,
      ssPduType: fixedType(1),
      requestedSsPduType: when((_, cursor) => !is1998(cursor.options), uint(5)),
    },
  }),
  pdu('ISI PROBLEM', [], { type1: { ssType, ssPduType: fixedType(2) } }),
] as const;

/** EN 300 392-9 clause 8.4.6. */
export const proprietarySsPdu = pdu('PROPRIETARY SS PDU', [], {
  type1: { ssType, manufacturerIdentifier: uint(8), contents: rest },
  ending: 'none',
});

/** Any bits in the place of an SS PDU: a deliberately invalid one, or one that a lenient reader could not decode. */
export const rawSsPdu = pdu('RAW SS PDU', [], { type1: { bits: labelled('Bits', rest) }, ending: 'none' });
