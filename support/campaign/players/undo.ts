import { type Address, CCBSI, CHANGE, spellOut, type SsPdu } from '../../pdus';
import type { Cast } from '../cast';

/** Users whose provisioning is "no CAD restrictions", and so can be restored without being known. */
const UNRESTRICTED = ['CAD managed', 'ordinary'];

/** The PDUs with which the sender of `sent` takes back what it may have changed in the SwMI. */
export function undoOf(sent: SsPdu, cast: Cast): SsPdu[] {
  if (sent.pdu === 'CCBS REQUEST') return [{ pdu: 'CCBS CANCEL', ccbsi: CCBSI.all }];
  if (sent.pdu === 'CCBS MONITOR') {
    const { ccbsi, callingParty, calledParty } = sent;
    return [{ pdu: 'CCBS CANCELLATION', ccbsi, callingParty, calledParty, cancellationCause: 0 }];
  }
  if (sent.pdu !== 'CAD DEFINE' && sent.pdu !== 'CAD ACTIVATE') return [];
  const named = (spellOut(sent.restrictedUser) ?? []).map(({ ssi }: Address) => ssi);
  return cast.all
    .filter(({ ssi, profile = '' }) => named.includes(ssi) && UNRESTRICTED.includes(profile))
    .map(({ ssi, mni }): SsPdu => {
      const restrictedUser = [{ ssi, mni }];
      if (sent.pdu === 'CAD ACTIVATE') return { pdu: 'CAD DEACTIVATE', restrictedUser };
      const nothing = { activationType: 0, interceptionType: 1, calledRestriction: 0, callingRestriction: 0 };
      return { pdu: 'CAD DEFINE', restrictedUser, typeOfRestrictionChange: CHANGE.deleteAll, ...nothing };
    });
}

/** Collects the undoing of a case, each PDU once. */
export class UndoList {
  private readonly actions = new Map<string, () => void>();

  constructor(private readonly cast: Cast) {}

  /** `route` tells apart the ways by which `resend` reaches the SwMI. */
  note(sent: readonly SsPdu[], route: unknown, resend: (ssPdu: SsPdu) => void): void {
    for (const ssPdu of sent.flatMap((one) => undoOf(one, this.cast)))
      this.actions.set(JSON.stringify([route, ssPdu]), () => resend(ssPdu));
  }

  run(): void {
    for (const action of this.actions.values()) action();
    this.actions.clear();
  }
}
