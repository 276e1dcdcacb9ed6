/** PSS1 over SIP: a user agent that gives each PSS1 call reference a dialog. */
import { ignore } from '../../channel';
import { type Clock, Signal } from '../../clock';
import type { Endpoint } from '../../tcp';
import { CAUSE } from '../causes';
import { connectionKey, peekPss1, releaseComplete } from '../pss1';
import type { IsiTransport, IsiTransportOptions } from '../transport-types';
import { ApduCarriage, DEFAULT_MEDIA_TYPE } from './apdu-carriage';
import { readBody } from './body';
import type { Carriage } from './carriage';
import { SipClient } from './client';
import { Dialog, type DialogHost, sipUri } from './dialog';
import { DigestClient, type SipCredentials } from './digest';
import {
  capabilities,
  type Extras,
  type Message,
  METHODS,
  type Request,
  responseTo,
  type Status,
  token,
} from './message';
import { QSIG_CARRIAGE } from './qsig-carriage';
import { type Flow, openSockets, type SipSockets, type SocketEvents } from './sockets';
import { newVia, Transactions } from './transactions';

export const MAX_DIALOGS = 512;
/** How long closing waits for the peer to answer the last BYEs. */
const DRAIN_MS = 1000;

export class SipTunnel implements IsiTransport {
  onData: (bytes: Buffer) => void = ignore;
  onClose: (reason: string) => void = ignore;
  onPeerLost?: () => void;
  private sockets?: SipSockets;
  private lastHeard?: Flow;
  private closing?: Promise<void>;
  /** By this end's tag. */
  private readonly dialogs = new Map<string, Dialog>();
  private readonly connections = new Map<number, Dialog>();
  private readonly transactions: Transactions;
  private readonly signal: Signal;
  private readonly host: DialogHost;

  constructor(
    private readonly clock: Clock,
    private readonly onNoise: (what: string) => void = ignore,
    private readonly carriage: Carriage = QSIG_CARRIAGE,
    credentials?: SipCredentials,
  ) {
    this.transactions = new Transactions(clock);
    this.signal = new Signal(clock);
    this.host = {
      transactions: this.transactions,
      client: new SipClient(this.transactions, new DigestClient(credentials)),
      carriage,
      deliver: (bytes) => void (this.closing ?? this.onData(bytes)),
      noise: (what) => this.noise(what),
      released: ({ callReference, outgoing }) => this.connections.delete(connectionKey(callReference, outgoing)),
      ended: ({ tag }) => {
        this.dialogs.delete(tag);
        this.signal.notify();
      },
    };
  }

  readonly events: SocketEvents = {
    onMessage: (message, flow) => this.receive(message, flow),
    onLost: (flow, reason) => this.lose(flow, reason),
    onNoise: (what) => this.noise(what),
  };

  /** Sends OPTIONS, by which a peer that only listens learns of this end, and this end that the peer is there. */
  start(sockets: SipSockets): void {
    this.sockets = sockets;
    const flow = sockets.outbound;
    if (!flow) return;
    const uri = sipUri(flow.remote);
    const parties = { from: { uri: sipUri(flow.local), params: { tag: token() } }, to: { uri }, 'call-id': token() };
    let sequence = 0;
    const make = (): Request => {
      const cseq = { seq: ++sequence, method: 'OPTIONS' };
      return { method: 'OPTIONS', uri, headers: { via: newVia(flow), 'max-forwards': '70', ...parties, cseq } };
    };
    this.host.client.send({ make, onResponse: ignore }, flow);
  }

  get local(): Endpoint | undefined {
    return this.sockets?.local;
  }

  private get peer(): Flow | undefined {
    const flow = this.sockets?.outbound ?? this.lastHeard;
    return flow?.closed || this.closing ? undefined : flow;
  }

  ready(ms: number): Promise<boolean> {
    return this.signal.until(() => this.peer !== undefined, ms);
  }

  heard(ms: number): Promise<boolean> {
    return this.signal.until(() => this.peer !== undefined && this.lastHeard !== undefined, ms);
  }

  write(bytes: Buffer): void {
    if (this.closing) return;
    const message = peekPss1(bytes);
    if (!message) return this.noise('a message without a PSS1 header cannot be tunnelled');
    const { type, callReference, toOriginator } = message;
    const dialog = this.connections.get(connectionKey(callReference, !toOriginator));
    if (dialog) return dialog.send(bytes, type);
    // The message has crossed the release of its connection, of which the layer above has been told.
    if (type !== 'SETUP' || toOriginator) return;
    const flow = this.peer;
    if (flow && this.dialogs.size < MAX_DIALOGS) {
      return this.add(new Dialog(message, callReference, true, flow, this.host)).invite(bytes);
    }
    this.noise(`${flow ? 'too many dialogs' : 'no peer'}; PSS1 call reference ${callReference} is released locally`);
    const refusal = releaseComplete({ ...message, toOriginator: true }, CAUSE.temporaryFailure);
    this.clock.after(0, () => this.host.deliver(refusal));
  }

  close(): Promise<void> {
    return (this.closing ??= this.shut());
  }

  private async shut(): Promise<void> {
    for (const dialog of this.dialogs.values()) dialog.abort();
    await this.signal.until(() => this.dialogs.size === 0, DRAIN_MS);
    for (const dialog of this.dialogs.values()) dialog.fail('closed');
    await this.sockets?.close();
    this.transactions.stop();
  }

  private noise(what: string): void {
    if (!this.closing) this.onNoise(`SIP: ${what}`);
  }

  private add(dialog: Dialog): Dialog {
    this.dialogs.set(dialog.tag, dialog);
    this.connections.set(connectionKey(dialog.callReference, dialog.outgoing), dialog);
    return dialog;
  }

  private lose(flow: Flow, reason: string): void {
    const outbound = this.sockets?.outbound;
    if (flow === outbound) {
      const wasOpen = !this.closing;
      // With no flow left there is nobody to say BYE to, and the owner learns of it from onClose.
      this.closing ??= Promise.resolve().then(() => this.shut());
      for (const dialog of this.dialogs.values()) dialog.fail(reason);
      if (wasOpen) this.onClose(reason);
      return;
    }
    const spare = this.peer;
    for (const dialog of this.dialogs.values()) {
      if (dialog.flow !== flow) continue;
      if (spare && spare === outbound) dialog.flow = spare;
      else dialog.fail(`the connection was lost (${reason})`);
    }
    if (!outbound && flow === this.lastHeard && !this.closing) this.onPeerLost?.();
  }

  private receive(message: Message, flow: Flow): void {
    if ('method' in message || this.sockets?.outbound) this.lastHeard = flow;
    if (!('method' in message)) this.transactions.receiveResponse(message, flow);
    else if (!this.transactions.replay(message, flow)) this.serve(message, flow);
    this.signal.notify();
  }

  private serve(request: Request, flow: Flow): void {
    const { method, headers } = request;
    const respond = (status: Status, extra?: Extras['headers']): void =>
      this.transactions.respond(responseTo(request, status, { headers: extra }), flow);
    const offered = capabilities(this.carriage.bodyType.mediaType);
    const tag = headers.to.params?.tag;
    const tagged = this.dialogs.get(tag ?? '');
    const dialog = tagged?.callId === headers['call-id'] ? tagged : undefined;
    if (method === 'ACK') return dialog?.receive(request, flow);
    // An INVITE is answered at once, so there is never anything to cancel.
    if (method === 'CANCEL') return respond(this.transactions.knowsInviteOf(request) ? 200 : 481);
    if (!METHODS.includes(method)) return respond(405, offered);
    if (headers.require) return respond(420, { unsupported: headers.require });
    if (method === 'OPTIONS') return respond(tag && !dialog ? 481 : 200, offered);
    if (dialog) return dialog.receive(request, flow);
    if (tag || method !== 'INVITE') return respond(481);
    const refusal = this.admit(request, flow);
    if (!refusal) return;
    respond(refusal.status, offered);
    this.noise(`INVITE refused: ${refusal.why}`);
  }

  private admit(invite: Request, flow: Flow): { status: Status; why: string } | undefined {
    const { bodyType } = this.carriage;
    const { parts, sdp } = readBody(bodyType, invite);
    if (parts.length === 0) return { status: 415, why: `it has no body of the type ${bodyType.mediaType}` };
    const messages = this.carriage.unwrapInvite(invite, parts, sdp);
    const setup = messages[0] && peekPss1(messages[0]);
    if (setup?.type !== 'SETUP') return { status: 400, why: 'its QSIG body is not a SETUP' };
    if (this.closing || this.dialogs.size >= MAX_DIALOGS) return { status: 503, why: 'too many dialogs' };
    // A call reference need be unique only within its dialog, but the layer above sees a single link.
    let reference = setup.callReference || 1;
    while (this.connections.has(connectionKey(reference, false))) reference = (reference % 0x7fff) + 1;
    const dialog = this.add(new Dialog(setup, reference, false, flow, this.host));
    dialog.answer(invite);
    for (const bytes of messages) dialog.deliver(bytes);
    return undefined;
  }
}

export async function openSipTunnel(options: IsiTransportOptions): Promise<IsiTransport> {
  const { transport, mediaType = DEFAULT_MEDIA_TYPE, clock, onNoise = ignore, credentials } = options;
  const carriage = transport === 'sip-apdu' ? new ApduCarriage(mediaType, onNoise) : QSIG_CARRIAGE;
  const tunnel = new SipTunnel(clock, onNoise, carriage, credentials);
  tunnel.start(await openSockets(options, tunnel.events));
  return tunnel;
}
