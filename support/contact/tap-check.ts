import { statSync } from 'node:fs';
import type { Bench } from '../bench/bench';
import { InputError } from '../bench/text-file';
import { ignore, LinkError } from '../links/channel';
import { Recording } from '../recordings/recording';
import { bytesOf } from '../recordings/source';
import { openTap } from '../run/tap-source';
import { type Finding, ok, problem, warning } from './finding';

/** A log may hold months of traffic, and its start shows its format. */
const PDUS_READ = 2000;
const NEEDS_DEBUG = 'make a call, with the station logging at DEBUG level, and run doctor again';

/** What a log already holds. Undefined if that is in no known format. */
async function survey(file: string): Promise<{ format: string; directions: Set<string> } | undefined> {
  const [recording, directions] = [new Recording(file), new Set<string>()];
  let count = 0;
  try {
    for await (const events of recording.read(bytesOf(file))) {
      const pdus = events.filter((event) => event.kind === 'pdu');
      for (const { direction } of pdus) directions.add(direction);
      count += pdus.length;
      if (directions.size > 1 || count > PDUS_READ) break;
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return recording.reader && { format: recording.reader.name, directions };
}

async function checkLog(file: string): Promise<Finding> {
  if (statSync(file).size === 0) return ok(`${file} can be read, and is still empty`);
  const found = await survey(file);
  if (!found) return warning(`${file} holds nothing in a known format yet`, NEEDS_DEBUG);
  const { format, directions } = found;
  if (directions.size === 0)
    return warning(`${file} is a log of a known format (${format}), with no PDU yet`, NEEDS_DEBUG);
  if (directions.size > 1) return ok(`${file} shows both directions (${format})`);
  return warning(
    `${file} shows only the ${[...directions].join()} (${format}), which makes every case INCONC`,
    "give the base station's own log, which has both directions",
  );
}

/** Opens the tap as a run does. No call is made, so only what a log file already holds can show that it has PDUs. */
export async function checkTap(bench: Bench): Promise<Finding> {
  const { follow, command = [] } = bench.tap ?? {};
  const advice = follow
    ? 'start the station, and check "tap.follow"'
    : 'check "tap.command", and run it by hand: it must go on printing the log';
  let ended: string | undefined;
  try {
    const tap = await openTap(bench, { pdu: ignore, gap: ignore, ended: (why) => (ended = why) });
    await tap.close();
  } catch (error) {
    if (error instanceof LinkError) return problem(error.message, advice);
    throw error;
  }
  if (ended) return problem(ended, advice);
  return follow ? checkLog(follow) : ok(`"${command.join(' ')}" runs; only a call can show that it prints PDUs`);
}
