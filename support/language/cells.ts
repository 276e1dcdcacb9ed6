import { type Element, type Elements, labelOf, memoized, plain } from '../codec';
import { suggest } from '../bench/suggest';
import { StepError } from './failure';

/** A row of a step's table: "| D-SETUP: Call priority | 3 |". */
export interface Cell {
  /** The PDU that the row is for, by name or by its number among the step's SS PDUs. */
  scope?: string;
  name: string;
  text: string;
}

export function cellsOf(table: readonly (readonly string[])[] = []): Cell[] {
  return table.map(([label = '', text, ...extra]) => {
    if (text === undefined || extra.length > 0)
      throw new StepError('the table needs two columns: an element and its value');
    const [, scope, name = label] = /^(.+?): (.+)$/.exec(label) ?? [];
    return { scope, name, text };
  });
}

const indexes = new WeakMap<Elements, Map<string, string>>();

function keysByPlainName(elements: Elements): Map<string, string> {
  let index = indexes.get(elements);
  if (!index) {
    const spellings = Object.entries(elements).flatMap(([key, element]) => [
      [plain(key), key] as const,
      [plain(labelOf(key, element)), key] as const,
    ]);
    indexes.set(elements, (index = new Map(spellings)));
  }
  return index;
}

/** The key of the element that the standard's name, or the key itself, stands for. */
export function keyOf(elements: Elements, name: string): string | undefined {
  return keysByPlainName(elements).get(plain(name));
}

export interface Layer {
  name: string;
  elements: Elements;
}

/** Every layer that has the cell's element, innermost first. */
export function homesOf<L extends Layer>(
  cell: Cell,
  layers: readonly L[],
): { layer: L; key: string; element: Element }[] {
  const homes = [];
  const name = plain(cell.name);
  for (const layer of layers) {
    if (cell.scope !== undefined && cell.scope !== layer.name) continue;
    const key = keysByPlainName(layer.elements).get(name);
    if (key !== undefined) homes.push({ layer, key, element: layer.elements[key] as Element });
  }
  return homes;
}

export function unknownElement(cell: Cell, layers: readonly Layer[]): StepError {
  const labels = layers.flatMap(({ elements }) =>
    Object.entries(elements).map(([key, element]) => labelOf(key, element)),
  );
  return new StepError(`${cell.scope ?? layers[0]?.name} has no element "${cell.name}"${suggest(cell.name, labels)}`);
}

/** "D-CONNECT or D-INFO with SS NOT SUPPORTED and OTHER SS PDU", taken apart. */
export interface Phrase {
  carriers: string[];
  /** Each entry is one thing to send or expect, with its alternatives. */
  items: string[][];
}

export const parsePhrase = memoized((text): Phrase => {
  const alternatives = (list: string): string[] => list.split(/, | or /).map((name) => name.trim());
  const [, carriers, items = text] = /^(.+?) with (.+)$/.exec(text) ?? [];
  return { carriers: carriers ? alternatives(carriers) : [], items: items.split(' and ').map(alternatives) };
});
