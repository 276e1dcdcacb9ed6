import { CAUSE } from './causes';
import { endedByPeer, endedHere, type Ending } from './ending';
import { INVOKE_PROBLEM } from './rose';
import type { FacilityElement, ForeignApdu, Pss1Message, Pss1Type } from './types';

/** FACILITY messages that may wait for the first answer to a SETUP. */
export const MAX_QUEUED_MESSAGES = 256;

/** The messages that leave an incoming call unanswered. */
export type EarlyType = 'FACILITY' | 'PROGRESS' | 'ALERTING';

export interface Pss1Connection {
  readonly bearer: 'independent' | 'call';
  readonly outgoing: boolean;
  readonly localNumber?: string;
  readonly remoteNumber?: string;
  readonly state: 'opening' | 'active' | 'clearing' | 'released';
  /** Why and how it ends, from the moment that clearing begins. */
  readonly ending?: Ending;
  /** How many messages with Facility elements never left, because the connection ended first. */
  readonly unsent: number;
  /**
   * Sends in CONNECT on an incoming connection not yet answered, otherwise in FACILITY, which on an outgoing
   * connection waits for the peer's first answer. Once clearing has begun it sends nothing, and `unsent` grows.
   */
  send(facilities: FacilityElement[]): void;
  /** The same, but leaves an incoming call unanswered: in `type` until ALERTING has been sent, and then in FACILITY. */
  sendEarly(facilities: FacilityElement[], type?: EarlyType): void;
  /** Gives the contents of the RELEASE that answers the peer's DISCONNECT. Call it from `onWire` at the latest. */
  releaseWith(facilities: FacilityElement[]): void;
  /** Begins clearing, with the message that the bearer and state call for. Sends nothing once clearing has begun. */
  clear(facilities?: FacilityElement[], cause?: number): void;
}

/** The call states of Q.931, by the values that STATUS reports. */
export const CALL_STATE = {
  null: 0,
  initiated: 1,
  outgoingProceeding: 3,
  delivered: 4,
  present: 6,
  received: 7,
  incomingProceeding: 9,
  active: 10,
  disconnectRequest: 11,
  releaseRequest: 19,
} as const;

export interface Encoded {
  bytes: Buffer;
  message: Pss1Message;
}

export interface ConnectionHost {
  encode(message: Pss1Message): Encoded;
  transmit(encoded: Encoded, connection: Connection): void;
  released(connection: Connection): void;
}

const CLEARING: readonly Pss1Type[] = ['DISCONNECT', 'RELEASE', 'RELEASE COMPLETE'];
/** After one of these the peer knows the call reference, and FACILITY may follow. */
const FIRST_ANSWERS: readonly Pss1Type[] = ['SETUP ACKNOWLEDGE', 'CALL PROCEEDING', 'PROGRESS', 'ALERTING', 'FACILITY'];

function rejectionOf({ invokeId }: ForeignApdu): FacilityElement {
  return {
    apdus: [{ kind: 'reject', invokeId, problemType: 'invoke', problem: INVOKE_PROBLEM.unrecognizedOperation }],
  };
}

/** The protocol control of one call reference. */
export class Connection implements Pss1Connection {
  readonly bearer: 'independent' | 'call';
  readonly localNumber?: string;
  readonly remoteNumber?: string;
  ending?: Ending;
  unsent = 0;
  private callState: number;
  private readonly queue: Encoded[] = [];
  private inRelease: FacilityElement[] = [];

  /** @param channel a call's B-channel, until the peer's answer names another */
  constructor(
    readonly setup: Pss1Message,
    readonly outgoing: boolean,
    public channel: number | undefined,
    private readonly host: ConnectionHost,
  ) {
    this.bearer = setup.bearer ?? 'call';
    this.localNumber = outgoing ? setup.calling : setup.called;
    this.remoteNumber = outgoing ? setup.called : setup.calling;
    this.callState = outgoing ? CALL_STATE.initiated : CALL_STATE.present;
  }

  get state(): Pss1Connection['state'] {
    if (this.callState === CALL_STATE.null) return 'released';
    if (this.callState === CALL_STATE.active) return 'active';
    return this.callState < CALL_STATE.active ? 'opening' : 'clearing';
  }

  private get awaitingConnect(): boolean {
    return this.outgoing && this.state === 'opening';
  }

  /** The first answer to a SETUP names the channel. */
  private get channelIfFirst(): Partial<Pss1Message> {
    if (this.callState !== CALL_STATE.present) return {};
    return this.bearer === 'independent' ? { dChannel: true } : { channel: this.channel };
  }

  send(facilities: FacilityElement[]): void {
    if (this.outgoing || this.state !== 'opening') return this.sendFacility(facilities);
    // EN 300 392-3-3 has a call's CONNECT name the SwMI that answers.
    const connected = this.bearer === 'call' ? this.localNumber : undefined;
    this.emit('CONNECT', { facilities, ...this.channelIfFirst, ...(connected && { connected }) }, CALL_STATE.active);
  }

  sendEarly(facilities: FacilityElement[], type: EarlyType = 'FACILITY'): void {
    this.acknowledge();
    if (type === 'FACILITY' || this.callState !== CALL_STATE.incomingProceeding) return this.sendFacility(facilities);
    this.emit(type, { facilities }, type === 'ALERTING' ? CALL_STATE.received : this.callState);
  }

  releaseWith(facilities: FacilityElement[]): void {
    this.inRelease = facilities;
  }

  clear(facilities: FacilityElement[] = [], cause: number = CAUSE.normalClearing, why?: string): void {
    if (this.ending) return this.drop(facilities);
    const [type, next] = this.firstClearing;
    const encoded = this.encode(type, { facilities, cause });
    this.flush();
    this.ending = endedHere(type, cause, why);
    this.enter(next);
    this.host.transmit(encoded, this);
  }

  /** Answers a SETUP that the user left unanswered. */
  acknowledge(): void {
    if (this.callState !== CALL_STATE.present) return;
    if (this.bearer === 'independent') this.send([]);
    else this.emit('CALL PROCEEDING', this.channelIfFirst, CALL_STATE.incomingProceeding);
  }

  /** Moves to the next state and sends any answer that needs no decision. */
  receive(message: Pss1Message): void {
    const { type } = message;
    const releasing = this.callState === CALL_STATE.releaseRequest;
    const peerIsIdle = type === 'STATUS' && message.callState === CALL_STATE.null;
    if (peerIsIdle || CLEARING.includes(type)) this.ending ??= endedByPeer(message, this.awaitingConnect);
    if (type === 'STATUS ENQUIRY' || type === 'OTHER') {
      const cause = type === 'OTHER' ? CAUSE.unknownMessage : CAUSE.statusEnquiry;
      this.emit('STATUS', { cause, callState: this.callState });
    } else if (type === 'RELEASE COMPLETE' || peerIsIdle) {
      this.enter(CALL_STATE.null);
    } else if (type === 'RELEASE') {
      // When two RELEASEs cross, neither is answered.
      if (releasing) this.enter(CALL_STATE.null);
      else this.emit('RELEASE COMPLETE', {}, CALL_STATE.null);
    } else if (type === 'DISCONNECT') {
      if (!releasing) this.emit('RELEASE', { facilities: this.inRelease }, CALL_STATE.releaseRequest);
    } else if (this.awaitingConnect && (type === 'CONNECT' || FIRST_ANSWERS.includes(type))) {
      if (this.bearer === 'call') this.channel = message.channel ?? this.channel;
      if (type === 'CONNECT') this.emit('CONNECT ACKNOWLEDGE', {}, CALL_STATE.active);
      else this.enter(Math.max(this.callState, CALL_STATE[type === 'ALERTING' ? 'delivered' : 'outgoingProceeding']));
      this.flush();
    }
  }

  /** Clears, with a Reject, if the interpretation APDU of another operation's invoke asks for that. */
  clearIfAsked(foreign: ForeignApdu[]): void {
    const essential = foreign.find(({ treatment }) => treatment === 'clearCall');
    if (!essential || this.ending) return;
    const why = `the peer asked for that if ${essential.name} is not recognized`;
    this.clear([rejectionOf(essential)], CAUSE.facilityRejected, why);
  }

  /** Rejects the invokes of other operations that may not be discarded. */
  rejectIfAsked(foreign: ForeignApdu[]): void {
    for (const apdu of foreign) if (apdu.treatment === 'reject' && !this.ending) this.sendEarly([rejectionOf(apdu)]);
  }

  /** Gives the call reference up without a word to the peer. */
  abandon(ending: Ending): void {
    this.ending ??= ending;
    this.enter(CALL_STATE.null);
  }

  private get firstClearing(): [Pss1Type, number] {
    if (this.callState === CALL_STATE.present) return ['RELEASE COMPLETE', CALL_STATE.null];
    if (this.bearer === 'independent') return ['RELEASE', CALL_STATE.releaseRequest];
    return ['DISCONNECT', CALL_STATE.disconnectRequest];
  }

  private sendFacility(facilities: FacilityElement[]): void {
    if (this.ending) return this.drop(facilities);
    if (this.callState !== CALL_STATE.initiated) this.emit('FACILITY', { facilities });
    else if (this.queue.length < MAX_QUEUED_MESSAGES) this.queue.push(this.encode('FACILITY', { facilities }));
    else throw new RangeError('too many messages wait for an answer to SETUP');
  }

  private drop(facilities: FacilityElement[]): void {
    if (facilities.length > 0) this.unsent++;
  }

  private enter(callState: number): void {
    this.callState = callState;
    if (this.ending) this.unsent += this.queue.splice(0).length;
    if (callState === CALL_STATE.null) this.host.released(this);
  }

  private flush(): void {
    for (const encoded of this.queue.splice(0)) this.host.transmit(encoded, this);
  }

  private encode(type: Pss1Type, content: Partial<Pss1Message>): Encoded {
    const { callReference, shortReference } = this.setup;
    const header = { type, callReference, toOriginator: !this.outgoing, ...(shortReference && { shortReference }) };
    return this.host.encode({ facilities: [], ...header, ...content });
  }

  /** Encodes first, so that a message that cannot be sent leaves the state as it was. */
  private emit(type: Pss1Type, content: Partial<Pss1Message>, next = this.callState): void {
    const encoded = this.encode(type, content);
    this.enter(next);
    this.host.transmit(encoded, this);
  }
}
