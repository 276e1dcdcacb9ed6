import { isDeepStrictEqual } from 'node:util';
import {
  carried,
  CAUSE,
  communicationType,
  complete,
  DUMMY_CALL,
  GRANT,
  NOTIFICATION,
  ROUTEING,
  SS_TYPE,
  type SsPdu,
  typesOf,
  type Up,
  type UplinkPdu,
} from '../../pdus';
import { NO_REPEAT } from '../air-port';
import { setUpFor, through } from './air-pdus';
import { type Call, type CallActions, facility, type Party, type Release } from './call';
import type { SwmiCore } from './core';
import { type Subscriber, tsiOf } from './directory';
import { GroupCalls } from './group-calls';
import { IndividualCalls } from './individual-calls';
import { additionsOf, type SwmiPart, type SwmiService } from './part';
import { endTurn, grantTurn } from './transmission';

/** A terminal's PDU in a call that has begun. */
type InCall = Exclude<Extract<UplinkPdu, { callIdentifier: number }>, { pdu: 'CMCE FUNCTION NOT SUPPORTED' }>;

/** How long after a U-SETUP the same one from the same user is a copy, if its call stands. */
const SET_UP_COPIES_MS = 3000;

/** Call control: the checks of EN 300 392-9 clause 6, individual calls, and the air interface's side of any call. */
export class CallControl implements CallActions {
  readonly parts: readonly SwmiPart[];
  readonly groups: GroupCalls;
  readonly individuals: IndividualCalls;

  constructor(
    private readonly core: SwmiCore,
    services: readonly SwmiService[],
  ) {
    this.parts = services.map(({ swmi }) => swmi.start(core, this));
    this.groups = new GroupCalls(core, this, this.parts);
    this.individuals = new IndividualCalls(core, this, this.parts);
  }

  /** A terminal sends its steps of a set-up again when it misses the answer. A copy does nothing. */
  isCopy(value: UplinkPdu, user: Subscriber): boolean {
    const { calls, rig } = this.core;
    return calls.all.some(({ local, setUp, startedAt, callee, fromCallee }) => {
      const recent = rig.clock.now() - startedAt <= SET_UP_COPIES_MS;
      const earlier = [...(local === user && recent ? [setUp] : []), ...(callee === user ? fromCallee : [])];
      return earlier.some((one) => isDeepStrictEqual(one, value));
    });
  }

  /** Returns the call, unless it was refused before its SS PDUs could be served. */
  setUp(value: Up<'U-SETUP'>, local: Subscriber): Call | undefined {
    const { calls, rig, mni } = this.core;
    const unavailable = communicationType(value.basicServiceInformation) === 0 && !rig.supports('individual');
    if (unavailable && rig.habits.ignoresIndividualCalls) return undefined;
    const call = calls.create({
      caller: tsiOf(local),
      local,
      setUp: value,
      called: { ...(complete(value.calledParty, mni) ?? { ssi: 0, mni }), number: value.externalSubscriberNumber },
      service: value.basicServiceInformation,
      priority: value.callPriority,
      area: value.areaSelection,
      hook: value.hookMethodSelection,
      duplex: value.simplexDuplexSelection,
    });
    if (unavailable) {
      this.release(call, CAUSE.notAvailable);
      return undefined;
    }
    // Ambience listening is the one service whose absence ends the call (EN 300 392-9 clause 11.2.1).
    const forThisSwmi = (value.facility ?? []).filter(
      ({ routeing }) => routeing === ROUTEING.same || call.called.mni === mni,
    );
    if (forThisSwmi.some(({ ssPdu }) => typesOf(ssPdu, rig.codec).ssType === SS_TYPE.AL)) {
      this.release(call, CAUSE.ssSpecific, { ssPdus: [{ pdu: 'SS NOT SUPPORTED', ssType: SS_TYPE.AL }] });
      return undefined;
    }
    if (!this.parts.every((part) => part.admits?.(call) ?? true)) return undefined;
    this.route(call);
    return call;
  }

  /** The call in which a user may send this PDU. A group's members may talk in its call, but not end it. */
  callOf({ pdu, callIdentifier }: InCall, user: Subscriber): Call | undefined {
    const call = this.core.calls.all.find(({ id, local }) =>
      callIdentifier === DUMMY_CALL ? local === user : id === callIdentifier,
    );
    const party = call?.local === user || call?.callee === user;
    return party || pdu !== 'U-DISCONNECT' ? call : undefined;
  }

  /** A PDU that belongs to no call of its sender's. */
  stray(value: InCall, user: Subscriber): void {
    const { air, rig } = this.core;
    if (value.pdu !== 'U-DISCONNECT') return;
    const disconnectCause = rig.habits.echoesCause ? value.disconnectCause : CAUSE.invalidCall;
    // The call table does not keep this identifier, so a copy could end a new call that has it.
    air.send({ pdu: 'D-RELEASE', callIdentifier: value.callIdentifier, disconnectCause }, user.ssi, false, NO_REPEAT);
  }

  receive(value: InCall, user: Subscriber, call: Call): void {
    if (call.callee === user && (value.pdu === 'U-ALERT' || value.pdu === 'U-CONNECT')) call.fromCallee.push(value);
    if (value.pdu === 'U-DISCONNECT') this.release(call, value.disconnectCause, { by: user });
    else if (value.pdu === 'U-ALERT' && call.callee === user) this.alerted(call);
    else if (value.pdu === 'U-CONNECT' && call.callee === user) this.answered(call, user, carried(value));
    else if (value.pdu === 'U-TX DEMAND') grantTurn(this.core, this.parts, call, user);
    else if (value.pdu === 'U-TX CEASED') endTurn(this.core, call, user);
  }

  route(call: Call): void {
    const { calls, directory, rig, mni } = this.core;
    const barring = rig.supports('other.barring');
    const { local } = call;
    if (local && this.isHeld(call, local, 'calling')) return;
    if (barring && local?.barredOutgoing && !call.authorized.has(local)) {
      return this.release(call, CAUSE.ssSpecific, { notificationIndicator: NOTIFICATION.barredOutgoing });
    }
    let called = directory.find(call.called, call.called.number);
    if (call.called.mni !== mni && called?.location !== 'here') return this.routeOverIsi(call);
    if (!called || (called.number && !rig.supports('gateway')))
      return this.release(call, call.called.number ? CAUSE.unknownExternal : CAUSE.unknownIdentity);
    if (this.isHeld(call, called, 'called')) return;
    if (barring && called.barredIncoming && !call.authorized.has(called)) {
      return this.release(call, CAUSE.ssSpecific, { notificationIndicator: NOTIFICATION.barredIncoming });
    }
    if (rig.supports('other.forwarding')) called = directory.find(called.forwardTo) ?? called;
    if (called.attachedIn) return called.mni === mni ? this.groups.host(call, called) : this.routeOverIsi(call);
    if (called.location !== 'here') return this.release(call, CAUSE.notReachable);
    if (calls.isBusy(called)) return this.release(call, CAUSE.busy);
    if (called.number) this.answered(call, called, []);
    else this.offer(call, called);
  }

  offer(call: Call, to: Subscriber, ssPdus: SsPdu[] = []): void {
    const { air, delivery, rig } = this.core;
    const fromCallee: UplinkPdu[] = [];
    call.callee = to;
    call.fromCallee = fromCallee;
    call.answered = false;
    const setUp = setUpFor(this.core, this.parts, call, to, [...(call.forCallee ?? []), ...ssPdus]);
    call.forCallee = undefined;
    if (!rig.latitude.sometimes()) delivery.toCaller(call);
    const unanswered = (): boolean => call.callee === to && call.fromCallee === fromCallee && fromCallee.length === 0;
    air.send(setUp, to.ssi, false, { holds: unanswered, ...rig.habits.paging });
  }

  offerOverIsi(call: Call, to: Call['called'], ssPdus: SsPdu[] = []): void {
    this.individuals.offer(call, to, ssPdus);
  }

  offerToGroup(call: Call, group: Subscriber): void {
    const { air, calls, rig } = this.core;
    call.group = group;
    const setUp = setUpFor(this.core, this.parts, call, group, []);
    air.send(setUp, group.ssi, true, { ...rig.habits.lateEntry, holds: () => calls.has(call) });
    // Once more at once, for a member who missed it.
    if (rig.latitude.sometimes(0.3)) air.send(setUp, group.ssi, true);
  }

  connectCaller(call: Call, party: Party): SsPdu[] {
    const { air, delivery, rig } = this.core;
    const { elements, forCaller, forCallee } = additionsOf(this.parts, (part) => part.connecting?.(call, party));
    const { notificationIndicator } = elements;
    if (!call.local) {
      this.individuals.connectCaller(call, party);
      return forCallee;
    }
    const afterwards = call.callerConnected || (notificationIndicator === undefined && rig.latitude.sometimes(0.3));
    if (!call.callerConnected) {
      air.send(
        {
          pdu: 'D-CONNECT',
          ...through(this.core, call, GRANT.granted),
          callOwnership: Number(party.attachedIn !== undefined),
          notificationIndicator,
          facility: facility([...call.forCaller.splice(0), ...(afterwards ? [] : forCaller)]),
        },
        call.local.ssi,
      );
      call.announced = true;
      call.callerConnected = true;
      call.talker = call.local;
    }
    if (afterwards) delivery.toCaller(call, forCaller);
    return forCallee;
  }

  connectCallee(call: Call, ssPdus: SsPdu[]): void {
    if (!call.callee || call.callee.number) return;
    const { hookMethodSelection, simplexDuplexSelection, ...elements } = through(this.core, call, GRANT.another);
    this.core.air.send({ pdu: 'D-CONNECT ACKNOWLEDGE', ...elements, facility: facility(ssPdus) }, call.callee.ssi);
  }

  releaseCallee(call: Call, disconnectCause: number, by?: Subscriber): void {
    const { air } = this.core;
    const { callee } = call;
    call.callee = undefined;
    call.answered = false;
    this.individuals.release(call, 'terminating', disconnectCause);
    if (!callee || callee.number) return;
    const pdu = callee === by ? 'D-RELEASE' : this.clearingPdu();
    air.send({ pdu, callIdentifier: call.id, disconnectCause }, callee.ssi);
  }

  release(call: Call, disconnectCause: number, { notificationIndicator, ssPdus = [], by }: Release = {}): void {
    if (!this.core.calls.remove(call)) return;
    const added = this.parts.flatMap((part) => part.releasing?.(call, disconnectCause, by) ?? []);
    this.releaseCaller(call, disconnectCause, { notificationIndicator, ssPdus: [...ssPdus, ...added], by });
    this.releaseCallee(call, disconnectCause, by);
    this.groups.release(call, disconnectCause);
    for (const part of this.parts) part.released?.(call);
  }

  private releaseCaller(
    call: Call,
    disconnectCause: number,
    { notificationIndicator, ssPdus = [], by }: Release,
  ): void {
    const { air, delivery, rig } = this.core;
    const { local } = call;
    if (!local) {
      delivery.toCaller(call, ssPdus);
      return this.individuals.release(call, 'originating', disconnectCause);
    }
    const aboard = facility([...call.forCaller.splice(0), ...ssPdus]);
    const hearsWithGroup = call.group && call.callerConnected && rig.habits.releasesGroupOnly;
    if (hearsWithGroup && aboard.length === 0 && notificationIndicator === undefined) return;
    const mayAskFirst = local !== by && call.announced && aboard.length === 0;
    const pdu = mayAskFirst ? this.clearingPdu() : 'D-RELEASE';
    const identified = call.announced || aboard.length > 0 || rig.habits.refusesWithIdentifier;
    const callIdentifier = identified ? call.id : DUMMY_CALL;
    air.send({ pdu, callIdentifier, disconnectCause, notificationIndicator, facility: aboard }, local.ssi);
  }

  /** For a user who did not end the call itself. */
  private clearingPdu(): 'D-RELEASE' | 'D-DISCONNECT' {
    const { rig } = this.core;
    return rig.supports('individual.release') ? rig.latitude.pick('D-RELEASE', 'D-DISCONNECT') : 'D-DISCONNECT';
  }

  private isHeld(call: Call, party: Subscriber, side: 'calling' | 'called'): boolean {
    return this.parts.some((part) => part.holds?.(call, party, side));
  }

  private routeOverIsi(call: Call): void {
    if (communicationType(call.service) === 0) this.individuals.forward(call);
    else this.groups.forward(call);
  }

  alerted(call: Call): void {
    const { air, rig } = this.core;
    const { id: callIdentifier, local, duplex: simplexDuplexSelection } = call;
    for (const part of this.parts) part.alerted?.(call);
    if (!local) return this.individuals.alertCaller(call);
    if (call.callerConnected) return;
    call.announced = true;
    const aboard = rig.latitude.sometimes() ? [] : facility(call.forCaller.splice(0));
    const elements = { callIdentifier, setUpTimeOut: 0, reserved: 1, simplexDuplexSelection, callQueued: 0 };
    air.send({ pdu: 'D-ALERT', ...elements, facility: aboard }, local.ssi);
  }

  private answered(call: Call, user: Subscriber, ssPdus: SsPdu[]): void {
    if (call.answered) return;
    call.callee = user;
    call.answered = true;
    for (const part of this.parts) part.answered?.(call, user, ssPdus);
    const forCallee = this.connectCaller(call, user);
    this.groups.connectDiverted(call);
    if (!this.individuals.awaitsAcknowledgement(call)) this.connectCallee(call, forCallee);
  }
}
