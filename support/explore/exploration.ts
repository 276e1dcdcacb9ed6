import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ROLES } from '../bench/bench';
import { loadBench } from '../bench/bench-file';
import { loadOutsideService } from '../bench/outside-service';
import { InputError } from '../bench/text-file';
import { countVerdicts, EXIT, type Verdict } from '../judge/results';
import { captureOf, writeWhole } from '../report/store';
import { referenceSite } from '../run/reference-bench';
import { type Progress, settle } from '../run/set-aside';
import { Session } from '../run/session';
import { referenceOptions, type SetupOptions } from '../run/setup';
import { realSite, type Site } from '../run/wiring';
import { OUTSIDE_SERVICES } from '../services';
import { type Catalogue, CATALOGUE_FILE, loadCatalogue } from '../suite/catalogue';
import { filesBelow, SHIPPED_FEATURES } from '../suite/suite';
import { featureText } from './feature-text';
import { openExplorationFolder, REPLAY_FOLDER, SCENARIOS_FOLDER, SUMMARY_FILE } from './folder';
import { type Defect, MAX_UNJUDGED_IN_A_ROW, type Played, Player } from './player';
import type { Scenario } from './scenario';
import { playScenario } from './search';
import { shrink } from './shrink';

export interface ExploreOptions extends Pick<
  SetupOptions,
  'bench' | 'service' | 'pics' | 'edition' | 'driver' | 'fault'
> {
  seed?: number;
  scenarios?: number;
  /** Makes the reference a conforming variant, as the seed of a run does. */
  variant?: number;
  out?: string;
  overwrite?: boolean;
  signal?: AbortSignal;
  /** Takes the place of the bench file and the reference. */
  sites?: Site[];
  onScenario?(played: Played, total: number): void;
}

export interface Finding extends Defect {
  scenario: string;
  reason: string;
  /** The moves of the scenario as it was found, and of the feature. */
  moves: { found: number; kept: number };
  /** In the exploration's folder. */
  feature: string;
  /** Whether a run of the feature gave the same FAIL. Absent if the exploration stopped before that. */
  replays?: boolean;
}

/** The contents of explore.json. */
export interface Summary {
  version: 1;
  seed: number;
  scenarios: number;
  verdicts: Record<Verdict, number>;
  moves: number;
  calls: Played['calls'];
  /** The scenarios in which the IUT refused a step of the basic call. */
  cutShort: number;
  /** The first scenarios that had no verdict, each with its feature. */
  unjudged: { scenario: string; verdict: Verdict; reason: string; feature: string }[];
  finding?: Finding;
  /** Why it ended early, or why its passes show nothing. */
  stopped?: string;
}

export const DEFAULT_SCENARIOS = { reference: 300, bench: 30 };
/** How many shorter scenarios are tried. On a bench each takes real time. */
const SHRINK_ATTEMPTS = { reference: 400, bench: 60 };
const MAX_UNJUDGED_KEPT = 10;

export function exitCodeOf({ verdicts, scenarios, stopped }: Summary): number {
  if (verdicts.FAIL > 0) return EXIT.fail;
  return verdicts.PASS === scenarios && !stopped ? EXIT.ok : EXIT.inconclusive;
}

export function loadRequirements(): Catalogue {
  const homes = [SHIPPED_FEATURES, ...OUTSIDE_SERVICES.map(({ folder }) => folder)];
  return loadCatalogue(homes.flatMap((home) => filesBelow(home, CATALOGUE_FILE)));
}

/** Each gives a site. The reference's are made anew each time. */
async function sitesOf(options: ExploreOptions): Promise<(() => Site)[]> {
  if (options.sites) return options.sites.map((site) => () => site);
  if (options.bench !== undefined) {
    const stray = (['pics', 'edition', 'driver', 'fault', 'variant'] as const).find(
      (key) => options[key] !== undefined,
    );
    if (stray) throw new InputError(`--${stray} shapes the built-in reference, so it cannot go with --bench`);
    const site = realSite(loadBench(options.bench));
    return [() => site];
  }
  const reference = await referenceOptions({ ...options, seed: options.variant });
  const roles = reference.fault ? [reference.fault.device] : (['swmi', 'terminal', 'swmi', ...ROLES] as const);
  const makers = new Map(ROLES.map((role) => [role, () => referenceSite(role, reference)]));
  return roles.map((role) => makers.get(role) as () => Site);
}

function checkExplorable({ bench, drivers }: Session): void {
  const refuse = (problem: string): never => {
    throw new InputError(`${bench.file ?? 'the bench'}: nothing to explore: ${problem}`);
  };
  if (bench.role === 'terminal' && !bench.air) refuse('a terminal bench needs an air link');
  if (drivers.some((own) => own.every(({ observe }) => observe)))
    refuse('each radio needs a driver that works without an operator');
  if (bench.role === 'swmi' && !bench.isi && !bench.provision && Object.keys(bench.subscribers).length === 0)
    refuse('the bench file lists no subscribers; "tnss plan" says what to provision');
}

/** One exploration: it plays scenarios until one fails, shrinks that one, and runs its feature. */
class Exploration {
  readonly summary: Summary;
  private readonly simulated: boolean;

  constructor(
    private readonly options: ExploreOptions,
    private readonly folder: string,
    private readonly catalogue: Catalogue,
  ) {
    this.simulated = options.bench === undefined && !options.sites;
    const { seed = 1, scenarios = DEFAULT_SCENARIOS[this.simulated ? 'reference' : 'bench'] } = options;
    const counts = { verdicts: countVerdicts([]), moves: 0, calls: { placed: 0, reached: 0 }, cutShort: 0 };
    this.summary = { version: 1, seed, scenarios, ...counts, unjudged: [] };
    this.save();
  }

  /** The benches take turns. */
  async search(benches: readonly { player: Player; site: () => Site }[]): Promise<void> {
    const { summary } = this;
    for (let number = 1; number <= summary.scenarios && !summary.stopped; number++) {
      const { player, site } = benches[(number - 1) % benches.length] as (typeof benches)[0];
      const played = await playScenario(player, summary.seed, number);
      summary.stopped = player.stopped;
      if (!played) return;
      this.count(played);
      if (played.defect) return this.pursue(played, played.defect, player, site);
      if (player.isStuck)
        summary.stopped = `${MAX_UNJUDGED_IN_A_ROW} scenarios in a row had no verdict; last, ${played.decision.reason}`;
    }
    const { placed, reached } = summary.calls;
    if (summary.moves === 0) summary.stopped ??= 'this bench and its PICS allow no move';
    if (placed > 0 && reached === 0)
      summary.stopped ??= `none of the ${placed} calls got through, so little was tested`;
  }

  /** Call once the links are closed, since the run opens them itself. */
  async confirm(): Promise<void> {
    const { options, summary, folder } = this;
    const { finding } = summary;
    if (!finding || summary.stopped) return;
    const [{ runCampaign }, { writeOutputs }] = [
      await import('../run/campaign.js'),
      await import('../report/outputs.js'),
    ];
    const { bench, service, pics, edition, driver, fault, sites, signal } = options;
    const replay = await runCampaign({
      ...{ bench, service, pics, edition, driver, fault, sites, signal },
      seed: options.variant,
      paths: [join(folder, finding.feature)],
      out: join(folder, REPLAY_FOLDER),
    });
    await writeOutputs(replay.folder, replay.results, { allure: false });
    const [{ verdict, reason = '' } = {}] = replay.results.testCases;
    summary.stopped = replay.results.stopped;
    if (!summary.stopped) finding.replays = verdict === 'FAIL' && reason.includes(`(${finding.requirement}`);
  }

  save(): void {
    writeWhole(join(this.folder, SUMMARY_FILE), `${JSON.stringify(this.summary, undefined, 2)}\n`);
  }

  private count(played: Played): void {
    const { summary } = this;
    const { verdict, reason } = played.decision;
    summary.verdicts[verdict]++;
    summary.moves += played.turns.length;
    summary.calls.placed += played.calls.placed;
    summary.calls.reached += played.calls.reached;
    if (verdict === 'PASS' && played.cutShort) summary.cutShort++;
    if (verdict !== 'PASS' && verdict !== 'FAIL' && summary.unjudged.length < MAX_UNJUDGED_KEPT)
      summary.unjudged.push({ scenario: played.run.id, verdict, reason, feature: this.keep(played) });
    this.options.onScenario?.(played, summary.scenarios);
  }

  /** The scenario is on disk before it is shrunk, so that an interruption loses nothing. */
  private async pursue(found: Played, defect: Defect, player: Player, site: () => Site): Promise<void> {
    const { summary, options, catalogue, simulated } = this;
    const scenario = found.run.id;
    const moves = { found: found.turns.length, kept: found.turns.length };
    summary.finding = { scenario, ...defect, reason: found.decision.reason, moves, feature: this.keep(found) };
    this.save();
    // The reference begins anew for each attempt, as it will when the feature is run.
    const attempt = async (shorter: Scenario): Promise<Played | undefined> => {
      if (!simulated) return player.replay(scenario, shorter);
      const fresh = new Player(new Session(site()), catalogue, options.signal, player.sharesIdentifiers);
      return fresh.replay(scenario, shorter).finally(() => fresh.close());
    };
    const least = await shrink(found, attempt, SHRINK_ATTEMPTS[simulated ? 'reference' : 'bench']);
    const feature = this.writeFeature(least);
    summary.finding = {
      ...summary.finding,
      reason: least.decision.reason,
      moves: { ...moves, kept: least.turns.length },
      feature,
    };
    summary.stopped = player.stopped;
  }

  private textOf(played: Played, id: string): string {
    return featureText(played, id, `scenario ${played.run.id} of tnss explore`, this.catalogue);
  }

  /** A user may have kept, or edited, an earlier feature of this name. */
  private writeFeature(played: Played): string {
    for (let count = 1; ; count++) {
      const path = join(this.folder, `${played.run.id}${count > 1 ? `-${count}` : ''}.feature`);
      const text = this.textOf(played, basename(path, '.feature'));
      if (existsSync(path) && readFileSync(path, 'utf8') !== text) continue;
      writeWhole(path, text);
      return basename(path);
    }
  }

  /** Writes a scenario as it was played, with its trace and its capture. */
  private keep(played: Played): string {
    const { id, recorder } = played.run;
    const name = `${SCENARIOS_FOLDER}/${id}`;
    const trace = { version: 1, id, startedAt: new Date().toISOString(), entries: recorder.trace } as const;
    writeWhole(join(this.folder, `${name}.feature`), this.textOf(played, `${id}-whole`));
    writeWhole(join(this.folder, `${name}.json`), JSON.stringify(trace));
    writeWhole(join(this.folder, `${name}.pcapng`), captureOf(trace));
    return `${name}.feature`;
  }
}

function progressOf({ verdicts, stopped }: Summary): Progress {
  if (stopped === undefined && verdicts.PASS + verdicts.FAIL > 0) return 'finished';
  return stopped !== undefined && Object.values(verdicts).every((count) => count === 0) ? 'not begun' : 'unfinished';
}

export async function explore(
  options: ExploreOptions = {},
): Promise<{ folder: string; summary: Summary; note?: string }> {
  for (const folder of options.service ?? []) loadOutsideService(folder);
  const sites = await sitesOf(options);
  const catalogue = loadRequirements();
  const sessions = new Map([...new Set(sites)].map((site) => [site, new Session(site())]));
  for (const session of sessions.values()) checkExplorable(session);
  const { folder, earlier } = openExplorationFolder(options);
  const exploration = new Exploration(options, folder, catalogue);
  const players = new Map([...sessions].map(([site, one]) => [site, new Player(one, catalogue, options.signal)]));
  try {
    await exploration.search(sites.map((site) => ({ site, player: players.get(site) as Player })));
  } finally {
    for (const player of players.values()) await player.close();
    exploration.save();
  }
  await exploration.confirm();
  exploration.save();
  const { summary } = exploration;
  return { ...settle({ folder, earlier }, progressOf(summary)), summary };
}
