import type { CaseResult } from '../../judge/results';
import { type Content, type Markup, markup } from '../markup';
import { marksOf, type RunRecord } from '../record';

/** What the sections of the page are made from. */
export interface Source {
  folder: string;
  results: RunRecord;
  known: ReadonlyMap<string, string>;
}

const TONES: Record<string, string> = {
  PASS: 'good',
  met: 'good',
  conforms: 'good',
  FAIL: 'bad',
  'not met': 'bad',
  'does not conform': 'bad',
  INCONC: 'open',
  ERROR: 'open',
  NOT_RUN: 'open',
  incomplete: 'open',
  'conforms provisionally': 'open',
  'met provisionally': 'open',
  'carriage only': 'open',
};

/** A verdict or a finding in its colour. The word alone must do on a grey print. */
export const toned = (word: string): Markup => markup`<span class="${TONES[word] ?? 'none'}">${word}</span>`;

export function verdictOf(result: CaseResult, { known }: Source): Content {
  const marks = marksOf(result, known);
  return [toned(result.verdict), marks.length > 0 && markup` <small>(${marks.join(', ')})</small>`];
}

export const caseLink = (id: string): Markup => markup`<a href="#case-${id}">${id}</a>`;

export const BREAK = markup`<br>`;

export const timeOf = (iso: string): string => `${iso.slice(0, 19).replace('T', ' ')} UTC`;
