import { complete, sameTsi } from '../../../../pdus';
import { CCBSI } from '../../../../services/ccbs/pdus';
import { holds, memory, onReaction } from '../../../faults/blind-kit';
import { type Defect, type Fault, onReceived, onSent, type PduOf, type Scene, swmiFault } from '../../../faults/kit';

interface Standing {
  user: number | undefined;
  ack: PduOf<'CCBS REQUEST ACK'>;
}

/** The accepted requests, oldest first, until they are cancelled or their recall is accepted. */
const standing = memory<Set<Standing>>(() => new Set());
const own = (scene: Scene): Standing[] => [...standing(scene)].filter(({ user }) => user === scene.envelope.ssi);

function forget({ ccbsi }: { ccbsi: number }, scene: Scene): void {
  const chosen =
    ccbsi === CCBSI.last
      ? own(scene).slice(-1)
      : own(scene).filter(({ ack }) => ccbsi === CCBSI.all || ack.ccbsi === ccbsi);
  for (const one of chosen) standing(scene).delete(one);
}

const watchRequests: Defect[] = [
  onSent('CCBS REQUEST ACK', (ack, scene) => {
    if (ack.result === 'Successful' && !own(scene).some((one) => one.ack.ccbsi === ack.ccbsi))
      standing(scene).add({ user: scene.envelope.ssi, ack: { ...ack } });
  }),
  onReceived(['CCBS CANCEL', 'CCBS CCBSI'], forget, 'air'),
  onSent('CCBS CANCELLED', forget),
];

/** The user B reported free in reaction to each message. */
const reported = new WeakMap<object, number>();

export const blindCcbsSwmiFaults: Fault[] = [
  swmiFault(
    'blind-no-offer-when-user-says-busy',
    'CCBS-5.2.1.2-2',
    'Offers CCBS only when it finds user B busy itself, and not when user B answers busy',
    onReaction(
      'CCBS CALL-INFORMATION-RETENTION',
      (_, input, scene) => input.value.pdu === 'U-DISCONNECT' && scene.drop(),
    ),
  ),
  swmiFault(
    'blind-retains-foreign-party-as-own',
    'CCBS-5.2.1.2-1',
    "Gives its own MNI to a called party of another network in the call's retained information",
    onSent(
      'CCBS CALL-INFORMATION-RETENTION',
      ({ calledParty }, { directory }) => (calledParty.mni = directory.plan.mni),
    ),
  ),
  swmiFault(
    'blind-requests-merged-across-services',
    'CCBS-5.2.1.3-2',
    'Takes a request for the same user B with another basic service for a repeat of the first',
    [
      ...watchRequests,
      onReceived('CCBS REQUEST', (value, scene) => {
        const retained = scene.lastSent('CCBS CALL-INFORMATION-RETENTION')?.value;
        if (!retained || retained.callIdentifier !== value.callIdentifier) return;
        const twin = own(scene).find(({ ack }) =>
          sameTsi(complete(ack.calledParty, scene.directory.plan.mni), retained.calledParty),
        );
        if (twin && twin.ack.basicServiceInformation !== retained.basicServiceInformation)
          value.callIdentifier = twin.ack.callIdentifier;
      }),
      ...onReaction('CCBS REQUEST ACK', (value, input, scene) => {
        if (value.callIdentifier !== undefined && holds(input.value, 'CCBS REQUEST'))
          value.callIdentifier = scene.lastReceived('CCBS REQUEST')?.value.callIdentifier ?? value.callIdentifier;
      }),
    ],
  ),
  swmiFault(
    'blind-counts-everyones-requests',
    'CCBS-5.2.1.11-1',
    "Counts other users' requests too in the number that it lists",
    [
      ...watchRequests,
      onSent('CCBS LIST ACK', (value, scene) => {
        if (value.numberOfCcbsRequests === undefined) return;
        const others = standing(scene).size - own(scene).length;
        value.numberOfCcbsRequests = Math.min(7, value.numberOfCcbsRequests + others);
      }),
    ],
  ),
  swmiFault(
    'blind-monitor-without-priority',
    'CCBS-5.2.1.12-2',
    'Sends MONITOR without the priority of the original call',
    onSent('CCBS MONITOR', { callPriority: 0 }),
  ),
  swmiFault(
    'blind-free-only-by-own-disconnect',
    'CCBS-5.2.1.14-1',
    "Sends no recall when it is user B's partner who ends their call",
    [
      ...watchRequests,
      ...onReaction('CCBS RECALL', ({ ccbsi }, input, scene) => {
        const userB = own(scene).find(({ ack }) => ack.ccbsi === ccbsi)?.ack.calledParty?.ssi;
        if (
          input.value.pdu === 'U-DISCONNECT' &&
          userB !== undefined &&
          ![userB, scene.envelope.ssi].includes(input.ssi)
        )
          scene.drop();
      }),
    ],
  ),
  swmiFault(
    'blind-no-recall-if-already-free',
    'CCBS-5.2.1.14-1',
    'Sends no recall if user B became free between the failed call and the request',
    onReaction('CCBS RECALL', (_, input, scene) => holds(input.value, 'CCBS REQUEST') && scene.drop()),
  ),
  swmiFault(
    'blind-no-notification-if-already-free',
    'CCBS-5.2.1.9-1',
    'Accepts MONITOR for a user B who has become free meanwhile, and never reports it',
    onReaction('CCBS FREE-NOTIFICATION', (_, input, scene) => holds(input.value, 'CCBS MONITOR') && scene.drop()),
  ),
  swmiFault(
    'blind-only-first-monitor-notified',
    'CCBS-5.2.1.9-1',
    'Reports a free user B for the oldest request, and forgets the others',
    onReaction('CCBS FREE-NOTIFICATION', ({ calledParty }, input, scene) => {
      if (reported.get(input) === calledParty.ssi) scene.drop();
      reported.set(input, calledParty.ssi);
    }),
  ),
  swmiFault(
    'blind-cancellation-of-all-ignored',
    'CCBS-5.2.1.5-1',
    'Goes on monitoring after a CANCELLATION for all requests',
    onReceived('CCBS CANCELLATION', ({ ccbsi }, scene) => ccbsi === CCBSI.all && scene.drop()),
  ),
  swmiFault(
    'blind-releases-latest-retained-call',
    'CCBS-5.2.1.1-2',
    "Names the user's latest retained call when the retention of an earlier one ends",
    onSent('CCBS CALL-INFORMATION-RELEASE', (value, scene) => {
      const retained = scene.lastSent('CCBS CALL-INFORMATION-RETENTION');
      if (retained && retained.envelope.ssi === scene.envelope.ssi)
        value.callIdentifier = retained.value.callIdentifier;
    }),
  ),
  swmiFault(
    'blind-maintained-request-reported-gone',
    'CCBS-5.2.1.8-1',
    'Says in FAILED that a request is not maintained, though it keeps it',
    onSent('CCBS FAILED', { requestMaintained: 'Not maintained' }),
  ),
  swmiFault(
    'blind-monitor-ack-does-not-retain',
    'CCBS-5.2.1.13-1',
    'Answers MONITOR for a TETRA call without the retain capability',
    onSent('CCBS MONITOR ACK', { retainCapability: 'Do not retain' }),
  ),
];
