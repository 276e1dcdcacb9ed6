import { CodecError, codingValue, type Values } from '../../codec';
import type { Identification } from '../../links/at/identify';
import type { AtLink } from '../../links/at/link';
import { Signal } from '../../links/clock';
import { NoAnswerError, tryDecode } from '../../links/monitor';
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
  type Ss,
  type SsPdu,
  type Te,
  type Tnp1Pdu,
  toTess,
} from '../../pdus';
import { RefusedError } from '../driver';
import { identificationPrimitives, isIdentificationPdu } from '../identification';
import type { Primitive } from '../primitive';
import { PRIMITIVES } from '../primitives';
import { toPrimitive, toSsPdu } from '../ss-mapping';
import { openAt, readBackClir } from './at-common';
import type { BuiltInContext, BuiltInDriver } from './built-in';
import { Tnp1Link } from './tnp1-link';

type Retained = Ss<'CCBS CALL-INFORMATION-RETENTION'>;
type CallIndication = Extract<Tnp1Pdu, { callHandle: number }>;

function neutralRequest(own: Address | undefined): Values {
  const zeros = ['ccbsi', 'callIdentifier', 'areaSelection', 'callPriority', 'clirControl', 'basicServiceInformation'];
  return { ...Object.fromEntries(zeros.map((key) => [key, 0])), callingParty: own, calledParty: own };
}

/** What the application remembers within one case. */
class Memory {
  clir: number | undefined;
  colr: number | undefined;
  /** Calls in progress by handle, newest last. An incoming one keeps its indication until it is answered. */
  readonly calls = new Map<number, Te<'TECC-SETUP IND'> | undefined>();
  interceptedCall: number | undefined;
  readonly retained = new Map<unknown, Retained>();
  readonly requested: (Retained | undefined)[] = [];
  readonly byCcbsi = new Map<unknown, Retained | undefined>();
}

/**
 * TNP1 carries whole SS PDUs, so this driver is the part of the user application that turns them into primitives,
 * and the terminal is tested on how it frames, routes and relays them.
 */
export class Tnp1Driver implements BuiltInDriver {
  readonly name = 'tnp1';
  unsettled = false;
  private at!: AtLink;
  private link!: Tnp1Link;
  private memory = new Memory();
  private answersIdentification = false;
  private pulsing: Promise<void> | undefined;
  private readonly signal: Signal;

  constructor(private readonly context: BuiltInContext) {
    this.signal = new Signal(context.clock);
  }

  /** A TESS PDU has no place for the access priority. */
  can(primitive: string, parameters: readonly string[]): boolean {
    return PRIMITIVES.has(primitive) && !parameters.includes('accessPriority');
  }

  async open(): Promise<Identification> {
    const { at, port, identification } = await openAt(this.context);
    this.at = at;
    this.link = new Tnp1Link(at, port, this.context, (pdu) => this.receive(pdu));
    await this.link.enter();
    this.answersIdentification = await this.link.ask({ pdu: 'TEMTA-IDENTIFICATION REQ' });
    return identification;
  }

  async issue(primitive: Primitive): Promise<void> {
    const { memory } = this;
    const { name, parameters } = primitive;
    if (name === 'TNSS-CLIR-INVOCATION request') memory.clir = Number(parameters.clirInvocation);
    else if (name === 'TNSS-COLR-INVOCATION request') memory.colr = Number(parameters.colrInvoked);
    else if (name === 'TNCC-SETUP request') this.setUp({ clirControl: this.takeClir(), ...parameters });
    else if (name === 'TNSS-CCBS-RECALL-ACCEPTED request') this.acceptRecall(Number(parameters.ccbsi));
    else if (name === 'TNCC-SETUP response') this.answer();
    else if (name === 'TNCC-RELEASE request') this.release([...memory.calls.keys()].at(-1) ?? 0);
    else if (name === 'PEI-CALL-SETTINGS request') await this.readBack();
    else this.facility(primitive);
  }

  async sync(): Promise<void> {
    if (this.answersIdentification && !(await this.link.ask({ pdu: 'TEMTA-IDENTIFICATION REQ' }))) {
      throw new NoAnswerError('the radio no longer answers on TNP1');
    }
  }

  pulse(): Promise<void> {
    return (this.pulsing = this.sync());
  }

  async reset(): Promise<void> {
    const { calls } = this.memory;
    await this.signal.until(() => calls.size === 0, this.context.timers.response);
    this.unsettled ||= calls.size > 0;
    for (const handle of calls.keys()) this.release(handle);
    this.memory = new Memory();
    await this.sync();
  }

  async close(): Promise<void> {
    try {
      await this.link?.leave();
    } finally {
      this.link?.stop();
    }
  }

  private takeClir(): number {
    const { clir = CLIR.default } = this.memory;
    this.memory.clir = undefined;
    return clir;
  }

  /** TNP1 cannot read call settings, so this goes through AT mode. */
  private async readBack(): Promise<void> {
    await this.pulsing;
    await this.link.leave();
    try {
      await readBackClir(this.at, this.takeClir(), this.context);
    } finally {
      await this.link.enter();
    }
  }

  private facilities(ssPdu: SsPdu): Facility[] {
    return [
      codingValue(codings.tnp1FacilityRouteing, this.context.codec) ? { routeing: ROUTEING.same, ssPdu } : { ssPdu },
    ];
  }

  private setUp(parameters: Values, facility?: Facility[]): void {
    const basicServiceInformation = Number(parameters.basicServiceInformation);
    this.link.send({
      pdu: 'TECC-SETUP REQ',
      hookMethodSelection: Number(parameters.hookMethodSelection ?? communicationType(basicServiceInformation) === 0),
      simplexDuplexSelection: 0,
      basicServiceInformation,
      requestToTransmit: 0,
      callPriority: Number(parameters.callPriority ?? 0),
      calledParty: parameters.calledParty as Address,
      externalSubscriberNumber: String(parameters.externalSubscriberNumber ?? ''),
      areaSelection: Number(parameters.areaSelection ?? 0),
      clirControl: Number(parameters.clirControl),
      facility,
    });
  }

  private acceptRecall(ccbsi: number): void {
    const retained = this.memory.byCcbsi.get(ccbsi);
    if (!retained) throw new RefusedError(`the terminal delivered no retained call information for CCBSI ${ccbsi}`);
    this.setUp(retained, this.facilities({ pdu: 'CCBS CCBSI', ccbsi }));
  }

  /** Under direct signalling the set-up response is the answer. Under hook signalling it only alerts. */
  private answer(): void {
    const { memory } = this;
    const offer = [...memory.calls.values()].findLast((call) => call !== undefined);
    // A direct call has been answered already.
    if (!offer && memory.calls.size > 0) return;
    if (!offer) throw new RefusedError('the terminal has indicated no call that could be answered');
    const { callHandle, hookMethodSelection, simplexDuplexSelection } = offer;
    const facility =
      memory.colr === undefined ? undefined : this.facilities({ pdu: 'CI INVOKE COLR', colrRequested: memory.colr });
    memory.colr = undefined;
    memory.calls.set(callHandle, undefined);
    const pdu = hookMethodSelection ? 'TECC-COMPLETE REQ' : 'TECC-SETUP RES';
    this.link.send({ pdu, callHandle, hookMethodSelection, simplexDuplexSelection, facility });
  }

  private release(callHandle: number): void {
    this.link.send({ pdu: 'TECC-RELEASE REQ', callHandle, disconnectCause: CAUSE.userRequested, disconnectType: 0 });
  }

  private facility(primitive: Primitive): void {
    const { memory, context } = this;
    const response = primitive.name.endsWith('response');
    const retained = memory.retained.get(primitive.parameters.callIdentifier);
    if (response && (primitive.parameters.interceptedCall ?? memory.interceptedCall) === undefined) {
      throw new RefusedError('the terminal has indicated no request that could be answered');
    }
    if (primitive.name === 'TNSS-CCBS-REQUEST request') memory.requested.push(retained);
    // A bench's coding of CCBS REQUEST may hold elements that the primitive lacks.
    const known =
      primitive.name === 'TNSS-CCBS-REQUEST request' ? { ...neutralRequest(context.identity), ...retained } : retained;
    const ssPdu = toSsPdu(
      primitive,
      response ? { interceptedCall: memory.interceptedCall } : (known ?? {}),
      context.codec,
    );
    if (!ssPdu) throw new Error(`${primitive.name} cannot be issued`);
    const tess = {
      pdu: response ? 'TESS-FACILITY RES' : 'TESS-FACILITY REQ',
      ...toTess(ssPdu, context.codec),
    } as const;
    context.restsOn([codings.tnp1Parameters.id, ...fromTess(tess, context.codec).codings]);
    this.link.send(tess);
  }

  private receive(pdu: Tnp1Pdu): void {
    const { context } = this;
    if (pdu.pdu === 'TESS-FACILITY IND' || pdu.pdu === 'TESS-FACILITY CON') {
      const coded = tryDecode(() => fromTess(pdu, context.codec));
      if (coded instanceof CodecError)
        return context.disturbed(`TNP1: cannot read the SS PDU in ${pdu.pdu}: ${coded.message}`);
      context.restsOn([codings.tnp1Parameters.id, ...coded.codings]);
      this.deliverSs(coded.value);
    } else if (pdu.pdu === 'TEMTA-REPORT IND' && pdu.reportReason !== 0 && pdu.reportedPdu >> 8 !== 0x14) {
      context.refused(
        `the radio turned down TNP1 PDU 0x${pdu.reportedPdu.toString(16)} with report reason ${pdu.reportReason}`,
      );
    } else if ('callHandle' in pdu) this.receiveCall(pdu);
  }

  private receiveCall(pdu: CallIndication): void {
    const { context, memory } = this;
    const deliver = (name: string, parameters: Values = {}): void => context.deliver({ name, parameters });
    const { callHandle } = pdu;
    const setUp = pdu.pdu === 'TECC-SETUP IND' ? pdu : undefined;
    const notificationIndicator = 'notificationIndicator' in pdu ? pdu.notificationIndicator : undefined;
    const ssPdus = carried(pdu);

    if (setUp) deliver('TNCC-SETUP indication');
    if (/^TECC-(SETUP CON|COMPLETE)/.test(pdu.pdu)) deliver('TNCC-SETUP confirm');
    if (notificationIndicator !== undefined) deliver('TNSS-NOTIFICATION indication', { notificationIndicator });
    for (const one of identificationPrimitives({ callHandle, notificationIndicator, ssPdus, setUp }, context.gateway))
      context.deliver(one);
    for (const ssPdu of ssPdus) if (!isIdentificationPdu(ssPdu)) this.deliverSs(ssPdu);

    if ('disconnectCause' in pdu) {
      memory.calls.delete(callHandle);
      deliver('TNCC-RELEASE indication', { disconnectCause: pdu.disconnectCause });
      this.signal.notify();
    } else if (setUp) {
      memory.calls.set(callHandle, setUp);
      if (setUp.hookMethodSelection) this.link.send({ pdu: 'TECC-SETUP RES', callHandle, hookMethodSelection: 1 });
      else this.answer();
    } else if (/^TECC-(PROCEED|ALERT|SETUP CON)/.test(pdu.pdu)) memory.calls.set(callHandle, undefined);
  }

  private deliverSs(ssPdu: SsPdu): void {
    const { memory, context } = this;
    if (ssPdu.pdu === 'CAD REQUEST') memory.interceptedCall = ssPdu.interceptedCall;
    if (ssPdu.pdu === 'CCBS CALL-INFORMATION-RETENTION') memory.retained.set(ssPdu.callIdentifier, ssPdu);
    if (ssPdu.pdu === 'CCBS REQUEST ACK' && memory.requested.length > 0)
      memory.byCcbsi.set(ssPdu.ccbsi, memory.requested.shift());
    context.deliver(toPrimitive(ssPdu, context.codec));
  }
}
