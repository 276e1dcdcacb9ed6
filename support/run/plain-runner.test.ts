import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { scratch } from '../../test/cli';
import { runCampaign } from './campaign';

const CALL = 'When the user calls user B';
const SCENARIOS = [
  [CALL, 'Then the terminal sends U-SETUP'],
  [CALL, 'Then the terminal sends U-INFO', 'And the terminal sends U-SETUP'],
  [CALL, 'Then the terminal sends U-INFO', 'And the mast sways'],
  ['When the mast sways', CALL, 'Then the terminal sends U-SETUP'],
  [CALL, 'Then the terminal sends U-SETUP:'],
  [CALL, 'Then the terminal sends U-SETPU'],
  ['Given the terminal sends U-INFO', CALL, 'Then the terminal sends U-SETUP'],
];

it('gives each case and step the outcome that it has on cucumber', async () => {
  const folder = scratch();
  const scenarios = SCENARIOS.map((steps, i) => `@id:R${i}\nScenario: s\n${steps.join('\n')}\n`);
  const [feature, noSteps] = [join(folder, 'own.feature'), join(folder, 'none.js')];
  writeFileSync(feature, `@terminal\nFeature: f\n${scenarios.join('')}`);
  writeFileSync(noSteps, '');
  const outcomes = async (steps: string[]) => {
    const { results } = await runCampaign({ paths: [feature], steps, out: join(scratch(), 'out') });
    return results.testCases.map((one) => [one.verdict, one.reason, one.steps.map(({ status }) => status)]);
  };
  const plain = await outcomes([]);
  expect(plain.map(([verdict]) => verdict)).toEqual(['PASS', 'FAIL', 'ERROR', 'ERROR', 'ERROR', 'ERROR', 'INCONC']);
  expect(plain).toEqual(await outcomes([noSteps]));
});
