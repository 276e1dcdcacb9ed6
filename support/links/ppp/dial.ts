import { isConnect, refusal } from '../at/finals';
import type { AtLink } from '../at/link';
import { type Channel, LinkError } from '../channel';
import { type Clock, Signal } from '../clock';
import { type Monitor, NoAnswerError } from '../monitor';
import { LINGER_MS, PppLink } from './link';

/** The address modes of PPP, as values of AT+WS46 (EN 300 392-5 clause 6.10). */
export const PPP_MODES = { local: 252, wide: 14 };

export interface DialUpOptions {
  clock: Clock;
  responseMs: number;
  mode: keyof typeof PPP_MODES;
  monitor: Monitor;
  onDatagram(payload: Buffer): void;
  onDown(): void;
}

/** PPP on a radio's port: entered by AT commands, and left for AT mode (EN 300 392-5 clause 4.9.5). */
export class DialUp {
  private ppp: PppLink | undefined;
  private readonly signal: Signal;
  private leaving = false;
  /** The radio may not be in AT mode. */
  private dialled = false;
  private downReason = 'the port was lost';
  private echoReplies = 0;

  constructor(
    private readonly at: AtLink,
    private readonly port: Channel,
    private readonly options: DialUpOptions,
  ) {
    this.signal = new Signal(options.clock);
    at.onLost = () => {
      this.dialled = false;
      this.stop();
    };
  }

  get up(): boolean {
    return this.ppp?.up === true;
  }

  async enter(): Promise<void> {
    const { at, options } = this;
    await at.command('AT+WS45=4');
    const mode = await at.command(`AT+WS46=${PPP_MODES[options.mode]}`);
    const failure = (cause: string, advice = ''): LinkError =>
      new LinkError(
        `TNP1 does not start: ${cause}${mode.ok ? advice : `; before that ${refusal(mode)}, so try another "pei.mode"`}`,
      );
    const ppp = this.createPpp();
    const dial = await at.command('ATD*99#', ({ final }) => {
      if (!isConnect(final)) return;
      // At once, since the radio's first frame may come in the same read as CONNECT.
      at.onData = (bytes) => ppp.feed(bytes);
      this.ppp = ppp;
      this.dialled = true;
      ppp.start();
    });
    if (!isConnect(dial.final)) throw failure(refusal(dial), '; try "driver: at"');
    // Long enough for a request that the radio was not yet ready for to be repeated.
    await this.signal.until(() => ppp.up || !this.ppp, Math.max(options.responseMs * 2, LINGER_MS));
    if (ppp.up) return;
    throw failure(`the radio answered CONNECT, but PPP did not come up: ${this.ppp ? ppp.holdUp : this.downReason}`);
  }

  async leave(): Promise<void> {
    if (!this.dialled) return;
    const { responseMs } = this.options;
    this.leaving = true;
    this.ppp?.terminate();
    const leftPpp = await this.signal.until(() => !this.ppp, responseMs);
    this.stop();
    this.leaving = this.dialled = false;
    await this.at.start({ waitMs: LINGER_MS, leftPpp });
  }

  /** Drops PPP's timers without a word to the radio. */
  stop(): void {
    this.ppp?.stop();
    this.ppp = undefined;
    this.at.onData = undefined;
    this.signal.notify();
    this.options.onDown();
  }

  /** Throws NoAnswerError unless PPP is up. */
  checkUp(): void {
    if (!this.up) throw new NoAnswerError(`the radio has left PPP: ${this.ppp?.holdUp ?? this.downReason}`);
  }

  send(payload: Buffer): void {
    this.ppp?.send(payload);
  }

  /** A round trip that needs no TNP1 PDU. Tells whether the radio answered. */
  async echo(): Promise<boolean> {
    const before = this.echoReplies;
    this.checkUp();
    this.ppp?.echo();
    await this.signal.until(() => this.echoReplies > before || !this.ppp, this.options.responseMs);
    return this.echoReplies > before;
  }

  private createPpp(): PppLink {
    const { clock, monitor, onDatagram } = this.options;
    let wasUp = false;
    const disturbed = (what: string): void => void (wasUp && !this.leaving && monitor.disturbed(what));
    return new PppLink({
      role: 'te',
      clock,
      write: (bytes) => this.port.write(bytes),
      onDatagram,
      onFrame: (direction, frame, name) =>
        monitor.traffic({
          link: 'ppp',
          inbound: direction === 'received',
          name,
          raw: { format: 'hex', data: frame.toString('hex') },
          background: true,
        }),
      onNoise: (what) => disturbed(`PPP: ${what}`),
      onUp: () => {
        wasUp = true;
        this.signal.notify();
      },
      onEchoReply: () => {
        this.echoReplies++;
        this.signal.notify();
      },
      onDown: (reason) => {
        this.downReason = reason;
        disturbed(`PPP went down: ${reason}`);
        this.stop();
      },
    });
  }
}
