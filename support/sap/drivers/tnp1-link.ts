import { bitsToBytes, bytesToBits, CodecError, codingValue, decode, encode } from '../../codec';
import type { AtLink } from '../../links/at/link';
import { type Channel, LinkError } from '../../links/channel';
import { Signal } from '../../links/clock';
import { NoAnswerError, tryDecode } from '../../links/monitor';
import { PppLink } from '../../links/ppp/link';
import { codings, TE_CONTROLS_CALLS, tnp1, type Tnp1Pdu } from '../../pdus';
import type { DriverContext } from '../driver';
import { refusal } from './at-common';

const WS46 = { local: 252, wide: 14 };

/** TNP1 on a serial port: into PPP by AT commands, PDUs over UDP, and back to AT mode. */
export class Tnp1Link {
  private ppp: PppLink | undefined;
  private readonly signal: Signal;
  private leaving = false;
  /** Counts the answers to TEMTA requests. A report that a request is unknown is an answer too. */
  private answers = 0;

  constructor(
    private readonly at: AtLink,
    private readonly port: Channel,
    private readonly context: DriverContext,
    private readonly onPdu: (pdu: Tnp1Pdu) => void,
  ) {
    this.signal = new Signal(context.clock);
    at.onLost = () => this.stop();
  }

  /** EN 300 392-5 clauses 4.9.5.3 and 6.10. */
  async enter(): Promise<void> {
    const { at, context } = this;
    await at.command('AT+WS45=4');
    await at.command(`AT+WS46=${WS46[context.settings.mode]}`);
    const ppp = this.createPpp();
    const dial = await at.command('ATD*99#', ({ final }) => {
      if (!final?.startsWith('CONNECT')) return;
      // At once, since the radio's first frame may come in the same read as CONNECT.
      at.onData = (bytes) => ppp.feed(bytes);
      this.ppp = ppp;
      ppp.start();
    });
    if (!dial.final?.startsWith('CONNECT'))
      throw new LinkError(`TNP1 does not start: ${refusal(dial)}; try "driver: at"`);
    await this.signal.until(() => ppp.up || !this.ppp, context.timers.response * 2);
    if (!ppp.up) throw new LinkError('TNP1 does not start: the radio answered CONNECT, but PPP did not come up');
    const ccProfile = TE_CONTROLS_CALLS[codingValue(codings.tnp1CcProfile, context.codec)];
    await this.ask({ pdu: 'TEMTA-CC SERVICE PROFILE SET', setProfileRequest: 0, ccProfile });
  }

  async leave(): Promise<void> {
    const { ppp } = this;
    if (!ppp) return;
    this.leaving = true;
    ppp.terminate();
    await this.signal.until(() => !this.ppp, this.context.timers.response);
    this.stop();
    this.leaving = false;
    await this.at.start();
  }

  /** Drops PPP's timers without a word to the radio. */
  stop(): void {
    this.ppp?.stop();
    this.ppp = undefined;
    this.at.onData = undefined;
    this.signal.notify();
  }

  /** Sends a TEMTA request and tells whether anything answered it. Every TNP1 PDU is optional. */
  async ask(pdu: Tnp1Pdu): Promise<boolean> {
    const before = this.answers;
    this.send(pdu, true);
    await this.signal.until(() => this.answers > before || !this.ppp, this.context.timers.response);
    return this.answers > before;
  }

  send(pdu: Tnp1Pdu, background = false): void {
    if (!this.ppp?.up) throw new NoAnswerError('the radio has left PPP');
    const coded = encode(tnp1, pdu, this.context.codec);
    const bytes = bitsToBytes(coded.bits);
    const raw = { format: 'hex', data: bytes.toString('hex') } as const;
    this.context.traffic({ link: 'tnp1', inbound: false, name: pdu.pdu, raw, coded, background });
    this.ppp.send(bytes);
  }

  private createPpp(): PppLink {
    const { context } = this;
    return new PppLink({
      role: 'te',
      clock: context.clock,
      write: (bytes) => this.port.write(bytes),
      onDatagram: (payload) => this.receive(payload),
      onFrame: (direction, frame, name) =>
        context.traffic({
          link: 'ppp',
          inbound: direction === 'received',
          name,
          raw: { format: 'hex', data: frame.toString('hex') },
          background: true,
        }),
      onNoise: (what) => !this.leaving && this.ppp?.up && context.disturbed(`PPP: ${what}`),
      onUp: () => this.signal.notify(),
      onDown: (reason) => {
        if (!this.leaving) context.disturbed(`PPP went down: ${reason}`);
        this.stop();
      },
    });
  }

  private receive(payload: Buffer): void {
    const { context } = this;
    const raw = { format: 'hex', data: payload.toString('hex') } as const;
    // Leniently: a terminal relays an SS PDU as it came, and is not to blame for a broken one.
    const coded = tryDecode(() => decode(tnp1, bytesToBits(payload), { ...context.codec, lenient: true }));
    const management = payload[0] === 0x14;
    if (coded instanceof CodecError) {
      context.traffic({ link: 'tnp1', inbound: true, name: coded.pdu, raw, error: coded, background: management });
    } else {
      const background = management || /^(OTHER|TECC-TX|TECC-MODIFY)/.test(coded.value.pdu);
      context.traffic({ link: 'tnp1', inbound: true, name: coded.value.pdu, raw, coded, background });
      this.onPdu(coded.value);
    }
    if (management) this.answers++;
    this.signal.notify();
  }
}
