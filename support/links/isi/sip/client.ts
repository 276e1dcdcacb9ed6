/** Sends requests, and sends them again with credentials when they are challenged. */
import { type DigestClient, isChallenge } from './digest';
import type { Request, Response } from './message';
import type { Flow } from './sockets';
import type { Transactions } from './transactions';

/** Challenges answered for one request: enough for proxies and a gateway that each find a nonce stale. */
export const MAX_CHALLENGES = 6;

export interface Exchange {
  /** Makes the request. Each call gives a new branch and the next sequence number. */
  make(): Request;
  /** Each response but a challenge that is answered. `failure` is set at a refusal, or at time-out with no response. */
  onResponse(response: Response | undefined, failure?: string): void;
  /** Makes the ACK for a 2xx to INVITE. */
  confirm?(response: Response): Request;
}

export class SipClient {
  constructor(
    private readonly transactions: Transactions,
    private readonly digest: DigestClient,
  ) {}

  send(exchange: Exchange, flow: Flow, challenges = 0): void {
    const request = exchange.make();
    const proof = this.digest.prove(request);
    const withProof = (bare: Request): Request => ({ ...bare, headers: { ...bare.headers, ...proof.headers } });
    const onResponse = (response?: Response): void => {
      if (!response) return exchange.onResponse(undefined, `no answer to ${request.method}`);
      if (response.status < 300) return exchange.onResponse(response);
      const refusal = `${request.method} answered ${response.status} ${response.reason}`;
      if (!isChallenge(response)) return exchange.onResponse(response, refusal);
      const obstacle = challenges < MAX_CHALLENGES ? this.digest.learn(response, proof) : 'the challenges do not end';
      if (obstacle) exchange.onResponse(response, `${refusal}: ${obstacle}`);
      else this.send(exchange, flow, challenges + 1);
    };
    const { confirm } = exchange;
    // An ACK cannot be challenged, so it repeats the credentials of its INVITE (RFC 3261 section 13.2.2.4).
    this.transactions.request(
      withProof(request),
      flow,
      onResponse,
      confirm && ((response) => withProof(confirm(response))),
    );
  }
}
