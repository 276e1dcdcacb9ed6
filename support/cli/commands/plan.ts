import { sep } from 'node:path';
import { USUAL_PROVISION } from '../../bench/profiles';
import type { SheetFormat } from '../../bench/sheets/sheet-writer';
import { toProvision } from '../../suite/provisioning';
import { sheetLines, writePlanSheets } from '../../contact/sheets';
import { EXIT } from '../../judge/results';
import { columns, printable } from '../../report/text';
import { adviceText, driverAdvice } from '../../run/driver-advice';
import { forecast, forecastText } from '../../run/forecast';
import { prepare, type Setup, type SetupOptions } from '../../run/setup';
import type { PlannedCase } from '../../suite/plan';
import { SHIPPED_FEATURES } from '../../suite/suite';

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

/** Each case with its first mistake. The shipped features are known to be sound, and are checked only if `named`. */
async function brokenCases(
  { selected, stepFiles }: Setup,
  named: boolean,
): Promise<Map<PlannedCase, { verdict: 'ERROR'; reason: string }>> {
  const isShipped = ({ test }: PlannedCase): boolean => test.source.path.startsWith(SHIPPED_FEATURES + sep);
  const doubtful = selected.filter((one) => !one.skip && (named || !isShipped(one) || one.needs.unknownSteps));
  const broken = new Map();
  if (doubtful.length === 0) return broken;
  const checker = await (await import('../../run/dry/check-cases.js')).CaseChecker.knowing(stepFiles);
  for (const planned of doubtful) {
    const [first] = await checker.mistakesIn(planned);
    if (first) broken.set(planned, { verdict: 'ERROR', reason: printable(`${first.place}: ${first.message}`) });
  }
  return broken;
}

export async function plan(options: Options): Promise<number> {
  const setup = await prepare(options);
  const { selected, sessions } = setup;
  const subscribers = toProvision(selected, options.jobs);
  const broken = await brokenCases(setup, Boolean(options.paths?.length));
  const testCases = selected.map((planned) => {
    const obstacle = planned.skip ?? broken.get(planned);
    return { id: planned.test.summary.id, runs: !obstacle, verdict: obstacle?.verdict, reason: obstacle?.reason };
  });
  const foreseen = forecast(setup, new Set(broken.keys()));
  const advice = driverAdvice(setup, foreseen);
  const bench = options.bench === undefined ? undefined : sessions[0]?.bench;
  const counts = new Map(subscribers.map(({ profile, needed }) => [profile, needed]));
  const sheets = options.sheets && (await writePlanSheets(bench, counts, options.sheets));
  if (options.json) {
    console.log(
      JSON.stringify({
        subscribers,
        testCases,
        statements: foreseen.statements,
        warnings: foreseen.warnings,
        advice,
        sheets,
      }),
    );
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
  console.log(`${[forecastText(foreseen), ...advice.map(adviceText)].join('\n')}\n`);
  console.log(`${running.length} of ${testCases.length} cases will run.`);
  if (broken.size > 0) console.log('"tnss run --dry-run" lists every mistake. Name steps of your own with --steps.');
  if (sheets) console.log(sheetLines(sheets, bench).join('\n'));
  return EXIT.ok;
}
