import { CCBSI } from '../../../../services/ccbs/pdus';
import { dropReceived, dropSent, type Fault, misprovision, onReceived, onSent, swmiFault } from '../../../faults/kit';

/** Defects of user A's SwMI that a plain request shows. */
export const originatingFaults: Fault[] = [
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
    'ccbs-recalls-at-once',
    'CCBS-5.2.1.14-1',
    'Recalls user A as soon as it accepts the request, whether or not user B is free',
    onSent('CCBS REQUEST ACK', ({ ccbsi = CCBSI.dummy, result }, scene) => {
      if (result === 'Successful') scene.send({ pdu: 'D-FACILITY', ssPdus: [{ pdu: 'CCBS RECALL', ccbsi }] });
    }),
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
