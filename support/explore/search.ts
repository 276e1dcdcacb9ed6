import { castFor } from './casting';
import { Dice } from './dice';
import { canRun, improvise } from './improvise';
import type { Played, Player } from './player';
import { castSteps } from './scenario';

export const scenarioId = (seed: number, number: number): string => `EXPLORE-${seed}-${number}`;

/** Makes up and plays one scenario. Its choices follow from the seed, its number and what the IUT does in it. */
export function playScenario(player: Player, seed: number, number: number): Promise<Played | undefined> {
  const { session } = player;
  const id = scenarioId(seed, number);
  const dice = new Dice(id);
  const cast = castFor(session.bench, dice).filter((part) => canRun(castSteps([part]), session));
  return player.play(id, cast, dice, (scene) => improvise(scene, session));
}
