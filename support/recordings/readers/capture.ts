/** Captures in pcap or pcapng: of GSMTAP, or the harness's own. */
import { type CapturedMessage, capturedMessage } from '../../report/pcapng-message';
import { pduBeforeZeros } from '../llc';
import { isCapture, type Packet, PcapStream } from '../pcap';
import type { RecordingParser, RecordingReader, RecordingSink } from '../reader';
import { datagramIn } from '../udp';
import { Gsmtap } from './gsmtap';

class Capture implements RecordingParser {
  private readonly stream: PcapStream;
  private readonly gsmtap: Gsmtap;
  private count = 0;
  private caseId: string | undefined;

  constructor(private readonly sink: RecordingSink) {
    this.gsmtap = new Gsmtap(sink);
    this.stream = new PcapStream(
      (packet) => this.packet(packet),
      () => sink.lost('cut or damaged stretch of the capture'),
    );
  }

  bytes(piece: Buffer): void {
    this.stream.feed(piece);
  }

  end(): void {
    this.stream.end();
    this.gsmtap.end();
  }

  where(): string {
    return `packet ${this.count}`;
  }

  private packet(packet: Packet): void {
    this.count++;
    const datagram = datagramIn(packet);
    if (datagram) return this.gsmtap.datagram(datagram);
    const message = capturedMessage(packet);
    if (message) this.ownMessage(message, packet.time);
  }

  private ownMessage({ air, inbound, caseId }: CapturedMessage, time: number): void {
    if (caseId !== this.caseId) this.sink.restart();
    this.caseId = caseId;
    if (!air?.bits) return;
    const direction = air.uplink ? 'uplink' : 'downlink';
    const bits = air.padded ? (pduBeforeZeros(air.bits, direction) ?? air.bits) : air.bits;
    this.sink.pdu({ direction, ...air.address, bits, time, fromTester: !inbound });
  }
}

export const capture: RecordingReader = {
  name: 'pcap or pcapng capture',
  hint: "only TETRA's GSMTAP, and the air link in the harness's own captures, are read",
  recognises: ({ bytes }) => isCapture(bytes),
  start: (sink) => new Capture(sink),
};
