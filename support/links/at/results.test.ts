import { describe, expect, it } from 'vitest';
import { explainFinal } from './finals';
import { type IdentityForm, parseAtIdentity } from './identities';
import { parseCallEvent } from './results';

const mni = (mcc: number, mnc: number) => (mcc << 14) + mnc;
const HOME = mni(901, 9999);

describe('the digits of an identity', () => {
  it.each<[string, IdentityForm, number, number | undefined]>([
    ['2002', 'extended', 2002, undefined],
    ['2002', 'tsi', 2002, undefined],
    ['16777184', 'tsi', 16_777_184, undefined],
    ['000000000002002', 'tsi', 2002, undefined],
    ['90199994', 'tsi', 4, HOME],
    ['90199992002', 'ssi', 2002, HOME],
    ['901999900002002', 'extended', 2002, HOME],
    ['901099992002', 'tsi', 2002, HOME],
    ['0901099992002', 'tsi', 2002, HOME],
    ['0901999900002002', 'extended', 2002, HOME],
    ['09010999900002002', 'tsi', 2002, HOME],
    ['262000100003003', 'tsi', 3003, mni(262, 1)],
    ['262000100003003', 'extended', 3003, mni(262, 1)],
    ['2620000100003003', 'extended', 3003, mni(262, 1)],
    ['10231638316777215', 'extended', 16_777_215, mni(1023, 16_383)],
  ])('%s as %s', (digits, form, ssi, network) => {
    expect(parseAtIdentity(digits, form, { mni: HOME })).toEqual({ ssi, mni: network });
  });

  it('are read as the standard says, unless another grouping names a party that is known', () => {
    const knows = ({ ssi, mni: network }: { ssi: number; mni?: number }) => ssi === 3003 && network === mni(262, 1);
    expect(parseAtIdentity('262000013003', 'tsi', { mni: HOME })).toEqual({ ssi: 13_003, mni: mni(262, 0) });
    expect(parseAtIdentity('262000013003', 'tsi', { mni: HOME, knows })).toEqual({ ssi: 3003, mni: mni(262, 1) });
  });

  it.each(['99999999999999999', '9019999000020020000', '20x2'])('%s are refused', (digits) => {
    expect(() => parseAtIdentity(digits, 'tsi', { mni: HOME })).toThrow('is not a TETRA identity');
  });
});

describe('the layouts of +CTICN', () => {
  const B = { ssi: 2002 };
  it.each<[string, object | undefined, boolean]>([
    ['1,0,0,5,2002,1,1,0,1,1,5,5000,0', B, true],
    ['1,0,0,,2002,0,1,0,0,1', B, false],
    ['1,0,0,,1,0,1,0,0,1', { ssi: 1 }, false],
    ['1,0,0,,,1,1,0,0,1,1', undefined, false],
    ['1,0,0,4,,0,1,0,0,1', undefined, false],
    ['1,0,0,0,0,0,1,0,0,1', undefined, false],
    ['1,0,0,,0,2002,0,1,0,0,1', B, false],
    ['1,0,0,,0,2002', B, false],
    ['1,0,0,,,2002,1,1,0,1,1,0,5000', B, true],
    ['1,0,0,,4,0123456,0,0,0,0,1', { number: '0123456' }, false],
    ['1,0,0,,4,,0,1,0,0,1', undefined, false],
    ['1,0,0,,,,1,1,0,1,1,0,5000', undefined, true],
    ['1,0,0,2002,0,1,0,0,1', B, false],
    ['1,0,0,,0,1,0,0,1', undefined, false],
  ])('%s', (fields, calling, group) => {
    expect(parseCallEvent(`+CTICN: ${fields}`, { mni: HOME })).toMatchObject({ calling, group });
  });
});

it('has words for every +CME ERROR', () => {
  const reserved = [6, 7, 8, 9, 19, 29];
  for (let code = 0; code <= 44; code++)
    expect(explainFinal(`+CME ERROR: ${code}`).includes('not a standard code')).toBe(reserved.includes(code));
  expect(explainFinal('+CME ERROR: 12')).toBe('+CME ERROR: 12 (the SIM is blocked, and needs its PUK)');
});
