import type { PicsOption } from '../service';

export const ciPics: Record<string, PicsOption> = {
  clip: { question: 'Calling line identification presentation', clause: '392-12-1 4.1.1' },
  'clip.perUser': {
    question: 'CLIP is provided user by user, and not to everyone',
    clause: '392-12-1 4.5.1.3',
    requires: ['clip'],
    role: 'swmi',
    unlisted: true,
    profiles: ['no CLIP'],
  },
  clir: { question: 'Calling line identification restriction', clause: '392-12-1 4.1.3' },
  'clir.temporary': { question: 'CLIR chosen call by call', clause: '392-12-1 4.1.3.2.1', requires: ['clir'] },
  'clir.readback': {
    question: 'The PEI reports the CLIR choice in answer to AT+CTSDC?',
    clause: '392-5 6.14.5',
    requires: ['clir.temporary'],
    role: 'terminal',
  },
  'clir.override': { question: 'Override of CLIR', clause: '392-12-1 4.1.3.2.3', requires: ['clip', 'clir'] },
  'clir.inform3': {
    question: 'INFORM3 tells the called user of an override',
    clause: '392-12-1 4.5.2.2',
    requires: ['clir.override'],
  },
  'clir.visitors': {
    question: 'CLIR for a visitor who has it at home',
    clause: '392-12-1 4.6.4.3',
    requires: ['clir', 'isi.migration'],
    role: 'swmi',
    unlisted: false,
  },
  colp: { question: 'Connected line identification presentation', clause: '392-12-1 5.1.1' },
  colr: { question: 'Connected line identification restriction', clause: '392-12-1 5.1.3' },
  'colr.temporary': { question: 'COLR chosen call by call', clause: '392-12-1 5.5.2.1', requires: ['colr'] },
  'colr.override': { question: 'Override of COLR', clause: '392-12-1 5.5.2.2', requires: ['colp', 'colr'] },
  'colr.inform6': {
    question: 'INFORM6 tells the calling user of an override',
    clause: '392-12-1 5.5.2.2',
    requires: ['colr.override'],
  },
  'colr.visitors': {
    question: 'COLR for a visitor who has it at home',
    clause: '392-12-1 5.6.8.3',
    requires: ['colr', 'isi.migration'],
    role: 'swmi',
    unlisted: false,
  },
};
