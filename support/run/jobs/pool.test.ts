import { describe, expect, it } from 'vitest';
import { type Loan, Pool } from './pool';

const pool = (listed: Record<string, number[]>) =>
  new Pool(
    Object.fromEntries(Object.entries(listed).map(([name, ssis]) => [name, ssis.map((ssi) => ({ ssi, mni: 1 }))])),
  );

function borrow(from: Pool, ...profiles: string[]) {
  const loan = from.find(profiles);
  if (loan) from.lend(loan);
  return loan;
}

const ssis = (loan: Loan | undefined) =>
  Object.values(loan ?? {})
    .flat()
    .map(({ ssi }) => ssi);

describe('a pool of subscribers', () => {
  it('lends each to one case at a time, and to each job from its own part of a list', () => {
    const users = pool({ ordinary: [1, 2, 3] });
    const first = borrow(users, 'ordinary', 'ordinary');
    expect(ssis(first)).toEqual([1, 2]);
    expect(borrow(users, 'ordinary', 'ordinary')).toBeUndefined();
    users.takeBack(first!);
    expect(ssis(users.find(['ordinary', 'ordinary'], 2 / 3))).toEqual([3, 1]);
  });

  it('lends a family by whole sets, which go by position', () => {
    const users = pool({ forwarding: [1, 2], 'forwarded-to': [11, 12] });
    expect(ssis(borrow(users, 'forwarding'))).toEqual([11, 1]);
    expect(ssis(borrow(users, 'forwarded-to'))).toEqual([12, 2]);
    expect(borrow(users, 'forwarding')).toBeUndefined();
  });

  it('never pairs a user with the partner of another set', () => {
    const users = pool({ forwarding: [1, 2], 'forwarded-to': [11] });
    expect(ssis(borrow(users, 'forwarding', 'forwarded-to'))).toEqual([11, 1]);
    expect(borrow(users, 'forwarding', 'forwarded-to')).toBeUndefined();
  });

  it('keeps the set with a rare profile for the cases that need it', () => {
    const users = pool({ dispatcher: [1, 2], 'CAD area': [11] });
    expect(ssis(borrow(users, 'dispatcher'))).toEqual([2]);
    expect(ssis(borrow(users, 'dispatcher', 'CAD area'))).toEqual([1, 11]);
  });
});
