import { readFileSync, writeFileSync } from 'node:fs';
import { onTestFinished } from 'vitest';
import { parse, stringify } from 'yaml';
import type { Channel } from '../support/links/channel';
import { realClock } from '../support/links/clock';
import { openIsiTransport } from '../support/links/isi/transport';
import { loadSuite } from '../support/suite/suite';
import { run, simulate } from './cli';

export const ANY_PORT = { host: '127.0.0.1', port: 0 };

/** An ISI transport that lasts until the test ends. */
export async function openLink(options: object) {
  const link = await openIsiTransport({ transport: 'tpkt', timeoutMs: 60_000, clock: realClock, ...options });
  onTestFinished(() => link.close());
  return link;
}

/** Runs every case that has a neighbour against `tnss simulate`, with whatever `join` puts in the ISI link. */
export async function runIsiCasesThrough<T>(join: (harness: Channel, swmi: Channel) => T | Promise<T>) {
  const file = await simulate(['--role', 'swmi']);
  const bench = parse(readFileSync(file, 'utf8'));
  const swmi = await openLink({ connect: { ...ANY_PORT, port: Number(bench.isi.connect.split(':')[1]) } });
  const harness = await openLink({ listen: ANY_PORT });
  const between = await join(harness, swmi);
  bench.isi.connect = `${ANY_PORT.host}:${harness.local!.port}`;
  writeFileSync(file, stringify(bench));
  return { between, ...(await run(['--bench', file, ...isiCases()])) };
}

/** The flags that select the cases in which a neighbour has a part. */
export function isiCases() {
  const cases = loadSuite().cases.filter(({ steps }) => steps.some(({ text }) => /\bneighbour N/.test(text)));
  return cases.flatMap(({ summary }) => ['--case', summary.id]);
}
