import type { CaseResult } from '../../judge/results';
import { type Content, markup } from '../markup';
import type { RunRecord } from '../record';
import { everyAttempt, replacedFails } from '../retests';
import { loadTrace } from '../store';
import { photosIn, testimonyLines, withdrawnFailures } from '../testimony';
import { counted } from '../text';
import { caseLink, type Source, toned } from './parts';

/** For the first page: an operator who takes an answer back can undo a failure as a retest does. */
export function withdrawnNotice({ testCases }: RunRecord): Content {
  const isListedWithRetests = (result: CaseResult): boolean => replacedFails(result).some(({ givenUp }) => givenUp);
  const corrected = testCases.filter(
    (result) => result.verdict !== 'FAIL' && withdrawnFailures(result).length > 0 && !isListedWithRetests(result),
  );
  if (corrected.length === 0) return undefined;
  const items = corrected.map(
    (result) => markup`<li>${caseLink(result.id)}: ${withdrawnFailures(result).join('; ')}</li>`,
  );
  return markup`<div class="notice">The operator took back a failure in ${counted(corrected.length, 'case')}:<ul>${items}</ul></div>\n`;
}

function testimonyOf(attempt: CaseResult, stands: boolean, { folder }: Source): Content {
  const { id, title, verdict, testimony } = attempt;
  if (!testimony) return undefined;
  const photos = testimony.photos.length > 0 ? photosIn(loadTrace(folder, attempt)) : [];
  const figures = photos.map(
    ({ name, mediaType, base64 }) =>
      markup`<figure><img alt="${name}" src="data:${mediaType};base64,${base64}"><figcaption>${name}</figcaption></figure>`,
  );
  const lost = testimony.photos.length - photos.length;
  const lines = [...testimonyLines(attempt), ...(lost > 0 ? [`${counted(lost, 'photo')} cannot be shown.`] : [])];
  return markup`<div class="testimony"><h4>${toned(verdict)} ${caseLink(id)}: ${title}${!stands && ' (an attempt that does not stand)'}</h4>${lines.map((line) => markup`<p>${line}</p>`)}${figures}</div>\n`;
}

export function operatorSection(source: Source): Content {
  const entries = source.results.testCases.flatMap((result) =>
    everyAttempt(result).map((attempt) => testimonyOf(attempt, attempt.traceDigest === result.traceDigest, source)),
  );
  return entries.some(Boolean) ? entries : undefined;
}
