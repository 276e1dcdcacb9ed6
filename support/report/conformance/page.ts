import { join } from 'node:path';
import { sha256 } from '../../bench/digest';
import { readBytes } from '../../bench/text-file';
import { type Content, Markup, markup } from '../markup';
import { knownFailures, type RunRecord } from '../record';
import { MAX_RESULTS_BYTES, RESULTS_FILE } from '../store';
import { casesSection } from './cases';
import { findingsSection } from './findings';
import { matrixSection } from './matrix';
import { operatorSection } from './operator';
import { recordedHeader, recordedSections } from './recordings';
import { retestSection } from './retests';
import { benchSection, codingsSection, digestSection, picsSection } from './setup';
import { footerStyle, STYLE } from './style';
import { baselineSection, identification, statementSection } from './summary';

type Section = [heading: string, content: Content];

export const resultsDigest = (folder: string): string =>
  sha256(readBytes(join(folder, RESULTS_FILE), MAX_RESULTS_BYTES));

/** One self-contained page with no script, in the manner of an ISO/IEC 9646 test report. */
export function conformancePage(folder: string, results: RunRecord): string {
  const source = { folder, results, known: knownFailures(results) };
  const digest = resultsDigest(folder);
  const number = digest.slice(0, 12);
  const { recorded } = results;
  const ofCampaign = (): Section[] => [
    ['Statement of conformance', statementSection(source)],
    ['Implementation under test and bench', benchSection(source)],
    ['Comparison with the baseline', baselineSection(source)],
    ['Failures and their evidence', findingsSection(source)],
    ['Retests', retestSection(source)],
    ["Operator's notes and photos", operatorSection(source)],
    ['PICS', picsSection(source)],
    ['Codings', codingsSection(source)],
    ['Clause by clause matrix', matrixSection(source)],
    ['Test cases', casesSection(source)],
  ];
  const all: Section[] = [
    ...(recorded ? recordedSections(source, recorded) : ofCampaign()),
    ['PICS', recorded?.withBench ? picsSection(source) : undefined],
    ['Digests', digestSection(source, digest)],
  ];
  const sections = all.filter(([, content]) => content !== undefined);
  const [first, ...rest] = sections.map(
    ([heading, content], i) =>
      markup`<section><h2 id="section-${i + 1}">${i + 1}&ensp;${heading}</h2>\n${content}</section>\n`,
  );
  const contents = sections.map(
    ([heading], i) => markup`<li><a href="#section-${i + 1}">${i + 1}&ensp;${heading}</a></li>`,
  );
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,"><title>${recorded ? 'Report on recorded traffic' : 'Conformance test report'} ${number}</title>
<style>${new Markup(STYLE + footerStyle(number))}</style></head><body>
${recorded ? recordedHeader(source, recorded, number) : identification(source, number)}
${first}<nav><h2>Contents</h2><ol>${contents}</ol></nav>
${rest}<p class="small">End of report ${number}.</p></body></html>
`.text;
}
