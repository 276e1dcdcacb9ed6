import type { Bench, Subscriber } from '../bench/bench';
import { parseSubscriber } from '../bench/identities';
import { splitMni, toMni } from '../pdus';
import { StepError } from './failure';

/** Parties that no bench file lists, with identities at the edges of what an IUT must tell apart. */

/** A network that differs from the bench's in one of its two codes, and is none of its neighbours. */
export function foreignNetwork({ mni, isi }: Bench, differsIn: 'country' | 'network'): number {
  const { mcc, mnc } = splitMni(mni);
  const taken = [mni, ...(isi?.neighbours ?? []).map((neighbour) => neighbour.mni)];
  for (let step = 1; ; step++) {
    const other =
      differsIn === 'country' ? toMni(((mcc + step - 1) % 999) + 1, mnc) : toMni(mcc, ((mnc + step - 1) % 9999) + 1);
    if (!taken.includes(other)) return other;
  }
}

/** The party with this SSI or TSI, or behind the gateway with this number. */
export function partyWritten(bench: Bench, text: string, external: boolean): Subscriber {
  const party = parseSubscriber(text, external ? 'external party' : 'ordinary', bench);
  if (typeof party === 'string') throw new StepError(party);
  return party;
}
