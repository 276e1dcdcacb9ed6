import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { HOME } from '../bench/home';
import { decode, encode, plain } from '../codec';
import { pdusOf } from '../links/isi/anf';
import { ENTITY } from '../links/isi/types';
import { toMni } from './identity';
import { isigc } from './isigc';
import { isiic } from './isiic';

const ID = 'isi.individualCall';
const bits = (text) => text.replace(/\s/g, '');
const number = (value, width) => value.toString(2).padStart(width, '0');
const tsi = (ssi) => number(ssi, 24) + number(5, 24);

describe('bits worked out from the layouts', () => {
  const SETUP = `010000 00000000 ${number(5, 24)} 1 ${number(6, 24)} 001 00000 110 0000 1 1 00100000 00 0000
    ${tsi(2)} 00000 01 ${tsi(1)} 00000 0 1`;

  it.each([
    [
      `${SETUP} 1 1 00000001 0 0`,
      {
        pdu: 'ISIIC-SETUP',
        lastForwardingMni: 6,
        presentationIndicator: 1,
        callingParty: { ssi: 1, mni: 5 },
        overrideCad: 1,
        speechServicesSupported: 1,
      },
    ],
    [
      `000101 ${number(5, 24)} 1 0000 1 0 0 00 00 0 01 ${tsi(2)} 00000 0 1 1 1100 0 0 0 0`,
      {
        pdu: 'ISIIC-CONNECT',
        callDivertedToDispatcher: 1,
        presentationIndicator: 1,
        connectedParty: { ssi: 2, mni: 5 },
        callPriority: 12,
      },
    ],
    [
      '000000 110 0 1 1 1 1000 0 0 0 0',
      { pdu: 'ISIIC-ALERTING', setUpTimeOut: 6, simplexDuplexSelection: 1, callStatus: 8 },
    ],
    ['000001 110 1 0', { pdu: 'ISIIC-CALL PROCEEDING', simplexDuplexSelection: 1 }],
    ['001101 000 1 0 1 0 0 0 1 000001 0', { pdu: 'ISIIC-PROGRESS', hookMethodSelection: 1, notificationIndicator: 1 }],
    [
      '000110 0001 11 1 0',
      { pdu: 'ISIIC-CONNECT ACKNOWLEDGE', transmissionGrant: 3, transmissionRequestPermission: 1 },
    ],
    ['000111 010001 0', { pdu: 'ISIIC-DISCONNECT', disconnectCause: 17 }],
  ])('%#: decode, encode back, and rest on the coding', (text, fields) => {
    const coded = decode(isiic, bits(text));
    expect(coded).toMatchObject({ value: fields, flags: [], codings: expect.arrayContaining([ID]) });
    const again = encode(isiic.members.get(fields.pdu)!, coded.value);
    expect([again.bits, again.codings]).toEqual([bits(text), coded.codings]);
  });

  it('take five bits of speech services where the bench says so', () => {
    const input = bits(`${SETUP} 1 1 00001 0 0`);
    const id = 'isi.individualSpeechServices';
    expect(decode(isiic, input, { codings: { [id]: 5 } }).value).toMatchObject({ speechServicesSupported: 1 });
    expect(() => decode(isiic, input)).toThrow(expect.objectContaining({ codings: [ID, id] }));
  });

  it.each(['', '001111', '100001', '0001111'])('"%s" is refused under the coding', (input) => {
    expect(() => decode(isiic, input)).toThrow(expect.objectContaining({ codings: [ID] }));
  });
});

it('is reached by its entity, and shares no name with the group call', () => {
  expect(pdusOf(ENTITY.anfIsiic, 'call')).toBe(isiic);
  const groupNames = [...isigc.members.keys()].map(plain);
  expect([...isiic.members.keys()].filter((name) => groupNames.includes(plain(name)))).toEqual([]);
});

describe("the output of XPro's generators", () => {
  const file = join(HOME, '..', 'shared', 'data', 'vendor-pdus.json');
  const all = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).pdus : [];
  const vectors = all.filter(({ service }) => service === 'ISIIC');
  if (vectors.length === 0) it.skip('needs ../shared/data/vendor-pdus.json');

  /** The values that the generators' forms show. */
  const [network, party] = [toMni(233, 73), { ssi: 62033, mni: toMni(244, 74) }];
  const external = { externalSubscriberNumber: '123456789' };
  const SHOWN = {
    SETUP: {
      selectedAreaNumber: 52,
      originatingMni: network,
      forwardingCounter: 22,
      calledParty: party,
      callingParty: party,
      ...external,
    },
    CONNECT: { terminatingMni: network, connectedParty: party, fleetSsi: 62033, ...external },
    DISCONNECT: { disconnectCause: 32 },
  };
  const spelt = (name) =>
    plain(
      name
        .replace(/\bACK$/, 'ACKNOWLEDGE')
        .replace(/RESP$/, 'RESPONSE')
        .replace('ORIG ', 'ORIGINATING')
        .replace('TERM ', 'TERMINATING'),
    );

  it.each<any>(vectors)('$pdu has its name and values, and encodes back', (vector) => {
    const { value, flags } = decode(isiic, vector.bits, {}, true);
    expect([plain(value.pdu), flags]).toEqual([`isiic${spelt(vector.pdu)}`, []]);
    expect(value).toMatchObject(SHOWN[vector.pdu] ?? {});
    // The generators put an M-bit after an O-bit of 0, which passes for padding.
    expect(encode(isiic, value).bits + ('contents' in value ? '' : '0')).toBe(vector.bits);
  });
});
