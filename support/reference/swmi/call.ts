import type { Pss1Connection } from '../../links/isi/endpoint';
import { CAUSE, type Facility, type SsPdu, type Tsi, type Up, type UplinkPdu } from '../../pdus';
import type { Subscriber } from './directory';

/** A call's connection to another SwMI. */
export interface Leg {
  connection: Pss1Connection;
  peer: number;
  /** What the other SwMI is in this call. */
  role: 'originating' | 'participating' | 'controlling' | 'terminating';
  /** Set in an individual call: the user in the other SwMI. */
  party?: Tsi;
  /** The steps of the set-up that have passed on it, in either direction. */
  initiated?: boolean;
  acknowledged?: boolean;
  connected?: boolean;
  /** The controlling SwMI has made this one's caller the owner of the call. */
  owner?: boolean;
}

/** A call as the reference SwMI holds it, whichever part the SwMI plays in it. */
export interface Call {
  id: number;
  caller: Tsi & { number?: string };
  /** The caller's record, if the caller is on this SwMI's air interface. */
  local?: Subscriber;
  /** What that caller sent. */
  setUp?: Up<'U-SETUP'>;
  startedAt: number;
  /** The caller's presentation indicator. */
  restricted?: boolean;
  /** Whom the caller asked for. */
  called: Tsi & { number?: string };
  service: number;
  priority: number;
  area: number;
  hook: number;
  duplex: number;

  /** The user who is being offered the call or has answered: the called user, a forwarded-to user or a dispatcher. */
  callee?: Subscriber;
  /** The U-ALERT and U-CONNECT that this user has sent since the offer. */
  fromCallee: UplinkPdu[];
  answered?: boolean;
  /** The group, once its members have been told of the call. */
  group?: Subscriber;
  /** The presentation indicator of the user who has answered, or of the group. */
  connectedRestricted?: boolean;
  legs: Leg[];
  /** The user of this SwMI who has the turn to talk. */
  talker?: Subscriber;

  /** The caller has been given the call identifier. */
  announced?: boolean;
  callerConnected?: boolean;
  /** SS PDUs that wait for the next basic call PDU to the caller. */
  forCaller: SsPdu[];
  /** Set while a basic call PDU to the callee is due: the SS PDUs from the ISI that will go in it. */
  forCallee?: SsPdu[];
  /** The users whose restrictions a dispatcher has lifted for this call. */
  authorized: Set<Subscriber>;
  /** The callee is a dispatcher, who has yet to decide on the call. */
  diverted?: boolean;
}

export interface Release {
  notificationIndicator?: number;
  ssPdus?: SsPdu[];
  /** The user who asked for it. */
  by?: Subscriber;
}

/** What the services, the router and the calls over the ISI may ask of call control. */
export interface CallActions {
  /** Takes a call as far toward its destination as the services allow. */
  route(call: Call): void;
  offer(call: Call, to: Subscriber, ssPdus?: SsPdu[]): void;
  /** Sets the call up to a user of another SwMI, or releases it if there is no way there. */
  offerOverIsi(call: Call, to: Call['called'], ssPdus?: SsPdu[]): void;
  /** Sends the D-SETUP that tells a group's members of the call. */
  offerToGroup(call: Call, group: Subscriber): void;
  /** The callee is being alerted. */
  alerted(call: Call): void;
  /** Through-connects the caller. Returns the SS PDUs that the services have for the connected party. */
  connectCaller(call: Call, party: Party): SsPdu[];
  /** Tells the user who has answered that the call is through. */
  connectCallee(call: Call, ssPdus: SsPdu[]): void;
  /** Lets the callee go and keeps the call, which can then be routed again. */
  releaseCallee(call: Call, disconnectCause: number): void;
  release(call: Call, disconnectCause: number, details?: Release): void;
}

/** A party to a call, with its record if this SwMI has one. */
export type Party = Tsi & Partial<Subscriber>;

/** The ISI's own causes have no value on the air. */
export function airCause(cause: number): number {
  return cause < 32 ? cause : CAUSE.swmiRequested;
}

export const facility = (ssPdus: SsPdu[] = []): Facility[] => ssPdus.map((ssPdu) => ({ ssPdu }));
