import { bitsToBytes, CodecError, encode, type Family, leniently } from '../../codec';
import type { Channel } from '../../links/channel';
import { decodeMessage, entityOf, pdusOf, roseCodings } from '../../links/isi/anf';
import { type EarlyType, type Pss1Connection, Pss1Endpoint } from '../../links/isi/endpoint';
import { Pss1Error } from '../../links/isi/pss1';
import { type Apdu, ENTITY, type FacilityElement, type Invoke, type Pss1Message } from '../../links/isi/types';
import { tryDecode } from '../../links/monitor';
import { type CallRelatedIsiss, type CallUnrelatedIsiss, type IsigcPdu, type IsiicPdu, pisnNumber } from '../../pdus';
import { bitWire, type Envelope, Outlet, type Rig, unlessUndecodable, type Wire } from '../rig';
import type { Leg } from './call';
import type { CallTable } from './call-table';
import type { NetworkPlan } from './directory';
import {
  invalidMessage,
  isRetriable,
  isUnrecognized,
  MISTYPED,
  type Refusal,
  refusalApdu,
  refusalOf,
  refusalWire,
  UNRECOGNIZED,
} from './refusals';

export type CallPdu = IsigcPdu | IsiicPdu | CallRelatedIsiss;
export type TetraPdu = CallPdu | CallUnrelatedIsiss;
type OnRefusal = (refusal: Refusal | undefined) => void;

/** Whom the port serves. */
export interface IsiUser {
  /** Returns the error or reject that the invoke earns. */
  invoked(value: TetraPdu, connection: Pss1Connection, peer: number): Refusal | undefined;
  cleared(connection: Pss1Connection): void;
  /** The way out for what a tap adds on another link. */
  elsewhere(envelope: Envelope): void;
}

/** Where a message goes: `connection` is undefined until a SETUP has opened one. */
interface Way {
  peer: number;
  bearer: 'call' | 'independent';
  connection?: Pss1Connection;
  clearing?: boolean;
  /** Set while the elements of one message are being gathered. */
  gathered?: FacilityElement[];
}

interface Outstanding {
  way: Way;
  value: TetraPdu;
  onRefusal: OnRefusal;
  retries: number;
}

/** The PICS option under which the SwMI has each entity. */
const OPTIONS: Record<number, string> = {
  [ENTITY.anfIsiss]: 'isi.isiss',
  [ENTITY.anfIsigc]: 'isi.group',
  [ENTITY.anfIsiic]: 'isi.individual',
};
const MOST_OUTSTANDING = 256;
/** ROSE's general problems. */
const [MISTYPED_APDU, BADLY_STRUCTURED] = [1, 2];

/** This SwMI does not segment, so a PDU too long for one Facility element is lost. */
function unlessTooLong(send: () => void): void {
  try {
    send();
  } catch (error) {
    if (!(error instanceof Pss1Error)) throw error;
  }
}

/** The reference SwMI's side of the ISI. Its neighbours share one link, and differ by their PISN numbers. */
export class IsiPort {
  private endpoint: Pss1Endpoint | undefined;
  private readonly outlet: Outlet;
  private readonly mostRetries: number;
  private readonly outstanding = new Map<number | undefined, Outstanding>();
  /** The latest call-independent connection with each neighbour. */
  private readonly independent = new Map<number, Pss1Connection>();

  constructor(
    private readonly plan: NetworkPlan,
    private readonly calls: CallTable,
    private readonly rig: Rig,
    private readonly user: IsiUser,
  ) {
    this.outlet = new Outlet(rig);
    this.mostRetries = rig.latitude.pick(1, 3);
  }

  attach(channel: Channel): void {
    // PSS1's own replies wait their turn behind the APDUs, so that a slow variant keeps its messages in order.
    const ordered: Channel = { ...channel, write: (bytes) => this.outlet.later(() => channel.write(bytes)) };
    this.endpoint = new Pss1Endpoint(ordered, {
      codings: roseCodings(this.rig.codec),
      onConnection: () => undefined,
      onMessage: (connection, message) => unlessUndecodable(() => this.receive(connection, message)),
    });
    channel.onData = (bytes) => ordered.onData(bytes);
  }

  /** The peer has gone, and its connections with it. */
  detach(): void {
    const connections = [...(this.endpoint?.connections ?? [])];
    this.endpoint?.reset();
    for (const connection of connections) this.cleared(connection);
  }

  /** The PDUs share the SETUP. */
  openCall(peer: number, values: CallPdu[]): Pss1Connection | undefined {
    const way: Way = { peer, bearer: 'call' };
    if (this.reaches(peer)) this.carry(way, this.gather(way, values));
    return way.connection;
  }

  /** The PDUs share one message, of this type if the call's state allows that. */
  sendTogether({ peer, connection }: Leg, values: CallPdu[], type: EarlyType | 'CONNECT' | 'DISCONNECT'): void {
    const elements = this.gather({ peer, bearer: 'call', connection }, values);
    unlessTooLong(() => {
      if (type === 'DISCONNECT') connection.clear(elements);
      else if (type === 'CONNECT') connection.send(elements);
      else if (elements.length > 0) connection.sendEarly(elements, type);
    });
  }

  send({ peer, connection }: Leg, value: CallPdu, clearing = false, onRefusal?: OnRefusal): void {
    this.transmit({ peer, bearer: 'call', connection, clearing }, value, onRefusal);
  }

  /** Over the connection that is open, or a new one. `onRefusal` gets undefined if the neighbour cannot be reached. */
  sendIndependent(peer: number, value: CallUnrelatedIsiss, onRefusal?: OnRefusal): void {
    if (!this.reaches(peer) || !this.rig.supports('isi.isiss')) return onRefusal?.(undefined);
    this.transmit(this.independentWay(peer), value, onRefusal);
  }

  /** For what a tap adds: call related on the latest call with that neighbour, and otherwise call unrelated. */
  emit(envelope: Envelope): void {
    const peer = envelope.peer ?? this.plan.neighbours[0];
    const leg = this.calls.all.flatMap(({ legs }) => legs).findLast((one) => one.peer === peer);
    this.put(
      envelope.value.pdu === 'ANF-ISISS'
        ? this.independentWay(peer)
        : { peer, bearer: 'call', connection: leg?.connection },
      envelope,
    );
  }

  private reaches(peer: number): boolean {
    return this.endpoint !== undefined && this.rig.supports('isi') && this.plan.neighbours.includes(peer);
  }

  private independentWay(peer: number): Way {
    const connection = this.independent.get(peer);
    const open = connection?.state === 'opening' || connection?.state === 'active';
    const reused = open && !this.rig.latitude.sometimes(0.2);
    return { peer, bearer: 'independent', connection: reused ? connection : undefined };
  }

  private gather(way: Way, values: CallPdu[]): FacilityElement[] {
    const gathered: FacilityElement[] = [];
    for (const value of values) this.transmit({ ...way, gathered }, value);
    return gathered;
  }

  private transmit(way: Way, value: TetraPdu | Refusal, onRefusal?: OnRefusal, invokeId?: number, retries = 0): void {
    const opens = way.bearer === 'call' && !way.connection && value.pdu !== 'CALL RELATED ANF-ISISS';
    const interpretation = opens ? 'clearCall' : undefined;
    const envelope: Envelope = { link: 'isi', value, peer: way.peer, interpretation };
    for (const one of this.rig.tap.sent?.(envelope) ?? [envelope]) {
      if (one.link !== 'isi') this.user.elsewhere(one);
      else if (one.peer !== way.peer) this.emit(one);
      else {
        const id = this.put(way, one, invokeId);
        if (onRefusal) this.outstanding.set(id, { way, value: value as TetraPdu, onRefusal, retries });
      }
    }
    if (this.outstanding.size > MOST_OUTSTANDING) this.outstanding.delete(this.outstanding.keys().next().value);
    if (way.clearing) way.connection?.clear();
  }

  /** Returns the invoke id. */
  private put(way: Way, envelope: Envelope, answering?: number): number | undefined {
    const { rig } = this;
    const value = envelope.value as TetraPdu | Refusal;
    const send = (apdu: Apdu): void =>
      this.carry(way, [
        {
          apdus: [apdu],
          interpretation: envelope.interpretation,
          lengths: rig.latitude.pick(undefined, 'long', 'indefinite'),
        },
      ]);
    const through = <T>(wire: Wire<T>, apduOf: (payload: T) => Apdu): void =>
      (rig.tap.wire?.(wire) ?? [wire.payload]).map(apduOf).forEach(send);
    if (value.pdu === 'Reject' || value.pdu === 'ReturnError')
      return void through(refusalWire(refusalApdu(value, answering, rig.codec)), (apdu) => apdu);
    const own = entityOf(value.pdu);
    const coded = encode(pdusOf(own, value.pdu === 'ANF-ISISS' ? 'independent' : 'call') as Family, value, rig.codec);
    const [invokeId, entity] = [this.endpoint?.nextInvokeId() ?? 0, envelope.entity ?? own];
    through(bitWire(coded, 8), (bits) => ({
      kind: 'invoke',
      invokeId,
      source: entity,
      destination: entity,
      message: bitsToBytes(bits),
    }));
    return invokeId;
  }

  private carry(way: Way, facilities: FacilityElement[]): void {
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

  private receive(connection: Pss1Connection, message: Pss1Message): void {
    const way: Way = { peer: this.peerOf(connection), bearer: connection.bearer, connection };
    if (connection.bearer === 'independent' && message.type === 'SETUP') this.independent.set(way.peer, connection);
    for (const { apdus, interpretation } of message.facilities) {
      for (const apdu of apdus) {
        const refusal = this.take(apdu, way);
        const unknown = isUnrecognized(refusal);
        if (!refusal || (unknown && interpretation === 'discard')) continue;
        this.transmit(
          { ...way, clearing: refusal.clearing || (unknown && interpretation === 'clearCall') },
          refusal,
          undefined,
          apdu.invokeId,
        );
      }
    }
    if (connection.ending) this.cleared(connection, connection.ending.refused);
  }

  private cleared(connection: Pss1Connection, refused = false): void {
    this.user.cleared(connection);
    for (const [id, { way, onRefusal }] of this.outstanding) {
      if (way.connection !== connection) continue;
      this.outstanding.delete(id);
      if (refused) onRefusal(undefined);
    }
  }

  private take(apdu: Apdu, way: Way): Refusal | undefined {
    if (apdu.kind === 'invoke') return this.invoked(apdu, way);
    if (apdu.kind === 'other') {
      if (apdu.fault === 'unrecognizedOperation') return UNRECOGNIZED;
      if (apdu.fault === 'mistypedArgument') return MISTYPED;
      return {
        pdu: 'Reject',
        problemType: 'general',
        problem: this.rig.latitude.pick(BADLY_STRUCTURED, MISTYPED_APDU),
      };
    }
    if (apdu.kind === 'result') return undefined;
    for (const one of this.tapped(refusalOf(apdu, this.rig.codec), way)) this.refused(one as Refusal, apdu.invokeId);
    return undefined;
  }

  private refused(refusal: Refusal, invokeId: number | undefined): void {
    const sent = this.outstanding.get(invokeId);
    if (!sent) return;
    this.outstanding.delete(invokeId);
    const { way, value, onRefusal, retries } = sent;
    if (!isRetriable(refusal) || retries >= this.mostRetries) return onRefusal(refusal);
    this.transmit(
      way.bearer === 'call' ? way : this.independentWay(way.peer),
      value,
      onRefusal,
      undefined,
      retries + 1,
    );
  }

  private tapped(value: TetraPdu | Refusal, { peer }: Way): Envelope['value'][] {
    const envelope: Envelope = { link: 'isi', value, peer };
    return (this.rig.tap.received?.(envelope, (extra) => this.user.elsewhere(extra)) ?? [envelope]).map(
      (one) => one.value,
    );
  }

  private invoked(invoke: Invoke, way: Way): Refusal | undefined {
    const { rig } = this;
    const { peer, bearer, connection } = way;
    const pdus = pdusOf(invoke.destination, bearer);
    if (!pdus || !connection || !rig.supports(OPTIONS[invoke.destination] ?? '')) return UNRECOGNIZED;
    const coded = tryDecode(() => decodeMessage(invoke, pdus, leniently(rig.codec)));
    if (coded instanceof CodecError) return invalidMessage(rig);
    const refusals = (this.tapped(coded.value as TetraPdu, way) as TetraPdu[]).map((value) =>
      this.user.invoked(value, connection, peer),
    );
    return refusals[0];
  }
}
