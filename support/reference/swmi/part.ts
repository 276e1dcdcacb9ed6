import type { Address, Down, SsPdu, Tsi } from '../../pdus';
import type { ServiceIdentity, Takes } from '../repertoire';
import type { Call, CallActions, Party } from './call';
import type { SwmiCore } from './core';
import type { Subscriber } from './directory';

/** Where an SS PDU came from, and the way back. */
export interface Origin {
  user?: Tsi;
  /** The individual call that the PDU came in, if it came over the ISI. */
  call?: Call;
  /** That user's record, if the PDU came over this SwMI's air interface. */
  local?: Subscriber;
  reply(ssPdus: SsPdu[]): void;
}

/** What a service adds to a step of a call. */
export interface Additions {
  forCaller?: SsPdu[];
  forCallee?: SsPdu[];
  /** For the basic call PDU of that step. Only D-SETUP has room for the caller. */
  elements?: Pick<Down<'D-SETUP'>, 'callingParty' | 'externalSubscriberNumber' | 'notificationIndicator'>;
}

/** A service's part in one SwMI: the points of a call at which it has a say, in their order, and its SS PDUs. */
export interface SwmiPart {
  /** A user of this SwMI has made the call. False if the service has released it. */
  admits?(call: Call): boolean;
  /** True if the service holds the call back on account of this party. It routes the call again when it lets it go. */
  holds?(call: Call, party: Subscriber, side: 'calling' | 'called'): boolean;
  /** The call leaves for the called party's SwMI. Returns the SS PDUs that go with it. */
  leaving?(call: Call): SsPdu[];
  /** D-SETUP is about to go to a user or a group. */
  offering?(call: Call, to: Subscriber): Additions;
  alerted?(call: Call): void;
  /** A user has answered with these SS PDUs, or the call has reached a group that this SwMI controls. */
  answered?(call: Call, party: Subscriber, ssPdus: SsPdu[]): void;
  connecting?(call: Call, party: Party): Additions;
  /** The answer leaves for the caller's SwMI. Returns the SS PDUs that go with it. */
  answerLeaving?(call: Call, party: Party): SsPdu[];
  /** Returns how the listeners are to be told who talks, if they are. */
  talking?(call: Call, talker: Subscriber): Address | undefined;
  /** The call is ending. Returns the SS PDUs that go to the caller with the release. */
  releasing?(call: Call, cause: number, by: Subscriber | undefined): SsPdu[];
  /** Its parties have been told, and are free. */
  released?(call: Call): void;

  /** Is shown each SS PDU that the SwMI takes, of whichever service. */
  serve?(ssPdu: SsPdu, origin: Origin): void;
}

/** A service, as the SwMI sees it. */
export interface SwmiService extends ServiceIdentity {
  swmi: {
    fromUsers: Takes;
    fromNeighbours: Takes;
    start(core: SwmiCore, control: CallActions): SwmiPart;
  };
}

/** What all the services add to one step. */
export function additionsOf(
  parts: readonly SwmiPart[],
  ask: (part: SwmiPart) => Additions | undefined,
): Required<Additions> {
  const all = parts.map(ask);
  return {
    forCaller: all.flatMap((one) => one?.forCaller ?? []),
    forCallee: all.flatMap((one) => one?.forCallee ?? []),
    elements: all.reduce<object>((elements, one) => ({ ...elements, ...one?.elements }), {}),
  };
}
