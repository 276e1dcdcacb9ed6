import type { Move, Option, Rows } from '../../explore/move';
import type { Scene } from '../../explore/scene';
import { CCBS_LIST_FORMATS } from './names';
import { type Account, historyOf, NO_ACCOUNT, type Request, requestOf } from './requests';

/** CCBS at a terminal. What a PDU holds must reach the user, and what the user gives must reach the air. */

/** Near the ends of the range, and clear of the identifiers that the harness gives its own calls. */
const RETAINED_CALLS = [2, 8190, 8193, 16382];
const IDENTIFIERS = [1, 2, 3, 4, 5];
/** Between them they set each field of the element. Each comes with the PICS options that it needs. */
const BASIC_SERVICES = [
  ['Speech individual'],
  ['Speech individual, encrypted', 'encryption'],
  ['Data 7.2 individual', 'data'],
  ['Data 2.4 N=8 individual, 4 slots', 'data.protected', 'data.multislot'],
] as const;

const accountOf = ({ messages }: Scene): Account => [...historyOf(messages).accounts.values()][0] ?? NO_ACCOUNT;
const isIdle = ({ liveLegs }: Scene): boolean => liveLegs.length === 0;
const isIn = (ccbsi: number, state: Request['state']) => (scene: Scene) =>
  requestOf(accountOf(scene), ccbsi)?.state === state;

const isRetained = (scene: Scene, call: number): boolean =>
  accountOf(scene).retained.some(({ details }) => details.callIdentifier === call);

const wasRequested = ({ messages }: Scene, call: number): boolean =>
  historyOf(messages).events.some(
    ({ ssPdu }) => ssPdu.pdu === 'CCBS REQUEST' && (ssPdu.callIdentifier ?? call) === call,
  );

function expecting(requirement: string, text: string, rows: Rows): Move['check'] {
  return { requirement, steps: [{ text, rows }] };
}

function meetBusyUser(scene: Scene, call: number): Move {
  const { dice } = scene;
  const party = dice.pick(['B', 'C', 'V']);
  const [service] = dice.pick(BASIC_SERVICES.filter(([, ...options]) => scene.claims(...options)));
  const retained = {
    'Basic service information': service,
    'Call priority': scene.priority(),
    'Area selection': dice.pick([0, 0, 1, 15]),
  };
  const details = { 'TETRA call identifier': call, ...retained };
  return {
    steps: [
      { text: `the user calls user ${party}`, rows: retained },
      { text: 'the terminal sends U-SETUP' },
      { text: 'the network sends D-CALL PROCEEDING', rows: { 'Call identifier': call } },
      {
        text: `the network sends ${dice.pick(['D-RELEASE', 'D-DISCONNECT'])} with CCBS CALL-INFORMATION-RETENTION`,
        rows: {
          'Disconnect cause': 'Called party busy',
          ...details,
          'SS-CLIR/COLR invoked': 'Default',
          'Called party': party,
        },
      },
    ],
    check: expecting('CCBS-4.2.2-1', 'the user gets TNSS-CCBS-CALL-INFORMATION-RETENTION indication', {
      ...details,
      'Called party identity': party,
    }),
    when: (now) => isIdle(now) && !isRetained(now, call) && !wasRequested(now, call),
  };
}

const mayRequest = (scene: Scene, call: number): boolean =>
  isRetained(scene, call) && !wasRequested(scene, call) && accountOf(scene).asked.length === 0;

function request(call: number): Move {
  return {
    steps: [{ text: 'the user issues TNSS-CCBS-REQUEST request', rows: { 'TETRA call reference': call } }],
    check: expecting('CCBS-4.2.11-1', 'the terminal sends CCBS REQUEST', { 'TETRA call identifier': call }),
    when: (now) => mayRequest(now, call),
  };
}

function answer(scene: Scene): Move {
  const { dice } = scene;
  const ccbsi = dice.pick(IDENTIFIERS);
  const cause = dice.maybe(0.15, ['Rejected for any reason', 'Network congestion', 'Failure to match']);
  const rows = { CCBSI: ccbsi, 'CCBS request result': cause ? 'Unsuccessful' : 'Successful', 'Reject cause': cause };
  return {
    steps: [{ text: 'the network sends CCBS REQUEST ACK', rows }],
    check: expecting('CCBS-4.2.12-1', 'the user gets TNSS-CCBS-REQUEST confirm', rows),
    when: (now) => accountOf(now).asked.length > 0 && !requestOf(accountOf(now), ccbsi),
  };
}

/** The network's word of a waiting request. */
function tell(scene: Scene, ccbsi: number): Move {
  const { dice } = scene;
  const rows = { CCBSI: ccbsi };
  const when = isIn(ccbsi, 'waiting');
  if (scene.claims('ccbs.recall') && dice.chance(0.75)) {
    const check = expecting('CCBS-4.2.9-1', 'the user gets TNSS-CCBS-RECALL request', rows);
    return { steps: [{ text: 'the network sends CCBS RECALL', rows }], check, when };
  }
  if (!isIdle(scene)) {
    const check = expecting('CCBS-4.2.13-1', 'the user gets TNSS-CCBS-USER-B-FREE indication', rows);
    return {
      steps: [{ text: 'the network sends CCBS USER-B-FREE', rows }],
      check,
      when: (now) => when(now) && !isIdle(now),
    };
  }
  const cause = dice.pick(['Unspecified', 'Service duration timer expired']);
  return {
    steps: [{ text: 'the network sends CCBS CANCELLED', rows: { ...rows, 'Cancellation cause': cause } }],
    check: expecting('CCBS-4.2.5-1', 'the user gets TNSS-CCBS-CANCELLED indication', {
      ...rows,
      'Cancellation reason': cause,
    }),
    when,
  };
}

/** A monitor compares the set-up with the retained call. */
function acceptRecall(ccbsi: number): Move {
  const rows = { CCBSI: ccbsi };
  return {
    steps: [{ text: 'the user issues TNSS-CCBS-RECALL-ACCEPTED request', rows }],
    check: expecting('CCBS-5.2.1.7-1', 'the terminal sends U-SETUP with CCBS CCBSI', rows),
    when: (now) => isIn(ccbsi, 'recalled')(now) && isIdle(now),
  };
}

function cancel(scene: Scene, ccbsi: number): Move {
  const rows = { CCBSI: scene.dice.pick([String(ccbsi), 'Last', 'All']) };
  return {
    steps: [{ text: 'the user issues TNSS-CCBS-CANCEL request', rows }],
    check: expecting('CCBS-4.2.3-1', 'the terminal sends CCBS CANCEL', rows),
    when: isIn(ccbsi, 'waiting'),
  };
}

function confirmCancellation(ccbsi: number): Move {
  const rows = { CCBSI: ccbsi, 'Cancellation result': 'Successful' };
  return {
    steps: [{ text: 'the network sends CCBS CANCEL ACK', rows }],
    check: expecting('CCBS-4.2.4-1', 'the user gets TNSS-CCBS-CANCEL confirm', rows),
    when: isIn(ccbsi, 'cancelling'),
  };
}

function askForList(scene: Scene): Move {
  const format = scene.dice.pick(CCBS_LIST_FORMATS);
  return {
    steps: [{ text: 'the user issues TNSS-CCBS-LIST-CCBS request', rows: { 'Format of list': format } }],
    check: expecting('CCBS-4.2.7-1', 'the terminal sends CCBS LIST', { 'List request': format }),
    when: (now) => !historyOf(now.messages).events.some(({ ssPdu }) => ssPdu.pdu === 'CCBS LIST'),
  };
}

function optionsFor(scene: Scene, { ccbsi, state }: Request): Option[] {
  const isWaiting = state === 'waiting';
  return [
    { weight: isWaiting ? 30 : 0, make: () => tell(scene, ccbsi) },
    { weight: isWaiting && scene.claims('ccbs.cancel') ? 6 : 0, make: () => cancel(scene, ccbsi) },
    { weight: state === 'cancelling' ? 30 : 0, make: () => confirmCancellation(ccbsi) },
    { weight: state === 'recalled' && isIdle(scene) ? 60 : 0, make: () => acceptRecall(ccbsi) },
  ];
}

export function terminalOptions(scene: Scene): Option[] {
  if (!scene.claims('ccbs', 'individual')) return [];
  const { asked, requests } = accountOf(scene);
  const callsAgain = requests.length > 0 ? 12 : 5;
  return [
    { weight: isIdle(scene) ? callsAgain : 0, make: () => meetBusyUser(scene, scene.dice.pick(RETAINED_CALLS)) },
    ...RETAINED_CALLS.map((call) => ({ weight: mayRequest(scene, call) ? 80 : 0, make: () => request(call) })),
    { weight: asked.length > 0 ? 80 : 0, make: () => answer(scene) },
    { weight: Number(scene.claims('ccbs.list')), make: () => askForList(scene) },
    ...requests.flatMap((one) => optionsFor(scene, one)),
  ];
}
