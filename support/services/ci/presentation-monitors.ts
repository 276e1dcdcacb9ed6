import type { Call, Leg, TrackedMessage } from '../../calls/call';
import { onAir } from '../../calls/message';
import type { Knowledge, Monitor, Outcome } from '../../judge/monitor';
import { type Address, carried, CLIR, is1998, type SsPdu } from '../../pdus';
import { INFORM4, restrictionOf, userAt } from './parties';

/**
 * What a SwMI must show, and must tell, in a call between two of its own subscribers (EN 300 392-12-1). Each breach is
 * something that did not come, and a PDU that a recording lacks may have held it, so none of these monitors minds gaps.
 */

/** A party on the air link, with its subscription. */
interface Party {
  leg: Leg;
  ssi: number;
  group: boolean;
  profiles: string[];
}

function partyAt(leg: Leg | undefined, known: Knowledge): Party | undefined {
  if (!leg?.opening.coded || !onAir(leg.place)) return undefined;
  const profiles = known.profilesOf({ ssi: leg.place.ssi, mni: known.mni });
  return profiles.length > 0 ? { leg, ...leg.place, profiles } : undefined;
}

/** No clause says what a reserved choice does, or one that the subscription or the PICS does not provide for. */
function isSettled(service: 'CLIR' | 'COLR', { profiles }: Party, choice: number, { pics }: Knowledge): boolean {
  const [mode, option] = [profiles.find((profile) => profile.startsWith(service)), service.toLowerCase()];
  const waives = choice === CLIR.default || choice === CLIR.allowed;
  if (!mode) return waives;
  if (pics[option] === false) return false;
  return (
    mode.endsWith('permanent') || (pics[`${option}.temporary`] !== false && (waives || choice === CLIR.restricted))
  );
}

function isRestricted(service: 'CLIR' | 'COLR', party: Party, asked: unknown, known: Knowledge): boolean | undefined {
  const choice = Number(asked ?? CLIR.default);
  if (!isSettled(service, party, choice, known)) return undefined;
  return restrictionOf(service, userAt(party, known), choice, known) === 'restricted';
}

type Watch = (caller: Party, called: Party, known: Knowledge) => Outcome[];

/** Only a call that went straight to the party dialled, with no other service asked for and nothing unreadable in it. */
function eachPlainCall(watch: Watch): Monitor['watch'] {
  const ofCall = ({ calling, legs, dialled, messages }: Call, known: Knowledge): Outcome[] => {
    const offers = legs.filter(({ side, place }) => side === 'called' && onAir(place));
    const [caller, called] = [partyAt(calling, known), partyAt(offers[0], known)];
    if (!caller || !called || offers.length > 1 || called.ssi !== dialled?.ssi) return [];
    const asksMore = messages.some(
      ({ toNetwork, fields }) => toNetwork && carried(fields).some(({ pdu }) => pdu !== 'CI INVOKE COLR'),
    );
    const abroad = (dialled.mni ?? known.mni) !== known.mni;
    return asksMore || abroad || messages.some(({ error }) => error) ? [] : watch(caller, called, known);
  };
  return ({ calls }, known) => calls.flatMap((call) => ofCall(call, known));
}

const toParty = ({ leg }: Party): TrackedMessage[] => leg.messages.filter(({ toNetwork }) => !toNetwork);

const holding = (party: Party, wanted: (ssPdu: SsPdu) => boolean): TrackedMessage | undefined =>
  toParty(party).find(({ fields }) => carried(fields).some(wanted));

const namingCaller = (called: Party): TrackedMessage | undefined =>
  toParty(called).find(({ fields }) => (fields.callingParty as Address | undefined)?.ssi !== undefined);

const namingConnected = (caller: Party): TrackedMessage | undefined =>
  holding(caller, (ssPdu) => ssPdu.pdu === INFORM4 && ssPdu.connectedUser?.ssi !== undefined);

const hasRestrictedCaller = (caller: Party, known: Knowledge): boolean | undefined =>
  isRestricted('CLIR', caller, caller.leg.setUp.clirControl, known);

function hasRestrictedAnswer(called: Party, known: Knowledge): boolean | undefined {
  const answers = called.leg.messages.filter(({ fields }) => fields.pdu === 'U-CONNECT');
  const sent = called.leg.messages.filter(({ toNetwork }) => toNetwork);
  const choices = sent.flatMap(({ fields }) => carried(fields)).filter((ssPdu) => ssPdu.pdu === 'CI INVOKE COLR');
  const isPlain =
    answers.length === 1 && choices.length <= 1 && choices.length === carried(answers[0]?.fields ?? {}).length;
  return isPlain ? isRestricted('COLR', called, choices[0]?.colrRequested, known) : undefined;
}

/** An SS PDU may follow the connection. It is missing once the party has stayed in the call for the response time. */
function owed(
  party: Party,
  sent: TrackedMessage | undefined,
  known: Knowledge,
  seen: string,
  allowed: string,
): Outcome[] {
  if (sent) return [{ held: sent }];
  const connection = toParty(party).find(({ fields }) => fields.pdu.startsWith('D-CONNECT'));
  const isLate = ({ time }: TrackedMessage): boolean => time >= (connection?.time ?? Infinity) + known.responseMs;
  const endedEarly = party.leg.call.messages.some((one) => /RELEASE|DISCONNECT/.test(one.fields.pdu) && !isLate(one));
  return connection && !endedEarly && toParty(party).some(isLate) ? [{ evidence: connection, seen, allowed }] : [];
}

/** A later D-SETUP may still name the caller, until the called user reacts or the call ends. */
function shown(called: Party, seen: string): Outcome[] {
  const held = namingCaller(called);
  if (held) return [{ held }];
  const { opening, state } = called.leg;
  return state === 'set-up' ? [] : [{ evidence: opening, seen, allowed: 'D-SETUP with the calling party' }];
}

const hasClip = ({ profiles }: Party): boolean => !profiles.includes('no CLIP');
const overridesClir = ({ profiles, group }: Party): boolean => !group && profiles.includes('override privilege');
const hasColp = ({ profiles }: Party): boolean => profiles.some((profile) => profile.startsWith('COLP'));
const overridesColr = ({ profiles }: Party): boolean => profiles.includes('COLP with override');

const callerIsShown: Monitor = {
  id: 'unrestricted-caller-is-shown',
  title: 'A user with CLIP is shown a caller who has no restriction',
  exercisedBy: 'a call from a listed user who is not restricted to a listed user or group with CLIP',
  requirement: 'CI-4.5.1.3-1',
  statement: 'clip',
  role: 'swmi',
  pics: ['clip'],
  mindsGaps: false,
  watch: eachPlainCall((caller, called, known) =>
    hasRestrictedCaller(caller, known) === false && hasClip(called)
      ? shown(called, `D-SETUP to ${called.ssi}, who has CLIP, does not name the unrestricted caller ${caller.ssi}`)
      : [],
  ),
};

const restrictionIsNotified: Monitor = {
  id: 'restricted-caller-is-notified',
  title: 'A user with CLIP is told that the caller is restricted',
  exercisedBy: 'a call from a listed user with CLIR to a listed user or group with CLIP',
  requirement: 'CI-4.5.1.3-2',
  statement: 'clip',
  role: 'swmi',
  pics: ['clip', 'clir'],
  mindsGaps: false,
  watch: eachPlainCall((caller, called, known) => {
    // The 1998 draft of part 9 has no such notification. A PDU has room for only one, so any is let pass.
    const applies = hasRestrictedCaller(caller, known) && hasClip(called) && !overridesClir(called);
    if (!applies || is1998(known.codec) || namingCaller(called) || called.leg.state === 'set-up') return [];
    const held = toParty(called).find(({ fields }) => fields.notificationIndicator !== undefined);
    const seen = `${called.ssi}, who has CLIP, is not notified that the caller is restricted`;
    return [held ? { held } : { evidence: called.leg.opening, seen, allowed: '"Identity presentation restricted"' }];
  }),
};

const overrideShowsCaller: Monitor = {
  id: 'override-shows-caller',
  title: 'A user with the override privilege is shown a restricted caller',
  exercisedBy: 'a call from a listed user with CLIR to one with the override privilege',
  requirement: 'CI-4.5.1.3-4',
  statement: 'clip',
  role: 'swmi',
  pics: ['clir.override'],
  mindsGaps: false,
  watch: eachPlainCall((caller, called, known) =>
    hasRestrictedCaller(caller, known) && overridesClir(called)
      ? shown(called, `D-SETUP to ${called.ssi}, who may override CLIR, does not name the caller ${caller.ssi}`)
      : [],
  ),
};

const callerIsToldOfOverride: Monitor = {
  id: 'caller-is-told-of-override',
  title: 'A caller whose restriction is overridden gets INFORM2',
  exercisedBy: 'a connected call from a listed user with CLIR to one with the override privilege',
  requirement: 'CI-4.5.2.1.1-5',
  statement: 'clir',
  role: 'swmi',
  pics: ['clir.override'],
  mindsGaps: false,
  watch: eachPlainCall((caller, called, known) => {
    if (!hasRestrictedCaller(caller, known) || !overridesClir(called) || !namingCaller(called)) return [];
    const told = holding(caller, ({ pdu }) => pdu === 'CI INFORM2 CLIR OVERRIDE');
    const seen = `the restricted caller ${caller.ssi} was shown by override, and was not told`;
    return owed(caller, told, known, seen, 'CI INFORM2 CLIR OVERRIDE to the caller');
  }),
};

const connectedIsShown: Monitor = {
  id: 'unrestricted-connected-user-is-shown',
  title: 'A caller with COLP is shown a connected user who has no restriction',
  exercisedBy: 'a call from a listed user with COLP, answered by a listed user who is not restricted',
  requirement: 'CI-5.5.1.1.1-1',
  statement: 'colp',
  role: 'swmi',
  pics: ['colp'],
  mindsGaps: false,
  watch: eachPlainCall((caller, called, known) => {
    if (!hasColp(caller) || hasRestrictedAnswer(called, known) !== false) return [];
    const seen = `${caller.ssi}, who has COLP, is not shown the unrestricted user ${called.ssi} who answered`;
    return owed(caller, namingConnected(caller), known, seen, `${INFORM4} with the connected user`);
  }),
};

const connectedIsToldOfOverride: Monitor = {
  id: 'connected-user-is-told-of-override',
  title: 'A connected user whose restriction is overridden gets INFORM5',
  exercisedBy: 'a call from a listed user who may override COLR, answered by one with COLR',
  requirement: 'CI-5.5.2.4.1-6',
  statement: 'colr',
  role: 'swmi',
  pics: ['colr.override'],
  mindsGaps: false,
  watch: eachPlainCall((caller, called, known) => {
    if (!overridesColr(caller) || !hasRestrictedAnswer(called, known) || !namingConnected(caller)) return [];
    const told = holding(called, ({ pdu }) => pdu === 'CI INFORM5 COLR OVERRIDE');
    const seen = `the restricted user ${called.ssi} was shown to the caller by override, and was not told`;
    return owed(called, told, known, seen, 'CI INFORM5 COLR OVERRIDE to the connected user');
  }),
};

export const presentationMonitors = [
  callerIsShown,
  restrictionIsNotified,
  overrideShowsCaller,
  callerIsToldOfOverride,
  connectedIsShown,
  connectedIsToldOfOverride,
];
