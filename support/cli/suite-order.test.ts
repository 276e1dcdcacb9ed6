import { expect, it } from 'vitest';
import type { CaseResult } from '../judge/results';
import { SuiteOrder } from './suite-order';

function orderOf(...ids: string[]) {
  const shown: string[] = [];
  const order = new SuiteOrder(ids, ({ id }, amended) => void shown.push(amended ? `${id} again` : id));
  return { shown, order, add: (id: string, amended = false) => order.add({ id } as CaseResult, amended) };
}

it('holds a result, and its correction, until those before it have come', () => {
  const { shown, add } = orderOf('a', 'b', 'c');
  add('b');
  add('b', true);
  expect(shown).toEqual([]);
  add('a');
  add('a', true);
  expect(shown).toEqual(['a', 'b', 'b again', 'a again']);
});

it('shows what it holds when a run is cut short', () => {
  const { shown, order, add } = orderOf('a', 'b', 'c');
  add('c');
  add('b');
  order.flush();
  expect(shown).toEqual(['b', 'c']);
});

it('holds nothing that it was not told of', () => {
  const { shown, add } = orderOf();
  add('b');
  expect(shown).toEqual(['b']);
});
