import { exceptionFaults } from './general-exceptions';
import { managementFaults } from './general-management';
import { routeingFaults } from './general-routeing';
import { terminalFaults } from './general-terminal';
import type { Fault } from './kit';

export const generalFaults: Fault[] = [...terminalFaults, ...routeingFaults, ...exceptionFaults, ...managementFaults];
