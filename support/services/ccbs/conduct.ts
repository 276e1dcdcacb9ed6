import type { CodecOptions, Values } from '../../codec';
import type { Cast } from '../../language/cast';
import type { Conduct } from '../../language/conduct';
import type { SsPdu } from '../../pdus';
import { hasCodedLayout, trimToLayout } from './layouts';
import { CCBSI } from './pdus';

const NEUTRAL = {
  ccbsi: CCBSI.dummy,
  callIdentifier: 0,
  areaSelection: 0,
  callPriority: 0,
  clirControl: 0,
  basicServiceInformation: 0,
  result: 'Successful',
} as const;

/** Three PDUs take their elements from a coding. What a step leaves out comes from the call information retained in the case. */
function fitLayout(ssPdu: SsPdu, cast: Cast, options: CodecOptions): SsPdu {
  if (!hasCodedLayout(ssPdu)) return ssPdu;
  const requests = cast.ssPdus.flatMap(({ ssPdu: seen }) => (seen.pdu === 'CCBS REQUEST' ? [seen] : []));
  const answered = ssPdu.pdu === 'CCBS REQUEST ACK' ? requests.at(-1)?.callIdentifier : undefined;
  const call = ssPdu.callIdentifier ?? answered;
  const retained = cast.ssPdus
    .flatMap(({ ssPdu: seen, to }) =>
      seen.pdu === 'CCBS CALL-INFORMATION-RETENTION'
        ? [{ ...seen, ...(to && { callingParty: { ssi: to.ssi, mni: to.mni } }) }]
        : [],
    )
    .findLast(({ callIdentifier }) => callIdentifier === (call ?? callIdentifier));
  const { ssi = 0, mni = 0 } = cast.find('terminal') ?? cast.all.find(({ onAir }) => onAir) ?? {};
  const parties = { callingParty: { ssi, mni }, calledParty: { ssi, mni } };
  return trimToLayout({ ...NEUTRAL, ...parties, ...(retained as Values), ...ssPdu }, options);
}

export const ccbsConduct: Conduct = {
  ordered: true,
  // The text at hand gives no procedure for suspending and resuming, so it rules them out nowhere.
  mayComeUnasked: (name) => /^CCBS (CALL-INFORMATION-|SUSPEND-|RESUME-)/.test(name),
  cleanUp(sent) {
    if (sent.pdu === 'CCBS REQUEST')
      return [{ request: { pdu: 'CCBS CANCEL', ccbsi: CCBSI.all }, answer: 'CCBS CANCEL ACK' }];
    if (sent.pdu !== 'CCBS MONITOR') return [];
    const { ccbsi, callingParty, calledParty } = sent;
    return [{ request: { pdu: 'CCBS CANCELLATION', ccbsi, callingParty, calledParty, cancellationCause: 0 } }];
  },
  complete: fitLayout,
  lacks(pdu, key, options) {
    const sample: Values & { pdu: string } = { pdu, [key]: true };
    return hasCodedLayout(sample) && !(key in trimToLayout(sample, options));
  },
  placesCall: ['TNSS-CCBS-RECALL-ACCEPTED request'],
  profilesIncluded: { 'CCBS with CLIR': ['CLIR temporary, default allowed'] },
};
