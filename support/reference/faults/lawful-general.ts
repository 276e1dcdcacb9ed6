import { is1998, NOTIFICATION, complete } from '../../pdus';
import { isReject } from '../repertoire';
import { dInfo, memory, onReaction } from './blind-kit';
import { type AnyPdu, type Fault, onSent, swmiFault, terminalFault } from './kit';

const PROPRIETARY = [{ owner: 254, contents: '0000000110100101' }];
const [CALLED_USER_ALERTED, CALL_PROCEEDING] = [18, 20];
const SIXTY_SECONDS = 7;

/** What waits for the called user's D-CONNECT ACKNOWLEDGE. */
const forCaller = memory<{ value: AnyPdu; ssi: number | undefined }[]>(() => []);

export const lawfulGeneral: Fault[] = [
  swmiFault(
    'lawful-status-after-proceeding',
    '392-2 14.7.1.8',
    'Follows D-CALL PROCEEDING with a D-INFO that holds only the call status',
    onSent('D-CALL PROCEEDING', ({ callIdentifier }, scene) => scene.send({ ...dInfo(callIdentifier), callStatus: 0 })),
  ),
  swmiFault(
    'lawful-call-timer-restarted',
    '392-2 14.7.1.8',
    "Restarts the called user's call timer with a D-INFO once the call is connected",
    onSent('D-CONNECT ACKNOWLEDGE', ({ callIdentifier, callTimeOut }, scene) =>
      scene.send({ ...dInfo(callIdentifier), resetCallTimeOutTimer: 1, callTimeOut }),
    ),
  ),
  swmiFault(
    'lawful-proprietary-in-d-facility',
    '392-9 7.3',
    'Adds a proprietary element to every D-FACILITY',
    onSent('D-FACILITY', { proprietary: PROPRIETARY }),
  ),
  swmiFault(
    'lawful-proprietary-in-call-pdus',
    '392-2 14.8.35',
    'Adds a proprietary element to D-SETUP, D-CONNECT and D-RELEASE',
    onSent(['D-SETUP', 'D-CONNECT', 'D-RELEASE'], { proprietary: PROPRIETARY }),
  ),
  swmiFault(
    'lawful-progress-notified',
    '392-9 7.2.2',
    'Puts the notifications for proceeding and alerting in the PDUs of those steps',
    onSent(['D-CALL PROCEEDING', 'D-ALERT'], (value, { codec }) => {
      if (!is1998(codec))
        value.notificationIndicator ??= value.pdu === 'D-ALERT' ? CALLED_USER_ALERTED : CALL_PROCEEDING;
    }),
  ),
  swmiFault(
    'lawful-forwarding-notified',
    '392-9 7.2.2',
    'Tells the caller by a notification, with no identity, that the call is forwarded',
    onReaction('D-CALL PROCEEDING', (value, { value: input }, { directory, codec }) => {
      const called = input.pdu === 'U-SETUP' && directory.find(complete(input.calledParty, directory.plan.mni));
      if (called && called.forwardTo && !called.barredIncoming && !is1998(codec))
        value.notificationIndicator ??= NOTIFICATION.forwarded;
    }),
  ),
  swmiFault(
    'lawful-priority-in-connect',
    '392-2 14.7.1.4',
    'States the call priority in D-CONNECT',
    onSent('D-CONNECT', (value, scene) => {
      const setUp = scene.lastReceived('U-SETUP');
      if (setUp && setUp.envelope.ssi === scene.envelope.ssi) value.callPriority = setUp.value.callPriority;
    }),
  ),
  swmiFault(
    'lawful-set-up-timer-given',
    '392-2 14.8.17',
    'Gives the caller a set-up time-out in place of the predefined one',
    onSent(['D-CALL PROCEEDING', 'D-ALERT'], { setUpTimeOut: SIXTY_SECONDS }),
  ),
  swmiFault(
    'lawful-called-user-connected-first',
    '392-2 14.5.1.1',
    "Acknowledges the called user's answer before it connects the caller",
    [
      ...onReaction(['D-CONNECT', 'D-INFO'], (value, input, scene) => {
        const waiting = forCaller(scene);
        if (input.value.pdu !== 'U-CONNECT' || input.value.callIdentifier !== value.callIdentifier) return;
        if (value.pdu === 'D-INFO' && waiting.length === 0) return;
        waiting.push({ value, ssi: scene.envelope.ssi });
        scene.drop();
      }),
      onSent('D-CONNECT ACKNOWLEDGE', (_, scene) => {
        for (const { value, ssi } of forCaller(scene).splice(0)) scene.send(value, { ssi });
      }),
    ],
  ),
  swmiFault(
    'lawful-talker-never-named',
    '392-2 14.7.1.15',
    'Leaves the optional transmitting party out of every D-TX GRANTED',
    onSent('D-TX GRANTED', { transmittingParty: undefined }),
  ),
  swmiFault(
    'lawful-speech-services-on-isi',
    '392-3-13 table 6.1',
    'States its speech services in ISI-ORIGINATING SETUP',
    onSent('ISI-ORIGINATING SETUP', { speechServicesSupported: 1 }),
  ),
  swmiFault(
    'lawful-isi-destination-by-ssi',
    '392-9 10.3.1',
    "Addresses an ANF-ISISS PDU to a neighbour's own user by SSI alone",
    onSent('ANF-ISISS', ({ destination }, { envelope }) => {
      if (destination && destination.mni === envelope.peer) delete destination.mni;
    }),
  ),
  swmiFault(
    'lawful-rejects-in-other-order',
    '392-9 11.2.1',
    'Sends the reject PDUs for one U-FACILITY last first',
    onSent('D-FACILITY', ({ ssPdus }) => ssPdus.every(isReject) && ssPdus.reverse()),
  ),
  terminalFault(
    'lawful-proprietary-in-uplink',
    '392-9 7.3',
    'Adds a proprietary element to U-FACILITY, U-SETUP and U-CONNECT',
    onSent(['U-FACILITY', 'U-SETUP', 'U-CONNECT'], { proprietary: PROPRIETARY }),
  ),
  terminalFault(
    'lawful-facility-in-notify',
    '392-5 table 8.12',
    'Hands on the SS PDUs of D-CALL PROCEEDING and D-ALERT in a TECC-NOTIFY IND of their own',
    onSent(['TECC-PROCEED IND', 'TECC-ALERT IND'], (value, scene) => {
      if (!value.facility?.length) return;
      scene.send({ pdu: 'TECC-NOTIFY IND', callHandle: value.callHandle, facility: value.facility });
      value.facility = undefined;
    }),
  ),
];
