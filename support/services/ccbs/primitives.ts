import { labelled, repeated, uint, type Values } from '../../codec';
import * as p from '../../pdus';
import { access, primitive } from '../../sap/primitive';
import { cancellationCause, ccbsRejectCause as rejectCause, failureCause } from './causes';
import * as ccbs from './pdus';

const { ccbsi } = ccbs;
const callIdentifier = labelled('TETRA call identifier', p.callIdentifier);
const causeIfUnsuccessful = ({ result, rejectCause: cause }: Values): string | undefined =>
  (result === 'Unsuccessful') === (cause !== undefined)
    ? undefined
    : 'a reject cause goes with an unsuccessful result, and only then';

/** EN 300 392-12-13 clause 4.2. */
export const ccbsPrimitives = [
  primitive('TNSS-CCBS-CALL-INFORMATION-RELEASE indication', {
    pdu: 'CCBS CALL-INFORMATION-RELEASE',
    mandatory: { callIdentifier },
  }),
  primitive('TNSS-CCBS-CALL-INFORMATION-RETENTION indication', {
    pdu: 'CCBS CALL-INFORMATION-RETENTION',
    mandatory: {
      callIdentifier,
      basicServiceInformation: p.basicServiceInformation,
      areaSelection: p.areaSelection,
      callPriority: p.callPriority,
      clirControl: labelled('SS-CLIR/SS-COLR invoked for that call', p.clirControl),
      calledParty: labelled('Called party identity', p.tsi),
    },
  }),
  primitive('TNSS-CCBS-CANCEL request', { pdu: 'CCBS CANCEL', mandatory: { ccbsi }, optional: access }),
  primitive('TNSS-CCBS-CANCEL confirm', {
    pdu: 'CCBS CANCEL ACK',
    mandatory: { result: labelled('Cancellation result', ccbs.ccbsResult), ccbsi },
    optional: { rejectCause },
  }),
  primitive('TNSS-CCBS-CANCELLED indication', {
    pdu: 'CCBS CANCELLED',
    mandatory: { cancellationCause: labelled('Cancellation reason', cancellationCause), ccbsi },
  }),
  primitive('TNSS-CCBS-FAILED indication', {
    pdu: 'CCBS FAILED',
    mandatory: { ccbsi, failureCause, requestMaintained: ccbs.requestMaintained },
  }),
  primitive('TNSS-CCBS-LIST-CCBS request', {
    pdu: 'CCBS LIST',
    mandatory: { listRequest: labelled('Format of list', ccbs.listRequest) },
    optional: access,
  }),
  primitive('TNSS-CCBS-LIST-CCBS confirm', {
    pdu: 'CCBS LIST ACK',
    undisplayed: ['listLength'],
    optional: {
      result: labelled('List request result', ccbs.ccbsResult),
      rejectCause,
      listRequest: ccbs.listRequest,
      listLength: labelled('Length of CCBS list', uint(3)),
      numberOfCcbsRequests: uint(3),
      ccbsi: repeated(ccbsi, () => 0),
      detailedList: repeated(ccbs.listEntry, () => 0),
    },
    check: causeIfUnsuccessful,
  }),
  /** Clause 4.2.9 names it a request, though it goes up to the user. */
  primitive('TNSS-CCBS-RECALL request', { pdu: 'CCBS RECALL', mandatory: { ccbsi }, upward: true }),
  /** Clause 4.2.10 makes it a set-up request too, so it may give the parameters of table 28 that table 15 lacks. */
  primitive('TNSS-CCBS-RECALL-ACCEPTED request', {
    mandatory: { ccbsi },
    optional: {
      ...access,
      hookMethodSelection: p.hookMethodSelection,
      simplexDuplexSelection: p.simplexDuplexSelection,
      requestToTransmit: p.requestToTransmit,
    },
  }),
  primitive('TNSS-CCBS-REQUEST request', {
    pdu: 'CCBS REQUEST',
    mandatory: { callIdentifier: labelled('TETRA call reference', p.callIdentifier) },
    optional: access,
  }),
  primitive('TNSS-CCBS-REQUEST confirm', {
    pdu: 'CCBS REQUEST ACK',
    mandatory: { ccbsi, result: labelled('CCBS request result', ccbs.ccbsResult) },
    conditional: { rejectCause },
    check: causeIfUnsuccessful,
  }),
  primitive('TNSS-CCBS-USER-B-FREE indication', { pdu: 'CCBS USER-B-FREE', mandatory: { ccbsi } }),
];
