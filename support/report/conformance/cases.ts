import type { CaseResult } from '../../judge/results';
import { type Alike, FEW_SKIPPED, isSkipped, skippedByReason } from '../causes';
import { type Content, joined, markup, table } from '../markup';
import { counted } from '../text';
import { evidenceBy } from '../witness';
import { hasEvidenceShown } from './findings';
import { type Source, toned, verdictOf } from './parts';

/** The list of cases. Those that were skipped are summed up by reason, so that they do not bury the verdicts. */

function skippedRow(alike: Alike, withAnchors: boolean): Content[] {
  const [{ verdict, reason }] = alike;
  const ids = alike.map(({ id }) => markup`<span${withAnchors && markup` id="case-${id}"`}>${id}</span>`);
  return [toned(verdict), alike.length, markup`${reason}<br><small class="ids">${joined(ids, ', ')}</small>`];
}

export function casesSection(source: Source): Content {
  const { testCases, benches } = source.results;
  const skipped = testCases.filter(isSkipped);
  const isSummedUp = skipped.length > FEW_SKIPPED;
  const hasEvidence = hasEvidenceShown(testCases);
  const row = (result: CaseResult): Content => {
    const { id, title, verdict, reason, warnings, provisional, pending } = result;
    const remarks = verdict !== 'PASS' || provisional.length > 0 || pending ? [reason] : warnings;
    return markup`<tr id="case-${id}"><td>${hasEvidence(result) ? markup`<a href="#evidence-${id}">${id}</a>` : id}</td><td>${title}${remarks.map((remark) => markup`<br><small>${remark}</small>`)}</td><td>${evidenceBy(result, benches)}</td><td>${verdictOf(result, source)}</td></tr>\n`;
  };
  const listed = isSummedUp ? testCases.filter((result) => !isSkipped(result)) : testCases;
  const reasons = skippedByReason(skipped).map((alike) => skippedRow(alike, isSummedUp));
  return [
    listed.length > 0 &&
      markup`<p class="small lead">Evidence is by the <b>IUT</b> where the harness read it from the links, by the <b>driver</b> where the harness's TNP1 driver made or took the service's primitives, and by a <b>person</b> where an operator acted or answered.</p>
<table class="dense cases"><thead><tr><th>Case</th><th>Purpose</th><th>Evidence by</th><th>Verdict</th></tr></thead><tbody>${listed.map(row)}</tbody></table>`,
    skipped.length > 0 &&
      markup`<h3>${counted(skipped.length, 'case')} that did not run, by reason</h3>${table('dense skipped', ['Verdict', 'Cases', 'Reason'], reasons)}`,
  ];
}
