import { expect, it } from 'vitest';
import { result } from '../../test/reports-kit';
import { chart } from './chart';

const trace = (count: number): any => ({
  entries: Array.from({ length: count }, (_, seq) => ({
    seq,
    time: seq,
    phase: 'body',
    link: 'air',
    inbound: true,
    party: 'network',
    name: `<M${seq}>`,
  })),
});

it('keeps the point of failure in the chart of a flood', () => {
  const failure = { kind: 'unexpected', message: 'not allowed', entry: 4000 };
  const { text } = chart(result('A', { verdict: 'FAIL', failure }), trace(5000));
  expect(text).toMatch(/class="bad">[^\n]*&lt;M4000&gt;[^]*FAIL: not allowed[^]*M4001/);
  expect(text).toContain('4940 more messages');
  expect(text.length).toBeLessThan(30_000);
});

it('blames no message for a time-out, and marks where the wait began', () => {
  const failure = { kind: 'timeout', message: 'nothing came', entry: 0 };
  const { text } = chart(result('A', { verdict: 'FAIL', failure }), trace(2));
  expect(text.match(/class="bad"/g)).toHaveLength(1);
  expect(text).toMatch(/M0&gt;[^]*FAIL: nothing came[^]*M1&gt;/);
});
