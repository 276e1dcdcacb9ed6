import { comesOnce } from '../calls/message';
import type { CaseResult } from '../judge/results';
import type { TestCase } from '../suite/suite';
import type { Field, Wire } from '../reference/rig';
import type { ReferenceOptions } from '../run/reference-bench';
import { Trial } from './trial';

/** One way to damage one message that the IUT sends in the body of a case. */
export interface Mutation {
  /** The case. */
  id: string;
  /** Which of the body's messages, and what it holds. */
  message: number;
  names: string[];
  kind: 'drop' | 'repeat' | 'cut' | 'change' | 'changed repeat';
  /** For a change: which element of the message. */
  index?: number;
  pdu?: string;
  element?: string;
  /** For a change of a narrow element: its values. */
  field?: Field;
}

function describeChange({ pdu, element, field }: Mutation): string {
  if (!field) return `${element} of ${pdu}`;
  const show = (value: number): string | number => field.nameOf(value) ?? value;
  return `${element} of ${pdu} from ${show(field.sent)} to ${show(field.changed)}`;
}

export function describeMutation(mutation: Mutation): string {
  const { id, message, names, kind, element } = mutation;
  return `${id}: ${kind}${element ? ` ${describeChange(mutation)} in` : ''} message ${message + 1} (${names.join(' + ')})`;
}

function damaged<T>(wire: Wire<T>, { kind, index = 0, field }: Mutation): T[] {
  if (kind === 'drop' || kind === 'repeat' || kind === 'cut')
    return { drop: [], repeat: [wire.payload, wire.payload], cut: [wire.cut()] }[kind];
  const changed = wire
    .changes()
    .slice(index, index + 1)
    .map((change) => (field && change.field ? change.field.payloadWith(field.changed) : change.payload));
  return kind === 'change' ? changed : [wire.payload, ...changed];
}

/** A carrier's PDU may come again, bit for bit. These are no carriers, but an SS PDU for the user and the answers to invokes. */
const NOT_TO_BE_REPEATED = /^(TESS-|ReturnError|Reject)/;

/** Whether a step has found fault with the very element that was changed, in a PDU that a call needs only once. */
function isGoverned(
  { kind, pdu, element, names: [carrier = ''] }: Mutation,
  { verdict, failure }: CaseResult,
): boolean {
  // Under another call identifier a PDU is no repeat.
  const repeatable =
    kind === 'change' && /^([UD]-|ISI)/.test(carrier) && comesOnce(carrier) && element !== 'Call identifier';
  return repeatable && verdict === 'FAIL' && failure?.kind === 'mismatch' && failure.difference?.pdu === pdu;
}

/** Finds the mutations of some cases in a faultless run, and then tries them. */
export class Mutator {
  readonly trial: Trial;
  private found: Mutation[] | undefined;
  private active = new Map<string, Mutation>();
  private count = 0;

  constructor(cases: readonly TestCase[], setting: ReferenceOptions) {
    this.trial = new Trial(cases, { ...setting, wire: (wire) => this.pass(wire) });
    this.trial.onStart = () => (this.count = 0);
  }

  /** The control run. Only cases that pass it have mutations. */
  async survey(): Promise<{ mutations: Mutation[]; notPassed: string[] }> {
    const found: Mutation[] = (this.found = []);
    const results = await this.trial.run();
    const failing = results.filter(({ verdict }) => verdict !== 'PASS');
    if (results.length !== this.trial.planned.length) throw new Error('the control run left cases without a verdict');
    this.found = undefined;
    return {
      mutations: found.filter(({ id }) => !failing.some((result) => result.id === id)),
      notPassed: failing.map(({ id, verdict, reason }) => `${id} is ${verdict} with no fault: ${reason}`),
    };
  }

  /**
   * Each round tries one mutation on every case that has any left. A change that a requirement governs is then tried
   * once more, in a repeat of the sound message. Returns how many were tried, and those that left their case passing.
   */
  async attempt(mutations: readonly Mutation[]): Promise<{ tried: number; survivors: Mutation[] }> {
    const queues = new Map(this.trial.planned.map(({ test }) => [test.summary.id, [] as Mutation[]]));
    for (const mutation of mutations) queues.get(mutation.id)?.push(mutation);
    const survivors: Mutation[] = [];
    for (let tried = 0; ; tried += this.active.size) {
      this.active = new Map(
        [...queues].flatMap(([id, queue]) => queue.splice(0, 1).map((mutation) => [id, mutation] as const)),
      );
      if (this.active.size === 0) return { tried, survivors };
      for (const result of await this.trial.run(
        this.trial.planned.filter(({ test }) => this.active.has(test.summary.id)),
      )) {
        const mutation = this.active.get(result.id) as Mutation;
        if (result.verdict === 'PASS') survivors.push(mutation);
        if (isGoverned(mutation, result)) queues.get(result.id)?.push({ ...mutation, kind: 'changed repeat' });
      }
    }
  }

  private pass<T>(wire: Wire<T>): T[] {
    const run = this.trial.current;
    if (run?.recorder.phase !== 'body') return [wire.payload];
    const common = { id: run.id, message: this.count++, names: wire.names };
    const kinds: Mutation['kind'][] = NOT_TO_BE_REPEATED.test(wire.names[0] ?? '')
      ? ['drop', 'repeat', 'cut']
      : ['drop', 'cut'];
    this.found?.push(
      ...kinds.map((kind) => ({ ...common, kind })),
      ...wire
        .changes()
        .map(({ pdu, element, field }, index) => ({ ...common, kind: 'change' as const, index, pdu, element, field })),
    );
    const mutation = this.active.get(run.id);
    return mutation?.message === common.message ? damaged(wire, mutation) : [wire.payload];
  }
}
