import type { Repertoire } from '../support';

const FROM_ANYONE: Repertoire = {
  'CAD ACCEPT': 'cad',
  'CAD DIVERT': 'cad',
  'CAD REJECT': 'cad',
  'CAD ACTIVATE': 'cad.activation',
  'CAD DEACTIVATE': 'cad.activation',
  'CAD DEFINE': 'cad.definition',
  'CAD INTERROGATE': 'cad.interrogation',
  'CCBS CCBSI': 'ccbs.recall',
};

/** What the SwMI takes from its terminals. */
export const FROM_USERS: Repertoire = {
  ...FROM_ANYONE,
  'CI INVOKE COLR': 'colr.temporary',
  'CCBS REQUEST': 'ccbs',
  'CCBS CANCEL': 'ccbs.cancel',
  'CCBS LIST': 'ccbs.list',
};

/** What it takes over the ISI. */
export const FROM_NEIGHBOURS: Repertoire = {
  ...FROM_ANYONE,
  'CI EXTERNAL NUMBER PARAMETERS CLIP': 'clip',
  'CI EXTERNAL NUMBER PARAMETERS COLP': 'colp',
  'CCBS MONITOR': 'ccbs',
  'CCBS MONITOR ACK': 'ccbs',
  'CCBS FREE-NOTIFICATION': 'ccbs',
  'CCBS CANCELLATION': 'ccbs',
};
