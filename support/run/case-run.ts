import type { Bench } from '../bench/bench';
import type { AirPdu } from '../links/air';
import { LinkError } from '../links/channel';
import { NoAnswerError, type Traffic } from '../links/monitor';
import type { Identity } from '../pdus';
import { type Delivery, RefusedError, type SapDriver, UnableError } from '../sap/driver';
import type { Primitive } from '../sap/primitive';
import { Cast } from '../language/cast';
import { Failure, StepError } from '../judge/failure';
import { Inbox } from '../testers/inbox';
import { Lateness } from './lateness';
import type { Observation } from '../language/observation';
import { castWitness } from '../testers/air-side';
import { Application } from '../testers/application';
import { Neighbour } from '../testers/neighbour';
import { Network } from '../testers/network';
import { type Actor, malformed, type Player, type Stage } from '../testers/player';
import { Subscribers } from '../testers/subscribers';
import { Pulse } from '../testers/pulse';
import { Recorder } from '../testers/recorder';
import type { Listener, Pss1Event, Session } from './session';
import type { CaseStep } from '../suite/suite';
import type { Findings } from '../judge/verdict';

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
  lostLink = false;
  /** A probe or a command went unanswered. */
  unanswered = false;
  private readonly lateness: Lateness;
  private readonly pulse: Pulse;
  /** What had been learnt of the IUT before. What a disturbed case adds is forgotten. */
  private readonly known: Set<string>;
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
    this.lateness = new Lateness(id, this.inbox, this.recorder, session, this.cast);
    this.known = new Set(session.learnt.keys());
    this.pulse = new Pulse(clock, bench.timers.response, () => this.beat());
    if (bench.radios.length > 0) this.inbox.onWait = () => (this.recorder.testing ? this.pulse.start() : undefined);
    this.applications = bench.radios.map((_, index) => new Application(this, index));
    this.neighbours = (bench.isi?.neighbours ?? []).map((settings) => new Neighbour(this, settings));
    if (bench.air)
      this.airPlayer = bench.role === 'swmi' ? new Subscribers(this) : new Network(this, this.applications[0]);
  }

  /** An earlier case whose answer turned up in this one. */
  get lateAnswerTo(): string | undefined {
    return this.lateness.earlierCase;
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
    if (this.recorder.phase === 'start-up') {
      const raw = { format: 'hex', data: event.bytes.toString('hex') } as const;
      this.recorder.record(neighbour?.point ?? '', {
        link: 'isi',
        inbound,
        name: message?.type ?? 'invalid PSS1',
        raw,
      });
    } else if (!this.recorder.flooded) neighbour?.hear(event);
  }

  linksChanged(): void {
    this.inbox.notify();
  }

  restsOn(codings: readonly string[]): void {
    this.recorder.restsOn(codings);
  }

  knows(identity: Identity): boolean {
    return this.cast.knows(identity);
  }

  disturbed(what: string): void {
    this.recorder.disturbed(what);
  }

  interrupted(cause: Error): void {
    this.recorder.note(cause.message);
    if (cause instanceof LinkError) [this.benchError, this.lostLink] = [this.benchError ?? cause.message, true];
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
    const { recorder, session } = this;
    if (session.mute && this.problem && !recorder.heard) await this.leaveMute();
    else await this.checkAndCleanUp();
    for (const action of this.afterwards) await action().catch((error: Error) => (this.benchError ??= error.message));

    // A disturbance comes first, since it explains the silence that follows it.
    this.doubts.unshift(...recorder.disturbances);
    if (this.problem) this.doubts.push(...recorder.excuses);
    session.broken ||= this.doubts.length > 0 || session.drivers.flat().some(({ unsettled }) => unsettled);
    const news = [...session.learnt].filter(([key]) => !this.known.has(key));
    if (session.broken && !session.mute) for (const [key] of news) session.learnt.delete(key);
    this.lateness.handOn(news.some(([, answers]) => !answers));
  }

  /** Does the clean-up again, on links that have been opened since. The session is broken unless the IUT took it. */
  async recover(): Promise<void> {
    const { airPlayer, inbox } = this;
    this.enterPostamble();
    inbox.takeAbort();
    if (airPlayer instanceof Network) await this.guarded(async () => airPlayer.recover());
    for (const application of this.applications) await this.guarded(() => application.recover());
    await this.each((player) => player.cleanUp());
    if (airPlayer instanceof Network) await this.guarded(() => airPlayer.prove());
    this.session.broken ||= this.recorder.flooded;
  }

  private async checkAndCleanUp(): Promise<void> {
    const { inbox, recorder, lateness, airPlayer, applications } = this;
    if (!this.problem)
      await this.guarded(() => (applications.some((one) => one.mayRevise) ? inbox.silence() : inbox.settle()));
    this.noteAbort();
    recorder.phase = 'check';
    await this.pulse.rest();
    const timedOut = inbox.overdue !== undefined;
    if (timedOut) await this.guarded(() => inbox.until(() => lateness.look(), this.bench.timers.silence));
    castWitness(this);
    await this.each((player) => player.flush());
    // What was held up on the ISI may have had its effect only after the air link was flushed.
    if (this.problem && airPlayer && this.neighbours.length > 0) await this.guarded(() => airPlayer.flush());
    this.judgeLeftovers();
    lateness.look();

    this.enterPostamble();
    const cleanedFrom = recorder.nextSeq;
    const releasing = !(airPlayer instanceof Network) || airPlayer.hasCalls;
    const unasked = ({ name }: Observation): boolean => !releasing || name !== 'TNCC-RELEASE indication';
    const ofService = ({ name }: Observation): boolean => !/^U-(?!SETUP)/.test(name);
    await this.each((player) => player.cleanUp());
    // Releasing a call gives a terminal no cause to send a service's PDU or primitive.
    const terminal = this.bench.role === 'terminal';
    if (terminal) {
      lateness.look(unasked);
      this.judgeLeftovers((one) => one.entry.seq >= cleanedFrom && ofService(one));
    }
    if (timedOut) for (const one of applications) await this.guarded(async () => one.checkCommandsArrived());
    const provedFrom = recorder.nextSeq;
    if (timedOut || inbox.reliedOnSilence) await this.each((player) => player.prove(!timedOut));
    if (terminal) lateness.lookBehindProbe(provedFrom, unasked);
    this.doubts.push(...lateness.doubts);
  }

  /** An IUT that has answered no probe and nothing since is not probed again. */
  private async leaveMute(): Promise<void> {
    this.enterPostamble();
    await this.pulse.rest();
    if (this.airPlayer instanceof Network) await this.guarded(() => this.network.cleanUp());
    this.doubts.push('the IUT gives no sign of life');
  }

  private enterPostamble(): void {
    this.recorder.phase = 'postamble';
    this.clearing = true;
    this.inbox.liftBans();
  }

  private async beat(): Promise<void> {
    for (const application of this.applications) {
      await application.pulse().catch((error: Error) => {
        if (!(error instanceof LinkError))
          this.recorder.disturbed(`the line was dead while the case waited: ${error.message}`);
      });
    }
  }

  private judgeLeftovers(among?: Parameters<Inbox['unexplained']>[0]): void {
    const stray = this.problem
      ? undefined
      : (this.invariants.map((check) => check()).find(Boolean) ?? this.inbox.unexplained(among));
    if (stray)
      this.problem = { cause: stray, inPurpose: this.recorder.entries[stray.detail.entry ?? -1]?.phase !== 'preamble' };
    this.lateness.lookForEarlier(this.problem?.cause);
  }

  private noteAbort(): void {
    const cause = this.inbox.takeAbort();
    if (!cause || this.problem) return;
    const detail = cause instanceof Failure ? cause.detail : undefined;
    const phase = this.recorder.entries[detail?.entry ?? -1]?.phase;
    // A mismatch at this point is a new version of what a step has taken.
    const revised = phase === 'postamble' && detail?.kind === 'mismatch';
    this.problem = { cause, inPurpose: phase === 'body' || phase === 'check' || revised };
  }

  private async each(action: (player: Player) => Promise<void>): Promise<void> {
    const players: Player[] = [...(this.airPlayer ? [this.airPlayer] : []), ...this.neighbours, ...this.applications];
    for (const player of players) await this.guarded(() => action(player));
  }

  /** After a lost link or a dead IUT, the remaining round trips would only wait in vain. */
  private async guarded(action: () => Promise<unknown>): Promise<void> {
    if (this.session.broken || !this.session.isOpen) return;
    try {
      await action();
    } catch (error) {
      const byIut = error instanceof Failure || error instanceof RefusedError || error instanceof UnableError;
      if (error instanceof NoAnswerError) this.doubts.push(error.message);
      else if (byIut) this.inbox.abort(error);
      else this.benchError ??= error instanceof LinkError || error instanceof StepError ? error.message : String(error);
      this.unanswered ||= error instanceof NoAnswerError;
      this.session.broken ||= !byIut;
    }
    this.noteAbort();
  }
}
