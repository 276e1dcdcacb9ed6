import { describe, expect, it } from 'vitest';
import { VOCABULARY } from '../steps';
import { needsOf } from '../support/suite/plan';
import { type CaseStep, loadSuite, type TestCase } from '../support/suite/suite';
import { RELEASED_STEPS, WORDINGS } from './released-steps';

const definitionsOf = (text: string) => VOCABULARY.definitions.filter(({ expression }) => expression.regexp.test(text));

describe('the vocabulary', () => {
  it("has one definition for each released wording, and none for a wording that a user's step may have", () => {
    const { pattern } = VOCABULARY;
    const wrong = WORDINGS.filter((text) => {
      const released = RELEASED_STEPS.some((one) => one.test(text));
      return definitionsOf(text).length !== Number(released) || pattern.test(text) !== released;
    });
    expect(wrong).toEqual([]);
  });

  it('has functions that take as many arguments as cucumber gives them', () => {
    const wrong = VOCABULARY.definitions.filter(
      ({ expression, code }) => code.length !== (expression.source.match(/\{|:$/g) ?? []).length,
    );
    expect(wrong.map(({ expression }) => expression.source)).toEqual([]);
  });
});

describe('a case expects something', () => {
  const expects = (kind: CaseStep['kind'], text: string) =>
    needsOf({ steps: [{ keyword: '*', kind, text }] } as TestCase, VOCABULARY).expectation;

  it.each([
    ['given', 'the terminal sends U-SETUP', true],
    ['when', 'user B gets nothing', true],
    ['then', 'the call is connected', true],
    ['given', 'the call is connected', false],
    ['then', 'a step of our own', true],
    ['when', 'a step of our own', false],
    ['then', 'the network sends D-SETUP', false],
    ['then', 'user B may get D-INFO', false],
    ['then', '2 silence periods pass', false],
  ] as const)('with %s %s: %s', (kind, text, expected) => {
    expect(expects(kind, text)).toBe(expected);
  });

  it('in every shipped feature', () => {
    const idle = loadSuite().cases.filter((test) => !needsOf(test, VOCABULARY).expectation);
    expect(idle.map(({ summary }) => summary.id)).toEqual([]);
  });
});
