import { statSync } from 'node:fs';
import { ROLES } from '../bench/bench';
import { loadBench, loadPics } from '../bench/bench-file';
import { loadOutsideService } from '../bench/outside-service';
import { suggest } from '../bench/suggest';
import { InputError } from '../bench/text-file';
import { plan, type PlannedCase } from '../suite/plan';
import { Session } from './session';
import { filesBelow, loadSuite, locate, type Suite } from '../suite/suite';
import { realSite, type Site } from './wiring';
import type { Edition } from '../pdus';
import type { Fault } from '../reference/faults/kit';
import { VOCABULARY } from '../../steps';
import type { ReferenceOptions } from './reference-bench';
import { select, type Selection } from '../suite/selection';

/** What `run`, `plan`, `list` and `simulate` take to know the benches and the cases. */
export interface SetupOptions extends Selection {
  /** A bench file. Without it, the reference implementations are tested. */
  bench?: string;
  /** Files or folders with steps of the user's own. */
  steps?: readonly string[];
  /** Folders that each hold a service of the user's own. */
  service?: readonly string[];
  /** These shape the reference: a PICS file, a named fault, and a conforming variant. */
  pics?: string;
  edition?: Edition;
  driver?: 'at' | 'tnp1';
  fault?: string;
  seed?: number;
}

export interface Setup {
  suite: Suite;
  sessions: Session[];
  stepFiles: string[];
  fault?: Fault;
  /** What shapes the built-in reference, where that is under test. */
  reference?: ReferenceOptions;
  /** The selected cases of the benches' roles, and the rest of those roles' cases. */
  selected: PlannedCase<Session>[];
  others: PlannedCase<Session>[];
}

async function faultNamed(id: string | undefined): Promise<Fault | undefined> {
  if (id === undefined) return undefined;
  const { NAMED_FAULTS } = await import('../reference/faults/index.js');
  const fault = NAMED_FAULTS.find((one) => one.id === id);
  if (!fault)
    throw new InputError(
      `--fault: there is no fault ${id}${
        suggest(
          id,
          NAMED_FAULTS.map((one) => one.id),
        ) || '; "tnss faults --list" names them'
      }`,
    );
  return fault;
}

export async function referenceOptions({
  pics,
  edition,
  driver,
  seed,
  fault: id,
}: SetupOptions): Promise<ReferenceOptions> {
  const fault = await faultNamed(id);
  const { setting = {} } = fault ?? {};
  return {
    pics: pics ? loadPics(pics, undefined) : setting.pics,
    edition: edition ?? setting.edition,
    driver: driver ?? setting.driver,
    seed,
    fault,
  };
}

async function sitesOf(options: SetupOptions): Promise<{ sites: Site[] } & Pick<Setup, 'fault' | 'reference'>> {
  if (options.bench !== undefined) {
    const stray = (['pics', 'edition', 'driver', 'fault', 'seed'] as const).find((key) => options[key] !== undefined);
    if (stray) throw new InputError(`--${stray} shapes the built-in reference, so it cannot go with --bench`);
    return { sites: [realSite(loadBench(options.bench))] };
  }
  const { referenceSite } = await import('./reference-bench.js');
  const reference = await referenceOptions(options);
  return { sites: ROLES.map((role) => referenceSite(role, reference)), fault: reference.fault, reference };
}

export function stepFilesIn(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  return ['.ts', '.js', '.cjs']
    .flatMap((suffix) => filesBelow(path, suffix))
    .filter((file) => !/\.(d|test)\.ts$/.test(file));
}

/** Reads the bench and the features, and decides what will run. It opens no link. */
export async function prepare(options: SetupOptions, sites?: Site[]): Promise<Setup> {
  for (const folder of options.service ?? []) loadOutsideService(folder);
  const found = sites ? { sites, fault: await faultNamed(options.fault) } : await sitesOf(options);
  const sessions = found.sites.map((site) => new Session(site));
  const paths = options.paths?.map(locate);
  const suite = loadSuite(paths, sessions[0]?.bench.role);
  const { fault, reference } = found;
  const unselective = !paths?.length && !options.tags && !options.case?.length && !options.clause?.length;
  const chosen = new Set(
    select(suite, { ...options, paths }).filter(
      ({ summary }) => !fault || !unselective || summary.requirements.includes(fault.requirement),
    ),
  );
  const planned = plan(suite.cases, sessions, VOCABULARY);
  const selected = planned.filter(({ test }) => chosen.has(test));
  if (selected.length === 0) {
    const roles = [...new Set([...chosen].map(({ summary }) => `@${summary.role}`))].join(' and ');
    throw new InputError(
      roles
        ? `nothing to run: the selected cases are ${roles}, and this is a ${sessions[0]?.bench.role} bench`
        : 'nothing to run: no case matches the selection',
    );
  }
  const stepFiles = [...(options.steps ?? []), ...sessions.flatMap(({ bench }) => bench.steps)]
    .map((path) => locate(path))
    .flatMap(stepFilesIn);
  return {
    suite,
    sessions,
    stepFiles: [...new Set(stepFiles)],
    fault,
    reference,
    selected,
    others: planned.filter(({ test }) => !chosen.has(test)),
  };
}
