import { describe, expect, it } from 'vitest';
import { result } from '../../test/reports-kit';
import { statements, withStatements } from './statement';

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
    { attempts: ['PASS', 'INCONC'] },
  ])('is "incomplete" with a case that has %j', (changes) => {
    expect(findings([result('A'), result('B', changes)]).CLIP).toBe('incomplete');
  });

  it('is "conforms provisionally" when passes rest on unconfirmed codings, which it names', () => {
    const testCases = [result('A'), result('B', { provisional: ['isi.operation'] })];
    const results: any = { benches: [{ role: 'terminal', pics: {} }], testCases, excluded: [] };
    const clip = statements(results, 'terminal').find(({ name }) => name === 'CLIP')!;
    expect([clip.finding, clip.basis.at(-1)]).toEqual([
      'conforms provisionally',
      expect.stringContaining('isi.operation'),
    ]);
    expect(findings([...testCases, result('C', { verdict: 'INCONC' })]).CLIP).toBe('incomplete');
  });

  it.each([
    ['tnp1; in memory', 'the user gets TNSS-CLIR-INFORM2 indication', 'carriage only'],
    // The radio itself decodes the calling party, as it does for AT.
    ['tnp1; in memory', 'the user gets TNSS-CLIP-INFORM1 indication', 'conforms'],
    ['tnp1; in memory', 'the terminal sends U-CONNECT', 'conforms'],
    ['at; in memory', 'the user gets TNSS-CLIP-INFORM1 indication', 'conforms'],
  ])('over %s, where %s, is "%s" in results.json', (PEI, text, statement) => {
    const benches = [{ role: 'terminal', pics: {}, links: { PEI } }];
    const results: any = { benches, testCases: [result('A', { steps: [{ text }] })], excluded: [] };
    expect(withStatements(results).statements).toContainEqual({ role: 'terminal', service: 'CLIP', statement });
  });

  it.each([
    [true, 'carriage only'],
    [undefined, 'conforms'],
  ])('with a person before TNP1, where that stood in is %s, is "%s"', (tnp1StoodIn, statement) => {
    const benches = [{ role: 'terminal', pics: {}, links: { PEI: 'operator and tnp1; in memory' } }];
    const steps = [{ text: 'the user gets TNSS-CLIR-INFORM2 indication' }];
    const results: any = { benches, testCases: [result('A', { steps, tnp1StoodIn })], excluded: [] };
    expect(withStatements(results).statements).toContainEqual({ role: 'terminal', service: 'CLIP', statement });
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
