/** One SIP dialog (RFC 3261 sections 12 to 15), which carries the messages of one PSS1 call reference. */
import { ignore } from '../../channel';
import type { Cancel } from '../../clock';
import { type Endpoint, showEndpoint } from '../../tcp';
import { CAUSE } from '../causes';
import { type CallReference, peekPss1, releaseComplete, withReference } from '../pss1';
import type { Pss1Message } from '../types';
import { type Body, readBody, sdpAnswer, sdpOffer, writeBody } from './body';
import type { Carriage, Load } from './carriage';
import type { Exchange, SipClient } from './client';
import {
  type Address,
  capabilities,
  type Extras,
  type Headers,
  type Message,
  type Request,
  type Response,
  responseTo,
  token,
} from './message';
import type { Flow } from './sockets';
import { newVia, type Transactions } from './transactions';

/** PSS1 messages that may wait for their turn in one dialog. */
export const MAX_DIALOG_QUEUE = 256;

export interface DialogHost {
  transactions: Transactions;
  client: SipClient;
  carriage: Carriage;
  deliver(bytes: Buffer): void;
  noise(what: string): void;
  /** The call reference is free again. */
  released(dialog: Dialog): void;
  ended(dialog: Dialog): void;
}

export function sipUri(endpoint: Endpoint, user?: string): string {
  return `sip:${user ? `${encodeURIComponent(user)}@` : ''}${showEndpoint(endpoint)}`;
}

export class Dialog {
  readonly tag = token();
  callId = token() + token();
  private local: Address = { uri: '' };
  private remote: Address = { uri: '' };
  private target: Address['uri'] = '';
  private route: Address[] = [];
  private localSequence = 0;
  private remoteSequence = -1;
  private sdpVersion = 0;
  private confirmed = false;
  private outstanding = false;
  private released = false;
  private ended = false;
  private releaseSent = false;
  private stopAccepting: Cancel = ignore;
  private readonly queue: (Load & { method: 'INFO' | 'BYE' })[] = [];

  /**
   * @param setup the SETUP as it crosses the wire
   * @param callReference what this end's PSS1 layer knows the connection by
   */
  constructor(
    private readonly setup: Omit<Pss1Message, 'facilities'>,
    readonly callReference: number,
    readonly outgoing: boolean,
    public flow: Flow,
    private readonly host: DialogHost,
  ) {}

  invite(setup: Buffer): void {
    this.local = { uri: sipUri(this.flow.local, this.setup.calling), params: { tag: this.tag } };
    this.target = sipUri(this.flow.remote, this.setup.called);
    this.remote = { uri: this.target };
    const { carriage, client } = this.host;
    const offer = carriage.offersSdp(this.setup.bearer) ? this.sdp() : undefined;
    const extras = this.withContact(this.write(this.wrap(setup)?.parts ?? [], offer));
    // A provisional response may be repeated, and its body repeated in the final one.
    const seen = new Set<string>();
    const isNew = (part: Buffer): boolean => {
      const { size } = seen;
      return size < MAX_DIALOG_QUEUE && seen.add(part.toString('latin1')).size > size;
    };
    const onResponse = (response: Response | undefined, failure?: string): void => {
      if (response) this.unload(response, this.read(response).parts.filter(isNew));
      if (failure) this.fail(failure);
      else this.pump();
    };
    const confirm = (response: Response): Request => this.confirm(response, !offer);
    client.send({ make: () => this.request('INVITE', extras), onResponse, confirm }, this.flow);
  }

  /** Answers the first INVITE at once, so that every later message can go in an INFO. */
  answer(invite: Request): void {
    const { from, to, cseq, 'call-id': callId, 'record-route': route = [] } = invite.headers;
    this.callId = callId;
    this.local = { ...to, params: { ...to.params, tag: this.tag } };
    this.remote = from;
    this.target = from.uri;
    this.route = route;
    this.remoteSequence = cseq.seq;
    this.accept(invite, this.flow);
  }

  /** A request of the peer's within the dialog. */
  receive(request: Request, flow: Flow): void {
    const { method, headers } = request;
    if (method !== 'ACK' && headers.cseq.seq <= this.remoteSequence) {
      return this.host.transactions.respond(responseTo(request, 500), flow);
    }
    // Any request shows that the 200 arrived, even if its ACK was lost.
    if (!this.outgoing) this.confirmed = true;
    if (method !== 'ACK') this.remoteSequence = headers.cseq.seq;
    else this.stopAccepting();
    if (method === 'INVITE') this.accept(request, flow);
    else if (method !== 'ACK') this.host.transactions.respond(responseTo(request, 200), flow);
    // The dialog is over before its last messages are passed on, so that nothing is sent in answer.
    if (method === 'BYE') this.end();
    if (method === 'INFO' || method === 'BYE') this.unload(request);
    if (method === 'BYE') this.fail('BYE without RELEASE COMPLETE');
    else this.pump();
  }

  send(bytes: Buffer, type: Pss1Message['type']): void {
    if (this.queue.length >= MAX_DIALOG_QUEUE) return this.fail('too many messages wait for the peer');
    const load = this.wrap(withReference(bytes, this.outward));
    this.releaseSent ||= type === 'RELEASE';
    if (type === 'RELEASE COMPLETE') this.hangUp(load);
    else if (load) this.queue.push({ ...load, method: load.method === 'BYE' ? 'BYE' : 'INFO' });
    this.pump();
  }

  /** Clears toward the peer alone. */
  abort(): void {
    this.hangUp(this.failureLoad);
    this.pump();
  }

  /** Ends the dialog. A connection that was still open is told in a RELEASE COMPLETE made here, with noise to say so. */
  fail(why: string): void {
    this.end();
    if (this.released) return;
    this.release();
    this.host.noise(`${why}; PSS1 call reference ${this.callReference} is released locally`);
    this.host.deliver(releaseComplete(this.inward, CAUSE.temporaryFailure));
  }

  deliver(bytes: Buffer): void {
    if (this.released) return;
    const type = peekPss1(bytes)?.type;
    // Crossing RELEASEs end a connection with no RELEASE COMPLETE.
    if (type === 'RELEASE COMPLETE' || (type === 'RELEASE' && this.releaseSent)) this.hangUp();
    this.host.deliver(type ? withReference(bytes, this.inward) : bytes);
  }

  private get outward(): CallReference {
    return { ...this.setup, toOriginator: !this.outgoing };
  }

  private get inward(): CallReference {
    const { callReference, outgoing, setup } = this;
    const shortReference = setup.shortReference && callReference === setup.callReference;
    return { callReference, toOriginator: outgoing, shortReference };
  }

  private get failureLoad(): Load {
    return this.wrap(releaseComplete(this.outward, CAUSE.temporaryFailure)) ?? { parts: [] };
  }

  private wrap(bytes: Buffer): ReturnType<Carriage['wrap']> {
    const message = peekPss1(bytes);
    return message && this.host.carriage.wrap(bytes, message);
  }

  private hangUp(load: Load = { parts: [] }): void {
    if (this.released) return;
    this.release();
    this.queue.push({ ...load, method: 'BYE' });
  }

  private release(): void {
    this.released = true;
    this.host.released(this);
  }

  private end(): void {
    this.ended = true;
    this.stopAccepting();
    this.host.ended(this);
  }

  /** One request at a time keeps the messages in order. */
  private pump(): void {
    const next = this.confirmed && !this.outstanding && !this.ended ? this.queue.shift() : undefined;
    if (!next) return;
    this.outstanding = true;
    this.dispatch(next.method, next, (response, failure) => {
      if (response && response.status < 200) return;
      if (next.method === 'BYE') this.end();
      if (response) this.unload(response);
      this.outstanding = false;
      if (next.method === 'BYE') this.fail(failure ?? 'BYE without RELEASE COMPLETE');
      else if (failure) this.giveUp(failure);
      else this.pump();
    });
  }

  private giveUp(why: string): void {
    if (this.ended) return;
    this.dispatch('BYE', this.failureLoad, ignore);
    this.fail(why);
  }

  private dispatch(method: 'INFO' | 'BYE', { parts, cause }: Load, onResponse: Exchange['onResponse']): void {
    const body = this.write(parts);
    const headers = {
      ...body.headers,
      ...(method === 'INFO' && this.host.carriage.headers.info),
      ...(cause !== undefined && { reason: `Q.850;cause=${cause}` }),
    };
    this.host.client.send({ make: () => this.request(method, { ...body, headers }), onResponse }, this.flow);
  }

  /** Returns the ACK, which holds the SDP answer when the offer came in the 200. */
  private confirm(response: Response, mayHoldOffer: boolean): Request {
    this.remote = response.headers.to;
    this.route = response.headers['record-route']?.toReversed() ?? [];
    this.retarget(response);
    this.confirmed = true;
    const offer = mayHoldOffer ? this.read(response).sdp : undefined;
    return this.request('ACK', this.write([], offer && this.sdp(offer)));
  }

  private accept(invite: Request, flow: Flow): void {
    this.retarget(invite);
    const extras = this.withContact(this.write([], this.sdp(this.read(invite).sdp)));
    const headers = { 'record-route': invite.headers['record-route'], ...extras.headers };
    this.stopAccepting();
    const response = responseTo(invite, 200, { ...extras, headers }, this.tag);
    this.stopAccepting = this.host.transactions.accept(response, flow, () => this.giveUp('no ACK for 200 OK'));
  }

  /** The answer to an offer, or else an offer. */
  private sdp(offer?: string): string {
    const { host } = this.flow.local;
    const version = ++this.sdpVersion;
    return offer ? sdpAnswer(host, version, offer) : sdpOffer(host, version, this.setup.bearer === 'call');
  }

  private read(message: Message): Body {
    return readBody(this.host.carriage.bodyType, message);
  }

  private write(parts: Buffer[], sdp?: string): Extras {
    return writeBody(this.host.carriage.bodyType, parts, sdp);
  }

  /** Passes on what a request or response of the peer's holds. */
  private unload(message: Message, parts = this.read(message).parts): void {
    for (const bytes of this.host.carriage.unwrap(message, parts, this.inward)) this.deliver(bytes);
  }

  private retarget({ headers: { contact } }: Message): void {
    if (Array.isArray(contact) && contact[0]) this.target = contact[0].uri;
  }

  private withContact({ headers, content }: Extras): Extras {
    const uri = sipUri(this.flow.local) + (this.flow.protocol === 'TCP' ? ';transport=tcp' : '');
    const { bodyType, headers: own } = this.host.carriage;
    return { headers: { contact: [{ uri }], ...capabilities(bodyType.mediaType), ...own.invite, ...headers }, content };
  }

  private request(method: string, extras: Extras): Request {
    const headers: Headers = {
      via: newVia(this.flow),
      'max-forwards': '70',
      route: this.route,
      from: this.local,
      to: this.remote,
      'call-id': this.callId,
      cseq: { seq: method === 'ACK' ? this.localSequence : ++this.localSequence, method },
      ...extras.headers,
    };
    return { method, uri: this.target, headers, content: extras.content };
  }
}
