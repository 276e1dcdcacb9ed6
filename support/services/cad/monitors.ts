import type { Call, TrackedMessage } from '../../calls/call';
import { onAir } from '../../calls/message';
import type { Knowledge, Monitor, Outcome, Watched } from '../../judge/monitor';
import { carried } from '../../pdus';

const holds = ({ fields }: TrackedMessage, ...names: string[]): boolean =>
  carried(fields).some(({ pdu }) => names.includes(pdu));

const isDispatcher = (ssi: number, known: Knowledge): boolean =>
  known.profilesOf({ ssi, mni: known.mni }).some((one) => /^(\w+ )?dispatcher$/.test(one));

/** A real dispatcher may sit at a console or in another cell, where a recording does not hear its answer. */
function doubtOfSilence(before: readonly TrackedMessage[], { gaps }: Watched, known: Knowledge): string | undefined {
  if (gaps?.uplink || gaps?.losses) return "the dispatcher's ACCEPT may be among what the recording lacks";
  const askedOnAir = before.some((one) => !one.toNetwork && holds(one, 'CAD REQUEST'));
  return known.recorded && !askedOnAir ? 'the dispatcher was not asked in this cell, and may have accepted' : undefined;
}

/** The caller's notice shows that a call was intercepted. Which call a dispatcher's answer names cannot be told from outside. */
function waitOf({ calling, legs, dialled, messages }: Call, traffic: Watched, known: Knowledge): Outcome[] {
  const wasIntercepted = messages.some((one) => !one.toNetwork && holds(one, 'CAD INTERCEPTED', 'CAD DIVERTED'));
  if (!calling || !wasIntercepted || dialled?.ssi === undefined) return [];
  const offer = legs.find(({ side, place }) => side === 'called' && onAir(place) && place.ssi === dialled.ssi)?.opening;
  // The dialled party may be the dispatcher, to whom the call is diverted.
  if (!offer || isDispatcher(dialled.ssi, known)) return [];
  const before = traffic.messages.slice(traffic.messages.indexOf(calling.opening), traffic.messages.indexOf(offer));
  const uplink = before.filter(({ toNetwork }) => toNetwork);
  if (uplink.some((one) => holds(one, 'CAD ACCEPT'))) return [{ held: offer }];
  // A PDU that does not decode here may have been an ACCEPT to the SwMI.
  if (uplink.some((one) => one.error || holds(one, 'RAW SS PDU'))) return [];
  return [
    {
      evidence: offer,
      seen: `an intercepted call was offered to ${dialled.ssi}, though no dispatcher had accepted it`,
      allowed: 'no D-SETUP to the called party before CAD ACCEPT',
      unsure: doubtOfSilence(before, traffic, known),
    },
  ];
}

const offeredOnlyOnceAccepted: Monitor = {
  id: 'intercepted-call-waits',
  title: 'An intercepted call is not offered before a dispatcher has accepted it',
  exercisedBy: 'a call that is intercepted and then offered, with the uplink of its caller and its dispatcher',
  requirement: 'CAD-6.5.3.1-1',
  statement: 'cad',
  role: 'swmi',
  pics: ['cad'],
  mindsGaps: true,
  watch: (traffic, known) => traffic.calls.flatMap((call) => waitOf(call, traffic, known)),
};

export const cadMonitors = [offeredOnlyOnceAccepted];
