/** Reads uplink CMCE PDUs (EN 300 392-2 clause 14.7.2) as strictly as both stations do. It shares nothing with the codec. */

export interface Setup {
  type: 'setup';
  area: number;
  hook: number;
  duplex: number;
  /** The basic service information, as it came. */
  service: number;
  individual: boolean;
  priority: number;
  /** The called SSI, alone or as part of a TSI. Undefined for a short number. */
  called?: number;
  hasExternalNumber: boolean;
}

export type Uplink =
  | Setup
  | { type: 'facility' }
  | { type: 'alert' | 'tx ceased' | 'tx demand'; id: number }
  | { type: 'connect'; id: number; duplex: number }
  | { type: 'disconnect' | 'release'; id: number; cause: number }
  | { type: 'info'; id: number; modify?: number };

const [DTMF, EXTERNAL_NUMBER, FACILITY, DM_ADDRESS, PROPRIETARY] = [1, 2, 3, 6, 15];
const LAST_CAUSE = 23;

class Unreadable extends Error {}

class Reader {
  private at = 0;

  constructor(private readonly bits: string) {}

  read(width: number) {
    if (this.at + width > this.bits.length) throw new Unreadable();
    return parseInt(this.bits.slice(this.at, (this.at += width)), 2);
  }

  /** The O-bit and what follows it. Each of the `known` type 3 elements may come once, in this order, and no other. */
  optional(known: number[], type2Width?: number) {
    const type3: number[] = [];
    if (!this.read(1)) return { type3 };
    const type2 = type2Width && this.read(1) ? this.read(type2Width) : undefined;
    while (this.read(1)) {
      const id = this.read(4);
      if (!known.includes(id) || type3.some((earlier) => earlier >= id)) throw new Unreadable();
      type3.push(id);
      this.read(this.read(11));
    }
    return { type2, type3 };
  }
}

function readSetup(reader: Reader): Setup {
  const [area, hook, duplex, service] = [reader.read(4), reader.read(1), reader.read(1), reader.read(8)];
  reader.read(1); // request to transmit: the caller is given the floor whatever it asks
  const priority = reader.read(4);
  reader.read(2); // CLIR control: the caller is named whatever it asks
  const addressType = reader.read(2);
  if (addressType === 0) reader.read(8);
  const called = addressType === 1 || addressType === 2 ? reader.read(24) : undefined;
  if (addressType === 2) reader.read(24); // the extension: every SSI is taken for a local one
  const { type3 } = reader.optional([EXTERNAL_NUMBER, FACILITY, DM_ADDRESS, PROPRIETARY]);
  const individual = (service & 0b1100) === 0;
  const hasExternalNumber = type3.includes(EXTERNAL_NUMBER);
  return { type: 'setup', area, hook, duplex, service, individual, priority, called, hasExternalNumber };
}

function readPdu(reader: Reader): Uplink {
  const code = reader.read(5);
  if (code === 7) return readSetup(reader);
  if (code === 16) return { type: 'facility' };
  const id = reader.read(14);
  switch (code) {
    case 0:
    case 2: {
      reader.read(1);
      const duplex = reader.read(1);
      reader.optional([FACILITY, PROPRIETARY], 8);
      return code === 0 ? { type: 'alert', id } : { type: 'connect', id, duplex };
    }
    case 4:
    case 6: {
      const cause = reader.read(5);
      if (cause > LAST_CAUSE) throw new Unreadable();
      reader.optional([FACILITY, PROPRIETARY]);
      return { type: code === 4 ? 'disconnect' : 'release', id, cause };
    }
    case 5:
      reader.read(1);
      return { type: 'info', id, modify: reader.optional([DTMF, FACILITY, PROPRIETARY], 9).type2 };
    case 9:
    case 10:
      if (code === 10) reader.read(4);
      reader.optional([FACILITY, DM_ADDRESS, PROPRIETARY]);
      return { type: code === 9 ? 'tx ceased' : 'tx demand', id };
    default:
      throw new Unreadable();
  }
}

/** Undefined for a PDU that a station drops without an answer. The contents of a Facility element are never looked at. */
export function readUplink(bits: string): Uplink | undefined {
  try {
    return readPdu(new Reader(bits));
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}
