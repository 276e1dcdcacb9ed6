import type { OpenTap, TapListener } from '../links/tap';
import type { AirTap } from '../testers/air-tap';
import { TapArrears } from '../testers/tap-arrears';
import type { TapState } from '../testers/tester';
import type { Wiring } from './wiring';

/** A bench's tap. It stays open while the other links are opened anew, so that it misses nothing meanwhile. */
export class SessionTap implements TapState {
  readonly arrears = new TapArrears();
  ended: string | undefined;
  private opened: OpenTap | undefined;
  private wiring: Wiring | undefined;

  constructor(private readonly inHand: () => AirTap | undefined) {}

  /** Opens it, unless it is running. Throws LinkError. */
  async open(wiring: Wiring): Promise<void> {
    if (this.opened && this.ended === undefined && wiring === this.wiring) return;
    await this.close();
    const listener: TapListener = {
      pdu: (pdu) => this.inHand()?.hear(pdu),
      gap: (what) => this.inHand()?.spoil(what),
      ended: (why) => {
        this.ended = why;
        this.inHand()?.stopped();
      },
    };
    this.ended = undefined;
    this.wiring = wiring;
    this.opened = await wiring.tap?.(listener);
  }

  async close(): Promise<void> {
    await this.opened?.close();
    this.opened = undefined;
  }
}
