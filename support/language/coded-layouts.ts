import type { CodecOptions, Values } from '../codec';
import { type SsPdu } from '../pdus';
import { hasCodedLayout, trimToLayout } from '../services/ccbs/layouts';
import { CCBSI } from '../services/ccbs/pdus';
import type { Cast } from './cast';

/** Three CCBS PDUs take their elements from a coding, so a feature may give too few of them, or too many. */

const NEUTRAL = {
  ccbsi: CCBSI.dummy,
  callIdentifier: 0,
  areaSelection: 0,
  callPriority: 0,
  clirControl: 0,
  basicServiceInformation: 0,
  result: 'Successful',
} as const;

/** Fills in, from the call information retained in this case, what the layout has and the table did not give. */
export function fitLayout(ssPdu: SsPdu, cast: Cast, options: CodecOptions): SsPdu {
  if (!hasCodedLayout(ssPdu)) return ssPdu;
  const retained = cast.retained.findLast(
    ({ callIdentifier }) => callIdentifier === (ssPdu.callIdentifier ?? callIdentifier),
  );
  const { ssi = 0, mni = 0 } = cast.find('terminal') ?? cast.all.find(({ onAir }) => onAir) ?? {};
  return trimToLayout(
    { ...NEUTRAL, callingParty: { ssi, mni }, calledParty: { ssi, mni }, ...retained, ...ssPdu },
    options,
  );
}

export function layoutLacks(pdu: string, key: string, options: CodecOptions): boolean {
  const probe: Values & { pdu: string } = { pdu, [key]: true };
  return hasCodedLayout(probe) && !(key in trimToLayout(probe, options));
}
