import { CLIR } from '../../../../pdus';
import { CCBSI } from '../../../../services/ccbs/pdus';
import { dropReceived, dropSent, type Fault, misprovision, onReceived, onSent, swmiFault } from '../../../faults/kit';
import { acceptsRecall, CIRCUIT_MODE_BITS, ENCRYPTION_BIT } from './set-ups';

const originating: Fault[] = [
  swmiFault(
    'ccbs-refuses-repeat',
    'CCBS-4.2.11-2',
    'Refuses a request that repeats an outstanding one',
    onSent('CCBS REQUEST ACK', (value, scene) => {
      if (scene.lastSent('CCBS REQUEST ACK')?.value.ccbsi === value.ccbsi)
        Object.assign(value, { result: 'Unsuccessful', rejectCause: 'Already accepted' });
    }),
  ),
  swmiFault(
    'ccbs-forgets-busy-user',
    'CCBS-5.2.1.14-1',
    'Never recalls a user A who was busy when user B became free',
    onSent('CCBS RECALL', (_, scene) => scene.lastSent('CCBS USER-B-FREE') && scene.drop()),
  ),
  swmiFault(
    'ccbs-completes-at-default-priority',
    'CCBS-4.3-1',
    'Offers the completed call to user B with no priority',
    onSent('D-SETUP', (value, scene) => scene.lastReceived('CCBS CCBSI') && (value.callPriority = 0)),
  ),
  swmiFault(
    'ccbs-foreign-list-cause',
    'CCBS-4.3-2',
    'Refuses a list with a cause that belongs to other requests',
    onSent('CCBS LIST ACK', (value) => (value.rejectCause &&= 'Network congestion')),
  ),
  swmiFault(
    'ccbs-sixth-request',
    'CCBS-4.3-3',
    'Accepts a sixth request, under the identifier that means "last"',
    onSent('CCBS REQUEST ACK', (value) => {
      if (value.rejectCause === 'Maximum number of invocations exceeded locally')
        Object.assign(value, { ccbsi: CCBSI.last, result: 'Successful', rejectCause: undefined });
    }),
  ),
  swmiFault(
    'ccbs-list-by-identifier',
    'CCBS-4.3-4',
    'Lists the requests by identifier',
    onSent('CCBS LIST ACK', ({ detailedList }) => detailedList?.sort((a, b) => a.ccbsi - b.ccbsi)),
  ),
  swmiFault(
    'ccbs-silent-end-of-retention',
    'CCBS-5.2.1.1-2',
    'Lets retention end without telling user A',
    dropSent('CCBS CALL-INFORMATION-RELEASE'),
  ),
  swmiFault(
    'ccbs-never-offered',
    'CCBS-5.2.1.2-2',
    'Releases a call to a busy user without offering CCBS',
    dropSent('CCBS CALL-INFORMATION-RETENTION'),
  ),
  swmiFault(
    'ccbs-retention-forgets-clir',
    'CCBS-5.2.1.2-1',
    "Retains a call without its caller's restriction",
    onSent('CCBS CALL-INFORMATION-RETENTION', { clirControl: 0 }),
  ),
  swmiFault('ccbs-last-means-all', 'CCBS-5.2.1.3-2', 'Cancels every request when asked for the last', [
    onReceived('CCBS CANCEL', (value) => value.ccbsi === CCBSI.last && (value.ccbsi = CCBSI.all)),
    onSent(
      'CCBS CANCEL ACK',
      (value, scene) => (value.ccbsi = scene.lastReceived('CCBS CANCEL')?.value.ccbsi ?? value.ccbsi),
    ),
  ]),
  swmiFault(
    'ccbs-cancel-only-acknowledged',
    'CCBS-5.2.1.3-2',
    'Acknowledges CANCEL, but keeps the request',
    onReceived('CCBS CANCEL', ({ ccbsi }, scene) => {
      scene.drop();
      scene.send({ pdu: 'D-FACILITY', ssPdus: [{ pdu: 'CCBS CANCEL ACK', ccbsi, result: 'Successful' }] });
    }),
  ),
  swmiFault(
    'ccbs-failure-ends-request',
    'CCBS-5.2.1.8-2',
    'Gives up a request when user B is busy again',
    onSent('CCBS FAILED', { requestMaintained: 'Not maintained' }),
  ),
  swmiFault(
    'ccbs-never-monitors',
    'CCBS-5.2.1.12-1',
    "Does not ask user B's SwMI to monitor",
    dropSent('CCBS MONITOR'),
  ),
  swmiFault(
    'ccbs-recall-without-identifier',
    'CCBS-5.2.1.14-1',
    'Recalls under the dummy identifier',
    onSent('CCBS RECALL', { ccbsi: CCBSI.dummy }),
  ),
  swmiFault(
    'ccbs-ignores-free-notification',
    'CCBS-5.2.1.14-1',
    "Never recalls for a neighbour's user B",
    dropReceived('CCBS FREE-NOTIFICATION'),
  ),
  swmiFault(
    'ccbs-set-up-ignores-identifier',
    'CCBS-5.2.1.7-2',
    'Treats an accepted recall as a plain call',
    dropReceived('CCBS CCBSI'),
  ),
  swmiFault(
    'ccbs-refuses-in-silence',
    'CCBS-5.2.1.16-4',
    'Does not answer a REQUEST that it refuses',
    onSent('CCBS REQUEST ACK', ({ result }, scene) => result === 'Unsuccessful' && scene.drop()),
  ),
  swmiFault(
    'ccbs-for-everyone',
    'CCBS-4.3-5',
    'Accepts requests from users without the service',
    misprovision((subscriber) => (subscriber.ccbs = true)),
  ),
];

/** Defects that show only in an unusual call, with a second request, or under another PICS. */
const originatingRarely: Fault[] = [
  swmiFault(
    'ccbs-retains-as-speech',
    'CCBS-5.2.1.2-1',
    'Retains a data call as a speech call',
    onSent('CCBS CALL-INFORMATION-RETENTION', (value) => (value.basicServiceInformation &= ~CIRCUIT_MODE_BITS)),
  ),
  swmiFault(
    'ccbs-retains-three-bit-priority',
    'CCBS-5.2.1.2-1',
    "Loses the top bit of a retained call's priority",
    onSent('CCBS CALL-INFORMATION-RETENTION', (value) => (value.callPriority &= 0b111)),
  ),
  swmiFault(
    'ccbs-monitors-as-clear',
    'CCBS-5.2.1.12-2',
    'Loses the encryption flag in MONITOR',
    onSent('CCBS MONITOR', (value) => (value.basicServiceInformation &= ~ENCRYPTION_BIT)),
  ),
  swmiFault(
    'ccbs-completes-as-simplex',
    'CCBS-5.2.1.15-2',
    'Completes a duplex call as a simplex one',
    onReceived('U-SETUP', (value) => acceptsRecall(value) && (value.simplexDuplexSelection = 0)),
  ),
  swmiFault(
    'ccbs-completes-unrestricted',
    'CCBS-5.2.1.15-2',
    "Ignores the caller's restriction in an accepted recall",
    onReceived('U-SETUP', (value) => acceptsRecall(value) && (value.clirControl = CLIR.default)),
  ),
  swmiFault(
    'ccbs-identifier-only-first',
    'CCBS-5.2.1.7-2',
    'Finds the CCBSI only in the first Facility element of a set-up',
    onReceived('U-SETUP', (value) => {
      value.facility &&= value.facility.filter(({ ssPdu }, i) => i === 0 || ssPdu.pdu !== 'CCBS CCBSI');
    }),
  ),
  swmiFault(
    'ccbs-last-means-latest-given',
    'CCBS-5.2.1.3-2',
    'Takes "last" for the identifier that it gave last, whoever has it and whether or not it stands',
    onReceived('CCBS CANCEL', (value, scene) => {
      if (value.ccbsi === CCBSI.last) value.ccbsi = scene.lastSent('CCBS REQUEST ACK')?.value.ccbsi ?? value.ccbsi;
    }),
  ),
  swmiFault(
    'ccbs-five-means-last',
    'CCBS-5.2.1.3-2',
    'Takes the identifier 5 in CANCEL for "last"',
    onReceived('CCBS CANCEL', (value) => value.ccbsi === CCBSI.most && (value.ccbsi = CCBSI.last)),
  ),
  swmiFault(
    'ccbs-cancels-for-latest-user',
    'CCBS-5.2.1.3-2',
    'Applies "all" to the user who made the latest request',
    onReceived('CCBS CANCEL', ({ ccbsi }, { envelope, lastReceived }) => {
      if (ccbsi === CCBSI.all) envelope.ssi = lastReceived('CCBS REQUEST')?.envelope.ssi ?? envelope.ssi;
    }),
  ),
  swmiFault(
    'ccbs-recalls-latest-user',
    'CCBS-5.2.1.14-1',
    'Sends each recall to the user who made the latest request',
    onSent(
      'CCBS RECALL',
      (_, { envelope, lastReceived }) => (envelope.ssi = lastReceived('CCBS REQUEST')?.envelope.ssi),
    ),
  ),
  swmiFault(
    'ccbs-free-by-ssi',
    'CCBS-5.2.1.14-1',
    'Takes a foreign user in FREE-NOTIFICATION for its own with that SSI',
    onReceived('CCBS FREE-NOTIFICATION', ({ callingParty }, { directory }) => (callingParty.mni = directory.plan.mni)),
  ),
  swmiFault(
    'ccbs-lists-four',
    'CCBS-5.2.1.11-1',
    'Has room for only four requests in a detailed list',
    onSent('CCBS LIST ACK', (value) => {
      if (value.detailedList?.splice(4).length) value.listLength = value.detailedList.length;
    }),
  ),
  swmiFault(
    'ccbs-lists-own-network',
    'CCBS-5.2.1.11-1',
    'Lists a foreign party under its own MNI',
    onSent('CCBS LIST ACK', ({ detailedList = [] }, { directory }) => {
      for (const { calledParty } of detailedList) calledParty.mni = directory.plan.mni;
    }),
  ),
  swmiFault(
    'ccbs-false-failure-cause',
    'CCBS-5.2.1.8-1',
    'Blames congestion when user B is busy again',
    onSent('CCBS FAILED', { failureCause: 'Network congestion' }),
  ),
  swmiFault(
    'ccbs-false-cancellation-cause',
    'CCBS-5.2.1.6-1',
    'Blames the recall timer for each request that it ends',
    onSent('CCBS CANCELLED', { cancellationCause: 'Recall timer expired' }),
  ),
  swmiFault(
    'ccbs-passes-on-last',
    'CCBS-5.2.1.5-1',
    'Passes the value "last" on in CANCELLATION, which has no such value',
    onSent('CCBS CANCELLATION', (value, scene) => {
      if (scene.lastReceived('CCBS CANCEL')?.value.ccbsi === CCBSI.last) value.ccbsi = CCBSI.last;
    }),
  ),
  swmiFault(
    'ccbs-accepts-but-never-recalls',
    'CCBS-5.2.1.14-1',
    'Accepts requests, though it has no recall',
    dropSent('CCBS RECALL'),
    { pics: { 'ccbs.recall': false } },
  ),
];

const terminating: Fault[] = [
  swmiFault(
    'ccbs-ignores-cancellation',
    'CCBS-5.2.1.5-1',
    'Goes on monitoring after CANCELLATION',
    dropReceived('CCBS CANCELLATION'),
  ),
  swmiFault(
    'ccbs-never-reports-free',
    'CCBS-5.2.1.9-1',
    'Acknowledges MONITOR, but never reports user B free',
    dropSent('CCBS FREE-NOTIFICATION'),
  ),
  swmiFault(
    'ccbs-reports-free-at-once',
    'CCBS-5.2.1.9-1',
    'Reports user B free as soon as it is asked to monitor',
    onSent('CCBS MONITOR ACK', ({ ccbsi, callingParty, calledParty }, { envelope }) => {
      if (envelope.value.pdu === 'ANF-ISISS')
        envelope.value.ssPdus.push({ pdu: 'CCBS FREE-NOTIFICATION', ccbsi, callingParty, calledParty });
    }),
  ),
  swmiFault(
    'ccbs-swaps-parties',
    'CCBS-5.2.1.9-2',
    'Gives user B as the calling party of FREE-NOTIFICATION',
    onSent('CCBS FREE-NOTIFICATION', (value) =>
      Object.assign(value, { callingParty: value.calledParty, calledParty: value.callingParty }),
    ),
  ),
  swmiFault(
    'ccbs-silent-refusal',
    'CCBS-5.2.1.13-1',
    'Does not answer a MONITOR that it refuses',
    onSent('CCBS MONITOR ACK', ({ result }, scene) => result === 'Unsuccessful' && scene.drop()),
  ),
  swmiFault(
    'ccbs-cancels-all-of-user',
    'CCBS-5.2.1.5-1',
    "Ends all of a user's monitoring, whichever request is cancelled",
    onReceived('CCBS CANCELLATION', { ccbsi: CCBSI.all }),
  ),
  swmiFault(
    'ccbs-monitors-by-ssi',
    'CCBS-5.2.1.13-2',
    'Takes a foreign user in MONITOR for its own with that SSI',
    onReceived('CCBS MONITOR', ({ calledParty }, { directory }) => (calledParty.mni = directory.plan.mni)),
  ),
  swmiFault(
    'ccbs-reports-to-latest-neighbour',
    'CCBS-5.2.1.9-1',
    'Reports user B free to the neighbour that asked last',
    onSent(
      'CCBS FREE-NOTIFICATION',
      (_, { envelope, lastReceived }) => (envelope.peer = lastReceived('CCBS MONITOR')?.envelope.peer),
    ),
  ),
];

export const ccbsSwmiFaults: Fault[] = [...originating, ...originatingRarely, ...terminating];
