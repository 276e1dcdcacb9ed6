import { loadBench } from '../../bench/bench-file';
import type { Catalogue, Requirement } from '../../suite/catalogue';
import { allMonitors } from '../../judge/monitors';
import { EXIT } from '../../judge/results';
import { loadSuite, locate, type Suite } from '../../suite/suite';
import { columns } from '../../report/text';

export interface Coverage {
  requirements: (Requirement & { testCases: string[] })[];
  /** The clauses that hold a "shall", and those of them with a case. The 1998 draft is not counted. */
  clauses: { total: number; tested: number };
  problems: string[];
}

const REASON = /^(Not observable|Pointer|Text not at hand): ./;

/** The catalogue and the monitors must name each other. */
function monitorProblems(catalogue: Catalogue): string[] {
  const monitors = allMonitors();
  const unlisted = monitors
    .filter(({ id, requirement }) => !catalogue.get(requirement)?.monitors?.includes(id))
    .map(({ id, requirement }) => `the monitor ${id} is not among the "monitors" of its requirement ${requirement}`);
  const unknown = [...catalogue.values()].flatMap(({ id, monitors: listed = [] }) =>
    listed
      .filter((name) => !monitors.some((one) => one.id === name && one.requirement === id))
      .map((name) => `${id} lists ${name}, which is no monitor of it`),
  );
  return [...unlisted, ...unknown];
}

export function coverageOf({ cases, catalogue }: Suite): Coverage {
  const requirements = [...catalogue.values()].map((requirement) => ({
    ...requirement,
    testCases: cases
      .filter(({ summary }) => summary.requirements.includes(requirement.id))
      .map(({ summary }) => summary.id),
  }));
  const clauses = (some: typeof requirements): number =>
    new Set(some.map(({ standard, clause }) => `${standard} ${clause}`)).size;
  const mandatory = requirements.filter(({ level, edition }) => level === 'shall' && !edition);
  const problems = [
    ...cases
      .filter(({ summary }) => summary.requirements.length === 0)
      .map(({ summary }) => `the case ${summary.id} names no requirement`),
    ...requirements.flatMap(({ id, testCases, untested }) => {
      if (testCases.length > 0)
        return untested === undefined ? [] : [`${id} has cases, and also a reason for having none`];
      return REASON.test(untested ?? '')
        ? []
        : [`${id} has no case, and no reason that starts "Not observable:", "Pointer:" or "Text not at hand:"`];
    }),
    ...monitorProblems(catalogue),
  ];
  return {
    requirements,
    clauses: { total: clauses(mandatory), tested: clauses(mandatory.filter(({ testCases }) => testCases.length > 0)) },
    problems,
  };
}

export function coverage({ paths = [], json, bench }: { paths?: string[]; json?: boolean; bench?: string }): number {
  if (bench !== undefined) loadBench(bench);
  const result = coverageOf(loadSuite(paths.map(locate)));
  const { requirements, clauses, problems } = result;
  if (json) console.log(JSON.stringify(result));
  else {
    const rows = requirements.map(({ standard, clause, id, level, role, testCases, monitors = [], untested = '' }) => [
      standard,
      clause,
      id,
      level,
      role,
      [...testCases, ...monitors.map((name) => `monitor:${name}`)].join(' ') || untested,
    ]);
    console.log(
      columns([['Standard', 'Clause', 'Requirement', 'Level', 'Role', 'Cases, or why there are none'], ...rows]),
    );
    console.log(
      `\n${requirements.filter(({ testCases }) => testCases.length > 0).length} of ${requirements.length} requirements have a case.`,
    );
    console.log(
      `${clauses.tested} of ${clauses.total} clauses with a "shall" have a case (${((100 * clauses.tested) / clauses.total).toFixed(1)} %).`,
    );
  }
  for (const problem of problems) console.error(`tnss: ${problem}`);
  return problems.length > 0 ? EXIT.fail : EXIT.ok;
}
