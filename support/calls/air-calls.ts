import { type Address, CAUSE, DUMMY_CALL } from '../pdus';
import type { Call, Leg, TrackedMessage } from './call';
import { acceptsSetUp, type AirAddress, endsCall, onAir, sameBits } from './message';
import type { CallRegister } from './register';

/**
 * Finds the call of a CMCE PDU. Its call identifier alone does not say that: a caller has none until the first answer,
 * a refusal may carry the dummy one, identifiers are used again, and copies still come when a call has ended.
 */
export class AirCalls {
  /** The terminals whose users have asked for a call. */
  private readonly dialling = new Set<number>();
  /** What was taken for the start of something new, though it could be a stray copy. */
  private readonly doubtful = new WeakSet<TrackedMessage>();

  constructor(protected readonly calls: CallRegister) {}

  /** The terminal's next U-SETUP is a new one, even if it has the bits of the last. */
  expectCallFrom(ssi: number): void {
    this.dialling.add(ssi);
  }

  forgetRequests(): void {
    this.dialling.clear();
  }

  find(message: TrackedMessage, place: AirAddress): Leg | Call | undefined {
    const { pdu, callIdentifier } = message.fields;
    if (pdu === 'U-SETUP') return this.legOfRequest(message, place, this.calls.legsAt(place));
    if (callIdentifier === undefined) return undefined;
    const live = this.calls.liveLeg(place, callIdentifier);
    if (live) return live;
    if (pdu === 'D-SETUP') return this.legOfOffer(message, place);

    const legs = this.calls.legsAt(place);
    const ended = legs.findLast((leg) => !leg.live && (leg.id ?? DUMMY_CALL) === callIdentifier);
    const identified = this.calls.identified(callIdentifier);
    const unanswered = legs.filter((leg) => leg.unanswered);
    const asking = unanswered.filter(({ state }) => state === 'set-up');
    const waiting = asking.find(({ call }) => call === identified) ?? asking[0] ?? unanswered[0];
    const answers = !message.toNetwork && (acceptsSetUp(pdu) || endsCall(pdu));
    if (answers && waiting && !(ended && this.isAftermath(message, ended, waiting))) {
      if (ended || endsCall(pdu)) this.doubtful.add(message);
      const isGuess = message.fromIut && asking.length > 1 && waiting.call !== identified;
      if (isGuess) for (const { call } of asking) call.mayBeMixedUp = true;
      return waiting;
    }
    if (acceptsSetUp(pdu) && !ended)
      return this.reopenIfMisled(legs.at(-1), message) ?? this.lateAnswerTo(legs, message);
    if (callIdentifier === DUMMY_CALL) return waiting ?? (endsCall(pdu) ? (ended ?? legs.at(-1)) : undefined);
    return identified === ended?.call ? ended : identified;
  }

  /** A call that goes on after what seemed its answer shows that answer to have been a stray copy. */
  private reopenIfMisled(leg: Leg | undefined, message: TrackedMessage): Leg | undefined {
    const misled = leg?.firstAnswer && this.doubtful.has(leg.firstAnswer) && leg.call.owner === this.calls.owner;
    const known = this.calls.identified(message.fields.callIdentifier);
    if (!misled || (known?.calling && known !== leg.call)) return undefined;
    leg.reopen();
    return leg;
  }

  /** The first answer to a U-SETUP that was given up, or a PDU for a member of a group call. */
  private lateAnswerTo(legs: readonly Leg[], { fields }: TrackedMessage): Leg | Call | undefined {
    return (
      legs.findLast((leg) => leg.side === 'calling' && !leg.firstAnswer) ?? this.calls.identified(fields.callIdentifier)
    );
  }

  protected legOfRequest(message: TrackedMessage, { ssi }: AirAddress, legs: readonly Leg[]): Leg {
    const asked = !message.fromIut || this.dialling.delete(ssi);
    const twin = message.fromIut
      ? legs.findLast(({ side, opening }) => side === 'calling' && sameBits(opening, message))
      : undefined;
    const latest = asked ? undefined : legs.findLast(({ side, live }) => side === 'calling' && live);
    if (!asked && twin) return twin;
    if (latest && this.doubtful.has(latest.opening)) latest.replaceOpening(message);
    if (latest && JSON.stringify(latest.setUp.calledParty) === JSON.stringify(message.fields.calledParty))
      return latest;
    if (twin) this.doubtful.add(message);
    return this.calls.begin(message).open(message);
  }

  protected legOfOffer(message: TrackedMessage, place: AirAddress): Leg {
    if (!message.fromIut) return this.calls.begin(message).open(message);
    const id = message.fields.callIdentifier;
    const identified = this.calls.identified(id);
    if (identified?.live && !identified.legAt(place)?.live) {
      const earlier = identified.legAt(place);
      return earlier && sameBits(earlier.opening, message) ? earlier : identified.open(message);
    }
    // The parties of an individual call may have identifiers of their own, but not one that another call has just had.
    const fits = ({ calling }: Call): boolean =>
      calling !== undefined && ((calling.id ?? id) === id || (!place.group && !identified));
    const unoffered = this.calls.own.filter((call) => fits(call) && !call.legAt(place));
    const dialled = unoffered.filter((call) => call.dialled?.ssi === place.ssi);
    const overdue = identified?.owner?.awaitsMore && identified.dialled?.ssi === place.ssi && !identified.legAt(place);
    const placed = overdue ? undefined : likeliest(dialled, message);
    if (placed && !place.group) doubtIfForwarded(placed, unoffered, message);
    if (placed) return placed.open(message);
    const repeated = identified?.legs.findLast(({ opening }) => sameBits(opening, message));
    if (repeated) return repeated;
    const diverted =
      place.group || overdue
        ? undefined
        : likeliest(
            unoffered.filter(({ probe }) => !probe),
            message,
          );
    const late = identified && !identified.legAt(place) ? identified : dialled.at(-1);
    // A group has other members, whose calls are no case's.
    return (diverted ?? late ?? this.calls.begin(message, !place.group)).open(message);
  }

  /** Whether a PDU is of a leg that has ended, though a new U-SETUP waits for an answer that could look the same. */
  private isAftermath(message: TrackedMessage, ended: Leg, waiting: Leg): boolean {
    const { disconnectCause, callIdentifier } = message.fields;
    if (!message.fromIut || (waiting.state === 'clearing' && callIdentifier === DUMMY_CALL)) return false;
    if (disconnectCause === CAUSE.invalidCall) return true;
    if (this.calls.identified(callIdentifier) === waiting.call) return false;
    if (disconnectCause === CAUSE.userRequested) return true;
    // A new call under the same identifier would most likely begin as the last one did.
    const repeats = ended.call.messages.some((earlier) => sameBits(earlier, message));
    return repeats && ended.firstAnswer?.bits !== message.bits && isStillWarm(ended.call, message);
  }
}

/** Which live call an offer is for, where no identifier says: one that has reached nobody, and whose caller it names. */
function likeliest(calls: readonly Call[], { fields }: TrackedMessage): Call | undefined {
  const live = calls.filter((call) => call.live);
  const unreached = live.filter(hasReachedNobody);
  const candidates = unreached.length > 0 ? unreached : live;
  const shown = (fields.callingParty as Address | undefined)?.ssi;
  const named = candidates.filter((call) => shown !== undefined && callerSsiOf(call) === shown);
  if (named.length === 1) return named[0];
  if (candidates.length > 1) for (const call of candidates) call.mayBeMixedUp = true;
  return candidates.at(-1);
}

/** An offer that only its addressee ties to a call may be that of another call, which has been forwarded to the same user. */
function doubtIfForwarded(placed: Call, unoffered: readonly Call[], { fields }: TrackedMessage): void {
  const shown = (fields.callingParty as Address | undefined)?.ssi;
  if (placed.calling?.id === fields.callIdentifier || (shown !== undefined && shown === callerSsiOf(placed))) return;
  const rivals = unoffered.filter((call) => call !== placed && call.live && !call.probe && hasReachedNobody(call));
  if (rivals.length > 0) for (const call of [placed, ...rivals]) call.mayBeMixedUp = true;
}

const hasReachedNobody = ({ legs }: Call): boolean => legs.every(({ side }) => side === 'calling');

function callerSsiOf({ calling }: Call): number | undefined {
  return calling && onAir(calling.place)
    ? calling.place.ssi
    : (calling?.setUp.callingParty as Address | undefined)?.ssi;
}

/** For this long after a call's last message, its identifier is not expected in a new call. */
const AFTERMATH_MS = 1000;

const isStillWarm = (call: Call, { time }: TrackedMessage): boolean => time - call.lastActive < AFTERMATH_MS;
