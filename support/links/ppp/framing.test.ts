import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hex } from '../../../test/tools';
import { Deframer, frameOf, MAX_FRAME_OCTETS, MAX_INFORMATION_OCTETS, toWire } from './framing';

function read(...chunks) {
  const seen = { frames: [], noise: [] };
  const deframer = new Deframer(
    (frame) => seen.frames.push(frame),
    (what) => seen.noise.push(what),
  );
  for (const chunk of chunks) deframer.feed(chunk);
  return seen;
}

const request = hex('ff03 c021 01 01 0004');
const requestWire = hex('7e ff 7d23 c021 7d21 7d21 7d20 7d24 d1b5 7e');

describe('toWire', () => {
  it('ends with the check value of CRC-16/X-25, low octet first', () => {
    expect(toWire(Buffer.from('123456789'))).toEqual(hex('7e 313233343536373839 6e90 7e'));
  });

  it('escapes control characters, the flag and the escape', () => {
    expect(toWire(request)).toEqual(requestWire);
    expect(toWire(hex('7e 7d 1f 20')).subarray(1, 8)).toEqual(hex('7d5e 7d5d 7d3f 20'));
  });
});

describe('Deframer', () => {
  it('reads a frame cut at any point', () => {
    for (let at = 0; at <= requestWire.length; at++) {
      expect(read(requestWire.subarray(0, at), requestWire.subarray(at))).toEqual({ frames: [request], noise: [] });
    }
  });

  it('passes over leading text, and reads frames that share a flag', () => {
    const seen = read(Buffer.from('\r\nCONNECT 9600\r\n'), requestWire, requestWire.subarray(1));
    expect(seen).toEqual({ frames: [request, request], noise: [] });
  });

  it('drops XON and XOFF that the line inserts, even after an escape', () => {
    expect(read(requestWire.subarray(0, 3), hex('11 13'), requestWire.subarray(3)).frames).toEqual([request]);
  });

  it('restores compressed address, control and protocol fields', () => {
    const frames = ['21 4500', '0021 4500', 'ff03 21 4500'].map((frame) => toWire(hex(frame)));
    expect(read(...frames).frames).toEqual(Array(3).fill(hex('ff03 0021 4500')));
  });

  it('discards short and aborted frames silently', () => {
    expect(read(hex('7e 41 42 7e ff c0 21 41 42 7d 7e'), requestWire)).toEqual({ frames: [request], noise: [] });
  });

  it('reports a bad FCS and carries on', () => {
    const seen = read(hex('7e ff 7d23 c021 7d21 7d21 7d20 7d24 d1b6 7e'), requestWire);
    expect(seen).toEqual({ frames: [request], noise: ['PPP frame of 10 octets with a bad FCS'] });
  });

  it('takes the largest frame, and reports a longer one once', () => {
    const largest = frameOf(0x21, Buffer.alloc(MAX_INFORMATION_OCTETS, 0x7e));
    const seen = read(hex('7e'), Buffer.alloc(100 * MAX_FRAME_OCTETS, 0x41), toWire(largest));
    expect(seen).toEqual({ frames: [largest], noise: ['PPP frame of more than 1506 octets'] });
  });

  it('finds a frame after any garbage', () => {
    const property = fc.property(fc.uint8Array({ maxLength: 200 }), fc.uint8Array(), (garbage, information) => {
      const frame = frameOf(0x21, Buffer.from(information));
      expect(read(Buffer.from(garbage), toWire(frame)).frames.at(-1)).toEqual(frame);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});
