/** One SIP dialog (RFC 3261 sections 12 to 15), which carries the messages of one PSS1 call reference. */
import { ignore } from '../../channel';
import type { Cancel } from '../../clock';
import { type Endpoint, showEndpoint } from '../../tcp';
import { CAUSE } from '../causes';
import { type CallReference, peekPss1, releaseComplete, withReference } from '../pss1';
import type { Pss1Message } from '../types';
import { readBody, sdpAnswer, sdpOffer, writeBody } from './body';
import {
  type Address,
  CAPABILITIES,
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
  private readonly queue: { method: 'INFO' | 'BYE'; qsig?: Buffer }[] = [];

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
    const offer = this.setup.bearer === 'call' ? this.sdp() : undefined;
    const invite = this.request('INVITE', this.withContact(writeBody(setup, offer)));
    const seen = new Set<string>();
    const onResponse = (response?: Response): void => {
      // A provisional response may be repeated, and its body repeated in the final one.
      for (const bytes of readBody(response ?? {}).qsig) {
        const text = bytes.toString('latin1');
        if (seen.has(text) || seen.size >= MAX_DIALOG_QUEUE) continue;
        seen.add(text);
        this.deliver(bytes);
      }
      if (!response || response.status >= 300) this.fail(outcome('INVITE', response));
      else this.pump();
    };
    this.host.transactions.request(invite, this.flow, onResponse, (response) => this.confirm(response, !offer));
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
    if (method === 'INFO' || method === 'BYE') for (const bytes of readBody(request).qsig) this.deliver(bytes);
    if (method === 'BYE') this.fail('BYE without RELEASE COMPLETE');
    else this.pump();
  }

  send(bytes: Buffer, type: Pss1Message['type']): void {
    if (this.queue.length >= MAX_DIALOG_QUEUE) return this.fail('too many messages wait for the peer');
    const qsig = withReference(bytes, this.outward);
    this.releaseSent ||= type === 'RELEASE';
    if (type === 'RELEASE COMPLETE') this.hangUp(qsig);
    else this.queue.push({ method: 'INFO', qsig });
    this.pump();
  }

  /** Clears toward the peer alone. */
  abort(): void {
    this.hangUp(releaseComplete(this.outward, CAUSE.temporaryFailure));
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

  private hangUp(qsig?: Buffer): void {
    if (this.released) return;
    this.release();
    this.queue.push({ method: 'BYE', qsig });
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
    this.host.transactions.request(this.request(next.method, writeBody(next.qsig)), this.flow, (response) => {
      if (response && response.status < 200) return;
      this.outstanding = false;
      if (next.method === 'BYE') this.end();
      else if (response && response.status < 300) this.pump();
      else this.giveUp(outcome('INFO', response));
    });
  }

  private giveUp(why: string): void {
    if (this.ended) return;
    const qsig = releaseComplete(this.outward, CAUSE.temporaryFailure);
    this.host.transactions.request(this.request('BYE', writeBody(qsig)), this.flow, ignore);
    this.fail(why);
  }

  /** Returns the ACK, which holds the SDP answer when the offer came in the 200. */
  private confirm(response: Response, mayHoldOffer: boolean): Request {
    this.remote = response.headers.to;
    this.route = response.headers['record-route']?.toReversed() ?? [];
    this.retarget(response);
    this.confirmed = true;
    const offer = mayHoldOffer ? readBody(response).sdp : undefined;
    return this.request('ACK', writeBody(undefined, offer && this.sdp(offer)));
  }

  private accept(invite: Request, flow: Flow): void {
    this.retarget(invite);
    const extras = this.withContact(writeBody(undefined, this.sdp(readBody(invite).sdp)));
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

  private retarget({ headers: { contact } }: Message): void {
    if (Array.isArray(contact) && contact[0]) this.target = contact[0].uri;
  }

  private withContact({ headers, content }: Extras): Extras {
    const uri = sipUri(this.flow.local) + (this.flow.protocol === 'TCP' ? ';transport=tcp' : '');
    return { headers: { contact: [{ uri }], ...CAPABILITIES, ...headers }, content };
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

function outcome(method: string, response?: Response): string {
  return response ? `${method} answered ${response.status} ${response.reason}` : `no answer to ${method}`;
}
