/**
 * The set-up and clearing PDUs of ANF-ISIIC, the individual call. Its standard (EN 300 392-3-12) is not at hand: every
 * layout and value here is that of the PDU generators of XPro Ltd (xproltd/pdu-generators-tetra-isi at 2e6d590, 2016),
 * and so rests on the unconfirmed coding isi.individualCall. The prefix ISIIC is the project's own.
 */
import {
  type Family,
  family,
  group,
  type HeaderField,
  labelled,
  named,
  pdu,
  uint,
  type ValueOf,
  type Values,
  rest,
  when,
} from '../codec';
import * as call from './call-elements';
import { notificationIndicator } from './general';
import { mni, tsi } from './identity';
import { isiCodings } from './isi-codings';
import { announced, speechServices } from './isi-elements';
import { basicCallNumber, numberParameters } from './numbers';

const type = (value: number): HeaderField[] => [
  {
    name: 'PDU type',
    width: 6,
    value(cursor) {
      cursor.coding(isiCodings.isiIndividualCall);
      return value;
    },
  },
];

const { basicServiceInformation, callPriority, callTimeOut, hookMethodSelection, setUpTimeOut } = call;
const { simplexDuplexSelection, transmissionGrant, transmissionRequestPermission } = call;

export const PRESENTATION = { allowed: 0, restricted: 1, notAvailable: 2 } as const;
const presentationIndicator = named(2, ['Allowed', 'Restricted', 'Not available']);

const speech = (scope: Values): boolean => call.circuitMode(Number(scope.basicServiceInformation)) === 0;
const speechService = named(3, ['TETRA codec']);
const securityLevel = named(2, ['Class 1', 'Class 2', 'Class 3']);
const fleetCall = named(1, ['Not a fleet call', 'Fleet call']);

const hasDigits = (scope: Values): boolean => Boolean(scope.externalSubscriberNumber);
/** The calling party's number in ISIIC-SETUP, and the connected party's in ISIIC-CONNECT. */
const external = {
  externalSubscriberNumber: basicCallNumber,
  msisdn: when(hasDigits, labelled('MSISDN present', named(1, ['Not an MSISDN', 'MSISDN']))),
  numberingPlanIdentification: when(hasDigits, numberParameters.numberingPlanIdentification),
  typeOfNumber: when(hasDigits, numberParameters.typeOfNumber),
  screeningIndicator: when(hasDigits, numberParameters.screeningIndicator),
};

const callStatus = named(4, {
  ...['Proceeding', 'Queued', 'Subscriber paged', 'Call continue', 'Hang time expired'],
  8: 'Call waiting',
  9: 'Put on hold',
  10: 'Retrieved from hold',
});
const callProgress = { type2: { callStatus, basicServiceInformation, speechService, notificationIndicator } };

export const ISIIC_CAUSE = { rejectedByTerminating: 32, noRoute: 35, rejectedByOriginating: 38 } as const;
/** The air interface's causes below 32 are not in the source. They follow table 6.23 of EN 300 392-3-13. */
const disconnectCause = named(6, {
  ...call.DISCONNECT_CAUSES,
  [ISIIC_CAUSE.rejectedByTerminating]: 'Rejected by the terminating SwMI',
  33: 'Rejected for its security level',
  34: 'Call re-routed',
  [ISIIC_CAUSE.noRoute]: 'No route',
  36: 'Call restored',
  37: 'Call restoration not supported',
  [ISIIC_CAUSE.rejectedByOriginating]: 'Rejected by the originating SwMI',
});

const opaque = { type1: { contents: rest }, ending: 'none' } as const;

const pdus = family('ANF-ISIIC PDU', [
  pdu('ISIIC-SETUP', type(16), {
    type1: {
      selectedAreaNumber: uint(8),
      originatingMni: labelled('Originating SwMI MNI', mni),
      lastForwardingMni: announced(
        'Call has been forward switched',
        labelled('Last forwarding SwMI MNI', mni),
        named(1, ['Not forward switched', 'Forward switched']),
      ),
      routeingMethodChoice: named(3, [
        'Re-routeing not supported',
        'Forward switching preferred',
        'The called SwMI may choose',
        'Choice of forward switching or re-routeing',
      ]),
      forwardingCounter: labelled('SS-CF invocation counter', uint(5)),
      setUpTimeOut,
      callTimeOut,
      hookMethodSelection,
      simplexDuplexSelection,
      basicServiceInformation,
      speechService: when(speech, speechService),
      securityLevel,
      callPriority,
      calledParty: tsi,
      calledExternalNumber: basicCallNumber,
      presentationIndicator: labelled('Calling party presentation indicator', presentationIndicator),
      callingParty: tsi,
      ...external,
      fleet: announced(
        'Call identified as fleet call',
        group({ fleetSsi: uint(24), forwardedToFleetSsi: uint(24) }),
        fleetCall,
      ),
      overrideCad: labelled('Override SS-CAD invocation', named(1, ['No override', 'Override'])),
    },
    type2: { speechServicesSupported: speechServices(isiCodings.isiIndividualSpeechServices), notificationIndicator },
  }),
  pdu('ISIIC-CALL PROCEEDING', type(1), { type1: { setUpTimeOut, simplexDuplexSelection }, ...callProgress }),
  pdu('ISIIC-ALERTING', type(0), {
    type1: { setUpTimeOut, reserved: uint(1), simplexDuplexSelection },
    ...callProgress,
  }),
  pdu('ISIIC-PROGRESS', type(13), {
    type1: { setUpTimeOut, hookMethodSelection, simplexDuplexSelection },
    ...callProgress,
  }),
  pdu('ISIIC-CONNECT', type(5), {
    type1: {
      terminatingMni: labelled('Terminating SwMI MNI', mni),
      callDivertedToDispatcher: named(1, ['Not diverted', 'Diverted']),
      callTimeOut,
      hookMethodSelection,
      simplexDuplexSelection,
      callOwnership: named(1, ['Normal set-up', 'Amalgamated call']),
      securityLevel,
      resourceIndicator: named(2, ['Resources reserved', 'No resources', 'No resources, delay requested']),
      resourceAllocation: named(1, ['Permanent', 'Temporary']),
      presentationIndicator: labelled('Connected party presentation indicator', presentationIndicator),
      connectedParty: tsi,
      ...external,
      fleetSsi: announced('Call identified as fleet call', uint(24), fleetCall),
    },
    type2: { callPriority, basicServiceInformation, speechService, notificationIndicator },
  }),
  pdu('ISIIC-CONNECT ACKNOWLEDGE', type(6), {
    type1: { callTimeOut, transmissionGrant, transmissionRequestPermission },
    type2: { notificationIndicator },
  }),
  pdu('ISIIC-DISCONNECT', type(7), { type1: { disconnectCause }, type2: { notificationIndicator } }),
  // The rest are recognised by PDU type alone.
  pdu('ISIIC-CALL RESTORE PREPARE', type(2), opaque),
  pdu('ISIIC-CALL RESTORE PREPARED', type(3), opaque),
  pdu('ISIIC-CALL RESTORATION', type(4), opaque),
  pdu('ISIIC-END CALL RESTORE PREPARE', type(8), opaque),
  pdu('ISIIC-FORWARD SWITCH', type(9), opaque),
  pdu('ISIIC-INFO DEMAND', type(10), opaque),
  pdu('ISIIC-INFO REPLY', type(11), opaque),
  pdu('ISIIC-PATH CALL RESTORE PREPARE', type(12), opaque),
  pdu('ISIIC-REDIRECT', type(14), opaque),
  pdu('ISIIC-SETUP PROLONGATION', type(17), opaque),
  pdu('ISIIC-SIMULTANEOUS MIGRATION', type(18), opaque),
  pdu('ISIIC-THROUGH ALERTING', type(19), opaque),
  pdu('ISIIC-THROUGH CONNECT', type(20), opaque),
  pdu('ISIIC-TX CEASED IN ORIGINATING SWMI', type(21), opaque),
  pdu('ISIIC-TX CONTINUE IN ORIGINATING SWMI', type(22), opaque),
  pdu('ISIIC-TX DEMAND', type(23), opaque),
  pdu('ISIIC-TX GRANTED', type(24), opaque),
  pdu('ISIIC-TX INTERRUPT', type(25), opaque),
  pdu('ISIIC-TX WAIT', type(26), opaque),
  pdu('ISIIC-QUEUING', type(27), opaque),
  pdu('ISIIC-RESOURCE', type(28), opaque),
  pdu('ISIIC-TX CEASED IN TERMINATING SWMI', type(29), opaque),
  pdu('ISIIC-TX CONTINUE IN TERMINATING SWMI', type(30), opaque),
  pdu('ISIIC-RESOURCE RESPONSE', type(31), opaque),
]);

export type IsiicPdu = ValueOf<typeof pdus>;
export type Ic<N extends IsiicPdu['pdu']> = Extract<IsiicPdu, { pdu: N }>;

/** Bits with an unknown PDU type rest on the coding too. */
export const isiic: Family<IsiicPdu> = {
  ...pdus,
  read(reader, name, scope) {
    reader.coding(isiCodings.isiIndividualCall);
    return pdus.read(reader, name, scope);
  },
};

export function isIsiic(value: { pdu: string }): value is IsiicPdu {
  return isiic.members.has(value.pdu);
}

/** Transmission control and the like, which no supplementary service depends on. */
export function isIsiicBackground(name: string): boolean {
  return /^ISIIC-(INFO|TX|RESOURCE|QUEUING|SETUP PROLONGATION)/.test(name);
}
