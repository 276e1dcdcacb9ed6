import { type Address, circuitMode, CLIR, communicationType, splitMni } from '../../../../pdus';
import {
  type Defect,
  dropReceived,
  type Fault,
  misprovision,
  onReceived,
  onSent,
  type PduOf,
  type Scene,
  swmiFault,
} from '../../../faults/kit';
import { dialled, INFORM4 } from './parts';

const ENCRYPTED = 0b10000;
const ACKNOWLEDGED_GROUP = 2;
const BROADCAST = 3;
const EMERGENCY = 15;
const RESERVED_CHOICE = 0b01;
/** Any value but those of Call Identification. */
const OTHER_NOTIFICATION = 1;

const latestCaller = (scene: Scene): Address => ({ ssi: scene.lastReceived('U-SETUP')?.envelope.ssi });

const namesCallerIf = (applies: (setUp: PduOf<'D-SETUP'>, scene: Scene) => unknown): Defect =>
  onSent('D-SETUP', (pdu, scene) => applies(pdu, scene) && (pdu.callingParty ??= latestCaller(scene)));

const namesConnectedIf = (applies: (setUp: PduOf<'U-SETUP'>, scene: Scene) => unknown): Defect =>
  onSent(INFORM4, (pdu, scene) => {
    const setUp = dialled(scene);
    if (setUp && applies(setUp, scene)) pdu.connectedUser ??= setUp.calledParty;
  });

function dropExtensionOfSameMnc(party: Address | undefined, { directory }: Scene): void {
  if (party?.mni !== undefined && splitMni(party.mni).mnc === splitMni(directory.plan.mni).mnc) delete party.mni;
}

/** Faults that show only in some kinds of call. */
const kindFaults: Fault[] = [
  swmiFault(
    'ci-no-clir-in-data-calls',
    'CI-4.5.2.2-1',
    'Names a restricted caller in a data call',
    namesCallerIf((setUp) => circuitMode(setUp.basicServiceInformation) !== 0),
  ),
  swmiFault(
    'ci-no-clir-in-emergency',
    'CI-4.5.2.1.1-1',
    'Names a restricted caller in a call of the highest priority',
    namesCallerIf((setUp) => setUp.callPriority === EMERGENCY),
  ),
  swmiFault(
    'ci-no-clir-in-broadcasts',
    'CI-4.5.1.4-1',
    'Names a restricted caller in a broadcast',
    namesCallerIf((setUp) => communicationType(setUp.basicServiceInformation) === BROADCAST),
  ),
  swmiFault(
    'ci-no-clir-choice-when-encrypted',
    'CI-4.5.2.1.1-2',
    'Ignores the CLIR control of an encrypted call',
    onReceived('U-SETUP', (pdu) => pdu.basicServiceInformation & ENCRYPTED && (pdu.clirControl = CLIR.default)),
  ),
  swmiFault(
    'ci-no-clir-bit-when-acknowledged',
    'CI-4.5.1.5-1',
    'Ignores the CLIR bit of an acknowledged group call',
    onReceived('ISI-SETUP INITIATE', (pdu) => {
      if (communicationType(pdu.basicServiceInformation) === ACKNOWLEDGED_GROUP) pdu.clirInvoked = 0;
    }),
  ),
  swmiFault(
    'ci-no-colr-in-duplex',
    'CI-5.5.2.2-2',
    'Names a restricted connected user in a duplex call',
    namesConnectedIf((setUp) => setUp.simplexDuplexSelection),
  ),
  swmiFault(
    'ci-no-colp-in-data-calls',
    'CI-5.5.1.1.1-1',
    'Sends no INFORM4 in a data call',
    onSent(INFORM4, (_, scene) => circuitMode(dialled(scene)?.basicServiceInformation ?? 0) !== 0 && scene.drop()),
  ),
];

/** Faults that show only with unusual values. */
const valueFaults: Fault[] = [
  swmiFault(
    'ci-caller-country-ignored',
    'CI-4.5.1.3-1',
    'Gives a caller of another country with the same MNC as a bare SSI',
    onSent('D-SETUP', ({ callingParty }, scene) => dropExtensionOfSameMnc(callingParty, scene)),
  ),
  swmiFault(
    'ci-connected-country-ignored',
    'CI-5.1.1.1-1',
    'Gives a connected user of another country with the same MNC as a bare SSI',
    onSent(INFORM4, ({ connectedUser }, scene) => dropExtensionOfSameMnc(connectedUser, scene)),
  ),
  swmiFault(
    'ci-foreign-caller-taken-for-local',
    'CI-4.1.1.1-1',
    'Takes a foreign caller for the local user with that SSI',
    onSent('D-SETUP', ({ callingParty }, { directory }) => {
      if (callingParty && directory.onAir(callingParty.ssi ?? 0)?.mni === directory.plan.mni) delete callingParty.mni;
    }),
  ),
  swmiFault(
    'ci-group-caller-symbols-lost',
    'CI-4.5.3.1-1',
    'Drops *, # and + from the number that calls a group',
    onSent('D-SETUP', (pdu, { envelope }) => {
      if (envelope.group) pdu.externalSubscriberNumber &&= pdu.externalSubscriberNumber.replace(/\D/g, '');
    }),
  ),
  swmiFault(
    'ci-reserved-control-lifts-clir',
    'CI-4.5.2.1.1-1',
    'Names a caller with permanent CLIR whose U-SETUP has the reserved CLIR control',
    namesCallerIf((_, scene) => dialled(scene)?.clirControl === RESERVED_CHOICE),
  ),
  swmiFault(
    'ci-missing-number-notified',
    'CI-5.5.3.2-3',
    'Sends some notification when the other network gives no number',
    onSent('D-CONNECT', (pdu, scene) => {
      if (dialled(scene)?.externalSubscriberNumber) pdu.notificationIndicator ??= OTHER_NOTIFICATION;
    }),
  ),
];

/** Faults that need a second call, service or SS PDU, or a later point of the call. */
const overlapFaults: Fault[] = [
  swmiFault(
    'ci-own-privilege-lifts-clir',
    'CI-4.5.2.1.1-1',
    'Does not restrict a caller who has the override privilege',
    misprovision((user) => user.clirOverride && delete user.clir),
  ),
  swmiFault(
    'ci-own-privilege-lifts-colr',
    'CI-5.5.2.4.1-1',
    'Does not restrict a connected user who has the override privilege',
    misprovision((user) => user.colrOverride && delete user.colr),
  ),
  swmiFault(
    'ci-one-privilege-for-both',
    'CI-4.5.2.2-1',
    'Lets the privilege to override COLR override CLIR too',
    misprovision((user) => (user.clirOverride ||= user.colrOverride)),
  ),
  swmiFault(
    'ci-clir-implies-colr',
    'CI-5.5.1.1.1-1',
    'Withholds a connected user who has only CLIR',
    misprovision((user) => (user.colr ??= user.clir)),
  ),
  swmiFault(
    'ci-forwarding-loses-clir',
    'CI-4.5.2.2-1',
    'Names a restricted caller to the user to whom the call is forwarded',
    namesCallerIf((_, scene) => scene.directory.onAir(dialled(scene)?.calledParty.ssi ?? 0)?.forwardTo),
  ),
  swmiFault(
    'ci-presents-latest-callee',
    'CI-5.5.1.1.1-1',
    'Presents the user who was last offered any call',
    onSent(INFORM4, (pdu, scene) => {
      const offer = scene.lastSent('D-SETUP')?.envelope;
      if (pdu.connectedUser && offer && !offer.group) pdu.connectedUser = { ssi: offer.ssi };
    }),
  ),
  swmiFault(
    'ci-colr-choice-shared',
    'CI-5.5.2.4.1-3',
    "Applies one user's COLR choice to the next user who answers",
    onReceived('U-CONNECT', (pdu, scene) => {
      const earlier = scene.lastReceived('U-CONNECT');
      if (earlier && earlier.envelope.ssi !== scene.envelope.ssi) pdu.facility = earlier.value.facility;
    }),
  ),
  swmiFault(
    'ci-invoke-colr-only-first',
    'CI-5.5.2.4.1-2',
    'Reads INVOKE COLR only as the first SS PDU of U-CONNECT',
    onReceived('U-CONNECT', (pdu) => {
      pdu.facility &&= pdu.facility.filter(({ ssPdu }, place) => place === 0 || ssPdu.pdu !== 'CI INVOKE COLR');
    }),
  ),
  swmiFault(
    'ci-invoke-colr-from-anywhere',
    'CI-5.5.2.4.1-3',
    "Takes INVOKE COLR in anyone's U-INFO for the connected user's choice",
    onReceived('U-CONNECT', (pdu, scene) => {
      if (!pdu.facility?.length) pdu.facility = scene.lastReceived('U-INFO')?.value.facility;
    }),
  ),
  swmiFault(
    'ci-late-entry-names-caller',
    'CI-4.7-1',
    'Names a restricted caller when it announces a group call again, after the first turn',
    onSent('D-TX CEASED', (_, scene) => {
      const offer = scene.lastSent('D-SETUP')?.value;
      if (offer && scene.envelope.group) scene.send({ ...offer, callingParty: latestCaller(scene) });
    }),
  ),
];

/** Faults of a SwMI that takes the lack of an option for the end of a duty. */
const optionFaults: Fault[] = [
  swmiFault(
    'ci-no-clir-ignores-neighbour',
    'CI-4.5.1.3-2',
    "Has no CLIR of its own, and so ignores a neighbour's",
    onReceived(['ISI-SETUP INITIATE', 'ISI-ORIGINATING SETUP'], { clirInvoked: 0 }),
    { pics: { clir: false } },
  ),
  swmiFault(
    'ci-no-colr-ignores-neighbour',
    'CI-5.5.2.2-2',
    "Has no COLR of its own, and so ignores a neighbour's",
    onReceived('ISI-SETUP INITIATE', { colrInvoked: 0 }),
    { pics: { colr: false } },
  ),
  swmiFault(
    'ci-no-clip-drops-restriction',
    'CI-4.1.3.1-1',
    "Has no CLIP, and so does not pass its caller's restriction on",
    onSent('ISI-ORIGINATING SETUP', { clirInvoked: 0 }),
    { pics: { clip: false } },
  ),
  swmiFault(
    'ci-invoke-colr-not-refused',
    'GEN-8.2-3',
    'Has no temporary COLR, and passes over INVOKE COLR in silence',
    dropReceived('CI INVOKE COLR'),
    { pics: { 'colr.temporary': false } },
  ),
];

export const unusualSwmiFaults: Fault[] = [...kindFaults, ...valueFaults, ...overlapFaults, ...optionFaults];
