import type { Allowance, Exploration, Move, Option, Step } from '../../explore/move';
import type { Scene } from '../../explore/scene';
import type { Member } from '../../language/cast';
import { CCBS_LIST_FORMATS } from './names';

/** CCBS around a SwMI: requests after a busy call, their cancellation and their list, among the other calls. */

const RETENTION = 'CCBS CALL-INFORMATION-RETENTION';

/** Whether the user's latest call met a busy party, and no request has followed. */
function mayRequest(scene: Scene, who: string): boolean {
  const retained = scene.received(RETENTION).filter(({ point }) => point === who);
  const released = scene.received('CCBS CALL-INFORMATION-RELEASE').some(({ point }) => point === who);
  const answered = scene.received('CCBS REQUEST ACK').filter(({ point }) => point === who);
  const [latest, lastAnswer] = [retained.at(-1)?.entry.seq ?? -1, answered.at(-1)?.entry.seq ?? -1];
  return latest > lastAnswer && !released;
}

function asks(who: string, step: Step, name: string, requirement: string): Move {
  return { steps: [step], check: { requirement, steps: [{ text: `${who} gets CCBS ${name} ACK` }] } };
}

function optionsOf(scene: Scene, user: Member): Option[] {
  const { dice } = scene;
  const who = scene.nameOf(user);
  const request = (): Move => ({
    ...asks(who, { text: `${who} sends CCBS REQUEST` }, 'REQUEST', 'CCBS-5.2.1.16-4'),
    when: (now) => mayRequest(now, who),
  });
  const cancel = (): Move =>
    asks(
      who,
      { text: `${who} sends CCBS CANCEL`, rows: { CCBSI: dice.pick(['1', '5', 'Last', 'All']) } },
      'CANCEL',
      'CCBS-5.2.1.3-2',
    );
  const list = (): Move =>
    asks(
      who,
      { text: `${who} sends CCBS LIST`, rows: { 'List request': dice.pick(CCBS_LIST_FORMATS) } },
      'LIST',
      'CCBS-5.2.1.11-1',
    );
  return [
    { weight: mayRequest(scene, who) ? 40 : 0, make: request },
    { weight: Number(scene.claims('ccbs.cancel')), make: cancel },
    { weight: Number(scene.claims('ccbs.list')), make: list },
  ];
}

const subscribers = (scene: Scene): Member[] => (scene.bench.role === 'swmi' ? scene.having(/^CCBS/) : []);

export const ccbsExploration: Exploration = {
  companies: () => [
    { profiles: ['CCBS', 'ordinary', 'ordinary'], pics: ['ccbs'] },
    { profiles: ['CCBS', 'CCBS with CLIR', 'ordinary', 'ordinary'], pics: ['ccbs', 'clir.temporary'] },
  ],
  options: (scene) => subscribers(scene).flatMap((user) => optionsOf(scene, user)),
  worthCalling: (scene, caller) =>
    subscribers(scene).includes(caller) ? scene.users.filter((user) => scene.legOf(user)) : [],
  mayCome: (scene) =>
    scene
      .received('CCBS REQUEST ACK')
      .flatMap(({ point }) => ['RECALL', 'USER-B-FREE', 'CANCELLED'].map((name): Allowance => [point, `CCBS ${name}`])),
};
