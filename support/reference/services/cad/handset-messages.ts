import { masked, type Ss, type SsPdu } from '../../../pdus';
import { MODES } from '../../terminal/handset/call-form';
import { type Details, listText, type Message, numberText } from '../../terminal/handset/part';
import { ticked } from '../../terminal/handset/settings';

/** Each list is in the order of its table's values or bits. */
export const NO_CAUSE = 'No reason given';
export const CAUSES = [
  'Restricted kind of call',
  'Restricted called number',
  'Restricted calling number',
  'Restricted area',
];
export const KINDS = ['None', 'Speech', 'Data', 'Speech and data'];
export const DISPATCHER_CALLED = ['At once', 'On request'];
const NOT_UNDERSTOOD = ['Request not understood', 'Range not supported'];
const SWITCHING_REFUSALS = [
  'Not allowed for this user',
  'No such user',
  'Dispatcher not allowed',
  'No such dispatcher',
  'No dispatchers available',
  ...NOT_UNDERSTOOD,
];
const CHANGE_REFUSALS = [
  'Number not allowed',
  'No such number',
  'Invalid area',
  'Kind of call not allowed',
  ...NOT_UNDERSTOOD,
];
const LOOK_UP_REFUSALS = [
  'Rejected for any reason',
  'User not authorized',
  'No such number',
  'Range not supported',
  'Request not understood',
  'The user lacks the service',
];

type Answer = Ss<'CAD ACTIVATE ACK' | 'CAD DEACTIVATE ACK' | 'CAD DEFINE ACK'>;

const causeText = (cause: number): string => ticked(cause, NO_CAUSE, CAUSES);

function ofOwnCall(title: string, cause: number, { dispatcher }: Pick<Ss<'CAD DIVERTED'>, 'dispatcher'>): Message {
  return { title, details: { Reason: causeText(cause), Dispatcher: numberText(dispatcher) } };
}

function ofAnswer(title: string, answer: Answer, success: string, refusals: readonly string[]): Message {
  const { result, failureReason = 0, restrictedUser, multipleUserMask } = answer;
  const outcome = result === 1 ? success : ticked(failureReason, 'Refused, no reason given', refusals);
  return { title, details: { Users: listText(masked(restrictedUser, multipleUserMask)), Result: outcome } };
}

function restrictedCalls({
  calledRestriction,
  callingRestriction,
}: Ss<'CAD REQUEST' | 'CAD INTERROGATE ACK'>): Details {
  return {
    'Incoming calls restricted': KINDS[calledRestriction ?? -1],
    'Outgoing calls restricted': KINDS[callingRestriction ?? -1],
  };
}

function ofLookUp(answer: Ss<'CAD INTERROGATE ACK'>): Details {
  return {
    Users: listText(masked(answer.restrictedUser, answer.multipleUserMask)),
    Result: ['Switched off', 'Switched on'][answer.activationType ?? -1] ?? 'Refused',
    'Reason for refusal': LOOK_UP_REFUSALS[answer.failureReason ?? -1],
    Dispatchers: listText(answer.dispatcher ?? []),
    ...restrictedCalls(answer),
    'Restricted callers': listText(answer.restrictedSource),
    'Restricted destinations': listText(answer.restrictedDestination),
    'Restricted areas': listText(answer.restrictedArea),
    'Dispatcher is called': DISPATCHER_CALLED[answer.interceptionType ?? -1],
  };
}

export function ofRequest(request: Ss<'CAD REQUEST'>): Message {
  const details = {
    Reason: causeText(request.interceptionCause),
    'Speech or data': MODES[request.circuitModeType],
    From: numberText(request.callingParty),
    'From external number': request.callingExternalSubscriberNumber,
    To: numberText(request.calledParty),
    'To external number': request.calledExternalSubscriberNumber,
    "Caller's area": request.callingArea,
    'Called area': request.calledArea,
    ...restrictedCalls(request),
  };
  return { title: 'An intercepted call waits for your decision', details };
}

/** What the display says of an SS PDU that calls for no decision. */
export function cadMessage(ssPdu: SsPdu): Message | undefined {
  switch (ssPdu.pdu) {
    case 'CAD INTERCEPTED':
      return ofOwnCall('Your call waits for a dispatcher', ssPdu.interceptionCause, ssPdu);
    case 'CAD DIVERTED':
      return ofOwnCall('Your call is put through to a dispatcher', ssPdu.interceptionCause, ssPdu);
    case 'CAD REJECTED':
      return ofOwnCall('Your call is refused', ssPdu.rejectionCause, ssPdu);
    case 'CAD ACCEPTED':
      return { title: 'Your call is allowed' };
    case 'CAD CANCEL':
      return { title: 'The intercepted call no longer waits' };
    case 'CAD ACTIVATE ACK':
      return ofAnswer('Answer to switching on', ssPdu, 'Switched on', SWITCHING_REFUSALS);
    case 'CAD DEACTIVATE ACK':
      return ofAnswer('Answer to switching off', ssPdu, 'Switched off', SWITCHING_REFUSALS);
    case 'CAD DEFINE ACK':
      return ofAnswer('Answer to changing restrictions', ssPdu, 'Saved', CHANGE_REFUSALS);
    case 'CAD INTERROGATE ACK':
      return { title: 'Answer to looking up restrictions', details: ofLookUp(ssPdu) };
    default:
      return undefined;
  }
}
