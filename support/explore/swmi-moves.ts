import type { Leg } from '../calls/call';
import { isGroup, onAir } from '../calls/message';
import type { Member } from '../language/cast';
import type { Move, Option } from './move';
import type { Scene } from './scene';
import { answering, calling, explorations, placingCall } from './set-up';

/** The basic call and part 9, around a SwMI. */

/** SS types that neither edition gives to a service. */
const RESERVED_SS_TYPES = [30, 41, 46];
const CONTENTS = ['0', '10110010', '1'.repeat(300)];

const legOf = (scene: Scene, role: string): Leg | undefined => scene.legOf(scene.member(role));

/** A second call to a group would join its first. */
function isFree(scene: Scene, role: string): boolean {
  const party = scene.member(role);
  const isCalled = scene.calls.some(({ live, dialled }) => live && dialled?.ssi === party?.ssi);
  return scene.mayPlaceCall && !(party?.group && isCalled);
}

function placeCall(scene: Scene, caller: Member): Move {
  const { dice } = scene;
  const others = scene.members.filter(
    ({ role, group }) => role !== caller.role && (group || scene.claims('individual')),
  );
  const worth = explorations().flatMap((one) => one.worthCalling?.(scene, caller) ?? []);
  const likely = others.filter((party) => party.onAir || party.number);
  const party = dice.pick([...others, ...likely, ...likely, ...worth, ...worth, ...worth, ...worth]) ?? caller;
  const mayCall = (now: Scene): boolean => {
    const legs = now.liveLegs.filter((leg) => now.memberAt(leg)?.role === caller.role);
    return legs.length === 0 || (now.claims('concurrent') && legs.length === 1 && legs[0]?.state === 'connected');
  };
  const inFull = party.number ? undefined : dice.maybe(0.15, [`TSI of ${party.role}`]);
  return {
    steps: placingCall(scene, scene.nameOf(caller), scene.nameOf(party), { 'Called party': inFull }),
    when: (now) => party !== caller && mayCall(now) && isFree(now, party.role),
  };
}

function inCall(scene: Scene, user: Member): Option[] {
  const [who, { role }] = [scene.nameOf(user), user];
  const isOffered = (now: Scene): boolean =>
    legOf(now, role)?.side === 'called' && legOf(now, role)?.state === 'set-up';
  const isConnected = (now: Scene): boolean => legOf(now, role)?.state === 'connected';
  const turn = (): string => `${who} sends ${scene.dice.pick(['U-TX DEMAND', 'U-TX CEASED'])}`;
  return [
    {
      weight: isOffered(scene) ? 25 : 0,
      make: () => ({ steps: answering(scene, who), when: isOffered, waits: true }),
    },
    { weight: isConnected(scene) ? 3 : 0, make: () => ({ steps: [{ text: turn() }], when: isConnected }) },
    { weight: Number(isConnected(scene) && scene.claims('concurrent')), make: () => placeCall(scene, user) },
    {
      weight: 2,
      make: () => ({ steps: [{ text: `${who} hangs up` }], when: (now) => legOf(now, role) !== undefined }),
    },
  ];
}

function talkInGroup(scene: Scene, user: Member, group: Member): Move {
  const caller = scene.legOf(group)?.call.calling;
  const talker = caller && scene.memberAt(caller);
  const rows = { 'Call identifier': `the call of ${group.role}` };
  return {
    steps: [
      ...(talker ? [{ text: `${scene.nameOf(talker)} sends U-TX CEASED` }] : []),
      { text: `${scene.nameOf(user)} sends U-TX DEMAND`, rows },
    ],
    when: (now) => legOf(now, group.role) !== undefined && !legOf(now, user.role),
  };
}

/** An SS PDU of no service, in whichever carrier the user can send. */
function askUnknownService(scene: Scene, user: Member): Move {
  const { dice } = scene;
  const who = scene.nameOf(user);
  // A SwMI need not answer in a call that another party has begun to clear.
  const isConnected = (now: Scene): boolean => {
    const leg = legOf(now, user.role);
    return leg?.state === 'connected' && [true, false].every((fromIut) => leg.call.endings(fromIut).length === 0);
  };
  const inItsCall = isConnected(scene) && dice.chance(0.7);
  const type = { 'SS type': dice.pick(RESERVED_SS_TYPES) };
  const rows = { ...type, 'SS PDU type': dice.pick([5, 31]), Contents: dice.pick(CONTENTS) };
  return {
    steps: [{ text: `${who} sends ${inItsCall ? 'U-INFO' : 'U-FACILITY'} with OTHER SS PDU`, rows }],
    check: { requirement: 'GEN-11.2.1-1', steps: [{ text: `${who} gets SS NOT SUPPORTED`, rows: type }] },
    when: (now) => !inItsCall || isConnected(now),
  };
}

/** A neighbour is in one group call at a time. */
function atNeighbour(scene: Scene, who: string): Option[] {
  const legAtNeighbour = (now: Scene): Leg | undefined => now.liveLegs.findLast(({ place }) => !onAir(place));
  const lastGot = (now: Scene): string | undefined => {
    const last = legAtNeighbour(now)?.messages.findLast(({ fields }) => fields.pdu.startsWith('ISI-'));
    return last?.fromIut ? last.fields.pdu : undefined;
  };
  const reply = (got: string, sent: string): Option => ({
    weight: lastGot(scene) === got ? 30 : 0,
    make: () => ({ steps: [{ text: `${who} sends ${sent}` }], when: (now) => lastGot(now) === got }),
  });
  const begin = (group: Member): Move => {
    const [pdu, row] =
      group.mni === scene.bench.mni
        ? ['ISI-ORIGINATING SETUP', 'Called party']
        : ['ISI-SETUP INITIATE', 'Connected party'];
    return {
      steps: calling(scene, who, `${who} sends ${pdu}`, { [row]: group.role, 'Calling party': 'R' }),
      when: (now) => !legAtNeighbour(now) && isFree(now, group.role),
    };
  };
  const groups = legAtNeighbour(scene) ? [] : scene.having(/spanning N1|^neighbour's group/);
  return [
    ...groups.map((group) => ({ weight: 10, make: () => begin(group) })),
    reply('ISI-SETUP INITIATE', 'ISI-SETUP ACKNOWLEDGE'),
    reply('ISI-SETUP ACKNOWLEDGE', 'ISI-CONNECT'),
  ];
}

export function swmiOptions(scene: Scene): Option[] {
  const { bench, dice } = scene;
  const users = bench.air ? scene.users : [];
  const idle = users.filter((user) => !scene.legOf(user));
  const groups = scene.liveLegs.filter(({ place }) => isGroup(place)).flatMap((leg) => scene.memberAt(leg) ?? []);
  const neighbour = scene.claims('isi.group') ? bench.isi?.neighbours[0] : undefined;
  const isSlow = scene.calls.some(({ live, messages }) => live && messages.every(({ fromIut }) => !fromIut));
  return [
    { weight: isSlow ? 30 : 0, make: () => ({ steps: [] }) },
    ...idle.map((user) => ({ weight: user.profile === 'ordinary' ? 3 : 5, make: () => placeCall(scene, user) })),
    ...users.filter((user) => !idle.includes(user)).flatMap((user) => inCall(scene, user)),
    ...groups.flatMap((group) => idle.map((user) => ({ weight: 3, make: () => talkInGroup(scene, user, group) }))),
    { weight: Math.min(users.length, 1), make: () => askUnknownService(scene, dice.pick(users)) },
    ...(neighbour ? atNeighbour(scene, `neighbour ${neighbour.name}`) : []),
  ];
}
