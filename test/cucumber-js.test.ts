import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { loadSuite } from '../support/suite/suite';
import { ROOT, scratch } from './cli';
import { cucumberJs } from './cucumber-js';

const { catalogue } = loadSuite();
const SHOULD = [...catalogue.values()].find(({ level }) => level === 'should')!.id;

const FEATURE = `@terminal
Feature: Verdicts
  Scenario: sound
    When the network sends D-SETUP
    Then the call is connected
  Scenario: unmet
    When the network sends D-SETUP
    Then the terminal sends U-SETUP
  Scenario: only the judge objects
    When the network sends D-FACILITY holding the bits "101110 00101 0"
    Then the terminal sends no U-SETUP
  Scenario: purpose not reached
    Given the terminal sends U-SETUP
    Then the terminal sends nothing
  Scenario: no table
    When the network sends D-SETUP:
    Then the call is connected
  Scenario: skipped by a step
    When our step gives up
    Then the terminal sends nothing
  @pics:!clip
  Scenario: not applicable
    Then the terminal sends nothing
  Scenario: not run
    Then user B gets D-SETUP
  @req:${SHOULD}
  Scenario: a should
    When the network sends D-SETUP
    Then the terminal sends U-SETUP
    And our step throws
  Scenario: second try
    When the network sends D-SETUP
    Then our step throws once
`;

const STEPS = `
  const { Then } = require(${JSON.stringify(join(ROOT, 'dist', 'support'))});
  let tries = 0;
  Then('our step gives up', () => 'skipped');
  Then('our step throws', () => { throw new Error('it ran'); });
  Then('our step throws once', () => { if (tries++ === 0) throw new Error('first'); });
`;

function saved(name: string, text: string) {
  const path = join(scratch(), name);
  writeFileSync(path, text);
  return path;
}

describe('npx cucumber-js', () => {
  const feature = saved('verdicts.feature', FEATURE);

  it('passes a scenario only if its verdict is PASS, and retries the others afresh', () => {
    const { code, scenarios } = cucumberJs([feature, '--require', saved('steps.js', STEPS), '--retry', '1']);
    expect(scenarios.map(({ name, status, verdict }) => `${name}, ${status}, ${verdict}`)).toEqual(
      [
        /^sound, passed, PASS/,
        /^unmet, failed, FAIL: .*no U-SETUP came/,
        /^only the judge objects, failed, FAIL: .*SS NOT SUPPORTED/,
        /^purpose not reached, failed, INCONC/,
        /^no table, failed, ERROR: .*a table must follow/,
        /^skipped by a step, failed, ERROR/,
        /^not applicable, skipped, NOT_APPLICABLE: the PICS answers yes to clip/,
        /^not run, skipped, NOT_RUN: the bench has no air link to a SwMI/,
        /^a should, passed, PASS: a "should" is not met/,
        /^second try, passed, PASS/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
    expect(code).toBe(1);
  });

  it('runs one line of a file, also in workers', () => {
    const { code, scenarios } = cucumberJs([`${feature}:3`, '--parallel', '1']);
    expect([code, scenarios.map(({ name, status }) => [name, status])]).toEqual([0, [['sound', 'passed']]]);
  });

  it('tests the bench in TNSS_BENCH, with the features of its services', () => {
    const { code, scenarios } = cucumberJs(['--tags', '@id:ROLL-01'], ROOT, 'examples/roll-call/bench.yaml');
    expect([code, scenarios.map(({ status }) => status)]).toEqual([0, ['passed']]);
  });

  it('fails on a bench that does not come up', () => {
    const bench = { version: 1, iut: { role: 'terminal', ssi: 1001 }, network: { mcc: 901, mnc: 9999 }, pics: 'all' };
    const path = saved('bench.json', JSON.stringify({ ...bench, air: { command: [process.execPath, '--version'] } }));
    const { code, scenarios } = cucumberJs([feature, '--name', 'unmet|purpose'], ROOT, path);
    expect(scenarios.map(({ verdict }) => verdict)).toEqual(
      Array(2).fill(expect.stringMatching(/^ERROR: the run stopped: air link/)),
    );
    expect(code).toBe(1);
  });
});
