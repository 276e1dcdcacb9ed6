import type { Step } from './move';
import type { Played } from './player';
import { type Scenario, stepsOf, type Turn } from './scenario';

/** Makes a failing scenario as short and as plain as it can be while it shows the same defect. */

type Simplification = (scenario: Scenario) => Iterable<Scenario>;

/** Long stretches first. The moves that depend on one that is gone drop out as the scenario is played. */
function* fewerMoves({ cast, turns }: Scenario): Generator<Scenario> {
  for (let size = Math.ceil(turns.length / 2); size >= 1; size = size === 1 ? 0 : Math.ceil(size / 2))
    for (let end = turns.length; end > 0; end -= size)
      yield { cast, turns: turns.filter((_, i) => i < end - size || i >= end) };
}

function* plainerSteps(steps: readonly Step[]): Generator<Step[]> {
  for (const [i, step] of steps.entries()) {
    if (i < steps.length - 1) yield steps.toSpliced(i, 1);
    for (const [row, value] of Object.entries(step.rows ?? {}))
      if (value !== undefined) yield steps.with(i, { ...step, rows: { ...step.rows, [row]: undefined } });
  }
}

function* fewerRows({ cast, turns }: Scenario): Generator<Scenario> {
  for (const [i, turn] of turns.entries())
    for (const steps of turn.check ? [] : plainerSteps(turn.steps))
      yield { cast, turns: turns.with(i, { ...turn, steps }) };
}

function* fewerRoles({ cast, turns }: Scenario): Generator<Scenario> {
  const words = turns.flatMap(stepsOf).flatMap(({ text, table = [] }) => [text, ...table.map(([, value]) => value)]);
  const named = new Set(words.join(' ').split(/[ ,:]+/));
  const unnamed = cast.filter(({ role }) => !named.has(role));
  if (unnamed.length > 1) yield { cast: cast.filter((part) => !unnamed.includes(part)), turns };
  for (const part of unnamed) yield { cast: cast.filter((one) => one !== part), turns };
}

/** The moves are settled by now, so they need not look at the scene again. */
function* fewerPauses({ cast, turns }: Scenario): Generator<Scenario> {
  const needless = (turn: Turn, i: number): boolean => i === turns.length - 1 || turns[i + 1]?.waits === true;
  if (turns.some((turn, i) => needless(turn, i) && !turn.hurried))
    yield { cast, turns: turns.map((turn, i) => ({ ...turn, when: undefined, hurried: needless(turn, i) })) };
}

/** `attempt` plays a scenario, and gives undefined once no more can be played. */
export async function shrink(
  found: Played,
  attempt: (scenario: Scenario) => Promise<Played | undefined>,
  mostAttempts: number,
): Promise<Played> {
  let best = found;
  let left = mostAttempts;
  const showsDefect = ({ defect, cutShort, decision }: Played): boolean =>
    defect !== undefined &&
    defect.requirement === found.defect?.requirement &&
    defect.monitor === found.defect.monitor &&
    (!cutShort || best.cutShort) &&
    decision.ownVerdict !== 'NOT_RUN';

  const improves = async (simplify: Simplification): Promise<boolean> => {
    for (const candidate of simplify(best)) {
      const played = left-- > 0 ? await attempt(candidate) : undefined;
      if (!played) return false;
      if (!showsDefect(played)) continue;
      best = played;
      return true;
    }
    return false;
  };
  for (const simplify of [fewerMoves, fewerRows, fewerMoves, fewerRoles, fewerPauses]) {
    // The last two take few attempts, and do most for the reader.
    if (simplify === fewerRoles) left = Math.max(left, best.cast.length + 2);
    while (await improves(simplify));
  }
  return best;
}
