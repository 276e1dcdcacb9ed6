import type { CaseResult, Trace } from '../judge/results';
import type { Photo } from '../sap/operator/person';
import { retestInWords } from './retests';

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

/** How a verdict came about, where there is more to say than its reason. */
export function accountOf(result: CaseResult): string[] {
  const attempts = retestInWords(result);
  return [...(attempts ? [`Attempts: ${attempts}`] : []), ...testimonyLines(result)];
}
