import { CLIR } from '../../../../pdus';
import { CCBSI } from '../../../../services/ccbs/pdus';
import {
  dropReceived,
  dropSent,
  type Fault,
  onReceived,
  onSent,
  onSentBits,
  replace,
  terminalFault,
} from '../../../faults/kit';
import { acceptsRecall, CIRCUIT_MODE_BITS } from './set-ups';

export const ccbsTerminalFaults: Fault[] = [
  terminalFault(
    'ccbs-hides-information-release',
    'CCBS-4.2.1-1',
    'Does not tell the user that the retained call is gone',
    dropReceived('CCBS CALL-INFORMATION-RELEASE', 'air'),
  ),
  terminalFault(
    'ccbs-ignores-facility-in-release',
    'CCBS-4.2.2-1',
    'Does not look at the Facility element of D-RELEASE',
    onReceived('D-RELEASE', { facility: undefined }),
  ),
  terminalFault(
    'ccbs-retains-own-network',
    'CCBS-4.2.2-1',
    'Gives a foreign user B the MNI of its own network',
    onReceived(
      'CCBS CALL-INFORMATION-RETENTION',
      ({ calledParty }, { directory }) => (calledParty.mni = directory.plan.mni),
      'air',
    ),
  ),
  terminalFault(
    'ccbs-always-cancels-all',
    'CCBS-4.2.3-1',
    'Cancels every request, whichever the user names',
    onSent('CCBS CANCEL', { ccbsi: CCBSI.all }, 'air'),
  ),
  terminalFault(
    'ccbs-cancel-always-succeeds',
    'CCBS-4.2.4-1',
    'Confirms a cancellation that the network refused',
    onReceived('CCBS CANCEL ACK', { result: 'Successful', rejectCause: undefined }, 'air'),
  ),
  terminalFault(
    'ccbs-cancelled-as-confirm',
    'CCBS-4.2.5-1',
    "Reports the network's cancellation as the confirm of the user's own",
    onReceived(
      'CCBS CANCELLED',
      (value) => replace(value, { pdu: 'CCBS CANCEL ACK', ccbsi: value.ccbsi, result: 'Successful' }),
      'air',
    ),
  ),
  terminalFault(
    'ccbs-failure-always-final',
    'CCBS-4.2.6-1',
    'Reports every failure as the end of the request',
    onReceived('CCBS FAILED', { requestMaintained: 'Not maintained' }, 'air'),
  ),
  terminalFault(
    'ccbs-one-list-format',
    'CCBS-4.2.7-1',
    'Asks for the identifiers, whatever format the user wants',
    onSent('CCBS LIST', { listRequest: 'List of CCBSI' }, 'air'),
  ),
  terminalFault(
    'ccbs-sorts-list-for-user',
    'CCBS-4.2.8-1',
    'Sorts the list by identifier, so that its order in time is lost',
    onReceived('CCBS LIST ACK', ({ ccbsi }) => ccbsi?.sort(), 'air'),
  ),
  terminalFault(
    'ccbs-loses-list-cause',
    'CCBS-4.3-2',
    'Reports every refused list as rejected for any reason',
    onReceived('CCBS LIST ACK', (value) => (value.rejectCause &&= 'Rejected for any reason'), 'air'),
  ),
  terminalFault(
    'ccbs-recall-as-user-b-free',
    'CCBS-4.2.9-1',
    'Tells the user that B is free, but offers no recall',
    onReceived('CCBS RECALL', (value) => replace(value, { pdu: 'CCBS USER-B-FREE', ccbsi: value.ccbsi }), 'air'),
  ),
  terminalFault(
    'ccbs-recalls-latest-party',
    'CCBS-4.2.10-1',
    'Calls the user B of the latest request, whichever is recalled',
    onSent('U-SETUP', (value, scene) => {
      const latest = scene.lastReceived('CCBS CALL-INFORMATION-RETENTION');
      if (latest && acceptsRecall(value)) value.calledParty = latest.value.calledParty;
    }),
  ),
  terminalFault(
    'ccbs-request-for-dummy-call',
    'CCBS-4.2.11-1',
    'Names the dummy call in REQUEST, since the real one has ended',
    onSent('CCBS REQUEST', { callIdentifier: 0 }, 'air'),
  ),
  terminalFault(
    'ccbs-request-always-confirmed',
    'CCBS-4.2.12-1',
    'Confirms a request that the network refused',
    onReceived('CCBS REQUEST ACK', { result: 'Successful', rejectCause: undefined }, 'air'),
  ),
  terminalFault(
    'ccbs-hides-user-b-free',
    'CCBS-4.2.13-1',
    'Does not tell a user who is in a call that B is free',
    dropReceived('CCBS USER-B-FREE', 'air'),
  ),
  terminalFault(
    'ccbs-accepts-at-default-priority',
    'CCBS-4.3-1',
    'Accepts a recall with no call priority',
    onSent('U-SETUP', (value) => acceptsRecall(value) && (value.callPriority = 0)),
  ),
  terminalFault(
    'ccbs-cancel-without-o-bit',
    'CCBS-5.2.1.3-1',
    'Ends CANCEL without its O-bit',
    onSentBits('CCBS CANCEL', (bits) => bits.slice(0, -1)),
  ),
  terminalFault(
    'ccbs-plain-set-up',
    'CCBS-5.2.1.7-1',
    'Accepts a recall with a set-up that has no CCBSI',
    dropSent('CCBS CCBSI', 'air'),
  ),
  terminalFault(
    'ccbs-forgets-area',
    'CCBS-5.2.1.15-1',
    'Accepts a recall without the retained area selection',
    onSent('U-SETUP', (value) => acceptsRecall(value) && (value.areaSelection = 0)),
  ),
  terminalFault(
    'ccbs-request-never-sent',
    'CCBS-5.2.1.16-1',
    "Takes the user's request, but sends nothing",
    dropSent('CCBS REQUEST', 'air'),
  ),
  terminalFault(
    'ccbs-accepts-as-speech',
    'CCBS-5.2.1.15-1',
    'Accepts the recall of a data call with a speech call',
    onSent('U-SETUP', (value) => acceptsRecall(value) && (value.basicServiceInformation &= ~CIRCUIT_MODE_BITS)),
  ),
  terminalFault(
    'ccbs-accepts-as-simplex',
    'CCBS-5.2.1.15-1',
    'Accepts the recall of a duplex call with a simplex call',
    onSent('U-SETUP', (value) => acceptsRecall(value) && (value.simplexDuplexSelection = 0)),
  ),
  terminalFault(
    'ccbs-accepts-with-hook',
    'CCBS-5.2.1.15-1',
    'Accepts every recall with hook signalling',
    onSent('U-SETUP', (value) => acceptsRecall(value) && (value.hookMethodSelection = 1)),
  ),
  terminalFault(
    'ccbs-accepts-unrestricted',
    'CCBS-5.2.1.15-2',
    "Accepts a recall without the call's restriction",
    onSent('U-SETUP', (value) => acceptsRecall(value) && (value.clirControl = CLIR.default)),
  ),
  terminalFault(
    'ccbs-ignores-facility-in-disconnect',
    'CCBS-4.2.2-1',
    'Does not look at the Facility element of D-DISCONNECT',
    onReceived('D-DISCONNECT', { facility: undefined }),
  ),
  terminalFault(
    'ccbs-one-recall-a-message',
    'CCBS-4.2.9-1',
    'Takes only the first of two recalls in one message',
    onReceived('D-FACILITY', ({ ssPdus }) => ssPdus[0]?.pdu === 'CCBS RECALL' && ssPdus.splice(1)),
  ),
  terminalFault(
    'ccbs-confirms-latest-cancel',
    'CCBS-4.2.4-1',
    'Confirms the latest cancellation, whichever is answered',
    onReceived(
      'CCBS CANCEL ACK',
      (value, scene) => (value.ccbsi = scene.lastSent('CCBS CANCEL')?.value.ccbsi ?? value.ccbsi),
      'air',
    ),
  ),
  terminalFault(
    'ccbs-short-call-identifier',
    'CCBS-4.2.11-1',
    'Loses the top bit of the call identifier in REQUEST',
    onSent('CCBS REQUEST', (value) => (value.callIdentifier &&= value.callIdentifier & 0x1fff), 'air'),
  ),
  terminalFault(
    'ccbs-hides-empty-list',
    'CCBS-4.2.8-1',
    'Gives no confirm for an empty list',
    onReceived('CCBS LIST ACK', ({ listLength }, scene) => listLength === 0 && scene.drop(), 'air'),
  ),
];
