import { cadCallFaults } from './cad-calls';
import { cadManagementFaults } from './cad-management';
import { cadTerminalFaults } from './cad-terminal';
import type { Fault } from './kit';

export const cadFaults: Fault[] = [...cadTerminalFaults, ...cadCallFaults, ...cadManagementFaults];
