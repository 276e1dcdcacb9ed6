import { decode, encode, type Family, leniently, type Message } from '../codec';
import type { AirPdu } from '../links/air';
import { ignore } from '../links/channel';
import { DUMMY_CALL } from '../pdus';
import { ONCE, type Repetition } from './habits';
import { bitWire, type Envelope, Outlet, type Rig, unlessUndecodable } from './rig';

/** A status message: PDU type 8, and contents that are nobody's business here. */
const STATUS = `01000${'01'.repeat(22)}0`;

/** A repetition that stops early once its reason no longer holds. */
export interface Repeat extends Repetition {
  holds(): boolean;
}

export const NO_REPEAT: Repeat = { ...ONCE, holds: () => false };

/** A reference implementation's side of the air interface. */
export class AirPort<Out extends Message, In extends Message> {
  /** Set by whatever joins this port to a link. */
  transmit: (pdu: AirPdu) => void = ignore;
  private readonly outlet: Outlet;
  /** The latest PDU of each call, by call identifier and then by address. */
  private readonly latestSteps = new Map<unknown, Map<number, Out>>();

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
      const { value } = decode(this.inbound, bits, leniently(this.rig.codec));
      const envelope: Envelope = { link: 'air', value, ssi, group };
      for (const one of this.rig.tap.received?.(envelope, (extra) => this.emit(extra)) ?? [envelope]) {
        this.onPdu(one.value as In, one.ssi ?? ssi, one.group ?? group);
      }
    });
  }

  /** Without `repeat`, the PDU is repeated as this variant's habit is for its kind. */
  send(value: Out, ssi: number, group = false, repeat?: Repeat): void {
    const habit = this.habitFor(value, ssi, group);
    const envelope: Envelope = { link: 'air', value, ssi, group };
    if (this.rig.latitude.sometimes(0.1)) this.outlet.later(() => this.transmit({ ssi, group, bits: STATUS }));
    for (const one of this.rig.tap.sent?.(envelope) ?? [envelope])
      this.emit(one, one.value.pdu === value.pdu ? (repeat ?? habit) : NO_REPEAT);
  }

  /** Copies are made of the bits that left, so a tap sees each PDU once. */
  emit(envelope: Envelope, repeat = NO_REPEAT): void {
    if (envelope.link !== 'air') return this.elsewhere(envelope);
    const { value, ssi = 0, group = false } = envelope;
    const coded = encode(this.outbound, value as Out, this.rig.codec);
    const wire = bitWire(coded, 1, (bits) => decode(this.outbound, bits, this.rig.codec));
    this.outlet.emit(wire, (bits) => this.transmitAll({ ssi, group, bits }, repeat));
  }

  private transmitAll(pdu: AirPdu, repeat: Repeat): void {
    this.transmit(pdu);
    if (repeat.copies === 0) return;
    const again = (): void => this.transmitAll(pdu, { ...repeat, copies: repeat.copies - 1 });
    if (repeat.gapMs === 0) again();
    else this.rig.clock.after(repeat.gapMs, () => repeat.holds() && again());
  }

  /**
   * Copies stop when the call takes its next step at that address, or ends for its group. A PDU with the dummy call
   * identifier has none, since a copy could not be told from the answer to the next U-SETUP.
   */
  private habitFor(value: Out, ssi: number, group: boolean): Repeat {
    if (!('callIdentifier' in value) || value.callIdentifier === DUMMY_CALL || value.pdu === 'D-INFO') return NO_REPEAT;
    const repetition = this.rig.habits.repeats(value.pdu);
    const id = value.callIdentifier;
    const endsForAll = group && value.pdu === 'D-RELEASE';
    const steps = (endsForAll ? undefined : this.latestSteps.get(id)) ?? new Map<number, Out>();
    this.latestSteps.set(id, steps.set(ssi, value));
    return { holds: () => this.latestSteps.get(id)?.get(ssi) === value, ...repetition };
  }
}
