/** A double of the CMCE of FlowStation (razvanzeces/flowstation at a91d996c), with its defaults and no backhaul. */
import { type AirPdu, Cell, GROUP, type Station, type StationEnv, toUser, TRAFFIC_SLOTS, USERS } from './cell';
import { CallTimeOut, Cause, dRelease, facilityNotSupported } from './downlink';
import { GroupCall, type GroupHabits } from './group-call';
import { IndividualCall } from './individual-call';
import { readUplink, type Setup, type Uplink } from './uplink';

const LAST_CALL_ID = 0x3fff;
const PREEMPTIVE_PRIORITY = 12;
const GROUP_HABITS: GroupHabits = {
  lifetimeMs: 120_000,
  expiryCause: Cause.swmiRequested,
  announcesInHangTime: true,
  arbitrates: true,
};

class FlowStation implements Station {
  private readonly cell: Cell;
  private readonly calls = new Map<number, IndividualCall | GroupCall>();
  private stopped = false;

  constructor(env: StationEnv) {
    this.cell = new Cell(env, LAST_CALL_ID);
  }

  receive({ ssi, bits }: AirPdu) {
    const pdu = readUplink(bits);
    if (!pdu || this.stopped) return;
    if (pdu.type === 'facility') this.cell.send(toUser(ssi, facilityNotSupported));
    else if (pdu.type === 'setup') this.setUp(ssi, pdu);
    else this.control(ssi, pdu);
  }

  stop() {
    this.stopped = true;
    for (const call of this.calls.values()) call.stop();
    this.cell.stop();
  }

  private control(ssi: number, pdu: Extract<Uplink, { id: number }>) {
    const call = this.calls.get(pdu.id);
    const individual = call instanceof IndividualCall ? call : undefined;
    switch (pdu.type) {
      case 'alert':
        return individual?.alert();
      case 'connect':
        return individual?.connect(pdu.duplex);
      case 'tx demand':
        return call?.demandFloor(ssi);
      case 'tx ceased':
        return call?.leaveFloor(ssi);
      case 'info':
        // For U-INFO, a group call counts as unknown.
        if (individual) return individual.info(ssi, pdu.modify);
        return this.cell.send(toUser(ssi, dRelease(pdu.id, Cause.invalidCallIdentifier)));
      case 'disconnect':
      case 'release':
        // An ended or unknown call is released once more, with the sender's own cause.
        if (!call) return this.cell.send(toUser(ssi, dRelease(pdu.id, pdu.cause)));
        if (call instanceof GroupCall && pdu.type === 'disconnect') return call.disconnect(ssi);
        return call.release(pdu.cause);
    }
  }

  private setUp(caller: number, request: Setup) {
    const duplexGroupCall = request.duplex === 1 && !request.individual;
    if (request.area > 1 || duplexGroupCall) this.refuse(caller, Cause.incompatibleTraffic);
    else if (request.individual) this.callUser(caller, request);
    else if (request.called === GROUP) this.callGroup(caller, request);
  }

  private callUser(caller: number, request: Setup) {
    const { called } = request;
    if (called === 0 && !request.hasExternalNumber) return this.refuse(caller, Cause.unknownIdentity);
    if (called === undefined || !USERS.includes(called)) return this.refuse(caller, Cause.serviceNotAvailable);
    if (this.isBusy(caller)) return this.refuse(caller, Cause.concurrentSetup);
    if (this.isBusy(called)) return this.refuse(caller, Cause.busy);
    if (!this.makeRoom(request.duplex ? 2 : 1, request.priority)) {
      // A duplex call that finds one slot has used up an identifier before it misses the second.
      if (this.freeSlots() > 0) this.cell.takeCallId();
      return this.refuse(caller, Cause.congestion);
    }
    const id = this.cell.takeCallId();
    const call = { id, caller, request, timeOut: request.duplex ? CallTimeOut.infinite : CallTimeOut.fiveMinutes };
    this.calls.set(id, new IndividualCall(this.cell, call, called, () => this.calls.delete(id)));
  }

  /** A group that has a call already gets a second one beside it. */
  private callGroup(caller: number, request: Setup) {
    if (!this.makeRoom(1, request.priority)) return this.refuse(caller, Cause.congestion);
    const id = this.cell.takeCallId();
    const call = { id, caller, request, timeOut: CallTimeOut.twoMinutes };
    this.calls.set(id, new GroupCall(this.cell, call, GROUP_HABITS, () => this.calls.delete(id)));
  }

  /** A refusal carries a fresh call identifier, not the dummy. */
  private refuse(caller: number, cause: number) {
    this.cell.send(toUser(caller, dRelease(this.cell.takeCallId(), cause)));
  }

  /** Only an individual call makes a user busy. */
  private isBusy(ssi: number) {
    return [...this.calls.values()].some((call) => call instanceof IndividualCall && call.involves(ssi));
  }

  private freeSlots() {
    return [...this.calls.values()].reduce((free, call) => free - call.slots, TRAFFIC_SLOTS);
  }

  /** A pre-emptive call ends lesser ones: the lowest priority first, then the widest, then the oldest. */
  private makeRoom(slots: number, priority: number) {
    const lesser = [...this.calls.values()]
      .filter(({ call }) => priority >= PREEMPTIVE_PRIORITY && call.request.priority < priority)
      .sort((a, b) => a.call.request.priority - b.call.request.priority || b.slots - a.slots);
    for (const call of lesser) if (this.freeSlots() < slots) call.release(Cause.preempted);
    return this.freeSlots() >= slots;
  }
}

export const flowStation = (env: StationEnv): Station => new FlowStation(env);
