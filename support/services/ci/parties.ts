/** What the monitors of Call Identification know of a call's parties. */
import type { Call, Leg, TrackedMessage } from '../../calls/call';
import { type AirAddress, onAir } from '../../calls/message';
import type { Knowledge, Monitor, Outcome, Watched } from '../../judge/monitor';
import { carried, CLIR, PRESENTATION, type Ss, type Tsi } from '../../pdus';

export const INFORM4 = 'CI INFORM4 COLP PRESENTATION';

export type AirMessage = TrackedMessage & { place: AirAddress };
export type AirLeg = Leg & { place: AirAddress };

export function eachCall(watch: (call: Call, known: Knowledge, traffic: Watched) => Outcome[]): Monitor['watch'] {
  return (traffic, known) => traffic.calls.flatMap((call) => watch(call, known, traffic));
}

/** The air link names a visitor by its bare SSI, as it does a user of the network itself. */
export const userAt = ({ ssi }: Pick<AirAddress, 'ssi'>, { mni }: Knowledge): Tsi => ({ ssi, mni });

export const profilesAt = (place: AirAddress, known: Knowledge): string[] => known.profilesOf(userAt(place, known));

export const isListed = (user: Tsi, known: Knowledge): boolean => known.profilesOf(user).length > 0;

export const addressee = ({ group, ssi }: AirAddress): string => `${group ? 'group' : 'user'} ${ssi}`;

export const toParties = ({ messages }: Call): AirMessage[] =>
  messages.filter((one): one is AirMessage => !one.toNetwork && onAir(one.place));

/** The first D-SETUP to each party. A later one, for late entry, may name whoever is talking. */
export const offersOf = ({ legs }: Call): AirLeg[] =>
  legs.filter((leg): leg is AirLeg => leg.setUp.pdu === 'D-SETUP' && onAir(leg.place));

export const answerOf = ({ messages }: Leg): TrackedMessage | undefined =>
  messages.find(({ fields }) => fields.pdu === 'U-CONNECT');

/** What another SwMI said when its user answered. */
export const answerOverIsi = ({ messages }: Call): TrackedMessage | undefined =>
  messages.findLast(({ toNetwork, fields }) => toNetwork && fields.pdu === 'ISIIC-CONNECT');

export const inform4In = ({ fields }: TrackedMessage): Ss<typeof INFORM4> | undefined =>
  carried(fields).find((ssPdu) => ssPdu.pdu === INFORM4);

/** What a party chose for a call: a value of CLIR control, or that its choice was not heard. */
export type Choice = number | 'unheard';

/** "Asked for" is a restriction that only a subscription, which is not known, would make binding. */
export type Restriction = 'restricted' | 'asked for' | 'none';

/** Whether a subscription, and the choice made for a call, restrict an identity (clauses 4.5.2.1.1 and 5.5.2.4.1). */
export function restrictionOf(service: 'CLIR' | 'COLR', user: Tsi, choice: Choice, known: Knowledge): Restriction {
  const [profiles, option] = [known.profilesOf(user), service.toLowerCase()];
  if (known.pics[option] === false) return 'none';
  if (profiles.includes(`${service} permanent`)) return 'restricted';
  if (known.pics[`${option}.temporary`] === false || choice === 'unheard') return 'none';
  if (profiles.length === 0) return choice === CLIR.restricted ? 'asked for' : 'none';
  const byDefault = profiles.includes(`${service} temporary, default restricted`);
  const mayChoose = byDefault || profiles.includes(`${service} temporary, default allowed`);
  const restricts = choice === CLIR.restricted || (byDefault && choice !== CLIR.allowed);
  return mayChoose && restricts ? 'restricted' : 'none';
}

export interface Caller {
  tsi: Tsi;
  restriction: Restriction;
  /** It is a gateway, and the call comes from a number behind it. */
  external: boolean;
}

export function callerOf({ calling }: Call, known: Knowledge): Caller | undefined {
  if (!calling?.opening.coded) return undefined;
  const { place, setUp } = calling;
  if (onAir(place)) {
    const tsi = userAt(place, known);
    const choice = (setUp.clirControl as number | undefined) ?? 'unheard';
    return { tsi, restriction: restrictionOf('CLIR', tsi, choice, known), external: false };
  }
  const tsi = setUp.callingParty as Tsi | undefined;
  const { clirInvoked, presentationIndicator, externalSubscriberNumber } = setUp;
  const restricted = clirInvoked === 1 || presentationIndicator === PRESENTATION.restricted;
  const external = Boolean(externalSubscriberNumber) || presentationIndicator === PRESENTATION.notAvailable;
  return tsi && { tsi, restriction: restricted ? 'restricted' : 'none', external };
}

/**
 * Override holds in individual calls only, and a dispatcher is told whom to authorize. On a bench nothing is known of a
 * user who is not listed. In a recording that is nearly everyone, so there a privilege must be listed to count.
 */
export function maySeeRestricted(place: AirAddress, known: Knowledge): boolean {
  if (place.group) return false;
  const profiles = profilesAt(place, known);
  if (profiles.length === 0) return !known.recorded;
  const overrides = profiles.includes('override privilege') && known.pics['clir.override'] !== false;
  return overrides || profiles.some((one) => one.endsWith('dispatcher') && !one.startsWith('CAD'));
}
