import { type Address, CLIR, type Down, NOTIFICATION, type SsPdu, type Tsi } from '../../pdus';
import type { Call } from './call';
import type { RestrictionMode, Subscriber } from './directory';
import type { Swmi } from './swmi';

type CallingPresentation = Pick<Down<'D-SETUP'>, 'callingParty' | 'externalSubscriberNumber' | 'notificationIndicator'>;

/** What the SwMI shows of whom to whom (EN 300 392-12-1). */
export class Identification {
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
    if (!to.clip || !rig.supports('clip')) return { elements: {}, overridden: false };
    const overridden =
      restricted && !to.attachedIn && !caller.number && to.clirOverride === true && rig.supports('clir.override');
    const callingParty = this.address(caller);
    if (!restricted || overridden)
      return { elements: { callingParty, externalSubscriberNumber: caller.number }, overridden };
    const gateway = caller.number ? { callingParty } : {};
    return { elements: { ...gateway, notificationIndicator: NOTIFICATION.restricted }, overridden };
  }

  /** Clauses 5.5.1.1.1, 5.5.2.2 and 5.5.3. */
  connected(
    call: Call,
    party: Tsi & Partial<Subscriber>,
    restricted: boolean,
  ): { ssPdus: SsPdu[]; notificationIndicator?: number; overridden: boolean } {
    const { rig } = this.swmi;
    const pdu = 'CI INFORM4 COLP PRESENTATION';
    if (!call.local?.colp || !rig.supports('colp')) return { ssPdus: [], overridden: false };
    const overridden = restricted && !party.number && call.local.colrOverride === true && rig.supports('colr.override');
    const connectedUser = this.address(party);
    if (restricted && !overridden) {
      const notificationIndicator = party.number
        ? NOTIFICATION.restricted
        : rig.latitude.pick(NOTIFICATION.restricted, undefined);
      return { ssPdus: [party.number ? { pdu, connectedUser } : { pdu }], notificationIndicator, overridden };
    }
    const externalSubscriberNumber = party.unidentified ? '' : party.number;
    const inform6: SsPdu[] = overridden && rig.supports('colr.inform6') ? [{ pdu: 'CI INFORM6 COLR OVERRIDE' }] : [];
    return { ssPdus: [{ pdu, connectedUser, externalSubscriberNumber }, ...inform6], overridden };
  }
}
