import { CLIR } from '../../../../pdus';
import { CCBSI } from '../../../../services/ccbs/pdus';
import { dropSent, type Fault, onReceived, onSent, swmiFault } from '../../../faults/kit';
import { acceptsRecall, CIRCUIT_MODE_BITS, ENCRYPTION_BIT } from './set-ups';

/** Defects that show only in an unusual call, with a second request, or under another PICS. */
export const unusualOriginatingFaults: Fault[] = [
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
