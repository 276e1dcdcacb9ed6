import type { Pss1Connection } from '../../links/isi/endpoint';
import { carried, CAUSE, downlink, type DownlinkPdu, isIsiic, uplink, type UplinkPdu } from '../../pdus';
import { AirPort } from '../air-port';
import type { Rig } from '../rig';
import { CallControl } from './call-control';
import { CallTable } from './call-table';
import type { SwmiCore } from './core';
import { Delivery } from './delivery';
import type { Directory } from './directory';
import { IsiPort, type TetraPdu } from './isi-port';
import type { SwmiService } from './part';
import type { Refusal } from './refusals';
import { Router } from './router';

/** The reference SwMI: it joins its parts, and hands what comes in at its two ports to the one concerned. */
export class Swmi {
  readonly air: AirPort<DownlinkPdu, UplinkPdu>;
  readonly isi: IsiPort;
  private readonly calls: CallTable;
  private readonly control: CallControl;
  private readonly router: Router;

  constructor(
    private readonly directory: Directory,
    rig: Rig,
    services: readonly SwmiService[],
  ) {
    this.calls = new CallTable(rig);
    this.air = new AirPort(
      rig,
      downlink,
      uplink,
      (value, ssi) => this.fromAir(value, ssi),
      (extra) => this.isi.emit(extra),
    );
    this.isi = new IsiPort(directory.plan, this.calls, rig, {
      invoked: (value, connection, peer) => this.fromIsi(value, connection, peer),
      cleared: (connection) => this.connectionLost(connection),
      elsewhere: (extra) => this.air.emit(extra),
    });
    const { air, isi, calls } = this;
    const delivery = new Delivery(directory, air, isi, rig);
    const core: SwmiCore = { mni: directory.plan.mni, rig, directory, calls, air, isi, delivery };
    this.control = new CallControl(core, services);
    this.router = new Router(core, this.control, services, this.control.parts);
  }

  private fromAir(value: UplinkPdu, ssi: number): void {
    const { control, router } = this;
    const user = this.directory.onAir(ssi);
    if (!user || value.pdu === 'CMCE FUNCTION NOT SUPPORTED' || control.isCopy(value, user)) return;
    if (value.pdu === 'U-FACILITY') router.fromUser(value, user);
    else if (value.pdu === 'U-RELEASE') router.afterCall(carried(value), user);
    else if (value.pdu === 'U-SETUP') {
      const call = control.setUp(value, user);
      if (call) router.fromCall(value.facility, user, call);
    } else if ('callIdentifier' in value) {
      const call = control.callOf(value, user);
      if (!call) return control.stray(value, user);
      router.fromCall(value.facility, user, call);
      if (this.calls.has(call)) control.receive(value, user, call);
    }
  }

  private fromIsi(value: TetraPdu, connection: Pss1Connection, peer: number): Refusal | undefined {
    if (value.pdu === 'ANF-ISISS') return this.router.fromNeighbour(value, peer);
    if (value.pdu === 'CALL RELATED ANF-ISISS') {
      const found = this.calls.on(connection);
      return found && this.router.fromNeighbourInCall(value, found.call, found.leg);
    }
    if (connection.bearer !== 'call') return undefined;
    if (isIsiic(value)) this.control.individuals.receive(value, connection, peer);
    else this.control.groups.receive(value, connection, peer);
    return undefined;
  }

  private connectionLost(connection: Pss1Connection): void {
    const found = this.calls.on(connection);
    const { individuals, groups } = this.control;
    if (found) (found.leg.party ? individuals : groups).lose(found.call, found.leg, CAUSE.swmiRequested);
  }
}
