import type { TestCase } from '../suite/suite';
import type { Wire } from '../reference/rig';
import type { ReferenceOptions } from '../run/reference-bench';
import { Trial } from './trial';

/** One way to damage one message that the IUT sends in the body of a case. */
export interface Mutation {
  /** The case. */
  id: string;
  /** Which of the body's messages, and what it holds. */
  message: number;
  names: string[];
  kind: 'drop' | 'repeat' | 'cut' | 'change';
  /** For a change: which element of the message. */
  index?: number;
  pdu?: string;
  element?: string;
}

export function describeMutation({ id, message, names, kind, pdu, element }: Mutation): string {
  return `${id}: ${kind}${kind === 'change' ? ` ${element} of ${pdu} in` : ''} message ${message + 1} (${names.join(' + ')})`;
}

function damaged<T>(wire: Wire<T>, { kind, index = 0 }: Mutation): T[] {
  if (kind === 'change')
    return wire
      .changes()
      .slice(index, index + 1)
      .map(({ payload }) => payload);
  return { drop: [], repeat: [wire.payload, wire.payload], cut: [wire.cut()] }[kind];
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

  /** Returns the mutations that left their case passing. Each round tries one on every case that has any left. */
  async survivors(mutations: readonly Mutation[]): Promise<Mutation[]> {
    const queues = new Map(this.trial.planned.map(({ test }) => [test.summary.id, [] as Mutation[]]));
    for (const mutation of mutations) queues.get(mutation.id)?.push(mutation);
    const survivors: Mutation[] = [];
    for (;;) {
      this.active = new Map(
        [...queues].flatMap(([id, queue]) => queue.splice(0, 1).map((mutation) => [id, mutation] as const)),
      );
      if (this.active.size === 0) return survivors;
      const results = await this.trial.run(this.trial.planned.filter(({ test }) => this.active.has(test.summary.id)));
      survivors.push(
        ...results.filter(({ verdict }) => verdict === 'PASS').map(({ id }) => this.active.get(id) as Mutation),
      );
    }
  }

  private pass<T>(wire: Wire<T>): T[] {
    const run = this.trial.current;
    if (run?.recorder.phase !== 'body') return [wire.payload];
    const common = { id: run.id, message: this.count++, names: wire.names };
    this.found?.push(
      ...(['drop', 'repeat', 'cut'] as const).map((kind) => ({ ...common, kind })),
      ...wire.changes().map(({ pdu, element }, index) => ({ ...common, kind: 'change' as const, index, pdu, element })),
    );
    const mutation = this.active.get(run.id);
    return mutation?.message === common.message ? damaged(wire, mutation) : [wire.payload];
  }
}
