import type { Call, TrackedMessage } from '../../calls/call';
import { onAir, samePlace } from '../../calls/message';
import type { Knowledge } from '../../judge/monitor';
import {
  type Address,
  carried,
  circuitMode,
  complete,
  FIRST_PRE_EMPTIVE_PRIORITY,
  masked,
  type Ranged,
  sameTsi,
  spellOut,
  type Ss,
  type SsPdu,
  type Tsi,
  userCount,
} from '../../pdus';
import { CHANGE } from './pdus';

/** A subscriber's CAD restrictions as an observer can know them: from its profile, and from the changes that were accepted. */

/** Table 35. */
const [SPEECH, DATA] = [1, 2];
/** The area selections that name no one area (EN 300 392-2 clause 14.8.1). */
const [NO_AREA, ALL_AREAS] = [0, 15];

export interface Restrictions {
  active: boolean;
  /** Without one, what becomes of a restricted call is open. */
  hasDispatcher: boolean;
  outgoing: number;
  incoming: number;
  /** Undefined where it is not known. */
  isDestination(party: Tsi): boolean | undefined;
  isSource(party: Tsi): boolean | undefined;
  areas: readonly number[];
}

const NONE: Restrictions = {
  active: false,
  hasDispatcher: false,
  outgoing: 0,
  incoming: 0,
  isDestination: () => false,
  isSource: () => false,
  areas: [],
};

function provisioned(user: Tsi, known: Knowledge): Restrictions | undefined {
  const profiles = known.profilesOf(user);
  const [profile, ...others] = profiles.filter((one) => one.startsWith('CAD '));
  if (profiles.length === 0 || others.length > 0) return undefined;
  // A recording does not show what was defined before it began.
  if (profile === 'CAD managed') return known.recorded ? undefined : NONE;
  if (profile === undefined) return NONE;
  const isListed = (name: string) => (party: Tsi) => known.profilesOf(party).includes(name);
  const byProfile: [RegExp, Partial<Restrictions>][] = [
    [/^CAD (outgoing speech|immediate|remote dispatcher|outgoing and barred)$/, { outgoing: SPEECH }],
    [/^CAD outgoing data$/, { outgoing: DATA }],
    [/^CAD (incoming (speech(, second dispatcher)?|with COLR|and barred)|group)$/, { incoming: SPEECH }],
    [/^CAD destination( with CLIR)?$/, { isDestination: isListed('listed party') }],
    [/^CAD destination with a COLR party$/, { isDestination: isListed('listed party with COLR') }],
    [/^CAD source$/, { isSource: isListed('listed party') }],
    [/^CAD area$/, { areas: [3] }],
  ];
  const [, own] = byProfile.find(([names]) => names.test(profile)) ?? [];
  return own && { ...NONE, active: true, hasDispatcher: true, ...own };
}

function includes(list: Ranged<Address> | undefined, party: Tsi, { mni }: Knowledge): boolean | undefined {
  const all = spellOut(list ?? []);
  if (all?.some((one) => sameTsi(complete(one, mni), party))) return true;
  // A rule for external numbers is not followed here.
  return !all || all.some(({ ssi }) => ssi === undefined) ? undefined : false;
}

function areasIn(list: Ranged<number> = []): number[] {
  return Array.isArray(list)
    ? list
    : Array.from({ length: Math.max(0, list.to - list.from + 1) }, (_, i) => list.from + i);
}

/** Table 46. What "add to all elements" does to the lists is not said, and neither is whether a deletion keeps a dispatcher. */
function defined(before: Restrictions, request: Ss<'CAD DEFINE'>, known: Knowledge): Restrictions | undefined {
  const change = request.typeOfRestrictionChange;
  const active = request.activationType === 1;
  const namesDispatcher = userCount(request.dispatcher ?? []) > 0;
  if (change === CHANGE.none) return { ...before, active };
  if (change === CHANGE.deleteAll) return { ...NONE, active };
  if (change !== CHANGE.add && change !== CHANGE.delete) return undefined;
  const adds = change === CHANGE.add;
  const changed = (was: Restrictions['isSource'], list: Ranged<Address> | undefined) => (party: Tsi) => {
    const named = includes(list, party, known);
    return named === false ? was(party) : named && adds;
  };
  const areas = areasIn(request.restrictedArea);
  return {
    active,
    hasDispatcher: adds ? before.hasDispatcher || namesDispatcher : before.hasDispatcher && !namesDispatcher,
    outgoing: adds ? before.outgoing | request.callingRestriction : before.outgoing & ~request.callingRestriction,
    incoming: adds ? before.incoming | request.calledRestriction : before.incoming & ~request.calledRestriction,
    isDestination: changed(before.isDestination, request.restrictedDestination),
    isSource: changed(before.isSource, request.restrictedSource),
    areas: adds ? [...before.areas, ...areas] : before.areas.filter((area) => !areas.includes(area)),
  };
}

type Change = Ss<'CAD DEFINE' | 'CAD ACTIVATE' | 'CAD DEACTIVATE'>;
type Answer = Ss<'CAD DEFINE ACK' | 'CAD ACTIVATE ACK' | 'CAD DEACTIVATE ACK'>;

const isChange = (ssPdu: SsPdu): ssPdu is Change => /^CAD (DEFINE|(DE)?ACTIVATE)$/.test(ssPdu.pdu);
export const isAnswer = (ssPdu: SsPdu): ssPdu is Answer => /^CAD (DEFINE|(DE)?ACTIVATE) ACK$/.test(ssPdu.pdu);

/** What the SwMI may have read as any request. */
export const isUnreadable = ({ toNetwork, error, fields }: TrackedMessage): boolean =>
  toNetwork && (error !== undefined || carried(fields).some(({ pdu }) => pdu === 'RAW SS PDU'));

/** An answer over the ISI may come on any connection. */
const samePeer = ({ place: a }: TrackedMessage, { place: b }: TrackedMessage): boolean =>
  onAir(a) || onAir(b) ? samePlace(a, b) : a.mni === b.mni;

/** The restrictions of a user after these messages. Undefined if they are not known, or a change is under way. */
export function restrictionsAfter(
  messages: readonly TrackedMessage[],
  user: Tsi,
  known: Knowledge,
): Restrictions | undefined {
  let held = provisioned(user, known);
  let pending: { request: Change; message: TrackedMessage } | undefined;
  for (const message of messages) {
    if (!held || isUnreadable(message)) return undefined;
    for (const ssPdu of message.copy ? [] : carried(message.fields)) {
      if (message.toNetwork && isChange(ssPdu) && includes(ssPdu.restrictedUser, user, known) !== false) {
        if (pending) return undefined;
        pending = { request: ssPdu, message };
      }
      if (message.toNetwork || !isAnswer(ssPdu) || !pending || !samePeer(message, pending.message)) continue;
      const { request } = pending;
      if (!includes(masked(ssPdu.restrictedUser, ssPdu.multipleUserMask), user, known)) continue;
      if (ssPdu.pdu !== `${request.pdu} ACK` || !held) return undefined;
      pending = undefined;
      if (ssPdu.result !== 1) continue;
      held =
        request.pdu === 'CAD DEFINE'
          ? defined(held, request, known)
          : { ...held, active: request.pdu === 'CAD ACTIVATE' };
    }
  }
  return pending ? undefined : held;
}

export const isDispatcher = (user: Tsi, known: Knowledge): boolean =>
  known.profilesOf(user).some((profile) => /^(\w+ )?dispatcher$/.test(profile));

/** Any one restriction is enough. */
function anyOf(restrictions: Restrictions, meets: (boolean | undefined)[]): boolean | undefined {
  if (!restrictions.active) return false;
  if (meets.includes(true)) return restrictions.hasDispatcher || undefined;
  return meets.includes(undefined) ? undefined : false;
}

/**
 * Whether a call from the air link meets the restrictions of each of its parties, from its set-up until `until`. Nothing
 * is said of an emergency call, of a dispatcher's own calls, or of one during which the restrictions were touched.
 */
export function restrictionsMet(
  { calling, dialled }: Call,
  messages: readonly TrackedMessage[],
  until: TrackedMessage,
  known: Knowledge,
): { calling?: boolean; called?: boolean } {
  const called = complete(dialled, known.mni);
  if (!calling?.opening.coded || !onAir(calling.place) || !called) return {};
  const { setUp, opening, place } = calling;
  const caller = { ssi: place.ssi, mni: known.mni };
  const [from, to] = [messages.indexOf(opening), messages.indexOf(until)];
  const isSpecial = Number(setUp.callPriority) >= FIRST_PRE_EMPTIVE_PRIORITY || carried(setUp).length > 0;
  const touched = messages.slice(from, to).some((one) => isUnreadable(one) || carried(one.fields).some(isChange));
  if (from < 0 || isSpecial || touched || isDispatcher(caller, known) || isDispatcher(called, known)) return {};

  const service = circuitMode(Number(setUp.basicServiceInformation)) === 0 ? SPEECH : DATA;
  const area = Number(setUp.areaSelection);
  const inArea = ({ areas }: Restrictions): boolean | undefined => {
    const isVague = area === ALL_AREAS || areas.includes(ALL_AREAS) || areas.includes(NO_AREA);
    return areas.length > 0 && isVague ? undefined : areas.includes(area);
  };
  const [own, theirs] = [caller, called].map((user) => restrictionsAfter(messages.slice(0, from), user, known));
  // A forwarded call may be checked against its final destination too.
  const mayGoElsewhere = known.profilesOf(called).some((profile) => profile.includes('forwarding'));
  return {
    calling:
      own &&
      anyOf(own, [(own.outgoing & service) !== 0, own.isDestination(called), inArea(own), mayGoElsewhere && undefined]),
    // The standard does not say whose areas count on the called side.
    called:
      theirs &&
      anyOf(theirs, [(theirs.incoming & service) !== 0, theirs.isSource(caller), theirs.areas.length > 0 && undefined]),
  };
}
