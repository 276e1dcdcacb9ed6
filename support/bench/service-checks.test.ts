import { expect, it } from 'vitest';
import { pdu } from '../codec';
import { service } from '../pdus';
import { primitive } from '../sap/primitive';
import { addOutsideService } from '../services';
import { checkService } from './service-checks';

const option = { question: 'Ours', clause: '1' };
const row = { tag: 'own', name: 'OWN', title: 'Ours', standard: 'OWN-1' };
const monitor = { id: 'OWN-MON', requirement: 'OWN-1', statement: 'own', watch: () => [] };
const ownPdu = service('OWN', 60, 1);
const sound = {
  name: 'OWN',
  ssType: 60,
  manufacturer: 1,
  pdus: [ownPdu('ASK', 1)],
  pics: { own: option },
  statements: [row],
};
const dgna = (pduType: number) => ({
  name: 'DGNA',
  ssType: 22,
  manufacturer: undefined,
  pdus: [service('DGNA', 22)('ASSIGN', pduType)],
});

addOutsideService({
  name: 'RIVAL',
  ssType: 60,
  manufacturer: 2,
  pdus: [service('RIVAL', 60, 2)('ASK', 1)],
  pics: {},
  statements: [],
  folder: '.',
});

it.each([
  ["a proprietary SS type that another manufacturer's service has too", {}],
  ['a standard service that is not built in', dgna(7)],
  ['a monitor', { monitors: [monitor] }],
])('takes %s', (_, change) => {
  const given = { ...sound, ...change };
  expect(checkService(given, 'service.ts')).toBe(given);
});

it.each([
  [{ name: 'own' }, 'name: needs one word in capitals, not "own"'],
  [{ name: 'CAD' }, 'name: the name "CAD" is taken'],
  [{ name: 'DGNA' }, `name: "DGNA" is the standard's name for SS type 22`],
  [{ ssType: 6, manufacturer: undefined }, 'ssType: 6 belongs to CAD'],
  [{ manufacturer: 2 }, 'ssType: 60 of manufacturer 2 belongs to RIVAL'],
  [{ ssType: 47, manufacturer: undefined }, 'ssType: 47 is reserved'],
  [{ ssType: 64 }, 'ssType: needs a whole number from 1 to 63, not 64'],
  [{ manufacturer: undefined }, 'manufacturer: goes with an SS type from 48 up'],
  [{ monitor }, 'monitor: unknown key; did you mean "monitors"?'],
  [{ pdus: undefined }, 'pdus: is missing; it needs a list of declared PDUs'],
  [{ pdus: [] }, 'pdus: needs at least one PDU'],
  [{ pdus: [ownPdu('ASK', 1), ownPdu('ASK', 2)] }, 'pdus: the name "OWN ASK" is taken'],
  [{ pdus: [ownPdu('ASK', 1), ownPdu('TELL', 1)] }, 'pdus: OWN TELL has the PDU type of OWN ASK'],
  [{ pdus: [ownPdu('ASK', 32)] }, 'pdus: OWN ASK: its OWN PDU type does not fit in 5 bits'],
  [{ pdus: [service('OWN', 60)('ASK', 1)] }, "pdus: OWN ASK must be declared with service('OWN', 60, 1)"],
  [dgna(2), 'pdus: DGNA ASSIGN: part 9 keeps the PDU types below 5'],
  [{ elements: [pdu('IDENTITY', [], {})] }, 'elements: the name "identity" is taken'],
  [{ primitives: [primitive('TNCC-SETUP request')] }, 'primitives: the name "TNCC-SETUP request" is taken'],
  [
    { primitives: [primitive('TNSS-OWN request', { pdu: 'OWN ASKS' })] },
    'primitives: TNSS-OWN request stands for OWN ASKS, which is no PDU',
  ],
  [{ pics: { own: option, clip: option } }, 'pics: the name "clip" is taken'],
  [{ pics: { own: option, default: option } }, 'pics: the name "default" is taken'],
  [{ pics: { own: { question: 'Ours' } } }, 'pics.own.clause: is missing'],
  [{ pics: { own: { ...option, requires: ['grup'] } } }, 'pics.own.requires: no earlier option is named grup'],
  [{ profiles: { dispatcher: 'Ours' } }, 'profiles: the name "dispatcher" is taken'],
  [{ neighbourProfiles: ['visitor'] }, 'neighbourProfiles: "visitor" is no profile of this service'],
  [{ timers: { response: 'OWN answer' } }, 'timers: the name "response" is taken'],
  [{ statements: [] }, 'statements: needs at least one'],
  [{ statements: [{ ...row, tag: 'ours' }] }, 'statements.0.tag: "ours" must also be an option under pics'],
  [{ statements: [{ ...row, name: 'CLIP' }] }, 'statements: the name "CLIP" is taken'],
  [{ monitors: [{ ...monitor, watch: undefined }] }, 'monitors.0.watch: is missing'],
  [{ monitors: [{ ...monitor, statement: 'cad' }] }, "monitors.0.statement: must be one of this service's tags: own"],
  [{ monitors: [{ ...monitor, pics: ['ours'] }] }, 'monitors.0.pics: the PICS has no option ours'],
])('refuses a broken service (%#)', (change, message) => {
  expect(() => checkService({ ...sound, ...change }, 'service.ts')).toThrow(`service.ts: ${message}`);
});

it.each([undefined, {}, [sound], () => sound])('refuses an export that is no service (%#)', (exported) => {
  expect(() => checkService(exported, 'service.ts')).toThrow('service.ts: its default export must be a service');
});
