import type { PacketRecord } from '../report/pcapng-message';

export interface Datagram {
  /** Tells one sending program from another. */
  sender: string;
  port: number;
  payload: Buffer;
  /** The capture kept less than was sent. */
  cut: boolean;
}

const ETHERNET = 1;
const VLAN_TAGS = [0x8100, 0x88a8];
/** By link type: BSD loopback (0, 108), raw IP, and Linux's "any" device (113, 276). */
const LINK_HEADER_OCTETS: Record<number, number> = {
  0: 4,
  108: 4,
  12: 0,
  14: 0,
  101: 0,
  228: 0,
  229: 0,
  113: 16,
  276: 20,
};
const UDP = 17;

function ipPacketIn({ linkType, data }: PacketRecord): Buffer | undefined {
  if (linkType !== ETHERNET)
    return linkType in LINK_HEADER_OCTETS ? data.subarray(LINK_HEADER_OCTETS[linkType]) : undefined;
  let at = 12;
  while (at + 2 <= data.length && VLAN_TAGS.includes(data.readUInt16BE(at))) at += 4;
  return data.subarray(at + 2);
}

function udpIn(ip: Buffer): { source: Buffer; udp: Buffer } | undefined {
  if (ip.length < 28) return undefined;
  const [version, headerWords] = [ip.readUInt8(0) >> 4, ip.readUInt8(0) & 15];
  if (version === 6 && ip[6] === UDP) return { source: ip.subarray(8, 24), udp: ip.subarray(40) };
  const isLaterFragment = (ip.readUInt16BE(6) & 0x1fff) !== 0;
  if (version !== 4 || ip[9] !== UDP || isLaterFragment) return undefined;
  return { source: ip.subarray(12, 16), udp: ip.subarray(headerWords * 4) };
}

/** Undefined for any other packet, such as an ICMP error that quotes a datagram. */
export function datagramIn(packet: PacketRecord): Datagram | undefined {
  const ip = ipPacketIn(packet);
  const { source, udp } = (ip && udpIn(ip)) ?? {};
  if (!source || !udp || udp.length < 8) return undefined;
  const length = udp.readUInt16BE(4);
  return {
    sender: `${source.toString('hex')}:${udp.readUInt16BE(0)}`,
    port: udp.readUInt16BE(2),
    payload: udp.subarray(8, length),
    cut: length > udp.length,
  };
}
