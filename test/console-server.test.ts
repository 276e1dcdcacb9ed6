import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { serve } from '../support/console/server';
import { timeLeft } from '../support/console/time-left';
import { listenTcp } from '../support/links/tcp';
import { handsetSite } from '../support/run/handset-site';
import { scratch } from './cli';
import { openConsole } from './console-kit';
import { feature, project, result, resultsOf, scenario, verdictsOf } from './reports-kit';

const OWN = feature(scenario('OWN-1'), scenario('OWN-2', 'C'), scenario('OWN-3'));
const IDS = ['OWN-1', 'OWN-2', 'OWN-3'];
const VERDICTS = { 'OWN-1': 'PASS', 'OWN-2': 'FAIL', 'OWN-3': 'PASS' };
const ownCases = () => ({ paths: [join(project({ 'own.feature': OWN }), 'own.feature')], out: join(scratch(), 'run') });

describe("the console's server", () => {
  it('admits only its own page', async () => {
    const { desk, address, port, base, ask, post } = await openConsole(ownCases());
    expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[0-9a-f]{48}$/);
    const page = await ask(`/${new URL(address).search}`);
    expect(page.status).toBe(200);
    expect(page.headers['content-security-policy']).toMatch(/^default-src 'none';/);
    expect(page.headers['content-security-policy']).not.toMatch(/unsafe|http|\*/);
    expect((await ask(`${base}page/main.js`, { headers: { host: `localhost:${port}` } })).status).toBe(200);

    const start = JSON.stringify({ cases: IDS });
    const refused = await Promise.all([
      ...['/', '/?token=', `/?token=${'0'.repeat(48)}`, '/events', '/page/main.js', '//'].map((path) => ask(path)),
      ask(base, { headers: { host: `bench.example:${port}` } }),
      ask(`${base}events`, { headers: { origin: 'http://bench.example' } }),
      ...[undefined, 'null', `http://127.0.0.1:${port + 1}`].map((origin) => post('start', start, { origin })),
    ]);
    expect(refused.map(({ status }) => status)).toEqual(refused.map(() => 403));
    expect(refused.filter(({ text }) => text.includes(base.slice(1, -1)))).toEqual([]);
    expect(desk.view).toMatchObject({ activity: 'idle', run: null });
    await expect(serve(desk, port)).rejects.toThrow(`--port: cannot listen on 127.0.0.1:${port}: the port is in use`);
  });

  it('says what is wrong with a command or a photo', async () => {
    const { post, command } = await openConsole(ownCases());
    const png = { 'content-type': 'image/png' };
    const huge = Buffer.alloc(11 * 2 ** 20);
    const answers = [
      await post('start', '{'),
      await post('start', 'null'),
      await post('start', '{}', { 'content-type': 'text/plain' }),
      await command('start', { cases: ['x'.repeat(2 ** 20)] }),
      await command('resume'),
      await command('open', { folder: scratch() }),
      await command('reply', { ask: '1', action: 'answer', answers: { shown: 1 } }),
      await command('reply', { ask: '1', action: 'skip', reason: ' ' }),
      await post('photo', '<svg/>', { 'content-type': 'image/svg+xml' }),
      await post('photo', '<svg/>', png),
      await post('photo', huge, png),
      await post('photo', huge, { ...png, 'transfer-encoding': 'chunked' }),
    ];
    expect(answers.map(({ status, text }) => `${status} ${text}`)).toEqual([
      expect.stringMatching(/^400 The command is not JSON/),
      '400 The command needs "cases", as a list of at least 1.',
      '415 A command must be JSON.',
      '413 The command is larger than the limit of 1 MiB.',
      '409 No run is open.',
      '404 That is not one of the earlier runs of this bench.',
      '400 The command needs "answers", as text or a list for each field.',
      '400 Say why the case is skipped.',
      ...Array(2).fill('415 A photo must be a JPEG, PNG or WebP picture.'),
      ...Array(2).fill('413 The photo is larger than the limit of 10 MiB.'),
    ]);
  });

  it('pauses between cases, stops, resumes in another console, and replaces no run', async () => {
    const options = ownCases();
    const first = await openConsole(options);
    first.desk.start(IDS);
    first.desk.pause();
    const paused = await first.until(({ activity }) => activity === 'paused');
    expect(paused.run).toMatchObject({ done: 0, total: 3 });
    expect((await first.command('start', { cases: IDS })).status).toBe(409);
    expect((await first.command('retest', { cases: IDS })).status).toBe(409);
    first.desk.resume();
    first.desk.pause();
    expect((await first.until(({ activity }) => activity === 'paused')).run).toMatchObject({ done: 1, total: 3 });
    await first.command('stop');
    expect(await first.idle()).toMatchObject({ problems: [], run: { done: 1, total: 3 } });

    const { command, idle, newTab } = await openConsole(options);
    expect((await newTab()).run).toMatchObject({ folder: options.out, done: 1, total: 3 });
    await command('resume');
    expect((await idle()).run).toMatchObject({ done: 3, counts: { PASS: 2, FAIL: 1 } });
    await command('retest', { cases: ['OWN-2'] });
    expect((await idle()).problems).toEqual([expect.stringContaining('a FAIL is replaced only for a reason')]);

    await command('leave');
    expect((await newTab()).offer.earlier).toMatchObject([{ folder: options.out, done: 3, pending: 0 }]);
    await command('start', { cases: ['OWN-1'] });
    expect((await idle()).run).toMatchObject({ folder: `${options.out}-2`, total: 1 });
    expect(verdictsOf(options.out)).toEqual(VERDICTS);
  });

  it("serves the run's reports and messages, and no other file", async () => {
    const options = ownCases();
    const { ask, base, command, idle } = await openConsole(options);
    await command('start', { cases: IDS });
    const { conclusion } = (await idle()).run!;
    const stated = resultsOf(options.out).statements.filter(({ role }: any) => role === 'terminal');
    expect(conclusion!.statements[0]!.rows.map(({ finding }) => finding)).toEqual(
      stated.map(({ statement }: any) => statement),
    );
    expect((await ask(`${base}run/conformance.html`)).text).toContain('does not conform');

    const { sequence, capture } = JSON.parse((await ask(`${base}case?id=OWN-2`)).text);
    expect(sequence.messages[0]).toMatchObject({ name: 'D-SETUP', inbound: false });
    expect(sequence.messages[0].layouts[0][0]).toMatchObject({ name: 'PDU type', bits: '00111' });
    expect((await ask(`${base}run/${capture}`)).status).toBe(200);

    writeFileSync(join(options.out, 'private.txt'), 'mine');
    const others = [
      'run/private.txt',
      'run/traces/..%2fprivate.txt',
      'run/traces',
      'page/package.json',
      'library/yaml',
    ];
    for (const path of others) expect((await ask(base + path)).status, path).toBe(404);
  });

  it('takes one reply to a prompt, whichever tab gives it, and keeps what was typed', async () => {
    const { command, until, newTab } = await openConsole({ ...ownCases(), sites: [handsetSite()] });
    await command('start', { cases: IDS });
    const { ask, screenKey } = (await until(({ prompt }) => prompt?.open)).prompt!;
    const draft = { answers: { shown: '1' }, note: 'half a no' };
    await command('draft', { screenKey, ...draft });
    expect((await newTab()).prompt).toMatchObject({ ask, draft });
    expect((await command('reply', { ask, action: 'back' })).text).toBe('This prompt does not offer "back".');

    const skip = () => command('reply', { ask, action: 'skip', reason: 'no time' });
    expect((await skip()).status).toBe(200);
    await until(({ prompt }) => prompt?.open && prompt.screen.case.id === 'OWN-2');
    expect(await skip()).toMatchObject({ status: 409, text: expect.stringContaining('no longer open') });
    const { run, prompt } = await newTab();
    expect(run).toMatchObject({ done: 1, total: 3 });
    expect(prompt).toMatchObject({ open: true, screen: { case: { id: 'OWN-2' } }, draft: { note: '' } });
  });

  it('says what cannot run, and puts a dead link into words', async () => {
    const listener = await listenTcp({ host: '127.0.0.1', port: 0 }, () => undefined);
    await listener.close();
    const text = `version: 1
iut: { role: terminal, name: Handheld, ssi: 1001 }
network: { mcc: 901, mnc: 9999 }
pei: { driver: operator }
air: { connect: "127.0.0.1:${listener.endpoint.port}" }
pics: { default: yes, clir: no }
`;
    const own = feature(scenario('OWN-1'), scenario('OWN-CLIR', 'B', { tags: '@pics:clir' }));
    const folder = project({ 'bench.yaml': text, 'own.feature': own });
    const [bench, paths, out] = [join(folder, 'bench.yaml'), [join(folder, 'own.feature')], join(folder, 'run')];
    const { command, idle, newTab } = await openConsole({ bench, paths, out });
    const [runs, skipped] = (await newTab()).offer.services[0]!.clauses[0]!.cases;
    expect([runs!.skip, skipped!.skip]).toEqual([undefined, 'the PICS answers no to clir']);
    await command('start', { cases: ['OWN-1'] });
    const { problems, run } = await idle();
    expect(problems).toEqual([expect.stringMatching(/^The run stopped: air link: cannot connect .* refused/)]);
    expect([run!.done, run!.total, run!.conclusion]).toEqual([0, 1, undefined]);
    expect(existsSync(join(out, 'results.json'))).toBe(true);
  });
});

describe('the time left', () => {
  const lasting = (durationMs: number, steps: number) => result('A', { durationMs, steps: Array(steps).fill({}) });

  it('follows the pace per step, and does not count a long break', () => {
    expect(timeLeft([], [lasting(0, 4)])).toBeUndefined();
    expect(timeLeft([lasting(30_000, 2), lasting(10_000, 2)], [lasting(0, 6)])).toBe(60_000);
    expect(timeLeft([lasting(3_600_000, 5)], [lasting(0, 5)])).toBe(300_000);
  });
});
