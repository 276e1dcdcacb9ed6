import { type Channel, LinkError } from '../channel';
import { CAUSE } from './causes';
import { channelNumbers } from './channel-identification';
import { type Complaint, complaintIn } from './complaint';
import { CALL_STATE, Connection, type ConnectionHost, type Encoded, type Pss1Connection } from './connection';
import { ABANDONED, RESTARTED } from './ending';
import { connectionKey, decodePss1, encodePss1, Pss1Error } from './pss1';
import type { FacilityElement, Pss1Message, RoseCodings } from './types';

export type { Complaint } from './complaint';
export type { EarlyType, Pss1Connection } from './connection';
export type { Ending } from './ending';

export const MAX_CONNECTIONS = 256;
/** The largest call reference, and the largest invoke identifier. */
const MAX_SERIAL = 0x7fff;
/** The class of a RESTART that names its channels. */
const INDICATED_CHANNELS = 0;
const E1_CHANNELS = Array.from({ length: 31 }, (_, index) => index + 1).filter((timeslot) => timeslot !== 16);

export interface Pss1EndpointOptions {
  codings: RoseCodings;
  /** An incoming SETUP, before its `onMessage`. */
  onConnection(connection: Pss1Connection): void;
  /**
   * Every message received on a connection, and a RESTART for each connection that it releases. The connection is
   * already in the state that the message leads to. The endpoint itself answers what is `foreign` in the message.
   */
  onMessage(connection: Pss1Connection, message: Pss1Message): void;
  /** Everything on the channel, before `onMessage`. There is no message when the octets cannot be decoded. */
  onWire?(
    direction: 'sent' | 'received',
    bytes: Buffer,
    message: Pss1Message | undefined,
    connection: Pss1Connection | undefined,
  ): void;
  /** A STATUS that complains. Without this handler, one that is not harmless is noise. */
  onComplaint?(complaint: Complaint, connection: Pss1Connection | undefined): void;
  onNoise?(what: string): void;
}

export interface OpenOptions {
  bearer: 'independent' | 'call';
  calling: string;
  called: string;
  facilities: FacilityElement[];
}

/** One end of a PSS1 link: calls and call-independent signalling connections over a message channel. */
export class Pss1Endpoint {
  private readonly live = new Set<Connection>();
  private readonly byKey = new Map<number, Connection>();
  private lastReference = 0;
  private lastInvokeId = 0;
  private readonly host: ConnectionHost = {
    encode: (message) => ({ bytes: encodePss1(message, this.options.codings), message }),
    transmit: (encoded, connection) => this.transmit(encoded, connection),
    released: (connection) => {
      if (this.live.delete(connection))
        this.byKey.delete(connectionKey(connection.setup.callReference, connection.outgoing));
    },
  };

  constructor(
    private readonly channel: Channel,
    private readonly options: Pss1EndpointOptions,
  ) {
    channel.onData = (bytes) => this.receive(bytes);
  }

  /** Those not yet released. */
  get connections(): ReadonlySet<Pss1Connection> {
    return this.live;
  }

  /** The last call reference and invoke identifier that it gave out. */
  get counters(): { reference: number; invokeId: number } {
    return { reference: this.lastReference, invokeId: this.lastInvokeId };
  }

  countFrom({ reference, invokeId }: Pss1Endpoint['counters']): void {
    this.lastReference = reference;
    this.lastInvokeId = invokeId;
  }

  nextInvokeId(): number {
    return (this.lastInvokeId = (this.lastInvokeId % MAX_SERIAL) + 1);
  }

  open(options: OpenOptions): Pss1Connection {
    if (!this.makeRoom()) throw new LinkError(`ISI: ${MAX_CONNECTIONS} PSS1 connections are already open`);
    do this.lastReference = (this.lastReference % MAX_SERIAL) + 1;
    while (this.byKey.has(connectionKey(this.lastReference, true)));
    const setup: Pss1Message = { type: 'SETUP', callReference: this.lastReference, toOriginator: false, ...options };
    if (options.bearer === 'call') setup.channel = this.freeChannel();
    const encoded = this.host.encode(setup);
    const connection = this.add(setup, true);
    this.transmit(encoded, connection);
    return connection;
  }

  /** Releases every connection without a message, as when the peer has gone. */
  reset(): void {
    for (const connection of this.live) connection.abandon(ABANDONED);
  }

  /** No speech flows, so when all are taken the first is named again and the peer decides. */
  private freeChannel(): number {
    const taken = new Set([...this.live].map(({ channel }) => channel));
    return E1_CHANNELS.find((channel) => !taken.has(channel)) ?? 1;
  }

  /** There are no timers, so a clearing that the peer never completes is given up only when its place is needed. */
  private makeRoom(): boolean {
    if (this.live.size >= MAX_CONNECTIONS) [...this.live].find(({ state }) => state === 'clearing')?.abandon(ABANDONED);
    return this.live.size < MAX_CONNECTIONS;
  }

  private add(setup: Pss1Message, outgoing: boolean): Connection {
    const channel = setup.bearer === 'call' ? (setup.channel ?? this.freeChannel()) : undefined;
    const connection = new Connection(setup, outgoing, channel, this.host);
    this.live.add(connection);
    this.byKey.set(connectionKey(setup.callReference, outgoing), connection);
    return connection;
  }

  private transmit({ bytes, message }: Encoded, connection?: Connection): void {
    this.options.onWire?.('sent', bytes, message, connection);
    this.channel.write(bytes);
  }

  private receive(bytes: Buffer): void {
    let message: Pss1Message;
    try {
      message = decodePss1(bytes, this.options.codings);
    } catch (error) {
      if (!(error instanceof Pss1Error)) throw error;
      this.options.onWire?.('received', bytes, undefined, undefined);
      return this.options.onNoise?.(`PSS1: ${error.message}`);
    }
    const { type, callReference, toOriginator } = message;
    const known = this.byKey.get(connectionKey(callReference, toOriginator));
    const opens = !known && type === 'SETUP' && !toOriginator && callReference !== 0;
    const connection = opens && message.bearer && this.makeRoom() ? this.add(message, false) : known;
    this.options.onWire?.('received', bytes, message, connection);
    const foreign = message.facilities.flatMap((facility) => facility.foreign ?? []);
    if (type === 'SEGMENT' || foreign.some(({ segment }) => segment)) {
      this.options.onNoise?.('PSS1: the peer sent a segment, and segments are not reassembled');
    }
    if (callReference === 0) return this.answerGlobal(message);
    if (!connection) return opens ? this.refuse(message) : this.answerStray(message);
    if (type === 'SETUP' && !opens) {
      return this.options.onNoise?.(`PSS1: SETUP for call reference ${callReference}, which is in use`);
    }
    this.reportComplaint(message, connection);
    if (opens) this.options.onConnection(connection);
    else connection.receive(message);
    connection.clearIfAsked(foreign);
    this.options.onMessage(connection, message);
    connection.acknowledge();
    connection.rejectIfAsked(foreign);
  }

  private reportComplaint(message: Pss1Message, connection?: Connection): void {
    const complaint = complaintIn(message, connection?.state === 'clearing');
    if (!complaint) return;
    if (this.options.onComplaint) this.options.onComplaint(complaint, connection);
    else if (!complaint.harmless) this.options.onNoise?.(`PSS1: ${complaint.text}`);
  }

  /** Messages about the link as a whole. Those on the dummy call reference get no answer. */
  private answerGlobal(message: Pss1Message): void {
    if (message.dummyReference) return;
    if (message.type === 'RESTART') this.restart(message);
    else if (message.type === 'STATUS ENQUIRY') this.answerStray(message);
    else this.reportComplaint(message);
  }

  /** Q.931 5.5.2. The acknowledgement leaves first, since the owner may open a new connection at once. */
  private restart(message: Pss1Message): void {
    const { restart } = message;
    const named = restart?.scope === INDICATED_CHANNELS;
    if (!restart || (named && !restart.channels)) {
      return this.reply(message, { type: 'STATUS', cause: CAUSE.mandatoryElementMissing, callState: CALL_STATE.null });
    }
    const channels = restart.channels ? channelNumbers(restart.channels) : [];
    const affected = [...this.live].filter(({ channel }) => !named || channels.some((one) => one === channel));
    for (const connection of affected) connection.abandon(RESTARTED);
    this.reply(message, { type: 'RESTART ACKNOWLEDGE', restart });
    for (const connection of affected) this.options.onMessage(connection, message);
  }

  private refuse(setup: Pss1Message): void {
    const cause = setup.bearer ? CAUSE.noChannel : CAUSE.mandatoryElementMissing;
    this.reply(setup, { type: 'RELEASE COMPLETE', cause });
    const why = setup.bearer ? `beyond ${MAX_CONNECTIONS} open connections` : 'without a bearer capability';
    this.options.onNoise?.(`PSS1: SETUP ${why}`);
  }

  /** Q.931 5.8.3.2. Not noise: a message may cross the clearing of its connection. */
  private answerStray(message: Pss1Message): void {
    const { type, callState } = message;
    if (type === 'SETUP' || type === 'RELEASE COMPLETE') return;
    if (type === 'STATUS ENQUIRY') {
      this.reply(message, { type: 'STATUS', cause: CAUSE.statusEnquiry, callState: CALL_STATE.null });
    } else if (type !== 'STATUS' || callState !== CALL_STATE.null) {
      this.reply(message, { type: 'RELEASE COMPLETE', cause: CAUSE.invalidCallReference });
    }
  }

  private reply(to: Pss1Message, content: Pick<Pss1Message, 'type' | 'cause' | 'callState' | 'restart'>): void {
    const { callReference, toOriginator, shortReference } = to;
    this.transmit(
      this.host.encode({ callReference, toOriginator: !toOriginator, shortReference, facilities: [], ...content }),
    );
  }
}
