import { INVOKE_PROBLEM } from '../../links/isi/anf';
import {
  actionNotSupported,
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
import { isReject, rejectionOf, type Repertoire } from '../support';
import type { Call, Leg } from './call';
import { facility } from './calls';
import { type Subscriber, tsiOf } from './directory';
import type { Refusal } from './isi-port';
import type { Swmi } from './swmi';

/** Where an SS PDU came from, and the way back. */
export interface Origin {
  user?: Tsi;
  /** The answer leaves this SwMI's air interface. */
  remote: boolean;
  reply(ssPdus: SsPdu[]): void;
}

const FROM_ANYONE: Repertoire = {
  'CAD ACCEPT': 'cad',
  'CAD DIVERT': 'cad',
  'CAD REJECT': 'cad',
  'CAD ACTIVATE': 'cad.activation',
  'CAD DEACTIVATE': 'cad.activation',
  'CAD DEFINE': 'cad.definition',
  'CAD INTERROGATE': 'cad.interrogation',
  'CCBS CCBSI': 'ccbs.recall',
};
const FROM_USERS: Repertoire = {
  ...FROM_ANYONE,
  'CI INVOKE COLR': 'colr.temporary',
  'CCBS REQUEST': 'ccbs',
  'CCBS CANCEL': 'ccbs.cancel',
  'CCBS LIST': 'ccbs.list',
};
const FROM_NEIGHBOURS: Repertoire = {
  ...FROM_ANYONE,
  'CI EXTERNAL NUMBER PARAMETERS CLIP': 'clip',
  'CI EXTERNAL NUMBER PARAMETERS COLP': 'colp',
  'CCBS MONITOR': 'ccbs',
  'CCBS MONITOR ACK': 'ccbs',
  'CCBS FREE-NOTIFICATION': 'ccbs',
  'CCBS CANCELLATION': 'ccbs',
};

/** Routeing and the exceptional cases (EN 300 392-9 clauses 9 to 11). */
export class Router {
  constructor(private readonly swmi: Swmi) {}

  /** Clause 9.1, call unrelated. */
  fromUser({ routeing, mni: named, ssPdus }: Up<'U-FACILITY'>, user: Subscriber): void {
    const { mni, isi } = this.swmi;
    const destination =
      routeing === ROUTEING.other
        ? named
        : routeing === ROUTEING.home
          ? user.mni
          : routeing === ROUTEING.same
            ? mni
            : undefined;
    const reply = (answers: SsPdu[]): void => this.deliver(user, answers);
    if (destination === undefined || ssPdus.length === 0) return;
    if (destination === mni) return this.serve(ssPdus, { user, remote: false, reply }, user);
    isi.sendIndependent(
      destination,
      { pdu: 'ANF-ISISS', routeing: 'MS to SwMI', source: tsiOf(user), ssPdus },
      (refusal) => reply(this.rejectsFor(ssPdus, refusal)),
    );
  }

  /** Clause 9.1, call related. In a call within this SwMI every routeing value leads here. */
  fromCall(elements: Facility[] = [], user: Subscriber, call: Call): void {
    const { air, calls, isi, mni } = this.swmi;
    const reply = (answers: SsPdu[]): void => {
      if (answers.length === 0) return;
      if (!calls.all.has(call)) this.deliver(user, answers);
      else if (user === call.local) calls.tellCaller(call, answers);
      else
        air.send(
          {
            pdu: 'D-INFO',
            callIdentifier: call.id,
            resetCallTimeOutTimer: 0,
            pollRequest: 0,
            facility: facility(answers),
          },
          user.ssi,
        );
    };
    for (const { routeing, mni: named, ssPdu } of elements) {
      const peer =
        routeing === ROUTEING.other
          ? named
          : routeing === ROUTEING.calledHome || routeing === ROUTEING.end
            ? call.called.mni
            : mni;
      const leg = call.legs.find((one) => one.peer === peer);
      if (!leg) this.serve([ssPdu], { user, remote: false, reply }, user);
      else
        isi.send(leg, { pdu: 'CALL RELATED ANF-ISISS', routeing: 0, ssPdus: [ssPdu] }, false, (refusal) =>
          reply(this.rejectsFor([ssPdu], refusal)),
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
    else isi.sendIndependent(location, message);
  }

  toNeighbour(peer: number, ssPdus: SsPdu[]): void {
    this.swmi.isi.sendIndependent(peer, { pdu: 'ANF-ISISS', routeing: 'SwMI to SwMI', ssPdus });
  }

  /** Clauses 10.3.1 and 11.1, call unrelated. Returns the error or reject that the invoke earns. */
  fromNeighbour({ routeing, destination, source, ssPdus }: CallUnrelatedIsiss, peer: number): Refusal | undefined {
    const { directory, isi, rig, mni } = this.swmi;
    const [to, from] = [complete(destination, mni), complete(source, mni)];
    if (typeof routeing === 'number' || ssPdus.length === 0 || (destination && !to) || (source && !from))
      return { pdu: 'ReturnError', error: 'invalidInfoElement' };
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
    const unsupported = routeing === 'SwMI to MS' ? undefined : this.screen(ssPdus);
    if (!to || addressee?.location === 'here') {
      if (unsupported?.pdu !== 'ReturnError' || unsupported.error !== 'invalidInfoElement') {
        this.serve(ssPdus, { user: routeing === 'MS to SwMI' ? from : undefined, remote: true, reply });
      }
      return unsupported;
    }
    // Case a). The two editions disagree on its form, and on whether case b) overrides it.
    if (is1998(rig.codec))
      return {
        pdu: 'ReturnError',
        error: addressee?.location === 'nowhere' ? 'itsiNotReachable' : 'itsiNotRegistered',
      };
    const undelivered = ssPdus.filter((ssPdu) => !isReject(ssPdu));
    if (!unsupported && undelivered.length > 0)
      reply(undelivered.map((ssPdu) => ({ pdu: 'ISI PROBLEM', ssType: typesOf(ssPdu, rig.codec).ssType })));
    return unsupported;
  }

  /** Clauses 9.2.2, 9.2.3 and 11.1, call related. */
  fromNeighbourInCall({ routeing, ssPdus }: CallRelatedIsiss, call: Call, leg: Leg): Refusal | undefined {
    const { air, calls, isi, rig } = this.swmi;
    if (ssPdus.length === 0) return { pdu: 'ReturnError', error: 'invalidInfoElement' };
    if (routeing === 1) {
      if (call.group)
        air.send(
          {
            pdu: 'D-INFO',
            callIdentifier: call.id,
            resetCallTimeOutTimer: 0,
            pollRequest: 0,
            facility: facility(ssPdus),
          },
          call.group.ssi,
          true,
        );
      else if (call.local) calls.tellCaller(call, ssPdus);
      return undefined;
    }
    const reply = (answers: SsPdu[]): void =>
      isi.send(leg, { pdu: 'CALL RELATED ANF-ISISS', routeing: 0, ssPdus: answers });
    const unsupported = this.screen(ssPdus);
    this.serve(ssPdus, { remote: true, reply });
    if (!unsupported || !ssPdus.some((ssPdu) => typesOf(ssPdu, rig.codec).ssType === SS_TYPE.AL)) return unsupported;
    // The error goes in the message that clears the call (clause 11.1.2).
    call.legs = call.legs.filter((one) => one !== leg);
    calls.release(call, CAUSE.ssSpecific);
    return { ...unsupported, clearing: true };
  }

  /** Cases b) and d.2) of clause 11.1. */
  private screen(ssPdus: SsPdu[]): Refusal | undefined {
    const { rig } = this.swmi;
    if (ssPdus.some(({ pdu }) => pdu === 'RAW SS PDU')) return { pdu: 'ReturnError', error: 'invalidInfoElement' };
    const rejected = ssPdus.map((ssPdu) => ({
      ...typesOf(ssPdu, rig.codec),
      rejection: rejectionOf(ssPdu, FROM_NEIGHBOURS, rig)?.pdu,
    }));
    const services = [
      ...new Set(rejected.filter(({ rejection }) => rejection === 'SS NOT SUPPORTED').map(({ ssType }) => ssType)),
    ];
    const actions = rejected
      .filter(({ rejection }) => rejection === 'ACTION NOT SUPPORTED')
      .map(({ ssType, pduType }) => ({ ssType, pduType }));
    return services.length + actions.length > 0
      ? { pdu: 'ReturnError', error: 'requestNotSupported', unsupported: { services, actions } }
      : undefined;
  }

  /** Clause 11.2.2: what a terminal is told when its SS PDUs got no further than the ISI. */
  private rejectsFor(ssPdus: SsPdu[], refusal: Refusal | undefined): SsPdu[] {
    const { codec } = this.swmi.rig;
    return ssPdus.flatMap((ssPdu): SsPdu[] => {
      const { ssType, pduType } = typesOf(ssPdu, codec);
      if (
        refusal?.pdu === 'Reject' &&
        refusal.problem === INVOKE_PROBLEM.unrecognizedOperation &&
        refusal.problemType === 'invoke'
      )
        return [{ pdu: 'SS NOT SUPPORTED', ssType }];
      if (refusal?.pdu !== 'ReturnError' || !refusal.unsupported) return [{ pdu: 'ISI PROBLEM', ssType }];
      if (refusal.unsupported.services.includes(ssType)) return [{ pdu: 'SS NOT SUPPORTED', ssType }];
      return refusal.unsupported.actions.some((one) => one.ssType === ssType && one.pduType === pduType)
        ? [actionNotSupported(ssType, pduType, codec)]
        : [];
    });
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
    if (!user || rejections.length === 0) return;
    for (const bundle of rig.latitude.pick(
      [rejections],
      rejections.map((one) => [one]),
    ))
      origin.reply(bundle);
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
