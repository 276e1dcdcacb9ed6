import type { TrackedMessage } from '../calls/call';
import { type AirAddress, endsCall, type Sighting } from '../calls/message';
import { CodecError, type Coded, decode, encode, type Family, type Message, type Pdu } from '../codec';
import { malformed } from '../language/failure';
import { type Observation, observationsOf } from '../language/observation';
import type { TraceEntry } from '../language/trace';
import type { AirPdu } from '../links/air';
import { LinkError } from '../links/channel';
import { tryDecode } from '../links/monitor';
import { downlink, isBackground, uplink } from '../pdus';
import { BridgeWatch } from './bridge-watch';
import { guardBits } from './guard';
import { belowOf } from './lower-layers';
import { deliver, prepare, type Stage } from './tester';

/** Once the harness has begun to clear a call, its releases need no step. */
export function isAwaitedRelease({ call, fields }: TrackedMessage): boolean {
  return endsCall(fields.pdu) && call !== undefined && call.endings(false).length > 0;
}

/** One case's side of the air link: each CMCE PDU is decoded, tracked and traced here, in either direction. */
export class AirPort<Out extends Message = Message> {
  readonly bridge: BridgeWatch;
  private readonly playsNetwork: boolean;

  constructor(private readonly stage: Stage) {
    this.playsNetwork = stage.bench.role !== 'swmi';
    this.bridge = new BridgeWatch(stage);
  }

  send(party: string, address: AirAddress, value: Out, purpose?: Sighting['purpose']): TrackedMessage {
    const coded = encode(this.pdus(false), value, this.stage.session.codec);
    return this.transmit(party, address, coded.bits, coded, purpose);
  }

  sendBits(party: string, address: AirAddress, bits: string, purpose?: Sighting['purpose']): TrackedMessage {
    return this.transmit(party, address, bits, this.decode(false, bits), purpose);
  }

  /** Decodes a PDU from the IUT strictly, and finds what it belongs to. */
  track({ ssi, group, bits }: AirPdu): TrackedMessage {
    return this.follow({ ssi, group }, true, bits, this.decode(true, bits));
  }

  /** `concernsCase` is false for what is only overheard. */
  trace(party: string, message: TrackedMessage, concernsCase: boolean): TraceEntry {
    const { recorder } = this.stage;
    const { fromIut, bits, coded, error, fields, call, belongs, copy } = message;
    const background = !concernsCase || belongs === 'probe' || isBackground(fields.pdu);
    const name = fromIut ? (error?.pdu ?? '') : 'invalid PDU';
    const raw = { format: 'bits', data: bits } as const;
    const marks: Partial<TraceEntry> = { address: message.place as AirAddress, call: call?.number };
    if (belongs === 'probe') marks.probe = true;
    if (copy) marks.copy = true;
    if (call?.owner && call.owner !== this.stage) marks.ofCase = call.owner.id;
    const traffic = {
      link: 'air',
      inbound: fromIut,
      name,
      raw,
      coded,
      error: fromIut ? error : undefined,
      background,
    } as const;
    const entry = recorder.record(party, traffic, undefined, marks);
    if (concernsCase || call?.owner === this.stage) recorder.messages.set(message, entry);
    return entry;
  }

  /** Traces a PDU from the IUT, and hands it to the steps unless it is a copy, a probe's or not `forCase`. */
  receive(party: string, point: string, message: TrackedMessage, forCase: boolean, passable = false): void {
    const { stage } = this;
    const { coded, error, fields, belongs, copy } = message;
    const entry = this.trace(party, message, forCase);
    if (copy || belongs === 'probe') return stage.inbox.notify();
    if (error && forCase && belongs !== 'clean-up')
      stage.inbox.addUnreadable({ point, name: fields.pdu, within: error.pdu, finding: malformed(error, entry.seq) });
    if (!coded) return stage.inbox.notify();
    const observations = observationsOf(point, this.pdus(true).members.get(fields.pdu) as Pdu, message, entry);
    (observations[0] as Observation).passable ||= passable || isAwaitedRelease(message);
    if (forCase) return deliver(stage, observations, coded);
    stage.inbox.overheard.push(...observations);
    stage.inbox.notify();
  }

  private pdus(fromIut: boolean): Family {
    return (fromIut === this.playsNetwork ? uplink : downlink) as Family;
  }

  private decode(fromIut: boolean, bits: string): Coded | CodecError {
    return tryDecode(() => decode(this.pdus(fromIut), bits, this.stage.session.codec));
  }

  private follow(
    place: AirAddress,
    fromIut: boolean,
    bits: string,
    read: Coded | CodecError,
    purpose?: Sighting['purpose'],
  ): TrackedMessage {
    const { tracker, clock } = this.stage.session;
    const outcome = read instanceof CodecError ? { error: read } : { coded: read };
    return tracker.follow({
      place,
      toNetwork: fromIut === this.playsNetwork,
      fromIut,
      time: clock.now(),
      bits,
      purpose,
      ...outcome,
    });
  }

  private transmit(
    party: string,
    { ssi, group }: AirAddress,
    bits: string,
    read: Coded | CodecError,
    purpose?: Sighting['purpose'],
  ): TrackedMessage {
    const { air, tracker } = this.stage.session;
    if (!air) throw new LinkError('the air link is not open');
    guardBits(this.stage.session, this.pdus(false), bits);
    if (!(read instanceof CodecError)) prepare(this.stage, read.value);
    const message = this.follow({ ssi, group }, false, bits, read, purpose);
    const below = this.playsNetwork ? belowOf(message, tracker.calls, [this.stage.cast.get('G')]) : {};
    // The PDU leaves before it is traced, since the IUT may be waiting for it.
    this.bridge.send(air, { ssi, group, bits, ...below }, message.fields.pdu || 'an invalid PDU');
    this.trace(party, message, true);
    this.bridge.checkAddressee(air, { ssi, group });
    return message;
  }
}

const blanks = new WeakMap<Pdu, Record<string, number>>();

/** A PDU's type 1 elements, all zero but for a reserved bit that must be set. */
export function blankElements(pdu: Pdu): Readonly<Record<string, number>> {
  let blank = blanks.get(pdu);
  if (!blank) {
    blanks.set(pdu, (blank = {}));
    for (const key in pdu.body.type1) blank[key] = Number(key === 'reserved' && pdu.name.endsWith('-ALERT'));
  }
  return blank;
}
