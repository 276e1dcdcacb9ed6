import { describe, expect, it } from 'vitest';
import { leakIn } from './leaks';

const user = { role: 'A', ssi: 1001, mni: 1, group: false, onAir: false };
const external = { ...user, number: '632960' };
const line = (data) => ({ raw: { format: 'text', data } });
const leaf = (name, bits) => ({ pdus: [{ layout: [{ name, bits, offset: 9 }] }] });
const SSI = '000000000000001111101001';
const DIGITS = '011000110010100101100000';

describe('an identity in an AT result', () => {
  it.each([
    '+CTICN: 1,0,0,0,1001,0',
    '+CTICN: 1,0,0,0,00001001',
    '+CTICN: 1,0,0,1,90199991001,0',
    '+CTICN: 1,0,0,1,901999900001001,0',
    '+CTICN: 1,0,0,5,09010999900001001,0',
    '+CTXG: 1,3,0,0,0,"1001"',
    '+CTXI: 1,3,0,0,1,9010999900001001',
  ])('is found in %s', (data) => expect(leakIn(line(data), user, false)).toBeDefined());

  it.each(['+CTICN: 1,0,0,,,0,1,0,0,1,0,1001', '+CTICN: 1,0,0,0,11001', '+CTXG: 1,3,0,0', '+CNUM: 0,1001'])(
    'is not found in %s',
    (data) => expect(leakIn(line(data), user, false)).toBeUndefined(),
  );
});

describe('an identity in a PDU', () => {
  it('is found in an element, and at any offset of bits that are not taken apart', () => {
    expect(leakIn(leaf('Temporary address', SSI), user, false)).toMatchObject({ offset: 9 });
    expect(leakIn(leaf('Contents', `101${SSI}1`), user, false)).toBeDefined();
    expect(leakIn(leaf('Calling party SSI', SSI.replace(/1$/, '0')), user, false)).toBeUndefined();
  });

  it('is found as an external number, also behind a prefix', () => {
    expect(leakIn(leaf('External subscriber number', `0000${DIGITS}`), external, true)).toBeDefined();
    expect(leakIn(leaf('Contents', `1${DIGITS}0`), external, true)).toBeDefined();
    expect(leakIn(leaf('Contents', `1${SSI}0`), external, true)).toBeUndefined();
  });
});
