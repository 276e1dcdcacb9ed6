import type { Call, Leg, TrackedMessage } from '../../calls/call';
import { type AirAddress, type Fields, onAir } from '../../calls/message';
import type { Knowledge, Monitor, Outcome, Watched } from '../../judge/monitor';
import {
  carried,
  circuitMode,
  communicationType,
  complete,
  masked,
  showBasicService,
  slotsOrCodec,
  spellOut,
} from '../../pdus';
import { acceptancesIn } from './requests';
import { isAnswer, isDispatcher, restrictionsAfter, restrictionsMet } from './restrictions';

/**
 * Which calls a SwMI holds back, where an accepted one goes, and who may manage that (EN 300 392-12-6 clause 6.5.3). An
 * unseen ACCEPT, definition or set-up could explain most breaches. Only a granted request speaks for itself, whatever gaps
 * the traffic has.
 */

const COMMON = { statement: 'cad', role: 'swmi', pics: ['cad'] } as const;

const telling = ({ messages }: Call, ...names: string[]): TrackedMessage | undefined =>
  messages.find(({ toNetwork, fields }) => !toNetwork && carried(fields).some(({ pdu }) => names.includes(pdu)));

const offersOf = ({ legs }: Call): (Leg & { place: AirAddress })[] =>
  legs.filter((leg): leg is Leg & { place: AirAddress } => leg.side === 'called' && onAir(leg.place));

const offerToDialled = (call: Call): TrackedMessage | undefined =>
  offersOf(call).find(({ place }) => place.ssi === call.dialled?.ssi)?.opening;

const partiesOf = ({ calling, dialled }: Call): string => `${(calling?.place as AirAddress).ssi} to ${dialled?.ssi}`;

function eachCall(watch: (call: Call, traffic: Watched, known: Knowledge) => Outcome[]): Monitor['watch'] {
  return (traffic, known) => traffic.calls.flatMap((call) => (call.calling ? watch(call, traffic, known) : []));
}

function heldBack(side: 'calling' | 'called'): Monitor['watch'] {
  return eachCall((call, { messages, calls }, known) => {
    const [offer, notice] = [offerToDialled(call), telling(call, 'CAD INTERCEPTED', 'CAD DIVERTED')];
    const until = offer ?? notice;
    if (!until || !restrictionsMet(call, messages, until, known)[side]) return [];
    if (!offer) return [{ held: until }];
    const during = messages.slice(messages.indexOf(call.messages[0] as TrackedMessage), messages.indexOf(offer));
    const mayBeAccepted = acceptancesIn(messages, calls, known).some(
      (one) => during.includes(one.message) && (one.call ?? call) === call,
    );
    const seen = `the call from ${partiesOf(call)} meets a restriction of the ${side} party, and was offered though no dispatcher had accepted it`;
    const unsure = known.recorded ? 'a dispatcher outside this cell may have accepted' : undefined;
    return [
      mayBeAccepted
        ? { held: offer }
        : { evidence: offer, seen, allowed: 'no D-SETUP to the called party before CAD ACCEPT', unsure },
    ];
  });
}

const callerIsChecked: Monitor = {
  ...COMMON,
  id: 'restricted-outgoing-call-is-held',
  title: 'A call that meets a restriction of the caller is held',
  exercisedBy: 'a call that meets a provisioned or newly defined restriction of its caller',
  requirement: 'CAD-6.5.3.1-1',
  mindsGaps: false,
  watch: heldBack('calling'),
};

const calledIsChecked: Monitor = {
  ...COMMON,
  id: 'restricted-incoming-call-is-held',
  title: 'A call that meets a restriction of the called party is held',
  exercisedBy: 'a call that meets a provisioned or newly defined restriction of the called party',
  requirement: 'CAD-6.5.3.1-2',
  mindsGaps: false,
  watch: heldBack('called'),
};

const othersGoThrough: Monitor = {
  ...COMMON,
  id: 'unrestricted-call-is-not-held',
  title: 'A call that meets no restriction is not intercepted',
  exercisedBy: 'an individual call between listed users that meets no restriction',
  requirement: 'CAD-6.5.3.1-3',
  mindsGaps: false,
  watch: eachCall((call, { messages }, known) => {
    const notice = telling(call, 'CAD INTERCEPTED', 'CAD DIVERTED');
    const until = notice ?? offerToDialled(call);
    // A group's members may have restrictions of their own.
    if (!until || communicationType(Number(call.calling?.setUp.basicServiceInformation)) !== 0) return [];
    const { calling, called } = restrictionsMet(call, messages, until, known);
    if (calling !== false || called !== false) return [];
    const seen = `the call from ${partiesOf(call)} meets no restriction, and was intercepted`;
    return [
      notice ? { evidence: notice, seen, allowed: 'a call that goes straight to its destination' } : { held: until },
    ];
  }),
};

/** The SwMI may lower a data rate or refuse duplex, as in any call. It may not make speech of data, or the reverse. */
const kindOf = ({ basicServiceInformation }: Fields): string =>
  circuitMode(Number(basicServiceInformation)) === 0 ? 'speech' : 'data';

/** Nor may it give more than was asked for (EN 300 392-2 clause 14.5.1.1.1). Returns an element and what is wrong with it. */
function departureOf(
  asked: Fields,
  offered: Fields,
): { element: string; expected: string; actual: string } | undefined {
  const element = 'Basic service information';
  const [wanted, given] = [Number(asked.basicServiceInformation), Number(offered.basicServiceInformation)];
  if (kindOf(asked) !== kindOf(offered)) return { element, expected: kindOf(asked), actual: kindOf(offered) };
  if (slotsOrCodec(given) > slotsOrCodec(wanted))
    return { element, expected: showBasicService(wanted), actual: showBasicService(given) };
  const gainsDuplex = Number(offered.simplexDuplexSelection) > Number(asked.simplexDuplexSelection);
  return gainsDuplex ? { element: 'Simplex/duplex selection', expected: 'simplex', actual: 'duplex' } : undefined;
}

const acceptedGoesOn: Monitor = {
  ...COMMON,
  id: 'accepted-call-goes-on-as-asked',
  title: 'An accepted call goes on as the caller set it up',
  exercisedBy: 'a call to a listed party that a dispatcher accepts',
  requirement: 'CAD-6.5.3.2-6',
  mindsGaps: false,
  watch: eachCall((call, _, known) => {
    const calling = call.calling as Leg;
    const dialled = complete(call.dialled, known.mni);
    const profiles = dialled ? known.profilesOf(dialled) : [];
    if (!telling(call, 'CAD ACCEPTED') || !onAir(calling.place) || !calling.opening.coded) return [];
    if (!dialled || profiles.length === 0 || isDispatcher(dialled, known)) return [];
    if (profiles.some((profile) => profile.includes('forwarding'))) return [];
    return offersOf(call).flatMap(({ place: { ssi }, opening, setUp }): Outcome[] => {
      const offered = { ssi, mni: known.mni };
      if (ssi !== dialled.ssi) {
        // Only a shared call identifier shows that an offer to somebody else is of this call.
        const isAstray =
          setUp.callIdentifier === calling.id && known.profilesOf(offered).length > 0 && !isDispatcher(offered, known);
        const seen = `the accepted call from ${partiesOf(call)} was offered to ${ssi}`;
        return isAstray ? [{ evidence: opening, seen, allowed: `D-SETUP to ${dialled.ssi}` }] : [];
      }
      if (!opening.coded) return [];
      const departure = departureOf(calling.setUp, setUp);
      if (!departure) return [{ held: opening }];
      const { expected, actual } = departure;
      const seen = `the accepted ${expected} call from ${partiesOf(call)} was offered as a ${actual} call`;
      return [
        { evidence: opening, seen, allowed: `D-SETUP for ${expected}`, difference: { pdu: 'D-SETUP', ...departure } },
      ];
    });
  }),
};

/** An "ordinary" user has no rights in CAD. */
function needsAuthority(answers: RegExp): Monitor['watch'] {
  return ({ messages }, known) =>
    messages.flatMap((message) => {
      const { place, toNetwork, fields } = message;
      const profiles = !toNetwork && onAir(place) ? known.profilesOf({ ssi: place.ssi, mni: known.mni }) : [];
      const isStranger = profiles.length === 1 && profiles[0] === 'ordinary';
      return (isStranger ? carried(fields) : []).flatMap((ssPdu): Outcome[] => {
        if (!answers.test(ssPdu.pdu) || !(isAnswer(ssPdu) || ssPdu.pdu === 'CAD INTERROGATE ACK')) return [];
        // The standard does not say whether users have authority over themselves.
        const others = spellOut(ssPdu.restrictedUser)?.filter(({ ssi }) => ssi !== (place as AirAddress).ssi);
        if (!others?.length) return [];
        const seen = `${ssPdu.pdu} grants the request of ${(place as AirAddress).ssi}, who has no authority`;
        return [ssPdu.result === 1 ? { evidence: message, seen, allowed: 'a refusal' } : { held: message }];
      });
    });
}

const authorityMonitors = (
  [
    ['activation', 'activates or deactivates', 'CAD-6.5.3.3-1', /ACTIVATE/],
    ['definition', 'defines', 'CAD-6.5.3.4-1', /DEFINE/],
    ['interrogation', 'interrogates', 'CAD-6.5.3.5-1', /INTERROGATE/],
  ] as const
).map(([what, does, requirement, answers]): Monitor => ({
  ...COMMON,
  id: `${what}-needs-authority`,
  title: `Only an authorized user ${does}`,
  exercisedBy: `a request for CAD ${what} from an ordinary user`,
  requirement,
  mindsGaps: true,
  watch: needsAuthority(answers),
}));

const reportIsCurrent: Monitor = {
  ...COMMON,
  id: 'interrogation-reports-what-holds',
  title: 'An interrogation reports what the accepted changes have left',
  exercisedBy: 'an interrogation about a "CAD managed" user',
  requirement: 'CAD-6.5.3.5-2',
  mindsGaps: false,
  watch: ({ messages }, known) =>
    messages.flatMap((message, i) =>
      (message.toNetwork || message.copy ? [] : carried(message.fields)).flatMap((ssPdu): Outcome[] => {
        if (ssPdu.pdu !== 'CAD INTERROGATE ACK' || ssPdu.result !== 1) return [];
        const user = complete(spellOut(masked(ssPdu.restrictedUser, ssPdu.multipleUserMask))?.[0], known.mni);
        const asked = messages
          .slice(0, i)
          .findLastIndex(({ fields }) => carried(fields).some(({ pdu }) => pdu === 'CAD INTERROGATE'));
        if (!user || asked < 0 || !known.profilesOf(user).includes('CAD managed')) return [];
        // The answer may tell of any moment since the question.
        const states = [asked, i + 1].map((end) => restrictionsAfter(messages.slice(0, end), user, known));
        const words = (active: boolean, outgoing = 0, incoming = 0): string =>
          `${active ? 'activated' : 'not activated'}, with basic service restrictions ${outgoing} outgoing and ${incoming} incoming`;
        const [expected, later] = states.map((one) => one && words(one.active, one.outgoing, one.incoming));
        const actual = words(ssPdu.activationType === 1, ssPdu.callingRestriction, ssPdu.calledRestriction);
        if (!expected || expected !== later) return [];
        const seen = `CAD INTERROGATE ACK reports ${user.ssi} as ${actual}, but it is ${expected}`;
        return [actual === expected ? { held: message } : { evidence: message, seen, allowed: expected }];
      }),
    ),
};

export const restrictionMonitors = [
  callerIsChecked,
  calledIsChecked,
  othersGoThrough,
  acceptedGoesOn,
  ...authorityMonitors,
  reportIsCurrent,
];
