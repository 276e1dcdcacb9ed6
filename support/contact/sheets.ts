/** The two sheets that `init` and `plan` write beside a bench file. */
import { basename, join, parse } from 'node:path';
import { VOCABULARY } from '../../steps';
import type { Bench } from '../bench/bench';
import { isExternalProfile, NEIGHBOUR_PROFILES, PROFILES } from '../bench/profiles';
import { type PicsDraft, picsTable, type SheetFormat, subscriberTable, writeSheet } from '../bench/sheets/sheet-writer';
import { countProfiles, needsOf, whyNotApplicable } from '../suite/plan';
import { loadSuite } from '../suite/suite';

export interface SheetOutcome {
  key: 'pics' | 'subscribers';
  file: string;
  /** False where the file was there already. */
  written: boolean;
}

/** pics.csv beside bench.yaml, and radio3.pics.csv beside radio3.yaml. */
export function fileBeside(benchFile: string, name: string): string {
  const { dir, name: stem } = parse(benchFile);
  return join(dir, stem === 'bench' ? name : `${stem}.${name}`);
}

/** What the cases of a bench's PICS need, whichever links it has so far. A live radio may have any user's profile. */
export function profilesFor(bench: Bench): Map<string, number> {
  if (bench.role === 'live') {
    const ofUsers = Object.keys(PROFILES).filter((one) => !isExternalProfile(one) && !NEIGHBOUR_PROFILES.includes(one));
    return new Map(ofUsers.map((profile) => [profile, 1]));
  }
  const needed = new Map<string, number>();
  for (const test of loadSuite([], bench.role).cases.filter(({ summary }) => summary.role === bench.role)) {
    const needs = needsOf(test, VOCABULARY);
    if (whyNotApplicable(test, needs, bench)) continue;
    for (const [profile, count] of countProfiles(needs.profiles))
      needed.set(profile, Math.max(count, needed.get(profile) ?? 0));
  }
  return needed;
}

function answersOf({ pics, assumed = [] }: Bench): PicsDraft {
  return { ...pics, ...Object.fromEntries(assumed.map((name) => [name, 'assumed' as const])) };
}

/** The sheets hold what the bench file says so far. Without one they are blank, and ask all that any IUT is asked. */
export async function writePlanSheets(
  bench: Bench | undefined,
  needed: ReadonlyMap<string, number>,
  format: SheetFormat,
): Promise<SheetOutcome[]> {
  const tables = [
    ['pics', picsTable(bench ? answersOf(bench) : {}, bench?.role)],
    ['subscribers', subscriberTable(bench?.role === 'live' ? profilesFor(bench) : needed, bench)],
  ] as const;
  const outcomes: SheetOutcome[] = [];
  for (const [key, table] of bench?.role === 'terminal' ? tables.slice(0, 1) : tables) {
    const file = fileBeside(bench?.file ?? 'bench.yaml', `${key}.${format}`);
    outcomes.push({ key, file, written: await writeSheet(file, table, format) });
  }
  return outcomes;
}

export function showOutcome({ file, written }: Omit<SheetOutcome, 'key'>): string {
  return written ? `Wrote ${file}` : `Kept ${file}, which was there already; move it away to get a new one`;
}

/** A sheet has no effect until the bench file names it. */
export function sheetLines(outcomes: readonly SheetOutcome[], bench: Bench | undefined): string[] {
  const unnamed = outcomes.filter(
    ({ key, file }) => !bench?.inputs?.some((one) => one.key === key && one.file === file),
  );
  const keys = unnamed.map(({ key, file }) => `  ${key}: ${basename(file)}`);
  const advice = `To use ${keys.length > 1 ? 'them' : 'it'}, make ${bench?.file ?? 'your bench file'} say:`;
  return [...outcomes.map(showOutcome), ...(keys.length > 0 ? [advice, ...keys] : [])];
}
