import { isSignOfLife, linksWithoutLife } from '../judge/life';
import { Failure, StepError } from '../language/failure';
import { LinkError } from '../links/channel';
import { NoAnswerError } from '../links/monitor';
import { RefusedError, UnableError } from '../sap/driver';
import type { CaseRun } from '../testers/case-run';
import { letCopiesPass } from '../testers/copies';
import { Network } from '../testers/network';
import type { Tester } from '../testers/tester';
import type { Session } from './session';

export function heardIut({ recorder, bench }: CaseRun): boolean {
  return recorder.entries.some((entry) => isSignOfLife(entry, bench));
}

/** Listens for as long as the last step still needs: a terminal may yet revise a primitive that it took. */
export async function endSteps(run: CaseRun): Promise<void> {
  const { inbox, applications } = run;
  const listening = applications.some(({ mayRevise }) => mayRevise) ? () => inbox.silence() : () => inbox.settle();
  if (!run.problem)
    await inbox
      .awaitAllowed()
      .then(listening)
      .catch((error: Error) => inbox.abort(error));
  run.noteAbort();
}

/** What follows a case's steps: it brings in what was on its way, returns the IUT to idle, and looks for a sign of life. */
export class Postamble {
  constructor(
    private readonly run: CaseRun,
    private readonly session: Session,
  ) {}

  /** `mute` says that the IUT has been silent since it last failed to show life. It is then not probed again. */
  async perform(mute: boolean): Promise<void> {
    const { run } = this;
    const { recorder, airTester } = run;
    if (mute && run.problem && !heardIut(run)) {
      recorder.phase = 'postamble';
      await run.lineCheck.finish();
      if (airTester instanceof Network) await this.attempt(() => airTester.cleanUp());
      recorder.note('the IUT gives no sign of life', 'doubt');
    } else {
      await this.check();
      await this.cleanUp();
    }
    for (const action of run.afterwards) await action().catch((error: Error) => run.benchFailed(error.message));
  }

  /** Does the clean-up again, on links that have been opened since. The session stays broken unless the IUT took it. */
  async repeat(): Promise<void> {
    const { run, session } = this;
    const { recorder, airTester } = run;
    const from = recorder.nextSeq;
    run.inbox.takeAbort();
    await this.each((tester) => tester.recover?.());
    await this.each((tester) => tester.cleanUp());
    if (airTester instanceof Network) await this.attempt(() => airTester.probe());
    const signs = recorder.entries.slice(from).filter((entry) => isSignOfLife(entry, run.bench));
    const alive =
      !(airTester instanceof Network) || run.record.links.every((link) => signs.some((one) => one.link === link));
    if (!alive || recorder.flooded) session.distrust();
  }

  /** After a lost link or an unanswered probe, further round trips would only wait in vain. */
  async attempt(action: () => unknown): Promise<void> {
    const { run, session } = this;
    if (session.broken || !session.isOpen) return;
    try {
      await action();
    } catch (error) {
      // What the IUT makes of a probe or of the clean-up is not held against it.
      const byIut = error instanceof Failure || error instanceof RefusedError || error instanceof UnableError;
      if (error instanceof NoAnswerError) run.recorder.note(error.message, 'doubt');
      else if (!byIut)
        run.benchFailed(error instanceof LinkError || error instanceof StepError ? error.message : String(error));
      if (!byIut) session.distrust();
    }
    run.noteAbort();
  }

  private async check(): Promise<void> {
    const { run } = this;
    const { inbox, airTester } = run;
    const { unmet, observations } = inbox;
    run.recorder.phase = 'check';
    await run.lineCheck.finish();
    const cameLate = (): boolean =>
      observations.some((one) => unmet && one.entry.seq >= unmet.until && unmet.template.matches(one));
    if (unmet?.silent) await this.attempt(() => inbox.until(cameLate, run.bench.timers.silence));
    await this.each((tester) => tester.flush?.());
    // What was held up on the ISI may have had its effect only after the air link was flushed.
    if (run.problem && run.neighbours.length > 0)
      await this.attempt(() => (airTester as Tester | undefined)?.flush?.());
  }

  private async cleanUp(): Promise<void> {
    const { run } = this;
    const { inbox, bench } = run;
    const timedOut = inbox.unmet?.silent === true;
    run.recorder.phase = 'postamble';
    await this.each((tester) => tester.cleanUp());
    if (timedOut) for (const user of run.applications) await this.attempt(() => user.checkCommandsArrived());
    // After a time-out a probe also brings in a late answer, on a link that has no other round trip.
    const lacksLife = ({ link }: Tester): boolean => {
      const lacking = linksWithoutLife(run.record, bench);
      return bench.role === 'swmi' ? lacking.some((one) => one === link) : lacking.length > 0;
    };
    const isDue = (tester: Tester): boolean =>
      (timedOut && !tester.flush) ||
      lacksLife(tester) ||
      (!tester.link && (timedOut || inbox.silenceEnded !== undefined));
    await this.each((tester) => (isDue(tester) ? tester.probe() : undefined));
    await this.attempt(() => letCopiesPass(run, true));
  }

  private async each(action: (tester: Tester) => Promise<void> | void): Promise<void> {
    for (const tester of this.run.testers) await this.attempt(() => action(tester));
  }
}
