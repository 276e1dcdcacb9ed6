import { SS_TYPE } from '../../../pdus';
import type { Takes } from '../../repertoire';
import type { ReferenceService } from '../../service';
import { blindCadSwmiFaults } from './faults/blind-swmi';
import { blindCadTerminalFaults } from './faults/blind-terminal';
import { cadCallFaults } from './faults/calls';
import { cadDefinitionFaults } from './faults/definitions';
import { emergencyFaults } from './faults/emergency';
import { generalSwmiFaults } from './faults/general-swmi';
import { generalTerminalFaults } from './faults/general-terminal';
import { individualIsiFaults } from './faults/individual-isi';
import { cadManagementFaults } from './faults/management';
import { cadReportFaults } from './faults/reports';
import { cadTerminalFaults } from './faults/terminal';
import { cadUnusualCallFaults } from './faults/unusual-calls';
import { cadUnusualTerminalFaults } from './faults/unusual-terminal';
import { subscribers } from './subscribers';
import { cadSwmi } from './swmi';
import { CadTerminal } from './terminal';

const FROM_ANYONE: Takes = {
  'CAD ACCEPT': 'cad',
  'CAD DIVERT': 'cad',
  'CAD REJECT': 'cad',
  'CAD ACTIVATE': 'cad.activation',
  'CAD DEACTIVATE': 'cad.activation',
  'CAD DEFINE': 'cad.definition',
  'CAD INTERROGATE': 'cad.interrogation',
};

/** Call authorized by dispatcher (EN 300 392-12-6). */
export const cad: ReferenceService = {
  ssType: SS_TYPE.CAD,
  options: ['cad'],
  swmi: { fromUsers: FROM_ANYONE, fromNeighbours: FROM_ANYONE, start: cadSwmi },
  terminal: {
    takes: {
      'CAD INTERCEPTED': 'cad.restricted',
      'CAD DIVERTED': 'cad.restricted',
      'CAD ACCEPTED': 'cad.restricted',
      'CAD REJECTED': 'cad.restricted',
      'CAD REQUEST': 'cad.dispatcher',
      'CAD CANCEL': 'cad.dispatcher',
      'CAD ACTIVATE ACK': 'cad.activation',
      'CAD DEACTIVATE ACK': 'cad.activation',
      'CAD DEFINE ACK': 'cad.definition',
      'CAD INTERROGATE ACK': 'cad.interrogation',
    },
    start: (core) => new CadTerminal(core),
  },
  subscribers,
  faults: [
    ...cadTerminalFaults,
    ...cadCallFaults,
    ...individualIsiFaults,
    ...emergencyFaults,
    ...cadManagementFaults,
    ...cadReportFaults,
    ...cadUnusualTerminalFaults,
    ...cadUnusualCallFaults,
    ...cadDefinitionFaults,
    ...generalTerminalFaults,
    ...generalSwmiFaults,
    ...blindCadSwmiFaults,
    ...blindCadTerminalFaults,
  ],
};
