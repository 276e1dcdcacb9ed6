import { bitmap, type Element, labelled, named, uint } from '../../codec';
import * as p from '../../pdus';
import { access, primitive } from '../../sap/primitive';
import * as cad from './pdus';

/** An outcome: 0 for success, or else the PDU's failure reason shifted up past a bit that says "failed". */
function outcome(label: string, success: string, reasons: readonly string[]): Element<number> {
  const flags = bitmap(8, success, [cad.UNDEFINED_REASON, ...reasons]);
  return { ...flags, label };
}
export function toOutcome(result: number, failureReason = 0): number {
  return result === 1 ? 0 : failureReason === 0 ? 1 : failureReason << 1;
}

const restrictedUser = labelled('Restricted user TETRA identity', p.ranged(p.address));
const dispatchers = labelled('Intercepting dispatcher identity', cad.restrictions.dispatcher);
const dispatcher = { dispatcher: labelled('Intercepting dispatcher identity', p.address) };
const restrictedServices = {
  calledRestriction: labelled('Restricted basic service incoming', cad.serviceRestriction),
  callingRestriction: labelled('Restricted basic service outgoing', cad.serviceRestriction),
};
const definition = {
  dispatcher: dispatchers,
  ...restrictedServices,
  restrictedSource: labelled('Restricted source address', cad.restrictions.restrictedSource),
  restrictedDestination: labelled('Restricted destination address', cad.restrictions.restrictedDestination),
  restrictedArea: cad.restrictions.restrictedArea,
  interceptionType: cad.interceptionType,
};
const activationType = labelled('Activate/deactivate', named(1, ['Deactivate', 'Activate']));
const intercepted = { mandatory: { interceptionCause: cad.interceptionCause }, optional: dispatcher };

/** The implicit call identifier of the note in clause 5.2. A response without it answers the last request. */
const call = { interceptedCall: labelled('Call identifier', p.callIdentifier) };
const undisplayed = Object.keys(call);

/** EN 300 392-12-6 clause 5.2. */
export const cadPrimitives = [
  primitive('TNSS-CAD-ACCEPT response', { pdu: 'CAD ACCEPT', undisplayed, optional: { ...access, ...call } }),
  primitive('TNSS-CAD-ACCEPTED indication', { pdu: 'CAD ACCEPTED' }),
  primitive('TNSS-CAD-ACTIVATE indication', {
    pdu: 'CAD ACTIVATE ACK',
    mandatory: { outcome: outcome('Activation result', 'Activated', cad.ACTIVATION_FAILURES), restrictedUser },
  }),
  primitive('TNSS-CAD-ACTIVATE request', {
    pdu: 'CAD ACTIVATE',
    mandatory: { restrictedUser },
    optional: { ...access, dispatcher: dispatchers },
  }),
  primitive('TNSS-CAD-CANCEL indication', { pdu: 'CAD CANCEL', undisplayed, optional: call }),
  primitive('TNSS-CAD-DEACTIVATE indication', {
    pdu: 'CAD DEACTIVATE ACK',
    mandatory: { outcome: outcome('Deactivation result', 'Deactivated', cad.ACTIVATION_FAILURES), restrictedUser },
  }),
  primitive('TNSS-CAD-DEACTIVATE request', { pdu: 'CAD DEACTIVATE', mandatory: { restrictedUser }, optional: access }),
  primitive('TNSS-CAD-DEFINE indication', {
    pdu: 'CAD DEFINE ACK',
    mandatory: { outcome: outcome('Definition result', 'Defined', cad.DEFINITION_FAILURES), restrictedUser },
  }),
  // Table 6 has neither the type of restriction change nor the interception type, though the PDU needs both.
  primitive('TNSS-CAD-DEFINE request', {
    pdu: 'CAD DEFINE',
    mandatory: { activationType, restrictedUser },
    optional: { ...access, ...definition, typeOfRestrictionChange: cad.typeOfRestrictionChange },
  }),
  primitive('TNSS-CAD-DIVERT response', { pdu: 'CAD DIVERT', undisplayed, optional: { ...access, ...call } }),
  primitive('TNSS-CAD-DIVERTED indication', { pdu: 'CAD DIVERTED', ...intercepted }),
  primitive('TNSS-CAD-INTERCEPTED indication', { pdu: 'CAD INTERCEPTED', ...intercepted }),
  primitive('TNSS-CAD-INTERROGATE indication', {
    pdu: 'CAD INTERROGATE ACK',
    mandatory: {
      restrictedUser,
      dispatcher: dispatchers,
      status: labelled('Interrogation result', named(2, ['Not activated', 'Activated', 'Not accepted'])),
    },
    conditional: { failureReason: labelled('Interrogation failure reason', p.failureReason) },
    optional: definition,
  }),
  primitive('TNSS-CAD-INTERROGATE request', {
    pdu: 'CAD INTERROGATE',
    mandatory: { restrictedUser: labelled('Restricted user TETRA identity', p.address) },
    optional: access,
  }),
  primitive('TNSS-CAD-REJECTED indication', {
    pdu: 'CAD REJECTED',
    mandatory: { rejectionCause: cad.interceptionCause },
    optional: dispatcher,
  }),
  primitive('TNSS-CAD-REJECT response', {
    pdu: 'CAD REJECT',
    undisplayed,
    mandatory: { rejectionCause: cad.interceptionCause },
    optional: { ...access, ...call },
  }),
  primitive('TNSS-CAD-REQUEST indication', {
    pdu: 'CAD REQUEST',
    undisplayed: [...undisplayed, 'mni'],
    mandatory: { interceptionCause: cad.interceptionCause, circuitModeType: p.circuitModeType },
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
