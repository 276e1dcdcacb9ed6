/** Writes captures in the pcapng format, which Wireshark opens with no settings. */

export interface CapturedPacket {
  /** Milliseconds since the Unix epoch. */
  timeMs: number;
  /** `ppp` is a frame from FF 03 on, unescaped and without FCS. */
  kind: 'pss1' | 'ppp' | 'data';
  inbound: boolean;
  bytes: Buffer;
  comment: string;
}

const BLOCK = { section: 0x0a0d0d0a, interface: 1, packet: 6 } as const;
const OPTION = { end: 0, comment: 1, interfaceName: 2, packetFlags: 2 } as const;
const LINK_TYPE = { ppp: 9, exportedPdu: 252 } as const;
const EXPORTED_DISSECTOR_TAG = 12;
const MAX_OPTION_OCTETS = 0xfffc;

/** Everything is big-endian, which the section header declares. */
function words(...values: number[]): Buffer {
  const bytes = Buffer.allocUnsafe(values.length * 4);
  values.forEach((value, index) => bytes.writeUInt32BE(value >>> 0, index * 4));
  return bytes;
}

function padded(bytes: Buffer): Buffer {
  return Buffer.concat([bytes], (bytes.length + 3) & ~3);
}

/** Block options and the tags of an exported PDU have the same form. */
function option(code: number, value: Buffer): Buffer {
  return Buffer.concat([words((code << 16) | value.length), padded(value)]);
}

function block(type: number, ...parts: Buffer[]): Buffer {
  const length = parts.reduce((sum, part) => sum + part.length, 12);
  return Buffer.concat([words(type, length), ...parts, words(length)]);
}

const END = words(OPTION.end);

function exportedTo(dissector: string): Buffer {
  return Buffer.concat([option(EXPORTED_DISSECTOR_TAG, padded(Buffer.from(dissector))), END]);
}

const interfaces = {
  pss1: { id: 0, linkType: LINK_TYPE.exportedPdu, prefix: exportedTo('q931') },
  ppp: { id: 1, linkType: LINK_TYPE.ppp, prefix: Buffer.alloc(0) },
  data: { id: 2, linkType: LINK_TYPE.exportedPdu, prefix: exportedTo('data') },
};

const header = Buffer.concat([
  // Byte-order mark, version 1.0, section length not given.
  block(BLOCK.section, words(0x1a2b3c4d, 0x00010000, -1, -1)),
  ...Object.entries(interfaces).map(([name, { linkType }]) =>
    block(BLOCK.interface, words(linkType << 16, 0), option(OPTION.interfaceName, Buffer.from(name)), END),
  ),
]);

function commentOption(comment: string): Buffer[] {
  const text = Buffer.allocUnsafe(Math.min(Buffer.byteLength(comment), MAX_OPTION_OCTETS));
  // write() stops at a whole character.
  return comment ? [option(OPTION.comment, text.subarray(0, text.write(comment)))] : [];
}

function packetBlock({ timeMs, kind, inbound, bytes, comment }: CapturedPacket): Buffer {
  const { id, prefix } = interfaces[kind];
  const data = Buffer.concat([prefix, bytes]);
  const microseconds = Math.round(timeMs * 1000);
  return block(
    BLOCK.packet,
    words(id, Math.floor(microseconds / 2 ** 32), microseconds, data.length, data.length),
    padded(data),
    ...commentOption(comment),
    option(OPTION.packetFlags, words(inbound ? 1 : 2)),
    END,
  );
}

export function pcapng(packets: CapturedPacket[]): Buffer {
  return Buffer.concat([header, ...packets.map(packetBlock)]);
}
