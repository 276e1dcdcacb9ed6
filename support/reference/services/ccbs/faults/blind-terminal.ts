import { holds, isInCall, memory, watchCalls } from '../../../faults/blind-kit';
import { type Defect, type Fault, onReceived, onSent, type PduOf, terminalFault } from '../../../faults/kit';

const ENCRYPTION_FLAG = 0b10000;

const onAcceptance = (change: (setUp: PduOf<'U-SETUP'>) => unknown): Defect =>
  onSent('U-SETUP', (value) => holds(value, 'CCBS CCBSI') && change(value));

/** The requests whose recall the user has yet to accept. */
const recalled = memory<Set<number>>(() => new Set());

export const blindCcbsTerminalFaults: Fault[] = [
  terminalFault(
    'blind-recall-lost-during-call',
    'CCBS-4.2.9-1',
    'Does not pass on a recall while its user is in a call',
    [...watchCalls, onReceived('CCBS RECALL', (_, scene) => isInCall(scene) && scene.drop())],
  ),
  terminalFault(
    'blind-recall-accepted-in-clear',
    'CCBS-5.2.1.15-1',
    'Accepts the recall of an encrypted call with a clear one',
    onAcceptance((setUp) => (setUp.basicServiceInformation &= ~ENCRYPTION_FLAG)),
  ),
  terminalFault(
    'blind-recall-dials-ssi-alone',
    'CCBS-5.2.1.15-1',
    'Accepts the recall for a user B of another network with the SSI alone',
    onAcceptance(({ calledParty }) => delete calledParty.mni),
  ),
  terminalFault(
    'blind-failed-only-in-call',
    'CCBS-4.2.6-1',
    'Overlooks FAILED when it comes in a D-FACILITY',
    onReceived('CCBS FAILED', (_, scene) => scene.envelope.value.pdu === 'D-FACILITY' && scene.drop()),
  ),
  terminalFault(
    'blind-request-for-latest-retained',
    'CCBS-4.2.11-1',
    'Names the latest retained call in REQUEST, whichever the user chose',
    onSent('CCBS REQUEST', (value, scene) => {
      const retained = scene.lastReceived('CCBS CALL-INFORMATION-RETENTION')?.value;
      if (retained && value.callIdentifier !== undefined) value.callIdentifier = retained.callIdentifier;
    }),
  ),
  terminalFault(
    'blind-cancelled-lost-during-recall',
    'CCBS-4.2.5-1',
    'Does not indicate CANCELLED for a request whose recall is still unanswered',
    [
      onReceived('CCBS RECALL', ({ ccbsi }, scene) => recalled(scene).add(ccbsi)),
      onSent(['CCBS CCBSI', 'CCBS CANCEL'], (_, scene) => recalled(scene).clear(), 'air'),
      onReceived('CCBS CANCELLED', ({ ccbsi }, scene) => recalled(scene).delete(ccbsi) && scene.drop()),
    ],
  ),
];
