import type { Bench } from '../bench/bench';
import type { AirPdu } from '../links/air';
import { LinkError } from '../links/channel';
import { NoAnswerError, type Traffic } from '../links/monitor';
import { type Delivery, RefusedError, type SapDriver, UnableError } from '../sap/driver';
import type { Primitive } from '../sap/primitive';
import { Cast } from './cast';
import { Failure, StepError } from './failure';
import { Inbox } from './inbox';
import { Application } from './players/application';
import { Neighbour } from './players/neighbour';
import { Network } from './players/network';
import { type Actor, malformed, type Player, type Stage } from './players/player';
import { Subscribers } from './players/subscribers';
import { Recorder } from './recorder';
import type { Listener, Pss1Event, Session } from './session';
import type { CaseStep } from './suite';
import type { Findings } from './verdict';

/** How many later cases watch for the answer that a case waited for in vain. */
const OVERDUE_MEMORY = 3;

/** One case while it runs: the players around the IUT, and what they have found. Steps get it as `this.tnss`. */
export class CaseRun implements Stage, Listener {
  readonly bench: Bench;
  readonly cast: Cast;
  readonly recorder: Recorder;
  readonly inbox: Inbox;
  clearing = false;

  readonly applications: Application[];
  private readonly neighbours: Neighbour[];
  private readonly airPlayer: Network | Subscribers | undefined;

  /** Checks that hold to the end of the case, and things to give back after it. */
  readonly invariants: (() => Failure | undefined)[] = [];
  readonly afterwards: (() => Promise<void>)[] = [];

  benchError: string | undefined;
  problem: Findings['problem'];
  readonly doubts: string[] = [];
  /** An earlier case whose answer turned up in this one. */
  lateAnswerTo: string | undefined;
  private step: CaseStep | undefined;

  constructor(
    readonly session: Session,
    readonly id: string,
  ) {
    const { bench, clock } = session;
    this.bench = bench;
    this.cast = new Cast(bench, session.codec);
    this.recorder = new Recorder(clock, session.demonstrated);
    this.inbox = new Inbox(clock, bench.timers, this.recorder);
    this.applications = bench.radios.map((_, index) => new Application(this, index));
    this.neighbours = (bench.isi?.neighbours ?? []).map((settings) => new Neighbour(this, settings));
    if (bench.air)
      this.airPlayer = bench.role === 'swmi' ? new Subscribers(this) : new Network(this, this.applications[0]);
  }

  get network(): Network {
    if (this.airPlayer instanceof Network) return this.airPlayer;
    throw new UnableError('the bench has no air link to a terminal');
  }

  get subscribers(): Subscribers {
    if (this.airPlayer instanceof Subscribers) return this.airPlayer;
    throw new UnableError('the bench has no air link to a SwMI');
  }

  /** "the user" or "radio A". */
  application(name: string = 'the user'): Application {
    const found = this.applications.find(({ point }) => point === name);
    if (!found) throw new UnableError(`the bench has no PEI link for ${name}`);
    return found;
  }

  neighbour(name: string): Neighbour {
    const found = this.neighbours.find(({ point }) => point === name);
    if (!found) throw new UnableError(`the bench has no ${name}`);
    return found;
  }

  /** "the network", "the terminal", "user A", "group G" or "neighbour N1". */
  actor(name: string): Actor {
    if (name === 'the network' || name === 'the terminal') return this.network;
    return name.startsWith('neighbour') ? this.neighbour(name) : this.subscribers.actor(this.cast.get(name));
  }

  radioTraffic(radio: number, traffic: Traffic): void {
    const entry = this.recorder.record(this.applications[radio]?.point.replace(/^the /, '') ?? '', traffic);
    if (traffic.error && !traffic.background) this.inbox.abort(malformed(traffic.error, entry));
  }

  primitive(radio: number, driver: SapDriver, primitive: Primitive, delivery: Delivery): void {
    if (this.recorder.phase !== 'start-up') this.applications[radio]?.receive(driver, primitive, delivery);
  }

  airPdu(pdu: AirPdu): void {
    if (this.recorder.phase !== 'start-up' && !this.recorder.flooded) this.airPlayer?.receive(pdu);
  }

  pss1(event: Pss1Event): void {
    const { endpoint, connection, message, inbound } = event;
    const onLink = this.neighbours.filter((one) => one.endpoint === endpoint);
    const number = connection?.localNumber ?? (inbound ? message?.called : message?.calling);
    const neighbour =
      onLink.find((one) => one.owns(connection)) ??
      onLink.find(({ settings }) => settings.number === number) ??
      onLink[0];
    if (!this.recorder.flooded) neighbour?.hear(event);
  }

  linksChanged(): void {
    this.inbox.notify();
  }

  restsOn(codings: readonly string[]): void {
    this.recorder.restsOn(codings);
  }

  disturbed(what: string): void {
    this.recorder.disturbed(what);
  }

  interrupted(cause: Error): void {
    this.recorder.note(cause.message);
    if (cause instanceof LinkError) this.benchError ??= cause.message;
    if (cause instanceof LinkError || this.recorder.phase !== 'postamble') this.inbox.abort(cause);
  }

  beginStep(step: CaseStep): void {
    this.step = step;
    if (this.recorder.phase !== 'body') this.recorder.phase = step.kind === 'given' ? 'preamble' : 'body';
  }

  /** Only a Then step states the purpose. A PDU of the body that does not decode is a failure wherever it is noticed. */
  stepFailed(cause: unknown): void {
    const detail = cause instanceof Failure ? cause.detail : undefined;
    const inBody = this.recorder.entries[detail?.entry ?? -1]?.phase !== 'preamble' && this.recorder.phase === 'body';
    const anywhere = detail?.kind === 'malformed' || detail?.kind === 'forbidden';
    this.problem ??= {
      cause,
      inPurpose: anywhere ? inBody : this.step?.kind === 'then' && this.recorder.phase === 'body',
    };
  }

  /** Checks that nothing is left unexplained, returns the IUT to idle, and makes sure that it was alive. */
  async finish(): Promise<void> {
    const { inbox, recorder, session } = this;
    const players: Player[] = [...(this.airPlayer ? [this.airPlayer] : []), ...this.neighbours, ...this.applications];
    const each = async (action: (player: Player) => Promise<void>): Promise<void> => {
      for (const player of players) await this.guarded(() => action(player));
    };
    if (!this.problem)
      await this.guarded(() => (this.applications.some((one) => one.mayRevise) ? inbox.silence() : inbox.settle()));
    this.noteAbort();
    recorder.phase = 'check';
    const timedOut = inbox.overdue !== undefined;
    if (timedOut)
      await this.guarded(() => inbox.until(() => this.cameLate(), this.bench.timers.silence).then(() => undefined));
    await each((player) => player.flush());
    this.judgeLeftovers();
    let late = this.cameLate();

    recorder.phase = 'postamble';
    this.clearing = true;
    inbox.liftBans();
    const cleanedFrom = recorder.nextSeq;
    await each((player) => player.cleanUp());
    if (this.bench.role === 'terminal') {
      // Releasing a call gives a terminal no cause to send a service's PDU or primitive.
      late ||= this.cameLate() && !inbox.overdue?.wanted.names.includes('TNCC-RELEASE indication');
      this.judgeLeftovers(({ name, entry }) => entry.seq >= cleanedFrom && !/^U-(?!SETUP)/.test(name));
    }
    if (late) this.doubts.push('the answer came after timers.response had run out; raise it if the IUT is slow');
    if (timedOut || inbox.reliedOnSilence) await each((player) => player.prove(!timedOut));
    for (const action of this.afterwards) await action().catch((error: Error) => (this.benchError ??= error.message));

    this.doubts.push(...recorder.disturbances);
    session.broken ||= this.doubts.length > 0 && !this.lateAnswerTo;
    const waiting = timedOut && !late ? [{ id: this.id, names: inbox.overdue?.wanted.names ?? [] }] : [];
    session.overdue = [
      ...session.overdue.filter(({ id }) => id !== this.lateAnswerTo),
      ...waiting,
      { id: '', names: [] },
    ].slice(-OVERDUE_MEMORY - 1);
  }

  private cameLate(): boolean {
    const { overdue, observations } = this.inbox;
    return observations.some(
      (one) =>
        one.state === 'open' && one.entry.phase !== 'body' && one.entry.phase !== 'preamble' && overdue?.matches(one),
    );
  }

  private judgeLeftovers(among?: Parameters<Inbox['unexplained']>[0]): void {
    const stray = this.problem
      ? undefined
      : (this.invariants.map((check) => check()).find(Boolean) ?? this.inbox.unexplained(among));
    if (stray)
      this.problem = { cause: stray, inPurpose: this.recorder.entries[stray.detail.entry ?? -1]?.phase !== 'preamble' };
    const cause = this.problem?.cause;
    if (!(cause instanceof Failure) || cause.detail.kind === 'timeout' || this.lateAnswerTo) return;
    // A message too many may be what an earlier case was waiting for.
    const surplus = this.inbox.observations.filter(
      ({ entry, state }) => entry.seq === cause.detail.entry && state === 'open' && cause.detail.kind !== 'mismatch',
    );
    this.lateAnswerTo = this.session.overdue.find(({ names }) => surplus.some(({ name }) => names.includes(name)))?.id;
    if (this.lateAnswerTo)
      this.doubts.push(`what ${this.lateAnswerTo} was waiting for seems to have come in this case`);
  }

  private noteAbort(): void {
    const cause = this.inbox.takeAbort();
    if (!cause || this.problem) return;
    const phase = this.recorder.entries[cause instanceof Failure ? (cause.detail.entry ?? -1) : -1]?.phase;
    this.problem = { cause, inPurpose: phase === 'body' || phase === 'check' };
  }

  /** After a lost link or a dead IUT, the remaining round trips would only wait in vain. */
  private async guarded(action: () => Promise<void>): Promise<void> {
    if (this.session.broken || !this.session.isOpen) return;
    try {
      await action();
    } catch (error) {
      if (error instanceof NoAnswerError) this.doubts.push(error.message);
      else if (error instanceof Failure || error instanceof RefusedError) this.inbox.abort(error);
      else this.benchError ??= error instanceof LinkError || error instanceof StepError ? error.message : String(error);
      this.session.broken ||= !(error instanceof Failure || error instanceof RefusedError);
    }
    this.noteAbort();
  }
}
