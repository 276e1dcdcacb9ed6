import { bytesToBits } from '../../codec';
import { DownlinkMac } from '../mac';
import { FULL_SLOT_BITS, HALF_SLOT_BITS } from '../mac-pdus';
import type { RecordingSink } from '../reader';
import { slotNumber, TdmaClock } from '../tdma-clock';
import type { Datagram } from '../udp';

const PORT = 4729;
const [VERSION, HEADER_OCTETS, TETRA] = [2, 16, 5];
const UPLINK_FLAG = 0x4000;
const MAX_CARRIERS = 64;

/** The sizes of a block, by channel. Channel 0 is what osmo-tetra gives ordinary and stolen half slots. */
const BLOCK_BITS: Record<number, number[]> = {
  0: [HALF_SLOT_BITS, FULL_SLOT_BITS],
  4: [HALF_SLOT_BITS],
  5: [FULL_SLOT_BITS],
  6: [HALF_SLOT_BITS],
  7: [HALF_SLOT_BITS],
};

/** TETRA's MAC blocks in GSMTAP. Their time is the TDMA time, since a capture's own means nothing for a replayed file. */
export class Gsmtap {
  private readonly carriers = new Map<string, { mac: DownlinkMac; clock: TdmaClock; origin: number }>();
  private latest = 0;

  constructor(private readonly sink: RecordingSink) {}

  datagram({ sender, port, payload, cut }: Datagram): void {
    const isTetra = payload.length >= HEADER_OCTETS && payload[0] === VERSION && payload[2] === TETRA;
    if (cut && (isTetra || port === PORT)) return this.sink.lost('packet that the capture cut short');
    if (!isTetra) return;
    const [slot, arfcn, frames] = [payload.readUInt8(3), payload.readUInt16BE(4), payload.readUInt32BE(8)];
    if (arfcn & UPLINK_FLAG) return this.sink.lost('uplink MAC block');
    const block = payload.subarray(payload.readUInt8(1) * 4);
    // After each PDU osmo-tetra sends the rest of its block again, as a shorter packet.
    const size = BLOCK_BITS[payload.readUInt8(12)]?.find((bits) => Math.ceil(bits / 8) === block.length);
    if (size === undefined) return;
    const { mac, clock, origin } = this.carrier(`${sender} ${arfcn}`);
    this.latest = origin + clock.timeAt(slotNumber(0, frames, slot));
    const stamp = `${Math.floor((frames - 1) / 18)}/${((frames + 17) % 18) + 1}/${slot}`;
    mac.block(bytesToBits(block).slice(0, size), { slot, time: this.latest, stamp });
  }

  end(): void {
    for (const { mac } of this.carriers.values()) mac.end();
    this.carriers.clear();
  }

  /** Several receivers may send to one capture, and their fragments must not mix. */
  private carrier(key: string): { mac: DownlinkMac; clock: TdmaClock; origin: number } {
    const known = this.carriers.get(key);
    if (known) return known;
    if (this.carriers.size >= MAX_CARRIERS) this.end();
    const carrier = { mac: new DownlinkMac(this.sink), clock: new TdmaClock(), origin: this.latest };
    this.carriers.set(key, carrier);
    return carrier;
  }
}
