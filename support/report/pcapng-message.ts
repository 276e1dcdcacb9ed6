/** From a packet of one of the harness's captures back to the message of the trace. */
import { type Bits, bytesToBits } from '../codec';
import { EXPORTED_PDU } from './pcapng';
import { isUplink } from './pcapng-legend';

/** A packet as any reader of pcapng gives it. */
export interface PacketRecord {
  linkType: number;
  data: Buffer;
  comment?: string;
}

export interface CapturedMessage {
  link: 'air' | 'at' | 'ppp' | 'tnp1' | 'isi' | 'operator';
  /** From the IUT to the harness. */
  inbound: boolean;
  party: string;
  /** The message without the capture's headers. An AT line has no line ends. */
  bytes: Buffer;
  caseId?: string;
  air?: {
    uplink: boolean;
    bits: Bits;
    /** The capture is of release 0.1, which kept no length: up to seven zeros at the end are not the PDU's. */
    padded: boolean;
    /** Release 0.1 kept none. */
    address?: { ssi: number; group: boolean };
  };
}

const PPP_LINK_TYPE = 9;
const LINKS: readonly string[] = ['air', 'at', 'ppp', 'tnp1', 'isi', 'operator'];
const COMMENT = /^(air|at|ppp|tnp1|isi|operator) (to|from) (.+?):(?: (.*))?$/s;

/** Undefined where the tags are cut short. */
function withoutTags(data: Buffer): { legend: string; bytes: Buffer } | undefined {
  const legend: Buffer[] = [];
  for (let at = 0; at + 4 <= data.length;) {
    const [tag, end] = [data.readUInt16BE(at), at + 4 + data.readUInt16BE(at + 2)];
    if (tag === 0) return { legend: Buffer.concat(legend).toString(), bytes: data.subarray(end) };
    if (tag === EXPORTED_PDU.legendTag) legend.push(data.subarray(at + 4, end));
    at = end;
  }
  return undefined;
}

function airOf(facts: ReadonlyMap<string, string>, bytes: Buffer): CapturedMessage['air'] {
  const [length, ssi] = [Number(facts.get('bits')), Number(facts.get('ssi'))];
  if (!Number.isInteger(length) || length < 0 || Math.ceil(length / 8) !== bytes.length) return undefined;
  const address = Number.isInteger(ssi) ? { address: { ssi, group: facts.get('group') === '1' } } : undefined;
  return { uplink: facts.get('uplink') === '1', bits: bytesToBits(bytes).slice(0, length), padded: false, ...address };
}

function fromLegend(legend: string, bytes: Buffer): CapturedMessage | undefined {
  const facts = new Map(legend.split('\n').map((line) => line.split('\t', 2) as [string, string]));
  const [link, party] = [facts.get('link') as CapturedMessage['link'], facts.get('party')];
  if (!LINKS.includes(link) || party === undefined) return undefined;
  const inbound = facts.get('inbound') === '1';
  const message = { link, inbound, party, bytes, caseId: facts.get('case') };
  if (link === 'at') return { ...message, bytes: inbound ? bytes.subarray(2, -2) : bytes.subarray(0, -1) };
  if (link !== 'air') return message;
  const air = airOf(facts, bytes);
  return air && { ...message, air };
}

function fromComment(comment: string, bytes: Buffer): CapturedMessage | undefined {
  const [, link, direction, party, name = ''] = COMMENT.exec(comment) ?? [];
  if (party === undefined) return undefined;
  const inbound = direction === 'to';
  const message = { link: link as CapturedMessage['link'], inbound, party, bytes };
  if (link !== 'air') return message;
  return { ...message, air: { uplink: isUplink({ name, party, inbound }), bits: bytesToBits(bytes), padded: true } };
}

/** Undefined for a packet that is not the harness's, or that is damaged. It never throws. */
export function capturedMessage({ linkType, data, comment = '' }: PacketRecord): CapturedMessage | undefined {
  if (linkType === PPP_LINK_TYPE) return fromComment(comment, data);
  const packet = linkType === EXPORTED_PDU.linkType ? withoutTags(data) : undefined;
  if (!packet) return undefined;
  return packet.legend ? fromLegend(packet.legend, packet.bytes) : fromComment(comment, packet.bytes);
}
