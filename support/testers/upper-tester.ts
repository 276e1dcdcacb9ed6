import { radioName } from '../bench/bench';
import type { Values } from '../codec';
import type { Member } from '../language/cast';
import type { Cell } from '../language/cells';
import { Failure, malformed, StepError } from '../language/failure';
import { isPassable, type Observation } from '../language/observation';
import { driverFor, parameterKeys, personInstead, primitiveNamed } from '../language/primitives';
import { conductOf } from '../language/service-of';
import { Template } from '../language/template';
import type { TraceEntry } from '../language/trace';
import { NoAnswerError, type Traffic } from '../links/monitor';
import { type Delivery, RefusedError, type SapDriver, UnableError } from '../sap/driver';
import type { BuiltInDriver } from '../sap/drivers/built-in';
import { CALL_REFERENCE } from '../sap/operator/call-by-party';
import type { Occasion } from '../sap/operator/occasion';
import { parametersInWords, type Primitive, type PrimitiveSpec, problemWith } from '../sap/primitive';
import { PRIMITIVES } from '../sap/primitives';
import { SERVICES } from '../services';
import { Ear, hasCome, isMatch, numberOf, pduOf } from './operator-aids';
import { type CallRequest, choicesIn } from './set-up-check';
import { deliver, prepare, type Stage, type Tester } from './tester';
import { UncheckedRows } from './unchecked-rows';

/** The upper tester of one terminal: it plays the user, at the TNSS-SAP. */
export class UpperTester implements Tester {
  readonly point: string;
  /** A person gave some of the evidence. */
  usedOperator = false;
  /** The TNP1 driver took a primitive that the person before it could not. */
  tnp1StoodIn = false;
  /** Tells the operator's prompt that the radio has done what was asked. */
  readonly ear: Ear;
  readonly unchecked: UncheckedRows;
  /** The latest call that the user has asked for. */
  lastCall: CallRequest | undefined;
  /** Its U-SETUP has not come yet. */
  dialling = false;
  /** What the user has requested since then. */
  private requests: Primitive[] = [];
  private calledAt: number | undefined;
  private readonly tentative = new Set<Observation>();
  private used = false;

  constructor(
    private readonly stage: Stage,
    private readonly radio: number,
    tags: readonly string[],
  ) {
    this.point = radioName(stage.bench, radio);
    this.ear = new Ear(stage.inbox);
    this.unchecked = new UncheckedRows(stage.inbox, tags);
  }

  /** Only beside an air link can the harness make the terminal tell its user something. */
  get link(): 'sap' | undefined {
    return this.stage.bench.air && this.hears('TNCC-SETUP indication') ? 'sap' : undefined;
  }

  /** A step has relied on a primitive that the IUT may yet revise. */
  get mayRevise(): boolean {
    return [...this.tentative].some(({ state }) => state === 'taken');
  }

  /** The trace entry after the end of this user's last call. */
  get idleSince(): number {
    const release = this.own('TNCC-RELEASE indication').at(-1);
    return release ? release.entry.seq + 1 : 0;
  }

  /** With `party`, a person is told to do it in the call with that party. */
  async issue(name: string, cells: readonly Cell[] = [], defaults: Values = {}, party?: Member): Promise<void> {
    const { cast, inbox, recorder } = this.stage;
    const spec = primitiveNamed(name, false);
    const glossary = cast.glossary('send');
    const rows: Values = {};
    parameterKeys(spec, cells).forEach((key, i) => {
      const element = spec.parameters[key];
      if (element) rows[key] = cast.read(element, cells[i]?.text ?? '', glossary);
    });
    const parameters = { ...defaults, ...rows };
    const problem = problemWith(spec, parameters, () => true);
    if (problem) throw new StepError(problem);
    const driver = party
      ? this.choose(spec, [CALL_REFERENCE], true)
      : this.choose(spec, Object.keys(parameters), this.unchecked.areAllowed);
    prepare(this.stage, parameters);
    inbox.stimulus();
    this.noteRequest({ name, parameters }, rows);
    const { primitive } = this.trace(spec, { driver: driver.name, parameters });
    await driver.issue({ name, parameters }, driver.observe && this.occasion(driver, spec, rows, party));
    if (driver.observe) inbox.restartSilence();
    if (primitive) primitive.done = recorder.time;
  }

  picksCallsByParty(name: string): boolean {
    return personInstead(this.drivers, primitiveNamed(name, false), [CALL_REFERENCE]) !== undefined;
  }

  /** The call that a U-SETUP which has just come was asked for as, if any was. */
  takeCall(): CallRequest | undefined {
    const asked = this.dialling ? this.lastCall : undefined;
    this.dialling = false;
    return asked;
  }

  /** Only what `isExpected` can do without a row, since a step that forbids would then forbid more. */
  template(names: string[], cells: Cell[], isExpected = false): Template {
    const { cast } = this.stage;
    const specs = names.map((name) => primitiveNamed(name, true));
    const [spec] = specs as [PrimitiveSpec];
    const keys = parameterKeys(spec, cells);
    const driver = this.choose(spec, keys, isExpected && this.unchecked.areAllowed);
    const layers = specs.map(({ name, parameters }) => ({ name, elements: parameters }));
    const wanted = { point: this.point, names, carriers: [], source: driver.name };
    const expecting = (rows: Cell[]): Template =>
      new Template({ ...wanted, cells: rows }, layers, cast, cast.glossary('expect'));
    const unseen = keys.filter((key) => !driver.can(spec.name, [key]) && !this.unchecked.isAskedByParty(key));
    for (const key of unseen) this.unchecked.add(spec, key, expecting(cells.filter((_, i) => keys[i] === key)));
    return expecting(cells.filter((_, i) => !unseen.includes(keys[i] ?? '')));
  }

  /** Lets a driver that must ask do so. */
  async look(template: Template, isForbidden = false): Promise<void> {
    const { names, source, cells } = template.wanted;
    const spec = primitiveNamed(names[0] ?? '', true);
    const driver = this.drivers.find(({ name }) => name === source);
    const fits = (shown?: Primitive): boolean =>
      isForbidden ? !isMatch(template, shown) : isMatch(template, shown) || hasCome(this.stage.inbox, template);
    await driver?.observe?.(spec.name, parameterKeys(spec, cells), fits);
  }

  /** Waits for a step of the basic call, unless only a person could tell of it. */
  async reach(name: string, since: number): Promise<void> {
    if (this.hears(name)) await this.stage.inbox.reach(this.template([name], []), since);
  }

  hears(name: string): boolean {
    const driver = this.drivers.find((one) => one.can(name, []));
    return driver !== undefined && !driver.observe;
  }

  heard(name: string, since: number): boolean {
    return this.own(name).some(({ entry }) => entry.seq >= since);
  }

  /** The call references in the primitives of this name, in order, each with its trace entry. */
  references(name: string): { reference: unknown; seq: number }[] {
    return this.own(name).map(({ parts, entry }) => ({ reference: parts[0]?.values.callReference, seq: entry.seq }));
  }

  /** What passes on the serial line, below the primitives. */
  traffic(traffic: Traffic): void {
    const { error, background } = traffic;
    const { seq } = this.stage.recorder.record(this.party, traffic);
    if (error && !background && this.stage.recorder.phase !== 'start-up')
      this.stage.inbox.addUnreadable({
        point: this.point,
        name: '',
        within: error.pdu,
        finding: malformed(error, seq),
      });
  }

  receive(driver: SapDriver, { name, parameters }: Primitive, delivery: Delivery): void {
    const { inbox, recorder } = this.stage;
    const spec = PRIMITIVES.get(name);
    if (!spec?.upward)
      return inbox.abort(new StepError(`the ${driver.name} driver delivered "${name}", which a user cannot get`));
    this.used = true;
    const entry = this.trace(spec, {
      driver: driver.name,
      parameters,
      ...((delivery.tentative || delivery.revises || delivery.partial) && { delivery }),
    });
    const table = delivery.partial ? { ...spec, check: undefined } : spec;
    // A display need not show a mandatory parameter that no step asks about.
    const message = problemWith(table, parameters, (key) => !driver.observe && driver.can(name, [key]));
    if (message && recorder.phase !== 'postamble')
      inbox.abort(
        new Failure({ kind: 'malformed', message, allowed: `${name} as its table gives it`, entry: entry.seq }),
      );
    const parts = [{ name, elements: spec.parameters, values: parameters }];
    const observation: Observation = {
      point: this.point,
      name,
      parts,
      entry,
      state: 'open',
      passable: isPassable(name, parameters),
      source: driver.name,
    };
    if (delivery.tentative) this.tentative.add(observation);
    const old = delivery.revises && this.own(name).findLast(({ source }) => source === driver.name);
    if (old) inbox.revise(old, observation, this.tentative.delete(old));
    deliver(this.stage, [observation]);
  }

  async flush(): Promise<void> {
    for (const driver of this.drivers) await driver.sync?.();
  }

  async cleanUp(): Promise<void> {
    // On a live bench the harness plays no network that could release the call, so the caller does.
    if (this.stage.bench.role === 'live' && this.calledAt !== undefined && this.calledAt >= this.idleSince)
      await this.issue('TNCC-RELEASE request');
    for (const driver of this.drivers) await driver.reset?.();
  }

  /** Hangs up whatever call the radio may be in: after a lost link its driver knows of none. */
  async recover(): Promise<void> {
    const request = { name: 'TNCC-RELEASE request', parameters: {} };
    const driver = this.drivers.find((one) => one.can(request.name, []) && !one.observe);
    await driver?.issue(request).catch((error: unknown) => {
      if (!(error instanceof RefusedError || error instanceof UnableError)) throw error;
    });
    this.calledAt = undefined;
    this.dialling = false;
  }

  async probe(): Promise<void> {
    if (this.used) await this.flush();
  }

  async checkLine(): Promise<void> {
    for (const driver of this.drivers) await driver.pulse?.();
  }

  /** Throws NoAnswerError if a command of the case may have been lost on its way. */
  checkCommandsArrived(): void {
    const command = this.drivers.find(({ unconfirmed }) => unconfirmed)?.unconfirmed;
    if (command) throw new NoAnswerError(`the radio never answered ${command}`);
  }

  private get drivers(): readonly BuiltInDriver[] {
    return this.stage.session.drivers[this.radio] ?? [];
  }

  private get party(): string {
    return this.point.replace(/^the /, '');
  }

  private own(name: string): Observation[] {
    return this.stage.inbox.observations.filter((one) => one.point === this.point && one.name === name);
  }

  private noteRequest(request: Primitive, rows: Values): void {
    const { name, parameters } = request;
    const { session, bench, recorder } = this.stage;
    const setUp = name === 'TNCC-SETUP request';
    const placesCall = setUp || conductOf(name).placesCall?.includes(name) === true;
    session.tracker.noteRequest();
    if (placesCall) session.tracker.expectCallFrom(bench.radios[this.radio]?.ssi ?? 0);
    if (setUp || name === 'TNCC-RELEASE request') this.calledAt = setUp ? recorder.nextSeq : undefined;
    if (!placesCall) return void this.requests.push(request);
    // What a person was told to choose proves nothing of what the radio was told.
    const fixed = this.usedOperator ? [] : SERVICES.map(({ conduct }) => conduct?.setUpElements?.(this.requests));
    if (setUp) fixed.push(choicesIn(rows));
    this.lastCall = {
      parameters: setUp ? parameters : {},
      elements: Object.fromEntries(fixed.flatMap((one) => Object.entries(one ?? {}))),
    };
    this.dialling = true;
    if (setUp) this.requests = [];
  }

  private occasion(driver: SapDriver, spec: PrimitiveSpec, rows: Values, party?: Member): Occasion {
    const { bench, cast } = this.stage;
    const pdu = bench.air && pduOf(spec);
    return {
      stated: Object.keys(rows),
      party: party && numberOf(party, bench.mni),
      ssPdus: cast.ssPdus.map(({ ssPdu }) => ssPdu),
      makesCalls: this.drivers.find((one) => one.can('TNCC-SETUP request', [])) === driver,
      heard: pdu ? this.ear.listenFor(pdu) : undefined,
    };
  }

  private choose(spec: PrimitiveSpec, keys: string[], displaySuffices: boolean): BuiltInDriver {
    if (this.drivers.length === 0) throw new UnableError('the bench has no PEI link');
    const driver = driverFor(this.drivers, spec, keys, displaySuffices);
    this.used = true;
    this.usedOperator ||= driver.name === 'operator';
    const personComesFirst =
      this.drivers.find(({ name }) => name === 'operator' || name === 'tnp1')?.name === 'operator';
    this.tnp1StoodIn ||= driver.name === 'tnp1' && personComesFirst && spec.name.startsWith('TNSS-');
    return driver;
  }

  private trace(spec: PrimitiveSpec, primitive: NonNullable<TraceEntry['primitive']>): TraceEntry {
    const { recorder, session } = this.stage;
    return recorder.add({
      link: 'sap',
      inbound: spec.upward,
      party: this.party,
      name: spec.name,
      parameters: parametersInWords(spec, primitive.parameters, session.codec),
      primitive,
    });
  }
}
