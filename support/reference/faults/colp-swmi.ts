import { CLIR, NOTIFICATION } from '../../pdus';
import { namesTalker } from './clip-swmi';
import {
  type Defect,
  dropReceived,
  dropSent,
  type Fault,
  misprovision,
  onReceived,
  onSent,
  type PduOf,
  type Scene,
  swmiFault,
} from './kit';

const INFORM4 = 'CI INFORM4 COLP PRESENTATION';
const INFORM5 = 'CI INFORM5 COLR OVERRIDE';
const INFORM6 = 'CI INFORM6 COLR OVERRIDE';

const dialled = (scene: Scene): PduOf<'U-SETUP'> | undefined => scene.lastReceived('U-SETUP')?.value;
const answerer = (scene: Scene): { ssi?: number } => ({ ssi: scene.lastReceived('U-CONNECT')?.envelope.ssi });

const losesColr = (profile: string): Defect => misprovision((party) => party.profile === profile && delete party.colr);

const inform5Afterwards = onSent('D-CONNECT ACKNOWLEDGE', ({ callIdentifier, facility: aboard }, scene) => {
  const facility = aboard?.splice(0) ?? [];
  if (facility.length > 0)
    scene.send({ pdu: 'D-INFO', callIdentifier, resetCallTimeOutTimer: 0, pollRequest: 0, facility });
});

/** Sends an SS PDU outside the call. */
const callUnrelated = (name: typeof INFORM4 | typeof INFORM6): Defect =>
  onSent(name, (ssPdu, scene) => {
    scene.drop();
    scene.send({ pdu: 'D-FACILITY', ssPdus: [ssPdu] });
  });

export const colpSwmiFaults: Fault[] = [
  swmiFault(
    'ci-foreign-group-as-ssi',
    'CI-5.1.1.1-1',
    "Presents a neighbour's group as a bare SSI",
    onSent(INFORM4, ({ connectedUser }) => delete connectedUser?.mni),
  ),
  swmiFault(
    'ci-colr-stays-home',
    'CI-5.1.3.1-1',
    "Does not tell the originating SwMI of a group's COLR",
    onSent('ISI-SETUP INITIATE', { colrInvoked: 0 }),
  ),
  swmiFault(
    'ci-leaks-connected-user',
    'CI-5.1.3.1-2',
    'Names a connected user who has COLR',
    onSent(INFORM4, (pdu, scene) => (pdu.connectedUser ??= dialled(scene)?.calledParty)),
  ),
  swmiFault(
    'ci-blanks-group-on-isi',
    'CI-5.1.3.1-3',
    'Sends a restricted group over the ISI as SSI 0',
    onSent('ISI-SETUP INITIATE', (pdu) => pdu.colrInvoked && (pdu.connectedParty.ssi = 0)),
  ),
  swmiFault('ci-inform4-outside-call', 'CI-5.2.1.3-4', 'Sends INFORM4 in D-FACILITY', callUnrelated(INFORM4)),
  swmiFault(
    'ci-restriction-outside-call',
    'CI-5.2.2.3-3',
    'Sends the INFORM4 of a restricted user in D-FACILITY',
    onSent(INFORM4, (pdu, scene) => !pdu.connectedUser && callUnrelated(INFORM4).apply?.(pdu, scene)),
  ),
  swmiFault(
    'ci-inform4-on-alert',
    'CI-5.3.2.1.2-2',
    'Presents the called user before the answer',
    onSent(
      'D-ALERT',
      (pdu, scene) => (pdu.facility = [{ ssPdu: { pdu: INFORM4, connectedUser: dialled(scene)?.calledParty } }]),
    ),
  ),
  swmiFault(
    'ci-colp-subscription-ignored',
    'CI-5.3.2.3-1',
    'Never invokes COLP',
    misprovision((user) => delete user.colp),
  ),
  swmiFault(
    'ci-number-without-gateway',
    'CI-5.3.2.3-2',
    'Presents an external number without its gateway',
    onSent(INFORM4, (pdu) => pdu.externalSubscriberNumber && delete pdu.connectedUser),
  ),
  swmiFault(
    'ci-inform5-for-privilege',
    'CI-5.3.3.1.2-1',
    'Sends INFORM5 whenever the caller could override',
    onSent('D-CONNECT ACKNOWLEDGE', (pdu, scene) => {
      const caller = scene.directory.onAir(scene.lastReceived('U-SETUP')?.envelope.ssi ?? 0);
      if (caller?.colrOverride) pdu.facility = [{ ssPdu: { pdu: INFORM5 } }];
    }),
  ),
  swmiFault('ci-inform6-outside-call', 'CI-5.3.3.1.3-2', 'Sends INFORM6 in D-FACILITY', callUnrelated(INFORM6)),
  swmiFault(
    'ci-restriction-by-silence',
    'CI-5.3.3.2-3',
    'Sends no INFORM4 at all for a restricted user',
    onSent(INFORM4, (pdu, scene) => !pdu.connectedUser && scene.drop()),
  ),
  swmiFault(
    'ci-presents-the-caller',
    'CI-5.5.1.1.1-1',
    "Puts the caller's own identity in INFORM4",
    onSent(INFORM4, (pdu, { envelope }) => pdu.connectedUser && (pdu.connectedUser = { ssi: envelope.ssi })),
  ),
  swmiFault(
    'ci-colp-for-all',
    'CI-5.5.1.1.1-2',
    'Presents the connected user to a caller without COLP',
    misprovision((user) => (user.colp = true)),
  ),
  swmiFault(
    'ci-colr-override-ignored',
    'CI-5.5.1.1.1-3',
    'Withholds the connected user from a caller with the override privilege',
    misprovision((user) => delete user.colrOverride),
  ),
  swmiFault(
    'ci-inform4-for-each-connect',
    'CI-5.5.1.1.1-4',
    'Presents the connected user again for a repeated U-CONNECT',
    onReceived('U-CONNECT', ({ callIdentifier }, scene) => {
      const earlier = scene.lastSent('D-CONNECT');
      if (earlier?.value.callIdentifier !== callIdentifier) return;
      const { facility } = earlier.value;
      scene.send(
        { pdu: 'D-INFO', callIdentifier, resetCallTimeOutTimer: 0, pollRequest: 0, facility },
        { ssi: earlier.envelope.ssi },
      );
    }),
  ),
  swmiFault(
    'ci-echoes-dialled-identity',
    'CI-5.5.1.1.1-5',
    "Takes the connected identity from the caller's U-SETUP",
    onSent(INFORM4, (pdu, scene) => pdu.connectedUser && (pdu.connectedUser = dialled(scene)?.calledParty)),
  ),
  swmiFault(
    'ci-no-colp-for-groups',
    'CI-5.5.1.2-1',
    'Sends no INFORM4 in a group call',
    onSent('D-CONNECT', (pdu) => pdu.callOwnership && (pdu.facility = [])),
  ),
  swmiFault(
    'ci-colp-needs-both',
    'CI-5.5.1.3.1-1',
    'Presents only connected users who have COLP themselves',
    onSent(
      INFORM4,
      (pdu, { directory }) => !directory.onAir(pdu.connectedUser?.ssi ?? 0)?.colp && delete pdu.connectedUser,
    ),
  ),
  swmiFault(
    'ci-caller-in-place-of-group',
    'CI-5.5.1.3.1-2',
    "Hides a restricted group on the ISI behind the caller's identity",
    onSent('ISI-SETUP INITIATE', (pdu) => pdu.colrInvoked && (pdu.connectedParty = pdu.callingParty)),
  ),
  swmiFault('ci-inform5-too-late', 'CI-5.5.1.3.1-3', 'Sends INFORM5 in D-INFO', inform5Afterwards),
  swmiFault(
    'ci-originator-ignores-colr',
    'CI-5.5.2.2-2',
    'Ignores the COLR bit from the controlling SwMI',
    onReceived('ISI-SETUP INITIATE', { colrInvoked: 0 }),
  ),
  swmiFault('ci-silent-colr-override', 'CI-5.5.2.2-3', 'Sends no INFORM5', dropSent(INFORM5)),
  swmiFault('ci-no-colr-for-groups', 'CI-5.5.2.3-1', "Ignores a group's COLR", losesColr('group with COLR')),
  swmiFault(
    'ci-permanent-colr-can-be-lifted',
    'CI-5.5.2.4.1-1',
    'Treats permanent COLR as a default',
    misprovision((user) => user.colr === 'permanent' && (user.colr = 'restricted')),
  ),
  swmiFault(
    'ci-invoke-colr-ignored',
    'CI-5.5.2.4.1-2',
    'Applies the default, whatever U-CONNECT asks for',
    dropReceived('CI INVOKE COLR'),
  ),
  swmiFault(
    'ci-no-colr-default',
    'CI-5.5.2.4.1-3',
    'Takes a missing choice for "no restriction"',
    misprovision((user) => user.colr === 'restricted' && (user.colr = 'allowed')),
  ),
  swmiFault(
    'ci-colr-in-clir-bit',
    'CI-5.5.2.4.1-4',
    "Puts a group's restriction in the calling party's bit",
    onSent('ISI-SETUP INITIATE', (pdu) =>
      Object.assign(pdu, { colrInvoked: pdu.clirInvoked, clirInvoked: pdu.colrInvoked }),
    ),
  ),
  swmiFault(
    'ci-inform6-to-connected-user',
    'CI-5.5.2.4.1-6',
    'Tells the connected user of an override with INFORM6',
    onSent(INFORM5, (pdu) => Object.assign(pdu, { pdu: INFORM6 })),
  ),
  swmiFault('ci-no-inform6', 'CI-5.5.2.4.1-7', 'Sends no INFORM6, although its PICS says so', dropSent(INFORM6)),
  swmiFault(
    'ci-connected-number-loses-zero',
    'CI-5.5.3.1-1',
    'Strips the leading zero of an external connected number',
    onSent(INFORM4, (pdu) => (pdu.externalSubscriberNumber &&= pdu.externalSubscriberNumber.replace(/^0/, ''))),
  ),
  swmiFault(
    'ci-dialled-number-as-connected',
    'CI-5.5.3.1-5',
    'Presents the dialled number when the other network gives none',
    onSent(
      INFORM4,
      (pdu, scene) =>
        pdu.externalSubscriberNumber === '' &&
        (pdu.externalSubscriberNumber = dialled(scene)?.externalSubscriberNumber),
    ),
  ),
  swmiFault(
    'ci-external-colr-ignored',
    'CI-5.5.3.2-1',
    "Ignores the other network's restriction",
    losesColr('external party, restricted'),
  ),
  swmiFault(
    'ci-external-colr-not-notified',
    'CI-5.5.3.2-2',
    'Withholds an external number without saying why',
    onSent('D-CONNECT', { notificationIndicator: undefined }),
  ),
  swmiFault(
    'ci-missing-number-as-restricted',
    'CI-5.5.3.2-3',
    'Notifies a restriction when the other network gives no number',
    onSent(
      'D-CONNECT',
      (pdu, scene) => dialled(scene)?.externalSubscriberNumber && (pdu.notificationIndicator = NOTIFICATION.restricted),
    ),
  ),
  swmiFault(
    'ci-colp-overrides-colr',
    'CI-5.6.1-1',
    'Gives every COLP user the override privilege',
    misprovision((user) => (user.colrOverride = user.colp)),
  ),
  swmiFault('ci-names-colr-talker', 'CI-5.6.2.2-1', 'Names a connected user with COLR in D-TX GRANTED', namesTalker),
  swmiFault(
    'ci-presents-forwarding-user',
    'CI-5.6.3.1-1',
    'Presents the forwarding user as the connected one',
    onSent(INFORM4, (pdu, scene) => {
      const called = scene.directory.onAir(dialled(scene)?.calledParty.ssi ?? 0);
      if (called?.forwardTo) pdu.connectedUser = { ssi: called.ssi };
    }),
  ),
  swmiFault(
    'ci-diversion-notice-leaks',
    'CI-5.6.3.2-1',
    'Names a forwarded-to user with COLR in a PDU of call forwarding',
    onSent('D-CONNECT', (pdu, scene) => {
      const contents = `${answerer(scene).ssi?.toString(2).padStart(24, '0')}0`;
      if (answerer(scene).ssi !== dialled(scene)?.calledParty.ssi)
        pdu.facility?.push({ ssPdu: { pdu: 'OTHER SS PDU', ssType: 4, ssPduType: 5, contents } });
    }),
  ),
  swmiFault(
    'ci-no-override-after-forwarding',
    'CI-5.6.3.2-3',
    'Loses the override privilege when a call is forwarded',
    onSent(
      INFORM4,
      (pdu, scene) => pdu.connectedUser?.ssi !== dialled(scene)?.calledParty.ssi && delete pdu.connectedUser,
    ),
  ),
  swmiFault(
    'ci-colr-against-dispatcher',
    'CI-5.6.4-1',
    'Hides a called user with COLR from the dispatcher',
    onSent(
      'CAD REQUEST',
      (pdu, { directory }) => directory.onAir(pdu.calledParty?.ssi ?? 0)?.colr && delete pdu.calledParty,
    ),
  ),
  swmiFault(
    'ci-authorization-lifts-colr',
    'CI-5.6.4-2',
    'Drops COLR in an incoming call that a dispatcher has authorized',
    losesColr('CAD incoming with COLR'),
  ),
  swmiFault(
    'ci-colr-decided-on-alert',
    'CI-5.7-1',
    'Settles COLR once the user is alerted, without waiting for the answer',
    onReceived('CI INVOKE COLR', (pdu, scene) => scene.lastSent('D-ALERT') && (pdu.colrRequested = CLIR.default)),
  ),
  swmiFault(
    'ci-number-parameters-for-all',
    'CI-A.2-2',
    'Sends the external number parameters in every call',
    onSent('D-CONNECT', ({ facility }) => {
      const tetra = { numberingPlanIdentifier: 1, typeOfNumber: 4, screeningIndicator: 1 };
      facility?.push({ ssPdu: { pdu: 'CI EXTERNAL NUMBER PARAMETERS COLP', ...tetra } });
    }),
  ),
];
