import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { scratch } from '../../test/cli';
import { result } from '../../test/reports-kit';
import { Ledger } from './ledger';
import { loadTrace } from './store';

function attempts(...all: object[]) {
  const folder = scratch();
  mkdirSync(join(folder, 'traces'));
  const ledger = new Ledger(folder, { repeat: 2, benches: [], testCases: [result('A', { pending: true })] } as any);
  all.forEach((one, i) =>
    ledger.attempt(result('A', one), { version: 1, id: `attempt ${i + 1}`, startedAt: '', entries: [] }),
  );
  return ledger;
}

const timeout = { verdict: 'FAIL', failure: { kind: 'timeout', message: 'nothing came' } };

it('keeps the trace of the attempt that stands', () => {
  const ledger = attempts({}, timeout);
  expect(ledger.get('A')).toMatchObject({ verdict: 'FAIL', attempts: ['PASS', 'FAIL'], pending: undefined });
  expect(loadTrace(ledger.folder, ledger.get('A')!)?.id).toBe('attempt 2');
});

it('lets a late answer excuse only its own attempt', () => {
  const late = [result('A', { verdict: 'INCONC' }), { version: 1, id: 'amended', startedAt: '', entries: [] }] as const;
  expect(attempts(timeout, timeout).amend(...late)).toMatchObject({ verdict: 'FAIL', attempts: ['FAIL', 'INCONC'] });
  const ledger = attempts({}, timeout);
  expect(ledger.amend(...late)).toMatchObject({ verdict: 'INCONC', attempts: ['PASS', 'INCONC'] });
  expect(loadTrace(ledger.folder, ledger.get('A')!)?.id).toBe('amended');
});

it('keeps a warning that only one attempt gave', () => {
  expect(attempts({}, { warnings: ['late'] }).get('A')?.warnings).toEqual(['late']);
});
