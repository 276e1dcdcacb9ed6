import type { CaseResult, Trace } from '../judge/results';
import type { Photo } from '../sap/operator/person';
import { retestInWords } from './retests';
import { distinct } from './text';

/** What an operator has added to a case. */

/** A stored trace may come from anywhere, so only what is a picture by its type and its characters is shown. */
export function photosIn(trace: Trace | undefined): Photo[] {
  const isPicture = ({ mediaType, base64 }: Photo): boolean =>
    /^image\/(jpeg|png|webp)$/.test(mediaType) && !/[^\w+/=]/.test(base64);
  return trace?.photos?.filter(isPicture) ?? [];
}

/** The corrections that took a failure away. */
export const withdrawnFailures = ({ testimony }: CaseResult): string[] => testimony?.setAside ?? [];

export function testimonyLines({ testimony }: CaseResult): string[] {
  const { notes = [], corrections = [], confirmed } = testimony ?? {};
  return [
    ...(confirmed ? ['The operator confirmed what this verdict rests on.'] : []),
    ...notes.map((note) => `Operator's note: ${note}`),
    ...corrections,
  ];
}

/** What these cases expect and no display shows, as a sentence. */
export function uncheckedInWords(results: readonly CaseResult[]): string | undefined {
  const parameters = distinct(results.flatMap(({ unchecked = [] }) => unchecked));
  return parameters.length > 0 ? `Not checked, since no display shows it: ${parameters.join('; ')}.` : undefined;
}

/** How a verdict came about, where there is more to say than its reason. */
export function accountOf(result: CaseResult): string[] {
  const attempts = retestInWords(result);
  const lines = [attempts && `Attempts: ${attempts}`, uncheckedInWords([result]), ...testimonyLines(result)];
  return lines.filter((line) => line !== undefined);
}
