import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { loadResults } from '../support/report/store';
import { startSimulation } from '../support/run/simulation';
import { row, runArguments, SCRATCH, usageOf } from './measure';

const JOBS = 8;

/** The whole SwMI campaign over sockets, in real time and with the default silence, with one job and with several. */
export async function jobRows(): Promise<string[][]> {
  const campaign = async (jobs: number): Promise<{ seconds: number; verdicts: string[] }> => {
    const simulation = await startSimulation({ role: 'swmi', jobs });
    const { silence, ...timers } = simulation.bench.timers ?? {};
    const bench = join(SCRATCH, 'jobs.yaml');
    writeFileSync(bench, stringify({ ...simulation.bench, timers }));
    const args = runArguments('--bench', bench, '--jobs', String(jobs));
    const { seconds } = await usageOf(args).finally(() => simulation.close());
    const { testCases } = loadResults(args.at(-1) as string);
    return { seconds, verdicts: testCases.flatMap(({ id, verdict, trace }) => (trace ? [`${id} ${verdict}`] : [])) };
  };
  const [several, one] = [await campaign(JOBS), await campaign(1)];
  if (several.verdicts.join() !== one.verdicts.join()) throw new Error('the jobs have changed a verdict');
  const what = `${one.verdicts.length} SwMI cases in real time with ${JOBS} jobs, against one job`;
  return [row(what, several.seconds, one.seconds, 's', 0.166)];
}
