import type { CleanUp, Conduct } from '../../language/conduct';
import { type Address, spellOut, type Ss, type SsPdu, userCount } from '../../pdus';
import { CHANGE } from './pdus';

/** Users whose provisioning is "no CAD restrictions", and so can be restored without being known. */
const UNRESTRICTED = ['CAD managed', 'ordinary'];
const UNDEFINED = {
  pdu: 'CAD DEFINE',
  activationType: 0,
  interceptionType: 1,
  calledRestriction: 0,
  callingRestriction: 0,
} as const;

/** Table 46 does not say that deleting all restrictions deletes the dispatchers, so those are deleted by name first. */
function undo({ pdu, dispatcher = [] }: Ss<'CAD DEFINE' | 'CAD ACTIVATE'>, restrictedUser: Address[]): CleanUp[] {
  const requests: SsPdu[] =
    userCount(dispatcher) > 0
      ? [{ ...UNDEFINED, restrictedUser, typeOfRestrictionChange: CHANGE.delete, dispatcher }]
      : [];
  requests.push(
    pdu === 'CAD ACTIVATE'
      ? { pdu: 'CAD DEACTIVATE', restrictedUser }
      : { ...UNDEFINED, restrictedUser, typeOfRestrictionChange: CHANGE.deleteAll },
  );
  return requests.map((request) => ({ request, answer: `${request.pdu} ACK` }));
}

export const cadConduct: Conduct = {
  ordered: true,
  cleanUp(sent, cast) {
    if (sent.pdu !== 'CAD DEFINE' && sent.pdu !== 'CAD ACTIVATE') return [];
    const named = (spellOut(sent.restrictedUser) ?? []).map(({ ssi }: Address) => ssi);
    return cast.all
      .filter(({ ssi, profile = '' }) => named.includes(ssi) && UNRESTRICTED.includes(profile))
      .flatMap(({ ssi, mni }) => undo(sent, [{ ssi, mni }]));
  },
  profilesIncluded: {
    'CAD destination with CLIR': ['CLIR permanent'],
    'CAD incoming with COLR': ['COLR permanent'],
    'listed party with COLR': ['COLR permanent'],
  },
};
