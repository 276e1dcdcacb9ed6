import { downlink, type DownlinkPdu, uplink, type UplinkPdu } from '../../pdus';
import { AirPort } from '../air-port';
import type { Rig } from '../rig';
import { Cad } from './cad';
import { CadManagement } from './cad-management';
import { Calls } from './calls';
import { Ccbs, type CcbsTimers } from './ccbs';
import { CcbsMonitors } from './ccbs-monitors';
import type { Directory } from './directory';
import { GroupCalls } from './group-calls';
import { Identification } from './identification';
import { IsiPort } from './isi-port';
import { Router } from './router';

/** The reference SwMI: its parts, and its two ports. */
export class Swmi {
  readonly mni: number;
  readonly air: AirPort<DownlinkPdu, UplinkPdu>;
  readonly isi: IsiPort;
  readonly calls: Calls;
  readonly ccbs: Ccbs;
  readonly groups = new GroupCalls(this);
  readonly identification = new Identification(this);
  readonly cad = new Cad(this);
  readonly cadManagement = new CadManagement(this);
  readonly monitors = new CcbsMonitors(this);
  readonly router = new Router(this);

  constructor(
    readonly directory: Directory,
    readonly rig: Rig,
    timers: CcbsTimers,
  ) {
    this.mni = directory.plan.mni;
    this.air = new AirPort(
      rig,
      downlink,
      uplink,
      (value, ssi) => this.fromAir(value, ssi),
      (extra) => this.isi.emit(extra),
    );
    this.isi = new IsiPort(this);
    this.calls = new Calls(this);
    this.ccbs = new Ccbs(this, timers);
  }

  private fromAir(value: UplinkPdu, ssi: number): void {
    const user = this.directory.onAir(ssi);
    if (!user) return;
    if (value.pdu === 'U-FACILITY') this.router.fromUser(value, user);
    else this.calls.receive(value, user);
  }
}
