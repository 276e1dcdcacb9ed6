import { toBits } from '../codec';
import type { CaseRun } from './case-run';
import type { Member } from './cast';
import { Failure, StepError } from './failure';
import type { TraceEntry, TraceLeaf } from './results';

/** Leaves that the codec does not take apart, in which an identity could hide at any offset. */
const OPAQUE = /^(Contents|Proprietary contents|Unknown element|Bits)$/;

function leakIn(
  { pdus = [], raw }: TraceEntry,
  { ssi, number = '' }: Member,
  byNumber: boolean,
): (Pick<TraceLeaf, 'name'> & Partial<TraceLeaf>) | undefined {
  if (raw?.format === 'text') {
    const written = (field: string): boolean =>
      byNumber ? field === number : field === String(ssi) || field.endsWith(String(ssi).padStart(8, '0'));
    const identityFields = raw.data.startsWith('+CTICN') ? [4] : raw.data.startsWith('+CTX') ? [5] : [];
    return identityFields.some((i) => written(raw.data.split(',')[i]?.trim() ?? ''))
      ? { name: 'identity field' }
      : undefined;
  }
  const bits = toBits(ssi, 24);
  return pdus
    .flatMap(({ layout }) => layout)
    .find((leaf) =>
      byNumber ? leaf.meaning === number : leaf.bits === bits || (OPAQUE.test(leaf.name) && leaf.bits.includes(bits)),
    );
}

/** Holds to the end of the case, and covers every message to `who`, background traffic too. */
export async function keepPrivate(test: CaseRun, member: Member, byNumber: boolean, who: string): Promise<void> {
  if (byNumber && !member.number) throw new StepError(`${member.role} has no external number`);
  test.cast.get(who);
  const secret = `the ${byNumber ? 'number' : 'identity'} of ${member.role}`;
  const check = (): Failure | undefined => {
    for (const entry of test.recorder.entries) {
      const leak = entry.inbound && entry.party === who && leakIn(entry, member, byNumber);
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
