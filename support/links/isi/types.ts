/** The ANF sub-entities that tetraIsiMessage addresses (annex A of the 1998 draft of EN 300 392-9). */
export const ENTITY = { anfIsiss: 1, anfIsimm: 2, anfIsiic: 3, anfIsigc: 4, anfIsisd: 5 } as const;

/** The parts of tetraIsiMessage's encoding that no text at hand fixes. */
export interface RoseCodings {
  /** A local operation value, or a global one as a dotted object identifier. */
  operation: number | string;
  /** Whether the argument's three members carry implicit tags [0] to [2], or their universal tags. */
  argumentTags: 'implicit' | 'universal';
  /** Where an SS type or SS PDU type lies in its octet of requestNotSupported. The default is "right". */
  typeAlignment?: 'right' | 'left';
}

export interface Invoke {
  kind: 'invoke';
  invokeId: number;
  source: number;
  destination: number;
  message: Buffer;
}

export interface ReturnResult {
  kind: 'result';
  invokeId: number;
}

export interface ReturnError {
  kind: 'error';
  invokeId: number;
  error: number;
  /** The parameter of requestNotSupported: whole services, by SS type, and single actions. */
  unsupported?: { services: number[]; actions: { ssType: number; pduType: number }[] };
  /** The parameter of invalidInfoElement. */
  invalid?: { pduIndicator: Buffer; elementType: number; elementPosition: number }[];
}

export interface Reject {
  kind: 'reject';
  invokeId?: number;
  problemType: 'general' | 'invoke' | 'result' | 'error';
  problem: number;
}

/**
 * Received: an APDU that is, or may be, tetraIsiMessage's but is not sound. With `unrecognizedOperation` it has that
 * operation's argument under another operation value. Sent: the octets go out as they are.
 */
export interface OtherApdu {
  kind: 'other';
  bytes: Buffer;
  fault?: 'unrecognizedOperation' | 'mistypedArgument' | 'badlyStructured';
  invokeId?: number;
  /** What is wrong, in words, with the octet offset. */
  detail?: string;
}

export type Apdu = Invoke | ReturnResult | ReturnError | Reject | OtherApdu;

/** What a Facility element holds for someone else: an invoke of another operation, or another protocol's data. */
export interface ForeignApdu {
  kind: 'foreign';
  bytes: Buffer;
  /** Present for an invoke. */
  invokeId?: number;
  /** "connectedName (operation 2)". */
  name: string;
  /** What the endpoint does with it: as the interpretation APDU says, where none means "reject". */
  treatment: Interpretation;
  /** A segment of a longer APDU, which may be tetraIsiMessage's. */
  segment?: boolean;
}

export type Interpretation = 'discard' | 'clearCall' | 'reject';

/** One PSS1 Facility information element. */
export interface FacilityElement {
  /** The Network Facility Extension's entities. Sent as endPINX both ways when not given. */
  nfe?: { source: 'endPINX' | 'anyTypeOfPINX'; destination: 'endPINX' | 'anyTypeOfPINX' };
  interpretation?: Interpretation;
  apdus: Apdu[];
  /** Receiving only. These are not among `apdus`. */
  foreign?: ForeignApdu[];
  /** Sending only: the BER length form of constructed values. The default is the shortest definite one. */
  lengths?: 'long' | 'indefinite';
}

export type Pss1Type =
  | 'ALERTING'
  | 'CALL PROCEEDING'
  | 'PROGRESS'
  | 'SETUP'
  | 'SETUP ACKNOWLEDGE'
  | 'CONNECT'
  | 'CONNECT ACKNOWLEDGE'
  | 'DISCONNECT'
  | 'RELEASE'
  | 'RELEASE COMPLETE'
  | 'FACILITY'
  | 'NOTIFY'
  | 'INFORMATION'
  | 'SEGMENT'
  | 'RESTART'
  | 'RESTART ACKNOWLEDGE'
  | 'STATUS ENQUIRY'
  | 'STATUS'
  | 'OTHER';

export interface Restart {
  /** The class of the Restart indicator: 0 for the channels named, 6 for this interface, 7 for all. */
  scope: number;
  /** The contents of the Channel identification element, which the acknowledgement repeats. */
  channels?: Buffer;
}

export interface Pss1Message {
  type: Pss1Type;
  /** 0 is the global call reference, or the dummy one. */
  callReference: number;
  /** The call reference flag: set in messages that go toward the side that sent SETUP. */
  toOriginator: boolean;
  /** From SETUP's bearer capability: a call-independent signalling connection, or a call. */
  bearer?: 'independent' | 'call';
  calling?: string;
  called?: string;
  /** Who answers, in CONNECT. */
  connected?: string;
  cause?: number;
  /** Receiving only: what follows the cause, such as the identifier of the element at fault. */
  diagnostic?: Buffer;
  /** The number of a call's B-channel. A call's SETUP names channel 1 when this is not given. */
  channel?: number;
  /** The answer to a call-independent SETUP names the D-channel. */
  dChannel?: boolean;
  /** What RESTART and its acknowledgement apply to. */
  restart?: Restart;
  /** The call state that STATUS reports. */
  callState?: number;
  /** The call reference is one octet long, not PSS1's two. */
  shortReference?: boolean;
  /** Receiving only: the call reference has no octets, so the message belongs to no connection. */
  dummyReference?: boolean;
  facilities: FacilityElement[];
}
