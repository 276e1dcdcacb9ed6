import type { Bench } from '../bench/bench';
import { comesOnce, isGroup, setsUp } from '../calls/message';
import type { Finding } from '../language/failure';
import { isCarrier, type Observation, sayTheSame, toward } from '../language/observation';
import { isClaimed, serviceOf } from '../language/service-of';
import { CAUSE } from '../pdus';
import type { Expectations } from './record';

/** What no step has taken. */

export const isOpen = ({ state, message }: Observation): boolean => state === 'open' && !message?.copy;

function stimulusBetween({ stimuli }: Expectations, a: Observation, b: Observation): boolean {
  const [first, last] = [Math.min(a.entry.seq, b.entry.seq), Math.max(a.entry.seq, b.entry.seq)];
  return stimuli.some((seq) => seq > first && seq <= last);
}

/** The first observation that a step forbids. */
export function forbidden({ bans, observations }: Expectations, among = observations): Finding | undefined {
  for (const { applies, allowed } of bans) {
    const found = among.find((one) => isOpen(one) && applies(one));
    if (!found) continue;
    const message = `${found.name} came ${toward(found.point)}; the case allows ${allowed}`;
    return { kind: 'forbidden', message, allowed, entry: found.entry.seq };
  }
  return undefined;
}

/** Spends each allowance. Returns what is still open, and the first thing that was allowed but with other values. */
export function afterAllowances({ observations, allowances, takers }: Expectations): {
  open: Observation[];
  mismatch?: Finding;
} {
  let open = observations.filter(isOpen);
  let mismatch: Finding | undefined;
  for (const template of allowances) {
    const concerned = open.filter((one) => template.concerns(one));
    const found = concerned.find((one) => template.matches(one));
    const carrier = template.wanted.carriers.length === 1 ? found?.carrier : undefined;
    if (found) open = open.filter((one) => one !== found && one !== carrier);
    const other = found
      ? undefined
      : concerned.find(
          (one) => one.entry.phase !== 'postamble' && ![...takers.keys()].some((taken) => sayTheSame(taken, one)),
        );
    if (other) mismatch ??= template.explain(other);
  }
  return { open, mismatch };
}

/** Whether `again` is a second version of `taken`: the same step of the same leg, or the same notice for the same cause. */
function isVersionOf(expectations: Expectations, taken: Observation, again: Observation): boolean {
  const { name, point, source, message } = again;
  if (taken.name !== name || taken.point !== point || taken.source !== source) return false;
  if (taken.message?.call !== message?.call) return false;
  const carrier = message?.fields.pdu ?? '';
  // A group call is offered again for late entry, with what holds by then.
  const sameStep =
    message?.leg &&
    message.leg === taken.message?.leg &&
    taken.message.fields.pdu === carrier &&
    comesOnce(carrier) &&
    !isGroup(message.place);
  if (!sameStep)
    return (
      !isCarrier(again) &&
      again.passable &&
      serviceOf(name) !== undefined &&
      !stimulusBetween(expectations, taken, again)
    );
  if (taken.message === message || (again.passable && !isCarrier(again) && !serviceOf(name))) return false;
  if (message.fields.disconnectCause === CAUSE.invalidCall) return false;
  return setsUp(carrier) || !stimulusBetween(expectations, taken, again);
}

/** A message may come again, but must then still meet the step that took it. */
export function changedRepeat(expectations: Expectations, open: readonly Observation[]): Finding | undefined {
  for (const again of open) {
    const takers = [...expectations.takers].filter(([taken]) => isVersionOf(expectations, taken, again));
    // "the call" may stand for a later call by now, and a repeat may ride in another carrier.
    const differs = takers.map(([, template]) =>
      template.mismatches(again).some(({ key }) => key !== 'callIdentifier'),
    );
    const [, template] = takers[0] ?? [];
    if (!template || differs.includes(false)) continue;
    const finding = template.explain(again);
    return { ...finding, message: `${again.name} came again, changed: ${finding.message}` };
  }
  return undefined;
}

/** The SS PDUs and primitives of claimed services, and part 9's own, that nothing called for. */
export function uncalledFor(
  { observations }: Expectations,
  open: readonly Observation[],
  { pics }: Bench,
): Observation[] {
  const accounted = observations.filter((one) => !open.includes(one) && !one.message?.copy);
  return open.filter((one) => {
    const service = serviceOf(one.name);
    if (one.passable || isCarrier(one) || (service && !isClaimed(service, pics))) return false;
    return !accounted.some((other) => sayTheSame(other, one));
  });
}

export function unexplained({ name, point, entry }: Observation): Finding {
  const message = `${name} came ${toward(point)}, and nothing in the case calls for it`;
  return { kind: 'unexpected', message, allowed: 'nothing further', entry: entry.seq };
}
