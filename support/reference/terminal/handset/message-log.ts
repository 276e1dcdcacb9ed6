import type { Clock } from '../../../links/clock';
import { detailLines, type Message } from './part';

/** The messages that the radio has had for its user. Those that came together are shown together. */
export class MessageLog {
  private readonly batches: Message[][] = [];
  private at = -1;
  private isArriving = false;

  constructor(private readonly clock: Clock) {}

  /** Each has a number, so that a message that comes again can be told from the first. */
  get lines(): string[] {
    const earlier = this.batches.slice(0, Math.max(this.at, 0)).flat().length;
    const shown = (this.batches[this.at] ?? []).flatMap(({ title, details }, i) => [
      `[${earlier + i + 1}] ${title}`,
      ...detailLines(details),
    ]);
    const newer = this.at < this.batches.length - 1;
    return [...shown, ...(newer ? ['(Down: newer messages)'] : earlier > 0 ? ['(Up: earlier messages)'] : [])];
  }

  get options(): Message['options'] {
    return this.batches[this.at]?.at(-1)?.options;
  }

  add(message: Message): void {
    if (!this.isArriving) {
      this.batches.push([]);
      this.clock.after(0, () => (this.isArriving = false));
    }
    this.isArriving = true;
    this.batches.at(-1)?.push(message);
    this.at = this.batches.length - 1;
  }

  scroll(by: 1 | -1): void {
    if (this.batches[this.at + by]) this.at += by;
  }
}
