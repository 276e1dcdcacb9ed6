import type { CaseResult, Trace } from '../judge/results';
import { retestInWords } from './retests';

/** What an operator has added to a case. */

type Photo = Record<'name' | 'mediaType' | 'base64', string>;

export type Witnessed = CaseResult & {
  testimony?: Record<'notes' | 'photos' | 'corrections', string[]> & { confirmed?: true };
};

/** A stored trace may come from anywhere, so only what is a picture by its type and its characters is shown. */
export function photosIn(trace: (Trace & { photos?: Photo[] }) | undefined): Photo[] {
  const isPicture = ({ mediaType, base64 }: Photo): boolean =>
    /^image\/(jpeg|png|webp)$/.test(mediaType) && !/[^\w+/=]/.test(base64);
  return trace?.photos?.filter(isPicture) ?? [];
}

/** The corrections that took a failure away. Each is also a warning. */
export const withdrawnFailures = ({ testimony, warnings }: Witnessed): string[] =>
  testimony?.corrections.filter((correction) => warnings.includes(correction)) ?? [];

export function testimonyLines({ testimony }: Witnessed): string[] {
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
