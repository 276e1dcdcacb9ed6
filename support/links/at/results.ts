import type { Identity } from '../../pdus';
import { AtSyntaxError, fieldsOf, numberField } from './fields';
import { type Numbering, parseAtIdentity } from './identities';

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

/** Clauses 6.17.11 and 6.17.12; the talking party's types (6.17.62) are numbered otherwise. */
export const PARTY_TYPES = ['ssi', 'tsi', 'sna', 'pabx', 'pstn', 'extended'] as const;
export type PartyType = (typeof PARTY_TYPES)[number];
const TALKING_TYPES = ['ssi', 'tsi', 'pstn', 'extended'] as const;

/** The causes of clause 6.17.18 that the air interface does not have. */
export const PEI_ONLY_CAUSES: Record<number, string> = {
  31: 'the called party offered a service that cannot be accepted',
  32: 'pre-empted by a gateway that entered late',
  33: 'no link to the DMO repeater',
  34: 'no link to the DMO gateway',
  35: 'rejected by the DMO gateway',
  36: 'the trunked call could not be set up',
  37: 'the trunked resource was lost, or the call timer expired',
  38: 'the permission to transmit was lost',
  39: 'other users have taken the channel',
  40: 'the security parameters do not match',
};

/** Where a party is withheld, some radios fill its place with zeros. */
function party(types: readonly PartyType[], numbering: Numbering, type = '', digits = ''): Party | undefined {
  if (digits === '') return undefined;
  const form = types[type === '' ? 0 : numberField(type)];
  if (form === 'pabx' || form === 'pstn') return { number: digits };
  if (form === undefined || form === 'sna') throw new AtSyntaxError(`${type} is not a type of identity here`);
  return /^0+$/.test(digits) ? undefined : parseAtIdentity(digits, form, numbering);
}

/** Counts what speaks against these being the fields of +CTICN from the calling type on. */
function misfits(fields: readonly string[], speech: boolean): number {
  const [type, calling, hook, simplex, encrypted, communication, codec, calledType, called, priority] = fields;
  const above = (field = '', most: number): boolean => !/^\d*$/.test(field) || Number(field) > most;
  const impossible = [
    above(type, 5),
    above(hook, 1),
    above(simplex, 1),
    above(encrypted, 1),
    above(communication, 6),
    above(calledType, 5),
    above(priority, 15),
  ];
  const unlikely = [
    calling?.length === 1,
    speech && Boolean(codec) && codec !== '1' && codec !== '4',
    Boolean(calledType) && !called,
  ];
  return impossible.filter(Boolean).length * (unlikely.length + 1) + unlikely.filter(Boolean).length;
}

/**
 * Radios built to V1.1.1 or V1.2.1 are one comma out before the calling type (clause 6.15.4.3 note 3). The note does not
 * make plain which way, so both are read, where they fit the line better than today's layout.
 */
function fromCallingType(fields: readonly string[]): string[] {
  const layouts = [fields.slice(3), ...(fields[3] === '' ? [fields.slice(4)] : []), fields.slice(2)];
  const speech = fields[2] === '0';
  return layouts.reduce((best, other) => (misfits(other, speech) < misfits(best, speech) ? other : best));
}

function incoming(instance: number, fields: readonly string[], numbering: Numbering): CallEvent {
  const [type, calling, hook, , , communication = '', , calledType, called] = fromCallingType(fields);
  if (hook && numberField(hook) > 1) throw new AtSyntaxError(`${hook} is not a hook method`);
  return {
    kind: 'incoming',
    instance,
    calling: party(PARTY_TYPES, numbering, type, calling),
    called: calledType === '2' ? undefined : party(PARTY_TYPES, numbering, calledType, called),
    hook: hook ? Number(hook) === 0 : undefined,
    group: ['1', '2', '3'].includes(communication),
  };
}

/** Reads a call control result. Any other line gives undefined. Extra trailing fields are ignored. */
export function parseCallEvent(line: string, numbering: Numbering = {}): CallEvent | undefined {
  const name = /^\+\w+/.exec(line)?.[0] ?? '';
  if (!Object.hasOwn(RESULT_FIELDS, name)) return undefined;
  const fields = fieldsOf(line);
  const instance = numberField(fields[0]);
  if (name === '+CTCR') return { kind: 'released', instance, cause: numberField(fields[1]) };
  numberField(fields[2]);
  if (name === '+CTICN') return incoming(instance, fields, numbering);
  if (name !== '+CTXG') return { kind: name === '+CTCC' ? 'connected' : 'progress', instance };
  return { kind: 'talking', instance, talking: party(TALKING_TYPES, numbering, fields[4], fields[5]) };
}
