import type { Channel } from '../channel';
import type { Clock } from '../clock';
import type { Endpoint } from '../tcp';

export interface IsiTransportOptions {
  transport: 'tpkt' | 'sip';
  /** For SIP. The default is UDP. */
  protocol?: 'udp' | 'tcp';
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
