/** A restricted identity reaches nobody who may not see it: CLIR and COLR. */
import type { Call, TrackedMessage } from '../../calls/call';
import { type AirAddress, onAir, samePlace } from '../../calls/message';
import type { Knowledge, Monitor, Outcome, Watched } from '../../judge/monitor';
import { type Address, carried, CLIR, complete, PRESENTATION, type Tsi } from '../../pdus';
import { leakIn } from '../../pdus/leaks';
import {
  addressee,
  type AirLeg,
  type AirMessage,
  answerOf,
  answerOverIsi,
  callerOf,
  type Choice,
  eachCall,
  inform4In,
  isListed,
  maySeeRestricted,
  offersOf,
  profilesAt,
  type Restriction,
  restrictionOf,
  toParties,
  userAt,
} from './parties';

interface Secret {
  user: Tsi;
  /** Such as "the caller". */
  whose: string;
  restriction: Restriction;
}

/** The notices that go with an identity which is shown by right: an override's, and an intercepted call's. */
const SHOWN_BY_RIGHT = /^CI INFORM\d \w+ OVERRIDE$|^CAD (DIVERTED|REQUEST)/;

function doubtOfLeak({ place, call }: AirMessage, { user, restriction }: Secret, known: Knowledge): string | undefined {
  if (restriction === 'asked for')
    return `${user.ssi} asked for the restriction, but no bench file says that it subscribes to it`;
  if (place.group || isListed(userAt(place, known), known)) return undefined;
  const claimsRight = call?.messages.some(({ fields }) => carried(fields).some(({ pdu }) => SHOWN_BY_RIGHT.test(pdu)));
  return claimsRight
    ? `the call shows that ${place.ssi} may have a right to see it, and no bench file says`
    : undefined;
}

/** `presents` says that the message is one that would have named the party, so that its silence is the rule at work. */
function secrecyOf(message: AirMessage, secret: Secret, known: Knowledge, presents: boolean): Outcome[] {
  const { coded, fields, place } = message;
  if (!coded) return [];
  const { user, whose } = secret;
  const leaf = leakIn({ pdus: [coded] }, user, false);
  if (!leaf) return presents ? [{ held: message }] : [];
  const { name: element, offset: bit } = leaf;
  return [
    {
      evidence: message,
      seen: `${fields.pdu} gives the restricted identity of ${whose} ${user.ssi} to ${addressee(place)}, in ${element} at bit ${bit}`,
      allowed: `nothing that holds the identity of ${whose}`,
      difference: { pdu: fields.pdu, element, expected: `not the identity of ${whose}`, actual: String(user.ssi), bit },
      unsure: doubtOfLeak(message, secret, known),
    },
  ];
}

const toOthers = (call: Call, { ssi }: Tsi, known: Knowledge): AirMessage[] =>
  toParties(call).filter(({ place }) => place.ssi !== ssi && !maySeeRestricted(place, known));

const hasPermanentClir = (user: Tsi, known: Knowledge): boolean =>
  restrictionOf('CLIR', user, 'unheard', known) === 'restricted';

/** Whom these elements name. Where only the downlink is heard, nothing else says who calls or talks. */
function namedIn(call: Call, element: 'callingParty' | 'transmittingParty', known: Knowledge): Tsi[] {
  if (!known.recorded) return [];
  return toParties(call).flatMap(({ fields }) => complete(fields[element] as Address | undefined, known.mni) ?? []);
}

const distinct = (users: Tsi[]): Tsi[] => [...new Map(users.map((user) => [user.ssi, user])).values()];

function restrictedCallersOf(call: Call, known: Knowledge): Secret[] {
  const [caller, whose] = [callerOf(call, known), 'the caller'];
  if (!caller) {
    const named = distinct(namedIn(call, 'callingParty', known)).filter((user) => hasPermanentClir(user, known));
    return named.map((user) => ({ user, whose, restriction: 'restricted' }));
  }
  // An external caller's TETRA identity is the gateway's, which is shown.
  if (caller.restriction === 'none' || caller.external) return [];
  return [{ user: caller.tsi, whose, restriction: caller.restriction }];
}

const callerIsWithheld: Monitor = {
  id: 'restricted-caller-is-withheld',
  title: 'A restricted caller is shown to nobody who may not see it',
  exercisedBy: 'a call whose caller asks for CLIR, or has it by the bench file, to a party in the recording',
  requirement: 'CI-4.5.2.2-1',
  statement: 'clir',
  role: 'swmi',
  mindsGaps: true,
  watch: eachCall((call, known) =>
    restrictedCallersOf(call, known).flatMap((secret) =>
      toOthers(call, secret.user, known).flatMap((message) =>
        secrecyOf(message, secret, known, message.fields.pdu === 'D-SETUP'),
      ),
    ),
  ),
};

/** The members of a group call who have sent something in it, or who are named as talking. */
function talkersOf(call: Call, known: Knowledge): Tsi[] {
  const heard = call.messages.flatMap(({ toNetwork, leg, place }) =>
    toNetwork && !leg && onAir(place) ? [userAt(place, known)] : [],
  );
  const caller = callerOf(call, known)?.tsi;
  const isGroupCall = call.legs.some(({ place }) => onAir(place) && place.group);
  const named = isGroupCall ? namedIn(call, 'transmittingParty', known) : [];
  return distinct([...heard, ...named.filter(({ ssi }) => ssi !== caller?.ssi)]);
}

/** The grant that tells the group of this user's turn to talk. */
function announces(grant: AirMessage, talker: Tsi, { messages }: Call): boolean {
  if (grant.fields.pdu !== 'D-TX GRANTED') return false;
  const demand = messages.slice(0, messages.indexOf(grant)).findLast(({ fields }) => fields.pdu === 'U-TX DEMAND');
  return (demand?.place as AirAddress | undefined)?.ssi === talker.ssi;
}

const talkerIsWithheld: Monitor = {
  id: 'restricted-talker-is-withheld',
  title: "A restricted talker is not named to a group call's other parties",
  exercisedBy: 'a turn to talk in a group call, by a member who has permanent CLIR by the bench file',
  requirement: 'CI-4.6.2.2-1',
  statement: 'clir',
  role: 'swmi',
  mindsGaps: true,
  watch: eachCall((call, known) =>
    talkersOf(call, known)
      .filter((user) => hasPermanentClir(user, known))
      .flatMap((user) => {
        const secret: Secret = { user, whose: 'the talker', restriction: 'restricted' };
        return toOthers(call, user, known).flatMap((message) =>
          secrecyOf(message, secret, known, announces(message, user, call)),
        );
      }),
  ),
};

const presentsIdentity = (message: TrackedMessage): boolean =>
  inform4In(message) !== undefined ||
  message.fields.transmittingParty !== undefined ||
  carried(message.fields).some(({ pdu }) => pdu === 'OTHER SS PDU');

/** What the caller gets from its U-SETUP on, in the call or beside it, that could name this called party. */
function toCallerAbout({ call, place }: AirLeg, calling: AirLeg, { messages }: Watched): AirMessage[] {
  const end = messages.findLastIndex((one) => one.call === call) + 1;
  const received = messages
    .slice(messages.indexOf(calling.opening), end)
    .filter((one): one is AirMessage => !one.toNetwork && samePlace(one.place, calling.place))
    .filter((one) => (one.call ?? call) === call);
  // The caller knows whom it dialled, and other services may say that back to it. Only a presentation tells more.
  const wasDialled = call.dialled === undefined || call.dialled.ssi === place.ssi;
  return wasDialled ? received.filter((one) => one.call && presentsIdentity(one)) : received;
}

function choiceIn({ fields }: TrackedMessage): Choice {
  return carried(fields).find((ssPdu) => ssPdu.pdu === 'CI INVOKE COLR')?.colrRequested ?? CLIR.default;
}

const overridesColr = (caller: AirAddress, known: Knowledge): boolean =>
  profilesAt(caller, known).includes('COLP with override') && known.pics['colr.override'] !== false;

/** Override lifts a restriction only on the answer (clause 5.6.3.2), and until then a temporary one may yet be waived. */
function restrictionsOf(offer: AirLeg, calling: AirLeg, known: Knowledge): Record<'before' | 'after', Restriction> {
  const [user, answer, { dialled }] = [userAt(offer.place, known), answerOf(offer), offer.call];
  const overrides = overridesColr(calling.place, known);
  const isNews = dialled !== undefined && dialled.ssi !== user.ssi;
  // A recording may have missed the answer.
  const mayBeLifted = overrides && known.recorded && !answer;
  return {
    before: isNews && !mayBeLifted ? restrictionOf('COLR', user, 'unheard', known) : 'none',
    after: overrides ? 'none' : restrictionOf('COLR', user, answer ? choiceIn(answer) : 'unheard', known),
  };
}

function connectedSecrecyOf(offer: AirLeg, calling: AirLeg, known: Knowledge, traffic: Watched): Outcome[] {
  const { before, after } = restrictionsOf(offer, calling, known);
  if (before === 'none' && after === 'none') return [];
  const acknowledgement = offer.messages.find(({ fields }) => fields.pdu === 'D-CONNECT ACKNOWLEDGE');
  const answer = answerOf(offer) ?? (known.recorded ? acknowledgement : undefined);
  const answeredAt = answer ? traffic.messages.indexOf(answer) : Infinity;
  return toCallerAbout(offer, calling, traffic).flatMap((message) => {
    const restriction = traffic.messages.indexOf(message) > answeredAt ? after : before;
    const secret: Secret = { user: userAt(offer.place, known), whose: 'the connected user', restriction };
    return restriction === 'none' ? [] : secrecyOf(message, secret, known, inform4In(message) !== undefined);
  });
}

/** Another SwMI's user, whom that SwMI has marked as restricted. Behind a gateway, the TETRA identity is the gateway's. */
function remoteSecrecyOf({ call, place }: AirLeg, known: Knowledge): Outcome[] {
  const answer = answerOverIsi(call);
  if (answer?.fields.presentationIndicator !== PRESENTATION.restricted) return [];
  if (answer.fields.externalSubscriberNumber || overridesColr(place, known)) return [];
  const user = answer.fields.connectedParty as Tsi;
  const secret: Secret = { user, whose: 'the connected user', restriction: 'restricted' };
  return toParties(call)
    .filter((one) => samePlace(one.place, place) && call.messages.indexOf(one) > call.messages.indexOf(answer))
    .filter((one) => user.ssi !== place.ssi && (call.dialled?.ssi !== user.ssi || presentsIdentity(one)))
    .flatMap((message) => secrecyOf(message, secret, known, inform4In(message) !== undefined));
}

const connectedIsWithheld: Monitor = {
  id: 'restricted-connected-user-is-withheld',
  title: 'A restricted connected user is not shown to the caller',
  exercisedBy: 'a call from a user with COLP to one who asks for COLR, or has it by the bench file',
  requirement: 'CI-5.5.2.2-2',
  statement: 'colr',
  role: 'swmi',
  mindsGaps: true,
  watch: eachCall((call, known, traffic) => {
    const calling = call.calling && onAir(call.calling.place) ? (call.calling as AirLeg) : undefined;
    if (!calling || !(known.recorded || isListed(userAt(calling.place, known), known))) return [];
    const local = offersOf(call).flatMap((offer) => connectedSecrecyOf(offer, calling, known, traffic));
    return [...local, ...remoteSecrecyOf(calling, known)];
  }),
};

export const restrictionMonitors = [callerIsWithheld, talkerIsWithheld, connectedIsWithheld];
