import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';

/** The lines of a stream. One that nobody waited for to the end is kept for the next reader. */
export class TypedLines {
  private lines: AsyncIterator<string> | undefined;
  private coming: Promise<string | undefined> | undefined;

  constructor(private readonly input: () => Readable) {}

  /** Undefined when the input has ended. It stays the next line until it is taken. */
  peek(): Promise<string | undefined> {
    this.lines ??= createInterface({ input: this.input(), terminal: false })[Symbol.asyncIterator]();
    this.input().resume();
    this.coming ??= this.lines.next().then(({ value }) => (value as string | undefined)?.trim());
    return this.coming;
  }

  take(): void {
    this.coming = undefined;
  }

  /** Lets the process end. */
  pause(): void {
    if (this.lines) this.input().pause();
  }
}

/** Standard input can be read only once, so all runs of a process share its lines. */
export const STANDARD_INPUT = new TypedLines(() => process.stdin);
