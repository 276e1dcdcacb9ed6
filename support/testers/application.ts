import { suggest } from '../bench/suggest';
import { labelOf, parseWord, showValue, type Values } from '../codec';
import { NoAnswerError } from '../links/monitor';
import { type Delivery, RefusedError, type SapDriver, UnableError } from '../sap/driver';
import type { BuiltInDriver } from '../sap/drivers/built-in';
import { type Primitive, type PrimitiveSpec, problemWith } from '../sap/primitive';
import { PRIMITIVES } from '../sap/primitives';
import { type Cell, keyOf, unknownElement } from '../language/cells';
import { Failure, StepError } from '../judge/failure';
import { isPassable, type Observation } from '../language/observation';
import type { TraceEntry } from '../judge/results';
import { radioName } from '../run/session';
import { Template } from '../language/template';
import { checkIdentities, type Player, prepare, type Stage } from './player';

export function primitiveNamed(name: string, upward: boolean): PrimitiveSpec {
  const spec = PRIMITIVES.get(name);
  if (spec?.upward === upward) return spec;
  const known = [...PRIMITIVES.values()].filter((one) => one.upward === upward).map((one) => one.name);
  throw new StepError(`a user cannot ${upward ? 'get' : 'issue'} "${name}"${suggest(name, known)}`);
}

export function parameterKeys(spec: PrimitiveSpec, cells: readonly Cell[]): string[] {
  return cells.map((cell) => {
    const key = keyOf(spec.parameters, cell.name);
    if (key === undefined) throw unknownElement(cell, [{ name: spec.name, elements: spec.parameters }]);
    return key;
  });
}

export function driverFor(drivers: readonly SapDriver[], spec: PrimitiveSpec, keys: readonly string[]): SapDriver {
  const driver = drivers.find((one) => one.can(spec.name, keys));
  if (driver) return driver;
  const hidden =
    drivers.some((one) => one.can(spec.name, [])) &&
    keys.find((key) => !drivers.some((one) => one.can(spec.name, [key])));
  const what = hidden ? `${labelOf(hidden, spec.parameters[hidden])} in ${spec.name}` : spec.name;
  throw new UnableError(
    `the ${drivers.map(({ name }) => name).join(' and ')} driver cannot ${spec.upward ? 'see' : 'issue'} ${what}`,
  );
}

/** The user application of one terminal, at its TNSS-SAP. */
export class Application implements Player {
  readonly point: string;
  /** A person gave some of the evidence. */
  usedOperator = false;
  /** The last set-up request, with the CLIR choice made for it. */
  asked: Values | undefined;
  private clir = 0;
  private calledAt: number | undefined;
  private readonly tentative = new Set<Observation>();
  private used = false;

  constructor(
    private readonly stage: Stage,
    private readonly radio: number,
  ) {
    this.point = radioName(stage.bench, radio);
  }

  private get drivers(): BuiltInDriver[] {
    return this.stage.session.drivers[this.radio] ?? [];
  }

  async issue(name: string, cells: readonly Cell[] = [], defaults: Values = {}): Promise<void> {
    const { cast, inbox } = this.stage;
    const spec = primitiveNamed(name, false);
    const glossary = cast.glossary('send');
    const parameters = { ...defaults };
    parameterKeys(spec, cells).forEach((key, i) => {
      const element = spec.parameters[key];
      if (element) parameters[key] = parseWord(element, cast.fill(cells[i]?.text ?? ''), glossary);
    });
    const problem = problemWith(spec, parameters, () => true);
    if (problem) throw new StepError(problem);
    const driver = this.choose(spec, Object.keys(parameters));
    prepare(this.stage, parameters);
    inbox.stimulus();
    if (name === 'TNSS-CLIR-INVOCATION request') this.clir = Number(parameters.clirInvocation);
    if (name === 'TNSS-CCBS-RECALL-ACCEPTED request') this.asked = {};
    if (name === 'TNCC-SETUP request') [this.asked, this.clir] = [{ ...parameters, clirControl: this.clir }, 0];
    if (name === 'TNCC-SETUP request') this.calledAt = this.stage.recorder.nextSeq;
    if (name === 'TNCC-RELEASE request') [this.stage.clearing, this.calledAt] = [true, undefined];
    this.trace(spec, parameters);
    await driver.issue({ name, parameters });
  }

  template(names: string[], cells: Cell[]): Template {
    const { cast } = this.stage;
    const specs = names.map((name) => primitiveNamed(name, true));
    const [spec] = specs as [PrimitiveSpec];
    const source = this.choose(spec, parameterKeys(spec, cells)).name;
    const layers = specs.map(({ name, parameters }) => ({ name, elements: parameters }));
    return new Template(
      { point: this.point, names, carriers: [], cells, source },
      layers,
      cast,
      cast.glossary('expect'),
    );
  }

  /** Lets a driver that must ask do so. */
  async look({ wanted }: Template): Promise<void> {
    const spec = primitiveNamed(wanted.names[0] ?? '', true);
    await this.drivers
      .find(({ name }) => name === wanted.source)
      ?.observe?.(spec.name, parameterKeys(spec, wanted.cells));
  }

  /** Waits for a step of the basic call, unless only a person could tell of it. */
  async reach(name: string, since: number): Promise<void> {
    if (this.hears(name)) await this.stage.inbox.reach(this.template([name], []), since);
  }

  /** The trace entry after the end of this user's last call. */
  get idleSince(): number {
    const release = this.stage.inbox.observations.findLast(
      (one) => one.point === this.point && one.name === 'TNCC-RELEASE indication',
    );
    return release ? release.entry.seq + 1 : 0;
  }

  hears(name: string): boolean {
    const driver = this.drivers.find((one) => one.can(name, []));
    return driver !== undefined && !driver.observe;
  }

  heard(name: string, since: number): boolean {
    return this.stage.inbox.observations.some(
      (one) => one.point === this.point && one.name === name && one.entry.seq >= since,
    );
  }

  receive(driver: SapDriver, { name, parameters }: Primitive, { tentative, revises }: Delivery): void {
    const { inbox } = this.stage;
    const spec = PRIMITIVES.get(name);
    if (!spec?.upward)
      return inbox.abort(new StepError(`the ${driver.name} driver delivered "${name}", which a user cannot get`));
    this.used = true;
    const entry = this.trace(spec, parameters);
    // A person is asked only for the parameters that the step names.
    const problem = problemWith(spec, parameters, (key) => !driver.observe && driver.can(name, [key]));
    if (problem)
      inbox.abort(
        new Failure({
          kind: 'malformed',
          message: problem,
          allowed: `${name} as its table gives it`,
          entry: entry.seq,
        }),
      );
    const parts = [{ name, elements: spec.parameters, values: parameters }];
    const observation: Observation = {
      point: this.point,
      name,
      parts,
      entry,
      state: 'open',
      passable: isPassable(name),
      source: driver.name,
    };
    checkIdentities(this.stage, [observation]);
    if (tentative) this.tentative.add(observation);
    const old =
      revises &&
      inbox.observations.findLast((one) => one.point === this.point && one.name === name && one.source === driver.name);
    if (old) inbox.revise(old, observation, this.tentative.delete(old));
    else inbox.add(observation);
  }

  /** A step has relied on a primitive that the IUT may yet revise. */
  get mayRevise(): boolean {
    return [...this.tentative].some(({ state }) => state === 'taken');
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
    this.calledAt = this.asked = undefined;
  }

  async pulse(): Promise<void> {
    for (const driver of this.drivers) await driver.pulse?.();
  }

  /** Throws NoAnswerError if a command of the case may have been lost on its way. */
  checkCommandsArrived(): void {
    const command = this.drivers.find(({ unconfirmed }) => unconfirmed)?.unconfirmed;
    if (command) throw new NoAnswerError(`the radio never answered ${command}`);
  }

  async prove(): Promise<void> {
    if (this.used) await this.flush();
  }

  private choose(spec: PrimitiveSpec, keys: string[]): SapDriver {
    if (this.drivers.length === 0) throw new UnableError('the bench has no PEI link');
    const driver = driverFor(this.drivers, spec, keys);
    this.used = true;
    this.usedOperator ||= driver.name === 'operator';
    return driver;
  }

  private trace(spec: PrimitiveSpec, parameters: Values): TraceEntry {
    const { recorder, session } = this.stage;
    const given = Object.entries(parameters).filter(([, value]) => value !== undefined);
    const words = given.map(([key, value]) => [
      labelOf(key, spec.parameters[key]),
      showValue(spec.parameters[key], value, session.codec),
    ]);
    const entry = recorder.record(this.point.replace(/^the /, ''), {
      link: 'sap',
      inbound: spec.upward,
      name: spec.name,
    });
    return Object.assign(entry, { parameters: Object.fromEntries(words) });
  }
}
