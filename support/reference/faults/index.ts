import { SERVICES } from '../services';
import { blindGeneralFaults } from './blind-general';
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
  ...blindGeneralFaults,
  ...SERVICES.flatMap(({ faults }) => faults),
];
