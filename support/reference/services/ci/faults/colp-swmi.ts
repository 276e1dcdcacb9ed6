import {
  type Defect,
  dropReceived,
  dropSent,
  type Fault,
  misprovision,
  onReceived,
  onSent,
  swmiFault,
} from '../../../faults/kit';
import { dialled, INFORM4, INFORM5, INFORM6, losesColr } from './parts';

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
    'ci-no-override-of-groups',
    'CI-5.5.1.2-1',
    'Withholds a group that has COLR from a caller with the override privilege',
    onSent(INFORM4, (pdu, { directory }) => {
      const groups = directory.withProfile('group with COLR');
      if (groups.some(({ ssi }) => ssi === pdu.connectedUser?.ssi)) delete pdu.connectedUser;
    }),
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
];
