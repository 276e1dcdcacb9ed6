import { endsCall } from '../calls/message';
import { unforeseenCall } from '../judge/basic-call';
import { isOpen, uncalledFor } from '../judge/leftovers';
import { isCarrier, type Observation } from '../language/observation';
import type { CaseRun } from '../testers/case-run';
import type { Allowance } from './move';
import type { Scene } from './scene';
import { explorations } from './set-up';

const countOf = (all: readonly Allowance[], [point, name]: Allowance): number =>
  all.filter((one) => one[0] === point && one[1] === name).length;

/**
 * A feature fails on an SS PDU that no step calls for. So it must allow what this IUT sent, to fail for the same reason
 * as the scenario, and what a conforming one may send, not to fail once the defect is mended.
 */
export function allowancesFor(scene: Scene, { inbox, bench }: CaseRun): Allowance[] {
  const open = inbox.observations.filter((one) => isOpen(one) && one.entry.phase !== 'postamble');
  const isRelease = (one: Observation): boolean => isCarrier(one) && endsCall(one.name) && !one.passable;
  const seen = [...uncalledFor(inbox, open, bench), ...open.filter((one) => isRelease(one) || unforeseenCall([one]))];
  const all = seen.map(({ point, name }): Allowance => [
    point,
    /^D-(RELEASE|DISCONNECT)$/.test(name) ? 'D-RELEASE or D-DISCONNECT' : name,
  ]);
  const lawful = explorations().flatMap((one) => one.mayCome?.(scene) ?? []);
  for (const one of lawful) if (countOf(all, one) < countOf(lawful, one)) all.push(one);
  return all;
}
