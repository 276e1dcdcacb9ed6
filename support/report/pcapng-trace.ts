/** A case's trace as a capture. `capturedMessage` is the way back. */
import { bitsToBytes } from '../codec';
import type { Trace, TraceEntry } from '../judge/results';
import { messageOutline } from './dissector/outline';
import { see, type Seen } from './dissector/seen';
import { type CapturedPacket, pcapng } from './pcapng';
import { legendOf } from './pcapng-legend';

const KINDS: Partial<Record<TraceEntry['link'], CapturedPacket['kind']>> = { isi: 'pss1', ppp: 'ppp', at: 'at' };

function bytesOf({ link, inbound }: TraceEntry, { format, data }: NonNullable<TraceEntry['raw']>): Buffer {
  if (format === 'bits') return bitsToBytes(data);
  if (format === 'hex') return Buffer.from(data, 'hex');
  // Wireshark tells a command from a response by the characters that V.250 puts around each.
  return Buffer.from(link !== 'at' ? data : inbound ? `\r\n${data}\r\n` : `${data}\r`);
}

function commentOf({ link, inbound, party, name, pdus, error }: TraceEntry): string {
  const decoded = error ?? pdus?.map(({ fields }) => JSON.stringify(fields)).join(' ') ?? '';
  return `${link} ${inbound ? 'to' : 'from'} ${party}: ${name} ${decoded}`.trim();
}

/** The elements that it meets are added to `seen`. */
export function captureOf({ id, entries, startedAt }: Trace, seen?: Seen): Buffer {
  const start = Date.parse(startedAt);
  const packets: CapturedPacket[] = [];
  for (const entry of entries) {
    if (!entry.raw) continue;
    const outline = messageOutline(entry);
    if (seen) for (const pdu of outline.pdus) see(seen, pdu);
    packets.push({
      timeMs: start + entry.time,
      kind: KINDS[entry.link] ?? 'data',
      inbound: entry.inbound,
      bytes: bytesOf(entry, entry.raw),
      comment: commentOf(entry),
      legend: legendOf(id, entry, outline),
    });
  }
  return pcapng(packets);
}
