/** Finds out which elements a declaration can read, and what their values mean, by having it read made-up bits. */
import { type Bits, toBits } from './bits';
import { type CodecOptions, type Leaf, Reader, type Values, Writer } from './cursor';
import { type Element, rowsOf } from './element';
import { headerValue, type Pdu } from './pdu';

export interface SurveyedLeaf {
  name: string;
  width: number;
  /** It is read as a number, and not as a string of bits. */
  numeric: boolean;
  value: Bits;
  meaning?: string;
}

/** Enough for the longest count of digits or identities to find its first item. */
const FILLER = '0'.repeat(256);
/** Each value of an element with names is tried, up to this width. */
export const MAX_NAMED_WIDTH = 8;
/** Each value of any element is tried up to this width, since it may choose what follows. */
const MAX_SELECTOR_WIDTH = 3;

class Probe extends Reader {
  readonly numbers = new Set<number>();

  override uint(name: string, width: number): number {
    this.numbers.add(this.offset);
    return super.uint(name, width);
  }

  /** An error with a stack would cost more than the reading. */
  override fail(): never {
    throw STOP;
  }
}

const STOP = new Error('the made-up bits are no sound element');

/** Stands for the elements before the one under survey: whatever they count, there is one of, be it a number or a list. */
const ANY_SCOPE: Values = new Proxy({}, { get: () => [1], set: () => true });

function headerOf({ name, header }: Pdu, options: CodecOptions): Bits {
  const scratch = new Writer(options, name);
  return header.map((field) => toBits(headerValue(field, scratch), field.width)).join('');
}

function valuesToTry({ bits, meaning }: Leaf): number[] {
  const all = bits.length <= (meaning === undefined ? MAX_SELECTOR_WIDTH : MAX_NAMED_WIDTH);
  return all ? Array.from({ length: 2 ** bits.length - 1 }, (_, i) => i + 1) : [1, 2, 3, 2 ** (bits.length - 1)];
}

/**
 * Conditions are functions, so a declaration cannot be inspected: it has to be run. Each element is read from zeros,
 * and again with other values in each new leaf. That may miss a leaf that needs two particular values at once.
 */
export class Survey {
  private readonly visited = new Map<Element['read'], Set<string>>();

  constructor(
    private readonly options: CodecOptions,
    private readonly found: (leaf: SurveyedLeaf) => void,
  ) {}

  /** The PDUs nested in this one are left out. */
  add(pdu: Pdu): void {
    this.read(pdu, pdu.name, () => headerOf(pdu, this.options));
    for (const { name, element } of rowsOf(pdu.elements)) {
      const names = this.visited.get(element.read) ?? new Set();
      if (names.has(name)) continue;
      this.visited.set(element.read, names.add(name));
      this.explore(element, name, '', new Set());
    }
  }

  private explore(element: Element, name: string, start: Bits, varied: Set<string>): void {
    for (const leaf of this.read(element, name, () => start)) {
      if (leaf.offset < start.length || varied.has(leaf.name)) continue;
      varied.add(leaf.name);
      const before = start.padEnd(leaf.offset, '0');
      for (const value of valuesToTry(leaf))
        this.explore(element, name, before + toBits(value, leaf.bits.length), varied);
    }
  }

  private read(element: Element, name: string, start: () => Bits): Leaf[] {
    let probe: Probe | undefined;
    try {
      probe = new Probe(start() + FILLER, this.options, name);
      element.read(probe, name, ANY_SCOPE);
    } catch {
      // The leaves up to the point where the bits or the scope stopped making sense are what is wanted.
    }
    if (!probe) return [];
    const own = probe.layout.filter(({ pdu }) => pdu === name);
    for (const { name, offset, bits, meaning } of own)
      this.found({ name, width: bits.length, numeric: probe.numbers.has(offset), value: bits, meaning });
    return own;
  }
}
