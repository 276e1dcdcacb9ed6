import {
  CodecError,
  type Element,
  type Glossary,
  labelOf,
  memoized,
  showValue,
  UncodedError,
  WordError,
  Writer,
} from '../codec';
import { isRanged } from '../pdus';
import type { Cast } from './cast';
import { type Cell, homesOf, keyOf, type Layer, unknownElement } from './cells';
import { type ComparedRow, type Finding, StepError } from './failure';
import { checkFits } from './fit';
import type { Observation, Part } from './observation';
import { firstValue, inOrder, type Pattern, satisfies } from './pattern';
import { conductOf } from './service-of';

export interface Mismatch {
  observation: Observation;
  part: Part;
  key: string;
  element: Element;
  pattern: Pattern;
}

export interface Wanted {
  point: string;
  names: string[];
  /** Empty for any. */
  carriers: string[];
  cells: Cell[];
  /** The driver whose primitives count. */
  source?: string;
}

/** A cell's text, taken apart. `isName` holds for "$name". */
const syntaxOf = memoized((text) => {
  const [, operator, operand = ''] = /^(not|including|exactly) (.+)$/.exec(text) ?? [];
  return { isName: /^\$\w+$/.test(text), operator, operand, words: text.split(' or ') };
});

/** What a step expects: a name, its carriers and the values of some elements. The others are free. */
export class Template {
  readonly description: string;

  /** `layers` are all that the names and carriers declare, so that a misspelt row is an error whatever the IUT does. */
  constructor(
    readonly wanted: Wanted,
    layers: readonly Layer[],
    private readonly cast: Cast,
    private readonly glossary: Glossary,
  ) {
    const rows = wanted.cells.map((cell) => {
      const homes = homesOf(cell, layers);
      if (!homes[0]) throw unknownElement(cell, layers);
      const pattern = this.parse(
        cell.text,
        homes.map(({ element }) => element),
      );
      return `${labelOf(homes[0].key, homes[0].element)} ${homes.length > 1 ? cell.text : this.show(pattern, homes[0].element)}`;
    });
    const carriers = wanted.carriers.length > 0 ? ` in ${wanted.carriers.join(' or ')}` : '';
    this.description = `${wanted.names.join(' or ')}${carriers}${rows.length > 0 ? ` with ${rows.join('; ')}` : ''}`;
  }

  /** The right kind of thing at the right point, whatever its values and carrier. */
  concerns({ point, name, source }: Observation): boolean {
    const { wanted } = this;
    return point === wanted.point && wanted.names.includes(name) && (source === undefined || source === wanted.source);
  }

  rightCarrier({ carrier }: Observation): boolean {
    return this.wanted.carriers.length === 0 || this.wanted.carriers.includes(carrier?.name ?? '');
  }

  matches(observation: Observation): boolean {
    return this.concerns(observation) && this.rightCarrier(observation) && this.mismatches(observation).length === 0;
  }

  mismatches(observation: Observation): Mismatch[] {
    return this.checks(observation).filter(({ pattern, part, key }) => !satisfies(pattern, part.values[key]));
  }

  capture(observation: Observation): void {
    if (!this.wanted.cells.some(({ text }) => text.includes('$'))) return;
    for (const { pattern, part, key } of this.checks(observation)) {
      if (pattern.is === 'capture') this.cast.captured.set(pattern.name, part.values[key]);
    }
  }

  /** Why an observation that this template concerns does not match it. */
  explain(observation: Observation): Finding {
    const common = { kind: 'mismatch', allowed: this.description, entry: observation.entry.seq } as const;
    const mismatches = this.mismatches(observation);
    const [first] = mismatches;
    if (!first) {
      const [expected, actual] = [this.wanted.carriers.join(' or '), observation.carrier?.name ?? 'none'];
      const difference = { pdu: observation.name, element: 'carrier', expected, actual };
      return { ...common, difference, message: `${observation.name} came in ${actual}, but belongs in ${expected}` };
    }
    const comparison = this.compare(observation, mismatches);
    const row = comparison.find(({ differs }) => differs);
    const bit =
      row?.offset === undefined
        ? undefined
        : row.offset +
          Math.max(
            0,
            [...row.received].findIndex((one, i) => one !== (row.expected ?? '')[i]),
          );
    const difference = {
      pdu: first.part.name,
      element: labelOf(first.key, first.element),
      expected: this.show(first.pattern, first.element),
      actual: showValue(first.element, first.part.values[first.key], this.glossary.options),
      bit,
    };
    const where = bit === undefined ? '' : ` (first difference at bit ${bit})`;
    const message = `${difference.pdu}: ${difference.element} is ${difference.actual}, expected ${difference.expected}${where}`;
    return { ...common, message, difference, comparison };
  }

  /** A row for an element that only another alternative has does not apply. */
  private checks(observation: Observation): Mismatch[] {
    const checks: Mismatch[] = [];
    for (const cell of this.wanted.cells) {
      const [home] = homesOf(cell, observation.parts);
      if (!home || conductOf(home.layer.name).lacks?.(home.layer.name, home.key, this.glossary.options)) continue;
      const { layer: part, key, element } = home;
      const pattern = this.parse(cell.text, [element], true);
      checks.push({ observation, part, key, element, pattern: this.isMasked(part, key) ? inOrder(pattern) : pattern });
    }
    return checks;
  }

  /** A mask counts the places in the list before it, so a table that gives the mask's bits fixes that list's order. */
  private isMasked({ elements }: Part, key: string): boolean {
    if (!elements.multipleUserMask) return false;
    const keys = Object.keys(elements);
    return (
      keys[keys.indexOf(key) + 1] === 'multipleUserMask' &&
      this.wanted.cells.some(({ name, text }) => keyOf(elements, name) === 'multipleUserMask' && /[01]/.test(text))
    );
  }

  /** A word need fit only one of the elements; with `leniently`, one that fits none just cannot match. */
  private parse(text: string, elements: Element[], leniently = false): Pattern {
    if (text === 'any' || text === 'absent') return { is: text };
    const { isName, operator, operand, words } = syntaxOf(text);
    if (isName && !this.cast.captured.has(text)) return { is: 'capture', name: text };
    const whole = operator || words.length > 1 ? undefined : this.value(text, elements, leniently);
    if (whole) return whole;
    if (operator === 'exactly') return inOrder(this.parse(operand, elements, leniently));
    if (operator === 'not') return { is: 'not', pattern: this.parse(operand, elements, leniently) };
    if (words.length > 1) {
      // A name may itself hold " or ", as one notification does.
      const named = this.value(text, elements, true);
      if (named.is === 'equal' && typeof named.value === 'number') return named;
      return { is: 'either', patterns: words.map((word) => this.parse(word, elements, leniently)) };
    }
    const included = this.value(operand, elements, leniently);
    return included.is === 'equal' ? { ...included, is: 'including' } : included;
  }

  private value(text: string, elements: Element[], leniently: boolean): Pattern {
    let refusal: Error | undefined;
    for (const element of elements) {
      try {
        const value = this.cast.read(element, text, this.glossary);
        if (!leniently) checkFits(element, text, value, this.glossary);
        return { is: 'equal', value, asSet: isRanged(element) };
      } catch (error) {
        if (!(error instanceof WordError)) throw error;
        refusal ??= error;
      }
    }
    if (leniently) return { is: 'either', patterns: [] };
    throw refusal instanceof UncodedError ? refusal : new StepError(refusal?.message);
  }

  private show(pattern: Pattern, element: Element): string {
    if ('value' in pattern)
      return `${pattern.is === 'including' ? 'including ' : ''}${showValue(element, pattern.value, this.glossary.options)}`;
    if (pattern.is === 'not') return `not ${this.show(pattern.pattern, element)}`;
    if (pattern.is === 'either') return pattern.patterns.map((one) => this.show(one, element)).join(' or ');
    return pattern.is === 'absent' ? 'absent' : 'present';
  }

  /** The bits of the first allowed value, leaf by leaf, in the form that was received where both are allowed. */
  private expectedBits({ pattern, element, part, key }: Mismatch): { name: string; bits: string }[] {
    const value = firstValue(pattern);
    if (value === undefined) return [];
    const bare = !JSON.stringify(part.values[key] ?? null).includes('"mni"');
    const concrete = JSON.parse(
      JSON.stringify(value, (_, one) => (one?.orBare ? { ssi: one.ssi, mni: bare ? undefined : one.mni } : one)),
    );
    const writer = new Writer(this.glossary.options, part.name);
    try {
      element.write(writer, concrete, labelOf(key, element), part.values);
    } catch (error) {
      if (!(error instanceof CodecError)) throw error;
    }
    return writer.layout;
  }

  private compare(observation: Observation, mismatches: Mismatch[]): ComparedRow[] {
    const checks = this.checks(observation);
    const inWords = (check: Mismatch): ComparedRow => ({
      name: labelOf(check.key, check.element),
      received: showValue(check.element, check.part.values[check.key], this.glossary.options),
      expected: this.show(check.pattern, check.element),
      differs: !satisfies(check.pattern, check.part.values[check.key]),
    });
    if (!observation.layout) return checks.map(inWords);
    const checked = new Set(checks.flatMap(({ part, key }) => part.leavesOf?.(key) ?? []));
    const rows = new Map(
      observation.layout.map((leaf) => {
        const { name, offset, bits: received, meaning } = leaf;
        return [
          leaf,
          [
            { name, offset, received, meaning, expected: checked.has(leaf) ? received : undefined, differs: false },
          ] as ComparedRow[],
        ];
      }),
    );
    const absent: ComparedRow[] = [];
    for (const mismatch of mismatches) {
      const own = mismatch.part.leavesOf?.(mismatch.key) ?? [];
      const leaves = own.filter(({ name }) => name !== 'P-bit');
      const presence = own.find(({ name }) => name === 'P-bit');
      if (presence && (leaves.length === 0 || mismatch.pattern.is === 'absent')) {
        const other = `${Number(presence.bits[0] === '0')}${presence.bits.slice(1)}`;
        Object.assign(rows.get(presence)?.[0] ?? {}, { expected: other, differs: true });
      }
      const expected = this.expectedBits(mismatch);
      const missing = expected
        .slice(leaves.length)
        .map(({ name, bits }) => ({ name, received: '', expected: bits, differs: true }));
      leaves.forEach((leaf, i) => {
        const [row] = rows.get(leaf) as [ComparedRow];
        const bits = expected[i]?.bits ?? '';
        rows.set(leaf, [
          { ...row, expected: bits, differs: bits !== leaf.bits },
          ...(i === leaves.length - 1 ? missing : []),
        ]);
      });
      if (leaves.length === 0) absent.push(...(missing.length > 0 ? missing : [inWords(mismatch)]));
    }
    return [...[...rows.values()].flat(), ...absent];
  }
}
