import {
  type Element,
  family,
  group,
  type HeaderField,
  labelled,
  named,
  numberOf,
  pdu,
  repeatableType3,
  rest,
  uint,
  type ValueOf,
  type Values,
  when,
} from '../codec';
import * as call from './call-elements';
import { notificationIndicator } from './general';
import { mni, tsi, tsiNetworkFirst } from './identity';
import { isiCodings } from './isi-codings';
import { announced, isigcNumberParameters, presence, speechServices } from './isi-elements';
import { basicCallNumber } from './numbers';

/** The set-up, connect and release PDUs of EN 300 392-3-13 clause 6.3. The table numbers are that standard's. */
const type = (value: number): HeaderField[] => [{ name: 'PDU type', width: 6, value }];

const { basicServiceInformation, callPriority, requestToTransmit } = call;
/** Table 6.39. */
export const GROUP_ATTACHMENT = { attached: 0, notAttached: 1 } as const;
const groupAttachmentIndicator = named(1, ['Attached', 'Not attached']);
/** EN 300 392-2 clause 14.8.4, for a group call. */
const callOwnership = named(1, ['Not a call owner', 'A call owner']);
const securityLevel = named(2, ['Class 1', 'Class 2', 'Class 3']);
const invoked = named(1, ['Not invoked', 'Invoked']);
const clirInvoked = labelled('SS-CLIR invoked for calling party', invoked);
const selectedAreaNumber = uint(8);
const speech = (scope: Values): boolean => call.circuitMode(Number(scope.basicServiceInformation)) === 0;
const codec = named(3, ['TETRA codec']);
const speechService = when(speech, codec);
const external = { externalSubscriberNumber: basicCallNumber, ...isigcNumberParameters };
const externalIf = (
  condition: (scope: Values) => boolean,
): Omit<typeof external, 'externalSubscriberNumber'> & {
  externalSubscriberNumber: ReturnType<typeof when<string>>;
} => ({ ...external, externalSubscriberNumber: when(condition, basicCallNumber) });

export const ISI_CAUSE = { noParticipants: 0b110011, unknownGroup: 0b110100, rejectedBySwmi: 0b111011 } as const;
/** Table 6.33. */
export const DISCONNECT_TYPE = { full: 0, partial: 1, delay: 2 } as const;
const sharedCauses = {
  ...call.DISCONNECT_CAUSES,
  0b110010: 'No resources for group call',
  [ISI_CAUSE.noParticipants]: 'No participants',
  [ISI_CAUSE.unknownGroup]: 'Unknown group identity',
};

/** Table 6.23. */
const cause = named(6, {
  ...sharedCauses,
  0b110000: 'Call not established to critical user',
  0b110001: 'Call could not be restored to call owner',
  0b110101: 'Expiry of ISI timer',
});

/** Table 6.47. */
const rejectCause = named(6, {
  ...sharedCauses,
  0b111000: 'No resources for calling party',
  [ISI_CAUSE.rejectedBySwmi]: 'Rejected by the SwMI',
});

/** Tables 6.28 and 6.52. */
const seconds = (width: number, step: number, last: number): Element<number> =>
  named(width, Object.fromEntries(Array.from({ length: last }, (_, i) => [i + 1, `${(i + 1) * step} s`])));

const tail = { type2: { notificationIndicator }, type3: { proprietary: repeatableType3(15, call.proprietary) } };
const withSpeechServices = { ...tail, type2: { speechServicesSupported: speechServices(5), notificationIndicator } };
const originating = (scope: Values): boolean => scope.swmiType === 0;
const hasCaller = (scope: Values): boolean => scope.callingParty !== undefined;

/** Profiles have no length of their own and their text is not at hand, so nothing after them can be found. */
const profilesPresent: Element<number> = {
  ...presence,
  label: 'Call specific group profiles present',
  read(reader, name, scope) {
    if (presence.read(reader, name, scope) === 0) return 0;
    const { id } = isiCodings.isiNumberParameters;
    const mayBeAstray = reader.codings.includes(id) && reader.options.codings?.[id] === undefined;
    return reader.fail(name, mayBeAstray ? `is 1, or the coding ${id} is not the peer's` : UNREADABLE_PROFILES);
  },
};
export const UNREADABLE_PROFILES = 'group profiles follow, which are ANF-ISIMM elements that this codec cannot read';

const opaque = { type1: { contents: rest }, ending: 'none' } as const;

export const isigc = family('ANF-ISIGC PDU', [
  /** Table 6.1. */
  pdu('ISI-ORIGINATING SETUP', type(33), {
    type1: {
      selectedAreaNumber,
      originatingMni: labelled('Originating SwMI MNI', mni),
      callingGroup: announced('Calling group identifier', tsiNetworkFirst),
      basicServiceInformation,
      speechService,
      securityLevel,
      requestToTransmit,
      callPriority,
      calledParty: tsi,
      clirInvoked,
      groupAttachmentIndicator,
      callingParty: tsi,
      ...external,
    },
    ...withSpeechServices,
  }),
  /** Table 6.2. */
  pdu('ISI-SETUP INITIATE', type(34), {
    type1: {
      selectedAreaNumber,
      controllingMni: labelled('Controlling SwMI MNI', mni),
      linkingGroup: announced('Linking group type identifier', tsi),
      originatingMni: labelled('Originating SwMI MNI', mni),
      callTimeOut: call.callTimeOut,
      basicServiceInformation,
      speechService,
      securityLevel,
      callPriority,
      callOwnership,
      colrInvoked: labelled('SS-COLR invoked for connected group', invoked),
      connectedParty: tsi,
      externalGroupMembers: numberOf('Number of external group member identities', 4, group(external)),
      clirInvoked,
      callingParty: tsi,
      ...external,
      profilesPresent,
      dispatcherAcceptance: named(1, ['SS-CAD not invoked', 'Accepted']),
      callAmalgamation: named(1, ['Not amalgamated', 'Amalgamated']),
      criticalUsers: numberOf('Number of critical users', 4, tsi),
      setupResponseTimeOut: seconds(4, 1, 15),
    },
    ...tail,
  }),
  /** Table 6.6. */
  pdu('ISI-SETUP ACKNOWLEDGE', type(35), {
    type1: {
      basicServiceInformation,
      resourceAllocation: named(1, ['Permanent', 'Temporary']),
      callResourceTime: seconds(3, 5, 6),
      securityLevel,
      swmiType: labelled('Group call SwMI type', named(1, ['Originating', 'Participating'])),
      speechService: when((scope) => originating(scope) && speech(scope), codec),
      requestToTransmit: when(originating, requestToTransmit),
      callPriority: when(originating, callPriority),
      clirInvoked: when(originating, clirInvoked),
      groupAttachmentIndicator: when(originating, groupAttachmentIndicator),
      callingParty: when(originating, tsi),
      ...externalIf(originating),
    },
    ...withSpeechServices,
  }),
  /** Table 6.8. */
  pdu('ISI-CONNECT', type(36), {
    type1: {
      setUpType: named(1, ['Complete', 'Partial']),
      transmissionGrant: call.transmissionGrant,
      transmissionRequestPermission: call.transmissionRequestPermission,
      callDivertedToDispatcher: named(1, ['Not diverted', 'Diverted']),
      securityLevel,
      basicServiceInformation,
      callPriority,
      callOwnership,
      callingParty: announced('Calling party information present', tsi),
      ...externalIf(hasCaller),
      clirInvoked: when(hasCaller, clirInvoked),
    },
    ...tail,
  }),
  /** Table 6.17. */
  pdu('ISI-REJECT', type(42), { type1: { rejectCause }, ...tail }),
  /** Table 6.18. */
  pdu('ISI-DISCONNECT', type(43), {
    type1: { callOwnerRequest: named(1, ['Not requested', 'Requested']), disconnectCause: cause },
    ...tail,
  }),
  /** Table 6.19. */
  pdu('ISI-RELEASE', type(44), {
    type1: {
      disconnectType: named(2, ['Full', 'Partial', 'Delay']),
      disconnectCause: when((scope) => scope.disconnectType !== DISCONNECT_TYPE.delay, cause),
    },
    ...tail,
  }),
  // The rest of table 6.24 is recognised by PDU type alone.
  pdu('ISI-INFO', type(37), opaque),
  pdu('ISI-REROUTE', type(38), opaque),
  pdu('ISI-DELAY', type(39), opaque),
  pdu('ISI-POLL USER', type(40), opaque),
  pdu('ISI-POLL RESPONSE', type(41), opaque),
  pdu('ISI-TX DEMAND', type(48), opaque),
  pdu('ISI-TX GRANTED', type(50), opaque),
  pdu('ISI-TX INTERRUPT', type(51), opaque),
  pdu('ISI-TX CEASED', type(52), opaque),
  pdu('ISI-RESOURCE', type(53), opaque),
  pdu('ISI-RESOURCE RESPONSE', type(54), opaque),
  pdu('ISI-TX WAIT', type(55), opaque),
  pdu('ISI-TX CONTINUE', type(56), opaque),
]);

export type IsigcPdu = ValueOf<typeof isigc>;
export type Gc<N extends IsigcPdu['pdu']> = Extract<IsigcPdu, { pdu: N }>;

export function isIsiBackground(name: string): boolean {
  return /^ISI-(INFO|DELAY|POLL|TX|RESOURCE)/.test(name);
}
