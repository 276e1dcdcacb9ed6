import { bitsToBytes, CodecError, decode, encode, type Family, leniently } from '../../codec';
import type { Channel } from '../../links/channel';
import { decodeMessage, entityOf, pdusOf } from '../../links/isi/anf';
import type { EarlyType, Pss1Connection } from '../../links/isi/endpoint';
import { type Apdu, ENTITY, type FacilityElement, type Invoke, type Pss1Message } from '../../links/isi/types';
import { tryDecode } from '../../links/monitor';
import type { CallRelatedIsiss, CallUnrelatedIsiss, IsigcPdu, IsiicPdu } from '../../pdus';
import { bitWire, type Envelope, type Rig, unlessUndecodable, type Wire } from '../rig';
import type { Leg } from './call';
import type { CallTable } from './call-table';
import type { NetworkPlan } from './directory';
import { IsiCarriage, type OpenWay, type Way } from './isi-carriage';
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

/** The reference SwMI's side of the ISI. It makes and answers the invokes that carry TETRA PDUs. */
export class IsiPort {
  private readonly carriage: IsiCarriage;
  private readonly mostRetries: number;
  private readonly outstanding = new Map<number | undefined, Outstanding>();

  constructor(
    private readonly plan: NetworkPlan,
    private readonly calls: CallTable,
    private readonly rig: Rig,
    private readonly user: IsiUser,
  ) {
    this.carriage = new IsiCarriage(plan, calls, rig);
    this.mostRetries = rig.latitude.pick(1, 3);
  }

  attach(channel: Channel): void {
    this.carriage.attach(channel, (way, message) => unlessUndecodable(() => this.receive(way, message)));
  }

  /** The peer has gone, and its connections with it. */
  detach(): void {
    for (const connection of this.carriage.detach()) this.cleared(connection);
  }

  /** The PDUs share the SETUP. */
  openCall(peer: number, values: CallPdu[]): Pss1Connection | undefined {
    const way: Way = { peer, bearer: 'call' };
    if (this.carriage.reaches(peer)) this.carriage.carry(way, this.gather(way, values));
    return way.connection;
  }

  /** The PDUs share one message, of this type if the call's state allows that. */
  sendTogether({ peer, connection }: Leg, values: CallPdu[], type: EarlyType | 'CONNECT' | 'DISCONNECT'): void {
    const elements = this.gather({ peer, bearer: 'call', connection }, values);
    this.carriage.carryIn(type, connection, elements);
  }

  send({ peer, connection }: Leg, value: CallPdu, clearing = false, onRefusal?: OnRefusal): void {
    this.transmit({ peer, bearer: 'call', connection, clearing }, value, onRefusal);
  }

  /** Over the connection that is open, or a new one. `onRefusal` gets undefined if the neighbour cannot be reached. */
  sendIndependent(peer: number, value: CallUnrelatedIsiss, onRefusal?: OnRefusal): void {
    if (!this.carriage.reaches(peer) || !this.rig.supports('isi.isiss')) return onRefusal?.(undefined);
    this.transmit(this.carriage.independentWay(peer), value, onRefusal);
  }

  /** For what a tap adds: call related on the latest call with that neighbour, and otherwise call unrelated. */
  emit(envelope: Envelope): void {
    const peer = envelope.peer ?? this.plan.neighbours[0];
    const leg = this.calls.all.flatMap(({ legs }) => legs).findLast((one) => one.peer === peer);
    this.put(
      envelope.value.pdu === 'ANF-ISISS'
        ? this.carriage.independentWay(peer)
        : { peer, bearer: 'call', connection: leg?.connection },
      envelope,
    );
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
      this.carriage.carry(way, [
        {
          apdus: [apdu],
          interpretation: envelope.interpretation,
          lengths: rig.latitude.pick(undefined, 'long', 'indefinite'),
        },
      ]);
    const through = <T>(wire: Wire<T>, apduOf: (payload: T) => Apdu): void =>
      (rig.tap.wire?.(wire) ?? [wire.payload]).map(apduOf).forEach(send);
    if (value.pdu === 'Reject' || value.pdu === 'ReturnError')
      return void through(refusalWire(refusalApdu(value, answering, rig.codec), rig.codec), (apdu) => apdu);
    const own = entityOf(value.pdu);
    const pdus = pdusOf(own, value.pdu === 'ANF-ISISS' ? 'independent' : 'call') as Family;
    const wire = bitWire(encode(pdus, value, rig.codec), 8, (bits) => decode(pdus, bits, rig.codec));
    const [invokeId, entity] = [this.carriage.nextInvokeId(), envelope.entity ?? own];
    through(wire, (bits) => ({
      kind: 'invoke',
      invokeId,
      source: entity,
      destination: entity,
      message: bitsToBytes(bits),
    }));
    return invokeId;
  }

  private receive(way: OpenWay, message: Pss1Message): void {
    const { connection } = way;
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
      way.bearer === 'call' ? way : this.carriage.independentWay(way.peer),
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
