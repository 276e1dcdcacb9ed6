import type { Role } from '../../bench/bench';
import type { CaseResult } from '../../judge/results';
import { chart } from '../chart';
import { comparedRows } from '../evidence';
import { type Content, facts, joined, markup, table } from '../markup';
import { particularsOf } from '../particulars';
import { bothSides, type MonitorSummary, type RecordedRun, ROLE_NAMES, simulationNotice } from '../record';
import { contentsOf, limitsOf, lossesOf } from '../recorded';
import { comparisonTable } from '../side-by-side';
import { NO_RULE, type Statement, statements } from '../statement';
import { loadTrace } from '../store';
import { counted, groupBy } from '../text';
import { BREAK, type Source, timeOf, toned, verdictOf } from './parts';

/** The sections of a report on recorded traffic, which has rules in place of cases. */

export function recordedHeader({ results }: Source, recorded: RecordedRun, number: string): Content {
  const { benches, harness, startedAt } = results;
  const { recordings, anonymized } = recorded;
  const notices = [
    simulationNotice(results),
    anonymized && 'Identities and numbers have been replaced, and text and opaque contents blanked.',
  ];
  const { client, serialNumber, remarks } = particularsOf(results);
  const { name, address } = benches[0]?.laboratory ?? {};
  return markup`<header><h1>Report on recorded traffic</h1><p>TETRA supplementary services. Not an official certificate.</p></header>
${notices.map((text) => text && markup`<p class="notice">${text}</p>\n`)}${facts([
    ['Report number', number],
    [
      'Recordings',
      joined(
        recordings.map((one) => `${one.name}: ${contentsOf(one)}`),
        BREAK,
      ),
    ],
    ['Network (MCC-MNC)', benches[0]?.network],
    ['Bench file', benches[0]?.file ?? (recorded.withBench ? 'withheld' : 'none')],
    ['Serial number', serialNumber || undefined],
    ['Client', client || undefined],
    ['Remarks', remarks || undefined],
    ['Test laboratory', [name, address].filter(Boolean).join(', ') || undefined],
    ['Judged', `${timeOf(startedAt)}, by tnss ${harness.version}`],
  ])}`;
}

function statementOf({ results }: Source, role: Role, name: string): Content {
  const alike = groupBy(statements(results, role), (one) => (one.basis[0] === NO_RULE ? '' : one.name));
  const rows = [...alike]
    .sort(([a], [b]) => Number(a === '') - Number(b === ''))
    .map(([, same]) => {
      const { title, finding, basis } = same[0] as Statement;
      const names = same.map((one) => one.name).join(', ');
      return [markup`<b>${names}</b> <small>${same.length === 1 && title}</small>`, toned(finding), basis.join(', ')];
    });
  return markup`<h3>${ROLE_NAMES[role]}: ${name}</h3>${table('statement', ['Service', 'Statement', 'Rules'], rows)}`;
}

function statementSection(source: Source): Content {
  return markup`${source.results.benches.map(({ role, iut }) => statementOf(source, role, iut.name))}
<p class="small">A recording shows only what its users happened to do, so its statement is never "conforms". <b>Does not conform</b>: a rule was broken. <b>Incomplete</b>: none was. <b>Not claimed</b>: the PICS excludes the service.</p>`;
}

function recordingsSection({ results }: Source, { recordings }: RecordedRun): Content {
  const described = recordings.map(
    (one) =>
      markup`<h3>${one.name}</h3>${facts([
        ['Format', one.format],
        ['Read', contentsOf(one)],
        ['Not read', one.lost.length > 0 ? joined(lossesOf(one), BREAK) : 'nothing that the format shows'],
        ['SHA-256', one.digest && markup`<code>${one.digest}</code>`],
      ])}`,
  );
  return markup`${described}<h3>What they cannot show</h3><ul>${limitsOf(results).map((limit) => markup`<li>${limit}</li>`)}</ul>`;
}

function findingArticle({ folder }: Source, finding: CaseResult, isFirst: boolean): Content {
  const { id, title, verdict, reason, failure, role } = finding;
  const trace = loadTrace(folder, finding);
  const rows = comparedRows(finding, trace);
  return markup`<article class="finding"${isFirst && markup` id="evidence-${id}"`}><h3>${verdict === 'FAIL' ? toned(verdict) : markup`<span class="open">Warning</span>`} ${title}</h3>
${facts([
  ['Seen', markup`<b>${reason}</b>`],
  ['Allowed', failure?.allowed],
  ['Side', ROLE_NAMES[role]],
  ['Trace', trace ? finding.trace : markup`<span class="bad">${finding.trace} is lost or altered</span>`],
])}${trace && chart(finding, trace)}${isFirst && rows.length > 0 && comparisonTable(rows, `${failure?.difference?.pdu ?? 'The message at fault'}, element by element`)}</article>\n`;
}

function findingsSection(source: Source, { findings, monitors }: RecordedRun): Content {
  if (findings.length === 0) return markup`<p>No rule was seen broken.</p>`;
  const all = monitors.reduce((sum, one) => sum + bothSides(one.faults) + one.warnings, 0);
  const faultsFirst = findings.toSorted((a, b) => Number(a.verdict !== 'FAIL') - Number(b.verdict !== 'FAIL'));
  return [
    all > findings.length &&
      markup`<p class="lead">These are the first of each rule. The table of rules counts ${all - findings.length} more.</p>`,
    faultsFirst.map((one) => findingArticle(source, one, one === findings.find(({ id }) => id === one.id))),
  ];
}

function neverExercisedSection({ results }: Source, { monitors }: RecordedRun): Content {
  const rows = results.testCases.flatMap(({ id, title, verdict, warnings, reason }) => {
    if (verdict !== 'NOT_RUN' || warnings.length > 0) return [];
    const exercisedBy = monitors.find((one) => one.id === id)?.exercisedBy;
    return [[title, reason.includes('PICS') ? reason : (exercisedBy ?? reason)]];
  });
  return markup`<p class="lead">The recordings say nothing of ${counted(rows.length, 'rule')} of ${results.testCases.length}, nor of the requirements that only scripted cases can test.</p>
${rows.length > 0 && table('dense', ['Rule', 'What would exercise it'], rows)}`;
}

function rulesSection(source: Source, { monitors, findings }: RecordedRun): Content {
  const rows = source.results.testCases.map((result) => {
    const { id, title, standard, clause, requirements } = result;
    const monitor = monitors.find((one) => one.id === id) as MonitorSummary;
    const name = findings.some((one) => one.id === id) ? markup`<a href="#evidence-${id}">${title}</a>` : title;
    return [
      markup`<span id="case-${id}">${name}</span><br><small>${id}</small>`,
      markup`<span id="req-${requirements[0]}">${requirements[0]}</span><br><small>${standard} clause ${clause}</small>`,
      ...[bothSides(monitor.held), bothSides(monitor.faults), monitor.warnings],
      verdictOf(result, source),
    ];
  });
  return markup`<p class="lead">The numbers count calls, and exchanges outside calls.</p>
${table('dense rules', ['Rule', 'Requirement', 'Held', 'Broken', 'Warnings', 'Verdict'], rows)}`;
}

export function recordedSections(source: Source, recorded: RecordedRun): [heading: string, content: Content][] {
  return [
    ['Statement', statementSection(source)],
    ['The recordings', recordingsSection(source, recorded)],
    ['Rules', rulesSection(source, recorded)],
    ['Faults and warnings', findingsSection(source, recorded)],
    ['Never exercised', neverExercisedSection(source, recorded)],
  ];
}
