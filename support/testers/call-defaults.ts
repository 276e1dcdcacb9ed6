import type { Leg } from '../calls/call';
import type { Values } from '../codec';
import type { Member } from '../language/cast';
import { type Address, complete, isEncrypted, sameTsi } from '../pdus';

/** What the lower testers on the air share about the calls in which they send. */

/** The elements of a later PDU that follow from a call's set-up. */
export function elementsFollowing(leg: Leg | undefined): Values {
  const { simplexDuplexSelection = 0, basicServiceInformation = 0 } = leg?.setUp ?? ({} as Values);
  return { simplexDuplexSelection, encryptionControl: Number(isEncrypted(Number(basicServiceInformation))) };
}

/** Whether a leg's set-up names this party as the other one. `mni` is the network of a bare SSI. */
export function namesParty({ setUp }: Leg, party: Member, mni: number): boolean {
  if (party.number) return setUp.externalSubscriberNumber === party.number;
  return sameTsi(complete((setUp.calledParty ?? setUp.callingParty) as Address | undefined, mni), party);
}
