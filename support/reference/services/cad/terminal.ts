import { ROUTEING, spellOut, type SsPdu } from '../../../pdus';
import type { Route, TerminalCore, TerminalPart } from '../../terminal/part';

/** A dispatcher's answer goes to the intercepting SwMI, and management to the managed user's home. */
export class CadTerminal implements TerminalPart {
  /** Where each REQUEST came from, by the identifier of the intercepted call. */
  private readonly requests = new Map<number, Omit<Route, 'routeing'>>();

  constructor(private readonly core: TerminalCore) {}

  received(ssPdu: SsPdu, callIdentifier: number | undefined): void {
    if (ssPdu.pdu === 'CAD REQUEST') this.requests.set(ssPdu.interceptedCall, { mni: ssPdu.mni, callIdentifier });
  }

  routeOf(ssPdu: SsPdu): Route | undefined {
    if ('interceptedCall' in ssPdu) {
      const request = this.requests.get(ssPdu.interceptedCall);
      return request && { ...request, routeing: request.mni === undefined ? ROUTEING.same : ROUTEING.other };
    }
    if (!('restrictedUser' in ssPdu)) return undefined;
    const managed = ssPdu.restrictedUser;
    const [user] = 'from' in managed || Array.isArray(managed) ? (spellOut(managed) ?? []) : [managed];
    if (user?.mni !== undefined && user.mni !== this.core.mni) return { routeing: ROUTEING.other, mni: user.mni };
    return user && { routeing: this.core.rig.latitude.pick(ROUTEING.same, ROUTEING.home) };
  }
}
