import { carried, isBackground } from '../pdus';
import { AirCalls } from './air-calls';
import { Call, type Leg, type Owner, type TrackedMessage } from './call';
import {
  comesOnce,
  fieldsOf,
  isGroup,
  type IsiAddress,
  onAir,
  PROBE_SS_TYPE,
  sameBits,
  samePlace,
  setsUp,
  type Sighting,
} from './message';
import { RecordedCalls } from './recorded-calls';
import { CallRegister } from './register';

const MAX_MESSAGES_OF_CALL = 5000;
const MAX_RECENT = 64;
const REPEAT_MS = 5000;

function ofProbeService({ fields }: TrackedMessage): boolean {
  const ssPdus = carried(fields);
  return ssPdus.length > 0 && ssPdus.every((ssPdu) => 'ssType' in ssPdu && ssPdu.ssType === PROBE_SS_TYPE);
}

/** Follows every call on a bench's links, or in a recording, and says what each message belongs to and whether it is a copy. */
export class CallTracker {
  readonly calls: CallRegister;
  private readonly air: AirCalls;
  /** The latest messages, of all calls and of none. */
  private recent: TrackedMessage[] = [];
  /** The last message before the latest request that is no PDU of a call. */
  private beforeRequest: TrackedMessage | undefined;

  /** In a recording no user's request is known, and whoever reads it says when a call may be forgotten. */
  constructor(private readonly source: 'bench' | 'recording' = 'bench') {
    this.calls = new CallRegister(source === 'recording');
    this.air = source === 'recording' ? new RecordedCalls(this.calls) : new AirCalls(this.calls);
  }

  /** What begins from now on is this owner's, and is no copy of an earlier exchange. */
  handTo(owner: Owner | undefined): void {
    this.calls.handTo(owner);
    this.air.forgetRequests();
    this.recent = [];
  }

  /** Something has been asked that is no PDU of a call, and that may call for the very bits which have come before. */
  noteRequest(): void {
    this.beforeRequest = this.recent.at(-1);
  }

  /** A terminal's user has asked for a call. */
  expectCallFrom(ssi: number): void {
    this.air.expectCallFrom(ssi);
  }

  follow(sighting: Sighting): TrackedMessage {
    const unplaced = {
      fields: fieldsOf(sighting),
      belongs: 'background',
      copy: false,
      call: undefined,
      leg: undefined,
    } as const;
    // With a spread, V8 gives each message a shape of its own, and a long recording takes twice the time.
    const message: TrackedMessage = Object.assign(unplaced, sighting);
    const found = onAir(message.place) ? this.air.find(message, message.place) : this.findOnIsi(message, message.place);
    if (found) this.join(message, found);
    else this.placeOutsideCalls(message);
    if (this.recent.push(message) > MAX_RECENT) this.recent.shift();
    return message;
  }

  private join(message: TrackedMessage, found: Leg | Call): void {
    const [call, leg] = found instanceof Call ? [found, undefined] : [found.call, found];
    message.call = call;
    message.leg = leg;
    message.belongs = call.probe ? 'probe' : 'call';
    message.copy = comesOnce(message.fields.pdu)
      ? message.fromIut && call.messages.some((earlier) => earlier.leg === leg && sameBits(earlier, message))
      : this.isRepeatedUnasked(message);
    if (call.messages.length < MAX_MESSAGES_OF_CALL) call.messages.push(message);
    if (message.copy || !leg) return;
    leg.advance(message);
    // The end of a group call is told to the group, and so to its caller.
    if (!leg.live && isGroup(leg.place)) for (const other of call.legs) if (onAir(other.place)) other.end();
  }

  private placeOutsideCalls(message: TrackedMessage): void {
    const { pdu, callIdentifier } = message.fields;
    const asked = this.recent.findLast((one) => !one.fromIut && !one.call && samePlace(one.place, message.place));
    const purpose = message.fromIut ? asked?.purpose : message.purpose;
    if (callIdentifier !== undefined || isBackground(pdu)) message.belongs = 'background';
    else if (this.source === 'recording' && message.fromIut) message.belongs = 'exchange';
    else if (ofProbeService(message)) message.belongs = 'probe';
    else if (purpose === 'probe' && pdu === 'CMCE FUNCTION NOT SUPPORTED') message.belongs = 'probe';
    else message.belongs = this.followsCleanUp(message) ? 'clean-up' : 'exchange';
    // Two requests of a clean-up may get the same answer.
    message.copy = message.belongs !== 'clean-up' && this.isRepeatedUnasked(message);
  }

  private followsCleanUp(message: TrackedMessage): boolean {
    const sameParty = ({ place }: TrackedMessage): boolean =>
      onAir(place) ? samePlace(place, message.place) : !onAir(message.place);
    return [...this.recent, message].some((one) => one.purpose === 'clean-up' && sameParty(one));
  }

  /** A container, or a turn to talk, can rightly come again. It is a copy only if nothing has been asked in between. */
  private isRepeatedUnasked(message: TrackedMessage): boolean {
    if (this.source === 'recording') return this.repeatsLatest(message);
    const index = message.fromIut ? this.recent.findLastIndex((earlier) => sameBits(earlier, message)) : -1;
    const asks = (one: TrackedMessage): boolean =>
      one === this.beforeRequest || (!one.fromIut && (one.purpose !== 'probe' || message.belongs === 'probe'));
    return index >= 0 && !this.recent.slice(index).some(asks);
  }

  /** Where either side may have been asked unseen, a copy is what follows its original closely, with nothing new between. */
  private repeatsLatest(message: TrackedMessage): boolean {
    const latest = this.recent.findLast(({ copy, place }) => !copy && samePlace(place, message.place));
    return message.fromIut && !!latest && sameBits(latest, message) && message.time - latest.time < REPEAT_MS;
  }

  /** On the ISI a call has a PSS1 connection to itself. */
  private findOnIsi(message: TrackedMessage, place: IsiAddress): Leg | undefined {
    const { fields, toNetwork } = message;
    const leg = this.calls.legsAt(place).at(-1);
    if (leg || !place.connection || !setsUp(fields.pdu)) return leg;
    const { ssi } = (fields.calledParty ?? fields.connectedParty ?? {}) as { ssi?: number };
    const placed = toNetwork ? [] : this.calls.own.filter(({ live, calling, probe }) => live && calling && !probe);
    const call = placed.findLast(({ dialled }) => dialled?.ssi === ssi) ?? placed.at(-1);
    return (call ?? this.calls.begin(message)).open(message);
  }
}
