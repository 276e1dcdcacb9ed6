import { hash } from 'node:crypto';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { extname, join, sep } from 'node:path';
import type { Requirement } from '../suite/catalogue';
import type { CaseResult, Trace, Verdict } from '../judge/results';
import { environment } from './allure-environment';
import { chart } from './chart';
import { comparedRows, failureLines, traceText } from './evidence';
import { markup } from './markup';
import { headline } from './overview';
import { isUnstable, knownFailures, marksOf, qualified, ROLE_NAMES, type RunRecord, standardName } from './record';
import { comparisonPicture } from './side-by-side';
import { loadTrace, REPORTS, writing } from './store';
import { accountOf, photosIn } from './testimony';
import { printable } from './text';
import { evidenceBy } from './witness';

/** Writes Allure's result files from our own verdicts. */

/** INCONC is "broken" because Allure leaves "unknown" out of its pass rate. */
const STATUS = {
  PASS: 'passed',
  FAIL: 'failed',
  INCONC: 'broken',
  ERROR: 'broken',
  NOT_APPLICABLE: 'skipped',
  NOT_RUN: 'skipped',
} as const satisfies Record<Verdict, string>;

/** Each message starts with the verdict and its marks, which is what these match. */
const CATEGORIES = [
  ['IUT failures', 'failed', 'FAIL(?! \\(known failure).*'],
  ['Inconclusive', 'broken', 'INCONC(?! \\(known failure).*'],
  ['Bench errors', 'broken', 'ERROR(?! \\(known failure).*'],
  ['Known failures', 'failed broken', '\\w+ \\(known failure.*'],
  ['Not run', 'skipped', 'NOT_RUN.*'],
  ['Not applicable', 'skipped', 'NOT_APPLICABLE.*'],
  ['Provisional passes', 'passed', 'PASS \\([^)]*provisional.*'],
  ['Passes with warnings', 'passed', 'PASS \\([^)]*warning.*'],
].map(([name, statuses, messageRegex]) => ({ name, matchedStatuses: statuses?.split(' '), messageRegex }));

const md5 = (text: string): string => hash('md5', text);

function named(pairs: (readonly [string, string | undefined])[]): { name: string; value: string }[] {
  const given = [];
  for (const [name, value] of pairs)
    if (value !== undefined) given.push({ name: printable(name), value: printable(value) });
  return given;
}

const parametersOf = ({ parameters = {} }: CaseResult): { name: string; value: string }[] =>
  named(Object.entries(parameters));

/** Allure works this out for itself from the test case id and the parameters, so a history must use the same key. */
function historyId(result: CaseResult): string {
  const parameters = parametersOf(result)
    .filter(({ name }) => name !== '')
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  return `${md5(result.id)}.${md5(parameters.map(({ name, value }) => `${name}:${value}`).join(','))}`;
}

function stepsOf({ steps, verdict }: CaseResult, start: number): object[] {
  let stop = start;
  return steps.map(({ keyword, text, table = [], status, durationMs }) => ({
    name: printable(`${keyword} ${text}`),
    status: status === 'failed' && verdict !== 'FAIL' ? 'broken' : status,
    stage: 'finished',
    parameters: named(table.map(([name = '', ...values]) => [name, values.join(' | ')])),
    start: Math.round(stop),
    stop: Math.round((stop += durationMs)),
  }));
}

type Attachment = [name: string, file: string, contents: string | Buffer];

const MEDIA_TYPES: Record<string, string> = {
  svg: 'image/svg+xml',
  txt: 'text/plain',
  jpeg: 'image/jpeg',
  png: 'image/png',
  webp: 'image/webp',
};

function attachmentsOf(result: CaseResult, trace: Trace): Attachment[] {
  const rows = comparedRows(result, trace);
  const attachments: Attachment[] = [
    ['Message sequence chart', 'chart-attachment.svg', chart(result, trace).text],
    ['Trace', 'trace-attachment.txt', traceText(result, trace)],
    ...photosIn(trace).map(({ name, mediaType, base64 }, i): Attachment => [
      printable(`Photo: ${name}`),
      `photo-${i + 1}-attachment.${mediaType.split('/')[1]}`,
      Buffer.from(base64, 'base64'),
    ]),
  ];
  if (rows.length > 0)
    attachments.unshift(['Expected and received', 'bits-attachment.svg', comparisonPicture(rows).text]);
  return attachments;
}

/** In a recording one rule can be broken in many calls, and a retested case has other attempts. */
function furtherCharts(folder: string, { recorded }: RunRecord, { id, otherAttempts }: CaseResult): Attachment[] {
  const further = otherAttempts ?? recorded?.findings.filter((one) => one.id === id).slice(1) ?? [];
  return further.flatMap((finding, i): Attachment[] => {
    const name = otherAttempts ? `Another attempt: ${finding.verdict}` : `Chart ${i + 2}`;
    const trace = loadTrace(folder, finding);
    return trace ? [[name, `chart-${i + 2}-attachment.svg`, chart(finding, trace).text]] : [];
  });
}

function statistic(verdicts: readonly Verdict[]): Record<string, number> {
  const counts = { failed: 0, broken: 0, skipped: 0, passed: 0, unknown: 0, total: verdicts.length };
  for (const verdict of verdicts) counts[STATUS[verdict]]++;
  return counts;
}

/** Written from the verdicts that the results carry, so that a run without Java is no gap in it. */
function historyFiles({ history = [], testCases }: RunRecord): Record<string, unknown> {
  const cases = testCases.flatMap((result) => {
    const past = history.flatMap(({ startedAt, verdicts }) =>
      Object.hasOwn(verdicts, result.id)
        ? [{ verdict: verdicts[result.id] as Verdict, start: Date.parse(startedAt) }]
        : [],
    );
    const items = past.map(({ verdict, start }) => ({ uid: `${start}`, status: STATUS[verdict], time: { start } }));
    return past.length > 0
      ? [[historyId(result), { statistic: statistic(past.map(({ verdict }) => verdict)), items }]]
      : [];
  });
  const trend = history.map(({ startedAt, verdicts }) => ({
    reportName: startedAt,
    data: statistic(Object.values(verdicts)),
  }));
  return { 'history.json': Object.fromEntries(cases), 'history-trend.json': trend };
}

function describe(
  requirements: readonly Requirement[],
  excuse: string | undefined,
  account: readonly string[],
): string {
  const lines = requirements.map(
    ({ id, standard, clause, level, summary }) =>
      markup`<p><b>${id}</b> (${standard} clause ${clause}, ${level}): ${summary}</p>`,
  );
  return markup`${lines}${excuse !== undefined && markup`<p><b>Known failure:</b> ${excuse}</p>`}${account.map((line) => markup`<p>${line}</p>`)}`
    .text;
}

function writerIn(folder: string): (name: string, contents: string | Buffer) => void {
  const target = join(folder, REPORTS.allureResults);
  return (name, contents) => writeFileSync(`${target}${sep}${name}`, contents);
}

/** A case's files may be written while the run goes on, so they rest on no other case's result. */
export function allureCaseWriter(folder: string, results: RunRecord): (result: CaseResult, trace?: Trace) => void {
  const write = writerIn(folder);
  const known = knownFailures(results);
  const catalogue = new Map(results.requirements.map((one) => [one.id, one]));

  return (result, trace) => {
    const { id, title, verdict, reason, role, standard, clause, feature } = result;
    const key = md5(`${results.startedAt} ${id}`);
    const start = Date.parse(result.startedAt ?? results.startedAt);
    const attachments = [...(trace ? attachmentsOf(result, trace) : []), ...furtherCharts(folder, results, result)].map(
      ([name, file, contents]) => {
        const source = `${key}-${file}`;
        write(source, contents);
        return { name, type: MEDIA_TYPES[extname(file).slice(1)], source };
      },
    );
    const evidence = evidenceBy(result, results.benches);
    const group = standard === undefined ? 'Other cases' : standardName(results, standard);
    const section = clause === undefined ? feature.name : `Clause ${clause}`;
    const tags = result.tags.filter((tag) => !/^@(id|req):/.test(tag)).map((tag) => tag.slice(1));
    const allure = {
      uuid: key,
      historyId: historyId(result),
      testCaseId: id,
      name: printable(`${id} ${title}`),
      fullName: id,
      status: STATUS[verdict],
      statusDetails: {
        message: printable(`${qualified(result, known)}: ${reason}`),
        trace: failureLines(result).join('\n') || undefined,
        flaky: isUnstable(result),
        known: known.has(id),
      },
      stage: 'finished',
      descriptionHtml: describe(
        result.requirements.flatMap((one) => catalogue.get(one) ?? []),
        known.get(id),
        [...(evidence ? [`Evidence by: ${evidence}`] : []), ...accountOf(result)],
      ),
      start,
      stop: start + result.durationMs,
      labels: named([
        ['caseId', id],
        ['verdict', verdict],
        ['parentSuite', group],
        ['suite', section],
        ['epic', ROLE_NAMES[role]],
        ['feature', group],
        ['story', feature.name],
        [
          'package',
          feature.file
            .replace(/\.feature$/, '')
            .replaceAll('.', '_')
            .replaceAll('/', '.'),
        ],
        ['host', results.benches[result.bench ?? 0]?.iut.name],
        ['thread', ROLE_NAMES[role]],
        ['evidence', evidence || undefined],
        ['framework', 'tnss'],
        ...[verdict, ...marksOf(result, known), ...tags].map((tag) => ['tag', tag] as const),
      ]),
      links: result.requirements.map((one) => ({
        type: 'requirement',
        name: printable(one),
        url: `../${REPORTS.page}#req-${encodeURIComponent(printable(one))}`,
      })),
      parameters: parametersOf(result),
      steps: stepsOf(result, start),
      attachments,
    };
    write(`${key}-result.json`, JSON.stringify(allure));
  };
}

/** `written` has the ids of the cases whose files are there already. */
export function writeAllureResults(folder: string, results: RunRecord, written: ReadonlySet<string> = new Set()): void {
  const target = join(folder, REPORTS.allureResults);
  const write = writerIn(folder);
  const writeCase = allureCaseWriter(folder, results);
  writing(target, () => {
    if (written.size === 0) rmSync(target, { recursive: true, force: true });
    mkdirSync(target, { recursive: true });
    for (const result of results.testCases) if (!written.has(result.id)) writeCase(result, loadTrace(folder, result));
    write('categories.json', JSON.stringify(CATEGORIES));
    write('environment.properties', environment(results));
    write(
      'executor.json',
      JSON.stringify({ name: 'tnss', buildName: results.harness.version, reportName: printable(headline(results)) }),
    );
    if (!results.history?.length) return;
    mkdirSync(join(target, 'history'));
    for (const [name, data] of Object.entries(historyFiles(results))) write(`history/${name}`, JSON.stringify(data));
  });
}
