import type { Bench } from '../bench/bench';
import type { TrackedMessage } from '../calls/call';
import type { AirAddress } from '../calls/message';
import type { CaseRecord } from '../judge/record';
import { Cast } from '../language/cast';
import { Failure } from '../language/failure';
import type { AirPdu } from '../links/air';
import { LinkError } from '../links/channel';
import { NoAnswerError } from '../links/monitor';
import { RefusedError, UnableError } from '../sap/driver';
import type { CaseStep } from '../suite/suite';
import { AirTap } from './air-tap';
import { Inbox } from './inbox';
import { LineCheck } from './line-check';
import { Neighbour } from './neighbour';
import type { InterruptibleStage } from './neighbour-connections';
import { Network } from './network';
import { Recorder } from './recorder';
import { Terminals } from './terminals';
import type { Actor, Ports, Pss1Event, Stage, Tester } from './tester';
import { UpperTester } from './upper-tester';

/** One case while it runs: the testers around the IUT, and their record. Steps get it as `this.tnss`. */
export class CaseRun implements Stage {
  readonly bench: Bench;
  readonly cast: Cast;
  readonly recorder: Recorder;
  readonly inbox: Inbox;
  readonly applications: UpperTester[];
  readonly neighbours: Neighbour[];
  readonly airTester: Network | Terminals | undefined;
  readonly tap: AirTap | undefined;
  readonly lineCheck: LineCheck;
  /** Checks that hold to the end of the case, and things to give back after it. */
  readonly invariants: (() => Failure | undefined)[] = [];
  readonly afterwards: (() => Promise<void>)[] = [];
  /** A step of the user's own sets this so that the IUT's releases need no step. */
  clearing = false;
  benchError: string | undefined;
  problem: CaseRecord['problem'];
  lostLink = false;
  letsGo: InterruptibleStage['letsGo'] = () => true;
  private step: CaseStep | undefined;

  constructor(
    readonly session: Ports,
    readonly id: string,
    tags: readonly string[] = [],
  ) {
    const { bench, clock, codec } = session;
    this.bench = bench;
    this.cast = new Cast(bench, codec, (call) => this.airTester?.identifierOf(call));
    this.recorder = new Recorder(clock);
    this.inbox = new Inbox(clock, bench.timers, this.recorder);
    this.applications = bench.radios.map((_, index) => new UpperTester(this, index, tags));
    this.neighbours = (bench.isi?.neighbours ?? []).map((settings) => new Neighbour(this, settings));
    this.inbox.waitsUntil = () => Math.max(0, ...this.neighbours.map(({ waitsUntil }) => waitsUntil));
    if (bench.air)
      this.airTester = bench.role === 'swmi' ? new Terminals(this) : new Network(this, this.applications[0]);
    this.tap = bench.tap && new AirTap(this);
    this.afterwards.push(async () => (this.tap ?? this.airTester?.port.bridge)?.settle());
    this.lineCheck = new LineCheck(clock, bench.timers.response, () => this.checkLines());
    if (bench.radios.length > 0) this.inbox.onWait = () => (this.recorder.testing ? this.lineCheck.start() : undefined);
  }

  get awaitsMore(): boolean {
    return this.inbox.unmet?.silent === true;
  }

  get testers(): Tester[] {
    return [...(this.airTester ? [this.airTester] : []), ...this.neighbours, ...this.applications];
  }

  get record(): CaseRecord {
    const { recorder, inbox, cast, invariants, problem, benchError, clearing } = this;
    const { entries, messages, deviations, warnings, codings } = recorder;
    const links = [...new Set(this.testers.flatMap(({ link }) => link ?? []))];
    return {
      entries,
      messages,
      cast: cast.all,
      expectations: inbox,
      invariants,
      problem,
      benchError,
      clearing,
      links,
      deviations,
      warnings,
      codings,
    };
  }

  get network(): Network {
    if (this.airTester instanceof Network) return this.airTester;
    throw new UnableError('the bench has no air link to a terminal');
  }

  get subscribers(): Terminals {
    if (this.airTester instanceof Terminals) return this.airTester;
    throw new UnableError('the bench has no air link to a SwMI');
  }

  /** "the user" or "radio A". */
  application(name: string = 'the user'): UpperTester {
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

  /** A PDU of an earlier case's call goes to that case, which answers it. Here it is only traced. */
  airPdu(pdu: AirPdu): void {
    const { airTester, recorder } = this;
    if (!airTester || recorder.flooded) return;
    const message = airTester.port.track(pdu);
    const owner = message.call?.owner;
    const earlier = owner instanceof CaseRun && owner !== this ? owner : undefined;
    if (earlier || recorder.phase === 'start-up') airTester.port.trace(this.partyOf(message), message, false);
    else airTester.receive(message);
    if (earlier && !earlier.recorder.flooded) earlier.airTester?.receive(message);
    this.inbox.notify();
  }

  pss1(event: Pss1Event): void {
    const { endpoint, connection, message, inbound, bytes } = event;
    const onLink = this.neighbours.filter((one) => one.endpoint === endpoint);
    const number = connection?.localNumber ?? (inbound ? message?.called : message?.calling);
    const neighbour =
      onLink.find((one) => one.owns(connection)) ??
      onLink.find(({ settings }) => settings.number === number) ??
      onLink[0];
    if (this.recorder.phase !== 'start-up') return this.recorder.flooded ? undefined : neighbour?.hear(event);
    const raw = { format: 'hex', data: bytes.toString('hex') } as const;
    this.recorder.record(neighbour?.point ?? '', { link: 'isi', inbound, name: message?.type ?? 'invalid PSS1', raw });
  }

  /** The case cannot go on: a link is lost, or the IUT refused a request. */
  interrupted(cause: Error): void {
    if (this.recorder.phase === 'start-up') return this.recorder.note(cause.message);
    this.recorder.note(cause.message, cause instanceof RefusedError ? 'refusal' : undefined);
    if (cause instanceof LinkError) this.lostLink = true;
    if (cause instanceof LinkError) this.benchFailed(cause.message);
    if (cause instanceof LinkError || this.recorder.phase !== 'postamble') this.inbox.abort(cause);
  }

  benchFailed(why: string): void {
    this.benchError ??= why;
  }

  beginStep(step: CaseStep): void {
    this.step = step;
    if (this.recorder.phase !== 'body') this.recorder.phase = step.kind === 'given' ? 'preamble' : 'body';
  }

  /** Only a Then step states the purpose. What it forbids stays forbidden while the next steps run. */
  stepFailed(cause: unknown): void {
    const { recorder } = this;
    const forbidden = cause instanceof Failure && cause.detail.kind === 'forbidden';
    const noted = recorder.entries.some(({ event }) => event === 'refusal');
    if (cause instanceof NoAnswerError) recorder.note(cause.message, 'doubt');
    if (cause instanceof RefusedError && !noted) recorder.note(cause.message, 'refusal');
    this.problem ??= { cause, inPurpose: recorder.phase === 'body' && (forbidden || this.step?.kind === 'then') };
  }

  /** Takes up what ended a wait outside the steps. A mismatch there is a new version of what a step has taken. */
  noteAbort(): void {
    const cause = this.inbox.takeAbort();
    if (!cause) return;
    const phase = cause instanceof Failure ? this.recorder.entries[cause.detail.entry ?? -1]?.phase : undefined;
    this.problem ??= { cause, inPurpose: phase !== undefined && phase !== 'preamble' };
  }

  private partyOf({ place }: TrackedMessage): string {
    const { ssi, group } = place as AirAddress;
    return this.airTester instanceof Network ? 'network' : `${group ? 'group' : 'SSI'} ${ssi}`;
  }

  private async checkLines(): Promise<void> {
    for (const application of this.applications) {
      await application.checkLine().catch((error: Error) => {
        if (!(error instanceof LinkError))
          this.recorder.disturbed(`the line was dead while the case waited: ${error.message}`);
      });
    }
  }
}
