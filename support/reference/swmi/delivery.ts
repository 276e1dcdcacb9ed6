import type { Address, CallRelatedIsiss, CallUnrelatedIsiss, DownlinkPdu, SsPdu, Tsi, UplinkPdu } from '../../pdus';
import type { AirPort } from '../air-port';
import type { Rig } from '../rig';
import { type Call, facility } from './call';
import { type Directory, type Subscriber, tsiOf } from './directory';
import type { IsiPort } from './isi-port';
import { rejectsFor } from './refusals';

/** Table 26: call related, for the user at the far end. */
export function forTerminal(ssPdus: SsPdu[]): CallRelatedIsiss {
  return { pdu: 'CALL RELATED ANF-ISISS', routeing: 1, ssPdus };
}

/** Table 26: call related, for the SwMI at the far end. */
export function forSwmi(ssPdus: SsPdu[]): CallRelatedIsiss {
  return { pdu: 'CALL RELATED ANF-ISISS', routeing: 0, ssPdus };
}

/** The ways by which SS PDUs leave the SwMI (EN 300 392-9 clause 9.2). */
export class Delivery {
  constructor(
    private readonly directory: Directory,
    private readonly air: AirPort<DownlinkPdu, UplinkPdu>,
    private readonly isi: IsiPort,
    private readonly rig: Rig,
  ) {}

  /** On the air, a party of this network may be given as a bare SSI. */
  airAddress({ ssi, mni }: Tsi): Address {
    return mni === this.directory.plan.mni ? this.rig.latitude.pick<Address>({ ssi }, { ssi, mni }) : { ssi, mni };
  }

  /** Call unrelated, to a user or a group. If a neighbour refuses them, `onRefused` gets the reject PDUs for that. */
  toUser(to: Tsi, ssPdus: SsPdu[], onRefused?: (rejects: SsPdu[]) => void): void {
    const { air, directory, isi, rig } = this;
    const known = directory.find(to);
    const location = known?.location ?? (to.mni === directory.plan.mni ? 'nowhere' : to.mni);
    if (ssPdus.length === 0 || location === 'nowhere') return;
    if (location === 'here') return air.send({ pdu: 'D-FACILITY', ssPdus }, to.ssi, known?.attachedIn !== undefined);
    const message: CallUnrelatedIsiss = { pdu: 'ANF-ISISS', routeing: 'SwMI to MS', destination: tsiOf(to), ssPdus };
    isi.sendIndependent(location, message, (refusal) => {
      const rejects = refusal ? rejectsFor(ssPdus, refusal, rig.codec) : [];
      if (rejects.length > 0) onRefused?.(rejects);
    });
  }

  toNeighbour(peer: number, ssPdus: SsPdu[]): void {
    this.isi.sendIndependent(peer, { pdu: 'ANF-ISISS', routeing: 'SwMI to SwMI', ssPdus });
  }

  /** In the call, to a user or a group that has its identifier. */
  inCall({ id: callIdentifier }: Call, to: Subscriber, ssPdus: SsPdu[]): void {
    const elements = { callIdentifier, resetCallTimeOutTimer: 0, pollRequest: 0, facility: facility(ssPdus) };
    this.air.send({ pdu: 'D-INFO', ...elements }, to.ssi, to.attachedIn !== undefined);
  }

  /** To the caller, with whatever waits for it, in the PDU that gives it the call identifier if none has. */
  toCaller(call: Call, ssPdus: SsPdu[] = []): void {
    const { id: callIdentifier, local, hook: hookMethodSelection, duplex: simplexDuplexSelection } = call;
    const waiting = [...call.forCaller.splice(0), ...ssPdus];
    if (!local) return this.toOriginatingSwmi(call, waiting);
    if (!call.announced) {
      call.announced = true;
      const aboard = facility(this.rig.latitude.sometimes() ? [] : waiting.splice(0));
      const elements = { callIdentifier, setUpTimeOut: 0, hookMethodSelection, simplexDuplexSelection };
      this.air.send({ pdu: 'D-CALL PROCEEDING', ...elements, facility: aboard }, local.ssi);
    }
    if (waiting.length > 0) this.inCall(call, local, waiting);
  }

  /** In an individual call, in the basic call PDU that is due or else by itself. */
  toCallee(call: Call, ssPdus: SsPdu[]): void {
    const leg = call.legs.find(({ role }) => role === 'terminating');
    if (call.forCallee) call.forCallee.push(...ssPdus);
    else if (leg) this.isi.send(leg, forTerminal(ssPdus));
    else if (call.callee && !call.callee.number) this.inCall(call, call.callee, ssPdus);
  }

  private toOriginatingSwmi(call: Call, ssPdus: SsPdu[]): void {
    const leg = call.legs.find(({ role }) => role === 'originating');
    if (leg && ssPdus.length > 0) this.isi.send(leg, forTerminal(ssPdus));
  }
}
