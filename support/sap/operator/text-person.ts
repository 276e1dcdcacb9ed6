import { isatty } from 'node:tty';
import { type Answers, type Control, type Field, type Person, type Reply, type Screen, visibleFields } from './person';
import { readPhoto } from './photo-file';
import { asLine, choicesText, detailsOf, formText, readForm } from './text-form';
import { fieldText, headingText, screenText } from './text-screen';
import { STANDARD_INPUT, type TypedLines } from './typed-lines';

const COMMAND = /^(back|repeat|skip|note|photo|cannot)\b[\s:]*(.*)$/i;
const DONE = /^(done|ok|y|yes)$/i;
const YES = /^(y|yes|confirm)$/i;
const NO = /^(n|no)$/i;

/** A line that answers the prompt, the reply that a command stands for, or undefined when there is no more to read. */
type Typed = string | Reply | undefined;

/** The question in hand at a terminal, once its choice has been made. */
interface Draft {
  number: number;
  answers: Answers;
  details: Field[];
  /** Those of the details that are still open. */
  asked: Field[];
}

/** The person at the keyboard. They give a screen's fields on one line, and a script gives a line to each. */
export class TextPerson implements Person {
  private heading = '';
  private draft: Draft | undefined;
  /** A script's question in hand, and the fields that have been answered. */
  private unfinished: { number: number; answered: string[] } | undefined;

  constructor(
    private readonly lines: TypedLines,
    private readonly write: (text: string) => void,
    readonly scripted: boolean,
  ) {}

  get closesRun(): boolean {
    return !this.scripted;
  }

  async ask(screen: Screen, withdrawn: AbortSignal): Promise<Reply | undefined> {
    const heading = `${screen.case.id} ${screen.case.attempt}`;
    if (heading !== this.heading) this.write(`${headingText(screen)}\n`);
    this.heading = heading;
    if (screen.kind === 'confirmation') return this.confirm(screen, withdrawn);
    if (screen.fields.length === 0) return this.acknowledge(screen, withdrawn);
    return this.scripted ? this.fillInByLines(screen, withdrawn) : this.fillInForm(screen, withdrawn);
  }

  close(): void {
    this.lines.pause();
  }

  /** While the radio is listened for, a bare Enter is more likely a habit than a "done". */
  private async acknowledge(screen: Screen, withdrawn: AbortSignal): Promise<Reply | undefined> {
    for (;;) {
      const typed = await this.read(screen.controls, screenText(screen), withdrawn);
      if (typeof typed !== 'string') return typed;
      const isDone = this.scripted || DONE.test(typed) || (typed === '' && !screen.listening);
      if (isDone) return { action: 'answer', answers: {} };
    }
  }

  /** A script that was written without confirmations in mind keeps its next line for the next prompt. */
  private async confirm(screen: Screen, withdrawn: AbortSignal): Promise<Reply | undefined> {
    this.unfinished = this.draft = undefined;
    const isMeant = (line: string): boolean =>
      !this.scripted || YES.test(line) || NO.test(line) || (COMMAND.test(line) && !/^cannot/i.test(line));
    for (;;) {
      const typed = await this.read(screen.controls, screenText(screen), withdrawn, isMeant);
      if (typeof typed !== 'string') return typed;
      if (YES.test(typed)) return { action: 'answer', answers: {} };
      if (NO.test(typed)) return { action: 'back' };
    }
  }

  /** Only the fields that could not be read are asked for again. */
  private async fillInForm(screen: Screen, withdrawn: AbortSignal): Promise<Reply | undefined> {
    const { number, fields, answers } = screen;
    const unread = fields.filter(({ problem }) => problem);
    if (this.draft?.number !== number) this.draft = undefined;
    if (this.draft && unread.length > 0) this.draft = { ...this.draft, answers, asked: unread };
    for (;;) {
      const { draft } = this;
      const typed = draft
        ? await this.read([...screen.controls, 'back'], formText(draft.asked, draft.details), withdrawn)
        : await this.read(screen.controls, questionText(screen), withdrawn);
      if (typeof typed === 'string') {
        const entered = draft ? completed(draft, typed) : this.choose(screen, typed);
        if (typeof entered === 'object') return { action: 'answer', answers: entered };
        if (entered) this.write(`${entered}\n`);
      } else if (draft && typed?.action === 'back') this.draft = undefined;
      else return typed;
    }
  }

  /** The answers, what is wrong with the line, or nothing where the choice's fields are still to come. */
  private choose({ number, fields }: Screen, line: string): Answers | string | undefined {
    const { key, choices = [] } = fields[0] as Field;
    const [, choice = '', rest = ''] = /^(\S*)\s*(.*)$/.exec(line) ?? [];
    if (!choices.some(({ value }) => value === choice)) return 'Begin with the number of a choice.';
    const details = detailsOf(fields, choice);
    if (details.length === 0) return rest === '' ? { [key]: choice } : 'That choice has no fields.';
    this.draft = { number, answers: { [key]: choice }, details, asked: details };
    return rest === '' ? undefined : completed(this.draft, rest);
  }

  /** Each line is handed in by itself, so that one which cannot be read is asked for again at once. */
  private async fillInByLines(screen: Screen, withdrawn: AbortSignal): Promise<Reply | undefined> {
    const { number, fields } = screen;
    const answers: Answers = { ...screen.answers };
    const resumed = this.unfinished?.number === number ? this.unfinished.answered : [];
    const answered = resumed.filter((key) => !fields.some((field) => field.key === key && field.problem));
    this.unfinished = { number, answered };
    const next = (): Field | undefined => visibleFields(fields, answers).find(({ key }) => !answered.includes(key));
    for (let field = next(); field; field = next()) {
      const prompt = [...(field.when ? [] : [screenText(screen)]), fieldText(field, answers[field.key]?.toString())];
      const isFirst = answered.length === 0;
      const controls: Control[] = isFirst ? screen.controls : [...screen.controls, 'back'];
      const typed = await this.read(controls, prompt.join('\n'), withdrawn);
      if (typed === '' && field.required) continue;
      if (typeof typed === 'string') {
        answers[field.key] = typed;
        answered.push(field.key);
        return { action: next() ? 'keep' : 'answer', answers };
      }
      if (typed?.action !== 'back' || isFirst) return typed;
      answered.pop();
    }
    return { action: 'answer', answers };
  }

  private async read(
    controls: readonly Control[],
    prompt: string,
    withdrawn: AbortSignal,
    isMeant: (line: string) => boolean = () => true,
  ): Promise<Typed> {
    for (;;) {
      this.write(`\n${prompt}\n> `);
      const line = await this.lines.peek();
      if (withdrawn.aborted || line === undefined || !isMeant(line)) return undefined;
      this.lines.take();
      const [, word, rest = ''] = COMMAND.exec(line) ?? [];
      if (!word) return line;
      const outcome = commanded(word.toLowerCase(), rest, controls);
      if (typeof outcome !== 'string') return outcome;
      this.write(`${outcome}\n`);
    }
  }
}

function questionText(screen: Screen): string {
  const earlier = asLine(screen.fields, screen.answers);
  return [screenText(screen), choicesText(screen.fields), ...(earlier ? [`Before, you typed: ${earlier}`] : [])].join(
    '\n',
  );
}

/** A draft's answers with those of a line, or what is wrong with the line. */
function completed({ answers, asked, details }: Draft, line: string): Answers | string {
  const entered = readForm(line, asked, details);
  return typeof entered === 'string' ? entered : { ...answers, ...entered };
}

/** The reply that a command stands for, or why it cannot be taken. */
function commanded(word: string, rest: string, controls: readonly Control[]): Reply | string {
  if (word === 'note') return rest ? { action: 'keep', note: rest } : 'Type the note after the word "note".';
  if (word === 'photo') {
    const photo = rest
      ? readPhoto(rest.replace(/^(["'])(.*)\1$/, '$2'))
      : 'Type the file\'s path after the word "photo".';
    return typeof photo === 'string' ? photo : { action: 'keep', photos: [photo] };
  }
  const control = controls.find((one) => one === (word === 'cannot' ? 'skip' : word));
  if (!control) return `"${word}" has nothing to act on here.`;
  if (control !== 'skip') return { action: control };
  const reason = word === 'cannot' ? `cannot ${rest || 'do this on the radio'}` : rest;
  return reason ? { action: 'skip', reason } : 'Type the reason after the word "skip".';
}

/** Prompts on standard error. Input that is no terminal is taken for a script. */
export function personAtKeyboard(): Person {
  return new TextPerson(STANDARD_INPUT, (text) => process.stderr.write(text), !isatty(0));
}
