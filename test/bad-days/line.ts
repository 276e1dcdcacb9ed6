import { type Channel, ignore } from '../../support/links/channel';
import type { Clock } from '../../support/links/clock';

export type Direction = 'to harness' | 'to IUT';

/** Returns true if it has dealt with the message, which otherwise goes on its way. */
export type Mishap = (bytes: Buffer, direction: Direction) => boolean | undefined;

/** The medium between the harness and a device. The device stays on it while the harness comes and goes. */
export class Line {
  /** The device's end. */
  readonly device: Channel = {
    write: (bytes) => this.carry(bytes, 'to harness'),
    close: async () => undefined,
    onData: ignore,
    onClose: ignore,
  };
  /** Sees each message first. */
  mishap: Mishap | undefined;
  onPlugged: () => void = ignore;
  onUnplugged: () => void = ignore;
  /** Takes away the means to connect, and brings it back. */
  onReachable: (reachable: boolean) => void = ignore;
  reachable = true;
  connections = 0;

  private plugged: Channel | undefined;
  private deadUntil = 0;
  private held: { bytes: Buffer; direction: Direction }[] = [];
  private stalled: Direction[] = [];

  constructor(
    readonly kind: 'pei' | 'air' | 'isi',
    private readonly clock: Clock,
  ) {}

  plug(channel: Channel) {
    this.unplug();
    this.plugged = channel;
    this.connections++;
    channel.onData = (bytes) => this.plugged === channel && this.carry(bytes, 'to IUT');
    channel.onClose = () => this.plugged === channel && this.unplug();
    this.onPlugged();
  }

  /** The connection breaks, and none can be made for a while. */
  drop(ms: number) {
    this.unplug();
    this.onReachable((this.reachable = false));
    if (ms < Infinity) this.clock.after(ms, () => this.restore());
  }

  restore() {
    this.onReachable((this.reachable = true));
  }

  /** Bytes are lost for a while, with no sign to either end. */
  deaden(ms: number) {
    this.deadUntil = this.clock.now() + ms;
  }

  /** Messages are held for a while, and keep their order. */
  stall(ms: number, directions: Direction[]) {
    this.stalled = directions;
    this.clock.after(ms, () => {
      this.stalled = [];
      for (const { bytes, direction } of this.held.splice(0)) this.deliver(bytes, direction);
    });
  }

  deliver(bytes: Buffer, direction: Direction = 'to harness') {
    if (direction === 'to harness') this.plugged?.write(bytes);
    else this.device.onData(bytes);
  }

  private unplug() {
    if (!this.plugged) return;
    void this.plugged.close();
    this.plugged = undefined;
    // What a connection still held dies with it. A serial line has no connections.
    if (this.kind !== 'pei') this.held = [];
    this.onUnplugged();
  }

  private carry(bytes: Buffer, direction: Direction) {
    if (this.mishap?.(bytes, direction) || this.clock.now() < this.deadUntil) return;
    if (this.stalled.includes(direction)) this.held.push({ bytes, direction });
    else this.deliver(bytes, direction);
  }
}
