import type { PicsOption } from '../service';

export const ccbsPics: Record<string, PicsOption> = {
  ccbs: { question: 'Call completion to busy subscriber', clause: '392-12-13 4.1' },
  'ccbs.recall': { question: 'CCBS recall and its acceptance', clause: '392-12-13 4.2.9', requires: ['ccbs'] },
  'ccbs.cancel': { question: 'CCBS cancellation by the user', clause: '392-12-13 5.2.1.3', requires: ['ccbs'] },
  'ccbs.list': { question: 'The list of CCBS requests', clause: '392-12-13 5.2.1.10', requires: ['ccbs'] },
  'ccbs.several': {
    question: 'Two CCBS requests at once, of one user A or for one user B',
    clause: '392-12-13 4.3',
    requires: ['ccbs'],
    role: 'swmi',
    unlisted: true,
  },
  'ccbs.five': {
    question: 'Five CCBS requests of one user A at once',
    clause: '392-12-13 4.3',
    requires: ['ccbs.several'],
    role: 'swmi',
    unlisted: true,
  },
  'ccbs.priority': {
    question: 'Calls of CCBS users keep a priority up to 11',
    clause: '392-12-13 4.3',
    requires: ['ccbs'],
    role: 'swmi',
    unlisted: false,
  },
  'ccbs.group': {
    question: "CCBS after a call to a neighbour's busy group",
    clause: '392-12-13 1',
    requires: ['ccbs', 'isi.group'],
    role: 'swmi',
  },
  'ccbs.cancelled': {
    question: 'CANCELLED tells user A of a request that the SwMI ends',
    clause: '392-12-13 5.2.1.6',
    requires: ['ccbs'],
    role: 'swmi',
  },
  'ccbs.failed': {
    question: 'FAILED tells user A of a recall that came to nothing',
    clause: '392-12-13 5.2.1.8',
    requires: ['ccbs.recall'],
    role: 'swmi',
  },
  'ccbs.cancellation': {
    question: "CANCELLATION tells user B's SwMI of a cancelled request",
    clause: '392-12-13 5.2.1.5',
    requires: ['ccbs.group'],
    role: 'swmi',
  },
};
