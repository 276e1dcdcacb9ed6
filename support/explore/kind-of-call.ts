import type { Rows } from './move';
import type { Scene } from './scene';

const PROTECTED_MODES = ['Data 4.8 N=1', 'Data 4.8 N=8', 'Data 2.4 N=4', 'Data 2.4 N=8'];

/** Undefined for the default, which is plain speech. */
function basicService(scene: Scene, group: boolean): string | undefined {
  const { dice } = scene;
  const sometimes = (option: string, chance: number, words: readonly string[]): string | undefined =>
    scene.claims(option) ? dice.maybe(chance, words) : undefined;
  const data = sometimes('data', 0.3, ['Data 7.2']);
  const mode = data ? (sometimes('data.protected', 0.6, PROTECTED_MODES) ?? data) : 'Speech';
  const toGroup = (): string =>
    sometimes('group.acknowledged', 0.15, ['acknowledged group']) ??
    sometimes('group.broadcast', 0.15, ['broadcast']) ??
    'group';
  const words = [
    `${mode} ${group ? toGroup() : 'individual'}`,
    sometimes('encryption', 0.12, ['encrypted']),
    data
      ? sometimes('data.multislot', 0.25, ['2 slots', '4 slots'])
      : sometimes('speech.proprietary', 0.06, ['proprietary codec']),
  ];
  const service = words.filter(Boolean).join(', ');
  return /^Speech (individual|group)$/.test(service) ? undefined : service;
}

/** The elements that U-SETUP, D-SETUP and the set-up request share, within the PICS. */
export function kindOfCall(scene: Scene, group: boolean): Rows {
  const { dice } = scene;
  return {
    'Basic service information': basicService(scene, group),
    'Hook method selection': !group && scene.claims('direct') ? dice.maybe(0.3, ['Direct']) : undefined,
    'Simplex/duplex selection': !group && scene.claims('duplex') ? dice.maybe(0.25, ['Duplex']) : undefined,
    'Call priority': dice.chance(0.25) ? scene.priority() : undefined,
  };
}
