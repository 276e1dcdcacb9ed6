import type { PicsOption } from '../service';

export const cadPics: Record<string, PicsOption> = {
  cad: { question: 'Call authorized by dispatcher', clause: '392-12-6 1' },
  'cad.restricted': {
    question: "The restricted user's agent (FE1)",
    clause: '392-12-6 5.2',
    requires: ['cad'],
    role: 'terminal',
  },
  'cad.dispatcher': {
    question: "The dispatcher's agent (FE7)",
    clause: '392-12-6 5.2',
    requires: ['cad'],
    role: 'terminal',
  },
  'cad.concurrent': {
    question: 'A dispatcher can have several requests open at once',
    clause: '392-12-6 6.5.5',
    requires: ['cad.dispatcher'],
    role: 'terminal',
  },
  'cad.twoDispatchers': {
    question: "When both parties are restricted, each one's dispatcher must accept",
    clause: '392-12-6 6.5.3.2',
    requires: ['cad'],
    role: 'swmi',
  },
  'cad.priority': {
    question: 'Calls of CAD users keep a priority up to 11',
    clause: '392-12-6 6.5.3.2',
    requires: ['cad'],
    role: 'swmi',
    unlisted: false,
  },
  'cad.activation': { question: 'CAD activation and deactivation by a user', clause: '392-9 4.1.3', requires: ['cad'] },
  'cad.deactivateUndefined': {
    question: 'DEACTIVATE is accepted for a user who has no definition',
    clause: '392-12-6 6.5.3.3',
    requires: ['cad.activation'],
    role: 'swmi',
    unlisted: true,
  },
  'cad.definition': { question: 'CAD definition by a user', clause: '392-9 4.1.3', requires: ['cad'] },
  'cad.interrogation': { question: 'CAD interrogation by a user', clause: '392-9 4.1.3', requires: ['cad'] },
  'cad.lists': {
    question: 'Lists and ranges of any identities (users, dispatchers, sources, destinations) and of areas',
    clause: '392-9 8.3.2',
    requires: ['cad'],
  },
};
