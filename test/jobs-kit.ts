import { join } from 'node:path';
import type { BenchFile } from '../support/bench/bench-file';
import type { CaseResult } from '../support/judge/results';
import { type CampaignOptions, runCampaign } from '../support/run/campaign';
import { benchOf } from '../support/run/reference-bench';
import { type SimulationOptions, startSimulation } from '../support/run/simulation';
import { realSite, type Site } from '../support/run/wiring';
import { loadSuite } from '../support/suite/suite';
import { scratch } from './cli';

export const SWMI_CASES = loadSuite().cases.filter(({ summary }) => summary.role === 'swmi');

/** Cases that wait out none of a service's timers. */
export const QUICK_CASES = SWMI_CASES.filter(({ steps }) => !steps.some(({ text }) => /timer runs out/.test(text)));

export const everyNth = (n: number, from = 0) =>
  QUICK_CASES.filter((_, i) => i % n === from % n).map(({ summary }) => summary.id);

/** Runs `action` with the site of a simulated SwMI on loopback sockets. */
export async function withSwmi<T>(
  options: Partial<SimulationOptions> & { timers?: BenchFile['timers'] },
  action: (site: Site) => Promise<T>,
) {
  const { bench, close } = await startSimulation({ role: 'swmi', ...options });
  try {
    return await action(realSite(benchOf({ ...bench, timers: { ...bench.timers, ...options.timers } })));
  } finally {
    await close();
  }
}

export async function campaign(site: Site, options: CampaignOptions) {
  const { folder, results } = await runCampaign({ out: join(scratch(), 'out'), sites: [site], ...options });
  return { folder, results, ran: results.testCases.filter(({ trace }) => trace) };
}

export const verdicts = (cases: readonly CaseResult[]) =>
  Object.fromEntries(cases.map(({ id, verdict }) => [id, verdict]));

export const troubles = (cases: readonly CaseResult[]) =>
  cases.filter(({ verdict }) => verdict !== 'PASS').map(({ id, verdict, reason }) => `${id} ${verdict}: ${reason}`);

/** The cases that were in hand when this one began or ended, by the clock. */
export function companyOf(one: CaseResult, all: readonly CaseResult[]) {
  const span = ({ startedAt, durationMs }: CaseResult) => [Date.parse(startedAt!), Date.parse(startedAt!) + durationMs];
  const [from, to] = span(one);
  return all.filter((other) => other !== one && span(other)[0]! < to! && span(other)[1]! > from!);
}
