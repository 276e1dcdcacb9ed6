import type { Values } from '../../codec';
import { explainFinal, isConnect, refusal } from '../../links/at/finals';
import { type CallEvent, PEI_ONLY_CAUSES } from '../../links/at/results';
import type { Cancel } from '../../links/clock';
import { CAUSE } from '../../pdus';
import { partyParameters } from '../identification';
import type { BuiltInContext } from './built-in';

const MAX_CALLS = 64;
/** The causes that fit the five bits of the air interface, and mean the same there. */
const AIR_CAUSES = 31;
/** Stands for the CC instance of a call that CONNECT has reported, until a TETRA result gives the real one. */
const UNNUMBERED = -1;

interface Call {
  connected: boolean;
  /** A group call that goes on around the radio, and has nothing to do with the case. */
  ambient?: boolean;
  /** The caller as last reported, as JSON. Undefined for an outgoing call. */
  caller?: string;
}

/** A result of EN 300 392-5 table 6.2, with the command that it answers, if any. */
export interface ModemResult {
  final: string;
  command?: string;
}

/** The calls that a radio reports in AT results, and the primitives that follow from them. */
export class ReportedCalls {
  /** A call has been dialled, and the radio has not yet reported on it. */
  dialling = false;
  /** A call has been connected since the last ATA, or the start of the case. */
  sawConnection = false;
  private readonly calls = new Map<number, Call>();
  private justReleased = false;
  /** A modem result that waits for the TETRA result that says the same, and more. */
  private held: { result: ModemResult; cancel: Cancel } | undefined;

  constructor(
    private readonly context: BuiltInContext,
    private readonly onChange: (connected: boolean) => void,
  ) {}

  get anyOwn(): boolean {
    return this.own.length > 0;
  }

  get ringing(): boolean {
    return this.own.some(([, { caller, connected }]) => caller !== undefined && !connected);
  }

  dialled(): void {
    this.dialling = true;
    this.justReleased = false;
  }

  notDialled(): void {
    this.dialling = false;
    this.onChange(false);
  }

  answered(): void {
    this.sawConnection = false;
  }

  /** Forgets the calls of a case. */
  clear(): void {
    this.takeHeld();
    for (const [instance] of this.own) this.calls.delete(instance);
    this.dialling = this.sawConnection = this.justReleased = false;
  }

  receive(event: CallEvent): void {
    if (event.kind === 'talking') return;
    this.justReleased = event.kind === 'released';
    if (event.kind !== 'incoming') this.number(event.instance);
    const known = this.calls.get(event.instance);
    const call = known ?? { connected: false, ambient: this.isAmbient(event) };
    if (event.kind === 'released') this.calls.delete(event.instance);
    else if (known || this.calls.size < MAX_CALLS) this.calls.set(event.instance, call);
    else return this.context.disturbed(`AT link: more than ${MAX_CALLS} calls at once`);
    const saysTheSame = isConnect(this.held?.result.final) ? event.kind === 'connected' : event.kind === 'released';
    if (saysTheSame && !(call.ambient && this.held?.result.command)) this.takeHeld();
    if (call.ambient) return;
    if (!known && event.kind !== 'incoming') this.dialling = false;
    if (event.kind === 'released') this.released(call, event.cause);
    else if (event.kind === 'incoming') this.presentCaller(call, event);
    else if (event.kind === 'connected') this.connect(call);
    this.onChange(event.kind === 'connected');
  }

  /** CONNECT, BUSY, NO CARRIER and the like may come before or after +CTCC and +CTCR, or in their place. */
  receiveModemResult(result: ModemResult): void {
    const { clock, timers } = this.context;
    const followsRelease = this.justReleased && !isConnect(result.final) && !(result.command && this.dialling);
    this.justReleased = false;
    if (followsRelease || !(this.dialling || this.anyOwn)) return;
    this.settle();
    const patience = Math.min(timers.silence, timers.response) / 2;
    this.held = { result, cancel: clock.after(patience, () => this.settle()) };
  }

  /** Acts on a modem result that no TETRA result has followed. */
  settle(): void {
    const result = this.takeHeld();
    if (!result) return;
    const [instance, call] = (this.dialling ? undefined : this.own.at(-1)) ?? [UNNUMBERED, { connected: false }];
    if (!this.dialling && !this.calls.has(instance)) return;
    this.dialling = false;
    if (isConnect(result.final)) {
      this.calls.set(instance, call);
      this.connect(call);
    } else {
      this.calls.delete(instance);
      this.failed(call, result);
    }
    this.onChange(isConnect(result.final));
  }

  private get own(): [number, Call][] {
    return [...this.calls].filter(([, { ambient }]) => !ambient);
  }

  private takeHeld(): ModemResult | undefined {
    const { held } = this;
    this.held = undefined;
    held?.cancel();
    return held?.result;
  }

  private number(instance: number): void {
    const call = this.calls.get(UNNUMBERED);
    if (!call || this.calls.has(instance)) return;
    this.calls.delete(UNNUMBERED);
    this.calls.set(instance, call);
  }

  private deliver(name: string, parameters: Values = {}): void {
    this.context.deliver({ name, parameters });
  }

  private connect(call: Call): void {
    if (call.connected) return;
    call.connected = this.sawConnection = true;
    this.deliver('TNCC-SETUP confirm');
  }

  /** The primitive has no place for the PEI's own causes, so a call that one of them prevents is reported as refused. */
  private released(call: Call, cause: number): void {
    if (cause < AIR_CAUSES) return this.deliver('TNCC-RELEASE indication', { disconnectCause: cause });
    const meaning = PEI_ONLY_CAUSES[cause] ?? "not a standard cause: see the radio's manual";
    if (!call.connected) this.context.refused(`the radio cleared the call with cause ${cause} (${meaning})`);
    this.deliver('TNCC-RELEASE indication');
  }

  private failed(call: Call, { final, command }: ModemResult): void {
    if (command) this.context.refused(refusal({ command, final }));
    else if (!call.connected && call.caller === undefined)
      this.context.refused(`the radio gave up the call with ${explainFinal(final)}`);
    else this.deliver('TNCC-RELEASE indication', final === 'BUSY' ? { disconnectCause: CAUSE.busy } : {});
  }

  private isAmbient(event: CallEvent): boolean {
    if (event.kind !== 'incoming' || !event.group || !event.called || 'number' in event.called) return false;
    return [event.called, event.calling].every(
      (party) => !party || 'number' in party || this.context.knows?.(party) === false,
    );
  }

  /** +CTICN may repeat, and only a later one may name the caller. */
  private presentCaller(call: Call, { calling }: CallEvent & { kind: 'incoming' }): void {
    const first = call.caller === undefined;
    const [party, number] = calling && 'number' in calling ? [undefined, calling.number] : [calling, undefined];
    const parameters = partyParameters('callingLineIdentity', party, number, this.context.gateway);
    if (!first && (!calling || call.caller === JSON.stringify(parameters))) return;
    call.caller = JSON.stringify(parameters);
    if (first) this.deliver('TNCC-SETUP indication');
    this.context.deliver(
      { name: 'TNSS-CLIP-INFORM1 indication', parameters },
      { tentative: !calling, revises: !first },
    );
  }
}
