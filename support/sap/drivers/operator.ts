import { createInterface } from 'node:readline';
import { type Element, type Glossary, labelOf, parseWord, showValue, type Values, WordError } from '../../codec';
import { LinkError } from '../../links/channel';
import { type DriverContext, UnableError } from '../driver';
import { access, type Primitive, type PrimitiveSpec } from '../primitive';
import { PRIMITIVES } from '../primitives';
import type { BuiltInDriver } from './built-in';

/** The person at the bench. */
export interface Console {
  /** Resolves to undefined when the input has ended. */
  ask(question: string): Promise<string | undefined>;
  close(): void;
}

/** Standard input can be read only once, so all drivers of a process share its lines. */
let typed: AsyncIterator<string> | undefined;

export function terminalConsole(): Console {
  return {
    async ask(question) {
      typed ??= createInterface({ input: process.stdin, terminal: false })[Symbol.asyncIterator]();
      process.stdin.resume();
      process.stderr.write(`\n${question}\n> `);
      return (await typed.next()).value as string | undefined;
    },
    close: () => void (typed && process.stdin.pause()),
  };
}

/** Raw bits and the link's own settings are not on any display. */
const HIDDEN_PRIMITIVES = /^(TNSS-FACILITY|PEI-)/;

const serviceOf = (name: string): string => /^TNCC|^TNSS-NOTIFICATION|^TNSS-[A-Z]+/.exec(name)?.[0] ?? name;

/** Tells a person what to do, and asks what the radio shows. No question depends on the expected answer. */
export class OperatorDriver implements BuiltInDriver {
  readonly name = 'operator';
  private readonly glossary: Glossary;
  private changed = false;
  private readonly interruption = new AbortController();

  constructor(
    private readonly context: DriverContext,
    private readonly person: Console = terminalConsole(),
  ) {
    this.glossary = { options: context.codec, lookup: () => undefined };
  }

  can(primitive: string, parameters: readonly string[]): boolean {
    const spec = PRIMITIVES.get(primitive);
    if (!spec || HIDDEN_PRIMITIVES.test(primitive)) return false;
    return !parameters.some((key) => key in access || spec.undisplayed?.includes(key));
  }

  async open(): Promise<undefined> {
    return undefined;
  }

  async issue({ name, parameters }: Primitive): Promise<void> {
    const elements = PRIMITIVES.get(name)?.parameters ?? {};
    const details = Object.entries(parameters).map(
      ([key, value]) => `\n  ${labelOf(key, elements[key])}: ${showValue(elements[key], value, this.context.codec)}`,
    );
    this.changed ||= name.endsWith('INVOCATION request');
    const task = PRIMITIVES.get(name)?.instruction ?? `issue ${name}`;
    const reply = await this.ask(`On the radio, ${task}.${details.join('')}\nPress Enter when done, or type "cannot".`);
    if (/^cannot/i.test(reply)) throw new UnableError(`the operator found no way to ${task}`);
  }

  async observe(primitive: string, parameters: readonly string[]): Promise<void> {
    const offered = [...PRIMITIVES.values()].filter(
      (spec) => spec.upward && serviceOf(spec.name) === serviceOf(primitive),
    );
    const menu = ['nothing of these', ...offered.map((spec) => spec.name)].map((name, i) => `\n  ${i}  ${name}`);
    let reply = await this.ask(`What has the radio just shown?${menu.join('')}`);
    while (!/^\d+$/.test(reply) || Number(reply) > offered.length)
      reply = await this.ask(`Type a number from 0 to ${offered.length}.`);
    const spec = offered[Number(reply) - 1];
    if (spec) this.context.deliver({ name: spec.name, parameters: await this.askParameters(spec, parameters) });
  }

  async reset(): Promise<void> {
    if (this.changed && !this.interruption.signal.aborted)
      await this.ask('Put the identity settings of the radio back to their defaults, then press Enter.');
    this.changed = false;
  }

  interrupt(): void {
    this.interruption.abort();
  }

  async close(): Promise<void> {
    this.person.close();
  }

  private async askParameters(spec: PrimitiveSpec, wanted: readonly string[]): Promise<Values> {
    const parameters: Values = {};
    for (const [key, element] of Object.entries(spec.parameters)) {
      if (wanted.includes(key)) parameters[key] = await this.askValue(labelOf(key, element), element);
    }
    return parameters;
  }

  private async askValue(label: string, element: Element): Promise<unknown> {
    let question = `${label}? Type it as shown${this.choices(element)}, or press Enter if it is not shown.`;
    for (;;) {
      const reply = await this.ask(question);
      try {
        return reply === '' ? undefined : parseWord(element, reply, this.glossary);
      } catch (error) {
        if (!(error instanceof WordError)) throw error;
        question = `${error.message}. ${label}?`;
      }
    }
  }

  /** An element with named values lists them all when it refuses a word. */
  private choices(element: Element): string {
    try {
      parseWord(element, '?', this.glossary);
    } catch (error) {
      const list = /one of: .*/.exec(String(error));
      if (list) return ` (${list[0]})`;
    }
    return '';
  }

  private async ask(question: string): Promise<string> {
    const trace = (inbound: boolean, data: string): void =>
      this.context.traffic({
        link: 'operator',
        inbound,
        name: inbound ? 'answer' : 'prompt',
        raw: { format: 'text', data },
      });
    trace(false, question);
    const { signal } = this.interruption;
    const reply = await new Promise<string | undefined>((resolve, reject) => {
      signal.onabort = () => reject(new UnableError('the run was interrupted'));
      this.person.ask(question).then(resolve, reject);
    });
    if (reply === undefined) throw new LinkError("the operator's input has ended");
    trace(true, reply);
    return reply.trim();
  }
}
