import { describe, expect, it } from 'vitest';
import type { Ss } from '../../../pdus';
import { CHANGE } from '../../../services/cad/pdus';
import { defined, isMeaningful, NO_RESTRICTIONS } from './definition';
import { isRestrictedNumber } from './external-numbers';

const user = (ssi: number, mni = 7) => ({ ssi, mni });
const list = (...ssis: number[]) => ssis.map((ssi) => user(ssi));
const range = (from: number, to: number) => ({ from: user(from), to: user(to) });
const define = (typeOfRestrictionChange: number, lists: object): Ss<'CAD DEFINE'> => ({
  pdu: 'CAD DEFINE',
  restrictedUser: list(1),
  typeOfRestrictionChange,
  ...NO_RESTRICTIONS,
  ...lists,
});
const after = (held: any, change: number, given: any) =>
  defined({ ...NO_RESTRICTIONS, restrictedSource: held }, define(change, { restrictedSource: given }));

describe('table 46', () => {
  it.each([
    [list(5), CHANGE.add, range(8, 9), list(5, 8, 9)],
    [range(8, 9), CHANGE.add, list(5, 9), list(8, 9, 5)],
    [range(10, 50), CHANGE.add, range(40, 90), range(10, 90)],
    [[user(5, 6)], CHANGE.add, list(5), [user(5, 6), user(5)]],
    [range(1, 3), CHANGE.delete, list(2), list(1, 3)],
    [range(10, 90), CHANGE.delete, list(10), range(11, 90)],
    [list(5, 8), CHANGE.delete, range(6, 9000), list(5)],
    [list(5), CHANGE.delete, range(1, 9), undefined],
  ])('holding %j, change %i with %j', (held, change, given, expected) => {
    expect(after(held, change, given)).toHaveProperty('restrictedSource', expected);
  });

  it('changes areas in the same way', () => {
    const held = { ...NO_RESTRICTIONS, restrictedArea: [1] };
    expect(defined(held, define(CHANGE.add, { restrictedArea: { from: 3, to: 4 } }))?.restrictedArea).toEqual([
      1, 3, 4,
    ]);
  });

  it('refuses an outcome that is neither one list nor one range, and drops nothing', () => {
    expect(after(list(5), CHANGE.add, range(100, 113))).toBeUndefined();
    expect(after(range(10, 90), CHANGE.delete, list(50))).toBeUndefined();
  });

  it.each([
    { restrictedSource: range(9, 8) },
    { restrictedSource: { from: user(1, 6), to: user(2, 7) } },
    { restrictedDestination: [{ external: { numberType: 7 } }] },
    { restrictedArea: { from: 4, to: 3 } },
  ])('finds no meaning in %j', (lists) => expect(isMeaningful(define(CHANGE.add, lists))).toBe(false));
});

describe('EN 300 392-9 table 22', () => {
  const rule = (numberType: number, digits?: string) => ({ numberType, digits });
  it.each([
    [[rule(1)], '0044123', true],
    [[rule(1)], '+44123', true],
    [[rule(1)], '0123', false],
    [[rule(2)], '112', false],
    [[rule(2)], '1120', true],
    [[rule(3, '012')], '0123', false],
    [[rule(5, '012')], '0123', false],
    [[rule(4, '00'), rule(6, '0044')], '0044123', false],
    [[rule(4, '00'), rule(6, '0044')], '0033123', true],
    [[rule(6, '0044'), rule(3, '0044123')], '0044123', true],
  ])('under %j, is %s restricted: %s', (rules, number, expected) => {
    expect(isRestrictedNumber(rules, number)).toBe(expected);
  });
});
