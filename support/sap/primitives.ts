import { bitmap, type Element, labelled, named, repeated, rest, uint, type Values } from '../codec';
import * as p from '../pdus';
import { primitive, type PrimitiveSpec } from './primitive';

/** Every request and response may carry it (EN 300 392-9 clause 5.1). */
const access = { accessPriority: named(2, ['Low', 'High', 'Emergency']) };

/** The basic call, as far as the services need it. "TNCC-SETUP confirm" is through-connection in either direction. */
const basicCall = [
  primitive('TNCC-SETUP request', {
    mandatory: {
      calledParty: p.address,
      basicServiceInformation: p.basicServiceInformation,
      hookMethodSelection: p.hookMethodSelection,
    },
    optional: {
      externalSubscriberNumber: p.externalNumber,
      callPriority: p.callPriority,
      areaSelection: p.areaSelection,
    },
  }),
  primitive('TNCC-SETUP indication'),
  primitive('TNCC-SETUP response'),
  primitive('TNCC-SETUP confirm'),
  primitive('TNCC-RELEASE request'),
  primitive('TNCC-RELEASE indication', { optional: { disconnectCause: p.disconnectCause } }),
];

const general = [
  /** EN 300 392-9 clause 5.2. */
  primitive('TNSS-NOTIFICATION indication', { mandatory: { notificationIndicator: p.notificationIndicator } }),
  /** EN 300 392-5 clause 8.4.8: a call unrelated SS PDU that has no primitive of its own. */
  primitive('TNSS-FACILITY request', { mandatory: { bits: rest } }),
  primitive('TNSS-FACILITY indication', {
    mandatory: { ssType: p.ssType, ssPduType: uint(5), bits: rest },
    optional: { requestedSsPduType: uint(5) },
  }),
  /** The harness's own pair: hands the terminal the pending CLIR choice and reads back what it holds. */
  primitive('PEI-CALL-SETTINGS request'),
  primitive('PEI-CALL-SETTINGS confirm', { mandatory: { clirControl: p.clirControl } }),
];

const overridden = named(1, ['Not overridden', 'Overridden']);
const external = { gatewayIdentity: p.address, externalSubscriberNumber: p.externalNumber };

function noIdentityIfRestricted(invoked: string, identity: string): (parameters: Values) => string | undefined {
  return (parameters) =>
    parameters[invoked] === p.CLIR.restricted &&
    !parameters.override &&
    (parameters[identity] ?? parameters.externalSubscriberNumber)
      ? 'it presents an identity that is restricted and not overridden'
      : undefined;
}

/** EN 300 392-12-1 tables 1 and 12. */
const calling = {
  mandatory: { clirInvoked: labelled('SS-CLIR invoked for calling user', p.clirControl) },
  conditional: { callingLineIdentity: p.address, ...external },
  optional: { override: labelled('SS-CLIR overridden by connected user', overridden) },
  check: noIdentityIfRestricted('clirInvoked', 'callingLineIdentity'),
};
const colrInvoked = labelled('SS-COLR invoked for connected user', p.clirControl);
const connected = {
  mandatory: { colrInvoked },
  conditional: { connectedLineIdentity: p.address, ...external },
  optional: { override: overridden },
  check: noIdentityIfRestricted('colrInvoked', 'connectedLineIdentity'),
};

const callIdentification = [
  primitive('TNSS-CLIP-INFORM1 indication', calling),
  /** Table 2. It applies to the next call that the user makes. */
  primitive('TNSS-CLIR-INVOCATION request', {
    mandatory: { clirInvocation: labelled('SS-CLIR invocation by calling user', p.clirControl) },
    optional: access,
  }),
  /** Table 3. */
  primitive('TNSS-CLIR-INFORM2 indication', {
    mandatory: {
      clirInvoked: labelled('SS-CLIR invoked by calling user', p.clirControl),
      callReference: uint(16),
      ...calling.optional,
    },
  }),
  primitive('TNSS-CLIR-INFORM3 indication', calling),
  primitive('TNSS-COLP-INFORM4 indication', connected),
  /** Table 13. It applies to the next call that the user answers. */
  primitive('TNSS-COLR-INVOCATION request', { mandatory: { colrInvoked }, optional: access }),
  /** Table 14. */
  primitive('TNSS-COLR-INFORM5 indication', { mandatory: { override: overridden } }),
  primitive('TNSS-COLR-INFORM6 indication', connected),
];

/** An outcome: 0 for success, or else the PDU's failure reason shifted up past a bit that says "failed". */
function outcome(label: string, success: string, reasons: readonly string[]): Element<number> {
  const flags = bitmap(8, success, [p.UNDEFINED_REASON, ...reasons]);
  return { ...flags, label };
}
export function toOutcome(result: number, failureReason = 0): number {
  return result === 1 ? 0 : failureReason === 0 ? 1 : failureReason << 1;
}

const restrictedUser = labelled('Restricted user TETRA identity', p.ranged(p.address));
const dispatchers = labelled('Intercepting dispatcher identity', p.restrictions.dispatcher);
const dispatcher = { dispatcher: labelled('Intercepting dispatcher identity', p.address) };
const restrictedServices = {
  calledRestriction: labelled('Restricted basic service incoming', p.serviceRestriction),
  callingRestriction: labelled('Restricted basic service outgoing', p.serviceRestriction),
};
const definition = {
  dispatcher: dispatchers,
  ...restrictedServices,
  restrictedSource: labelled('Restricted source address', p.restrictions.restrictedSource),
  restrictedDestination: labelled('Restricted destination address', p.restrictions.restrictedDestination),
  restrictedArea: p.restrictions.restrictedArea,
  interceptionType: p.interceptionType,
};
const activationType = labelled('Activate/deactivate', named(1, ['Deactivate', 'Activate']));
const intercepted = { mandatory: { interceptionCause: p.interceptionCause }, optional: dispatcher };

/** The implicit call identifier of the note in clause 5.2. A response without it answers the last request. */
const call = { interceptedCall: labelled('Call identifier', p.callIdentifier) };

/** EN 300 392-12-6 clause 5.2. */
const cad = [
  primitive('TNSS-CAD-ACCEPT response', { optional: { ...access, ...call } }),
  primitive('TNSS-CAD-ACCEPTED indication'),
  primitive('TNSS-CAD-ACTIVATE indication', {
    mandatory: { outcome: outcome('Activation result', 'Activated', p.ACTIVATION_FAILURES), restrictedUser },
  }),
  primitive('TNSS-CAD-ACTIVATE request', {
    mandatory: { restrictedUser },
    optional: { ...access, dispatcher: dispatchers },
  }),
  primitive('TNSS-CAD-CANCEL indication', { optional: call }),
  primitive('TNSS-CAD-DEACTIVATE indication', {
    mandatory: { outcome: outcome('Deactivation result', 'Deactivated', p.ACTIVATION_FAILURES), restrictedUser },
  }),
  primitive('TNSS-CAD-DEACTIVATE request', { mandatory: { restrictedUser }, optional: access }),
  primitive('TNSS-CAD-DEFINE indication', {
    mandatory: { outcome: outcome('Definition result', 'Defined', p.DEFINITION_FAILURES), restrictedUser },
  }),
  // Table 6 has neither the type of restriction change nor the interception type, though the PDU needs both.
  primitive('TNSS-CAD-DEFINE request', {
    mandatory: { activationType, restrictedUser },
    optional: { ...access, ...definition, typeOfRestrictionChange: p.typeOfRestrictionChange },
  }),
  primitive('TNSS-CAD-DIVERT response', { optional: { ...access, ...call } }),
  primitive('TNSS-CAD-DIVERTED indication', intercepted),
  primitive('TNSS-CAD-INTERCEPTED indication', intercepted),
  primitive('TNSS-CAD-INTERROGATE indication', {
    mandatory: {
      restrictedUser,
      dispatcher: dispatchers,
      status: labelled('Interrogation result', named(2, ['Not activated', 'Activated', 'Not accepted'])),
    },
    conditional: { failureReason: labelled('Interrogation failure reason', p.failureReason) },
    optional: definition,
  }),
  primitive('TNSS-CAD-INTERROGATE request', {
    mandatory: { restrictedUser: labelled('Restricted user TETRA identity', p.address) },
    optional: access,
  }),
  primitive('TNSS-CAD-REJECTED indication', {
    mandatory: { rejectionCause: p.interceptionCause },
    optional: dispatcher,
  }),
  primitive('TNSS-CAD-REJECT response', {
    mandatory: { rejectionCause: p.interceptionCause },
    optional: { ...access, ...call },
  }),
  primitive('TNSS-CAD-REQUEST indication', {
    mandatory: { interceptionCause: p.interceptionCause, circuitModeType: p.circuitModeType },
    optional: {
      ...call,
      callingParty: labelled("Calling user's number", p.address),
      callingExternalSubscriberNumber: p.externalNumber,
      calledParty: labelled("Called user's number", p.address),
      calledExternalSubscriberNumber: p.externalNumber,
      mni: p.mni,
      callingArea: labelled('Selected area number - calling user', uint(8)),
      calledArea: labelled('Selected area number - called user', uint(8)),
      ...restrictedServices,
    },
  }),
];

const { ccbsi } = p;
const callIdentifier = labelled('TETRA call identifier', p.callIdentifier);
const rejectCause = p.ccbsRejectCause;
const causeIfUnsuccessful = ({ result, rejectCause: cause }: Values): string | undefined =>
  (result === 'Unsuccessful') === (cause !== undefined)
    ? undefined
    : 'a reject cause goes with an unsuccessful result, and only then';

/** EN 300 392-12-13 clause 4.2. */
const ccbs = [
  primitive('TNSS-CCBS-CALL-INFORMATION-RELEASE indication', { mandatory: { callIdentifier } }),
  primitive('TNSS-CCBS-CALL-INFORMATION-RETENTION indication', {
    mandatory: {
      callIdentifier,
      basicServiceInformation: p.basicServiceInformation,
      areaSelection: p.areaSelection,
      callPriority: p.callPriority,
      clirControl: labelled('SS-CLIR/SS-COLR invoked for that call', p.clirControl),
      calledParty: labelled('Called party identity', p.tsi),
    },
  }),
  primitive('TNSS-CCBS-CANCEL request', { mandatory: { ccbsi }, optional: access }),
  primitive('TNSS-CCBS-CANCEL confirm', {
    mandatory: { result: labelled('Cancellation result', p.ccbsResult), ccbsi },
    optional: { rejectCause },
  }),
  primitive('TNSS-CCBS-CANCELLED indication', {
    mandatory: { cancellationCause: labelled('Cancellation reason', p.cancellationCause), ccbsi },
  }),
  primitive('TNSS-CCBS-FAILED indication', {
    mandatory: { ccbsi, failureCause: p.failureCause, requestMaintained: p.requestMaintained },
  }),
  primitive('TNSS-CCBS-LIST-CCBS request', {
    mandatory: { listRequest: labelled('Format of list', p.listRequest) },
    optional: access,
  }),
  primitive('TNSS-CCBS-LIST-CCBS confirm', {
    optional: {
      result: labelled('List request result', p.ccbsResult),
      rejectCause,
      listRequest: p.listRequest,
      listLength: labelled('Length of CCBS list', uint(3)),
      numberOfCcbsRequests: uint(3),
      ccbsi: repeated(ccbsi, () => 0),
      detailedList: repeated(p.listEntry, () => 0),
    },
    check: causeIfUnsuccessful,
  }),
  /** Clause 4.2.9 names it a request, though it goes up to the user. */
  primitive('TNSS-CCBS-RECALL request', { mandatory: { ccbsi }, upward: true }),
  primitive('TNSS-CCBS-RECALL-ACCEPTED request', { mandatory: { ccbsi }, optional: access }),
  primitive('TNSS-CCBS-REQUEST request', {
    mandatory: { callIdentifier: labelled('TETRA call reference', p.callIdentifier) },
    optional: access,
  }),
  primitive('TNSS-CCBS-REQUEST confirm', {
    mandatory: { ccbsi, result: labelled('CCBS request result', p.ccbsResult) },
    conditional: { rejectCause },
    check: causeIfUnsuccessful,
  }),
  primitive('TNSS-CCBS-USER-B-FREE indication', { mandatory: { ccbsi } }),
];

export const PRIMITIVES: ReadonlyMap<string, PrimitiveSpec> = new Map(
  [...basicCall, ...general, ...callIdentification, ...cad, ...ccbs].map((spec) => [spec.name, spec]),
);
