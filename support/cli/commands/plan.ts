import { PROFILES, USUAL_PROVISION } from '../../bench/profiles';
import type { SheetFormat } from '../../bench/sheets/sheet-writer';
import { countProfiles, type PlannedCase } from '../../suite/plan';
import { sheetLines, writePlanSheets } from '../../contact/sheets';
import { EXIT } from '../../judge/results';
import { columns } from '../../report/text';
import { prepare, type SetupOptions } from '../../run/setup';

type Options = SetupOptions & { json?: boolean; sheets?: SheetFormat };

export async function list(options: Options): Promise<number> {
  const cases = (await prepare(options)).selected.map(({ test }) => test.summary);
  const rows = cases.map(({ id, role, standard = '', clause = '', title }) => [
    id,
    role,
    `${standard} ${clause}`,
    title,
  ]);
  console.log(options.json ? JSON.stringify({ testCases: cases }) : columns(rows));
  return EXIT.ok;
}

/** The most subscribers of each profile that any one applicable case needs. */
function toProvision(
  planned: readonly PlannedCase[],
): { profile: string; needed: number; listed: number; provision: string }[] {
  const needed = new Map<string, { needed: number; listed: number }>();
  for (const { needs, skip, session } of planned) {
    if (
      skip?.verdict === 'NOT_APPLICABLE' ||
      (needs.air && !session.bench.air) ||
      (needs.neighbours.size > 0 && !session.bench.isi)
    )
      continue;
    for (const [profile, count] of countProfiles(needs.profiles)) {
      needed.set(profile, {
        needed: Math.max(count, needed.get(profile)?.needed ?? 0),
        listed: session.bench.subscribers[profile]?.length ?? 0,
      });
    }
  }
  return Object.entries(PROFILES).flatMap(([profile, provision]) => {
    const counts = needed.get(profile);
    return counts ? [{ profile, ...counts, provision }] : [];
  });
}

export async function plan(options: Options): Promise<number> {
  const { selected, sessions } = await prepare(options);
  const subscribers = toProvision(selected);
  const testCases = selected.map(({ test, skip }) => ({ id: test.summary.id, runs: !skip, ...skip }));
  const bench = options.bench === undefined ? undefined : sessions[0]?.bench;
  const counts = new Map(subscribers.map(({ profile, needed }) => [profile, needed]));
  const sheets = options.sheets && (await writePlanSheets(bench, counts, options.sheets));
  if (options.json) {
    console.log(JSON.stringify({ subscribers, testCases, sheets }));
    return EXIT.ok;
  }
  const running = testCases.filter(({ runs }) => runs);
  if (subscribers.length > 0) {
    console.log(`Subscribers to provision. ${USUAL_PROVISION}`);
    console.log(
      `${columns([['Profile', 'Needed', 'Listed', 'What it is'], ...subscribers.map((one) => Object.values(one).map(String))])}\n`,
    );
  }
  console.log(`Will run (${running.length}):\n${running.map(({ id }) => `  ${id}\n`).join('')}`);
  for (const why of new Set(
    testCases.flatMap(({ verdict, reason }) => (verdict ? [`${verdict}, because ${reason}`] : [])),
  )) {
    const ids = testCases.filter(({ verdict, reason }) => `${verdict}, because ${reason}` === why).map(({ id }) => id);
    console.log(`${why} (${ids.length}):\n${ids.map((id) => `  ${id}\n`).join('')}`);
  }
  console.log(`${running.length} of ${testCases.length} cases will run.`);
  if (sheets) console.log(sheetLines(sheets, bench).join('\n'));
  return EXIT.ok;
}
