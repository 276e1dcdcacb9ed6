import { leakIn } from '../pdus/leaks';
import type { Member } from '../language/cast';
import { Failure, StepError } from '../language/failure';
import type { Stage } from './tester';

/** Holds to the end of the case, and covers every message to `who`, other people's calls too. */
export async function keepPrivate(
  test: Stage & { invariants: (() => Failure | undefined)[] },
  member: Member,
  byNumber: boolean,
  who: string,
): Promise<void> {
  if (byNumber && !member.number) throw new StepError(`${member.role} has no external number`);
  test.cast.get(who);
  const secret = `the ${byNumber ? 'number' : 'identity'} of ${member.role}`;
  const check = (): Failure | undefined => {
    for (const entry of test.recorder.entries) {
      const leak =
        entry.inbound &&
        entry.party === who &&
        !entry.ofCase &&
        !entry.probe &&
        entry.phase !== 'start-up' &&
        leakIn(entry, member, byNumber);
      if (!leak) continue;
      const difference = {
        pdu: entry.name,
        element: leak.name,
        expected: `not ${secret}`,
        actual: String(byNumber ? member.number : member.ssi),
        bit: leak.offset,
      };
      const message = `${entry.name} gives ${secret} to ${who}, in ${leak.name}${leak.offset === undefined ? '' : ` at bit ${leak.offset}`}`;
      return new Failure({
        kind: 'forbidden',
        message,
        allowed: `nothing that holds ${secret}`,
        entry: entry.seq,
        difference,
      });
    }
    return undefined;
  };
  test.invariants.push(check);
  await test.inbox.silence();
  const leak = check();
  if (leak) throw leak;
}
