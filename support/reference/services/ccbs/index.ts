import { SS_TYPE } from '../../../pdus';
import type { ReferenceService } from '../../service';
import { blindCcbsSwmiFaults } from './faults/blind-swmi';
import { blindCcbsTerminalFaults } from './faults/blind-terminal';
import { originatingFaults } from './faults/originating';
import { ccbsTerminalFaults } from './faults/terminal';
import { terminatingFaults } from './faults/terminating';
import { unusualOriginatingFaults } from './faults/unusual-originating';
import { subscribers } from './subscribers';
import { ccbsSwmi } from './swmi';

/** Call completion to busy subscriber (EN 300 392-12-13). Its terminal only passes SS PDUs to and from the user. */
export const ccbs: ReferenceService = {
  ssType: SS_TYPE.CCBS,
  options: ['ccbs'],
  swmi: {
    fromUsers: {
      'CCBS CCBSI': 'ccbs.recall',
      'CCBS REQUEST': 'ccbs',
      'CCBS CANCEL': 'ccbs.cancel',
      'CCBS LIST': 'ccbs.list',
    },
    fromNeighbours: {
      'CCBS CCBSI': 'ccbs.recall',
      'CCBS MONITOR': 'ccbs',
      'CCBS MONITOR ACK': 'ccbs',
      'CCBS FREE-NOTIFICATION': 'ccbs',
      'CCBS CANCELLATION': 'ccbs',
    },
    start: ccbsSwmi,
  },
  terminal: {
    takes: {
      'CCBS CALL-INFORMATION-RETENTION': 'ccbs',
      'CCBS CALL-INFORMATION-RELEASE': 'ccbs',
      'CCBS REQUEST ACK': 'ccbs',
      'CCBS CANCELLED': 'ccbs',
      'CCBS FAILED': 'ccbs',
      'CCBS USER-B-FREE': 'ccbs',
      'CCBS RECALL': 'ccbs.recall',
      'CCBS CANCEL ACK': 'ccbs.cancel',
      'CCBS LIST ACK': 'ccbs.list',
    },
  },
  subscribers,
  timers: {
    ccbsRetention: { simulated: '60s', real: '3s' },
    ccbsRecall: { simulated: '60s', real: '3s' },
    ccbsServiceDuration: { simulated: '15min', real: '5s' },
  },
  faults: [
    ...ccbsTerminalFaults,
    ...originatingFaults,
    ...unusualOriginatingFaults,
    ...terminatingFaults,
    ...blindCcbsSwmiFaults,
    ...blindCcbsTerminalFaults,
  ],
};
