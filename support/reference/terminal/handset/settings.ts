import { Entry, type Notation } from './entry';
import { action, type Item, Menu, type Page, type Pages } from './pages';

/** The rows of a form. Each shows its value, and opens a page that changes it. */

const NOT_SET = '-';

export class Choice implements Item {
  /** A value that has no name is not offered. */
  constructor(
    private readonly name: string,
    private readonly names: readonly (string | undefined)[],
    public value = 0,
  ) {}

  get label(): string {
    return `${this.name}: ${this.names[this.value]}`;
  }

  choose(pages: Pages): void {
    const take = (value: number): void => {
      this.value = value;
      pages.close();
    };
    const items = this.names.flatMap((label, value) => (label ? [{ label, choose: () => take(value) }] : []));
    const at = items.findIndex(({ label }) => label === this.names[this.value]);
    pages.open(new Menu(this.name, () => items, at));
  }
}

/** Reasons that can hold together, one a bit. */
export class Ticks implements Item {
  value = 0;

  constructor(
    private readonly name: string,
    private readonly none: string,
    private readonly names: readonly string[],
  ) {}

  get label(): string {
    return `${this.name}: ${ticked(this.value, this.none, this.names)}`;
  }

  choose(pages: Pages): void {
    const box = (name: string, bit: number): Item => ({
      label: `[${this.value & (1 << bit) ? 'x' : ' '}] ${name}`,
      choose: () => void (this.value ^= 1 << bit),
    });
    pages.open(new Menu(this.name, () => [...this.names.map(box), { label: 'Done', choose: () => pages.close() }]));
  }
}

export function ticked(value: number, none: string, names: readonly string[]): string {
  return value === 0 ? none : names.filter((_, bit) => value & (1 << bit)).join(' + ') || 'Unknown';
}

export class Keyed<T> implements Item {
  constructor(
    private readonly name: string,
    private readonly notation: Notation<T>,
    public value?: T,
    private text = '',
  ) {}

  get label(): string {
    return `${this.name}: ${this.text || NOT_SET}`;
  }

  choose(pages: Pages): void {
    pages.open(
      new Entry(this.name, this.notation, (value, text) => {
        this.value = value;
        this.text = text;
      }),
    );
  }
}

/** `lacks` names what must be filled in before the last row does anything. */
export function form(
  title: string,
  rows: readonly Item[],
  last: { label: string; act(): void; lacks?(): string | undefined },
): Page {
  const lastRow = (): Item => {
    const lacking = last.lacks?.();
    return lacking ? { label: `(${lacking} first)`, choose: () => undefined } : action(last.label, last.act);
  };
  return new Menu(title, () => [...rows, lastRow()]);
}
