import { type Address, CLIR, is1998, NOTIFICATION, type SsPdu } from '../../../pdus';
import type { Call, Party } from '../../swmi/call';
import type { SwmiCore } from '../../swmi/core';
import type { Subscriber } from '../../swmi/directory';
import type { Additions, Origin, SwmiPart } from '../../swmi/part';
import type { RestrictionMode } from './subscribers';
import { talkingParty } from './talking-party';

const INFORM2: SsPdu = { pdu: 'CI INFORM2 CLIR OVERRIDE' };

/** Tables A.3 to A.5. */
const NATIONAL_NUMBER = { numberingPlanIdentifier: 2, typeOfNumber: 2, screeningIndicator: 1 };
const NO_NUMBER = { numberingPlanIdentifier: 0, typeOfNumber: 0, screeningIndicator: 4 };

/** What the SwMI shows of whom to whom. */
export class CiSwmi implements SwmiPart {
  /** The calls whose caller has been shown by override. */
  private readonly overridden = new WeakSet<Call>();

  constructor(private readonly core: SwmiCore) {}

  admits(call: Call): boolean {
    call.restricted = this.restricts('clir', call.local?.clir, call.setUp?.clirControl);
    return true;
  }

  /** Clauses 4.5.1.3, 4.5.2.2 and 4.5.3.2. A group has no override. */
  offering(call: Call, to: Subscriber): Additions {
    const { caller, restricted = false } = call;
    const { delivery, rig } = this.core;
    if (to.clip === false || !rig.supports('clip'))
      return { elements: { notificationIndicator: this.mayNotify(restricted, 'restricted') } };
    const shown = { callingParty: delivery.airAddress(caller), externalSubscriberNumber: caller.number };
    if (!restricted) {
      const withTpi = !caller.number && rig.habits.has('talking party in D-SETUP');
      const party = withTpi ? rig.latitude.pick(undefined, shown.callingParty) : undefined;
      return { elements: shown, forCallee: withTpi ? [talkingParty(party, rig.codec)] : [] };
    }
    if (!to.attachedIn && !caller.number && to.clirOverride && rig.supports('clir.override')) {
      this.overridden.add(call);
      return {
        elements: { ...shown, notificationIndicator: this.mayNotify(true, 'overridden') },
        forCaller: [INFORM2],
        forCallee: rig.supports('clir.inform3') ? [{ pdu: 'CI INFORM3 CLIR OVERRIDE' }] : [],
      };
    }
    const gateway = caller.number ? shown.callingParty : undefined;
    return { elements: { callingParty: gateway, notificationIndicator: this.notify('restricted') } };
  }

  answered(call: Call, party: Subscriber, ssPdus: SsPdu[]): void {
    const choice = ssPdus.find((ssPdu) => ssPdu.pdu === 'CI INVOKE COLR')?.colrRequested;
    call.connectedRestricted = this.restricts('colr', party.colr, choice);
  }

  /** INFORM2 may ride in any of four PDUs to the caller, and nothing limits it to one of them. */
  connecting(call: Call, party: Party): Additions {
    const additions = this.connectedLine(call, party);
    const told = this.overridden.delete(call) && !call.forCaller.includes(INFORM2);
    if (!told || !this.core.rig.habits.has('INFORM2 in two carriers')) return additions;
    return { ...additions, forCaller: [INFORM2, ...(additions.forCaller ?? [])] };
  }

  /** Annex A.2. Clause 5.5.3.2 lets a gateway keep back what it knows of a restricted number. */
  answerLeaving({ connectedRestricted }: Call, { number, unidentified }: Party): SsPdu[] {
    if (!number || connectedRestricted || !this.core.rig.supports('colp')) return [];
    return [{ pdu: 'CI EXTERNAL NUMBER PARAMETERS COLP', ...(unidentified ? NO_NUMBER : NATIONAL_NUMBER) }];
  }

  /** Clauses 4.5.2.1.1 and 5.5.2.4.1: news of an override in the other SwMI is passed on to the user. */
  serve(ssPdu: SsPdu, { call }: Origin): void {
    if (call && ssPdu.pdu === 'CI INFORM2 CLIR OVERRIDE') this.core.delivery.toCaller(call, [ssPdu]);
    if (call && ssPdu.pdu === 'CI INFORM5 COLR OVERRIDE') this.core.delivery.toCallee(call, [ssPdu]);
  }

  /** Clauses 4.6.2.2 and 5.6.2.2: a restriction also covers its user's turns to talk. */
  talking(call: Call, talker: Subscriber): Address | undefined {
    const asCalled = call.group ? this.restricts('clir', talker.clir) : call.connectedRestricted;
    const restricted = talker === call.local ? call.restricted : asCalled;
    return restricted ? undefined : this.core.delivery.airAddress(talker);
  }

  /** Clauses 5.5.1.1.1, 5.5.2.2 and 5.5.3, and annex A.2. */
  private connectedLine({ local, connectedRestricted: restricted }: Call, party: Party): Additions {
    const { delivery, rig } = this.core;
    const pdu = 'CI INFORM4 COLP PRESENTATION';
    if (!local?.colp || !rig.supports('colp')) return {};
    const external = party.number !== undefined || party.unidentified === true;
    const overridden = restricted && !external && local.colrOverride && rig.supports('colr.override');
    const connectedUser = delivery.airAddress(party);
    if (restricted && !overridden) {
      if (!external)
        return { forCaller: [{ pdu }], elements: { notificationIndicator: this.mayNotify(true, 'restricted') } };
      const inform4 = rig.latitude.pick<SsPdu>({ pdu, connectedUser }, { pdu });
      return { forCaller: [inform4], elements: { notificationIndicator: this.notify('restricted') } };
    }
    const externalSubscriberNumber = party.unidentified ? '' : party.number;
    const forCaller: SsPdu[] = [{ pdu, connectedUser, externalSubscriberNumber }];
    if (overridden && rig.supports('colr.inform6')) forCaller.push({ pdu: 'CI INFORM6 COLR OVERRIDE' });
    if (party.unidentified || (party.number && rig.latitude.sometimes()))
      forCaller.push({
        pdu: 'CI EXTERNAL NUMBER PARAMETERS COLP',
        ...(party.unidentified ? NO_NUMBER : NATIONAL_NUMBER),
      });
    return { forCaller, forCallee: overridden ? [{ pdu: 'CI INFORM5 COLR OVERRIDE' }] : [] };
  }

  /** Clauses 4.5.2.1.1 and 5.5.2.4.1. `choice` is what the user asked for in this call. */
  private restricts(
    service: 'clir' | 'colr',
    mode: RestrictionMode | undefined,
    choice: number = CLIR.default,
  ): boolean {
    const { rig } = this.core;
    if (!mode || !rig.supports(service)) return false;
    if (mode === 'permanent') return true;
    const chosen = rig.supports(`${service}.temporary`) && (choice === CLIR.allowed || choice === CLIR.restricted);
    return chosen ? choice === CLIR.restricted : mode === 'restricted';
  }

  /** The 1998 draft of part 9 has no value for either notification. */
  private notify(what: 'restricted' | 'overridden'): number | undefined {
    return is1998(this.core.rig.codec) ? undefined : NOTIFICATION[what];
  }

  private mayNotify(applies: boolean, what: 'restricted' | 'overridden'): number | undefined {
    return applies && this.core.rig.latitude.sometimes() ? this.notify(what) : undefined;
  }
}
