/**
 * A double of the CMCE of BlueStation (MidnightBlueLabs/tetra-bluestation at 9e057e7b). It has group calls only, and
 * passes over in silence whatever it cannot serve.
 */
import { type AirPdu, Cell, GROUP, MULTIFRAME_MS, type Station, type StationEnv, TRAFFIC_SLOTS } from './cell';
import { CallTimeOut, Cause } from './downlink';
import { GroupCall, type GroupHabits } from './group-call';
import { readUplink, type Setup } from './uplink';

const LAST_CALL_ID = 0x3ff;
const GROUP_HABITS: GroupHabits = {
  lifetimeMs: 360 * MULTIFRAME_MS,
  expiryCause: Cause.timerExpired,
  announcesInHangTime: false,
  arbitrates: false,
};

class BlueStation implements Station {
  private readonly cell: Cell;
  private readonly calls = new Map<number, GroupCall>();
  private stopped = false;

  constructor(env: StationEnv) {
    this.cell = new Cell(env, LAST_CALL_ID);
  }

  receive({ ssi, bits }: AirPdu) {
    if (this.stopped) return;
    const pdu = readUplink(bits);
    switch (pdu?.type) {
      case 'setup':
        return this.setUp(ssi, pdu);
      case 'disconnect':
        return this.calls.get(pdu.id)?.disconnect(ssi);
      case 'release':
        return this.calls.get(pdu.id)?.release(Cause.userRequested);
      case 'tx demand':
        return this.calls.get(pdu.id)?.demandFloor(ssi);
      case 'tx ceased':
        return this.calls.get(pdu.id)?.leaveFloor(ssi);
    }
  }

  stop() {
    this.stopped = true;
    for (const call of this.calls.values()) call.stop();
    this.cell.stop();
  }

  /** Every called SSI is taken for a group, whatever the communication type. A busy group gets a second call. */
  private setUp(caller: number, request: Setup) {
    const supported = request.area <= 1 && !request.hook && !request.duplex;
    if (!supported || request.called !== GROUP || this.calls.size === TRAFFIC_SLOTS) return;
    const id = this.cell.takeCallId();
    const call = { id, caller, request, timeOut: CallTimeOut.fiveMinutes };
    this.calls.set(id, new GroupCall(this.cell, call, GROUP_HABITS, () => this.calls.delete(id)));
  }
}

export const blueStation = (env: StationEnv): Station => new BlueStation(env);
