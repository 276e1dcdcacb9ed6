import type { Conduct } from '../../language/conduct';
import { CLIR } from '../../pdus';

/** A subscription alone calls for these. Its PDUs may ride in several carriers, so they have no order. */
const UNASKED = /^(CI INFORM4 |CI EXTERNAL NUMBER |TNSS-CLIP-INFORM1 )/;

export const ciConduct: Conduct = {
  // A request for the default says no more than its absence.
  mayComeUnasked: (name, { colrRequested }) =>
    UNASKED.test(name) || (name === 'CI INVOKE COLR' && colrRequested === CLIR.default),
  setUpElements(requests) {
    const choice = requests.findLast(({ name }) => name === 'TNSS-CLIR-INVOCATION request');
    return { clirControl: choice?.parameters.clirInvocation ?? CLIR.default };
  },
  reportedByRadio: ['TNSS-CLIP-INFORM1'],
  profilesIncluded: {
    'override privilege and CLIR': ['CLIR permanent', 'override privilege'],
    'COLP with override and COLR': ['COLR permanent', 'COLP with override'],
    'forwarded-to with COLR': ['COLR permanent'],
  },
};
