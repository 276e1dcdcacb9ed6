/** What both stations have below their CMCE: one carrier, its subscribers, a clock and a downlink queue. */

export interface AirPdu {
  ssi: number;
  group: boolean;
  bits: string;
}

export interface StationEnv {
  send(pdu: AirPdu): void;
  /** Returns a function that cancels the action. */
  after(ms: number, action: () => void): () => void;
  /** From 0 up to 1. A constant 0 makes a station answer at once, as in the recordings. */
  random(): number;
}

export interface Station {
  receive(pdu: AirPdu): void;
  stop(): void;
}

export const NETWORK = { mcc: 204, mnc: 1337 };
export const USERS = [1001, 1002, 1003];
export const GROUP = 91;
export const TRAFFIC_SLOTS = 3;

export const SLOT_MS = 85 / 6;
export const FRAME_MS = 4 * SLOT_MS;
export const MULTIFRAME_MS = 18 * FRAME_MS;

export const toUser = (ssi: number, bits: string): AirPdu => ({ ssi, group: false, bits });
export const toGroup = (bits: string): AirPdu => ({ ssi: GROUP, group: true, bits });

/** Named timers. Starting one again replaces it. */
export class Timers {
  private readonly running = new Map<string, () => void>();

  constructor(private readonly env: StationEnv) {}

  start(name: string, ms: number, action: () => void) {
    this.cancel(name);
    this.running.set(name, this.env.after(Math.round(ms), action));
  }

  repeat(name: string, ms: number, action: () => void) {
    this.start(name, ms, () => {
      this.repeat(name, ms, action);
      action();
    });
  }

  cancel(name: string) {
    this.running.get(name)?.();
    this.running.delete(name);
  }

  cancelAll() {
    for (const name of this.running.keys()) this.cancel(name);
  }
}

export class Cell {
  private readonly bursts: AirPdu[][] = [];
  private cancelWait?: () => void;
  private nextCallId = 4;

  constructor(
    readonly env: StationEnv,
    private readonly lastCallId: number,
  ) {}

  takeCallId() {
    const id = this.nextCallId;
    this.nextCallId = id === this.lastCallId ? 1 : id + 1;
    return id;
  }

  /** A whole number from 0 to `count` - 1. */
  draw(count: number) {
    return Math.floor(this.env.random() * count);
  }

  /** Queues PDUs that leave together, none to two frames after those before them. */
  send(...burst: AirPdu[]) {
    this.bursts.push(burst);
    if (this.bursts.length === 1) this.wait(this.draw(3));
  }

  stop() {
    this.cancelWait?.();
    this.bursts.length = 0;
  }

  private wait(frames: number) {
    this.cancelWait = this.env.after(Math.round(frames * FRAME_MS), () => this.transmit());
  }

  private transmit() {
    // The burst stays in the queue while it leaves, so that the answer to an immediate reply lines up behind it.
    for (const pdu of this.bursts[0]!) this.env.send(pdu);
    this.bursts.shift();
    if (this.bursts.length === 0) return;
    const frames = this.draw(3);
    if (frames === 0) this.transmit();
    else this.wait(frames);
  }
}
