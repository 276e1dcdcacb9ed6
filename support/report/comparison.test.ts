import { describe, expect, it } from 'vitest';
import { result } from '../../test/reports-kit';
import { compare, compared, comparisonMarkdown, exitCodeOf } from './comparison';

const known = (id: string, reason = 'Ticket 7'): any => ({
  source: 'known.yaml',
  kind: 'known failures',
  cases: [{ id, verdict: 'FAIL', reason }],
});

describe('a known failure', () => {
  it.each([
    ['FAIL', 0],
    ['PASS', 0],
    ['ERROR', 3],
    ['INCONC', 3],
  ])('that now gives %s makes the exit code %i', (verdict, code) => {
    expect(
      exitCodeOf(compared({ benches: [], baseline: known('A'), testCases: [result('A', { verdict })] } as any)),
    ).toBe(code);
  });

  it('is never a bench error that only an earlier run had too', () => {
    const testCases = [result('A', { verdict: 'ERROR' })];
    const codeWith = (kind: string) =>
      exitCodeOf(compared({ benches: [], baseline: { kind, cases: testCases }, testCases } as any));
    expect([codeWith('results'), codeWith('known failures')]).toEqual([3, 0]);
  });

  it("with an outline's id covers its rows, and no case that only starts the same", () => {
    const testCases = [result('A-row', { verdict: 'FAIL', tags: ['@id:A'] }), result('A-2', { verdict: 'FAIL' })];
    expect(compare(known('A'), { testCases } as any)).toMatchObject({
      knownFailures: [{ id: 'A-row', reason: 'Ticket 7' }],
      newFailures: [{ id: 'A-2' }],
      noLongerRun: [],
    });
  });

  it('is no longer run when it is NOT_RUN or left out, but not when another shard has it', () => {
    const gone = (results: any) => compare(known('A'), { testCases: [], ...results }).noLongerRun.length;
    expect(gone({ testCases: [result('A', { verdict: 'NOT_RUN' })] })).toBe(1);
    expect(gone({ excluded: [result('A')] })).toBe(1);
    expect(gone({ excluded: [result('A')], shard: { index: 1, count: 2 } })).toBe(0);
  });

  it('keeps its reason as text in Markdown', () => {
    const baseline = known('A', '<b>|`@all\n');
    const text = comparisonMarkdown(
      baseline,
      compare(baseline, { testCases: [result('A', { verdict: 'FAIL' })] } as any),
    );
    expect(text).toContain('| `A` | FAIL | FAIL | `` <b>\\|`@all\\u000a `` |\n');
  });
});
