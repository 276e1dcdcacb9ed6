import type { Move, Option } from '../../explore/move';
import type { Scene } from '../../explore/scene';

/** CAD at a terminal. What a PDU holds must reach the user, and what the user gives must reach the air. */

export const CAUSES = [
  'Reason not defined',
  'Restricted basic service',
  'Restricted destination address',
  'Restricted source address + Restricted area',
  'Restricted basic service + Restricted destination address + Restricted source address + Restricted area',
];
export const SERVICE_RESTRICTIONS = ['Speech service', 'Data service', 'Speech and data service'];

const CALL_ROW = 'SS-CAD intercepting SwMI call identifier';
const USER_ROW = 'Restricted user TETRA identity';
/** The ends of the range, less the dummy identifier, and clear of those that the harness gives its own calls. */
const INTERCEPTED_CALLS = [1, 8191, 8192, 16383];

/** A terminal may give a local user by its SSI or by its TSI, and a role matches either. */
function party(scene: Scene): string {
  const identity = scene.identity();
  return /^\d+$|^TSI/.test(identity) ? 'D' : identity;
}

function tellCaller(scene: Scene): Move {
  const { dice } = scene;
  const [name, requirement] = dice.pick([
    ['INTERCEPTED', 'CAD-5.2.12-1'],
    ['DIVERTED', 'CAD-5.2.11-1'],
    ['ACCEPTED', 'CAD-5.2.2-1'],
    ['REJECTED', 'CAD-5.2.15-1'],
  ] as const);
  const [cause, dispatcher] = [dice.pick(CAUSES), dice.chance(0.6) ? party(scene) : undefined];
  const causes = { [name === 'REJECTED' ? 'Rejection cause' : 'Interception cause']: cause };
  const [sent, shown] =
    name === 'ACCEPTED'
      ? [{}, {}]
      : [
          { ...causes, Dispatcher: dispatcher },
          { ...causes, 'Intercepting dispatcher identity': dispatcher ?? 'absent' },
        ];
  const carrier = name === 'REJECTED' ? dice.pick(['D-RELEASE', 'D-DISCONNECT']) : 'D-INFO';
  const isDecision = name === 'ACCEPTED' || name === 'REJECTED';
  return {
    steps: [{ text: `the network sends ${carrier} with CAD ${name}`, rows: sent }],
    check: { requirement, steps: [{ text: `the user gets TNSS-CAD-${name} indication`, rows: shown }] },
    when: (now) => noticesOf(now)?.length === Number(isDecision),
  };
}

/** The CAD PDUs so far in a call that the user is waiting for. A decision follows one interception. */
function noticesOf({ liveLegs }: Scene): unknown[] | undefined {
  const leg = liveLegs.find(({ side, state, unanswered }) => side === 'calling' && state === 'set-up' && !unanswered);
  return leg?.messages.filter(({ fields }) => fields.pdu === 'D-INFO');
}

/** Where the PICS allows, two requests are open at once, and are answered in either order. */
function askDispatcher(scene: Scene): Move {
  const { dice } = scene;
  const calls = dice.some(INTERCEPTED_CALLS, scene.claims('cad.concurrent') ? 2 : 1);
  const requests = calls.map((call) => ({
    call,
    rows: {
      'Interception cause': dice.pick(CAUSES),
      'Circuit mode type': dice.pick(['Speech', 'Data 7.2', 'Data 2.4 N=8']),
    },
    parties: [party(scene), party(scene)],
  }));
  return {
    steps: requests.map(({ call, rows, parties: [caller, called] }) => ({
      text: 'the network sends CAD REQUEST',
      rows: { [CALL_ROW]: call, ...rows, 'Calling party': caller, 'Called party': called },
    })),
    check: {
      requirement: 'CAD-5.2.17-1',
      steps: requests.map(({ rows, parties: [caller, called] }) => ({
        text: 'the user gets TNSS-CAD-REQUEST indication',
        rows: { ...rows, "Calling user's number": caller, "Called user's number": called },
      })),
    },
    when: (now) => openRequests(now).length === 0,
  };
}

function openRequests(scene: Scene): number[] {
  const open = new Set<number>();
  for (const { name, primitive } of scene.primitivesOf('the user')) {
    const call = Number(primitive?.parameters.interceptedCall);
    if (name === 'TNSS-CAD-REQUEST indication') open.add(call);
    else open.delete(call);
  }
  return [...open].filter((call) => INTERCEPTED_CALLS.includes(call));
}

function closeRequest(scene: Scene, call: number): Move {
  const { dice } = scene;
  const when = (now: Scene): boolean => openRequests(now).includes(call);
  const [onAir, atUser] = [{ [CALL_ROW]: call }, { 'Call identifier': call }];
  const name = dice.pick(['ACCEPT', 'REJECT', 'DIVERT', 'CANCEL']);
  if (name === 'CANCEL') {
    const check = {
      requirement: 'CAD-6.5.5.2-1',
      steps: [{ text: 'the user gets TNSS-CAD-CANCEL indication', rows: atUser }],
    };
    return { steps: [{ text: 'the network sends CAD CANCEL', rows: onAir }], check, when };
  }
  const cause = { 'Rejection cause': name === 'REJECT' ? dice.pick(CAUSES) : undefined };
  return {
    steps: [{ text: `the user issues TNSS-CAD-${name} response`, rows: { ...atUser, ...cause } }],
    check: {
      requirement: 'CAD-6.5.5.1-2',
      steps: [{ text: `the terminal sends CAD ${name}`, rows: { ...onAir, ...cause } }],
    },
    when,
  };
}

const MANAGEMENT = [
  ['ACTIVATE', 'cad.activation', 'CAD-5.2.4-1', 'CAD-5.2.3-1', 'Activation', 'Activated'],
  ['DEACTIVATE', 'cad.activation', 'CAD-5.2.7-1', 'CAD-5.2.6-1', 'Deactivation', 'Deactivated'],
  ['DEFINE', 'cad.definition', 'CAD-5.2.9-1', 'CAD-5.2.8-1', 'Definition', 'Defined'],
  ['INTERROGATE', 'cad.interrogation', 'CAD-5.2.14-1', 'CAD-5.2.13-1', 'Interrogation', 'Activated'],
] as const;
type Management = (typeof MANAGEMENT)[number];

function request(scene: Scene, [name, , requirement]: Management): Move {
  const { dice } = scene;
  const user = party(scene);
  const [dispatcher, source, destination] = [party(scene), party(scene), party(scene)];
  const [incoming, outgoing, area] = [
    dice.pick(SERVICE_RESTRICTIONS),
    dice.pick(SERVICE_RESTRICTIONS),
    dice.pick([1, 14, 15]),
  ];
  const active = dice.pick([0, 1]);
  const given = {
    'Activate/deactivate': active,
    'Restricted basic service incoming': incoming,
    'Restricted basic service outgoing': outgoing,
    'Intercepting dispatcher identity': dispatcher,
    'Restricted source address': source,
    'Restricted destination address': destination,
    'Restricted area': area,
  };
  const sent = {
    'Activation type': active,
    'Basic service restriction - called party': incoming,
    'Basic service restriction - calling party': outgoing,
    Dispatcher: dispatcher,
    'Restricted source': source,
    'Restricted destination': destination,
    'Restricted area': area,
  };
  const defines = name === 'DEFINE';
  return {
    steps: [{ text: `the user issues TNSS-CAD-${name} request`, rows: { [USER_ROW]: user, ...(defines && given) } }],
    check: {
      requirement,
      steps: [{ text: `the terminal sends CAD ${name}`, rows: { 'Restricted user': user, ...(defines && sent) } }],
    },
    when: (now) => !unansweredRequest(now),
  };
}

/** The name of the management request that awaits its answer. */
function unansweredRequest(scene: Scene): string | undefined {
  const names = scene.primitivesOf('the user').map(({ name }) => name);
  const last = names.findLast((name) => /^TNSS-CAD-((DE)?ACTIVATE|DEFINE|INTERROGATE)/.test(name));
  return /^TNSS-CAD-(\w+) request$/.exec(last ?? '')?.[1];
}

function acknowledge(scene: Scene, [name, , , requirement, noun, success]: Management): Move {
  const userOf = (now: Scene): string => {
    const { parameters = {} } =
      now.primitivesOf('the user').findLast((one) => one.name === `TNSS-CAD-${name} request`) ?? {};
    return parameters[USER_ROW] ?? '';
  };
  const given = userOf(scene);
  const user = scene.members.find(({ ssi }) => String(ssi) === given)?.role ?? given;
  const held = name === 'INTERROGATE' && {
    'Activation type': 'Activated',
    'Interception type': 'Immediate set-up',
    'Basic service restriction - called party': 'No restrictions',
    'Basic service restriction - calling party': 'Speech service',
  };
  const rows = { 'Restricted user': user, [`${noun} result`]: 'Accepted', ...held };
  const shown = { [USER_ROW]: user, [`${noun} result`]: success };
  return {
    steps: [{ text: `the network sends CAD ${name} ACK`, rows }],
    check: { requirement, steps: [{ text: `the user gets TNSS-CAD-${name} indication`, rows: shown }] },
    when: (now) => unansweredRequest(now) === name && userOf(now) === given,
  };
}

export function terminalOptions(scene: Scene): Option[] {
  const isCalling = scene.claims('cad.restricted') && noticesOf(scene) !== undefined;
  const unanswered = unansweredRequest(scene);
  return [
    { weight: isCalling ? 20 : 0, make: () => tellCaller(scene) },
    { weight: scene.claims('cad.dispatcher') ? 2 : 0, make: () => askDispatcher(scene) },
    ...openRequests(scene).map((call) => ({ weight: 6, make: () => closeRequest(scene, call) })),
    ...MANAGEMENT.filter(([, option]) => scene.claims(option)).map((kind) =>
      unanswered === kind[0]
        ? { weight: 10, make: () => acknowledge(scene, kind) }
        : { weight: unanswered ? 0 : 1, make: () => request(scene, kind) },
    ),
  ];
}
