import { blindGeneralFaults } from '../support/reference/faults/blind-general';
import type { Fault } from '../support/reference/faults/kit';
import { lawfulGeneral } from '../support/reference/faults/lawful-general';
import { blindCadSwmiFaults } from '../support/reference/services/cad/faults/blind-swmi';
import { blindCadTerminalFaults } from '../support/reference/services/cad/faults/blind-terminal';
import { lawfulCad } from '../support/reference/services/cad/faults/lawful-cad';
import { blindCcbsSwmiFaults } from '../support/reference/services/ccbs/faults/blind-swmi';
import { blindCcbsTerminalFaults } from '../support/reference/services/ccbs/faults/blind-terminal';
import { lawfulCcbs } from '../support/reference/services/ccbs/faults/lawful-ccbs';
import { blindCiSwmiFaults } from '../support/reference/services/ci/faults/blind-swmi';
import { blindCiTerminalFaults } from '../support/reference/services/ci/faults/blind-terminal';
import { lawfulCi } from '../support/reference/services/ci/faults/lawful-ci';

/** Breaches written from the standards, without sight of the cases. Each names its clause as its requirement. */
export const DEFECTS: Fault[] = [
  ...blindGeneralFaults,
  ...blindCiSwmiFaults,
  ...blindCiTerminalFaults,
  ...blindCadSwmiFaults,
  ...blindCadTerminalFaults,
  ...blindCcbsSwmiFaults,
  ...blindCcbsTerminalFaults,
];

/** Conforming behaviours, each with the clause that allows it. No case may fail on them. */
export const BEHAVIOURS: Fault[] = [...lawfulGeneral, ...lawfulCi, ...lawfulCad, ...lawfulCcbs];
