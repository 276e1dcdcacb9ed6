import { cadFaults } from './cad';
import { ccbsFaults } from './ccbs';
import { clipFaults } from './clip';
import { colpFaults } from './colp';
import { generalFaults } from './general';
import type { Fault } from './kit';

export const NAMED_FAULTS: readonly Fault[] = [
  ...generalFaults,
  ...clipFaults,
  ...colpFaults,
  ...cadFaults,
  ...ccbsFaults,
];
