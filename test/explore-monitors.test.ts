import { describe, expect, it } from 'vitest';
import { loadRequirements } from '../support/explore/exploration';
import type { Rows } from '../support/explore/move';
import { Player } from '../support/explore/player';
import { NAMED_FAULTS } from '../support/reference/faults';
import { type Fault, onSent, swmiFault } from '../support/reference/faults/kit';
import { referenceSite } from '../support/run/reference-bench';
import { Session } from '../support/run/session';

type Line = string | [string, Rows];

const catalogue = loadRequirements();

/** Users A, B, C and so on have these profiles. */
async function play(role: 'swmi' | 'terminal', fault: Fault | undefined, profiles: string[], lines: Line[]) {
  const player = new Player(new Session(referenceSite(role, { fault })), catalogue);
  const cast = profiles.map((profile, i) => ({
    role: 'ABCDE'[i],
    text: `user ${'ABCDE'[i]} has the profile "${profile}"`,
  }));
  const turns = lines.map((line) => ({
    steps: [typeof line === 'string' ? { text: line } : { text: line[0], rows: line[1] }],
  }));
  const played = await player.replay('TRIAL', { cast, turns }).finally(() => player.close());
  return played!;
}

const CALL = ['user A calls user B', 'user B answers'];
const ID = 'SS-CAD intercepting SwMI call identifier';
const DATA = { 'Basic service information': 'Data 7.2 individual' };
const ABOUT_B = { 'Restricted user': 'B' };
const DEFINE = {
  ...ABOUT_B,
  'Type of restriction change': 'Add specified restrictions',
  'Activation type': 'Activated',
  'Interception type': 'Dispatcher requested set-up',
  'Basic service restriction - called party': 'No restrictions',
  'Basic service restriction - calling party': 'No restrictions',
};
const CHOICE: Line = [
  'the user issues TNSS-CLIR-INVOCATION request',
  { 'SS-CLIR invocation by calling user': 'Restriction' },
];

const CCBS = ['CCBS', 'ordinary', 'ordinary'];
const B_IS_BUSY: Line[] = ['user C calls user B', 'user B answers'];
const requesting = (rows: Rows = {}): Line[] => [['user A calls user B', rows], 'user A sends CCBS REQUEST'];
const LIST: Line = ['user A sends CCBS LIST', { 'List request': 'List of CCBSI' }];
const URGENT = { 'Call priority': 4 };

const TRIALS: [monitor: string, fault: string, profiles: string[], lines: Line[]][] = [
  [
    'unrestricted-caller-is-shown',
    'ci-no-caller-when-direct',
    ['ordinary', 'ordinary'],
    [['user A calls user B', { 'Hook method selection': 'Direct' }]],
  ],
  ['restricted-caller-is-notified', 'ci-no-restriction-notice', ['CLIR permanent', 'ordinary'], CALL],
  ['override-shows-caller', 'ci-privilege-ignored', ['CLIR permanent', 'override privilege'], CALL],
  ['caller-is-told-of-override', 'ci-silent-clir-override', ['CLIR permanent', 'override privilege'], CALL],
  ['unrestricted-connected-user-is-shown', 'ci-inform4-names-nobody', ['COLP', 'ordinary'], CALL],
  [
    'connected-user-is-told-of-override',
    'ci-inform6-to-connected-user',
    ['COLP with override', 'COLR permanent'],
    CALL,
  ],
  ['user-is-shown-the-caller-sent', 'wrong-caller', [], ['the network sends D-SETUP']],
  [
    'user-is-shown-the-connected-user-sent',
    'ci-shows-dialled-user',
    [],
    [
      'the user calls user B',
      ['the network sends D-CONNECT with CI INFORM4 COLP PRESENTATION', { 'Connected user': 'C' }],
    ],
  ],
  ['clir-choice-is-sent', 'ignores-clir-choice', [], [CHOICE, 'the user calls user B']],
  [
    'restricted-outgoing-call-is-held',
    'cad-data-not-restricted',
    ['CAD outgoing data', 'ordinary', 'dispatcher'],
    [['user A calls user B', DATA]],
  ],
  [
    'restricted-incoming-call-is-held',
    'cad-called-not-checked',
    ['ordinary', 'CAD incoming speech', 'dispatcher'],
    ['user A calls user B'],
  ],
  [
    'unrestricted-call-is-not-held',
    'cad-restricts-every-service',
    ['CAD outgoing speech', 'ordinary', 'dispatcher'],
    [['user A calls user B', DATA]],
  ],
  [
    'accepted-call-goes-on-as-asked',
    'cad-resumes-as-speech',
    ['CAD outgoing data', 'ordinary', 'dispatcher'],
    [
      ['user A calls user B', DATA],
      ['user C has got CAD REQUEST', { [ID]: '$call' }],
      ['user C sends CAD ACCEPT', { [ID]: '$call' }],
    ],
  ],
  [
    'activation-needs-authority',
    'cad-anyone-activates',
    ['ordinary', 'CAD managed'],
    [['user A sends CAD DEACTIVATE', ABOUT_B]],
  ],
  [
    'definition-needs-authority',
    'cad-anyone-defines',
    ['ordinary', 'CAD managed'],
    [['user A sends CAD DEFINE', DEFINE]],
  ],
  [
    'interrogation-needs-authority',
    'cad-tells-anyone',
    ['ordinary', 'CAD managed'],
    [['user A sends CAD INTERROGATE', ABOUT_B]],
  ],
  [
    'interrogation-reports-what-holds',
    'cad-reports-opposite-activation',
    ['authorized user', 'CAD managed'],
    [['user A sends CAD INTERROGATE', ABOUT_B]],
  ],
  [
    'definition-refusal-is-true',
    'cad-false-definition-reason',
    ['ordinary', 'CAD managed'],
    [['user A sends CAD DEFINE', DEFINE]],
  ],
  ['retained-call-is-the-one-made', 'ccbs-retains-as-speech', CCBS, [...B_IS_BUSY, ['user A calls user B', DATA]]],
  ['recall-waits-for-user-b', 'ccbs-recalls-at-once', CCBS, [...B_IS_BUSY, ...requesting()]],
  ['repeated-request-is-accepted', 'ccbs-refuses-repeat', CCBS, [...B_IS_BUSY, ...requesting(), ...requesting()]],
  [
    'cancelled-request-is-gone',
    'ccbs-cancel-only-acknowledged',
    CCBS,
    [...B_IS_BUSY, ...requesting(), ['user A sends CCBS CANCEL', { CCBSI: 'Last' }], LIST],
  ],
  [
    'completed-call-keeps-its-priority',
    'ccbs-completes-at-default-priority',
    CCBS,
    [
      ...B_IS_BUSY,
      ...requesting(URGENT),
      'user C hangs up',
      ['user A calls user B with CCBS CCBSI', { CCBSI: 1, ...URGENT }],
    ],
  ],
];

describe('the monitor', () => {
  it.each(TRIALS)('%s fires on %s, and not without it', async (monitor, id, profiles, lines) => {
    const fault = NAMED_FAULTS.find((one) => one.id === id)!;
    const { decision } = await play(fault.device, fault, profiles, lines);
    expect(decision.breaches?.map((breach) => breach.monitor)).toContain(monitor);
    expect((await play(fault.device, undefined, profiles, lines)).decision).toMatchObject({ verdict: 'PASS' });
  });

  it('does not take a forwarded call for one that waits for the same user', async () => {
    const answersSecondCallerLate = swmiFault(
      'late',
      '',
      '',
      onSent('D-CALL PROCEEDING', (_, scene) => scene.lastSent('CAD REQUEST') && scene.drop()),
    );
    const profiles = ['CAD outgoing speech', 'forwarded-to', 'ordinary', 'forwarding', 'dispatcher'];
    const lines = ['user A calls user B', 'user C calls user D', 'user B has got D-SETUP'];
    expect((await play('swmi', answersSecondCallerLate, profiles, lines)).decision.breaches).toBeUndefined();
  });

  it('follows a destination that DEFINE has added', async () => {
    const forgetful: Fault = {
      ...NAMED_FAULTS.find(({ device }) => device === 'swmi')!,
      defects: [
        { direction: 'received', names: ['CAD DEFINE'], apply: (value: any) => delete value.restrictedDestination },
      ],
    };
    const profiles = ['authorized user', 'CAD managed', 'ordinary', 'dispatcher'];
    const lines: Line[] = [
      ['user A sends CAD DEFINE', { ...DEFINE, Dispatcher: 'D', 'Restricted destination': 'C' }],
      'user B calls user C',
    ];
    expect((await play('swmi', forgetful, profiles, lines)).defect?.monitor).toBe('restricted-outgoing-call-is-held');
    expect((await play('swmi', undefined, profiles, lines)).decision.verdict).toBe('PASS');
  });
});
