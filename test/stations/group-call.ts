import { type Cell, MULTIFRAME_MS, SLOT_MS, Timers, toGroup, toUser } from './cell';
import * as down from './downlink';
import { type Call, Cause, Grant, SetupTimeOut } from './downlink';

const LATE_ENTRY_MS = 5 * MULTIFRAME_MS;
const HANG_TIME_MS = 5 * MULTIFRAME_MS;

/** Where the two stations' group calls differ. */
export interface GroupHabits {
  lifetimeMs: number;
  /** The cause given when the lifetime or the hang time is over. */
  expiryCause: number;
  announcesInHangTime: boolean;
  /** Whether a demand for a taken floor is answered, and only the talker can give the floor up. */
  arbitrates: boolean;
}

/** A call to the group. Making it connects the caller and announces it. */
export class GroupCall {
  readonly slots = 1;
  private readonly timers: Timers;
  /** Whoever last had the floor. */
  private owner: number;
  private talking = true;
  private waiting?: number;

  constructor(
    private readonly cell: Cell,
    readonly call: Call,
    private readonly habits: GroupHabits,
    private readonly onEnd: () => void,
  ) {
    this.timers = new Timers(cell.env);
    this.owner = call.caller;
    cell.send(
      toUser(call.caller, down.dCallProceeding(call, SetupTimeOut.tenSeconds)),
      toUser(call.caller, down.dConnect(call)),
      toGroup(down.dSetup(call, Grant.toAnother)),
    );
    // The D-SETUP is repeated at the next start of a frame, unless the call began at one.
    const slotsToFrameStart = (cell.draw(4) + 2) % 4;
    this.timers.start('announce', slotsToFrameStart * SLOT_MS, () => {
      if (slotsToFrameStart > 0) this.announce();
      this.timers.repeat('announce', LATE_ENTRY_MS, () => this.announce());
    });
    this.timers.start('lifetime', habits.lifetimeMs, () => this.release(habits.expiryCause));
  }

  /** Anyone but the owner is sent away with a cause of the station's choosing, and the call goes on. */
  disconnect(ssi: number) {
    if (ssi === this.owner) this.release(Cause.userRequested);
    else this.cell.send(toUser(ssi, down.dRelease(this.call.id, Cause.serviceNotAvailable)));
  }

  /** One D-RELEASE, to the group. The caller gets none of its own. */
  release(cause: number) {
    this.cell.send(toGroup(down.dRelease(this.call.id, cause)));
    this.stop();
    this.onEnd();
  }

  demandFloor(ssi: number) {
    if (!this.talking) return this.giveFloor(ssi);
    if (!this.habits.arbitrates || ssi === this.owner) return;
    this.waiting ??= ssi;
    const grant = this.waiting === ssi ? Grant.queued : Grant.notGranted;
    this.cell.send(toUser(ssi, down.dTxGranted(this.call.id, grant, this.owner)));
  }

  leaveFloor(ssi: number) {
    if (!this.talking || (this.habits.arbitrates && ssi !== this.owner)) return;
    if (this.waiting !== undefined) return this.giveFloor(this.waiting);
    this.talking = false;
    this.cell.send(toGroup(down.dTxCeased(this.call.id)));
    this.timers.start('hang time', HANG_TIME_MS, () => this.release(this.habits.expiryCause));
  }

  stop() {
    this.timers.cancelAll();
  }

  private giveFloor(ssi: number) {
    this.owner = ssi;
    this.talking = true;
    this.waiting = undefined;
    this.timers.cancel('hang time');
    this.cell.send(
      toUser(ssi, down.dTxGranted(this.call.id, Grant.granted, ssi)),
      toGroup(down.dTxGranted(this.call.id, Grant.toAnother, ssi)),
    );
  }

  /** Names the first caller, whoever talks now. */
  private announce() {
    if (!this.talking && !this.habits.announcesInHangTime) return;
    this.cell.send(toGroup(down.dSetup(this.call, this.talking ? Grant.toAnother : Grant.notGranted)));
  }
}
