import { createInterface, type Interface } from 'node:readline';
import type { Readable, Writable } from 'node:stream';
import { InputError } from '../bench/text-file';

export interface Question<T> {
  /** The flag that gives the answer without asking. */
  flag: string;
  text: string;
  /** What an answer must be. */
  form: string;
  parse(answer: string): T | undefined;
}

/** Gets each answer from its flag, or else from the person at the terminal if there is one. */
export class Interview {
  private reader: Interface | undefined;
  private lines: AsyncIterator<string> | undefined;

  constructor(
    private readonly input: Readable,
    private readonly output: Writable,
    readonly interactive: boolean,
  ) {}

  say(text: string): void {
    this.output.write(`${text}\n`);
  }

  /** A blank answer, like a missing flag where nobody can be asked, takes the `fallback`. */
  async optional<T>(question: Question<T>, given: string | undefined, fallback?: string): Promise<T | undefined> {
    const { flag, text, form, parse } = question;
    if (given !== undefined || !this.interactive) {
      const answer = given ?? fallback;
      const value = answer === undefined ? undefined : parse(answer.trim());
      if (answer !== undefined && value === undefined) throw new InputError(`${flag}: "${answer}" is not ${form}`);
      return value;
    }
    for (;;) {
      const answer = (await this.ask(`${text}${fallback ? ` [${fallback}]` : ''}: `)) || fallback;
      const value = answer === undefined ? undefined : parse(answer);
      if (answer === undefined || value !== undefined) return value;
      this.say(`That is not ${form}.`);
    }
  }

  async required<T>(question: Question<T>, given: string | undefined, fallback?: string): Promise<T> {
    for (;;) {
      const value = await this.optional(question, given, fallback);
      if (value !== undefined) return value;
      if (!this.interactive) throw new InputError(`${question.flag} is needed: ${question.form}`);
      this.say(`This needs ${question.form}.`);
    }
  }

  /** What the radio has told needs no asking. A flag overrules it, with a remark. */
  async settle<T>(question: Question<T>, given: string | undefined, told: string | number | undefined): Promise<T> {
    const heard = told === undefined ? undefined : question.parse(String(told));
    if (given === undefined && heard !== undefined) return heard;
    const value = await this.required(question, given);
    if (heard !== undefined && heard !== value)
      this.say(`${question.flag} is ${given}, though the radio says ${told}.`);
    return value;
  }

  close(): void {
    this.reader?.close();
  }

  private async ask(prompt: string): Promise<string> {
    // The terminal edits the line itself, so Ctrl-C works as it does anywhere.
    this.reader ??= createInterface({ input: this.input, terminal: false });
    this.lines ??= this.reader[Symbol.asyncIterator]();
    this.output.write(prompt);
    const { done, value } = await this.lines.next();
    if (done) throw new InputError('the input ended, and nothing was written');
    return (value as string).trim();
  }
}
