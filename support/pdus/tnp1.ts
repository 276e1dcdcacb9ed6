import {
  bitString,
  type CodecOptions,
  codingValue,
  type Declaration,
  type Declared,
  decode,
  type Element,
  type Elements,
  encode,
  family,
  labelled,
  leniently,
  named,
  type None,
  type Pdu,
  pdu,
  repeatableType3,
  rest,
  type Tagged,
  toBits,
  type3,
  uint,
  type ValueOf,
  when,
} from '../codec';
import * as call from './call-elements';
import { codings } from './codings';
import { downlinkFacility, routedFacility } from './facility';
import { notificationIndicator, ssType } from './general';
import { addressOf } from './identity';
import { nestedSsPdu, type SsPdu } from './ss';
import { ascii, inPlace, octetAligned, notOnTheWire, octetNumber, octets, wireForm } from './tnp1-coding';
import { mandatoryType3, proprietaryType3 } from './tnp1-type3';

/** The TNP1 PDUs of EN 300 392-5 clause 8.4 that calls and supplementary services need. */
const GROUP = { TECC: 0x09, TESS: 0x0b, TEMTA: 0x14 };

function tnp1Pdu<
  N extends `${keyof typeof GROUP}-${string}`,
  A extends Elements = None,
  B extends Elements = None,
  C extends Record<string, Tagged> = None,
>(name: N, type: number, declaration: Declaration<A, B, C>): Pdu<Declared<N, A, B, C>> {
  const group = GROUP[name.slice(0, name.indexOf('-')) as keyof typeof GROUP];
  const header = [
    { name: 'PDU group ID', width: 8, value: group },
    { name: 'PDU type', width: 8, value: type },
  ];
  const type1 = { ...declaration.type1, ...(declaration.type3 && wireForm) } as A;
  return pdu(name, header, { ...declaration, type1 }, octetAligned);
}

const number = (width: number): Element<number> => octets(width, uint(width));
const callHandle = number(16);
const hookMethodSelection = octets(1, call.hookMethodSelection);
const simplexDuplexSelection = octets(1, call.simplexDuplexSelection);
const mode = { hookMethodSelection, simplexDuplexSelection };
const { basicServiceInformation } = call;
const transmissionRequestPermission = octets(1, call.transmissionRequestPermission);
const grant = { transmissionGrant: octets(2, call.transmissionGrant), transmissionRequestPermission };
const callTimeOut = octets(4, call.callTimeOut);
const setUpTimeOut = octets(3, call.setUpTimeOut);
const callStatus = octets(3, call.callStatus);
const callPriority = number(4);
const disconnectCause = octets(5, call.disconnectCause);
const clirControl = octets(2, call.clirControl);
const notified = { notificationIndicator: octets(6, notificationIndicator) };
const access = { accessPriority: octets(2, named(2, ['Low', 'High', 'Emergency'])), trafficStealing: number(1) };
const externalSubscriberNumber = octetNumber;

/** Table 8.130: the type that leaves the choice of gateway to the terminal. */
export const DEFAULT_GATEWAY = 4;
const calledParty = addressOf({ typeWidth: 8, sna: true, bare: DEFAULT_GATEWAY });
const otherParty = addressOf({ typeWidth: 8, bare: 3 });

const proprietary = proprietaryType3(5);
const toUser = { facility: repeatableType3(3, downlinkFacility), proprietary };
const fromUser = { facility: repeatableType3(3, routedFacility(codings.tnp1FacilityRouteing)), proprietary };
const completed = { type1: { callHandle, callTimeOut, ...grant }, type2: notified, type3: toUser };
const transmission = {
  callHandle,
  transmissionStatus: number(3),
  transmissionRequestPermission,
  encryptionFlag: number(1),
};

/** A sender may count the whole octet that the five bits stand in. `wholeOctet` keeps that for the way back. */
const tessPduType: Element<number> = {
  ...uint(5),
  read(reader, name, scope) {
    if (reader.remaining !== 8) return reader.uint(name, 5);
    scope.wholeOctet = true;
    return number(5).read(reader, name, scope);
  },
  write: (writer, value, name, scope) => (scope.wholeOctet ? number(5) : uint(5)).write(writer, value, name, scope),
};

/** Tables 8.94 to 8.97, and the Proprietary element that table 8.332 adds. */
const facility = {
  type1: { ssType: octets(6, ssType), wholeOctet: notOnTheWire<true>() },
  type3: {
    ssPduType: mandatoryType3(1, tessPduType),
    parameters: type3(2, labelled('SS facility parameters', rest)),
    proprietary: proprietaryType3(3, { unlisted: true }),
  },
};

/** Table 8.140: speech, then data; 1 gives call control to the TE. */
const ccProfile = bitString((_, cursor) => (cursor.coding(codings.tnp1CcProfile) === 'two octets' ? 16 : 8));
export const TE_CONTROLS_CALLS = { right: '00000011', left: '11000000', 'two octets': '0000000100000001' };

/** Table 8.303. */
export const PROFILE_RESULTS = ['Unsuccessful', 'Success', 'Not applicable', 'Unsupported feature'];

/** Table 8.271. */
export const REPORT_REASONS = [
  'success',
  'unrecognized PDU',
  'facility or addressing not supported',
  'protocol state mismatch',
  'illegal PDU structure',
  'illegal value of an element',
  'failure of the PEI link',
];

const otherPdu = pdu('OTHER TNP1 PDU', [], {
  type1: { group: labelled('PDU group ID', uint(8)), type: labelled('PDU type', uint(8)), contents: rest },
  ending: 'none',
});

export const tnp1 = family(
  'TNP1 PDU',
  [
    /** Table 8.4. */
    tnp1Pdu('TECC-ALERT IND', 0x01, {
      type1: { callHandle, setUpTimeOut, simplexDuplexSelection },
      type2: { basicServiceInformation, callQueued: number(1), ...notified },
      type3: toUser,
    }),
    /** Tables 8.5 and 8.6. */
    tnp1Pdu('TECC-COMPLETE CON', 0x02, completed),
    tnp1Pdu('TECC-COMPLETE IND', 0x03, completed),
    /** Table 8.7. */
    tnp1Pdu('TECC-COMPLETE REQ', 0x04, {
      type1: { callHandle, ...mode },
      type2: {
        accessPriority: access.accessPriority,
        basicServiceInformation,
        trafficStealing: access.trafficStealing,
      },
      type3: fromUser,
    }),
    /** Table 8.10. */
    tnp1Pdu('TECC-MODIFY IND', 0x07, {
      type1: { callHandle },
      type2: { basicServiceInformation, simplexDuplexSelection, callTimeOut },
      type3: { proprietary },
    }),
    /** Table 8.12. */
    tnp1Pdu('TECC-NOTIFY IND', 0x09, {
      type1: { callHandle },
      type2: {
        callStatus,
        setUpTimeOut,
        callTimeOut,
        callOwnership: number(1),
        ...notified,
        pollRequest: number(1),
        pollResponsePercentage: octets(6, call.pollResponsePercentage),
        pollResponseNumber: number(6),
      },
      type3: { pollResponseAddresses: type3(4, rest), ...toUser },
    }),
    /** Table 8.13. */
    tnp1Pdu('TECC-PROCEED IND', 0x0a, {
      type1: { callHandle },
      type2: { basicServiceInformation, callStatus, ...mode, ...notified },
      type3: toUser,
    }),
    /** Tables 8.14 to 8.16. */
    tnp1Pdu('TECC-RELEASE CON', 0x0b, {
      type1: { callHandle, disconnectCause, disconnectStatus: number(2) },
      type2: notified,
      type3: toUser,
    }),
    tnp1Pdu('TECC-RELEASE IND', 0x0c, { type1: { callHandle, disconnectCause }, type2: notified, type3: toUser }),
    tnp1Pdu('TECC-RELEASE REQ', 0x0d, {
      type1: {
        callHandle,
        disconnectCause,
        disconnectType: octets(2, named(2, ['Disconnect call', 'Leave call', 'Leave call temporarily'])),
      },
      type2: { trafficStealing: access.trafficStealing, accessPriority: access.accessPriority },
      type3: fromUser,
    }),
    /** Table 8.17. */
    tnp1Pdu('TECC-SETUP CON', 0x0e, {
      type1: {
        callHandle,
        basicServiceInformation,
        callTimeOut,
        hookMethodSelection,
        ...grant,
        callOwnership: number(1),
        callAmalgamation: number(2),
        simplexDuplexSelection,
      },
      type2: { callPriority, ...notified },
      type3: toUser,
    }),
    /** Table 8.18. The external number is of type 1, but stands after a type 2 element. */
    tnp1Pdu('TECC-SETUP IND', 0x0f, {
      type1: {
        callHandle,
        ...mode,
        basicServiceInformation,
        ...grant,
        callPriority,
        callTimeOut,
        calledParty,
        callingParty: inPlace(otherParty),
        externalSubscriberNumber,
      },
      type2: { clirControl, ...notified },
      type3: toUser,
    }),
    /** Table 8.19. */
    tnp1Pdu('TECC-SETUP REQ', 0x10, {
      type1: {
        ...mode,
        basicServiceInformation,
        requestToTransmit: octets(1, call.requestToTransmit),
        callPriority,
        calledParty,
        externalSubscriberNumber,
        areaSelection: number(4),
      },
      type2: { ...access, clirControl },
      type3: fromUser,
    }),
    /** Table 8.20. */
    tnp1Pdu('TECC-SETUP RES', 0x11, {
      type1: { callHandle, hookMethodSelection },
      type2: { simplexDuplexSelection, basicServiceInformation, ...access, clirControl },
      type3: fromUser,
    }),
    /** Tables 8.21 and 8.22. */
    tnp1Pdu('TECC-TX CON', 0x12, { type1: transmission, type2: notified, type3: toUser }),
    tnp1Pdu('TECC-TX IND', 0x13, {
      type1: { ...transmission, transmittingParty: inPlace(otherParty), externalSubscriberNumber },
      type2: notified,
      type3: toUser,
    }),
    tnp1Pdu('TESS-FACILITY CON', 0x00, facility),
    tnp1Pdu('TESS-FACILITY IND', 0x01, facility),
    tnp1Pdu('TESS-FACILITY REQ', 0x02, facility),
    tnp1Pdu('TESS-FACILITY RES', 0x03, facility),
    /** Tables 8.54 and 8.55. */
    tnp1Pdu('TEMTA-IDENTIFICATION RES', 0x01, {
      type1: { terminalEquipmentIdentity: bitString(() => 64) },
      type3: {
        manufacturer: type3(1, ascii),
        model: type3(2, ascii),
        softwareVersion: type3(3, ascii),
        hardwareVersion: type3(4, ascii),
        productSerialNumber: type3(5, ascii),
        isoGlobalObjectId: type3(6, ascii),
        protocolVersion: type3(7, ascii),
        release: type3(8, ascii),
        proprietary: proprietaryType3(9),
      },
    }),
    tnp1Pdu('TEMTA-IDENTIFICATION REQ', 0x02, {}),
    /** Table 8.64. */
    tnp1Pdu('TEMTA-CC SERVICE PROFILE RESP', 0x11, {
      type1: {
        result: octets(2, named(2, PROFILE_RESULTS)),
        ccProfile,
      },
    }),
    /** Table 8.72. */
    tnp1Pdu('TEMTA-CC SERVICE PROFILE SET', 0x12, {
      type1: {
        setProfileRequest: named(8, ['Set', 'Set and store', 'Restore stored', 'Restore default']),
        ccProfile: when((scope) => Number(scope.setProfileRequest) < 2, ccProfile),
      },
    }),
    /** Table 8.77. */
    tnp1Pdu('TEMTA-REPORT IND', 0x23, {
      type1: { reportReason: uint(8), reportedPdu: labelled('PDU type', uint(16)) },
    }),
    otherPdu,
  ],
  () => otherPdu,
);

export type Tnp1Pdu = ValueOf<typeof tnp1>;
export type Te<N extends Tnp1Pdu['pdu']> = Extract<Tnp1Pdu, { pdu: N }>;
export type Tess = Te<`TESS-FACILITY ${'CON' | 'IND' | 'REQ' | 'RES'}`>;

const wholeSsPdu = { ...nestedSsPdu, name: 'SS PDU' };
const carriesTypes = (options: CodecOptions): boolean => codingValue(codings.tnp1Parameters, options) === 'whole PDU';

/** The elements of the TESS PDU that carries an SS PDU. */
export function toTess(value: SsPdu, options: CodecOptions): Pick<Tess, 'ssType' | 'ssPduType' | 'parameters'> {
  const bits = encode(wholeSsPdu, value, options).bits.padEnd(11, '0');
  const parameters = (carriesTypes(options) ? bits : bits.slice(11)) || undefined;
  return { ssType: parseInt(bits.slice(0, 6), 2), ssPduType: parseInt(bits.slice(6, 11), 2), parameters };
}

/** The SS PDU that a TESS PDU carries. Absent parameters stand for a lone O-bit of 0. */
export function fromTess(tess: Tess, options: CodecOptions): ReturnType<typeof decode<SsPdu>> {
  const types = toBits(tess.ssType, 6) + toBits(tess.ssPduType ?? 0, 5);
  const bits = carriesTypes(options) && tess.parameters ? tess.parameters : types + (tess.parameters ?? '0');
  return decode(wholeSsPdu, bits, leniently(options));
}
