/**
 * Replaces identities, numbers and text before anything is tracked or judged, so that no output can hold one.
 * Equal values get equal replacements, which leaves the monitors the same traffic to judge.
 */
import type { Bench } from '../bench/bench';
import { type Bits, CodecError, type CodecOptions, type Coded, type Leaf, toBits, toNumber } from '../codec';
import { toMni } from '../pdus';
import type { FoundPdu } from './reader';
import { decodePdu } from './traffic';

const FIRST_SSI = 9_000_001;
/** The country code that E.212 keeps for networks that are nobody's. */
const PRIVATE_MCC = 999;
const IDENTITY_BITS = 24;
/** No wider element is kept as it is, whatever its name. */
const WIDEST_KEPT = 16;

/** What the codec does not take apart, and text. */
const OPAQUE =
  /^(?!Length ).*(contents|unknown element|^bits|extract|dtmf|DM-MS address|addresses|name|string|^text)$/i;
/** Of a PDU that does not decode, any other element may be a piece of an identity that was read out of step. */
const HEADER = /^((SS )?PDU type|SS type|Call identifier)$/;

const zeros = (bits: Bits): Bits => '0'.repeat(bits.length);

/** Numbers its values in the order in which they come, and never gives a value itself. */
class Substitutes<T> {
  readonly given = new Map<T, T>();
  private count = 0;

  constructor(private readonly nth: (index: number, original: T) => T) {}

  of(original: T): T {
    if (!this.given.has(original)) {
      const first = this.nth(this.count++, original);
      this.given.set(original, first === original ? this.nth(this.count++, original) : first);
    }
    return this.given.get(original) as T;
  }
}

/** A number of the same length, with its "+", "*" and "#" where they were. */
function nthNumber(index: number, original: Bits): Bits {
  const digits = [...String(index + 1)];
  const replaced = (original.match(/.{4}/g) ?? [])
    .reverse()
    .map((digit) => (toNumber(digit) > 9 ? digit : toBits(Number(digits.pop() ?? 0), 4)));
  return replaced.reverse().join('');
}

export class Pseudonyms {
  private readonly ssis = new Substitutes<number>((index) => FIRST_SSI + (index % (2 ** IDENTITY_BITS - FIRST_SSI)));
  private readonly mnis = new Substitutes<number>((index) => toMni(PRIVATE_MCC, (index + 1) % 2 ** 14));
  private readonly shortNumbers = new Substitutes<number>((index) => (index + 1) % 256);
  private readonly numbers = new Substitutes<Bits>(nthNumber);

  /** What the monitors need of a bench, and nothing that names anybody. */
  bench(bench: Bench): Bench {
    const { role, edition, pics, timers, codings, folder, mni, group, gateway, unknownSsi } = bench;
    const subscribers = Object.entries(bench.subscribers).map(([profile, listed]) => [
      profile,
      listed.filter(({ number }) => !number).map((one) => ({ ssi: this.ssis.of(one.ssi), mni: this.mnis.of(one.mni) })),
    ]);
    return {
      ...{ role, edition, pics, timers, codings, folder, laboratory: {}, radios: [], steps: [], allowEmergency: false },
      iut: { name: 'Anonymized equipment', reference: bench.iut.reference },
      subscribers: Object.fromEntries(subscribers),
      mni: this.mnis.of(mni),
      group: group && this.ssis.of(group),
      gateway: this.ssis.of(gateway),
      unknownSsi: this.ssis.of(unknownSsi),
    };
  }

  /** Undefined where the replacements would change the PDU's form, as in a range of users with a mask. */
  pdu(found: FoundPdu, read: Coded | CodecError, codec: CodecOptions): [FoundPdu, Coded | CodecError] | undefined {
    const ssi = found.ssi === undefined ? undefined : this.ssis.of(found.ssi);
    if (read instanceof CodecError) {
      const error = blanked(read);
      const bits = error.layout.map((leaf) => leaf.bits).join('');
      return [{ ...found, ssi, bits: bits.padEnd(found.bits.length, '0') }, error];
    }
    const bits = read.layout.map((leaf) => this.replacement(leaf)).join('');
    const coded = decodePdu({ ...found, bits }, codec);
    return coded instanceof CodecError
      ? undefined
      : [
          { ...found, ssi, bits },
          { ...coded, flags: read.flags },
        ];
  }

  private replacement({ name, bits, meaning = '' }: Leaf): Bits {
    const isDigits = /digit|number/i.test(name) && /^[\d*#+A-F]+$/.test(meaning) && bits.length === meaning.length * 4;
    if (isDigits) return this.numbers.of(bits);
    if (OPAQUE.test(name) || meaning.startsWith('"')) return this.emptied(bits);
    if (name.endsWith('short number address')) return toBits(this.shortNumbers.of(toNumber(bits)), bits.length);
    if (bits.length !== IDENTITY_BITS) return bits.length > WIDEST_KEPT ? this.emptied(bits) : bits;
    const isNetwork = /^\d+-\d+$/.test(meaning);
    return toBits((isNetwork ? this.mnis : this.ssis).of(toNumber(bits)), IDENTITY_BITS);
  }

  /** Zeros, but for the identities met so far, since one that hides here may be a leak. */
  private emptied(bits: Bits): Bits {
    let emptied = '';
    while (emptied.length + IDENTITY_BITS <= bits.length) {
      const value = toNumber(bits, emptied.length, emptied.length + IDENTITY_BITS);
      const pseudonym = value === 0 ? undefined : this.ssis.given.get(value);
      emptied += pseudonym === undefined ? '0' : toBits(pseudonym, IDENTITY_BITS);
    }
    return emptied.padEnd(bits.length, '0');
  }
}

function blanked({ pdu, element, offset, problem, layout, codings }: CodecError): CodecError {
  const error = new CodecError(pdu, element, offset, problem);
  error.codings = codings;
  error.layout = layout.map((leaf) =>
    HEADER.test(leaf.name) ? leaf : { ...leaf, bits: zeros(leaf.bits), meaning: 'blanked' },
  );
  return error;
}
