import { SERVICES } from '../services';
import { kindOfCall } from './kind-of-call';
import type { Addition, Exploration, Rows, Step } from './move';
import type { Scene } from './scene';

/** The steps of the basic call, with what chance and the services add to them. */

export const explorations = (): Exploration[] => SERVICES.flatMap(({ exploration }) => exploration ?? []);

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
