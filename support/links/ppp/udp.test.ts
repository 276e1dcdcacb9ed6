import { describe, expect, it } from 'vitest';
import { hex } from '../../../test/tools';
import { decodeDatagram, encodeDatagram } from './udp';

const datagram = {
  source: hex('0a000064'),
  destination: hex('0a000065'),
  sourcePort: 4024,
  destinationPort: 4024,
  payload: hex('140201'),
};
// Header: 4500 + 001f + 0001 + 4011 + 0a00 + 0064 + 0a00 + 0065 = 99fa.
// UDP: 14c9 (addresses) + 0011 + 000b + 0fb8 + 0fb8 + 000b + 1402 + 0100 = 4962.
const header = '4500 001f 0001 0000 4011 6605 0a000064 0a000065';
const packet = `${header} 0fb8 0fb8 000b b69d 140201`;

describe('UDP in IPv4', () => {
  it('encodes and decodes a datagram of odd length', () => {
    expect(encodeDatagram(datagram, 1)).toEqual(hex(packet));
    expect(decodeDatagram(hex(packet))).toEqual(datagram);
  });

  it('sends a checksum of zero as ffff', () => {
    const bytes = encodeDatagram({ ...datagram, payload: hex('cba1') }, 1);
    expect(bytes.subarray(26, 28)).toEqual(hex('ffff'));
    expect(decodeDatagram(bytes)).toMatchObject({ payload: hex('cba1') });
  });

  it.each([
    ['no UDP checksum', packet.replace('b69d', '0000')],
    ['padding', `${packet} 0000`],
    ['IP options', '4600 0023 0001 0000 4011 6300 0a000064 0a000065 01010100 0fb8 0fb8 000b b69d 140201'],
  ])('accepts %s', (_, bytes) => {
    expect(decodeDatagram(hex(bytes))).toEqual(datagram);
  });

  it('passes over other protocols', () => {
    expect(decodeDatagram(hex(packet.replace('4011 6605', '4001 6615')))).toBeUndefined();
  });

  it.each([
    ['not IPv4', '4500', '6500'],
    ['IPv4 packet with a bad length', '001f', '0020'],
    ['bad header checksum', '6605', '6606'],
    ['fragment', '0000 4011 6605', '2000 4011 4605'],
    ['UDP datagram with a bad length', '000b', '000c'],
    ['UDP datagram with a bad checksum', '140201', '140202'],
  ])('reports: %s', (fault, from, to) => {
    expect(decodeDatagram(hex(packet.replace(from, to)))).toContain(fault);
  });
});
