import { appendFileSync, existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ROOT, tnss } from './cli';
import { allureResultsOf, feature, project, read, resultsOf, scenario, verdictsOf } from './reports-kit';
import { hasTool } from './tools';

/** Each acts once, however many processes run it, so that no test depends on timing. */
const STEPS = `
const { existsSync, writeFileSync } = require('node:fs');
const { Then, When } = require(${JSON.stringify(ROOT)});
const firstTime = (name) => !existsSync(name) && !writeFileSync(name, '');
When('the harness gets {word}', async (signal) => {
  if (!firstTime(signal)) return;
  const arrived = new Promise((resolve) => process.once('SIGINT', resolve));
  const alive = setInterval(() => {}, 1000);
  process.kill(process.pid, signal);
  await arrived;
  clearInterval(alive);
});
Then('it fails the first time', () => require('node:assert').ok(!firstTime('failed'), 'the first time'));
`;

const RUN = ['run', 'own.feature', '--steps', 'steps.js', '--out', 'out', '--no-allure'];
const pendingIn = (out: string) => resultsOf(out).testCases.flatMap(({ id, pending }: any) => (pending ? [id] : []));

function cutShortBy(signal: string, first = '') {
  const scenarios = [
    scenario('A', 'B', { first }),
    scenario('B', 'B', { first: `When the harness gets ${signal}` }),
    scenario('C'),
  ];
  const cwd = project({ 'steps.js': STEPS, 'own.feature': feature(...scenarios) });
  return { cwd, out: join(cwd, 'out') };
}

describe.concurrent('a run that is cut short', () => {
  it('by Ctrl-C is reported, and resumed without running a finished case again', async () => {
    const { cwd, out } = cutShortBy('SIGINT');
    expect(await tnss(RUN, cwd)).toMatchObject({ code: 3, stderr: expect.stringContaining('--resume --out out') });
    expect(pendingIn(out)).toEqual(['B', 'C']);
    expect(read(out, 'conformance.html')).toContain('The run stopped (it was interrupted), with 2 cases pending');
    const [first] = resultsOf(out).testCases;

    const refused = await tnss([...RUN, '--resume', '--fault', 'wrong-caller'], cwd);
    expect(refused).toMatchObject({ code: 2, stderr: expect.stringContaining('none against wrong-caller') });
    expect((await tnss([...RUN, '--resume'], cwd)).code).toBe(0);
    expect(verdictsOf(out)).toEqual({ A: 'PASS', B: 'PASS', C: 'PASS' });
    expect(resultsOf(out).testCases[0]).toEqual(first);
    expect(read(out, 'conformance.html')).not.toContain('The run stopped');
  });

  it('by kill -9 is reported, though its journal ends in half a line', async () => {
    const { cwd, out } = cutShortBy('SIGKILL');
    await tnss(RUN, cwd);
    expect(existsSync(join(out, 'conformance.html'))).toBe(false);
    appendFileSync(join(out, 'journal.jsonl'), '{"id":"B","verdict":"PASS","rea\0\0');
    expect((await tnss(['report', 'out', '--verify'], cwd)).code).toBe(0);
    expect((await tnss(['report', 'out', '--no-allure'], cwd)).code).toBe(0);
    expect(verdictsOf(out)).toEqual({ A: 'PASS', B: 'NOT_RUN', C: 'NOT_RUN' });
    expect(read(out, 'conformance.html')).toMatch(/with 2 cases pending[^]*model Reference terminal/);
    expect((await tnss([...RUN, '--resume'], cwd)).code).toBe(0);
    expect(verdictsOf(out)).toEqual({ A: 'PASS', B: 'PASS', C: 'PASS' });
  });

  it('under --repeat remembers a failed attempt, and the case is never a plain pass', async () => {
    const { cwd, out } = cutShortBy('SIGKILL', 'Then it fails the first time');
    await tnss([...RUN, '--repeat', '3'], cwd);
    const { code, stdout } = await tnss([...RUN, '--resume'], cwd);
    expect([code, stdout]).toEqual([1, expect.stringMatching(/^FAIL +A {2}A \(unstable\)/m)]);
    expect(resultsOf(out).testCases.map(({ attempts }: any) => attempts.join())).toEqual([
      'FAIL,PASS,PASS',
      'PASS,PASS,PASS',
      'PASS,PASS,PASS',
    ]);
    expect(allureResultsOf(out).find(({ fullName }) => fullName === 'A')).toMatchObject({
      status: 'failed',
      statusDetails: { flaky: true },
    });
    expect((await tnss(['report', 'out', '--verify'], cwd)).code).toBe(0);
  });

  it.skipIf(!hasTool('prlimit'))('by a write that fails keeps its verdicts, and is resumed', async () => {
    // From this step on, no file of the process may grow past 2000 bytes, which is less than a trace.
    const steps = `${STEPS}When('the disk fills up', () => {
      if (firstTime('full')) require('node:child_process').execFileSync('prlimit', ['--pid', String(process.pid), '--fsize=2000']);
    });`;
    const scenarios = [scenario('A'), scenario('B', 'B', { first: 'When the disk fills up' }), scenario('C')];
    const cwd = project({ 'steps.js': steps, 'own.feature': feature(...scenarios) });
    const out = join(cwd, 'out');
    const { code, stderr } = await tnss(RUN, cwd);
    expect([code, stderr]).toEqual([3, expect.stringMatching(/the run stopped: cannot write .*B.json[^]*--resume/)]);
    expect(statSync(join(out, 'traces', 'B.json')).size).toBe(2000);
    expect((await tnss(['report', 'out', '--no-allure'], cwd)).stdout).toContain('3 cases: 1 PASS');
    expect((await tnss([...RUN, '--resume'], cwd)).code).toBe(0);
    expect((await tnss(['report', 'out', '--verify'], cwd)).code).toBe(0);
    expect(verdictsOf(out)).toEqual({ A: 'PASS', B: 'PASS', C: 'PASS' });
  });
});
