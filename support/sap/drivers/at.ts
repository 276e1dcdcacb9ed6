import type { Values } from '../../codec';
import { isCallFailure, isConnect, isError, isUnsupported, refusal } from '../../links/at/finals';
import type { Ask, Gateways, Identification } from '../../links/at/identify';
import { formatAtIdentity } from '../../links/at/identities';
import type { Answer, AtLink } from '../../links/at/link';
import type { PartyType } from '../../links/at/results';
import { LinkError } from '../../links/channel';
import { type Cancel, Signal } from '../../links/clock';
import { NoAnswerError } from '../../links/monitor';
import { CLIR, type Identity } from '../../pdus';
import { RefusedError } from '../driver';
import type { Primitive } from '../primitive';
import { type CallRequest, CallSettings, mayBeParameters } from './at-call-settings';
import { ReportedCalls } from './at-calls';
import { openAt, readBackClir } from './at-common';
import { VoiceProfile } from './at-voice-profile';
import type { BuiltInContext, BuiltInDriver } from './built-in';

/** AT commands reach the basic call, the CLIR choice and the caller's identity: no Facility element or notification. */
const ABILITIES: Record<string, string[]> = {
  'TNCC-SETUP request': [
    'calledParty',
    'externalSubscriberNumber',
    'basicServiceInformation',
    'hookMethodSelection',
    'simplexDuplexSelection',
    'requestToTransmit',
    'callPriority',
    'areaSelection',
  ],
  'TNCC-SETUP indication': [],
  'TNCC-SETUP response': [],
  'TNCC-SETUP confirm': [],
  'TNCC-RELEASE request': [],
  'TNCC-RELEASE indication': ['disconnectCause'],
  'TNSS-CLIP-INFORM1 indication': ['callingLineIdentity', 'externalSubscriberNumber'],
  'TNSS-CLIR-INVOCATION request': ['clirInvocation'],
  'PEI-CALL-SETTINGS request': [],
  'PEI-CALL-SETTINGS confirm': ['clirControl'],
};

export class AtDriver implements BuiltInDriver {
  readonly name = 'at';
  unconfirmed: string | undefined;
  unsettled = false;
  private at!: AtLink;
  private gateways: Gateways = {};
  /** The user's choice for the next call. */
  private clir: number | undefined;
  private readonly settings: CallSettings;
  private readonly calls: ReportedCalls;
  /** A second try of a call that the radio would not dial. */
  private redialling: Promise<void> | undefined;
  /** "ATD" or "ATA", once this radio has let a whole call go by without its final result. It only shortens waits. */
  private readonly neverAnswered = new Set<string | undefined>();
  private doubtedRefusals: Cancel[] = [];
  private readonly signal: Signal;
  private readonly ask: Ask = (command) => this.at.command(command);

  constructor(private readonly context: BuiltInContext) {
    this.signal = new Signal(context.clock);
    this.settings = new CallSettings(context.settings.init);
    this.calls = new ReportedCalls(context, (connected) => {
      if (connected && this.neverAnswered.has(this.at.waiting?.slice(0, 3))) this.at.abandon();
      this.signal.notify();
    });
  }

  can(primitive: string, parameters: readonly string[]): boolean {
    const known = ABILITIES[primitive];
    return known !== undefined && parameters.every((key) => known.includes(key));
  }

  async open(): Promise<Identification> {
    const profile = new VoiceProfile(this.context.settings.init);
    let caveat: string | undefined;
    const { at, identification, gateways } = await openAt(this.context, {
      beforeInit: async (ask) => {
        await this.settings.clear(ask);
        await profile.request(ask);
      },
      afterInit: async (ask) => void (caveat = await profile.check(ask)),
    });
    if (caveat) this.context.caveat?.(caveat);
    this.at = at;
    this.gateways = gateways;
    at.onEvent = (event) => this.calls.receive(event);
    at.onCallFailure = (final) => this.calls.receiveModemResult({ final });
    return identification;
  }

  async issue({ name, parameters }: Primitive): Promise<void> {
    if (name === 'TNSS-CLIR-INVOCATION request') return void (this.clir = Number(parameters.clirInvocation));
    await this.redialling;
    await this.freeTheLine(this.context.timers[name === 'TNCC-RELEASE request' ? 'silence' : 'response']);
    if (name === 'TNCC-SETUP request') await this.call(parameters);
    else if (name === 'TNCC-SETUP response') await this.answer();
    else if (name === 'TNCC-RELEASE request') await this.hangUp();
    else await readBackClir(this.at, this.takeClir() ?? CLIR.default, this.context, this.settings);
  }

  async sync(): Promise<void> {
    await this.redialling;
    await this.pulse();
    this.calls.settle();
  }

  async pulse(): Promise<void> {
    if (this.at.busy || this.redialling) return;
    const answer = await this.at.command('AT');
    if (answer.final !== 'OK') this.context.disturbed(`AT link: ${refusal(answer)}`);
  }

  async reset(): Promise<void> {
    const { calls } = this;
    const { response } = this.context.timers;
    this.clir = undefined;
    this.forgetRefusals();
    await this.redialling;
    const command = this.at.waiting;
    // Without +CTOCP, the release is the first that is heard of a call.
    await this.signal.until(() => !calls.dialling, response);
    if (!(await this.signal.until(() => !calls.anyOwn, response))) {
      this.unsettled = true;
      await this.freeTheLine(0);
      await this.hangUp();
    }
    await this.freeTheLine(response);
    // Any report on a call shows that ATD arrived, but only a connection shows it of ATA.
    const arrived = command?.startsWith('ATD') ? !calls.dialling : calls.sawConnection;
    this.unconfirmed = arrived ? undefined : command;
    this.forgetRefusals();
    calls.clear();
    if (this.at.outOfStep) await this.at.start();
    else await this.pulse();
    await this.settings.restore(this.ask);
  }

  async close(): Promise<void> {
    this.forgetRefusals();
    this.calls.clear();
    if (this.at && !this.at.busy) await this.settings.restore(this.ask);
  }

  /** Waits for the final result of a call command, or gives it up. */
  private async freeTheLine(patience: number): Promise<void> {
    const kind = /^AT[DAH]/.exec(this.at.waiting ?? '')?.[0];
    if (!kind || (await this.at.idle(this.neverAnswered.has(kind) ? 0 : patience))) return;
    if (!this.calls.anyOwn && this.calls.sawConnection) this.neverAnswered.add(kind);
    this.at.abandon();
  }

  /** A choice holds for one call. */
  private takeClir(): number | undefined {
    const { clir } = this;
    this.clir = undefined;
    return clir;
  }

  /** The radio chooses the gateway by the type of the number (clause 6.18.2), and it has to be the bench's. */
  private get externalType(): PartyType {
    const { pstn, pabx } = this.gateways;
    return pabx === this.context.gateway && pstn !== pabx ? 'pabx' : 'pstn';
  }

  private async call(parameters: Values): Promise<void> {
    const number = parameters.externalSubscriberNumber as string | undefined;
    const { form, digits } = number
      ? { form: this.externalType, digits: number }
      : formatAtIdentity(parameters.calledParty as Identity);
    const request: CallRequest = {
      calledType: form,
      service: Number(parameters.basicServiceInformation),
      hook: parameters.hookMethodSelection === 1,
      duplex: parameters.simplexDuplexSelection as number | undefined,
      othersTransmit: parameters.requestToTransmit as number | undefined,
      area: parameters.areaSelection as number | undefined,
      priority: parameters.callPriority as number | undefined,
      clir: this.takeClir(),
    };
    const untried = await this.settings.set(this.ask, request);
    await this.dial(digits, (answer) => {
      // Some radios weigh the settings only when they are told to dial.
      if (untried.length === 0 || !mayBeParameters(answer)) return this.context.refused(refusal(answer));
      this.redialling = this.redial(digits, request, untried, answer).finally(() => (this.redialling = undefined));
    });
  }

  private async dial(digits: string, onError: (answer: Answer) => void): Promise<void> {
    this.calls.dialled();
    await this.callCommand(`ATD${digits}`, (answer) => {
      if (!this.calls.dialling) return this.context.refused(refusal(answer));
      this.calls.notDialled();
      onError(answer);
    });
  }

  /** Whatever goes wrong now, the first refusal is what the user needs to know. */
  private async redial(digits: string, request: CallRequest, simplex: number[], first: Answer): Promise<void> {
    const giveUp = (): void => this.context.refused(refusal(first));
    try {
      await this.settings.set(this.ask, request, simplex);
      await this.dial(digits, giveUp);
    } catch (error) {
      if (![RefusedError, NoAnswerError, LinkError].some((kind) => error instanceof kind)) throw error;
      giveUp();
    }
  }

  private answer(): Promise<void> {
    this.calls.answered();
    return this.optionalCommand('ATA', () => this.calls.ringing);
  }

  private hangUp(): Promise<void> {
    return this.optionalCommand('ATH', () => this.calls.dialling || this.calls.anyOwn);
  }

  /** The OK may come before or after the call connects, so nothing waits for it. */
  private async callCommand(command: string, onError: (answer: Answer) => void): Promise<void> {
    await this.at.begin(command, (answer) => {
      const { final = '' } = answer;
      if (isError(final)) onError(answer);
      else if (command !== 'ATH' && (isConnect(final) || isCallFailure(final)))
        this.calls.receiveModemResult({ final, command });
    });
  }

  /** A radio may have answered or ended the call by itself, so a refusal counts only if the command is still needed. */
  private optionalCommand(command: string, stillNeeded: () => boolean): Promise<void> {
    const { context } = this;
    const report = (answer: Answer): void => {
      if (!stillNeeded()) return;
      const unsupported = isUnsupported(answer.final);
      context.refused(`${refusal(answer)}${unsupported ? '; the command is optional' : ''}`, unsupported);
    };
    return this.callCommand(command, (answer) =>
      this.doubtedRefusals.push(context.clock.after(context.timers.response / 2, () => report(answer))),
    );
  }

  private forgetRefusals(): void {
    for (const cancel of this.doubtedRefusals) cancel();
    this.doubtedRefusals = [];
  }
}
