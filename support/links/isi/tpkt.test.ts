import fc from 'fast-check';
import { expect, it } from 'vitest';
import { hex } from '../../../test/tools';
import { LinkError } from '../channel';
import { MAX_TPKT_PAYLOAD_OCTETS, tpkt } from './tpkt';

function open() {
  const seen = { written: [], messages: [], noise: [], closes: [] };
  const stream = { write: (bytes) => seen.written.push(bytes), close: async () => void seen.closes.push('stream') };
  const channel = tpkt(stream, (what) => seen.noise.push(what));
  channel.onData = (bytes) => seen.messages.push(bytes);
  channel.onClose = (reason) => seen.closes.push(reason);
  return { stream, channel, ...seen };
}

it('writes the header, and refuses what its length cannot count', () => {
  const { channel, written } = open();
  channel.write(hex('08 02 0001 07'));
  channel.write(Buffer.alloc(MAX_TPKT_PAYLOAD_OCTETS));
  expect([written[0], written[1].subarray(0, 4)]).toEqual([hex('03000009 08 02 0001 07'), hex('0300ffff')]);
  expect(() => channel.write(Buffer.alloc(MAX_TPKT_PAYLOAD_OCTETS + 1))).toThrow(LinkError);
});

it('reads packets cut at any point, passing over keep-alives', () => {
  const bytes = hex('03000006 0102 03000004 03000005 03');
  for (let at = 0; at <= bytes.length; at++) {
    const { stream, messages } = open();
    stream.onData(bytes.subarray(0, at));
    stream.onData(bytes.subarray(at));
    expect(messages).toEqual([hex('0102'), hex('03')]);
  }
});

it.each(['47455420', '03000003'])('closes once when a header is %s', (header) => {
  const { stream, closes, messages } = open();
  stream.onData(hex(`03000005 01 ${header}`));
  stream.onData(hex('03000005 02'));
  stream.onClose('gone');
  expect(messages).toEqual([hex('01')]);
  expect(closes).toEqual(['stream', `TPKT framing lost: a header starts ${header}`]);
});

it('reports a stream that ends inside a packet', () => {
  const { stream, closes, noise } = open();
  stream.onData(hex('03000009 08'));
  stream.onClose('gone');
  expect([closes, noise]).toEqual([['gone'], ['the stream ended inside a TPKT packet']]);
});

it('gives the same messages and outcome however any octets are cut', () => {
  const chunk = fc.oneof(
    fc.uint8Array({ maxLength: 4 }),
    fc.nat(9).map((length) => [3, 0, 0, length]),
  );
  const property = fc.property(fc.array(chunk.map(Buffer.from)), (chunks) => {
    const [cut, whole] = [open(), open()];
    for (const bytes of chunks) cut.stream.onData(bytes);
    whole.stream.onData(Buffer.concat(chunks));
    expect([cut.messages, cut.closes.length]).toEqual([whole.messages, whole.closes.length]);
  });
  fc.assert(property, { seed: 6, numRuns: 2000 });
});
