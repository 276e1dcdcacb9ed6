import { fork } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { InputError } from '../bench/text-file';
import { allMonitors } from '../judge/monitors';
import { NAMED_FAULTS } from '../reference/faults';
import { select } from '../suite/selection';
import { loadSuite, locate } from '../suite/suite';
import { loadFreedoms } from './freedoms';
import type { Share, Tally } from './worker';

export interface ProofOptions {
  paths: string[];
  tags?: string;
  /** How many of the generated faults to try, if not all. */
  sample?: number;
  seed?: number;
  jobs?: number;
}

export type Proof = Pick<Tally, 'control' | 'named' | 'generated' | 'survivors'> & { unusedFreedoms: string[] };

const MOST_JOBS = 4;

function inProcess(share: Share): Promise<Tally> {
  return new Promise((resolve, reject) => {
    const child = fork(require.resolve('./worker.js'));
    child.once('message', (tally) => resolve(tally as Tally));
    child.once('exit', (code) => reject(new Error(`a worker ended with code ${code}`)));
    process.once('exit', () => child.kill());
    child.send(share);
  });
}

function sum<T extends Record<string, number>>(parts: T[]): T {
  const totals = Object.keys(parts[0] ?? {}).map((key) => [
    key,
    parts.reduce((total, part) => total + (part[key] ?? 0), 0),
  ]);
  return Object.fromEntries(totals) as T;
}

/** Runs the selected cases against the reference without a fault, with each named one, and with generated ones. */
export async function proveSuite({ paths, tags, sample, seed = 1, jobs }: ProofOptions): Promise<Proof> {
  const selection = { paths: paths.map(locate), tags };
  const suite = loadSuite(selection.paths);
  const selected = select(suite, selection);
  if (selected.length === 0) throw new InputError('nothing to run: no case matches the selection');
  const count = jobs ?? Math.min(availableParallelism(), MOST_JOBS);
  const tallies = await Promise.all(
    Array.from({ length: count }, (_, index) => inProcess({ selection, index, count, sample, seed })),
  );

  const whole = selected.length === suite.cases.length;
  const tested = new Set(selected.flatMap(({ summary }) => summary.requirements));
  const hasFault = (id: string): boolean => NAMED_FAULTS.some(({ requirement }) => requirement === id);
  const unproved = [...tested].filter((id) => suite.catalogue.get(id)?.kind === 'behaviour' && !hasFault(id));
  const idle = whole
    ? allMonitors().filter(({ id }) => !tallies.some(({ monitorsFired }) => monitorsFired.includes(id)))
    : [];
  const reasons = whole && sample === undefined ? loadFreedoms().map(({ reason }) => reason) : [];
  return {
    control: sum(tallies.map(({ control }) => control)),
    named: sum(tallies.map(({ named }) => named)),
    generated: sum(tallies.map(({ generated }) => generated)),
    survivors: [
      ...tallies.flatMap(({ survivors }) => survivors),
      ...unproved.map((id) => `${id} has cases, but no named fault`),
      ...idle.map(({ id, requirement }) => `the monitor ${id} finds no named fault of ${requirement}`),
    ],
    unusedFreedoms: reasons.filter((reason) => !tallies.some(({ freedomsUsed }) => freedomsUsed.includes(reason))),
  };
}
