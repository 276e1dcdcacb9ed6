import { type CaseResult, countVerdicts } from '../judge/results';
import { failureLines } from './evidence';
import { accountOf } from './testimony';
import { type Content, joined, Markup, markup } from './markup';
import { overview } from './overview';
import { knownFailures, qualified, type RunRecord, standardName } from './record';
import { groupBy } from './text';
import { evidenceBy } from './witness';

const NEWLINE = new Markup('\n');

const seconds = (milliseconds: number): string => (milliseconds / 1000).toFixed(3);

function properties(pairs: readonly (readonly [string, string])[]): Markup {
  return markup`<properties>${pairs.map(([name, value]) => markup`<property name="${name}" value="${value}"/>`)}</properties>`;
}

function totals(cases: readonly CaseResult[]): Markup {
  const { FAIL, ERROR, INCONC, NOT_RUN, NOT_APPLICABLE } = countVerdicts(cases);
  const time = seconds(cases.reduce((sum, { durationMs }) => sum + durationMs, 0));
  return markup`tests="${cases.length}" failures="${FAIL}" errors="${ERROR + INCONC}" skipped="${NOT_RUN + NOT_APPLICABLE}" time="${time}"`;
}

function outcome(result: CaseResult, known: ReadonlyMap<string, string>): Content {
  const { verdict, reason } = result;
  const verdictInFull = qualified(result, known);
  const message = `${verdictInFull}: ${reason}`;
  const details = joined([message, ...failureLines(result), ...accountOf(result)], NEWLINE);
  if (verdict === 'PASS')
    return (verdictInFull !== verdict || accountOf(result).length > 0) && markup`<system-out>${details}</system-out>`;
  if (verdict === 'NOT_RUN' || verdict === 'NOT_APPLICABLE') return markup`<skipped message="${message}"/>`;
  const element = verdict === 'FAIL' ? 'failure' : 'error';
  return markup`<${element} type="${verdict}" message="${message}">${details}</${element}>`;
}

/** JUnit knows no inconclusive test, so INCONC is an error of that type. */
export function junit(results: RunRecord): string {
  const known = knownFailures(results);
  const testCase = (result: CaseResult): Markup => {
    const { id, title, verdict, requirements, feature, durationMs } = result;
    const own = properties([
      ['id', id],
      ['verdict', verdict],
      ['requirements', requirements.join(' ')],
      ['evidence', evidenceBy(result, results.benches)],
    ]);
    return markup`<testcase name="${id} ${title}" classname="${feature.name}" file="${feature.file}" line="${feature.line}" time="${seconds(durationMs)}">${own}${outcome(result, known)}</testcase>\n`;
  };
  const about = overview(results);
  // Some CI systems show a suite's properties, and others only its output.
  const lines = joined(
    about.map((pair) => pair.join(': ')),
    NEWLINE,
  );
  const suites = [...groupBy(results.testCases, ({ standard }) => standard ?? 'Other cases')].map(
    ([standard, cases]) =>
      markup`<testsuite name="${standardName(results, standard)}" timestamp="${results.startedAt.slice(0, 19)}" ${totals(cases)}>\n${properties(about)}\n${cases.map(testCase)}<system-out>${lines}</system-out></testsuite>\n`,
  );
  return markup`<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="tnss" ${totals(results.testCases)}>\n${suites}</testsuites>\n`
    .text;
}
