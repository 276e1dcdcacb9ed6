import type { Display, Key } from './keys';

/** What fills the display while a menu is open. Back closes it, unless it takes that key itself. */
export interface Page {
  readonly lines: string[];
  readonly softKeys: Omit<Display['softKeys'], 'menu'>;
  /** Tells whether the key did anything. */
  press(key: Key, pages: Pages): boolean;
}

/** The pages that are open, one over the other. */
export class Pages {
  private readonly stack: Page[] = [];

  get top(): Page | undefined {
    return this.stack.at(-1);
  }

  open(page: Page): void {
    this.stack.push(page);
  }

  close(): void {
    this.stack.pop();
  }

  closeAll(): void {
    this.stack.length = 0;
  }
}

export interface Item {
  label: string;
  choose(pages: Pages): void;
}

/** An item that opens a page. */
export function leadsTo(label: string, page: () => Page): Item {
  return { label, choose: (pages) => pages.open(page()) };
}

/** An item that does something, and leaves the menus. */
export function action(label: string, act: () => void): Item {
  return {
    label,
    choose(pages) {
      pages.closeAll();
      act();
    },
  };
}

const ROWS = 11;

export class Menu implements Page {
  constructor(
    private readonly title: string,
    private readonly items: () => Item[],
    private at = 0,
  ) {}

  get softKeys(): Page['softKeys'] {
    return { ok: this.items().length > 0 ? 'Select' : '', back: 'Back' };
  }

  get lines(): string[] {
    const rows = this.items().map(({ label }, i) => `${i === this.at ? '>' : ' '} ${label}`);
    const first = Math.max(0, this.at - ROWS + 1);
    const place = rows.length > ROWS ? ` (${this.at + 1}/${rows.length})` : '';
    return [this.title + place, ...(rows.length > 0 ? rows.slice(first, first + ROWS) : ['  None'])];
  }

  press(key: Key, pages: Pages): boolean {
    const items = this.items();
    if (items.length === 0) return false;
    if (key === 'ok') items[this.at]?.choose(pages);
    else if (key === 'down') this.at = (this.at + 1) % items.length;
    else if (key === 'up') this.at = (this.at + items.length - 1) % items.length;
    else return false;
    return true;
  }
}
