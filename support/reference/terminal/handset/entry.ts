import { type Address, parseIdentity, type Ranged } from '../../../pdus';
import { DIGIT_KEYS, type Key } from './keys';
import type { Page, Pages } from './pages';

/** How something is keyed in. */
export interface Notation<T> {
  help: string;
  /** The text after one more key. */
  append(text: string, key: Key): string;
  /** Undefined for text that is no such thing. */
  read(text: string): T | undefined;
}

export const isDigitKey = (key: Key): boolean => (DIGIT_KEYS as readonly string[]).includes(key);
const digit = (key: Key): string => (/^\d$/.test(key) ? key : '');

export function wholeNumber(most: number): Notation<number> {
  return {
    help: `0 to ${most}`,
    append: (text, key) => text + digit(key),
    read: (text) => (/^\d+$/.test(text) && Number(text) <= most ? Number(text) : undefined),
  };
}

export const radioNumber: Notation<Address> = {
  help: '* gives the dash of country-network-number',
  append: (text, key) => text + (key === '*' ? '-' : digit(key)),
  read: parseIdentity,
};

export const externalNumber: Notation<string> = {
  help: 'Up gives +',
  append: (text, key) => text + (key === 'up' ? '+' : isDigitKey(key) ? key : ''),
  read: (text) => text || undefined,
};

export function listOf<T>(item: Notation<T>): Notation<Ranged<T>> {
  return {
    help: `${item.help}; # gives a comma, and ## "to"`,
    append(text, key) {
      if (key !== '#') return item.append(text, key);
      return text.endsWith(', ') ? `${text.slice(0, -2)} to ` : `${text}, `;
    },
    read(text) {
      const isRange = text.includes(' to ');
      const items = text.split(isRange ? ' to ' : ', ').map((part) => item.read(part));
      if (!items.every((one) => one !== undefined)) return undefined;
      const [from, to] = items as [T, T];
      return !isRange ? items : items.length === 2 ? { from, to } : undefined;
    },
  };
}

/** Takes back the last key. */
export const shortened = (text: string): string => text.replace(/( to |, |.)$/, '');

export class Entry<T> implements Page {
  private text = '';
  private refused = false;

  /** `take` gets undefined when nothing was keyed in. */
  constructor(
    private readonly title: string,
    private readonly notation: Notation<T>,
    private readonly take: (value: T | undefined, text: string, pages: Pages) => void,
  ) {}

  get lines(): string[] {
    return [this.title, `${this.text}_`, ...(this.refused ? ['That is not valid'] : []), `(${this.notation.help})`];
  }

  get softKeys(): Page['softKeys'] {
    return { ok: 'OK', back: this.text ? 'Delete' : 'Back' };
  }

  press(key: Key, pages: Pages): boolean {
    const before = this.text;
    this.refused = false;
    if (key === 'ok') this.finish(pages);
    else this.text = key === 'back' ? shortened(before) : this.notation.append(before, key);
    return key === 'ok' || this.text !== before;
  }

  private finish(pages: Pages): void {
    const value = this.notation.read(this.text);
    this.refused = value === undefined && this.text !== '';
    if (this.refused) return;
    pages.close();
    this.take(value, this.text, pages);
  }
}
