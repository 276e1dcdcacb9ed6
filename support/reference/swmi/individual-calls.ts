import type { Pss1Connection } from '../../links/isi/endpoint';
import { CAUSE, GRANT, type Ic, type IsiicPdu, PRESENTATION, type SsPdu, typesOf } from '../../pdus';
import { isReject } from '../repertoire';
import { unlessUndecodable } from '../rig';
import { airCause, type Call, type CallActions, type Leg, type Party } from './call';
import type { SwmiCore } from './core';
import { forSwmi, forTerminal } from './delivery';
import { tsiOf } from './directory';
import { connectOf, setUpOf } from './individual-pdus';
import type { CallPdu } from './isi-port';
import type { SwmiPart } from './part';

const legOf = ({ legs }: Call, role: Leg['role']): Leg | undefined =>
  legs.find((leg) => leg.party && leg.role === role);

const unlessEmpty = (carrier: (ssPdus: SsPdu[]) => CallPdu, ssPdus: SsPdu[]): CallPdu[] =>
  ssPdus.length > 0 ? [carrier(ssPdus)] : [];

/**
 * Individual calls over ANF-ISIIC, as originating and as terminating SwMI, or as both. That standard is not at hand, so
 * the order of the PDUs follows the air interface's, and what the standards of the services say of it.
 */
export class IndividualCalls {
  /** The set-up of each call that came over the ISI. */
  private readonly received = new WeakMap<Call, Ic<'ISIIC-SETUP'>>();

  constructor(
    private readonly core: SwmiCore,
    private readonly control: CallActions,
    private readonly parts: readonly SwmiPart[],
  ) {}

  /** Hands a call to the home of the user who was called. */
  forward(call: Call): void {
    const ssPdus = this.parts.flatMap((part) => part.leaving?.(call) ?? []);
    this.open(call, call.called, unlessEmpty(forSwmi, ssPdus));
  }

  /** `ssPdus` are for that user. */
  offer(call: Call, to: Call['called'], ssPdus: SsPdu[]): void {
    this.open(call, to, unlessEmpty(forTerminal, ssPdus));
  }

  receive(value: IsiicPdu, connection: Pss1Connection, peer: number): void {
    const { call, leg } = this.core.calls.on(connection) ?? {};
    if (!call || !leg) return value.pdu === 'ISIIC-SETUP' ? this.begin(value, connection, peer) : undefined;
    if (!leg.party) return;
    if (value.pdu === 'ISIIC-DISCONNECT') this.lose(call, leg, value.disconnectCause);
    else if (leg.role === 'originating') {
      if (value.pdu === 'ISIIC-CONNECT ACKNOWLEDGE') this.acknowledged(call, leg);
    } else if (value.pdu === 'ISIIC-ALERTING' && !leg.connected) this.control.alerted(call);
    else if (value.pdu === 'ISIIC-CONNECT' && !leg.connected) this.answered(call, leg, value);
  }

  alertCaller(call: Call): void {
    const leg = legOf(call, 'originating');
    if (!leg || leg.connected) return;
    const alerting = {
      pdu: 'ISIIC-ALERTING',
      setUpTimeOut: 0,
      reserved: 1,
      simplexDuplexSelection: call.duplex,
    } as const;
    this.core.isi.sendTogether(leg, [alerting, ...unlessEmpty(forTerminal, call.forCaller.splice(0))], 'ALERTING');
  }

  /** A caller who has spoken to a dispatcher is connected already. */
  connectCaller(call: Call, party: Party): void {
    const { isi, delivery } = this.core;
    const leg = legOf(call, 'originating');
    if (!leg) return;
    delivery.toCaller(call);
    if (leg.connected) return;
    leg.connected = true;
    const ssPdus = this.parts.flatMap((part) => part.answerLeaving?.(call, party) ?? []);
    isi.sendTogether(leg, [connectOf(this.core, call, party), ...unlessEmpty(forSwmi, ssPdus)], 'CONNECT');
  }

  /** The caller's SwMI has yet to confirm the answer, and may then have news for the user who gave it. */
  awaitsAcknowledgement(call: Call): boolean {
    const leg = legOf(call, 'originating');
    return leg !== undefined && !leg.acknowledged;
  }

  /** Clears the leg toward the caller or the callee. SS PDUs that did not reach the callee are rejected (EN 300 392-9 clause 11.1.1.2). */
  release(call: Call, role: 'originating' | 'terminating', disconnectCause: number): void {
    const { isi, rig } = this.core;
    const leg = legOf(call, role);
    if (!leg) return;
    call.legs = call.legs.filter((one) => one !== leg);
    if (leg.connection.ending) return;
    const undelivered = role === 'originating' ? (call.forCallee ?? []).filter((ssPdu) => !isReject(ssPdu)) : [];
    const rejects = undelivered.map((one): SsPdu => ({ pdu: 'ISI PROBLEM', ssType: typesOf(one, rig.codec).ssType }));
    isi.sendTogether(
      leg,
      [{ pdu: 'ISIIC-DISCONNECT', disconnectCause }, ...unlessEmpty(forSwmi, rejects)],
      'DISCONNECT',
    );
  }

  /** The other SwMI has left the call. The SS PDUs in its last message are served first. */
  lose(call: Call, leg: Leg, cause: number): void {
    this.afterThisMessage(call, () => {
      if (!call.legs.includes(leg)) return;
      call.legs = call.legs.filter((one) => one !== leg);
      leg.connection.clear();
      this.control.release(call, airCause(cause));
    });
  }

  private open(call: Call, to: Call['called'], alongside: CallPdu[]): void {
    const { isi, delivery, rig } = this.core;
    const setUp = setUpOf(this.core, call, to, this.received.get(call));
    const connection = rig.supports('isi.individual') ? isi.openCall(to.mni, [setUp, ...alongside]) : undefined;
    if (!connection) return this.control.release(call, CAUSE.notReachable);
    call.legs.push({ connection, peer: to.mni, role: 'terminating', party: tsiOf(to) });
    const waiting = call.forCallee ?? [];
    call.forCallee = undefined;
    if (waiting.length > 0) delivery.toCallee(call, waiting);
    delivery.toCaller(call);
  }

  private begin(value: Ic<'ISIIC-SETUP'>, connection: Pss1Connection, peer: number): void {
    const { calls, isi, rig } = this.core;
    const call = calls.create({
      caller: { ...value.callingParty, number: value.externalSubscriberNumber || undefined },
      restricted: value.presentationIndicator === PRESENTATION.restricted,
      called: { ...value.calledParty, number: value.calledExternalNumber || undefined },
      service: value.basicServiceInformation,
      priority: value.callPriority,
      area: 0,
      hook: value.hookMethodSelection,
      duplex: value.simplexDuplexSelection,
      forCallee: [],
    });
    const leg: Leg = { connection, peer, role: 'originating', party: value.callingParty };
    call.legs.push(leg);
    this.received.set(call, value);
    const proceeding = { pdu: 'ISIIC-CALL PROCEEDING', setUpTimeOut: 0, simplexDuplexSelection: call.duplex } as const;
    if (rig.latitude.sometimes()) isi.sendTogether(leg, [proceeding], 'FACILITY');
    this.afterThisMessage(call, () => this.control.route(call));
  }

  private answered(call: Call, leg: Leg, value: Ic<'ISIIC-CONNECT'>): void {
    const { connectedParty, externalSubscriberNumber, presentationIndicator } = value;
    leg.connected = true;
    call.answered = true;
    call.connectedRestricted = presentationIndicator === PRESENTATION.restricted;
    const unidentified = presentationIndicator === PRESENTATION.notAvailable;
    const party = { ...connectedParty, number: externalSubscriberNumber || undefined, unidentified };
    const ssPdus = this.control.connectCaller(call, party);
    const grant = { transmissionGrant: GRANT.another, transmissionRequestPermission: 0 };
    const acknowledge = { pdu: 'ISIIC-CONNECT ACKNOWLEDGE', callTimeOut: 0, ...grant } as const;
    const carrier = this.core.rig.latitude.pick(forTerminal, forSwmi);
    this.core.isi.sendTogether(leg, [acknowledge, ...unlessEmpty(carrier, ssPdus)], 'FACILITY');
  }

  private acknowledged(call: Call, leg: Leg): void {
    if (!leg.connected || leg.acknowledged) return;
    leg.acknowledged = true;
    if (!call.callee || !call.answered) return;
    const ssPdus: SsPdu[] = (call.forCallee = []);
    this.afterThisMessage(call, () => {
      call.forCallee = undefined;
      this.control.connectCallee(call, ssPdus);
    });
  }

  /** The SS PDUs that go with a PDU of the call follow it in the same message. */
  private afterThisMessage(call: Call, action: () => void): void {
    const { rig, calls } = this.core;
    rig.clock.after(0, () => calls.has(call) && unlessUndecodable(action));
  }
}
