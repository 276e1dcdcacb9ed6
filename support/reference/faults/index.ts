import { SERVICES } from '../services';
import { carrierFaults } from './general-carriers';
import { exceptionFaults } from './general-exceptions';
import { individualIsiFaults } from './general-individual-isi';
import { relayFaults } from './general-relaying';
import { routeingFaults } from './general-routeing';
import { terminalFaults } from './general-terminal';
import type { Fault } from './kit';

export const NAMED_FAULTS: readonly Fault[] = [
  ...terminalFaults,
  ...routeingFaults,
  ...exceptionFaults,
  ...individualIsiFaults,
  ...carrierFaults,
  ...relayFaults,
  ...SERVICES.flatMap(({ faults }) => faults),
];
