import { LinkError } from '../../links/channel';
import { UnableError } from '../driver';
import type { Primitive } from '../primitive';
import type { Answers, CaseHeading, Control, Instruction, Person, Reply, Screen } from './person';
import type { Question, Reading } from './question';
import type { Notebook } from './testimony';

const CONFIRM = 'With this, the case will not pass. Is it exactly what you did, and what the radio showed?';
const CONFIRM_ADVICE = 'If there was a slip, go back and put it right.';
const CLOSING = 'That was your last case. If there was a slip in it, you can still go back and do it again.';

/** The radio that a screen is about. */
export interface Seat {
  radio?: string;
  trace(fromPerson: boolean, text: string): void;
}

/** What outlasts an attempt at a case. */
export interface Sitting {
  person: Person;
  heading: CaseHeading;
  notebook: Notebook;
  canRunAgain: boolean;
  /** Whether back, on the case's first screen, has an earlier case to go to. */
  hasEarlierCase: boolean;
  /** Whether the step after the one in hand makes a call on this radio. */
  callsNext(radio: string | undefined): boolean;
  nextScreenNumber(): number;
  signal?: AbortSignal;
}

/** How the person cut an attempt short. */
export interface Ending {
  control: Control;
  /** For a skip. */
  reason?: string;
  toEarlierCase: boolean;
  /** Their answer, if it had been queried because the case would not pass with it. */
  queried?: string;
}

type Content = Partial<
  Pick<Screen, 'kind' | 'listening' | 'closing' | 'question' | 'advice' | 'fields' | 'answers' | 'recap'>
>;
type Page = Pick<Screen, 'number' | 'radio' | 'instructions'>;
type Decisive = Exclude<Reply, { action: 'keep' }>;

const HEARD = Symbol('heard');

/** One attempt at a case, as the person goes through it. Nothing here has a time limit. */
export class Dialogue {
  ending: Ending | undefined;
  /** The person has been asked to confirm what the case will not pass with, and whether they did. */
  wasQueried = false;
  confirmed = false;
  /** The latest answer, if it does not fit the case. */
  queried: string | undefined;
  /** What the person has been told to do, and has answered. */
  readonly recap: string[] = [];
  /** The screen whose instructions the radio was heard to do. What comes next joins it. */
  private growing: Page | undefined;
  private isOver = false;
  private isClosing = false;
  private lastSeat: Seat | undefined;
  /** The screen in hand queries that answer. */
  private canAskAgain = false;

  constructor(readonly sitting: Sitting) {}

  get tookPart(): boolean {
    return this.recap.length > 0;
  }

  /** Waits until the person says that it is done, or `heard` resolves. */
  async instruct(seat: Seat, text: string, heard?: Promise<void>): Promise<void> {
    const page = this.page(seat);
    const instruction: Instruction = { text, done: false };
    page.instructions.push(instruction);
    seat.trace(false, text);
    const reply = await this.show(page, { listening: heard !== undefined }, heard);
    instruction.done = true;
    if (reply === HEARD) this.growing = page;
    else {
      this.answersOf(seat, reply);
      seat.trace(true, 'Done');
    }
    this.recap.push(`You were asked: ${text}`);
  }

  /** An answer that does not fit is queried while the display still shows it, and may be changed there and then. */
  async ask(seat: Seat, question: Question, fits: (shown?: Primitive) => boolean): Promise<Primitive | undefined> {
    const page = this.page(seat);
    let answers: Answers = {};
    for (;;) {
      let reading: Reading;
      ({ answers, reading } = await this.fillIn(seat, page, question, answers));
      const { inWords, primitive } = reading;
      const { queried } = this;
      if (queried !== undefined && queried !== inWords)
        this.sitting.notebook.correct(`When queried, the operator changed "${queried}" to "${inWords}"`, false);
      this.recap.push(`${question.text} You answered: ${inWords}`);
      this.queried = fits(primitive) ? undefined : inWords;
      if (this.queried === undefined || (await this.query(seat, true))) return primitive;
      this.recap.pop();
    }
  }

  /** Has the person look over a case that will not pass. They confirm it, or end the attempt. */
  async review(): Promise<void> {
    if (!this.lastSeat) return;
    await this.query({ ...this.lastSeat, radio: undefined }, false).catch((error: unknown) => {
      if (!(error instanceof UnableError)) throw error;
    });
  }

  /** The case has its result. A clean-up may still need the person, but the controls have no more to act on. */
  close(): void {
    this.isOver = true;
  }

  /** After the last case, where no next screen can offer it: whether the person wants to do that case again. */
  async offerWayBack(): Promise<boolean> {
    this.isClosing = true;
    const page = { number: this.sitting.nextScreenNumber(), instructions: [] };
    const reply = await this.show(page, { closing: true, question: CLOSING }).catch((error: unknown) => {
      if (!(error instanceof UnableError)) throw error;
    });
    this.isClosing = false;
    return reply !== HEARD && reply?.action === 'back';
  }

  private async fillIn(
    seat: Seat,
    page: Page,
    question: Question,
    earlier: Answers,
  ): Promise<{ answers: Answers; reading: Reading }> {
    let [answers, problems]: [Answers, Reading['problems']] = [earlier, {}];
    seat.trace(false, question.text);
    for (;;) {
      const fields = question.fields.map((field) => ({ ...field, problem: problems[field.key] }));
      const reply = await this.showOnce(page, { question: question.text, advice: question.advice, fields, answers });
      const isDraft = reply !== HEARD && reply?.action === 'keep';
      answers = isDraft ? (reply.answers ?? answers) : this.answersOf(seat, reply as Decisive | undefined);
      const reading = question.read(answers, isDraft);
      problems = reading.problems;
      if (isDraft || Object.keys(problems).length > 0) continue;
      seat.trace(true, reading.inWords);
      return { answers, reading };
    }
  }

  /** Tells whether the recap stands. */
  private async query(seat: Seat, canAskAgain: boolean): Promise<boolean> {
    this.growing = undefined;
    seat.trace(false, CONFIRM);
    const recap = [...this.recap];
    this.canAskAgain = canAskAgain;
    const reply = await this.show(this.page(seat), {
      kind: 'confirmation',
      question: CONFIRM,
      advice: CONFIRM_ADVICE,
      recap,
    });
    this.canAskAgain = false;
    if (reply !== HEARD && reply?.action === 'back' && canAskAgain) {
      seat.trace(true, 'back');
      return false;
    }
    this.wasQueried = true;
    if (reply === undefined || reply === HEARD) return true;
    this.answersOf(seat, reply);
    seat.trace(true, 'Confirmed');
    this.confirmed = true;
    return true;
  }

  /** Any other reply ends the attempt. */
  private answersOf(seat: Seat, reply: Decisive | undefined): Answers {
    if (!reply) throw new LinkError("the operator's input has ended");
    if (reply.action === 'answer') return reply.answers;
    const control = reply.action;
    const reason = reply.action === 'skip' ? reply.reason.trim() : undefined;
    seat.trace(true, reason ? `${control}: ${reason}` : control);
    this.ending = { control, reason, queried: this.queried, toEarlierCase: control === 'back' && !this.tookPart };
    throw new UnableError(`the operator chose "${control}"`);
  }

  private page(seat: Seat): Page {
    const { radio } = seat;
    this.lastSeat = seat;
    const { growing } = this;
    this.growing = undefined;
    if (growing && growing.radio === radio) return growing;
    return { number: this.sitting.nextScreenNumber(), radio, instructions: [] };
  }

  private get controls(): Control[] {
    if (this.isClosing) return ['back'];
    if (this.ending || this.isOver) return [];
    if (!this.sitting.canRunAgain) return this.canAskAgain ? ['back', 'skip'] : ['skip'];
    return this.tookPart || this.sitting.hasEarlierCase ? ['back', 'repeat', 'skip'] : ['repeat', 'skip'];
  }

  private isOffered(reply: Reply): boolean {
    if (reply.action === 'answer' || reply.action === 'keep') return true;
    return this.controls.includes(reply.action) && (reply.action !== 'skip' || reply.reason.trim() !== '');
  }

  /** Asks until the reply is more than a note or a photo. */
  private async show(
    page: Page,
    content: Content,
    heard?: Promise<void>,
  ): Promise<Decisive | typeof HEARD | undefined> {
    for (;;) {
      const reply = await this.showOnce(page, content, heard);
      if (reply === undefined || reply === HEARD || reply.action !== 'keep') return reply;
    }
  }

  /** A control that is not on offer, or a skip without a reason, does nothing. */
  private async showOnce(
    page: Page,
    content: Content,
    heard?: Promise<void>,
  ): Promise<Reply | typeof HEARD | undefined> {
    const { heading, notebook } = this.sitting;
    const kept = { notes: notebook.notes, photos: notebook.photos.map(({ name }) => name) };
    const blank: Screen = {
      ...page,
      kind: 'task',
      case: heading,
      fields: [],
      answers: {},
      recap: [],
      controls: this.controls,
      kept,
    };
    const reply = await this.replyTo(structuredClone({ ...blank, ...content }), heard);
    if (reply === undefined || reply === HEARD) return reply;
    notebook.keep(reply.note, reply.photos);
    return this.isOffered(reply) ? reply : { action: 'keep' };
  }

  private async replyTo(screen: Screen, heard?: Promise<void>): Promise<Reply | typeof HEARD | undefined> {
    const { person, signal } = this.sitting;
    const withdrawal = new AbortController();
    let stop = (): void => undefined;
    try {
      return await new Promise((resolve, reject) => {
        let isOpen = true;
        const withdraw = (settle: () => void): void => {
          settle();
          if (isOpen) withdrawal.abort();
        };
        stop = () => withdraw(() => reject(new UnableError('the run was interrupted')));
        if (signal?.aborted) return stop();
        signal?.addEventListener('abort', stop);
        void heard?.then(() => withdraw(() => resolve(HEARD)));
        person.ask(screen, withdrawal.signal).then((reply) => {
          isOpen = false;
          resolve(reply);
        }, reject);
      });
    } finally {
      signal?.removeEventListener('abort', stop);
    }
  }
}
