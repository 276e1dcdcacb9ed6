/** Sorts the elements that the codec found in a message by the protocol that Wireshark is to show them under. */
import { bitsToBytes } from '../../codec';
import type { TraceEntry, TraceLeaf } from '../../judge/results';
import { apdusIn } from '../../links/isi/facility';
import { elementsOf, Pss1Error } from '../../links/isi/pss1';
import { destinationOf } from '../../links/isi/rose';
import { ENTITY } from '../../links/isi/types';
import { carried, isigc, isiic } from '../../pdus';

export const PROTOCOLS = {
  cmce: 'TETRA Circuit Mode Control Entity',
  ss: 'TETRA Supplementary Service PDU',
  tnp1: 'TETRA Network Protocol type 1',
  isiss: 'TETRA ANF-ISI Supplementary Services',
  isigc: 'TETRA ANF-ISI Group Call',
  isiic: 'TETRA ANF-ISI Individual Call',
} as const;
export type Protocol = keyof typeof PROTOCOLS;

export type TracedPdu = NonNullable<TraceEntry['pdus']>[number];

export interface StoredEntry extends TraceEntry {
  /** The SS PDU that a TESS PDU carries in pieces. */
  ssPdu?: TracedPdu;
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

const FACILITY_ELEMENT = 0x1c;
const SS_PDU = 'SS PDU';

const nameOf = (fields: object): string | undefined => (fields as { pdu?: string }).pdu;

/** The codec gives a PDU's name as the meaning of its PDU type, also where it does not decode to the end. */
function nameIn(leaves: readonly TraceLeaf[]): string | undefined {
  return leaves.slice(0, 3).find(({ name }) => name.endsWith('PDU type'))?.meaning;
}

const octetsOf = (layout: readonly TraceLeaf[]): Buffer => bitsToBytes(layout.map(({ bits }) => bits).join(''));

/** An SS PDU starts with its SS type, and ends with the contents that the length indicator before it counts. */
function partsOf({ fields, layout }: TracedPdu): Outline['parts'] {
  const parts: Outline['parts'] = [];
  const names = carried(fields).map(nameOf);
  let contentsEnd = 0;
  for (let i = 0; i < layout.length; i++) {
    const leaf = layout[i] as TraceLeaf;
    const after = leaf.offset + leaf.bits.length;
    if (leaf.name === 'Length indicator') contentsEnd = after + parseInt(leaf.bits, 2);
    // TNP1 fills the first octet of the contents, and does not count those bits.
    else if (leaf.name === 'Unused bits' && layout[i - 1]?.name === 'Length indicator') contentsEnd += leaf.bits.length;
    if (leaf.offset < contentsEnd && (leaf.name === 'SS type' || leaf.name === 'Bits')) {
      const first = i;
      while ((layout[i + 1]?.offset ?? Infinity) < contentsEnd) i++;
      const leaves = layout.slice(first, i + 1);
      const declared = names.shift();
      parts.push({ protocol: 'ss', name: nameIn(leaves) ?? declared ?? SS_PDU, parts: leaves });
    } else parts.push(leaf);
  }
  return parts;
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

function outlineOf({ link, raw }: TraceEntry, traced: TracedPdu): PlacedOutline {
  const name = nameOf(traced.fields) ?? nameIn(traced.layout);
  const common = { name: name ?? 'invalid PDU', parts: partsOf(traced) };
  if (link !== 'isi') return { protocol: link === 'air' ? 'cmce' : 'tnp1', ...common };
  return { protocol: isiProtocol(name, raw?.data ?? ''), ...common, octets: octetsOf(traced.layout) };
}

export function outlinesOf(entry: StoredEntry): PlacedOutline[] {
  const outlines = (entry.pdus ?? []).map((traced) => outlineOf(entry, traced));
  if (!entry.ssPdu) return outlines;
  const { fields, layout } = entry.ssPdu;
  const name = nameIn(layout) ?? nameOf(fields) ?? SS_PDU;
  return [...outlines, { protocol: 'ss', name, parts: layout, octets: octetsOf(layout) }];
}
