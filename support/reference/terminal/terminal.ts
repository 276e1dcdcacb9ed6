import { codingValue } from '../../codec';
import { ignore } from '../../links/channel';
import {
  type Address,
  CAUSE,
  codings,
  communicationType,
  DEFAULT_GATEWAY,
  type Down,
  downlink,
  type DownlinkPdu,
  DUMMY_CALL,
  type Facility,
  fromTess,
  ROUTEING,
  type SsPdu,
  type Te,
  type Tnp1Pdu,
  toTess,
  type Up,
  uplink,
  type UplinkPdu,
} from '../../pdus';
import { AirPort } from '../air-port';
import { type Envelope, type Rig, unlessUndecodable } from '../rig';
import type { Call } from './call';
import { Copies } from './copies';
import { type Caller, type CallPdu, progressIndication, type Services, setUpIndication } from './indications';
import type { TerminalPart, TerminalService } from './part';
import { SsAgent } from './ss-agent';

export interface TerminalIdentity {
  ssi: number;
  mni: number;
  groups: number[];
  gateway: number;
}

/** The CMCE of the reference terminal. Toward its user it speaks TNP1's PDUs, which are the TNCC and TNSS primitives. */
export class Terminal {
  readonly air: AirPort<UplinkPdu, DownlinkPdu>;
  /** Set by the PEI port. */
  toUser: (envelope: Envelope<Tnp1Pdu>) => void = ignore;
  /** Set by a handset, which follows the calls whether it or the PEI controls them. */
  handset: { indicate(value: Tnp1Pdu): void; overhear(request: Tnp1Pdu): Tnp1Pdu } | undefined;
  private readonly calls = new Set<Call>();
  private readonly parts: readonly TerminalPart[];
  private readonly agent: SsAgent;
  private readonly copies: Copies;
  private lastHandle: number;

  constructor(
    readonly identity: TerminalIdentity,
    readonly rig: Rig,
    services: readonly TerminalService[],
  ) {
    this.air = new AirPort(
      rig,
      uplink,
      downlink,
      (...args) => this.fromNetwork(...args),
      (extra) => this.deliver(extra as Envelope<Tnp1Pdu>),
    );
    const core = { mni: identity.mni, rig, eitherForm: (address: Address) => this.eitherForm(address) };
    this.parts = services.map(({ terminal }) => terminal.start?.(core) ?? {});
    this.agent = new SsAgent(services, this.parts, rig);
    this.copies = new Copies(rig.clock);
    this.lastHandle = rig.latitude.below(900);
  }

  fromUser(value: Tnp1Pdu): void {
    const envelope: Envelope = { link: 'pei', value: this.handset?.overhear(value) ?? value };
    unlessUndecodable(() => {
      for (const one of this.rig.tap.received?.(envelope, (extra) => this.air.emit(extra)) ?? [envelope])
        this.request(one.value as Tnp1Pdu);
    });
  }

  private indicate(value: Tnp1Pdu): void {
    const envelope: Envelope = { link: 'pei', value, ssi: this.identity.ssi };
    for (const one of this.rig.tap.sent?.(envelope) ?? [envelope]) this.air.emit(one);
  }

  private deliver(envelope: Envelope<Tnp1Pdu>): void {
    this.handset?.indicate(envelope.value);
    this.toUser(envelope);
  }

  private send(value: UplinkPdu): void {
    this.air.send(value, this.identity.ssi);
  }

  /** Sends a step of a call, and again while it has no answer if that is this variant's habit. */
  private step(call: Call, value: UplinkPdu): void {
    call.unanswered = value;
    if (value.pdu === 'U-DISCONNECT') this.copies.disconnecting(value);
    const holds = (): boolean => call.unanswered === value;
    this.air.send(value, this.identity.ssi, false, { holds, ...this.rig.habits.resending });
  }

  private newCall(setUp: Call['setUp'], id?: number): Call {
    this.lastHandle = (this.lastHandle % 999) + 1;
    const call = {
      callHandle: this.lastHandle,
      id,
      setUp,
      group: communicationType(setUp.basicServiceInformation) !== 0,
    };
    this.calls.add(call);
    return call;
  }

  private routed(facility: readonly Facility[] = []): Facility[] | undefined {
    const withRouteing = codingValue(codings.facilityRouteing, this.rig.codec);
    return facility.map(({ routeing = ROUTEING.same, mni, ssPdu }) =>
      withRouteing ? { routeing, mni, ssPdu } : { ssPdu },
    );
  }

  private request(value: Tnp1Pdu): void {
    if (value.pdu === 'TECC-SETUP REQ') return this.setUp(value);
    if (value.pdu === 'TESS-FACILITY REQ' || value.pdu === 'TESS-FACILITY RES')
      return this.sendSs(fromTess(value, this.rig.codec).value);
    if (!('callHandle' in value)) return;
    const call =
      [...this.calls].find(({ callHandle }) => callHandle === value.callHandle) ??
      (value.callHandle === 0 ? [...this.calls].at(-1) : undefined);
    if (!call) return;
    const facility = this.routed('facility' in value ? value.facility : []);
    const { hookMethodSelection, simplexDuplexSelection } = call.setUp;
    const common = { callIdentifier: call.id ?? DUMMY_CALL, facility };
    if (value.pdu === 'TECC-RELEASE REQ') {
      call.leaving = true;
      if (call.group && call.setUp.pdu === 'D-SETUP') this.end(call, value.disconnectCause, {});
      else this.step(call, { pdu: 'U-DISCONNECT', ...common, disconnectCause: value.disconnectCause });
    } else if (call.setUp.pdu !== 'D-SETUP') return;
    else if (call.group) {
      const { callTimeOut, transmissionGrant, transmissionRequestPermission } = call.setUp;
      this.indicate({
        pdu: 'TECC-COMPLETE IND',
        callHandle: call.callHandle,
        callTimeOut,
        transmissionGrant,
        transmissionRequestPermission,
      });
    } else if (value.pdu === 'TECC-SETUP RES' && hookMethodSelection) {
      this.step(call, { pdu: 'U-ALERT', ...common, reserved: 1, simplexDuplexSelection });
    } else if (value.pdu === 'TECC-SETUP RES' || value.pdu === 'TECC-COMPLETE REQ') {
      const basicServiceInformation = this.rig.latitude.pick(undefined, call.setUp.basicServiceInformation);
      if (!facility?.length)
        common.facility = this.routed(
          this.parts.flatMap((part) => part.answering?.() ?? []).map((ssPdu) => ({ ssPdu })),
        );
      this.step(call, {
        pdu: 'U-CONNECT',
        ...common,
        hookMethodSelection,
        simplexDuplexSelection,
        basicServiceInformation,
      });
    }
  }

  /** On the air a bare SSI belongs to the network where the terminal is registered, so either form names a local party. */
  private eitherForm(address: Address): Address {
    const { mni } = this.identity;
    if (address.ssi === undefined || (address.mni ?? mni) !== mni) return address;
    return this.rig.latitude.pick(address, { ssi: address.ssi }, { ssi: address.ssi, mni });
  }

  private setUp(request: Te<'TECC-SETUP REQ'>): void {
    const {
      areaSelection,
      hookMethodSelection,
      simplexDuplexSelection,
      basicServiceInformation,
      requestToTransmit,
      callPriority,
    } = request;
    const call = this.newCall(request);
    if (!call.group && !this.rig.supports('individual')) return this.end(call, CAUSE.notAvailable, {});
    const plain: Up<'U-SETUP'> = {
      pdu: 'U-SETUP',
      areaSelection,
      hookMethodSelection,
      simplexDuplexSelection,
      basicServiceInformation,
      requestToTransmit,
      callPriority,
      clirControl: 0,
      calledParty: this.eitherForm(
        request.calledParty.type === DEFAULT_GATEWAY ? { ssi: this.identity.gateway } : request.calledParty,
      ),
      externalSubscriberNumber: request.externalSubscriberNumber || undefined,
      facility: this.routed(request.facility),
    };
    this.step(
      call,
      this.parts.reduce((setUp, part) => ({ ...setUp, ...part.calling?.(request) }), plain),
    );
  }

  /** An answer to a request that came in a call goes in that call, while it lasts. */
  private sendSs(ssPdu: SsPdu): void {
    const { callIdentifier, ...routeing } = this.agent.routeOf(ssPdu);
    if ([...this.calls].some(({ id }) => id !== undefined && id === callIdentifier))
      this.inform(callIdentifier ?? DUMMY_CALL, [{ ...routeing, ssPdu }]);
    else this.send({ pdu: 'U-FACILITY', ...routeing, ssPdus: [ssPdu] });
  }

  private inform(callIdentifier: number, facility: Facility[]): void {
    this.send({ pdu: 'U-INFO', callIdentifier, pollResponse: 0, facility: this.routed(facility) });
  }

  private fromNetwork(value: DownlinkPdu, ssi: number, group: boolean): void {
    if (group ? !this.identity.groups.includes(ssi) || !this.rig.supports('group') : ssi !== this.identity.ssi) return;
    if (value.pdu === 'D-FACILITY') {
      const { accepted, rejections } = this.agent.screen(value.ssPdus, group);
      for (const ssPdu of accepted)
        this.indicate({
          pdu: this.rig.latitude.pick('TESS-FACILITY IND', 'TESS-FACILITY CON'),
          ...toTess(ssPdu, this.rig.codec),
        });
      for (const ssPdus of this.agent.bundles(rejections))
        this.send({ pdu: 'U-FACILITY', routeing: ROUTEING.same, ssPdus });
    } else if (value.pdu !== 'CMCE FUNCTION NOT SUPPORTED' && 'callIdentifier' in value)
      this.callPdu(value, ssi, group);
  }

  private callPdu(value: CallPdu, ssi: number, group: boolean): void {
    if (this.copies.isCopy(value)) return;
    const id = value.callIdentifier;
    const firstAnswer = !group && /^D-(CALL PROCEEDING|ALERT|CONNECT|RELEASE|DISCONNECT)$/.test(value.pdu);
    const known =
      [...this.calls].find((one) => one.id === id) ??
      [...this.calls].find((one) => firstAnswer && one.id === undefined);
    if (value.pdu === 'D-SETUP' && known) return;
    if (
      value.pdu === 'D-SETUP' &&
      communicationType(value.basicServiceInformation) === 0 &&
      !this.rig.supports('individual')
    )
      return this.declineIndividual(id);
    const call = value.pdu === 'D-SETUP' ? this.newCall(value, id) : known;
    if (!call) {
      if (!group && value.pdu !== 'D-RELEASE')
        this.send({ pdu: 'U-DISCONNECT', callIdentifier: id, disconnectCause: CAUSE.invalidCall });
      return;
    }
    call.id = id;
    call.unanswered = undefined;
    const { accepted, rejections } = this.agent.screen(value.facility?.map(({ ssPdu }) => ssPdu) ?? [], group, id);
    const facility = accepted.map((ssPdu) => ({ ssPdu }));
    this.tellUser(value, call, ssi, { notificationIndicator: value.notificationIndicator, facility });
    if (!this.calls.has(call)) return;
    for (const ssPdus of this.agent.bundles(rejections))
      this.inform(
        id,
        ssPdus.map((ssPdu) => ({ ssPdu })),
      );
  }

  private declineIndividual(callIdentifier: number): void {
    if (!this.rig.habits.ignoresIndividualCalls)
      this.send({ pdu: 'U-DISCONNECT', callIdentifier, disconnectCause: CAUSE.notAvailable });
  }

  private tellUser(value: CallPdu, call: Call, ssi: number, services: Services): void {
    if (value.pdu === 'D-DISCONNECT')
      this.send({ pdu: 'U-RELEASE', callIdentifier: value.callIdentifier, disconnectCause: value.disconnectCause });
    if (value.pdu === 'D-DISCONNECT' || value.pdu === 'D-RELEASE')
      return this.end(call, value.disconnectCause, services);
    const common = { callHandle: call.callHandle, ...services };
    const indication =
      value.pdu === 'D-SETUP'
        ? setUpIndication(value, { ...common, calledParty: { ssi }, ...this.caller(value) })
        : progressIndication(value, common, call.setUp.basicServiceInformation);
    if (indication) this.indicate(indication);
  }

  private caller(setUp: Down<'D-SETUP'>): Caller {
    const nobody: Caller = { externalSubscriberNumber: '' };
    return this.parts.reduce((caller, part) => ({ ...caller, ...part.offered?.(setUp) }), nobody);
  }

  private end(call: Call, disconnectCause: number, services: object): void {
    this.calls.delete(call);
    call.unanswered = undefined;
    const common = { callHandle: call.callHandle, disconnectCause, ...services };
    this.indicate(
      call.leaving
        ? { pdu: 'TECC-RELEASE CON', ...common, disconnectStatus: 0 }
        : { pdu: 'TECC-RELEASE IND', ...common },
    );
  }
}
