import {
  type CodecOptions,
  type Element,
  type Glossary,
  parseWord,
  plain,
  showValue,
  UncodedError,
  WordError,
} from '../../codec';
import type { PrimitiveSpec } from '../primitive';
import type { Choice, Field } from './person';
import { parameterWording } from './phrasebook';
import type { ParameterWording } from './wording';

interface NamedValue extends Choice {
  /** As a feature writes it. */
  name: string;
}

/** What a question needs of a parameter. */
export type Asked = Pick<Parameter, 'key' | 'label' | 'field' | 'inWords' | 'read'>;

/** One parameter of a primitive, as a person is told it or asked for it. */
export class Parameter {
  private readonly element: Element;
  private readonly wording: ParameterWording;
  private readonly glossary: Glossary;
  private readonly named: NamedValue[];

  constructor(
    spec: PrimitiveSpec,
    readonly key: string,
    private readonly codec: CodecOptions,
  ) {
    this.element = spec.parameters[key] as Element;
    this.wording = parameterWording(spec, key);
    this.glossary = { options: codec, lookup: () => undefined };
    this.named = this.namedValues();
  }

  get label(): string {
    return this.wording.label;
  }

  get field(): Omit<Field, 'key'> {
    const { label, hint, required } = this.wording;
    if (this.named.length === 0) return { label, kind: 'text', hint, required };
    const choices = this.named.map(({ value, label: words }) => ({ value, label: words }));
    return { label, kind: this.combines ? 'several' : 'one', choices, required };
  }

  inWords(value: unknown): string {
    const shown = showValue(this.element, value, this.codec);
    if (this.named.length === 0) return shown;
    const names = shown.replace(/ \(\d+\)$/, '').split(' + ');
    return names.map((name) => this.wording.rename?.(name) ?? name).join(' + ');
  }

  /** Takes a choice's value or label, or whatever a feature could write. Throws WordError, in a radio user's words. */
  read(answer: string | string[], network: string): unknown {
    const parts = [answer].flat().flatMap((text) => (this.combines ? text.split(/\+|,(?=\s*\d)/) : [text]));
    const names = parts.map((part) => this.nameOf(part.trim()));
    if (names.length > 1 && (!this.combines || names.some((name) => this.parse(name) === 0)))
      throw new WordError('These cannot be chosen together.');
    const text = names.join(' + ');
    const value = this.parse(this.wording.tidy?.(text, network) ?? text);
    if (value !== undefined) return value;
    const help = this.named.length > 0 ? 'Pick from the list' : `Type ${this.wording.hint ?? 'it as it is shown'}`;
    throw new WordError(`"${parts.join(' + ')}" cannot be read. ${help}.`);
  }

  /** Whether its values are reasons that can hold together. */
  private get combines(): boolean {
    const names = this.named.slice(-2).map(({ name }) => name);
    return names.length === 2 && this.parse(names.join(' + ')) !== undefined;
  }

  private nameOf(text: string): string {
    const found = this.named.find(({ value, label }) => value === text || plain(label) === plain(text));
    return found?.name ?? text;
  }

  private parse(text: string): unknown {
    try {
      return parseWord(this.element, text, this.glossary);
    } catch (error) {
      if (error instanceof WordError) return undefined;
      throw error;
    }
  }

  /** An element with named values lists them all when it refuses a word. */
  private refusal(text: string): WordError | undefined {
    try {
      parseWord(this.element, text, this.glossary);
      return undefined;
    } catch (error) {
      if (error instanceof WordError) return error;
      throw error;
    }
  }

  /** A choice is typed as the number that the standard gives it, and one that has none as its place in the list. */
  private namedValues(): NamedValue[] {
    const [, list] = /one of: (.*)/.exec(this.refusal('?')?.message ?? '') ?? [];
    const named: NamedValue[] = [];
    let start = '';
    for (const piece of list?.split(', ') ?? []) {
      const name = start + piece;
      const value = this.parse(name);
      // A name may hold a comma itself.
      start = value === undefined && !(this.refusal(name) instanceof UncodedError) ? `${name}, ` : '';
      if (value === undefined || typeof value === 'object') continue;
      const label = this.wording.rename?.(name) ?? name;
      named.push({ name, label, value: String(typeof value === 'number' ? value : named.length + 1) });
    }
    return named;
  }
}
