import { CAUSE } from './pss1';
import type { FacilityElement, Pss1Message, Pss1Type } from './types';

/** FACILITY messages that may wait for the first answer to a SETUP. */
export const MAX_QUEUED_MESSAGES = 256;

export interface Pss1Connection {
  readonly bearer: 'independent' | 'call';
  readonly outgoing: boolean;
  readonly localNumber?: string;
  readonly remoteNumber?: string;
  readonly state: 'opening' | 'active' | 'clearing' | 'released';
  /**
   * Sends in CONNECT on an incoming connection not yet answered, otherwise in FACILITY, which on an outgoing
   * connection waits for the peer's first answer. Does nothing once clearing has begun.
   */
  send(facilities: FacilityElement[]): void;
  /** Begins clearing, with the message that the bearer and state call for. Does nothing once clearing has begun. */
  clear(facilities?: FacilityElement[], cause?: number): void;
}

/** The call states of Q.931, by the values that STATUS reports. */
export const CALL_STATE = {
  null: 0,
  initiated: 1,
  outgoingProceeding: 3,
  delivered: 4,
  present: 6,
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

/** The protocol control of one call reference. */
export class Connection implements Pss1Connection {
  readonly bearer: 'independent' | 'call';
  readonly localNumber?: string;
  readonly remoteNumber?: string;
  private callState: number;
  private readonly queue: Encoded[] = [];

  constructor(
    readonly setup: Pss1Message,
    readonly outgoing: boolean,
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

  private get ending(): boolean {
    return this.state === 'clearing' || this.state === 'released';
  }

  send(facilities: FacilityElement[]): void {
    if (this.ending) return;
    if (!this.outgoing && this.state === 'opening') {
      const channel = this.callState === CALL_STATE.present ? this.setup.channel : undefined;
      return this.emit('CONNECT', { facilities, ...(channel !== undefined && { channel }) }, CALL_STATE.active);
    }
    if (this.callState !== CALL_STATE.initiated) return this.emit('FACILITY', { facilities });
    if (this.queue.length >= MAX_QUEUED_MESSAGES) throw new RangeError('too many messages wait for an answer to SETUP');
    this.queue.push(this.encode('FACILITY', { facilities }));
  }

  clear(facilities: FacilityElement[] = [], cause: number = CAUSE.normalClearing): void {
    if (this.ending) return;
    this.flush();
    const content = { facilities, cause };
    if (this.callState === CALL_STATE.present) this.emit('RELEASE COMPLETE', content, CALL_STATE.null);
    else if (this.bearer === 'independent') this.emit('RELEASE', content, CALL_STATE.releaseRequest);
    else this.emit('DISCONNECT', content, CALL_STATE.disconnectRequest);
  }

  /** Answers a SETUP that the user left unanswered. */
  acknowledge(): void {
    if (this.callState !== CALL_STATE.present) return;
    if (this.bearer === 'independent') this.send([]);
    else this.emit('CALL PROCEEDING', { channel: this.setup.channel ?? 1 }, CALL_STATE.incomingProceeding);
  }

  /** Moves to the next state and sends any answer that needs no decision. */
  receive({ type, callState }: Pss1Message): void {
    const releasing = this.callState === CALL_STATE.releaseRequest;
    if (type === 'STATUS ENQUIRY') {
      this.emit('STATUS', { cause: CAUSE.statusEnquiry, callState: this.callState });
    } else if (type === 'RELEASE COMPLETE' || (type === 'STATUS' && callState === CALL_STATE.null)) {
      this.enter(CALL_STATE.null);
    } else if (type === 'RELEASE') {
      // When two RELEASEs cross, neither is answered.
      if (releasing) this.enter(CALL_STATE.null);
      else this.emit('RELEASE COMPLETE', {}, CALL_STATE.null);
    } else if (type === 'DISCONNECT') {
      if (!releasing) this.emit('RELEASE', {}, CALL_STATE.releaseRequest);
    } else if (this.outgoing && this.state === 'opening' && type !== 'STATUS') {
      if (type === 'CONNECT') this.emit('CONNECT ACKNOWLEDGE', {}, CALL_STATE.active);
      else this.enter(Math.max(this.callState, CALL_STATE[type === 'ALERTING' ? 'delivered' : 'outgoingProceeding']));
      this.flush();
    }
  }

  /** Gives the call reference up without a word to the peer. */
  abandon(): void {
    this.enter(CALL_STATE.null);
  }

  private enter(callState: number): void {
    this.callState = callState;
    if (callState === CALL_STATE.null) this.host.released(this);
  }

  private flush(): void {
    for (const encoded of this.queue.splice(0)) this.host.transmit(encoded, this);
  }

  private encode(type: Pss1Type, content: Partial<Pss1Message>): Encoded {
    const { callReference, shortReference } = this.setup;
    const header = { type, callReference, toOriginator: !this.outgoing, ...(shortReference && { shortReference }) };
    return this.host.encode({ ...header, facilities: [], ...content });
  }

  /** Encodes first, so that a message that cannot be sent leaves the state as it was. */
  private emit(type: Pss1Type, content: Partial<Pss1Message>, next = this.callState): void {
    const encoded = this.encode(type, content);
    this.enter(next);
    this.host.transmit(encoded, this);
  }
}
