import type { Values } from '../../codec';
import type { Identification } from '../../links/at/identify';
import type { Answer, AtLink } from '../../links/at/link';
import { type CallEvent, formatAtIdentity, PARTY_TYPES } from '../../links/at/results';
import { type Cancel, Signal } from '../../links/clock';
import { CLIR, type Identity } from '../../pdus';
import { partyParameters } from '../identification';
import type { Primitive } from '../primitive';
import { callSettingsCommand, clirCommand, demand, openAt, readBackClir, refusal } from './at-common';
import type { BuiltInContext, BuiltInDriver } from './built-in';

/** AT commands reach the basic call, the CLIR choice and the caller's identity: no Facility element or notification. */
const ABILITIES: Record<string, string[]> = {
  'TNCC-SETUP request': [
    'calledParty',
    'externalSubscriberNumber',
    'basicServiceInformation',
    'hookMethodSelection',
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

const MAX_CALLS = 64;
const UNSUPPORTED = /^(ERROR|\+CME ERROR: *(4|35))$|not supported/i;

interface Call {
  connected: boolean;
  /** A group call that goes on around the radio, and has nothing to do with the case. */
  ambient?: boolean;
  /** The caller as last reported, as JSON. Undefined for an outgoing call. */
  caller?: string;
}

export class AtDriver implements BuiltInDriver {
  readonly name = 'at';
  unconfirmed: string | undefined;
  unsettled = false;
  private at!: AtLink;
  private clir: number = CLIR.default;
  private clirWasSet = false;
  private readonly calls = new Map<number, Call>();
  /** A call has been dialled, and the radio has not yet reported on it. */
  private dialling = false;
  private reportsCalls = false;
  private sawConnection = false;
  /** "ATD" or "ATA", once this radio has let a whole call go by without its final result. */
  private readonly neverAnswered = new Set<string | undefined>();
  private doubtedRefusals: Cancel[] = [];
  private readonly signal: Signal;

  constructor(private readonly context: BuiltInContext) {
    this.signal = new Signal(context.clock);
  }

  can(primitive: string, parameters: readonly string[]): boolean {
    const known = ABILITIES[primitive];
    return known !== undefined && parameters.every((key) => known.includes(key));
  }

  async open(): Promise<Identification> {
    const { at, identification } = await openAt(this.context);
    this.at = at;
    at.onEvent = (event) => this.receive(event);
    // Asks for voice call control to be reported. The command is optional, and many radios report it anyway.
    await at.command('AT+CTSP=2,0,0');
    if (at.outOfStep) await at.start();
    return identification;
  }

  async issue({ name, parameters }: Primitive): Promise<void> {
    if (name === 'TNSS-CLIR-INVOCATION request') return void (this.clir = Number(parameters.clirInvocation));
    await this.freeTheLine(this.context.timers[name === 'TNCC-RELEASE request' ? 'silence' : 'response']);
    if (name === 'TNCC-SETUP request') await this.dial(parameters);
    else if (name === 'TNCC-SETUP response') await this.answer();
    else if (name === 'TNCC-RELEASE request') await this.hangUp();
    else await readBackClir(this.at, this.takeClir(), this.context);
  }

  async sync(): Promise<void> {
    if (this.at.busy) return;
    const answer = await this.at.command('AT');
    if (answer.final !== 'OK') this.context.disturbed(`AT link: ${refusal(answer)}`);
  }

  pulse(): Promise<void> {
    return this.sync();
  }

  async reset(): Promise<void> {
    const { response, silence } = this.context.timers;
    this.clir = CLIR.default;
    this.forgetRefusals();
    const command = this.at.waiting;
    // Without +CTOCP, the release is the first that is heard of a call.
    await this.signal.until(() => !this.dialling, this.reportsCalls ? response : silence);
    if (!(await this.signal.until(() => this.ownCalls.length === 0, response))) {
      this.unsettled = true;
      await this.freeTheLine(0);
      await this.hangUp();
    }
    await this.freeTheLine(response);
    // Any report on a call shows that ATD arrived, but only a connection shows it of ATA.
    const arrived = command?.startsWith('ATD') ? !this.dialling : this.sawConnection;
    this.unconfirmed = arrived ? undefined : command;
    this.forgetRefusals();
    for (const [instance, { ambient }] of this.calls) if (!ambient) this.calls.delete(instance);
    this.dialling = this.sawConnection = false;
    if (this.at.outOfStep) await this.at.start();
    else await this.sync();
  }

  async close(): Promise<void> {
    this.forgetRefusals();
    if (this.clirWasSet && !this.at.busy) await this.at.command(clirCommand(CLIR.default));
  }

  private get ownCalls(): Call[] {
    return [...this.calls.values()].filter(({ ambient }) => !ambient);
  }

  /** Waits for the final result of a call command, or gives it up. Tells whether it gave up. */
  private async freeTheLine(patience: number): Promise<boolean> {
    const kind = /^AT[DAH]/.exec(this.at.waiting ?? '')?.[0];
    if (!kind || (await this.at.idle(this.neverAnswered.has(kind) ? 0 : patience))) return false;
    if (this.ownCalls.length === 0 && this.sawConnection) this.neverAnswered.add(kind);
    this.at.abandon();
    return true;
  }

  /** A choice holds for one call. */
  private takeClir(): number {
    const { clir } = this;
    this.clirWasSet = clir !== CLIR.default;
    this.clir = CLIR.default;
    return clir;
  }

  private async dial(parameters: Values): Promise<void> {
    const number = parameters.externalSubscriberNumber as string | undefined;
    const { form, digits } = number
      ? ({ form: 'pstn', digits: number } as const)
      : formatAtIdentity(parameters.calledParty as Identity);
    const settings = {
      calledType: PARTY_TYPES.indexOf(form),
      area: Number(parameters.areaSelection ?? 0),
      hook: parameters.hookMethodSelection === 1,
      service: Number(parameters.basicServiceInformation),
      priority: Number(parameters.callPriority ?? 0),
      clir: this.takeClir(),
    };
    await demand(this.at, callSettingsCommand(settings));
    this.dialling = true;
    await this.callCommand(`ATD${digits}`, (answer) => {
      this.dialling = false;
      this.context.refused(refusal(answer));
    });
  }

  private answer(): Promise<void> {
    this.sawConnection = false;
    return this.optionalCommand('ATA', () => this.ownCalls.some(({ caller, connected }) => caller && !connected));
  }

  private hangUp(): Promise<void> {
    return this.optionalCommand('ATH', () => this.dialling || this.ownCalls.length > 0);
  }

  /** The OK may come before or after the call connects, so nothing waits for it. */
  private async callCommand(command: string, onError: (answer: Answer) => void): Promise<void> {
    await this.at.begin(command, (answer) => {
      if (answer.final?.includes('ERROR')) onError(answer);
      if (command === 'ATH' && answer.final?.startsWith('CONNECT'))
        this.context.disturbed(`AT link: ${refusal(answer)}`);
    });
  }

  /** A radio may have answered or ended the call by itself, so a refusal counts only if the command is still needed. */
  private optionalCommand(command: string, stillNeeded: () => boolean): Promise<void> {
    const { context } = this;
    const report = (answer: Answer): void => {
      if (!stillNeeded()) return;
      const unsupported = UNSUPPORTED.test(answer.final ?? '');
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

  private isAmbient(event: CallEvent): boolean {
    if (event.kind !== 'incoming' || !event.group || !event.called || 'number' in event.called) return false;
    return [event.called, event.calling].every(
      (party) => !party || 'number' in party || this.context.knows?.(party) === false,
    );
  }

  private receive(event: CallEvent): void {
    const deliver = (name: string, parameters: Values = {}): void => this.context.deliver({ name, parameters });
    if (event.kind === 'talking') return;
    const known = this.calls.get(event.instance);
    const call = known ?? { connected: false, ambient: this.isAmbient(event) };
    if (event.kind === 'released') this.calls.delete(event.instance);
    else if (known || this.calls.size < MAX_CALLS) this.calls.set(event.instance, call);
    else return this.context.disturbed(`AT link: more than ${MAX_CALLS} calls at once`);
    if (call.ambient) return;
    this.reportsCalls = true;
    if (!known && event.kind !== 'incoming') this.dialling = false;
    if (event.kind === 'released') deliver('TNCC-RELEASE indication', { disconnectCause: event.cause });
    if (event.kind === 'incoming') this.presentCaller(call, event);
    if (event.kind === 'connected' && !call.connected) {
      call.connected = this.sawConnection = true;
      if (this.neverAnswered.has(this.at.waiting?.slice(0, 3))) this.at.abandon();
      deliver('TNCC-SETUP confirm');
    }
    this.signal.notify();
  }

  /** +CTICN may repeat, and only a later one may name the caller. */
  private presentCaller(call: Call, { calling }: CallEvent & { kind: 'incoming' }): void {
    const first = call.caller === undefined;
    const [party, number] = calling && 'number' in calling ? [undefined, calling.number] : [calling, undefined];
    const parameters = partyParameters('callingLineIdentity', party, number, this.context.gateway);
    if (!first && (!calling || call.caller === JSON.stringify(parameters))) return;
    call.caller = JSON.stringify(parameters);
    if (first) this.context.deliver({ name: 'TNCC-SETUP indication', parameters: {} });
    this.context.deliver(
      { name: 'TNSS-CLIP-INFORM1 indication', parameters },
      { tentative: !calling, revises: !first },
    );
  }
}
