import type { Values } from '../../codec';
import type { Identification } from '../../links/at/identify';
import type { AtLink } from '../../links/at/link';
import { type CallEvent, formatAtIdentity, PARTY_TYPES } from '../../links/at/results';
import { Signal } from '../../links/clock';
import { CLIR, type Identity } from '../../pdus';
import type { DriverContext, SapDriver } from '../driver';
import { partyParameters } from '../identification';
import type { Primitive } from '../primitive';
import { callSettingsCommand, demand, openAt, readBackClir, refusal } from './at-common';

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

interface Call {
  connected: boolean;
  /** The caller as last reported, as JSON. Undefined for an outgoing call. */
  caller?: string;
}

export class AtDriver implements SapDriver {
  readonly name = 'at';
  private at!: AtLink;
  private clir: number = CLIR.default;
  private clirWasSet = false;
  private readonly calls = new Map<number, Call>();
  private readonly signal: Signal;

  constructor(private readonly context: DriverContext) {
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
    return identification;
  }

  async issue({ name, parameters }: Primitive): Promise<void> {
    if (name === 'TNSS-CLIR-INVOCATION request') this.clir = Number(parameters.clirInvocation);
    else if (name === 'TNCC-SETUP request') await this.dial(parameters);
    else if (name === 'TNCC-SETUP response') await this.callCommand('ATA');
    else if (name === 'TNCC-RELEASE request') await this.hangUp();
    else await readBackClir(this.at, this.takeClir(), this.context);
  }

  async sync(): Promise<void> {
    if (!this.at.busy) await this.at.command('AT');
  }

  async reset(): Promise<void> {
    const { response, silence } = this.context.timers;
    this.clir = CLIR.default;
    if (!(await this.signal.until(() => this.calls.size === 0, response))) await this.hangUp();
    this.calls.clear();
    if (!(await this.at.idle(silence))) await this.at.start();
    else await this.sync();
  }

  async close(): Promise<void> {
    if (!this.clirWasSet || this.at.busy) return;
    await this.at.command(
      callSettingsCommand({ calledType: 0, area: 0, hook: true, service: 0, priority: 0, clir: CLIR.default }),
    );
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
    await this.callCommand(`ATD${digits}`);
  }

  /** The OK may come before or after the call connects, so nothing waits for it. */
  private async callCommand(command: string): Promise<void> {
    await this.at.begin(command, (answer) => {
      if (answer.final?.includes('ERROR')) this.context.refused(refusal(answer));
    });
  }

  private async hangUp(): Promise<void> {
    if (!(await this.at.idle(this.context.timers.silence))) this.at.abandon();
    await this.callCommand('ATH');
  }

  private receive(event: CallEvent): void {
    const deliver = (name: string, parameters: Values = {}): void => this.context.deliver({ name, parameters });
    if (event.kind === 'talking') return;
    if (event.kind === 'released') {
      this.calls.delete(event.instance);
      deliver('TNCC-RELEASE indication', { disconnectCause: event.cause });
      return this.signal.notify();
    }
    const call = this.calls.get(event.instance) ?? { connected: false };
    this.calls.set(event.instance, call);
    if (event.kind === 'incoming') this.presentCaller(call, event);
    if (event.kind === 'connected' && !call.connected) {
      call.connected = true;
      deliver('TNCC-SETUP confirm');
    }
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
