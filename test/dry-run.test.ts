import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { CaseChecker } from '../support/run/dry/check-cases';
import { prepare, type Setup } from '../support/run/setup';
import { select } from '../support/suite/selection';
import { ROOT, run, scratch, tnss } from './cli';

/** A tag, the steps of a case, and the start and end of what a dry run says of the last. */
const CASES: [string, string, string | undefined][] = [
  ['@terminal', 'When the netwrok sends D-SETUP', 'undefined step: …did you mean "the network sends D-SETUP"?'],
  ['@terminal', 'When network sends D-SETUP', '…did you mean "the network sends D-SETUP"?'],
  ['@terminal', 'Then the user receives TNCC-SETUP indication', '…"the user gets TNCC-SETUP indication"'],
  ['@terminal', 'When the network sends D-SETPU', '…did you mean "D-SETUP"?'],
  ['@terminal', 'Then the terminal sends no CAD REJCT', '…did you mean "CAD REJECT"?'],
  ['@terminal', 'Then the user may get TNCC-SETUP indicaton', '…did you mean "TNCC-SETUP indication"?'],
  ['@terminal', 'When the network sends D-SETUP:\n| Call prority | 3 |', 'D-SETUP has no…"Call priority"?'],
  ['@terminal', 'When the network sends D-SETUP\n| Call priority | 3 |', 'a table follows…colon'],
  ['@terminal', 'Then the terminal sends no U-SETUP:\n| Call priority | 99 |', 'Call priority: …0 to 15, not 99'],
  ['@terminal', 'Then the terminal sends U-ALERT:\n| Simplex/duplex selection | Dupelx |', '…did you mean "Duplex"?'],
  ['@terminal', 'When the network sends D-INFO:\n| Call identifier | $never |', 'Call identifier: "$never"…'],
  ['@terminal', 'When the user hangs up the call with user Q', 'user Q has no part…'],
  ['@terminal', 'When the network sends the bits "012"', '"012" is not made of 0 and 1…'],
  ['@terminal', 'Then its bits are the vector "nowhere"', 'there is no vector…'],
  ['@terminal', 'Then user B gets D-SETUP', 'this step is not for a @terminal case…'],
  ['@swmi', 'Given user A has the profile "ordinry"', '…did you mean "ordinary"?'],
  ['@swmi', 'Given user B has the profile "ordinary"\nWhen user B answers with CI INVOKE COLP', '…"CI INVOKE COLR"?'],
  ['@swmi', 'When neighbour N1 sends ReturnError:\n| Eror | 1 |', '…did you mean "Error"?'],
  ['@live', 'Then the tap shows D-SETUP from radio A', '…did you mean "U-SETUP"?'],
  ['@swmi', 'Then neighbour N3 gets nothing', undefined],
  [
    '@terminal',
    'Then the terminal sends U-ALERT:\n| Call identifier | $id |\nWhen the network sends D-INFO:\n| Call identifier | $id |',
    undefined,
  ],
];

function saved(name: string, text: string, folder = scratch()) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

describe('a dry run', () => {
  const scenarios = CASES.map(([tag, steps], i) => `${tag}\nScenario: ${i}\n${steps}\n`);
  const others =
    '@swim @cilp @smoke\nScenario: tags\nThen the terminal sends nothing\nScenario: idle\nWhen the user answers\n';
  const text = `Feature: Mistakes\n${scenarios.join('')}${others}`;
  let setup: Setup;
  let checker: CaseChecker;
  beforeAll(async () => {
    setup = await prepare({ paths: [saved('mistakes.feature', text)] });
    checker = await CaseChecker.knowing([]);
  });

  it.each(CASES.map((one, i) => [one[1], one[2], i] as const))('of %j says %s', async (steps, said, i) => {
    const mistakes = await checker.mistakesIn(setup.selected[i]!);
    if (said === undefined) return expect(mistakes).toEqual([]);
    const [start, end] = said.split('…') as [string, string];
    const [{ place, message }] = mistakes as [(typeof mistakes)[0]];
    expect([mistakes.length, message.slice(0, start.length), message.slice(message.length - end.length)]).toEqual([
      1,
      start,
      end,
    ]);
    expect(text.split('\n')[Number(place.split(':').at(-1)) - 1]).toBe(
      steps.split('\n').findLast((line) => line[0] !== '|'),
    );
  });

  it("finds a slip in a role's or a service's tag, and a scenario that expects nothing", async () => {
    const mistakes = [];
    for (const planned of setup.selected.slice(-2)) mistakes.push(...(await checker.mistakesIn(planned)));
    expect(mistakes.map(({ message }) => message)).toEqual([
      'the tag @swim has no effect; did you mean "@swmi"?',
      'the tag @cilp has no effect; did you mean "@clip"?',
      expect.stringContaining('has no expectation'),
    ]);
  });

  it('finds nothing in the shipped features', async () => {
    const mistakes = [];
    for (const planned of setup.others) mistakes.push(...(await checker.mistakesIn(planned)));
    expect(mistakes).toEqual([]);
    expect(setup.others.length).toBeGreaterThan(1000);
  });

  it.each([
    ['clip', 'did you mean "@clip"?'],
    ['@terminal and clip', 'did you mean "@clip"?'],
    ['@clpi', 'did you mean "@clip"?'],
  ])('--tags %s is refused', (tags, said) => {
    expect(() => select(setup.suite, { tags })).toThrow(said);
  });

  it('--tags with a bare word that still selects cases runs them, with a hint', async () => {
    const { code, stderr } = await tnss(['list', '--tags', '@live and not clip']);
    expect({ code, stderr }).toEqual({ code: 0, stderr: expect.stringContaining('did you mean "@clip"?') });
  });

  it.each(['gets', 'gets no'])(
    'a run gives ERROR where "%s" has a value that its element cannot hold',
    async (verb) => {
      const steps = `Given users A and B have the profile "ordinary"\nWhen user A calls user B\nThen user B ${verb} D-SETUP:`;
      const path = join(scratch(), 'wide.feature');
      writeFileSync(path, `@swmi\nFeature: f\nScenario: s\n${steps}\n| Call priority | 99 |\n`);
      const { troubles } = await run([path]);
      expect(troubles).toEqual([expect.stringMatching(/ERROR: .*"99"/)]);
    },
  );

  it('--tags may name a tag that no case has', () => {
    expect(select(setup.suite, { tags: 'not @wip' })).toHaveLength(setup.suite.cases.length);
  });
});

describe("with the user's own steps and bench", () => {
  const folder = scratch();
  const touch = (name: string) => `require('node:fs').writeFileSync('${name}', '')`;
  const command = (name: string) => [process.execPath, '-e', touch(name)];
  const bench = { version: 1, iut: { role: 'swmi' }, network: { mcc: 901, mnc: 9999 }, pics: 'all' };
  saved(
    'bench.json',
    JSON.stringify({ ...bench, air: { command: command('bridge') }, provision: { command: command('provisioned') } }),
    folder,
  );
  saved(
    'steps.js',
    `const { Before, defineParameterType, Given } = require(${JSON.stringify(require.resolve('@cucumber/cucumber', { paths: [ROOT] }))});
     defineParameterType({ name: 'party', regexp: /[a-z]+/ });
     Before(() => ${touch('hook')});
     Given('{user} joins the {party} team', (user, team) => ${touch('step')});
     Given('user B hangs up', () => undefined);`,
    folder,
  );
  saved(
    'own.feature',
    `Feature: Own
     Background:
       Given user A has the profile "ordinary"
     Scenario: sound
       Given user Q joins the red team
       When user A calls user Q
       Then user A gets D-CONNECT
     Scenario: broken
       Given user B jions the red team
       When user B hangs up
       Then user A gets D-RELAESE`,
    folder,
  );
  const args = ['own.feature', '--bench', 'bench.json', '--steps', 'steps.js'];

  it('a dry run names every mistake, and touches nothing', async () => {
    const { code, stdout } = await tnss(['run', '--dry-run', ...args], folder);
    expect(stdout.trim().split(/\n+/)).toEqual([
      expect.stringMatching(/^own.feature:9: undefined step: .*did you mean "user B joins the red team"\?$/),
      expect.stringMatching(/^own.feature:10: ambiguous step: user B hangs up; .*\{person\} hangs up.* steps.js:5$/),
      expect.stringMatching(/^own.feature:11: .*did you mean "D-RELEASE"\?$/),
      '2 cases checked, none run: 3 mistakes in 1 case.',
    ]);
    expect([code, readdirSync(folder)]).toEqual([2, ['bench.json', 'own.feature', 'steps.js']]);
  });

  it('a plan does not count a broken case', async () => {
    const { stdout } = await tnss(['plan', ...args], folder);
    expect(stdout).toContain('ERROR, because own.feature:9: undefined step');
    expect(stdout).toContain('1 of 2 cases will run.');
  });
});
