import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { get } from 'node:http';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout } from 'node:timers/promises';
import type { BrowserContext, Page } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import type { Prompt, View } from '../support/console/view';
import type { Display, Key } from '../support/reference/terminal/handset/keys';
import { type Answers, type Screen, visibleFields } from '../support/sap/operator/person';
import { ROOT } from './cli';
import { RadioUser } from './radio-user';

const KEYBOARD: Partial<Record<Key, string>> = {
  ...{ up: 'ArrowUp', down: 'ArrowDown', ok: 'Enter', back: 'Backspace' },
  ...{ menu: 'm', call: 'c', end: 'e', ptt: 'p' },
};

const PATIENCE_TURNS = 300;

/** Starts `tnss console` in another process. */
export async function startConsole(args: string[]) {
  const child = spawn(process.execPath, [join(ROOT, 'bin', 'tnss.js'), 'console', '--no-allure', ...args]);
  onTestFinished(() => void child.kill('SIGKILL'));
  const complaints = child.stderr.toArray().then((pieces) => [pieces.join('')]);
  const [address] = await Promise.race([once(createInterface({ input: child.stdout }), 'line'), complaints]);
  expect(address).toMatch(/^http:/);
  return { child, address: address as string };
}

/** Runs in the page: the display as it is drawn, once it has taken this many key presses. */
async function readDisplay(presses: number): Promise<Display> {
  const texts = (selector: string) => [...document.querySelectorAll(selector)].map((one) => one.textContent);
  while (Number(document.querySelector<HTMLElement>('.display')?.dataset.presses ?? presses) < presses)
    await new Promise((resolve) => window.setTimeout(resolve, 2));
  const [menu = '', ok = '', back = ''] = texts('.soft-keys span');
  return { status: texts('.display .status').join(), lines: texts('.display .lines p'), softKeys: { menu, ok, back } };
}

/**
 * A person at the console's page, who uses the keyboard alone. They read the radio's display from the page, and
 * take each prompt from the console's events once the page shows it.
 */
export class ConsoleUser {
  /** Errors in the page, and requests that left the console. */
  readonly troubles: string[] = [];
  page!: Page;
  private view: Partial<View> = {};
  private handled = '';
  private presses = 0;
  private readonly user = new RadioUser({
    display: () => this.page.evaluate(readDisplay, this.presses),
    press: (key) => this.pressOnRadio(key),
  });

  constructor(
    private readonly context: BrowserContext,
    private readonly address: string,
  ) {
    const { origin, searchParams } = new URL(address);
    get(`${origin}/${searchParams.get('token')}/events`, (input) =>
      createInterface({ input })
        .on('line', (line) => line.startsWith('data: ') && Object.assign(this.view, JSON.parse(line.slice(6))))
        .on('error', () => undefined),
    );
  }

  /** Closes the page, if one is open, and opens the address afresh. */
  async open() {
    const closing = this.page;
    const page = (this.page = await this.context.newPage());
    await closing?.close();
    const isOwn = (url: string) => url.startsWith(`${new URL(this.address).origin}/`) || url.startsWith('data:');
    page.on('request', (request) => void (isOwn(request.url()) || this.troubles.push(request.url())));
    page.on('console', (message) => void (message.type() === 'error' && this.troubles.push(message.text())));
    page.on('pageerror', (error) => void this.troubles.push(error.message));
    page.setDefaultTimeout(90_000);
    await this.page.goto(this.address);
    await this.page.locator('.masthead').waitFor();
  }

  async keys(...keys: string[]) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Presses Tab until the focus is on the control with this text or label. */
  async tabTo(name: string) {
    const focused = () =>
      this.page.evaluate(() => document.activeElement!.ariaLabel ?? document.activeElement!.textContent.trim());
    for (let presses = 0; (await focused()) !== name; presses++) {
      expect(presses, `Tab reaches "${name}"`).toBeLessThan(60);
      await this.keys('Tab');
    }
  }

  /** The next prompt, or undefined when the run has ended. */
  async nextScreen(): Promise<Screen | undefined> {
    const fresh = (): Prompt | undefined =>
      this.view.prompt?.open && this.view.prompt.ask !== this.handled ? this.view.prompt : undefined;
    const ended = () => this.view.activity === 'idle' && this.view.run?.conclusion !== undefined;
    await expect.poll(() => fresh() ?? ended(), { timeout: 90_000, interval: 2 }).toBeTruthy();
    const prompt = fresh();
    if (!prompt) return undefined;
    this.handled = prompt.ask;
    const shown = await this.page.locator(`.prompt[data-ask="${prompt.ask}"]`).textContent();
    const { question = '', instructions } = prompt.screen;
    for (const text of [question, ...instructions.map(({ text }) => text)]) expect(shown).toContain(text);
    return prompt.screen;
  }

  /** Does on the radio what the screen asks, and returns the truthful answers. */
  async work(screen: Screen): Promise<Answers> {
    const switches = screen.fields.length > 0 && screen.instructions.some(({ done }) => !done);
    if (switches) await this.keys('F2');
    const { answers } = await this.user.reply(screen);
    if (switches) await this.keys('F2');
    return answers;
  }

  /** Starts from the first field, where the page has put the focus, and ends on the last that has an answer. */
  async fillIn({ fields }: Screen, answers: Answers) {
    const visible = visibleFields(fields, answers);
    const last = visible.findLastIndex(({ key }) => answers[key]?.length);
    for (const [place, { key, kind, choices = [] }] of visible.slice(0, last + 1).entries()) {
      const picked = [answers[key] ?? ''].flat();
      if (place > 0) await this.keys('Tab');
      if (kind === 'text' && picked[0]) await this.page.keyboard.insertText(picked[0]);
      await this.keys(...choices.flatMap(({ value }, i) => (picked.includes(value) ? (i + 1).toString(36) : [])));
    }
  }

  async answerTruthfully(screen: Screen) {
    if (screen.kind === 'confirmation') return this.keys('Tab', 'Enter');
    if (screen.closing) return this.keys('Enter');
    const answers = await this.work(screen);
    if (screen.listening) return this.waitToBeHeard();
    await (screen.fields.length > 0 ? this.fillIn(screen, answers) : this.keys('F2'));
    await this.keys('Enter');
  }

  /** A radio that has sent the wrong thing is not heard, and the person says that nothing happened. */
  async waitToBeHeard() {
    await this.page.evaluate(readDisplay, this.presses);
    const isStillUp = () => this.view.prompt?.ask === this.handled && this.view.prompt.open;
    for (let turn = 0; isStillUp() && turn < PATIENCE_TURNS; turn++) await setTimeout(5);
    if (isStillUp()) await this.keys('F2', 'Tab', 'Enter');
  }

  /** Answers every prompt to the end of the run. */
  async finishRun() {
    for (let screen = await this.nextScreen(); screen; screen = await this.nextScreen())
      await this.answerTruthfully(screen);
    await this.page.getByRole('link', { name: 'Conformance report' }).waitFor();
  }

  /** Waits until a run that has been started is under way. */
  async started() {
    await expect.poll(() => this.view.prompt?.open, { timeout: 90_000, interval: 5 }).toBe(true);
  }

  async pressOnRadio(key: Key) {
    this.presses++;
    await this.keys(KEYBOARD[key] ?? key);
  }
}
