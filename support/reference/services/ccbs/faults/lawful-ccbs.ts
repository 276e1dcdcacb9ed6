import { type Fault, onSent, swmiFault } from '../../../faults/kit';

export const lawfulCcbs: Fault[] = [
  swmiFault(
    'lawful-failed-with-general-cause',
    '392-12-13 4.3',
    'Gives the general cause in every FAILED',
    onSent('CCBS FAILED', { failureCause: 'Rejected for any reason' }),
  ),
  swmiFault(
    'lawful-refusals-with-general-cause',
    '392-12-13 4.3',
    'Gives the general cause whenever it refuses REQUEST or MONITOR',
    onSent(['CCBS REQUEST ACK', 'CCBS MONITOR ACK'], (value) => {
      if (value.rejectCause !== undefined) value.rejectCause = 'Rejected for any reason';
    }),
  ),
];
