import type { TrackedMessage } from '../calls/call';
import { endsCall, onAir, samePlace } from '../calls/message';
import { toNumber } from '../codec';
import { reservedValue, serviceFlags } from '../language/observation';
import { isClaimed } from '../language/service-of';
import { carried, type Facility, ROUTEING, ss, type SsPdu, ssTypeNames, typesOf } from '../pdus';
import { SERVICES } from '../services';
import type { Breach, Knowledge, Monitor, Outcome, Watched } from './monitor';

/** The rules of EN 300 392-9 that hold for every SS PDU. */

const REJECTS = ['SS NOT SUPPORTED', 'ACTION NOT SUPPORTED', 'ISI PROBLEM'];

/** Whether the error lies in an SS PDU or in what frames one, and not in the basic call's part of the message. */
export function breaksSsPdu({ pdu, element }: { pdu: string; element: string }): boolean {
  return ss.members.has(pdu) || /FACILITY|ISISS|SS PDU/.test(pdu) || /^(Facility|SS PDU|SS type)/.test(element);
}

function unsound(evidence: TrackedMessage): Breach[] {
  const { coded, error } = evidence;
  if (error && breaksSsPdu(error)) {
    const difference = {
      pdu: error.pdu,
      element: error.element,
      expected: 'a valid encoding',
      actual: error.problem,
      bit: error.offset,
    };
    return [{ evidence, seen: error.message, allowed: 'an SS PDU that decodes to its last bit', difference }];
  }
  const findings = coded ? serviceFlags(coded).map((flag) => reservedValue(flag)) : [];
  return findings.map(({ message, allowed, difference }) => ({ evidence, seen: message, allowed, difference }));
}

/** Of these the codec reads no more than the header. */
const UNREAD = ['OTHER SS PDU', 'PROPRIETARY SS PDU', 'RAW SS PDU'];

function soundnessOf(message: TrackedMessage): Outcome[] {
  const breaches = unsound(message);
  const wasRead = carried(message.fields).some(({ pdu }) => !UNREAD.includes(pdu));
  return breaches.length === 0 && wasRead ? [{ held: message }] : breaches;
}

const ssPdusDecode: Monitor = {
  id: 'ss-pdus-decode',
  title: 'Every SS PDU decodes, and holds no reserved value',
  exercisedBy: 'an SS PDU of part 9 or of a service that the harness knows',
  requirement: 'GEN-8.0-1',
  statement: 'general',
  mindsGaps: true,
  watch: ({ messages }) => messages.filter(({ fromIut }) => fromIut).flatMap(soundnessOf),
};

/** Only a reserved SS type, or a service that the PICS denies, is known to be unsupported. */
function isUnsupported(ssType: number, { pics, codec }: Knowledge): boolean {
  const service = SERVICES.find((one) => one.ssType === ssType);
  return service ? !isClaimed(service, pics) : ssTypeNames(codec)[ssType] === undefined;
}

/** The SS PDUs that a terminal addresses to its own SwMI, less those that earn no answer. */
function requestsIn({ fields }: TrackedMessage): SsPdu[] {
  const elements =
    (fields.facility as Facility[] | undefined) ??
    carried(fields).map((ssPdu) => ({ ssPdu, routeing: fields.routeing }));
  return elements
    .filter(
      ({ routeing = ROUTEING.same, ssPdu }) =>
        routeing === ROUTEING.same && ![...REJECTS, 'RAW SS PDU'].includes(ssPdu.pdu),
    )
    .map(({ ssPdu }) => ssPdu);
}

const isRefusal = ({ fields }: TrackedMessage): boolean => fields.pdu === 'CMCE FUNCTION NOT SUPPORTED';

/** The SwMI says that it has discarded the whole PDU, so no reject can follow. */
function discards(answer: TrackedMessage, request: TrackedMessage, { responseMs }: Knowledge): boolean {
  const { notSupportedPduType, pointer } = answer.fields;
  const namesRequest = notSupportedPduType === toNumber(request.bits, 0, 5) && pointer === 0;
  return isRefusal(answer) && namesRequest && answer.time - request.time < responseMs;
}

/** The refusal of a PDU is told from that of the next only by coming first. */
function discardOf(
  request: TrackedMessage,
  later: readonly TrackedMessage[],
  known: Knowledge,
): TrackedMessage | undefined {
  const own = later.filter(({ place, copy }) => !copy && samePlace(place, request.place));
  const first = own.find((one) => discards(one, request, known) || one.fields.pdu === request.fields.pdu);
  return first?.toNetwork ? undefined : first;
}

function rejectionOf(request: TrackedMessage, { messages, gaps }: Watched, known: Knowledge): Outcome[] {
  const typeOf = (ssPdu: SsPdu): number => typesOf(ssPdu, known.codec).ssType;
  const unsupported = requestsIn(request)
    .map(typeOf)
    .filter((ssType) => isUnsupported(ssType, known));
  if (unsupported.length === 0) return [];
  const later = messages.slice(messages.indexOf(request) + 1);
  const answers = later.filter(({ toNetwork, place }) => !toNetwork && samePlace(place, request.place));
  const answered = answers.flatMap(({ fields }) => carried(fields)).map(typeOf);
  const unanswered = unsupported.filter((ssType) => !answered.includes(ssType));
  if (unanswered.length === 0) {
    const rejected = answers.flatMap(({ fields }) => carried(fields).filter(({ pdu }) => REJECTS.includes(pdu)));
    return unsupported.every((ssType) => rejected.map(typeOf).includes(ssType)) ? [{ held: request }] : [];
  }

  const refusal = known.recorded ? discardOf(request, later, known) : answers.find(isRefusal);
  // Silence shows nothing unless the SwMI has had its time, has been heard after it, and has been understood.
  const heardAfter = later.some(({ toNetwork, time }) => !toNetwork && time >= request.time + known.responseMs);
  // The SwMI may have ended the call before the request reached it.
  const wasEnding = request.call?.messages.some(
    ({ fields, time }) => endsCall(fields.pdu) && time < request.time + known.responseMs,
  );
  const silenceTells = heardAfter && !wasEnding && !gaps?.losses && !answers.some(({ error }) => error);
  if (!silenceTells && !(known.recorded && refusal)) return [];
  const mayBeAnothers = refusal && later.slice(0, later.indexOf(refusal) + 1).some(({ followsGap }) => followsGap);
  return unanswered.map((ssType) => ({
    evidence: refusal ?? request,
    seen: `${refusal?.fields.pdu ?? 'no answer'} came for an SS PDU of the unsupported SS type ${ssType}, and no reject SS PDU`,
    allowed: `SS NOT SUPPORTED with SS type ${ssType}`,
    unsure: mayBeAnothers ? 'something was lost between the two, so the refusal may be of another PDU' : undefined,
  }));
}

const unsupportedIsRejected: Monitor = {
  id: 'unsupported-is-rejected',
  title: 'An SS PDU that the SwMI does not support is rejected',
  exercisedBy: "a terminal's SS PDU of a reserved SS type, or of a service that the PICS denies, and what answers it",
  requirement: 'GEN-11.2.1-1',
  statement: 'general',
  role: 'swmi',
  mindsGaps: true,
  watch: (traffic, known) =>
    traffic.messages
      .filter(({ toNetwork, place, fields }) => toNetwork && onAir(place) && carried(fields).length > 0)
      .filter(({ belongs }) => belongs !== 'probe')
      .flatMap((request) => rejectionOf(request, traffic, known)),
};

export const GENERAL_MONITORS: readonly Monitor[] = [ssPdusDecode, unsupportedIsRejected];
