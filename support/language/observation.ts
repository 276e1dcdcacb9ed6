import type { TrackedMessage } from '../calls/call';
import type { Coded, Elements, Leaf, Message, Pdu, Values } from '../codec';
import { carried, type Facility, facilityRouteing, isBackground, isIsiBackground, ss } from '../pdus';
import type { Finding } from './failure';
import { conductOf, serviceOf } from './service-of';
import type { TraceEntry } from './trace';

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
  /** A PDU's place among the calls. A primitive has none. */
  message?: TrackedMessage;
  /** "excused" is accounted for by a step that checked no detail, and a later step may still take it. */
  state: 'open' | 'excused' | 'taken';
  /** The standard lets the IUT send it unasked. */
  passable: boolean;
  /** The driver that saw a primitive. */
  source?: string;
  /** A value in it that the standard reserves. */
  flaw?: Finding;
}

/** A message that does not decode. `name` is its carrier's, as far as that could be read. */
export interface Unreadable {
  point: string;
  name: string;
  /** The PDU in which the error lies, which may be an SS PDU. */
  within: string;
  finding: Finding;
}

/** Whether it belongs to the basic call, or only holds SS PDUs. Neither is under test. */
export function isCarrier({ name }: Pick<Observation, 'name'>): boolean {
  return /^([UD]-|ISI\w*-|TNCC-|CMCE )|ANF-ISISS$|^ReturnResult$/.test(name) && !ss.members.has(name);
}

/** Containers, optional progress PDUs, and what a subscriber's other services may add to any call. */
const MAY_ALWAYS_COME =
  /^([UD]-(FACILITY|INFO|ALERT)|D-CALL PROCEEDING|(CALL RELATED )?ANF-ISISS|ReturnResult|(OTHER|PROPRIETARY) SS PDU|TNCC-.*|TNSS-(NOTIFICATION|FACILITY) indication)$/;

export function isPassable(name: string, values: Values = {}): boolean {
  if (MAY_ALWAYS_COME.test(name) || isBackground(name) || isIsiBackground(name)) return true;
  return conductOf(name).mayComeUnasked?.(name, values) ?? false;
}

/** Things are expected in order within a lane: the basic call at each point, and each service that asks for it. */
export function laneOf({ point, name }: Observation): string | undefined {
  if (isCarrier({ name }))
    return /-(FACILITY|INFO)$|^TNCC-|ISISS$|^CMCE|^Return/.test(name) ? undefined : `${point} call`;
  const service = serviceOf(name);
  return service?.conduct?.ordered && !name.endsWith(' ACK') ? `${point} ${service.name}` : undefined;
}

/** Whether two observations say the same thing to the same party in the same call, in whichever carriers. */
export function sayTheSame(a: Observation, b: Observation): boolean {
  const ofPdus = a.carrier !== undefined && b.carrier !== undefined;
  return ofPdus && a.point === b.point && a.bits === b.bits && a.message?.call === b.message?.call;
}

/** "to user B", or "from the terminal". */
export function toward(point: string): string {
  return point === 'the terminal' ? 'from the terminal' : `to ${point}`;
}

/** The reserved values in SS PDUs and their routeing. A reject echoes any SS type, and other services' PDUs are not judged. */
export function serviceFlags({ flags }: Coded): Coded['flags'] {
  const ofService = ({ pdu, key }: Coded['flags'][0]): boolean =>
    ss.members.has(pdu) || ['routeing', 'facility', 'ssPdus'].includes(key) || /FACILITY|ISISS/.test(pdu);
  return flags.filter((flag) => flag.key !== 'ssType' && flag.pdu !== 'OTHER SS PDU' && ofService(flag));
}

export function reservedValue({ pdu, element, offset, problem }: Coded['flags'][0], entry?: number): Finding {
  const difference = { pdu, element, expected: 'a value that the standard defines', actual: problem, bit: offset };
  const message = `${pdu}: ${element} at bit ${offset}: ${problem}`;
  return { kind: 'malformed', message, allowed: 'no reserved value', entry, difference };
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

function bitsOf(ssPdu: Message, layout: readonly Leaf[]): string {
  let bits = '';
  for (const leaf of layout) if (leaf.owner === ssPdu) bits += leaf.bits;
  return bits;
}

/** A PDU and each SS PDU in it. `outer` holds what its own carrier says. */
export function observationsOf(
  point: string,
  declaration: Pdu,
  message: TrackedMessage,
  entry: TraceEntry,
  outer: Part[] = [],
): Observation[] {
  const coded = message.coded as Coded;
  const { value, layout } = coded;
  const flags = [...serviceFlags(coded), ...coded.flags.filter(({ key }) => key === 'clirControl')];
  const flawIn = (...names: string[]): Finding | undefined => {
    const flag = flags.find(({ pdu }) => names.includes(pdu));
    return flag && reservedValue(flag, entry.seq);
  };
  const last = layout.at(-1);
  const own = partOf(declaration, value, layout);
  const common = { point, entry, layout, message, state: 'open' } as const;
  const carrier: Observation = {
    name: value.pdu,
    parts: [own, ...outer],
    bits: last?.name === 'Padding' ? coded.bits.slice(0, last.offset) : coded.bits,
    passable: isPassable(value.pdu),
    flaw: flawIn(value.pdu),
    ...common,
  };
  const { facility = [] } = value as { facility?: Facility[] };
  const nested = carried(value).map((ssPdu, i): Observation => {
    const routeing = facility[i]?.routeing === undefined ? [] : [routeingPart(facility[i], own, layout)];
    return {
      name: ssPdu.pdu,
      parts: [partOf(ss.members.get(ssPdu.pdu) as Pdu, ssPdu, layout), ...routeing, ...carrier.parts],
      carrier,
      bits: bitsOf(ssPdu, layout),
      passable: isPassable(ssPdu.pdu, ssPdu as Values),
      flaw: flawIn(ssPdu.pdu, value.pdu),
      ...common,
    };
  });
  return [carrier, ...nested];
}
