import type { TrackedMessage } from '../../calls/call';
import { onAir } from '../../calls/message';
import type { Monitor } from '../../judge/monitor';
import { carried } from '../../pdus';

const holds = ({ fields }: TrackedMessage, ...names: string[]): boolean =>
  carried(fields).some(({ pdu }) => names.includes(pdu));

/** The caller's notice shows that a call was intercepted. Which call a dispatcher's answer names cannot be told from outside. */
const offeredOnlyOnceAccepted: Monitor = {
  id: 'intercepted-call-waits',
  requirement: 'CAD-6.5.3.1-1',
  statement: 'cad',
  role: 'swmi',
  pics: ['cad'],
  watch: ({ calls, messages }, known) =>
    calls.flatMap(({ calling, legs, dialled, messages: own }) => {
      if (!calling || !own.some((one) => !one.toNetwork && holds(one, 'CAD INTERCEPTED', 'CAD DIVERTED'))) return [];
      // The dialled party may be the dispatcher, to whom the call is diverted.
      const mayBeDispatcher = known
        .profilesOf({ ssi: dialled?.ssi ?? 0, mni: known.mni })
        .some((one) => /^(\w+ )?dispatcher$/.test(one));
      const offer = legs.find(
        ({ side, place }) => side === 'called' && onAir(place) && place.ssi === dialled?.ssi,
      )?.opening;
      if (!offer || mayBeDispatcher) return [];
      const before = messages.slice(messages.indexOf(calling.opening), messages.indexOf(offer));
      // A PDU that does not decode here may have been an ACCEPT to the SwMI.
      if (before.some((one) => one.toNetwork && (one.error || holds(one, 'CAD ACCEPT', 'RAW SS PDU')))) return [];
      const seen = `an intercepted call was offered to ${dialled?.ssi}, though no dispatcher had accepted it`;
      return [{ evidence: offer, seen, allowed: 'no D-SETUP to the called party before CAD ACCEPT' }];
    }),
};

export const cadMonitors = [offeredOnlyOnceAccepted];
