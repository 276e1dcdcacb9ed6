/** Cuts a downlink MAC block on π/4-DQPSK into its PDUs (EN 300 392-2 clause 21.4.3). */
import { type Bits, toNumber } from '../codec';

export const HALF_SLOT_BITS = 124;
export const FULL_SLOT_BITS = 268;

/** The widths of the address types. Type 0 is the null PDU. */
const ADDRESS_BITS = [0, 24, 10, 24, 24, 34, 30, 34];
const ADDRESS = { null: 0, label: 2, smi: 4, ssiAndLabel: 5, smiAndLabel: 7 };
const LENGTH = { longest: 34, secondHalfStolen: 62, firstFragment: 63 };
const SHORTEST_PDU_BITS = 16;

export interface MacAddress {
  ssi?: number;
  label?: number;
}

export interface MacData {
  /** With its fill bits, if `filled`. */
  data: Bits;
  filled: boolean;
}

export type MacPdu =
  | ({ type: 'whole' | 'first fragment'; address: MacAddress } & MacData)
  | ({ type: 'fragment' | 'end' } & MacData)
  | { type: 'unreadable'; what: string; continues?: boolean };

const DAMAGED: MacPdu = { type: 'unreadable', what: 'damaged MAC PDU' };
const AUGMENTED = 'MAC PDU with an augmented channel allocation';

class Header {
  constructor(
    private readonly block: Bits,
    public offset: number,
  ) {}

  take(width: number): number {
    return toNumber(this.block, this.offset, (this.offset += width));
  }

  /** Passes over a flag, and over the field that it announces. */
  skipFlagged(width: number): void {
    if (this.take(1)) this.take(width);
  }

  /** Passes over the slot grant and the channel allocation. False if the allocation is of the longer kind. */
  skipGrants(): boolean {
    this.skipFlagged(8);
    if (!this.take(1)) return true;
    this.take(6);
    const directions = this.take(2);
    this.take(14);
    this.skipFlagged(10);
    const monitoringPattern = this.take(2);
    if (monitoringPattern === 0) this.take(2);
    return directions !== 0;
  }
}

/** A PDU, and where the next one starts. */
type Cut = [pdu: MacPdu | undefined, next: number];

function addressOf(header: Header, type: number): MacAddress {
  if (type === ADDRESS.label) return { label: header.take(10) };
  const identity = header.take(24);
  const rest = header.take((ADDRESS_BITS[type] as number) - 24);
  return {
    ssi: type === ADDRESS.smi || type === ADDRESS.smiAndLabel ? undefined : identity,
    label: type === ADDRESS.ssiAndLabel || type === ADDRESS.smiAndLabel ? rest : undefined,
  };
}

function resource(block: Bits, start: number): Cut {
  const header = new Header(block, start + 2);
  const filled = header.take(1) === 1;
  header.take(1);
  const encrypted = header.take(2) !== 0;
  header.take(1);
  const [length, addressType] = [header.take(6), header.take(3)];
  if (addressType === ADDRESS.null) return [undefined, block.length];
  const continues = length === LENGTH.firstFragment;
  if (length > LENGTH.longest && length < LENGTH.secondHalfStolen) return [DAMAGED, block.length];
  const end = Math.min(start + length * 8, block.length);
  const address = addressOf(header, addressType);
  header.skipFlagged(4);
  if (header.offset > end) return [DAMAGED, block.length];
  // Encryption covers the channel allocation too, so the header can be read no further.
  if (encrypted) return [{ type: 'unreadable', what: 'encrypted PDU', continues }, end];
  if (!header.skipGrants()) return [{ type: 'unreadable', what: AUGMENTED, continues }, end];
  if (header.offset > end) return [DAMAGED, block.length];
  return [
    { type: continues ? 'first fragment' : 'whole', address, filled, data: block.slice(header.offset, end) },
    end,
  ];
}

function fragmentOrEnd(block: Bits, start: number): Cut {
  const header = new Header(block, start + 2);
  const [isEnd, filled] = [header.take(1) === 1, header.take(1) === 1];
  if (!isEnd) return [{ type: 'fragment', filled, data: block.slice(header.offset) }, block.length];
  header.take(1);
  const length = header.take(6);
  const end = Math.min(start + length * 8, block.length);
  if (length > LENGTH.longest || header.offset >= end) return [DAMAGED, block.length];
  if (!header.skipGrants()) return [{ type: 'unreadable', what: AUGMENTED }, end];
  return [header.offset > end ? DAMAGED : { type: 'end', filled, data: block.slice(header.offset, end) }, end];
}

/** Broadcasts, fill bits and the user signalling of a stolen half slot hold no CMCE PDU, and end the block. */
function otherPdu(block: Bits, start: number): Cut {
  const isDataBlock = start === 0 && block.length === FULL_SLOT_BITS && block.startsWith('110');
  return [isDataBlock ? { type: 'unreadable', what: 'MAC-D-BLCK' } : undefined, block.length];
}

export function macPdusOf(block: Bits): MacPdu[] {
  const pdus: MacPdu[] = [];
  for (let start = 0; block.length - start >= SHORTEST_PDU_BITS;) {
    const cut = [resource, fragmentOrEnd][toNumber(block, start, start + 2)] ?? otherPdu;
    const [pdu, next] = cut(block, start);
    if (pdu) pdus.push(pdu);
    start = next;
  }
  return pdus;
}
