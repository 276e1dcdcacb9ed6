import { CLIR, NOTIFICATION } from '../../../../pdus';
import {
  dropSent,
  type Defect,
  type Fault,
  misprovision,
  onReceived,
  onSent,
  type Scene,
  swmiFault,
} from '../../../faults/kit';

const ONWARD_SET_UPS = ['ISI-ORIGINATING SETUP', 'ISI-SETUP INITIATE'] as const;

const callerOf = (scene: Scene): { ssi?: number } => ({ ssi: scene.lastReceived('U-SETUP')?.envelope.ssi });

/** Names the latest caller in every D-SETUP to a group, or to a user. */
const alwaysNamesCaller = (group: boolean): Defect =>
  onSent('D-SETUP', (pdu, scene) => Boolean(scene.envelope.group) === group && (pdu.callingParty ??= callerOf(scene)));

export const namesTalker: Defect = onSent('D-TX GRANTED', (pdu, scene) => {
  pdu.transmittingParty = { ssi: scene.lastReceived('U-TX DEMAND')?.envelope.ssi };
});

export const clipSwmiFaults: Fault[] = [
  swmiFault(
    'ci-foreign-caller-as-ssi',
    'CI-4.1.1.1-1',
    'Gives a caller of another network as a bare SSI',
    onSent('D-SETUP', ({ callingParty }) => delete callingParty?.mni),
  ),
  swmiFault(
    'ci-restriction-stays-home',
    'CI-4.1.3.1-1',
    'Does not tell the controlling SwMI of a restriction',
    onSent('ISI-ORIGINATING SETUP', { clirInvoked: 0 }),
  ),
  swmiFault(
    'ci-leaks-restricted-caller',
    'CI-4.1.3.1-2',
    'Notifies a restriction, but names the caller all the same',
    alwaysNamesCaller(false),
  ),
  swmiFault(
    'ci-leaks-as-temporary-address',
    'CI-4.1.3.1-2',
    'Puts the caller in the temporary address of D-SETUP',
    onSent('D-SETUP', (pdu, scene) => (pdu.temporaryAddress = callerOf(scene).ssi)),
  ),
  swmiFault(
    'ci-group-is-its-own-caller',
    'CI-4.3-1',
    'Names the group as the caller of a group call',
    onSent(
      'D-SETUP',
      (pdu, { envelope }) => envelope.group && pdu.callingParty && (pdu.callingParty = { ssi: envelope.ssi }),
    ),
  ),
  swmiFault(
    'ci-blanks-caller-on-isi',
    'CI-4.5.1.1.1-1',
    'Sends a restricted caller over the ISI as SSI 0',
    onSent(ONWARD_SET_UPS, (pdu) => pdu.clirInvoked && (pdu.callingParty.ssi = 0)),
  ),
  swmiFault(
    'ci-keeps-first-caller',
    'CI-4.5.1.1.1-2',
    'Names the caller of the previous call',
    onSent(
      'D-SETUP',
      (pdu, scene) => (pdu.callingParty = scene.lastSent('D-SETUP')?.value.callingParty ?? pdu.callingParty),
    ),
  ),
  swmiFault(
    'ci-always-restricts-on-isi',
    'CI-4.5.1.1.1-4',
    'Marks every caller as restricted over the ISI',
    onSent(ONWARD_SET_UPS, { clirInvoked: 1 }),
  ),
  swmiFault(
    'ci-no-caller-when-direct',
    'CI-4.5.1.3-1',
    'Names no caller under direct signalling',
    onSent('D-SETUP', (pdu) => !pdu.hookMethodSelection && delete pdu.callingParty),
  ),
  swmiFault(
    'ci-no-restriction-notice',
    'CI-4.5.1.3-2',
    'Withholds the caller without saying why',
    onSent('D-SETUP', { notificationIndicator: undefined }),
  ),
  swmiFault(
    'ci-clip-for-all',
    'CI-4.5.1.3-3',
    'Shows the caller to a user without CLIP',
    misprovision((user) => (user.clip = true)),
  ),
  swmiFault(
    'ci-override-opens-group',
    'CI-4.5.1.3-4',
    "Lets one member's privilege show a restricted caller to the group",
    onSent('D-SETUP', (pdu, scene) => {
      const groups = scene.directory.withProfile('group with override');
      if (groups.some(({ ssi }) => ssi === scene.envelope.ssi)) pdu.callingParty = callerOf(scene);
    }),
  ),
  swmiFault('ci-no-clir-in-groups', 'CI-4.5.1.4-1', 'Names a restricted caller to a group', alwaysNamesCaller(true)),
  swmiFault(
    'ci-participant-ignores-clir',
    'CI-4.5.1.5-1',
    'Ignores the CLIR bit from the controlling SwMI',
    onReceived('ISI-SETUP INITIATE', { clirInvoked: 0 }),
  ),
  swmiFault(
    'ci-permanent-clir-can-be-lifted',
    'CI-4.5.2.1.1-1',
    'Treats permanent CLIR as a default',
    misprovision((user) => user.clir === 'permanent' && (user.clir = 'restricted')),
  ),
  swmiFault(
    'ci-clir-control-ignored',
    'CI-4.5.2.1.1-2',
    'Applies the default, whatever U-SETUP asks for',
    onReceived('U-SETUP', { clirControl: CLIR.default }),
  ),
  swmiFault(
    'ci-no-clir-default',
    'CI-4.5.2.1.1-3',
    'Takes a missing choice for "no restriction"',
    onReceived('U-SETUP', (pdu) => (pdu.clirControl ||= CLIR.allowed)),
  ),
  swmiFault(
    'ci-acknowledge-drops-clir',
    'CI-4.5.2.1.1-4',
    'Loses the restriction when it repeats the caller in ISI-SETUP ACKNOWLEDGE',
    onSent('ISI-SETUP ACKNOWLEDGE', (pdu) => pdu.clirInvoked && (pdu.clirInvoked = 0)),
  ),
  swmiFault(
    'ci-silent-clir-override',
    'CI-4.5.2.1.1-5',
    'Does not tell the caller of an override',
    dropSent('CI INFORM2 CLIR OVERRIDE'),
  ),
  swmiFault(
    'ci-notice-only-when-permanent',
    'CI-4.5.1.3-2',
    'Notifies a restriction only for a caller in permanent mode',
    onSent('D-SETUP', (pdu, scene) => {
      if (scene.directory.onAir(callerOf(scene).ssi ?? 0)?.clir !== 'permanent') delete pdu.notificationIndicator;
    }),
  ),
  swmiFault(
    'ci-wrong-restriction-notice',
    'CI-4.5.2.2-1',
    'Notifies an override in the place of a restriction',
    onSent('D-SETUP', (pdu) => pdu.notificationIndicator && (pdu.notificationIndicator = NOTIFICATION.overridden)),
  ),
  swmiFault(
    'ci-no-clip-as-restriction',
    'CI-4.5.2.2-2',
    'Tells a user without CLIP that every caller is restricted',
    onSent('D-SETUP', (pdu) => !pdu.callingParty && (pdu.notificationIndicator = NOTIFICATION.restricted)),
  ),
  swmiFault(
    'ci-clir-override-ignored',
    'CI-4.5.2.2-3',
    'Withholds the caller from a user with the override privilege',
    misprovision((user) => (user.clirOverride = false)),
  ),
  swmiFault(
    'ci-external-number-lost',
    'CI-4.5.3.1-1',
    'Shows the gateway without the external number',
    onSent('D-SETUP', { externalSubscriberNumber: undefined }),
  ),
  swmiFault(
    'ci-external-restriction-lost',
    'CI-4.5.3.1-2',
    "Clears an external caller's restriction in transit",
    onSent('ISI-SETUP INITIATE', (pdu) => pdu.externalSubscriberNumber && (pdu.clirInvoked = 0)),
  ),
  swmiFault(
    'ci-screening-overwritten',
    'CI-4.5.3.1-3',
    'Marks every external number in transit as network provided',
    onSent('ISI-SETUP INITIATE', (pdu) => pdu.externalSubscriberNumber && (pdu.screeningIndicator = 3)),
  ),
  swmiFault(
    'ci-number-made-up',
    'CI-4.5.3.1-7',
    'Shows a zero when a neighbour gives no number',
    onSent('D-SETUP', (pdu) => pdu.callingParty?.mni && (pdu.externalSubscriberNumber ??= '0')),
  ),
  swmiFault(
    'ci-number-parameters-on-air',
    'CI-4.5.3.1-9',
    "Passes an external caller's plan, type and screening on to the called users",
    onSent('D-SETUP', (pdu) => {
      const parameters = { numberingPlanIdentifier: 2, typeOfNumber: 0, screeningIndicator: 1 };
      if (pdu.externalSubscriberNumber)
        pdu.facility = [{ ssPdu: { pdu: 'CI EXTERNAL NUMBER PARAMETERS CLIP', ...parameters } }];
    }),
  ),
  swmiFault(
    'ci-leaks-external-number',
    'CI-4.5.3.2-2',
    'Shows a restricted external number',
    onSent('D-SETUP', (pdu, scene) => {
      const initiate = scene.lastReceived('ISI-SETUP INITIATE')?.value;
      const ofThisCall =
        initiate?.connectedParty.ssi === scene.envelope.ssi && pdu.callingParty?.ssi === initiate?.callingParty.ssi;
      if (ofThisCall) pdu.externalSubscriberNumber ??= initiate?.externalSubscriberNumber || undefined;
    }),
  ),
  swmiFault('ci-names-restricted-talker', 'CI-4.6.2.2-1', 'Names a restricted talker in D-TX GRANTED', namesTalker),
  swmiFault(
    'ci-clir-hides-the-others',
    'CI-4.6.2.2-3',
    'Hides callers from a user who has CLIR',
    misprovision((user) => user.clir && (user.clip = false)),
  ),
  swmiFault(
    'ci-clir-lapses',
    'CI-4.7-1',
    "Forgets a caller's CLIR choice once the first turn has ended",
    onSent('D-TX GRANTED', (pdu, scene) => {
      if (scene.lastReceived('U-TX DEMAND')?.envelope.ssi === callerOf(scene).ssi)
        pdu.transmittingParty = callerOf(scene);
    }),
  ),
  swmiFault(
    'ci-number-type-lost',
    'CI-A.1-4',
    'Passes an external number on without its plan and type',
    onSent('ISI-SETUP INITIATE', (pdu) => {
      if (pdu.externalSubscriberNumber) Object.assign(pdu, { numberingPlanIdentification: 0, typeOfNumber: 0 });
    }),
  ),
];
