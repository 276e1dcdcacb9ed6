import type { Channel } from '../channel';
import type { Clock } from '../clock';
import type { Endpoint } from '../tcp';
import type { SipCredentials } from './sip/digest';

/** "sip-apdu" is unconfirmed, and has no PSS1 on the wire. */
export const ISI_TRANSPORTS = ['tpkt', 'sip', 'sip-apdu'] as const;
export type IsiTransportName = (typeof ISI_TRANSPORTS)[number];

/** Whether the PSS1 messages that a transport passes up are the peer's own, and so are evidence. */
export function carriesPss1(transport: IsiTransportName): boolean {
  return transport !== 'sip-apdu';
}

export interface IsiTransportOptions {
  transport: IsiTransportName;
  /** For SIP. The default is UDP. */
  protocol?: 'udp' | 'tcp';
  /** For SIP: what answers a digest challenge. */
  credentials?: SipCredentials;
  /** For "sip-apdu". The default is application/ISI. */
  mediaType?: string;
  /** The peer's address. */
  connect?: Endpoint;
  /** This end's address. TPKT takes one of the two; SIP takes either or both. */
  listen?: Endpoint;
  /** The limit for making a TCP connection. */
  timeoutMs: number;
  clock: Clock;
  onNoise?(what: string): void;
}

/** A message channel of whole PSS1 messages. */
export interface IsiTransport extends Channel {
  /** Where it listens. */
  readonly local?: Endpoint;
  /** Waits until there is a peer to send to. */
  ready(ms: number): Promise<boolean>;
  /** Waits until the peer has shown that it is there, which over UDP `ready` does not tell. */
  heard(ms: number): Promise<boolean>;
  /** Without `connect`, a peer that leaves calls this in place of `onClose`, and the transport listens on. */
  onPeerLost?: () => void;
}
