/** TETRA identities as decimal digits (EN 300 392-5 clause 6.5.3). */
import { type Identity, toMni } from '../../pdus';
import { AtSyntaxError, fieldsOf } from './fields';

export type IdentityForm = 'ssi' | 'tsi' | 'extended';

/** What tells the readings of a string of digits apart. */
export interface Numbering {
  /** The network that the radio is in. */
  mni?: number;
  /** Whether this user or group has a part in what is going on. */
  knows?(identity: Identity): boolean;
}

/** How many digits the MCC and the MNC take. The SSI has the rest. */
type Grouping = readonly [mcc: number, mnc: number];

const TSI: Grouping = [3, 4];
const EXTENDED_TSI: Grouping = [4, 5];
/** Not in the standard, but common. */
const WIDE_MNC: Grouping = [3, 5];
/** With leading zeros left out or added anywhere. */
const ANY_GROUPING = [3, 4, 2, 1].flatMap((mcc) => [4, 5, 3, 2, 1].map((mnc): Grouping => [mcc, mnc]));
const SSI_DIGITS = 8;

function asSsi(digits: string): Identity[] {
  return Number(digits) < 2 ** 24 ? [{ ssi: Number(digits) }] : [];
}

function asTsi(digits: string, [mccDigits, mncDigits]: Grouping): Identity[] {
  const mcc = Number(digits.slice(0, mccDigits));
  const mnc = Number(digits.slice(mccDigits, mccDigits + mncDigits));
  const rest = digits.slice(mccDigits + mncDigits);
  if (rest === '' || rest.length > SSI_DIGITS || mcc >= 1024 || mnc >= 16_384) return [];
  return asSsi(rest).map(({ ssi }) => ({ ssi, mni: toMni(mcc, mnc) }));
}

/** The readings that stand by themselves, the likeliest first. */
function usualReadings(digits: string, form: IdentityForm): Identity[] {
  const groupings = form === 'extended' && digits.length !== 16 ? [EXTENDED_TSI, TSI] : [TSI, WIDE_MNC, EXTENDED_TSI];
  return [...groupings.flatMap((grouping) => asTsi(digits, grouping)), ...asSsi(digits)];
}

/**
 * Radios label a bare SSI as a TSI, and group the digits of a TSI in their own ways. Of the readings that are in range,
 * one that names a known party wins, then one in the radio's own network, and then the standard's.
 */
export function parseAtIdentity(digits: string, form: IdentityForm, numbering: Numbering = {}): Identity {
  const invalid = (): AtSyntaxError => new AtSyntaxError(`"${digits}" is not a TETRA identity`);
  if (!/^\d{1,17}$/.test(digits)) throw invalid();
  const isLocal = ({ mni }: Identity): boolean => mni === undefined || mni === numbering.mni;
  const isKnown = (identity: Identity): boolean => numbering.knows?.(identity) ?? false;
  const plainSsi = form === 'ssi' && digits.length <= SSI_DIGITS;
  const usual = plainSsi ? asSsi(digits) : usualReadings(digits, form);
  const all = plainSsi ? usual : [...usual, ...ANY_GROUPING.flatMap((grouping) => asTsi(digits, grouping))];
  const known = all.filter(isKnown);
  const reading = known.find(isLocal) ?? known[0] ?? all.find(isLocal) ?? usual[0];
  if (!reading) throw invalid();
  return reading;
}

/** The 15-digit form where the network fits it, and otherwise the extended one. */
export function formatAtIdentity({ ssi, mni }: Identity): { form: IdentityForm; digits: string } {
  if (mni === undefined) return { form: 'ssi', digits: String(ssi) };
  const [mcc, mnc] = [mni >> 14, mni & 0x3fff];
  const extra = mcc > 999 || mnc > 9999 ? 1 : 0;
  const digits =
    String(mcc).padStart(3 + extra, '0') + String(mnc).padStart(4 + extra, '0') + String(ssi).padStart(8, '0');
  return { form: extra ? 'extended' : 'tsi', digits };
}

/** Clause 6.17.38. */
export const NUM_TYPE = { individual: 0, pstnGateway: 2, pabxGateway: 3, extendedIndividual: 6 } as const;

/** The identities in rows of a type and digits, as of +CNUM, +CNUMF and +CTGS. Unreadable rows are left out. */
export function listedIdentities(rows: readonly string[], numbering?: Numbering): (Identity & { type: number })[] {
  return rows.map(fieldsOf).flatMap(([type = '', digits = '']) => {
    try {
      return /^\d*$/.test(type) ? [{ ...parseAtIdentity(digits, 'ssi', numbering), type: parseInt(type) }] : [];
    } catch (error) {
      if (error instanceof AtSyntaxError) return [];
      throw error;
    }
  });
}
