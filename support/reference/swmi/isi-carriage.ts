import type { Channel } from '../../links/channel';
import { roseCodings } from '../../links/isi/anf';
import { type EarlyType, type Pss1Connection, Pss1Endpoint } from '../../links/isi/endpoint';
import { Pss1Error } from '../../links/isi/pss1';
import type { FacilityElement, Pss1Message } from '../../links/isi/types';
import { pisnNumber } from '../../pdus';
import { Outlet, type Rig } from '../rig';
import type { CallTable } from './call-table';
import type { NetworkPlan } from './directory';

/** Where a message goes: `connection` is undefined until a SETUP has opened one. */
export interface Way {
  peer: number;
  bearer: 'call' | 'independent';
  connection?: Pss1Connection;
  clearing?: boolean;
  /** Set while the elements of one message are being gathered. */
  gathered?: FacilityElement[];
}

export type OpenWay = Way & { connection: Pss1Connection };

/** This SwMI does not segment, so a PDU too long for one Facility element is lost. */
function unlessTooLong(send: () => void): void {
  try {
    send();
  } catch (error) {
    if (!(error instanceof Pss1Error)) throw error;
  }
}

/** The reference SwMI's PSS1 connections. Its neighbours share one link, and differ by their PISN numbers. */
export class IsiCarriage {
  private endpoint: Pss1Endpoint | undefined;
  private readonly outlet: Outlet;
  /** The latest call-independent connection with each neighbour. */
  private readonly independent = new Map<number, Pss1Connection>();

  constructor(
    private readonly plan: NetworkPlan,
    private readonly calls: CallTable,
    private readonly rig: Rig,
  ) {
    this.outlet = new Outlet(rig);
  }

  attach(channel: Channel, receive: (way: OpenWay, message: Pss1Message) => void): void {
    // PSS1's own replies wait their turn behind the APDUs, so that a slow variant keeps its messages in order.
    const ordered: Channel = { ...channel, write: (bytes) => this.outlet.later(() => channel.write(bytes)) };
    this.endpoint = new Pss1Endpoint(ordered, {
      codings: roseCodings(this.rig.codec),
      onConnection: () => undefined,
      onMessage: (connection, message) => {
        const way = { peer: this.peerOf(connection), bearer: connection.bearer, connection };
        if (way.bearer === 'independent' && message.type === 'SETUP') this.independent.set(way.peer, connection);
        receive(way, message);
      },
    });
    channel.onData = (bytes) => ordered.onData(bytes);
  }

  /** Returns the connections that are lost. */
  detach(): Pss1Connection[] {
    const connections = [...(this.endpoint?.connections ?? [])];
    this.endpoint?.reset();
    return connections;
  }

  nextInvokeId(): number {
    return this.endpoint?.nextInvokeId() ?? 0;
  }

  reaches(peer: number): boolean {
    return this.endpoint !== undefined && this.rig.supports('isi') && this.plan.neighbours.includes(peer);
  }

  independentWay(peer: number): Way {
    const connection = this.independent.get(peer);
    const open = connection?.state === 'opening' || connection?.state === 'active';
    const reused = open && !this.rig.latitude.sometimes(0.2);
    return { peer, bearer: 'independent', connection: reused ? connection : undefined };
  }

  /** In a message of this type, if the call's state allows that. */
  carryIn(type: EarlyType | 'CONNECT' | 'DISCONNECT', connection: Pss1Connection, facilities: FacilityElement[]): void {
    unlessTooLong(() => {
      if (type === 'DISCONNECT') connection.clear(facilities);
      else if (type === 'CONNECT') connection.send(facilities);
      else if (facilities.length > 0) connection.sendEarly(facilities, type);
    });
  }

  carry(way: Way, facilities: FacilityElement[]): void {
    const { connection, bearer, peer } = way;
    if (way.gathered || facilities.length === 0) return void way.gathered?.push(...facilities);
    // An individual call is answered in PSS1 only when its user answers.
    const individual = connection && this.calls.on(connection)?.leg.party;
    unlessTooLong(() => {
      if (way.clearing) connection?.clear(facilities);
      else if (individual) connection.sendEarly(facilities, 'PROGRESS');
      else if (connection) connection.send(facilities);
      else
        way.connection = this.endpoint?.open({
          bearer,
          calling: pisnNumber(this.plan.mni),
          called: pisnNumber(peer),
          facilities,
        });
    });
    if (way.bearer === 'independent' && way.connection) this.independent.set(way.peer, way.connection);
  }

  private peerOf({ remoteNumber }: Pss1Connection): number {
    const { neighbours } = this.plan;
    return neighbours.find((mni) => pisnNumber(mni) === remoteNumber) ?? neighbours[0];
  }
}
