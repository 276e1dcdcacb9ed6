import { carried, CAUSE, DUMMY_CALL, isBackground } from '../pdus';
import { Call, type Leg, type Owner, type TrackedMessage } from './call';
import {
  acceptsSetUp,
  type AirAddress,
  comesOnce,
  endsCall,
  fieldsOf,
  isGroup,
  onAir,
  type Place,
  PROBE_SS_TYPE,
  samePlace,
  setsUp,
  type Sighting,
} from './message';

/** A network sends the copies of a PDU one or two TDMA frames (57 ms each) apart. */
export const COPY_GAP_MS = 200;
/** How long after its last message a call that has ended is still known. */
const MEMORY_MS = 60_000;
const MAX_CALLS = 64;
const MAX_MESSAGES_OF_CALL = 5000;
const MAX_RECENT = 64;

const same = (a: TrackedMessage, b: TrackedMessage): boolean =>
  a.bits === b.bits && a.toNetwork === b.toNetwork && samePlace(a.place, b.place);

const isRefusal = (leg: Leg): boolean =>
  leg.side === 'calling' && leg.messages.every(({ toNetwork, fields }) => toNetwork || endsCall(fields.pdu));

function ofProbeService({ fields }: TrackedMessage): boolean {
  const ssPdus = carried(fields);
  return ssPdus.length > 0 && ssPdus.every((ssPdu) => 'ssType' in ssPdu && ssPdu.ssType === PROBE_SS_TYPE);
}

/**
 * Follows every call on a bench's links, or in a recording, and says what each message belongs to.
 *
 * A call identifier alone does not say that. A caller has none until the first answer, a refusal may carry the dummy
 * one, identifiers are used again, and networks repeat PDUs on purpose, also after the call has ended.
 */
export class CallTracker {
  /** New calls are this owner's. */
  private owner: Owner | undefined;
  private calls: Call[] = [];
  private count = 0;
  /** The latest messages, of all calls and of none. */
  private recent: TrackedMessage[] = [];
  /** Terminals whose users have asked for a call. */
  private readonly dialling = new Set<number>();
  /** Messages that were taken for the start of something new, though an earlier call had the same. */
  private readonly doubtful = new WeakSet<TrackedMessage>();

  /** What begins from now on is this owner's, and is no copy of what went before. */
  handTo(owner: Owner | undefined): void {
    this.owner = owner;
    this.recent = [];
    this.dialling.clear();
  }

  /** A terminal's user has asked for a call, so its next U-SETUP is a new one even if it has the bits of the last. */
  expectCallFrom(ssi: number): void {
    this.dialling.add(ssi);
  }

  /** Something has happened that the tracker cannot see, such as a user's request, which may call for the same answer again. */
  noteRequest(): void {
    this.requestAfter = this.recent.at(-1);
  }

  private requestAfter: TrackedMessage | undefined;

  /** A PSS1 connection has gone, with or without a PDU that says so. */
  disconnected(connection: object): void {
    for (const call of this.calls) call.legAt({ mni: 0, connection })?.end();
  }

  /** When this caller was last refused a call, or told of that again. */
  lastRefusal(place: Place): number | undefined {
    const leg = this.legsAt(place).at(-1);
    return leg && !leg.live && isRefusal(leg) ? leg.call.lastActive : undefined;
  }

  follow(sighting: Sighting): TrackedMessage {
    const message: TrackedMessage = {
      ...sighting,
      fields: fieldsOf(sighting),
      belongs: 'background',
      copy: false,
      mayBeCopy: false,
    };
    const found = onAir(message.place) ? this.findOnAir(message, message.place) : this.findOnIsi(message);
    if (found) this.join(message, found);
    else this.placeOutsideCalls(message);
    this.recent.push(message);
    if (this.recent.length > MAX_RECENT) this.recent.shift();
    return message;
  }

  private join(message: TrackedMessage, found: Leg | Call): void {
    const [call, leg] = found instanceof Call ? [found, undefined] : [found.call, found];
    message.call = call;
    message.leg = leg;
    message.belongs = call.probe ? 'probe' : call.owner || call.calling ? 'call' : 'background';
    if (message.fromIut && comesOnce(message.fields.pdu)) {
      message.copy = call.messages.some((earlier) => earlier.leg === leg && same(earlier, message));
    } else this.markIfRepeated(message);
    if (call.messages.length < MAX_MESSAGES_OF_CALL) call.messages.push(message);
    if (message.copy) return;
    leg?.advance(message);
    // The end of a group call is told to the group, and so to the caller.
    if (leg && !leg.live && isGroup(leg.place)) for (const other of call.legs) if (onAir(other.place)) other.end();
    if (leg?.live && message.fromIut && leg.id !== undefined) this.retireOthersWithIdentifierOf(leg);
  }

  private placeOutsideCalls(message: TrackedMessage): void {
    const { pdu, callIdentifier } = message.fields;
    const request = this.recent.findLast((one) => !one.fromIut && samePlace(one.place, message.place));
    const refusesProbe = pdu === 'CMCE FUNCTION NOT SUPPORTED' && request?.probe === true;
    if (message.probe || refusesProbe || ofProbeService(message)) message.belongs = 'probe';
    else if (callIdentifier === undefined && !isBackground(pdu)) message.belongs = 'exchange';
    this.markIfRepeated(message);
  }

  /** For a PDU that can rightly come several times, such as a container. */
  private markIfRepeated(message: TrackedMessage): void {
    const index = message.fromIut ? this.recent.findLastIndex((earlier) => same(earlier, message)) : -1;
    if (index < 0) return;
    const askedSince = this.recent
      .slice(index)
      .some((one) => one === this.requestAfter || (!one.fromIut && (!one.probe || message.belongs === 'probe')));
    message.copy = !askedSince;
    message.mayBeCopy = askedSince;
  }

  private findOnAir(message: TrackedMessage, place: AirAddress): Leg | Call | undefined {
    const { pdu, callIdentifier } = message.fields;
    if (pdu === 'U-SETUP') return this.legOfRequest(message, place);
    if (callIdentifier === undefined) return undefined;
    const legs = this.legsAt(place);
    const live = legs.findLast((leg) => leg.live && leg.id === callIdentifier);
    if (live) return live;
    if (pdu === 'D-SETUP') return this.legOfOffer(message, place);

    const answers = !message.toNetwork && (acceptsSetUp(pdu) || endsCall(pdu));
    const ended = legs.findLast((leg) => (leg.id ?? DUMMY_CALL) === callIdentifier && !leg.live);
    const waiting = legs.find(({ unanswered }) => unanswered);
    if (answers && waiting && !(ended && this.isAftermath(message, ended))) {
      if (ended || endsCall(pdu)) this.doubtful.add(message);
      return waiting;
    }
    if (acceptsSetUp(pdu) && !ended) return this.reopenIfMisled(legs.at(-1), message);
    if (callIdentifier === DUMMY_CALL)
      return waiting ?? (endsCall(pdu) ? this.releasedByDummy(legs, ended) : undefined);
    const call = this.calls.findLast((one) => one.live && one.hasIdentifier(callIdentifier));
    return (
      (call && call !== ended?.call ? call : ended) ?? this.calls.findLast((one) => one.hasIdentifier(callIdentifier))
    );
  }

  private releasedByDummy(legs: Leg[], refused: Leg | undefined): Leg | undefined {
    return refused ?? legs.findLast(({ live }) => live) ?? legs.at(-1);
  }

  /** Whether a PDU is of a leg that has ended, though a new U-SETUP waits for an answer that could look the same. */
  private isAftermath(message: TrackedMessage, ended: Leg): boolean {
    if (!message.fromIut) return false;
    if (message.fields.disconnectCause === CAUSE.invalidCall) return true;
    const original = ended.call.messages.findLast((earlier) => same(earlier, message));
    if (!original) return message.fields.disconnectCause === CAUSE.userRequested;
    if (isRefusal(ended)) return message.time - original.time < COPY_GAP_MS;
    // A new call with the same identifier would begin as the last one did.
    return ended.messages.find(({ toNetwork }) => !toNetwork)?.bits !== message.bits;
  }

  /** A call that goes on after what seemed its answer shows that answer to have been a stray copy. */
  private reopenIfMisled(leg: Leg | undefined, message: TrackedMessage): Leg | undefined {
    const answer = leg?.side === 'calling' ? leg.messages.find(({ toNetwork }) => !toNetwork) : undefined;
    const ofOtherCall = this.calls.some(
      (call) => call !== leg?.call && call.hasIdentifier(message.fields.callIdentifier) && call.calling,
    );
    if (!leg || !answer || !this.doubtful.has(answer) || ofOtherCall || leg.call.owner !== this.owner) return undefined;
    leg.reopen();
    return leg;
  }

  private legOfRequest(message: TrackedMessage, place: AirAddress): Leg {
    const asked = !message.fromIut || this.dialling.delete(place.ssi);
    const requests = this.legsAt(place).filter(({ side }) => side === 'calling');
    const twin = requests.findLast(({ opening }) => same(opening, message));
    const latest = requests.at(-1);
    if (!asked && twin) return twin;
    if (!asked && latest?.live && latest.call.owner === this.owner) {
      if (this.doubtful.has(latest.opening)) latest.replaceOpening(message);
      const sameParty = JSON.stringify(latest.setUp.calledParty) === JSON.stringify(message.fields.calledParty);
      if (sameParty) return latest;
    }
    if (twin && message.fromIut) this.doubtful.add(message);
    return this.begin(message, this.owner).open(message);
  }

  private legOfOffer(message: TrackedMessage, place: AirAddress): Leg {
    const id = message.fields.callIdentifier;
    if (!message.fromIut) return this.begin(message, this.owner).open(message);
    const numbered = this.calls.findLast((call) => call.hasIdentifier(id));
    if (numbered?.live && !numbered.legAt(place)) return numbered.open(message);

    // A SwMI may give each party of an individual call an identifier of its own, but not one that it has just used.
    const unoffered = this.calls.filter((call) => {
      const { calling } = call;
      const otherIdentifier = calling?.id !== undefined && calling.id !== id && (place.group || numbered !== undefined);
      return calling && !otherIdentifier && !call.legAt(place) && call.owner === this.owner;
    });
    const dialled = unoffered.filter(({ dialled: party }) => party?.ssi === place.ssi);
    const placed = dialled.findLast(({ live }) => live);
    if (placed) return placed.open(message);
    const repeated = numbered?.legs.findLast(({ opening }) => same(opening, message));
    if (repeated) return repeated;
    const diverted = place.group ? undefined : unoffered.findLast(({ live, probe }) => live && !probe);
    // A group has other members, whose calls are no case's.
    const call = numbered ?? dialled.at(-1) ?? diverted ?? this.begin(message, place.group ? undefined : this.owner);
    return call.open(message);
  }

  private findOnIsi(message: TrackedMessage): Leg | undefined {
    const { place, fields, toNetwork } = message;
    const leg = this.legsAt(place).at(-1);
    if (leg || !setsUp(fields.pdu)) return leg;
    const onward = toNetwork ? [] : this.calls.filter(({ live, calling, probe }) => live && calling && !probe);
    const { ssi } = (fields.calledParty ?? fields.connectedParty ?? {}) as { ssi?: number };
    const call =
      onward.findLast(({ dialled }) => dialled?.ssi === ssi) ?? onward.findLast(({ owner }) => owner === this.owner);
    return (call ?? this.begin(message, this.owner)).open(message);
  }

  /** An identifier that is in use again shows that the call which had it has ended, told or not. */
  private retireOthersWithIdentifierOf(leg: Leg): void {
    if (leg.side !== 'calling') return;
    for (const call of this.calls)
      if (call.number < leg.call.number && call.hasIdentifier(leg.id)) for (const other of call.legs) other.end();
  }

  private legsAt(place: Place): Leg[] {
    return this.calls.flatMap(({ legs }) => legs.filter((leg) => samePlace(leg.place, place)));
  }

  private begin({ time, probe = false }: TrackedMessage, owner: Owner | undefined): Call {
    this.calls = this.calls.filter((call) => call.live || time - call.lastActive < MEMORY_MS);
    if (this.calls.length >= MAX_CALLS)
      this.calls.splice(
        Math.max(
          0,
          this.calls.findIndex(({ live }) => !live),
        ),
        1,
      );
    const call = new Call(++this.count, owner, probe);
    this.calls.push(call);
    return call;
  }
}
