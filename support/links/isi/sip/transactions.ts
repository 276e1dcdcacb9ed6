/** Retransmission and duplicate suppression (RFC 3261 section 17). */
import type { Cancel, Clock } from '../../clock';
import { encodeMessage, type Headers, type Request, type Response, token } from './message';
import type { Flow } from './sockets';

export const T1_MS = 500;
export const T2_MS = 4000;
export const TRANSACTION_MS = 64 * T1_MS;
/** How many finished transactions are remembered, to answer a repeat without acting on it again. */
export const MAX_REMEMBERED_TRANSACTIONS = 1024;

export function newVia({ protocol, local }: Flow): Headers['via'] {
  return [{ protocol, ...local, params: { branch: `z9hG4bK${token()}`, rport: null } }];
}

function keyOf({ via, cseq, 'call-id': callId }: Headers, method = cseq.method): string {
  return `${via[0].params.branch} ${callId} ${cseq.seq} ${method}`;
}

/** An ACK or CANCEL that belongs to an INVITE's own transaction. */
function sibling(invite: Request, method: string, to = invite.headers.to): Request {
  const { via, from, route, cseq, 'call-id': callId } = invite.headers;
  const headers = { via, from, to, route, 'call-id': callId, cseq: { seq: cseq.seq, method }, 'max-forwards': '70' };
  return { method, uri: invite.uri, headers };
}

interface Repetition {
  stop: Cancel;
  /** Changes the interval from the next sending on. Infinity keeps only the time limit. */
  slow(intervalMs: number): void;
}

interface Pending extends Repetition {
  request: Request;
  proceeding: boolean;
  /** Called with each response, or with nothing at time-out. */
  onResponse(response?: Response): void;
  /** Makes the ACK for a 2xx to INVITE, which is sent before `onResponse` is called. */
  confirm?(response: Response): Request;
}

export class Transactions {
  private readonly pending = new Map<string, Pending>();
  private readonly responses = new Map<string, Buffer>();
  private readonly acks = new Map<string, Buffer>();
  private readonly timers = new Set<Cancel>();

  constructor(private readonly clock: Clock) {}

  request(request: Request, flow: Flow, onResponse: Pending['onResponse'], confirm?: Pending['confirm']): void {
    const key = keyOf(request.headers);
    const invite = request.method === 'INVITE';
    const repetition = this.repeat(encodeMessage(request), flow, invite ? Infinity : T2_MS, () => {
      if (invite && this.pending.get(key)?.proceeding) flow.send(encodeMessage(sibling(request, 'CANCEL')));
      this.pending.delete(key);
      onResponse();
    });
    if (flow.protocol === 'TCP') repetition.slow(Infinity);
    this.pending.set(key, { ...repetition, request, proceeding: false, onResponse, confirm });
  }

  receiveResponse(response: Response, flow: Flow): void {
    const key = keyOf(response.headers);
    const pending = this.pending.get(key);
    const invite = response.headers.cseq.method === 'INVITE';
    if (response.status < 200) {
      if (!pending) return;
      pending.proceeding = true;
      pending.slow(invite || flow.protocol === 'TCP' ? Infinity : T2_MS);
      return pending.onResponse(response);
    }
    if (pending) {
      pending.stop();
      this.pending.delete(key);
      const ack = response.status < 300 ? pending.confirm?.(response) : undefined;
      if (invite) remember(this.acks, key, encodeMessage(ack ?? sibling(pending.request, 'ACK', response.headers.to)));
    }
    const ack = this.acks.get(key);
    if (ack) flow.send(ack);
    pending?.onResponse(response);
  }

  /** Answers a repeated request as before. Returns false for a new one. */
  replay(request: Request, flow: Flow): boolean {
    const response = this.responses.get(keyOf(request.headers));
    if (response) flow.send(response);
    return response !== undefined;
  }

  knowsInviteOf(cancel: Request): boolean {
    return this.responses.has(keyOf(cancel.headers, 'INVITE'));
  }

  respond(response: Response, flow: Flow): void {
    flow.send(this.record(response));
  }

  /** Repeats a 2xx to INVITE, on any transport, until the caller cancels it on ACK (section 13.3.1.4). */
  accept(response: Response, flow: Flow, onTimeout: () => void): Cancel {
    return this.repeat(this.record(response), flow, T2_MS, onTimeout).stop;
  }

  stop(): void {
    for (const cancel of this.timers) cancel();
    this.pending.clear();
  }

  private record(response: Response): Buffer {
    const bytes = encodeMessage(response);
    remember(this.responses, keyOf(response.headers), bytes);
    return bytes;
  }

  private repeat(bytes: Buffer, flow: Flow, longestMs: number, onTimeout: () => void): Repetition {
    let interval = T1_MS;
    let cancelNext: Cancel;
    const send = (): void => {
      cancelNext = this.clock.after(interval, send);
      interval = Math.min(interval * 2, longestMs);
      flow.send(bytes);
    };
    const cancelLimit = this.clock.after(TRANSACTION_MS, () => {
      stop();
      onTimeout();
    });
    const stop = (): void => {
      cancelNext();
      cancelLimit();
      this.timers.delete(stop);
    };
    this.timers.add(stop);
    send();
    return { stop, slow: (intervalMs) => (intervalMs === Infinity ? cancelNext() : void (interval = intervalMs)) };
  }
}

function remember(cache: Map<string, Buffer>, key: string, bytes: Buffer): void {
  cache.set(key, bytes);
  if (cache.size > MAX_REMEMBERED_TRANSACTIONS) cache.delete(cache.keys().next().value as string);
}
