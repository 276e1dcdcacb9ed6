import { type Address, communicationType, DUMMY_CALL } from '../pdus';
import { AirCalls } from './air-calls';
import { Call, type Leg, type TrackedMessage } from './call';
import { acceptsSetUp, type AirAddress, isGroup, sameBits, samePlace } from './message';

/** For this long after a set-up or a release, the same set-up again is a repeat and not a new call. */
const REPEAT_MS = 5000;
/** T303: after this a terminal no longer waits for an answer to U-SETUP. */
const ANSWER_MS = 60_000;

const isIndividual = ({ setUp }: Leg): boolean =>
  setUp.pdu === 'U-SETUP' && communicationType(Number(setUp.basicServiceInformation)) === 0;

function end({ legs }: Call): void {
  for (const leg of legs) leg.end();
}

/**
 * Finds the call of a CMCE PDU in a recording. There any PDU may be missing, and calls come from other cells and from
 * gateways, so two legs are joined only on evidence: one that was joined wrongly could be held against the network.
 */
export class RecordedCalls extends AirCalls {
  override find(message: TrackedMessage, place: AirAddress): Leg | Call | undefined {
    if (message.fields.pdu === 'D-SETUP' && !place.group) this.endOutlived(message, place);
    const found = super.find(message, place);
    const id = message.fields.callIdentifier;
    if (message.toNetwork || id === undefined || id === DUMMY_CALL) return found;
    const call = found instanceof Call ? found : found?.call;
    if (!call || (!call.live && this.beginsAnew(message, call))) return this.beginUnseen(message);
    if (!(found instanceof Call) && found?.unanswered) this.endFormerHolders(message, found);
    return found;
  }

  protected override legOfRequest(message: TrackedMessage, _place: AirAddress, legs: readonly Leg[]): Leg {
    const requests = legs.filter(({ side, live }) => side === 'calling' && live);
    const twin = requests.findLast(({ state, opening }) => state === 'set-up' && sameBits(opening, message));
    if (twin && message.fromIut && message.time - twin.opening.time < (twin.unanswered ? ANSWER_MS : REPEAT_MS))
      return twin;
    // A terminal sets up one call at a time, so it has given up any request that is still unanswered.
    for (const leg of requests) if (leg.unanswered) leg.end();
    return this.calls.begin(message).open(message);
  }

  protected override legOfOffer(message: TrackedMessage, place: AirAddress): Leg {
    const identified = this.calls.identified(message.fields.callIdentifier);
    const placed = this.calls.own.findLast((call) => mayBeOffered(call, place) && isAskedFor(call, message, place));
    if (identified && mayBeOffered(identified, place)) return identified.open(message);
    if (placed) return placed.open(message);
    const repeated = identified?.legs.findLast(({ opening }) => sameBits(opening, message));
    const isLate = repeated && message.time - repeated.call.lastActive < REPEAT_MS;
    return isLate ? repeated : this.calls.begin(message).open(message);
  }

  /** A user is not offered a call that it is in, so the earlier call with that identifier has ended unheard. */
  private endOutlived(offer: TrackedMessage, place: AirAddress): void {
    const leg = this.calls.legsAt(place).findLast(({ live, id }) => live && id === offer.fields.callIdentifier);
    if (!leg) return;
    const isOver = leg.state !== 'set-up' && !sameBits(leg.opening, offer);
    if (isOver || offer.time - leg.call.lastActive > ANSWER_MS) end(leg.call);
  }

  /** An answer to a U-SETUP that was not heard, under the identifier of a call that has ended. */
  private beginsAnew(message: TrackedMessage, ended: Call): boolean {
    const isCopy = ended.messages.some((earlier) => sameBits(earlier, message));
    const isAwaited = ended.calling?.setUp.pdu === 'U-SETUP' && !isCopy;
    const isWarm = message.time - ended.lastActive < REPEAT_MS;
    return acceptsSetUp(message.fields.pdu) && !(isWarm && (isCopy || isAwaited));
  }

  /** A call whose set-up was not heard. Only a caller gets the answers to U-SETUP. */
  private beginUnseen(message: TrackedMessage): Leg {
    const isCaller = acceptsSetUp(message.fields.pdu) && !isGroup(message.place);
    return this.calls.begin(message).open(message, isCaller ? 'calling' : 'called');
  }

  /** An identifier that is given out again shows that its last call has ended, unless the caller is joining that call. */
  private endFormerHolders({ fields, time }: TrackedMessage, request: Leg): void {
    const isJoined = ({ legs, calling, lastActive }: Call): boolean =>
      !isIndividual(request) &&
      !(calling && samePlace(calling.place, request.place)) &&
      time - lastActive < ANSWER_MS &&
      legs.some(({ place }) => (place as AirAddress).ssi === request.call.dialled?.ssi);
    const isItsOffer = ({ calling, messages }: Call): boolean =>
      !calling && (messages[0]?.time ?? 0) >= request.opening.time;
    for (const call of this.calls.own) {
      const holds = call !== request.call && call.legs.some((leg) => leg.id === fields.callIdentifier);
      if (holds && !isJoined(call) && !isItsOffer(call)) end(call);
    }
  }
}

/** An individual call is offered before it connects. A group call goes to the group that was dialled, at any time. */
function mayBeOffered(call: Call, place: AirAddress): boolean {
  if (!call.live || call.legAt(place)) return false;
  if (place.group) return (call.dialled?.ssi ?? place.ssi) === place.ssi;
  return call.calling !== undefined && call.calling.state !== 'connected';
}

/** The parties may have identifiers of their own. The offer must then go to whom the caller dialled, and name no other. */
function isAskedFor({ calling, dialled }: Call, { fields }: TrackedMessage, place: AirAddress): boolean {
  if (!calling || dialled?.ssi !== place.ssi || (place.group && calling.id !== undefined)) return false;
  const named = (fields.callingParty as Address | undefined)?.ssi;
  return named === undefined || named === (calling.place as AirAddress).ssi;
}
