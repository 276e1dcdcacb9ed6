import { VOCABULARY } from '../../steps';
import { primitiveNamed } from '../language/primitives';
import { keyOf } from '../language/cells';
import { type Equipped, plan } from '../suite/plan';
import type { CaseStep } from '../suite/suite';
import type { Move, Option, Step } from './move';
import { liveOptions, terminalOptions } from './radio-moves';
import { stepsOf, testOf } from './scenario';
import type { Scene } from './scene';
import { explorations } from './set-up';
import { swmiOptions } from './swmi-moves';

/** Chooses a scenario's moves, one at a time, among those that make sense and that the bench can make. */

const MOVES = { least: 4, most: 12 };
const TRIES = 12;
const BASIC_OPTIONS = { swmi: swmiOptions, terminal: terminalOptions, live: liveOptions };

function isPlanned(step: CaseStep, { bench, drivers }: Equipped): boolean {
  // Nobody can be asked to act out hundreds of scenarios.
  const unattended = drivers.map((own) => own.filter(({ observe }) => !observe));
  const [planned] = plan([testOf('', bench, [step])], [{ bench, drivers: unattended }], VOCABULARY);
  return planned !== undefined && !planned.skip;
}

/** A move's values keep to the PICS. The rest of a step's needs follow from its text and its rows' names, and are planned once. */
const answers = new WeakMap<Equipped, Map<string, boolean>>();

export function canRun(steps: readonly CaseStep[], equipped: Equipped): boolean {
  const known = answers.get(equipped) ?? new Map<string, boolean>();
  answers.set(equipped, known);
  return steps.every((step) => {
    const key = [step.text, ...(step.table ?? []).map(([name]) => name)].join('|');
    if (!known.has(key)) known.set(key, isPlanned(step, equipped));
    return known.get(key);
  });
}

/** A radio's call goes without the parameters that its driver cannot set. */
function withinReach(step: Step, { drivers }: Equipped): Step {
  const [, who] = /^(the user|radio \w) calls /.exec(step.text) ?? [];
  if (!who) return step;
  const { name, parameters } = primitiveNamed('TNCC-SETUP request', false);
  const [driver] = drivers[who === 'radio B' ? 1 : 0]?.filter((one) => one.can(name, [])) ?? [];
  const settable = ([row]: [string, unknown]): boolean => {
    const key = keyOf(parameters, row);
    return key !== undefined && driver?.can(name, [key]) === true;
  };
  return { ...step, rows: Object.fromEntries(Object.entries(step.rows ?? {}).filter(settable)) };
}

function choose(scene: Scene, equipped: Equipped): Move | undefined {
  const options: Option[] = [
    ...BASIC_OPTIONS[scene.bench.role](scene),
    ...explorations().flatMap((one) => one.options?.(scene) ?? []),
  ];
  for (let tries = 0; tries < TRIES; tries++) {
    const made = scene.dice.weighted(options)?.make();
    if (!made) return undefined;
    const move = { ...made, steps: made.steps.map((step) => withinReach(step, equipped)) };
    if ((move.when?.(scene) ?? true) && canRun(stepsOf(move), equipped)) return move;
  }
  return undefined;
}

export function* improvise(scene: Scene, equipped: Equipped): Generator<Move> {
  const length = MOVES.least + scene.dice.below(MOVES.most - MOVES.least + 1);
  for (let count = 0; count < length; count++) {
    const urgent = explorations().flatMap((one) => one.urgent?.(scene) ?? []);
    const move = urgent.find((one) => canRun(stepsOf(one), equipped)) ?? choose(scene, equipped);
    if (!move) return;
    yield move;
  }
}
