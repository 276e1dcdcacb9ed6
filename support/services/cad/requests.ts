import type { Call, TrackedMessage } from '../../calls/call';
import { endsCall, onAir, samePlace } from '../../calls/message';
import type { Knowledge } from '../../judge/monitor';
import { carried } from '../../pdus';
import { isDispatcher } from './restrictions';

/** A dispatcher's ACCEPT, with the call that it is for if that can be told. */
export interface Acceptance {
  message: TrackedMessage;
  call: Call | undefined;
}

/** Whether a call had been placed, and had got nowhere, when this message came. */
function wasWaiting({ calling, messages: own }: Call, before: readonly TrackedMessage[]): boolean {
  const progressed = ({ fields: { pdu } }: TrackedMessage): boolean =>
    endsCall(pdu) || /^D-(SETUP|CONNECT)$|^ISI-CONNECT/.test(pdu);
  return (
    calling !== undefined &&
    before.includes(calling.opening) &&
    !own.some((one) => progressed(one) && before.includes(one))
  );
}

/**
 * A REQUEST outside a call has an identifier of the SwMI's own choosing. It is taken for a call's only if that was the one
 * call waiting without a REQUEST, and no ACCEPT since then could have led to a second dispatcher being asked.
 */
export function acceptancesIn(
  messages: readonly TrackedMessage[],
  calls: readonly Call[],
  known: Knowledge,
): Acceptance[] {
  const requests = new Map<number, Acceptance>();
  const asked = new Set<Call>();
  const acceptances: Acceptance[] = [];
  const callOf = (before: readonly TrackedMessage[]): Call | undefined => {
    const [only, ...others] = calls.filter((call) => !asked.has(call) && wasWaiting(call, before));
    const since = before.slice(before.findIndex((one) => one.call === only));
    const decided = since.some(({ fields }) =>
      carried(fields).some(({ pdu }) => pdu === 'CAD ACCEPT' || pdu === 'CAD DIVERT'),
    );
    return others.length > 0 || decided ? undefined : only;
  };
  for (const [i, message] of messages.entries()) {
    for (const ssPdu of message.copy ? [] : carried(message.fields)) {
      if (ssPdu.pdu === 'CAD REQUEST' && !message.toNetwork) {
        const earlier = requests.get(ssPdu.interceptedCall);
        const isAgain =
          earlier !== undefined &&
          !earlier.call?.messages.some((one) => endsCall(one.fields.pdu) && messages.indexOf(one) < i);
        const call = isAgain ? earlier.call : (message.call ?? callOf(messages.slice(0, i)));
        requests.set(ssPdu.interceptedCall, { message, call });
        if (call) asked.add(call);
      }
      if (ssPdu.pdu !== 'CAD ACCEPT' || !message.toNetwork) continue;
      const request = requests.get(ssPdu.interceptedCall);
      const { place } = message;
      const sender = onAir(place) ? { ssi: place.ssi, mni: known.mni } : undefined;
      const hasNoSay = sender && known.profilesOf(sender).includes('ordinary') && !isDispatcher(sender, known);
      if (!request || !hasNoSay || samePlace(place, request.message.place))
        acceptances.push({ message, call: request?.call });
    }
  }
  return acceptances;
}
