import { CodecError, codingValue, type Values } from '../../codec';
import type { Identification } from '../../links/at/identify';
import type { AtLink } from '../../links/at/link';
import { Signal } from '../../links/clock';
import { NoAnswerError, tryDecode } from '../../links/monitor';
import { DialUp, type DialUpOptions } from '../../links/ppp/dial';
import {
  type Address,
  carried,
  CAUSE,
  CLIR,
  codings,
  communicationType,
  type Facility,
  fromTess,
  ROUTEING,
  type SsPdu,
  type Te,
  type Tnp1Pdu,
  toTess,
} from '../../pdus';
import { RefusedError } from '../driver';
import type { Primitive } from '../primitive';
import { PRIMITIVES } from '../primitives';
import { type ServiceApplication, startApplications } from '../service-application';
import { toPrimitive, toSsPdu } from '../ss-mapping';
import { openAt, readBackClir } from './at-common';
import type { BuiltInContext, BuiltInDriver } from './built-in';
import { type Carriage, Tnp1Link } from './tnp1-link';

export const UNREADABLE_SS_PDU = 'TNP1: cannot read the SS PDU';

type CallIndication = Extract<Tnp1Pdu, { callHandle: number }>;

/**
 * TNP1 carries whole SS PDUs, so this driver is the part of the user application that turns them into primitives,
 * and the terminal is tested on how it frames, routes and relays them.
 */
export class Tnp1Driver implements BuiltInDriver {
  readonly name = 'tnp1';
  unsettled = false;
  private at!: AtLink;
  private link!: Tnp1Link;
  /** Calls in progress by handle, newest last. An incoming one keeps its indication until it is answered. */
  private readonly calls = new Map<number, Te<'TECC-SETUP IND'> | undefined>();
  /** What each service remembers within one case. */
  private services: ServiceApplication[];
  private hasRoundTrip = false;
  private pulsing: Promise<void> | undefined;
  private readonly signal: Signal;

  constructor(private readonly context: BuiltInContext) {
    this.signal = new Signal(context.clock);
    this.services = this.startServices();
  }

  /** A TESS PDU has no place for the access priority. */
  can(primitive: string, parameters: readonly string[]): boolean {
    return PRIMITIVES.has(primitive) && !parameters.includes('accessPriority');
  }

  async open(): Promise<Identification> {
    const { at, port, identification } = await openAt(this.context);
    this.at = at;
    this.attach((options) => new DialUp(at, port, options));
    await this.link.enter();
    this.hasRoundTrip = await this.link.ask({ pdu: 'TEMTA-IDENTIFICATION REQ' });
    return identification;
  }

  attach(carriage: (options: DialUpOptions) => Carriage): void {
    this.link = new Tnp1Link(carriage, this.context, (pdu) => this.receive(pdu));
  }

  async issue(primitive: Primitive): Promise<void> {
    const { name, parameters } = primitive;
    const handle = parameters.callReference as number | undefined;
    if (name === 'TNCC-SETUP request') this.setUp({ ...this.takeCallChoices(), ...parameters });
    else if (name === 'TNCC-SETUP response') this.answer(handle);
    else if (name === 'TNCC-RELEASE request') this.release(handle ?? [...this.calls.keys()].at(-1) ?? 0);
    else if (name === 'PEI-CALL-SETTINGS request') await this.readBack();
    else if (!this.services.some((service) => service.issue?.(primitive))) this.facility(primitive);
  }

  async sync(): Promise<void> {
    if (this.hasRoundTrip && !(await this.link.ask({ pdu: 'TEMTA-IDENTIFICATION REQ' }))) {
      throw new NoAnswerError('the radio no longer answers on TNP1');
    }
  }

  pulse(): Promise<void> {
    return (this.pulsing = this.sync());
  }

  async reset(): Promise<void> {
    const { calls } = this;
    await this.signal.until(() => calls.size === 0, this.context.timers.response);
    this.unsettled ||= calls.size > 0;
    for (const handle of calls.keys()) this.release(handle);
    calls.clear();
    this.services = this.startServices();
    await this.sync();
  }

  async close(): Promise<void> {
    try {
      await this.link?.leave();
    } finally {
      this.link?.stop();
    }
  }

  private startServices(): ServiceApplication[] {
    const { codec, gateway, identity } = this.context;
    return startApplications({
      codec,
      gateway,
      identity,
      call: (parameters, ssPdu) => this.setUp(parameters, [ssPdu]),
    });
  }

  /** What the user has chosen for the next call. Each choice holds for one call only. */
  private takeCallChoices(): Values {
    return Object.assign({ clirControl: CLIR.default }, ...this.services.map((service) => service.calling?.()));
  }

  /** TNP1 cannot read call settings, so this goes through AT mode. */
  private async readBack(): Promise<void> {
    await this.pulsing;
    await this.link.leave();
    try {
      await readBackClir(this.at, Number(this.takeCallChoices().clirControl), this.context);
    } finally {
      await this.link.enter();
    }
  }

  private facilities(ssPdus: SsPdu[]): Facility[] | undefined {
    if (ssPdus.length === 0) return undefined;
    const routed = codingValue(codings.tnp1FacilityRouteing, this.context.codec);
    return ssPdus.map((ssPdu) => (routed ? { routeing: ROUTEING.same, ssPdu } : { ssPdu }));
  }

  private setUp(parameters: Values, ssPdus: SsPdu[] = []): void {
    const basicServiceInformation = Number(parameters.basicServiceInformation);
    this.link.send({
      pdu: 'TECC-SETUP REQ',
      hookMethodSelection: Number(parameters.hookMethodSelection ?? communicationType(basicServiceInformation) === 0),
      simplexDuplexSelection: Number(parameters.simplexDuplexSelection ?? 0),
      basicServiceInformation,
      requestToTransmit: Number(parameters.requestToTransmit ?? 0),
      callPriority: Number(parameters.callPriority ?? 0),
      calledParty: parameters.calledParty as Address,
      externalSubscriberNumber: String(parameters.externalSubscriberNumber ?? ''),
      areaSelection: Number(parameters.areaSelection ?? 0),
      clirControl: Number(parameters.clirControl),
      facility: this.facilities(ssPdus),
    });
  }

  /** Under direct signalling the set-up response is the answer. Under hook signalling it only alerts. */
  private answer(handle?: number): void {
    const offer = handle === undefined ? [...this.calls.values()].findLast(Boolean) : this.calls.get(handle);
    // A direct call has been answered already.
    if (!offer && this.calls.size > 0) return;
    if (!offer) throw new RefusedError('the terminal has indicated no call that could be answered');
    const { callHandle, hookMethodSelection, simplexDuplexSelection } = offer;
    const facility = this.facilities(this.services.flatMap((service) => service.answering?.() ?? []));
    this.calls.set(callHandle, undefined);
    const pdu = hookMethodSelection ? 'TECC-COMPLETE REQ' : 'TECC-SETUP RES';
    this.link.send({ pdu, callHandle, hookMethodSelection, simplexDuplexSelection, facility });
  }

  private release(callHandle: number): void {
    this.link.send({ pdu: 'TECC-RELEASE REQ', callHandle, disconnectCause: CAUSE.userRequested, disconnectType: 0 });
  }

  private facility(primitive: Primitive): void {
    const { context } = this;
    const given = toSsPdu(primitive);
    if (!given) throw new Error(`${primitive.name} cannot be issued`);
    const ssPdu = this.services.reduce((sofar, service) => service.sending?.(sofar) ?? sofar, given);
    const tess = {
      pdu: primitive.name.endsWith('response') ? 'TESS-FACILITY RES' : 'TESS-FACILITY REQ',
      ...toTess(ssPdu, context.codec),
    } as const;
    context.restsOn([codings.tnp1Parameters.id, ...fromTess(tess, context.codec).codings]);
    this.link.send(tess);
  }

  private receive(pdu: Tnp1Pdu): void {
    const { context } = this;
    if (pdu.pdu === 'TESS-FACILITY IND' || pdu.pdu === 'TESS-FACILITY CON') {
      const coded = tryDecode(() => fromTess(pdu, context.codec));
      if (coded instanceof CodecError) return context.disturbed(`${UNREADABLE_SS_PDU} in ${pdu.pdu}: ${coded.message}`);
      context.restsOn([codings.tnp1Parameters.id, ...coded.codings]);
      this.deliverSs(coded.value);
    } else if ('callHandle' in pdu) this.receiveCall(pdu);
  }

  private receiveCall(pdu: CallIndication): void {
    const { context } = this;
    const { callHandle } = pdu;
    const deliver = (name: string, parameters: Values = { callReference: callHandle }): void =>
      context.deliver({ name, parameters });
    const setUp = pdu.pdu === 'TECC-SETUP IND' ? pdu : undefined;
    const notificationIndicator = 'notificationIndicator' in pdu ? pdu.notificationIndicator : undefined;
    const ssPdus = carried(pdu);

    if (setUp) deliver('TNCC-SETUP indication');
    if (/^TECC-(SETUP CON|COMPLETE)/.test(pdu.pdu)) deliver('TNCC-SETUP confirm');
    if (notificationIndicator !== undefined) deliver('TNSS-NOTIFICATION indication', { notificationIndicator });
    const message = { callHandle, notificationIndicator, ssPdus, setUp };
    const indications = this.services.flatMap((service) => service.indications?.(message) ?? []);
    for (const one of indications.flatMap(({ primitives }) => primitives)) context.deliver(one);
    const accountedFor = indications.flatMap((one) => one.ssPdus);
    for (const ssPdu of ssPdus) if (!accountedFor.includes(ssPdu)) this.deliverSs(ssPdu);

    if ('disconnectCause' in pdu) {
      this.calls.delete(callHandle);
      deliver('TNCC-RELEASE indication', { disconnectCause: pdu.disconnectCause, callReference: callHandle });
      this.signal.notify();
    } else if (setUp) {
      this.calls.set(callHandle, setUp);
      if (setUp.hookMethodSelection) this.link.send({ pdu: 'TECC-SETUP RES', callHandle, hookMethodSelection: 1 });
      else this.answer(callHandle);
    } else if (/^TECC-(PROCEED|ALERT|SETUP CON)/.test(pdu.pdu)) this.calls.set(callHandle, undefined);
  }

  private deliverSs(ssPdu: SsPdu): void {
    const derived: Values = Object.assign({}, ...this.services.map((service) => service.received?.(ssPdu)));
    this.context.deliver(toPrimitive(ssPdu, derived, this.context.codec));
  }
}
