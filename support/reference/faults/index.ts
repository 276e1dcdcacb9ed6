import { SERVICES } from '../services';
import { exceptionFaults } from './general-exceptions';
import { individualIsiFaults } from './general-individual-isi';
import { routeingFaults } from './general-routeing';
import { terminalFaults } from './general-terminal';
import type { Fault } from './kit';

export const NAMED_FAULTS: readonly Fault[] = [
  ...terminalFaults,
  ...routeingFaults,
  ...exceptionFaults,
  ...individualIsiFaults,
  ...SERVICES.flatMap(({ faults }) => faults),
];
