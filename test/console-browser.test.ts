/** The bench console as its users meet it: the command, Chromium, the keyboard, and the simulated radio. */
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type BrowserContext, chromium, type Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { ROOT, scratch } from './cli';
import { ConsoleUser, startConsole } from './console-user';
import { project, resultsOf, verdictsOf } from './reports-kit';
import { hasTool } from './tools';

const DISPATCHER = 'default: no\ncad: yes\ncad.dispatcher: yes\n';
const dispatcher = () => ['--pics', join(project({ 'pics.yaml': DISPATCHER }), 'pics.yaml')];
const [ALLOW, PUT_THROUGH] = ['CAD-MS-FE7-01-lowest', 'CAD-MS-FE7-02'];

const statementOn = (page: Page, service: string) =>
  page.locator('.statements tr', { hasText: service }).locator('td').allTextContents();
const stored = (out: string) =>
  Object.fromEntries(resultsOf(out).statements.map(({ service, statement }: any) => [service, statement]));

async function reportText(user: ConsoleUser) {
  await user.tabTo('Conformance report');
  const [report] = await Promise.all([user.page.context().waitForEvent('page'), user.keys('Enter')]);
  await report.waitForLoadState();
  return report.locator('body').innerText();
}

describe.skipIf(!hasTool('chromium'))('the console in a browser', () => {
  let context: BrowserContext;
  beforeAll(async () => {
    const executablePath = execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim();
    const args = ['--disable-quic', '--disable-gpu', '--disable-software-rasterizer'];
    const browser = await chromium.launch({ executablePath, args });
    context = await browser.newContext({ viewport: { width: 1100, height: 620 } });
  });
  afterAll(() => context?.browser()?.close());

  async function sitDown(args: string[]) {
    const { child, address } = await startConsole(args);
    const user = new ConsoleUser(context, address);
    await user.open();
    onTestFinished(() => user.page.close());
    return { user, child };
  }

  it("takes the radio through a dispatcher's cases, with a slip that is put right and one that is retested", async () => {
    const out = scratch();
    const { user } = await sitDown([...dispatcher(), '--out', out]);
    await user.tabTo('Choose none');
    await user.keys('Enter', 'Tab', 'Space', 'Alt+Enter');

    // The first slip is a wrong answer, which is queried. Back asks the question again.
    const first = (await user.nextScreen())!;
    const truth = await user.work(first);
    await user.keys('2', 'Enter');
    expect(await user.nextScreen()).toMatchObject({ kind: 'confirmation' });
    await user.keys('Alt+b');
    await user.fillIn((await user.nextScreen())!, truth);
    await user.keys('Enter');

    // The second is a wrong key on the radio, and the person stands by it.
    let screen = (await user.nextScreen())!;
    for (; screen.case.id !== ALLOW || !screen.listening; screen = (await user.nextScreen())!)
      await user.answerTruthfully(screen);
    for (const key of ['ok', 'down', 'ok'] as const) await user.pressOnRadio(key);
    await user.waitToBeHeard();
    await user.finishRun();
    expect(await statementOn(user.page, 'CAD')).toEqual(['does not conform', expect.stringContaining('1 failed')]);

    await user.tabTo('Retest it');
    await user.keys('Enter', 'Enter');
    await user.page.keyboard.insertText('I chose the wrong row');
    await user.keys('Enter');
    await user.started();
    await user.finishRun();

    const { testCases } = resultsOf(out);
    const applicable = testCases.filter(({ verdict }: any) => verdict !== 'NOT_APPLICABLE');
    expect(applicable.length).toBeGreaterThan(30);
    expect(applicable.filter(({ verdict }: any) => verdict !== 'PASS')).toEqual([]);
    expect(applicable[0].testimony.corrections).toHaveLength(1);
    expect(testCases.find(({ id }: any) => id === ALLOW).otherAttempts).toMatchObject([{ verdict: 'FAIL' }]);
    expect(stored(out)).toMatchObject({ CAD: 'conforms', General: 'incomplete', CLIP: 'not claimed' });
    expect((await statementOn(user.page, 'CAD'))[0]).toBe('conforms');
    const report = await reportText(user);
    expect(report).toMatch(/Call authorized by dispatcher\s+conforms\s/);
    expect(report).toContain('I chose the wrong row');
    expect(user.troubles).toEqual([]);
  });

  it('ends in "does not conform" with a faulty radio, and shows the bits at fault', async () => {
    const out = scratch();
    const { user } = await sitDown([...dispatcher(), '--fault', 'cad-divert-accepts', '--tags', '@cad', '--out', out]);
    await user.page.keyboard.insertText('FE7-0 6.5.1-2');
    await user.tabTo('Choose only these');
    await user.keys('Enter', 'Alt+Enter');
    await user.finishRun();
    expect(verdictsOf(out)).toMatchObject({ [ALLOW]: 'PASS', [PUT_THROUGH]: 'FAIL' });
    expect([stored(out).CAD, (await statementOn(user.page, 'CAD'))[0]]).toEqual(Array(2).fill('does not conform'));
    expect(await reportText(user)).toMatch(/Call authorized by dispatcher\s+does not conform/);

    await user.tabTo(PUT_THROUGH);
    await user.keys('Enter');
    await user.page.locator('.case-panel .at-fault').waitFor();
    await user.tabTo('To network: U-FACILITY + CAD ACCEPT');
    await user.keys('Enter');
    expect(await user.page.locator('.elements tr', { hasText: 'CAD PDU type' }).innerText()).toMatch(/01111\s+15/);
    expect(user.troubles).toEqual([]);
  });

  it('loses nothing to a closed page or a killed console, and gives no answer away', async () => {
    const out = scratch();
    const args = [ALLOW, PUT_THROUGH, 'CAD-MS-FE7-03-area'].flatMap((id) => ['--case', id]).concat('--out', out);
    const { user, child } = await sitDown(args);
    await user.keys('Alt+Enter');
    const question = (await user.nextScreen())!;
    await user.page.locator('.message').first().waitFor();
    expect(await user.page.locator('body').innerText()).not.toMatch(/lowest|CAD REQUEST/);
    await user.fillIn(question, await user.work(question));
    await user.keys('Alt+n');
    await user.page.keyboard.insertText('The backlight <b>flickers</b>');
    await user.keys('Enter');
    await user.nextScreen();
    const photo = readFileSync(join(ROOT, 'docs', 'images', 'failure.png'));
    const [chooser] = await Promise.all([user.page.waitForEvent('filechooser'), user.keys('Alt+p')]);
    await chooser.setFiles({ name: 'display.png', mimeType: 'image/png', buffer: photo });
    await user.nextScreen();

    await user.open();
    const kept = await user.page.locator('.kept li').allTextContents();
    expect(kept).toEqual(['Note: The backlight <b>flickers</b>', 'Photo: display.png']);
    await user.keys('Enter');
    await user.answerTruthfully((await user.nextScreen())!);
    expect((await user.nextScreen())!.case.id).toBe(PUT_THROUGH);

    child.kill('SIGKILL');
    await once(child, 'exit');
    expect(await user.page.getByRole('alert').innerText()).toContain(`--out ${out}`);
    const { user: again } = await sitDown(args);
    await again.page.getByRole('button', { name: 'Resume' }).press('Enter');
    await again.started();
    await again.nextScreen();
    await again.keys('Alt+s');
    await again.page.keyboard.insertText('no time today');
    await again.keys('Enter');
    for (let screen = (await again.nextScreen())!; !screen.closing; screen = (await again.nextScreen())!)
      await again.answerTruthfully(screen);
    await again.keys('Alt+b');
    await again.finishRun();
    const [allowed, skipped, refused] = resultsOf(out).testCases;
    expect([allowed.verdict, skipped.verdict, refused.verdict]).toEqual(['PASS', 'NOT_RUN', 'PASS']);
    expect(refused.testimony.corrections).toEqual([expect.stringContaining('was PASS')]);
    expect(skipped.reason).toContain('no time today');
    expect(JSON.parse(readFileSync(join(out, allowed.trace), 'utf8')).photos).toMatchObject([
      { name: 'display.png', base64: photo.toString('base64') },
    ]);
  });
});
