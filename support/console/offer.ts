import { ROLE_NAMES, type RunRecord, standardName, usesDriver } from '../report/record';
import { groupBy } from '../report/text';
import type { CampaignOptions } from '../run/campaign';
import { forecast } from '../run/forecast';
import { DEFAULT_PLACE } from '../run/run-folder';
import { initialResults } from '../run/run-header';
import { prepare, type Setup } from '../run/setup';
import type { PlannedCase } from '../suite/plan';
import { select } from '../suite/selection';
import { locate } from '../suite/suite';
import { earlierRuns } from './earlier-runs';
import type { BenchView, Offer, OfferedCase, OfferedClause, OfferedService } from './view';

/** `header` is the results of a run that has not begun. */
function benchView({ benches, fault }: RunRecord): BenchView {
  return {
    iut: benches.map(({ iut }) => iut.name).join('; '),
    file: benches[0]?.file,
    simulated: benches.some(({ iut }) => iut.reference),
    fault,
    links: benches.flatMap(({ file, links }) => (file === undefined ? [] : Object.entries(links))),
    operator: benches.some((bench) => usesDriver(bench, 'operator')),
  };
}

function offeredCase({ test, skip }: PlannedCase): OfferedCase {
  const { id, title, tags, clause = '' } = test.summary;
  return { id, title, keywords: [clause, ...tags].join(' '), skip: skip?.reason };
}

/** A feature is named "EN 300 392-9 clause 7.3, ...", and the heading above it has the standard already. */
const clauseTitle = (featureName: string): string => featureName.replace(/^EN 300 [\d-]+ c(?=lause)/, 'C');

function clausesOf(planned: readonly PlannedCase[]): OfferedClause[] {
  const byFeature = groupBy(planned, ({ test }) => clauseTitle(test.summary.feature.name));
  return [...byFeature].map(([title, cases]) => ({ title, cases: cases.map(offeredCase) }));
}

/** A case goes with the standard that its feature names, though its first requirement may be a general one. */
function standardOf({ test: { summary } }: PlannedCase): string {
  return /^EN 300 ([\d-]+)/.exec(summary.feature.name)?.[1] ?? summary.standard ?? '';
}

/** Every case of the benches' roles below `paths`, by service and clause, in the order in which they run. */
function servicesOffered(setup: Setup, header: RunRecord, paths: readonly string[] = []): OfferedService[] {
  const planned = new Map([...setup.selected, ...setup.others].map((one) => [one.test, one]));
  const offered = select(setup.suite, { paths: paths.map(locate) }).flatMap((test) => planned.get(test) ?? []);
  return header.benches.flatMap(({ role }) => {
    const ofRole = offered.filter(({ test }) => test.summary.role === role);
    return [...groupBy(ofRole, standardOf)].map(([standard, cases]) => {
      const name = standardName(header, standard).replace(`${standard} `, '') || 'Other cases';
      const title = header.benches.length > 1 ? `${ROLE_NAMES[role]}: ${name}` : name;
      const version = header.standards?.find((one) => one.standard === standard)?.version;
      return { title, standard: version ?? standard, clauses: clausesOf(cases) };
    });
  });
}

/** What the bench can run, and the ids of the cases that the options select. It opens no link. */
export async function survey(options: CampaignOptions): Promise<{ offer: Offer; selected: string[] }> {
  const setup = await prepare(options, options.sites);
  const header = initialResults(setup, { strict: false, repeat: 1, seed: options.seed });
  const { lines, warnings } = forecast({ ...setup, selected: [...setup.selected, ...setup.others], others: [] });
  const offer = {
    bench: benchView(header),
    services: servicesOffered(setup, header, options.paths),
    forecast: { lines, warnings },
    earlier: earlierRuns(options.out ?? DEFAULT_PLACE, header),
  };
  return { offer, selected: setup.selected.map(({ test }) => test.summary.id) };
}
