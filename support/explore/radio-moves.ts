import type { Leg } from '../calls/call';
import { isGroup } from '../calls/message';
import { kindOfCall } from './kind-of-call';
import type { Move, Option } from './move';
import type { Scene } from './scene';
import { answering, placingCall } from './set-up';

/** The basic call around a terminal, and between the radios of a live bench. */

const USER = 'the user';

const currentLeg = ({ liveLegs }: Scene): Leg | undefined => liveLegs.at(-1);
const isIdle = (scene: Scene): boolean => !currentLeg(scene);

function option(scene: Scene, weight: number, when: (scene: Scene) => boolean, steps: () => Move['steps']): Option {
  return { weight: when(scene) ? weight : 0, make: () => ({ steps: steps(), when }) };
}

function offer(scene: Scene, group: boolean): Move['steps'] {
  const { dice } = scene;
  const external = scene.claims('gateway') && dice.chance(0.25);
  const rows = {
    ...kindOfCall(scene, group),
    'Calling party': external ? 'the gateway' : dice.chance(0.15) ? 'absent' : scene.identity(),
    'External subscriber number': external ? scene.digits() : undefined,
  };
  return [{ text: `the network sends ${group ? 'to group G ' : ''}D-SETUP`, rows }];
}

function dial(scene: Scene): Move['steps'] {
  if (scene.claims('gateway') && scene.dice.chance(0.2))
    return placingCall(scene, USER, 'external party X', { 'External subscriber number': scene.digits() });
  return placingCall(scene, USER, 'user B', { 'Called party': scene.identity() });
}

const hasGroup = (scene: Scene): boolean => scene.claims('group') && scene.bench.group !== undefined;

export function terminalOptions(scene: Scene): Option[] {
  const [individual, group] = [Number(scene.claims('individual')), Number(hasGroup(scene))];
  const isOffered = (now: Scene): boolean => currentLeg(now)?.side === 'called' && currentLeg(now)?.state === 'set-up';
  const isUnconnected = (now: Scene): boolean => ['set-up', 'answered'].includes(currentLeg(now)?.state ?? '');
  const inIndividualCall = (now: Scene): boolean => !isIdle(now) && !isGroup((currentLeg(now) as Leg).place);
  const inGroupCall = (now: Scene): boolean => !isIdle(now) && !inIndividualCall(now);
  // ATA and ATH name no call, so only TNP1 can handle two.
  const takesTwo = scene.claims('concurrent') && scene.bench.radios[0]?.drivers[0] === 'tnp1';
  const inOneCall = (now: Scene): boolean => now.liveLegs.length === 1 && currentLeg(now)?.state === 'connected';
  return [
    option(scene, takesTwo ? 6 * individual : 0, inOneCall, () => offer(scene, false)),
    option(scene, 10 * individual, isIdle, () => offer(scene, false)),
    option(scene, 4 * group, isIdle, () => offer(scene, true)),
    option(scene, 10 * individual, isIdle, () => dial(scene)),
    option(scene, 3 * group, isIdle, () => placingCall(scene, USER, 'group G')),
    option(
      scene,
      8,
      (now) => inIndividualCall(now) && isOffered(now),
      () => answering(scene, USER),
    ),
    option(
      scene,
      12,
      (now) => currentLeg(now)?.unanswered === true,
      () => [{ text: 'the network sends D-CALL PROCEEDING' }],
    ),
    option(
      scene,
      6,
      (now) => inIndividualCall(now) && isUnconnected(now),
      () => [{ text: 'the call is connected' }],
    ),
    option(
      scene,
      4,
      (now) => inIndividualCall(now) && !currentLeg(now)?.unanswered,
      () => [
        {
          text: scene.dice.pick(['the user hangs up', 'the network sends D-RELEASE', 'the network sends D-DISCONNECT']),
        },
      ],
    ),
    option(scene, 15, inGroupCall, () => [{ text: 'the network sends to group G D-RELEASE' }]),
  ];
}

export function liveOptions(scene: Scene): Option[] {
  const radios = ['radio A', 'radio B'];
  const has = (now: Scene, who: string, name: string): boolean => now.sinceIdle(who).some((one) => one.name === name);
  const bothIdle = (now: Scene): boolean =>
    !radios.some((who) => now.sinceIdle(who).some(({ name }) => name.startsWith('TNCC-SETUP')));
  return radios.flatMap((who, index) => {
    const isOffered = (now: Scene): boolean =>
      has(now, who, 'TNCC-SETUP indication') &&
      !has(now, who, 'TNCC-SETUP confirm') &&
      !has(now, who, 'TNCC-SETUP response');
    const weight = index === 0 ? 10 : 3;
    return [
      option(scene, scene.claims('individual') ? weight : 0, bothIdle, () =>
        placingCall(scene, who, radios[1 - index] as string),
      ),
      option(scene, hasGroup(scene) ? weight : 0, bothIdle, () => placingCall(scene, who, 'group G')),
      option(scene, 15, isOffered, () => answering(scene, who)),
      option(
        scene,
        8,
        (now) => has(now, who, 'TNCC-SETUP request'),
        () => [{ text: `${who} hangs up` }],
      ),
    ];
  });
}
