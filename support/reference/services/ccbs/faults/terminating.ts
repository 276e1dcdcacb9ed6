import { CCBSI } from '../../../../services/ccbs/pdus';
import { dropReceived, dropSent, type Fault, onReceived, onSent, swmiFault } from '../../../faults/kit';

/** Defects of user B's SwMI. */
export const terminatingFaults: Fault[] = [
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
