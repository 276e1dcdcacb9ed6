import { LinkError } from '../channel';
import type { Clock } from '../clock';
import {
  CODE,
  decodePacket,
  encodePacket,
  MAX_CONFIGURE,
  MAX_TERMINATE,
  Negotiation,
  type NegotiationHost,
  type Packet,
  Repeater,
  RESTART_MS,
} from './control';
import { Deframer, frameOf, PROTOCOL, toWire } from './framing';
import { frameName } from './names';
import { IpcpPolicy, LcpPolicy } from './options';
import { decodeDatagram, encodeDatagram, MAX_DATAGRAM_OCTETS, TNP1_PORT } from './udp';

export interface PppOptions {
  role: 'te' | 'mt';
  clock: Clock;
  write(bytes: Buffer): void;
  /** The payload of a UDP datagram to the TNP1 port. */
  onDatagram(payload: Buffer): void;
  /** Every frame, unescaped and without FCS, starting FF 03 and a two-octet protocol. */
  onFrame?(direction: 'sent' | 'received', frame: Buffer, name: string): void;
  onNoise?(what: string): void;
  onUp?(): void;
  onEchoReply?(): void;
  /** Called at most once. The link then reads and writes nothing more. */
  onDown?(reason: string): void;
}

/** How long a peer may stay in PPP after its Terminate-Ack: RFC 1661 3.7 asks for at least one restart period. */
export const LINGER_MS = 2 * RESTART_MS;

const EMPTY = Buffer.alloc(0);
const PAP_CODE = { request: 1, ack: 2, nak: 3 } as const;

/** Wire bytes that send a radio left in PPP back to AT mode. */
export function terminateRequestFrame(): Buffer {
  return toWire(frameOf(PROTOCOL.lcp, encodePacket({ code: CODE.terminateRequest, id: 1, data: EMPTY })));
}

/** Many peers say in a Terminate-Request why they send it. */
function remarkIn(data: Buffer): string {
  const text = data.toString('latin1');
  return /^[ -~]{1,120}$/.test(text) ? ` ("${text}")` : '';
}

/** One PPP session that carries TNP1's UDP datagrams. A new session needs a new link. */
export class PppLink {
  private phase: 'new' | 'negotiating' | 'authenticating' | 'up' | 'terminating' | 'down' = 'new';
  private readonly deframer = new Deframer(
    (frame) => this.receive(frame),
    (what) => this.noise(what),
  );
  private readonly lcpPolicy = new LcpPolicy(() => this.goDown('the line echoes what is sent'));
  private readonly addresses: IpcpPolicy;
  private readonly lcp: Negotiation;
  private readonly ipcp: Negotiation;
  /** Repeats the PAP request or the Terminate-Request. */
  private readonly repeater: Repeater;
  private terminationReason = '';
  private peerPort = TNP1_PORT;
  /** Only an IP packet shows that the last Ack arrived. */
  private peerIsUp = false;
  private peerWasHeard = false;
  private serial = 0;

  constructor(private readonly options: PppOptions) {
    this.repeater = new Repeater(options.clock);
    this.addresses = new IpcpPolicy(options.role);
    const host = (protocol: number): Pick<NegotiationHost, 'clock' | 'send' | 'noise'> => ({
      clock: options.clock,
      send: (packet) => this.sendPacket(protocol, packet),
      noise: (what) => this.noise(what),
    });
    this.lcp = new Negotiation('LCP', this.lcpPolicy, {
      ...host(PROTOCOL.lcp),
      opened: () => (this.lcpPolicy.pap ? this.authenticate() : this.ipcp.start()),
      reopened: () => this.reopen('LCP'),
      failed: (reason) => this.goDown(reason),
    });
    this.ipcp = new Negotiation('IPCP', this.addresses, {
      ...host(PROTOCOL.ipcp),
      opened: () => {
        if (this.up) return;
        this.phase = 'up';
        options.onUp?.();
      },
      reopened: () => this.reopen('IPCP'),
      failed: (reason) => this.close(reason),
    });
  }

  get up(): boolean {
    return this.phase === 'up';
  }

  /** Why the link is not up yet. */
  get holdUp(): string {
    if (this.terminationReason) return this.terminationReason;
    if (!this.peerWasHeard) return 'no PPP frame came from the peer';
    if (this.phase === 'authenticating') return 'no answer to PAP';
    return (this.lcp.open ? this.ipcp : this.lcp).holdUp;
  }

  start(): void {
    if (this.phase !== 'new') return;
    this.phase = 'negotiating';
    this.lcp.start();
  }

  feed(bytes: Buffer): void {
    if (this.phase !== 'down') this.deframer.feed(bytes);
  }

  /** Sends one datagram. Like any datagram, it is lost if the link is not up. */
  send(payload: Buffer): void {
    if (payload.length > MAX_DATAGRAM_OCTETS) {
      throw new LinkError(`PPP cannot carry ${payload.length} octets: a datagram holds ${MAX_DATAGRAM_OCTETS}`);
    }
    if (!this.up) return;
    const { local: source, remote: destination } = this.addresses;
    const datagram = { source, destination, sourcePort: TNP1_PORT, destinationPort: this.peerPort, payload };
    this.sendFrame(PROTOCOL.ip, encodeDatagram(datagram, ++this.serial));
  }

  /** Asks for an Echo-Reply, which every peer owes while LCP is open (RFC 1661 5.8). */
  echo(): void {
    if (this.up) this.originate(PROTOCOL.lcp, CODE.echoRequest, this.lcpPolicy.magic);
  }

  /** Does the Terminate handshake, then calls `onDown`. */
  terminate(): void {
    this.close('terminated by this end');
  }

  /** Ends the session without a word to the peer or to `onDown`. */
  stop(): void {
    this.phase = 'down';
    this.lcp.stop();
    this.ipcp.stop();
    this.repeater.cancel();
  }

  private close(reason: string): void {
    if (this.phase === 'terminating' || this.phase === 'down') return;
    this.stop();
    this.phase = 'terminating';
    this.terminationReason = reason;
    this.repeater.start(
      MAX_TERMINATE,
      () => this.originate(PROTOCOL.lcp, CODE.terminateRequest, EMPTY),
      () => this.goDown(reason),
    );
  }

  private goDown(reason: string): void {
    if (this.phase === 'down') return;
    this.stop();
    this.options.onDown?.(reason);
  }

  /** While the link comes up, a repeated request only means that an Ack was lost. Later, the peer has lost its state. */
  private reopen(name: 'LCP' | 'IPCP'): boolean {
    if (name === 'IPCP' && !this.peerIsUp) return true;
    if (this.up) {
      this.close(`the peer restarted ${name} negotiation`);
      return false;
    }
    this.phase = 'negotiating';
    this.repeater.cancel();
    this.ipcp.stop();
    return true;
  }

  /** PAP (RFC 1334) with an empty name and password. */
  private authenticate(): void {
    this.phase = 'authenticating';
    this.repeater.start(
      MAX_CONFIGURE,
      () => this.originate(PROTOCOL.pap, PAP_CODE.request, Buffer.of(0, 0)),
      () => this.close('no answer to PAP'),
    );
  }

  private receive(frame: Buffer): void {
    if (this.phase === 'down') return;
    this.peerWasHeard = true;
    this.options.onFrame?.('received', frame, frameName(frame));
    const protocol = frame.readUInt16BE(2);
    const information = frame.subarray(4);
    if (protocol === PROTOCOL.ip) return this.receiveIp(information);
    if (protocol !== PROTOCOL.lcp && !this.lcp.open) return;
    if (protocol !== PROTOCOL.lcp && protocol !== PROTOCOL.ipcp && protocol !== PROTOCOL.pap) {
      return this.originate(PROTOCOL.lcp, CODE.protocolReject, frame.subarray(2));
    }
    const packet = decodePacket(information);
    if (!packet) this.noise(`${frameName(frame)} with a bad length`);
    else if (protocol === PROTOCOL.pap) this.receivePap(packet);
    else this.receiveControl(protocol, packet);
  }

  private receiveIp(packet: Buffer): void {
    if (!this.up) return;
    this.peerIsUp = true;
    const datagram = decodeDatagram(packet);
    if (typeof datagram === 'string') return this.noise(datagram);
    if (datagram?.destinationPort !== TNP1_PORT) return;
    // A TE application may send from any port.
    if (this.options.role === 'mt') this.peerPort = datagram.sourcePort || TNP1_PORT;
    this.options.onDatagram(datagram.payload);
  }

  private receivePap({ code }: Packet): void {
    if (this.phase !== 'authenticating') return;
    if (code === PAP_CODE.nak) this.close('the peer refused PAP with an empty name and password');
    if (code !== PAP_CODE.ack) return;
    this.phase = 'negotiating';
    this.repeater.cancel();
    this.ipcp.start();
  }

  private receiveControl(protocol: number, packet: Packet): void {
    const { code, id, data } = packet;
    const isLcp = protocol === PROTOCOL.lcp;
    if (code >= CODE.configureRequest && code <= CODE.configureReject) {
      (isLcp ? this.lcp : this.ipcp).receive(packet);
    } else if (code === CODE.terminateRequest) {
      this.sendPacket(protocol, { code: CODE.terminateAck, id, data: EMPTY });
      if (isLcp) this.goDown(this.terminationReason || `terminated by the peer${remarkIn(data)}`);
      else this.close('the peer closed IPCP');
    } else if (code === CODE.terminateAck) {
      if (this.phase === 'terminating') this.goDown(this.terminationReason);
    } else if (code === CODE.codeReject) {
      const rejected = data[0] ?? 0;
      if (rejected >= CODE.configureRequest && rejected <= CODE.codeReject) {
        this.close(`the peer rejected ${isLcp ? 'LCP' : 'IPCP'} code ${rejected}`);
      }
    } else if (!isLcp || code === 0 || code > CODE.discardRequest) {
      this.originate(protocol, CODE.codeReject, encodePacket(packet));
    } else if (this.lcp.open) {
      this.receiveMaintenance(packet);
    }
  }

  private receiveMaintenance({ code, id, data }: Packet): void {
    if (code === CODE.echoRequest && data.length >= 4) {
      const reply = Buffer.concat([this.lcpPolicy.magic, data.subarray(4)]);
      this.sendPacket(PROTOCOL.lcp, { code: CODE.echoReply, id, data: reply });
    } else if (code === CODE.echoReply) {
      this.options.onEchoReply?.();
    } else if (code === CODE.protocolReject && data.length >= 2) {
      const needed = Object.values<number>(PROTOCOL).includes(data.readUInt16BE(0));
      if (needed) this.close(`the peer rejected protocol 0x${data.toString('hex', 0, 2)}`);
    }
  }

  private originate(protocol: number, code: number, data: Buffer): void {
    this.sendPacket(protocol, { code, id: ++this.serial & 0xff, data });
  }

  private sendPacket(protocol: number, packet: Packet): void {
    this.sendFrame(protocol, encodePacket(packet));
  }

  private sendFrame(protocol: number, information: Buffer): void {
    if (this.phase === 'down') return;
    const frame = frameOf(protocol, information);
    this.options.onFrame?.('sent', frame, frameName(frame));
    this.options.write(toWire(frame));
  }

  private noise(what: string): void {
    if (this.phase !== 'down') this.options.onNoise?.(what);
  }
}
