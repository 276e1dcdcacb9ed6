import { describe, expect, it } from 'vitest';
import { result } from '../../test/reports-kit';
import { statements } from './statement';

function findings(testCases: any[], { excluded = [] as any[], pics = {} } = {}) {
  const results: any = { benches: [{ role: 'terminal', pics }], testCases, excluded };
  return Object.fromEntries(statements(results, 'terminal').map(({ name, finding }) => [name, finding]));
}

describe('the statement for a service', () => {
  it('is "conforms" when every applicable case passed, whatever other services and benches did', () => {
    const others = [result('C', { verdict: 'FAIL', tags: ['@cad'] }), result('D', { verdict: 'FAIL', role: 'swmi' })];
    const found = findings([result('A'), result('B', { verdict: 'NOT_APPLICABLE' }), ...others]);
    expect(found).toMatchObject({ CLIP: 'conforms', CAD: 'does not conform' });
  });

  it.each([
    { verdict: 'NOT_RUN' },
    { verdict: 'INCONC' },
    { verdict: 'ERROR' },
    { pending: true },
    { provisional: ['isi.operation'] },
    { attempts: ['PASS', 'INCONC'] },
  ])('is "incomplete" with a case that has %j', (changes) => {
    expect(findings([result('A'), result('B', changes)]).CLIP).toBe('incomplete');
  });

  it('is "incomplete" when a case was left out, or none applies', () => {
    const { verdict, ...summary } = result('B');
    expect(findings([result('A')], { excluded: [summary] }).CLIP).toBe('incomplete');
    expect(findings([result('A', { verdict: 'NOT_APPLICABLE' })])).toMatchObject({
      CLIP: 'incomplete',
      CAD: 'incomplete',
    });
  });

  it('is "not claimed" where the PICS excludes it, unless the IUT fails even at that', () => {
    const pics = { clip: false };
    expect(findings([result('A')], { pics }).CLIP).toBe('not claimed');
    expect(findings([result('A', { verdict: 'FAIL' })], { pics }).CLIP).toBe('does not conform');
  });

  it('loses no failure for want of a service tag', () => {
    const cases = [result('A', { verdict: 'FAIL', tags: ['@ci'] }), result('B', { verdict: 'FAIL', tags: [] })];
    expect(findings(cases, { pics: { colr: false } })).toMatchObject({
      CLIP: 'does not conform',
      COLP: 'does not conform',
      COLR: 'not claimed',
      Other: 'does not conform',
    });
  });
});
