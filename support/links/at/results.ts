import { type Identity, toMni } from '../../pdus';

/** The call control results of EN 300 392-5 clause 6.15, and the names of their fields. */
export const RESULT_FIELDS = {
  '+CTICN': [
    'CC instance',
    'Call status',
    'AI service',
    'Calling type',
    'Calling identity',
    'Hook',
    'Simplex',
    'End-to-end encryption',
    'Comms type',
    'Slots/codec',
    'Called type',
    'Called identity',
    'Priority',
  ],
  '+CTOCP': [
    'CC instance',
    'Call status',
    'AI service',
    'Hook',
    'Simplex',
    'End-to-end encryption',
    'Comms type',
    'Slots/codec',
  ],
  '+CTCC': ['CC instance', 'Hook', 'Simplex', 'AI service', 'End-to-end encryption', 'Comms type', 'Slots/codec'],
  '+CTCR': ['CC instance', 'Disconnect cause'],
  '+CTXG': ['CC instance', 'TxGrant', 'TxRqPrmsn', 'End-to-end encryption', 'TPI type', 'TPI'],
} as const;

/** A TETRA identity, or the digits of an external number. */
export type Party = Identity | { number: string };

export type CallEvent =
  | { kind: 'incoming'; instance: number; calling?: Party; called?: Party; hook?: boolean; group: boolean }
  | { kind: 'progress' | 'connected'; instance: number }
  | { kind: 'released'; instance: number; cause: number }
  | { kind: 'talking'; instance: number; talking?: Party };

export class AtSyntaxError extends Error {}

export function fieldsOf(row: string): string[] {
  return row
    .replace(/^\+\w+:/, '')
    .split(',')
    .map((field) => field.trim().replace(/^"(.*)"$/, '$1'));
}

function identity(mcc: string, mnc: string, ssi: string): Identity {
  if (ssi === '' || Number(ssi) >= 2 ** 24 || Number(mcc) >= 1024 || Number(mnc) >= 16384) {
    throw new AtSyntaxError(`${mcc}${mnc}${ssi} is not a TETRA identity`);
  }
  return mcc === '' ? { ssi: Number(ssi) } : { ssi: Number(ssi), mni: toMni(Number(mcc), Number(mnc)) };
}

/**
 * Clause 6.5.3. A TSI is 3 + 4 + up to 8 digits and an extended one 4 + 5 + 8, but radios also send 3 + 5 + 8,
 * so the length counts as much as the type.
 */
export function parseAtIdentity(digits: string, form: 'ssi' | 'tsi' | 'extended'): Identity {
  if (!/^\d{1,17}$/.test(digits)) throw new AtSyntaxError(`"${digits}" is not a TETRA identity`);
  if (form === 'ssi' && digits.length <= 8) return identity('', '', digits);
  const [mcc, mnc] = digits.length === 16 ? [3, 5] : digits.length === 17 || form === 'extended' ? [4, 5] : [3, 4];
  return identity(digits.slice(0, mcc), digits.slice(mcc, mcc + mnc), digits.slice(mcc + mnc));
}

/** The 15-digit form where the network fits it, and otherwise the extended one. */
export function formatAtIdentity({ ssi, mni }: Identity): { form: 'ssi' | 'tsi' | 'extended'; digits: string } {
  if (mni === undefined) return { form: 'ssi', digits: String(ssi) };
  const [mcc, mnc] = [mni >> 14, mni & 0x3fff];
  const extra = mcc > 999 || mnc > 9999 ? 1 : 0;
  const digits =
    String(mcc).padStart(3 + extra, '0') + String(mnc).padStart(4 + extra, '0') + String(ssi).padStart(8, '0');
  return { form: extra ? 'extended' : 'tsi', digits };
}

/** Clauses 6.17.11 and 6.17.12; the talking party's types (6.17.62) are numbered otherwise. */
export const PARTY_TYPES = ['ssi', 'tsi', 'sna', 'pabx', 'pstn', 'extended'] as const;
const TALKING_TYPES = ['ssi', 'tsi', 'pstn', 'extended'] as const;

function party(types: readonly (typeof PARTY_TYPES)[number][], type = '', digits = ''): Party | undefined {
  if (digits === '') return undefined;
  const form = types[type === '' ? 0 : number(type)];
  if (form === 'pabx' || form === 'pstn') return { number: digits };
  if (form === undefined || form === 'sna') throw new AtSyntaxError(`${type} is not a type of identity here`);
  return parseAtIdentity(digits, form);
}

function number(field = ''): number {
  if (!/^\d+$/.test(field)) throw new AtSyntaxError(`"${field}" stands where a number is needed`);
  return Number(field);
}

/** Reads a call control result. Any other line gives undefined. Extra trailing fields are ignored. */
export function parseCallEvent(line: string): CallEvent | undefined {
  const name = /^\+\w+/.exec(line)?.[0] ?? '';
  if (!Object.hasOwn(RESULT_FIELDS, name)) return undefined;
  const fields = fieldsOf(line);
  const instance = number(fields[0]);
  if (name === '+CTCR') return { kind: 'released', instance, cause: number(fields[1]) };
  number(fields[2]);
  if (name === '+CTXG') return { kind: 'talking', instance, talking: party(TALKING_TYPES, fields[4], fields[5]) };
  if (name !== '+CTICN') return { kind: name === '+CTCC' ? 'connected' : 'progress', instance };
  return {
    kind: 'incoming',
    instance,
    calling: party(PARTY_TYPES, fields[3], fields[4]),
    called: fields[10] === '2' ? undefined : party(PARTY_TYPES, fields[10], fields[11]),
    hook: fields[5] ? number(fields[5]) === 0 : undefined,
    group: ['1', '2', '3'].includes(fields[8] ?? ''),
  };
}

/** The radio's own identity among the rows of +CNUM or +CNUMF. */
export function ownIdentity(rows: readonly string[]): Identity | undefined {
  for (const [type, digits = ''] of rows.map(fieldsOf)) {
    try {
      if (type === '0' || type === '6') return parseAtIdentity(digits, type === '0' ? 'ssi' : 'extended');
    } catch (error) {
      if (!(error instanceof AtSyntaxError)) throw error;
    }
  }
  return undefined;
}

/** The +CME ERROR codes that a bench is likely to meet (clause 6.17.23). */
const CME_ERRORS: Record<string, string> = {
  3: 'not allowed',
  4: 'not supported',
  26: 'dial string too long',
  27: 'invalid dial string',
  28: 'response pre-empted',
  30: 'no network',
  31: 'network time-out',
  33: 'wrong parameter type',
  34: 'parameter out of range',
  35: 'syntax error',
  41: 'transmit inhibit',
  42: 'temporarily unavailable',
  43: 'not in trunked mode',
  44: 'unknown parameter',
};

export function explainFinal(final: string): string {
  const meaning = CME_ERRORS[/^\+CME ERROR: *(\d+)$/.exec(final)?.[1] ?? ''];
  return meaning ? `${final} (${meaning})` : final;
}
