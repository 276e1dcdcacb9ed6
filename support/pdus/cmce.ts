import {
  bitString,
  family,
  flagged,
  group,
  type HeaderField,
  labelled,
  named,
  pdu,
  repeatableType3,
  rest,
  type3,
  uint,
  type ValueOf,
  type Values,
  when,
} from '../codec';
import * as call from './call-elements';
import { callUnrelatedRouteing, downlinkFacility, ssPdus, uplinkFacility } from './facility';
import { notificationIndicator } from './general';
import { address, addressOf } from './identity';
import { digits } from './numbers';

/** The CMCE PDUs of EN 300 392-2 clause 14.7. The table numbers are that standard's. */
const type = (value: number): HeaderField[] => [{ name: 'PDU type', width: 5, value }];

const { callIdentifier, basicServiceInformation, callPriority, callStatus, callTimeOut, disconnectCause } = call;
const { setUpTimeOut, simplexDuplexSelection, transmissionGrant, transmissionRequestPermission } = call;
const mode = { hookMethodSelection: call.hookMethodSelection, simplexDuplexSelection };
const grant = { transmissionGrant, transmissionRequestPermission };
const bit = uint(1);
const reservedOne = named(1, { 1: 'set' });
const reservedZero = named(1, { 0: 'clear' });
const temporaryAddress = uint(24);
const modify = uint(9);
const cleared = { callIdentifier, disconnectCause };
const notified = { notificationIndicator };

const dtmf = type3(1, rest);
const externalSubscriberNumber = type3(2, digits);
const dmMsAddress = type3(6, labelled('DM-MS address', rest));
const proprietary = repeatableType3(15, call.proprietary);
const down = { facility: repeatableType3(3, downlinkFacility), proprietary };
const up = { facility: repeatableType3(3, uplinkFacility), proprietary };
const downGateway = { ...down, dmMsAddress };
const upGateway = { ...up, dmMsAddress };

const somethingToCarry = (value: Values): string | undefined =>
  (value.ssPdus as unknown[]).length === 0 && !value.proprietary
    ? 'neither an SS PDU nor a proprietary element'
    : undefined;

/** Table 14.33. */
const functionNotSupported = pdu('CMCE FUNCTION NOT SUPPORTED', type(31), {
  type1: {
    notSupportedPduType: uint(5),
    callIdentifier: flagged('Call identifier present', callIdentifier),
    pointer: labelled('Function-not-supported pointer', uint(8)),
    extract: when(
      (scope) => scope.pointer !== 0,
      group({
        length: labelled('Length of received PDU extract', uint(8)),
        bits: labelled(
          'Received PDU extract',
          bitString((scope) => Number(scope.length)),
        ),
      }),
    ),
  },
});

/** Recognised by PDU type alone: no supplementary service under test has a say in them. */
const opaque = { type1: { contents: rest }, ending: 'none' } as const;

export const downlink = family('downlink PDU', [
  /** Table 14.4. */
  pdu('D-ALERT', type(0), {
    type1: { callIdentifier, setUpTimeOut, reserved: reservedOne, simplexDuplexSelection, callQueued: bit },
    type2: { basicServiceInformation, notificationIndicator },
    type3: down,
  }),
  /** Table 14.5. */
  pdu('D-CALL PROCEEDING', type(1), {
    type1: { callIdentifier, setUpTimeOut, ...mode },
    type2: { basicServiceInformation, callStatus, notificationIndicator },
    type3: down,
  }),
  /** Table 14.7. */
  pdu('D-CONNECT', type(2), {
    type1: { callIdentifier, callTimeOut, ...mode, ...grant, callOwnership: bit },
    type2: { callPriority, basicServiceInformation, temporaryAddress, notificationIndicator },
    type3: down,
  }),
  /** Table 14.8. */
  pdu('D-CONNECT ACKNOWLEDGE', type(3), {
    type1: { callIdentifier, callTimeOut, ...grant },
    type2: notified,
    type3: down,
  }),
  /** Table 14.9. */
  pdu('D-DISCONNECT', type(4), { type1: cleared, type2: notified, type3: down }),
  /** Table 14.11. */
  pdu('D-INFO', type(5), {
    type1: { callIdentifier, resetCallTimeOutTimer: bit, pollRequest: bit },
    type2: {
      newCallIdentifier: callIdentifier,
      callTimeOut,
      setUpTimeOut,
      callOwnership: bit,
      modify,
      callStatus,
      temporaryAddress,
      notificationIndicator,
      pollResponsePercentage: call.pollResponsePercentage,
      pollResponseNumber: uint(6),
    },
    type3: { dtmf, pollResponseAddresses: type3(4, rest), ...down },
  }),
  /** Table 14.12. */
  pdu('D-RELEASE', type(6), { type1: cleared, type2: notified, type3: down }),
  /** Table 14.15. */
  pdu('D-SETUP', type(7), {
    type1: { callIdentifier, callTimeOut, ...mode, basicServiceInformation, ...grant, callPriority },
    type2: { notificationIndicator, temporaryAddress, callingParty: address },
    type3: { externalSubscriberNumber, ...downGateway },
  }),
  pdu('D-STATUS', type(8), opaque),
  /** Table 14.16. */
  pdu('D-TX CEASED', type(9), {
    type1: { callIdentifier, transmissionRequestPermission },
    type2: notified,
    type3: downGateway,
  }),
  /** Table 14.17. */
  pdu('D-TX CONTINUE', type(10), {
    type1: { callIdentifier, continue: bit, transmissionRequestPermission },
    type2: notified,
    type3: downGateway,
  }),
  /** Table 14.18. */
  pdu('D-TX GRANTED', type(11), {
    type1: { callIdentifier, ...grant, encryptionControl: bit, reserved: reservedZero },
    type2: { notificationIndicator, transmittingParty: address },
    type3: { externalSubscriberNumber, ...downGateway },
  }),
  /** Table 14.20. */
  pdu('D-TX WAIT', type(12), {
    type1: { callIdentifier, transmissionRequestPermission },
    type2: notified,
    type3: downGateway,
  }),
  /** Table 14.19. */
  pdu('D-TX INTERRUPT', type(13), {
    type1: { callIdentifier, ...grant, encryptionControl: bit, reserved: reservedZero },
    type2: { notificationIndicator, transmittingParty: address },
    type3: { externalSubscriberNumber, ...downGateway },
  }),
  pdu('D-CALL RESTORE', type(14), opaque),
  pdu('D-SDS-DATA', type(15), opaque),
  /** EN 300 392-9 clause 7.3. */
  pdu('D-FACILITY', type(16), { type1: { ssPdus }, type3: { proprietary }, check: somethingToCarry }),
  functionNotSupported,
]);

export const uplink = family('uplink PDU', [
  /** Table 14.21. */
  pdu('U-ALERT', type(0), {
    type1: { callIdentifier, reserved: reservedOne, simplexDuplexSelection },
    type2: { basicServiceInformation },
    type3: up,
  }),
  /** Table 14.23. */
  pdu('U-CONNECT', type(2), { type1: { callIdentifier, ...mode }, type2: { basicServiceInformation }, type3: up }),
  /** Table 14.24. */
  pdu('U-DISCONNECT', type(4), { type1: cleared, type3: up }),
  /** Table 14.26. */
  pdu('U-INFO', type(5), { type1: { callIdentifier, pollResponse: bit }, type2: { modify }, type3: { dtmf, ...up } }),
  /** Table 14.29. */
  pdu('U-RELEASE', type(6), { type1: cleared, type3: up }),
  /** Table 14.30. */
  pdu('U-SETUP', type(7), {
    type1: {
      areaSelection: call.areaSelection,
      ...mode,
      basicServiceInformation,
      requestToTransmit: call.requestToTransmit,
      callPriority,
      clirControl: call.clirControl,
      calledParty: addressOf({ sna: true }),
    },
    type3: { externalSubscriberNumber, ...upGateway },
  }),
  pdu('U-STATUS', type(8), opaque),
  /** Table 14.31. */
  pdu('U-TX CEASED', type(9), { type1: { callIdentifier }, type3: upGateway }),
  /** Table 14.32. */
  pdu('U-TX DEMAND', type(10), {
    type1: { callIdentifier, txDemandPriority: uint(2), encryptionControl: bit, reserved: reservedZero },
    type3: upGateway,
  }),
  pdu('U-CALL RESTORE', type(14), opaque),
  pdu('U-SDS-DATA', type(15), opaque),
  /** EN 300 392-9 table 4. */
  pdu('U-FACILITY', type(16), {
    type1: { ...callUnrelatedRouteing, ssPdus },
    type3: { proprietary },
    check: somethingToCarry,
  }),
  functionNotSupported,
]);

export type DownlinkPdu = ValueOf<typeof downlink>;
export type UplinkPdu = ValueOf<typeof uplink>;
export type Down<N extends DownlinkPdu['pdu']> = Extract<DownlinkPdu, { pdu: N }>;
export type Up<N extends UplinkPdu['pdu']> = Extract<UplinkPdu, { pdu: N }>;

/** Short data, status, call restoration and transmission control. */
export function isBackground(name: string): boolean {
  return /^[UD]-(SDS-DATA|STATUS|CALL RESTORE|TX )/.test(name);
}
