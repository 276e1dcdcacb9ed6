import type { CodecOptions } from '../../../codec';
import { type Ss, type Tsi } from '../../../pdus';
import { trimToLayout } from '../../../services/ccbs/layouts';
import { type CcbsCause } from '../../../services/ccbs/names';
import { CCBSI } from '../../../services/ccbs/pdus';
import type { Latitude } from '../../latitude';
import type { Call } from '../../swmi/call';
import { tsiOf } from '../../swmi/directory';

/** What user A is told of its requests. The text at hand leaves the form of several answers open. */

export interface Listed {
  ccbsi: number;
  calledParty: Tsi;
}

type Details = Omit<Ss<'CCBS CALL-INFORMATION-RETENTION'>, 'pdu'>;

const NO_DETAILS = { callIdentifier: 0, areaSelection: 0, callPriority: 0, clirControl: 0, basicServiceInformation: 0 };

export function detailsOf({ id, area, priority, setUp, service, called }: Call): Details {
  return {
    callIdentifier: id,
    areaSelection: area,
    callPriority: priority,
    clirControl: setUp?.clirControl ?? NO_DETAILS.clirControl,
    basicServiceInformation: service,
    calledParty: tsiOf(called),
  };
}

/** What fills the further elements that the coding in force gives to REQUEST ACK. */
export type Known = Omit<Ss<'CCBS REQUEST'>, 'pdu'>;

export function requestAck(
  user: Tsi,
  ccbsi: number,
  known: Known,
  rejectCause: CcbsCause | number | undefined,
  codec: CodecOptions,
): Ss<'CCBS REQUEST ACK'> {
  const result = rejectCause === undefined ? 'Successful' : 'Unsuccessful';
  const callingParty = tsiOf(user);
  const all = { ...NO_DETAILS, calledParty: callingParty, ...known, callingParty, ccbsi, result, rejectCause } as const;
  return trimToLayout({ ...all, pdu: 'CCBS REQUEST ACK' }, codec);
}

/** `asked` is the identifier in CANCEL, and `cancelled` those of the requests that it removed. */
export function cancelAcks(asked: number, cancelled: number[], latitude: Latitude): Ss<'CCBS CANCEL ACK'>[] {
  const pdu = 'CCBS CANCEL ACK';
  if (cancelled.length === 0) {
    const specific = asked > CCBSI.most ? 'No invoked SS-CCBS requests exist' : 'Invalid CCBSI reference';
    const rejectCause = latitude.pick<CcbsCause>(specific, 'Rejected for any reason');
    return [{ pdu, ccbsi: asked, result: 'Unsuccessful', rejectCause }];
  }
  return latitude.pick([asked], cancelled).map((ccbsi) => ({ pdu, ccbsi, result: 'Successful' }));
}

export function listAck(
  { listRequest }: Ss<'CCBS LIST'>,
  subscribed: boolean,
  list: Listed[],
  latitude: Latitude,
): Ss<'CCBS LIST ACK'> {
  const pdu = 'CCBS LIST ACK';
  const refusal = (cause: CcbsCause): Ss<typeof pdu> => ({
    pdu,
    result: 'Unsuccessful',
    rejectCause: latitude.pick(cause, 'Rejected for any reason'),
  });
  if (!subscribed) return refusal('Not an authorized user');
  if (typeof listRequest === 'number') return refusal('Rejected for any reason');
  if (list.length === 0 && !latitude.sometimes()) return refusal('No outstanding CCBS request');
  const accepted = { pdu, result: 'Successful', listLength: list.length, listRequest } as const;
  if (listRequest === 'List of CCBSI') return { ...accepted, ccbsi: list.map(({ ccbsi }) => ccbsi) };
  if (listRequest === 'Detailed list') return { ...accepted, detailedList: list };
  return { ...accepted, listLength: latitude.pick(list.length, 0), numberOfCcbsRequests: list.length };
}
