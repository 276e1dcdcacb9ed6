import { describe, expect, it } from 'vitest';
import { MAX_SIP_BODY_OCTETS, MAX_SIP_HEADER_OCTETS, readMessage, streamReader } from './message';

const head = [
  'INFO sip:b@127.0.0.1 SIP/2.0',
  'v: SIP/2.0/UDP 127.0.0.1:5070\r\n\t;branch=z9hG4bK1',
  'f: "A" <sip:a@127.0.0.1>;tag=1',
  't: sip:b@127.0.0.1;tag=2',
  'i: call',
  'CSeq: 2 INFO',
].join('\r\n');
const body = '\x08\x00\xff\r\n\r\n';
const text = `${head}\r\nl: 7\r\n\r\n${body}`;
const octets = (value) => Buffer.from(value, 'latin1');

describe('readMessage', () => {
  it('reads compact and folded headers and a binary body', () => {
    expect(readMessage(octets(`${text}surplus`), true)).toMatchObject({
      length: text.length,
      message: { content: body, headers: { via: [{ params: { branch: 'z9hG4bK1' } }], to: { params: { tag: '2' } } } },
    });
  });

  it('takes the rest of a datagram that has no Content-Length', () => {
    expect(readMessage(octets(`${head}\r\n\r\n${body}`), true).message.content).toBe(body);
  });

  it.each([
    ['l: 7', 'l: 8', 'shorter than its Content-Length'],
    ['l: 7', 'l: -1', 'bad Content-Length'],
    ['l: 7', `l: ${MAX_SIP_BODY_OCTETS + 1}`, 'a body of more than'],
    ['i: call', `i: ${'x'.repeat(MAX_SIP_HEADER_OCTETS)}`, 'headers of more than'],
    ['i: call\r\n', '', 'missing headers'],
    ['2 INFO', '2 BYE', 'unreadable'],
    ['5070', '70000', 'unreadable'],
    ['i: call', 'i: call\r\nRecord-Route: <tel:1>', 'unreadable'],
    ['INFO sip:b@127.0.0.1 SIP/2.0', `SIP/2.0 200${' '.repeat(7000)}x\ny`, 'unreadable'],
  ])('reports fault %#', (from, to, fault) => {
    expect(readMessage(octets(text.replace(from, to)), true)).toContain(fault);
  });
});

describe('streamReader', () => {
  function read(chunks) {
    const seen = [];
    const feed = streamReader(
      ({ content }) => seen.push(content),
      (fault) => seen.push(fault),
    );
    for (const chunk of chunks) feed(octets(chunk));
    return seen;
  }

  it('reads messages an octet at a time or together, between keep-alives', () => {
    const stream = `\r\n\r\n${text}\r\n${text}`;
    expect([read([stream]), read([...stream])]).toEqual(Array(2).fill([body, body]));
  });

  it('stops at headers that never end', () => {
    expect(read([...Array(100).fill('x'.repeat(1000)), text])).toEqual(['headers of more than 8192 octets']);
  });
});
