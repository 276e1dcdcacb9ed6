import { basicServiceInformation, showAddress, type Ss, type SsPdu } from '../../../pdus';
import type { Details, Message } from '../../terminal/handset/part';

/** By the value of the CCBSI. */
export const CALL_BACKS = ['None', ...[1, 2, 3, 4, 5].map((n) => `Number ${n}`), 'The last', 'All'];
export const LISTS = { 'Number of requests': 'Count', 'List of CCBSI': 'Numbers', 'Detailed list': 'Details' } as const;

/** The causes whose standard names would mean nothing to a user. */
const REASONS: Record<string, string> = {
  'Incompatible basic service': 'Not for this kind of call',
  'Inter-working with a network that does not support SS-CCBS': 'The other network has no call-back',
  'Invalid CCBSI reference': 'No such call-back',
  'Invalid PDU contents': 'Request not understood',
  'Lack of resources at terminating SwMI': 'Lack of resources in the other network',
  'Lack of resources at User A MS': 'Lack of resources in your radio',
  'Maximum number of invocations exceeded locally': 'You have too many call-backs',
  'Maximum number of invocations exceeded remotely': 'The other party has too many call-backs',
  'No invoked SS-CCBS requests exist': 'No call-backs exist',
  'No outstanding CCBS request': 'No call-back is waiting',
  'SS-CCBS not provided locally': 'Call-back not provided here',
  'SS-CCBS not provided remotely': 'Call-back not provided at the other end',
  'User A MS busy': 'Your radio is busy',
  'User B busy again': 'The other party is busy again',
  'User B outside the selected area': 'The other party is outside the area',
  'Wrong TETRA call identifier': 'No such call',
};

type Cause = string | number | undefined;

const reason = (cause: Cause): Details => ({ Reason: REASONS[String(cause)] ?? cause });
const which = ({ ccbsi }: { ccbsi?: number }): Details => ({ 'Call-back': CALL_BACKS[ccbsi ?? -1] });

function outcome({ result, rejectCause }: { result?: Cause; rejectCause?: Cause }): Details {
  return { Result: result === 'Unsuccessful' ? 'Refused' : 'Done', ...reason(rejectCause) };
}

function ofOffer(offer: Ss<'CCBS CALL-INFORMATION-RETENTION'>): Details {
  const service = offer.basicServiceInformation;
  return {
    'Busy party': showAddress(offer.calledParty),
    'Call reference': offer.callIdentifier,
    'Kind of call': service !== undefined && basicServiceInformation.show?.(service, {}).replace(/ \(\d+\)$/, ''),
    Priority: offer.callPriority,
    Area: offer.areaSelection,
    'Your number': ['Default', undefined, 'Shown', 'Hidden'][offer.clirControl],
  };
}

function ofList(list: Ss<'CCBS LIST ACK'>): Details {
  const inLine = (entries?: (string | number)[]): string | undefined => entries && (entries.join(', ') || 'none');
  return {
    ...outcome(list),
    'Kind of list': LISTS[list.listRequest as keyof typeof LISTS],
    Count: list.numberOfCcbsRequests,
    Numbers: inLine(list.ccbsi),
    Details: inLine(list.detailedList?.map(({ ccbsi, calledParty }) => `${ccbsi} for ${showAddress(calledParty)}`)),
  };
}

export function ccbsMessage(ssPdu: SsPdu): Message | undefined {
  switch (ssPdu.pdu) {
    case 'CCBS CALL-INFORMATION-RETENTION':
      return { title: 'Call-back is on offer', details: ofOffer(ssPdu) };
    case 'CCBS CALL-INFORMATION-RELEASE':
      return { title: 'Call-back is no longer on offer', details: { 'Call reference': ssPdu.callIdentifier } };
    case 'CCBS REQUEST ACK':
      return { title: 'Answer to asking for a call-back', details: { ...outcome(ssPdu), ...which(ssPdu) } };
    case 'CCBS CANCEL ACK':
      return { title: 'Answer to cancelling', details: { ...outcome(ssPdu), ...which(ssPdu) } };
    case 'CCBS LIST ACK':
      return { title: 'Answer to asking for the list', details: ofList(ssPdu) };
    case 'CCBS USER-B-FREE':
      return { title: 'The busy party is free', details: which(ssPdu) };
    case 'CCBS RECALL':
      return { title: 'A call-back is ready to take up', details: which(ssPdu) };
    case 'CCBS CANCELLED':
      return {
        title: 'The network has cancelled a call-back',
        details: { ...which(ssPdu), ...reason(ssPdu.cancellationCause) },
      };
    case 'CCBS FAILED': {
      const waiting = { 'Still waiting': ssPdu.requestMaintained === 'Maintained' ? 'Yes' : 'No' };
      return {
        title: 'A call-back has failed',
        details: { ...which(ssPdu), ...reason(ssPdu.failureCause), ...waiting },
      };
    }
    default:
      return undefined;
  }
}
