/** Sorts the elements that the codec found in a message by the protocol that Wireshark is to show them under. */
import { bitsToBytes } from '../../codec';
import type { TraceEntry, TraceLeaf } from '../../judge/results';
import { apdusIn } from '../../links/isi/facility';
import { elementsOf, Pss1Error } from '../../links/isi/pss1';
import { destinationOf } from '../../links/isi/rose';
import { ENTITY } from '../../links/isi/types';
import { carried, isigc, isiic, rawSsPdu } from '../../pdus';

export const PROTOCOLS = {
  cmce: 'TETRA Circuit Mode Control Entity',
  ss: 'TETRA Supplementary Service PDU',
  tnp1: 'TETRA Network Protocol type 1',
  isiss: 'TETRA ANF-ISI Supplementary Services',
  isigc: 'TETRA ANF-ISI Group Call',
  isiic: 'TETRA ANF-ISI Individual Call',
} as const;
export type Protocol = keyof typeof PROTOCOLS;

type TracedPdu = NonNullable<TraceEntry['pdus']>[number];

export type DecodedSsPdu = { name: string; layout: TraceLeaf[] } | { error: string };

/** An entry as a trace file has it. */
export interface StoredEntry extends TraceEntry {
  /** The SS PDU that a TESS PDU carries. */
  tessSsPdu?: DecodedSsPdu;
  /** What each of its RAW SS PDUs is, in order. */
  rawSsPdus?: DecodedSsPdu[];
}

/** A PDU's elements in wire order, with the SS PDUs that it carries in their places. */
export interface Outline {
  protocol: Protocol;
  name: string;
  parts: (TraceLeaf | Outline)[];
}

export interface PlacedOutline extends Outline {
  /** The PDU's octets, where they are not simply those of the message. */
  octets?: Buffer;
}

export interface MessageOutline {
  /** The entry's name, with the SS PDUs that it leaves unnamed. */
  name: string;
  pdus: PlacedOutline[];
  /** Why what the harness sent does not decode. */
  invalid?: string;
}

const FACILITY_ELEMENT = 0x1c;
const SS_PDU = 'SS PDU';

const nameOf = (fields: object): string | undefined => (fields as { pdu?: string }).pdu;

/** The codec gives a PDU's name as the meaning of its PDU type, also where it does not decode to the end. */
function nameIn(leaves: readonly TraceLeaf[]): string | undefined {
  return leaves.slice(0, 3).find(({ name }) => name.endsWith('PDU type'))?.meaning;
}

const octetsOf = (layout: readonly TraceLeaf[]): Buffer => bitsToBytes(layout.map(({ bits }) => bits).join(''));

/** An SS PDU starts with its SS type, and ends with the contents that the length indicator before it counts. */
function partsOf({ fields, layout }: TracedPdu, rawSsPdus: DecodedSsPdu[]): Outline['parts'] {
  const parts: Outline['parts'] = [];
  let [contentsEnd, count] = [0, 0];
  for (let i = 0; i < layout.length; i++) {
    const leaf = layout[i] as TraceLeaf;
    const { name, offset, bits } = leaf;
    if (name === 'Length indicator') contentsEnd = offset + bits.length + parseInt(bits, 2);
    // TNP1 fills the first octet of the contents, and does not count those bits.
    if (name === 'Unused bits' && layout[i - 1]?.name === 'Length indicator') contentsEnd += bits.length;
    if (offset < contentsEnd && (name === 'SS type' || name === 'Bits')) {
      const first = i;
      while ((layout[i + 1]?.offset ?? Infinity) < contentsEnd) i++;
      const leaves = layout.slice(first, i + 1);
      const declared = carried(fields)[count++]?.pdu;
      const decoded = name === 'Bits' ? ssOutline(rawSsPdus.shift()) : undefined;
      parts.push(decoded ?? { protocol: 'ss', name: nameIn(leaves) ?? declared ?? SS_PDU, parts: leaves });
    } else parts.push(leaf);
  }
  return parts;
}

function ssOutline(decoded: DecodedSsPdu | undefined): (Outline & { parts: TraceLeaf[] }) | undefined {
  return decoded && 'layout' in decoded ? { protocol: 'ss', name: decoded.name, parts: decoded.layout } : undefined;
}

/** The entities that a PSS1 message's invokes are for. */
function destinations(message: Buffer): (number | undefined)[] {
  try {
    return elementsOf(message, FACILITY_ELEMENT).flatMap(apdusIn).map(destinationOf);
  } catch (error) {
    if (error instanceof Pss1Error) return [];
    throw error;
  }
}

function isiProtocol(name: string | undefined, message: string): Protocol {
  if (name !== undefined) return isigc.members.has(name) ? 'isigc' : isiic.members.has(name) ? 'isiic' : 'isiss';
  const entities = destinations(Buffer.from(message, 'hex'));
  return entities.includes(ENTITY.anfIsigc) ? 'isigc' : entities.includes(ENTITY.anfIsiic) ? 'isiic' : 'isiss';
}

function outlineOf({ link, raw }: TraceEntry, traced: TracedPdu, rawSsPdus: DecodedSsPdu[]): PlacedOutline {
  const known = nameOf(traced.fields) ?? nameIn(traced.layout);
  const [name, parts] = [known ?? 'invalid PDU', partsOf(traced, rawSsPdus)];
  if (link !== 'isi') return { protocol: link === 'air' ? 'cmce' : 'tnp1', name, parts };
  return { protocol: isiProtocol(known, raw?.data ?? ''), name, parts, octets: octetsOf(traced.layout) };
}

function whyInvalid({ link, inbound, pdus, tessSsPdu, rawSsPdus }: StoredEntry): string | undefined {
  if (inbound) return undefined;
  if (link === 'air' && !pdus) return 'not a CMCE PDU of this direction';
  return (tessSsPdu ? [tessSsPdu] : rawSsPdus)?.find((decoded) => 'error' in decoded)?.error;
}

export function messageOutline(entry: StoredEntry): MessageOutline {
  const { pdus: traced = [], tessSsPdu, rawSsPdus = [] } = entry;
  const unplaced = [...rawSsPdus];
  const pdus = traced.map((one) => outlineOf(entry, one, unplaced));
  let { name } = entry;
  if (rawSsPdus.length > 0) {
    let count = 0;
    name = name.replaceAll(rawSsPdu.name, (raw) => ssOutline(rawSsPdus[count++])?.name ?? raw);
  }
  const pieced = ssOutline(tessSsPdu);
  if (pieced) pdus.push({ ...pieced, octets: octetsOf(pieced.parts) });
  if (tessSsPdu) name += ` + ${pieced?.name ?? rawSsPdu.name}`;
  return { name, pdus, invalid: whyInvalid(entry) };
}
