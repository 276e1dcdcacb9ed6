// A made-up proprietary service: the network calls the roll, and a terminal answers with the number of that round.
import { named, primitive, type Service, service, uint } from 'tetra-ss-conformance';
import { answersOnlyWhatWasAsked } from './monitor';

const SS_TYPE = 51;
const MANUFACTURER = 255;

const rollPdu = service('ROLL', SS_TYPE, MANUFACTURER);
const round = uint(8);
const battery = named(2, ['Low', 'Half', 'Full']);

export default {
  name: 'ROLL',
  ssType: SS_TYPE,
  manufacturer: MANUFACTURER,
  pdus: [rollPdu('CHECK', 1, { type1: { round } }), rollPdu('PRESENT', 2, { type1: { round }, type2: { battery } })],
  primitives: [
    primitive('TNSS-ROLL-CHECK indication', { pdu: 'ROLL CHECK', mandatory: { round } }),
    primitive('TNSS-ROLL-PRESENT response', { pdu: 'ROLL PRESENT', mandatory: { round }, optional: { battery } }),
  ],
  pics: {
    roll: { question: 'Roll call', clause: 'ROLL-1 2', role: 'terminal' },
    'roll.battery': {
      question: 'The answer gives the battery level',
      clause: 'ROLL-1 2.2',
      role: 'terminal',
      requires: ['roll'],
    },
  },
  statements: [{ tag: 'roll', name: 'ROLL', title: 'Roll call', standard: 'ROLL-1' }],
  monitors: [answersOnlyWhatWasAsked],
} satisfies Service;
