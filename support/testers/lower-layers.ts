/** What a downlink PDU needs of the layers below CMCE, which a bridge should not have to work out from its bits. */
import type { Leg, TrackedMessage } from '../calls/call';
import { endsCall, isGroup, type Place } from '../calls/message';
import type { CallRegister } from '../calls/register';
import type { Below } from '../links/air';

/** Late assignment: a party goes to the traffic channel as it is connected, and a group as it is called. */
function assigns({ fields: { pdu }, place, leg, toNetwork }: TrackedMessage): boolean {
  if (!leg || toNetwork) return false;
  return isGroup(place) ? pdu === 'D-SETUP' : pdu === 'D-CONNECT' || pdu === 'D-CONNECT ACKNOWLEDGE';
}

/** Whether this leg's party was on its call's traffic channel just before `message`. */
function wasOnChannel(leg: Leg, message: TrackedMessage): boolean {
  const earlier = leg.call.messages.filter((one) => one !== message && !one.toNetwork);
  const endsLeg = (one: TrackedMessage): boolean => endsCall(one.fields.pdu) && (one.leg === leg || isGroup(one.place));
  return earlier.some((one) => one.leg === leg && assigns(one)) && !earlier.some(endsLeg);
}

/** `message` has been tracked in `calls`. `attached` are the groups whose calls its addressee follows. */
export function belowOf(message: TrackedMessage, calls: CallRegister, attached: readonly Place[] = []): Below {
  const { place, leg, call, fields } = message;
  const group = isGroup(place);
  const places = group ? [place] : [place, ...attached];
  const isOccupied = (one: Leg): boolean => (one.live || one === leg) && wasOnChannel(one, message);
  const occupied = places.flatMap((followed) => calls.legsAt(followed).filter(isOccupied));
  const [assign, release] = [assigns(message), endsCall(fields.pdu) && occupied.some((one) => one === leg)];
  // An assignment that is repeated is for whoever missed the first, and so is still on the control channel.
  const steal = occupied.some((one) => !assign || one.call !== call);
  return {
    call: call?.number,
    channel: assign ? 'assign' : release ? 'release' : undefined,
    steal,
    acknowledged: !group && !assign && !steal,
  };
}
