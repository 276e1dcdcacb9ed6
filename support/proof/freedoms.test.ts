import { describe, expect, it } from 'vitest';
import { excuses, type Freedom, withOtherValues } from './freedoms';
import { describeMutation, type Mutation } from './generated';

const CAUSES = ['Any reason', 'Busy', 'Congestion', 'Barred'];
const BITS = ['Service', 'Destination', 'Source'];
const nameOfBits = (value: number) => BITS.filter((_, bit) => value & (1 << bit)).join(' + ');

function change(width: number, sent: number, nameOf: (value: number) => string | undefined): Mutation {
  const field = { width, sent, changed: sent ^ 1, nameOf, payloadWith: String };
  return { id: 'CASE', message: 0, names: ['P'], kind: 'change', pdu: 'P', element: 'Cause', field };
}

const freedom = (limits: Partial<Freedom>): Freedom[] => [{ pdus: ['P'], change: ['Cause'], reason: 'r', ...limits }];

/** Each value that is tried, and whether it is free. */
const tried = (freedoms: Freedom[], mutation: Mutation) =>
  withOtherValues(freedoms, mutation).map((one) => [one.field?.changed, excuses(freedoms, one).length > 0]);

describe('a freedom', () => {
  const cause = change(2, 1, (value) => CAUSES[value]);

  it('without values frees any, and has no more tried', () => {
    expect(tried(freedom({}), cause)).toEqual([[0, true]]);
  });

  it.each([[['Any reason', 'Barred']], [[0, 3]], [['Any *', 3]]])(
    'with the values %j has the others tried',
    (values) => {
      expect(tried(freedom({ values }), cause)).toEqual([
        [0, true],
        [2, false],
      ]);
    },
  );

  it('with bits has each other bit tried', () => {
    expect(tried(freedom({ bits: ['Service'] }), change(3, 0b010, nameOfBits))).toEqual([
      [0b011, true],
      [0b000, false],
      [0b110, false],
    ]);
  });

  it('has nothing more tried in a case that it does not cover', () => {
    expect(tried(freedom({ values: [0], cases: ['OTHER'] }), cause)).toEqual([[0, false]]);
  });

  it('with values frees no element that is too wide to have them', () => {
    expect(excuses(freedom({ values: [0] }), { ...cause, field: undefined })).toEqual([]);
  });

  it('leaves a survivor to be reported with its values', () => {
    expect(describeMutation(cause)).toBe('CASE: change Cause of P from Busy to Any reason in message 1 (P)');
  });
});
