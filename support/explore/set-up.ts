import { SERVICES } from '../services';
import type { Addition, Exploration, Rows, Step } from './move';
import type { Scene } from './scene';

/** The steps of the basic call, with what chance and the services add to them. */

export const explorations = (): Exploration[] => SERVICES.flatMap(({ exploration }) => exploration ?? []);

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

function withAdditions(text: string, rows: Rows, additions: Addition[]): Step[] {
  const ssPdus = additions.flatMap((one) => one.ssPdus ?? []);
  return [
    ...additions.flatMap(({ before = [] }) => before),
    {
      text: ssPdus.length > 0 ? `${text} with ${ssPdus.join(' and ')}` : text,
      rows: Object.assign({}, rows, ...additions.map((one) => one.rows)),
    },
  ];
}

export function calling(scene: Scene, who: string, text: string, rows: Rows): Step[] {
  const additions = explorations().flatMap((one) => one.calling?.(scene, who) ?? []);
  return withAdditions(text, rows, additions);
}

export function placingCall(scene: Scene, who: string, party: string, rows: Rows = {}): Step[] {
  const kind = kindOfCall(scene, party.startsWith('group'));
  const area = scene.dice.maybe(0.3, [1, 3, 3, 14, 15]);
  return calling(scene, who, `${who} calls ${party}`, {
    ...kind,
    'Area selection': area,
    'Request to transmit': scene.dice.maybe(0.1, ['Others may transmit']),
    ...rows,
  });
}

export function answering(scene: Scene, who: string): Step[] {
  const additions = explorations().flatMap((one) => one.answering?.(scene, who) ?? []);
  return withAdditions(`${who} answers`, {}, additions);
}
