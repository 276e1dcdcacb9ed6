import { holds } from '../../../faults/blind-kit';
import { type Fault, onSent, swmiFault } from '../../../faults/kit';

export const lawfulCi: Fault[] = [
  swmiFault(
    'lawful-inform6-before-inform4',
    '392-12-1 5.3.3.1.3',
    'Puts INFORM6 before INFORM4 in the PDU that carries both',
    onSent(['D-CONNECT', 'D-INFO'], (value) => holds(value, 'CI INFORM6 COLR OVERRIDE') && value.facility?.reverse()),
  ),
];
