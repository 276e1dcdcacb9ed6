import type { Pss1Connection } from '../../links/isi/endpoint';
import { CAUSE, DISCONNECT_TYPE, type Gc, GROUP_ATTACHMENT, ISI_CAUSE, type IsigcPdu } from '../../pdus';
import { airCause, type Call, type CallActions, type Leg } from './call';
import type { SwmiCore } from './core';
import { forSwmi } from './delivery';
import { type Subscriber, tsiOf } from './directory';
import { GroupPdus, SETUP_RESPONSE_SECONDS } from './group-pdus';
import type { SwmiPart } from './part';

/** Group calls, within the SwMI and over ANF-ISIGC, as controlling, originating and participating SwMI. */
export class GroupCalls {
  /** The group of each call that this SwMI controls, from SETUP INITIATE on. */
  private readonly controlled = new WeakMap<Call, Subscriber>();
  private readonly pdus: GroupPdus;

  constructor(
    private readonly core: SwmiCore,
    private readonly control: CallActions,
    private readonly parts: readonly SwmiPart[],
  ) {
    this.pdus = new GroupPdus(core);
  }

  /** Sets up a call to a group of this SwMI's. */
  host(call: Call, group: Subscriber): void {
    const { isi, calls, delivery, rig } = this.core;
    if (!rig.supports('group')) return this.control.release(call, CAUSE.notAvailable);
    this.controlled.set(call, group);
    for (const part of this.parts) part.answered?.(call, group, []);
    const initiate = this.pdus.initiate(call, group);
    for (const leg of call.legs) if (!leg.acknowledged) this.initiate(leg, initiate);
    for (const peer of rig.supports('isi.group') ? (group.attachedIn ?? []) : []) {
      const connection = call.legs.some((leg) => leg.peer === peer) ? undefined : isi.openCall(peer, [initiate]);
      if (connection) call.legs.push({ connection, peer, role: 'participating', initiated: true });
    }
    if (call.local && call.legs.length > 0) delivery.toCaller(call);
    this.connectIfReady(call, rig.latitude.sometimes(0.3));
    if (!call.group)
      rig.clock.after(SETUP_RESPONSE_SECONDS * 1000, () => calls.has(call) && this.connectIfReady(call, true));
  }

  /** Hands a call to a neighbour's group to that group's home. */
  forward(call: Call): void {
    const { isi, delivery, rig, mni } = this.core;
    const peer = call.called.mni;
    const setUp: IsigcPdu = {
      pdu: 'ISI-ORIGINATING SETUP',
      ...this.pdus.callerElements(call),
      selectedAreaNumber: 0,
      originatingMni: mni,
      requestToTransmit: 0,
      calledParty: tsiOf(call.called),
      groupAttachmentIndicator: GROUP_ATTACHMENT.attached,
    };
    const ssPdus = this.parts.flatMap((part) => part.leaving?.(call) ?? []);
    const connection = rig.supports('isi.group') ? isi.openCall(peer, [setUp]) : undefined;
    if (!connection) return this.control.release(call, CAUSE.notReachable);
    const leg: Leg = { connection, peer, role: 'controlling' };
    call.legs.push(leg);
    if (ssPdus.length > 0) isi.send(leg, forSwmi(ssPdus));
    delivery.toCaller(call);
  }

  receive(value: IsigcPdu, connection: Pss1Connection, peer: number): void {
    const { calls, isi } = this.core;
    const found = calls.on(connection);
    if (!found)
      return value.pdu === 'ISI-ORIGINATING SETUP' || value.pdu === 'ISI-SETUP INITIATE'
        ? this.begin(value, connection, peer)
        : undefined;
    const { call, leg } = found;
    if (value.pdu === 'ISI-SETUP INITIATE' && leg.role === 'controlling') {
      call.connectedRestricted = value.colrInvoked === 1;
      const originating = {
        swmiType: 0,
        ...this.pdus.callerElements(call),
        requestToTransmit: 0,
        groupAttachmentIndicator: GROUP_ATTACHMENT.attached,
      };
      this.acknowledge(leg, { ...this.pdus.acknowledge(call), ...originating });
    } else if (value.pdu === 'ISI-SETUP ACKNOWLEDGE') {
      leg.acknowledged = true;
      this.connectIfReady(call, false);
      this.connectDiverted(call);
    } else if (value.pdu === 'ISI-CONNECT' && leg.role === 'controlling') {
      leg.owner = call.local !== undefined && value.callOwnership === 1;
      if (value.callingParty) {
        call.caller = { ...value.callingParty, number: value.externalSubscriberNumber || undefined };
        call.restricted = value.clirInvoked === 1;
      }
      this.connectHere(call, value.callDivertedToDispatcher ? undefined : this.core.directory.find(call.called));
    } else if (value.pdu === 'ISI-RELEASE' && value.disconnectCause !== undefined)
      this.lose(call, leg, value.disconnectCause);
    else if (value.pdu === 'ISI-REJECT') this.lose(call, leg, value.rejectCause);
    else if (value.pdu === 'ISI-DISCONNECT') {
      if (leg.role === 'originating') return this.control.release(call, airCause(value.disconnectCause));
      isi.send(
        leg,
        { pdu: 'ISI-RELEASE', disconnectType: DISCONNECT_TYPE.partial, disconnectCause: value.disconnectCause },
        true,
      );
      this.lose(call, leg, value.disconnectCause);
    }
  }

  /** A leg is gone. The call goes on only if that was a participating SwMI's. */
  lose(call: Call, leg: Leg, cause: number): void {
    call.legs = call.legs.filter((one) => one !== leg);
    leg.connection.clear();
    if (leg.role === 'participating') this.connectIfReady(call, false);
    else this.control.release(call, airCause(cause));
  }

  release(call: Call, disconnectCause: number): void {
    const { air, isi } = this.core;
    if (call.group) air.send({ pdu: 'D-RELEASE', callIdentifier: call.id, disconnectCause }, call.group.ssi, true);
    for (const leg of call.legs) if (!leg.party) isi.send(leg, endingOf(leg, disconnectCause), true);
  }

  /** A caller in another SwMI is connected to the dispatcher by an ISI-CONNECT that says so (EN 300 392-3-13 clause 6.6.2). */
  connectDiverted(call: Call): void {
    const leg = call.legs.find(({ role, party }) => role === 'originating' && !party);
    if (!leg || !call.diverted || !call.answered || leg.connected) return;
    if (!leg.acknowledged) return this.initiate(leg, this.pdus.initiate(call, call.called));
    leg.connected = true;
    this.core.isi.send(leg, this.pdus.connect(call, 1));
  }

  private begin(
    value: Gc<'ISI-ORIGINATING SETUP' | 'ISI-SETUP INITIATE'>,
    connection: Pss1Connection,
    peer: number,
  ): void {
    const { calls, isi, directory, mni } = this.core;
    const originating = value.pdu === 'ISI-ORIGINATING SETUP';
    const called = originating ? value.calledParty : value.connectedParty;
    const leg: Leg = { connection, peer, role: originating ? 'originating' : 'controlling' };
    if (!directory.find(called)?.attachedIn || originating !== (called.mni === mni))
      return isi.send(leg, endingOf(leg, CAUSE.unknownIdentity), true);
    const call = calls.create({
      caller: { ...value.callingParty, number: value.externalSubscriberNumber || undefined },
      restricted: value.clirInvoked === 1,
      called,
      service: value.basicServiceInformation,
      priority: value.callPriority,
      area: 0,
      hook: 0,
      duplex: 0,
    });
    this.pdus.keepNumberParameters(call, value);
    call.legs.push(leg);
    if (originating) this.control.route(call);
    else this.acknowledge(leg, this.pdus.acknowledge(call));
  }

  private initiate(leg: Leg, value: IsigcPdu): void {
    leg.initiated = true;
    this.core.isi.send(leg, value);
  }

  private acknowledge(leg: Leg, value: IsigcPdu): void {
    leg.acknowledged = true;
    this.core.isi.send(leg, value);
  }

  private connectIfReady(call: Call, withoutParticipants: boolean): void {
    const group = this.controlled.get(call);
    const awaited = call.legs.filter(
      ({ role, acknowledged }) => !acknowledged && (role === 'originating' || !(withoutParticipants || call.group)),
    );
    if (!group || awaited.length > 0) return;
    for (const leg of call.legs.filter(({ acknowledged, connected }) => acknowledged && !connected)) {
      leg.connected = true;
      this.core.isi.send(leg, this.pdus.connect(call, 0));
    }
    if (!call.group) this.connectHere(call, group);
  }

  private connectHere(call: Call, group: Subscriber | undefined): void {
    this.control.connectCaller(call, { ...tsiOf(call.called), attachedIn: [] });
    if (group && !call.group) this.control.offerToGroup(call, group);
  }
}

/** EN 300 392-3-13 clauses 6.5.2.7 and 6.5.5: a SwMI that has not yet accepted the set-up rejects it. */
function endingOf({ role, initiated, acknowledged, owner }: Leg, cause: number): IsigcPdu {
  const disconnectCause = cause === CAUSE.unknownIdentity ? ISI_CAUSE.unknownGroup : cause;
  if (!(role === 'controlling' ? acknowledged : initiated)) return { pdu: 'ISI-REJECT', rejectCause: disconnectCause };
  if (role === 'controlling')
    return { pdu: 'ISI-DISCONNECT', callOwnerRequest: Number(owner === true), disconnectCause };
  return { pdu: 'ISI-RELEASE', disconnectType: DISCONNECT_TYPE.full, disconnectCause };
}
