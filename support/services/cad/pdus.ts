import { bitmap, labelled, named, pdu, uint, type Values, when } from '../../codec';
import {
  address,
  addressOf,
  basicCallNumber,
  callIdentifier,
  circuitModeType,
  failureReason,
  mni,
  multipleUserMask,
  ranged,
  result,
  service,
  SS_TYPE,
} from '../../pdus';
import { cadCodings } from './codings';

/** EN 300 392-12-6. The PDU type values are those of table 36. */
const cadPdu = service('CAD', SS_TYPE.CAD);

/** Table 32, less its value 0. */
export const ACTIVATION_FAILURES = [
  'Not authorized restricted user',
  'Not valid restricted user',
  'Not authorized dispatcher',
  'Not valid dispatcher',
  'No dispatchers available',
  'Undecodeable PDU',
  'Range not supported',
] as const;

/** Table 38, less its value 0. */
export const DEFINITION_FAILURES = [
  'Not authorized identity',
  'Invalid identity',
  'Invalid area',
  'Not authorized basic service',
  'Undecodeable PDU',
  'Range not supported',
] as const;

export const UNDEFINED_REASON = 'Rejected for undefined reason';
const activationFailure = bitmap(7, UNDEFINED_REASON, ACTIVATION_FAILURES);
const definitionFailure = bitmap(6, UNDEFINED_REASON, DEFINITION_FAILURES);

/** Table 41, which also serves the rejection cause. */
export const INTERCEPTION = { basicService: 1, destination: 2, source: 4, area: 8 } as const;
export const interceptionCause = bitmap(5, 'Reason not defined', [
  'Restricted basic service',
  'Restricted destination address',
  'Restricted source address',
  'Restricted area',
]);

/** Tables 34, 42, 35 and 46. */
export const activationType = named(1, ['Not activated', 'Activated']);
export const interceptionType = named(1, ['Immediate set-up', 'Dispatcher requested set-up']);
export const serviceRestriction = named(2, [
  'No restrictions',
  'Speech service',
  'Data service',
  'Speech and data service',
]);
export const CHANGE = { none: 0, delete: 1, deleteAll: 2, add: 3, addAll: 4 } as const;
export const typeOfRestrictionChange = named(4, [
  'No modification',
  'Delete specified restrictions',
  'Delete all restrictions',
  'Add specified restrictions',
  'Add restrictions to all elements',
]);

/** Tables 44 and 45. No PDU of this version holds them. */
const restrictedBasicService = named(2, ['None', 'Calling party', 'Called party', 'Both parties']);
const restrictedParties = restrictedBasicService;

const calledRestriction = labelled('Basic service restriction - called party', serviceRestriction);
const callingRestriction = labelled('Basic service restriction - calling party', serviceRestriction);
const interceptedCall = labelled('SS-CAD intercepting SwMI call identifier', callIdentifier);
const restrictedUser = ranged(address, true);
const dispatcher = ranged(address);
const answered = { restrictedUser, multipleUserMask: multipleUserMask('restrictedUser') };
const definition = { activationType, interceptionType, calledRestriction, callingRestriction };

export const restrictions = {
  dispatcher,
  restrictedSource: ranged(address),
  restrictedDestination: ranged(addressOf({ external: true })),
  restrictedArea: ranged(uint(4)),
};

const refused = (scope: Values): boolean => scope.result === 0;
const accepted = (scope: Values): boolean => scope.result === 1;

export const cadPdus = [
  /** Table 16. */
  cadPdu('ACTIVATE', 5, { type1: { restrictedUser }, type2: { dispatcher } }),
  /** Table 17. */
  cadPdu('ACTIVATE ACK', 6, {
    type1: {
      ...answered,
      result: labelled('Activation result', result),
      failureReason: when(refused, labelled('Activation failure reason', activationFailure)),
    },
  }),
  /** Table 19. */
  cadPdu('DEACTIVATE', 7, { type1: { restrictedUser } }),
  /** Table 20. */
  cadPdu('DEACTIVATE ACK', 8, {
    type1: {
      ...answered,
      result: labelled('Deactivation result', result),
      failureReason: when(refused, labelled('Deactivation failure reason', activationFailure)),
    },
  }),
  /** Table 21. */
  cadPdu('DEFINE', 9, { type1: { restrictedUser, typeOfRestrictionChange, ...definition }, type2: restrictions }),
  /** Table 22, which misprints the PDU type as DEFINE. */
  cadPdu('DEFINE ACK', 10, {
    type1: {
      ...answered,
      result: labelled('Definition result', result),
      failureReason: when(refused, labelled('Definition failure reason', definitionFailure)),
    },
  }),
  /** Table 26. */
  cadPdu('INTERROGATE', 11, { type1: { restrictedUser: address } }),
  /** Table 27. */
  cadPdu('INTERROGATE ACK', 12, {
    type1: {
      ...answered,
      result: labelled('Interrogation result', result),
      failureReason: when(refused, labelled('Interrogation failure reason', failureReason)),
      activationType: when(accepted, activationType),
      interceptionType: when(accepted, interceptionType),
      calledRestriction: when(accepted, calledRestriction),
      callingRestriction: when(accepted, callingRestriction),
    },
    type2: restrictions,
    check: (value) =>
      refused(value) && Object.keys(restrictions).some((key) => key in value)
        ? 'a refused interrogation may not list dispatchers or restrictions'
        : undefined,
  }),
  /** Table 25. */
  cadPdu('INTERCEPTED', 13, { type1: { interceptionCause }, type2: { dispatcher: address } }),
  /** Table 31. */
  cadPdu('REQUEST', 14, {
    type1: { interceptedCall, interceptionCause, circuitModeType },
    type2: {
      callingParty: address,
      callingExternalSubscriberNumber: basicCallNumber,
      calledParty: address,
      calledExternalSubscriberNumber: basicCallNumber,
      mni,
      callingArea: labelled('Selected area number - calling user', uint(8)),
      calledArea: labelled('Selected area number - called user', uint(8)),
      callingRestriction,
      calledRestriction,
    },
  }),
  /** Table 14. */
  cadPdu('ACCEPT', 15, { type1: { interceptedCall } }),
  /** Table 15. */
  cadPdu('ACCEPTED', 16),
  /** Table 18. */
  cadPdu('CANCEL', 17, { type1: { interceptedCall } }),
  /** Table 23. */
  cadPdu('DIVERT', 18, { type1: { interceptedCall } }),
  /** Table 24. */
  cadPdu('DIVERTED', 19, { type1: { interceptionCause }, type2: { dispatcher: address } }),
  /** Table 29. */
  cadPdu('REJECT', 20, { type1: { interceptedCall, rejectionCause: interceptionCause } }),
  /** Table 30. */
  cadPdu('REJECTED', 21, { type1: { rejectionCause: interceptionCause }, type2: { dispatcher: address } }),
] as const;

/** Table 28: PROFILE and PROFILE ACK have the same contents. */
const cadProfile = pdu('CAD PROFILE', [], {
  type1: { restrictedUser: address, ...definition },
  type2: restrictions,
  shape: (declared, cursor) => ({ ...declared, ending: cursor.coding(cadCodings.profileMBit) ? 'pdu' : 'element' }),
});

export const cadElements = [
  cadProfile,
  pdu('RESTRICTED BASIC SERVICE', [], { type1: { restrictedBasicService }, ending: 'none' }),
  pdu('RESTRICTED PARTIES', [], { type1: { restrictedParties }, ending: 'none' }),
];
