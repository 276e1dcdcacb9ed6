/** Reads pcap and pcapng as a stream, and finds the next packet after damage. */
import type { PacketRecord } from '../report/pcapng-message';

export interface Packet extends PacketRecord {
  /** Milliseconds since the Unix epoch. */
  time: number;
}

const PCAP_MAGIC = { microseconds: 0xa1b2c3d4, nanoseconds: 0xa1b23c4d };
const BYTE_ORDER_MAGIC = 0x1a2b3c4d;
const BLOCK = { section: 0x0a0d0d0a, interface: 1, simplePacket: 3, packet: 6 };
const OPTION = { comment: 1, timeResolution: 9 };
const MAX_PACKET_OCTETS = 262_144;
const MAX_BLOCK_OCTETS = 4 * MAX_PACKET_OCTETS;
const MAX_INTERFACES = 1024;
const DAY_SECONDS = 86_400;

const isPcapMagic = (word: number): boolean => Object.values(PCAP_MAGIC).includes(word);

export function isCapture(head: Buffer): boolean {
  if (head.length < 12) return false;
  const eitherWay = (at: number): number[] => [head.readUInt32LE(at), head.readUInt32BE(at)];
  return (
    eitherWay(0).some(isPcapMagic) || (eitherWay(0).includes(BLOCK.section) && eitherWay(8).includes(BYTE_ORDER_MAGIC))
  );
}

/** What stands at a place in the file: so many octets that have been read, too few to tell, or nothing that makes sense. */
type Step = number | 'more' | 'damaged';

export class PcapStream {
  private held: Buffer = Buffer.alloc(0);
  private format: 'pcap' | 'pcapng' = 'pcap';
  private littleEndian = true;
  /** A pcap file has one. */
  private interfaces: { linkType: number; ticksPerSecond: number }[] = [];
  private latestSecond: number | undefined;
  private inDamage = false;

  constructor(
    private readonly onPacket: (packet: Packet) => void,
    private readonly onDamage: () => void,
  ) {}

  feed(piece: Buffer): void {
    this.read(this.held.length > 0 ? Buffer.concat([this.held, piece]) : piece, false);
  }

  end(): void {
    this.read(this.held, true);
  }

  private read(bytes: Buffer, atEnd: boolean): void {
    let at = 0;
    while (at < bytes.length) {
      const step = this.next(bytes.subarray(at));
      if (step === 'more' && !atEnd) break;
      if (typeof step !== 'number' && !this.inDamage) this.onDamage();
      this.inDamage = typeof step !== 'number';
      at += typeof step === 'number' ? step : 1;
    }
    this.held = bytes.subarray(at);
  }

  private word(bytes: Buffer, at: number): number {
    return this.littleEndian ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at);
  }

  private half(bytes: Buffer, at: number): number {
    return this.littleEndian ? bytes.readUInt16LE(at) : bytes.readUInt16BE(at);
  }

  /** Files may have been joined, so a header can come anywhere. */
  private next(bytes: Buffer): Step {
    if (bytes.length < 12) return 'more';
    if (isCapture(bytes)) {
      this.format = bytes.readUInt32BE(0) === BLOCK.section ? 'pcapng' : 'pcap';
      this.littleEndian = isPcapMagic(bytes.readUInt32LE(0)) || bytes.readUInt32LE(8) === BYTE_ORDER_MAGIC;
      this.interfaces = [];
      this.latestSecond = undefined;
      if (this.format === 'pcap') return this.pcapHeader(bytes);
    }
    return this.format === 'pcap' ? this.pcapRecord(bytes) : this.pcapngBlock(bytes);
  }

  private pcapHeader(bytes: Buffer): Step {
    if (bytes.length < 24) return 'more';
    const ticksPerSecond = this.word(bytes, 0) === PCAP_MAGIC.nanoseconds ? 1e9 : 1e6;
    this.interfaces = [{ linkType: this.word(bytes, 20) & 0xffff, ticksPerSecond }];
    return 24;
  }

  private pcapRecord(bytes: Buffer): Step {
    if (bytes.length < 16) return 'more';
    const [second = 0, ticks = 0, length = 0, original = 0] = [0, 4, 8, 12].map((at) => this.word(bytes, at));
    const { linkType = 0, ticksPerSecond = 0 } = this.interfaces[0] ?? {};
    const isSound = length > 0 && length <= original && original <= MAX_PACKET_OCTETS && ticks < ticksPerSecond;
    // A record has no mark of its own, so after damage its time must fit too.
    const isTimely = !this.inDamage || Math.abs(second - (this.latestSecond ?? second)) < DAY_SECONDS;
    if (!isSound || !isTimely) return 'damaged';
    if (bytes.length < 16 + length) return 'more';
    this.latestSecond = second;
    this.onPacket({ linkType, data: bytes.subarray(16, 16 + length), time: (second + ticks / ticksPerSecond) * 1000 });
    return 16 + length;
  }

  private pcapngBlock(bytes: Buffer): Step {
    const [type, length] = [this.word(bytes, 0), this.word(bytes, 4)];
    if (length < 12 || length % 4 !== 0 || length > MAX_BLOCK_OCTETS) return 'damaged';
    if (this.inDamage && !Object.values(BLOCK).includes(type)) return 'damaged';
    if (bytes.length < length) return 'more';
    if (this.word(bytes, length - 4) !== length) return 'damaged';
    const body = bytes.subarray(8, length - 4);
    if (type === BLOCK.interface && body.length >= 8) this.addInterface(body);
    if (type !== BLOCK.packet && type !== BLOCK.simplePacket) return length;
    const packet = type === BLOCK.packet ? this.enhancedPacket(body) : this.simplePacket(body);
    if (packet) this.onPacket(packet);
    else this.onDamage();
    return length;
  }

  private option(options: Buffer, code: number): Buffer | undefined {
    for (let at = 0; at + 4 <= options.length;) {
      const length = this.half(options, at + 2);
      if (this.half(options, at) === code) return options.subarray(at + 4, at + 4 + length);
      at += 4 + ((length + 3) & ~3);
    }
    return undefined;
  }

  private addInterface(body: Buffer): void {
    const resolution = this.option(body.subarray(8), OPTION.timeResolution)?.[0] ?? 6;
    const ticksPerSecond = resolution & 0x80 ? 2 ** (resolution & 0x7f) : 10 ** resolution;
    if (this.interfaces.length < MAX_INTERFACES) this.interfaces.push({ linkType: this.half(body, 0), ticksPerSecond });
  }

  private enhancedPacket(body: Buffer): Packet | undefined {
    if (body.length < 20) return undefined;
    const [from, end] = [this.interfaces[this.word(body, 0)], 20 + this.word(body, 12)];
    if (!from || end > body.length) return undefined;
    return {
      linkType: from.linkType,
      data: body.subarray(20, end),
      time: ((this.word(body, 4) * 2 ** 32 + this.word(body, 8)) / from.ticksPerSecond) * 1000,
      comment: this.option(body.subarray((end + 3) & ~3), OPTION.comment)?.toString(),
    };
  }

  private simplePacket(body: Buffer): Packet | undefined {
    const [from] = this.interfaces;
    return from && body.length >= 4
      ? { linkType: from.linkType, data: body.subarray(4, 4 + this.word(body, 0)), time: 0 }
      : undefined;
  }
}
