import { bitsToBytes, CodecError, encode, type Family } from '../../codec';
import type { Channel } from '../../links/channel';
import {
  decodeMessage,
  errorName,
  errorValues,
  INVOKE_PROBLEM,
  type IsiError,
  pdusOf,
  roseCodings,
} from '../../links/isi/anf';
import { type Pss1Connection, Pss1Endpoint } from '../../links/isi/endpoint';
import { Pss1Error } from '../../links/isi/pss1';
import {
  type Apdu,
  ENTITY,
  type FacilityElement,
  type Invoke,
  type Pss1Message,
  type Reject,
  type ReturnError,
} from '../../links/isi/types';
import { tryDecode } from '../../links/monitor';
import { type CallRelatedIsiss, type CallUnrelatedIsiss, CAUSE, type IsigcPdu, isigc, pisnNumber } from '../../pdus';
import { bitWire, type Envelope, Outlet, unlessUndecodable, type Wire } from '../rig';
import type { Leg } from './call';
import type { Swmi } from './swmi';

/** A negative answer to an invoke. `clearing` puts it in the message that clears the connection. */
export type Refusal = { clearing?: boolean } & (
  | { pdu: 'ReturnError'; error: IsiError | number; unsupported?: ReturnError['unsupported'] }
  | ({ pdu: 'Reject' } & Pick<Reject, 'problemType' | 'problem'>)
);

type TetraPdu = IsigcPdu | CallRelatedIsiss | CallUnrelatedIsiss;
type OnRefusal = (refusal: Refusal | undefined) => void;

/** Where a message goes: `connection` is undefined until a SETUP has opened one. */
interface Way {
  peer: number;
  bearer: 'call' | 'independent';
  connection?: Pss1Connection;
  clearing?: boolean;
}

interface Outstanding {
  way: Way;
  value: TetraPdu;
  onRefusal: OnRefusal;
  retried: boolean;
}

const MOST_OUTSTANDING = 256;
const unrecognized: Refusal = { pdu: 'Reject', problemType: 'invoke', problem: INVOKE_PROBLEM.unrecognizedOperation };

function refusalWire(apdu: ReturnError | Reject): Wire<Apdu> {
  const pdu = apdu.kind === 'error' ? 'ReturnError' : 'Reject';
  const change = (element: string, fields: object): ReturnType<Wire<Apdu>['changes']>[0] => ({
    pdu,
    element,
    payload: { ...apdu, ...fields },
  });
  const { services = [], actions = [] } = (apdu.kind === 'error' && apdu.unsupported) || {};
  return {
    names: [pdu],
    payload: apdu,
    cut: () => ({ kind: 'other', bytes: Buffer.from([apdu.kind === 'error' ? 0xa3 : 0xa4, 0]) }),
    changes: () => [
      ...(apdu.invokeId === undefined ? [] : [change('Invoke id', { invokeId: apdu.invokeId + 1000 })]),
      apdu.kind === 'error'
        ? change('Error', { error: apdu.error ^ 1 })
        : change('Problem', { problem: apdu.problem ^ 1 }),
      ...(services.length > 0
        ? [change('Unsupported services', { unsupported: { actions, services: services.map((type) => type ^ 1) } })]
        : []),
      ...(actions.length > 0
        ? [
            change('Unsupported actions', {
              unsupported: { services, actions: actions.map((one) => ({ ...one, pduType: one.pduType ^ 1 })) },
            }),
          ]
        : []),
    ],
  };
}

/** The reference SwMI's side of the ISI. Its neighbours share one link, and differ by their PISN numbers. */
export class IsiPort {
  private endpoint: Pss1Endpoint | undefined;
  private readonly outlet: Outlet;
  private readonly outstanding = new Map<number | undefined, Outstanding>();
  /** The latest call-independent connection with each neighbour. */
  private readonly independent = new Map<number, Pss1Connection>();

  constructor(private readonly swmi: Swmi) {
    this.outlet = new Outlet(swmi.rig);
  }

  attach(channel: Channel): void {
    // PSS1's own replies wait their turn behind the APDUs, so that a slow variant keeps its messages in order.
    const ordered: Channel = { ...channel, write: (bytes) => this.outlet.later(() => channel.write(bytes)) };
    this.endpoint = new Pss1Endpoint(ordered, {
      codings: roseCodings(this.swmi.rig.codec),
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

  openCall(peer: number, value: IsigcPdu, alongside?: CallRelatedIsiss): Pss1Connection | undefined {
    const way: Way = { peer, bearer: 'call' };
    if (this.reaches(peer)) this.transmit(way, value);
    if (way.connection && alongside) this.transmit(way, alongside);
    return way.connection;
  }

  send({ peer, connection }: Leg, value: IsigcPdu | CallRelatedIsiss, clearing = false, onRefusal?: OnRefusal): void {
    this.transmit({ peer, bearer: 'call', connection, clearing }, value, onRefusal);
  }

  /** Over the connection that is open, or a new one. `onRefusal` gets undefined if the neighbour cannot be reached. */
  sendIndependent(peer: number, value: CallUnrelatedIsiss, onRefusal?: OnRefusal): void {
    if (!this.reaches(peer) || !this.swmi.rig.supports('isi.isiss')) return onRefusal?.(undefined);
    this.transmit(this.independentWay(peer), value, onRefusal);
  }

  /** For what a tap adds: call related on the latest call with that neighbour, and otherwise call unrelated. */
  emit(envelope: Envelope): void {
    const peer = envelope.peer ?? this.swmi.directory.plan.neighbours[0];
    const leg = [...this.swmi.calls.all].flatMap(({ legs }) => legs).findLast((one) => one.peer === peer);
    this.put(
      envelope.value.pdu === 'ANF-ISISS'
        ? this.independentWay(peer)
        : { peer, bearer: 'call', connection: leg?.connection },
      envelope,
    );
  }

  private reaches(peer: number): boolean {
    return (
      this.endpoint !== undefined && this.swmi.rig.supports('isi') && this.swmi.directory.plan.neighbours.includes(peer)
    );
  }

  private independentWay(peer: number): Way {
    const connection = this.independent.get(peer);
    const open = connection?.state === 'opening' || connection?.state === 'active';
    return { peer, bearer: 'independent', connection: open ? connection : undefined };
  }

  private transmit(
    way: Way,
    value: TetraPdu | Refusal,
    onRefusal?: OnRefusal,
    invokeId?: number,
    retried = false,
  ): void {
    const interpretation = way.bearer === 'call' && !way.connection ? 'clearCall' : undefined;
    const envelope: Envelope = { link: 'isi', value, peer: way.peer, interpretation };
    for (const one of this.swmi.rig.tap.sent?.(envelope) ?? [envelope]) {
      if (one.link !== 'isi') this.swmi.air.emit(one);
      else if (one.peer !== way.peer) this.emit(one);
      else {
        const id = this.put(way, one, invokeId);
        if (onRefusal) this.outstanding.set(id, { way, value: value as TetraPdu, onRefusal, retried });
      }
    }
    if (this.outstanding.size > MOST_OUTSTANDING) this.outstanding.delete(this.outstanding.keys().next().value);
    if (way.clearing) way.connection?.clear();
  }

  /** Returns the invoke id. */
  private put(way: Way, envelope: Envelope, answering?: number): number | undefined {
    const { rig } = this.swmi;
    const value = envelope.value as TetraPdu | Refusal;
    const send = (apdu: Apdu): void =>
      this.carry(way, {
        apdus: [apdu],
        interpretation: envelope.interpretation,
        lengths: rig.latitude.pick(undefined, 'long', 'indefinite'),
      });
    const through = <T>(wire: Wire<T>, apduOf: (payload: T) => Apdu): void =>
      (rig.tap.wire?.(wire) ?? [wire.payload]).map(apduOf).forEach(send);
    if (value.pdu === 'Reject')
      through(
        refusalWire({ kind: 'reject', invokeId: answering, problemType: value.problemType, problem: value.problem }),
        (apdu) => apdu,
      );
    else if (value.pdu === 'ReturnError') {
      const error = typeof value.error === 'number' ? value.error : (errorValues(rig.codec)[value.error] ?? 0);
      through(
        refusalWire({ kind: 'error', invokeId: answering ?? 0, error, unsupported: value.unsupported }),
        (apdu) => apdu,
      );
    } else {
      const own = isigc.members.has(value.pdu) ? ENTITY.anfIsigc : ENTITY.anfIsiss;
      const coded = encode(pdusOf(own, value.pdu === 'ANF-ISISS' ? 'independent' : 'call') as Family, value, rig.codec);
      const [invokeId, entity] = [this.endpoint?.nextInvokeId() ?? 0, envelope.entity ?? own];
      through(bitWire(coded, envelope, 8), (bits) => ({
        kind: 'invoke',
        invokeId,
        source: entity,
        destination: entity,
        message: bitsToBytes(bits),
      }));
      return invokeId;
    }
    return undefined;
  }

  private carry(way: Way, element: FacilityElement): void {
    try {
      if (way.clearing) way.connection?.clear([element]);
      else if (way.connection) way.connection.send([element]);
      else
        way.connection = this.endpoint?.open({
          bearer: way.bearer,
          calling: pisnNumber(this.swmi.mni),
          called: pisnNumber(way.peer),
          facilities: [element],
        });
    } catch (error) {
      // This SwMI does not segment, so a PDU too long for one Facility element is lost.
      if (!(error instanceof Pss1Error)) throw error;
    }
    if (way.bearer === 'independent' && way.connection) this.independent.set(way.peer, way.connection);
  }

  private peerOf({ remoteNumber }: Pss1Connection): number {
    const { neighbours } = this.swmi.directory.plan;
    return neighbours.find((mni) => pisnNumber(mni) === remoteNumber) ?? neighbours[0];
  }

  private receive(connection: Pss1Connection, message: Pss1Message): void {
    const way: Way = { peer: this.peerOf(connection), bearer: connection.bearer, connection };
    if (connection.bearer === 'independent' && message.type === 'SETUP') this.independent.set(way.peer, connection);
    for (const { apdus, interpretation } of message.facilities) {
      for (const apdu of apdus) {
        const refusal = this.take(apdu, way);
        const unknown = refusal?.pdu === 'Reject' && refusal.problem === INVOKE_PROBLEM.unrecognizedOperation;
        if (!refusal || (unknown && interpretation === 'discard')) continue;
        this.transmit(
          { ...way, clearing: refusal.clearing || (unknown && interpretation === 'clearCall') },
          refusal,
          undefined,
          apdu.invokeId,
        );
      }
    }
    if (connection.state !== 'released' && connection.state !== 'clearing') return;
    const refused =
      connection.outgoing &&
      message.type === 'RELEASE COMPLETE' &&
      message.facilities.length === 0 &&
      message.cause !== 16;
    this.cleared(connection, refused);
  }

  private cleared(connection: Pss1Connection, refused = false): void {
    const found = this.swmi.groups.callOn(connection);
    if (found) this.swmi.groups.lose(found.call, found.leg, CAUSE.swmiRequested);
    for (const [id, { way, onRefusal }] of this.outstanding) {
      if (way.connection !== connection) continue;
      this.outstanding.delete(id);
      if (refused) onRefusal(undefined);
    }
  }

  private take(apdu: Apdu, way: Way): Refusal | undefined {
    if (apdu.kind === 'invoke') return this.invoked(apdu, way);
    if (apdu.kind === 'other') {
      if (apdu.fault === 'unrecognizedOperation') return unrecognized;
      return apdu.fault === 'mistypedArgument'
        ? { pdu: 'Reject', problemType: 'invoke', problem: INVOKE_PROBLEM.mistypedArgument }
        : { pdu: 'Reject', problemType: 'general', problem: 2 };
    }
    if (apdu.kind === 'result') return undefined;
    const value: Refusal =
      apdu.kind === 'error'
        ? { pdu: 'ReturnError', error: errorName(apdu.error, this.swmi.rig.codec), unsupported: apdu.unsupported }
        : { pdu: 'Reject', problemType: apdu.problemType, problem: apdu.problem };
    for (const one of this.tapped(value, way)) this.refused(one as Refusal, apdu.invokeId);
    return undefined;
  }

  /** Cases d) are worth one more try (EN 300 392-9 clause 11.1.4). */
  private refused(refusal: Refusal, invokeId: number | undefined): void {
    const sent = this.outstanding.get(invokeId);
    if (!sent) return;
    this.outstanding.delete(invokeId);
    const retriable =
      refusal.pdu === 'Reject'
        ? refusal.problemType !== 'invoke' || refusal.problem !== INVOKE_PROBLEM.unrecognizedOperation
        : ['incompleteTetraPdu', 'invalidInfoElement', 'unspecified'].includes(String(refusal.error));
    if (!retriable || sent.retried) return sent.onRefusal(refusal);
    this.transmit(
      sent.way.bearer === 'call' ? sent.way : this.independentWay(sent.way.peer),
      sent.value,
      sent.onRefusal,
      undefined,
      true,
    );
  }

  private tapped(value: TetraPdu | Refusal, { peer }: Way): Envelope['value'][] {
    const envelope: Envelope = { link: 'isi', value, peer };
    return (this.swmi.rig.tap.received?.(envelope, (extra) => this.swmi.air.emit(extra)) ?? [envelope]).map(
      (one) => one.value,
    );
  }

  private invoked(invoke: Invoke, way: Way): Refusal | undefined {
    const { rig, groups, router } = this.swmi;
    const { peer, bearer, connection } = way;
    const pdus = pdusOf(invoke.destination, bearer);
    if (!pdus || !connection || !rig.supports(pdus === isigc ? 'isi.group' : 'isi.isiss')) return unrecognized;
    const coded = tryDecode(() => decodeMessage(invoke, pdus, { ...rig.codec, lenient: true }));
    if (coded instanceof CodecError) return { pdu: 'ReturnError', error: 'invalidInfoElement' };
    const refusals = (this.tapped(coded.value as TetraPdu, way) as TetraPdu[]).map((value) => {
      if (value.pdu === 'ANF-ISISS') return router.fromNeighbour(value, peer);
      if (value.pdu !== 'CALL RELATED ANF-ISISS')
        return bearer === 'call' ? void groups.receive(value, connection, peer) : undefined;
      const found = groups.callOn(connection);
      return found && router.fromNeighbourInCall(value, found.call, found.leg);
    });
    return refusals[0];
  }
}
