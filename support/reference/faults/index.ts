import { SERVICES } from '../services';
import { exceptionFaults } from './general-exceptions';
import { routeingFaults } from './general-routeing';
import { terminalFaults } from './general-terminal';
import type { Fault } from './kit';

export const NAMED_FAULTS: readonly Fault[] = [
  ...terminalFaults,
  ...routeingFaults,
  ...exceptionFaults,
  ...SERVICES.flatMap(({ faults }) => faults),
];
