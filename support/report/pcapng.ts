/** Writes captures in the pcapng format, which Wireshark opens with no settings. */

export interface CapturedPacket {
  /** Milliseconds since the Unix epoch. */
  timeMs: number;
  /** `ppp` is a frame from FF 03 on, unescaped and without FCS. */
  kind: 'pss1' | 'ppp' | 'data' | 'at';
  inbound: boolean;
  bytes: Buffer;
  comment: string;
  /** What the dissector and `capturedMessage` need besides the bytes. Wireshark by itself passes over it. */
  legend?: string;
}

const BLOCK = { section: 0x0a0d0d0a, interface: 1, packet: 6 } as const;
const OPTION = { end: 0, comment: 1, interfaceName: 2, packetFlags: 2 } as const;
const MAX_OPTION_OCTETS = 0xfffc;
/** In UTF-8, for each unit that a string's length counts. */
const MAX_OCTETS_A_CHARACTER = 3;

/** Every packet is one of Wireshark's "exported PDUs": tags, of which one names a dissector, and then the bytes. */
export const EXPORTED_PDU = { linkType: 252, dissectorTag: 12, legendTag: 0x746e } as const;

const DISSECTORS = { pss1: 'q931', ppp: 'ppp_hdlc', data: 'data', at: 'at' } as const;
/** Each kind of packet has an interface of its own, numbered in this order. */
const KINDS = Object.keys(DISSECTORS);
/** More than the headers, tags and options of any block take. */
const BLOCK_ROOM = 128;

/** Fills one buffer, since a run writes some ten thousand packets. All is big-endian, as the section header says. */
class Output {
  private readonly buffer: Buffer;
  private readonly view: DataView;
  length = 0;

  constructor(room: number) {
    this.buffer = Buffer.alloc(room);
    this.view = new DataView(this.buffer.buffer, this.buffer.byteOffset, room);
  }

  get bytes(): Buffer {
    return this.buffer.subarray(0, this.length);
  }

  word(value: number): void {
    this.view.setUint32(this.length, value);
    this.length += 4;
  }

  rewrite(at: number, value: number): void {
    this.view.setUint32(at, value);
  }

  /** With zeros up to the next word. Text is cut at a whole character. Returns the length without the zeros. */
  octets(value: Buffer | string): number {
    const { buffer, length } = this;
    const room = Math.min(MAX_OPTION_OCTETS, buffer.length - length);
    const written = typeof value === 'string' ? buffer.write(value, length, room) : value.copy(buffer, length);
    this.length += (written + 3) & ~3;
    return written;
  }

  option(code: number, text: string): void {
    const at = this.length;
    this.word(0);
    this.rewrite(at, (code << 16) | this.octets(text));
  }

  /** A tag is like an option, but its length counts the zeros. */
  tag(code: number, value: Buffer | string): void {
    const at = this.length;
    this.word(0);
    this.octets(value);
    this.rewrite(at, (code << 16) | (this.length - at - 4));
  }

  block(type: number, contents: () => void): void {
    const at = this.length;
    this.word(type);
    this.word(0);
    contents();
    this.word(this.length + 4 - at);
    this.rewrite(at + 4, this.length - at);
  }
}

function writeHeader(output: Output): void {
  // Byte-order mark, version 1.0, section length not given.
  output.block(BLOCK.section, () => [0x1a2b3c4d, 0x00010000, -1, -1].forEach((value) => output.word(value)));
  for (const kind of KINDS) {
    output.block(BLOCK.interface, () => {
      output.word(EXPORTED_PDU.linkType << 16);
      output.word(0);
      output.option(OPTION.interfaceName, kind);
      output.word(OPTION.end);
    });
  }
}

/** A long legend goes on in further tags. */
function writeLegend(output: Output, legend: string): void {
  if (legend.length * MAX_OCTETS_A_CHARACTER <= MAX_OPTION_OCTETS) return output.tag(EXPORTED_PDU.legendTag, legend);
  const text = Buffer.from(legend);
  for (let at = 0; at < text.length; at += MAX_OPTION_OCTETS)
    output.tag(EXPORTED_PDU.legendTag, text.subarray(at, at + MAX_OPTION_OCTETS));
}

function writePacket(output: Output, { timeMs, kind, inbound, bytes, comment, legend }: CapturedPacket): void {
  const microseconds = Math.round(timeMs * 1000);
  output.word(KINDS.indexOf(kind));
  output.word(Math.floor(microseconds / 2 ** 32));
  output.word(microseconds);
  const lengthsAt = output.length;
  output.word(0);
  output.word(0);
  const dataAt = output.length;
  output.tag(EXPORTED_PDU.dissectorTag, DISSECTORS[kind]);
  if (legend) writeLegend(output, legend);
  output.word(OPTION.end);
  const length = output.length - dataAt + bytes.length;
  output.octets(bytes);
  output.rewrite(lengthsAt, length);
  output.rewrite(lengthsAt + 4, length);
  if (comment) output.option(OPTION.comment, comment);
  output.word((OPTION.packetFlags << 16) | 4);
  output.word(inbound ? 1 : 2);
  output.word(OPTION.end);
}

function roomFor({ bytes, comment, legend = '' }: CapturedPacket): number {
  return BLOCK_ROOM + bytes.length + (comment.length + legend.length) * MAX_OCTETS_A_CHARACTER;
}

export function pcapng(packets: CapturedPacket[]): Buffer {
  const output = new Output(packets.reduce((room, packet) => room + roomFor(packet), BLOCK_ROOM * (KINDS.length + 1)));
  writeHeader(output);
  for (const packet of packets) output.block(BLOCK.packet, () => writePacket(output, packet));
  return output.bytes;
}
