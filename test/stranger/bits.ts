/** The stranger's own reading of the CMCE PDUs (EN 300 392-2 clause 14.7 and annex E). It shares nothing with the codec. */

/** Packs pairs of a value and its width. */
export const pack = (...fields: [number, number][]) =>
  fields.map(([value, width]) => value.toString(2).padStart(width, '0')).join('');

/** The O-bit and what follows it, for a PDU whose `type2` elements are all absent. */
export function tail(type2: number, type3: [id: number, bits: string][] = []) {
  if (type3.length === 0) return '0';
  return `1${'0'.repeat(type2)}${type3.map(([id, bits]) => pack([1, 1], [id, 4], [bits.length, 11]) + bits).join('')}0`;
}

const DIGITS = '0123456789*#+';
export const packDigits = (digits: string) => [...digits].map((digit) => pack([DIGITS.indexOf(digit), 4])).join('');

export interface Party {
  ssi: number;
  mcc?: number;
  mnc?: number;
}

export interface Downlink {
  type: string;
  /** The type 1 elements. */
  fields: Record<string, number>;
  caller?: Party;
  number?: string;
  ssPdus: string[];
}

/** By PDU type: the name, the type 1 elements after the call identifier, and the widths of the type 2 elements. */
const LAYOUTS: Record<number, [string, Record<string, number>, (number | 'party')[]]> = {
  0: ['alert', { timer: 3, reserved: 1, duplex: 1, queued: 1 }, [8, 6]],
  1: ['proceeding', { timer: 3, hook: 1, duplex: 1 }, [8, 3, 6]],
  2: ['connect', { timer: 4, hook: 1, duplex: 1, grant: 2, permission: 1, owner: 1 }, [4, 8, 24, 6]],
  3: ['acknowledge', { timer: 4, grant: 2, permission: 1 }, [6]],
  4: ['disconnect', { cause: 5 }, [6]],
  5: ['info', { reset: 1, poll: 1 }, [14, 4, 3, 1, 9, 3, 24, 6, 6, 6]],
  6: ['release', { cause: 5 }, [6]],
  7: [
    'setup',
    { timer: 4, hook: 1, duplex: 1, mode: 3, e2e: 1, comms: 2, codec: 2, grant: 2, permission: 1, priority: 4 },
    [6, 24, 'party'],
  ],
  9: ['ceased', { permission: 1 }, [6]],
  10: ['continue', { resume: 1, permission: 1 }, [6]],
  11: ['granted', { grant: 2, permission: 1, e2e: 1, reserved: 1 }, [6, 'party']],
  12: ['wait', { permission: 1 }, [6]],
  13: ['interrupt', { grant: 2, permission: 1, e2e: 1, reserved: 1 }, [6, 'party']],
};
const FACILITY = 16;

class CutShort extends Error {}

/** Undefined for a PDU that the radio does not know, or that is cut short. */
export function unpack(bits: string): Downlink | undefined {
  let at = 0;
  const take = (width: number) => {
    if (at + width > bits.length) throw new CutShort();
    return bits.slice(at, (at += width));
  };
  const read = (width: number) => parseInt(take(width), 2);
  const party = (kind: number): Party | undefined =>
    kind === 1 ? { ssi: read(24) } : kind === 2 ? { ssi: read(24), mcc: read(10), mnc: read(14) } : undefined;
  try {
    const code = read(5);
    if (code === FACILITY)
      return { type: 'facility', fields: {}, ssPdus: Array.from({ length: read(4) }, () => take(read(11))) };
    if (!LAYOUTS[code]) return undefined;
    const [type, type1, type2] = LAYOUTS[code];
    const pdu: Downlink = { type, fields: { id: read(14) }, ssPdus: [] };
    for (const [name, width] of Object.entries(type1)) pdu.fields[name] = read(width);
    if (!read(1)) return pdu;
    for (const width of type2) {
      if (!read(1)) continue;
      if (width === 'party') pdu.caller = party(read(2));
      else take(width);
    }
    while (read(1)) {
      const [id, contents] = [read(4), take(read(11))];
      if (id === 2) pdu.number = contents.replace(/.{4}/g, (digit) => DIGITS[parseInt(digit, 2)] ?? '');
      if (id === 3) pdu.ssPdus.push(contents);
    }
    return pdu;
  } catch (error) {
    if (error instanceof CutShort) return undefined;
    throw error;
  }
}

/** The SS PDU types that reach a terminal, by SS type: Call Identification, CAD and CCBS. */
const SERVICES: Record<number, (type: number) => boolean> = {
  1: (type) => type <= 11,
  6: (type) => type <= 21,
  13: (type) => type <= 24,
};

/** The answer of EN 300 392-9 clause 8.2 to an SS PDU, if it earns one. */
export function rejection(ssPdu: string): string | undefined {
  const [service, type] = [parseInt(ssPdu.slice(0, 6), 2), parseInt(ssPdu.slice(6, 11), 2)];
  if (ssPdu.length < 11 || (type <= 2 && service < 48)) return undefined;
  if (!SERVICES[service]) return pack([service, 6], [0, 5], [0, 1]);
  return type > 4 && SERVICES[service](type) ? undefined : pack([service, 6], [1, 5], [type, 5], [0, 1]);
}
