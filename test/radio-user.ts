import type { Display, Handset, Key } from '../support/reference/terminal/handset/keys';
import {
  type Answers,
  type Field,
  type Person,
  type Reply,
  type Screen,
  visibleFields,
} from '../support/sap/operator/person';

/** All that the user has of the radio. It may be a page in a browser. */
export interface RadioInHand {
  display(): Promise<Display>;
  press(key: Key): Promise<void>;
}

/** A heading on the display, and the lines indented below it. */
interface Block {
  title: string;
  /** Of a message. */
  number?: number;
  details: Map<string, string>;
}

type Settings = [label: string, value: string][];

const NUMBER_CHOICES: Record<string, string> = { hidden: 'Hidden', shown: 'Shown' };
const DECISIONS: Record<string, string> = { allow: 'Allow', have: 'Put through to me', refuse: 'Refuse' };
const FORMS: Record<string, string> = {
  'Switch call authorization on for': 'Switch on',
  'Switch call authorization off for': 'Switch off',
  'Change the call restrictions of': 'Change restrictions',
  'Look up the call restrictions of': 'Look up restrictions',
};
const PARTY_LINES = ["Caller's number", 'Answered by', 'External number', 'Gateway', 'Marked as hidden'];

const split = (line: string): [string, string] => {
  const [label = '', ...value] = line.trim().split(': ');
  return [label, value.join(': ')];
};

function blocksOf({ lines }: Display): Block[] {
  const blocks: Block[] = [];
  for (const line of lines) {
    const [, number, title = line] = /^\[(\d+)\] (.*)/.exec(line) ?? [];
    if (line.startsWith('  ')) blocks.at(-1)?.details.set(...split(line));
    else blocks.push({ title, number: number ? Number(number) : undefined, details: new Map() });
  }
  return blocks;
}

/** A call shows its other party as the one called, or as the caller. */
function detailOf({ details }: Block, label: string): string | undefined {
  const party = label === 'Call with' ? (details.get('To') ?? details.get("Caller's number")) : undefined;
  return details.get(label) ?? party;
}

/** A truthful person who reads only the prompts and the display, and presses only keys. */
export class RadioUser {
  private attempt = '';
  private screenNumber = 0;
  private reported = new Set<number | undefined>();

  constructor(private readonly radio: RadioInHand) {}

  /** Does what the screen asks, and returns what to enter. On a `listening` screen that is needed only if nothing happens. */
  async reply(screen: Screen): Promise<Extract<Reply, { action: 'answer' }>> {
    const attempt = `${screen.case.number} ${screen.case.label} ${screen.case.attempt}`;
    const isNewRun = screen.number < this.screenNumber;
    if (attempt !== this.attempt || isNewRun) this.reported = new Set();
    this.screenNumber = screen.number;
    this.attempt = attempt;
    for (const { text, done } of screen.instructions) if (!done) await this.carryOut(text);
    return { action: 'answer', answers: screen.fields.length > 0 ? await this.read(screen) : {} };
  }

  private async read(screen: Screen): Promise<Answers> {
    const [shown] = screen.fields as [Field];
    const [nothing, ...choices] = shown.choices ?? [];
    const blocks = blocksOf(await this.radio.display());
    const isAboutParty = /about (the caller|who answered)/.test(screen.question ?? '');
    const choiceFor = ({ title, number, details }: Block) =>
      isAboutParty
        ? choices.find(() => number === undefined && PARTY_LINES.some((line) => details.has(line)))
        : choices.find(({ label }) => label === title || label.startsWith(`${title},`));
    // An answer that was queried and comes back is about the same message.
    const isAgain = Object.keys(screen.answers).length > 0;
    if (isAgain) this.reported.delete([...this.reported].at(-1));
    const block = blocks.find((one) => choiceFor(one) && !(one.number && this.reported.has(one.number)));
    this.reported.add(block?.number ?? -this.reported.size);
    const answers: Answers = { [shown.key]: ((block && choiceFor(block)) ?? nothing)?.value ?? '' };
    for (const field of visibleFields(screen.fields, answers).slice(1))
      answers[field.key] = this.valueFor(field, block && detailOf(block, field.label));
    return answers;
  }

  /** A mark is a line without a value. */
  private valueFor({ kind, choices = [] }: Field, text: string | undefined): string | string[] {
    const isMark = choices.some(({ label }) => label === 'Yes');
    const words = isMark ? (text === undefined ? 'No' : text || 'Yes') : text;
    if (words === undefined || kind === 'text') return words ?? '';
    const values = words.split(' + ').map((one) => choices.find(({ label }) => label === one)?.value);
    if (!values.every((value) => value !== undefined)) throw new Error(`the prompt offers no "${words}"`);
    return kind === 'several' ? values : (values[0] ?? '');
  }

  private async carryOut(text: string): Promise<void> {
    const [first = '', ...lines] = text.split('\n');
    const sentence = first.replace(/(, as follows)?\.$/, '');
    const settings = lines.map(split);
    const tasks: [RegExp, (...words: string[]) => Promise<void>][] = [
      [/^Answer the call$/, () => this.radio.press('call')],
      [/^End the call$/, () => this.radio.press('end')],
      [/^Answer the call from (.+)$/, (party) => this.go('Calls', `Answer ${party}`)],
      [/^End the call with .+$/, () => this.go('Calls', sentence)],
      [/^If the radio has kept your choice/, async () => undefined],
      [
        /^Call (group |the external number |)(\S+)(?: with your number (\w+).*)?$/,
        (...words) => this.call(words, settings),
      ],
      [/^Set the radio so that your number is (\w+).* that you (\w+)$/, (how, when) => this.setMyNumber(how, when)],
      [
        /^As the dispatcher, (\w+) the intercepted call(?: from (\S+))?/,
        (verb, caller) => this.decide(DECISIONS[verb] ?? verb, caller, settings),
      ],
      [
        new RegExp(`^(${Object.keys(FORMS).join('|')}) (.+)$`),
        (task, users) => this.send(['Call authorization', FORMS[task] ?? ''], [['Users', users], ...settings], 'Send'),
      ],
      [
        /^Ask for a call-back for .*(\(call reference \d+\))$/,
        (call) => this.go('Call-back', 'Ask for a call-back', call),
      ],
      [/^Take up call-back number (\d)$/, (n) => this.send(['Call-back', 'Take up', `Number ${n}`], settings, 'Call')],
      [/^Cancel call-back number (\d)$/, (n) => this.go('Call-back', 'Cancel', `Number ${n}`)],
      [/^Cancel (all|the last)/, (which) => this.go('Call-back', 'Cancel', which === 'all' ? 'All' : 'The last')],
      [/^Ask for the list of your call-backs$/, () => this.go('Call-back', 'List', settings[0]?.[1] ?? '')],
    ];
    for (const [pattern, task] of tasks) {
      const words = pattern.exec(sentence)?.slice(1);
      if (words) return task(...words);
    }
    throw new Error(`the user does not understand "${text}"`);
  }

  private async call([kind, number = '', myNumber]: string[], settings: Settings): Promise<void> {
    if (myNumber) await this.setMyNumber(myNumber, 'make');
    const isExternal = kind?.includes('external');
    if (!isExternal && settings.length === 0) {
      await this.keyIn(number);
      return this.radio.press(kind ? 'ptt' : 'call');
    }
    const reach: Settings = kind === 'group ' ? [['Reaches', 'A group']] : [];
    await this.send(['New call'], [[isExternal ? 'External number' : 'Number', number], ...reach, ...settings], 'Call');
  }

  private async setMyNumber(how: string, when: string): Promise<void> {
    await this.go('My number', `In the next call that I ${when}`, NUMBER_CHOICES[how] ?? 'Default');
    await this.radio.press('menu');
  }

  private async decide(decision: string, caller: string | undefined, settings: Settings): Promise<void> {
    await this.go('Call authorization', 'Intercepted calls');
    await (caller ? this.select(`Call from ${caller}`, true) : this.radio.press('ok'));
    await this.select(decision);
    if (decision === 'Refuse') await this.fillIn(settings, 'Send');
  }

  private async go(...path: string[]): Promise<void> {
    if ((await this.radio.display()).softKeys.menu === 'Exit') await this.radio.press('menu');
    await this.radio.press('menu');
    for (const label of path) await this.select(label);
  }

  private async send(path: string[], settings: Settings, last: string): Promise<void> {
    await this.go(...path);
    await this.fillIn(settings, last);
  }

  private async fillIn(settings: Settings, last: string): Promise<void> {
    for (const [label, value] of settings) {
      await this.select(`${label}:`);
      const { lines } = await this.radio.display();
      if (lines[1]?.endsWith('_')) await this.enter(value);
      else if (lines[1]?.includes('[ ]')) await this.tick(value.split(' + '), lines);
      else if (lines[1]?.includes('Add numbers')) await this.addDestinations(value);
      else await this.select(value, true);
    }
    await this.select(last, true);
  }

  private async tick(reasons: string[], lines: string[]): Promise<void> {
    for (const reason of reasons) if (lines.some((line) => line.endsWith(reason))) await this.select(`[ ] ${reason}`);
    await this.select('Done');
  }

  private async addDestinations(list: string): Promise<void> {
    for (const part of list.split(/, (?=external)|(?<=external[^,]*), /)) {
      const [, rule, digits] = /^external: (.*?)(?: = (.*))?$/.exec(part) ?? [];
      await this.select(rule ? 'Add a rule' : 'Add numbers');
      if (rule) await this.select(rule, true);
      if (!rule || digits) await this.enter(digits ?? part);
    }
    await this.select('Done');
  }

  private async enter(text: string): Promise<void> {
    await this.keyIn(text);
    await this.radio.press('ok');
  }

  private async keyIn(text: string): Promise<void> {
    const keys = text
      .replace(/^none$/, '')
      .replaceAll(' to ', '##')
      .replaceAll(', ', '#')
      .replaceAll('-', '*');
    for (const key of keys) await this.radio.press(key === '+' ? 'up' : (key as Key));
  }

  /** Moves down the menu to the row that begins or ends with these words, or is just them, and presses OK. */
  private async select(words: string, whole = false): Promise<void> {
    const seen = new Set<string>();
    for (;;) {
      const { lines } = await this.radio.display();
      const row = lines.find((line) => line.startsWith('> '))?.slice(2) ?? '';
      if (whole ? row === words : row.startsWith(words) || row.endsWith(words)) return this.radio.press('ok');
      if (seen.has(row)) throw new Error(`the radio has no "${words}" under "${lines[0]}"`);
      seen.add(row);
      await this.radio.press('down');
    }
  }
}

/** How long the person gives the harness to hear the radio, in turns of the event loop. */
const PATIENCE = 5;

/** A RadioUser at the simulated radio, as the person of a run in this process. */
export function personAt(handset: Handset): Person {
  const user = new RadioUser({ display: async () => handset.display, press: async (key) => handset.press(key) });
  return {
    async ask(screen, withdrawn) {
      const reply = await user.reply(screen);
      for (let turn = 0; screen.listening && !withdrawn.aborted && turn < PATIENCE; turn++)
        await new Promise(setImmediate);
      return reply;
    },
  };
}
