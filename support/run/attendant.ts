import { radioName } from '../bench/bench';
import type { CaseResult, StepResult, Trace } from '../judge/results';
import type { Decision } from '../judge/verdict';
import { OperatorDriver } from '../sap/drivers/operator';
import { Dialogue, type Ending } from '../sap/operator/dialogue';
import type { Person } from '../sap/operator/person';
import { Notebook } from '../sap/operator/testimony';
import { personAtKeyboard } from '../sap/operator/text-person';
import type { TestCase } from '../suite/suite';
import type { CaseRun } from '../testers/case-run';
import { headingOf } from './case-heading';
import { withTestimony } from './case-result';

export interface AttendantOptions {
  /** Whom an operator driver asks. The default is the person at the keyboard. */
  person?: Person;
  /** Ends the case in hand, without a verdict, and leaves out the rest. */
  signal?: AbortSignal;
  onResult(result: CaseResult, trace: Trace): void;
  /** A case's result has changed: more of its messages came, or the operator went back to it. */
  onAmended?(result: CaseResult, trace: Trace): void;
  /** An attempt that had failed, or was about to, does not count: the operator gave it up. */
  onGivenUp?(attempt: CaseResult, trace: Trace): void;
}

/** A case of the round in hand, over all its attempts. */
interface CaseFile {
  test: TestCase;
  notebook: Notebook;
  attempts: number;
  /** What has been handed in for it. */
  reported?: { result: CaseResult; trace: Trace };
  /** The attempt that counts. */
  run?: CaseRun;
  dialogue?: Dialogue;
  /** The verdict that the person was asked to confirm. */
  queried?: Decision;
}

const GONE_BACK = 'the operator went back to this case, and it was not finished again';

/** Looks after the person at the bench: gives each case its dialogue, and carries out back, repeat and skip. */
export class Attendant {
  private person: Person | undefined;
  private round: readonly TestCase[] = [];
  private readonly files = new WeakMap<TestCase, CaseFile>();
  private readonly byRun = new WeakMap<CaseRun, CaseFile>();
  /** The cases of this round in which the person had a part, in order. */
  private finished: CaseFile[] = [];
  /** The cases of this round that have yet to begin, or to begin again. */
  private due = new Set<TestCase>();
  private goingBack = false;
  private screens = 0;

  /** Where cucumber chooses the cases, none can be run again. */
  constructor(
    private readonly options: AttendantOptions,
    private readonly canRunAgain: boolean,
  ) {}

  /** No case may start until the cases in hand have been wound back. */
  get isGoingBack(): boolean {
    return this.goingBack;
  }

  /** Runs a round of cases, and again from wherever the person goes back to, until `run` returns a problem. */
  async runRound(
    cases: readonly TestCase[],
    run: (cases: readonly TestCase[]) => Promise<string | undefined>,
    hasStopped: () => boolean,
  ): Promise<string | undefined> {
    this.round = cases;
    this.due = new Set(cases);
    this.finished = [];
    for (const test of cases) this.files.delete(test);
    let problem: string | undefined;
    do {
      this.goingBack = false;
      problem = await run(cases.filter((test) => this.due.has(test)));
      if (!this.goingBack && problem === undefined && !hasStopped()) await this.closeRound();
    } while (this.goingBack && problem === undefined);
    return problem;
  }

  /** `steps` are filled in as they end. */
  begin(test: TestCase, run: CaseRun, steps: readonly StepResult[]): void {
    this.due.delete(test);
    const radios = run.session.drivers.map((drivers) => drivers.find((one) => one instanceof OperatorDriver));
    if (!radios.some(Boolean)) return;
    const file = this.files.get(test) ?? { test, notebook: new Notebook(), attempts: 0 };
    this.files.set(test, file);
    this.byRun.set(run, file);
    const place = { number: this.round.indexOf(test) + 1, total: this.round.length, attempt: ++file.attempts };
    const dialogue = new Dialogue({
      person: (this.person ??= this.options.person ?? personAtKeyboard()),
      heading: { ...headingOf(test), ...place },
      notebook: file.notebook,
      canRunAgain: this.canRunAgain,
      hasEarlierCase: this.finished.length > 0,
      callsNext(radio) {
        const next = steps[steps.findIndex(({ status }) => status === 'skipped') + 1];
        return next?.text.startsWith(`${radio ?? 'the user'} calls `) === true;
      },
      nextScreenNumber: () => ++this.screens,
      signal: this.options.signal,
    });
    file.run = run;
    file.dialogue = dialogue;
    file.queried = undefined;
    radios.forEach((driver, i) => driver?.attend(dialogue, radios.length > 1 ? radioName(run.bench, i) : undefined));
  }

  /** Has the person confirm a case that will not pass, unless they have been asked already. */
  async review(run: CaseRun, judge: () => Decision): Promise<void> {
    const file = this.byRun.get(run);
    const dialogue = file?.dialogue;
    if (!dialogue?.tookPart || dialogue.ending || dialogue.wasQueried || run.lostLink) return;
    const decision = judge();
    if (decision.verdict !== 'FAIL' && decision.verdict !== 'INCONC') return;
    (file as CaseFile).queried = decision;
    await dialogue.review();
  }

  /** Hands in an attempt's result, unless the person has given the attempt up. */
  report(run: CaseRun, result: CaseResult, trace: Trace): void {
    const file = this.byRun.get(run);
    if (!file?.dialogue) return this.options.onResult(result, trace);
    const { dialogue } = file;
    dialogue.close();
    if (dialogue.ending) this.noteGivenUp(file, dialogue.ending, file.queried ?? result);
    if (dialogue.ending) this.keepFailure(run, `the operator chose "${dialogue.ending.control}"`, result, trace);
    if (dialogue.ending && dialogue.ending.control !== 'skip') return this.goBack(file, dialogue.ending);
    if (dialogue.tookPart || dialogue.ending) this.finished.push(file);
    this.handIn(file, result, trace);
  }

  /** Keeps the evidence of an attempt that gets no result, if the person may have seen it fail. */
  keepFailure(run: CaseRun, givenUp: string, result: CaseResult, trace: Trace): void {
    const { queried, dialogue } = this.byRun.get(run) ?? {};
    if (!dialogue) return;
    const { verdict, reason } = queried ?? result;
    const attempt = { ...result, verdict, reason, givenUp };
    if (verdict === 'FAIL' || queried || (verdict === 'INCONC' && dialogue.ending))
      this.options.onGivenUp?.(attempt, trace);
    else if (dialogue.queried !== undefined)
      this.options.onGivenUp?.(notRun(attempt, `this answer did not fit the case: ${dialogue.queried}`), trace);
  }

  /** Hands in a verdict that later messages have changed, if its attempt still counts. */
  amend(run: CaseRun, result: CaseResult, trace: Trace): void {
    const file = this.byRun.get(run);
    if (!file) this.options.onAmended?.(result, trace);
    else if (file.run === run && !file.dialogue?.ending) this.handIn(file, result, trace);
  }

  close(): void {
    this.person?.close?.();
  }

  private async closeRound(): Promise<void> {
    const last = this.finished.at(-1);
    if (!this.canRunAgain || !this.person?.closesRun || !last?.dialogue || !last.reported) return;
    const kept = (): number => last.notebook.notes.length + last.notebook.photos.length;
    const before = kept();
    if (await last.dialogue.offerWayBack()) this.withdrawLatest();
    else if (kept() > before) this.handIn(last, last.reported.result, last.reported.trace);
  }

  private handIn(file: CaseFile, judged: CaseResult, recorded: Trace): void {
    const { notebook, dialogue, reported } = file;
    const { ending, confirmed = false } = dialogue ?? {};
    const outcome = ending ? notRun(judged, `the operator skipped it: ${ending.reason}`) : judged;
    const result = withTestimony(outcome, notebook.testimony(confirmed && !ending && outcome.verdict !== 'PASS'));
    const trace = notebook.photos.length > 0 ? { ...recorded, photos: [...notebook.photos] } : recorded;
    file.reported = { result: judged, trace: recorded };
    if (reported) this.options.onAmended?.(result, trace);
    else this.options.onResult(result, trace);
  }

  private noteGivenUp(
    { notebook, attempts }: CaseFile,
    ending: Ending,
    { verdict, reason }: Pick<Decision, 'verdict' | 'reason'>,
  ): void {
    const failed = verdict === 'FAIL' || verdict === 'INCONC';
    const state = failed
      ? `, which was ${verdict}: ${reason}`
      : ending.queried
        ? `, after answering: ${ending.queried}`
        : '';
    if (state === '' && (ending.control === 'skip' || ending.toEarlierCase)) return;
    const sentence = `The operator chose "${ending.control}" and gave up attempt ${attempts}${state}`;
    notebook.correct(sentence, verdict === 'FAIL' || ending.queried !== undefined);
  }

  private goBack(file: CaseFile, { toEarlierCase }: Ending): void {
    file.run = undefined;
    this.goingBack = true;
    this.due.add(file.test);
    if (toEarlierCase) this.withdrawLatest();
  }

  /** The latest case's result is withdrawn at once, in case the run stops before it has a new one. */
  private withdrawLatest(): void {
    const earlier = this.finished.pop();
    if (!earlier?.reported) return;
    this.goingBack = true;
    this.due.add(earlier.test);
    const { result, trace } = earlier.reported;
    const was = earlier.dialogue?.ending ? 'skipped' : `${result.verdict}: ${result.reason}`;
    earlier.notebook.correct(
      `The operator went back and gave up attempt ${earlier.attempts}, which was ${was}`,
      result.verdict === 'FAIL',
    );
    const hadFailed = !earlier.dialogue?.ending && (result.verdict === 'FAIL' || result.verdict === 'INCONC');
    if (hadFailed) this.options.onGivenUp?.({ ...result, givenUp: 'the operator chose "back"' }, trace);
    earlier.run = earlier.dialogue = undefined;
    this.handIn(earlier, { ...notRun(result, GONE_BACK), pending: true }, trace);
  }
}

function notRun({ failure, breaches, ownVerdict, unchecked, ...result }: CaseResult, reason: string): CaseResult {
  return { ...result, verdict: 'NOT_RUN', reason, warnings: [], provisional: [] };
}
