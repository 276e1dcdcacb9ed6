import type { Timers } from '../bench/bench';
import { type Cancel, type Clock, Signal, sleep } from '../links/clock';
import { Failure } from '../judge/failure';
import { laneOf, type Observation } from '../language/observation';
import type { Recorder } from './recorder';
import type { Template } from '../language/template';

/** Everything that the IUT did in a case, and which of it the steps have accounted for. */
export class Inbox {
  readonly observations: Observation[] = [];
  /** The last thing that a step took. */
  last: Observation | undefined;
  /** What the case was still waiting for when its time ran out. */
  overdue: Template | undefined;
  /** The same, also where something of its kind came that did not match. */
  unmet: Template | undefined;
  /** Called as a wait begins. What it returns is called as the wait ends. */
  onWait: () => Cancel | undefined = () => undefined;
  /** A step has relied on silence, so the IUT must prove itself alive. */
  reliedOnSilence = false;

  private readonly signal: Signal;
  private readonly takers = new Map<Observation, Template>();
  /** For a primitive that was revised: every version that named its parameters. */
  private readonly versions = new Map<Observation, Observation[]>();
  private readonly epochs = new Map<Observation, number>();
  private readonly laneHeads = new Map<string | undefined, number>();
  private readonly allowances: Template[] = [];
  private bans: { applies(observation: Observation): boolean; allowed: string }[] = [];
  /** Nothing that came before the latest run of stimuli can be an answer to it. */
  private barrier = 0;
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
    if (this.recorder.flooded) return this.signal.notify();
    for (const observation of observations) this.epochs.set(observation, this.barrier);
    this.observations.push(...observations);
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
      const versions = this.versions.get(old) ?? [old];
      versions.push(revision);
      this.versions.set(old, versions).set(revision, versions);
    }
    this.add(revision);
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

  /** Call before the harness does something that the IUT must react to. */
  stimulus(): void {
    this.throwIfBroken();
    this.liftBans();
    if (!this.stimulating) this.barrier = this.recorder.nextSeq;
    this.stimulating = true;
    this.lastStimulus = this.clock.now();
  }

  liftBans(): void {
    this.bans = [];
  }

  /** Lets time pass, and gives the next expectation `extraWait` more than the response timer. */
  async pass(ms: number, extraWait = 0): Promise<void> {
    await this.until(() => false, ms);
    this.stimulating = false;
    this.stimulus();
    this.extraWait = extraWait;
  }

  async until(condition: () => boolean, ms: number = this.timers.response): Promise<boolean> {
    const over = (): boolean => this.abortedBy !== undefined || this.recorder.flooded || condition();
    const ended = over() ? undefined : this.onWait();
    await this.signal.until(over, ms);
    ended?.();
    if (this.abortedBy) throw this.abortedBy;
    return condition();
  }

  /** For a player whose state changed with no new observation. */
  notify(): void {
    this.signal.notify();
  }

  /** Waits for a match. With `earlier`, one from before the last stimulus also counts, back to trace entry `from`. */
  async expect(template: Template, earlier = false, from = 0): Promise<Observation> {
    this.stimulating = false;
    const wait = this.timers.response + this.extraWait;
    this.extraWait = 0;
    const since = earlier ? 0 : this.barrier;
    const candidates = (): Observation[] =>
      this.observations.filter((one) => one.state !== 'taken' && one.entry.seq >= from && template.concerns(one));
    const inOrder = (one: Observation): boolean => earlier || one.entry.seq >= (this.laneHeads.get(laneOf(one)) ?? 0);
    const find = (): Observation | undefined =>
      candidates().find((one) => one.entry.seq >= since && inOrder(one) && template.matches(one));
    await this.until(() => find() !== undefined, wait);
    const found = find();
    const other = found && this.versions.get(found)?.find((one) => !template.matches(one));
    if (other) throw new Failure(template.explain(other));
    if (found) return this.take(found, template);

    this.unmet = template;
    const wrong = candidates().findLast((one) => one.entry.seq >= since && !template.matches(one));
    if (wrong) throw new Failure(template.explain(wrong));
    const misplaced = candidates().find((one) => one.state === 'open' && template.matches(one));
    const common = { allowed: template.description, entry: misplaced?.entry.seq ?? this.recorder.nextSeq - 1 };
    if (misplaced) {
      const when = misplaced.entry.seq < since ? 'before the stimulus that should cause it' : 'out of order';
      throw new Failure({ ...common, kind: 'unexpected', message: `${misplaced.name} came ${when}` });
    }
    this.overdue = template;
    const { names, point } = template.wanted;
    throw new Failure({
      ...common,
      kind: 'timeout',
      message: `no ${names.join(' or ')} came ${at(point)} within ${wait} ms`,
    });
  }

  /** Waits for a step of the basic call, from trace entry `since` on, and excuses it without checking its details. */
  async reach(template: Template, since: number): Promise<void> {
    this.stimulating = false;
    const find = (): Observation | undefined =>
      this.observations.find((one) => one.entry.seq >= since && template.matches(one));
    await this.until(() => find() !== undefined);
    const found = find();
    if (!found) await this.expect(template, true, since);
    else if (found.state === 'open') found.state = 'excused';
  }

  /** The IUT may send this once, at any time in the case. */
  allow(template: Template): void {
    this.allowances.push(template);
  }

  /** Listens until the silence timer has run since the last stimulus. */
  async silence(): Promise<void> {
    this.stimulating = false;
    this.reliedOnSilence = true;
    await this.until(() => this.banned() !== undefined, this.lastStimulus + this.timers.silence - this.clock.now());
    this.throwIfBroken();
  }

  /** Nothing that `applies` may have come, or come before the next stimulus. */
  async forbid(applies: (observation: Observation) => boolean, allowed: string): Promise<void> {
    this.bans.push({ applies, allowed });
    await this.silence();
  }

  /** Gives what is already on its way the chance to arrive. */
  async settle(): Promise<void> {
    await sleep(this.clock, 0);
  }

  /** The first thing that nothing in the case accounts for. */
  unexplained(among: (observation: Observation) => boolean = () => true): Failure | undefined {
    for (const template of this.allowances.splice(0)) {
      const open = this.observations.filter((one) => one.state === 'open' && template.concerns(one));
      const found = open.find((one) => template.matches(one));
      if (found) this.take(found, template);
      else if (open[0]) return new Failure(template.explain(open[0]));
    }
    const stray = this.observations.find(
      (one) => one.state === 'open' && among(one) && (!one.passable || this.repeats(one)),
    );
    return (
      this.banned() ??
      (stray &&
        new Failure({
          kind: 'unexpected',
          message: `${stray.name} came ${at(stray.point)}, and nothing in the case explains it`,
          allowed: 'nothing further',
          entry: stray.entry.seq,
        }))
    );
  }

  /** What may come unasked still may not come twice for one stimulus, once a step has asked for it. */
  private repeats(observation: Observation): boolean {
    if (/^([UD]-|TNCC-|TNSS-NOTIFICATION)|ANF-ISISS$/.test(observation.name)) return false;
    const values = JSON.stringify(observation.parts[0]?.values);
    return [...this.takers.keys()].some(
      (taken) =>
        taken.point === observation.point &&
        taken.name === observation.name &&
        taken.source === observation.source &&
        this.epochs.get(taken) === this.epochs.get(observation) &&
        JSON.stringify(taken.parts[0]?.values) === values,
    );
  }

  private banned(): Failure | undefined {
    for (const { applies, allowed } of this.bans) {
      const found = this.observations.find((one) => one.state === 'open' && applies(one));
      if (found) {
        return new Failure({
          kind: 'forbidden',
          message: `${found.name} came ${at(found.point)}; the case allows ${allowed}`,
          allowed,
          entry: found.entry.seq,
        });
      }
    }
    return undefined;
  }

  private throwIfBroken(): void {
    const cause = this.abortedBy ?? this.banned();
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

function at(point: string): string {
  return point === 'the terminal' ? 'from the terminal' : `to ${point}`;
}
