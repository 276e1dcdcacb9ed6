import { type Leaf, toBits } from '../codec';

type Element = Pick<Leaf, 'name' | 'offset' | 'bits' | 'meaning'>;

/** A party's SSI, and its external number if it has one. */
type Secret = { ssi: number; number?: string };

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

function writtenIn(line: string, { ssi, number }: Secret, byNumber: boolean): boolean {
  const [, index = -1] = AT_IDENTITY_FIELDS.find(([result]) => result.test(line)) ?? [];
  const field = line.split(',')[index]?.replace(/[\s"]/g, '');
  if (!field) return false;
  if (byNumber) return field === number;
  return (
    Number(field) === ssi || AT_NETWORK_DIGITS.some((count) => field.length > 8 && Number(field.slice(count)) === ssi)
  );
}

/** The element of a message that gives a party away. */
export function leakIn(
  { pdus = [], raw }: { pdus?: { layout: Element[] }[]; raw?: { format: string; data: string } },
  member: Secret,
  byNumber: boolean,
): (Pick<Element, 'name'> & Partial<Element>) | undefined {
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
