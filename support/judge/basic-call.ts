import { endsCall, isGroup, onAir, setsUp } from '../calls/message';
import { isCarrier, type Observation, toward } from '../language/observation';
import { carried, CAUSE, DISCONNECT_CAUSES } from '../pdus';
import type { TestCase } from '../suite/suite';
import type { CaseRecord } from './record';

/** Where the basic call, which is not under test, has gone another way than the case needs. */

/** The causes that tell of a call's circumstances, and so cannot be a service's doing. */
const CIRCUMSTANCES = /busy|not reachable|encryption|Congestion|Pre-emptive|No idle|timer|Unknown|Concurrent|DM-GATE/;

const causeOf = ({ parts: [own] }: Observation): unknown => own?.values.disconnectCause ?? own?.values.rejectCause;

/** "D-RELEASE (Called party busy) came to user A". */
export function inWords(observation: Observation): string {
  const { name, point, parts, carrier } = observation;
  const cause = isCarrier(observation) ? causeOf(observation) : undefined;
  const leaf = parts[0]?.leavesOf?.('disconnectCause')[0] ?? parts[0]?.leavesOf?.('rejectCause')[0];
  const why = cause === undefined ? '' : ` (${leaf?.meaning ?? DISCONNECT_CAUSES[Number(cause)] ?? `cause ${cause}`})`;
  return `${name}${why}${carrier ? ` in ${carrier.name}` : ''} came ${toward(point)}`;
}

function hasHungUp({ entries, clearing }: CaseRecord, before: number): boolean {
  return clearing || entries.some(({ seq, name }) => seq < before && name === 'TNCC-RELEASE request');
}

/** A release that the harness did not set off, in a call whose end no step has foreseen. */
export function unforeseenRelease(record: CaseRecord, open: readonly Observation[]): Observation | undefined {
  const { observations } = record.expectations;
  const foreseen = ({ message }: Observation): boolean =>
    observations.some(
      (one) =>
        one.message?.leg === message?.call?.calling &&
        isCarrier(one) &&
        endsCall(one.name) &&
        !open.includes(one) &&
        !one.message?.copy,
    );
  return open.find(
    (one) =>
      one.message?.leg &&
      isCarrier(one) &&
      endsCall(one.name) &&
      !one.passable &&
      !foreseen(one) &&
      !hasHungUp(record, one.entry.seq),
  );
}

/** The terminal has told its user that the call is over, though neither the user nor the network has ended it. */
export function unforeseenEndAtUser(record: CaseRecord, open: readonly Observation[]): Observation | undefined {
  const releasedBefore = (seq: number): boolean =>
    [...record.messages].some(([{ fromIut, fields }, entry]) => entry.seq < seq && !fromIut && endsCall(fields.pdu));
  return open.find(
    ({ name, entry }) =>
      name === 'TNCC-RELEASE indication' && !hasHungUp(record, entry.seq) && !releasedBefore(entry.seq),
  );
}

/** A call that no step foresaw: one that the terminal made by itself, or one offered to a user whom nobody called. */
export function unforeseenCall(open: readonly Observation[]): Observation | undefined {
  return open.find(({ name, message, passable }) => {
    if (!message?.leg || message.leg.opening !== message || !setsUp(name) || passable || isGroup(message.place))
      return false;
    const { leg, place } = message;
    const wasDialled = onAir(place) ? leg.call.dialled?.ssi === place.ssi : leg.call.calling !== undefined;
    return leg.side === 'called' && !wasDialled;
  });
}

/** Whether a step that the case did not reach expects this release, so that it is the way that the call should go. */
export function isInSteps({ point, name }: Observation, { steps }: TestCase): boolean {
  return steps.some(
    ({ text }) =>
      text.startsWith(`${point} `) && / (gets|has got|sends|has sent) (?!no )/.test(text) && text.includes(name),
  );
}

/** Whether a release is the IUT's answer to a service's stimulus, and so is under test, or only the basic call's. */
export function answersService(release: Observation, { expectations, messages, entries }: CaseRecord): boolean {
  const cause = Number(causeOf(release));
  if (cause === CAUSE.ssSpecific) return true;
  if (CIRCUMSTANCES.test(DISCONNECT_CAUSES[cause] ?? '')) return false;
  const from = expectations.stimuli.findLast((seq) => seq <= release.entry.seq) ?? 0;
  const isStimulus = (seq: number): boolean => seq >= from && seq < release.entry.seq;
  const ssPdu = [...messages].some(
    ([{ fromIut, fields, error }, { seq }]) => isStimulus(seq) && !fromIut && (error || carried(fields).length > 0),
  );
  return (
    ssPdu ||
    entries.some(({ seq, inbound, name }) => isStimulus(seq) && !inbound && /: (ReturnError|Reject)/.test(name))
  );
}
