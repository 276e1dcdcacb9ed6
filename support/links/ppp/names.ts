import { PROTOCOL } from './framing';
import { IP_PROTOCOL_UDP } from './udp';

const controlCodes = [
  'Configure-Request',
  'Configure-Ack',
  'Configure-Nak',
  'Configure-Reject',
  'Terminate-Request',
  'Terminate-Ack',
  'Code-Reject',
];

const protocols: Record<number, { name: string; codes: string[] }> = {
  [PROTOCOL.lcp]: {
    name: 'LCP',
    codes: [...controlCodes, 'Protocol-Reject', 'Echo-Request', 'Echo-Reply', 'Discard-Request'],
  },
  [PROTOCOL.ipcp]: { name: 'IPCP', codes: controlCodes },
  [PROTOCOL.pap]: { name: 'PAP', codes: ['Authenticate-Request', 'Authenticate-Ack', 'Authenticate-Nak'] },
};

/** What a trace calls a frame in its full form. */
export function frameName(frame: Buffer): string {
  const number = frame.readUInt16BE(2);
  if (number === PROTOCOL.ip) return frame[4 + 9] === IP_PROTOCOL_UDP ? 'UDP' : 'IP';
  const protocol = protocols[number];
  if (!protocol) return `PPP protocol 0x${frame.toString('hex', 2, 4)}`;
  const code = frame[4] ?? 0;
  return `${protocol.name} ${protocol.codes[code - 1] ?? `code ${code}`}`;
}
