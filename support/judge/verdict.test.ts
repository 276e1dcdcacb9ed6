import { AssertionError } from 'node:assert';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LinkError } from '../links/channel';
import { NoAnswerError } from '../links/monitor';
import { codingRegistry } from '../pdus';
import { RefusedError, UnableError } from '../sap/driver';
import { Failure, StepError } from '../language/failure';
import type { FailureDetail } from './results';
import { decide, type Findings, isWorse } from './verdict';

const failure = (kind: FailureDetail['kind'] = 'mismatch') => new Failure({ kind, message: 'X is 1', allowed: 'X 2' });
const met = (cause: unknown, inPurpose = true) => ({ problem: { cause, inPurpose } });

const codingOf = (wanted: string) =>
  [...codingRegistry.values()].find(({ kind, settled }) => kind === wanted && !settled)!.id;
const [FRAMING, VALUE] = [codingOf('framing'), codingOf('value')];
const SETTLED = [...codingRegistry.values()].find(({ settled }) => settled)!.id;
const resting = (ids: string[], { confirmed = false, demonstrated = false } = {}) => ({
  codings: { used: new Set(ids), confirmed: () => confirmed, demonstrated: () => demonstrated },
});

const of = (findings: Partial<Findings>) =>
  decide({
    doubts: [],
    deviations: [],
    level: 'shall',
    strict: false,
    citation: 'clause 1',
    ...resting([]),
    ...findings,
  });

describe('the verdict', () => {
  it.each<[string, Partial<Findings>, string, RegExp]>([
    ['nothing amiss', {}, 'PASS', /every expectation/],
    ['a broken shall', met(failure()), 'FAIL', /^clause 1: X is 1$/],
    ["an assertion in a user's step", met(new AssertionError({ message: 'no' })), 'FAIL', /clause 1: no/],
    ['a broken should', { ...met(failure()), level: 'should' }, 'PASS', /"should" is not met/],
    ['a broken should, strictly', { ...met(failure()), level: 'should', strict: true }, 'FAIL', /X is 1/],
    ['a malformed PDU under a should', { ...met(failure('malformed')), level: 'should' }, 'FAIL', /X is 1/],
    ['a failed preamble', met(failure(), false), 'INCONC', /purpose was not reached/],
    ['a failure on a noisy line', { ...met(failure()), doubts: ['noise'] }, 'INCONC', /^noise \(X is 1\)$/],
    ['a pass on a noisy line', { doubts: ['noise'] }, 'INCONC', /^noise$/],
    ['a basic call gone astray', { deviations: ['odd'] }, 'INCONC', /astray: odd/],
    ['a failure in a call gone astray', { ...met(failure()), deviations: ['odd'] }, 'FAIL', /X is 1/],
    ['a refused request', met(new RefusedError('no')), 'INCONC', /^no$/],
    ['an unanswered command', met(new NoAnswerError('mute')), 'INCONC', /^mute$/],
    ['a missing ability', met(new UnableError('lacks')), 'NOT_RUN', /^lacks$/],
    ['a missing ability on a noisy line', { ...met(new UnableError('lacks')), doubts: ['noise'] }, 'INCONC', /noise/],
    ['a lost link', met(new LinkError('lost')), 'ERROR', /^lost$/],
    ['a wrong step', met(new StepError('typo')), 'ERROR', /^typo$/],
    ['a crash in a step', met(new TypeError('oops')), 'ERROR', /^TypeError: oops$/],
    ['a failure and then a failed hook', { ...met(failure()), benchError: 'hook' }, 'ERROR', /^hook$/],
  ])('of %s', (_, findings, verdict, reason) => {
    expect(of(findings)).toMatchObject({ verdict, reason: expect.stringMatching(reason) });
  });

  it('warns of a broken should', () => {
    expect(of({ ...met(failure()), level: 'should' }).warnings).toEqual(['clause 1: X is 1']);
  });

  it.each([
    [VALUE, {}, 'INCONC', true],
    [VALUE, { demonstrated: true }, 'INCONC', true],
    [VALUE, { confirmed: true }, 'FAIL', false],
    [FRAMING, {}, 'INCONC', true],
    [FRAMING, { demonstrated: true }, 'FAIL', true],
    [FRAMING, { confirmed: true }, 'FAIL', false],
    [SETTLED, {}, 'FAIL', false],
  ])('of a failure that rests on %s, %j, is %s', (id, state, verdict, provisional) => {
    expect(of({ ...met(failure()), ...resting([id], state) }).verdict).toBe(verdict);
    expect(of(resting([id], state))).toMatchObject({ verdict: 'PASS', provisional: provisional ? [id] : [] });
  });

  it('is never PASS or FAIL where the bench failed or there is a doubt', () => {
    const cause = fc.constantFrom(failure(), failure('malformed'), new UnableError(''), new RefusedError(''), 'thrown');
    const findings = fc.record({
      problem: fc.option(fc.record({ cause, inPurpose: fc.boolean() }), { nil: undefined }),
      level: fc.constantFrom('shall' as const, 'should' as const),
      strict: fc.boolean(),
    });
    fc.assert(
      fc.property(findings, (rest) => {
        expect(of({ ...rest, benchError: 'lost' }).verdict).toBe('ERROR');
        expect(['INCONC', 'ERROR']).toContain(of({ ...rest, doubts: ['noise'] }).verdict);
      }),
      { seed: 392 },
    );
  });

  it('ranks FAIL worst and PASS best', () => {
    expect([isWorse('FAIL', 'ERROR'), isWorse('ERROR', 'INCONC'), isWorse('INCONC', 'PASS')]).toEqual([
      true,
      true,
      true,
    ]);
    expect(isWorse('PASS', 'PASS')).toBe(false);
  });
});
