import { CodecError, decode } from '../codec';
import { tryDecode } from '../links/monitor';
import { type Address, spellOut, ss, type Ss, type SsPdu, userCount } from '../pdus';
import { CHANGE } from '../services/cad/pdus';
import { CCBSI } from '../services/ccbs/pdus';
import type { Cast } from '../language/cast';

/** Users whose provisioning is "no CAD restrictions", and so can be restored without being known. */
const UNRESTRICTED = ['CAD managed', 'ordinary'];
const UNDEFINED = {
  pdu: 'CAD DEFINE',
  activationType: 0,
  interceptionType: 1,
  calledRestriction: 0,
  callingRestriction: 0,
} as const;

/** Table 46 does not say that deleting all restrictions deletes the dispatchers, so those are deleted by name first. */
function undoCad({ pdu, dispatcher = [] }: Ss<'CAD DEFINE' | 'CAD ACTIVATE'>, restrictedUser: Address[]): SsPdu[] {
  const byName: SsPdu[] =
    userCount(dispatcher) > 0
      ? [{ ...UNDEFINED, restrictedUser, typeOfRestrictionChange: CHANGE.delete, dispatcher }]
      : [];
  return [
    ...byName,
    pdu === 'CAD ACTIVATE'
      ? { pdu: 'CAD DEACTIVATE', restrictedUser }
      : { ...UNDEFINED, restrictedUser, typeOfRestrictionChange: CHANGE.deleteAll },
  ];
}

/** The PDUs with which the sender of `sent` takes back what it may have changed in the SwMI. */
export function undoOf(sent: SsPdu, cast: Cast): SsPdu[] {
  if (sent.pdu === 'RAW SS PDU') {
    const coded = tryDecode(() => decode(ss, sent.bits, cast.glossary('send').options));
    return coded instanceof CodecError || coded.value.pdu === 'RAW SS PDU' ? [] : undoOf(coded.value, cast);
  }
  if (sent.pdu === 'CCBS REQUEST') return [{ pdu: 'CCBS CANCEL', ccbsi: CCBSI.all }];
  if (sent.pdu === 'CCBS MONITOR') {
    const { ccbsi, callingParty, calledParty } = sent;
    return [{ pdu: 'CCBS CANCELLATION', ccbsi, callingParty, calledParty, cancellationCause: 0 }];
  }
  if (sent.pdu !== 'CAD DEFINE' && sent.pdu !== 'CAD ACTIVATE') return [];
  const named = (spellOut(sent.restrictedUser) ?? []).map(({ ssi }: Address) => ssi);
  return cast.all
    .filter(({ ssi, profile = '' }) => named.includes(ssi) && UNRESTRICTED.includes(profile))
    .flatMap(({ ssi, mni }) => undoCad(sent, [{ ssi, mni }]));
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

  /** May be run again, on a new link, if the first time went into a dead one. */
  run(): void {
    for (const action of this.actions.values()) action();
  }
}
