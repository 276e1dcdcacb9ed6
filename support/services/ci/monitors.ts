import type { Call, Leg, TrackedMessage } from '../../calls/call';
import { type AirAddress, isGroup, onAir, samePlace } from '../../calls/message';
import type { Breach, Knowledge, Monitor, Watched } from '../../judge/monitor';
import { type Address, carried, CLIR, complete, sameTsi, showAddress, type Ss, type Tsi } from '../../pdus';
import { leakIn } from '../../pdus/leaks';

/** Who may learn whose identity, in every call that a SwMI handles (EN 300 392-12-1). */

const INFORM4 = 'CI INFORM4 COLP PRESENTATION';

/** The air link names a visitor by its bare SSI, as it does a user of the network itself. */
const userAt = ({ ssi }: AirAddress, { mni }: Knowledge): Tsi => ({ ssi, mni });

const profilesAt = (place: AirAddress, known: Knowledge): string[] => known.profilesOf(userAt(place, known));

/** Whether a subscription, and the choice made for a call, restrict an identity (clauses 4.5.2.1.1 and 5.5.2.4.1). */
function restricts(service: 'CLIR' | 'COLR', profiles: string[], choice: unknown, { pics }: Knowledge): boolean {
  if (pics[service.toLowerCase()] === false) return false;
  if (profiles.includes(`${service} permanent`)) return true;
  const byDefault = profiles.includes(`${service} temporary, default restricted`);
  const temporary = byDefault || profiles.includes(`${service} temporary, default allowed`);
  if (!temporary || pics[`${service.toLowerCase()}.temporary`] === false) return false;
  return choice === CLIR.restricted || (byDefault && choice !== CLIR.allowed);
}

function callerOf(
  { calling }: Call,
  known: Knowledge,
): { tsi: Tsi; restricted: boolean; external: boolean } | undefined {
  if (!calling?.opening.coded) return undefined;
  const { place, setUp } = calling;
  if (onAir(place))
    return {
      tsi: userAt(place, known),
      restricted: restricts('CLIR', profilesAt(place, known), setUp.clirControl, known),
      external: false,
    };
  const tsi = setUp.callingParty as Tsi | undefined;
  return tsi && { tsi, restricted: setUp.clirInvoked === 1, external: Boolean(setUp.externalSubscriberNumber) };
}

const toParties = ({ messages }: Call): (TrackedMessage & { place: AirAddress })[] =>
  messages.filter((one): one is TrackedMessage & { place: AirAddress } => !one.toNetwork && onAir(one.place));

const addressee = (place: AirAddress): string => `${place.group ? 'group' : 'user'} ${place.ssi}`;

function leak(evidence: TrackedMessage, secret: Tsi, whose: string): Breach[] {
  const leaf = leakIn({ pdus: evidence.coded ? [evidence.coded] : [] }, secret, false);
  if (!leaf) return [];
  const { pdu } = evidence.fields;
  const seen = `${pdu} gives the restricted identity of ${whose} ${secret.ssi} to ${addressee(evidence.place as AirAddress)}, in ${leaf.name} at bit ${leaf.offset}`;
  const difference = {
    pdu,
    element: leaf.name,
    expected: `not the identity of ${whose}`,
    actual: String(secret.ssi),
    bit: leaf.offset,
  };
  return [{ evidence, seen, allowed: `nothing that holds the identity of ${whose}`, difference }];
}

function eachCall(watch: (call: Call, known: Knowledge, traffic: Watched) => Breach[]): Monitor['watch'] {
  return (traffic, known) => traffic.calls.flatMap((call) => watch(call, known, traffic));
}

/** Override holds in individual calls only. A dispatcher is told whom to authorize, and of others nothing is known. */
function maySeeRestrictedCaller(place: AirAddress, known: Knowledge): boolean {
  const profiles = profilesAt(place, known);
  const privileged = profiles.includes('override privilege') && known.pics['clir.override'] !== false;
  return (
    !place.group &&
    (profiles.length === 0 ||
      privileged ||
      profiles.some((one) => one.endsWith('dispatcher') && !one.startsWith('CAD')))
  );
}

const callerIsWithheld: Monitor = {
  id: 'restricted-caller-is-withheld',
  requirement: 'CI-4.5.2.2-1',
  statement: 'clir',
  role: 'swmi',
  watch: eachCall((call, known) => {
    const caller = callerOf(call, known);
    // An external caller's TETRA identity is the gateway's, which is shown.
    if (!caller?.restricted || caller.external) return [];
    return toParties(call)
      .filter(({ place }) => place.ssi !== caller.tsi.ssi && !maySeeRestrictedCaller(place, known))
      .flatMap((message) => leak(message, caller.tsi, 'the caller'));
  }),
};

const talkerIsWithheld: Monitor = {
  id: 'restricted-talker-is-withheld',
  requirement: 'CI-4.6.2.2-1',
  statement: 'clir',
  role: 'swmi',
  watch: eachCall((call, known) => {
    const members = call.messages.flatMap(({ toNetwork, leg, place }) =>
      toNetwork && !leg && onAir(place) ? [place] : [],
    );
    const talkers = members.filter(
      (place) => profilesAt(place, known).includes('CLIR permanent') && known.pics.clir !== false,
    );
    return talkers.flatMap((talker) =>
      toParties(call)
        .filter(({ place }) => !samePlace(place, talker) && !maySeeRestrictedCaller(place, known))
        .flatMap((message) => leak(message, userAt(talker, known), 'the talker')),
    );
  }),
};

/** The first D-SETUP to each party. A later one, for late entry, may name whoever is talking. */
const offersOf = ({ legs }: Call): Leg[] => legs.filter(({ side, place }) => side === 'called' && onAir(place));

const callerIsRight: Monitor = {
  id: 'caller-shown-is-right',
  requirement: 'CI-4.5.1.3-1',
  statement: 'clip',
  role: 'swmi',
  pics: ['clip'],
  watch: eachCall((call, known) => {
    const caller = callerOf(call, known)?.tsi;
    const unknown = !caller || (call.calling && onAir(call.calling.place) && known.profilesOf(caller).length === 0);
    if (unknown) return [];
    const versions = ({ place, opening, messages }: Leg): TrackedMessage[] =>
      isGroup(place) ? [opening] : messages.filter(({ fields }) => fields.pdu === 'D-SETUP');
    return offersOf(call)
      .flatMap(versions)
      .flatMap((evidence) => {
        const shown = evidence.fields.callingParty as Address | undefined;
        if (shown?.ssi === undefined || sameTsi(complete(shown, known.mni), caller)) return [];
        const [actual, expected] = [showAddress(shown), showAddress(caller)];
        const difference = { pdu: 'D-SETUP', element: 'Calling party', expected, actual };
        return [
          {
            evidence,
            seen: `D-SETUP names ${actual} as the caller, who is ${expected}`,
            allowed: `${expected} or no caller`,
            difference,
          },
        ];
      });
  }),
};

const callerNeedsClip: Monitor = {
  id: 'caller-shown-only-with-clip',
  requirement: 'CI-4.5.1.3-3',
  statement: 'clip',
  role: 'swmi',
  pics: ['clip'],
  watch: eachCall((call, known) =>
    toParties(call)
      .filter(
        ({ fields, place }) =>
          fields.pdu === 'D-SETUP' && fields.callingParty && profilesAt(place, known).includes('no CLIP'),
      )
      .map((evidence) => ({
        evidence,
        seen: `D-SETUP names the caller to ${addressee(evidence.place)}, who has no CLIP`,
        allowed: 'D-SETUP without a calling party',
      })),
  ),
};

const inform4In = ({ fields }: TrackedMessage): Ss<typeof INFORM4> | undefined =>
  carried(fields).find((ssPdu) => ssPdu.pdu === INFORM4);

const inform4NeedsColp: Monitor = {
  id: 'inform4-only-with-colp',
  requirement: 'CI-5.5.1.1.1-2',
  statement: 'colp',
  role: 'swmi',
  pics: ['colp'],
  watch: eachCall((call, known) =>
    toParties(call)
      .filter((message) => {
        const profiles = profilesAt(message.place, known);
        const isCaller = message.leg?.side === 'calling';
        const mayHaveColp = profiles.length === 0 || profiles.some((one) => one.startsWith('COLP'));
        return inform4In(message) && call.calling && !(isCaller && mayHaveColp);
      })
      .map((evidence) => ({
        evidence,
        seen: `${INFORM4} came to ${addressee(evidence.place)}, who is not a caller with COLP`,
        allowed: `no ${INFORM4}`,
      })),
  ),
};

const answerOf = ({ messages }: Leg): TrackedMessage | undefined =>
  messages.find(({ fields }) => fields.pdu === 'U-CONNECT');

const connectedIsRight: Monitor = {
  id: 'connected-user-shown-is-right',
  requirement: 'CI-5.5.1.1.1-5',
  statement: 'colp',
  role: 'swmi',
  pics: ['colp'],
  watch: eachCall((call, known) => {
    const answered = offersOf(call).flatMap((leg) => (answerOf(leg) ? [userAt(leg.place as AirAddress, known)] : []));
    if (answered.length === 0 || answered.some((user) => known.profilesOf(user).length === 0)) return [];
    // After a diversion to a dispatcher the call may go on to a group or a gateway, which sends no U-CONNECT.
    const dialled = offersOf(call).some(
      ({ place }) => (place as AirAddress).ssi === call.dialled?.ssi && !isGroup(place),
    );
    const rightly = [
      ...answered,
      ...(dialled || !answered.some((user) => maySeeRestrictedCaller({ ...user, group: false }, known))
        ? []
        : [complete(call.dialled, known.mni)]),
    ];
    return toParties(call).flatMap((evidence) => {
      const shown = inform4In(evidence)?.connectedUser;
      if (shown?.ssi === undefined || rightly.some((user) => sameTsi(user, complete(shown, known.mni)))) return [];
      const [actual, expected] = [showAddress(shown), answered.map(showAddress).join(' or ')];
      const difference = { pdu: INFORM4, element: 'Connected user', expected, actual };
      return [
        {
          evidence,
          seen: `${INFORM4} names ${actual}, but ${expected} answered`,
          allowed: `${expected} or no identity`,
          difference,
        },
      ];
    });
  }),
};

/** What the caller gets from its U-SETUP on, in the call or beside it, that could name this called party. */
function toCallerAbout(offer: Leg, calling: Leg, { messages }: Watched): TrackedMessage[] {
  const { call } = offer;
  const during = messages.slice(
    messages.indexOf(calling.opening),
    messages.findLastIndex((one) => one.call === call) + 1,
  );
  const all = during.filter(
    (one) => !one.toNetwork && samePlace(one.place, calling.place) && (one.call ?? call) === call,
  );
  // The caller knows whom it dialled, and other services may say that back to it. Only a presentation tells more.
  const presents = (one: TrackedMessage): boolean =>
    inform4In(one) !== undefined ||
    one.fields.transmittingParty !== undefined ||
    carried(one.fields).some(({ pdu }) => pdu === 'OTHER SS PDU');
  return call.dialled?.ssi === (offer.place as AirAddress).ssi ? all.filter((one) => one.call && presents(one)) : all;
}

const connectedIsWithheld: Monitor = {
  id: 'restricted-connected-user-is-withheld',
  requirement: 'CI-5.5.2.2-2',
  statement: 'colr',
  role: 'swmi',
  watch: eachCall((call, known, traffic) => {
    const { calling } = call;
    const callers = calling && onAir(calling.place) ? profilesAt(calling.place, known) : [];
    if (!calling || callers.length === 0) return [];
    const overrides = callers.includes('COLP with override') && known.pics['colr.override'] !== false;
    return offersOf(call).flatMap((offer) => {
      const place = offer.place as AirAddress;
      const answer = answerOf(offer);
      const choice = carried(answer?.fields ?? {}).find((ssPdu) => ssPdu.pdu === 'CI INVOKE COLR')?.colrRequested;
      const isAfterAnswer = (one: TrackedMessage): boolean =>
        answer !== undefined && traffic.messages.indexOf(one) > traffic.messages.indexOf(answer);
      // Override lifts the restriction only on the answer (clause 5.6.3.2), and until then a temporary one may yet be waived.
      const isSecret = (one: TrackedMessage): boolean =>
        isAfterAnswer(one)
          ? !overrides && restricts('COLR', profilesAt(place, known), choice, known)
          : place.ssi !== call.dialled?.ssi && restricts('COLR', profilesAt(place, known), CLIR.allowed, known);
      return toCallerAbout(offer, calling, traffic)
        .filter(isSecret)
        .flatMap((message) => leak(message, userAt(place, known), 'the connected user'));
    });
  }),
};

export const ciMonitors = [
  callerIsWithheld,
  talkerIsWithheld,
  callerIsRight,
  callerNeedsClip,
  inform4NeedsColp,
  connectedIsRight,
  connectedIsWithheld,
];
