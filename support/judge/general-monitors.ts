import type { TrackedMessage } from '../calls/call';
import { onAir, samePlace } from '../calls/message';
import { reservedValue, serviceFlags } from '../language/observation';
import { isClaimed } from '../language/service-of';
import { carried, type Facility, ROUTEING, ss, type SsPdu, ssTypeNames, typesOf } from '../pdus';
import { SERVICES } from '../services';
import type { Breach, Knowledge, Monitor } from './monitor';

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

const ssPdusDecode: Monitor = {
  id: 'ss-pdus-decode',
  requirement: 'GEN-8.0-1',
  statement: 'general',
  watch: ({ messages }) => messages.filter(({ fromIut }) => fromIut).flatMap(unsound),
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

function unrejected(request: TrackedMessage, later: readonly TrackedMessage[], known: Knowledge): Breach[] {
  const answers = later.filter(({ toNetwork, place }) => !toNetwork && samePlace(place, request.place));
  const refusal = answers.find(({ fields }) => fields.pdu === 'CMCE FUNCTION NOT SUPPORTED');
  // Silence shows nothing unless the SwMI has had its time, has been heard after it, and has been understood.
  const heardInTime = later.some(({ toNetwork, time }) => !toNetwork && time >= request.time + known.responseMs);
  if (!heardInTime || answers.some(({ error }) => error)) return [];
  const answered = answers.flatMap(({ fields }) => carried(fields)).map((ssPdu) => typesOf(ssPdu, known.codec).ssType);
  const types = requestsIn(request).map((ssPdu) => typesOf(ssPdu, known.codec).ssType);
  return types
    .filter((ssType) => isUnsupported(ssType, known) && !answered.includes(ssType))
    .map((ssType) => ({
      evidence: refusal ?? request,
      seen: `${refusal?.fields.pdu ?? 'no answer'} came for an SS PDU of the unsupported SS type ${ssType}, and no reject SS PDU`,
      allowed: `SS NOT SUPPORTED with SS type ${ssType}`,
    }));
}

const unsupportedIsRejected: Monitor = {
  id: 'unsupported-is-rejected',
  requirement: 'GEN-11.2.1-1',
  statement: 'general',
  role: 'swmi',
  watch: ({ messages }, known) =>
    messages.flatMap((message, i) =>
      message.toNetwork && onAir(message.place) && carried(message.fields).length > 0
        ? unrejected(message, messages.slice(i + 1), known)
        : [],
    ),
};

export const GENERAL_MONITORS: readonly Monitor[] = [ssPdusDecode, unsupportedIsRejected];
