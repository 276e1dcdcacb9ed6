import { type Address, CLIR, type Down, is1998, NOTIFICATION, type SsPdu, type Tsi } from '../../pdus';
import type { Call } from './call';
import type { RestrictionMode, Subscriber } from './directory';
import type { Swmi } from './swmi';

type CallingPresentation = Pick<Down<'D-SETUP'>, 'callingParty' | 'externalSubscriberNumber' | 'notificationIndicator'>;

interface ConnectedPresentation {
  ssPdus: SsPdu[];
  notificationIndicator?: number;
  overridden: boolean;
}

/** Tables A.3 to A.5. */
const NATIONAL_NUMBER = { numberingPlanIdentifier: 2, typeOfNumber: 2, screeningIndicator: 1 };
const NO_NUMBER = { numberingPlanIdentifier: 0, typeOfNumber: 0, screeningIndicator: 4 };

/** What the SwMI shows of whom to whom (EN 300 392-12-1). */
export class Identification {
  /** The calls whose connected party has invoked COLR. */
  private readonly withColr = new WeakSet<Call>();

  constructor(private readonly swmi: Swmi) {}

  /** Clauses 4.5.2.1.1 and 5.5.2.4.1. `choice` is what the user asked for in this call. */
  restricts(service: 'clir' | 'colr', mode: RestrictionMode | undefined, choice: number = CLIR.default): boolean {
    const { rig } = this.swmi;
    if (!mode || !rig.supports(service)) return false;
    if (mode === 'permanent') return true;
    const chosen = rig.supports(`${service}.temporary`) && (choice === CLIR.allowed || choice === CLIR.restricted);
    return chosen ? choice === CLIR.restricted : mode === 'restricted';
  }

  /** On the air, a party of this network may be given as a bare SSI. */
  address({ ssi, mni }: Tsi): Address {
    return mni === this.swmi.mni ? this.swmi.rig.latitude.pick<Address>({ ssi }, { ssi, mni }) : { ssi, mni };
  }

  /** Clauses 4.5.1.3, 4.5.2.2 and 4.5.3.2. A group has no override. */
  calling({ caller, restricted }: Call, to: Subscriber): { elements: CallingPresentation; overridden: boolean } {
    const { rig } = this.swmi;
    if (!to.clip || !rig.supports('clip')) {
      return { elements: { notificationIndicator: this.mayNotify(restricted, 'restricted') }, overridden: false };
    }
    const overridden =
      restricted && !to.attachedIn && !caller.number && to.clirOverride === true && rig.supports('clir.override');
    const callingParty = this.address(caller);
    if (!restricted || overridden) {
      const notificationIndicator = this.mayNotify(overridden, 'overridden');
      return { elements: { callingParty, externalSubscriberNumber: caller.number, notificationIndicator }, overridden };
    }
    const gateway = caller.number ? { callingParty } : {};
    return { elements: { ...gateway, notificationIndicator: this.notify('restricted') }, overridden };
  }

  /** Clauses 5.5.1.1.1, 5.5.2.2 and 5.5.3, and annex A.2. */
  connected(call: Call, party: Tsi & Partial<Subscriber>, restricted: boolean): ConnectedPresentation {
    const { rig } = this.swmi;
    const pdu = 'CI INFORM4 COLP PRESENTATION';
    if (restricted) this.withColr.add(call);
    else this.withColr.delete(call);
    if (!call.local?.colp || !rig.supports('colp')) return { ssPdus: [], overridden: false };
    const overridden = restricted && !party.number && call.local.colrOverride === true && rig.supports('colr.override');
    const connectedUser = this.address(party);
    if (restricted && !overridden) {
      if (!party.number)
        return { ssPdus: [{ pdu }], notificationIndicator: this.mayNotify(true, 'restricted'), overridden };
      const inform4 = rig.latitude.pick<SsPdu>({ pdu, connectedUser }, { pdu });
      return { ssPdus: [inform4], notificationIndicator: this.notify('restricted'), overridden };
    }
    const ssPdus: SsPdu[] = [{ pdu, connectedUser, externalSubscriberNumber: party.unidentified ? '' : party.number }];
    if (overridden && rig.supports('colr.inform6')) ssPdus.push({ pdu: 'CI INFORM6 COLR OVERRIDE' });
    if (party.unidentified || (party.number && rig.latitude.sometimes()))
      ssPdus.push({ pdu: 'CI EXTERNAL NUMBER PARAMETERS COLP', ...(party.unidentified ? NO_NUMBER : NATIONAL_NUMBER) });
    return { ssPdus, overridden };
  }

  /** Clauses 4.6.2.2 and 5.6.2.2: a restriction also covers its user's turns to talk. */
  talking(call: Call, talker: Subscriber): Address | undefined {
    const restricted =
      talker === call.local
        ? call.restricted
        : call.group
          ? this.restricts('clir', talker.clir)
          : this.withColr.has(call);
    return restricted ? undefined : this.address(talker);
  }

  /** The 1998 draft of part 9 has no value for either notification. */
  private notify(what: 'restricted' | 'overridden'): number | undefined {
    return is1998(this.swmi.rig.codec) ? undefined : NOTIFICATION[what];
  }

  private mayNotify(applies: boolean, what: 'restricted' | 'overridden'): number | undefined {
    return applies && this.swmi.rig.latitude.sometimes() ? this.notify(what) : undefined;
  }
}
