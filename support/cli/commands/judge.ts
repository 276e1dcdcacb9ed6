import { statSync } from 'node:fs';
import { exitCodeOf } from '../../report/comparison';
import type { RunRecord } from '../../report/record';
import { limitsOf, recordingLines } from '../../report/recorded';
import { withStatements } from '../../report/statement';
import { loadResults, saveResults } from '../../report/store';
import { counted, printable } from '../../report/text';
import { InputError } from '../../bench/text-file';
import type { JudgeAgainOptions } from '../../run/again/judge-again';
import type { RecordingOptions } from '../../run/judge-recordings';
import { publish, type ReportOptions } from '../publish';
import { countsLine, statementSummary, summary } from '../summary';

type Options = JudgeAgainOptions & RecordingOptions & ReportOptions;

function changes(before: RunRecord, now: RunRecord, needsNewRun: string): string[] {
  const earlier = new Map(before.testCases.map(({ id, verdict }) => [id, verdict]));
  const due = now.testCases.filter(({ reason }) => reason.startsWith(needsNewRun));
  const changed = now.testCases.filter((one) => one.verdict !== earlier.get(one.id) && !due.includes(one));
  return [
    `${counted(changed.length, 'verdict')} changed${changed.length > 0 ? ':' : '.'}`,
    ...changed.map(({ id, verdict, reason }) => `  ${id}: ${earlier.get(id)} is now ${verdict}: ${reason}`),
    ...(due.length > 0 ? [`${counted(due.length, 'case')} cannot be judged from the record:`] : []),
    ...due.map(({ id, reason }) => `  ${id} ${reason}`),
  ];
}

async function judgeRun(path: string, options: Options): Promise<number> {
  if (options.anonymize || options.reader)
    throw new InputError(`${options.anonymize ? '--anonymize' : '--reader'} is for recordings, and ${path} is a run`);
  if (loadResults(path).recorded)
    throw new InputError(
      `${path} holds the results of recordings; to judge those again, name the recordings themselves`,
    );
  const { judgeAgain, NEEDS_NEW_RUN } = await import('../../run/again/judge-again.js');
  const { folder, results: judged, before, note } = await judgeAgain(path, options);
  if (note) console.error(printable(note));
  const results = withStatements({ ...judged, particulars: before.particulars });
  saveResults(folder, results);
  console.log(`${changes(before, results, NEEDS_NEW_RUN).map(printable).join('\n')}\n\n${summary(results)}`);
  const published = await publish(folder, results, options);
  if (results.testCases.some(({ pending }) => pending))
    console.log(
      printable(
        `To run the rest: tnss run${options.bench ? ` --bench ${options.bench}` : ''} --resume --out ${folder}`,
      ),
    );
  return exitCodeOf(results) || published;
}

function verdictLines({ testCases }: RunRecord): string[] {
  const idle = testCases.filter(({ verdict, warnings }) => verdict === 'NOT_RUN' && warnings.length === 0);
  const lines = testCases
    .filter((one) => !idle.includes(one))
    .flatMap(({ verdict, id, reason, warnings }) => [
      `${verdict.padEnd(7)} ${id}`,
      ...[reason, ...warnings.map((warning) => `warning: ${warning}`)].map((line) => `        ${line}`),
    ]);
  return [
    ...lines,
    '',
    `${countsLine(testCases).replace('case', 'rule')}`,
    ...(idle.length > 0 ? [`  ${idle.length} never exercised; the report says what would exercise each`] : []),
  ];
}

async function judgeTraffic(paths: string[], options: Options): Promise<number> {
  if (options.steps) throw new InputError('--steps is for a run, and a recording has no steps');
  const { judgeRecordings } = await import('../../run/judge-recordings.js');
  const { folder, results, note } = await judgeRecordings(paths, options);
  if (note) console.error(printable(note));
  const read = results.recorded?.recordings.flatMap(recordingLines) ?? [];
  const limits = limitsOf(results).map((limit) => `  ${limit}`);
  console.log(
    [...read, '', ...verdictLines(results), ...limits, '', ...statementSummary(results)].map(printable).join('\n'),
  );
  const published = await publish(folder, results, options);
  return exitCodeOf(results) || published;
}

function isRun(path: string): boolean {
  try {
    return statSync(path).isDirectory() || /(^|[\\/])results\.json$/.test(path);
  } catch {
    return false;
  }
}

export async function judge(paths: string[], options: Options): Promise<number> {
  const run = paths.find(isRun);
  if (run === undefined) return judgeTraffic(paths, options);
  if (paths.length > 1)
    throw new InputError(`judge takes recordings, or one run such as ${run} alone; "tnss merge" joins shards`);
  return judgeRun(run, options);
}
