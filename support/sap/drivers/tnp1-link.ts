import {
  bitsToBytes,
  bytesToBits,
  CodecError,
  type CodecOptions,
  type Coded,
  codingValue,
  decode,
  encode,
  leniently,
} from '../../codec';
import { Signal } from '../../links/clock';
import { type Traffic, tryDecode } from '../../links/monitor';
import type { DialUp, DialUpOptions } from '../../links/ppp/dial';
import { codings, type Te, TE_CONTROLS_CALLS, tnp1, type Tnp1Pdu } from '../../pdus';
import type { BuiltInContext } from './built-in';
import { explainReport, pduName, type ProfileForm, takeCallControl } from './tnp1-link-profile';

const TEMTA = 0x14;
const PROFILE_RESPONSE = 0x11;
/** A radio gives the link up after this many failure reports in a row (EN 300 392-5 clause 8.4.5.19). */
const MAX_FAILURES = 2;
const IDENTIFICATION_REQUEST = { pdu: 'TEMTA-IDENTIFICATION REQ' } as const;
const IDENTIFICATION_RESPONSE = 0x01;

/** What a radio makes of the optional TEMTA PDUs. It is found out once, when the link first opens. */
interface Abilities {
  identifies: boolean;
  profileForm?: ProfileForm;
}

/** A TEMTA request, and its answer once that has come. */
interface Exchange {
  responseType: number;
  answered: boolean;
  /** Undefined if it does not decode. */
  answer?: Tnp1Pdu;
}

const isFailure = (pdu: Tnp1Pdu | undefined): pdu is Te<'TEMTA-REPORT IND'> =>
  pdu?.pdu === 'TEMTA-REPORT IND' && pdu.reportReason !== 0;

/** What carries the PDUs: PPP on a serial port, or a recording. */
export type Carriage = Pick<DialUp, 'up' | 'enter' | 'leave' | 'stop' | 'echo' | 'checkUp' | 'send'>;

/** TNP1 on a serial port: into PPP by AT commands, PDUs over UDP, and back to AT mode. */
export class Tnp1Link {
  private readonly dialUp: Carriage;
  private readonly signal: Signal;
  private abilities: Abilities | undefined;
  private readonly exchanges = new Set<Exchange>();
  /** Failure reports in this PPP session. No text says what breaks a row of them, so nothing is taken to. */
  private failures = 0;
  /** The radio has been sent to AT mode, where the commands are round trips enough. */
  private inAtMode = false;

  constructor(
    carriage: (options: DialUpOptions) => Carriage,
    private readonly context: BuiltInContext,
    private readonly onPdu: (pdu: Tnp1Pdu) => void,
  ) {
    this.signal = new Signal(context.clock);
    this.dialUp = carriage({
      clock: context.clock,
      responseMs: context.timers.response,
      mode: context.settings.mode,
      monitor: {
        traffic: (traffic) => context.traffic(traffic),
        // A radio may end PPP over a request that it does not know, and that is only being tried.
        disturbed: (what) => void (this.abilities && context.disturbed(what)),
      },
      onDatagram: (payload) => this.receive(payload),
      onDown: () => this.signal.notify(),
    });
  }

  /** Starts TNP1, and takes call control. */
  async enter(): Promise<void> {
    await this.dialUp.enter().finally(() => (this.inAtMode = false));
    this.failures = 0;
    if (!this.abilities) this.abilities = await this.findAbilities();
    else if (this.abilities.profileForm && isFailure(await this.setProfile(this.abilities.profileForm)))
      this.context.disturbed('TNP1: the radio no longer takes the CC profile');
  }

  async leave(): Promise<void> {
    this.inAtMode = true;
    try {
      await this.dialUp.leave();
    } catch (error) {
      this.inAtMode = false;
      throw error;
    }
  }

  /** Drops PPP's timers without a word to the radio. */
  stop(): void {
    this.dialUp.stop();
  }

  /** A round trip, and whether the radio answered. One that does not know the request gets PPP's echo in its place. */
  async ask(request: Te<'TEMTA-IDENTIFICATION REQ'>): Promise<boolean> {
    if (this.inAtMode) return true;
    if (this.failures >= MAX_FAILURES) await this.reenter();
    if (!this.abilities?.identifies) return this.dialUp.echo();
    return (await this.exchange(request, IDENTIFICATION_RESPONSE)).answered;
  }

  send(pdu: Tnp1Pdu): void {
    this.transmit(pdu, this.context.codec, false);
  }

  private async findAbilities(): Promise<Abilities> {
    const { context } = this;
    const identification = await this.exchange(IDENTIFICATION_REQUEST, IDENTIFICATION_RESPONSE);
    const identifies = identification.answered && !isFailure(identification.answer);
    const { form, refusal } = await takeCallControl(codingValue(codings.tnp1CcProfile, context.codec), async (one) => {
      await this.spareTheLink();
      return this.setProfile(one);
    });
    await this.spareTheLink();
    if (form) context.accepted?.(codings.tnp1CcProfile.id, form);
    if (refusal) context.caveat?.(refusal);
    return { identifies, profileForm: form };
  }

  /** Starts a new PPP session if one more failure report would end this one, or has. */
  private async spareTheLink(): Promise<void> {
    if (this.dialUp.up && this.failures < MAX_FAILURES) return;
    await this.dialUp.leave();
    await this.dialUp.enter();
    this.failures = 0;
  }

  private async reenter(): Promise<void> {
    await this.leave();
    await this.enter();
  }

  private withProfileForm(form: ProfileForm): CodecOptions {
    const { codec } = this.context;
    return { ...codec, codings: { ...codec.codings, [codings.tnp1CcProfile.id]: form } };
  }

  private async setProfile(form: ProfileForm): Promise<Tnp1Pdu | undefined> {
    const request: Tnp1Pdu = {
      pdu: 'TEMTA-CC SERVICE PROFILE SET',
      setProfileRequest: 0,
      ccProfile: TE_CONTROLS_CALLS[form],
    };
    return (await this.exchange(request, PROFILE_RESPONSE, this.withProfileForm(form))).answer;
  }

  private async exchange(request: Tnp1Pdu, responseType: number, codec = this.context.codec): Promise<Exchange> {
    const exchange: Exchange = { responseType, answered: false };
    this.transmit(request, codec, true);
    this.exchanges.add(exchange);
    await this.signal.until(() => exchange.answered || !this.dialUp.up, this.context.timers.response);
    this.exchanges.delete(exchange);
    return exchange;
  }

  private transmit(pdu: Tnp1Pdu, codec: CodecOptions, background: boolean): void {
    this.dialUp.checkUp();
    const coded = encode(tnp1, pdu, codec);
    const bytes = bitsToBytes(coded.bits);
    const raw = { format: 'hex', data: bytes.toString('hex') } as const;
    this.context.traffic({ link: 'tnp1', inbound: false, name: pdu.pdu, raw, coded, background });
    this.dialUp.send(bytes);
  }

  private decode(payload: Buffer): Coded<Tnp1Pdu> | CodecError {
    // A radio gives the CC profile in its own form, whichever it was sent, and the length tells which.
    const isProfile = payload[0] === TEMTA && payload[1] === PROFILE_RESPONSE;
    const codec = isProfile ? this.withProfileForm(payload.length > 4 ? 'two octets' : 'right') : this.context.codec;
    // Leniently: a terminal relays an SS PDU as it came, and is not to blame for a broken one.
    return tryDecode(() => decode(tnp1, bytesToBits(payload), leniently(codec)));
  }

  private receive(payload: Buffer): void {
    const { context } = this;
    const traffic: Omit<Traffic, 'name'> = {
      link: 'tnp1',
      inbound: true,
      raw: { format: 'hex', data: payload.toString('hex') },
    };
    const coded = this.decode(payload);
    const management = payload[0] === TEMTA;
    if (coded instanceof CodecError) {
      context.traffic({ ...traffic, name: coded.pdu, error: coded, background: management });
      if (management) this.receiveManagement(payload[1], undefined);
      return;
    }
    const background = management || /^(OTHER|TECC-TX|TECC-MODIFY)/.test(coded.value.pdu);
    context.traffic({ name: coded.value.pdu, coded, background, ...traffic });
    if (management) return this.receiveManagement(payload[1], coded.value);
    // The radio will have misread the harness's own bits, so nothing that it did can be judged.
    if ('leftAligned' in coded.value)
      context.refused(
        `${coded.value.pdu} has one-bit values on the left; set the coding "${codings.tnp1OneBit.id}: left"`,
      );
    this.onPdu(coded.value);
  }

  private receiveManagement(type: number | undefined, pdu: Tnp1Pdu | undefined): void {
    const report = pdu?.pdu === 'TEMTA-REPORT IND' ? pdu : undefined;
    const group = report ? report.reportedPdu >> 8 : undefined;
    // A radio that cannot read a request may not know its type either.
    const onManagement = group === TEMTA || (group === 0 && this.exchanges.size > 0);
    if (isFailure(pdu)) this.failures++;
    if (isFailure(pdu) && !onManagement)
      this.context.refused(`the radio turned down ${pduName(pdu.reportedPdu)} with ${explainReport(pdu)}`);
    for (const exchange of this.exchanges) {
      if (exchange.answered || !(onManagement || type === exchange.responseType)) continue;
      exchange.answered = true;
      exchange.answer = pdu;
    }
    this.signal.notify();
  }
}
