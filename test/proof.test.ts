import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { node, ROOT, run, scratch, tnss } from './cli';

function feature(tags: string, ...more: string[]) {
  const folder = scratch();
  const scenarios = [tags, ...more].map((one) => `  ${one}\n  Scenario: s\n    When the user calls user B\n`);
  writeFileSync(join(folder, 'own.feature'), `@terminal\nFeature: f\n${scenarios.join('')}`);
  return folder;
}

describe('tnss coverage', () => {
  it('finds every requirement tested or excused, and 85 % of the clauses tested', async () => {
    const { code, stdout } = await tnss(['coverage', '--json']);
    const { requirements, clauses, problems } = JSON.parse(stdout);
    expect([code, problems]).toEqual([0, []]);
    expect(clauses.total).toBeGreaterThanOrEqual(231);
    expect(clauses.tested / clauses.total).toBeGreaterThanOrEqual(0.85);

    // Users' baselines and scripts name these ids. A new one is added with "vitest -u"; none may go.
    const cases = [...new Set<string>(requirements.flatMap(({ testCases }: any) => testCases))];
    const ids = [
      ...requirements.map(({ id, testCases }: any) => `${id}${testCases.length ? ' tested' : ''}`),
      ...cases,
    ];
    const list = join(ROOT, 'test', 'stable-ids.txt');
    const gone = readFileSync(list, 'utf8')
      .split('\n')
      .filter((id) => id && !ids.includes(id) && !ids.includes(`${id} tested`));
    expect(gone).toEqual([]);
    if (gone.length === 0) await expect(`${ids.sort().join('\n')}\n`).toMatchFileSnapshot(list);
  });

  it.each([
    [['@id:A @req:CI-9.9-1'], 2, /own.feature:4: no requirement has the id CI-9.9-1/],
    [['@id:A @req:CI-4.3.3.1-1', '@id:A @req:CI-4.3.3.1-1'], 2, /the case id A is also used at/],
    [['@id:A'], 1, /the case A names no requirement/],
  ])('refuses cases tagged %j', async ([tags, ...more], code, message) => {
    expect(await tnss(['coverage', feature(tags!, ...more)])).toMatchObject({
      code,
      stderr: expect.stringMatching(message),
    });
  });

  it('lists the monitors of a requirement, and refuses one that does not exist', async () => {
    const folder = feature('@id:A @req:OWN-1');
    const text = `standard: own\nrequirements:\n  - { id: OWN-1, clause: '1', level: shall, summary: s, monitors: [m] }\n`;
    writeFileSync(join(folder, 'requirements.yaml'), text);
    expect(await tnss(['coverage', folder])).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/GEN-8\.0-1 .* monitor:ss-pdus-decode/),
      stderr: 'tnss: OWN-1 lists m, which is no monitor of it\n',
    });
  });

  it.each([
    ['OWN-1', 1, /OWN-1 has no case, and no reason/],
    ['CI-4.3.3.1-1', 2, /CI-4.3.3.1-1 is used twice/],
  ])('refuses a further requirement %s', async (id, code, message) => {
    const folder = feature('@id:A @req:CI-4.3.3.1-1');
    const text = `standard: own\nrequirements:\n  - { id: ${id}, clause: '1', level: shall, summary: s }\n`;
    writeFileSync(join(folder, 'requirements.yaml'), text);
    expect(await tnss(['coverage', folder])).toMatchObject({ code, stderr: expect.stringMatching(message) });
  });
});

describe('tnss faults', () => {
  it('catches every named fault, and leaves none of a sample of generated ones unexplained', async () => {
    const { code, stdout } = await tnss(['faults', '--sample', '800', '--seed', '1', '--jobs', '1', '--json']);
    const { control, named, generated, survivors } = JSON.parse(stdout);
    expect([code, survivors]).toEqual([0, []]);
    expect([control.passed, named.caught]).toEqual([control.total, named.total]);
    expect(named.total).toBeGreaterThanOrEqual(150);
    expect(generated.caught).toBeGreaterThan(400);
  });

  it('reports what a weak case lets through', async () => {
    const folder = scratch();
    const steps =
      'When the user calls user B\n    Then the terminal may send U-SETUP\n    And the terminal sends no U-FACILITY';
    writeFileSync(join(folder, 'weak.feature'), `@terminal\nFeature: f\n  @id:WEAK\n  Scenario: s\n    ${steps}\n`);
    const { code, stdout } = await tnss(['faults', folder, '--jobs', '1']);
    expect([code, stdout]).toEqual([1, expect.stringMatching(/Survivor: WEAK: drop message \d \(U-SETUP\)/)]);
  });

  it.each([
    ['ignores-clir-choice', /392-12-1 clause 4\.3\.3\.1.*CLIR control/s],
    ['wrong-caller', /392-12-1 clause 4\.1\.1\.3.*Calling line identity/s],
  ])('shows %s as a FAIL with its clause and element', async (fault, reason) => {
    const { code, having } = await run(['--fault', fault, '--tags', '@terminal and (@clip or @clir)']);
    expect(code).toBe(1);
    expect(having('FAIL').map((result) => result.reason)).toContainEqual(expect.stringMatching(reason));
  });
});

describe('conforming variants', () => {
  /** Each seed gets its own share of the cases, to be quick. TNSS_ALL_VARIANTS=1 gives it all. */
  const shares = process.env.TNSS_ALL_VARIANTS ? 1 : 16;

  it('get no FAIL or INCONC under twenty seeds', async () => {
    const program = `
      const { loadSuite } = require('./dist/support/suite/suite');
      const { tryOnce } = require('./dist/support/proof/trial');
      (async () => {
        const { cases } = loadSuite();
        for (let seed = 1; seed <= 20; seed++) {
          const share = cases.filter((_, i) => (i + seed) % ${shares} === 0);
          const results = await tryOnce(share, { seed, driver: seed % 5 ? 'tnp1' : 'at' }, false);
          const others = results.filter(({ verdict }) => verdict !== 'PASS').map(({ id, reason }) => id + ': ' + reason);
          console.log(JSON.stringify({ seed, many: results.length > 40, others }));
        }
      })();`;
    const { stdout, stderr } = await node(['-e', program]);
    expect(stderr).toBe('');
    expect(stdout.split('\n', 20).map((line) => JSON.parse(line))).toEqual(
      Array.from({ length: 20 }, (_, i) => ({ seed: i + 1, many: true, others: [] })),
    );
  }, 400_000);
});
