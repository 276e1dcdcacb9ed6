import {
  type CallRelatedIsiss,
  type CallUnrelatedIsiss,
  CAUSE,
  complete,
  type Facility,
  is1998,
  ROUTEING,
  SS_TYPE,
  type SsPdu,
  typesOf,
  type Up,
} from '../../pdus';
import { bundles, isReject, Repertoire } from '../repertoire';
import type { Call, CallActions, Leg } from './call';
import type { SwmiCore } from './core';
import { forSwmi } from './delivery';
import { type Subscriber, tsiOf } from './directory';
import type { Origin, SwmiPart, SwmiService } from './part';
import { invalidElement, invalidMessage, notSupported, type Refusal, rejectsFor } from './refusals';

/** The SS type with which a tester asks for a sign of life. No service has it. */
const RESERVED_SS_TYPE = 47;
const U_FACILITY = 16;

/** The routeing of the SS PDUs that come in, and the exceptional cases (EN 300 392-9 clauses 9 to 11). */
export class Router {
  private readonly ofUsers: Repertoire;
  private readonly ofNeighbours: Repertoire;

  constructor(
    private readonly core: SwmiCore,
    private readonly control: CallActions,
    services: readonly SwmiService[],
    private readonly parts: readonly SwmiPart[],
  ) {
    const fromUsers = services.map(({ swmi }) => swmi.fromUsers);
    const fromNeighbours = services.map(({ swmi }) => swmi.fromNeighbours);
    this.ofUsers = new Repertoire(services, fromUsers, core.rig);
    this.ofNeighbours = new Repertoire(services, fromNeighbours, core.rig);
  }

  /** Clause 9.1, call unrelated. */
  fromUser({ routeing, mni: named, ssPdus }: Up<'U-FACILITY'>, user: Subscriber): void {
    const { air, delivery, isi, rig, mni } = this.core;
    const reserved = ssPdus.length > 0 && ssPdus.every((one) => 'ssType' in one && one.ssType === RESERVED_SS_TYPE);
    const answer = reserved && routeing === ROUTEING.same ? rig.habits.answerToReservedType : 'reject PDU';
    if (answer === 'function not supported')
      air.send({ pdu: 'CMCE FUNCTION NOT SUPPORTED', notSupportedPduType: U_FACILITY, pointer: 0 }, user.ssi);
    if (answer !== 'reject PDU') return;
    const destination = { [ROUTEING.same]: mni, [ROUTEING.home]: user.mni, [ROUTEING.other]: named }[routeing];
    const reply = (answers: SsPdu[]): void => delivery.toUser(user, answers);
    if (destination === undefined) return;
    if (destination === mni) return this.serve(ssPdus, { user, local: user, reply });
    for (const bundle of bundles(ssPdus, rig)) {
      const message = { pdu: 'ANF-ISISS', routeing: 'MS to SwMI', source: tsiOf(user), ssPdus: bundle } as const;
      isi.sendIndependent(destination, message, (refusal) => reply(rejectsFor(bundle, refusal, rig.codec)));
    }
  }

  /** Clause 9.1, call related. In a call within this SwMI every routeing value leads here. */
  fromCall(elements: Facility[] = [], user: Subscriber, call: Call): void {
    const { calls, delivery, isi, rig, mni } = this.core;
    const reply = (answers: SsPdu[]): void => {
      if (answers.length === 0) return;
      if (!calls.has(call)) delivery.toUser(user, answers);
      else if (user === call.local) delivery.toCaller(call, answers);
      else delivery.inCall(call, user, answers);
    };
    for (const { routeing = ROUTEING.same, mni: named, ssPdu } of elements) {
      const peer = routeing === ROUTEING.other ? named : routeing === ROUTEING.same ? mni : call.called.mni;
      const farEnd = routeing === ROUTEING.end ? call.legs.find(({ party }) => party) : undefined;
      const leg = farEnd ?? call.legs.find((one) => one.peer === peer);
      const refused = (refusal: Refusal | undefined): void => {
        const rejects = rejectsFor([ssPdu], refusal, rig.codec);
        const endsCall = rejects.some((one) => one.pdu === 'SS NOT SUPPORTED' && one.ssType === SS_TYPE.AL);
        if (endsCall && user === call.local) this.control.release(call, CAUSE.ssSpecific, { ssPdus: rejects });
        else reply(rejects);
      };
      if (leg) isi.send(leg, forSwmi([ssPdu]), false, refused);
      else this.serve([ssPdu], { user, local: user, reply });
    }
  }

  /** U-RELEASE comes when its call has ended, so its SS PDUs are served here, and answered outside the call. */
  afterCall(ssPdus: SsPdu[], user: Subscriber): void {
    this.serve(ssPdus, { user, local: user, reply: (answers) => this.core.delivery.toUser(user, answers) });
  }

  /** Clauses 10.3.1 and 11.1, call unrelated. Returns the error or reject that the invoke earns. */
  fromNeighbour({ routeing, destination, source, ssPdus }: CallUnrelatedIsiss, peer: number): Refusal | undefined {
    const { delivery, directory, isi, rig, mni } = this.core;
    const [to, from] = [complete(destination, mni), complete(source, mni)];
    if (typeof routeing === 'number' || ssPdus.length === 0 || (destination && !to) || (source && !from))
      return invalidMessage(rig);
    const back = !from
      ? { routeing: 'SwMI to SwMI' as const }
      : {
          routeing: routeing === 'MS to SwMI' ? ('SwMI to MS' as const) : ('SwMI to SwMI of MS' as const),
          destination: from,
        };
    const reply = (answers: SsPdu[]): void => isi.sendIndependent(peer, { pdu: 'ANF-ISISS', ...back, ssPdus: answers });

    const addressee = directory.find(to);
    const elsewhere = typeof addressee?.location === 'number' && addressee.location !== peer && addressee.mni === mni;
    if (routeing === 'SwMI to MS' && to && (addressee?.location === 'here' || elsewhere))
      return void delivery.toUser(to, ssPdus);
    if (!to || addressee?.location === 'here')
      return this.serveNeighbour(ssPdus, { user: routeing === 'MS to SwMI' ? from : undefined, reply });
    // Case a). The two editions disagree on its form, and on whether case b) overrides it.
    if (is1998(rig.codec))
      return {
        pdu: 'ReturnError',
        error: addressee?.location === 'nowhere' ? 'itsiNotReachable' : 'itsiNotRegistered',
      };
    const overriding = routeing !== 'SwMI to MS' && !rig.latitude.sometimes();
    const unsupported = overriding ? notSupported(ssPdus, this.ofNeighbours, rig) : undefined;
    const undelivered = ssPdus.filter((ssPdu) => !isReject(ssPdu));
    if (!unsupported && undelivered.length > 0)
      reply(undelivered.map((ssPdu) => ({ pdu: 'ISI PROBLEM', ssType: typesOf(ssPdu, rig.codec).ssType })));
    return unsupported;
  }

  /** Clauses 9.2.3 and 11.1, call related. */
  fromNeighbourInCall({ routeing, ssPdus }: CallRelatedIsiss, call: Call, leg: Leg): Refusal | undefined {
    const { delivery, isi, rig } = this.core;
    if (ssPdus.length === 0) return invalidMessage(rig);
    if (routeing === 1) {
      if (call.group) delivery.inCall(call, call.group, ssPdus);
      else if (leg.party && leg.role === 'originating') delivery.toCallee(call, ssPdus);
      else if (call.local || leg.party) delivery.toCaller(call, ssPdus);
      return undefined;
    }
    const reply = (answers: SsPdu[]): void => isi.send(leg, forSwmi(answers));
    const unsupported = this.serveNeighbour(ssPdus, { reply, ...(leg.party && { user: leg.party, call }) });
    if (!unsupported || !ssPdus.some((ssPdu) => typesOf(ssPdu, rig.codec).ssType === SS_TYPE.AL)) return unsupported;
    // The error goes in the message that clears the call (clause 11.1.2).
    call.legs = call.legs.filter((one) => one !== leg);
    this.control.release(call, CAUSE.ssSpecific);
    return { ...unsupported, clearing: true };
  }

  /** Cases b) and d.2) of clause 11.1. Whether the rest of an invoke is served in case b) is left open. */
  private serveNeighbour(ssPdus: SsPdu[], origin: Origin): Refusal | undefined {
    const { rig } = this.core;
    const unsupported = notSupported(ssPdus, this.ofNeighbours, rig);
    if (!unsupported && ssPdus.some(({ pdu }) => pdu === 'RAW SS PDU')) return invalidElement(rig);
    if (!unsupported || !rig.latitude.sometimes()) this.serve(ssPdus, origin);
    return unsupported;
  }

  /** Hands SS PDUs for this SwMI to their services. A terminal, but not a neighbour, gets reject PDUs (clause 11.2.1). */
  private serve(ssPdus: SsPdu[], origin: Origin): void {
    const repertoire = origin.local ? this.ofUsers : this.ofNeighbours;
    const rejections: SsPdu[] = [];
    for (const ssPdu of ssPdus) {
      const rejection = repertoire.rejectionOf(ssPdu);
      if (rejection) rejections.push(rejection);
      else for (const part of this.parts) part.serve?.(ssPdu, origin);
    }
    if (origin.local) for (const bundle of bundles(rejections, this.core.rig)) origin.reply(bundle);
  }
}
