/** The layers between a MAC PDU and CMCE: the basic link of the LLC, and the MLE's protocol discriminator. */
import { type Bits, CodecError, type Family, Reader, toNumber } from '../codec';
import { downlink, uplink } from '../pdus';

const CMCE = '010';

/** The header's length for BL-ADATA, BL-DATA, BL-UDATA and BL-ACK. Types 4 to 7 are the same with an FCS. */
const HEADER_BITS = [6, 5, 4, 5];
const FIRST_WITH_FCS = 4;
const FIRST_NOT_BASIC = 8;
const ADVANCED_LINK_DATA = [9, 10];
const FCS_BITS = 32;
const FCS_POLYNOMIAL = 0x04c11db7;

/** Undefined for another protocol's PDU. */
export function cmceIn(tlSdu: Bits): Bits | undefined {
  return tlSdu.startsWith(CMCE) && tlSdu.length > CMCE.length ? tlSdu.slice(CMCE.length) : undefined;
}

function remainderOf(bits: Bits, preset: number): number {
  let register = preset;
  for (const bit of bits) register = (register << 1) ^ (Number(bit) === register >>> 31 ? 0 : FCS_POLYNOMIAL);
  return ~register >>> 0;
}

/** For a TL-SDU shorter than the FCS, the open stacks preset only as many bits as it has. Either form is taken. */
function fcsHolds(tlSdu: Bits, fcs: Bits): boolean {
  const presets = tlSdu.length < FCS_BITS ? [-1, -1 << (FCS_BITS - tlSdu.length)] : [-1];
  return presets.some((preset) => remainderOf(tlSdu, preset) === toNumber(fcs));
}

/** `checked` says that an FCS vouches for the PDU. */
export function openLlc(tmSdu: Bits): { cmce?: Bits; checked?: boolean; lost?: string } {
  const type = toNumber(tmSdu, 0, 4);
  if (ADVANCED_LINK_DATA.includes(type)) return { lost: 'advanced link segment' };
  if (type >= FIRST_NOT_BASIC) return {};
  const rest = tmSdu.slice(HEADER_BITS[type % FIRST_WITH_FCS]);
  if (type < FIRST_WITH_FCS) return { cmce: cmceIn(rest) };
  const tlSdu = rest.slice(0, -FCS_BITS);
  if (tlSdu === '') return {};
  return fcsHolds(tlSdu, rest.slice(-FCS_BITS))
    ? { cmce: cmceIn(tlSdu), checked: true }
    : { lost: 'PDU with a bad FCS' };
}

/** The CMCE PDU that these bits begin with, where they may run on past its end. Undefined if none does. */
export function pduAtStart(bits: Bits, direction: 'uplink' | 'downlink'): Bits | undefined {
  const family: Family = direction === 'uplink' ? uplink : downlink;
  try {
    const reader = new Reader(bits, { lenient: true }, family.name);
    family.read(reader, family.name, {});
    return bits.slice(0, reader.offset);
  } catch (error) {
    if (error instanceof CodecError) return undefined;
    throw error;
  }
}

/** The same, where only zeros may follow. */
export function pduBeforeZeros(bits: Bits, direction: 'uplink' | 'downlink'): Bits | undefined {
  const pdu = pduAtStart(bits, direction);
  return pdu === undefined || bits.includes('1', pdu.length) ? undefined : pdu;
}
