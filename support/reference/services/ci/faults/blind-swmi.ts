import {
  circuitMode,
  CLIR,
  communicationType,
  complete,
  FIRST_PRE_EMPTIVE_PRIORITY,
  NOTIFICATION,
} from '../../../../pdus';
import { dInfo, holds, memory, misreading, onReaction, userOf } from '../../../faults/blind-kit';
import { type Fault, misprovision, onReceived, onSent, type PduOf, type Scene, swmiFault } from '../../../faults/kit';
import { type Subscriber, tsiOf } from '../../../swmi/directory';

const dialled = ({ calledParty }: PduOf<'U-SETUP'>, { directory }: Scene): Subscriber | undefined =>
  directory.find(complete(calledParty, directory.plan.mni));

/** The latest U-SETUP, if it is from the user whom the message in hand is for. */
function ownSetUp(scene: Scene): PduOf<'U-SETUP'> | undefined {
  const setUp = scene.lastReceived('U-SETUP');
  return setUp?.envelope.ssi === scene.envelope.ssi ? setUp?.value : undefined;
}

const colrChoices = memory<Map<number | undefined, PduOf<'U-CONNECT'>['facility']>>(() => new Map());

export const blindCiSwmiFaults: Fault[] = [
  swmiFault(
    'blind-pre-emption-lifts-clir',
    'CI-4.5.2.1.1-1',
    'Applies no CLIR to a call of pre-emptive priority',
    misreading(
      'U-SETUP',
      ({ callPriority }, scene) => callPriority >= FIRST_PRE_EMPTIVE_PRIORITY && userOf(scene.envelope, scene),
      { clir: undefined },
    ),
  ),
  swmiFault(
    'blind-forwarding-loses-clir',
    'CI-4.5.2.2-1',
    'Names a restricted caller to the user to whom the call is forwarded',
    misreading('U-SETUP', (value, scene) => dialled(value, scene)?.forwardTo && userOf(scene.envelope, scene), {
      clir: undefined,
    }),
  ),
  swmiFault(
    'blind-forwarder-shown-as-caller',
    'CI-4.5.1.3-1',
    'Shows the forwarding user as the caller of a forwarded call',
    onReaction('D-SETUP', (value, { value: input }, scene) => {
      const called = input.pdu === 'U-SETUP' ? dialled(input, scene) : undefined;
      if (value.callingParty && called?.forwardTo && called.forwardTo.ssi === scene.envelope.ssi)
        value.callingParty = { ssi: called.ssi };
    }),
  ),
  swmiFault(
    'blind-no-clir-choice-for-data',
    'CI-4.5.2.1.1-2',
    'Ignores the CLIR control of a circuit mode data call',
    onReceived('U-SETUP', (value) => {
      if (circuitMode(value.basicServiceInformation) !== 0) value.clirControl = CLIR.default;
    }),
  ),
  swmiFault(
    'blind-inform2-only-when-asked',
    'CI-4.5.2.1.1-5',
    'Tells a caller in temporary mode of an override only if U-SETUP asked for the restriction',
    onSent('CI INFORM2 CLIR OVERRIDE', (_, scene) => {
      if (userOf(scene.envelope, scene)?.clir === 'restricted' && ownSetUp(scene)?.clirControl === CLIR.default)
        scene.drop();
    }),
  ),
  swmiFault(
    'blind-second-participant-without-clir',
    'CI-4.5.3.1-3',
    'Sets the CLIR bit for only the first of two participating SwMIs',
    onSent(['ISI-SETUP INITIATE', 'ISI-CONNECT'], (value, scene) => {
      const initiate = value.pdu === 'ISI-SETUP INITIATE' ? value : scene.lastSent('ISI-SETUP INITIATE')?.value;
      const second = scene.directory.find(initiate?.connectedParty)?.attachedIn?.[1];
      if (value.clirInvoked && second === scene.envelope.peer) value.clirInvoked = 0;
    }),
  ),
  swmiFault(
    'blind-restricted-external-without-gateway',
    'CI-4.5.3.2-2',
    'Withholds the gateway as well as the number of a restricted external caller',
    onSent('D-SETUP', (value) => {
      if (value.notificationIndicator === NOTIFICATION.restricted) value.callingParty = undefined;
    }),
  ),
  swmiFault(
    'blind-one-override-privilege',
    'CI-4.5.2.2-1',
    'Lets a user who may override COLR override CLIR too',
    misprovision((one) => (one.clirOverride ||= one.colrOverride)),
  ),
  swmiFault(
    'blind-authorization-loses-clir',
    'CAD-6.5.3.2-6',
    'Names a restricted caller to the called user once a dispatcher has authorized the call',
    onReaction('D-SETUP', (value, input, scene) => {
      const request = scene.lastSent('CAD REQUEST')?.value;
      if (!holds(input.value, 'CAD ACCEPT') || value.notificationIndicator !== NOTIFICATION.restricted) return;
      if (request?.interceptedCall === value.callIdentifier && request.callingParty)
        Object.assign(value, { callingParty: request.callingParty, notificationIndicator: undefined });
    }),
  ),
  swmiFault(
    'blind-colr-choice-needs-hook',
    'CI-5.5.2.4.1-2',
    'Ignores INVOKE COLR in a call with direct set-up',
    onReceived('CI INVOKE COLR', (_, scene) => {
      const { value } = scene.envelope;
      if (value.pdu === 'U-CONNECT' && value.hookMethodSelection === 0) scene.drop();
    }),
  ),
  swmiFault(
    'blind-colr-default-value-shows',
    'CI-5.3.3.1.6-1',
    'Reads only the low bit of INVOKE COLR, so that asking for the default lifts the restriction',
    onReceived('CI INVOKE COLR', (value) => {
      if (value.colrRequested === CLIR.default) value.colrRequested = CLIR.allowed;
    }),
  ),
  swmiFault(
    'blind-colr-choice-stored',
    'CI-5.5.2.4.1-3',
    "Applies a user's COLR choice to the next call too, in place of the default",
    onReceived('U-CONNECT', (value, scene) => {
      const [choices, { ssi }] = [colrChoices(scene), scene.envelope];
      const own = value.facility?.filter(({ ssPdu }) => ssPdu.pdu === 'CI INVOKE COLR') ?? [];
      if (own.length === 0) value.facility = [...(value.facility ?? []), ...(choices.get(ssi) ?? [])];
      choices.set(ssi, own);
    }),
  ),
  swmiFault(
    'blind-connected-visitor-as-ssi',
    'CI-5.1.1.1-1',
    'Presents a visitor who answers as a local SSI',
    onReaction('CI INFORM4 COLP PRESENTATION', ({ connectedUser }, input) => {
      if (connectedUser && input.value.pdu === 'U-CONNECT') delete connectedUser.mni;
    }),
  ),
  swmiFault(
    'blind-inform5-to-group',
    'CI-5.3.3.1.2-1',
    "Tells a group that the caller has overridden the group's COLR",
    onSent('D-SETUP', ({ callIdentifier, basicServiceInformation }, scene) => {
      const { directory, envelope } = scene;
      const connect = scene.lastSent('D-CONNECT');
      if (communicationType(basicServiceInformation) === 0 || connect?.value.callIdentifier !== callIdentifier) return;
      const group = directory.find({ ssi: envelope.ssi ?? 0, mni: directory.plan.mni });
      if (group?.colr && userOf(connect.envelope, scene)?.colrOverride)
        scene.send(dInfo(callIdentifier, [{ ssPdu: { pdu: 'CI INFORM5 COLR OVERRIDE' } }]));
    }),
  ),
  swmiFault(
    'blind-colr-of-dialled-user',
    'CI-5.6.3.2-1',
    'Takes COLR from the dialled user, and so presents a forwarded-to user who has it',
    onSent('CI INFORM4 COLP PRESENTATION', (value, scene) => {
      const setUp = ownSetUp(scene);
      const target = setUp && dialled(setUp, scene)?.forwardTo;
      if (!target || value.connectedUser) return;
      value.connectedUser = tsiOf(target);
      if (scene.envelope.value.pdu === 'D-CONNECT') scene.envelope.value.notificationIndicator = undefined;
    }),
  ),
];
