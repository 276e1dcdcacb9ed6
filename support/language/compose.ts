import {
  type Element,
  type Elements,
  type Glossary,
  type Message,
  parseBits,
  type Pdu,
  rest,
  rowsOf,
  type Values,
  WordError,
  Writer,
} from '../codec';
import { suggest } from '../bench/suggest';
import { facilityRouteing, ROUTEING, ss, type SsPdu } from '../pdus';
import type { Cast } from './cast';
import { type Cell, homesOf, type Layer, unknownElement } from './cells';
import { StepError } from './failure';
import { conductOf } from './service-of';

interface Draft extends Layer {
  values: Values;
  given: Set<string>;
}

/** A list of one type 3 element, which a feature writes as "9: 10110". */
function numberedBits(numberKey: string, bitsKey: string): Element {
  return {
    ...rest,
    parse(text) {
      const [, number, bits = ''] = /^(\d+): (.+)$/.exec(text) ?? [];
      if (number === undefined) throw new WordError(`"${text}" is not a number and bits, such as "9: 10110"`);
      return [{ [numberKey]: Number(number), [bitsKey]: parseBits(bits) }];
    },
  } as Element;
}

const unknownElements = { ...numberedBits('identifier', 'bits'), label: 'Unknown element' };
const proprietary = numberedBits('owner', 'contents');
/** One object, since each table of elements is indexed. */
const NO_ELEMENTS: Elements = {};
const writable = new WeakMap<Pdu, Elements>();

function draft(declaration: Pdu, defaults: Values = {}): Draft {
  const { name, elements, body } = declaration;
  if (!writable.has(declaration)) {
    writable.set(declaration, {
      ...elements,
      ...(body.ending === 'pdu' && { unknownElements }),
      ...(elements.proprietary && { proprietary }),
    });
  }
  const values: Values = { pdu: name };
  for (const key of Object.keys(defaults)) if (key in elements) values[key] = defaults[key];
  return { name, elements: writable.get(declaration) as Elements, values, given: new Set() };
}

export function declared(pdus: ReadonlyMap<string, Pdu>, name: string, where: string): Pdu {
  const declaration = pdus.get(name);
  if (!declaration) throw new StepError(`${where} has no PDU named "${name}"${suggest(name, pdus.keys())}`);
  return declaration;
}

export interface Order {
  carrier: Pdu;
  ssNames: string[];
  cells: Cell[];
  /** Values for the carrier's elements that the table does not give. Keys that it lacks are ignored. */
  defaults: Values;
  /** Whether each Facility element has routeing of its own. */
  routed?: boolean;
  /** Further rows that the table may have, about how the PDU is sent. */
  extras?: Elements;
}

export interface Composed {
  value: Message & Values;
  ssPdus: SsPdu[];
  extras: Values;
  /** The keys of the carrier that the table gave. */
  given: Set<string>;
}

/** Drops the defaults that the other elements rule out. */
function prune({ values, given }: Draft, declaration: Pdu, glossary: Glossary): void {
  let cursor: Writer | undefined;
  for (const { key, condition } of rowsOf(declaration.body.type1)) {
    if (!condition || given.has(key)) continue;
    cursor ??= new Writer(glossary.options, declaration.name);
    if (condition(values, cursor) === false) values[key] = undefined;
  }
}

/** Most of the basic call's PDUs, for which the IUT may be waiting. */
function fromDefaults(carrier: Pdu, defaults: Values, glossary: Glossary): Composed {
  const outer = draft(carrier, defaults);
  if ('ssPdus' in carrier.elements) outer.values.ssPdus = [];
  prune(outer, carrier, glossary);
  return { value: outer.values as Message & Values, ssPdus: [], extras: {}, given: outer.given };
}

/** Builds a PDU from a step's table. A row goes to every SS PDU that has its element, or else to the layers around them. */
export function compose(
  { carrier, ssNames, cells, defaults, routed, extras = NO_ELEMENTS }: Order,
  cast: Cast,
  glossary: Glossary,
): Composed {
  if (ssNames.length === 0 && cells.length === 0) return fromDefaults(carrier, defaults, glossary);
  const nested = ssNames.map((name) => draft(declared(ss.members, name, 'a supplementary service')));
  if (nested.length > 0 && !('ssPdus' in carrier.elements || 'facility' in carrier.elements))
    throw new StepError(`${carrier.name} cannot hold an SS PDU`);
  const newEnvelope = (): Draft => ({
    name: 'Facility',
    elements: routed ? facilityRouteing : NO_ELEMENTS,
    values: {},
    given: new Set(),
  });
  const [envelope, ownEnvelopes] = [newEnvelope(), nested.map(newEnvelope)];
  const outer = draft(carrier, defaults);
  const sending: Draft = { name: carrier.name, elements: extras, values: {}, given: new Set() };
  const layers = [...nested, envelope, outer, sending];

  for (const cell of cells) {
    const index = Number(cell.scope ?? 0) - 1;
    const numbered = index >= 0 ? [nested, ownEnvelopes].flatMap((drafts) => drafts[index] ?? []) : [];
    const homes = numbered.length > 0 ? homesOf({ ...cell, scope: undefined }, numbered) : homesOf(cell, layers);
    const [first] = homes;
    if (!first) throw unknownElement(cell, [...nested, outer, envelope, sending]);
    for (const { layer, key, element } of nested.includes(first.layer)
      ? homes.filter((home) => nested.includes(home.layer))
      : [first]) {
      layer.values[key] = cell.text === 'absent' ? undefined : cast.read(element, cell.text, glossary);
      layer.given.add(key);
    }
  }

  for (const { values, given, elements } of [envelope, ...ownEnvelopes, outer]) {
    if (elements.routeing && given.has('mni') && !given.has('routeing')) values.routeing = ROUTEING.other;
  }
  const ssPdus = nested.map(
    ({ name, values }) => conductOf(name).complete?.(values as SsPdu, cast, glossary.options) ?? (values as SsPdu),
  );
  if ('ssPdus' in carrier.elements) outer.values.ssPdus = ssPdus;
  else if (ssPdus.length > 0) {
    outer.values.facility = ssPdus.map((ssPdu, i) => ({
      ...(routed && { routeing: ROUTEING.same }),
      ...envelope.values,
      ...ownEnvelopes[i]?.values,
      ssPdu,
    }));
  }
  prune(outer, carrier, glossary);
  return { value: outer.values as Message & Values, ssPdus, extras: sending.values, given: outer.given };
}
