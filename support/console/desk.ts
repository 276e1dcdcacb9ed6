import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, StoreError } from '../bench/text-file';
import { LinkError } from '../links/channel';
import { type Handset, KEYS } from '../reference/terminal/handset/keys';
import { type OutputOptions, writeOutputs } from '../report/outputs';
import { withParticulars } from '../report/particulars';
import type { Particulars, RunRecord } from '../report/record';
import { loadRun, RESULTS_FILE, saveResults } from '../report/store';
import { withStatements } from '../report/statement';
import { type CampaignOptions, runCampaign } from '../run/campaign';
import type { CaseRun } from '../testers/case-run';
import { Brake } from './brake';
import { Refusal, STATUS } from './http/refusal';
import { survey } from './offer';
import { PagePerson } from './page-person';
import { sequenceOf } from './sequence';
import { ShownRun } from './shown-run';
import type { Offer, View } from './view';

export interface DeskOptions extends CampaignOptions, OutputOptions, Particulars {
  /** The simulated radio, where that is what `sites` holds. */
  handset?: Handset;
}

const holdsRun = (folder: string): boolean => existsSync(join(folder, RESULTS_FILE));

/** A new run replaces none: after DIR come DIR-2 and DIR-3. */
function freeFolder(out: string): string {
  let folder = out;
  for (let count = 2; holdsRun(folder); count++) folder = `${out.replace(/[\\/]+$/, '')}-${count}`;
  return folder;
}

export function inWords(error: unknown): string {
  if ([InputError, LinkError, StoreError, Refusal].some((kind) => error instanceof kind))
    return (error as Error).message;
  console.error(`tnss: internal error: ${(error as Error)?.stack ?? error}`);
  return `internal error: ${String(error)}`;
}

/** All the console's state, and what the page can do to it. One campaign runs at a time. */
export class Desk {
  readonly person = new PagePerson(() => this.onChange());
  run: ShownRun | undefined;
  /** Hears of what a person is waiting to see. */
  onChange: () => void = () => undefined;
  private problems: string[] = [];
  private presses = 0;
  private brake: Brake | undefined;
  private inHand: CaseRun | undefined;
  /** The campaign or the reports in progress. */
  private work: Promise<void> | undefined;

  private constructor(
    private readonly options: DeskOptions,
    private offer: Offer,
    private chosen: string[],
  ) {}

  /** Throws InputError for a bad bench file or selection. If `out` holds a run, that run is shown. */
  static async open(options: DeskOptions): Promise<Desk> {
    const { offer, selected } = await survey(options);
    const desk = new Desk(options, offer, selected);
    if (options.out !== undefined && holdsRun(options.out)) desk.show(options.out);
    return desk;
  }

  get view(): View {
    const { offer, chosen, problems, inHand } = this;
    const { handset } = this.options;
    return {
      offer,
      chosen,
      activity: this.brake?.state ?? (this.work ? 'reporting' : 'idle'),
      problems,
      run: this.run?.view ?? null,
      inHand: inHand ? sequenceOf(inHand.id, inHand.recorder.trace) : null,
      prompt: this.person.prompt ?? null,
      radio: handset ? { display: handset.display, presses: this.presses } : null,
    };
  }

  choose(cases: string[]): void {
    this.chosen = cases;
  }

  press(name: string): void {
    const { handset } = this.options;
    const key = KEYS.find((one) => one === name);
    if (!handset || !key) throw new Refusal(STATUS.missing, 'This bench has no such key.');
    handset.press(key);
    this.presses++;
  }

  start(cases: string[]): void {
    if (this.run) throw new Refusal(STATUS.outOfDate, 'A run has been started already.');
    const { out } = this.options;
    this.launch({ case: cases, out: out === undefined ? undefined : freeFolder(out) });
    this.chosen = cases;
  }

  pause(): void {
    this.brake?.pause();
  }

  /** Ends a pause, or runs what is left of a run that was stopped or killed. */
  resume(): void {
    if (this.brake) this.brake.release();
    else this.launch({ out: this.folder(), resume: true });
  }

  retest(cases: string[], reason: string): void {
    this.launch({ out: this.folder(), retest: true, case: cases, reason: reason.trim() || undefined });
  }

  /** Writes the reports again, with these particulars. */
  rewriteReports(particulars: Particulars): void {
    this.occupy(async () => {
      const { folder, results } = loadRun(this.folder());
      await this.report(folder, withParticulars(withStatements(results), particulars));
    });
  }

  /** Resolves when the bench is idle and the reports are written. */
  async stop(): Promise<void> {
    this.brake?.stop();
    await this.work;
  }

  /** Goes back to the choice of cases, and reads the bench file and the features again. */
  async leaveRun(): Promise<void> {
    this.requireIdle();
    const { offer } = await survey(this.options);
    this.requireIdle();
    this.offer = offer;
    this.run = undefined;
    this.problems = [];
  }

  openEarlier(folder: string): void {
    this.requireIdle();
    if (!this.offer.earlier.some((one) => one.folder === folder))
      throw new Refusal(STATUS.missing, 'That is not one of the earlier runs of this bench.');
    this.show(folder);
  }

  private show(path: string): void {
    const { folder, results } = loadRun(path);
    this.run = new ShownRun(folder, results);
    this.run.conclude();
    this.problems = [];
  }

  private folder(): string {
    if (!this.run) throw new Refusal(STATUS.outOfDate, 'No run is open.');
    return this.run.folder;
  }

  private requireIdle(): void {
    if (this.work) throw new Refusal(STATUS.outOfDate, 'A run is in progress. Stop it, or wait for its end.');
  }

  private launch(request: CampaignOptions): void {
    this.occupy(() => this.campaign(request));
  }

  private occupy(work: () => Promise<void>): void {
    this.requireIdle();
    this.problems = [];
    this.work = work()
      .catch((error: unknown) => void this.problems.push(inWords(error)))
      .finally(() => {
        this.run?.conclude();
        this.work = undefined;
        this.onChange();
      });
  }

  private async campaign(request: CampaignOptions): Promise<void> {
    const brake = (this.brake = new Brake());
    const { folder, results, unsaved } = await runCampaign({
      ...this.options,
      ...{ tags: undefined, clause: [], case: [] },
      ...request,
      person: this.person,
      signal: brake.signal,
      beforeCase: () => brake.beforeCase(),
      onBegin: (initial, place) => (this.run = new ShownRun(place, initial)),
      onStart: (run) => (this.inHand = run),
      onResult: (result, amended) => {
        this.run?.add(result);
        if (!amended || result.id === this.inHand?.id) this.endCase();
      },
    }).finally(() => {
      this.brake = undefined;
      this.endCase();
    });
    const interrupted = brake.signal.aborted;
    this.run = new ShownRun(folder, results);
    if (results.stopped !== undefined && !interrupted) this.problems.push(`The run stopped: ${results.stopped}`);
    if (unsaved !== undefined) throw new StoreError(unsaved);
    // What was entered on the page stands before what the command line gave.
    await this.report(folder, withParticulars(results, { ...this.options, ...results.particulars }));
  }

  private endCase(): void {
    this.inHand = undefined;
    this.person.clear();
  }

  private async report(folder: string, results: RunRecord): Promise<void> {
    saveResults(folder, results);
    const run = (this.run = new ShownRun(folder, results));
    run.conclude();
    // The slow reports wait for a run that has ended by itself.
    const { allure, pdf } = results.stopped === undefined ? this.options : { allure: false, pdf: false };
    await writeOutputs(folder, results, { allure, pdf, onWritten: (line) => run.noteWritten(line) });
  }
}
