import { createInterface, type Interface } from 'node:readline';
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

  constructor(readonly interactive: boolean) {}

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
      console.log(`That is not ${form}.`);
    }
  }

  async required<T>(question: Question<T>, given: string | undefined, fallback?: string): Promise<T> {
    for (;;) {
      const value = await this.optional(question, given, fallback);
      if (value !== undefined) return value;
      if (!this.interactive) throw new InputError(`${question.flag} is needed: ${question.form}`);
      console.log(`This needs ${question.form}.`);
    }
  }

  close(): void {
    this.reader?.close();
  }

  private async ask(prompt: string): Promise<string> {
    // The terminal edits the line itself, so Ctrl-C works as it does anywhere.
    this.reader ??= createInterface({ input: process.stdin, terminal: false });
    this.lines ??= this.reader[Symbol.asyncIterator]();
    process.stdout.write(prompt);
    const { done, value } = await this.lines.next();
    if (done) throw new InputError('the input ended, and nothing was written');
    return (value as string).trim();
  }
}
