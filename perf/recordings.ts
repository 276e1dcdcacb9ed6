import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { EXIT } from '../support/judge/results';
import type { RunRecord } from '../support/report/record';
import { row, SCRATCH, TNSS, type Usage, usageOf } from './measure';
import { SAMPLE, writeStationLog } from './station-log';

const MEGABYTES = Number(process.env.TNSS_BENCH_MEGABYTES ?? 1000);
const MOST_MEBIBYTES = 300;

const BARE_LOOP = `(async () => {
  const lines = require('readline').createInterface({ input: require('fs').createReadStream(process.argv[1]) });
  for await (const line of lines);
})()`;

async function measured(megabytes: number): Promise<{ own: Usage; bare: Usage }> {
  const [log, out] = [join(SCRATCH, 'station.log'), join(SCRATCH, `judged-${megabytes}`)];
  const written = writeStationLog(log, megabytes * 1e6);
  const bare = await usageOf(['-e', BARE_LOOP, log]);
  const judge = [TNSS, 'judge', log, '--bench', join(SAMPLE, 'bench.yaml'), '--out', out, '--no-allure'];
  const own = await usageOf(judge, undefined, EXIT.fail);
  rmSync(log);
  const { recorded } = JSON.parse(readFileSync(join(out, 'results.json'), 'utf8')) as RunRecord;
  const { uplink = 0, downlink = 0 } = recorded?.recordings[0] ?? {};
  if (uplink + downlink !== written) throw new Error(`${uplink + downlink} PDUs were judged, of ${written}`);
  return { own, bare };
}

export async function recordingRows(): Promise<string[][]> {
  const [tenth, whole] = [await measured(MEGABYTES / 10), await measured(MEGABYTES)];
  const what = `judge: a log of ${MEGABYTES} MB`;
  return [
    row(`${what}: peak memory against the limit`, whole.own.mebibytes, MOST_MEBIBYTES, 'MiB', 1),
    row(`${what}: wall time against a tenth of it`, whole.own.seconds, tenth.own.seconds, 's', 11),
    row(`${what}: wall time against a bare readline loop`, whole.own.seconds, whole.bare.seconds, 's', 5),
  ];
}
