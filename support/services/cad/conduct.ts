import type { CleanUp, Conduct } from '../../language/conduct';
import { type Address, spellOut, type Ss, type SsPdu, userCount } from '../../pdus';
import { CHANGE } from './pdus';

/** Users whose provisioning is "no CAD restrictions", and so can be restored without being known. */
const UNRESTRICTED = ['CAD managed', 'ordinary'];
/** The provisioned user whom a case tries to deactivate without the authority. A faulty SwMI may let it. */
const ACTIVATED = 'CAD outgoing speech';
const UNDEFINED = {
  pdu: 'CAD DEFINE',
  activationType: 0,
  interceptionType: 1,
  calledRestriction: 0,
  callingRestriction: 0,
} as const;

/**
 * Table 46 does not say that deleting all restrictions deletes the dispatchers, so those are deleted by name first.
 * A refusal confirms a request too: a SwMI may refuse to deactivate a user whose definition has gone.
 */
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

function reactivation(restrictedUser: Address[]): CleanUp {
  return { request: { pdu: 'CAD ACTIVATE', restrictedUser }, answer: 'CAD ACTIVATE ACK' };
}

export const cadConduct: Conduct = {
  ordered: true,
  cleanUp(sent, cast) {
    if (sent.pdu !== 'CAD DEFINE' && sent.pdu !== 'CAD ACTIVATE' && sent.pdu !== 'CAD DEACTIVATE') return [];
    const named = (spellOut(sent.restrictedUser) ?? []).map(({ ssi }: Address) => ssi);
    return cast.all
      .filter(({ ssi }) => named.includes(ssi))
      .flatMap(({ ssi, mni, profile = '' }) => {
        if (sent.pdu === 'CAD DEACTIVATE') return profile === ACTIVATED ? [reactivation([{ ssi, mni }])] : [];
        return UNRESTRICTED.includes(profile) ? undo(sent, [{ ssi, mni }]) : [];
      });
  },
  profilesIncluded: {
    'CAD destination with CLIR': ['CLIR permanent'],
    'CAD incoming with COLR': ['COLR permanent'],
    'listed party with COLR': ['COLR permanent'],
  },
};
