import { toBits } from '../../../../codec';
import { CLIR, type Facility, NOTIFICATION } from '../../../../pdus';
import { namesTalker } from './clip-swmi';
import { dialled, INFORM4, losesColr } from './parts';
import { type Fault, misprovision, onReceived, onSent, type Scene, swmiFault } from '../../../faults/kit';

const answerer = (scene: Scene): { ssi?: number } => ({ ssi: scene.lastReceived('U-CONNECT')?.envelope.ssi });

/** Stands for a PDU of call forwarding, whose coding the harness does not know. */
const diversionNotice = (ssi: number = 0): Facility => ({
  ssPdu: { pdu: 'OTHER SS PDU', ssType: 4, ssPduType: 5, contents: `${toBits(ssi, 24)}0` },
});

/** COLP and COLR with other networks and other services. */
export const colpInteractionFaults: Fault[] = [
  swmiFault(
    'gen-digits-reversed',
    'GEN-8.4.3-2',
    'Sends the last digit of an external number first',
    onSent('CI INFORM4 COLP PRESENTATION', (value) => {
      value.externalSubscriberNumber &&= [...value.externalSubscriberNumber].reverse().join('');
    }),
  ),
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
    'ci-restricted-number-screened',
    'CI-5.5.3.2-2',
    'Gives the screening of an external number that it withholds',
    onSent('D-CONNECT', ({ facility, notificationIndicator }) => {
      const parameters = { numberingPlanIdentifier: 2, typeOfNumber: 2, screeningIndicator: 1 };
      if (notificationIndicator === NOTIFICATION.restricted)
        facility?.push({ ssPdu: { pdu: 'CI EXTERNAL NUMBER PARAMETERS COLP', ...parameters } });
    }),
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
      const { ssi } = answerer(scene);
      if (ssi !== dialled(scene)?.calledParty.ssi) pdu.facility?.push(diversionNotice(ssi));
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
    'ci-override-opens-diversion-notice',
    'CI-5.6.3.2-3',
    'Names a forwarded-to user with COLR to a caller with the override privilege, before the answer',
    onSent('D-ALERT', (pdu, scene) => {
      if (scene.directory.onAir(scene.envelope.ssi ?? 0)?.colrOverride)
        pdu.facility = [diversionNotice(scene.lastReceived('U-ALERT')?.envelope.ssi)];
    }),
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
