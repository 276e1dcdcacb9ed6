import { isDeepStrictEqual } from 'node:util';
import type { Allowance, Exploration, Move, Option, Step } from '../../explore/move';
import type { Scene } from '../../explore/scene';
import type { Member } from '../../language/cast';
import { sameTsi, showBasicService } from '../../pdus';
import { CCBS_LIST_FORMATS } from './names';
import { type Account, historyOf, NO_ACCOUNT, type Request, requestOf } from './requests';
import { terminalOptions } from './terminal-moves';

/** CCBS around a SwMI: requests after a busy call, their recall, cancellation and list, among the other calls. */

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

const requestsOf = ({ messages }: Scene, { ssi }: Member): Account =>
  historyOf(messages).accounts.get(ssi) ?? NO_ACCOUNT;

/** In a shorter scenario the same call has another identifier. */
const parametersOf = ({ retained }: Pick<Request, 'retained'>): object => ({ ...retained?.details, callIdentifier: 0 });

/** The set-up of table 28. Its user B is a user on the air link. */
function acceptRecall(scene: Scene, user: Member, { ccbsi, retained, state }: Request): Option[] {
  const details = state === 'recalled' ? retained?.details : undefined;
  const called = details && scene.users.find((one) => sameTsi(one, details.calledParty));
  if (!details || !called) return [];
  const rows = {
    CCBSI: ccbsi,
    'Basic service information': showBasicService(details.basicServiceInformation),
    'Area selection': details.areaSelection,
    'Call priority': details.callPriority,
    'CLIR control': details.clirControl,
  };
  const when = (now: Scene): boolean => {
    const request = requestOf(requestsOf(now, user), ccbsi);
    const isSame =
      request?.state === 'recalled' && isDeepStrictEqual(parametersOf(request), parametersOf({ retained }));
    return isSame && !now.legOf(user) && now.mayPlaceCall;
  };
  const steps = [{ text: `${scene.nameOf(user)} calls ${scene.nameOf(called)} with CCBS CCBSI`, rows }];
  return [{ weight: when(scene) ? 40 : 0, make: () => ({ steps, when }) }];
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
  const { requests } = requestsOf(scene, user);
  const interest = requests.length > 0 ? 12 : 1;
  return [
    { weight: mayRequest(scene, who) ? 40 : 0, make: request },
    { weight: scene.claims('ccbs.cancel') ? interest : 0, make: cancel },
    { weight: scene.claims('ccbs.list') ? interest : 0, make: list },
    ...(scene.claims('ccbs.recall') ? requests.flatMap((one) => acceptRecall(scene, user, one)) : []),
  ];
}

const subscribers = (scene: Scene): Member[] => (scene.bench.role === 'swmi' ? scene.having(/^CCBS/) : []);

function mayCome(scene: Scene): Allowance[] {
  const toUserA = scene
    .received('CCBS REQUEST ACK')
    .flatMap(({ point }) => ['RECALL', 'USER-B-FREE', 'CANCELLED'].map((name): Allowance => [point, `CCBS ${name}`]));
  const accepted = scene.bench.role === 'swmi' ? historyOf(scene.messages).events : [];
  const afterAcceptance = accepted.flatMap(({ ssPdu, message, user }): Allowance[] => {
    if (ssPdu.pdu !== 'CCBS CCBSI' || !message.toNetwork) return [];
    const [caller, called] = [user, message.call?.dialled?.ssi].map((ssi) =>
      scene.users.find((one) => one.ssi === ssi),
    );
    if (!caller || !called) return [];
    return [
      [scene.nameOf(caller), 'CCBS FAILED'],
      [scene.nameOf(caller), 'CCBS RECALL'],
      [scene.nameOf(called), 'CCBS CCBSI'],
    ];
  });
  return [...toUserA, ...afterAcceptance];
}

export const ccbsExploration: Exploration = {
  companies: () => [
    { profiles: ['CCBS', 'ordinary', 'ordinary'], pics: ['ccbs'] },
    { profiles: ['CCBS', 'CCBS with CLIR', 'ordinary', 'ordinary'], pics: ['ccbs', 'clir.temporary'] },
  ],
  options: (scene) =>
    scene.bench.role === 'terminal'
      ? terminalOptions(scene)
      : subscribers(scene).flatMap((user) => optionsOf(scene, user)),
  worthCalling: (scene, caller) =>
    subscribers(scene).includes(caller) ? scene.users.filter((user) => scene.legOf(user)) : [],
  mayCome,
};
