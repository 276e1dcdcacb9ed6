import {
  carried,
  CAUSE,
  complete,
  type Down,
  DUMMY_CALL,
  type Facility,
  GRANT,
  NOTIFICATION,
  SS_TYPE,
  type SsPdu,
  type Tsi,
  typesOf,
  type Up,
  type UplinkPdu,
} from '../../pdus';
import type { Call } from './call';
import { type Subscriber, tsiOf } from './directory';
import type { Swmi } from './swmi';
import { grantTurn } from './transmission';

export interface Release {
  notificationIndicator?: number;
  ssPdus?: SsPdu[];
  /** The user who asked for it. */
  by?: Subscriber;
}

export const facility = (ssPdus: SsPdu[] = []): Facility[] => ssPdus.map((ssPdu) => ({ ssPdu }));

/** The elements that D-SETUP and D-CONNECT share. */
type Through = Pick<
  Down<'D-CONNECT'>,
  | 'callIdentifier'
  | 'callTimeOut'
  | 'hookMethodSelection'
  | 'simplexDuplexSelection'
  | 'transmissionGrant'
  | 'transmissionRequestPermission'
>;

const T310_TWO_MINUTES = 4;
const LAST_CALL_IDENTIFIER = 16_383;

/** Call control: the checks of EN 300 392-9 clause 6, individual calls, and the caller's side of any call. */
export class Calls {
  readonly all = new Set<Call>();
  private lastId: number;

  constructor(private readonly swmi: Swmi) {
    this.lastId = swmi.rig.latitude.below(LAST_CALL_IDENTIFIER);
  }

  create(fields: Omit<Call, 'id' | 'legs' | 'forCaller' | 'authorized'>): Call {
    this.lastId = (this.lastId % LAST_CALL_IDENTIFIER) + 1;
    const call: Call = { id: this.lastId, legs: [], forCaller: [], authorized: new Set(), ...fields };
    this.all.add(call);
    return call;
  }

  isBusy(user: Subscriber | undefined): boolean {
    return (
      user !== undefined && !user.number && [...this.all].some(({ local, callee }) => local === user || callee === user)
    );
  }

  receive(value: UplinkPdu, user: Subscriber): void {
    if (value.pdu === 'U-SETUP') return this.setUp(value, user);
    if (value.pdu === 'CMCE FUNCTION NOT SUPPORTED' || !('callIdentifier' in value)) return;
    const own = (one: Call): boolean =>
      value.callIdentifier === DUMMY_CALL ? one.local === user : one.id === value.callIdentifier;
    const call = [...this.all].find(own);
    const party = call && (call.local === user || call.callee === user);
    if (!call || (!party && value.pdu === 'U-DISCONNECT')) {
      if (value.pdu === 'U-DISCONNECT')
        this.swmi.air.send(
          { pdu: 'D-RELEASE', callIdentifier: value.callIdentifier, disconnectCause: CAUSE.invalidCall },
          user.ssi,
        );
      return;
    }
    this.swmi.router.fromCall(value.facility, user, call);
    if (!this.all.has(call)) return;
    if (value.pdu === 'U-DISCONNECT') this.release(call, value.disconnectCause, { by: user });
    else if (value.pdu === 'U-ALERT' && call.callee === user) this.alerted(call);
    else if (value.pdu === 'U-CONNECT' && call.callee === user) this.answered(call, user, carried(value));
    else if (value.pdu === 'U-TX DEMAND') grantTurn(this.swmi, call, user);
  }

  /** Takes a call as far toward its destination as the services allow. CAD comes back here after each authorization. */
  route(call: Call): void {
    const { directory, cad, groups, rig, mni } = this.swmi;
    const barring = rig.supports('other.barring');
    const { local } = call;
    if (local && cad.intercepts(call, local, 'calling')) return;
    if (barring && local?.barredOutgoing && !call.authorized.has(local)) {
      return this.release(call, CAUSE.ssSpecific, { notificationIndicator: NOTIFICATION.barredOutgoing });
    }
    let called = directory.find(call.called, call.called.number);
    if (call.called.mni !== mni && called?.location !== 'here') return groups.forward(call);
    if (!called || (called.number && !rig.supports('gateway')))
      return this.release(call, call.called.number ? CAUSE.unknownExternal : CAUSE.unknownIdentity);
    if (cad.intercepts(call, called, 'called')) return;
    if (barring && called.barredIncoming && !call.authorized.has(called)) {
      return this.release(call, CAUSE.ssSpecific, { notificationIndicator: NOTIFICATION.barredIncoming });
    }
    if (rig.supports('other.forwarding')) called = directory.find(called.forwardTo) ?? called;
    if (called.attachedIn) return called.mni === mni ? groups.control(call, called) : groups.forward(call);
    if (called.location !== 'here') return this.release(call, CAUSE.notReachable);
    if (this.isBusy(called)) return this.release(call, CAUSE.busy);
    if (called.number) this.answered(call, called, []);
    else this.offer(call, called);
  }

  offer(call: Call, to: Subscriber, ssPdus: SsPdu[] = []): void {
    const { identification, air, rig } = this.swmi;
    const { elements, overridden } = identification.calling(call, to);
    const inform3: SsPdu[] = overridden && rig.supports('clir.inform3') ? [{ pdu: 'CI INFORM3 CLIR OVERRIDE' }] : [];
    const inform2: SsPdu[] = overridden ? [{ pdu: 'CI INFORM2 CLIR OVERRIDE' }] : [];
    Object.assign(call, { callee: to, answered: false });
    if (rig.latitude.sometimes()) call.forCaller.push(...inform2);
    else if (overridden || !rig.latitude.sometimes(0.3)) this.tellCaller(call, inform2);
    air.send(
      { pdu: 'D-SETUP', ...this.setUpElements(call), ...elements, facility: facility([...inform3, ...ssPdus]) },
      to.ssi,
    );
  }

  setUpElements(call: Call): Through & Pick<Down<'D-SETUP'>, 'basicServiceInformation' | 'callPriority'> {
    return {
      ...this.connectElements(call, GRANT.another),
      basicServiceInformation: call.service,
      callPriority: call.priority,
    };
  }

  /** Sends SS PDUs to the caller now, in the PDU that gives it the call identifier if none has. */
  tellCaller(call: Call, ssPdus: SsPdu[] = []): void {
    const { air, groups, rig } = this.swmi;
    const { id: callIdentifier, local, hook: hookMethodSelection, duplex: simplexDuplexSelection } = call;
    if (!local) return groups.tellOriginator(call, ssPdus);
    const waiting = facility([...call.forCaller.splice(0), ...ssPdus]);
    if (!call.announced) {
      call.announced = true;
      const aboard = rig.latitude.sometimes() ? [] : waiting.splice(0);
      air.send(
        {
          pdu: 'D-CALL PROCEEDING',
          callIdentifier,
          setUpTimeOut: 0,
          hookMethodSelection,
          simplexDuplexSelection,
          facility: aboard,
        },
        local.ssi,
      );
    }
    if (waiting.length > 0)
      air.send(
        { pdu: 'D-INFO', callIdentifier, resetCallTimeOutTimer: 0, pollRequest: 0, facility: waiting },
        local.ssi,
      );
  }

  /** Through-connects the caller, and presents the connected party. Tells whether its restriction was overridden. */
  connectCaller(call: Call, party: Tsi & Partial<Subscriber>, restricted: boolean): boolean {
    const { identification, air, rig, ccbs } = this.swmi;
    const { ssPdus, notificationIndicator, overridden } = identification.connected(call, party, restricted);
    ccbs.completed(call);
    if (!call.local) return false;
    const afterwards = call.callerConnected || (notificationIndicator === undefined && rig.latitude.sometimes(0.3));
    if (!call.callerConnected) {
      const aboard = facility([...call.forCaller.splice(0), ...(afterwards ? [] : ssPdus)]);
      const callOwnership = Number(party.attachedIn !== undefined);
      air.send(
        {
          pdu: 'D-CONNECT',
          ...this.connectElements(call, GRANT.granted),
          callOwnership,
          notificationIndicator,
          facility: aboard,
        },
        call.local.ssi,
      );
      Object.assign(call, { announced: true, callerConnected: true });
    }
    if (afterwards) this.tellCaller(call, ssPdus);
    return overridden;
  }

  releaseCallee(call: Call, disconnectCause: number, by?: Subscriber): void {
    const { callee } = call;
    call.callee = undefined;
    if (!callee || callee.number) return;
    const pdu = callee === by ? 'D-RELEASE' : this.swmi.rig.latitude.pick('D-RELEASE', 'D-DISCONNECT');
    this.swmi.air.send({ pdu, callIdentifier: call.id, disconnectCause }, callee.ssi);
  }

  release(call: Call, disconnectCause: number, { notificationIndicator, ssPdus = [], by }: Release = {}): void {
    const { air, cad, ccbs, groups, rig } = this.swmi;
    if (!this.all.delete(call)) return;
    const { local } = call;
    const aboard = [...call.forCaller.splice(0), ...ssPdus, ...ccbs.failed(call, disconnectCause, by)];
    cad.abandoned(call);
    if (local) {
      const pdu =
        local === by || !call.announced || aboard.length > 0
          ? 'D-RELEASE'
          : rig.latitude.pick('D-RELEASE', 'D-DISCONNECT');
      const callIdentifier = call.announced || aboard.length > 0 ? call.id : DUMMY_CALL;
      air.send({ pdu, callIdentifier, disconnectCause, notificationIndicator, facility: facility(aboard) }, local.ssi);
    } else groups.tellOriginator(call, aboard);
    this.releaseCallee(call, disconnectCause, by);
    groups.release(call, disconnectCause);
    ccbs.review();
  }

  private connectElements(call: Call, transmissionGrant: number): Through {
    const { id: callIdentifier, hook: hookMethodSelection, duplex: simplexDuplexSelection } = call;
    const callTimeOut = this.swmi.rig.latitude.pick(T310_TWO_MINUTES, 0, 7);
    return {
      callIdentifier,
      callTimeOut,
      hookMethodSelection,
      simplexDuplexSelection,
      transmissionGrant,
      transmissionRequestPermission: 0,
    };
  }

  private setUp(value: Up<'U-SETUP'>, local: Subscriber): void {
    const { identification, router, ccbs, rig, mni } = this.swmi;
    const call = this.create({
      caller: tsiOf(local),
      local,
      restricted: identification.restricts('clir', local.clir, value.clirControl),
      clirControl: value.clirControl,
      called: { ...(complete(value.calledParty, mni) ?? { ssi: 0, mni }), number: value.externalSubscriberNumber },
      service: value.basicServiceInformation,
      priority: value.callPriority,
      area: value.areaSelection,
      hook: value.hookMethodSelection,
      duplex: value.simplexDuplexSelection,
    });
    // Ambience listening is the one service whose absence ends the call (EN 300 392-9 clause 11.2.1).
    if (carried(value).some((ssPdu) => typesOf(ssPdu, rig.codec).ssType === SS_TYPE.AL)) {
      return this.release(call, CAUSE.ssSpecific, { ssPdus: [{ pdu: 'SS NOT SUPPORTED', ssType: SS_TYPE.AL }] });
    }
    const recall = carried(value).find((ssPdu) => ssPdu.pdu === 'CCBS CCBSI');
    if (recall && rig.supports('ccbs.recall') && !ccbs.acceptRecall(call, recall.ccbsi)) return;
    this.route(call);
    router.fromCall(value.facility, local, call);
  }

  private alerted(call: Call): void {
    const { id: callIdentifier, local, duplex: simplexDuplexSelection } = call;
    this.swmi.ccbs.completed(call);
    if (!local || call.callerConnected) return;
    call.announced = true;
    const aboard = this.swmi.rig.latitude.sometimes() ? [] : facility(call.forCaller.splice(0));
    this.swmi.air.send(
      {
        pdu: 'D-ALERT',
        callIdentifier,
        setUpTimeOut: 0,
        reserved: 1,
        simplexDuplexSelection,
        callQueued: 0,
        facility: aboard,
      },
      local.ssi,
    );
  }

  private answered(call: Call, user: Subscriber, ssPdus: SsPdu[]): void {
    if (call.answered) return;
    Object.assign(call, { callee: user, answered: true });
    const choice = ssPdus.find((ssPdu) => ssPdu.pdu === 'CI INVOKE COLR')?.colrRequested;
    const overridden = this.connectCaller(call, user, this.swmi.identification.restricts('colr', user.colr, choice));
    this.swmi.groups.connectDiverted(call);
    if (user.number) return;
    const { hookMethodSelection, simplexDuplexSelection, ...elements } = this.connectElements(call, GRANT.another);
    const inform5 = facility(overridden ? [{ pdu: 'CI INFORM5 COLR OVERRIDE' }] : []);
    this.swmi.air.send({ pdu: 'D-CONNECT ACKNOWLEDGE', ...elements, facility: inform5 }, user.ssi);
  }
}
