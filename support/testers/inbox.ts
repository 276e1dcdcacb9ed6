import type { Timers } from '../bench/bench';
import { forbidden } from '../judge/leftovers';
import type { Ban, Expectations, Unmet } from '../judge/record';
import { Failure } from '../language/failure';
import { isCarrier, laneOf, type Observation, toward, type Unreadable } from '../language/observation';
import type { Template } from '../language/template';
import { type Cancel, type Clock, Signal, sleep } from '../links/clock';
import { isBackground } from '../pdus';
import type { Recorder } from './recorder';

/** Where steps wait: everything that the IUT did in a case, and what the steps have made of it. */
export class Inbox implements Expectations {
  readonly observations: Observation[] = [];
  readonly unreadable: Unreadable[] = [];
  /** What came for others, or outside any connection. It may be what an earlier case was waiting for. */
  readonly overheard: Observation[] = [];
  readonly takers = new Map<Observation, Template>();
  readonly allowances: Template[] = [];
  readonly stimuli: number[] = [];
  bans: Ban[] = [];
  unmet: Unmet | undefined;
  silenceEnded: number | undefined;
  /** The last thing that a step took. */
  last: Observation | undefined;
  /** Called as a wait begins. What it returns is called as the wait ends. */
  onWait: (() => Cancel | undefined) | undefined;
  /** Called before each stimulus. */
  onStimulus: (() => void) | undefined;
  /** The time up to which a tester has told the IUT that it will wait. */
  waitsUntil: () => number = () => 0;

  private readonly signal: Signal;
  /** For a primitive that was revised: every version that named its parameters. */
  private readonly versions = new Map<Observation, Observation[]>();
  private readonly laneHeads = new Map<string | undefined, number>();
  private stimulating = false;
  private lastStimulus: number;
  private extraWait = 0;
  private abortedBy: Error | undefined;

  constructor(
    private readonly clock: Clock,
    private readonly timers: Timers,
    private readonly recorder: Recorder,
  ) {
    this.signal = new Signal(clock);
    this.lastStimulus = clock.now();
  }

  add(...observations: Observation[]): void {
    if (!this.recorder.flooded) this.observations.push(...observations);
    this.signal.notify();
  }

  addUnreadable(message: Unreadable): void {
    if (!this.recorder.flooded) this.unreadable.push(message);
    this.signal.notify();
  }

  /** Every version of a primitive, but for a tentative one that is replaced in time, must meet the step that takes it. */
  revise(old: Observation, revision: Observation, wasTentative: boolean): void {
    if (this.recorder.flooded) return;
    const taker = this.takers.get(old);
    if (taker && !taker.matches(revision)) this.abort(new Failure(taker.explain(revision)));
    if (taker) this.take(revision, taker);
    else if (wasTentative) old.state = 'taken';
    else {
      old.passable = false;
      const versions = [...(this.versions.get(old) ?? [old]), revision];
      for (const version of versions) this.versions.set(version, versions);
    }
  }

  /** Ends the wait in hand, and fails every later one. The first cause stands. */
  abort(cause: Error): void {
    this.abortedBy ??= cause;
    this.signal.notify();
  }

  /** Hands over the cause of an abort, so that the postamble can wait again. */
  takeAbort(): Error | undefined {
    const cause = this.abortedBy;
    this.abortedBy = undefined;
    return cause;
  }

  /** Call before the harness does something that the IUT must react to. Nothing that came before can answer it. */
  stimulus(): void {
    if (!this.recorder.testing) return;
    this.onStimulus?.();
    this.beginStimulus();
  }

  /** A person has only now done what the last stimulus asked. */
  restartSilence(): void {
    this.lastStimulus = this.clock.now();
  }

  liftBans(): void {
    this.bans = [];
  }

  /** Lets time pass, and gives the next expectation `extraWait` more than the response timer. */
  async pass(ms: number, extraWait = 0): Promise<void> {
    await this.until(() => false, ms);
    this.stimulating = false;
    this.beginStimulus();
    this.extraWait = extraWait;
  }

  async until(condition: () => boolean, ms: number = this.timers.response): Promise<boolean> {
    const over = (): boolean => this.abortedBy !== undefined || this.recorder.flooded || condition();
    const isOver = over();
    const ended = isOver ? undefined : this.onWait?.();
    await (isOver || this.signal.until(over, ms));
    ended?.();
    if (this.abortedBy) throw this.abortedBy;
    return condition();
  }

  /** For a tester whose state changed with no new observation. */
  notify(): void {
    this.signal.notify();
  }

  /** Waits for a match. With `earlier`, one from before the last stimulus also counts, back to trace entry `from`. */
  async expect(
    template: Template,
    earlier = false,
    from = 0,
    wait = this.timers.response + this.extraWait,
  ): Promise<Observation> {
    this.stimulating = false;
    this.extraWait = 0;
    const since = earlier ? from : Math.max(from, this.stimuli.at(-1) ?? 0);
    const isCandidate = (one: Observation): boolean =>
      one.entry.seq >= from && one.state !== 'taken' && !one.message?.copy && template.concerns(one);
    const inOrder = (one: Observation): boolean => earlier || one.entry.seq >= (this.laneHeads.get(laneOf(one)) ?? 0);
    const find = (): Observation | undefined =>
      this.observations.find(
        (one) => one.entry.seq >= since && isCandidate(one) && inOrder(one) && template.matches(one),
      );
    const broken = (): Unreadable | undefined =>
      this.unreadable.find((one) => (one.finding.entry ?? 0) >= since && couldBe(one, template));
    const waited = await this.untilAnnounced(() => (find() ?? broken()) !== undefined, wait);
    const found = find();
    const other = found && this.versions.get(found)?.find((one) => !template.matches(one));
    if (other) throw new Failure(template.explain(other));
    if (found?.flaw) throw new Failure(found.flaw);
    if (found) return this.take(found, template);
    const unreadable = broken();
    throw unreadable
      ? new Failure(unreadable.finding)
      : this.giveUp(template, since, this.observations.filter(isCandidate), waited);
  }

  /** Waits for a step of the basic call, from trace entry `since` on, and excuses it without checking its details. */
  async reach(template: Template, since: number): Promise<void> {
    this.stimulating = false;
    const find = (): Observation | undefined =>
      this.observations.find((one) => one.entry.seq >= since && !one.message?.copy && template.matches(one));
    await this.until(() => find() !== undefined);
    const found = find();
    if (!found) await this.expect(template, true, since, 0);
    else if (found.state === 'open') found.state = 'excused';
  }

  /** The IUT may send this once, at any time in the case. */
  allow(template: Template): void {
    this.allowances.push(template);
  }

  /** Listens until the silence timer has run since the last stimulus. */
  async silence(): Promise<void> {
    this.stimulating = false;
    await this.until(() => forbidden(this) !== undefined, this.lastStimulus + this.timers.silence - this.clock.now());
    this.silenceEnded = this.recorder.nextSeq;
    this.throwIfBroken();
  }

  /** Gives an SS PDU or primitive that a step allows its time to come, lest it fall into the next case. */
  async awaitAllowed(): Promise<void> {
    const ofServices = this.allowances.filter(({ wanted }) => !wanted.names.every((name) => isCarrier({ name })));
    const haveCome = (): boolean => ofServices.every((one) => this.observations.some((seen) => one.concerns(seen)));
    await this.until(haveCome, this.lastStimulus + this.timers.silence - this.clock.now());
  }

  /** Nothing that `applies` may have come, or come before the next stimulus. */
  async forbid(applies: Ban['applies'], allowed: string): Promise<void> {
    this.bans.push({ applies, allowed });
    await this.silence();
  }

  /** Gives what is already on its way the chance to arrive. */
  async settle(): Promise<void> {
    await sleep(this.clock, 0);
  }

  private beginStimulus(): void {
    this.throwIfBroken();
    this.liftBans();
    if (!this.stimulating) this.stimuli.push(this.recorder.nextSeq);
    this.stimulating = true;
    this.lastStimulus = this.clock.now();
  }

  /** Waits for `ms`, and on for as long as a tester has announced. Gives the time that the IUT was allowed. */
  private async untilAnnounced(condition: () => boolean, ms: number): Promise<number> {
    const owed = (): number => (this.recorder.flooded ? 0 : this.waitsUntil() - this.clock.now());
    let allowed = Math.max(ms, this.timers.response);
    let isMet = await this.until(condition, ms);
    while (!isMet && owed() > 0) {
      const more = Math.min(owed(), this.timers.response);
      allowed += more;
      isMet = await this.until(condition, more);
    }
    return Math.round(allowed);
  }

  private giveUp(template: Template, since: number, candidates: Observation[], waited: number): Failure {
    const wrong = candidates.findLast((one) => one.entry.seq >= since && !template.matches(one));
    const misplaced = candidates.find((one) => one.state === 'open' && template.matches(one));
    this.unmet = { template, from: since, until: this.recorder.nextSeq, silent: !wrong && !misplaced };
    if (wrong) return new Failure(template.explain(wrong));
    const common = { allowed: template.description, entry: misplaced?.entry.seq ?? this.recorder.nextSeq - 1 };
    if (misplaced) {
      const when = misplaced.entry.seq < since ? 'before the stimulus that should cause it' : 'out of order';
      return new Failure({ ...common, kind: 'unexpected', message: `${misplaced.name} came ${when}` });
    }
    const { names, point } = template.wanted;
    const message = `no ${names.join(' or ')} came ${toward(point)} within ${waited} ms`;
    return new Failure({ ...common, kind: 'timeout', message });
  }

  private throwIfBroken(): void {
    const finding = this.abortedBy ? undefined : forbidden(this);
    const cause = this.abortedBy ?? (finding && new Failure(finding));
    if (cause) throw cause;
  }

  private take(observation: Observation, template: Template): Observation {
    observation.state = 'taken';
    template.capture(observation);
    this.takers.set(observation, template);
    // A step that names one carrier accounts for it too. With several, another step must.
    const { carrier } = observation;
    if (carrier?.state === 'open' && template.wanted.carriers.length === 1) carrier.state = 'excused';
    const lane = laneOf(observation);
    if (lane) this.laneHeads.set(lane, Math.max(observation.entry.seq, this.laneHeads.get(lane) ?? 0));
    return (this.last = observation);
  }
}

/** Whether a message that does not decode may be the one that a step waits for. */
function couldBe({ point, name, within }: Unreadable, { wanted }: Template): boolean {
  if (point !== wanted.point) return false;
  if ([name, within].some((one) => wanted.names.includes(one) || wanted.carriers.includes(one))) return true;
  const anyCarrier = wanted.carriers.length === 0 && !wanted.names.every((one) => isCarrier({ name: one }));
  return name === '' || (anyCarrier && !isBackground(name));
}
