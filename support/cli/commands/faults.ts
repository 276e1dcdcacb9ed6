import { fork } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { InputError } from '../../bench/text-file';
import { EXIT } from '../../judge/results';
import { loadSuite, locate } from '../../suite/suite';
import { NAMED_FAULTS } from '../../reference/faults';
import { columns } from '../../report/text';
import { loadFreedoms } from '../../proof/freedoms';
import type { Share, Tally } from '../../proof/worker';
import { select } from '../../suite/selection';

interface Options {
  paths: string[];
  tags?: string;
  sample?: number;
  seed?: number;
  jobs?: number;
  list?: boolean;
  json?: boolean;
}

const MOST_JOBS = 4;

function inProcess(share: Share): Promise<Tally> {
  return new Promise((resolve, reject) => {
    const child = fork(require.resolve('../../proof/worker.js'));
    child.once('message', (tally) => resolve(tally as Tally));
    child.once('exit', (code) => reject(new Error(`a worker ended with code ${code}`)));
    process.once('exit', () => child.kill());
    child.send(share);
  });
}

function sum<T extends Record<string, number>>(parts: T[]): T {
  return Object.fromEntries(
    Object.keys(parts[0] ?? {}).map((key) => [key, parts.reduce((total, part) => total + (part[key] ?? 0), 0)]),
  ) as T;
}

export async function faults({ paths, tags, sample, seed = 1, jobs, list, json }: Options): Promise<number> {
  if (list) {
    const rows = NAMED_FAULTS.map(({ id, device, requirement, summary }) => ({ id, device, requirement, summary }));
    console.log(json ? JSON.stringify({ faults: rows }) : columns(rows.map((row) => Object.values(row))));
    return EXIT.ok;
  }
  const selection = { paths: paths.map(locate), tags };
  const suite = loadSuite(selection.paths);
  const selected = select(suite, selection);
  if (selected.length === 0) throw new InputError('nothing to run: no case matches the selection');
  const count = jobs ?? Math.min(availableParallelism(), MOST_JOBS);
  const tallies = await Promise.all(
    Array.from({ length: count }, (_, index) => inProcess({ selection, index, count, sample, seed })),
  );
  const [control, named, generated] = [
    sum(tallies.map((one) => one.control)),
    sum(tallies.map((one) => one.named)),
    sum(tallies.map((one) => one.generated)),
  ];

  const tested = new Set(selected.flatMap(({ summary }) => summary.requirements));
  const unproved = [...tested].filter(
    (id) =>
      suite.catalogue.get(id)?.kind === 'behaviour' && !NAMED_FAULTS.some(({ requirement }) => requirement === id),
  );
  const survivors = [
    ...tallies.flatMap((one) => one.survivors),
    ...unproved.map((id) => `${id} has cases, but no named fault`),
  ];
  const exhaustive = sample === undefined && selected.length === suite.cases.length;
  const unusedFreedoms = exhaustive
    ? loadFreedoms()
        .map(({ reason }) => reason)
        .filter((reason) => !tallies.some((one) => one.freedomsUsed.includes(reason)))
    : [];

  if (json) console.log(JSON.stringify({ control, named, generated, survivors, unusedFreedoms }));
  else {
    for (const survivor of survivors) console.log(`Survivor: ${survivor}`);
    for (const reason of unusedFreedoms) console.log(`No fault needed this freedom: ${reason}`);
    console.log(`Control run:      ${control.passed} of ${control.total} cases pass with no fault`);
    console.log(`Named faults:     ${named.caught} of ${named.total} caught`);
    const unexplained = generated.total - generated.caught - generated.allowed;
    console.log(
      `Generated faults: ${generated.caught} of ${generated.total} caught, ${generated.allowed} left free by the standards, ${unexplained} unexplained`,
    );
  }
  return survivors.length > 0 ? EXIT.fail : EXIT.ok;
}
