/**
 * A packet's legend says what its bytes do not: who sent it, how many of its bits count, and where each element lies.
 * It is lines of UTF-8, each a key and values with tabs between. A reader passes over the keys that it does not know.
 *
 *   link, party, inbound, name, case, phase       of every packet
 *   uplink, bits, ssi, group                      on the air link
 *   call, background, error, parameter            where the trace has them
 *   invalid                                       why what the harness sent does not decode
 *   pdu PROTOCOL NAME [HEX]  ...  end             a PDU, with its octets unless they are the packet's or its carrier's
 *   (no key) WIDTH NAME [MEANING]                 the next element of the PDU
 */
import type { TraceEntry } from '../judge/results';
import type { MessageOutline, PlacedOutline } from './dissector/outline';

/** Wireshark refuses a packet of more than 256 KiB. Only a PDU of thousands of elements comes near this. */
const MAX_LAYOUT_CHARACTERS = 60_000;
const MAX_TEXT = 1000;

const CONTROL = /[\x00-\x1f\x7f]/;

/** Whatever an IUT sent, it stays within its cell. */
function cell(text: string): string {
  const isPlain = text.length <= MAX_TEXT && !CONTROL.test(text);
  return isPlain ? text : text.slice(0, MAX_TEXT).split(CONTROL).join(' ');
}

/** Where a PDU has no name that tells, the harness's part does: it is the network, or else the terminals. */
export function isUplink({ name, party, inbound }: Pick<TraceEntry, 'name' | 'party' | 'inbound'>): boolean {
  return /^[UD]-/.test(name) ? name.startsWith('U') : inbound === (party === 'network');
}

function layoutLines({ protocol, name, parts, octets }: PlacedOutline): string {
  let lines = `pdu\t${protocol}\t${cell(name)}${octets ? `\t${octets.toString('hex')}` : ''}\n`;
  for (const part of parts) {
    if ('parts' in part) lines += layoutLines(part);
    else if (part.meaning === undefined) lines += `\t${part.bits.length}\t${cell(part.name)}\n`;
    else lines += `\t${part.bits.length}\t${cell(part.name)}\t${cell(part.meaning)}\n`;
  }
  return `${lines}end\n`;
}

export function legendOf(caseId: string, entry: TraceEntry, { name, pdus, invalid }: MessageOutline): string {
  const { link, party, inbound, phase, raw, address, call, background, error, parameters } = entry;
  let lines = `link\t${link}\nparty\t${cell(party)}\ninbound\t${Number(inbound)}\nname\t${cell(name)}\n`;
  lines += `case\t${cell(caseId)}\nphase\t${phase}\n`;
  if (raw?.format === 'bits') lines += `uplink\t${Number(isUplink(entry))}\nbits\t${raw.data.length}\n`;
  if (address) lines += `ssi\t${address.ssi}\ngroup\t${Number(address.group === true)}\n`;
  if (call !== undefined) lines += `call\t${call}\n`;
  if (background) lines += 'background\t1\n';
  if (error !== undefined) lines += `error\t${cell(error)}\n`;
  if (invalid !== undefined) lines += `invalid\t${cell(invalid)}\n`;
  for (const [key, value] of Object.entries(parameters ?? {}))
    if (value !== undefined) lines += `parameter\t${cell(`${key}: ${value}`)}\n`;
  const layout = pdus.map(layoutLines).join('');
  if (layout.length <= MAX_LAYOUT_CHARACTERS) return lines + layout;
  return lines + pdus.map((outline) => layoutLines({ ...outline, parts: [] })).join('');
}
