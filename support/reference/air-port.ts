import { decode, encode, type Family, type Message } from '../codec';
import type { AirPdu } from '../links/air';
import { ignore } from '../links/channel';
import { bitWire, type Envelope, Outlet, type Rig, unlessUndecodable } from './rig';

/** A status message: PDU type 8, and contents that are nobody's business here. */
const STATUS = `01000${'01'.repeat(22)}0`;

/** A reference implementation's side of the air interface. */
export class AirPort<Out extends Message, In extends Message> {
  /** Set by whatever joins this port to a link. */
  transmit: (pdu: AirPdu) => void = ignore;
  private readonly outlet: Outlet;

  constructor(
    private readonly rig: Rig,
    private readonly outbound: Family<Out>,
    private readonly inbound: Family<In>,
    private readonly onPdu: (value: In, ssi: number, group: boolean) => void,
    /** The way out for what a tap adds on another link. */
    private readonly elsewhere: (envelope: Envelope) => void,
  ) {
    this.outlet = new Outlet(rig);
  }

  receive({ ssi, group, bits }: AirPdu): void {
    unlessUndecodable(() => {
      const { value } = decode(this.inbound, bits, { ...this.rig.codec, lenient: true });
      const envelope: Envelope = { link: 'air', value, ssi, group };
      for (const one of this.rig.tap.received?.(envelope, (extra) => this.emit(extra)) ?? [envelope]) {
        this.onPdu(one.value as In, one.ssi ?? ssi, one.group ?? group);
      }
    });
  }

  send(value: Out, ssi: number, group = false): void {
    const envelope: Envelope = { link: 'air', value, ssi, group };
    if (this.rig.latitude.sometimes(0.1)) this.outlet.later(() => this.transmit({ ssi, group, bits: STATUS }));
    for (const one of this.rig.tap.sent?.(envelope) ?? [envelope]) this.emit(one);
  }

  emit(envelope: Envelope): void {
    if (envelope.link !== 'air') return this.elsewhere(envelope);
    const { value, ssi = 0, group = false } = envelope;
    const coded = encode(this.outbound, value as Out, this.rig.codec);
    this.outlet.emit(bitWire(coded, 1), (bits) => this.transmit({ ssi, group, bits }));
  }
}
