import type { Allowance, Company, Exploration, Move, Option, Rows, Step } from '../../explore/move';
import type { Scene } from '../../explore/scene';
import type { Member } from '../../language/cast';
import type { Observation } from '../../language/observation';
import { carried } from '../../pdus';
import { CAUSES, SERVICE_RESTRICTIONS, terminalOptions } from './terminal-moves';

const CALL_ROW = 'SS-CAD intercepting SwMI call identifier';

const withDispatcher = (profiles: string[], ...pics: string[]): Company => ({
  profiles: [...profiles, 'dispatcher'],
  pics: ['cad', ...pics],
});

const MANAGED = ['authorized user', 'CAD managed', 'CAD managed'];

const COMPANIES: readonly Company[] = [
  withDispatcher(['CAD outgoing speech', 'CAD outgoing data']),
  withDispatcher(['CAD outgoing speech']),
  withDispatcher(['CAD incoming speech']),
  withDispatcher(['CAD immediate']),
  withDispatcher(['CAD area']),
  withDispatcher(['CAD area', 'CAD outgoing data']),
  withDispatcher(['CAD destination', 'CAD source', 'listed party']),
  withDispatcher(['CAD destination with CLIR', 'listed party'], 'clir'),
  withDispatcher(['CAD incoming with COLR', 'COLP'], 'colp', 'colr'),
  withDispatcher(['CAD outgoing speech', 'CAD incoming speech, second dispatcher', 'second dispatcher']),
  withDispatcher(['CAD group'], 'isi.group'),
  { profiles: ['CAD remote dispatcher', 'remote dispatcher'], pics: ['cad', 'isi.isiss'] },
  withDispatcher(MANAGED.slice(0, 2), 'cad.definition'),
  withDispatcher(MANAGED, 'cad.definition'),
  withDispatcher([...MANAGED, 'CAD managed'], 'cad.definition'),
  withDispatcher([...MANAGED, 'second dispatcher'], 'cad.definition'),
  withDispatcher(['remote authorized user', 'CAD managed'], 'cad.definition', 'isi.isiss'),
];

const callOf = ({ parts }: Observation): unknown => parts[0]?.values.interceptedCall;

/** A user of a neighbour speaks through that neighbour. */
function sends(scene: Scene, sender: Member, name: string, rows: Rows, inCall = false): Step {
  if (sender.onAir) return { text: `${scene.nameOf(sender)} sends ${inCall ? 'U-INFO with ' : ''}${name}`, rows };
  return { text: `neighbour N1 sends ${name}`, rows: { 'Source MS': sender.role, ...rows } };
}

/** Captures the identifier in each REQUEST as it comes, so that a later move can answer any of them. */
function noteRequest(scene: Scene): Move | undefined {
  const unnoted = (now: Scene): Observation | undefined =>
    now.received('CAD REQUEST').find(({ state }) => state === 'open');
  const point = scene.bench.role === 'swmi' ? unnoted(scene)?.point : undefined;
  if (!point) return undefined;
  const rows = { [CALL_ROW]: `$call${scene.captured.size + 1}` };
  return {
    steps: [{ text: `${point} has got CAD REQUEST`, rows }],
    when: (now) => unnoted(now)?.point === point,
    waits: true,
  };
}

/** The REQUEST that a captured name stands for, unless it has been decided or cancelled since. */
function openRequest(scene: Scene, name: string): Observation | undefined {
  const id = scene.captured.get(name);
  const request = scene.received('CAD REQUEST').findLast((one) => callOf(one) === id);
  const { messages } = scene;
  const closed = messages
    .slice(messages.findIndex((one) => one === request?.message))
    .flatMap(({ fields }) => carried(fields))
    .some(
      (ssPdu) =>
        /^CAD (ACCEPT|REJECT|CANCEL)$/.test(ssPdu.pdu) && 'interceptedCall' in ssPdu && ssPdu.interceptedCall === id,
    );
  return closed ? undefined : request;
}

function decide(scene: Scene, name: string, { point }: Observation): Move {
  const { dice } = scene;
  const asked = (scene.member(point) ?? scene.having(/^remote dispatcher/)[0] ?? scene.member('R')) as Member;
  const impostor = dice.maybe(0.1, scene.having(/^ordinary/));
  const decision = impostor ? 'ACCEPT' : dice.pick(['ACCEPT', 'ACCEPT', 'ACCEPT', 'REJECT', 'DIVERT']);
  const rows = { [CALL_ROW]: name, 'Rejection cause': decision === 'REJECT' ? dice.pick(CAUSES) : undefined };
  const isDiverted = (now: Scene): boolean => {
    const leg = now.legOf(now.member(asked.role));
    return leg?.side === 'called' && leg.call === openRequest(now, name)?.message?.call;
  };
  const inCall = !impostor && isDiverted(scene);
  return {
    steps: [sends(scene, impostor ?? asked, `CAD ${decision}`, rows, inCall)],
    when: (now) => openRequest(now, name) !== undefined && (!inCall || isDiverted(now)),
  };
}

function definition(scene: Scene): Rows {
  const { dice } = scene;
  const most = scene.claims('cad.lists') ? 3 : 1;
  const parties = scene.members.filter(({ onAir, profile = '' }) => onAir && !profile.endsWith('dispatcher'));
  const list = (chance: number, items: readonly (string | number)[]): string | undefined =>
    dice.chance(chance) && items.length > 0 ? dice.some(items, most).join(', ') : undefined;
  const change = dice.pick([3, 3, 3, 3, 3, 1, 1, 2, 0, 4]);
  const specifies = Number(change === 1 || change === 3);
  const roles = parties.map(({ role }) => role);
  return {
    'Type of restriction change': [
      'No modification',
      'Delete specified restrictions',
      'Delete all restrictions',
      'Add specified restrictions',
      'Add restrictions to all elements',
    ][change],
    'Activation type': dice.chance(0.8) ? 'Activated' : 'Not activated',
    'Interception type': dice.chance(0.8) ? 'Dispatcher requested set-up' : 'Immediate set-up',
    'Basic service restriction - called party': dice.maybe(0.3 * specifies, SERVICE_RESTRICTIONS) ?? 'No restrictions',
    'Basic service restriction - calling party': dice.maybe(0.3 * specifies, SERVICE_RESTRICTIONS) ?? 'No restrictions',
    Dispatcher: change >= 3 ? dice.pick(scene.having(/^(second )?dispatcher$/))?.role : undefined,
    'Restricted source': list(0.4 * specifies, roles),
    'Restricted destination': list(0.4 * specifies, roles),
    'Restricted area': list(0.25 * specifies, [1, 3, 14]),
  };
}

/** Only the users whom the clean-up can restore are changed. A requester without authority must be refused. */
function manage(scene: Scene, request: string): Move {
  const { dice } = scene;
  const managed = scene.having(/^CAD managed$/).map(({ role }) => role);
  const entitled = scene.having(request === 'DEFINE' ? /authorized user$/ : /authorized user$|^dispatcher$/);
  const strangers = scene.claims('isi.isiss')
    ? scene.having(/^ordinary$|^of a neighbour$/)
    : scene.having(/^ordinary$/);
  const isHeard = ({ onAir }: Member): boolean => !onAir || scene.bench.air !== undefined;
  const sender =
    dice.maybe(0.85, entitled.filter(isHeard)) ?? dice.pick(strangers.filter(isHeard)) ?? (scene.member('U') as Member);
  const several = scene.claims('cad.lists') && request !== 'INTERROGATE' && managed.length > 1;
  const forms = several ? [dice.some([...managed, 'U'], 3).join(', '), `${managed[0]} to ${managed.at(-1)}`] : [];
  const rows = {
    'Restricted user': dice.pick([dice.pick(managed) ?? 'U', ...forms]),
    ...(request === 'DEFINE' && definition(scene)),
  };
  return { steps: [sends(scene, sender, `CAD ${request}`, rows)], when: () => sender.role !== 'U' };
}

function swmiOptions(scene: Scene): Option[] {
  const decisions = [...scene.captured.keys()].flatMap((name) => {
    const request = openRequest(scene, name);
    return request ? [{ weight: 12, make: () => decide(scene, name, request) }] : [];
  });
  const hasManaged = scene.having(/^CAD managed$/).length > 0;
  const undefinedYet = hasManaged && scene.received('CAD DEFINE ACK').length === 0;
  const requests = [
    ['DEFINE', 'cad.definition', undefinedYet ? 80 : 7],
    ['ACTIVATE', 'cad.activation', 3],
    ['DEACTIVATE', 'cad.activation', 3],
    ['INTERROGATE', 'cad.interrogation', 4],
  ] as const;
  const wanted = requests.filter(([, option]) => scene.claims(option) && (hasManaged || !scene.bench.air));
  return [...decisions, ...wanted.map(([request, , weight]) => ({ weight, make: () => manage(scene, request) }))];
}

/** A call of a restricted user may be intercepted for each of its parties, and each request gets an answer for each outcome. */
function mayCome(scene: Scene): Allowance[] {
  if (scene.bench.role !== 'swmi') return [];
  const sent = scene.messages.filter(({ fromIut }) => !fromIut);
  const names = sent.flatMap(({ fields }) => carried(fields).map(({ pdu }) => pdu as string));
  const dispatchers = scene
    .having(/^(second |remote )?dispatcher$/)
    .map((one) => (one.onAir ? scene.nameOf(one) : 'neighbour N1'));
  const mayDivert = names.includes('CAD DIVERT') || scene.having(/^CAD (immediate|managed)/).length > 0;
  const toCaller = [
    'CAD INTERCEPTED',
    ...(mayDivert ? ['CAD DIVERTED'] : []),
    ...['CAD ACCEPT', 'CAD REJECT'].filter((name) => names.includes(name)).map((name) => `${name}ED`),
  ];
  const interceptions = scene.calls.flatMap(({ calling, dialled }) => {
    const caller = calling && scene.memberAt(calling);
    const point = caller ? scene.nameOf(caller) : 'neighbour N1';
    const restricted = scene.having(/^CAD /).filter((one) => one === caller || one.ssi === dialled?.ssi);
    return restricted.flatMap((): Allowance[] => [
      ...toCaller.map((name): Allowance => [point, name]),
      ...dispatchers.flatMap((who): Allowance[] => [
        [who, 'CAD REQUEST'],
        [who, 'CAD CANCEL'],
      ]),
    ]);
  });
  const answers = sent.flatMap((message) => {
    const sender = scene.memberAt(message);
    return carried(message.fields).flatMap((ssPdu): Allowance[] => {
      if (!/^CAD (DEFINE|(DE)?ACTIVATE|INTERROGATE)$/.test(ssPdu.pdu)) return [];
      const users = 'restrictedUser' in ssPdu && Array.isArray(ssPdu.restrictedUser) ? ssPdu.restrictedUser.length : 1;
      return Array.from({ length: users }, () => [sender ? scene.nameOf(sender) : 'neighbour N1', `${ssPdu.pdu} ACK`]);
    });
  });
  return [...interceptions, ...answers];
}

export const cadExploration: Exploration = {
  companies: () => COMPANIES,
  options(scene) {
    if (!scene.claims('cad') || scene.bench.role === 'live') return [];
    return scene.bench.role === 'swmi' ? swmiOptions(scene) : terminalOptions(scene);
  },
  urgent: noteRequest,
  calling(scene, who) {
    const hasAreas = /^CAD (area|managed)$/.test(scene.member(who)?.profile ?? '');
    return hasAreas && scene.dice.chance(0.5) ? { rows: { 'Area selection': 3 } } : {};
  },
  worthCalling(scene, caller) {
    const restricted = scene.having(/^CAD (incoming|managed|source|group)/).filter((one) => one !== caller);
    return [...restricted, ...(caller.profile?.startsWith('CAD destination') ? scene.having(/^listed party/) : [])];
  },
  mayCome,
};
