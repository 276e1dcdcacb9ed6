import { type Cell, MULTIFRAME_MS, SLOT_MS, Timers, toUser } from './cell';
import * as down from './downlink';
import { type Call, Cause, Grant, SetupTimeOut } from './downlink';

const PAGING_MS = 180 * SLOT_MS;
const SETUP_MS = 60_000;
const SIMPLEX_CALL_MS = 300_000;
/** A simplex call's channel is taken back after this time, however active the call is. */
const SIMPLEX_CHANNEL_MS = 360 * MULTIFRAME_MS;

/** An individual call of FlowStation's. Making it pages the called user. No PDU's sender is checked against the parties. */
export class IndividualCall {
  readonly slots: number;
  private readonly timers: Timers;
  private readonly duplex: boolean;
  private state: 'paging' | 'alerting' | 'active' = 'paging';
  private talker?: number;
  private waiting?: number;

  constructor(
    private readonly cell: Cell,
    readonly call: Call,
    private readonly called: number,
    private readonly onEnd: () => void,
  ) {
    this.timers = new Timers(cell.env);
    this.duplex = call.request.duplex === 1;
    this.slots = this.duplex ? 2 : 1;
    const page = toUser(called, down.dSetup(call, this.duplex ? Grant.notGranted : Grant.toAnother));
    cell.send(toUser(call.caller, down.dCallProceeding(call, SetupTimeOut.oneMinute)), page);
    this.timers.repeat('paging', PAGING_MS, () => cell.send(page));
    this.superviseSetup();
    if (!this.duplex) this.timers.start('channel', SIMPLEX_CHANNEL_MS, () => this.loseChannel());
  }

  involves(ssi: number) {
    return ssi === this.call.caller || ssi === this.called;
  }

  alert() {
    if (this.state === 'active') return;
    if (this.state === 'paging') this.cell.send(toUser(this.call.caller, down.dAlert(this.call)));
    this.state = 'alerting';
    this.timers.cancel('paging');
    this.superviseSetup();
  }

  /** Each party is told twice: on the traffic channel and on the control channel. */
  connect(duplex: number) {
    if (this.state === 'active') return;
    if (this.duplex && !duplex) return this.release(Cause.serviceNotAvailable);
    this.state = 'active';
    this.talker = this.call.caller;
    this.timers.cancel('paging');
    this.superviseCall();
    const grant = this.duplex ? Grant.granted : Grant.toAnother;
    const connect = toUser(this.call.caller, down.dConnect(this.call));
    const acknowledge = toUser(this.called, down.dConnectAcknowledge(this.call, grant));
    this.cell.send(connect);
    this.cell.send(connect, acknowledge);
    this.cell.send(acknowledge);
  }

  info(ssi: number, modify?: number) {
    if (this.state !== 'active') return;
    this.superviseCall();
    if (modify !== undefined && this.involves(ssi))
      this.cell.send(toUser(this.peerOf(ssi), down.dInfo(this.call.id, modify)));
  }

  /** Both parties get D-RELEASE, the caller first, and never D-DISCONNECT. */
  release(cause: number) {
    const bits = down.dRelease(this.call.id, cause);
    const copies = this.state === 'active' ? 2 : 3;
    for (let copy = 0; copy < copies; copy++) this.cell.send(toUser(this.call.caller, bits), toUser(this.called, bits));
    this.end();
  }

  demandFloor(ssi: number) {
    if (!this.hasFloorControl(ssi)) return;
    if (this.talker === undefined) return this.giveFloor(ssi);
    if (ssi !== this.talker) this.waiting = ssi;
    const grant = ssi === this.talker ? Grant.granted : Grant.queued;
    this.cell.send(toUser(ssi, down.dTxGranted(this.call.id, grant, this.talker)));
  }

  leaveFloor(ssi: number) {
    if (!this.hasFloorControl(ssi)) return;
    if (this.talker !== undefined && ssi !== this.talker) {
      this.waiting = undefined;
    } else if (this.waiting !== undefined) {
      this.giveFloor(this.waiting);
    } else {
      this.talker = undefined;
      const bits = down.dTxCeased(this.call.id);
      this.cell.send(toUser(ssi, bits), toUser(this.peerOf(ssi), bits));
    }
  }

  stop() {
    this.timers.cancelAll();
  }

  private peerOf(ssi: number) {
    return ssi === this.call.caller ? this.called : this.call.caller;
  }

  private hasFloorControl(ssi: number) {
    return this.state === 'active' && !this.duplex && this.involves(ssi);
  }

  private giveFloor(ssi: number) {
    this.talker = ssi;
    this.waiting = undefined;
    this.cell.send(
      toUser(ssi, down.dTxGranted(this.call.id, Grant.granted, ssi)),
      toUser(this.peerOf(ssi), down.dTxGranted(this.call.id, Grant.toAnother, ssi)),
    );
  }

  private superviseSetup() {
    this.timers.start('time-out', SETUP_MS, () => this.release(Cause.timerExpired));
  }

  private superviseCall() {
    if (this.duplex) this.timers.cancel('time-out');
    else this.timers.start('time-out', SIMPLEX_CALL_MS, () => this.release(Cause.swmiRequested));
  }

  private loseChannel() {
    const bits = down.dRelease(this.call.id, Cause.swmiRequested);
    this.cell.send(toUser(this.called, bits), toUser(this.call.caller, bits));
    this.end();
  }

  private end() {
    this.stop();
    this.onEnd();
  }
}
