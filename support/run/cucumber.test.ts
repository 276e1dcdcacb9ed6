import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { VOCABULARY } from '../../steps';
import { loadSuite, type TestCase } from '../suite/suite';
import { CaseRun } from '../testers/case-run';
import { unrun } from './case-result';
import type { CaseHandler } from './case-runner';
import { Cucumber } from './cucumber';
import { referenceSite } from './reference-bench';
import { Session } from './session';

const FEATURE = `Feature: Side by side
  Scenario Outline: <name>
    When all have met
    Then <name> throws
    Examples:
      | name |
      | one  |
      | two  |
`;

const stepsThatLogTo = (log: string) => `
  const { AfterAll, BeforeAll, Then, When } = require(${JSON.stringify(require.resolve('@cucumber/cucumber'))});
  const note = (word) => require('node:fs').appendFileSync(${JSON.stringify(log)}, word + ' ');
  const waiting = [];
  BeforeAll(function () { this.parameters.word = 'met'; note('before'); });
  AfterAll(() => note('after'));
  When('all have met', async function () {
    await new Promise((resolve) => waiting.push(resolve) === 2 && waiting.forEach((go) => go()));
    note(this.parameters.word);
  });
  Then('{word} throws', (name) => { throw new Error(name); });
`;

it('has several cases in hand at once, inside one pair of BeforeAll and AfterAll hooks', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'tnss-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [feature, steps, log] = [join(folder, 'a.feature'), join(folder, 'steps.js'), join(folder, 'log')];
  writeFileSync(feature, FEATURE);
  writeFileSync(steps, stepsThatLogTo(log));
  const cases = loadSuite([feature]).cases.filter(({ source }) => source.path === feature);
  const cucumber = new Cucumber(VOCABULARY, [steps]);
  onTestFinished(() => cucumber.dispose());
  const problems: Record<string, unknown> = {};
  const handlerOf = (test: TestCase): CaseHandler => {
    const run = new CaseRun(new Session(referenceSite('terminal')), test.summary.id);
    return {
      steps: unrun(test, 'ERROR', '').steps,
      start: async () => run,
      finish: async () => undefined,
      done: () => (problems[test.summary.title] = (run.problem?.cause as Error).message),
    };
  };

  await cucumber.around(() => Promise.all(cases.map((test) => cucumber.run([test], handlerOf))));

  expect(problems).toEqual({ one: 'one', two: 'two' });
  expect(readFileSync(log, 'utf8')).toBe('before met met after ');
});
