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
  type Tsi,
  typesOf,
  type Up,
} from '../../pdus';
import { bundles, isReject, rejectionOf } from '../support';
import type { Call, Leg } from './call';
import { facility } from './calls';
import { type Subscriber, tsiOf } from './directory';
import { invalidElement, invalidMessage, notSupported, type Refusal, rejectsFor } from './refusals';
import { FROM_NEIGHBOURS, FROM_USERS } from './repertoires';
import type { Swmi } from './swmi';

/** Where an SS PDU came from, and the way back. */
export interface Origin {
  user?: Tsi;
  /** The answer leaves this SwMI's air interface. */
  remote: boolean;
  reply(ssPdus: SsPdu[]): void;
}

/** Routeing and the exceptional cases (EN 300 392-9 clauses 9 to 11). */
export class Router {
  constructor(private readonly swmi: Swmi) {}

  /** Clause 9.1, call unrelated. */
  fromUser({ routeing, mni: named, ssPdus }: Up<'U-FACILITY'>, user: Subscriber): void {
    const { mni, isi, rig } = this.swmi;
    const destination = { [ROUTEING.same]: mni, [ROUTEING.home]: user.mni, [ROUTEING.other]: named }[routeing];
    const reply = (answers: SsPdu[]): void => this.deliver(user, answers);
    if (destination === undefined) return;
    if (destination === mni) return this.serve(ssPdus, { user, remote: false, reply }, user);
    for (const bundle of bundles(ssPdus, rig)) {
      const message = { pdu: 'ANF-ISISS', routeing: 'MS to SwMI', source: tsiOf(user), ssPdus: bundle } as const;
      isi.sendIndependent(destination, message, (refusal) => reply(rejectsFor(bundle, refusal, rig.codec)));
    }
  }

  /** Clause 9.1, call related. In a call within this SwMI every routeing value leads here. */
  fromCall(elements: Facility[] = [], user: Subscriber, call: Call): void {
    const { calls, isi, rig, mni } = this.swmi;
    const reply = (answers: SsPdu[]): void => {
      if (answers.length === 0) return;
      if (!calls.all.has(call)) this.deliver(user, answers);
      else if (user === call.local) calls.tellCaller(call, answers);
      else this.inform(call, user, answers);
    };
    for (const { routeing = ROUTEING.same, mni: named, ssPdu } of elements) {
      const peer = routeing === ROUTEING.other ? named : routeing === ROUTEING.same ? mni : call.called.mni;
      const leg = call.legs.find((one) => one.peer === peer);
      if (!leg) this.serve([ssPdu], { user, remote: false, reply }, user);
      else
        isi.send(leg, { pdu: 'CALL RELATED ANF-ISISS', routeing: 0, ssPdus: [ssPdu] }, false, (refusal) =>
          reply(rejectsFor([ssPdu], refusal, rig.codec)),
        );
    }
  }

  /** Clause 9.2.1, and clause 9.2.3 for a group. */
  deliver(to: Tsi, ssPdus: SsPdu[]): void {
    const { air, directory, isi, mni } = this.swmi;
    const known = directory.find(to);
    const location = known?.location ?? (to.mni === mni ? 'nowhere' : to.mni);
    if (ssPdus.length === 0 || location === 'nowhere') return;
    const message: CallUnrelatedIsiss = { pdu: 'ANF-ISISS', routeing: 'SwMI to MS', destination: tsiOf(to), ssPdus };
    if (location === 'here') air.send({ pdu: 'D-FACILITY', ssPdus }, to.ssi, known?.attachedIn !== undefined);
    else isi.sendIndependent(location, message, (refusal) => this.invocationRefused(ssPdus, refusal));
  }

  toNeighbour(peer: number, ssPdus: SsPdu[]): void {
    this.swmi.isi.sendIndependent(peer, { pdu: 'ANF-ISISS', routeing: 'SwMI to SwMI', ssPdus });
  }

  /** Clauses 10.3.1 and 11.1, call unrelated. Returns the error or reject that the invoke earns. */
  fromNeighbour({ routeing, destination, source, ssPdus }: CallUnrelatedIsiss, peer: number): Refusal | undefined {
    const { directory, isi, rig, mni } = this.swmi;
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
      return void this.deliver(to, ssPdus);
    if (!to || addressee?.location === 'here')
      return this.serveNeighbour(ssPdus, { user: routeing === 'MS to SwMI' ? from : undefined, remote: true, reply });
    // Case a). The two editions disagree on its form, and on whether case b) overrides it.
    if (is1998(rig.codec))
      return {
        pdu: 'ReturnError',
        error: addressee?.location === 'nowhere' ? 'itsiNotReachable' : 'itsiNotRegistered',
      };
    const overriding = routeing !== 'SwMI to MS' && !rig.latitude.sometimes();
    const unsupported = overriding ? notSupported(ssPdus, FROM_NEIGHBOURS, rig) : undefined;
    const undelivered = ssPdus.filter((ssPdu) => !isReject(ssPdu));
    if (!unsupported && undelivered.length > 0)
      reply(undelivered.map((ssPdu) => ({ pdu: 'ISI PROBLEM', ssType: typesOf(ssPdu, rig.codec).ssType })));
    return unsupported;
  }

  /** Clauses 9.2.3 and 11.1, call related. */
  fromNeighbourInCall({ routeing, ssPdus }: CallRelatedIsiss, call: Call, leg: Leg): Refusal | undefined {
    const { calls, isi, rig } = this.swmi;
    if (ssPdus.length === 0) return invalidMessage(rig);
    if (routeing === 1) {
      if (call.group) this.inform(call, call.group, ssPdus);
      else if (call.local) calls.tellCaller(call, ssPdus);
      return undefined;
    }
    const reply = (answers: SsPdu[]): void =>
      isi.send(leg, { pdu: 'CALL RELATED ANF-ISISS', routeing: 0, ssPdus: answers });
    const unsupported = this.serveNeighbour(ssPdus, { remote: true, reply });
    if (!unsupported || !ssPdus.some((ssPdu) => typesOf(ssPdu, rig.codec).ssType === SS_TYPE.AL)) return unsupported;
    // The error goes in the message that clears the call (clause 11.1.2).
    call.legs = call.legs.filter((one) => one !== leg);
    calls.release(call, CAUSE.ssSpecific);
    return { ...unsupported, clearing: true };
  }

  private inform({ id: callIdentifier }: Call, to: Subscriber, ssPdus: SsPdu[]): void {
    const elements = { callIdentifier, resetCallTimeOutTimer: 0, pollRequest: 0, facility: facility(ssPdus) };
    this.swmi.air.send({ pdu: 'D-INFO', ...elements }, to.ssi, to.attachedIn !== undefined);
  }

  /** Clause 11.2.2: a caller is also told of the failure of a service that was invoked without being asked for. */
  private invocationRefused(ssPdus: SsPdu[], refusal: Refusal | undefined): void {
    const { calls, rig } = this.swmi;
    const request = ssPdus.find((ssPdu) => ssPdu.pdu === 'CAD REQUEST');
    const call = [...calls.all].find(({ id }) => id === request?.interceptedCall);
    const rejects = refusal && request ? rejectsFor([request], refusal, rig.codec) : [];
    if (call && rejects.length > 0) calls.tellCaller(call, rejects);
  }

  /** Cases b) and d.2) of clause 11.1. Whether the rest of an invoke is served in case b) is left open. */
  private serveNeighbour(ssPdus: SsPdu[], origin: Origin): Refusal | undefined {
    const { rig } = this.swmi;
    const unsupported = notSupported(ssPdus, FROM_NEIGHBOURS, rig);
    if (!unsupported && ssPdus.some(({ pdu }) => pdu === 'RAW SS PDU')) return invalidElement(rig);
    if (!unsupported || !rig.latitude.sometimes()) this.serve(ssPdus, origin);
    return unsupported;
  }

  /** Hands SS PDUs for this SwMI to their services. A terminal, but not a neighbour, gets reject PDUs (clause 11.2.1). */
  private serve(ssPdus: SsPdu[], origin: Origin, user?: Subscriber): void {
    const { rig } = this.swmi;
    const rejections: SsPdu[] = [];
    for (const ssPdu of ssPdus) {
      const rejection = rejectionOf(ssPdu, user ? FROM_USERS : FROM_NEIGHBOURS, rig);
      if (rejection) rejections.push(rejection);
      else this.dispatch(ssPdu, origin, user);
    }
    if (user) for (const bundle of bundles(rejections, rig)) origin.reply(bundle);
  }

  private dispatch(ssPdu: SsPdu, origin: Origin, user: Subscriber | undefined): void {
    const { cad, cadManagement, ccbs, monitors } = this.swmi;
    switch (ssPdu.pdu) {
      case 'CAD ACCEPT':
      case 'CAD DIVERT':
      case 'CAD REJECT':
        return cad.answer(ssPdu, origin.user);
      case 'CAD ACTIVATE':
      case 'CAD DEACTIVATE':
      case 'CAD DEFINE':
      case 'CAD INTERROGATE':
        return cadManagement.handle(ssPdu, origin);
      case 'CCBS REQUEST':
        return user && ccbs.request(ssPdu, user);
      case 'CCBS CANCEL':
        return user && ccbs.cancel(ssPdu, user);
      case 'CCBS LIST':
        return user && ccbs.list(ssPdu, user);
      case 'CCBS MONITOR':
        return monitors.monitor(ssPdu, origin);
      case 'CCBS CANCELLATION':
        return monitors.cancel(ssPdu);
      case 'CCBS MONITOR ACK':
      case 'CCBS FREE-NOTIFICATION':
        return ccbs.fromNeighbour(ssPdu);
      default:
        // The rest are read by call control, from the PDU that carries them.
        return undefined;
    }
  }
}
