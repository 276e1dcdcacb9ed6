import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { HOME } from '../support/bench/home';
import { loadVectors } from '../support/bench/vectors';
import { parseWord, UncodedError } from '../support/codec';
import { codingRegistry, decodeAs, encodeAs } from '../support/pdus';
import { cancellationCause, ccbsRejectCause, failureCause } from '../support/services/ccbs/causes';
import { ccbsCodings } from '../support/services/ccbs/codings';
import { formerCcbsCodings } from './ccbs-former-codings';

const bits = (spaced: string) => spaced.replaceAll(' ', '');
const former = formerCcbsCodings();
const SSI = '000000000000011111010010';

/** Bits, and what the build that had the former defaults made of them. */
const released = JSON.parse(readFileSync(join(HOME, 'test', 'ccbs-former-decodings.json'), 'utf8'));

describe("the manual's settings for the former defaults", () => {
  it('are the defaults of that build, and leave out only those that are the same today', () => {
    const today = [...codingRegistry.values()].filter(({ id }) => id.startsWith('ccbs.'));
    expect({ ...Object.fromEntries(today.map((one) => [one.id, one.default])), ...former }).toEqual(released.defaults);
  });

  it('read and write its vectors as it did', () => {
    expect(released.vectors).toHaveLength(53);
    for (const [written, pdu, fields] of released.vectors) {
      expect(decodeAs('ss', written, { codings: former })).toMatchObject({ pdu, fields, flags: [] });
      expect(encodeAs({ as: 'ss', pdu, fields }, { codings: former }).bits).toBe(written);
    }
  });
});

describe('a coding that a stored bench file sets', () => {
  const { codings: stored } = parse(readFileSync(join(HOME, 'test', 'format-1', 'every-coding.yaml'), 'utf8'));

  it.each([
    ['12', '001101 01100 001 001 1 0', 'FAILED'],
    ['0', '001101 00000 0', 'SS NOT SUPPORTED'],
  ])('keeps PDU type %s from the two PDUs that it does not list', (_, written, pdu) => {
    expect(decodeAs('ss', bits(written), { codings: { 'ccbs.pduTypes': former['ccbs.pduTypes'] } }).pdu).toBe(pdu);
  });

  it('says why those two cannot be written', () => {
    const [{ bits: written }] = loadVectors(join(HOME, 'vectors', 'ccbs.yaml')).filter(({ id }) => /suspend/.test(id));
    expect(() => encodeAs(decodeAs('ss', written), { codings: former })).toThrow('ccbs.pduTypes has no value');
  });

  it('keeps a reject cause conditional, and the called party a bare TSI', () => {
    const codings = { 'ccbs.requestAck': stored['ccbs.requestAck'] };
    const { fields } = decodeAs('ss', bits(`001101 10000 0 011 ${SSI} ${'0'.repeat(23)}1 0`), { codings });
    expect(fields).toEqual({ service: 'CCBS', result: 'Successful', ccbsi: 3, calledParty: { ssi: 2002, mni: 1 } });
  });
});

describe('the default REQUEST ACK', () => {
  it('gives no cause on acceptance, whatever those bits hold', () => {
    const written = bits(`001101 10000 00000000000001 001 0000 00000000 0 00110 01 ${SSI} 0`);
    const coded = decodeAs('ss', written);
    expect(coded.fields).not.toHaveProperty('rejectCause');
    expect(encodeAs(coded).bits).toBe(written);
  });

  it('cannot be given two forms of one element', () => {
    expect(ccbsCodings.requestAck.check!(['calledParty', 'typedCalledParty'])).toMatch('two forms');
    expect(ccbsCodings.requestAck.check!(['fixedRejectCause', 'result'])).toMatch('must come before');
  });
});

describe('a cause in a feature', () => {
  const read = (element, name: string, codings = {}) =>
    parseWord(element, name, { options: { codings }, lookup: () => undefined });

  it.each([
    ['ccbs.rejectCauses', ccbsRejectCause],
    ['ccbs.failureCauses', failureCause],
    ['ccbs.cancellationCauses', cancellationCause],
  ])('may have any name that %s had', (id, element) => {
    for (const name of Object.keys(released.defaults[id])) {
      expect(codingRegistry.get(id)!.default).toHaveProperty([read(element, name)]);
      expect(read(element, name, former)).toBe(name);
    }
  });

  it("is not taken for any reason where a bench's own table lacks it", () => {
    const codings = { 'ccbs.failureCauses': { 'Rejected for any reason': 0 } };
    expect(() => read(failureCause, 'Failure to match', codings)).toThrow(UncodedError);
  });
});
