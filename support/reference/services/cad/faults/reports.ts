import { type Fault, onSent, swmiFault } from '../../../faults/kit';

export const cadReportFaults: Fault[] = [
  swmiFault(
    'cad-reports-opposite-activation',
    'CAD-6.5.3.5-2',
    'Reports an activated user as not activated, and the other way round',
    onSent('CAD INTERROGATE ACK', (ack) => {
      if (ack.activationType !== undefined) ack.activationType = 1 - ack.activationType;
    }),
  ),
];
