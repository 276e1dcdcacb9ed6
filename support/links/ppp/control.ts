/** The option negotiation that LCP and IPCP share (RFC 1661 sections 4 and 5). */
import type { Cancel, Clock } from '../clock';
import { MAX_INFORMATION_OCTETS } from './framing';

/** The defaults of RFC 1661 4.6. */
export const RESTART_MS = 3000;
export const MAX_CONFIGURE = 10;
export const MAX_TERMINATE = 2;
const MAX_FAILURE = 5;
/** Configure-Requests of either side before negotiation is given up, so that a peer cannot keep it going for ever. */
const MAX_ROUNDS = 60;

export const CODE = {
  configureRequest: 1,
  configureAck: 2,
  configureNak: 3,
  configureReject: 4,
  terminateRequest: 5,
  terminateAck: 6,
  codeReject: 7,
  protocolReject: 8,
  echoRequest: 9,
  echoReply: 10,
  discardRequest: 11,
} as const;

export interface Packet {
  code: number;
  id: number;
  data: Buffer;
}

export interface Option {
  type: number;
  value: Buffer;
}

/** Cuts the data to fit a frame, as the two reject packets need. */
export function encodePacket({ code, id, data }: Packet): Buffer {
  const length = Math.min(data.length + 4, MAX_INFORMATION_OCTETS);
  return Buffer.concat([Buffer.of(code, id, length >> 8, length), data], length);
}

export function decodePacket(bytes: Buffer): Packet | undefined {
  const length = bytes.length < 4 ? 0 : bytes.readUInt16BE(2);
  if (length < 4 || length > bytes.length) return undefined;
  return { code: bytes.readUInt8(0), id: bytes.readUInt8(1), data: bytes.subarray(4, length) };
}

function encodeOptions(options: Option[]): Buffer {
  return Buffer.concat(options.flatMap(({ type, value }) => [Buffer.of(type, value.length + 2), value]));
}

function decodeOptions(data: Buffer): Option[] | undefined {
  const options: Option[] = [];
  for (let at = 0; at < data.length;) {
    const length = data[at + 1] ?? 0;
    if (length < 2 || at + length > data.length) return undefined;
    options.push({ type: data.readUInt8(at), value: data.subarray(at + 2, at + length) });
    at += length;
  }
  return options;
}

/** What one control protocol asks for and grants. */
export interface Policy {
  /** The options of the next Configure-Request. */
  wanted: Option[];
  /** Judges one of the peer's options. A Buffer is the value to propose in its place. */
  judge(option: Option): 'ack' | 'reject' | Buffer;
  /** The peer's options, once all are acknowledged. */
  granted(options: Option[]): void;
  /** The peer proposes another value for an option. */
  proposed(option: Option): void;
}

export interface NegotiationHost {
  clock: Clock;
  send(packet: Packet): void;
  opened(): void;
  /** The peer began again after both sides had agreed. Returns whether to go along with it. */
  reopened(): boolean;
  failed(reason: string): void;
  noise(what: string): void;
}

/** Sends something now and after each restart period, until cancelled or out of tries. */
export class Repeater {
  private cancelTimer?: Cancel;

  constructor(private readonly clock: Clock) {}

  start(tries: number, send: () => void, giveUp: () => void): void {
    this.cancel();
    this.cancelTimer = this.clock.after(RESTART_MS, () => (tries > 1 ? this.start(tries - 1, send, giveUp) : giveUp()));
    send();
  }

  cancel(): void {
    this.cancelTimer?.();
    this.cancelTimer = undefined;
  }
}

/** The states Req-Sent, Ack-Rcvd, Ack-Sent and Opened, held as the two acknowledgements. */
export class Negotiation {
  private readonly repeater: Repeater;
  private running = false;
  private ackReceived = false;
  private ackSent = false;
  private request: Packet = { code: CODE.configureRequest, id: 0, data: Buffer.alloc(0) };
  private naksSent = 0;
  private rounds = 0;

  constructor(
    private readonly name: string,
    private readonly policy: Policy,
    private readonly host: NegotiationHost,
  ) {
    this.repeater = new Repeater(host.clock);
  }

  get open(): boolean {
    return this.ackReceived && this.ackSent;
  }

  /** What is missing for it to open. */
  get holdUp(): string {
    if (!this.ackReceived) return `the peer does not acknowledge the ${this.name} Configure-Request`;
    return `the peer sends no ${this.name} Configure-Request that can be granted`;
  }

  start(): void {
    this.running = true;
    this.ackSent = false;
    this.sendRequest();
  }

  stop(): void {
    this.running = this.ackReceived = this.ackSent = false;
    this.repeater.cancel();
  }

  /** Takes the four Configure packets. */
  receive(packet: Packet): void {
    if (!this.running) return;
    const options = decodeOptions(packet.data);
    if (!options) return this.host.noise(`${this.name} packet with a bad option length`);
    if (packet.code === CODE.configureRequest) return this.answer(packet, options);
    if (packet.id !== this.request.id || this.ackReceived) return;
    if (packet.code === CODE.configureAck) {
      if (!packet.data.equals(this.request.data)) return this.host.noise(`${this.name} Configure-Ack alters options`);
      this.ackReceived = true;
      return this.checkOpen();
    }
    for (const option of options) {
      if (packet.code === CODE.configureNak) this.policy.proposed(option);
      else this.policy.wanted = this.policy.wanted.filter(({ type }) => type !== option.type);
    }
    if (this.countRound()) this.sendRequest();
  }

  private countRound(): boolean {
    if (++this.rounds > MAX_ROUNDS) this.host.failed(`${this.name} negotiation does not converge`);
    return this.running;
  }

  private sendRequest(): void {
    const id = (this.request.id + 1) & 0xff;
    this.request = { code: CODE.configureRequest, id, data: encodeOptions(this.policy.wanted) };
    this.repeater.start(
      MAX_CONFIGURE,
      () => {
        this.ackReceived = false;
        this.host.send(this.request);
      },
      () => this.host.failed(`no agreement after ${MAX_CONFIGURE} ${this.name} Configure-Requests`),
    );
  }

  private answer({ id, data }: Packet, options: Option[]): void {
    if (!this.countRound()) return;
    if (this.open) {
      if (!this.host.reopened()) return;
      this.start();
    }
    const rejected: Option[] = [];
    const proposals: Option[] = [];
    for (const option of options) {
      const verdict = this.policy.judge(option);
      if (verdict === 'ack') continue;
      if (verdict === 'reject' || this.naksSent >= MAX_FAILURE) rejected.push(option);
      else proposals.push({ type: option.type, value: verdict });
    }
    if (!this.running) return;
    this.ackSent = false;
    if (rejected.length > 0) return this.host.send({ code: CODE.configureReject, id, data: encodeOptions(rejected) });
    if (proposals.length > 0) {
      this.naksSent++;
      return this.host.send({ code: CODE.configureNak, id, data: encodeOptions(proposals) });
    }
    this.naksSent = 0;
    this.policy.granted(options);
    this.host.send({ code: CODE.configureAck, id, data });
    this.ackSent = this.running;
    this.checkOpen();
  }

  private checkOpen(): void {
    if (!this.open) return;
    this.repeater.cancel();
    this.host.opened();
  }
}
