import { ccbsSwmiFaults } from './ccbs-swmi';
import { ccbsTerminalFaults } from './ccbs-terminal';
import type { Fault } from './kit';

export const ccbsFaults: Fault[] = [...ccbsTerminalFaults, ...ccbsSwmiFaults];
