/** An identity is shown to those who have the service, and is the right one: CLIP and COLP. */
import type { Call, TrackedMessage } from '../../calls/call';
import { onAir } from '../../calls/message';
import type { Knowledge, Monitor, Outcome, Watched } from '../../judge/monitor';
import { type Address, complete, sameTsi, showAddress, type Tsi } from '../../pdus';
import {
  addressee,
  type AirLeg,
  type AirMessage,
  answerOf,
  answerOverIsi,
  callerOf,
  eachCall,
  INFORM4,
  inform4In,
  isListed,
  maySeeRestricted,
  offersOf,
  profilesAt,
  toParties,
  userAt,
} from './parties';

/** In a recording, a user's network is known only from the bench file. */
const isOfKnownNetwork = (user: Tsi, known: Knowledge): boolean => !known.recorded || isListed(user, known);

const shownAs = (user: Tsi, known: Knowledge): string =>
  isOfKnownNetwork(user, known) ? showAddress(user) : String(user.ssi);

function names(shown: Address, user: Tsi | undefined, known: Knowledge): boolean {
  return user && !isOfKnownNetwork(user, known) ? shown.ssi === user.ssi : sameTsi(complete(shown, known.mni), user);
}

const unlisted = ({ ssi }: Tsi): string => `no bench file lists ${ssi}, which may be a visitor's alias`;

const setUpsTo = ({ place, opening, messages }: AirLeg): TrackedMessage[] =>
  place.group ? [opening] : messages.filter(({ fields }) => fields.pdu === 'D-SETUP');

function doubtOfCaller({ calling }: Call, caller: Tsi, offer: AirLeg, known: Knowledge): string | undefined {
  if (calling && onAir(calling.place) && !isListed(caller, known)) return unlisted(caller);
  if (!known.recorded) return undefined;
  if (offer.place.group) return 'the caller may have joined a group call that was already going on';
  return calling?.setUp.pdu === 'U-SETUP' ? undefined : "the caller's U-SETUP is not in the recording";
}

function callerShownIn(offer: AirLeg, caller: Tsi, known: Knowledge): Outcome[] {
  return setUpsTo(offer).flatMap((evidence): Outcome[] => {
    const shown = evidence.fields.callingParty as Address | undefined;
    if (shown?.ssi === undefined) return [];
    if (names(shown, caller, known)) return [{ held: evidence }];
    const [actual, expected] = [showAddress(shown), shownAs(caller, known)];
    return [
      {
        evidence,
        seen: `D-SETUP names ${actual} as the caller, who is ${expected}`,
        allowed: `${expected} or no caller`,
        difference: { pdu: 'D-SETUP', element: 'Calling party', expected, actual },
        unsure: doubtOfCaller(offer.call, caller, offer, known),
      },
    ];
  });
}

const callerIsRight: Monitor = {
  id: 'caller-shown-is-right',
  title: 'The caller that D-SETUP names is the one who called',
  exercisedBy: 'a call whose caller is in the recording, and whose D-SETUP names a caller',
  requirement: 'CI-4.5.1.3-1',
  statement: 'clip',
  role: 'swmi',
  pics: ['clip'],
  mindsGaps: true,
  watch: eachCall((call, known) => {
    const caller = callerOf(call, known)?.tsi;
    return caller ? offersOf(call).flatMap((offer) => callerShownIn(offer, caller, known)) : [];
  }),
};

function offerWithoutClip(evidence: AirMessage): Outcome {
  if (!evidence.fields.callingParty) return { held: evidence };
  const seen = `D-SETUP names the caller to ${addressee(evidence.place)}, who has no CLIP`;
  return { evidence, seen, allowed: 'D-SETUP without a calling party' };
}

const callerNeedsClip: Monitor = {
  id: 'caller-shown-only-with-clip',
  title: 'A user without CLIP is not told who calls',
  exercisedBy: 'a call to a user who has the profile "no CLIP" in the bench file',
  requirement: 'CI-4.5.1.3-3',
  statement: 'clip',
  role: 'swmi',
  pics: ['clip'],
  mindsGaps: true,
  watch: eachCall((call, known) =>
    toParties(call)
      .filter(({ coded, place }) => coded?.value.pdu === 'D-SETUP' && profilesAt(place, known).includes('no CLIP'))
      .map(offerWithoutClip),
  ),
};

function entitlementTo(message: AirMessage, known: Knowledge): Outcome[] {
  const { place, leg, coded } = message;
  const profiles = profilesAt(place, known);
  const isCaller = leg?.side === 'calling';
  const lacksColp = profiles.length > 0 && !profiles.some((one) => one.startsWith('COLP'));
  if (!inform4In(message)) return isCaller && lacksColp && coded?.value.pdu === 'D-CONNECT' ? [{ held: message }] : [];
  if (isCaller && !lacksColp) return [];
  const mayBeCaller = known.recorded && !leg && !lacksColp;
  return [
    {
      evidence: message,
      seen: `${INFORM4} came to ${addressee(place)}, who is not a caller with COLP`,
      allowed: `no ${INFORM4}`,
      unsure: mayBeCaller ? `${place.ssi} may have called too, by a U-SETUP that is not in the recording` : undefined,
    },
  ];
}

const inform4NeedsColp: Monitor = {
  id: 'inform4-only-with-colp',
  title: 'Only a caller with COLP is told who answered',
  exercisedBy: 'a connected call from a user whom the bench file lists without COLP',
  requirement: 'CI-5.5.1.1.1-2',
  statement: 'colp',
  role: 'swmi',
  pics: ['colp'],
  mindsGaps: true,
  watch: eachCall((call, known) =>
    call.calling ? toParties(call).flatMap((message) => entitlementTo(message, known)) : [],
  ),
};

/** After a diversion to a dispatcher the call may go on to a group or a gateway, which sends no U-CONNECT. */
function mayHaveGoneOn(call: Call, answerers: readonly Tsi[], known: Knowledge): boolean {
  const reachedDialled = offersOf(call).some(({ place }) => place.ssi === call.dialled?.ssi && !place.group);
  return !reachedDialled && answerers.some(({ ssi }) => maySeeRestricted({ ssi, group: false }, known));
}

function doubtOfAnswerers(answerers: readonly Tsi[], known: Knowledge, { gaps }: Watched): string | undefined {
  const stranger = answerers.find((user) => !isListed(user, known));
  if (stranger) return unlisted(stranger);
  return gaps?.losses ? "another party's answer may be among what the recording lacks" : undefined;
}

function connectedShownIn(call: Call, known: Knowledge, traffic: Watched): Outcome[] {
  const local = offersOf(call)
    .filter(answerOf)
    .map(({ place }) => userAt(place, known));
  const remote = answerOverIsi(call)?.fields.connectedParty as Tsi | undefined;
  const answerers = remote ? [...local, remote] : local;
  if (answerers.length === 0) return [];
  const rightly = mayHaveGoneOn(call, local, known) ? [...answerers, complete(call.dialled, known.mni)] : answerers;
  return toParties(call).flatMap((evidence): Outcome[] => {
    const shown = inform4In(evidence)?.connectedUser;
    if (shown?.ssi === undefined) return [];
    if (rightly.some((user) => names(shown, user, known))) return [{ held: evidence }];
    const [actual, expected] = [showAddress(shown), answerers.map((user) => shownAs(user, known)).join(' or ')];
    return [
      {
        evidence,
        seen: `${INFORM4} names ${actual}, but ${expected} answered`,
        allowed: `${expected} or no identity`,
        difference: { pdu: INFORM4, element: 'Connected user', expected, actual },
        unsure: doubtOfAnswerers(local, known, traffic),
      },
    ];
  });
}

const connectedIsRight: Monitor = {
  id: 'connected-user-shown-is-right',
  title: 'The connected user that INFORM4 names is the one who answered',
  exercisedBy: "a call with the called user's U-CONNECT, and an INFORM4 that names a user",
  requirement: 'CI-5.5.1.1.1-5',
  statement: 'colp',
  role: 'swmi',
  pics: ['colp'],
  mindsGaps: true,
  watch: eachCall(connectedShownIn),
};

export const identityMonitors = [callerIsRight, callerNeedsClip, inform4NeedsColp, connectedIsRight];
