import { SS_TYPE } from '../../../pdus';
import type { ReferenceService } from '../../service';
import { blindCiSwmiFaults } from './faults/blind-swmi';
import { blindCiTerminalFaults } from './faults/blind-terminal';
import { clipSwmiFaults } from './faults/clip-swmi';
import { clipTerminalFaults } from './faults/clip-terminal';
import { colpInteractionFaults } from './faults/colp-interactions';
import { colpSwmiFaults } from './faults/colp-swmi';
import { colpTerminalFaults } from './faults/colp-terminal';
import { presentationFaults } from './faults/presentation';
import { farAndLateFaults } from './faults/far-and-late';
import { individualIsiFaults } from './faults/individual-isi';
import { unusualSwmiFaults } from './faults/unusual-swmi';
import { unusualTerminalFaults } from './faults/unusual-terminal';
import { subscribers } from './subscribers';
import { CiSwmi } from './swmi';
import { CiTerminal } from './terminal';

/** Call identification (EN 300 392-12-1). */
export const ci: ReferenceService = {
  ssType: SS_TYPE.CI,
  options: ['clip', 'clir', 'colp', 'colr'],
  swmi: {
    fromUsers: { 'CI INVOKE COLR': 'colr.temporary' },
    fromNeighbours: {
      'CI EXTERNAL NUMBER PARAMETERS CLIP': 'clip',
      'CI EXTERNAL NUMBER PARAMETERS COLP': 'colp',
      'CI INFORM2 CLIR OVERRIDE': 'isi.individual',
      'CI INFORM5 COLR OVERRIDE': 'isi.individual',
    },
    start: (core) => new CiSwmi(core),
  },
  terminal: {
    takes: {
      'CI EXTERNAL NUMBER PARAMETERS CLIP': 'clip',
      'CI INFORM2 CLIR OVERRIDE': 'clir',
      'CI INFORM3 CLIR OVERRIDE': 'clir.inform3',
      'CI INFORM4 COLP PRESENTATION': 'colp',
      'CI EXTERNAL NUMBER PARAMETERS COLP': 'colp',
      'CI INFORM5 COLR OVERRIDE': 'colr.override',
      'CI INFORM6 COLR OVERRIDE': 'colr.inform6',
    },
    start: (core) => new CiTerminal(core),
  },
  subscribers,
  faults: [
    ...clipTerminalFaults,
    ...clipSwmiFaults,
    ...colpTerminalFaults,
    ...colpSwmiFaults,
    ...colpInteractionFaults,
    ...presentationFaults,
    ...individualIsiFaults,
    ...farAndLateFaults,
    ...unusualSwmiFaults,
    ...unusualTerminalFaults,
    ...blindCiSwmiFaults,
    ...blindCiTerminalFaults,
  ],
};
