import { type Address, CAUSE, circuitMode, type Ranged, sameTsi, type Ss, type SsPdu, type Tsi } from '../../../pdus';
import { INTERCEPTION } from '../../../services/cad/pdus';
import type { Call, CallActions } from '../../swmi/call';
import type { SwmiCore } from '../../swmi/core';
import { type Subscriber, tsiOf } from '../../swmi/directory';
import { type CadDefinition, DATA, SPEECH } from './definition';
import { isRestrictedNumber } from './external-numbers';
import { AREAS, includes, named, PARTIES } from './lists';

interface Interception {
  restricted: Subscriber;
  dispatcher: Tsi;
  interceptionCause: number;
}

interface Waiting extends Interception {
  request: SsPdu;
}

function holdsParty(list: Ranged<Address> | undefined, party: Tsi & { number?: string }): boolean {
  const rules = named(list).flatMap(({ external }) => external ?? []);
  return (
    includes(PARTIES, list, tsiOf(party)) || (party.number !== undefined && isRestrictedNumber(rules, party.number))
  );
}

function causeOf(call: Call, definition: CadDefinition, side: 'calling' | 'called'): number {
  const service = circuitMode(call.service) === 0 ? SPEECH : DATA;
  const causes =
    side === 'calling'
      ? [
          definition.callingRestriction & service && INTERCEPTION.basicService,
          holdsParty(definition.restrictedDestination, call.called) && INTERCEPTION.destination,
          includes(AREAS, definition.restrictedArea, call.area) && INTERCEPTION.area,
        ]
      : [
          definition.calledRestriction & service && INTERCEPTION.basicService,
          holdsParty(definition.restrictedSource, call.caller) && INTERCEPTION.source,
        ];
  return causes.reduce<number>((all, cause) => all | Number(cause), 0);
}

/** FE2's call authorization (EN 300 392-12-6 clauses 6.5.3.1 and 6.5.3.2). */
export class Interceptions {
  private readonly waiting = new Map<Call, Waiting>();

  constructor(
    private readonly core: SwmiCore,
    private readonly control: CallActions,
  ) {}

  /** Halts the call and asks the dispatcher, if this user's restrictions apply and have not been lifted. */
  intercepts(call: Call, restricted: Subscriber, side: 'calling' | 'called'): boolean {
    const { calls, delivery, rig } = this.core;
    const definition = restricted.cad;
    if (!definition?.activationType || call.authorized.has(restricted) || !rig.supports('cad')) return false;
    const cause = causeOf(call, definition, side);
    if (cause === 0) return false;
    const [dispatcher] = named(definition.activatedFor ?? definition.dispatcher) as Tsi[];
    if (!dispatcher) {
      // The call needs an authorization that nobody can give.
      this.control.release(call, CAUSE.ssSpecific);
      return true;
    }

    // In stage 1 every restriction is also one of a basic service.
    const interceptionCause = rig.latitude.pick(cause, cause | INTERCEPTION.basicService);
    const interception = { restricted, dispatcher, interceptionCause };
    const request = this.request(call, interception, definition, side);
    this.waiting.set(call, { ...interception, request });
    if (definition.interceptionType === 0) this.divert(call, interception, [request]);
    else {
      delivery.toCaller(call, [
        { pdu: 'CAD INTERCEPTED', interceptionCause, dispatcher: this.shownToCaller(call, dispatcher) },
      ]);
      // The caller is also told if the dispatcher's SwMI refuses (EN 300 392-9 clause 11.2.2).
      delivery.toUser(dispatcher, [request], (rejects) => calls.has(call) && delivery.toCaller(call, rejects));
    }
    return true;
  }

  /** Only the dispatcher who was asked can answer. */
  answer(value: Ss<'CAD ACCEPT' | 'CAD DIVERT' | 'CAD REJECT'>, from: Tsi | undefined): void {
    const { delivery, rig } = this.core;
    const [call, interception] = [...this.waiting].find(([{ id }]) => id === value.interceptedCall) ?? [];
    if (!call || !interception || !sameTsi(interception.dispatcher, from)) return;
    if (value.pdu === 'CAD DIVERT')
      return call.diverted ? undefined : this.divert(call, interception, rig.latitude.pick([], [interception.request]));
    this.waiting.delete(call);
    if (value.pdu === 'CAD REJECT') {
      const rejected: SsPdu = {
        pdu: 'CAD REJECTED',
        rejectionCause: value.rejectionCause,
        dispatcher: this.shownToCaller(call, interception.dispatcher),
      };
      const apart = rig.latitude.sometimes(0.3);
      if (apart) delivery.toCaller(call, [rejected]);
      return this.control.release(call, CAUSE.ssSpecific, { ssPdus: apart ? [] : [rejected] });
    }
    delivery.toCaller(call, [{ pdu: 'CAD ACCEPTED' }]);
    this.control.releaseCallee(call, CAUSE.ssSpecific);
    call.diverted = false;
    call.authorized.add(interception.restricted);
    this.control.route(call);
  }

  /** The call has ended, perhaps while a dispatcher was still being asked. */
  abandoned(call: Call): void {
    const interception = this.waiting.get(call);
    this.waiting.delete(call);
    if (interception)
      this.core.delivery.toUser(interception.dispatcher, [{ pdu: 'CAD CANCEL', interceptedCall: call.id }]);
  }

  private divert(call: Call, { dispatcher, interceptionCause }: Interception, ssPdus: SsPdu[]): void {
    const { delivery, directory, rig } = this.core;
    const user = directory.find(dispatcher);
    const abroad = user?.location !== 'here' && dispatcher.mni !== this.core.mni && rig.supports('isi.individual');
    if (user?.location !== 'here' && !abroad) return this.control.release(call, CAUSE.notReachable);
    call.diverted = true;
    const diverted: SsPdu = {
      pdu: 'CAD DIVERTED',
      interceptionCause,
      dispatcher: this.shownToCaller(call, dispatcher),
    };
    // It may wait for the next basic call PDU to the caller.
    if (call.local && !call.callerConnected && rig.latitude.sometimes(0.3)) call.forCaller.push(diverted);
    else delivery.toCaller(call, [diverted]);
    if (user?.location === 'here') this.control.offer(call, user, ssPdus);
    else this.control.offerOverIsi(call, tsiOf(dispatcher), ssPdus);
  }

  /** Naming the dispatcher to the caller is an option. */
  private shownToCaller(call: Call, dispatcher: Tsi): Address | undefined {
    return this.core.rig.latitude.pick(
      call.local ? this.core.delivery.airAddress(dispatcher) : tsiOf(dispatcher),
      undefined,
    );
  }

  private request(
    call: Call,
    { dispatcher, interceptionCause }: Interception,
    definition: CadDefinition,
    side: 'calling' | 'called',
  ): SsPdu {
    const { delivery, directory, rig, mni } = this.core;
    const remote = directory.find(dispatcher)?.location !== 'here';
    const party = (tsi: Tsi): Address => (remote ? tsiOf(tsi) : delivery.airAddress(tsi));
    // Clause 6.1.18 needs the parties only when an address is the cause; EN 300 392-12-1 clause 5.6.4, under COLR.
    const withParties =
      (interceptionCause & (INTERCEPTION.source | INTERCEPTION.destination)) !== 0 ||
      directory.find(call.called)?.colr !== undefined ||
      !rig.latitude.sometimes(0.3);
    return {
      pdu: 'CAD REQUEST',
      interceptedCall: call.id,
      interceptionCause,
      circuitModeType: circuitMode(call.service),
      ...(withParties && {
        callingParty: party(call.caller),
        callingExternalSubscriberNumber: call.caller.number,
        calledParty: party(call.called),
        calledExternalSubscriberNumber: call.called.number,
      }),
      mni: remote ? mni : undefined,
      [`${side}Restriction`]: rig.latitude.pick(undefined, definition[`${side}Restriction`]),
    };
  }
}
