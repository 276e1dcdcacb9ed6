import { cpus } from 'node:os';
import { columns } from '../support/report/text';
import { campaignRows, decodeRows, exploreRows } from './campaign';
import { jobRows } from './jobs';
import { answerTimeRows, sleepRows } from './links';
import { recordingRows } from './recordings';

const BENCHMARKS: Record<string, () => Promise<string[][]>> = {
  explore: exploreRows,
  campaign: campaignRows,
  answers: answerTimeRows,
  sleeps: sleepRows,
  decode: decodeRows,
  recordings: recordingRows,
  jobs: jobRows,
};

async function main(chosen: string[]): Promise<void> {
  const rows = [['', 'tnss', 'Yardstick', 'Ratio', 'Target']];
  for (const [name, measure] of Object.entries(BENCHMARKS)) {
    if (chosen.length > 0 && !chosen.includes(name)) continue;
    console.error(`Measuring: ${name}`);
    try {
      rows.push(...(await measure()));
    } catch (error) {
      // The other parts' figures have taken minutes to get.
      console.error(`${name} could not be measured: ${(error as Error).message}`);
      process.exitCode = 1;
    }
  }
  console.log(`${cpus().length} cores (${cpus()[0]?.model}), Node ${process.version}`);
  console.log(columns(rows.map(([what = '', ...figures]) => [...figures, what])));
}

void main(process.argv.slice(2));
