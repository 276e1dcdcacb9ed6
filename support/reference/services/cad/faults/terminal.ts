import { CAUSE, carried, ROUTEING } from '../../../../pdus';
import { dropReceived, type Fault, onReceived, onSent, onSentBits, replace, terminalFault } from '../../../faults/kit';

const ANSWERS = ['CAD ACCEPT', 'CAD DIVERT', 'CAD REJECT'] as const;

/** The calling user's terminal. */
const restrictedUser: Fault[] = [
  terminalFault(
    'cad-diverted-as-intercepted',
    'CAD-5.2-1',
    'Has no DIVERTED indication, and gives INTERCEPTED in its place',
    onReceived('CAD DIVERTED', (value) => replace(value, { ...value, pdu: 'CAD INTERCEPTED' })),
  ),
  terminalFault(
    'cad-accepted-lost-in-connect',
    'CAD-5.2.2-1',
    'Overlooks ACCEPTED when it comes in D-CONNECT',
    onReceived('CAD ACCEPTED', (_, scene) => scene.envelope.value.pdu === 'D-CONNECT' && scene.drop()),
  ),
  terminalFault(
    'cad-diverted-hides-dispatcher',
    'CAD-5.2.11-1',
    'Leaves the dispatcher out of DIVERTED indication',
    onReceived('CAD DIVERTED', { dispatcher: undefined }),
  ),
  terminalFault(
    'cad-one-cause-only',
    'CAD-5.2.12-1',
    'Reports only the lowest of several interception causes',
    onReceived('CAD INTERCEPTED', (value) => (value.interceptionCause &= -value.interceptionCause)),
  ),
  terminalFault(
    'cad-rejected-lost-in-release',
    'CAD-5.2.15-1',
    'Clears the call before it reads the REJECTED in D-RELEASE',
    onReceived('D-RELEASE', { facility: undefined }),
  ),
  terminalFault(
    'cad-gives-up-when-intercepted',
    'CAD-6.5.2-1',
    'Takes interception for a failure, and disconnects',
    onReceived(
      'D-CALL PROCEEDING',
      (value, scene) =>
        carried(value).some(({ pdu }) => pdu === 'CAD INTERCEPTED') &&
        scene.send({ pdu: 'U-DISCONNECT', callIdentifier: value.callIdentifier, disconnectCause: CAUSE.ssSpecific }),
    ),
  ),
  terminalFault(
    'cad-accepted-for-any-call',
    'CAD-6.5.1-1',
    'Applies D-INFO to its own call, whatever the call identifier',
    onReceived('D-INFO', (value, scene) => {
      value.callIdentifier = scene.lastReceived('D-CALL PROCEEDING')?.value.callIdentifier ?? value.callIdentifier;
    }),
  ),
];

const dispatcher: Fault[] = [
  terminalFault('cad-no-divert', 'CAD-5.2-4', 'Offers no DIVERT response', dropReceived('CAD DIVERT')),
  terminalFault(
    'cad-accept-as-accepted',
    'CAD-5.2.1-1',
    'Sends ACCEPTED, the PDU for the caller, in place of ACCEPT',
    onSent('CAD ACCEPT', (value) => replace(value, { pdu: 'CAD ACCEPTED' })),
  ),
  terminalFault(
    'cad-cancel-lost-in-release',
    'CAD-5.2.5-1',
    'Overlooks CANCEL when it comes with the release of a diverted call',
    onReceived('CAD CANCEL', (_, scene) => scene.envelope.value.pdu === 'D-RELEASE' && scene.drop()),
  ),
  terminalFault(
    'cad-divert-accepts',
    'CAD-5.2.10-1',
    'Authorizes the call when the dispatcher only asked to speak to the caller',
    onSent('CAD DIVERT', (value) => replace(value, { ...value, pdu: 'CAD ACCEPT' })),
  ),
  terminalFault(
    'cad-reject-echoes-cause',
    'CAD-5.2.16-1',
    "Sends the interception cause in place of the dispatcher's rejection cause",
    onSent('CAD REJECT', (value, scene) => {
      value.rejectionCause = scene.lastReceived('CAD REQUEST')?.value.interceptionCause ?? 0;
    }),
  ),
  terminalFault(
    'cad-request-swaps-services',
    'CAD-5.2.17-1',
    'Reads the service restrictions of REQUEST in the order of DEFINE',
    onReceived('CAD REQUEST', (value) => {
      [value.callingRestriction, value.calledRestriction] = [value.calledRestriction, value.callingRestriction];
    }),
  ),
  terminalFault(
    'cad-answer-in-other-call',
    'CAD-6.5.1-2',
    'Puts its answer into whatever call it is in',
    onSent(ANSWERS, (ssPdu, scene) => {
      const callIdentifier = scene.lastReceived('D-SETUP')?.value.callIdentifier;
      if (callIdentifier === undefined || scene.envelope.value.pdu !== 'U-FACILITY') return;
      scene.drop();
      scene.send({ pdu: 'U-INFO', callIdentifier, pollResponse: 0, facility: [{ routeing: ROUTEING.same, ssPdu }] });
    }),
  ),
  terminalFault(
    'cad-request-lost-in-setup',
    'CAD-6.5.5.1-1',
    'Overlooks REQUEST when it comes in D-SETUP',
    onReceived('CAD REQUEST', (_, scene) => scene.envelope.value.pdu === 'D-SETUP' && scene.drop()),
  ),
  terminalFault(
    'cad-answers-own-swmi',
    'CAD-6.5.5.1-2',
    'Answers its own SwMI, whatever the MNI in REQUEST',
    onSent('U-FACILITY', { routeing: ROUTEING.same, mni: undefined }),
  ),
  terminalFault(
    'cad-short-call-identifier',
    'CAD-6.5.5.1-2',
    "Keeps only eight bits of the intercepting SwMI's call identifier",
    onSent(ANSWERS, (value) => (value.interceptedCall &= 0xff)),
  ),
  terminalFault('cad-ignores-cancel', 'CAD-6.5.5.2-1', 'Never indicates CANCEL', dropReceived('CAD CANCEL')),
];

const authorizedUser: Fault[] = [
  terminalFault('cad-no-define', 'CAD-5.2-2', 'Offers no DEFINE request', dropReceived('CAD DEFINE')),
  terminalFault('cad-no-interrogate', 'CAD-5.2-3', 'Offers no INTERROGATE request', dropReceived('CAD INTERROGATE')),
  terminalFault(
    'cad-always-activated',
    'CAD-5.2.3-1',
    'Takes any ACTIVATE ACK for a success',
    onReceived('CAD ACTIVATE ACK', { result: 1, failureReason: undefined }),
  ),
  terminalFault(
    'cad-activate-omits-dispatchers',
    'CAD-5.2.4-1',
    'Leaves the dispatchers out of ACTIVATE',
    onSent('CAD ACTIVATE', { dispatcher: undefined }),
  ),
  terminalFault(
    'cad-deactivate-ack-as-activate',
    'CAD-5.2.6-1',
    'Indicates DEACTIVATE ACK as an activation',
    onReceived('CAD DEACTIVATE ACK', (value) => replace(value, { ...value, pdu: 'CAD ACTIVATE ACK' })),
  ),
  terminalFault(
    'cad-range-as-two-users',
    'CAD-5.2.7-1',
    'Deactivates the two bounds of a range, and nobody between them',
    onSent('CAD DEACTIVATE', (value) => {
      const users = value.restrictedUser;
      if (!Array.isArray(users)) value.restrictedUser = [users.from, users.to];
    }),
  ),
  terminalFault(
    'cad-define-reason-lost',
    'CAD-5.2.8-1',
    'Reports every failed definition as rejected for an undefined reason',
    onReceived('CAD DEFINE ACK', (value) => (value.failureReason &&= 0)),
  ),
  terminalFault(
    'cad-define-swaps-directions',
    'CAD-5.2.9-1',
    'Sends the incoming restriction as the outgoing one, and the other way round',
    onSent('CAD DEFINE', (value) => {
      [value.callingRestriction, value.calledRestriction] = [value.calledRestriction, value.callingRestriction];
    }),
  ),
  terminalFault(
    'cad-interrogation-omits-areas',
    'CAD-5.2.13-1',
    'Leaves the restricted areas out of INTERROGATE indication',
    onReceived('CAD INTERROGATE ACK', { restrictedArea: undefined }),
  ),
  terminalFault(
    'cad-interrogate-with-range-type',
    'CAD-5.2.14-1',
    'Puts a range type into INTERROGATE, as in the other requests',
    onSentBits('CAD INTERROGATE', (bits) => `${bits.slice(0, 11)}0001${bits.slice(11)}`),
  ),
  terminalFault(
    'cad-reads-mask-backwards',
    'CAD-6.1.4-2',
    'Takes the first bit of a mask for the first user',
    onReceived(
      'CAD ACTIVATE ACK',
      (value) => (value.multipleUserMask &&= [...value.multipleUserMask].reverse().join('')),
    ),
  ),
  terminalFault(
    'cad-ignores-interrogation-mask',
    'CAD-6.1.14-2',
    'Applies an interrogation result to the whole range, whatever the mask',
    onReceived('CAD INTERROGATE ACK', { multipleUserMask: undefined }),
  ),
];

export const cadTerminalFaults: Fault[] = [...restrictedUser, ...dispatcher, ...authorizedUser];
