import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratch } from './cli';

export const read = (...path: string[]) => readFileSync(join(...path), 'utf8');
export const resultsOf = (folder: string) => JSON.parse(read(folder, 'results.json'));
export const verdictsOf = (folder: string) =>
  Object.fromEntries(resultsOf(folder).testCases.map(({ id, verdict }: any) => [id, verdict]));

export const allureResultsOf = (folder: string): any[] =>
  readdirSync(join(folder, 'allure-results'))
    .filter((name) => name.endsWith('-result.json'))
    .map((name) => JSON.parse(read(folder, 'allure-results', name)));

/** A new folder with these files in it. */
export function project(files: Record<string, string | Buffer>) {
  const folder = scratch();
  for (const [name, contents] of Object.entries(files)) writeFileSync(join(folder, name), contents);
  return folder;
}

/** A scenario that passes if `shown` is B. */
export const scenario = (id: string, shown = 'B', { tags = '', title = id, first = '' } = {}) => `
  @id:${id} @req:CI-4.1.1.3-1 ${tags}
  Scenario: ${title}
    ${first}
    When the network sends D-SETUP:
      | Calling party | SSI of B |
    And the call is connected
    Then the user has got TNSS-CLIP-INFORM1 indication:
      | Calling line identity | ${shown} |
`;

export const feature = (...scenarios: string[]) => `@terminal @clip\nFeature: Own cases\n${scenarios.join('')}`;

/** A passing terminal case of CLIP, but for `changes`. */
export const result = (id: string, changes = {}): any => ({
  id,
  title: id,
  verdict: 'PASS',
  reason: '',
  role: 'terminal',
  tags: ['@ci', '@clip'],
  requirements: [],
  warnings: [],
  provisional: [],
  ...changes,
});
