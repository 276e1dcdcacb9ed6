import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { VOCABULARY } from '../steps';
import { EXAMPLES, HELP } from '../steps/examples';
import { needsOf } from '../support/suite/plan';
import type { CaseStep, TestCase } from '../support/suite/suite';
import { ROOT, tnss } from './cli';
import { editorIn } from './editor';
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

  it('gives a step the values that cucumber would', () => {
    const steps = WORDINGS.flatMap((text) => (VOCABULARY.find(text) ? [[text, VOCABULARY.find(text)!] as const] : []));
    expect(steps.map(([, { words }]) => words)).toEqual(
      steps.map(([text, { definition }]) => definition.expression.match(text)!.map((word) => word.getValue(null))),
    );
  });

  it('has functions that take as many arguments as cucumber gives them', () => {
    const wrong = VOCABULARY.definitions.filter(
      ({ expression, code }) => code.length !== (expression.source.match(/\{|:$/g) ?? []).length,
    );
    expect(wrong.map(({ expression }) => expression.source)).toEqual([]);
  });
});

describe('tnss steps', () => {
  it('has an example of every definition, and words for every parameter type', () => {
    const shown = EXAMPLES.flatMap((example) => [example, `${example}:`]).flatMap(definitionsOf);
    expect(EXAMPLES.filter((example) => definitionsOf(example).length !== 1)).toEqual([]);
    expect(
      VOCABULARY.definitions.filter((one) => !shown.includes(one)).map(({ expression }) => expression.source),
    ).toEqual([]);
    expect(Object.keys(HELP.parameters)).toEqual(VOCABULARY.parameterTypes.map(({ name }) => name));
  });

  it('prints each example under its expression', async () => {
    const { code, stdout } = await tnss(['steps']);
    expect(code).toBe(0);
    expect(stdout).toMatch(/\{receiver\} gets no \{message\}\(:\)\n +user B gets no D-SETUP\n/);
  });
});

describe('an editor, in the clone', () => {
  it('reads the same definitions as cucumber runs, and so knows every wording', async () => {
    const editor = await editorIn(ROOT, join(ROOT, '.vscode', 'settings.json'));
    expect(editor.errors).toEqual([]);
    const patterns = VOCABULARY.definitions.map(({ expression }) => expression.regexp.source);
    expect(editor.patterns).toEqual(expect.arrayContaining(patterns));
    expect(editor.definitionsOf('the network sends D-SETUP:')).toEqual([
      `${join(ROOT, 'steps', 'sending.ts')}: '{sender} sends {message}:'`,
    ]);
    expect(editor.completionsOf('the terminal has se')).toContain('the terminal has sent {message}');
    expect(editor.undefinedIn(EXAMPLES.concat('the moon rises'))).toEqual(['Undefined step: the moon rises']);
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
});
