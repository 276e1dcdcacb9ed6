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

/** Every packet is one of Wireshark's "exported PDUs": tags, of which one names a dissector, and then the bytes. */
export const EXPORTED_PDU = { linkType: 252, dissectorTag: 12, legendTag: 0x746e } as const;

/** Everything is big-endian, which the section header declares. */
function words(...values: number[]): Buffer {
  const bytes = Buffer.allocUnsafe(values.length * 4);
  values.forEach((value, index) => bytes.writeUInt32BE(value >>> 0, index * 4));
  return bytes;
}

const FILLERS = [0, 3, 2, 1].map((length) => Buffer.alloc(length));
const filler = (length: number): Buffer => FILLERS[length & 3] as Buffer;
const lengthOf = (parts: readonly Buffer[]): number => parts.reduce((sum, part) => sum + part.length, 0);

function option(code: number, value: Buffer): Buffer[] {
  return [words((code << 16) | value.length), value, filler(value.length)];
}

/** A tag is like an option, but its length counts its filler. */
function tag(code: number, value: Buffer): Buffer[] {
  const zeros = filler(value.length);
  return [words((code << 16) | (value.length + zeros.length)), value, zeros];
}

function block(type: number, parts: readonly Buffer[]): Buffer[] {
  const length = lengthOf(parts) + 12;
  return [words(type, length), ...parts, words(length)];
}

const END = words(OPTION.end);
const FLAGS = { inbound: option(OPTION.packetFlags, words(1)), outbound: option(OPTION.packetFlags, words(2)) };

const exportedTo = (dissector: string): Buffer => Buffer.concat(tag(EXPORTED_PDU.dissectorTag, Buffer.from(dissector)));

const interfaces = {
  pss1: { id: 0, dissector: exportedTo('q931') },
  ppp: { id: 1, dissector: exportedTo('ppp_hdlc') },
  data: { id: 2, dissector: exportedTo('data') },
  at: { id: 3, dissector: exportedTo('at') },
};

const header = Buffer.concat([
  // Byte-order mark, version 1.0, section length not given.
  ...block(BLOCK.section, [words(0x1a2b3c4d, 0x00010000, -1, -1)]),
  ...Object.keys(interfaces).flatMap((name) =>
    block(BLOCK.interface, [
      words(EXPORTED_PDU.linkType << 16, 0),
      ...option(OPTION.interfaceName, Buffer.from(name)),
      END,
    ]),
  ),
]);

function commentOption(comment: string): Buffer[] {
  const text = Buffer.allocUnsafe(Math.min(Buffer.byteLength(comment), MAX_OPTION_OCTETS));
  // write() stops at a whole character.
  return comment ? option(OPTION.comment, text.subarray(0, text.write(comment))) : [];
}

/** A long legend goes on in further tags. */
function legendTags(legend: string): Buffer[] {
  const text = Buffer.from(legend);
  const tags: Buffer[] = [];
  for (let at = 0; at < text.length; at += MAX_OPTION_OCTETS)
    tags.push(...tag(EXPORTED_PDU.legendTag, text.subarray(at, at + MAX_OPTION_OCTETS)));
  return tags;
}

function packetBlock({ timeMs, kind, inbound, bytes, comment, legend = '' }: CapturedPacket): Buffer[] {
  const { id, dissector } = interfaces[kind];
  const data = [dissector, ...legendTags(legend), END, bytes];
  const length = lengthOf(data);
  const microseconds = Math.round(timeMs * 1000);
  return block(BLOCK.packet, [
    words(id, Math.floor(microseconds / 2 ** 32), microseconds, length, length),
    ...data,
    filler(length),
    ...commentOption(comment),
    ...(inbound ? FLAGS.inbound : FLAGS.outbound),
    END,
  ]);
}

export function pcapng(packets: CapturedPacket[]): Buffer {
  const parts: Buffer[] = [header];
  for (const packet of packets) parts.push(...packetBlock(packet));
  return Buffer.concat(parts);
}
