import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { parse, stringify } from 'yaml';
import { loadBench } from '../support/bench/bench-file';
import { provision } from '../support/bench/provision';
import { run, scratch, simulate, tnss } from './cli';
import { save } from './contact-rig';

/** Lends out the simulated SwMI's subscribers, and logs its arguments. It reads its input, as a careless script might. */
const PROVISION = `
const fs = require('node:fs');
const [, , , verb, profile] = process.argv;
fs.readFileSync(0);
fs.appendFileSync('log', JSON.stringify(process.argv.slice(2)) + '\\n');
const pool = JSON.parse(fs.readFileSync('pool.json', 'utf8'));
if (profile === 'CLIR permanent') { console.error('no CLIR licence'); process.exit(3); }
if (profile === 'no CLIP') { console.error('database locked'); process.exit(1); }
if (verb === 'add') process.stdout.write('logged in\\r\\n' + (profile === 'COLP' ? 'done' : pool[profile].shift()) + '\\r\\n');
fs.writeFileSync('pool.json', JSON.stringify(pool));
`;
const LITERAL = '$HOME; echo "a b" > x';

const scenario = (id: string, profile: string) => `
  @id:${id}
  Scenario: A call from a user with the profile ${profile}
    Given user B has the profile "ordinary"
    And user A has the profile "${profile}"
    When user A calls user B
    Then user B gets D-SETUP:
      | Calling party | A |
`;
const CASES = { ADDED: 'ordinary', CANNOT: 'CLIR permanent', BROKEN: 'no CLIP', GARBLED: 'COLP' };

describe('subscribers of a simulated SwMI', () => {
  let served: any;
  const folder = scratch();
  const feature = save(
    'own.feature',
    `@swmi\nFeature: Provisioning\n${Object.entries(CASES)
      .map(([id, profile]) => scenario(id, profile))
      .join('')}`,
    folder,
  );
  const benchWith = (changes: object) => save('bench.yaml', stringify({ ...served, ...changes }), folder);
  beforeAll(async () => {
    served = parse(readFileSync(await simulate(['--role', 'swmi']), 'utf8'));
  });

  it('come from the command where the bench file runs out, and go back after each case', async () => {
    const [listed, lent] = served.subscribers.ordinary;
    save('provision.js', PROVISION, folder);
    save('pool.json', JSON.stringify({ ordinary: [lent] }), folder);
    const command = [process.execPath, 'provision.js', LITERAL];
    const { cases, code } = await run([
      feature,
      '--bench',
      benchWith({ subscribers: { ordinary: listed }, provision: { command } }),
    ]);

    expect(cases.map(({ id, verdict, reason }) => [id, verdict, reason])).toEqual([
      ['ADDED', 'PASS', expect.anything()],
      ['CANNOT', 'NOT_RUN', expect.stringMatching(/cannot provide "CLIR permanent": no CLIR licence/)],
      ['BROKEN', 'ERROR', expect.stringMatching(/failed on add no CLIP \(exit code 1\): database locked/)],
      ['GARBLED', 'ERROR', expect.stringMatching(/answer for "COLP" is wrong: "done"/)],
    ]);
    expect(code).toBe(3);
    const calls = readFileSync(join(folder, 'log'), 'utf8').trim().split('\n');
    expect(calls.map((line) => JSON.parse(line))).toEqual([
      [LITERAL, 'add', 'ordinary'],
      [LITERAL, 'remove', 'ordinary', `${served.network.mcc}-${served.network.mnc}-${lent}`],
      [LITERAL, 'add', 'CLIR permanent'],
      [LITERAL, 'add', 'no CLIP'],
      [LITERAL, 'add', 'COLP'],
    ]);
  });

  it('are not provided by a program that is missing', async () => {
    const bench = loadBench(benchWith({ provision: { command: ['./no-such-program'] } }));
    await expect(provision(bench, 'ordinary')).rejects.toThrow(/failed on add ordinary \(no such program\)/);
  });

  it('are listed by tnss plan, with the cases that lack them', async () => {
    const args = ['plan', feature, '--bench', benchWith({ subscribers: { ordinary: 1001, COLP: 1002 } })];
    const [json, text] = await Promise.all([tnss([...args, '--json']), tnss(args)]);
    const { subscribers, testCases } = JSON.parse(json.stdout);
    expect(subscribers.map(({ profile, needed, listed }: any) => [profile, needed, listed])).toEqual([
      ['ordinary', 2, 1],
      ['no CLIP', 1, 0],
      ['CLIR permanent', 1, 0],
      ['COLP', 1, 1],
    ]);
    expect(testCases.filter(({ runs }: any) => runs).map(({ id }: any) => id)).toEqual(['GARBLED']);
    expect(text.stdout).toMatch(/^CLIR permanent +1 +0 +CLIR in permanent mode/m);
    expect(text.stdout).toMatch(/NOT_RUN, because it needs 2 subscribers with the profile "ordinary".*\n +ADDED/);
    expect(text.stdout).toContain('1 of 4 cases will run.');
  });
});
