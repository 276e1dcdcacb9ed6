import type { Coded, Elements, Leaf, Message, Pdu, Values } from '../codec';
import { carried, CLIR, type Facility, facilityRouteing, ss } from '../pdus';
import type { TraceEntry } from '../judge/results';

/** One layer of something received, in which a table's rows are looked up: an SS PDU, its routeing, its carrier. */
export interface Part {
  name: string;
  elements: Elements;
  values: Values;
  /** The leaves that hold an element. */
  leavesOf?(key: string): Leaf[];
}

/** Something that the IUT did: a PDU, one SS PDU in it, an APDU or a primitive. */
export interface Observation {
  /** Where the harness saw it: "the terminal", "user A", "neighbour N1", "the user". */
  point: string;
  name: string;
  /** Innermost first. */
  parts: Part[];
  carrier?: Observation;
  entry: TraceEntry;
  /** The whole message, and this observation's own stretch of it. */
  layout?: Leaf[];
  bits?: string;
  /** "excused" is accounted for by a step that checked no detail, and a later step may still take it. */
  state: 'open' | 'excused' | 'taken';
  /** The standard lets the IUT send it unasked. */
  passable: boolean;
  /** The driver that saw a primitive. */
  source?: string;
}

/** Containers, optional progress PDUs, and what a subscriber's other services may add to any call. */
const PASSABLE =
  /^([UD]-(FACILITY|INFO|ALERT)|D-CALL PROCEEDING|(CALL RELATED )?ANF-ISISS|ReturnResult|CI INFORM4 .*|CI EXTERNAL NUMBER .*|CCBS CALL-INFORMATION-.*|(OTHER|PROPRIETARY) SS PDU|TNCC-.*|TNSS-(NOTIFICATION|FACILITY|CLIP-INFORM1) indication)$/;

export function isPassable(name: string): boolean {
  return PASSABLE.test(name);
}

/**
 * Things are expected in order within a lane. Call Identification PDUs may ride in several carriers,
 * and answers to different requests may overtake each other, so these have none.
 */
export function laneOf({ point, name }: Observation): string | undefined {
  if (/^([UD]-|ISI-)/.test(name)) return /-(FACILITY|INFO)$/.test(name) ? undefined : `${point} call`;
  const service = /^(?:TNSS-)?(CAD|CCBS)/.exec(name)?.[1];
  return service && !name.endsWith(' ACK') ? `${point} ${service}` : undefined;
}

function partOf(declaration: Pdu, value: Message, layout: Leaf[]): Part {
  const leavesOf = (key: string): Leaf[] => layout.filter((leaf) => leaf.owner === value && leaf.key === key);
  return { name: value.pdu, elements: declaration.elements, values: value as unknown as Values, leavesOf };
}

function routeingPart(element: Facility, carrier: Part, layout: Leaf[]): Part {
  const end = layout.findIndex((leaf) => leaf.owner === element.ssPdu);
  const leaves = layout.slice(end - (element.mni === undefined ? 1 : 2), end);
  const leavesOf = (key: string): Leaf[] => leaves.slice(Number(key === 'mni'), Number(key === 'mni') + 1);
  return { name: carrier.name, elements: facilityRouteing, values: element as unknown as Values, leavesOf };
}

/** A PDU and each SS PDU in it. `outer` holds what its own carrier says. */
export function observationsOf(
  point: string,
  declaration: Pdu,
  coded: Coded,
  entry: TraceEntry,
  outer: Part[] = [],
): Observation[] {
  const { value, layout } = coded;
  const own = partOf(declaration, value, layout);
  const common = { point, entry, layout, state: 'open' } as const;
  const bits = layout
    .filter((leaf) => leaf.name !== 'Padding')
    .map((leaf) => leaf.bits)
    .join('');
  const carrier: Observation = {
    ...common,
    name: value.pdu,
    parts: [own, ...outer],
    bits,
    passable: isPassable(value.pdu),
  };
  const { facility = [] } = value as { facility?: Facility[] };
  const nested = carried(value).map((ssPdu, i): Observation => {
    const routeing = facility[i]?.routeing === undefined ? [] : [routeingPart(facility[i], own, layout)];
    return {
      ...common,
      name: ssPdu.pdu,
      parts: [partOf(ss.members.get(ssPdu.pdu) as Pdu, ssPdu, layout), ...routeing, ...carrier.parts],
      carrier,
      bits: layout
        .filter((leaf) => leaf.owner === ssPdu)
        .map((leaf) => leaf.bits)
        .join(''),
      // A request for the default says no more than its absence.
      passable: isPassable(ssPdu.pdu) || (ssPdu.pdu === 'CI INVOKE COLR' && ssPdu.colrRequested === CLIR.default),
    };
  });
  return [carrier, ...nested];
}
