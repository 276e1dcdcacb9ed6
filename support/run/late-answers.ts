import { samePlace } from '../calls/message';
import { afterAllowances } from '../judge/leftovers';
import type { Observation } from '../language/observation';
import type { CaseRun } from '../testers/case-run';
import { Terminals } from '../testers/terminals';

/**
 * Call tracking gives a late message to the case whose call it is. The first message of a call, a call unrelated one
 * and a primitive name no call, so of those it can only be said that an earlier case was still waiting for the like.
 */

/** Whether it is what this case's last step waited for, when nothing at all came. */
function meetsLastStep({ inbox: { unmet }, cast }: CaseRun, observation: Observation): boolean {
  if (!unmet?.silent) return false;
  const { point } = unmet.template.wanted;
  const member = cast.find(point);
  const { place } = observation.message ?? {};
  const samePoint = member?.onAir ? place !== undefined && samePlace(place, member) : observation.point === point;
  return samePoint && unmet.template.matches({ ...observation, point });
}

function confirmsCleanUp({ airTester, neighbours }: CaseRun, { name }: Observation): boolean {
  const testers = [...(airTester instanceof Terminals ? [airTester] : []), ...neighbours];
  return testers.some(({ cleanUps }) => cleanUps.unconfirmed.includes(name));
}

/**
 * Notes, in both records, a message of `run` that an earlier case was waiting for. `passes` says that the message has
 * done `run` no harm. Tells whether it found one.
 */
export function noteLateAnswers(run: CaseRun, passes: boolean, earlierCases: readonly CaseRun[]): boolean {
  const ofOwnCall = ({ message }: Observation): boolean => message?.call?.messages[0]?.fromIut === false;
  const surplus = passes ? [] : afterAllowances(run.inbox).open.filter((one) => !one.passable && !ofOwnCall(one));
  let found = false;
  for (const earlier of earlierCases) {
    const late = [...surplus, ...run.inbox.overheard].find((one) => meetsLastStep(earlier, one));
    if (late)
      earlier.recorder.note(
        'the answer came after the case had ended; raise timers.response if the IUT is slow',
        'doubt',
      );
    if (!surplus.some((one) => one === late || confirmsCleanUp(earlier, one))) continue;
    run.recorder.note(`what ${earlier.id} was waiting for seems to have come in this case`, 'doubt');
    found = true;
  }
  return found;
}
