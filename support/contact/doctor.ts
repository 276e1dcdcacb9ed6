import { type Bench, type Carriage, radioName } from '../bench/bench';
import { loadBench } from '../bench/bench-file';
import { plan, type PlannedCase } from '../suite/plan';
import { type Forecast, forecast } from '../run/forecast';
import { Session } from '../run/session';
import { loadSuite } from '../suite/suite';
import { realSite, type Site } from '../run/wiring';
import type { Channel } from '../links/channel';
import { VOCABULARY } from '../../steps';
import { type Finding, ok, problem } from './finding';
import { checkAir, checkIsi, checkJava, checkProvision } from './link-checks';
import { checkRadio } from './radio-checks';
import { checkTap } from './tap-check';

export interface CaseCounts {
  total: number;
  runnable: number;
  notApplicable: number;
  notRun: number;
  /** Why cases are NOT_RUN, the commonest first. */
  reasons: { reason: string; count: number }[];
}

export type Check = Finding & { subject: string };

export interface Diagnosis {
  usable: boolean;
  checks: Check[];
  cases: CaseCounts;
  /** The statements that a faultless IUT would get. */
  forecast: Forecast;
}

function countCases(planned: readonly PlannedCase[]): CaseCounts {
  const skips = planned.flatMap(({ skip }) => skip ?? []);
  const lacking = skips.filter(({ verdict }) => verdict === 'NOT_RUN');
  const reasons = new Map<string, number>();
  for (const { reason } of lacking) reasons.set(reason, (reasons.get(reason) ?? 0) + 1);
  return {
    total: planned.length,
    runnable: planned.length - skips.length,
    notApplicable: skips.length - lacking.length,
    notRun: lacking.length,
    reasons: [...reasons].map(([reason, count]) => ({ reason, count })).sort((a, b) => b.count - a.count),
  };
}

function checkCases({ total, runnable, notApplicable, notRun }: CaseCounts, { role, file }: Bench): Finding {
  const finding = `this bench can run ${runnable} of the ${total} ${role} cases; the PICS or edition excludes ${notApplicable}, and ${notRun} need more of the bench`;
  return runnable > 0 ? ok(finding) : problem(finding, `"tnss plan --bench ${file}", which says what each lacks`);
}

/** Neighbours without an address of their own share one link. */
function isiLinks({ isi }: Bench): [string, Carriage][] {
  if (!isi) return [];
  const own = isi.neighbours.filter(({ connect, listen }) => connect ?? listen);
  const links = own.map((one): [string, Carriage] => [`ISI link of ${one.name}`, one]);
  return own.length < isi.neighbours.length ? [['ISI link', isi], ...links] : links;
}

async function checkLinks(site: Site, note: (subject: string, finding: Finding) => void): Promise<void> {
  const { bench } = site;
  const open: Channel[] = [];
  try {
    if (bench.air) note('air link', await checkAir(site, (channel) => open.push(channel)));
    for (const [subject, carriage] of isiLinks(bench)) note(subject, await checkIsi(site, carriage));
    for (const [index, radio] of bench.radios.entries()) {
      const subject = bench.role === 'live' ? `PEI link of ${radioName(bench, index)}` : 'PEI link';
      for (const finding of await checkRadio(radio, bench)) note(subject, finding);
    }
    if (bench.tap) note('tap', await checkTap(bench));
    if (bench.provision) note('provisioning', checkProvision(bench.provision, bench.folder));
  } finally {
    await Promise.all(open.map((channel) => channel.close()));
  }
}

/** Checks a bench without placing a call, and leaves every setting as it was. `onCheck` gets each result as it comes. */
export async function examineBench(file: string, onCheck: (check: Check) => void): Promise<Diagnosis> {
  const site = realSite(loadBench(file));
  const { bench } = site;
  const [suite, sessions] = [loadSuite([], bench.role), [new Session(site)]];
  const selected = plan(suite.cases, sessions, VOCABULARY);
  const cases = countCases(selected);
  const foreseen = forecast({ suite, sessions, selected, others: [], stepFiles: [] });
  const checks: Check[] = [];
  const note = (subject: string, finding: Finding): void => {
    checks.push({ subject, ...finding });
    onCheck({ subject, ...finding });
  };

  note('bench file', ok(`${file} describes the ${bench.role} bench "${bench.iut.name}"`));
  await checkLinks(site, note);
  note('Java', await checkJava());
  note('cases', checkCases(cases, bench));
  return { usable: checks.every(({ status }) => status !== 'problem'), checks, cases, forecast: foreseen };
}
