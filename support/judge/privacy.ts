import { toBits } from '../codec';
import type { CaseRun } from '../run/case-run';
import type { Member } from '../language/cast';
import { Failure, StepError } from './failure';
import type { TraceEntry, TraceLeaf } from './results';

/** Leaves that the codec does not take apart, in which an identity could hide at any offset. */
const OPAQUE = /^(Contents|Proprietary contents|Unknown element|Bits)$/;

/** Which field names the other party (EN 300 392-5 clauses 6.15.4, 6.15.10 and 6.15.13). */
const AT_IDENTITY_FIELDS: [RegExp, number][] = [
  [/^\s*\+CTICN:/, 4],
  [/^\s*\+CTX[GI]:/, 5],
];

/** The digits of a network's MCC and MNC before the SSI, in each form of TSI that radios write. */
const AT_NETWORK_DIGITS = [7, 8, 9];

/** A shorter number would turn up in opaque bits by chance. */
const FEWEST_HIDDEN_DIGITS = 6;

function writtenIn(line: string, { ssi, number }: Member, byNumber: boolean): boolean {
  const [, index = -1] = AT_IDENTITY_FIELDS.find(([result]) => result.test(line)) ?? [];
  const field = line.split(',')[index]?.replace(/[\s"]/g, '');
  if (!field) return false;
  if (byNumber) return field === number;
  return (
    Number(field) === ssi || AT_NETWORK_DIGITS.some((count) => field.length > 8 && Number(field.slice(count)) === ssi)
  );
}

export function leakIn(
  { pdus = [], raw }: Pick<TraceEntry, 'pdus' | 'raw'>,
  member: Member,
  byNumber: boolean,
): (Pick<TraceLeaf, 'name'> & Partial<TraceLeaf>) | undefined {
  if (raw?.format === 'text') return writtenIn(raw.data, member, byNumber) ? { name: 'identity field' } : undefined;
  const { ssi, number = '' } = member;
  const digits = number.replace(/\D/g, '');
  const bits = byNumber ? [...digits].map((digit) => toBits(Number(digit), 4)).join('') : toBits(ssi, 24);
  const canHide = !byNumber || digits.length >= FEWEST_HIDDEN_DIGITS;
  return pdus
    .flatMap(({ layout }) => layout)
    .find((leaf) => {
      if (OPAQUE.test(leaf.name)) return canHide && leaf.bits.includes(bits);
      // A number is given away with a prefix too.
      return byNumber ? leaf.meaning === number || (canHide && leaf.bits.endsWith(bits)) : leaf.bits === bits;
    });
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
