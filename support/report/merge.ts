import { copyFileSync, cpSync, existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../bench/text-file';
import type { BenchRecord, CaseResult } from '../judge/results';
import type { RunRecord } from './record';
import { joinRepeats } from './repeated';
import { everyAttempt } from './retests';
import { difference, enlist, identityDifference } from './sameness';
import { captureName, INPUTS_FOLDER, loadTrace, writing } from './store';
import { groupBy } from './text';

export interface Part {
  folder: string;
  results: RunRecord;
}

const MAX_SHARDS_NAMED = 20;

function refuse(why: string): never {
  throw new InputError(`cannot merge: ${why}`);
}

function checkShards(parts: readonly [Part, ...Part[]]): void {
  const [first] = parts;
  const count = first.results.shard?.count;
  const label = ({ folder, results: { shard } }: Part): string =>
    `${folder} is ${shard ? `shard ${shard.index}/${shard.count}` : 'not a shard'}`;
  const seen = new Map<number, string>();
  for (const part of parts) {
    const { shard, selection } = part.results;
    if (shard?.count !== count) refuse(`${label(first)}, but ${label(part)}`);
    if (!shard) continue;
    if (selection !== first.results.selection)
      refuse(`${first.folder} and ${part.folder} are shards of different selections of cases`);
    if (seen.has(shard.index)) refuse(`${label(part)}, and so is ${seen.get(shard.index)}`);
    seen.set(shard.index, part.folder);
  }
  const missing: string[] = [];
  for (let index = 1; index <= (count ?? 0) && missing.length < MAX_SHARDS_NAMED; index++)
    if (!seen.has(index)) missing.push(`${index}/${count}`);
  if (missing.length > 0) refuse(`missing shard${missing.length > 1 ? 's' : ''} ${missing.join(', ')}`);
}

function checkParts(parts: readonly [Part, ...Part[]]): void {
  const recorded = parts.find(({ results }) => results.recorded);
  if (recorded) refuse(`${recorded.folder} is of recordings; give them all to one "tnss judge"`);
  for (const [i, { folder, results }] of parts.entries()) {
    for (const [j, other] of parts.slice(0, i).entries()) {
      // A radio that never answered has said nothing, so what radios said is compared pair by pair.
      const differing =
        j === 0 ? difference(other.results, results) : identityDifference(other.results.benches, results.benches);
      if (differing) refuse(`${other.folder} and ${folder} differ in their ${differing}`);
    }
  }
  checkShards(parts);
  for (const { folder, results } of parts) {
    for (const result of results.testCases.flatMap(everyAttempt)) {
      if (result.trace && !loadTrace(folder, result)) refuse(`${join(folder, result.trace)} is lost or altered`);
    }
  }
}

/** Attempts at one case have the same file name in each run, so all but the first take their digest into theirs. */
function withOwnTraceNames({ otherAttempts, ...standing }: CaseResult, taken: Set<string>): CaseResult {
  const renamed = (attempt: CaseResult): CaseResult => {
    const { id, trace, traceDigest = '' } = attempt;
    if (trace === undefined) return attempt;
    const name = taken.has(trace) ? `traces/${id}~${traceDigest.slice(0, 12)}.json` : trace;
    taken.add(name);
    return { ...attempt, trace: name };
  };
  const first = renamed(standing);
  return otherAttempts ? { ...first, otherAttempts: otherAttempts.map(renamed) } : first;
}

/** One run from the shards of a campaign, or from other runs. `reason` lets a later pass replace a FAIL. */
export function mergeResults(parts: readonly [Part, ...Part[]], reason?: string): RunRecord {
  checkParts(parts);
  const runs = parts.map(({ results }) => results).sort((a, b) => (a.shard?.index ?? 0) - (b.shard?.index ?? 0));
  const benches: BenchRecord[] = [];
  const records = runs
    .flatMap(({ benches: own, testCases: cases, shard }) => {
      const places = own.map((bench) => enlist(benches, bench));
      const placed = (result: CaseResult): CaseResult => ({
        ...result,
        bench: places[result.bench ?? 0],
        otherAttempts: result.otherAttempts?.map(placed),
      });
      // Shards were dealt their cases in turn, so this restores the suite's order.
      return cases.map((result, i) => ({
        turn: shard ? i : 0,
        result: placed(result),
      }));
    })
    .sort((a, b) => a.turn - b.turn)
    .map(({ result }) => result);
  const traceNames = new Set<string>();
  const testCases = [...groupBy(records, ({ id }) => id).values()]
    .map((repeats) => joinRepeats(repeats as [CaseResult, ...CaseResult[]], reason))
    .map((result) => withOwnTraceNames(result, traceNames));
  const present = new Set(testCases.map(({ id }) => id));
  const unique = <T extends { id: string }>(items: T[]): T[] => [
    ...new Map(items.map((one) => [one.id, one])).values(),
  ];
  const ends = runs.map(({ finishedAt }) => finishedAt).sort();
  const stops = parts.flatMap(({ folder, results: { stopped, finishedAt } }) =>
    stopped !== undefined || !finishedAt ? [`${folder}: ${stopped ?? 'it did not finish'}`] : [],
  );
  const { baseline, shard, selection, comparison, history, ...common } = parts[0].results;
  const shared = runs.every((one) => JSON.stringify(one.baseline?.cases) === JSON.stringify(baseline?.cases));
  return {
    ...common,
    startedAt: runs.map(({ startedAt }) => startedAt).sort()[0] as string,
    finishedAt: ends.at(-1),
    stopped: stops.join('; ') || undefined,
    mergedFrom: parts.map(({ folder }) => folder),
    benches,
    requirements: unique(runs.flatMap(({ requirements }) => requirements)),
    excluded: unique(runs.flatMap(({ excluded }) => excluded)).filter(({ id }) => !present.has(id)),
    baseline: shared ? baseline : undefined,
    testCases,
  };
}

export function copyEvidence(parts: readonly Part[], merged: RunRecord, target: string): void {
  const sources = new Map(
    parts.flatMap(({ folder, results }) =>
      results.testCases.flatMap(everyAttempt).map(({ trace = '', traceDigest }) => [traceDigest, join(folder, trace)]),
    ),
  );
  writing(target, () => {
    mkdirSync(join(target, 'traces'), { recursive: true });
    for (const { trace, traceDigest } of merged.testCases.flatMap(everyAttempt)) {
      const source = sources.get(traceDigest);
      if (trace === undefined || source === undefined) continue;
      copyFileSync(source, join(target, trace));
      if (existsSync(captureName(source))) copyFileSync(captureName(source), join(target, captureName(trace)));
    }
    for (const { folder } of parts) {
      const inputs = join(folder, INPUTS_FOLDER);
      if (existsSync(inputs)) cpSync(inputs, join(target, INPUTS_FOLDER), { recursive: true });
    }
  });
}
