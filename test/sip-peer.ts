import { VirtualClock } from '../support/links/clock';
import { readMessage } from '../support/links/isi/sip/message';
import { SipTunnel } from '../support/links/isi/sip/tunnel';
import { hex } from './tools';

export const SETUP = '08 02 0001 05 0402a880 7002 8037';
export const latin1 = (octets) => hex(octets).toString('latin1');
export const header = (text, name) => new RegExp(`^${name}: +(.*)\r`, 'm').exec(text)?.[1];
export const firstLine = (text) => text.split('\r\n')[0];
export const bodyOf = (text) => Buffer.from(text.slice(text.indexOf('\r\n\r\n') + 4), 'latin1');
const ending = (body, type) => (body ? `Content-Type: ${type}\r\n\r\n${latin1(body)}` : '\r\n');

export function request(
  method,
  sequence,
  { body, type = 'application/QSIG', to = '<sip:7@127.0.0.1>', callId = 'call', more = '' } = {} as any,
) {
  const via = `Via: SIP/2.0/UDP 127.0.0.1:2;branch=z9hG4bK${sequence}\r\n`;
  const parties = `From: <sip:127.0.0.1:2>;tag=peer\r\nTo: ${to}\r\nCall-ID: ${callId}\r\n`;
  return `${method} sip:127.0.0.1:1 SIP/2.0\r\n${via}${parties}CSeq: ${sequence} ${method}\r\n${more}${ending(body, type)}`;
}

export function response(to, status, { body, type = 'application/QSIG', more = '' } = {} as any) {
  const copied = ['Via', 'From', 'Call-ID', 'CSeq'].map((name) => `${name}: ${header(to, name)}\r\n`).join('');
  return `SIP/2.0 ${status}\r\n${copied}To: <sip:7@127.0.0.1>;tag=peer\r\n${more}${ending(body, type)}`;
}

/** A tunnel with no sockets, whose peer is the test. */
export function open(protocol = 'UDP', { carriage, credentials }: any = {}) {
  const clock = new VirtualClock();
  const seen = { sent: [], times: [], received: [], noise: [] };
  const send = (bytes) => {
    seen.sent.push(bytes.toString('latin1'));
    seen.times.push(clock.now());
  };
  const flow = { protocol, local: { host: '127.0.0.1', port: 1 }, remote: { host: '127.0.0.1', port: 2 }, send };
  const tunnel = new SipTunnel(
    clock,
    (what) => seen.noise.push(what),
    carriage?.((what) => seen.noise.push(what)),
    credentials,
  );
  tunnel.onData = (bytes) => seen.received.push(bytes);
  const during = (action) => {
    const before = seen.sent.length;
    action();
    return seen.sent.slice(before);
  };
  const give = (text) =>
    during(() => {
      const read = readMessage(Buffer.from(text, 'latin1'), true);
      if (typeof read === 'object') tunnel.events.onMessage(read.message, flow);
    });
  const write = (octets) => during(() => tunnel.write(hex(octets)));
  tunnel.start({ local: flow.local, outbound: flow, close: async () => undefined });
  give(response(seen.sent.pop(), '200 OK'));
  seen.times.pop();
  return { tunnel, clock, give, write, ...seen };
}
