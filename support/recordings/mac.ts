import type { Bits } from '../codec';
import { openLlc, pduBeforeZeros } from './llc';
import { type MacAddress, type MacData, type MacPdu, macPdusOf } from './mac-pdus';
import type { RecordingSink } from './reader';

/** A receiver gives up on a fragmented PDU long before this. */
const LONGEST_PAUSE_MS = 2000;
const LONGEST_SDU_BITS = 8192;
const INCOMPLETE = 'PDU that lacks a fragment';

/** When and in which timeslot a block was heard. */
export interface Heard {
  slot: number;
  time: number;
  stamp: string;
}

interface Assembly {
  ssi: number | undefined;
  /** Undefined for a PDU that cannot be read, and has been counted so. */
  bits: Bits | undefined;
  time: number;
}

const withoutFill = ({ data, filled }: MacData): Bits =>
  filled ? data.slice(0, Math.max(0, data.lastIndexOf('1'))) : data;

/** Finds the CMCE PDUs in the MAC blocks of one downlink carrier. */
export class DownlinkMac {
  private readonly assemblies = new Map<number, Assembly>();
  private readonly ssiOfLabel = new Map<number, number | undefined>();

  constructor(private readonly sink: Pick<RecordingSink, 'pdu' | 'lost'>) {}

  block(bits: Bits, heard: Heard): void {
    for (const pdu of macPdusOf(bits)) this.take(pdu, heard);
  }

  end(): void {
    for (const slot of this.assemblies.keys()) this.abandon(slot);
  }

  /** An event label stands for the SSI that it last came with. */
  ssiOf({ ssi, label }: MacAddress): number | undefined {
    if (label === undefined) return ssi;
    if (ssi !== undefined) this.ssiOfLabel.set(label, ssi);
    return this.ssiOfLabel.get(label);
  }

  private take(pdu: MacPdu, heard: Heard): void {
    switch (pdu.type) {
      case 'whole':
        return this.deliver('', pdu, this.ssiOf(pdu.address), heard);
      case 'first fragment':
        return this.begin(this.ssiOf(pdu.address), withoutFill(pdu), heard);
      case 'unreadable':
        if (pdu.continues) this.begin(undefined, undefined, heard);
        return this.sink.lost(pdu.what);
      default:
        return this.extend(pdu, heard);
    }
  }

  private begin(ssi: number | undefined, bits: Bits | undefined, { slot, time }: Heard): void {
    this.abandon(slot);
    this.assemblies.set(slot, { ssi, bits, time });
  }

  private abandon(slot: number): void {
    if (this.assemblies.get(slot)?.bits !== undefined) this.sink.lost(INCOMPLETE);
    this.assemblies.delete(slot);
  }

  /** Fragments have no address, and are joined by their timeslot. */
  private extend(pdu: MacData & { type: 'fragment' | 'end' }, heard: Heard): void {
    const assembly = this.assemblies.get(heard.slot);
    const isStale = assembly && heard.time - assembly.time > LONGEST_PAUSE_MS;
    if (!assembly || isStale || (assembly.bits?.length ?? 0) > LONGEST_SDU_BITS) {
      this.begin(undefined, undefined, heard);
      this.sink.lost(INCOMPLETE);
    } else {
      assembly.time = heard.time;
      if (assembly.bits !== undefined && pdu.type === 'end') this.deliver(assembly.bits, pdu, assembly.ssi, heard);
      else if (assembly.bits !== undefined) assembly.bits += withoutFill(pdu);
    }
    if (pdu.type === 'end') this.assemblies.delete(heard.slot);
  }

  private deliver(earlier: Bits, last: MacData, ssi: number | undefined, { time, stamp }: Heard): void {
    const { cmce, checked, lost } = openLlc(earlier + withoutFill(last));
    const mended = last.filled ? this.withoutUnmarkedFill(earlier + last.data, cmce) : undefined;
    const bits = checked ? cmce : (mended ?? cmce);
    if (lost) this.sink.lost(lost);
    // Nothing shows whether a fragment in the middle went unheard.
    else if (bits)
      this.sink.pdu({ direction: 'downlink', ssi, bits, time, stamp, doubtful: earlier !== '' && !checked });
  }

  /** Some stations announce fill bits but leave out the 1 that begins them, so that removing them cuts into the PDU. */
  private withoutUnmarkedFill(tmSdu: Bits, cut: Bits | undefined): Bits | undefined {
    if (cut === undefined || pduBeforeZeros(cut, 'downlink') !== undefined) return undefined;
    const { cmce } = openLlc(tmSdu);
    return cmce && pduBeforeZeros(cmce, 'downlink');
  }
}
