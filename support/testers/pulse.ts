import { ignore } from '../links/channel';
import type { Cancel, Clock } from '../links/clock';

/** The first beat comes after this share of the response timer. Each pause is twice the last. */
const FIRST_PAUSE = 0.1;

/**
 * A serial cable can be pulled and put back with no error from the system, and a message lost meanwhile would look
 * like the IUT's silence. So while a case waits, the line is tried now and then.
 */
export class Pulse {
  private beating: Promise<void> | undefined;

  constructor(
    private readonly clock: Clock,
    private readonly responseMs: number,
    private readonly beat: () => Promise<void>,
  ) {}

  /** Beats until it is cancelled. */
  start(): Cancel {
    let cancel: Cancel = ignore;
    const after = (pause: number): void => {
      cancel = this.clock.after(pause, () => {
        this.beating ??= this.beat().finally(() => (this.beating = undefined));
        after(pause * 2);
      });
    };
    after(this.responseMs * FIRST_PAUSE);
    return () => cancel();
  }

  /** Waits for the beat that is under way. */
  async rest(): Promise<void> {
    await this.beating;
  }
}
