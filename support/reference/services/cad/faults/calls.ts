import { CAUSE, type Tsi } from '../../../../pdus';
import { INTERCEPTION } from '../../../../services/cad/pdus';
import { tsiOf } from '../../../swmi/directory';
import type { CadDefinition } from '../definition';
import {
  type Defect,
  dropReceived,
  dropSent,
  type Fault,
  misprovision,
  onReceived,
  onSent,
  type Scene,
  swmiFault,
} from '../../../faults/kit';

const RELEASES = ['D-RELEASE', 'D-DISCONNECT'] as const;

/** Makes the SwMI act on other restrictions than those defined. */
const misread = (change: (held: CadDefinition) => Partial<CadDefinition>): Defect =>
  misprovision((user) => (user.cad &&= { ...user.cad, ...change(user.cad) }));

function toDispatcher({ envelope, directory }: Scene): boolean {
  return directory.onAir(envelope.ssi ?? 0)?.rights === 'dispatcher';
}

function dispatcherOf({ directory }: Scene): Tsi {
  return tsiOf(directory.withProfile('dispatcher')[0] as Tsi);
}

const invocation: Fault[] = [
  swmiFault(
    'cad-data-not-restricted',
    'CAD-6.5.3.1-1',
    'Checks only speech calls against an outgoing restriction',
    misread(({ callingRestriction }) => ({ callingRestriction: callingRestriction & 1 })),
  ),
  swmiFault(
    'cad-area-not-checked',
    'CAD-6.5.3.1-1',
    'Lets calls to a restricted area through',
    misread(() => ({ restrictedArea: undefined })),
  ),
  swmiFault(
    'cad-called-not-checked',
    'CAD-6.5.3.1-2',
    "Never looks at the called user's restrictions",
    misread(() => ({ calledRestriction: 0, restrictedSource: undefined })),
  ),
  swmiFault(
    'cad-restricts-every-service',
    'CAD-6.5.3.1-3',
    'Intercepts speech and data alike when only one is restricted',
    misread(({ callingRestriction }) => ({ callingRestriction: callingRestriction && 3 })),
  ),
  swmiFault(
    'cad-restricts-both-directions',
    'CAD-6.5.3.1-3',
    'Applies an outgoing restriction to incoming calls too',
    misread((held) => ({ calledRestriction: held.calledRestriction | held.callingRestriction })),
  ),
  swmiFault(
    'cad-request-omits-called',
    'CAD-6.1.18-2',
    'Names only the caller when a source address is the cause',
    onSent('CAD REQUEST', (value) => value.interceptionCause & INTERCEPTION.source && delete value.calledParty),
  ),
  swmiFault(
    'cad-request-honours-clir',
    'CAD-6.1.18-2',
    'Hides a caller with CLIR from the dispatcher',
    onSent('CAD REQUEST', (value, { directory }) => {
      if (directory.onAir(value.callingParty?.ssi ?? 0)?.clir) delete value.callingParty;
    }),
  ),
  swmiFault(
    'cad-intercepted-outside-call',
    'CAD-6.5.1-1',
    'Sends INTERCEPTED in D-FACILITY',
    onSent(
      'CAD INTERCEPTED',
      (value, scene) => {
        scene.drop();
        scene.send({ pdu: 'D-FACILITY', ssPdus: [value] });
      },
      'air',
    ),
  ),
];

const authorization: Fault[] = [
  swmiFault(
    'cad-anyone-accepts',
    'CAD-6.5-1',
    'Takes ACCEPT from any user, even the caller',
    onReceived('CAD ACCEPT', (_, scene) => (scene.envelope.ssi = dispatcherOf(scene).ssi), 'air'),
  ),
  swmiFault(
    'cad-accepts-any-identifier',
    'CAD-6.5-1',
    'Applies ACCEPT to the latest request, whatever its call identifier',
    onReceived('CAD ACCEPT', (value, scene) => {
      value.interceptedCall = scene.lastSent('CAD REQUEST')?.value.interceptedCall ?? value.interceptedCall;
    }),
  ),
  swmiFault(
    'cad-never-immediate',
    'CAD-6.5.3.2-1',
    'Asks first, even where immediate set-up is defined',
    misread(() => ({ interceptionType: 1 })),
  ),
  swmiFault(
    'cad-caller-not-told',
    'CAD-6.5.3.2-2',
    'Holds the call without sending INTERCEPTED',
    dropSent('CAD INTERCEPTED'),
  ),
  swmiFault('cad-no-accepted', 'CAD-6.5.3.2-3', 'Resumes the call without sending ACCEPTED', dropSent('CAD ACCEPTED')),
  swmiFault(
    'cad-dispatcher-kept',
    'CAD-6.5.3.2-4',
    'Leaves the dispatcher in the call after ACCEPT',
    onSent(
      RELEASES,
      (value, scene) => value.disconnectCause === CAUSE.ssSpecific && toDispatcher(scene) && scene.drop(),
    ),
  ),
  swmiFault(
    'cad-skips-second-dispatcher',
    'CAD-6.5.3.2-5',
    "Takes the first dispatcher's word for both parties",
    misprovision((user) => user.profile === 'CAD incoming speech, second dispatcher' && delete user.cad),
  ),
  swmiFault(
    'cad-resumes-as-speech',
    'CAD-6.5.3.2-6',
    'Forgets the basic service while the call waits, and resumes it as speech',
    onSent('D-SETUP', (value, scene) => scene.lastReceived('CAD ACCEPT') && (value.basicServiceInformation &= 0x1f)),
  ),
  swmiFault('cad-ignores-divert', 'CAD-6.5.3.2-7', 'Does nothing on DIVERT', dropReceived('CAD DIVERT')),
  swmiFault(
    'cad-rejected-wrong-cause',
    'CAD-6.5.3.2-8',
    "Gives the caller the interception cause in place of the dispatcher's",
    onSent('CAD REJECTED', (value, scene) => {
      value.rejectionCause = scene.lastSent('CAD REQUEST')?.value.interceptionCause ?? 0;
    }),
  ),
  swmiFault(
    'cad-reject-as-accept',
    'CAD-6.5.3.2-8',
    'Lets the call go on after any answer from the dispatcher',
    onReceived('CAD REJECT', (value) => Object.assign(value, { pdu: 'CAD ACCEPT' })),
  ),
  swmiFault(
    'cad-dispatcher-as-caller',
    'CAD-6.5.3.2-9',
    'Resumes a diverted call as if the dispatcher had made it',
    onSent('D-SETUP', (value, scene) => {
      const accept = scene.lastReceived('CAD ACCEPT')?.envelope.value;
      if (accept?.pdu === 'U-INFO' && accept.callIdentifier === value.callIdentifier)
        value.callingParty = dispatcherOf(scene);
    }),
  ),
  swmiFault(
    'cad-no-cancel',
    'CAD-6.5.3.2-10',
    'Does not tell the dispatcher that the caller has gone',
    dropSent('CAD CANCEL'),
  ),
  swmiFault(
    'cad-no-grant-afterwards',
    'CAD-6.5.3.2-16',
    'Grants no transmission in a call that was intercepted',
    onSent('D-TX GRANTED', (value, scene) => {
      if (value.callIdentifier === scene.lastSent('CAD REQUEST')?.value.interceptedCall) scene.drop();
    }),
  ),
];

const overTheIsi: Fault[] = [
  swmiFault(
    'cad-request-without-mni',
    'CAD-6.5.3.2-11',
    'Gives a dispatcher in another SwMI no MNI to answer to',
    onSent('CAD REQUEST', { mni: undefined }, 'isi'),
  ),
  swmiFault(
    'cad-silent-before-connection',
    'CAD-6.5.3.2-15',
    'Tells a caller in another SwMI nothing until the group call is set up',
    dropSent(['CAD INTERCEPTED', 'CAD ACCEPTED'], 'isi'),
  ),
  swmiFault(
    'cad-diversion-not-flagged',
    'CAD-6.1.11-2',
    'Connects a caller in another SwMI to the dispatcher as if to the group',
    onSent('ISI-CONNECT', { callDivertedToDispatcher: 0 }),
  ),
  swmiFault(
    'cad-keeps-remote-answers',
    'CAD-6.5.5.1-3',
    "Does not pass its dispatcher's answers on to the intercepting SwMI",
    dropSent(['CAD ACCEPT', 'CAD DIVERT', 'CAD REJECT'], 'isi'),
  ),
];

export const cadCallFaults: Fault[] = [...invocation, ...authorization, ...overTheIsi];
