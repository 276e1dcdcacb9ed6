import { USUAL_PROVISION } from '../../bench/profiles';
import type { SheetFormat } from '../../bench/sheets/sheet-writer';
import { toProvision } from '../../suite/provisioning';
import { sheetLines, writePlanSheets } from '../../contact/sheets';
import { EXIT } from '../../judge/results';
import { columns } from '../../report/text';
import { prepare, type SetupOptions } from '../../run/setup';

type Options = SetupOptions & { json?: boolean; sheets?: SheetFormat; jobs?: number };

const SETS_GO_BY_POSITION =
  'Profiles that name one another go by position: the second of one list belongs with the second of the other. With fewer subscribers than this, the run is only slower.';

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

export async function plan(options: Options): Promise<number> {
  const { selected, sessions } = await prepare(options);
  const subscribers = toProvision(selected, options.jobs);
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
    if ((options.jobs ?? 1) > 1) console.log(SETS_GO_BY_POSITION);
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
