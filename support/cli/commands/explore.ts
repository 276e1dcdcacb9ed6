import { join } from 'node:path';
import {
  exitCodeOf,
  explore as exploreBench,
  type ExploreOptions,
  type Finding,
  type Summary,
} from '../../explore/exploration';
import { REPLAY_FOLDER, SUMMARY_FILE } from '../../explore/folder';
import type { Played } from '../../explore/player';
import { EXIT } from '../../judge/results';
import { counted, printable } from '../../report/text';
import { limitInlining } from '../compiler-budget';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;
const CLEAR_LINE = '\r\x1b[K';

const quoted = (word: string): string => (/^[\w./:=+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

function replayCommand(
  feature: string,
  { bench, fault, variant, pics, driver, edition, service = [] }: ExploreOptions,
): string {
  const flags = Object.entries({ bench, fault, seed: variant, pics, driver, edition }).flatMap(([flag, value]) =>
    value === undefined ? [] : [`--${flag}`, String(value)],
  );
  return ['tnss', 'run', feature, ...flags, ...service.flatMap((folder) => ['--service', folder])]
    .map(quoted)
    .join(' ');
}

function findingLines({ feature, moves, replays }: Finding, folder: string, options: ExploreOptions): string[] {
  const run = join(folder, REPLAY_FOLDER);
  const outcome = replays
    ? `It gave the same FAIL in ${run}`
    : `It did not give that FAIL in ${run}: the defect may depend on timing, or on an earlier scenario`;
  return [
    `Feature: ${join(folder, feature)} (${moves.kept} of ${counted(moves.found, 'move')})`,
    `Replay:  ${replayCommand(join(folder, feature), options)}`,
    ...(replays === undefined ? [] : [`         ${outcome}`]),
  ];
}

function summaryLines({ verdicts, seed, moves, calls, cutShort }: Summary): string[] {
  const total = Object.values(verdicts).reduce((sum, count) => sum + count, 0);
  const counts = Object.entries(verdicts).filter(([verdict, count]) => count > 0 || !verdict.startsWith('NOT_'));
  return [
    `${counted(total, 'scenario')} of seed ${seed}: ${counts.map(([verdict, count]) => `${count} ${verdict}`).join(', ')}`,
    `  ${counted(moves, 'move')}; ${counted(calls.placed, 'call')}, of which ${calls.reached} got through`,
    ...(cutShort > 0
      ? [`  ${cutShort} of the passes ended early, where the IUT refused a step of the basic call`]
      : []),
  ];
}

export async function explore(options: ExploreOptions): Promise<number> {
  limitInlining();
  const interruption = new AbortController();
  const interrupt = (): void => {
    if (interruption.signal.aborted) process.exit(EXIT.inconclusive);
    console.error('\nStopping: returning the bench to idle. Interrupt again to leave at once.');
    interruption.abort();
  };
  const live = process.stdout.isTTY && process.env.TERM !== 'dumb';
  const status = (text: string): void => void (live && process.stdout.write(`${CLEAR_LINE}${text}`));
  let done = 0;
  const onScenario = ({ run, decision: { verdict, reason } }: Played, total: number): void => {
    done++;
    if (verdict !== 'PASS') status('');
    if (verdict !== 'PASS') console.log(`${verdict.padEnd(7)} ${run.id}\n        ${printable(reason)}`);
    else if (!live && options.bench !== undefined) console.log(`PASS    ${run.id}`);
    status(verdict === 'FAIL' ? 'Looking for a shorter scenario' : `${done}/${total}`);
  };
  for (const signal of SIGNALS) process.on(signal, interrupt);
  const { folder, summary, note } = await exploreBench({ ...options, signal: interruption.signal, onScenario }).finally(
    () => {
      for (const signal of SIGNALS) process.off(signal, interrupt);
      status('');
    },
  );

  const lines = [
    ...summaryLines(summary),
    ...(summary.finding ? findingLines(summary.finding, folder, options) : []),
    `Summary: ${join(folder, SUMMARY_FILE)}`,
  ];
  if (done > 0) console.log(lines.map(printable).join('\n'));
  if (summary.stopped)
    console.error(printable(`tnss: ${done > 0 ? 'the exploration stopped: ' : ''}${summary.stopped}`));
  if (note) console.error(printable(note));
  return exitCodeOf(summary);
}
