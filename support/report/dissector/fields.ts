/** The display filter fields: one for each name that an element of a protocol can have. */
import { type CodecOptions, MAX_NAMED_WIDTH, type Pdu, Survey, type SurveyedLeaf, toNumber } from '../../codec';
import { callRelatedIsiss, callUnrelatedIsiss, downlink, isigc, isiic, ss, tnp1, uplink } from '../../pdus';
import { BUILT_IN_SERVICES } from '../../services';
import type { Protocol } from './outline';
import type { Seen } from './seen';

export interface Field {
  /** "cmce.call_identifier". */
  filter: string;
  numeric: boolean;
  /** Undefined where a value means one thing in one PDU and another in another. */
  names: Map<number, string> | undefined;
}

/** Wireshark's widest number that every version of its Lua holds exactly. */
const MAX_NUMBER_WIDTH = 32;

/** The user's own PDUs are left to the traces: the same run must give the same script whether or not they are loaded. */
const DECLARED: Record<Protocol, readonly Pdu[]> = {
  cmce: [...uplink.declared, ...downlink.declared],
  ss: [...ss.declared, ...BUILT_IN_SERVICES.flatMap(({ pdus }) => pdus)],
  tnp1: tnp1.declared,
  isiss: [callUnrelatedIsiss, callRelatedIsiss],
  isigc: isigc.declared,
  isiic: isiic.declared,
};

/** What stands between the elements of any PDU, and so in no row of a declaration. */
const FRAMING = ['O-bit', 'P-bit', 'M-bit', 'Type 3/4 element identifier', 'Length indicator', 'Padding'];

/** The dissector's `filter_name` does the same. */
export function filterName(protocol: Protocol, element: string): string {
  const words = element.replace(/[^A-Za-z0-9]+/g, '_').replace(/^_|_$/g, '');
  return `${protocol}.${words.toLowerCase()}`;
}

export class Fields {
  private readonly byFilter = new Map<string, Field>();

  get all(): Field[] {
    return [...this.byFilter.values()].sort((a, b) => (a.filter < b.filter ? -1 : 1));
  }

  addDeclared(options: CodecOptions): void {
    for (const [protocol, pdus] of Object.entries(DECLARED) as [Protocol, readonly Pdu[]][]) {
      const byName = new Map<string, Field>();
      const survey = new Survey(options, (leaf) => {
        const field = byName.get(leaf.name) ?? this.field(protocol, leaf.name);
        byName.set(leaf.name, field);
        learn(field, leaf);
      });
      for (const pdu of pdus) survey.add(pdu);
      for (const name of FRAMING) this.field(protocol, name);
    }
  }

  /** Adds the elements that no built-in declaration has. */
  addSeen(traces: readonly Seen[]): void {
    const widest: Seen = new Map();
    for (const [protocol, widths] of traces.flatMap((seen) => [...seen])) {
      const all = widest.get(protocol) ?? new Map<string, number>();
      widest.set(protocol, all);
      widths.forEach((width, name) => all.set(name, Math.max(width, all.get(name) ?? 0)));
    }
    const declared = new Set(this.byFilter.keys());
    for (const [protocol, widths] of widest) {
      for (const [name, width] of widths) {
        const field = this.field(protocol, name);
        if (!declared.has(field.filter) && width > MAX_NUMBER_WIDTH) field.numeric = false;
      }
    }
  }

  private field(protocol: Protocol, name: string): Field {
    const filter = filterName(protocol, name);
    const field = this.byFilter.get(filter) ?? { filter, numeric: true, names: new Map() };
    this.byFilter.set(filter, field);
    return field;
  }
}

function learn(field: Field, { width, numeric, value, meaning }: SurveyedLeaf): void {
  if (!numeric || width > MAX_NUMBER_WIDTH) field.numeric = false;
  if (!field.names || width > MAX_NAMED_WIDTH || meaning === undefined || meaning === 'reserved') return;
  const number = toNumber(value);
  if ((field.names.get(number) ?? meaning) === meaning) field.names.set(number, meaning);
  else field.names = undefined;
}
