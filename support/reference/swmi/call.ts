import type { Pss1Connection } from '../../links/isi/endpoint';
import type { SsPdu, Tsi } from '../../pdus';
import type { Subscriber } from './directory';

/** A group call's connection to another SwMI. */
export interface Leg {
  connection: Pss1Connection;
  peer: number;
  /** What the other SwMI is in this call. */
  role: 'originating' | 'participating' | 'controlling';
  acknowledged?: boolean;
  connected?: boolean;
}

/** A call as the reference SwMI holds it, whichever part the SwMI plays in it. */
export interface Call {
  id: number;
  caller: Tsi & { number?: string };
  /** The caller's record, if the caller is on this SwMI's air interface. */
  local?: Subscriber;
  /** The caller's presentation indicator. */
  restricted: boolean;
  clirControl: number;
  /** Whom the caller asked for. */
  called: Tsi & { number?: string };
  service: number;
  priority: number;
  area: number;
  hook: number;
  duplex: number;

  /** The user who is being offered the call or has answered: the called user, a forwarded-to user or a dispatcher. */
  callee?: Subscriber;
  answered?: boolean;
  /** The group, once its members have been told of the call. */
  group?: Subscriber;
  groupRestricted?: boolean;
  legs: Leg[];

  /** The caller has been given the call identifier. */
  announced?: boolean;
  callerConnected?: boolean;
  /** SS PDUs that wait for the next basic call PDU to the caller. */
  forCaller: SsPdu[];
  /** The users whose CAD restrictions a dispatcher has lifted for this call. */
  authorized: Set<Subscriber>;
  diverted?: boolean;
}
