/**
 * The PDU types of the services that are not under test. They serve only to name what is shown: no verdict rests on them.
 * They are those of the PDU generators of XPro Ltd (xproltd/pdu-generators-tetra-ss, commit b856a0f), which name no
 * version of the standards. Those of SS-TPI agree with EN 300 392-12-3 V1.3.1 table 33.
 */
import type { Meanings } from '../codec';

/** Part 9 keeps the PDU types below this one for itself. */
export const FIRST_SERVICE_PDU_TYPE = 5;

const acknowledged = (...names: string[]): string[] => names.flatMap((name) => [name, `${name} ACK`]);

const from = (first: number, ...names: string[]): Meanings =>
  Object.fromEntries(names.map((name, i) => [first + i, name]));

const inOrder = (...names: string[]): Meanings => from(FIRST_SERVICE_PDU_TYPE, ...names);

const barring = inOrder(
  ...acknowledged('DEFINE'),
  'DEFINE EXTERNAL',
  ...acknowledged('DEFINE USER'),
  'DEFINE USER EXTERNAL',
  ...acknowledged('INTERROGATE'),
  'CALL BARRED',
);

/** By the service's name in EN 300 392-9 table 5. */
export const OTHER_PDU_NAMES: Readonly<Record<string, Meanings>> = {
  AL: inOrder(
    ...acknowledged('INTERROGATE'),
    'INVOKE1',
    'INVOKE2',
    ...acknowledged('INVOKE'),
    'INVOKE1 ACK',
    'INVOKE2 ACK',
    'INFORMATION',
    'AL-TX DEMAND',
    'AL-TX GRANTED',
    'AL-TX INFORM',
    'AL-TX INTERRUPT',
    'AL-TX REJECT',
  ),
  AP: inOrder(...acknowledged('DEFINE', 'INTERROGATE', 'ASSIGN')),
  AS: inOrder(
    ...acknowledged('ASSIGN', 'DEFINE', 'INTERROGATE'),
    'INVOCATION QUALIFIER',
    'INVOKE',
    'INVOKE CONFIRM',
    'INVOKE EXT',
    'INVOKE FAILURE',
  ),
  BIC: barring,
  BOC: barring,
  CCNR: inOrder(
    'CALL-INFORMATION-RETENTION',
    'CANCEL',
    'LIST',
    'MONITOR',
    'RECALL',
    'RECALL-ACCEPTED',
    'REQUEST',
    'RESUME-COMPLETION',
    'CANCEL ACK',
    'LIST ACK',
    'MONITOR ACK',
    'REQUEST ACK',
    'CANCELLED',
    'FAILED',
    'FREE-NOTIFICATION',
    'SUSPEND-COMPLETION',
    'USER-B-FREE',
    'CANCELLATION',
    'CCNRI',
    'CALL-INFORMATION-RELEASE',
  ),
  CF: {
    ...inOrder(...acknowledged('ACTIVATE', 'DEACTIVATE', 'DISABLE', 'ENABLE', 'INTERROGATE2')),
    ...from(16, 'INFORM2', 'INFORM4', 'INFORM5'),
    ...from(21, 'INFORM8', 'INFORM9', ...acknowledged('INTERROGATE'), 'REPORT'),
  },
  CR: inOrder('CALL-INFO-RETENTION', 'CALL-REPORT request', 'CALL-REPORT indication', 'CALL-REPORTING indication'),
  CRT: inOrder('CRT-B', 'CRT-F', 'ISI-CRT-B', 'ISI-CRT-F'),
  CW: inOrder(
    ...acknowledged('ACTIVATE', 'DEACTIVATE'),
    'INVOCATION FAILURE',
    ...acknowledged('INVOKE', 'LOCATION CHANGE', 'MIGRATION'),
  ),
  DGNA: inOrder(
    ...acknowledged(
      'DEFINE',
      'ASSIGN',
      'DEASSIGN',
      'INTERROGATE GROUP MEMBERS',
      'DELETE',
      'MODIFY',
      'INTERROGATE MS GROUPS',
      'INTERROGATE GROUP',
    ),
  ),
  DL: inOrder(
    ...acknowledged('ACTIVATE', 'INFORM', 'INTERROGATE'),
    'MONITOR',
    'ADD-ON',
    ...acknowledged('CALL-INTRUSION INV', 'FORCED-REL'),
    'INFO-TALKING-ITSI',
    'MONITORED-CALL-CLEARED',
  ),
  DOTAM: inOrder(
    ...acknowledged('ASSIGN', 'INTERROGATE', 'CHANGE STATUS', 'DEASSIGN', 'GROUP PROVIDE'),
    'INTERROGATE CONTROL GROUP ACK',
  ),
  HOLD: {
    ...inOrder(...acknowledged('INTERROGATE', 'INVOKE'), 'LOCATION CHANGE', ...acknowledged('MIGRATION')),
    ...from(14, ...acknowledged('RETRIEVE')),
  },
  IC: inOrder('INVOKE', 'INVOCATION FAILURE', 'INCLUDED'),
  LE: inOrder(...acknowledged('DEFINE', 'INTERROGATE'), 'INFORM4'),
  LSC: inOrder(
    ...acknowledged('ACTIVATE', 'DEACTIVATE', 'DEFINE', 'INTERROGATE'),
    'LSC INVOKED',
    'LSC INVOKED FOR CALLING USER',
  ),
  PC: { ...inOrder(...acknowledged('DEFINE', 'ASSIGN')), ...from(13, ...acknowledged('INTERROGATE')) },
  PPC: inOrder(
    ...acknowledged('DEFINE', 'ASSIGN', 'WITHDRAW', 'REMOVE', 'INTERROGATE'),
    'IMPENDING-PRE-EMPTION',
    'USER-PRE-EMPTED',
  ),
  SNA: inOrder(...acknowledged('ASSIGN', 'DEFINE', 'INTERROGATE'), 'SS SUPPORT INFO'),
  TPI: inOrder(
    ...acknowledged('ACTIVATE', 'DEFINE', 'INTERROGATE', 'INTERROGATE BY NAME'),
    'NAME REQ',
    'NAME ACK',
    'TX PRIORITY REQUEST',
    'TX DEMAND PRIORITY',
    'INFORM',
    'NAME REQ BIS',
  ),
};
