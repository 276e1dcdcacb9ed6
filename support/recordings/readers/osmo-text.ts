/**
 * What osmo-tetra and sq5bpf's fork of it print. The whole MAC blocks are read where they are there, since the programs'
 * own decoding loses PDUs and runs past their ends. That decoding serves for a block whose line is missing or broken,
 * and for what a program has decrypted.
 */
import { cmceIn, pduAtStart } from '../llc';
import { DownlinkMac, type Heard } from '../mac';
import { FULL_SLOT_BITS, HALF_SLOT_BITS } from '../mac-pdus';
import type { RecordingParser, RecordingReader, RecordingSink } from '../reader';
import { slotNumber, TdmaClock } from '../tdma-clock';

const BLOCK = /(SB2|NDB|SCH\/F) (\d+)\/(\d+)\/(\d)\/\d+ type1: ([01]*)/;
const INDICATION = /TMV-UNITDATA\.ind (\d+)\/(\d+)\/(\d)\/\d+ (\S+) CRC=(\d) (\S*)/;
const RESOURCE = /RESOURCE Encr=(\d).*? Addr=([^(]*)\((?:(\d+)(?:\/([EU])(\d+))?)?\)/;
const FRAGMENT = /FRAG-(START|END) slot=(\d)/;
const TL_SDU = /TL-SDU\((\w+)\): ([01]+)( ?)/;
const CUT = 'cut or garbled line';
const ENCRYPTED = 'encrypted PDU';

/** What the program has said so far of the PDU that it is printing. */
interface Printed {
  ssi?: number;
  encrypted?: boolean;
  /** The TL-SDU's length. */
  length?: number;
  badFcs?: boolean;
}

class OsmoText implements RecordingParser {
  private readonly clock = new TdmaClock();
  private readonly mac: DownlinkMac;
  private heard: Heard = { slot: 0, time: 0, stamp: '' };
  /** The lines that follow only say again what has been read from the block. */
  private blockRead = false;
  /** The block's encrypted PDUs. They are lost unless the program, given keys, prints them. */
  private undecrypted = 0;
  private printed: Printed = {};
  private readonly firstFragments = new Map<string, Printed>();

  constructor(private readonly sink: RecordingSink) {
    this.mac = new DownlinkMac({
      pdu: (pdu) => sink.pdu(pdu),
      lost: (what) => (what === ENCRYPTED ? void this.undecrypted++ : sink.lost(what)),
    });
  }

  line(text: string): void {
    if (text.includes('type1')) this.block(text);
    else if (text.includes('TMV-UNITDATA')) this.indication(text);
    else if (text.includes('BURST') || text.includes('CRC COMP')) this.closeBlock();
    else this.decoding(text);
  }

  end(): void {
    this.closeBlock();
    this.mac.end();
  }

  private closeBlock(): void {
    for (; this.undecrypted > 0; this.undecrypted--) this.sink.lost(ENCRYPTED);
    this.blockRead = false;
    this.printed = {};
  }

  private hear(multiframe = '', frame = '', slot = ''): void {
    const time = this.clock.timeAt(slotNumber(Number(multiframe), Number(frame), Number(slot)));
    this.heard = { slot: Number(slot), time, stamp: `${multiframe}/${frame}/${slot}` };
  }

  private block(text: string): void {
    this.closeBlock();
    if (/SB1|AACH/.test(text)) return;
    const [, channel, multiframe, frame, slot, bits = ''] = BLOCK.exec(text) ?? [];
    if (bits.length !== (channel === 'SCH/F' ? FULL_SLOT_BITS : HALF_SLOT_BITS)) return this.sink.lost(CUT);
    this.hear(multiframe, frame, slot);
    this.blockRead = true;
    this.mac.block(bits, this.heard);
  }

  private indication(text: string): void {
    const [found, multiframe, frame, slot, , crc] = INDICATION.exec(text) ?? [];
    this.printed = {};
    if (crc === '0') return this.sink.lost('block with a bad CRC');
    if (found && `${multiframe}/${frame}/${slot}` !== this.heard.stamp) {
      this.closeBlock();
      this.hear(multiframe, frame, slot);
    }
  }

  /** The fork prints on one line what the original prints on three. */
  private decoding(text: string): void {
    const resource = RESOURCE.exec(text);
    if (resource) this.printed = this.addressed(resource);
    const [, edge, slot = ''] = FRAGMENT.exec(text) ?? [];
    if (edge === 'START') this.firstFragments.set(slot, this.printed);
    if (edge === 'END') {
      this.printed = { ...this.firstFragments.get(slot) };
      this.firstFragments.delete(slot);
    }
    const length = /l3len=(\d+)/.exec(text)?.[1];
    if (length) this.printed.length = Number(length);
    if (text.includes('fcs=BAD')) this.printed.badFcs = true;
    if (text.includes('TL-SDU(')) this.tlSdu(text);
  }

  private addressed([, encryption, type = '', identity, marker, number]: RegExpExecArray): Printed {
    const ssi = type.includes('SSI') && Number(identity) < 2 ** 24 ? Number(identity) : undefined;
    const label = marker === 'E' ? Number(number) % 1024 : undefined;
    if (encryption !== '0' && !this.blockRead && identity !== undefined) this.undecrypted++;
    return { ssi: this.mac.ssiOf({ ssi, label }), encrypted: encryption !== '0' };
  }

  private tlSdu(text: string): void {
    const { ssi, encrypted, length, badFcs } = this.printed;
    this.printed = {};
    const runsOn = text.includes('TM-SDU(');
    if (encrypted ? runsOn : this.blockRead) return;
    if (runsOn) this.sink.lost('block of which only the first PDU is printed');
    if (encrypted && this.undecrypted > 0) this.undecrypted--;
    if (badFcs) return this.sink.lost('PDU with a bad FCS');
    const [, , tlSdu = '', blank] = TL_SDU.exec(text) ?? [];
    if (!blank || (!runsOn && length !== undefined && length !== tlSdu.length)) return this.sink.lost(CUT);
    const cmce = cmceIn(tlSdu);
    if (cmce === undefined) return;
    const bits = runsOn ? pduAtStart(cmce, 'downlink') : cmce;
    if (bits === undefined) return this.sink.lost('PDU whose end cannot be found');
    // Without its block, nothing shows whether the program has cut it short in removing fill bits.
    const { time, stamp } = this.heard;
    this.sink.pdu({ direction: 'downlink', ssi, bits, doubtful: true, ...(stamp && { time, stamp }) });
  }
}

export const osmoText: RecordingReader = {
  name: 'osmo-tetra output',
  recognises: ({ text }) => /TMV-UNITDATA\.ind \d|\d type1: [01]{14}|TL-SDU\(\w+\): [01]{3}/.test(text),
  start: (sink) => new OsmoText(sink),
};
