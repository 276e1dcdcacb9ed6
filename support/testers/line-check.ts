import { ignore } from '../links/channel';
import type { Cancel, Clock } from '../links/clock';

/** The first check comes after this share of the response timer. Each pause is twice the last. */
const FIRST_PAUSE = 0.1;

/**
 * A serial cable can be pulled and put back with no error from the system, and a message lost meanwhile would look
 * like the IUT's silence. So while a step waits, the line is tried now and then.
 */
export class LineCheck {
  private underWay: Promise<void> | undefined;

  constructor(
    private readonly clock: Clock,
    private readonly responseMs: number,
    private readonly roundTrip: () => Promise<void>,
  ) {}

  /** Goes on until it is cancelled. */
  start(): Cancel {
    let cancel: Cancel = ignore;
    const after = (pause: number): void => {
      cancel = this.clock.after(pause, () => {
        this.underWay ??= this.roundTrip().finally(() => (this.underWay = undefined));
        after(pause * 2);
      });
    };
    after(this.responseMs * FIRST_PAUSE);
    return () => cancel();
  }

  /** Waits for the round trip that is under way. */
  async finish(): Promise<void> {
    await this.underWay;
  }
}
