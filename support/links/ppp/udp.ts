/** UDP (RFC 768) in IPv4 (RFC 791), without fragmentation. */
import { MAX_INFORMATION_OCTETS } from './framing';

/** EN 300 392-5 clause 4.10.1. */
export const TNP1_PORT = 4024;
export const MAX_DATAGRAM_OCTETS = MAX_INFORMATION_OCTETS - 28;
export const IP_PROTOCOL_UDP = 17;

export interface Datagram {
  source: Buffer;
  destination: Buffer;
  sourcePort: number;
  destinationPort: number;
  payload: Buffer;
}

/** The Internet checksum (RFC 1071): zero over data that holds a correct one. */
function checksum(bytes: Buffer, initial = 0): number {
  let sum = initial;
  for (let at = 0; at < bytes.length; at += 2) sum += ((bytes[at] as number) << 8) | (bytes[at + 1] ?? 0);
  while (sum > 0xffff) sum = (sum & 0xffff) + (sum >>> 16);
  return sum ^ 0xffff;
}

function udpChecksum(packet: Buffer, udp: Buffer): number {
  const addresses = checksum(packet.subarray(12, 20)) ^ 0xffff;
  return checksum(udp, addresses + IP_PROTOCOL_UDP + udp.length);
}

export function encodeDatagram(datagram: Datagram, identification: number): Buffer {
  const packet = Buffer.allocUnsafe(28 + datagram.payload.length).fill(0, 0, 28);
  const udp = packet.subarray(20);
  packet[0] = 0x45;
  packet.writeUInt16BE(packet.length, 2);
  packet.writeUInt16BE(identification & 0xffff, 4);
  packet[8] = 64;
  packet[9] = IP_PROTOCOL_UDP;
  datagram.source.copy(packet, 12);
  datagram.destination.copy(packet, 16);
  packet.writeUInt16BE(checksum(packet.subarray(0, 20)), 10);
  udp.writeUInt16BE(datagram.sourcePort, 0);
  udp.writeUInt16BE(datagram.destinationPort, 2);
  udp.writeUInt16BE(udp.length, 4);
  datagram.payload.copy(udp, 8);
  udp.writeUInt16BE(udpChecksum(packet, udp) || 0xffff, 6);
  return packet;
}

/** Gives the datagram, a fault in words, or undefined for a sound packet of another protocol. */
export function decodeDatagram(packet: Buffer): Datagram | string | undefined {
  if (packet.length < 20 || packet.readUInt8(0) >> 4 !== 4) return 'packet that is not IPv4';
  const headerLength = (packet.readUInt8(0) & 0x0f) * 4;
  const totalLength = packet.readUInt16BE(2);
  if (headerLength < 20 || totalLength < headerLength || totalLength > packet.length) {
    return 'IPv4 packet with a bad length';
  }
  if (checksum(packet.subarray(0, headerLength)) !== 0) return 'IPv4 packet with a bad header checksum';
  if (packet[9] !== IP_PROTOCOL_UDP) return undefined;
  if (packet.readUInt16BE(6) & 0x3fff) return 'IPv4 fragment, which is not reassembled';
  const udpLength = totalLength - headerLength < 8 ? 0 : packet.readUInt16BE(headerLength + 4);
  if (udpLength < 8 || headerLength + udpLength > totalLength) return 'UDP datagram with a bad length';
  const udp = packet.subarray(headerLength, headerLength + udpLength);
  if (udp.readUInt16BE(6) !== 0 && udpChecksum(packet, udp) !== 0) return 'UDP datagram with a bad checksum';
  return {
    source: packet.subarray(12, 16),
    destination: packet.subarray(16, 20),
    sourcePort: udp.readUInt16BE(0),
    destinationPort: udp.readUInt16BE(2),
    payload: udp.subarray(8),
  };
}
