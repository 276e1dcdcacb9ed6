import { VOCABULARY } from '../../steps';
import { onAir } from '../calls/message';
import { judge } from '../judge/judge';
import type { CaseRecord } from '../judge/record';
import type { Decision } from '../judge/verdict';
import { Failure, StepError } from '../language/failure';
import { abortCases, closeBench, linkProblemIn } from '../run/bench-life';
import { endSteps, heardIut, Postamble } from '../run/postamble';
import { Recovery } from '../run/recovery';
import type { Session } from '../run/session';
import { RefusedError } from '../sap/driver';
import type { Catalogue } from '../suite/catalogue';
import type { CaseStep } from '../suite/suite';
import { CaseRun } from '../testers/case-run';
import { allowancesFor } from './allowances';
import type { Part } from './casting';
import { Dice } from './dice';
import type { Allowance } from './move';
import { castSteps, lastPause, type Scenario, stepsOf, testOf, type Turn } from './scenario';
import { Scene } from './scene';

/** What a FAIL is about. Two scenarios show the same defect if they agree in this. */
export interface Defect {
  requirement: string;
  /** None where a move's own check failed. */
  monitor?: string;
}

/** A scenario that has been played, with only the moves that were made. */
export interface Played extends Scenario {
  run: CaseRun;
  decision: Decision;
  defect?: Defect;
  /** The IUT refused a step, or left it waiting, so the scenario ended there. */
  cutShort: boolean;
  /** How many calls were placed, and how many of them got through to anybody. */
  calls: { placed: number; reached: number };
  allowances(): Allowance[];
}

/** After this many scenarios in a row without a verdict, the bench is given up. */
export const MAX_UNJUDGED_IN_A_ROW = 5;

/** The basic call is not under test, so the IUT may refuse a step of it, or not carry it further. */
function isLawful(cause: unknown, { kind }: CaseStep): boolean {
  return (
    kind === 'when' && (cause instanceof RefusedError || (cause instanceof Failure && cause.detail.kind === 'timeout'))
  );
}

/** No step foresees what the IUT sends, so that is left to the monitors. */
function forMonitors(record: CaseRecord): CaseRecord {
  const { unreadable, stimuli, unmet, silenceEnded } = record.expectations;
  const unforeseen = { observations: [], takers: new Map(), allowances: [], bans: [] };
  return { ...record, deviations: [], expectations: { unreadable, stimuli, unmet, silenceEnded, ...unforeseen } };
}

function countCalls(scene: Scene, { recorder }: CaseRun): Played['calls'] {
  const count = (name: string): number => recorder.entries.filter((entry) => entry.name === name).length;
  if (scene.bench.role === 'live')
    return { placed: count('TNCC-SETUP request'), reached: count('TNCC-SETUP indication') };
  const { calls } = scene;
  const reached = calls.filter(({ legs, messages }) =>
    scene.bench.role === 'swmi'
      ? legs.some(({ side }) => side === 'called')
      : messages.some(({ fromIut, fields }) => fromIut && fields.pdu !== 'U-DISCONNECT'),
  );
  return { placed: calls.length, reached: reached.length };
}

/** Plays scenarios on one bench. Each has a case's life: the bench is made ready before it, and cleaned up after it. */
export class Player {
  /** Why nothing more can be played. */
  stopped: string | undefined;
  private readonly recovery: Recovery;
  private unjudgedInARow = 0;

  constructor(
    readonly session: Session,
    private readonly catalogue: Catalogue,
    private readonly signal?: AbortSignal,
    /** Whether the SwMI gives all parties of a call one identifier, once that has been seen. */
    public sharesIdentifiers?: boolean,
  ) {
    this.recovery = new Recovery(session, () => this.stopped !== undefined);
    if (signal?.aborted) this.interrupt();
    signal?.addEventListener('abort', this.interrupt);
  }

  /** Plays a scenario again, less the moves that no longer make sense. */
  replay(id: string, { cast, turns }: Scenario): Promise<Played | undefined> {
    return this.play(id, cast, new Dice(id), function* (scene) {
      for (const turn of turns) if (turn.when?.(scene) ?? true) yield turn;
    });
  }

  /** Returns undefined if it has stopped. */
  async play(
    id: string,
    cast: readonly Part[],
    dice: Dice,
    script: (scene: Scene) => Iterable<Turn>,
  ): Promise<Played | undefined> {
    const { session } = this;
    const run = await this.begin(id);
    if (!run) return undefined;
    const scene = new Scene(run, dice, () => this.sharesIdentifiers === true);
    const turns: Turn[] = [];
    let going = await this.perform(run, castSteps(cast));
    try {
      for (const turn of going ? script(scene) : []) {
        turns.push(turn);
        going = await this.perform(run, stepsOf(turn));
        this.noteIdentifiers(scene);
        if (!going) break;
      }
    } catch (error) {
      run.benchFailed(`a move could not be made: ${error instanceof Error ? error.message : error}`);
    }
    if (!run.problem && (await this.perform(run, [lastPause(session.bench)])))
      await run.inbox.silence().catch((error: unknown) => run.stepFailed(error));
    const calls = countCalls(scene, run);
    await endSteps(run);
    await new Postamble(run, session).perform(this.recovery.mute);
    session.handTo(undefined, false);

    const { decision, defect } = this.judge(run, turns.at(-1));
    this.recovery.after(run, decision.inDoubt);
    if (this.signal?.aborted) return undefined;
    this.unjudgedInARow = ['PASS', 'FAIL'].includes(decision.verdict) ? 0 : this.unjudgedInARow + 1;
    return { cast, turns, run, decision, defect, cutShort: !going, calls, allowances: () => allowancesFor(scene, run) };
  }

  /** So many scenarios in a row have had no verdict that more would be in vain. */
  get isStuck(): boolean {
    return this.unjudgedInARow >= MAX_UNJUDGED_IN_A_ROW;
  }

  async close(): Promise<void> {
    this.signal?.removeEventListener('abort', this.interrupt);
    await closeBench(this.session, this.recovery, this.stopped !== undefined && !this.signal?.aborted);
  }

  private readonly interrupt = (): void => {
    this.stopped ??= 'it was interrupted';
    abortCases(this.session, this.stopped);
  };

  private async begin(id: string): Promise<CaseRun | undefined> {
    if (this.stopped) return undefined;
    const run = new CaseRun(this.session, id);
    const problem = await linkProblemIn(() => this.recovery.before(run));
    this.stopped ??= problem;
    this.session.site.onCase?.();
    return this.stopped ? undefined : run;
  }

  /** Tells whether all the steps were carried out. */
  private async perform(run: CaseRun, steps: readonly CaseStep[]): Promise<boolean> {
    for (const step of steps) {
      if (run.benchError) return false;
      run.beginStep(step);
      try {
        const defined = VOCABULARY.find(step.text);
        if (!defined) throw new StepError(`undefined step: ${step.text}`);
        await defined.run(run, step.table);
      } catch (error) {
        if (isLawful(error, step) && !this.stopped) run.inbox.takeAbort();
        else run.stepFailed(error);
        return false;
      }
    }
    return true;
  }

  private noteIdentifiers({ calls }: Scene): void {
    for (const { calling, legs } of calls) {
      const called = legs.find(({ side, place }) => side === 'called' && onAir(place) && !place.group);
      if (calling?.id !== undefined && called?.id !== undefined)
        this.sharesIdentifiers = this.sharesIdentifiers !== false && calling.id === called.id;
    }
  }

  private judge(run: CaseRun, last: Turn | undefined): Pick<Played, 'decision' | 'defect'> {
    const { catalogue } = this;
    const { bench, calibration } = this.session;
    const checked = run.problem?.inPurpose ? last?.check?.requirement : undefined;
    const test = testOf(run.id, bench, []);
    const { standard, clause, level = 'shall' } = catalogue.get(checked ?? '') ?? {};
    const summary = { ...test.summary, standard, clause, requirements: checked ? [checked] : [] };
    // With no check to name a requirement, what ended the steps is no FAIL.
    const problem = run.problem && { ...run.problem, inPurpose: checked !== undefined };
    const record = problem ? { ...run.record, problem } : forMonitors(run.record);
    const decision = judge(record, { test: { ...test, summary, level }, catalogue, bench, calibration, strict: false });
    if (decision.verdict === 'PASS' && !heardIut(run))
      return { decision: { ...decision, verdict: 'INCONC', reason: 'the IUT gives no sign of life' } };
    if (decision.verdict !== 'FAIL') return { decision };
    const [breach] = decision.ownVerdict ? (decision.breaches ?? []) : [];
    return { decision, defect: { requirement: breach?.requirement ?? checked ?? '', monitor: breach?.monitor } };
  }
}
